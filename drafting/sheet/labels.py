"""Where a label may go: beside its point or line, or farther off on a leader."""

from collections.abc import Iterator, Sequence

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats, Points, bearing, gaps_to_segments, polar, unit
from drafting.sheet.ink import CLEARANCE, aim_footprints, line_footprints, text_footprints
from drafting.sheet.lettering import width_of
from drafting.sheet.placing import Tier
from drafting.sheet.primitives import Primitive, arrowhead, centred_text, segment, upright

DOT_CLEAR = 0.8  # mm from a dot's centre to the room of its name
_COMPASS = np.array([polar(1, 22.5 * point) for point in range(16)])
_GAPS, _GAP_COSTS = np.array([[0, 1.2, 2.5], [0, 1.7, 5.5]])[..., None]
# Along a line, as shares of the length to spare; then above it or below.
_SHIFTS = np.array([0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9])[:, None]
_SIDES, _SIDE_COSTS = np.array([[1, -1], [0, 0.25]])
_LEADER_TIERS = ((7, 10), (14, 19), (25, 33), (44, 58))
_TOO_SHORT_TO_TURN = 2  # characters: on its side, a C reads as a U
_SAME_POINT = 1.2  # mm
_MISTAKEN = 14.0  # the cost of a label that would be taken for another's: more than a short leader's


class Label:
    def __init__(self, text: str, height: float, colour: str) -> None:
        self.text, self.height, self.colour = text, height, colour
        self._width = width_of(text, height)

    def beside_point(self, at: complex, towards: complex, clear: float, dots: Points) -> Iterator[Tier]:
        """Nearer to its own point than to any other of the `dots`."""
        centres = at + _COMPASS * (clear + _GAPS + self._reach(_COMPASS))
        costs = _GAP_COSTS + _turning_costs(_COMPASS, towards)
        apart = np.abs(dots - at)
        rivals = dots[(apart > max(_SAME_POINT, clear)) & (apart < self._width + 2 * clear + 16)]
        if len(rivals):
            own = self._distances(centres - at) - max(0, clear - 2 * DOT_CLEAR)
            lead = self._distances(centres - rivals[:, None, None]).min(axis=0) - own
            costs = costs + _MISTAKEN * np.clip(0.5 - lead / 2, 0, 1)
        yield self._plain(costs, centres)
        yield from self.on_leader([at], towards, pointed=False, cost=9)

    def fits_along(self, span: complex) -> bool:
        return abs(span) > self._width + 2

    def beside_line(self, start: complex, end: complex, lines: Sequence[tuple[complex, complex]]) -> Iterator[Tier]:
        """Nearer to its own line than to any other of the `lines`."""
        span, angle = end - start, upright(bearing(end - start))
        if self.fits_along(span):
            lift, spare = 0.8 * self.height + CLEARANCE + 0.5, (1 - self._width / abs(span)) / 2
            across = polar(1, angle + 90)
            if len(self.text) <= _TOO_SHORT_TO_TURN:
                lift, angle = abs(across.real) * (self._width / 2 + CLEARANCE + 0.5) + abs(across.imag) * lift, 0
            centres = start + span * (0.5 + _SHIFTS * spare) + _SIDES * lift * across
            costs = np.abs(_SHIFTS) * 1.5 + _SIDE_COSTS
            if rivals := [line for line in lines if line != (start, end)]:
                # Two lines that lie along each other cost little: the shorter has nowhere else for its label.
                lead = gaps_to_segments(centres, *np.array(rivals).T) - lift
                costs = costs + np.interp(lead, (-0.6, -0.05, 2), (_MISTAKEN, 2.5, 0))
            yield self._plain(costs, centres, angle)
        yield from self.on_leader([start + span * share for share in (0.5, 0.3, 0.7)], 1j * span, True, cost=6)

    def on_leader(self, targets: Sequence[complex], towards: complex, pointed: bool, cost: float = 0) -> Iterator[Tier]:
        """A leader to any one of `targets`, the first for choice."""
        # The more targets there are, the fewer ways and lengths are tried at each.
        ways = _COMPASS if len(targets) < 5 else _COMPASS[1::2]
        costs = cost + np.arange(len(targets))[:, None, None] / 4 + _turning_costs(ways, towards)
        if pointed:
            # A level or upright leader is taken for one of the drawing's own lines.
            costs = costs + np.where(np.abs(ways.real * ways.imag) < 0.1, 2.5, 0)
        sideways = np.copysign(self._width / 2 + 0.9, ways.real)
        to_centre = np.where(np.abs(ways.real) > 0.1, sideways, ways * self._reach(ways))
        for lengths in _LEADER_TIERS:
            tried = np.array(lengths if len(targets) < 4 else lengths[1:])[:, None]
            yield self._led(costs + tried / 4, np.array(targets)[:, None, None], ways, tried, to_centre, pointed)

    def _reach(self, ways: Points) -> Floats:
        """From the middle of the text's room to its edge."""
        half_width, half_height = self._width / 2 + CLEARANCE, 0.8 * self.height + CLEARANCE
        return 1 / np.maximum(np.abs(ways.real) / half_width, np.abs(ways.imag) / half_height)

    def _distances(self, offsets: Points) -> Floats:
        """To the nearest letter's middle, from points at these offsets from the text's."""
        half_spine = max(0, self._width - self.height) / 2
        return np.hypot(np.maximum(np.abs(offsets.real) - half_spine, 0), offsets.imag)

    def _plain(self, costs: Floats, centres: Points, angle: float = 0) -> Tier:
        def make(*way: int) -> list[Primitive]:
            return [centred_text(complex(centres[way]), self.text, self.height, angle, self.colour)]

        return Tier(costs, [text_footprints(centres, self._width, self.height, polar(1, angle))], make)

    def _led(
        self, costs: Floats, targets: Points, ways: Points, lengths: Floats, to_centre: Points, pointed: bool
    ) -> Tier:
        elbows = targets + ways * lengths
        centres = elbows + to_centre

        def make(*at: int) -> list[Primitive]:
            target, way = complex(targets.flat[at[0]]), complex(ways[at[2]])
            items: list[Primitive] = [
                centred_text(complex(centres[at]), self.text, self.height, colour=self.colour),
                segment(target if pointed else target + 0.9 * way, elbows[at], pens.DIMENSION),
            ]
            return [*items, arrowhead(target, -way, pens.DIMENSION, 2.2)] if pointed else items

        rooms = text_footprints(centres, self._width, self.height)
        aims = aim_footprints(targets) if len(targets) > 1 else None
        return Tier(costs, [rooms, line_footprints(targets + 1.5 * ways, elbows)], make, aims)


def _turning_costs(ways: Points, towards: complex) -> Floats:
    return (1 - (ways / unit(towards or 1 + 1j)).real) * (1.2 if towards else 0.25)
