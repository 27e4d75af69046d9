"""The space diagram with its angle of friction, and a triangle of forces for each way in which the body may move.

The plane rises to the right. In each triangle ab is the weight, bc the effort and ca the reaction.
"""

import math
from itertools import pairwise

from drafting.board import pens
from drafting.board.geometry import Line, NoMeeting, cross, meeting, polar
from drafting.board.noise import Magnitude
from drafting.board.roots import root
from drafting.case.display import figure as in_figures
from drafting.topics.common.construction.friction import (
    ANY_SIZE,
    LINE_OF_ACTION,
    FrictionFigure,
    set_off_angle,
    set_off_friction,
)
from drafting.topics.common.model.friction import MOST_FRICTION
from drafting.topics.elements.incline.model import InclineCase, Trial, unfixed

_UNITY, _ANGLES = Magnitude(1), Magnitude(90)
_TRIALS = 1000  # angles of friction that are tried, to find the first that suits two efforts
_BY_TRIAL = 1e-7  # the share by which two weights may differ, where rounding is magnified by a thin triangle
_CAPTIONS = {"up": "Moving up", "hold": "Held from sliding", "down": "Pushed down"}


def construct(case: InclineCase) -> list[FrictionFigure]:
    """In the order in which they are drawn."""
    if case.slope is None or not (case.has_friction or case.trials):
        return [_space(case, case.friction_angle)]
    given, weight = case.trials, case.known_weight
    if case.has_friction:
        space = _space(case, case.friction_angle)
        friction = space.readings["friction_angle"].value
        figures = [space, *(_from_effort(case, trial, friction) for trial in given)]
    else:
        figures = _finding_friction(case, given)
        friction = figures[0].readings["friction_angle"].value
        figures.append(_space(case, friction))
        figures[-1].readings.clear()
    for each in figures:
        each.is_basic = True
        if "weight" in each.readings:
            weight = each.readings["weight"].value
    angle = case.effort_angle.to_slope(case.slope)
    up = Trial("up", case.slope, angle)
    down = Trial("hold" if _ANGLES.exceeds(case.slope, friction) else "down", case.slope, angle)
    drawn = {trial.sense for trial in given if not trial.is_second}
    for trial in (up, down) if case.slope else (up,):
        if trial.sense not in drawn and not _jams(trial, friction):
            figures.append(_from_weight(case, trial, friction, weight))
    if weight and not _ANGLES.exceeds(case.slope + friction, 90):
        figures.append(_least(case, up, friction, weight))
    return figures


def _normal(trial: Trial) -> complex:
    return polar(1, 90 + trial.slope)


def _effort_line(trial: Trial) -> complex:
    return polar(1, trial.slope + trial.angle)


def _reaction_line(trial: Trial, friction: float) -> complex:
    """It leans against the motion."""
    return _normal(trial) * polar(1, trial.sense * friction)


def _jams(trial: Trial, friction: float) -> bool:
    return not _UNITY.exceeds(cross(_effort_line(trial), _reaction_line(trial, friction)), 0)


def _space(case: InclineCase, friction_angle: float | None) -> FrictionFigure:
    """The body is at the origin. With no slope given, the plane is drawn level."""
    space = FrictionFigure("space", "Space diagram", "mm", to_scale=False)
    space.is_basic, board = True, space.board
    plane = f"the plane at α = {case.show(case.slope, 'deg')}" if case.slope else "the plane"
    board.step(f"Draw {plane}, the body at O, and the normal ON, of any length.")
    board.mark("O", 0, -1)
    normal = polar(1, 90 if case.slope is None else 90 + case.slope)
    foot = board.lay_off("N", 0, ANY_SIZE, along=normal, pen=pens.CENTRE)
    if case.friction is not None:
        board.step(f"Square to it, lay off NA and NB = μ·ON = {in_figures(case.friction)} ON. The angle NOA is φ.")
        ends = [set_off_friction(board, name, 0, foot, case.friction, way) for name, way in (("A", 1), ("B", -1))]
    elif friction_angle is not None:
        board.step(f"Set off OA and OB at φ = {case.show(friction_angle, 'deg')} to it.")
        ends = [set_off_angle(board, name, 0, foot, way * friction_angle) for name, way in (("A", 1), ("B", -1))]
    else:
        return space
    ways = "along OA moving up, and OB moving down" if case.slope else "along OA moving to the right"
    board.steps[-1].sentence += f" The reaction leans against the motion: {ways}."
    for end in ends:
        board.join(0, end, LINE_OF_ACTION)
        space.mark_angle(0, foot, end, "φ", 0.75)
    space.readings["friction_angle"] = space.readings["repose_angle"] = board.measure_angle(0, foot, ends[0])
    return space


