"""All the forces at one position, or at a block of them, and each result in its own unit."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial, reduce
from typing import Any, NamedTuple

import numpy as np

from drafting.board.noise import NOISE, Magnitude
from drafting.topics.linkage.analytic.forces import applied, equilibrium, power
from drafting.topics.linkage.analytic.forces.applied import MM, Wrenches
from drafting.topics.linkage.analytic.forces.equilibrium import Drags, Reactions
from drafting.topics.linkage.analytic.rates import motions_at
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.counting import is_redundant
from drafting.topics.linkage.model.joints import (
    Effort,
    ForceGroup,
    Joint,
    each_driver_alone,
    efforts_of,
    force_groups,
    in_motion,
    joints_by_pin,
    joints_of,
)
from drafting.topics.linkage.model.stages import Stage
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.motion import Motions
from drafting.topics.linkage.position.placed import PlacedChain
from drafting.topics.linkage.position.poses import Poses


class Statics:
    """What is the same in every position."""

    def __init__(self, chain: Chain, stages: Sequence[Stage]) -> None:
        self.chain, self.joints, self.efforts = chain, joints_of(chain, stages), efforts_of(chain)
        self.groups: list[ForceGroup] = [] if is_redundant(chain) else force_groups(chain, stages)
        self.pins = joints_by_pin(self.joints)
        self.guides = [joint for joint in self.joints if not (joint.is_pin or isinstance(joint, Effort))]
        self.has_friction = bool(chain.loading.friction)


class ForceState:
    """`motions_of` gives the motions of the chain, or of a copy with its drivers at other rates."""

    def __init__(
        self, statics: Statics, poses: Poses, motions_of: Callable[[Chain], Motions], noise: float = NOISE
    ) -> None:
        self.statics, self.chain, self.poses = statics, statics.chain, poses
        self._motions_of, self.noise = motions_of, noise
        is_one_position = all(np.ndim(pose.at) == np.ndim(pose.axis) == 0 for pose in poses.values())
        self._solve = equilibrium.reactions_together if is_one_position else equilibrium.reactions_through

    @cached_property
    def placed(self) -> PlacedChain:
        return PlacedChain(self.chain, self.poses)

    @cached_property
    def inertia(self) -> Wrenches:
        return applied.inertia_of(self.chain, self._motions_of(self.chain)) if self.chain.loading.has_inertia else {}

    @cached_property
    def applied(self) -> Wrenches:
        return applied.applied_to(self.chain, self.poses, self.inertia)

    @cached_property
    def drags(self) -> Drags:
        if not self.statics.has_friction:
            return {}
        moving = in_motion(self.chain)
        return power.drags_of(moving, self.placed, self.statics.joints, self._motions_of(moving), self.noise)

    @cached_property
    def reactions(self) -> Reactions:
        """NaN where they are not determined."""
        if not self.statics.groups:
            return dict.fromkeys(self.statics.joints, applied.Wrench(complex(np.nan), np.nan))
        return self._solve(self.placed, self.statics.groups, self.applied, self.drags)

    @property
    def is_solved(self) -> bool:
        """Neither redundant nor locked."""
        return all(np.isfinite(reaction.force).all() for reaction in self.reactions.values())

    @cached_property
    def ideal_efforts(self) -> dict[Effort, Any]:
        """With no friction."""
        drivers = zip(self.statics.efforts, self.chain.drives, each_driver_alone(self.chain), strict=True)
        return {
            effort: power.effort_by_virtual_work(drive, self.applied, self._motions_of(alone))
            for effort, drive, alone in drivers
        }

    def ideal_effort(self, effort: Effort) -> Any:
        return self.ideal_efforts[effort]

    def effort(self, effort: Effort) -> Any:
        return self.along(effort) if effort.slide else self.couple(effort)

    def forces_at(self, pin: str) -> dict[str, Any]:
        """On each link that meets there."""
        joints = self.statics.pins[pin]
        forces = {joint.guest: self.reactions[joint].force for joint in joints}
        return forces | {joints[0].host: -sum(forces.values())}

    def pin_force(self, pin: str) -> Any:
        joints = self.statics.pins[pin]
        if len(joints) == 1:
            return np.abs(self.reactions[joints[0]].force)
        return reduce(np.maximum, map(np.abs, self.forces_at(pin).values()))

    def force_on(self, pin: str, body: str) -> Any:
        return np.abs(self.forces_at(pin)[body])

    def along(self, joint: Joint, turn: complex = 1) -> Any:
        """The part of a reaction along its normal, or along that times `turn`."""
        return (np.conj(joint.normal(self.placed) * turn) * self.reactions[joint].force).real

    def normal(self, joint: Joint) -> Any:
        return np.abs(self.along(joint))

    def friction(self, joint: Joint) -> Any:
        return np.abs(self.along(joint, 1j))

    def couple(self, joint: Joint) -> Any:
        return self.reactions[joint].moment / MM

    def inertia_force(self, body: str) -> Any:
        return np.abs(self.inertia[body].force)

    def inertia_torque(self, body: str) -> Any:
        return self.inertia[body].moment / MM

    def shaking_force(self) -> Any:
        return np.abs(applied.shaking_force(self.inertia))

    def shaking_moment(self) -> Any:
        return applied.shaking_moment(self.chain, self.poses, self.inertia)

    def ideal_power(self) -> Any:
        return self._power(self.ideal_effort)

    def powers(self) -> tuple[Any, Any]:
        """The drivers', with no friction and with it."""
        return self.ideal_power(), self._power(self.effort)

    def _power(self, size_of: Callable[[Effort], Any]) -> Any:
        typical, sizes = applied.typical_efforts(self.chain), []
        for effort in self.statics.efforts:
            size = size_of(effort)
            sizes.append(np.where(np.abs(size) <= Magnitude(typical[effort.unit], self.noise).floor, 0.0, size))
        return power.power_in(in_motion(self.chain), sizes)

    def efficiency(self) -> Any:
        return power.efficiency(*self.powers())

    def friction_power(self) -> Any:
        ideal, actual = self.powers()
        return actual - ideal if any(drive.speed for drive in self.chain.drives) else 0.0


