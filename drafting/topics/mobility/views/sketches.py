"""A sketch of each kind of pair, with an arrow for each freedom. Each is drawn in millimetres about its own centre."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import NORMAL, SMALL
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.mobility.chain import CountedChain
from drafting.topics.mobility.pairs import PairKind

_FREEDOM = pens.RESULT._replace(width=0.35)
_CELL = 34 + 42j
_WIDE_CELL = 48  # mm on the paper, which takes the larger lettering
_AWAY = polar(1, 40)  # into the paper, in an oblique view


def pairs_view(chain: CountedChain, kinds: Sequence[PairKind]) -> View:
    across = math.ceil(math.sqrt(len(kinds)))
    draw = partial(_draw, kinds, across)
    caption = "Pairs in space" if chain.in_space else "Pairs in a plane"
    least, remark = 30 * across, "An arrow for each freedom, f"
    return View("pairs", caption, over=draw, to_scale=False, least=least, most=60 * across, margin=3, remark=remark)


def _draw(kinds: Sequence[PairKind], across: int, canvas: Canvas) -> None:
    lettering = NORMAL if _CELL.real > _WIDE_CELL * canvas.mm else SMALL
    for index, kind in enumerate(kinds):
        row, column = divmod(index, across)
        at = complex(column * _CELL.real, -row * _CELL.imag)
        _SKETCHES[kind.name](canvas, at)
        canvas.text(at - 14j - 1j * lettering * canvas.mm, f"{kind.name}, f = {kind.freedoms}", lettering)


def _shape(canvas: Canvas, at: complex, corners: Sequence[complex], fill: str | None = pens.SHADE) -> None:
    canvas.polyline(at + np.array(corners), pens.OUTLINE, closed=True, fill=fill)


def _slide(canvas: Canvas, at: complex, along: complex = 1) -> None:
    for way in (along, -along):
        canvas.arrow(at, at + 6 * way, _FREEDOM)


def _turn(canvas: Canvas, at: complex, radius: float, middle: float = 90, sweep: float = 70) -> None:
    """About an axis square to the paper."""
    symbols.turning_arrow(canvas, at, -1, radius=radius / canvas.mm, middle=middle, sweep=sweep, pen=_FREEDOM)


def _spin(canvas: Canvas, at: complex, axis: complex = 1) -> None:
    """About an axis in the paper."""
    angles = np.radians(np.linspace(205, 495, 30))
    points = at + axis * (1.6 * np.cos(angles) + 4j * np.sin(angles))
    canvas.polyline(points[:-2], _FREEDOM)
    canvas.head(points[-1], points[-1] - points[-5], _FREEDOM, 2.4)


def _turning(canvas: Canvas, at: complex) -> None:
    canvas.polyline(at + np.array([-12 - 8j, -2 - 4j, 9 + 9j]))
    canvas.circle(at - 2 - 4j, 1.8, pens.OUTLINE, fill=pens.WHITE, on_top=True)
    _turn(canvas, at - 2 - 4j, 10, 10, 60)


def _sliding(canvas: Canvas, at: complex) -> None:
    symbols.ground(canvas, at - 13 - 7j, at + 13 - 7j)
    _shape(canvas, at, Box(-6, -7, 6, 0).corners.tolist())
    _slide(canvas, at + 4j)


def _rolling(canvas: Canvas, at: complex) -> None:
    symbols.ground(canvas, at - 13 - 7j, at + 13 - 7j)
    canvas.circle(at, 7, pens.OUTLINE, fill=pens.SHADE)
    _turn(canvas, at, 10)


def _higher(canvas: Canvas, at: complex) -> None:
    canvas.circle(at - 25j, 20, pens.OUTLINE, 55, 70)
    canvas.circle(at + 1j, 6, pens.OUTLINE, fill=pens.SHADE)
    _turn(canvas, at + 1j, 9)
    _slide(canvas, at - 9j)


def _sleeve(canvas: Canvas, at: complex) -> None:
    canvas.line(at - 14, at + 14)
    _shape(canvas, at, Box(-6, -3.5, 6, 3.5).corners.tolist())
    _spin(canvas, at + 10)


def _screw(canvas: Canvas, at: complex) -> None:
    _sleeve(canvas, at)
    canvas.polyline([at + x + 1.8j * (-1) ** x for x in range(-5, 6)], pens.MEDIUM)


def _cylindrical(canvas: Canvas, at: complex) -> None:
    _sleeve(canvas, at)
    canvas.line(at - 6, at + 6, pens.HIDDEN)
    _slide(canvas, at + 7j)


def _universal(canvas: Canvas, at: complex) -> None:
    for arm, side in ((5j, -1), (5 * _AWAY, 1)):
        canvas.polyline(at + np.array([arm, arm + 7 * side, 7 * side - arm, -arm]))
        canvas.line(at + 7 * side, at + 14 * side)
        canvas.line(at - 2.3 * arm, at + 2.3 * arm, pens.THIN)
    _spin(canvas, at + 9j, 1j)
    _spin(canvas, at - 11 * _AWAY, _AWAY)


def _three_turns(canvas: Canvas, at: complex) -> None:
    for axis in (1, 1j):
        canvas.line(at + 4 * axis, at + 13 * axis, pens.THIN)
        _spin(canvas, at + 10 * axis, axis)
    _turn(canvas, at, 8.5, 150, 50)


def _spherical(canvas: Canvas, at: complex) -> None:
    canvas.circle(at, 4, pens.OUTLINE, fill=pens.SHADE)
    canvas.circle(at, 5.2, pens.OUTLINE, 165, 180)
    canvas.line(at - 5.2j, at - 12j)
    canvas.line(at + polar(4, 45), at + polar(14, 45))
    _three_turns(canvas, at)


def _table(canvas: Canvas, at: complex) -> None:
    """A plane, and the two slides on it."""
    _shape(canvas, at, [-15 - 12j, 5 - 12j, 15 - 1j, -5 - 1j], fill=None)
    canvas.arrow(at - 9 - 10j, at + 2 - 10j, _FREEDOM)
    canvas.arrow(at - 9 - 10j, at - 9 - 10j + polar(7, 48), _FREEDOM)


def _planar(canvas: Canvas, at: complex) -> None:
    _table(canvas, at)
    _shape(canvas, at, [-3 - 7.5j, 4 - 7.5j, 8 - 3j, 1 - 3j])
    canvas.line(at + 2.5 - 5j, at + 2.5 + 9j, pens.THIN)
    _spin(canvas, at + 2.5 + 5j, 1j)


def _line(canvas: Canvas, at: complex) -> None:
    _table(canvas, at)
    _shape(canvas, at, Box(-2, -6, 8, 1).corners.tolist())
    canvas.line(at + 3 + 1j, at + 3 + 10j, pens.THIN)
    _spin(canvas, at + 3 + 6j, 1j)
    canvas.line(at + 8 - 2.5j, at + 16 - 2.5j, pens.THIN)
    _spin(canvas, at + 12 - 2.5j)


def _point(canvas: Canvas, at: complex) -> None:
    _table(canvas, at)
    canvas.circle(at + 2 - 1j, 4, pens.OUTLINE, fill=pens.SHADE)
    _three_turns(canvas, at + 2 - 1j)


_SKETCHES: dict[str, Callable[[Canvas, complex], None]] = {
    "Turning": _turning, "Sliding": _sliding, "Rolling": _rolling, "Higher": _higher, "Screw": _screw,
    "Cylindrical": _cylindrical, "Universal": _universal, "Spherical": _spherical, "Planar": _planar, "Line": _line,
    "Point": _point,
}  # fmt: skip
