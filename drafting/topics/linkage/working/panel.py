"""Equations as they are set on a sheet: a line each, with matrices in brackets and solutions in boxes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.sheet.lettering import width_of, wrap
from drafting.sheet.panels import Block, Facts, Row, paragraph, titled
from drafting.sheet.primitives import Box, Path, Primitive, Text

_LEADING = 4.7  # clear of subscripts and powers
_INDENT, _RUN_ON, _GAP = 9.0, 6.0, 3.0
_PEN = pens.THIN._replace(layer="TABLES")


class Remark(NamedTuple):
    """Words that lead to what follows."""

    text: str

    def row(self, width: float) -> Row:
        words = paragraph(self.text, width)
        return Row(words.height + 1.2, lambda corner: words.draw(corner - 1.1j), holds_next=True)


class EquationLine(NamedTuple):
    text: str
    lead: str = ""  # in the margin: "x:"
    holds_next: bool = False

    def row(self, width: float) -> Row:
        lines = _broken(self.text, width - _INDENT)

        def draw(corner: complex) -> list[Primitive]:
            first = corner + _INDENT - 3.3j
            items: list[Primitive] = [Text(first - 1.5, self.lead, anchor="end")] if self.lead else []
            for at, line in enumerate(lines):
                items.append(Text(first + (_RUN_ON if at else 0) - 1j * _LEADING * at, line))
            return items

        return Row(_LEADING * len(lines), draw, self.holds_next)


class BoxedValues(NamedTuple):
    """What some equations give, in a box."""

    statements: Sequence[str]

    def row(self, width: float) -> Row:
        lines = wrap(",  ".join(self.statements), width - _INDENT - 2)
        height = _LEADING * len(lines) + 0.9

        def draw(corner: complex) -> list[Primitive]:
            start = corner + _INDENT - 0.7j
            box = Box(start.real - 1.5, start.imag - height, start.real + max(map(width_of, lines)) + 1.5, start.imag)
            texts = (Text(start - 3.7j - 1j * _LEADING * at, line) for at, line in enumerate(lines))
            return [Path(box.corners, _PEN, True), *texts]

        return Row(height + 1.4, draw)


class LinearSystem(NamedTuple):
    """Linear equations: as matrices, or one by one where those would be too wide."""

    matrix: Sequence[Sequence[str]]
    unknowns: Sequence[str]
    right: Sequence[str]
    equations: Sequence[str]

    def row(self, width: float) -> Row:
        matrices = [self.matrix, [[each] for each in self.unknowns], [[each] for each in self.right]]
        spans = [sum(_column_widths(cells)) + _GAP for cells in matrices]
        if _INDENT + sum(spans) + 3 * _GAP > width:
            return _stacked([EquationLine(text).row(width) for text in self.equations])
        height = _LEADING * len(self.matrix) + 2.4

        def draw(corner: complex) -> list[Primitive]:
            first = corner + _INDENT - 0.5j * height
            second = first + spans[0] + _GAP / 2
            third = second + spans[1] + 2.5 * _GAP
            items: list[Primitive] = [Text(third - 1.25 * _GAP - 1.1j, "=", anchor="middle")]
            for cells, left in zip(matrices, (first, second, third), strict=True):
                items += _bracketed(cells, left)
            return items

        return Row(height, draw, holds_next=True)


Line = Remark | EquationLine | BoxedValues | LinearSystem


class EquationGroup(NamedTuple):
    title: str
    lines: Sequence[Line]

    def block(self, width: float, facts: Facts) -> Block:
        return titled(self.title, width, [line.row(width) for line in self.lines])


def _broken(text: str, width: float) -> list[str]:
    """Between the sides of an equation for choice, and within one only if it is too long itself."""
    if width_of(text) <= width:
        return [text]
    first, *sides = text.split(" =")
    lines = wrap(first, width - _RUN_ON)
    for side in sides:
        joined = f"{lines[-1]} ={side}"
        follows_bare_name = len(lines) == 1 and " " not in lines[0]
        if follows_bare_name or width_of(joined) <= width - _RUN_ON:
            lines[-1:] = wrap(joined, width - _RUN_ON)
        else:
            lines += wrap(f"={side}", width - _RUN_ON)
    return lines


def _stacked(rows: Sequence[Row]) -> Row:
    def draw(corner: complex) -> list[Primitive]:
        items: list[Primitive] = []
        for row in rows:
            items += row.draw(corner)
            corner -= 1j * row.height
        return items

    return Row(sum(row.height for row in rows), draw, holds_next=True)


def _column_widths(cells: Sequence[Sequence[str]]) -> list[float]:
    return [max(map(width_of, column)) + _GAP for column in zip(*cells, strict=True)]


def _bracketed(cells: Sequence[Sequence[str]], left: complex) -> list[Primitive]:
    """`left` is half way up the left bracket."""
    widths, half = _column_widths(cells), 0.5j * (_LEADING * len(cells) + 0.4)
    right = left + sum(widths) + _GAP / 2
    items: list[Primitive] = [
        Path(np.array([at + half + lip, at + half, at - half, at - half + lip]), _PEN)
        for at, lip in ((left, 1.0), (right, -1.0))
    ]
    for number, row in enumerate(cells):
        at = left + half - 3.6j - 1j * _LEADING * number - _GAP / 4
        for text, width in zip(row, widths, strict=True):
            at += width
            items.append(Text(at, text, anchor="end"))
    return items