def _triangle(trial: Trial, to_scale: bool = True) -> FrictionFigure:
    if trial.is_second:
        return FrictionFigure(f"second-{trial.motion}", "Second trial")
    return FrictionFigure(
        trial.motion, _CAPTIONS[trial.motion] if trial.slope else "On the point of moving", to_scale=to_scale
    )


def _reaction_in_words(case: InclineCase, trial: Trial) -> str:
    if trial.is_second or (trial.effort and not case.has_friction):
        slope = case.show(trial.slope, "deg")
        return f"at φ to the normal of the {slope} slope" if trial.slope else "at φ to the vertical"
    return "∥ to OA" if trial.sense > 0 else "∥ to OB"


def _from_weight(case: InclineCase, trial: Trial, friction: float, weight: float | None) -> FrictionFigure:
    triangle = _triangle(trial, to_scale=bool(weight))
    board = triangle.board
    board.step(
        f"{triangle.caption}: lay off ab = {triangle.sized('W', weight or ANY_SIZE, case.show)}. Draw bc ∥ to the "
        f"effort, and ac {_reaction_in_words(case, trial)}. Then bc is {trial.symbol}, and ca the reaction."
    )
    board.mark("a", 0, 1j)
    b = triangle.lay_off("W", -1j * (weight or ANY_SIZE), "b").end
    effort, _ = triangle.close_along((trial.symbol, _effort_line(trial)), ("R", _reaction_line(trial, friction)), "c")
    _measure(triangle, trial, b, effort.end)
    return triangle


def _from_effort(case: InclineCase, trial: Trial, friction: float, opening: str = "") -> FrictionFigure:
    """The weight is what closes it."""
    triangle = _triangle(trial)
    board, effort = triangle.board, trial.effort_sign * trial.effort * _effort_line(trial)
    board.step(
        f"{opening}{triangle.caption}: lay off bc = {triangle.sized(trial.symbol, trial.effort, case.show)}. Draw ca "
        f"{_reaction_in_words(case, trial)}, to cut the vertical through b in a. Then ab is the weight."
    )
    board.mark("b", 0, -1j)
    c = triangle.lay_off(trial.symbol, effort, "c").end
    reaction, weight = triangle.close_along(("R", _reaction_line(trial, friction)), ("W", 1j), "a")
    _measure(triangle, trial, 0, c, reaction.end)
    triangle.readings["weight"] = weight.measured()
    return triangle


def _finding_friction(case: InclineCase, given: list[Trial]) -> list[FrictionFigure]:
    first = given[0]
    if case.known_weight:
        triangle = _triangle(first)
        triangle.board.step(
            f"{triangle.caption}: lay off ab = {triangle.sized('W', case.known_weight, case.show)}, and bc = "
            f"{triangle.sized(first.symbol, first.effort, case.show)}. Then ca is the reaction, at φ to the normal."
        )
        triangle.board.mark("a", 0, 1j)
        b = triangle.lay_off("W", -1j * case.known_weight, "b").end
        c = triangle.lay_off(first.symbol, first.effort_sign * first.effort * _effort_line(first), "c").end
        triangle.close("R")
        _measure(triangle, first, b, c)
        figures = [triangle]
    else:
        friction = _friction_by_trial(given)
        opening = f"Try angles of friction until both triangles give one weight: φ = {case.show(friction, 'deg')}. "
        figures = [_from_effort(case, first, friction, opening), _from_effort(case, given[1], friction)]
        del figures[1].readings["weight"]
    return figures


def _weight_to_close(trial: Trial, friction: float) -> float:
    """Off a rough triangle. Below zero if the weight would have to act upwards."""
    c = trial.effort_sign * trial.effort * _effort_line(trial)
    try:
        return meeting(Line(0, 1j), Line(c, _reaction_line(trial, friction))).imag
    except NoMeeting:
        return math.inf


