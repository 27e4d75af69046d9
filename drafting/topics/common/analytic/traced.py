"""Working that knows what each result rests on: which lines, which data, and which data that the case leaves out."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import Any, NamedTuple

from drafting.case.errors import CaseError, Fault, listed
from drafting.results.analysis import Formula, Lack
from drafting.results.worksheet import Worksheet, symbols_in


class Need(NamedTuple):
    """A datum that a case may leave out."""

    what: str  # that it unlocks: "the torques"
    line: str  # as it would be typed: "friction = 0.3"

    @property
    def key(self) -> str:
        return self.line.partition(" = ")[0]

    @property
    def fault(self) -> Fault:
        message = f"this is missing. Add it, with the problem's own values, as in: {self.line}"
        return Fault(self.key, message)


Ground = Formula | Need | str  # the last is the name of a symbol or a result


@dataclass
class TracedSheet(Worksheet):
    """A datum that is left out is NaN. What rests on it is not recorded, but named in `lacking`.

    A result rests on the symbols in its formula, and on the symbols and results named in `using`.
    """

    every_line: list[Formula] = field(default_factory=list)  # the working, with its asides
    _grounds: dict[str, frozenset[Ground]] = field(default_factory=dict)
    _unreached: dict[Need, list[str]] = field(default_factory=dict)

    def take(self, symbol: str, value: float | None, unit: str, need: Need) -> float:
        if value is None:
            self._grounds[symbol] = frozenset([need])
        return self.let(symbol, math.nan if value is None else value, unit)

    def datum(self, key: str, label: str, value: float | None, unit: str, symbol: str, need: Need) -> float:
        """As `take`, for one that other cases find, and so is an unlisted result."""
        return self.state(key, label, self.take(symbol, value, unit, need), unit, symbol, using=[symbol], listed=False)

    def carry(self, symbol: str, value: float, unit: str, *using: str) -> float:
        """A symbol that follows from others at sight, as a radius does from a diameter."""
        self._grounds[symbol] = self.grounds_of(using) | {symbol}
        return self.let(symbol, value, unit)

    def state(
        self, key: str, label: str, value: float | None, unit: str = "", symbol: str = "", *,
        using: Sequence[str], note: str = "", listed: bool = True,
    ) -> float:  # fmt: skip
        """A result that needs no line of its own."""
        if self.reaches(key, symbol, using):
            self.add(key, label, value, unit, symbol, note=note, listed=listed)
        return self.let(symbol, self[key], unit)

    def find(
        self, key: str, label: str, value: float, unit: str, symbol: str, formula: str = "", *,
        note: str = "", listed: bool = True, using: Sequence[str] = (),
    ) -> float:  # fmt: skip
        if not self.reaches(key, symbol, [*symbols_in(formula), *using], label):
            return self.let(symbol, math.nan, unit)
        return super().find(key, label, value, unit, symbol, formula, note=note, listed=listed)

    def aside(
        self, key: str, label: str, value: float, unit: str, symbol: str, formula: str, *,
        note: str = "", listed: bool = True, using: Sequence[str] = (),
    ) -> float:  # fmt: skip
        """As `find`, but the line is printed only if it leads to what is asked."""
        printed = len(self.working)
        value = self.find(key, label, value, unit, symbol, formula, note=note, listed=listed, using=using)
        del self.working[printed:]
        return value

    def work(self, key: str, label: str, value: float, unit: str, symbol: str, *rest: Any, **options: Any) -> float:
        value = super().work(key, label, value, unit, symbol, *rest, **options)
        self.every_line.append(line := self.working[-1])
        for name in filter(None, (key, symbol, label)):
            self._grounds[name] = self.grounds_of([name]) | {line}
        return value

    def reaches(self, key: str, symbol: str, using: Iterable[str], label: str = "") -> bool:
        """Note what a result rests on, and say whether the data reaches it."""
        grounds = self.grounds_of(using)
        names = set(filter(None, (key, symbol, label)))
        self._grounds |= dict.fromkeys(names, grounds | names)
        needs = _needs_among(grounds)
        if key:
            for need in needs:
                self.go_without(need, key)
        return not needs

    def go_without(self, need: Need, *keys: str) -> None:
        """`keys` may be patterns."""
        self._unreached.setdefault(need, []).extend(keys)
        lines: dict[tuple[str, tuple[str, ...]], list[str]] = {}
        for each, lost in self._unreached.items():
            lines.setdefault((each.what, tuple(lost)), []).append(each.line)
        self.lacking = [Lack(what, lost, tuple(together)) for (what, lost), together in lines.items()]

    def value_of(self, symbol: str) -> float:
        return self._symbols[symbol][0]

    def note_lack(self, key: str, label: str, unit: str) -> None:
        """A chief result that has gone without is kept, with no value and a note of what it needs."""
        if needs := self.needs_for(key):
            self.add(key, label, None, unit, note=f"needs {listed(need.key for need in needs)}")

    def needs_for(self, key: str) -> list[Need]:
        """Of a result that has gone without."""
        return [need for need, keys in self._unreached.items() if any(fnmatchcase(key, each) for each in keys)]

    def knows(self, *names: str) -> bool:
        return not _needs_among(self.grounds_of(names))

    def is_untried(self, key: str) -> bool:
        return key not in self.results and key not in self._grounds

    def has(self, *keys: str) -> bool:
        return not any(math.isnan(self[key]) for key in keys)

    def grounds_of(self, names: Iterable[str]) -> frozenset[Ground]:
        return frozenset[Ground]().union(*(self._grounds.get(name, (name,)) for name in names))

    def refuse_unless_worked(self, but: Sequence[Need] = ()) -> None:
        """With nothing to show, name all that is missing, `but` for some that are mere extras."""
        if not self.working:
            raise CaseError(faults=[need.fault for need in self._unreached if need not in but])

    def absorb(self, part: "TracedSheet", suffix: str, words: str, links: Sequence[tuple[str, str]] = ()) -> None:
        """Take in one of several like sheets. Each link is a symbol of its, and the result here that gave it."""
        renamed: dict[Ground, Formula] = {line: line._replace(name=f"{line.name}, {words}") for line in part.every_line}
        self.every_line += renamed.values()
        self.working += [renamed[line] for line in part.working]
        for key, result in part.results.items():
            grounds = part.grounds_of([key])
            passed_on = self.grounds_of(source for symbol, source in links if symbol in grounds)
            self._grounds[key + suffix] = passed_on | {renamed.get(ground, ground) for ground in grounds}
            self.results[key + suffix] = replace(result, key=key + suffix, label=f"{result.label}, {words}", symbol="")
        for need, keys in part._unreached.items():
            self.go_without(need, *(key + suffix for key in keys))
        for code, message in part.warnings:
            self.warn(code, f"{words[0].upper()}{words[1:]}: {message}")

    def __getitem__(self, key: str) -> float:
        return super().__getitem__(key) if key in self.results else math.nan


def _needs_among(grounds: Iterable[Ground]) -> list[Need]:
    return sorted(ground for ground in grounds if isinstance(ground, Need))
