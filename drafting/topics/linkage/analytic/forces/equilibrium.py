"""The reactions, from the three equations of each link's equilibrium. For one position or many."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from drafting.topics.linkage.analytic.forces.applied import Wrench, Wrenches, moment_of
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.joints import Effort, ForceGroup, Joint, JointBearing
from drafting.topics.linkage.position.linear import solve_square
from drafting.topics.linkage.position.placed import PlacedChain

_MOST_ROUNDS = 30
_SETTLED = 1e-10  # of the greatest reaction

Reactions = dict[Joint, Wrench]  # on the guest, about the place of the joint's bearing
# By joint: μ at a guide or the circle's radius at a pin, with the sign of the guest's rubbing on the host.
Drags = Mapping[Joint, Any]


class UnknownForce(NamedTuple):
    """One size to be found, and what a unit of it does to the guest."""

    joint: Joint
    bearing: JointBearing
    unit: Wrench

    @property
    def is_couple(self) -> bool:
        return not np.any(self.unit.force)


def reactions_together(placed: PlacedChain, groups: Sequence[ForceGroup], applied: Wrenches, drags: Drags) -> Reactions:
    """One position, with all the links solved together. NaN if friction locks the chain."""
    return _solved(placed, whole_of(groups), applied, drags)


def whole_of(groups: Sequence[ForceGroup]) -> ForceGroup:
    return ForceGroup(
        tuple(body for group in groups[::-1] for body in group.bodies),
        tuple(joint for group in groups[::-1] for joint in group.joints),
    )


def reactions_through(placed: PlacedChain, groups: Sequence[ForceGroup], applied: Wrenches, drags: Drags) -> Reactions:
    """Many positions, a group at a time, with closed forms for the commonest groups."""
    applied, reactions = dict(applied), Reactions()
    for group in groups:
        is_smooth = not any(joint in drags for joint in group.joints)
        if is_smooth and _is_pinned_dyad(group):
            found = _pinned_dyad(placed, group, applied)
        elif is_smooth and _is_crank(group):
            found = _crank(placed, group, applied)
        else:
            found = _solved(placed, group, applied, drags)
        for joint, (force, couple) in found.items():
            for body in {joint.guest, joint.host} - {FRAME, *group.bodies}:
                arm = joint.bearing(placed).place - placed.poses[body].at
                applied[body] = applied[body].plus(force * joint.sense(body), arm, couple * joint.sense(body))
        reactions |= found
    return reactions


def _pin_count(group: ForceGroup) -> int:
    return sum(joint.is_pin for joint in group.joints)


def _is_pinned_dyad(group: ForceGroup) -> bool:
    return len(group.bodies) == 2 and _pin_count(group) == 3


def _is_crank(group: ForceGroup) -> bool:
    is_turned = any(isinstance(joint, Effort) and joint.slide is None for joint in group.joints)
    return is_turned and len(group.bodies) == 1 and _pin_count(group) == 1


def _about(placed: PlacedChain, body: str, wrench: Wrench, point: str) -> Any:
    """The moment about one of the body's points."""
    pose, own = placed.poses[body], placed.chain.bodies[body][point]
    return wrench.moment if own == pose.anchor else wrench.moment - moment_of(wrench.force, pose.arm(own))


def _crank(placed: PlacedChain, group: ForceGroup, applied: Wrenches) -> Reactions:
    (body,), (pin, effort) = group
    torque = -effort.sense(body) * _about(placed, body, applied[body], pin.at)
    return {pin: Wrench(-applied[body].force), effort: Wrench(0j, torque)}


def _pinned_dyad(placed: PlacedChain, group: ForceGroup, applied: Wrenches) -> Reactions:
    """Moments about each link's outer pin give two equations for the force at the inner one."""
    inner = next(joint for joint in group.joints if joint.host in group.bodies)
    outer = {joint.guest: joint for joint in group.joints if joint is not inner}
    guest, host = inner.guest, inner.host
    r1, r2 = (placed.points[inner.at] - placed.points[outer[body].at] for body in (guest, host))
    m1, m2 = (_about(placed, body, applied[body], outer[body].at) for body in (guest, host))
    over_cross = -1 / moment_of(r2, r1)
    force = r2 * (m1 * over_cross) + r1 * (m2 * over_cross)
    return {
        inner: Wrench(force),
        outer[guest]: Wrench(-force - applied[guest].force),
        outer[host]: Wrench(force - applied[host].force),
    }


