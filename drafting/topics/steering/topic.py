"""The steering topic: equations and constructions side by side."""

import numpy as np

from drafting.topics.steering.analytic.results import analyse
from drafting.topics.steering.construction.boards import construct
from drafting.topics.steering.model import SteeringCase
from drafting.topics.steering.motion import shown_lock, through_lock
from drafting.topics.steering.slips import slips
from drafting.topics.topic import Control, Solution, Sweep, Topic

_GENTLEST = 10  # degrees: at less, the centre of the turn is so far off that the vehicle is a speck


def solve(case: SteeringCase) -> Solution:
    sheet, drawn = analyse(case), construct(case)
    sheet.compare(drawn.readings)

    def plates() -> list:
        from drafting.topics.steering.views import plates

        return plates(case, drawn, sheet)

    return Solution(f"{case.type.capitalize()} steering gear" if case.type else "Correct steering", sheet, plates)


def sweep(case: SteeringCase, steps: int) -> Sweep:
    sheet = analyse(case)
    return Sweep(through_lock(case, sheet, np.linspace(0, shown_lock(case, sheet), steps)), sheet.warnings)


def control(case: SteeringCase) -> Control | None:
    if case.turning_radius:
        return None
    sheet = analyse(case)
    key = "outer_angle" if case.outer_angle else "inner_angle"
    most = float(through_lock(case, sheet, np.array([shown_lock(case, sheet)]))[key][0])
    value = sheet[key] if key in sheet.results else most / 2
    if case.arm and not case.lock:
        most = max(value, most - 0.5)  # short of where the arm and the rod may fall in line
    return Control(key, min(_GENTLEST, value), most, value, "deg", wraps=False)


TOPIC = Topic(SteeringCase, analyse, solve, sweep, slips, control)
