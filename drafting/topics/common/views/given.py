"""The panels that state a case's data, the empirical constants that it may override, and what it lacks."""

from collections.abc import Iterable
from functools import reduce
from typing import Any, NamedTuple

from drafting.case.base import Case
from drafting.case.display import Display, sense_of
from drafting.case.errors import listed
from drafting.case.quantities import Quantity
from drafting.results.analysis import Analysis
from drafting.sheet.lettering import verbatim
from drafting.sheet.panels import Block, Facts, Notes, RuledTable

CALCULATED_ONLY = Notes("Calculated only", ["Nothing here is measured, and no independent construction checks it."])


class Datum(NamedTuple):
    """A dotted key of the case, as a sheet names it. `default` is for one whose default depends on the others."""

    key: str
    name: str
    unit: str = ""
    default: float | str | None = None

    @property
    def symbol(self) -> str:
        return self.name.rpartition(", ")[2]

    def value(self, case: Case) -> Any:
        found: Any = case
        for key in self.key.split("."):
            found = getattr(found, key, None)
        return self.default if found is None else found

    def is_typed(self, case: Case) -> bool:
        *path, last = self.key.split(".")
        return last in reduce(getattr, path, case).model_fields_set

    def in_words(self, case: Case, show: Display | None = None) -> str:
        value, show = self.value(case), show or case.as_typed
        values = value if isinstance(value, list | tuple) else [value]
        return listed(one if isinstance(one, str) else show(one, self.unit, 5) for one in values)


def stated(case: Case, data: Iterable[Datum]) -> list[tuple[str, str]]:
    """Pairs for a `Given` panel: those of `data` that have a value."""
    return [(datum.name, datum.in_words(case)) for datum in data if datum.value(case) is not None]


def speed_in_words(speed: Quantity, show: Display) -> str:
    """A shaft's speed, with its sense if one was typed."""
    size = show(speed.value, "rpm", 6)
    return f"{size} {sense_of(speed.sense)}" if speed.sense else size


class KeyedTable(RuledTable):
    """Each row ends with a key of the case, by which rows can be chosen. The key is not printed."""

    def block(self, width: float, facts: Facts) -> Block:
        return RuledTable(self.title, self.header, [row[:-1] for row in self.rows], self.align).block(width, facts)


def constants(case: Case, data: Iterable[Datum]) -> RuledTable:
    """The empirical constants in use, and whether each was given."""
    rows = []
    for datum in data:
        if datum.value(case) is not None:
            show, source = (case.as_typed, "given") if datum.is_typed(case) else (case.show, "assumed")
            rows.append([datum.name, datum.in_words(case, show), source, datum.key])
    return KeyedTable("Constants", ["Constant", "Value", "Source"], rows, "lrl")


def missing(out: Analysis) -> Notes:
    lacking = [result for result in out.results.values() if result.analytic is None]
    return Notes("Left without a value", [f"{result.label}: {verbatim(result.note)}." for result in lacking])
