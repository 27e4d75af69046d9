"""The written part of a sheet: notes and tables, as rows that can flow from one column to the next."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from itertools import accumulate
from typing import NamedTuple, Protocol

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.marks import Step
from drafting.board.reading import Instrument
from drafting.board.roots import root
from drafting.case.display import Display
from drafting.results.analysis import Result
from drafting.sheet.lettering import NORMAL, width_of, wrap
from drafting.sheet.primitives import Box, Path, Primitive, Text, segment

LEADING = 3.75  # 1.5 times the height of the lettering, as in ISO 3098
_RAISED = 0.55  # more, for a line with a superscript
_HEADING_LEADING = 5.6
_PAD = 1.4
_BOX_GAP = 0.9
_HALF_PAGE = 127.0  # mm: any panel can be set this narrow, but for a table of many numbers
_HANG = 2.5  # mm by which the later lines of an entry are set in
_PAIRED = 84.0  # mm: entries shorter than this share a row
_ONE_LINE = 174.0  # mm: notes that are each shorter than this are a list
_ASIDE_GAP = 2.0  # mm between a heading and its aside
_NUMBER = re.compile(r"[−+]?\d[\d.]{0,11}[°%]?")
_WORD = re.compile(r"[^ \n]{1,14}")

# The same words are set at a few widths while the layout is chosen, and again when it has been.
_wrapped = lru_cache(maxsize=4096)(wrap)


class Answer(NamedTuple):
    """A student's own answer, for the results table."""

    text: str
    ok: bool


@dataclass
class Facts:
    """What panels may quote. While the layout is being chosen, no scale is known and `scale_of` gives None."""

    show: Display
    results: Mapping[str, Result]
    numbers: Mapping[Step, int]
    answers: Mapping[str, Answer] = field(default_factory=dict)
    scale_of: Callable[[object, tuple[complex, ...]], float | None] = lambda board, points: None
    ruler: Instrument | None = None
    boards: Collection[object] = ()  # those that are drawn, to scale or not


class Row(NamedTuple):
    height: float
    draw: Callable[[complex], list[Primitive]]  # from its top left corner
    holds_next: bool = False  # never the last in a column
    step: tuple[int, Board] | None = None  # the number of the step that it tells, and where that is drawn


class Block(NamedTuple):
    """A panel's rows, and those that are said again where it runs on into another column."""

    rows: list[Row]
    resumption: list[Row]
    narrowest: float = _HALF_PAGE  # the least width at which it is fit to stand beside a figure
    is_prose: bool = False  # it can run on from beside a figure to under it
    is_list: bool = True  # of short entries, a few of which look lost away from the rest


class Panel(Protocol):
    def block(self, width: float, facts: Facts) -> Block:
        """The same number of rows at any width, so that a panel can run on into a column of another."""


class Heading:
    """A title, and an aside in small letters, which goes under it if there is no room beside it.

    Room is kept for a `pointer` to another sheet, which is known only when all are laid out.
    """

    def __init__(self, title: str, width: float, is_continued: bool = False, pointer: str = "") -> None:
        self._lines, self._is_continued = _wrapped(title, width, NORMAL), is_continued
        foot = 5.4 + _HEADING_LEADING * (len(self._lines) - 1)
        self._aside_at = complex(width_of(self._lines[-1], NORMAL) + _ASIDE_GAP, -foot)
        aside = self._aside(pointer)
        if aside and self._aside_at.real + width_of(aside) > width:
            self._aside_at = -1j * (foot + LEADING + 0.5)
        self._room = width - self._aside_at.real

    def row(self) -> Row:
        return Row(1.8 - self._aside_at.imag, self, holds_next=True)

    def __call__(self, corner: complex, pointers: Sequence[str] = ("",)) -> list[Primitive]:
        """With the first of the pointers that fits."""
        asides = [self._aside(pointer) for pointer in pointers]
        aside = next((aside for aside in asides if width_of(aside) <= self._room), asides[-1])
        items: list[Primitive] = [
            Text(corner - 1j * (5.4 + _HEADING_LEADING * at), line, NORMAL) for at, line in enumerate(self._lines)
        ]
        return [*items, Text(corner + self._aside_at, aside)] if aside else items

    def _aside(self, pointer: str) -> str:
        words = "; ".join(filter(None, ("continued" if self._is_continued else "", pointer)))
        return f"({words})" if words else ""


