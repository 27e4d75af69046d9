"""The speed of every member, from Willis's equation at each mesh."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from drafting.case.display import Display
from drafting.case.errors import CaseError, listed
from drafting.topics.train.analytic.linear import ONE, Elimination, total
from drafting.topics.train.model.graph import FRAME, Mesh, Train
from drafting.topics.train.model.sizing import ROUNDING

_MOST_STEP_UP = 10**7


class TrainMotion(NamedTuple):
    speeds: dict[str, Fraction]  # by member, in rpm or turns
    driving: list[str]  # the given speeds that fix the rest
    surplus: list[str]  # those that follow from them
    loose: list[str]  # members whose speeds, if they were given, would fix the rest


def willis(train: Train, mesh: Mesh, teeth: Mapping[str, Any]) -> list[tuple[str, Any]]:
    """Bodies and their factors in: teeth × speed relative to the arm is the same for both gears."""
    terms = []
    for gear, factor in ((mesh.a, teeth[mesh.a]), (mesh.b, -mesh.sign * teeth[mesh.b])):
        terms.append((train.body[gear], factor))
        if mesh.arm != FRAME and gear not in train.tilted:
            terms.append((train.body[mesh.arm], -factor))
    return terms


def freedoms(train: Train) -> Elimination:
    """The speeds of the bodies as the meshes alone leave them."""
    equations = Elimination(train.bodies)
    for mesh in train.meshes:
        equations.add(total(willis(train, mesh, train.teeth)))
    return equations


def impose(train: Train, equations: Elimination) -> TrainMotion:
    """Add the given speeds, the held members first. Members that are still free have no speed."""
    driving: list[str] = []
    surplus: list[str] = []
    for name, speed in sorted(train.speeds.items(), key=lambda entry: entry[1] != 0):
        is_new = equations.add({train.body[name]: Fraction(1), ONE: -speed}) is None
        (driving if is_new else surplus).append(name)
    speeds = {name: found for name, body in train.body.items() if (found := equations.value(body)) is not None}
    likeliest = sorted(
        train.body, key=lambda name: (name in train.carrier, name not in train.internal, name in train.arms)
    )
    loose = [name for name in likeliest if equations.free and equations.add({train.body[name]: Fraction(1)}) is None]
    return TrainMotion(speeds, driving, surplus, loose)


def motion_of(train: Train, wished: bool = False) -> TrainMotion:
    """`wished` takes surplus speeds as the aim of a design, which the teeth may miss."""
    equations = freedoms(train)
    if stuck := [name for name, body in train.body.items() if equations.value(body) is not None]:
        raise CaseError(
            f"the train is locked: {listed(stuck)} cannot turn, because two paths through the meshes ask different "
            "speeds of one gear. Take out a mesh or a shaft, or check the teeth.",
            "meshes",
        )
    motion = impose(train, equations)
    fastest_given = max(abs(train.speeds[name]) for name in motion.driving)
    if not fastest_given:
        turning = [name for name in motion.surplus if train.speeds[name]]
        raise CaseError(
            f"the train is locked: with {listed(motion.driving)} fixed, {listed(turning or ['the rest'])} cannot turn. "
            "Free one member, or give it a speed.",
            "speeds",
        )
    if max(map(abs, motion.speeds.values())) > _MOST_STEP_UP * fastest_given:
        raise CaseError(
            "the train is as good as locked: a gear would turn over ten million times faster than its driver. "
            "Give the speed of the fast end instead.",
            "speeds",
        )
    if wished:
        return motion
    for name in motion.surplus:
        if abs(train.speeds[name] - motion.speeds[name]) > ROUNDING * abs(train.speeds[name]):
            raise _contradiction(train, motion, name)
    return motion


def _contradiction(train: Train, motion: TrainMotion, name: str) -> CaseError:
    given, found = train.speeds[name], motion.speeds[name]
    if name == train.aimed:
        share = Display().apart(float(found / given), 1)[0]
        return CaseError(
            f'the teeth turn {name} {share} times as fast as this ratio asks. Leave it out, or mark a tooth count "?".',
            "ratio",
        )
    return CaseError(
        f"the {train.pace.plural} contradict each other: {listed(motion.driving)} would turn {name} at "
        f"{train.pace.turning(found, 6)}, not {train.pace.turning(given, 6)}. "
        'Leave this one out, or mark a tooth count "?".',
        f"speeds.{name}",
    )
