"""Results and warnings, as every topic reports them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import NamedTuple

from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.case.display import Display, ShownUnit, figure
from drafting.case.errors import listed as in_a_list

TURNING = ("anticlockwise", "clockwise")


@dataclass
class Result:
    """One answer: its analytic value, and the reading that checks it, if it is constructed."""

    key: str
    label: str
    unit: str
    analytic: float | None
    symbol: str = ""  # in sheet markup: "v_{C}"
    direction: float | None = None
    note: str = ""
    senses: tuple[str, str] | None = None  # the words that people read in place of + and -
    listed: bool = True  # False keeps it out of the terminal's table, and out of a sheet's unless asked for
    reading: Reading | None = None
    shown_in: ShownUnit | None = None  # the unit that it is asked for in
    sources: tuple[str, ...] = ()  # the keys of the results that it is derived from

    @property
    def graphical(self) -> float | None:
        return None if self.reading is None else self.reading.value + 0.0

    def in_words(self, value: float | None, show: Display, brief: bool = False) -> str:
        """`value` with this result's unit and sense."""
        if value is None:
            return "—"
        unit = self.shown_in or show.unit(self.unit)
        if self.senses is None or value == 0:
            return unit(value)
        senses = ("ccw", "cw") if brief and self.senses == TURNING else self.senses
        return f"{unit(abs(value))} {senses[bool(value < 0)]}"


class Notice(NamedTuple):
    code: str
    message: str


class Formula(NamedTuple):
    """One line of working: what is found, the formula, the numbers put in, and the outcome."""

    name: str
    formula: str
    numbers: str
    outcome: str
    keys: tuple[str, ...] = ()  # the results that it leads to, as patterns; one that defines a symbol needs none


class Lack(NamedTuple):
    """Results that the data does not reach, and the lines that would unlock them."""

    what: str  # "velocities and accelerations"
    keys: tuple[str, ...]  # patterns, such as "v_*"
    lines: tuple[str, ...]  # as they would be typed: 'driver.speed = "120 rpm ccw"'

    @property
    def advice(self) -> str:
        return f"For {self.what}, add {in_a_list(self.lines)}."

    def told_for(self, name: str) -> str:
        return f"{name} needs more data. Add {in_a_list(self.lines)}, with the problem's own values."


def filled(numbers: str, values: Sequence[float]) -> str:
    """`numbers` with each "#" replaced by the next value, a negative one in brackets."""
    first, *rest = numbers.split("#")
    texts = (f"({figure(value)})" if value < 0 else figure(value) for value in values)
    return first + "".join(text + after for text, after in zip(texts, rest, strict=True))


