"""Filling what is left of a lane with one plate: its figures, and writing beside and under them."""

from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from drafting.sheet.columns import PAD, USUAL_WIDTH, Cursor, Passage, Writing
from drafting.sheet.lanes import EDGE, Lane
from drafting.sheet.packing import Size, lowest_tiling

_SIDE_WIDTHS = (USUAL_WIDTH, 127.5, 104.0, 88.0, 72.0, 58.0)  # few, since the writing is set afresh for each
_MOST_IN_BAND = 5
_WORTH_WRAPPING = 8.0  # mm of height that writing beside a figure must save
_WORTH_BREAKING = 16.0  # and that a table broken between two columns must
_WORTH_LEVEL = 40.0  # and that views of one scale must, to stand in different bands
_MOST_BLANK = 0.27  # of the frame, beside figures and under their writing
_OVERHANG = 1.8  # times the figures' height, which a table beside them may take
_FOOT = 1.2  # mm under the last line


class Column(NamedTuple):
    left: float
    width: float
    passage: Passage


class LaneBand(NamedTuple):
    """A strip across a lane: figures from its left edge as far as `right`, and columns of writing."""

    height: float
    views: range
    right: float
    columns: tuple[Column, ...]


class Filled(NamedTuple):
    """Bands that reach down to `bottom`, and the view and the row with which the plate goes on."""

    bands: tuple[LaneBand, ...]
    bottom: float
    view: int
    cursor: Cursor

    def with_band(self, band: LaneBand) -> "Filled":
        cursor = band.columns[-1].passage.end if band.columns else self.cursor
        return Filled((*self.bands, band), self.bottom - band.height, self.view + len(band.views), cursor)

    @property
    def runs_on(self) -> bool:
        """Whether writing that is set next stands just under the last."""
        return bool(self.bands and self.bands[-1].columns)


def fill(lane: Lane, sizes: Sequence[Size], writing: Writing, start: Filled, tied: Collection[int]) -> Filled:
    """As many figures as there is room for, in the bands that leave most room after them; and then writing.

    A `tied` view is best in the band of the one before it.
    """
    count = lane.columns

    def room_left(filled: Filled) -> float:
        wrapped = sum([bool(band.columns) for band in filled.bands])
        # Figures one above the other are better centred in bands of their own, which is worth an edge apiece.
        bottom = filled.bottom + 1.1 * EDGE * len(filled.bands)
        bottom -= _WORTH_LEVEL * sum([band.views.start in tied for band in filled.bands[1:]]) if tied else 0
        return bottom - writing.height_left(filled.cursor) / count - _WORTH_WRAPPING * wrapped

    best = [start]  # with none of the figures, one, two and so on
    for stop in range(start.view + 1, len(sizes) + 1):
        ways = [
            above.with_band(band)
            for above in best[-_MOST_IN_BAND:]
            for band in _figure_bands(lane, tuple(sizes[above.view : stop]), writing, above)
        ]
        if not ways:
            break
        best.append(max(ways, key=room_left))
    band = _writing_band(lane, writing, best[-1])
    return best[-1].with_band(band) if band else best[-1]


def _figure_bands(lane: Lane, sizes: tuple[Size, ...], writing: Writing, above: Filled) -> Iterator[LaneBand]:
    views = range(above.view, above.view + len(sizes))
    for side, height in _shapes(lane, sizes):
        right = lane.right - side
        if above.bottom - height < lane.frame.floor(right):
            continue
        passages = _beside(lane, writing, above, side, height) if side else []
        for passage in passages:
            yield LaneBand(max(height, passage.height), views, right, (Column(right + PAD, side - 2 * PAD, passage),))
        if not side or (not passages and above.bottom - height < lane.floor):
            yield LaneBand(height, views, right, ())


def _beside(lane: Lane, writing: Writing, above: Filled, side: float, height: float) -> list[Passage]:
    """Writing that ends a line or so lower than the figures at most; and more, if that takes in a whole table."""
    left, width, inside = above.bottom - lane.floor - _FOOT, side - 2 * PAD, lane.frame.inside
    passages = [writing.beside(above.cursor, min(height + 4, left), width, above.runs_on)]
    end = passages[0].end
    if not end.row and not writing.is_done(end) and left > height + 4:
        longer = writing.beside(above.cursor, min(_OVERHANG * height, left), width, above.runs_on)
        if longer.end.panel > end.panel:
            passages.append(longer)
    least = height - _MOST_BLANK * inside.width * inside.height / side
    return [passage for passage in passages if passage.rows and passage.height > least]


@lru_cache(maxsize=1024)
def _shapes(lane: Lane, sizes: tuple[Size, ...]) -> list[tuple[float, float]]:
    """The width that these figures leave beside them, and their height: across the lane, and beside writing."""
    narrowest = 0.28 * lane.width if lane.frame.is_small else _SIDE_WIDTHS[1]
    sides = [side + 2 * PAD for side in _SIDE_WIDTHS if side >= narrowest]
    shapes: list[tuple[float, float]] = []
    for side in (0, *sides):
        tiling = lowest_tiling(sizes, lane.width - side - (EDGE if side else 2 * EDGE))
        # A narrower column is of use only if it lets the figures lie lower.
        if tiling and not any(height <= tiling.height + EDGE for _, height in shapes[1:]):
            shapes.append((side, tiling.height + EDGE))
    return shapes


def _writing_band(lane: Lane, writing: Writing, above: Filled) -> LaneBand | None:
    """Columns down to the foot of the sheet, or of about one length if the writing ends there."""
    if writing.is_done(above.cursor):
        return None
    count, inside = lane.columns, lane.frame.inside
    pitch = lane.width / count
    is_empty_sheet = above.bottom == inside.top and lane.width == inside.width

    def columns(height: float, keeps_tables: bool = lane.keeps_tables) -> list[Column]:
        found, cursor = [], above.cursor
        for at in range(count):
            left, width = lane.left + at * pitch, pitch - 2 * PAD
            room = min(height, above.bottom - lane.frame.floor(left + pitch) - _FOOT)
            passage = writing.take(cursor, room, width, above.runs_on and count == 1, keeps_tables)
            if not passage.rows and is_empty_sheet and height == inside.height:
                passage = writing.take_anyhow(cursor, room, width)
            if passage.rows:
                found.append(Column(left + PAD, width, passage))
            cursor = passage.end
        return found

    def ends(found: list[Column]) -> bool:
        return bool(found) and writing.is_done(found[-1].passage.end)

    found = columns(inside.height)
    if count > 1 and ends(found):
        heights = [column.passage.height for column in found]
        for height in range(int(sum(heights) / count) + 2, int(max(heights)), 6):
            if ends(level := columns(height)):
                unbroken = columns(height + _WORTH_BREAKING, keeps_tables=True)
                is_broken = any(column.passage.end.row for column in level)
                found = unbroken if is_broken and ends(unbroken) else level
                break
    if not found:
        return None
    return LaneBand(max(column.passage.height for column in found), range(0), lane.left, tuple(found))
