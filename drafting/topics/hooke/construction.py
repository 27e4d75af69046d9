"""The projection of the cross, and the polar diagram of the driven shaft's speed.

Seen along the driving shaft, with the plane of the shafts level, the driven arm always looks square to the driving
arm. But it moves in a tilted plane, so its widths are foreshortened and its heights are true. Two concentric circles
undo that, for the arm's direction and for its velocity alike.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.board import Board, on_paper
from drafting.board.geometry import Circle, Points, polar, unit
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.board.roots import root
from drafting.case.display import Display
from drafting.case.units import RPM
from drafting.topics.hooke.model import HookesJoint

ARM = 70.0  # mm: the size of the cross has no effect on the motion
_CURVE = np.arange(0, 90.1, 1.5)  # degrees
_STATIONS = 15  # degrees between the radii that are drawn
_CLEAR_CROSSING = Magnitude(1, 1e-6)  # a curve nearer than this to the circle crosses it nowhere that can be read


@dataclass
class DrawnJoint:
    diagram: Board
    shaft_angle: float = 0
    curve: Points = field(default_factory=lambda: np.zeros(0, complex))  # of the driven shaft's speed
    intermediate: dict[str, complex] = field(default_factory=dict)  # its speeds on the axes, by name
    projection: Board | None = None
    shown_at: float = 0  # the driver's angle in the projection
    second_radius: float = ARM
    readings: dict[str, Reading] = field(default_factory=dict)


class _Projected(NamedTuple):
    lead: Reading
    ratio: Reading
    slope: Reading  # the acceleration over the square of the driver's speed


def construct(joint: HookesJoint, show: Display) -> DrawnJoint:
    speed = joint.rpm if joint.rpm else 1.0
    board = Board("rpm" if joint.rpm else "", speed)
    size = show(speed, "rpm", 6) if joint.rpm else "a speed of 1"
    board.step(f"About O draw the driver's circle, of radius {on_paper(speed)} for {size}. OX is θ = 0 and OY is 90°.")
    board.mark("O", 0, -1 + 0.4j)
    board.circle(0, speed, pens.MEDIUM)
    drawn = DrawnJoint(board)
    if joint.first is not None:
        drawn.shaft_angle = joint.first
    elif joint.fluctuation:
        drawn.shaft_angle = _angle_allowed(drawn, speed, joint.fluctuation)
    factor = _extremes(drawn, joint, speed)
    crossing = _curves(drawn, joint, speed, factor)
    at = crossing if joint.angle is None else joint.angle
    if at is not None:
        _projection(drawn, joint, at, show)
    return drawn


def _angle_allowed(drawn: DrawnJoint, speed: float, fluctuation: float) -> float:
    """The extremes differ by the range, and the mean is their mean proportional: a tangent and a secant."""
    board, half = drawn.diagram, speed * fluctuation / 2
    board.step(
        f"On the tangent at D mark C, {on_paper(half)} from D, for half the range of speed. Produce OC by as much "
        "again, and swing that length about O to cut the tangent at G. DOG is the shaft angle."
    )
    d = board.mark("D", -speed, 1 + 1j)
    tangent = board.square_to(1, through=d)
    c = board.lay_off("C", d, half, along=-1j)
    far = board.lay_off("", c, half, along=c)
    board.line(0, far)
    arc = board.swing(0, abs(far))
    board.extend(arc, far)
    g = board.meet("G", tangent, arc, side=-1)
    board.join(0, g, pens.THIN)
    drawn.readings["shaft_angle"] = board.measure_angle(0, d, g)
    return drawn.readings["shaft_angle"].value


def _foreshortened(board: Board, start: complex, angle: float) -> complex:
    """Swing a point of an axis on to a line at `angle`, and drop it square on to the axis again."""
    arc = board.swing(0, abs(start))
    board.extend(arc, start)
    tilted = board.meet("", board.parallel_to(start * polar(1, angle), through=0), arc)
    return board.foot("", tilted, board.parallel_to(start, through=0))


def _restored(board: Board, start: complex, angle: float) -> complex:
    """Carry a point of an axis square on to a line at `angle`, and swing it back to the axis."""
    tilted = board.meet("", board.square_to(start, through=start), board.parallel_to(start * polar(1, angle), 0))
    arc = board.swing(0, abs(tilted))
    board.extend(arc, tilted)
    return board.meet("", board.parallel_to(start, through=0), arc)


def _extremes(drawn: DrawnJoint, joint: HookesJoint, speed: float) -> float:
    """The driven speeds on the two axes. Gives the second over the driver's."""
    board, first = drawn.diagram, drawn.shaft_angle
    shaft, names = ("intermediate", ("a_{i}", "b_{i}")) if joint.is_double else ("driven", ("a", "b"))
    board.step(
        f"Draw a line at the {'first ' if joint.is_double else ''}shaft angle to each axis. Carry the circle's point "
        f"on OX square on to its line, and swing it back to {names[0]}. Swing its point on OY on to the other line, "
        f"and drop it back to {names[1]}. These are the {shaft} shaft's speeds at 0° and 90°."
    )
    a, b = _restored(board, speed, -first), _foreshortened(board, 1j * speed, first)
    if joint.second is not None:
        drawn.intermediate = dict(zip(names, (a, b), strict=True))
        if joint.rpm:
            drawn.readings["speed_max_intermediate"] = board.measure(0, a)
            drawn.readings["speed_min_intermediate"] = board.measure(0, b)
        how = "Forks at right angles repeat the effect" if joint.is_crossed else "Forks in one plane reverse the effect"
        board.step(f"{how}: with the second angle, carry a_{{i}} and b_{{i}} to the driven speeds a and b.")
        level, upright = (_restored, _foreshortened) if joint.is_crossed else (_foreshortened, _restored)
        a, b = level(board, a, -joint.second), upright(board, b, joint.second)
    board.mark("a", a)
    board.mark("b", b)
    least, most = sorted((board.measure(0, a), board.measure(0, b)), key=lambda reading: reading.value)
    drawn.readings |= {
        "velocity_ratio_max": most / speed,
        "velocity_ratio_min": least / speed,
        "speed_fluctuation": (most - least) / speed,
    }
    if joint.rpm:
        drawn.readings |= {"speed_max": most, "speed_min": least, "speed_range": most - least}
    return abs(b) / speed


