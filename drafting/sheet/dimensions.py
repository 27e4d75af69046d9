"""Linear, angular and radial dimensions, and the places where each may stand."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from drafting.board.geometry import Floats, Points, bearing, cross, dot, polar, unit
from drafting.board.pens import DIMENSION as PEN
from drafting.sheet.ink import DIMENSION_LINE, LANE, Footprints, line_footprints, text_footprints
from drafting.sheet.lettering import SMALL, width_of
from drafting.sheet.placing import Tier
from drafting.sheet.primitives import Arc, Dimension, Path, Text, arrowhead, centred_text, segment, upright

ARROW = 2.5
_ROOM_FOR_ARROWS = 2.6 * ARROW  # on a shorter line they stand outside
_LIFT = 2.75  # from a dimension line to the middle of its text
_HALF_HEIGHT = 1.9  # of a figure's room
_EXTENSION_GAP, _EXTENSION_PAST = 1.2, 1.5
_LANE_WIDTH = 9.0  # along a dimension line, where no other should run
NEAREST_OFFSET = 7
# In tiers, the likeliest first: a dimension line's distances from what it measures, and an angle's radii.
_OFFSETS = ((NEAREST_OFFSET, 10.5, 14), (18, 23, 29), (5, 8.7, 12, 16, 20.5, 26, 33, 37, 45, 56))
_RADII = ((10, 13, 17), (22, 28), (8, 15, 19, 25, 32, 41, 50))
# Shares of an arc for its figure, and their costs. Some lie between the rays that divide an angle into six.
_ALONG_ARC, _ALONG_ARC_COSTS = np.array([[0.5, 0.42, 0.58, 0.25, 0.75, 0.1, 0.9], [0, 0.3, 0.3, 1.2, 1.2, 5, 5]])
# An angle's figure stands outside its arc, a little farther out, or inside it.
_BY_ARC_COSTS = np.add.outer([0, 4, 3], _ALONG_ARC_COSTS).ravel()


class _Span(NamedTuple):
    """What a linear dimension measures. `b` is the farther `along`."""

    a: complex
    b: complex
    along: complex
    brackets: Mapping[complex, complex]


class _Angle(NamedTuple):
    vertex: complex
    a: complex
    b: complex
    start: float
    sweep: float

    def ways(self, shares: Floats) -> Points:
        return np.exp(1j * np.radians(self.start + self.sweep * shares))

    def footprints(self, radii: Floats) -> list[Footprints]:
        """Of its arcs, as chords."""
        ways = self.ways(np.linspace(0, 1, 2 + min(4, int(self.sweep / 30))))
        points = self.vertex + np.multiply.outer(ways, radii)
        return list(line_footprints(points[:-1], points[1:], width=2.6).swapaxes(0, 1))


class DimensionFigure:
    """What a dimension says. In `wording`, "<>" stands for the number."""

    def __init__(self, wording: str, number: str, factor: float) -> None:
        self.wording, self.number, self.factor = wording, number, factor
        self.text = wording.replace("<>", number)
        self.width = width_of(self.text)

    def linear(
        self,
        a: complex,
        b: complex,
        along: complex,
        side: int,
        offset: float | None,
        away: complex,
        brackets: Mapping[complex, complex],
    ) -> Iterator[Tier]:
        """`side` +1 is left of `along`, and 0 either. An `offset` fixes the line's distance from the outer point.

        Other things being equal, it stands on the side `away` from a point: the middle of the view. `brackets` gives,
        for a point with a symbol under it, the way from there to the symbol's far side.
        """
        along = unit(along)
        handicaps = {side: 0.0} if side else {1: 0.0, -1: 0.0, side_towards(a, a + along, away): 1.5}
        span = _Span(a, b, along, brackets) if dot(along, b - a) >= 0 else _Span(b, a, along, brackets)
        for offsets in _OFFSETS if offset is None else [(offset,)]:
            yield self._linear_tier(span, handicaps, np.array(offsets)[:, None])

    def _linear_tier(self, span: _Span, handicaps: Mapping[int, float], distances: Floats) -> Tier:
        """By side, by distance, and by the figure's place along the line."""
        a, b, along, _ = span
        length, angle = dot(along, b - a), upright(bearing(along))
        sides, side_costs = np.array(list(handicaps.items())).T[..., None, None]
        outward = 1j * along * sides
        first = a + outward * (distances + np.maximum(0, sides * cross(along, b - a)))
        second = first + along * length
        places, place_costs = np.array(self._places_along(length)).T
        is_beyond = place_costs > 1
        centres = first + along * places + polar(_LIFT, angle + 90)
        # Past an end, the line runs on under the figure.
        low, high = np.minimum(0, places - self.width / 2), np.maximum(length, places + self.width / 2)
        # A figure that stood on another dimension's line would be read as that one's, so it takes more room there.
        heights = np.where(is_beyond, SMALL + 0.8, SMALL)
        inset = along * min(1.5, length / 3)
        footprints = [
            text_footprints(centres, self.width, heights, polar(1, angle)),
            line_footprints(first + along * low, first + along * high, DIMENSION_LINE),
            line_footprints(first + inset, second - inset, LANE, _LANE_WIDTH),
            line_footprints(a + 2 * outward, first),
            line_footprints(b + 2 * outward, second),
        ]

        def make(side: int, distance: int, place: int) -> list[Dimension]:
            tails = (-low[place], high[place] - length) if is_beyond[place] else (0, 0)
            return self._linear(span, complex(first[side, distance, 0]), tails, complex(centres[side, distance, place]))

        return Tier(distances / 4 + place_costs + side_costs, footprints, make)

    def _places_along(self, length: float) -> list[tuple[float, float]]:
        """For the figure's middle, from the first arrow, with their costs."""
        spare, beyond = (length - self.width) / 2 - ARROW, self.width / 2 + ARROW + 2
        places = [(length / 2 + shift * spare, abs(shift)) for shift in (0, 0.7, -0.7)] if spare > -1.5 else []
        places += [(length + beyond, 5), (-beyond, 5.2)]
        if spare < 5:
            places += [(length + beyond + 7, 8), (-beyond - 7, 8.2)]
        return places

    def _linear(self, span: _Span, first: complex, tails: tuple[float, float], centre: complex) -> list[Dimension]:
        a, b, along, brackets = span
        second = first + along * dot(along, b - a)
        inward = along if abs(second - first) > _ROOM_FOR_ARROWS else -along
        before, after = (max(tail, 0 if inward == along else ARROW + 1.5) for tail in tails)
        parts: list[Path | Arc | Text] = [segment(first - along * before, second + along * after, PEN)]
        for point, foot in ((a, first), (b, second)):
            way, length = unit(foot - point), abs(foot - point)
            if length > _EXTENSION_GAP:
                gap = _extension_gap(way, length, brackets.get(point))
                parts.append(segment(point + gap * way, foot + _EXTENSION_PAST * way, PEN))
        parts += [arrowhead(first, -inward, PEN, ARROW), arrowhead(second, inward, PEN, ARROW)]
        parts.append(centred_text(centre, self.text, angle=upright(bearing(along))))
        return [Dimension("linear", (a, b, first, along), self.factor, self.wording, self.number, parts)]

    def angular(self, vertex: complex, a: complex, b: complex, radius: float | None) -> Iterator[Tier]:
        """Anticlockwise from the leg through `a` to the leg through `b`."""
        angle = _Angle(vertex, a, b, bearing(a - vertex), bearing((b - vertex) / (a - vertex)))
        # A narrow angle is plain to see only farther from its vertex.
        stretch = 1 if radius else min(max(1, 30 / angle.sweep), 2.2)
        for radii in [(radius,)] if radius else _RADII:
            yield self._angular_tier(angle, stretch * np.array(radii, float)[:, None])
        yield self._angular_on_leader(angle, radius or 13 * stretch)

    def _angular_tier(self, angle: _Angle, radii: Floats) -> Tier:
        """By radius, and by the figure's place: by the arc, or in the last two, past its start and its end."""
        ways = angle.ways(_ALONG_ARC)
        reach = np.abs(ways.real) * self.width / 2 + np.abs(ways.imag) * _HALF_HEIGHT
        breadth = np.abs(ways.imag) * self.width / 2 + np.abs(ways.real) * _HALF_HEIGHT
        inside = np.sqrt(np.maximum(0, (radii - 0.6) ** 2 - breadth**2)) - reach
        distances = np.concatenate([radii + reach + 1.2, radii + reach + 3, inside], axis=1)
        by_arc = distances * np.tile(ways, 3)
        by_arc_costs = _BY_ARC_COSTS + np.where(distances < 4, 100, 0)
        ends = angle.ways(np.array([0, 1]))
        onward = ends * [-1j, 1j]
        to_corner = self.width / 2 * (3 * onward.real).clip(-1, 1) + 1j * _HALF_HEIGHT * (3 * onward.imag).clip(-1, 1)
        past_end = radii * ends + onward * (1.6 * ARROW + 0.8) + to_corner
        # Past the end of a wide arc, the figure would read as the next angle's.
        lengths = math.radians(angle.sweep) * radii
        past_end_costs = np.where(lengths < self.width + 5, 5 + angle.sweep / 5, 100)
        centres = angle.vertex + np.concatenate([by_arc, past_end], axis=1)
        past_legs = np.maximum(0, radii - max(abs(angle.a - angle.vertex), abs(angle.b - angle.vertex))) / 3
        radius_costs = radii / 8 + past_legs + np.where(lengths > _ROOM_FOR_ARROWS, 0, 2.5)
        costs = np.concatenate([by_arc_costs, past_end_costs, past_end_costs], axis=1) + radius_costs

        def make(radius: int, place: int) -> list[Dimension]:
            tails = place == len(_BY_ARC_COSTS), place == len(_BY_ARC_COSTS) + 1
            return self._angular(angle, float(radii[radius, 0]), complex(centres[radius, place]), tails)

        return Tier(costs, [text_footprints(centres, self.width, SMALL), *angle.footprints(radii)], make)

    def _angular_on_leader(self, angle: _Angle, radius: float) -> Tier:
        """The last resort, where there is no room by the arc."""
        on_arc = angle.vertex + polar(radius, angle.start + angle.sweep / 2)
        leaders = np.outer((8, 14, 22), np.exp(1j * np.radians(np.arange(15, 360, 30))))
        elbows = on_arc + leaders
        centres = elbows + np.copysign(self.width / 2 + 0.9, leaders.real)

        def make(*way: int) -> list[Dimension]:
            return self._angular(angle, radius, complex(centres[way]), elbow=complex(elbows[way]))

        footprints = [text_footprints(centres, self.width, SMALL), line_footprints(on_arc, elbows)]
        return Tier(16 + np.abs(leaders) / 4, [*footprints, *angle.footprints(np.array([[radius]]))], make)

    def _angular(
        self,
        angle: _Angle,
        radius: float,
        centre: complex,
        tails: tuple[bool, bool] = (False, False),
        elbow: complex | None = None,
    ) -> list[Dimension]:
        """The arc runs on past its start or its end, to a figure there, as `tails` say."""
        vertex, a, b, start, sweep = angle
        head = math.degrees(ARROW / radius)
        inward = 1 if math.radians(sweep) * radius > _ROOM_FOR_ARROWS else -1
        before, after = (1.6 * head if has_tail or inward < 0 else 0 for has_tail in tails)
        parts: list[Path | Arc | Text] = [Arc(vertex, radius, PEN, start - before, min(360, sweep + before + after))]
        for point, leg, sense in ((a, start, inward), (b, start + sweep, -inward)):
            tip = vertex + polar(radius, leg)
            parts.append(arrowhead(tip, tip - vertex - polar(radius, leg + sense * head), PEN, ARROW))
            if abs(point - vertex) < radius:
                parts.append(segment(point, vertex + polar(radius + _EXTENSION_PAST, leg), PEN))
        parts.append(centred_text(centre, self.text))
        on_arc = vertex + polar(radius, start + sweep / 2)
        if elbow is not None:
            parts.append(segment(on_arc, elbow, PEN))
        return [Dimension("angle", (vertex, a, b, on_arc), 1, self.wording, self.number, parts)]

    def radial(self, centre: complex, radius: float, angles: Sequence[float], whole: bool) -> Iterator[Tier]:
        """A radius, or if `whole` a diameter, at one of `angles`: the first for choice."""
        inside = [-gap for gap in (4, (radius - self.width) / 2) if 4 <= gap < radius - self.width - 2]
        for gaps in ([*inside, 5], [10, 16], [24, 34, 48]):
            yield self._radial_tier(centre, radius, angles, np.array(gaps), whole)

    def _radial_tier(self, centre: complex, radius: float, angles: Sequence[float], gaps: Floats, whole: bool) -> Tier:
        """By angle, and by the figure's gap from the circle, which is negative inside."""
        ways, slopes = np.exp(1j * np.radians([angles, [upright(angle) for angle in angles]]))[..., None]
        inner = centre + ways * np.where(gaps < 0, -radius if whole else 0, radius)
        outer = centre + ways * np.where(gaps < 0, radius, radius + gaps + self.width)
        centres = centre + ways * (radius + gaps + np.copysign(self.width / 2, gaps)) + 1j * _LIFT * slopes

        def make(*way: int) -> list[Dimension]:
            points = centre + ways[way[0], 0] * radius, inner[way], outer[way], centres[way]
            tip, start, end, text_at = map(complex, points)
            return self._radial(centre, tip, start, end, text_at, whole)

        footprints = [text_footprints(centres, self.width, SMALL, slopes), line_footprints(inner, outer)]
        return Tier(np.arange(len(angles))[:, None] / 6 + np.maximum(gaps, 0) / 4, footprints, make)

    def _radial(
        self, centre: complex, tip: complex, inner: complex, outer: complex, text_at: complex, whole: bool
    ) -> list[Dimension]:
        way, outside = unit(tip - centre), abs(outer - tip) > 1e-6
        parts: list[Path | Arc | Text] = [
            segment(inner, outer, PEN),
            arrowhead(tip, -way if outside else way, PEN, ARROW),
        ]
        if whole and not outside:
            parts.append(arrowhead(inner, -way, PEN, ARROW))
        parts.append(centred_text(text_at, self.text, angle=upright(bearing(way))))
        return [
            Dimension("diameter" if whole else "radius", (centre, tip), self.factor, self.wording, self.number, parts)
        ]


def _extension_gap(way: complex, length: float, bracket: complex | None) -> float:
    """An extension line that would run through its point's bracket starts beyond it."""
    if bracket and dot(way, unit(bracket)) > 0.8:
        beyond = abs(bracket) / dot(way, unit(bracket))
        return min(beyond, length - _EXTENSION_PAST) if length > beyond else _EXTENSION_GAP
    return _EXTENSION_GAP


def side_towards(a: complex, b: complex, point: complex) -> int:
    """The `side` of the line from `a` to `b` on which `point` lies."""
    return 1 if cross(b - a, point - a) >= 0 else -1
