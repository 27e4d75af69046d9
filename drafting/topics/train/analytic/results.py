"""The results of a train: all that its data fix, with their working, and what the rest would need."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from drafting.board.noise import equal
from drafting.case.errors import CaseError, listed
from drafting.results.analysis import Analysis
from drafting.topics.train.analytic import lacking
from drafting.topics.train.analytic.fit import planet_faults
from drafting.topics.train.analytic.layouts import usual_layouts
from drafting.topics.train.analytic.speeds import TrainMotion, motion_of
from drafting.topics.train.analytic.teeth import Counted, count_teeth
from drafting.topics.train.analytic.values import furthest_out, values_of
from drafting.topics.train.analytic.working import sizes, speeds
from drafting.topics.train.analytic.working.lines import WorkingLine, tagged
from drafting.topics.train.analytic.working.notation import Notation
from drafting.topics.train.analytic.working.torques import load_lines
from drafting.topics.train.model.building import build
from drafting.topics.train.model.driving import usual_ends, with_other_sense
from drafting.topics.train.model.graph import Train
from drafting.topics.train.model.keys import TrainCase
from drafting.topics.train.model.sizing import borrowing_module


class SolvedTrain(NamedTuple):
    train: Train  # with every tooth count, or a stand-in for it
    motion: TrainMotion  # with only the speeds that the data fix
    analysis: Analysis
    ends: tuple[str, str]  # the input and the output
    lines: list[WorkingLine]  # the working, with the lines for results that are not listed

    @property
    def turns(self) -> dict[str, Fraction]:
        """Each member's turns, anticlockwise positive, while the input makes one in its own sense."""
        speeds = self.motion.speeds
        unit = abs(speeds.get(self.ends[0], Fraction(0))) or max(abs(speed) for speed in speeds.values())
        return {name: speed / unit for name, speed in speeds.items()}


def work_out(case: TrainCase) -> SolvedTrain:
    train = build(case)
    try:
        return _worked_out(case, train)
    except CaseError:
        # Books give a ratio as a size, though the output may be able to turn only the other way.
        if case.ratio and case.ratio > 0 and train.arms:
            with suppress(CaseError):
                return _worked_out(case, with_other_sense(train))
        # A usual layout gives way to speeds that deny it.
        if any(usual_layouts(train)):
            with suppress(CaseError):
                if (solved := _worked_out(case, train, may_assume=False)).motion.surplus:
                    return solved
        raise


def _worked_out(case: TrainCase, given: Train, may_assume: bool = True) -> SolvedTrain:
    counted = count_teeth(case, given, may_assume)
    train = counted.train
    motion, *other_motions = (motion_of(each, counted.is_searched) for each in (train, *train.alternatives))
    ends = _ends(case, train, motion)
    analysis = Analysis()
    _warn_of_assumptions(analysis, case, counted)
    found = values_of(case, counted, motion, *ends)
    others = [
        values_of(case, counted._replace(train=other), its_motion, *ends)
        for other, its_motion in zip(train.alternatives, other_motions, strict=True)
    ]
    unsettled = {key for key in found.results if not _is_common(key, found, others)}
    unsettled |= _hanging_on_senses(case, train, motion, found, unsettled)
    analysis.results = {key: result for key, result in found.results.items() if key not in unsettled}
    warnings = [notice for notice in found.warnings if all(notice in other.warnings for other in others)]
    for notice in (*warnings, *planet_faults(train)):
        analysis.warn(*notice)
    settled = {name: speed for name, speed in motion.speeds.items() if train.pace.key(name) in analysis.results}
    lacking.add_lacks(case, counted, motion, analysis, sorted(unsettled), *ends)
    motion = motion._replace(speeds=settled)
    lacking.check_worth_solving(case, counted, motion, analysis)
    lines = tagged(_working(case, counted, motion, analysis, *ends))
    analysis.working = [line.formula for line in lines if not line.on_request]
    return SolvedTrain(train, motion, analysis, ends, lines)


def _is_common(key: str, found: Analysis, others: list[Analysis]) -> bool:
    """Whether a result is the same for every set of teeth that fits the data."""

    def agrees(other: Analysis) -> bool:
        if key not in other.results:
            return False
        return found.results[key].analytic == other.results[key].analytic or equal(found[key], other[key])

    return all(map(agrees, others))


def _hanging_on_senses(
    case: TrainCase, train: Train, motion: TrainMotion, found: Analysis, unsettled: set[str]
) -> set[str]:
    """With a third shaft turning, open teeth may decide which of them drive: a jump that nearby teeth do not show."""
    turning = [name for name, speed in motion.speeds.items() if speed and f"torque_{name}" in found.results]
    is_in_doubt = any(key in unsettled for name in turning for key in (f"torque_{name}", train.pace.key(name)))
    if not (case.load and len(turning) > 2 and is_in_doubt):
        return set()
    affected = ("power_", "torque_") if case.load.efficiency < 1 else ("power_",)
    return {key for key in found.results if key.startswith(affected)}


def _ends(case: TrainCase, train: Train, motion: TrainMotion) -> tuple[str, str]:
    """Where speeds alone show it, the input is the first driver, and the output is the far end of the train."""
    if case.load or case.ratio or not case.is_driven:
        return usual_ends(case, train)
    first = next(name for name in motion.driving if motion.speeds[name])
    driven = {train.body[name] for name in motion.driving}
    others = [name for name in reversed(list(train.body)) if train.body[name] != train.body[first]]
    return first, max(
        others,
        key=lambda name: (
            train.body[name] not in driven,
            name in motion.surplus,
            train.is_end(name),
            name not in train.carrier,
            name in train.teeth,
        ),
    )


def _warn_of_assumptions(analysis: Analysis, case: TrainCase, counted: Counted) -> None:
    for words in counted.assumed:
        analysis.warn(
            "layout-assumed", f"The data leave the teeth open, so it is assumed that {words}. If not, give the count."
        )
    if meshes := borrowing_module(case, counted.train.meshes):
        analysis.warn(
            "module-assumed",
            f"The module that is found for one mesh is taken for {listed(mesh.name for mesh in meshes)} too. "
            "If not, give `modules`.",
        )


def _working(
    case: TrainCase, counted: Counted, motion: TrainMotion, analysis: Analysis, first: str, last: str
) -> Iterator[WorkingLine]:
    train = counted.train
    written = Notation(train, case.show)
    yield from sizes.teeth_lines(case, counted, written, motion)
    yield from sizes.length_lines(case, written)
    only_the_ratio_tells = train.aimed in motion.driving or (train.aimed and train.open_gears)
    if only_the_ratio_tells:
        yield speeds.aimed_line(train, first, last)
    yield from speeds.speed_lines(written, motion)
    yield from speeds.ratio_lines(written, motion, first, last, from_teeth=not case.is_driven)
    yield from speeds.further_lines(train, motion)
    if "ratio_error" in analysis.results:
        yield speeds.error_line(train, motion, furthest_out(train, motion), analysis["ratio_error"])
    if case.load:
        yield from load_lines(case.load, train, motion, analysis, case.show)
