"""The order in which the polygons can be closed, from which values are unknown. A polygon settles two of them."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from drafting.board.geometry import PARALLEL, cross, polar
from drafting.board.noise import NOISE, Magnitude
from drafting.case.errors import CaseError, listed
from drafting.topics.balancing.model.shaft import CLOSED, Rotor, Shaft, arm_between


class UnsettledSide(NamedTuple):
    """A side that is not known in full when its polygon is drawn."""

    name: str
    has_line: bool
    has_length: bool

    @property
    def unknowns(self) -> int:
        return [self.has_line, self.has_length].count(False)


class Stage(NamedTuple):
    """One polygon. Sides of known line come first among its `openings`."""

    is_couple: bool
    openings: tuple[UnsettledSide, ...]

    @property
    def word(self) -> str:
        return "couple" if self.is_couple else "force"

    @property
    def unknowns(self) -> int:
        return sum(opening.unknowns for opening in self.openings)

    @property
    def names(self) -> list[str]:
        return [opening.name for opening in self.openings]


class BalancingPlan(NamedTuple):
    stages: tuple[Stage, ...]
    about: float  # the reference plane
    trial: tuple[str, str] | None = None  # the name and field of an unknown that no polygon gives until it is assumed

    def sizes(self, shaft: Shaft) -> Magnitude:
        """Arcs that only touch fix a point to half of the figures, so a mass found by arcs is the sooner zero."""
        has_arcs = self.trial or any(opening.has_length for stage in self.stages for opening in stage.openings)
        return Magnitude(shaft.typical_size, CLOSED if has_arcs else NOISE)

    def ways(self, shaft: Shaft) -> Iterator[tuple[int, ...]]:
        """A sign for each stage: which crossing of an arc, or which side of the reference plane."""

        def signs(stage: Stage) -> tuple[int, ...]:
            has_arc = stage.unknowns == 2 and any(opening.has_length for opening in stage.openings)
            has_either_side = stage.is_couple and any(
                shaft(opening.name).plane is None and not opening.has_line for opening in stage.openings
            )
            return (1, -1) if has_arc or has_either_side else (1,)

        return product(*map(signs, self.stages))


def conditions(shaft: Shaft) -> int:
    return 4 if shaft.has_couples else 2


def plan_for(shaft: Shaft) -> BalancingPlan:
    count = len(shaft.unknowns)
    if count > conditions(shaft):
        raise CaseError(f"{counted(shaft)}. Give {count - conditions(shaft)} more of them.")
    if not shaft.has_couples:
        return BalancingPlan((_force_stage(shaft.rotors),), 0.0)
    plans = list(_orders(shaft))
    for plan in plans:
        if count - plan.stages[0].unknowns > 2:
            raise CaseError(_lopsided(shaft, plan))
    if direct := [plan for plan in plans if plan.stages[0].unknowns <= 2]:
        return min(direct, key=lambda plan: max(stage.unknowns for stage in plan.stages))
    for plan in _trials(shaft):
        return plan
    raise CaseError(f"{_named(shaft)} lie along one line, so the polygons cannot tell them apart. Give one of them.")


def counted(shaft: Shaft) -> str:
    count = len(shaft.unknowns)
    what = "forces and couples" if shaft.has_couples else "the forces"
    there_are = "there is 1 unknown" if count == 1 else f"there are {count} unknowns"
    return f"{there_are} ({_named(shaft)}), but balancing {what} fixes {conditions(shaft)}"


def _named(shaft: Shaft) -> str:
    return listed(f"{rotor.word_for(field)}_{rotor.name}" for rotor, field in shaft.unknowns)


def _lopsided(shaft: Shaft, plan: BalancingPlan) -> str:
    first, second = plan.stages
    mend = "Spread them over more planes" if first.is_couple else 'Give a plane, and put "?" for a mass or angle'
    return (
        f"the unknowns ({_named(shaft)}) cannot all be found: {second.unknowns} of them are left to the "
        f"{second.word} polygon, which fixes only 2. {mend}."
    )


def _orders(shaft: Shaft) -> Iterator[BalancingPlan]:
    """The forces first, or the couples about each plane that is given."""
    rotors = shaft.rotors
    planes = [rotor.plane for rotor in sorted(rotors, key=lambda rotor: not rotor.unknowns) if rotor.plane is not None]
    if shaft.reference is not None:
        planes.insert(0, shaft.reference)
    adrift = tuple(UnsettledSide(rotor.name, True, False) for rotor in rotors if rotor.plane is None)
    yield BalancingPlan((_force_stage(rotors), Stage(True, adrift)), planes[0])
    for about in planes:
        in_plane = [rotor for rotor in rotors if rotor.plane is not None and not arm_between(rotor.plane, about)]
        couples = [
            UnsettledSide(rotor.name, rotor.angle is not None, rotor.size is not None and rotor.plane is not None)
            for rotor in rotors
            if rotor not in in_plane
        ]
        # The couple of a mass with neither size nor plane gives only their product.
        unsized = [
            UnsettledSide(rotor.name, True, False) for rotor in rotors if rotor.size is None and rotor.plane is None
        ]
        yield BalancingPlan((_stage(True, couples), _stage(False, [*_force_stage(in_plane).openings, *unsized])), about)


def _force_stage(rotors: tuple[Rotor, ...] | list[Rotor]) -> Stage:
    return _stage(
        False, [UnsettledSide(rotor.name, rotor.angle is not None, rotor.size is not None) for rotor in rotors]
    )


def _stage(is_couple: bool, sides: list[UnsettledSide]) -> Stage:
    openings = [side for side in sides if side.unknowns]
    return Stage(is_couple, tuple(sorted(openings, key=lambda opening: not opening.has_line)))


def _trials(shaft: Shaft) -> Iterator[BalancingPlan]:
    """With one unknown assumed, the first polygon closes, and the gap in the second says how wrong that was.

    The angle of a small mass is best, since the first polygon then closes over the widest range of trials.
    """
    has_loose_plane = any(field == "plane" for _, field in shaft.unknowns)
    choices = [(rotor, field) for rotor, field in shaft.unknowns if field != "plane"]
    for rotor, field in sorted(choices, key=lambda one: (one[1], one[0].size is None, one[0].size)):
        for plan in _orders(shaft.assuming(rotor.name, field, 1.0)):
            first = plan.stages[0]
            if first.unknowns == 2 and first.is_couple != has_loose_plane and not _has_parallel_lines(shaft, first):
                yield plan._replace(trial=(rotor.name, field))


def _has_parallel_lines(shaft: Shaft, stage: Stage) -> bool:
    lines = [polar(1, angle) for name in stage.names if (angle := shaft(name).angle) is not None]
    return len(lines) == 2 and abs(cross(*lines)) < PARALLEL
