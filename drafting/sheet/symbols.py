"""The conventional symbols, each of a fixed size on the paper."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.geometry import polar, unit
from drafting.board.pens import Pen
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.primitives import Box

BLOCK_LENGTH, BLOCK_WIDTH = 10.0, 5.6


def pin(canvas: Canvas, at: complex, pen: Pen = pens.MEDIUM) -> None:
    canvas.circle(at, 1.15 * canvas.mm, pen, fill=pens.WHITE, on_top=True)


def ground(canvas: Canvas, start: complex, end: complex) -> None:
    """A fixed surface, hatched on the right of the way from `start` to `end`."""
    canvas.line(start, end, pens.MEDIUM)
    stroke = unit(end - start) * (-1.5 - 1.7j) * canvas.mm
    count = 1 if canvas.rough else max(1, round(abs(end - start) / canvas.mm / 1.7))
    for index in range(count):
        foot = start + (end - start) * (index + 1) / count
        canvas.line(foot, foot + stroke, pens.HATCH)


def fixed_pivot(canvas: Canvas, at: complex, towards: complex = -1j) -> None:
    """A pin on a bracket, whose foot lies `towards` the ground."""
    down = unit(towards) * canvas.mm
    canvas.polyline(at + down * np.array([5 - 2.8j, 0, 5 + 2.8j]), pens.MEDIUM)
    ground(canvas, at + down * (5 - 4.8j), at + down * (5 + 4.8j))
    pin(canvas, at)
    canvas.bracket(at, 7.3 * unit(towards))


def block(canvas: Canvas, at: complex, along: complex, pen: Pen = pens.OUTLINE, fill: str | None = pens.SHADE) -> None:
    corners = Box.about(0, BLOCK_LENGTH, BLOCK_WIDTH).corners
    canvas.polyline(at + corners * unit(along) * canvas.mm, pen, closed=True, fill=fill)


def turning_arrow(
    canvas: Canvas,
    centre: complex,
    sense: float,
    *,
    radius: float = 9,
    middle: float = 90,
    sweep: float = 80,
    text: str = "",
    pen: Pen = pens.MEDIUM,
) -> None:
    """A curved arrow about `centre`, anticlockwise if `sense` is positive. `radius` is in paper millimetres."""
    way, size = math.copysign(1, sense), radius * canvas.mm
    head = min(math.degrees(2.8 / radius), sweep / 2)
    start, end = middle - way * sweep / 2, middle + way * sweep / 2
    canvas.circle(centre, size, pen, start, way * (sweep - head / 2))
    canvas.head(centre + polar(size, end), polar(1, end) - polar(1, end - way * head), pen, 2.8)
    if text:
        canvas.label(centre + polar(size, middle), text, polar(1, middle), SMALL, pen.colour)


def centre_lines(canvas: Canvas, centre: complex, radius: float = 0) -> None:
    """A cross of chain lines, running a little past a circle of true `radius`."""
    reach = radius + 3 * canvas.mm
    for way in (1, 1j):
        canvas.line(centre - reach * way, centre + reach * way, pens.CENTRE)


def right_angle(canvas: Canvas, corner: complex, first: complex, second: complex) -> None:
    """The small square between two directions."""
    a, b = 2 * canvas.mm * unit(first), 2 * canvas.mm * unit(second)
    canvas.polyline([corner + a, corner + a + b, corner + b], pens.DIMENSION)


def break_mark(canvas: Canvas, at: complex, along: complex, pen: Pen = pens.THIN) -> None:
    """The zigzag that says a line is drawn shortened."""
    canvas.polyline(at + unit(along) * canvas.mm * np.array([-1.2, -0.5 + 1.6j, 0.5 - 1.6j, 1.2]), pen)