def paragraph(text: str, width: float, lead: str = "", indent: float = 0, step: int = 0, hang: float = 0) -> Row:
    """Wrapped text, with `lead` (a step's number) in the indent. Lines after the first are set in by `hang`."""
    lines = _wrapped(text, width - indent)
    if hang and len(lines) > 1:
        lines = _wrapped(text, width - indent - hang)
    depths = list(accumulate(LEADING + _RAISED if "^{" in line else LEADING for line in lines))

    def draw(corner: complex) -> list[Primitive]:
        starts = [corner + indent + (hang if row else 0) - 1j * (depth - 0.9) for row, depth in enumerate(depths)]
        items: list[Primitive] = [Text(at, line, step=step) for at, line in zip(starts, lines, strict=True)]
        return [Text(starts[0] - 1.5, lead, anchor="end", step=step), *items] if lead else items

    return Row(depths[-1] + 0.25, draw)


def titled(title: str, width: float, rows: list[Row], header: Sequence[Row] = (), pointer: str = "") -> Block:
    if not rows:
        return Block([], [])
    first, later = (Heading(title, width, is_continued, pointer).row() for is_continued in (False, True))
    return Block([first, *header, *rows], [later, *header])


def prose(title: str, width: float, rows: list[Row], pointer: str = "") -> Block:
    return titled(title, width, rows, (), pointer)._replace(narrowest=0, is_prose=True, is_list=False)


class Notes(NamedTuple):
    """Paragraphs under a heading."""

    title: str
    lines: Sequence[str]

    def block(self, width: float, facts: Facts) -> Block:
        is_list = all(width_of(line) < _ONE_LINE for line in self.lines)
        return prose(self.title, width, [paragraph(line, width) for line in self.lines])._replace(is_list=is_list)