def _friction_by_trial(given: list[Trial]) -> float:
    """The least angle at which both triangles close on one weight."""

    def gap(friction: float) -> float:
        # As angles, so that it runs smoothly through a weight of zero or infinity.
        first, second = (math.atan(_weight_to_close(trial, friction) / given[0].effort) for trial in given)
        return math.sin(2 * (first - second))

    most = math.degrees(math.atan(MOST_FRICTION))
    tried = [most * at / _TRIALS for at in range(-1, _TRIALS + 2)]
    for (low, low_gap), (high, high_gap) in pairwise((angle, gap(angle)) for angle in tried):
        if low_gap * high_gap > 0:
            continue
        friction = _ANGLES.clean(root(gap, low, high))
        first, second = (_weight_to_close(trial, friction) for trial in given)
        is_a_weight = first > 0 and not Magnitude(given[0].effort).is_infinite(first)
        is_free = friction >= 0 and not any(_jams(trial, friction) for trial in given)
        if is_a_weight and is_free and Magnitude(first, _BY_TRIAL).equal(first, second):
            return friction
    raise unfixed(given)


def _measure(triangle: FrictionFigure, trial: Trial, b: complex, c: complex, a: complex = 0) -> None:
    board, normal = triangle.board, _normal(trial)
    step, readings = board.steps[-1], triangle.readings
    normal_line = board.parallel_to(normal, a, pens.CENTRE)
    foot = d = b
    if trial.slope:
        foot = d = board.meet("d", normal_line, board.parallel_to(_effort_line(trial), b))
        step.sentence += " The normal through a cuts the effort's line in d: bd is the effort with no friction."
    if trial.angle:
        step.sentence += " Drop a ⊥ from c to e on the normal: ae is the normal force."
        foot = board.foot("e", c, normal_line)
    elif trial.slope:
        step.sentence += " The normal force is ad."
    triangle.mark_angle(a, b, d, "α", 0.4)
    triangle.mark_angle(a, foot, c, "φ", 0.65)
    pressing, rubbing = board.measure(a, foot), board.measure(foot, c)
    if trial.effort:
        readings["friction"] = rubbing / pressing
        readings["friction_angle"] = readings["repose_angle"] = abs(board.measure_angle(a, foot, c))
    if trial.is_second:
        return
    effort, ideal = board.measure(b, c), board.measure(b, d)
    if trial.sense > 0:
        readings |= {"effort_up": effort, "effort_ideal": ideal, "normal_up": pressing, "friction_force_up": rubbing}
        readings["reaction_up"] = board.measure(c, a)
        if effort.value:
            readings |= {"efficiency": ideal / effort, "mechanical_advantage": board.measure(a, b) / effort}
    else:
        readings |= {"effort_down": effort, "normal_down": pressing}
        if trial.motion == "hold":
            readings |= {"effort_hold": effort, "efficiency_down": effort / ideal}


def _least(case: InclineCase, up: Trial, friction: float, weight: float) -> FrictionFigure:
    triangle = FrictionFigure("least", "Least effort")
    board = triangle.board
    board.step(
        f"Least effort: lay off ab = {triangle.sized('W', weight, case.show)}, and draw ac ∥ to OA. The shortest line "
        "that closes the triangle is bc, ⊥ to ac. Measure its angle to bd, which is ∥ to the plane."
    )
    board.mark("a", 0, 1j)
    b = triangle.lay_off("W", -1j * weight, "b").end
    reaction = _reaction_line(up, friction)
    effort, _ = triangle.close_along(("P_{min}", -1j * reaction), ("R", reaction), "c")
    d = board.lay_off("d", b, max(abs(effort.vector), weight / 4), along=polar(1, up.slope), pen=pens.THIN)
    triangle.mark_angle(0, b, effort.end, "α + φ", 0.4)
    triangle.readings["effort_least"] = effort.measured()
    if effort.measured().value:
        triangle.mark_angle(b, d, effort.end, "β_{min}", 0.7)
        triangle.readings["effort_least_angle"] = board.measure_angle(b, d, effort.end)
    return triangle
