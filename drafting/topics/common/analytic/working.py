"""Setting up a worksheet: the data that it starts from, and how its lines are set out."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from drafting.board.rounding import whole_up
from drafting.results.worksheet import Worksheet


def let_known(sheet: Worksheet, *data: tuple[str, float | None, str]) -> None:
    """Each is a symbol, its value and its unit. One that the case leaves out stays unknown to the formulas."""
    for symbol, value, unit in data:
        if value is not None:
            sheet.let(symbol, value, unit)


def counted_up(value: float) -> float:
    """The least whole number that is enough, or NaN for want of data."""
    return value if math.isnan(value) else whole_up(value)


@contextmanager
def bare_lengths(sheet: Worksheet) -> Iterator[None]:
    """Long formulas in lengths alone read better with no units, where those are millimetres."""
    sheet.with_units = sheet.show.units != "mm"
    yield
    sheet.with_units = True