def _solved(placed: PlacedChain, group: ForceGroup, applied: Wrenches, drags: Drags) -> Reactions:
    """Friction goes by the size of a reaction, which is not linear in it. So Newton's method starts from none."""
    smooth = unknowns_of(placed, group)
    right = -known_terms(placed, group, applied)

    def solve(unknowns: list[UnknownForce]) -> tuple[np.ndarray, Reactions]:
        sizes = solve_square(coefficients(placed, group, unknowns), right)
        return sizes, _reactions(unknowns, sizes)

    sizes, reactions = solve(smooth)
    if not any(joint in drags for joint in group.joints):
        return reactions
    for _ in range(_MOST_ROUNDS):
        before, unknowns = sizes, [with_friction(unknown, reactions, drags) for unknown in smooth]
        sizes, reactions = solve(unknowns)
        is_unsettled = np.abs(sizes - before).max(axis=-1) > _SETTLED * np.abs(sizes).max(axis=-1)
        if not is_unsettled.any():
            break
    return _reactions(unknowns, np.where(is_unsettled[..., None], np.nan, sizes))


def unknowns_of(placed: PlacedChain, group: ForceGroup) -> list[UnknownForce]:
    """A couple is reckoned as a force at the chain's own size, so that all are of one kind."""
    unknowns = []
    for joint in group.joints:
        bearing = joint.bearing(placed)
        unknowns += [UnknownForce(joint, bearing, Wrench(way)) for way in bearing.ways]
        if bearing.has_couple:
            unknowns.append(UnknownForce(joint, bearing, Wrench(0j, placed.chain.size)))
    return unknowns


def with_friction(unknown: UnknownForce, reactions: Reactions, drags: Drags) -> UnknownForce:
    """With the friction that a unit of it brings, if its joint's reaction keeps the direction that it has."""
    joint, _, (way, couple) = unknown
    if joint not in drags:
        return unknown
    force = reactions[joint].force
    pressing = (np.conj(way) * force).real
    if joint.is_pin:
        return unknown._replace(unit=Wrench(way, -drags[joint] * pressing / np.maximum(np.abs(force), 1e-300)))
    return unknown._replace(unit=Wrench(way * (1 + 1j * drags[joint] * np.sign(pressing)), couple))


def coefficients(placed: PlacedChain, group: ForceGroup, unknowns: Sequence[UnknownForce]) -> np.ndarray:
    """Three rows for each body: forces along x, forces along y, and moments over the chain's size."""
    matrix = np.zeros((*_shape(placed), 3 * len(group.bodies), len(unknowns)))
    for column, (joint, bearing, (way, couple)) in enumerate(unknowns):
        for body in {joint.guest, joint.host}.intersection(group.bodies):
            row, sense = 3 * group.bodies.index(body), joint.sense(body)
            moment = couple + moment_of(way, bearing.place - placed.poses[body].at)
            for at, value in enumerate((way.real, way.imag, moment / placed.chain.size)):
                matrix[..., row + at, column] = sense * value
    return matrix


def known_terms(placed: PlacedChain, group: ForceGroup, applied: Wrenches) -> np.ndarray:
    terms = np.zeros((*_shape(placed), 3 * len(group.bodies)))
    for number, body in enumerate(group.bodies):
        force, moment = applied[body]
        for at, value in enumerate((force.real, force.imag, moment / placed.chain.size)):
            terms[..., 3 * number + at] = value
    return terms


def _shape(placed: PlacedChain) -> tuple[int, ...]:
    return np.broadcast_shapes(*(np.shape(part) for pose in placed.poses.values() for part in (pose.at, pose.axis)))


def _reactions(unknowns: Sequence[UnknownForce], sizes: np.ndarray) -> Reactions:
    reactions = Reactions()
    for column, (joint, _, (way, couple)) in enumerate(unknowns):
        force, moment = reactions.get(joint, Wrench())
        reactions[joint] = Wrench(force + way * sizes[..., column], moment + couple * sizes[..., column])
    return reactions
