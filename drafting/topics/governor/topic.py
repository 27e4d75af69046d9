"""The governor topic: virtual work and the drawing-board constructions brought side by side."""

from collections.abc import Iterable

from drafting.results.analysis import Analysis
from drafting.topics.governor.analytic import results
from drafting.topics.governor.analytic.force_line import work_out_line
from drafting.topics.governor.analytic.slips import line_slips, mechanism_slips
from drafting.topics.governor.construction.force_line import draw_force_line
from drafting.topics.governor.construction.measuring import construct
from drafting.topics.governor.model.force_line import line_governor
from drafting.topics.governor.model.keys import GovernorCase
from drafting.topics.governor.model.mechanism import governor_of
from drafting.topics.topic import Control, Slip, Solution, Topic

_FARTHEST = 70  # degrees to which the slider swings the arm


def analyse(case: GovernorCase) -> Analysis:
    return work_out_line(line_governor(case)) if case.is_line else results.work_out(governor_of(case))[1]


def solve(case: GovernorCase) -> Solution:
    return _solve_line(case) if case.is_line else _solve_mechanism(case)


def _solve_line(case: GovernorCase) -> Solution:
    from drafting.topics.governor.views.force_scales import diagram_scales

    governor = line_governor(case)
    analysis = work_out_line(governor)
    # A rough diagram on scrap paper shows how far the fair one must reach.
    scales = diagram_scales(case, draw_force_line(governor, 1))
    diagram = draw_force_line(governor, scales.radius / scales.force)
    analysis.compare(diagram.readings)

    def plates() -> list:
        from drafting.topics.governor.views.force_line import force_line_plate

        return [force_line_plate(governor, diagram, scales.force, analysis)]

    return Solution(case.name, analysis, plates)


def _solve_mechanism(case: GovernorCase) -> Solution:
    governor = governor_of(case)
    located, analysis = results.work_out(governor)
    drawn = construct(governor)
    analysis.compare(drawn.readings)

    def plates() -> list:
        from drafting.topics.governor.views.plates import governor_plates

        return governor_plates(located, drawn, analysis)

    return Solution(case.name, analysis, plates)


def control(case: GovernorCase) -> Control | None:
    """The highest position, where a radius or an angle gives it and the spring does not hang on it."""
    if case.is_line:
        return None
    governor = governor_of(case)
    located, station = results.work_out(governor)[0], governor.stations[-1]
    is_free_to_move = station.is_placed and not station.speed
    if len(governor.stations) == 1 or not is_free_to_move:
        return None
    low, high = located.poses
    poses = [high, *(pose for pose in located.reach()[:-1] if low.angle + 0.5 < pose.angle < _FARTHEST)]
    if station.angle is not None:
        return Control(station.key, min(poses).angle, max(poses).angle, station.angle, "deg", False)
    size = case.show.unit("mm")[1]
    return Control(
        station.key, min(poses).radius / size, max(poses).radius / size, high.radius / size, case.units, False
    )


def slips(case: GovernorCase) -> Iterable[Slip]:
    return line_slips(line_governor(case)) if case.is_line else mechanism_slips(case)


TOPIC = Topic(GovernorCase, analyse, solve, slips=slips, control=control)
