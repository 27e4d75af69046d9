"""Flowing panels down columns."""

import copy
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from drafting.board.board import Board
from drafting.sheet.panels import Block, Facts, Panel, Row
from drafting.sheet.primitives import Path, Primitive
from drafting.sheet.title_block import BLOCK_WIDTH

PAD = 3.0  # mm on either side of a column
USUAL_WIDTH = BLOCK_WIDTH - 2 * PAD
_SHORT_LIST = 7  # rows: so few are never parted
_TALL = 90.0  # mm: unless they are as tall as this
_FEWEST_LISTED = 3  # rows on either side of a break in a table or in the given data
_LEAST_PIECE = 18.0  # mm: a heading and three lines


class Cursor(NamedTuple):
    panel: int = 0
    row: int = 0


NO_STOP = Cursor(10**6)


def drawn(rows: Sequence[Row], corner: complex) -> list[Primitive]:
    """Rows one under another, with each upright rule of a table as one line and not a piece for each row."""
    items: list[Primitive] = []
    rules: dict[complex, Path] = {}  # by their lower ends
    for row in rows:
        for item in row.draw(corner):
            if isinstance(item, Path) and len(item.points) == 2:
                top, bottom = (complex(round(end.real, 6), round(end.imag, 6)) for end in item.points.tolist())
                above = rules.pop(top, None)
                if above and _is_one_upright(above, item):
                    above.points[1], rules[bottom] = item.points[1], above
                    continue
                rules[bottom] = item
            items.append(item)
        corner -= 1j * row.height
    return items


def _is_one_upright(above: Path, below: Path) -> bool:
    places = {round(x, 6) for rule in (above, below) for x in rule.points.real.tolist()}
    return above.pen == below.pen and len(places) == 1


class Passage(NamedTuple):
    """The rows that go into one column, and where the writing goes on after them."""

    rows: list[Row]
    height: float
    end: Cursor


class _Setting:
    """A panel at one width."""

    def __init__(self, block: Block) -> None:
        self.block, self.count = block, len(block.rows)
        self.depths = [0.0, *accumulate([row.height for row in block.rows])]  # of the top of each row, and the foot
        self._entries = [0, *accumulate([not row.holds_next for row in block.rows])]
        self.resumption = sum([row.height for row in block.resumption])

    def height(self, start: int, end: int) -> float:
        return self.depths[end] - self.depths[start]

    def within(self, start: int, room: float) -> int:
        """The first row that does not fit."""
        return max(start, bisect_right(self.depths, self.depths[start] + room) - 1)

    def may_begin(self, start: int, room: float, width: float, keeps_tables: bool) -> bool:
        """False if this setting shows that one at `width` would have no row in the room, which saves making it."""
        if width < self.block.narrowest:
            return False
        is_whole = keeps_tables and not self.block.is_prose
        end = self.count if is_whole else start + 1
        return self.height(start, end) <= room + 1e-6 or width > USUAL_WIDTH

    def break_at(self, start: int, room: float, keeps_tables: bool, stop: int) -> int:
        """The row before which a column ends. No heading, and no line or two, is stranded on either side."""
        block, entries, end = self.block, self._entries, self.within(start, room)
        if end >= stop:
            return self._off_heading(start, stop) if stop < self.count else stop
        if not block.is_list:
            end = self._off_heading(start, min(end, self.count - 2))
            return end if self.height(start, end) >= _LEAST_PIECE else start
        is_short = entries[-1] - entries[start] <= _SHORT_LIST and self.height(start, self.count) <= _TALL
        if is_short or (keeps_tables and not block.is_prose):
            return start
        end = self._off_heading(start, min(end, bisect_right(entries, entries[-1] - _FEWEST_LISTED) - 1))
        return end if entries[end] - entries[start] >= _FEWEST_LISTED else start

    def _off_heading(self, start: int, end: int) -> int:
        while end > start and self.block.rows[end - 1].holds_next:
            end -= 1
        return max(start, end)


