"""Graphs: one or more lanes over a shared x axis, each axis at a round scale."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.marks import Step
from drafting.board.pens import Pen
from drafting.case.display import Display, figure
from drafting.sheet import scales
from drafting.sheet.canvas import Canvas
from drafting.sheet.captions import Caption
from drafting.sheet.lettering import width_of
from drafting.sheet.primitives import Box, Primitive
from drafting.sheet.views import Fitting

_ABOVE = 11.0  # mm over each lane, for its heading
_BELOW = 12.0
_RIGHT = 7.0
_DEGREES = (1, 1.5, 2, 2.5, 3, 4, 5)  # round scales for an angle along the foot
_DEGREES_TO_INCH = (*_DEGREES, 6, 7.5)  # a turn is too long for A4 at 50°, and short at 100°
_BY_THE_AXIS = 5.0  # mm: a mark so near is lettered away from the figures of the axis


class Axis(NamedTuple):
    """`least` and `most` are in `unit`, an inside unit; the ticks are lettered in the case's own."""

    label: str
    unit: str
    least: float
    most: float
    tick: float = 0  # chosen if 0


class Plot(NamedTuple):
    """One lane being drawn. `canvas` works in paper millimetres, and `at` takes values to it."""

    canvas: Canvas
    origin: complex
    x_scale: float
    y_scale: float
    lane: Box  # as it is ruled, on the paper

    @property
    def low(self) -> float:
        """The value at the foot of the lane."""
        return (self.lane.bottom - self.origin.imag) / self.y_scale

    @property
    def high(self) -> float:
        return (self.lane.top - self.origin.imag) / self.y_scale

    def at(self, x: Any, y: Any) -> Any:
        return self.origin + self.x_scale * x + 1j * self.y_scale * y

    def curve(self, x: Any, y: Any, pen: Pen = pens.RESULT) -> None:
        """A curve, broken wherever a value is not finite."""
        x, y = np.asarray(x, float), np.asarray(y, float)
        kept = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
        for run in np.split(kept, np.flatnonzero(np.diff(kept) > 1) + 1):
            self.canvas.polyline(self.at(x[run], y[run]), pen)

    def mark(self, x: float, y: float, text: str, towards: complex = 1j) -> None:
        at = self.at(x, y)
        if at.real < self.lane.left + _BY_THE_AXIS:
            towards = complex(1, towards.imag)
        self.canvas.dot(at)
        self.canvas.label(at, text, towards, height=2.5)


class ChartLane(NamedTuple):
    y: Axis
    draw: Callable[[Plot], None]


@dataclass(eq=False)
class Chart:
    """`aspect` is a lane's greatest height over its width, and `least` the width below which it is hard to read."""

    name: str
    caption: str
    x: Axis
    lanes: Sequence[ChartLane]
    aspect: float = 0.7
    least: float = 80
    most: float = 260
    weight: float = 1

    def fitting(self, show: Display, paper: float, asked: str | None) -> Fitting:
        if asked:
            raise ValueError("a graph chooses the scales of its own axes. Leave this one out.")
        return _SizedChart(self, show, paper)


class _Ruled:
    """An axis at the largest round scale that keeps it within a length."""

    def __init__(self, axis: Axis, length: float, show: Display, upright: bool) -> None:
        name, self.size = show.unit(axis.unit)
        least, most = axis.least, axis.most
        if most - least <= 1e-9 * max(abs(least), abs(most), 1e-3):
            least, most = least - self.size, most + self.size
        span = (most - least) / self.size
        step = scales.paper_step(show)
        steps: tuple[float, ...] = scales.ROUND
        if name == "°" and not upright:
            steps = _DEGREES_TO_INCH if show.units == "in" else _DEGREES
        per_step = scales.round_numbers(span * step / length, 3 * span * step / length, steps)[0]
        self.scale, sign = step / (per_step * self.size), "°" if name == "°" else ""
        longest = max(width_of(figure(end / self.size, 3)) for end in (least, most))
        gap = (7 if upright else max(12, longest + 6)) / self.scale
        tick = scales.round_numbers(gap / self.size, 3 * gap / self.size, (1, 2, 5))[0] * self.size
        tick = axis.tick * math.ceil(0.7 * gap / axis.tick) if axis.tick else tick
        first, last = least / tick, most / tick
        if upright:
            first, last = math.floor(first + 1e-6), math.ceil(last - 1e-6)
        self.least, self.length = first * tick, (last - first) * tick * self.scale
        self.ticks = [
            ((index * tick - self.least) * self.scale, figure(index * tick / self.size, 6) + sign)
            for index in range(math.ceil(first - 1e-6), math.floor(last + 1e-6) + 1)
        ]
        self.zero = -self.least * self.scale
        label = axis.label if name in ("", "°") else f"{axis.label}, {name}"
        self.heading = f"{label}  ({scales.per_step(self.scale, axis.unit, show)})"


