"""The force between the cam and its follower, along the follower's path, and what it takes to keep them together.

The cam's speed is steady, and the follower is rigid and has no friction.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from drafting.board.noise import Magnitude, equal
from drafting.board.rounding import cleaned
from drafting.topics.cam.analytic.contact import contact
from drafting.topics.cam.analytic.extremes import Peak, first_greatest
from drafting.topics.cam.analytic.motion import Jump, Phase, greatest, jumps, phases_of
from drafting.topics.cam.model.loading import FollowerLoading
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion

OfPhase = Callable[[Phase, Any], Any]  # at one angle or an array of them


class FollowerForces:
    def __init__(self, cam: FollowerMotion, loading: FollowerLoading) -> None:
        self.cam, self.loading = cam, loading
        self.omega = cam.omega if cam.omega else 0.0
        self.phases = phases_of(cam.strokes)

    @cached_property
    def magnitude(self) -> Magnitude:
        own, stroke = self.loading, self.cam.total_lift * self.loading.path_per_lift
        inertia = own.mass * self.omega**2 * stroke / 1000
        return Magnitude.of(own.preload, own.rate * stroke, own.weight, own.load, own.rise_load, inertia)

    def path(self, phase: Phase, angle: Any, order: int) -> Any:
        """The lift in mm along the follower's path, or its derivative per radian of the cycle."""
        return self.loading.path_per_lift * cleaned(phase.derivative(angle, order), phase.magnitude(order))

    def steady(self, phase: Phase) -> float:
        own = self.loading
        return own.weight + own.load + (own.rise_load if phase.stroke.change > 0 else 0)

    def spring(self, phase: Phase, angle: Any) -> Any:
        return self.loading.preload + self.loading.rate * self.path(phase, angle, 0)

    def holding(self, phase: Phase, angle: Any) -> Any:
        """All that does not depend on the speed."""
        return self.spring(phase, angle) + self.steady(phase)

    def inertia(self, phase: Phase, angle: Any) -> Any:
        return self.loading.mass * self.omega**2 * self.path(phase, angle, 2) / 1000

    def moving(self, phase: Phase, angle: Any) -> Any:
        """What the mass and the damper take."""
        return self.inertia(phase, angle) + self.loading.damper * self.omega * self.path(phase, angle, 1) / 1000

    def contact(self, phase: Phase, angle: Any) -> Any:
        return cleaned(self.holding(phase, angle) + self.moving(phase, angle), self.magnitude)

    def normal(self, phase: Phase, angle: Any) -> Any:
        """Along the common normal. An oscillating face is pushed where it touches, and not at its end."""
        cam = self.cam
        assert isinstance(cam, Cam)
        touch = contact(cam, phase.state(angle))
        if cam.is_flat and cam.swings:
            return self.contact(phase, angle) * cam.arm / touch.reach
        return self.contact(phase, angle) / np.cos(np.radians(touch.pressure_angle))

    def effort(self, phase: Phase, angle: Any) -> Any:
        """By virtual work: the torque that turns the cam in N·m, or the force that slides a wedge in N."""
        per_radian = self.cam.length / math.tau if self.cam.shape == "wedge" else 1000
        return self.contact(phase, angle) * self.path(phase, angle, 1) / per_radian + 0.0

    def needed(self, phase: Phase, angle: Any) -> Any:
        """The force that the spring must give."""
        return cleaned(-self.steady(phase) - self.moving(phase, angle), self.magnitude)

    def greatest(self, function: OfPhase, sign: int = 1) -> Peak:
        """The least, if `sign` is negative."""

        def within(phase: Phase) -> Peak:
            value, angle = greatest(lambda at: sign * function(phase, at) + 0 * at, phase.start, phase.end)
            return Peak(value, angle, phase)

        peak = first_greatest(map(within, self.phases))
        return peak._replace(value=sign * peak.value + 0.0)

    def blow(self, sign: int) -> Jump | None:
        """The first jump of velocity this way, which takes an infinite force."""
        return next((jump for jump in jumps(self.cam, 1) if sign * jump.size > 0 and self.loading.mass), None)

    @cached_property
    def jump(self) -> Peak:
        """The least speed, in radians of the cycle a second, at which the contact force falls to nothing."""
        if blow := self.blow(-1):
            return Peak(0, blow.after.start, blow.after)
        at_rest = self.greatest(self.holding, -1)
        if self.magnitude.exceeds(0, at_rest.value):
            return at_rest._replace(value=0)
        peak = self.greatest(self._slowness_of_jump)
        return peak._replace(value=1 / peak.value if peak.value > 0 else math.inf)

    def _slowness_of_jump(self, phase: Phase, angle: Any) -> Any:
        """The contact force is a quadratic in ω, and so in 1/ω. This is its greater root, or 0 if it has none."""
        own, held = self.loading, cleaned(self.holding(phase, angle), self.magnitude)
        mass, damper = own.mass * self.path(phase, angle, 2) / 1000, own.damper * self.path(phase, angle, 1) / 1000
        with np.errstate(divide="ignore", invalid="ignore"):
            root = (np.sqrt(damper**2 - 4 * mass * held) - damper) / (2 * held)
        return np.where(held > 0, np.nan_to_num(root).clip(0), np.where(mass < 0, math.inf, 0))

    @cached_property
    def least_preload(self) -> Peak:
        """With the rate that is given."""
        return self.greatest(lambda phase, at: self.needed(phase, at) - self.loading.rate * self.path(phase, at, 0))

    @cached_property
    def least_rate(self) -> Peak:
        """With the preload that is given. A stiffer spring has more damping, so this is closed in on."""
        forces = self
        for _ in range(60):
            peak = forces.greatest(forces._rate_needed)
            if not self.loading.damping or math.isinf(peak.value) or equal(peak.value, forces.loading.rate):
                break
            forces = FollowerForces(self.cam, replace(self.loading, rate=peak.value))
        return peak

    def _rate_needed(self, phase: Phase, angle: Any) -> Any:
        short = cleaned(self.needed(phase, angle) - self.loading.preload, self.magnitude)
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(short > 0, short / np.abs(self.path(phase, angle, 0)), 0)
