"""The working of a balancing case: in parts, one for each plate, and built on resolving vectors."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.board.geometry import polar
from drafting.board.noise import Magnitude
from drafting.results.analysis import filled
from drafting.results.worksheet import Worksheet
from drafting.topics.balancing.model.shaft import PlacedRotor

FORCES, COUPLES = "kg*m", "kg*m2"  # the units of the polygons: each is a force or couple over ω²
_TURN = Magnitude(360)


class Resultant(NamedTuple):
    """A sum of vectors. The sheet knows it as H, V, R and ψ, each with the subscript `tag`."""

    tag: str
    size: float
    angle: float | None  # None if it is zero

    @property
    def vector(self) -> complex:
        return 0j if self.angle is None else polar(self.size, self.angle)

    def __call__(self, letter: str) -> str:
        """For a formula."""
        return f"[{letter}_{{{self.tag}}}]"


class WorkingSection(NamedTuple):
    """Where a part's lines end, and the keys of its results."""

    end: int
    keys: list[str]


@dataclass
class BalanceSheet(Worksheet):
    with_units: bool = True
    parts: dict[str, WorkingSection] = field(default_factory=dict)

    @contextmanager
    def part(self, name: str) -> Iterator[None]:
        """The results found inside belong to the plate of this name."""
        start = len(self.results)
        yield
        self.parts[name] = WorkingSection(len(self.working), list(self.results)[start:])

    @contextmanager
    def leading_to(self, keys: Iterable[str]) -> Iterator[None]:
        """A sum over the table names no symbol of its own, so the lines made inside say which results need them."""
        start = len(self.working)
        yield
        further = tuple(keys)
        self.working[start:] = [line._replace(keys=(*line.keys, *further)) for line in self.working[start:]]

    def judge_rows(self, size: float, span: float) -> None:
        self.judge_by(FORCES, size)
        self.judge_by(COUPLES, size * span)
        self.judge_by("deg", 360)

    def forces(self, tag: str, what: str, rows: Sequence[PlacedRotor], letters: str = "mr") -> Resultant:
        return self.resolve(tag, what, [(row.size, row.angle) for row in rows], FORCES, letters)

    def couples(self, tag: str, what: str, rows: Sequence[PlacedRotor], about: float, letters: str = "mr") -> Resultant:
        terms = [(row.size * row.arm(about), row.angle) for row in rows]
        return self.resolve(tag, what, terms, COUPLES, letters.replace("mr", "mrl"))

    def resolve(self, tag: str, what: str, terms: Sequence[tuple[float, float]], unit: str, letters: str) -> Resultant:
        """The sum of vectors, each a signed length and an angle."""
        terms = [term for term in terms if term[0]]
        self.judge_by(unit, *(length for length, _ in terms))
        shown = self.show.unit(unit).size
        for letter, way, ratio in (("H", "x", math.cos), ("V", "y", math.sin)):
            total = math.fsum(length * ratio(math.radians(angle)) for length, angle in terms)
            numbers = " + ".join(
                filled(f"#\u00a0{ratio.__name__}\u00a0#°", (size / shown, at % 360)) for size, at in terms
            )
            symbol, formula = f"{letter}_{{{tag}}}", f"Σ {letters} {ratio.__name__} θ"
            self.let(symbol, self.work("", f"{what}, {way}", total, unit, symbol, formula, numbers), unit)
        whole = Resultant(tag, 0.0, None)
        size = self.derive("", "Their resultant", unit, f"R_{{{tag}}}", f"√({whole('H')}² + {whole('V')}²)")
        if not size:
            return whole
        return Resultant(tag, size, self.direction(f"ψ_{{{tag}}}", f"H_{{{tag}}}", f"V_{{{tag}}}"))

    def direction(self, symbol: str, across: str, up: str) -> float:
        """Of a vector, from the symbols of its parts."""
        x, y = self.value_of(across), self.value_of(up)
        if not x:
            return self.find("", "Its direction", 90 if y > 0 else 270, "deg", symbol)
        return self.bearing("", "Its direction", symbol, f"atan([{up}] / [{across}])", 180 if x < 0 else 0)

    def bearing(self, key: str, label: str, symbol: str, formula: str, plus: float = 0, period: float = 360) -> float:
        """An angle, with `plus` degrees added, and as many periods as bring it between 0 and `period`."""
        angle = self.derive("", label, "deg", symbol, formula) + plus
        self.working.pop()
        periods = math.floor((angle + _TURN.floor) / period)
        if shift := plus - periods * period:
            formula += f" {'+' if shift > 0 else '−'} {abs(shift):g}°"
        return self.find(key, label, _TURN.clean(angle - periods * period), "deg", symbol, formula)

    def value_of(self, symbol: str) -> float:
        return self._symbols[symbol][0]

    def point(self, key: str, direction: float | None) -> None:
        """Give a result that is a vector its direction."""
        result = self.results[key]
        result.direction = direction if result.analytic else None
