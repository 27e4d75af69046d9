"""The ink on one view, as samples, and what it would cost to letter or draw over it."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from drafting.board.geometry import Floats, Points, polar
from drafting.board.pens import SHADE, WHITE, Pen
from drafting.sheet.primitives import Box, Dimension, Primitive, Text

PITCH = 0.6  # mm between the samples that stand for a line
CLEARANCE = 0.55  # mm kept free round a text
FIXED = -1  # the turn of what was drawn before any label
FORBIDDEN = 150.0  # the least that a text pays for touching a heavy line

# A footprint is the room for a text, for a leader or extension line, for a dimension line, or the lane along one.
_TEXT, LINE, DIMENSION_LINE, LANE = range(4)
# The sorts of ink. The last four are placed, and can choose again.
_FAINT, _LIGHT, _HATCHING, _HEAVY, _FIXED_TEXT, _LEADER, _EXTENSION, _MEASURE, _LABEL = range(9)
# What each kind of footprint pays for a sample of each sort. A line square across another covers nearly three.
_PRICES = np.array(
    [
        [0.15, 0.15, 0.2, 0],
        [0.9, 0.2, 0.25, 0],
        [2, 0.25, 0.9, 0],
        [FORBIDDEN, 1.1, 2.2, 0.04],
        [1000, 6, 6, 0],
        [4, 0.6, 0.8, 0],
        [3, 0.1, 0.9, 0],
        [4, 0.8, 0.8, 0.35],
        [1000, 1, 1, 0],
    ],
    np.float32,
)
# A line that chooses for the last time cannot count on a label to make way.
_LAST_PRICES = _PRICES.copy()
_LAST_PRICES[_LABEL, [LINE, DIMENSION_LINE]] = 4
_OUTSIDE = 1e6
_NOWHERE = np.inf  # the place of a sample that is spare or rubbed out
_MANY_PAIRS = 64_000  # of a footprint and a sample. Fresh memory for more costs more than the sums
# The rows of the samples. With a row of ones, one product of matrices both turns and shifts them.
_X, _Y, _ONES, _SORT, _TURN = range(5)

# Rectangles, in an array of any shape with four rows: the centre, the direction, the half sides and the kind.
Footprints = Points


def text_footprints(
    centres: Points, width: float, height: float | Floats, direction: complex | Points = 1
) -> Footprints:
    return _footprints(centres, direction, width / 2 + CLEARANCE + 1j * (0.8 * height + CLEARANCE), _TEXT)


def line_footprints(starts: complex | Points, ends: Points, kind: int = LINE, width: float = 1.6) -> Footprints:
    half = (ends - starts) / 2 + 1e-6
    length = np.abs(half)
    return _footprints(starts + half, half / (length + 0j), length + 0.5j * width, kind)


def aim_footprints(points: Points) -> Footprints:
    """Round the points of arrows, where another line would leave in doubt which is meant."""
    return _footprints(points, 1, 1.5 + 1.5j, LINE)


def _footprints(centres: Points, direction: complex | Points, half_sides: complex | Points, kind: int) -> Footprints:
    rows = np.empty((4, *centres.shape), complex)
    rows[0], rows[1], rows[2], rows[3] = centres, direction, half_sides, kind
    return rows


class Ink:
    """Each sample knows the turn at which its label or dimension was placed, or is FIXED."""

    def __init__(self, bounds: Box, drawn: Iterable[Primitive]) -> None:
        self._bounds = bounds
        fixed = _samples_of(drawn, FIXED)
        self._first_placed = self._count = fixed.shape[1]
        self._samples = fixed

    def add(self, items: Iterable[Primitive], turn: int) -> None:
        samples = _samples_of(items, turn)
        start, self._count = self._count, self._count + samples.shape[1]
        if self._count > self._samples.shape[1]:
            spare = np.full((5, samples.shape[1] + 1000), _NOWHERE, np.float32)
            self._samples = np.concatenate([self._samples, spare], axis=1)
        self._samples[:, start : self._count] = samples

    def remove(self, turn: int) -> None:
        placed = self._samples[:, self._first_placed : self._count]
        placed[_X, placed[_TURN] == turn] = _NOWHERE

    def costs(self, footprints: Footprints, is_last_choice: bool) -> Floats:
        rulers, low, high = _laid_out(footprints)
        prices = _LAST_PRICES if is_last_choice else _PRICES
        costs = _covered(self._samples, rulers, low, high, prices)
        left, bottom, right, top = self._bounds
        strays = (low[0] < left) | (low[1] < bottom), (high[0] > right) | (high[1] > top)
        return _of_own_kind(costs, footprints) + _OUTSIDE * strays[0] + _OUTSIDE * strays[1]

    def costs_since(self, footprints: Footprints, turns: Floats) -> Floats:
        """What each footprint pays for the ink that was placed after its own turn."""
        rulers, low, high = _laid_out(footprints)
        samples = _within(self._samples[:, self._first_placed : self._count], low, high)
        is_over = _inside(samples, rulers) & (samples[_TURN] > turns[:, None])
        return _of_own_kind(_paid(is_over, samples, _PRICES), footprints)


def _laid_out(footprints: Footprints) -> tuple[Floats, Floats, Floats]:
    """The rulers of each footprint, and the corners of the box round it.

    A ruler takes a sample to its place along or across the footprint, which runs from -1 to 1.
    """
    centre, direction, half_sides, _ = footprints
    axes = np.array([direction * half_sides.real, direction * 1j * half_sides.imag])
    spread = np.abs(np.array([axes.real, axes.imag]))
    middles, spreads = np.array([centre.real, centre.imag]), spread[:, 0] + spread[:, 1]
    back = 1 / axes
    return np.array([back.real, -back.imag, -(centre * back).real], np.float32), middles - spreads, middles + spreads


def _within(samples: Floats, low: Floats, high: Floats) -> Floats:
    """The samples in the box round some footprints."""
    (left, bottom), (right, top) = low.min(axis=1).tolist(), high.max(axis=1).tolist()
    x, y = samples[_X], samples[_Y]
    return samples.compress((x >= left) & (x <= right) & (y >= bottom) & (y <= top), axis=1)


def _inside(samples: Floats, rulers: Floats) -> np.ndarray:
    places = rulers.reshape(3, -1).T @ samples[:_SORT]
    along, across = (np.abs(places, out=places) < 1).reshape(2, rulers.shape[2], -1)
    return along & across


def _paid(is_over: np.ndarray, samples: Floats, prices: Floats) -> Floats:
    return is_over.astype(np.float32) @ prices.take(samples[_SORT].astype(np.intp), axis=0)


def _covered(samples: Floats, rulers: Floats, low: Floats, high: Floats, prices: Floats) -> Floats:
    """What each footprint would pay, were it of each kind."""
    samples, count = _within(samples, low, high), low.shape[1]
    if count <= 24 or count * samples.shape[1] <= _MANY_PAIRS:
        return _paid(_inside(samples, rulers), samples, prices)
    # Neighbours in the list lie near each other on the paper, so each part has less ink to test.
    size = math.ceil(count / 4)
    parts = (slice(first, first + size) for first in range(0, count, size))
    return np.concatenate([_covered(samples, rulers[..., at], low[:, at], high[:, at], prices) for at in parts])


def _of_own_kind(costs: Floats, footprints: Footprints) -> Floats:
    return costs[np.arange(len(costs)), footprints[3].real.astype(np.intp)]


def _samples_of(items: Iterable[Primitive], turn: int) -> Floats:
    lines: list[Points] = []
    sorts: list[int] = []
    for item in items:
        for part in item.parts if isinstance(item, Dimension) else [item]:
            if isinstance(part, Text):
                lines.append(_zigzag_over(part))
                sorts.append(_FIXED_TEXT if turn == FIXED else _LABEL)
            elif part.pen.width or part.fill not in (SHADE, WHITE):
                lines.append(part.stroke)
                if isinstance(item, Dimension) and part.pen.width:
                    sorts.append(_MEASURE if part is item.parts[0] else _EXTENSION)
                else:
                    sorts.append(_sort_of(part.pen, turn))
    if not lines:
        return np.empty((5, 0), np.float32)
    points, sort = _sampled(lines, sorts)
    samples = np.empty((5, len(points)), np.float32)
    samples[_X], samples[_Y], samples[_ONES], samples[_SORT], samples[_TURN] = points.real, points.imag, 1, sort, turn
    return samples


def _sort_of(pen: Pen, turn: int) -> int:
    is_fill_alone = not pen.width
    if pen.heavy or is_fill_alone:
        return _HEAVY
    if turn != FIXED:
        return _LEADER
    if pen.layer == "HATCH":
        return _HATCHING
    return _LIGHT if pen.width > 0.15 else _FAINT


def _zigzag_over(text: Text) -> Points:
    # A space at each end, or two labels on one line would read as one.
    (a, b, c, d), space = text.points.tolist(), polar(0.9, text.angle)
    a, b, c, d = a - space, b + space, c + space, d - space
    return np.array([point for t in (0, 0.33, 0.67, 1) for point in (a + t * (d - a), b + t * (c - b))])


def _sampled(lines: Sequence[Points], sorts: Sequence[int]) -> tuple[Points, Floats]:
    starts = np.concatenate([line[:-1] for line in lines])
    deltas = np.concatenate([line[1:] for line in lines]) - starts
    sort = np.array(sorts).repeat([len(line) - 1 for line in lines])
    counts = np.minimum(np.abs(deltas) / PITCH + 1, 3000).astype(int)
    piece = np.arange(len(counts)).repeat(counts)
    steps = np.arange(0.5, len(piece)) - (counts.cumsum() - counts)[piece]
    points, sort = starts[piece] + steps * (deltas / counts)[piece], sort[piece]
    if len(starts) <= 40:
        return points, sort
    # Finely divided curves would otherwise weigh more, and cost more time, than their length warrants.
    cells = np.round(points.real / 0.3) * 1e5 + np.round(points.imag / 0.3) + sort * 1e11
    kept = np.unique(cells, return_index=True)[1]
    return points[kept], sort[kept]
