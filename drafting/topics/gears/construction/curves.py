"""The curve of a tooth, drawn point by point: an involute by unwinding, and the cycloids by rolling."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Circle, Points, bearing, meeting, polar
from drafting.case.display import Display
from drafting.topics.gears.construction.layout import PITCH
from drafting.topics.gears.model.blank import Blank

STATIONS = 6
UNWOUND = 15  # degrees of the base circle to each station
_ROLLED = 25  # degrees of the generating circle to each station
_FINE = 10  # points of the faired curve from one station to the next


def unwind(base: float, show: Display, used: str = "up to the tip") -> Board:
    """The involute of a circle of radius `base` starts at A on the +x axis, and the cord is unwound anticlockwise."""
    board = Board()
    part = base * math.radians(UNWOUND)
    board.step(
        f"Draw the pinion's base circle, radius {show(base, 'mm')}. From A mark off arcs of {UNWOUND}°: 1, 2, 3, ..."
    )
    board.mark("O_{1}", 0, -1 - 1j)
    board.circle(0, base, pens.THIN, -12, STATIONS * UNWOUND + 20)
    board.join(0, base, pens.CONSTRUCTION)
    touches = [polar(base, UNWOUND * number) for number in range(1, STATIONS + 1)]
    for number, touch in enumerate(touches, 1):
        board.join(0, board.mark(str(number), touch, -touch), pens.CONSTRUCTION)
    board.step(
        f"Draw the tangent at each, and on it lay off the arc back to A: {show(part, 'mm')} at 1, twice that at 2, and "
        "so on. This gives 1′, 2′, 3′, ..."
    )
    for number, touch in enumerate(touches, 1):
        end = board.lay_off("", touch, -number * part, square_to=touch, pen=pens.THIN)
        board.mark(f"{number}′", end, end - touch)
    board.step(f"Draw the involute through A, 1′, 2′, 3′, ... Each tangent is its normal. A tooth uses it {used}.")
    rolls = np.linspace(0, math.radians(STATIONS * UNWOUND), STATIONS * _FINE + 1)
    board.curve(base * np.exp(1j * rolls) * (1 - 1j * rolls), pens.RESULT)
    return board


def roll(gear: Blank, show: Display) -> tuple[Board, list[Points]]:
    """The two curves start at A on the +y axis: the face rolls to the right, and the flank to the left."""
    assert gear.rolling
    board, start, curves = Board(), 1j * gear.radius, []
    board.step("Draw the pinion's pitch circle, and the generating circles touching it at A, outside and inside.")
    ends = [math.degrees(math.radians((STATIONS - 1) * _ROLLED) * circle / gear.radius) for circle in gear.rolling]
    board.circle(0, gear.radius, PITCH, 90 - ends[0] - 8, sum(ends) + 16)
    board.mark("A", start, -1 + 1j)
    for circle, side in zip(gear.rolling, (1, -1), strict=True):
        board.circle(start + 1j * side * circle, circle)
    for circle, end, side, name in zip(gear.rolling, ends, (1, -1), ("epicycloid", "hypocycloid"), strict=True):
        part = circle * math.radians(_ROLLED)
        board.step(
            f"Step arcs of {show(part, 'mm')}, which is {_ROLLED}° of the {'outer' if side > 0 else 'inner'} circle, "
            f"along the pitch circle to the {'right' if side > 0 else 'left'}. Draw the circle touching at each, and "
            f"from there cut it with the chord of the arc rolled. The {name} through these points is the tooth's "
            f"{'face' if side > 0 else 'flank'}."
        )
        points, numbered = [start], 0 if side > 0 else STATIONS - 1
        for fine in range(1, (STATIONS - 1) * _FINE + 1):
            number, turn = fine / _FINE, _ROLLED * fine / _FINE
            touch = start * polar(1, -side * math.degrees(number * part / gear.radius))
            centre = touch * (1 + side * circle / gear.radius)
            chord = abs(polar(circle, turn) - circle)
            points.append(meeting(Circle(centre, circle), Circle(touch, chord), -1))
            if fine % _FINE == 0:
                label = str(numbered + int(number))
                board.mark(label, touch, -side * touch)
                board.join(touch, centre, pens.CONSTRUCTION)
                board.join(centre, points[-1], pens.CONSTRUCTION)
                board.circle(centre, circle, pens.CONSTRUCTION, bearing(touch - centre), -turn - 3)
                board.mark(f"{label}′", points[-1], points[-1] - centre if side > 0 else 1 + 0.3j)
        board.circle(0, gear.radius + side * circle, pens.CONSTRUCTION, 90, -side * end)
        board.curve(points, pens.RESULT)
        curves.append(np.array(points))
    return board, curves