@dataclass
class RuledTable:
    """A ruled table. `align` has "l" or "r" for each column; cells wrap where the width is short."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    align: str = ""
    footnote: str = ""
    widths: Sequence[float] = ()  # chosen from the cells if empty
    is_boxed: bool = False

    def block(self, width: float, facts: Facts) -> Block:
        if not self.rows:
            return Block([], [])
        wanted, least = self._unwrapped, self._for_numbers
        widths = list(self.widths) or self._shared_out(width)
        header = [self._row(self.header, widths, pens.THIN)._replace(holds_next=True)] if self.header else []
        rows = [self._row(cells, widths, pens.RULE) for cells in self.rows]
        if self.is_boxed:
            header = [_walled(row, width, has_top=True) for row in header]
            rows = [_walled(row, width, has_bottom=row is rows[-1]) for row in rows]
        if self.footnote:
            rows[-1] = rows[-1]._replace(holds_next=True)
            note = paragraph(self.footnote, width)
            rows.append(Row(note.height + 0.8, lambda corner: note.draw(corner - 0.8j)))
        unbroken = sum(least) if sum(least) <= _ONE_LINE else 0
        narrowest = max(min(sum(wanted) - 0.35 * max(wanted), _HALF_PAGE), unbroken)
        return titled(self.title, width, rows, header)._replace(narrowest=narrowest)

    @cached_property
    def _columns(self) -> list[tuple[str, ...]]:
        return list(zip(*([self.header] if self.header else []), *self.rows, strict=True))

    @cached_property
    def _unwrapped(self) -> list[float]:
        return [max(map(width_of, column)) + 2 * _PAD for column in self._columns]

    @cached_property
    def _for_numbers(self) -> list[float]:
        return self._widest(_NUMBER)

    def _widest(self, pieces: re.Pattern[str]) -> list[float]:
        found = (pieces.findall(" ".join(column)) for column in self._columns)
        return [max(map(width_of, ["000", *each])) + 2 * _PAD for each in found]

    def _shared_out(self, width: float) -> list[float]:
        """Only the widest columns give way: not so far as to break a word, or failing that a number."""
        wanted = self._unwrapped
        if sum(wanted) <= width:
            return [column + (width - sum(wanted)) / len(wanted) for column in wanted]
        choices = self._widest(_WORD), self._for_numbers
        floors = next((each for each in choices if sum(each) <= width), [0.0] * len(wanted))

        def cut_to(most: float) -> list[float]:
            return [min(column, max(most, floor)) for column, floor in zip(wanted, floors, strict=True)]

        return cut_to(root(lambda most: sum(cut_to(most)) - width, 0, max(wanted), 1e-9))

    def _row(self, cells: Sequence[str], widths: list[float], pen: pens.Pen) -> Row:
        wrapped = [_cell_lines(cell, width - 2 * _PAD) for cell, width in zip(cells, widths, strict=True)]
        has_superscript = any("^{" in cell for cell in cells)
        leading = LEADING + (_RAISED + 0.25) if has_superscript else LEADING
        height = leading * max(map(len, wrapped)) + 0.65
        return Row(height, partial(self._draw_row, wrapped, widths, leading, height, pen._replace(layer="TABLES")))

    def _draw_row(
        self, cells: list[list[str]], widths: list[float], leading: float, height: float, pen: pens.Pen, corner: complex
    ) -> list[Primitive]:
        down, across = -1j * height, sum(widths)
        fill = pens.SHADE if pen.width > pens.RULE.width else None
        rules, items = [_box(corner, across, height, pen, fill)], list[Primitive]()
        for index, (lines, width) in enumerate(zip(cells, widths, strict=True)):
            right = self.align[index : index + 1] == "r"
            at = corner + (width - _PAD if right else _PAD) - 1j * (leading - 0.4)
            items += [
                Text(at - 1j * leading * number, line, anchor="end" if right else "start")
                for number, line in enumerate(lines)
                if line
            ]
            if index:
                rules.append(segment(corner, corner + down, pen))
            corner += width
        return rules + items


def _cell_lines(cell: str, width: float) -> list[str]:
    if "\n" not in cell and width_of(cell) <= width:
        return [cell]
    return [line for part in cell.split("\n") for line in _wrapped(part, width)]


def _walled(row: Row, width: float, has_top: bool = False, has_bottom: bool = False) -> Row:
    """With its share of a heavy box, which stands a little outside the table's own rules."""
    above, below = _BOX_GAP if has_top else 0, _BOX_GAP if has_bottom else 0
    pen, height = pens.OUTLINE._replace(layer="TABLES"), above + row.height + below

    def draw(corner: complex) -> list[Primitive]:
        left, right, down = corner - _BOX_GAP, corner + width + _BOX_GAP, -1j * height
        walls = [segment(left, left + down, pen), segment(right, right + down, pen)]
        if has_top:
            walls.append(segment(left, right, pen))
        if has_bottom:
            walls.append(segment(left + down, right + down, pen))
        return [*row.draw(corner - 1j * above), *walls]

    return Row(height, draw, row.holds_next)


def _box(corner: complex, width: float, height: float, pen: pens.Pen, fill: str | None) -> Primitive:
    return Path(Box(corner.real, corner.imag - height, corner.real + width, corner.imag).corners, pen, True, fill)


class Given(NamedTuple):
    """The problem's data: short `(what, value)` pairs, in two columns where they fit."""

    pairs: Sequence[tuple[str, str]]
    title: str = "Given"

    def block(self, width: float, facts: Facts) -> Block:
        texts = [f"{what}: {value}" if what else value for what, value in self.pairs]
        rows: list[Row] = []
        while texts:
            if len(texts) > 1 and max(map(width_of, texts[:2])) < _PAIRED:
                rows.append(_paired(texts.pop(0), texts.pop(0), width))
            else:
                rows.append(paragraph(texts.pop(0), width, hang=_HANG))
        return prose(self.title, width, rows)._replace(is_list=True)


def _paired(first: str, second: str, width: float) -> Row:
    """Side by side, or one under the other where they would not fit so."""
    if width < _HALF_PAGE or max(width_of(first), width_of(second)) > width / 2 - 3:
        upper, lower = paragraph(first, width, hang=_HANG), paragraph(second, width, hang=_HANG)
        return Row(upper.height + lower.height, lambda at: upper.draw(at) + lower.draw(at - 1j * upper.height))
    left, right = paragraph(first, width / 2 - 3), paragraph(second, width / 2 - 3)
    return Row(max(left.height, right.height), lambda at: left.draw(at) + right.draw(at + width / 2))
