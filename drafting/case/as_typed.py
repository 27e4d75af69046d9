"""The given data in the user's own units: 4 m stays 4 m, where a result would be 4000 mm."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from drafting.case.display import Display, ShownUnit, figure, printed_unit
from drafting.case.literals import fold_unit, plain, split_literal, without_sense
from drafting.case.quantities import TypedValue, measure_of
from drafting.case.units import ANGLE

_DIGITS = 6
_FRACTION = re.compile(r"[-+]? ?((?:\d+[ -])?\d+ ?/ ?\d+)(?![\d.,])")
_SPELT = {"deg": "°", '"': "in", "'": "ft", "percent": "%"}


@dataclass(frozen=True, kw_only=True)
class AsTyped(Display):
    """A value that the case holds is worded as it was typed, and any other as `usual` words it.

    Unless the two units differ only by a power of ten, the usual one follows in brackets, since the working uses it.
    """

    usual: Display
    values: Sequence[TypedValue] = field(default_factory=list)

    def unit(self, unit: str) -> ShownUnit:
        return self.usual.unit(unit)

    def __call__(self, value: float, unit: str = "", digits: int = 4) -> str:
        if not unit and (fraction := self._bare_fraction(value)):
            return fraction
        typed = self._typed(value, unit)
        if typed is None:
            return self.usual(value, unit, digits)
        if self._is_usual(typed, unit):
            return self.usual(value, unit, max(digits, _DIGITS))
        words = f"{'−' if value < 0 else ''}{_size_in_words(typed)}"
        powers = math.log10(abs(typed.number * self.unit(unit).size / value))
        is_plain = math.isclose(powers, round(powers), abs_tol=1e-9)
        return words if is_plain else f"{words} ({self.usual(value, unit)})"

    def unit_among(self, values: Sequence[float | None], unit: str) -> ShownUnit:
        """For several that are printed with one unit: that of the first which was typed."""
        typed = next(filter(None, (self._typed(value, unit) for value in values if value)), None)
        if typed is None or self._is_usual(typed, unit):
            return self.unit(unit)
        return ShownUnit(_spelling(typed), measure_of(unit).factors[typed.unit])

    def is_in_radians(self, rpm: float) -> bool:
        """Whether a speed was typed in rad/s, so that the working has no need to find it in them."""
        typed = self._typed(rpm, "rpm")
        return typed is not None and typed.unit == "rad/s"

    def direction(self, degrees: float) -> str:
        """For an angle that has been brought within one turn: −60° and not 300°."""
        angles = [each.number * ANGLE.factors[each.unit] for each in self.values if each.measure is ANGLE]
        alike = [angle for angle in angles if abs(math.remainder(angle - degrees, 360)) < 1e-9]
        return self(min(alike, key=lambda angle: abs(angle - degrees), default=degrees), "deg", _DIGITS)

    def point(self, at: complex) -> str:
        """Bare coordinates, unless one was typed in another unit than the case's."""
        parts = (at.real, at.imag)
        has_units = any((typed := self._typed(part, "mm")) and not self._is_usual(typed, "mm") for part in parts)
        x, y = ((self if has_units else self.number)(part, "mm", _DIGITS) for part in parts)
        return f"({x},\u00a0{y})"

    def _bare_fraction(self, value: float) -> str:
        """2/3 for 0.66667, if the first bare number of that size was typed so."""
        alike = (typed for typed in self.values if not typed.unit and typed.number == value > 0)
        fraction = _FRACTION.match(next((plain(str(typed.raw)) for typed in alike), ""))
        return fraction[1] if fraction else ""

    def _typed(self, value: float, unit: str) -> TypedValue | None:
        """The first of that size, whatever its sign."""
        measure = measure_of(unit)
        may_be_count = not unit and abs(value) >= 1  # one start is not 100%
        if not value or may_be_count:
            return None
        for typed in self.values:
            is_alike = typed.measure.name == measure.name and typed.unit in measure.factors
            if is_alike and math.isclose(abs(typed.number) * measure.factors[typed.unit], abs(value), rel_tol=1e-11):
                return typed
        return None

    def _is_usual(self, typed: TypedValue, unit: str) -> bool:
        return _SPELT.get(typed.unit, typed.unit) == fold_unit(plain(self.unit(unit).text))


def _spelling(typed: TypedValue) -> str:
    text = without_sense(plain(str(typed.raw)))[0]
    return _SPELT.get(typed.unit) or printed_unit(split_literal(text)[1] or typed.unit)


def _size_in_words(typed: TypedValue) -> str:
    spelling, fraction = _spelling(typed), _FRACTION.match(plain(str(typed.raw)))
    number = fraction[1] if fraction else figure(abs(typed.number), _DIGITS)
    gap = "" if spelling in ("°", "%") else " "
    return f"{number}{gap}{spelling}".replace(" ", "\u00a0")
