"""`derived`: further results, worked out from other results and from the case's own keys."""

import re
from collections.abc import Mapping

from drafting.board.reading import Reading, combine
from drafting.case.base import Case
from drafting.case.display import capitalised
from drafting.case.errors import CaseError, Fault
from drafting.case.literals import described, fold_unit, plain
from drafting.case.quantities import measure_of
from drafting.case.sums.faults import Circular, Unworkable
from drafting.case.sums.values import Operand, worked_out
from drafting.results.analysis import Analysis, Formula, Result
from drafting.sheet.lettering import verbatim
from drafting.solving.stated import result_named


def add_derived(case: Case, analysis: Analysis) -> list[Formula]:
    """Add the case's derived results, and give a line of working for each."""
    taken = [name for name in case.derived if name in analysis.results]
    if taken:
        raise CaseError("this is a result already. Choose another name.", f"derived.{taken[0]}")
    deriving, faults = _Deriving(case, analysis), []
    for name in case.derived:
        try:
            deriving.result(name)
        except ValueError as error:
            faults.append(Fault(f"derived.{name}", str(error)))
    if faults:
        raise CaseError(faults=faults)
    return deriving.lines


class _NoValue(Exception):
    """A sum names a result that is infinite or undefined."""


class _Deriving:
    """The names that a derived result may use."""

    def __init__(self, case: Case, analysis: Analysis) -> None:
        self._case, self._analysis = case, analysis
        self._open: list[str] = []
        self.lines: list[Formula] = []

    def has(self, name: str) -> bool:
        return name in self._analysis.results or name in self._case.derived or self._case.keys.has(name)

    def operand(self, name: str) -> Operand:
        result = self._named(name)
        if result is None:
            return self._case.keys.operand(name)
        if result.analytic is None:
            raise _NoValue(name)
        return Operand(result.analytic, fold_unit(result.unit), measure_of(result.unit))

    def result(self, name: str) -> Result:
        if name in self._open:
            circle = " → ".join([*self._open[self._open.index(name) :], name])
            raise Circular(f"the results depend on each other in a circle: {circle}. Work one out from others.")
        if name not in self._analysis.results:
            self._open.append(name)
            try:
                self._derive(name, plain(self._case.derived[name]))
            finally:
                self._open.pop()
        return self._analysis.results[name]

    def _named(self, name: str) -> Result | None:
        """None for one of the case's keys."""
        if name in self._case.derived:
            return self.result(name)
        if name not in self._analysis.results and ("." in name or self._case.keys.has(name)):
            return None
        try:
            return result_named(name, self._analysis)
        except ValueError as error:
            raise Unworkable(f"cannot be worked out: {error}") from None

    def _derive(self, name: str, text: str) -> None:
        label = verbatim(name.replace("_", " ").strip())
        label = capitalised(label)
        try:
            worked = worked_out(text, self._case.units, self, is_any_unit=True)
        except _NoValue as blank:
            self._analysis.add(name, label, None, note=f"{verbatim(str(blank))} has no value")
            return
        if worked.measure is None:
            raise ValueError(f"{described(text)} ends in a unit that is not known. Correct it.")
        value, unit = worked.inside_value, worked.measure.unit
        self._analysis.add(name, label, value, unit)
        named = {each: result for each in worked.names if (result := self._named(each))}
        self._analysis.results[name].reading = self._reading(text, named)
        self._analysis.results[name].sources = tuple(result.key for result in named.values())
        numbers, outcome = self._numbers(text, named), self._case.show(value, unit)
        self.lines.append(Formula(label, verbatim(text), numbers, outcome))

    def _reading(self, text: str, named: Mapping[str, Result]) -> Reading | None:
        """Measured only if every result in it is."""
        readings = [result.reading for result in named.values() if result.reading]
        if not readings or len(readings) < len(named):
            return None

        def from_measurements(*values: float) -> float:
            measured = _Measured(self, dict(zip(named, values, strict=True)))
            return worked_out(text, self._case.units, measured, is_any_unit=True).inside_value

        try:
            return combine(from_measurements, *readings)
        except ValueError:  # as for the root of a measured zero that is a little below it
            return None

    def _numbers(self, text: str, named: Mapping[str, Result]) -> str:
        def number(word: re.Match[str]) -> str:
            result = named.get(word[0])
            if result is None or result.analytic is None:
                return word[0]
            return f"({self._case.show(result.analytic, result.unit)})"

        return verbatim(re.sub(r"[\w.]+", number, text)) if named else ""


class _Measured:
    """The same names, with the results as they were measured."""

    def __init__(self, names: _Deriving, values: Mapping[str, float]) -> None:
        self._names, self._values = names, values

    def has(self, name: str) -> bool:
        return self._names.has(name)

    def operand(self, name: str) -> Operand:
        operand = self._names.operand(name)
        return operand._replace(number=self._values.get(name, operand.number))
