"""The working and the constants that a sheet holds: all of them, or those that lead to what is asked."""

from collections.abc import Iterable, Sequence

from drafting.case.base import Case
from drafting.sheet.panels import RuledTable
from drafting.sheet.reports import Working
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.views.given import Datum, constants


class Question:
    def __init__(self, case: Case, sheet: TracedSheet) -> None:
        self._case, self._sheet = case, sheet
        self.results = sheet.asked_with_sources
        self._grounds = sheet.grounds_of(result.key for result in self.results)

    def working(self, title: str = "Working") -> Working:
        sheet = self._sheet
        if not sheet.asked:
            return Working(sheet.working, title)
        lines = [line for line in sheet.every_line if line in self._grounds]
        return Working([line._replace(keys=("*",)) for line in lines], title)

    def rests_on(self, *names: str) -> bool:
        """Symbols or results. With no question, the sheet rests on everything."""
        return not self._sheet.asked or not self._grounds.isdisjoint(names)

    def constants(self, data: Iterable[Datum]) -> RuledTable:
        return constants(self._case, [datum for datum in data if self.rests_on(datum.symbol, datum.key)])


def only_for(*pairs: tuple[object, str]) -> Sequence[tuple[object, Sequence[str]]]:
    """For a `Plate`: views and panels, each with patterns for the results that need it. With none, no answer does."""
    return [(item, patterns.split()) for item, patterns in pairs]
