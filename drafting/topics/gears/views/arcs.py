"""The dimension of a length along a circle."""

import math

from drafting.board import pens
from drafting.board.geometry import bearing, polar, turn, unit
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL, width_of
from drafting.sheet.primitives import upright


def arc_dimension(
    canvas: Canvas,
    centre: complex,
    start: complex,
    end: complex,
    radius: float,
    text: str,
    lean: float = 0,
    is_fenced: bool = False,
) -> None:
    """Drawn on a concentric arc of `radius`, and lettered on its side away from the arc measured.

    A figure too long for its arc stands to the right if `lean` is positive, and to the left if it is negative.
    If it `is_fenced` by another dimension's extension line, it stands wholly beyond that.
    """
    first, sweep = bearing(start - centre), turn(start - centre, end - centre)
    if abs(sweep) < 0.01:
        return
    away = 1 if radius > abs(start - centre) else -1
    canvas.circle(centre, radius, pens.DIMENSION, first, sweep)
    for point, sense in ((start, -1), (end, 1)):
        way = unit(point - centre)
        canvas.line(
            point + away * way * 1.2 * canvas.mm, centre + way * (radius + away * 1.5 * canvas.mm), pens.DIMENSION
        )
        canvas.head(centre + way * radius, 1j * way * sense * sweep, pens.DIMENSION, 2.5)
    middle = polar(1, first + sweep / 2)
    spare = radius * math.radians(abs(sweep)) / canvas.mm - width_of(text) - 3
    if not is_fenced:
        aside = math.copysign(min(spare, 0) / 2, lean) * canvas.mm if lean else 0
        canvas.label(centre + radius * middle + aside, text, away * middle, SMALL, clear=0.3)
    elif spare > -1:
        canvas.text(centre + (radius + away * 2.6 * canvas.mm) * middle, text, angle=upright(bearing(1j * middle)))
    else:
        corner = max(start, end, key=lambda point: lean * point.real)
        canvas.label(centre + radius * unit(corner - centre), text, lean, SMALL, clear=1.2)
