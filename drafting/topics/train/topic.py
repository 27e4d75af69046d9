"""The train topic: the table of motions and the velocity diagram brought side by side."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from drafting.results.analysis import Analysis
from drafting.topics.topic import Control, Solution, Topic
from drafting.topics.train.analytic import results
from drafting.topics.train.analytic.slips import slips
from drafting.topics.train.construction.development import develop, sized
from drafting.topics.train.construction.trials import DiagramRoom, construct
from drafting.topics.train.model.graph import TURNS, Train
from drafting.topics.train.model.keys import TrainCase

if TYPE_CHECKING:
    from drafting.part.outline import Part

# The paper that the diagram has on A3.
_OWN_SHEET, _BESIDE, _BELOW = DiagramRoom(1j, 222, 172), DiagramRoom(1j, 150, 88), DiagramRoom(1, 165, 66)
_LOW_SHEET = DiagramRoom(1, 220, 95)  # on A4 that must lie on its side, it lies along the paper
_SMALL_SHEET = DiagramRoom(1j, 150, 96)  # on upright A4, beside its steps
_MOST_TURNS = 4  # of the input; with more it would move too far at each stop of the slider


def analyse(case: TrainCase) -> Analysis:
    return results.work_out(case).analysis


def solve(case: TrainCase) -> Solution:
    solved = results.work_out(case)
    train, motion, analysis, *_ = solved
    shared = _shares_a_sheet(case, train)
    stated = {train.body[name] for name in (train.speeds if train.open_gears else motion.driving)}
    sought = [name for name in motion.speeds if train.body[name] not in stated]
    diagram = None
    if sought and not motion.loose:
        drawn, unread = sized(train), [body for body in train.bodies if body not in motion.speeds]
        diagram = construct(drawn, develop(drawn), motion.driving, unread, _room(case, train, shared))
        # Not sooner: the equations are exact, and a deep reduction's speed may be far below the noise of a drawing.
        analysis.judge_by(train.pace.unit, *map(float, motion.speeds.values()))
        measured = {name: diagram.speeds[train.body[name]] for name in sought if train.body[name] in diagram.speeds}
        analysis.compare({train.pace.key(name): reading for name, reading in measured.items()})
        if train.pace == TURNS:
            _compare_what_turns_give(case, solved)

    def plates() -> list:
        from drafting.topics.train.views.plates import train_plates

        return train_plates(case, solved, diagram, shared)

    return Solution(_title(train), analysis, plates, _checked_parts(case, train, analysis))


def _compare_what_turns_give(case: TrainCase, solved: results.SolvedTrain) -> None:
    """Angles; and where the input makes one turn, the output's turns are the train value."""
    analysis, last = solved.analysis, solved.ends[1]
    turns = {name: reading for name in solved.motion.speeds if (reading := analysis.results[TURNS.key(name)].reading)}
    readings = {f"rotation_{name}": reading * 360 for name, reading in turns.items()}
    if not case.is_driven and last in turns and solved.motion.speeds[last]:
        readings |= {"train_value": turns[last], "speed_ratio": 1 / turns[last]}
    analysis.compare(readings)


def _shares_a_sheet(case: TrainCase, train: Train) -> bool:
    """Whether the train is simple enough for its diagram to be measured well beside the other views."""
    if train.arms:
        has_sized_ring = train.has_sizes and train.internal and not case.ask  # a question seldom keeps its circles
        is_busy = case.load or case.bevel or has_sized_ring
        return len(train.teeth) <= 4 and not is_busy
    return len(train.teeth) <= 3 and not case.bevel


def _room(case: TrainCase, train: Train, shared: bool) -> DiagramRoom:
    if shared:
        return _BESIDE if train.arms else _BELOW
    if case.sheet.is_low:
        return _LOW_SHEET
    return _SMALL_SHEET if case.sheet.is_small else _OWN_SHEET


def control(case: TrainCase) -> Control | None:
    """The input turns until the slowest arm, or else the slowest gear, has been round once."""
    solved = results.work_out(case)
    if solved.motion.loose:
        return None
    turns = {name: abs(share) for name, share in solved.turns.items() if share}
    slowest = min([turns[arm] for arm in solved.train.arms if arm in turns] or turns.values())
    most = 360 * min(math.ceil(1 / slowest), _MOST_TURNS)
    return Control("input_angle", min(0, case.input_angle), max(most, case.input_angle), case.input_angle, "deg")


def _title(train: Train) -> str:
    if train.arms:
        return "Bevel epicyclic gear train" if train.tilted else "Epicyclic gear train"
    if len(set(train.axis.values())) < len(train.bodies):
        return "Reverted gear train"
    return "Compound gear train" if len(train.bodies) < len(train.teeth) else "Simple gear train"


def _checked_parts(case: TrainCase, train: Train, analysis: Analysis) -> Callable[[], Sequence["Part"]]:
    """Each spur gear and carrier, where the case gives a module. Their faults are warned of, drawn or not."""
    counted = [mesh for mesh in train.spur_meshes if set(mesh.gears).isdisjoint(train.open_gears)]
    if not (train.modules and counted):
        if case.backlash.value:
            cause = "With no module there are no parts"
            if train.modules:
                cause = "No mesh has all its teeth" if train.spur_meshes else "Bevel gears are not written as parts"
            analysis.warn("no-parts", f"{cause}, so the backlash is not used.")
        return tuple
    from drafting.topics.train.analytic.parts import gearset

    gears = gearset(case, replace(train, meshes=counted))
    for notice in gears.warnings():
        analysis.warn(*notice)

    def parts() -> list["Part"]:
        if not case.part.wants_carrier:
            return gears.parts()
        from drafting.topics.train.carrier import carriers

        return gears.parts() + carriers(case, train)

    return parts


TOPIC = Topic(TrainCase, analyse, solve, slips=slips, control=control)
