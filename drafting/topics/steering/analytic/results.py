"""All that the data gives, and what more would need."""

from drafting.results.worksheet import Worksheet
from drafting.topics.common.analytic.working import bare_lengths, let_known
from drafting.topics.steering.analytic.gear import work_ackermann_limits, work_proportions
from drafting.topics.steering.analytic.turn import work_greatest_error, work_position, work_radii
from drafting.topics.steering.model import SteeringCase, check


def analyse(case: SteeringCase) -> Worksheet:
    check(case)
    s = Worksheet(show=case.show, with_units=True)
    s.judge_by("deg", 90)
    s.judge_by("mm", *filter(None, (case.pivots, case.wheelbase)))
    let_known(
        s, ("c", case.pivots, "mm"), ("b", case.wheelbase, "mm"), ("a", case.track, "mm"), ("r", case.arm, "mm"),
        ("l", case.track_rod, "mm"), ("h", case.rod_distance, "mm"), ("α", case.arm_angle, "deg"),
        ("R", case.turning_radius, "mm"), ("θ_{0}", case.correct_at, "deg"),
    )  # fmt: skip
    with bare_lengths(s):
        work_proportions(s, case)
        if case.arm:
            work_ackermann_limits(s, case)
        if work_position(s, case) and case.has_wheelbase:
            work_radii(s, case)
    if case.lock and case.has_gear and case.has_wheelbase:
        work_greatest_error(s, case, case.lock)
    _note_lacks(s, case)
    return s


def _note_lacks(s: Worksheet, case: SteeringCase) -> None:
    if "inner_angle" not in s.results:
        s.lack("a turn", "inner_angle outer_angle* steering_error *radius*", "inner_angle = 30")
    if not case.has_wheelbase:
        patterns = "outer_angle_correct steering_error error_* correct_angle *radius* pivot_ratio"
        s.lack("the error and the turning radii", patterns, "wheelbase = 2700")
    if case.type is None:
        s.lack("a gear", "arm_angle track_rod steering_error error_*", 'type = "davis"')
    elif not case.has_gear:
        s.lack("the gear's error", "steering_error error_* correct_angle lock_limit track_rod", "arm = 150")
    if case.type and case.lock is None:
        s.lack("the greatest error", "error_*", "lock = 40")
    if case.type == "davis" and case.rod_distance is None:
        s.lack("the length of the cross link", "track_rod", "rod_distance = 200")
