"""Trying values for the unknowns, and wording what comes of them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from drafting.case.dotted import key_in_words
from drafting.case.errors import CaseError, faults_of, listed
from drafting.case.quantities import Context
from drafting.results.analysis import TURNING, Analysis, Notice, Result
from drafting.sheet.lettering import verbatim
from drafting.solving.finding.unknown import Place, Unknowns
from drafting.solving.problem import Problem, analysed, blaming
from drafting.solving.stated import is_bearing, read_stated, result_named


@dataclass(frozen=True)
class Found:
    problem: Problem  # with the values written in, and no [find]
    results: Sequence[Result]
    sentence: str
    cautions: Sequence[Notice]

    def add_to(self, analysis: Analysis) -> None:
        """They come first, since every other result follows from them."""
        analysis.results = {result.key: result for result in self.results} | analysis.results
        for caution in self.cautions:
            analysis.warn(*caution)


class Trials:
    def __init__(self, problem: Problem, unknowns: Unknowns) -> None:
        self.problem, self.unknowns, self.show = problem, unknowns, problem.case.show
        self.refusals: dict[Place, CaseError] = {}
        self.values: dict[Place, dict[str, float]] = {}  # of the watched results
        self.watched: list[Result] = []

    def watch(self, names: Sequence[str], places: Sequence[Place]) -> None:
        """A result may exist in part of the range only, so each trial is asked for them in turn."""
        missing = None
        for analysis in filter(None, map(self._analysis, places)):
            try:
                self.watched = [result_named(name, analysis) for name in names]
                return
            except ValueError as error:
                missing = error
        if missing:
            raise CaseError(str(missing), "find.until")
        middle = places[len(places) // 2]
        raise CaseError(
            f"the case is refused {self.ranges()}. At {self.place(middle)}: {self.reason(middle)}", "find.between"
        )

    def target(self, watched: Result, typed: Any) -> float:
        case = self.problem.case
        try:
            return read_stated(typed, watched, Context(case.units, self.show.typed, keys=case.keys)).value
        except ValueError as error:
            raise CaseError(str(error), f"find.until.{watched.key}") from None

    def value(self, watched: Result, place: Place) -> float:
        """NaN where the case is refused, or the result has no value."""
        if place not in self.values and place not in self.refusals and (analysis := self._analysis(place)):
            self.values[place] = {each.key: analysis[each.key] for each in self.watched if each.key in analysis.results}
        return self.values.get(place, {}).get(watched.key, math.nan)

    def gap(self, watched: Result, target: float, place: Place) -> float:
        value = self.value(watched, place)
        gap = 0.0 if math.isclose(value, target, rel_tol=1e-13) else value - target
        # A direction goes from 360° to 0° with no break.
        return (gap + 180) % 360 - 180 if is_bearing(watched) else gap

    def reached(self, watched: Result) -> dict[Place, float]:
        values = {place: self.value(watched, place) for place in self.values}
        return {place: value for place, value in values.items() if not math.isnan(value)}

    def _analysis(self, place: Place) -> Analysis | None:
        try:
            with blaming(self.problem.source):
                return analysed(self.problem.topic, self.unknowns.case_at(place), [each.key for each in self.watched])
        except CaseError as error:
            self.refusals[place] = error
        return None

    def found(self, place: Place, cautions: Iterable[Notice] = (), verb: str = "is") -> Found:
        case = self.unknowns.case_at(place)
        case.show.typed.update(self.show.typed | case.show.typed)
        self.show = case.show
        outcomes = [f"{each.label} {verb} {each.in_words(self.value(each, place), self.show)}" for each in self.watched]
        outcomes[1:] = [outcome[0].lower() + outcome[1:] for outcome in outcomes[1:]]
        settings = [f"{self._name(at)} = {self._setting(at, value)}" for at, value in enumerate(place)]
        sentence = (
            f"{listed(outcomes)} where {listed(settings)}. This is found from the equations, by trial "
            f"{self.ranges()}, and the drawing is made with {'it' if len(place) == 1 else 'them'}."
        )
        sources = tuple(watched.key for watched in self.watched)
        case._conditions = list(sources)
        results = [replace(self._varied(at), analytic=value + 0.0, sources=sources) for at, value in enumerate(place)]
        problem = replace(self.problem, document=self.unknowns.document_at(place), case=case)
        return Found(problem, results, sentence, list(cautions))

    def reason(self, place: Place) -> str:
        key, message = faults_of(self.refusals[place])[0]
        return f"{key}: {message}" if key else message

    def ranges(self) -> str:
        return listed(
            f"from {self._setting(at, each.low)} to {self._setting(at, each.high)}"
            for at, each in enumerate(self.unknowns.each)
        )

    def place(self, place: Place) -> str:
        settings = [self._setting(at, value) for at, value in enumerate(place)]
        return settings[0] if len(place) == 1 else f"({', '.join(settings)})"

    def _name(self, at: int) -> str:
        return verbatim(key_in_words(self.unknowns.each[at].key))

    def _varied(self, at: int) -> Result:
        unknown = self.unknowns.each[at]
        key = "found" if len(self.unknowns.each) == 1 else f"found_{at + 1}"
        senses = TURNING if unknown.has_sense else None
        return Result(key, f"Found: {self._name(at)}", unknown.measure.unit, None, senses=senses)

    def _setting(self, at: int, value: float) -> str:
        unknown, words = self.unknowns.each[at], self._varied(at).in_words(value, self.show)
        has_own_unit = not unknown.measure.unit and unknown.factor == 1
        return f"{words} {unknown.spelling}".strip() if has_own_unit else words
