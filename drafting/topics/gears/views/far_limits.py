"""Interference points that lie outside the detail of the contact, shown on a broken line of action."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.geometry import unit
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.clipping import runs_inside
from drafting.sheet.lettering import SMALL
from drafting.sheet.primitives import Box
from drafting.topics.gears.construction.layout import MeshBoard

_BREAK, _POINT, _PAST = 3.5, 11.0, 3.0  # mm along the line: from the edge to the break and to the point, and then on
REACH = _POINT + _PAST + 3  # mm of paper that each takes beside the window
_RADIUS = 13.0  # mm drawn of the perpendicular from the gear's centre


def outside(mesh: MeshBoard, window: Box) -> list[str]:
    return [name for name in "MN" if name in mesh.points and not window.holds(mesh.points[name])]


def draw(canvas: Canvas, mesh: MeshBoard, window: Box) -> None:
    """Whichever of M and N the window does not hold. In a ring both lie to one side, and N then follows M."""
    pitch_point, mm = mesh.points["P"], canvas.mm
    drawn_to: dict[bool, complex] = {}
    for name in outside(mesh, window):
        point, number = mesh.points[name], "MN".index(name) + 1
        way, side = unit(point - pitch_point), point.real > 0
        is_first = side not in drawn_to
        start = runs_inside(np.array([pitch_point, point]), window)[0][-1] if is_first else drawn_to[side]
        is_broken = not is_first or abs(point - start) > _POINT * mm
        at = start + _POINT * mm * way if is_broken else point
        drawn_to[side] = at + _PAST * mm * way
        inward = unit(mesh.centre(mesh.pair.gears[number - 1]) - point)
        with canvas.unclipped(), canvas.during(mesh.step_of(name)):
            if is_broken:
                _broken_line(canvas, start, drawn_to[side])
                # In two lines, to keep within the strip beside the window.
                middle = at - 2 * mm * way.real - 1j * math.copysign(12 * mm, inward.imag)
                canvas.text(middle + 2j * mm, f"P{name} =")
                canvas.text(middle - 2j * mm, canvas.show.number(abs(point - pitch_point), "mm"))
            else:
                canvas.line(start, drawn_to[side], pens.THIN)
            canvas.dot(at)
            canvas.label(at, name, -inward)
            _towards_centre(canvas, at, inward, -way, f"To O_{{{number}}}")


def _broken_line(canvas: Canvas, start: complex, end: complex) -> None:
    along = unit(end - start) * canvas.mm
    canvas.line(start, start + (_BREAK - 1.2) * along, pens.THIN)
    symbols.break_mark(canvas, start + _BREAK * along, along)
    canvas.line(start + (_BREAK + 1.2) * along, end, pens.THIN)


def _towards_centre(canvas: Canvas, foot: complex, inward: complex, back: complex, words: str) -> None:
    end = foot + _RADIUS * canvas.mm * inward
    canvas.arrow(foot, end, pens.DIMENSION)
    symbols.right_angle(canvas, foot, inward, back)
    canvas.label(end, words, inward, SMALL)
