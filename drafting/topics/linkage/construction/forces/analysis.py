"""The whole graphical force analysis: group by group from the loads back to the driver, and again by the lever."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import count
from typing import TypeVar

from drafting.board.geometry import dot
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading, combine
from drafting.case.errors import listed
from drafting.topics.common.construction.force_polygon import ForcePolygon
from drafting.topics.linkage.construction.forces.acting import MM, Acting, Couple, Force, as_given
from drafting.topics.linkage.construction.forces.friction import rough_seats, rubbing_senses, smooth_seats
from drafting.topics.linkage.construction.forces.group import GroupFigure, JointSeat, Reaction
from drafting.topics.linkage.construction.forces.images import velocities_of
from drafting.topics.linkage.construction.forces.inertia import Inertia
from drafting.topics.linkage.construction.forces.lever import ZhukovskyLever
from drafting.topics.linkage.construction.forces.loads import given_loads
from drafting.topics.linkage.construction.forces.solving import solved
from drafting.topics.linkage.construction.measuring import Polygons
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.construction.velocity import VelocityPolygon
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.counting import is_redundant
from drafting.topics.linkage.model.joints import (
    Effort,
    Joint,
    each_driver_alone,
    efforts_of,
    force_groups,
    in_motion,
    joints_by_pin,
    joints_of,
)
from drafting.topics.linkage.model.names import lettered

_MOST_TRIALS = 30
_SETTLED = 1e-11  # of the greatest force

Readings = dict[str, Reading]
J = TypeVar("J", bound=Joint)


class _IdealEffort(Effort):
    """That of a chain which friction locks, found as if there were none."""

    def symbol(self, chain: Chain, body: str) -> str:
        return f"{super().symbol(chain, body)}^{{0}}"

    couple_symbol = symbol


class DrawnForces:
    """A redundant chain has no `groups`. One that friction locks has them as they would be without it."""

    def __init__(self, space: Space, polygons: Polygons | None) -> None:
        self.space, self.chain, self._polygons = space, space.chain, polygons
        self._joints = joints_of(self.chain, space.scheme.stages)
        self.inertia = Inertia(polygons) if polygons and self.chain.loading.has_inertia else None
        self._given = given_loads(space)
        self.groups: list[GroupFigure] = []
        self.senses: dict[Joint, int] = {}
        self.trials = 0  # that it takes to settle the friction
        self.has_forces = not is_redundant(self.chain)
        if self.has_forces:
            self._find_reactions()
        self.reactions = _reactions_of(self.groups)
        self.readings: Readings = dict(self.inertia.readings) if self.inertia else {}
        self.pin_polygons: dict[str, ForcePolygon] = {}
        if self.has_forces:
            self._read_reactions()
        self.levers = list(self._levers())
        if self.chain.loading.friction:
            self._read_efficiency()
            self._tell_of_friction()
        self.readings = {key: reading for key, reading in self.readings.items() if reading.spans}

    def _find_reactions(self) -> None:
        smooth = smooth_seats(self.space, self._joints)
        self.groups = groups = self._drawn(smooth)
        if not self.chain.loading.friction:
            return
        self.senses = rubbing_senses(self._moving_polygon(), self._joints)
        forces = _vectors_of(groups)
        for trials in range(1, _MOST_TRIALS + 1):
            groups = self._drawn(rough_seats(self.space, smooth, self.senses, forces))
            before, forces = forces, _vectors_of(groups)
            settled = Magnitude.of(*forces.values(), noise=_SETTLED)
            if all(settled.equal(before[joint], force) for joint, force in forces.items()):
                self.groups, self.trials = groups, trials
                return
        self.has_forces = False
        self.groups = self._drawn(smooth_seats(self.space, [self._as_found(joint) for joint in self._joints]))

    def _as_found(self, joint: J) -> J | Effort:
        is_locked = not self.has_forces and bool(self.groups)
        return _IdealEffort(**vars(joint)) if is_locked and isinstance(joint, Effort) else joint

    def _drawn(self, seats: Mapping[Joint, JointSeat]) -> list[GroupFigure]:
        loads = self._given.joined(self.inertia.offset) if self.inertia else self._given
        groups, numbers = [], count(1)
        for group in force_groups(self.chain, self.space.scheme.stages):
            group = group._replace(joints=tuple(map(self._as_found, group.joints)))
            groups.append(solved(partial(GroupFigure, self.space, group, loads, seats), numbers))
            loads = loads.joined(groups[-1].passed_on())
        return groups

    def _moving_polygon(self) -> VelocityPolygon:
        moving = in_motion(self.chain)
        return self._polygons.velocity if self._polygons and moving is self.chain else velocities_of(self.space, moving)

    def _read_reactions(self) -> None:
        for name, joints in joints_by_pin(self._joints).items():
            self._read_pin(name, joints)
        for joint, reaction in self.reactions.items():
            ways = joint.bearing(self.space).ways
            if isinstance(joint, Effort):
                self.readings[joint.key] = reaction.along(ways[0]) if ways else reaction.couple
            elif not joint.is_pin:
                normal, across = joint.normal(self.space), "traction" if joint.rolls else "friction_force"
                self.readings[f"normal_{joint.name}"] = abs(reaction.along(normal))
                self.readings[f"{across}_{joint.name}"] = abs(reaction.along(1j * normal))
                self.readings[f"couple_{joint.name}"] = reaction.couple

    def _read_pin(self, name: str, joints: Sequence[Joint]) -> None:
        sizes = {joint.guest: self.reactions[joint].size for joint in joints}
        if len(joints) > 1:
            polygon = self.pin_polygons[name] = ForcePolygon()
            symbols, host = [joint.symbol(self.chain, joint.host) for joint in joints], joints[0].host
            polygon.board.step(
                f"The pin {lettered(name)} is taken as fixed in {self.chain.called(host)}. Lay off {listed(symbols)} "
                "head to tail, and measure their sum: the force on that link there."
            )
            for joint, symbol in zip(joints, symbols, strict=True):
                polygon.lay_off(symbol, -self.reactions[joint].vector)
            sizes[host] = polygon.resultant("Sum").measured()
            self.readings |= {f"force_{name}_on_{body}": size for body, size in sizes.items()}
        self.readings[f"force_{name}"] = max(sizes.values(), key=lambda size: size.value)

    def _levers(self) -> Iterator[ZhukovskyLever]:
        chain, numbers = self.chain, count(1)
        loads = self._given.joined(self.inertia.centred) if self.inertia else self._given
        for effort, alone in zip(efforts_of(chain), each_driver_alone(chain), strict=True):
            velocity = self._moving_polygon() if len(chain.drives) == 1 else velocities_of(self.space, alone)
            yield ZhukovskyLever(velocity, self._as_found(effort), loads, self._friction(), numbers)

    def _friction(self) -> Acting:
        """What the rough joints do, beyond what smooth ones could."""
        forces, couples = [], []
        for joint in self.senses if self.has_forces else ():
            reaction, friction = self.reactions[joint], joint.friction(self.chain)
            place, (normal, *_), _ = joint.bearing(self.space)
            for sign, body in (("", joint.guest), ("−", joint.host)) if reaction.vector and friction else ():
                if joint.is_pin and friction:
                    moment = reaction.size * (-self.senses[joint] * joint.sense(body) * friction.circle / MM)
                    couples.append(Couple(f"{sign}M^{{f}}_{{{joint.name}}}", body, moment))
                else:
                    vector = 1j * normal * dot(1j * normal, reaction.vector) * joint.sense(body)
                    symbol = f"f{joint.symbol(self.chain, body)[1:]}"
                    forces.append(Force(symbol, body, vector, place, abs(reaction.along(1j * normal))))
        return Acting(forces, couples)

    def _tell_of_friction(self) -> None:
        for lever in self.levers:
            lever.tell_of_friction(is_counted=self.has_forces)
        steps = [step for group in self.groups if group.is_loaded for step, _ in group.told]
        if steps and not self.has_forces:
            steps[0].sentence = f"Friction locks the chain, so these forces are found without it. {steps[0].sentence}"

    def _read_efficiency(self) -> None:
        self.readings |= {f"ideal_{lever.effort.key}": lever.ideal for lever in self.levers}
        if not self.has_forces:
            return
        ideal = actual = as_given(0)
        for lever, drive in zip(self.levers, in_motion(self.chain).drives, strict=True):
            speed = drive.speed / (MM if drive.slide else 1)
            ideal, actual = ideal + lever.ideal * speed, actual + self.readings[lever.effort.key] * speed
        if ideal.value or actual.value:
            self.readings["efficiency"] = combine(_efficiency, ideal, actual)
        self.readings["friction_power"] = (actual - ideal) * float(any(drive.speed for drive in self.chain.drives))


def _efficiency(ideal: float, actual: float) -> float:
    """The lesser power over the greater, whether the drivers give it or take it."""
    lesser, greater = sorted((abs(ideal), abs(actual)))
    return lesser / greater if ideal * actual > 0 else 0.0


def _reactions_of(groups: Sequence[GroupFigure]) -> dict[Joint, Reaction]:
    return {reaction.joint: reaction for group in groups for reaction in group.reactions}


def _vectors_of(groups: Sequence[GroupFigure]) -> dict[Joint, complex]:
    return {joint: reaction.vector for joint, reaction in _reactions_of(groups).items()}