class Writing:
    """A plate's panels, set to the width of whichever column they are taken for."""

    def __init__(self, panels: Sequence[Panel], facts: Facts) -> None:
        filled = [(panel, block) for panel in panels if (block := panel.block(USUAL_WIDTH, facts)).rows]
        self._panels, self._usual = [panel for panel, _ in filled], [_Setting(block) for _, block in filled]
        self._facts, self._stop = facts, NO_STOP
        self._settings = {(at, USUAL_WIDTH): setting for at, setting in enumerate(self._usual)}
        self._depths = [0.0, *accumulate(setting.depths[-1] for setting in self._usual)]

    def until(self, stop: Cursor) -> "Writing":
        """The same, of which nothing is taken from `stop` on."""
        stopped = copy.copy(self)
        stopped._stop = stop
        return stopped

    @property
    def steps(self) -> list[tuple[Cursor, Board]]:
        """Where each step stands, and the board that it is drawn on."""
        return [
            (Cursor(panel, at), row.step[1])
            for panel, setting in enumerate(self._usual)
            for at, row in enumerate(setting.block.rows)
            if row.step
        ]

    def is_done(self, cursor: Cursor) -> bool:
        return cursor.panel >= len(self._panels)

    def is_in_list(self, cursor: Cursor) -> bool:
        """Whether a column that ends here breaks a table or the given data."""
        return cursor.row > 0 and self._usual[cursor.panel].block.is_list

    def height_left(self, cursor: Cursor) -> float:
        """At the usual width."""
        panel, row = cursor
        return self._depths[-1] - self._depths[panel] - (self._usual[panel].depths[row] if row else 0)

    def beside(self, cursor: Cursor, height: float, width: float, runs_on: bool) -> Passage:
        """What can stand beside a figure: prose, and tables that are whole."""
        return self.take(cursor, height, width, runs_on, keeps_tables=True)

    def take(self, cursor: Cursor, height: float, width: float, runs_on: bool, keeps_tables: bool) -> Passage:
        """The rows that fill a column from `cursor`, as far as any panel that would be cramped in it.

        If the column `runs_on` from one just above, prose needs no second heading.
        """
        taken: list[Row] = []
        (panel, row), used, last = cursor, 0.0, min(self._stop.panel, len(self._panels) - 1)
        while panel <= last and self._usual[panel].may_begin(row, height - used, width, keeps_tables):
            setting = self._setting(panel, width)
            block, stop = setting.block, self._stop.row if panel == self._stop.panel else setting.count
            is_resumed = row > 0 and not (runs_on and block.is_prose)
            lead = setting.resumption if is_resumed else 0
            end = setting.break_at(row, height + 1e-6 - used - lead, keeps_tables, stop)
            if end == row:
                break
            taken += [*block.resumption, *block.rows[row:end]] if is_resumed else block.rows[row:end]
            used += lead + setting.height(row, end)
            if end < setting.count:
                return Passage(taken, used, Cursor(panel, end))
            panel, row = panel + 1, 0
        return Passage(taken, used, Cursor(panel, row))

    def take_anyhow(self, cursor: Cursor, height: float, width: float) -> Passage:
        """For an empty sheet, which must take a row even if no good break can be found."""
        if self.is_done(cursor) or self._stop != NO_STOP:
            return Passage([], 0, cursor)
        setting, start = self._setting(cursor.panel, width), cursor.row
        end = max(start + 1, setting.within(start, height))
        after = Cursor(cursor.panel, end) if end < setting.count else Cursor(cursor.panel + 1)
        return Passage(setting.block.rows[start:end], setting.height(start, end), after)

    def _setting(self, panel: int, width: float) -> _Setting:
        key = panel, round(width, 3)
        if key not in self._settings:
            self._settings[key] = _Setting(self._panels[panel].block(key[1], self._facts))
        return self._settings[key]
