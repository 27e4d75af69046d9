"""The belt topic: equations and constructions brought side by side."""

from collections.abc import Iterable

from drafting.case.display import capitalised
from drafting.results.analysis import Analysis
from drafting.topics.belt import slips
from drafting.topics.belt.analytic import results
from drafting.topics.belt.construction.layouts import construct
from drafting.topics.belt.model.drive import BeltDrive
from drafting.topics.belt.model.keys import BeltCase
from drafting.topics.belt.model.stages import drives_of
from drafting.topics.common.model.friction import FLAT
from drafting.topics.topic import Slip, Solution, Topic


def analyse(case: BeltCase) -> Analysis:
    return results.work(case, drives_of(case)).analysis


def solve(case: BeltCase) -> Solution:
    drives = drives_of(case)
    worked, layout = results.work(case, drives), construct(case, drives)
    worked.analysis.compare(layout.readings)

    def plates() -> list:
        from drafting.topics.belt.views.plates import plates

        return plates(case, worked, layout)

    return Solution(_title(case, drives[0]), worked.analysis, plates)


def usual_slips(case: BeltCase) -> Iterable[Slip]:
    return slips.slips(case, analyse)


def _title(case: BeltCase, drive: BeltDrive) -> str:
    if case.steps:
        return "Stepped pulleys"
    noun = "V-belt or rope" if case.noun == "belt" and case.groove != FLAT else case.noun
    title = f"{noun} drive"
    if case.stage:
        title = f"compound {title}"
    elif drive.sized:
        title = f"{case.layout.replace(' ', '-')} {title}"
    return capitalised(title)


TOPIC = Topic(BeltCase, analyse, solve, slips=usual_slips)
