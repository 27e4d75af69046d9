"""Where a linear dimension can stand on a space diagram, clear of the mechanism and of the dimensions before it."""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from drafting.board.geometry import Points, bearing, dot, polar, unit
from drafting.sheet.canvas import Canvas
from drafting.sheet.dimensions import NEAREST_OFFSET, side_towards
from drafting.sheet.primitives import upright
from drafting.topics.common.views.turning import Edge, gap_from

# All sizes are on the paper.
_OFFSETS = (NEAREST_OFFSET, 10.5, 14, 18, 23, 29, 37, 45)
_PAST = 1.5  # of an extension line, beyond its dimension line
_NEAR = 1.6  # a line that comes so close to another has met it
_FIGURE = np.add.outer(np.linspace(-4, 4, 5), [2j, 4j]).ravel()  # the room of a figure, from the middle of its line
# What it costs to meet each kind of line. A dimension's own line pays in full, and its extension lines a share.
LINK, RIM, LIGHT, _DIMENSION, _EXTENSION = 3.0, 2.0, 1.0, 2.5, 0.8
_EXTENSION_SHARE, _EACH_MM, _OFF_VIEW = 0.5, 0.1, 20.0
_SHUNNED, _SHUNNED_WITHIN = 2.5, 10.0


class Span(NamedTuple):
    """The distance between two points, or its part `along` a direction."""

    start: complex
    end: complex
    along: complex = 0
    name: str = ""  # such as AB, where both its ends have names

    @property
    def way(self) -> complex:
        return unit(self.along or self.end - self.start)

    @property
    def length(self) -> float:
        return abs(dot(self.way, self.end - self.start))


class Stand(NamedTuple):
    cost: float
    side: int
    offset: float
    line: Edge


class Clearance:
    def __init__(self, canvas: Canvas, margin: float, middle: complex) -> None:
        """`margin` is the paper that the view is sure to have round what is drawn."""
        self._canvas, self._middle = canvas, middle
        self._bounds = canvas.extent().grown(margin)
        self._starts, self._ends, self._costs = np.empty(0, complex), np.empty(0, complex), np.empty(0)

    def avoid(self, edges: Iterable[Edge], cost: float) -> None:
        starts, ends = np.array([edge for edge in edges if edge[0] != edge[1]], complex).reshape(-1, 2).T
        self._starts, self._ends = np.append(self._starts, starts), np.append(self._ends, ends)
        self._costs = np.append(self._costs, np.full(len(starts), cost))

    def best(self, span: Span, sides: Sequence[int] = (1, -1), shunned: Sequence[Edge] = ()) -> Stand:
        """The room round `shunned` edges is wanted for other things."""
        best: Stand | None = None
        for offset, side in product(_OFFSETS, sides):
            if best and best.cost <= offset * _EACH_MM:
                break
            stand = self._stand(span, side, offset, shunned)
            if best is None or stand.cost < best.cost:
                best = stand
        assert best is not None
        return best

    def take(self, span: Span, stand: Stand) -> None:
        figure = self._figure(span, *stand.line)
        self.avoid([stand.line], _DIMENSION)
        self.avoid([(figure[1], figure[-1])], 2 * LINK)
        self.avoid(zip(span[:2], stand.line, strict=True), _EXTENSION)

    def _stand(self, span: Span, side: int, offset: float, shunned: Sequence[Edge]) -> Stand:
        mm, outward = self._canvas.mm, 1j * span.way * side
        first = span.start + outward * (offset * mm + max(0, dot(outward, span.end - span.start)))
        second = first + span.way * dot(span.way, span.end - span.start)
        figure = self._figure(span, first, second)
        is_met = self._is_near(self._dotted(first, second)) & ~self._is_continued(span, first, second)
        costs = self._costs
        cost = offset * _EACH_MM + costs[is_met].sum() + costs[self._is_near(figure)].sum()
        for point, foot in ((span.start, first), (span.end, second)):
            is_crossed = self._is_near(self._dotted(point, foot)) & ~self._is_near(np.array([point]))
            cost += _EXTENSION_SHARE * costs[is_crossed].sum()
        if shunned and gap_from(self._dotted(first, second), shunned) < _SHUNNED_WITHIN * mm:
            cost += _SHUNNED
        if side == side_towards(span.start, span.start + span.way, self._middle):
            cost += offset * _EACH_MM  # the room within the mechanism is twice as dear
        farthest = (first + _PAST * mm * outward, second + _PAST * mm * outward, figure[1], figure[-1])
        if not all(self._bounds.holds(self._canvas.paper(at)) for at in farthest):
            cost += _OFF_VIEW
        return Stand(round(float(cost), 6), side, offset, (first, second))

    def _figure(self, span: Span, first: complex, second: complex) -> Points:
        return (first + second) / 2 + _FIGURE * polar(self._canvas.mm, upright(bearing(span.way)))

    def _dotted(self, start: complex, end: complex) -> Points:
        return np.linspace(start, end, int(abs(end - start) / self._canvas.mm / _NEAR) + 2)

    def _is_near(self, points: Points) -> np.ndarray:
        """For each edge, whether any of the points comes near it."""
        offsets, spans = points[:, None] - self._starts, self._ends - self._starts
        gaps = np.abs(offsets - np.clip((offsets / spans).real, 0, 1) * spans).min(axis=0)
        return np.asarray(gaps < _NEAR * self._canvas.mm)

    def _is_continued(self, span: Span, first: complex, second: complex) -> np.ndarray:
        """The lines of other dimensions that this one shares: an extension line, or the next in a chain."""
        is_shared = (self._costs == _EXTENSION) & ((self._starts == span.start) | (self._starts == span.end))
        is_parallel = abs(((self._ends - self._starts) / span.way).imag) < 1e-6 * self._canvas.mm
        is_overlapped = self._is_near(np.linspace(first, second, 7)[1:-1])
        return np.asarray(is_shared | ((self._costs == _DIMENSION) & is_parallel & ~is_overlapped))