def _curves(drawn: DrawnJoint, joint: HookesJoint, speed: float, factor: float) -> float | None:
    """Gives the angle at which the driven shaft's curve cuts the circle, if it does."""
    board = drawn.diagram
    board.step(
        f"Every {_STATIONS}°, find the driven speed by projecting the cross, and set it off along that radius. Draw "
        "the curve through the points; the four quarters are alike."
    )
    if joint.is_double:
        own_factor = abs(_foreshortened(Board(), 1, drawn.shaft_angle))
        board.curve(_polar_curve(own_factor) * speed, pens.HIDDEN, closed=True)
    for station in range(180 + _STATIONS, 270, _STATIONS):  # the other quarters have constructions of their own
        board.join(0, polar(speed * _ratio(factor, station), station), pens.CONSTRUCTION)
    drawn.curve = _polar_curve(factor) * speed
    board.curve(drawn.curve, pens.RESULT, closed=True)
    if _CLEAR_CROSSING.equal(factor, 1):
        return None
    board.step(
        "The speeds are equal where the curve cuts the circle, at 1, 2, 3 and 4. Measure the angle from OX to O1."
    )
    angle = root(lambda angle: _ratio(factor, angle) - 1, 0, 90)
    first = polar(speed, angle)
    for count, point in enumerate((first, -first.conjugate(), -first, first.conjugate()), 1):
        board.join(0, point, pens.THIN)
        board.mark(str(count), point, point)
        key = "equal_speed_angle" if count == 1 else f"equal_speed_angle_{count}"
        drawn.readings[key] = board.measure_angle(0, speed, point, whole_turn=True)
    return angle


def _polar_curve(factor: float) -> Points:
    quarter = np.array([polar(_ratio(factor, angle), angle) for angle in _CURVE])
    half = np.concatenate([quarter[:-1], -quarter.conj()[:0:-1]])
    return np.concatenate([half, -half])


def _ratio(factor: float, angle: float) -> float:
    """From a projection on scrap paper."""
    return _project(Board(), Circle(0, factor * ARM), angle).ratio.value


def _projection(drawn: DrawnJoint, joint: HookesJoint, angle: float, show: Display) -> None:
    board = drawn.projection = Board(typical=ARM)
    swings = "at the shaft angle and dropping it back"
    if joint.is_double:
        swings = "at each shaft angle in turn, as Ob was found"
    board.step(
        f"Looking along the driving shaft, draw the path of its arm, of any radius ({on_paper(ARM)}). Find a second "
        f"radius by swinging the first on to a line {swings}, and draw that circle."
    )
    board.mark("O", 0, -1j)
    board.circle(0, ARM, pens.MEDIUM)
    end = _foreshortened(board, -1j * ARM, drawn.shaft_angle)
    if joint.second is not None:
        end = (_foreshortened if joint.is_crossed else _restored)(board, end, joint.second)
    drawn.shown_at, drawn.second_radius = angle, abs(end)
    found = _project(board, board.circle(0, abs(end), pens.THIN), angle, show(angle, "deg"))
    if joint.angle is None:
        drawn.readings["lead_max"] = abs(found.lead)
        return
    drawn.readings |= {"lead": found.lead, "driven_angle": found.lead + angle, "velocity_ratio": found.ratio}
    if joint.rpm:
        drawn.readings["speed_driven"] = found.ratio * joint.rpm
        drawn.readings["alpha_driven"] = found.slope * (joint.rpm * RPM) ** 2


def _project(board: Board, second: Circle, angle: float, words: str = "") -> _Projected:
    board.step(
        f"Draw the driving arm OA at {words} to the plane of the shafts. The driven arm is seen along OB, square to it."
    )
    a = board.lay_off("A", 0, ARM, along=polar(1, angle), pen=pens.OUTLINE)
    b = board.lay_off("B", 0, ARM, square_to=a, pen=pens.MEDIUM)
    board.step(
        "Draw an upright through B, and a level from where OB meets the second circle, to cross at P. OP is the true "
        "direction of the driven arm, and BOP is its lead."
    )
    p = _true_point(board, "P", b, second)
    board.join(0, p, pens.RESULT)
    board.step(
        "Find V from A likewise: VO is the velocity of P. Drop VF square to the line OP. The velocity ratio i is "
        "VF / OP, and the acceleration is 2 i ω² × OF / OP, gaining if F lies on P's side of O."
    )
    v = _true_point(board, "V", a, second)
    board.join(0, v, pens.THIN)
    f = board.foot("F", v, board.line(0, p))
    board.join(v, f, pens.RESULT)
    arm = board.measure(0, p)
    ratio = board.measure(v, f) / arm
    return _Projected(board.measure_angle(0, b, p), ratio, 2 * ratio * board.measure(0, f, along=p) / arm)


def _true_point(board: Board, name: str, seen: complex, second: Circle) -> complex:
    on_second = board.meet("", board.parallel_to(unit(seen), through=0), second)
    return board.meet(name, board.square_to(1, through=seen), board.parallel_to(1, through=on_second))
