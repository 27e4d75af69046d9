"""Where steps stand on another sheet than their figure, their heading says which figure and which sheet."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from drafting.board.board import Board
from drafting.sheet.panels import Heading, Row


class Shown(NamedTuple):
    """The figure of a board."""

    caption: str
    sheet: int


def with_pointers(columns: Sequence[list[Row]], shown: Mapping[Board, Shown], sheet: int) -> list[list[Row]]:
    """The columns of one sheet, in reading order."""
    pointed = [list(rows) for rows in columns]
    steps: list[tuple[int, Shown]] = []  # those under the heading that is met next, reading backwards
    for rows in reversed(pointed):
        for at, row in reversed(list(enumerate(rows))):
            if row.step:
                number, board = row.step
                steps.insert(0, (number, shown.get(board, Shown("", sheet))))
            elif isinstance(row.draw, Heading):
                if any(figure.sheet != sheet for _, figure in steps):
                    rows[at] = row._replace(draw=partial(row.draw, pointers=_wordings(steps, sheet)))
                steps = []
    return pointed


def _wordings(steps: Sequence[tuple[int, Shown]], sheet: int) -> list[str]:
    """The fullest first."""
    away = [(number, figure) for number, figure in steps if figure.sheet != sheet]
    numbers, figures = [number for number, _ in away], list(dict.fromkeys(figure for _, figure in away))
    first, last = min(figure.sheet for figure in figures), max(figure.sheet for figure in figures)
    sheets = f"sheet {first}" if first == last else f"sheets {first}–{last}"
    captions = " and ".join(f"“{figure.caption}”" for figure in figures)
    if len(away) == len(steps) or numbers[-1] - numbers[0] >= len(numbers):
        return [f"figure: {captions}, {sheets}", f"figure on {sheets}", f"see {sheets}", sheets]
    which = f"{numbers[0]}–{numbers[-1]}" if len(numbers) > 1 else f"{numbers[0]}"
    return [f"figure for {which}: {captions}, {sheets}", f"figure for {which} on {sheets}", f"{which}: {sheets}", ""]
