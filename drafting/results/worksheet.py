"""Working in which a formula is written once, and its numbers are put in for it."""

import re
from dataclasses import dataclass, field
from functools import partial

from drafting.case.display import figure
from drafting.case.errors import listed as in_a_list
from drafting.case.literals import plain
from drafting.case.quantities import measure_of
from drafting.case.units import INCH, POUND_FORCE, PSI
from drafting.results.analysis import Analysis

_SYMBOL = re.compile(r"\[(?P<name>[^\[\]]+?)(?P<per_second> in rev/s)?\](?P<power>[²³⁴^]?)")
# The size, in inside units, of each unit of a consistent set: N, mm and MPa, or lbf, in and psi.
_METRIC = {"mm": 1, "mm2": 1, "N": 1, "N/mm": 1, "MPa": 1, "N*m": 1e-3}
_INCH = {
    "mm": INCH, "mm2": INCH**2, "N": POUND_FORCE, "N/mm": POUND_FORCE / INCH, "MPa": PSI,
    "N*m": POUND_FORCE * INCH / 1000,
}  # fmt: skip
# The units that a heading names, each with those that are made from it.
_HEADED = (
    ("N", "lbf", {"N", "N/mm", "N*m"}), ("mm", "in", {"mm", "mm2", "N/mm", "N*m"}), ("MPa", "psi", {"MPa"}),
)  # fmt: skip
_FROM_BARE_NUMBERS = ("", "deg", "mm", "mm2", "N", "N/mm", "MPa")


def symbols_in(formula: str) -> list[str]:
    return [found["name"] for found in _SYMBOL.finditer(formula)]


@dataclass
class Worksheet(Analysis):
    """An analysis that remembers symbols: `find("index", "Index", 8, "", "C", "[D] / [d]")` prints D / d = 40 / 5.

    Lengths, forces and stresses go in bare, in one consistent set of units, unless `with_units`. Any other
    quantity always carries its unit, and so do all in a line whose result is outside that set, as m/s and N·m are.
    A speed in rpm is written `[N in rev/s]` where, as in 2πNT, it would otherwise be keyed in sixty times too large.
    """

    with_units: bool = False
    _symbols: dict[str, tuple[float, str]] = field(default_factory=dict)
    _bare_units: set[str] = field(default_factory=set)

    def let(self, symbol: str, value: float, unit: str = "") -> float:
        self._symbols[symbol] = value, unit
        return value

    def find(
        self, key: str, label: str, value: float, unit: str, symbol: str, formula: str = "", *,
        note: str = "", listed: bool = True,
    ) -> float:  # fmt: skip
        """As `work`, with known symbols in square brackets. The new symbol is known from here on."""
        formula = _with_bars(formula)
        number = partial(self._number, self.with_units or unit not in _FROM_BARE_NUMBERS)
        numbers = _SYMBOL.sub(number, formula.replace("·", " × ")) if _SYMBOL.search(formula) else ""
        if _SYMBOL.fullmatch(formula) and formula.endswith("]"):
            numbers = ""
        letters = _SYMBOL.sub(r"\g<name>\g<power>", formula)
        value = self.work(key, label, value, unit, symbol, letters, numbers, note=note, listed=listed)
        return self.let(symbol, value, unit)

    def derive(
        self, key: str, label: str, unit: str, symbol: str, formula: str, *, note: str = "", listed: bool = True
    ) -> float:
        """As `find`, but the formula gives the value too, with its units converted and its dimensions checked."""
        from drafting.case.sums.values import Operand, formula_value

        names = {name: f"s{at}" for at, name in enumerate(symbols_in(formula))}
        operands = {
            names[name]: Operand(value, measure=measure_of(own_unit))
            for name, (value, own_unit) in self._symbols.items()
            if name in names
        }
        text = plain(_SYMBOL.sub(lambda found: f"({names[found['name']]}){found['power']}", formula))
        value = formula_value(text, operands).in_unit(unit)
        return self.find(key, label, value, unit, symbol, formula, note=note, listed=listed)

    def given(self, key: str, label: str, value: float, unit: str, symbol: str) -> float:
        """A result that in this case is one of the data, and so needs no line."""
        self.add(key, label, value, unit, symbol)
        return self.let(symbol, value, unit)

    @property
    def title(self) -> str:
        """For the `Working` panel. It names the units that have gone in bare."""
        in_inches = self.show.units == "in"
        names = [inch if in_inches else metric for metric, inch, made in _HEADED if made & self._bare_units]
        if self.with_units or not names:
            return "Working"
        return f"Working, in {'inches' if names == ['in'] else in_a_list(names)}"

    def _number(self, with_units: bool, found: re.Match[str]) -> str:
        (value, unit), power = self._symbols[found["name"]], found["power"]
        if found["per_second"]:
            return f"({figure(value, 5)}/60 rev/s){power}"
        sizes = _INCH if self.show.units == "in" else _METRIC
        bare = not unit or (unit in sizes and not with_units)
        if bare:
            self._bare_units.add(unit)
        text = figure(value / sizes.get(unit, 1), 5) if bare else self.show(value, unit)
        is_rate_below_line = "/" in text and found.string[: found.start()].rstrip().endswith("/")
        needs_brackets = value < 0 or (power and not bare) or is_rate_below_line
        return f"({text}){power}" if needs_brackets else text + power


def _with_bars(formula: str) -> str:
    """|x| for abs(x)."""
    while (start := formula.find("abs(")) >= 0:
        inside = end = start + len("abs(")
        while end < len(formula) and formula.count("(", start, end) > formula.count(")", start, end):
            end += 1
        formula = f"{formula[:start]}|{formula[inside : end - 1]}|{formula[end:]}"
    return formula
