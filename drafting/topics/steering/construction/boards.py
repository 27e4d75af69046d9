"""Which boards the data calls for, and in what order."""

from drafting.topics.steering.construction.drawn import DrawnSteering
from drafting.topics.steering.construction.gear import draw_layout, gear_from_angle, gear_from_rod
from drafting.topics.steering.construction.turn import draw_turn
from drafting.topics.steering.model import SteeringCase


def construct(case: SteeringCase) -> DrawnSteering:
    drawn = DrawnSteering()
    if case.pivots:
        drawn.pivots = case.pivots
    if case.wheelbase:
        drawn.wheelbase = case.wheelbase
    if case.arm_angle:
        drawn.arm_angle = case.arm_angle
    if case.track_rod:
        gear_from_rod(drawn, case, case.track_rod)
    lacks_size = case.type == "davis" and not (case.pivots and case.wheelbase)
    if case.is_arm_angle_open or lacks_size:
        draw_layout(drawn, case)
    if case.has_gear and not case.track_rod:
        gear_from_angle(drawn, case)
    draw_turn(drawn, case)
    return drawn