@dataclass
class Analysis:
    """What the equations give, in the order in which a student would work it."""

    results: dict[str, Result] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)
    working: list[Formula] = field(default_factory=list)
    show: Display = field(default_factory=Display)  # the case's units, in which `work` words its outcomes
    magnitudes: dict[str, Magnitude] = field(default_factory=dict)  # by unit
    lacking: list[Lack] = field(default_factory=list)
    asked: list[Result] = field(default_factory=list)  # settled after solving, and before the plates are made

    @property
    def shown(self) -> list[Result]:
        """What a table of the results holds."""
        return self.asked or [result for result in self.results.values() if result.listed]

    @property
    def asked_with_sources(self) -> list[Result]:
        """The asked results, and those from which any of them is derived."""
        keys = list(dict.fromkeys(result.key for result in self.asked))
        for key in keys:
            keys += [source for source in self.results[key].sources if source not in keys]
        return [self.results[key] for key in keys]

    def as_asked(self, line: Formula) -> Formula:
        """The line that gives an answer ends in the unit that it is asked for in."""
        for result in self.asked:
            usual = replace(result, shown_in=None).in_words(result.analytic, self.show, brief=True)
            if (line.name, line.outcome) == (result.label, usual):
                return line._replace(outcome=result.in_words(result.analytic, self.show, brief=True))
        return line

    def lack(self, what: str, keys: str, *lines: str) -> None:
        """Say what would unlock some results. `keys` are patterns, with spaces between."""
        self.lacking.append(Lack(what, tuple(keys.split()), lines))

    def lack_of(self, name: str) -> Lack | None:
        """Of several that match, the lines of all."""
        lacks = [lack for lack in self.lacking if any(fnmatchcase(name.lower(), key.lower()) for key in lack.keys)]
        lines = tuple(dict.fromkeys(line for lack in lacks for line in lack.lines))
        return lacks[0]._replace(lines=lines) if lacks else None

    def judge_by(self, unit: str, *typical: complex) -> Magnitude:
        """State how large this problem's quantities in `unit` are. From here on, what is noise beside them is zero."""
        self.magnitudes[unit] = Magnitude.of(self.magnitude(unit).typical, *typical)
        return self.magnitudes[unit]

    def magnitude(self, unit: str) -> Magnitude:
        return self.magnitudes.get(unit, Magnitude(0))

    def add(
        self, key: str, label: str, value: float | None, unit: str = "", symbol: str = "", *,
        direction: float | None = None, note: str = "", senses: tuple[str, str] | None = None, listed: bool = True,
    ) -> None:  # fmt: skip
        """Record a result. One that is infinite or undefined is kept as None, and should have a `note`."""
        finite = self.magnitude(unit).clean(float(value)) if value is not None and math.isfinite(value) else None
        if finite is None and not note:
            note = "infinite" if value is not None and math.isinf(value) else "undefined"
        self.results[key] = Result(key, label, unit, finite, symbol, direction, note, senses, listed)

    def work(
        self, key: str, label: str, value: float, unit: str, symbol: str, formula: str, numbers: str = "",
        *values: float, note: str = "", senses: tuple[str, str] | None = None, listed: bool = True,
    ) -> float:  # fmt: skip
        """Record a result with its line of working, and give it back. With no `key` it is only a line.

        Each "#" in `numbers` stands for the next of `values`: `work(..., "C", "D / d", "# / #", 40, 5)`.
        """
        value = self.magnitude(unit).clean(value)
        if key:
            self.add(key, label, value, unit, symbol, note=note, senses=senses, listed=listed)
        result = Result(key, label, unit, value, senses=senses)
        outcome = result.in_words(value if math.isfinite(value) else None, self.show, brief=True)
        letters = " = ".join(filter(None, (symbol, formula)))
        self.working.append(Formula(label, letters, filled(numbers, values), outcome, (key,) if key else ()))
        return value

    def warn(self, code: str, message: str) -> None:
        if Notice(code, message) not in self.warnings:
            self.warnings.append(Notice(code, message))

    def __getitem__(self, key: str) -> float:
        value = self.results[key].analytic
        return math.nan if value is None else value

    def compare(self, readings: Mapping[str, Reading], tolerance: float = 1e-6, floor: float = 1e-10) -> None:
        """Set the measurements beside the analytic values, and warn of any that differ.

        `tolerance` is a share of the largest value in the same unit, or of that unit's magnitude if it is greater.
        A gap under `floor` never counts.
        """
        largest: dict[str, float] = {}
        for key in readings:
            result = self.results[key]
            typical = largest.get(result.unit, self.magnitude(result.unit).typical)
            largest[result.unit] = max(typical, abs(result.analytic or 0))
        for key, reading in readings.items():
            result = self.results[key]
            slack = tolerance * largest[result.unit] + max(floor, 1e-10)
            # Rounding noise about a true zero must not be given a sense or a percentage.
            result.reading = reading * 0.0 if result.analytic == 0 and abs(reading.value) <= slack else reading
            gap = math.inf if result.analytic is None else abs(reading.value - result.analytic)
            if not (min(gap, abs(gap - 360)) if result.unit == "deg" else gap) <= slack:
                analytic = "no value" if result.analytic is None else figure(result.analytic, 10)
                self.warn(
                    "disagreement",
                    f"{key} measures {figure(reading.value, 10)} on the board, but the equations give {analytic}. "
                    "Trust neither until you have checked it.",
                )
            if not math.isfinite(reading.value):
                result.reading = None