class _SizedChart:
    def __init__(self, chart: Chart, show: Display, paper: float) -> None:
        self._chart, self._show, self._caption = chart, show, Caption(chart.caption)
        self._options: list[tuple[_Ruled, list[_Ruled]]] = []
        self._spans: list[float] = []  # for each, the width of a graph as large whose shape is the proper one
        for width in np.geomspace(50, max(60, min(chart.most, paper)), 10).tolist():
            x = _Ruled(chart.x, width, show, upright=False)
            if self._options and x.scale <= self._options[-1][0].scale:
                continue
            lanes = [_Ruled(lane.y, max(16, chart.aspect * x.length), show, upright=True) for lane in chart.lanes]
            if self._options:
                # It can grow wider before it grows taller, since height is what a sheet runs short of.
                self._options.append((x, self._options[-1][1]))
                self._spans.append(math.sqrt(x.length * self._spans[-1]))
            self._options.append((x, lanes))
            self._spans.append(x.length)
        self.count, self.group = len(self._options), ""

    def size(self, index: int) -> tuple[float, float]:
        x, lanes = self._options[index]
        width = max(x.length + _RIGHT, *(width_of(axis.heading) + 2 for axis in (x, *lanes)))
        height = sum(lane.length + _ABOVE for lane in lanes) + _BELOW + self._caption.height
        return max(width + self._left(index), self._caption.width + 4), height

    def comfort(self, index: int) -> float:
        return 1.0 if index == self.count - 1 else self._spans[index] / self._chart.least

    def reach(self, index: int) -> float:
        return self._spans[index] / self._chart.weight

    def scale(self, index: int) -> None:
        return None

    def origin(self, index: int, cell: Box) -> complex:
        return 0

    def draw(self, index: int, cell: Box, numbers: Mapping[Step, int]) -> list[Primitive]:
        x, lanes = self._options[index]
        box = Box.about(cell.centre, *self.size(index))
        canvas = Canvas(1, self._show, numbers=numbers)
        corner = complex(box.left + self._left(index), box.top)
        for lane, y in zip(self._chart.lanes, lanes, strict=True):
            corner -= 1j * (y.length + _ABOVE)
            _draw_grid(canvas, corner, x, y)
            ruled = Box(corner.real, corner.imag, corner.real + x.length, corner.imag + y.length)
            lane.draw(Plot(canvas, corner + complex(x.zero, y.zero), x.scale, y.scale, ruled))
            _draw_axes(canvas, corner, x, y)
        for along, text in x.ticks:
            canvas.text(corner + along - 3.6j, text)
        canvas.text(corner + max(x.length, width_of(x.heading)) / 2 - 8.8j, x.heading)
        foot = corner.imag - _BELOW
        # A value lettered to the left of the axis would be taken for one of its figures.
        items = canvas.finish(cell._replace(left=corner.real - 1, bottom=foot).grown(-0.5))
        return items + self._caption.drawn(complex(cell.centre.real, foot))

    def _left(self, index: int) -> float:
        return 5 + max(width_of(text) for lane in self._options[index][1] for _, text in lane.ticks)


def _draw_grid(canvas: Canvas, corner: complex, x: _Ruled, y: _Ruled) -> None:
    for along, _ in x.ticks:
        canvas.line(corner + along - 1j, corner + complex(along, y.length), pens.GRID)
    if not x.ticks or x.length - x.ticks[-1][0] > 0.5:
        canvas.line(corner + x.length, corner + complex(x.length, y.length), pens.GRID)
    for up, text in y.ticks:
        canvas.line(corner + 1j * up - 1, corner + complex(x.length, up), pens.GRID)
        canvas.text(corner + 1j * up - 2, text, anchor="end")


def _draw_axes(canvas: Canvas, corner: complex, x: _Ruled, y: _Ruled) -> None:
    level = 1j * (y.zero if 0 <= y.zero <= y.length else 0)
    canvas.line(corner + level, corner + level + x.length, pens.THIN)
    canvas.line(corner, corner + 1j * y.length, pens.THIN)
    canvas.text(corner + 1j * (y.length + 5.5), y.heading, anchor="start")
