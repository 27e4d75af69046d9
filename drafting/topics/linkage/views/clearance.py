"""Where a linear dimension can stand on a space diagram, clear of the mechanism and of the dimensions before it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from math import inf
from typing import NamedTuple

from drafting.board.geometry import bearing, cross, dot, gap_to_segment, polar, unit
from drafting.sheet.canvas import Canvas
from drafting.sheet.dimensions import NEAREST_OFFSET, side_towards
from drafting.sheet.primitives import upright
from drafting.topics.common.views.turning import Edge

# All sizes are on the paper.
_OFFSETS = (NEAREST_OFFSET, 10.5, 14, 18, 23, 29, 37, 45)
_PAST = 1.5  # of an extension line, beyond its dimension line
_NEAR = 1.6  # a line that comes so close to another has met it
_FIGURE = ((-4 + 2j, 4 + 2j), (-4 + 4j, 4 + 4j))  # the foot and the top of a figure, from the middle of its line
# What it costs to meet each kind of line. A dimension's own line pays in full, and its extension lines a share.
LINK, RIM, LIGHT, _DIMENSION, _EXTENSION = 3.0, 2.0, 1.0, 2.5, 0.8
_EXTENSION_SHARE, _EACH_MM, _OFF_VIEW = 0.5, 0.1, 20.0
_SHUNNED, _SHUNNED_WITHIN = 2.5, 10.0
_ON_PLATE, _OUT_OF_LINE = 6.0, 2.0


class Measurement(NamedTuple):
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

    def outermost(self, outward: complex) -> complex:
        """Its start, moved out to be level with its end if that lies farther out."""
        return self.start + outward * max(0, dot(outward, self.end - self.start))


class Stand(NamedTuple):
    cost: float
    side: int
    offset: float
    line: Edge


class _Obstacle(NamedTuple):
    start: complex
    end: complex
    cost: float


class Clearance:
    def __init__(self, canvas: Canvas, margin: float, middle: complex, plates: Sequence[Sequence[Edge]]) -> None:
        """`margin` is the paper that the view is sure to have round what is drawn. Plates run anticlockwise."""
        self._canvas, self._middle, self._plates = canvas, middle, plates
        self._taken: list[tuple[Measurement, Stand]] = []
        self._bounds, self._near = canvas.extent().grown(margin), _NEAR * canvas.mm
        self._obstacles: list[_Obstacle] = []

    def avoid(self, edges: Iterable[Edge], cost: float) -> None:
        self._obstacles += _obstacles(edges, cost)

    def best(self, span: Measurement, sides: Sequence[int] = (1, -1), shunned: Sequence[Edge] = ()) -> Stand:
        """The room round `shunned` edges is wanted for other things."""
        best, way, wanted = Stand(inf, sides[0], 0, span[:2]), span.way, _obstacles(shunned, _SHUNNED)
        inner, in_line = side_towards(span.start, span.start + way, self._middle), self._in_line(span)
        for offset, side in [*(place for place in in_line if place[1] in sides), *product(_OFFSETS, sides)]:
            cost = offset * _EACH_MM * (2 if side == inner else 1)  # the room within the mechanism is twice as dear
            if in_line and (offset, side) not in in_line:
                cost += _OUT_OF_LINE
            if cost >= best.cost:
                continue
            outward = 1j * way * side
            first = span.outermost(outward) + outward * offset * self._canvas.mm
            line = (first, first + way * dot(way, span.end - span.start))
            for price in self._prices(span, line, outward, wanted):
                cost = round(cost + price, 6)
                if cost >= best.cost:
                    break
            else:
                best = Stand(cost, side, offset, line)
        return best

    def take(self, span: Measurement, stand: Stand) -> None:
        self._taken.append((span, stand))
        self.avoid([stand.line], _DIMENSION)
        self.avoid(self._figure(span, stand.line)[1:], 2 * LINK)
        self.avoid(zip(span[:2], stand.line, strict=True), _EXTENSION)

    def _in_line(self, span: Measurement) -> list[tuple[float, int]]:
        """The offset and side that would carry on from each dimension that it meets end to end."""
        places, way, mm = [], span.way, self._canvas.mm
        for other, stand in self._taken:
            if abs(cross(way, other.way)) > 1e-6 or not {span.start, span.end} & {other.start, other.end}:
                continue
            levels = [dot(way, end) for end in (*span[:2], *other[:2])]
            is_end_to_end = max(levels) - min(levels) > span.length + other.length - 1e-6 * mm
            side = side_towards(span.start, span.start + way, stand.line[0])
            offset = dot(1j * way * side, stand.line[0] - span.outermost(1j * way * side)) / mm
            if is_end_to_end and round(offset, 6) >= NEAREST_OFFSET:
                places.append((offset, side))
        return places

    def _prices(self, span: Measurement, line: Edge, outward: complex, shunned: list[_Obstacle]) -> Iterator[float]:
        """What a dimension would pay, one item at a time, since most places are soon seen to be too dear."""
        canvas, near, obstacles = self._canvas, self._near, self._obstacles
        foot, top = self._figure(span, line)
        farthest = (*(end + _PAST * canvas.mm * outward for end in line), *top)
        if not all(self._bounds.holds(canvas.paper(at)) for at in farthest):
            yield _OFF_VIEW
        yield sum(each.cost for each in _met(line, obstacles, near) if not self._is_continued(span, line, each))
        if any(all(cross(end - start, sum(line) / 2 - start) > 0 for start, end in edges) for edges in self._plates):
            yield _ON_PLATE
        yield _SHUNNED if _met(line, shunned, _SHUNNED_WITHIN * canvas.mm) else 0
        under = {*_met(foot, obstacles, near), *_met(top, obstacles, near)}
        yield sum(each.cost for each in obstacles if each in under)
        for point, end in zip(span[:2], line, strict=True):
            crossed = [each for each in _met((point, end), obstacles, near) if gap_to_segment(point, *each[:2]) >= near]
            yield _EXTENSION_SHARE * sum(each.cost for each in crossed if not self._is_next(span, line, each))

    def _figure(self, span: Measurement, line: Edge) -> list[Edge]:
        middle, way = sum(line) / 2, polar(self._canvas.mm, upright(bearing(span.way)))
        return [(middle + start * way, middle + end * way) for start, end in _FIGURE]

    def _is_continued(self, span: Measurement, line: Edge, other: _Obstacle) -> bool:
        """Whether it is a line of another dimension that this one shares: an extension line, or the next in a chain."""
        if other.cost == _EXTENSION:
            return other.start in span[:2]
        return self._is_next(span, line, other)

    def _is_next(self, span: Measurement, line: Edge, other: _Obstacle) -> bool:
        """Whether it is the line of a dimension that is parallel to this one, and not beside it."""
        is_parallel = abs(((other.end - other.start) / span.way).imag) < 1e-6 * self._canvas.mm
        inset = (line[1] - line[0]) / 6
        return (
            other.cost == _DIMENSION
            and is_parallel
            and not _met((line[0] + inset, line[1] - inset), [other], self._near)
        )


def _obstacles(edges: Iterable[Edge], cost: float) -> list[_Obstacle]:
    return [_Obstacle(start, end, cost) for start, end in edges if start != end]


def _met(line: Edge, obstacles: list[_Obstacle], near: float) -> list[_Obstacle]:
    """Those that come near the line. They are few, so plain numbers are much quicker than arrays."""
    origin, length, way = line[0], abs(line[1] - line[0]), unit(line[1] - line[0])
    met = []
    for each in obstacles:
        a, b = (each.start - origin) / way, (each.end - origin) / way  # with the line laid along the real axis
        is_to_one_side = (a.imag > near and b.imag > near) or (a.imag < -near and b.imag < -near)
        if is_to_one_side or max(a.real, b.real) < -near or min(a.real, b.real) > length + near:
            continue
        is_across = a.imag * b.imag < 0 and 0 <= cross(a, b) / (b.imag - a.imag) <= length
        ends = (0, a, b), (length, a, b), (a, 0, length), (b, 0, length)  # each, with the other line
        if is_across or any(gap_to_segment(*each) < near for each in ends):
            met.append(each)
    return met
