"""What follows from the rates at which forces work: the efforts, the way that friction acts, and the efficiency."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from drafting.board.noise import Magnitude
from drafting.topics.linkage.analytic.forces.applied import MM, Wrenches
from drafting.topics.linkage.analytic.forces.equilibrium import Drags
from drafting.topics.linkage.model.chain import Chain, Drive
from drafting.topics.linkage.model.joints import Joint
from drafting.topics.linkage.position.motion import Motion, Motions
from drafting.topics.linkage.position.placed import PlacedChain


def effort_by_virtual_work(drive: Drive, applied: Wrenches, motions: Motions) -> Any:
    """With no friction. `motions` are those of this driver alone at unit speed, so one at rest has an effort too."""
    power = sum(
        (np.conj(force) * motions[body].velocity(motions[body].pose.anchor)).real + moment * motions[body].omega
        for body, (force, moment) in applied.items()
    )
    return -power if drive.slide else -power / MM


def power_in(chain: Chain, efforts: Sequence[Any]) -> Any:
    """In watts."""
    return sum(
        effort * drive.speed / (MM if drive.slide else 1) for drive, effort in zip(chain.drives, efforts, strict=True)
    )


def efficiency(ideal: Any, actual: Any) -> Any:
    """From the drivers' power with no friction and with it. It is zero where they and the loads both must push."""
    with np.errstate(all="ignore"):
        return np.maximum(np.where(ideal >= 0, np.divide(ideal, actual), np.divide(actual, ideal)), 0)


def drags_of(moving: Chain, placed: PlacedChain, joints: Sequence[Joint], motions: Motions, noise: float) -> Drags:
    """A pair that is at rest for the instant has none."""
    drags, spin = {}, moving.given_rates["rad/s"]
    for joint in joints:
        if friction := joint.friction(moving):
            guest, host = motions[joint.guest], motions[joint.host]
            if joint.is_pin:
                size, rubbing = friction.circle, guest.omega - host.omega
            else:
                place, (normal, *_), _ = joint.bearing(placed)
                sliding = _velocity_at(guest, place) - _velocity_at(host, place)
                size, rubbing = friction.coefficient, (np.conj(-1j * normal) * sliding).real / moving.size
            drags[joint] = np.where(np.abs(rubbing) > Magnitude(spin, noise).floor, size * np.sign(rubbing), 0.0)
    return drags


def _velocity_at(motion: Motion, place: Any) -> Any:
    return motion.v + 1j * motion.omega * (place - motion.pose.at)
