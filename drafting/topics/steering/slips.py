"""The usual mistakes with steering."""

import math
from collections.abc import Iterator

from drafting.topics.common.slips import changed_results
from drafting.topics.steering.analytic.results import analyse
from drafting.topics.steering.model import SteeringCase
from drafting.topics.topic import Slip


def slips(case: SteeringCase) -> Iterator[Slip]:
    sheet = analyse(case)

    def with_keys(**keys: object) -> dict[str, float]:
        return changed_results(sheet, analyse(case.model_copy(update=keys)))

    if case.is_arm_angle_open:
        whole = math.degrees(math.atan(sheet["pivot_ratio"]))
        yield Slip("whole-width", "tan α is c / 2b: each arm takes half the width.", {"arm_angle": whole})
    if case.type:
        message = "This is the angle to the axle. α is measured from the length of the vehicle."
        yield Slip("angle-to-axle", message, {"arm_angle": 90 - sheet["arm_angle"]})
    if case.inner_angle and case.has_wheelbase:
        cotangent = 1 / math.tan(math.radians(case.inner_angle)) - sheet["pivot_ratio"]
        swapped = dict.fromkeys(("outer_angle", "outer_angle_correct"), math.degrees(math.atan2(1, cotangent)))
        yield Slip("wheels-swapped", "The outer wheel turns the less: cot φ = cot θ + c/b.", swapped)
    if case.track:
        message = "The wheels stand out from the pivots, by half of the track less the distance between the pivots."
        yield Slip("stub-left-out", message, with_keys(track=None))
        message = "The condition takes the distance between the pivots, and this is with the track."
        yield Slip("track-for-pivots", message, with_keys(pivots=case.track))