def state_at(assembly: Assembly) -> ForceState:
    return ForceState(
        Statics(assembly.chain, assembly.stages), assembly.poses, partial(motions_at, poses=assembly.poses)
    )


class ForceFormula(NamedTuple):
    key: str
    unit: str
    of: Callable[[ForceState], Any]


def force_formulas(statics: Statics, placed: PlacedChain, by_work: bool) -> Iterator[ForceFormula]:
    """Every result that has a value through the cycle. An effort `by_work` needs no reactions, and has no friction."""
    for effort in statics.efforts:
        size = ForceState.ideal_effort if by_work else ForceState.effort
        yield ForceFormula(effort.key, effort.unit, partial(size, effort=effort))
    for pin, joints in statics.pins.items():
        yield ForceFormula(f"force_{pin}", "N", partial(ForceState.pin_force, pin=pin))
        if len(joints) > 1:
            for body in statics.chain.carriers(pin):
                yield ForceFormula(f"force_{pin}_on_{body}", "N", partial(ForceState.force_on, pin=pin, body=body))
    for joint in statics.guides:
        bearing = joint.bearing(placed)
        yield ForceFormula(f"normal_{joint.name}", "N", partial(ForceState.normal, joint=joint))
        if joint.rolls:
            yield ForceFormula(f"traction_{joint.name}", "N", partial(ForceState.friction, joint=joint))
        if joint.friction(statics.chain):
            yield ForceFormula(f"friction_force_{joint.name}", "N", partial(ForceState.friction, joint=joint))
        if bearing.has_couple:
            yield ForceFormula(f"couple_{joint.name}", "N*m", partial(ForceState.couple, joint=joint))
    if statics.chain.loading.has_inertia:
        for body in statics.chain.loading.masses:
            yield ForceFormula(f"inertia_force_{body}", "N", partial(ForceState.inertia_force, body=body))
            yield ForceFormula(f"inertia_torque_{body}", "N*m", partial(ForceState.inertia_torque, body=body))
        yield ForceFormula("shaking_force", "N", ForceState.shaking_force)
        yield ForceFormula("shaking_moment", "N*m", ForceState.shaking_moment)
    if statics.has_friction:
        for effort in statics.efforts:
            yield ForceFormula(f"ideal_{effort.key}", effort.unit, partial(ForceState.ideal_effort, effort=effort))
        yield ForceFormula("efficiency", "", ForceState.efficiency)
        if all(drive.has_speed for drive in statics.chain.drives):
            yield ForceFormula("friction_power", "W", ForceState.friction_power)
