"""Numbers as people read them, in the case's own units."""

import math
import re
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from drafting.case.literals import fold_unit
from drafting.case.units import BY_UNIT

_INCH_UNITS = {
    "m/s": "in/s", "m/s2": "in/s²", "N": "lbf", "N*m": "lbf·in", "W": "hp", "MPa": "psi", "kg": "lb", "N/mm": "lbf/in",
    "mm2": "in²", "mm3/s": "in³/s", "m/s3": "in/s³", "J": "lbf·in", "kg*m2": "lb·in²", "kg*m": "lb·in",
}  # fmt: skip
# Where the user typed one of these, results of that measure are shown in it.
_FOLLOWED = {
    "m/s": ("m/s", "mm/s", "cm/s", "in/s", "ft/s", "ft/min"),
    "m/s2": ("m/s²", "mm/s²", "cm/s²", "in/s²", "ft/s²"),
    "N": ("N", "kN", "lbf"),
    "N*m": ("N·m", "kN·m", "lbf·in", "lbf·ft"),
    "W": ("W", "kW", "hp"),
    "MPa": ("MPa", "psi", "ksi"),
    "kg": ("kg", "lb"),
    "Pa*s": ("Pa·s", "mPa·s", "cP", "reyn", "μreyn"),
}


def figure(value: float, digits: int = 4) -> str:
    """`digits` significant figures, with a true minus sign and no trailing zeros."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else "∞"
    power = math.floor(math.log10(abs(value)))
    if -6 <= power < 10:
        # A half rounds up, as by hand, on whichever side of it a drawing's or a formula's last bits fall.
        nudged = value + math.copysign(10.0 ** (power - digits - 6), value)
        text = f"{nudged:.{max(0, digits - 1 - power)}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    else:
        text = f"{value:.{digits}g}"
    return text.replace("-", "−")


def capitalised(words: str) -> str:
    """Unlike `str.capitalize`, it leaves the names of points as they are."""
    return words[:1].upper() + words[1:]


def sense_of(value: float) -> str:
    return "anticlockwise" if value > 0 else "clockwise" if value < 0 else ""


@cache
def _factor(unit: str, shown: str) -> float:
    return BY_UNIT[unit].factors[fold_unit(shown.replace("²", "2").replace("³", "3"))]


@cache
def printed_unit(unit: str) -> str:
    """m/s² for m/s2, and N·m for N*m."""
    if unit == "deg":
        return "°"
    return re.sub(r"(?<=[A-Za-z])\^?([234])\b", lambda power: "²³⁴"[int(power[1]) - 2], unit).replace("*", "·")


class ShownUnit(NamedTuple):
    """A unit as it is printed, and how many of the inside unit it holds."""

    text: str
    size: float

    def __call__(self, value: float, digits: int = 4) -> str:
        gap = "" if self.text in ("", "°", "%") else "\u00a0"
        return f"{figure(value / self.size, digits)}{gap}{self.text}"


@dataclass(frozen=True)
class Display:
    """Turns a value in an inside unit ('mm', 'm/s2', ...) into text: `show(38.1, "mm")` may be '1.5 in'."""

    units: str = "mm"
    typed: dict[str, str] = field(default_factory=dict)

    def unit(self, unit: str) -> ShownUnit:
        if unit == "mm":
            return ShownUnit(self.units, _factor(unit, self.units))
        if unit in _FOLLOWED and unit in self.typed:
            size = BY_UNIT[unit].factors[self.typed[unit]]
            for shown in sorted(_FOLLOWED[unit], key=lambda shown: fold_unit(shown) != self.typed[unit]):
                if math.isclose(_factor(unit, shown), size):
                    return ShownUnit(shown, size)
        if self.units == "in" and unit in _INCH_UNITS:
            return ShownUnit(_INCH_UNITS[unit], _factor(unit, _INCH_UNITS[unit]))
        return ShownUnit(printed_unit(unit), 1.0)

    def number(self, value: float, unit: str, digits: int = 4) -> str:
        return figure(value / self.unit(unit)[1], digits)

    def __call__(self, value: float, unit: str = "", digits: int = 4) -> str:
        return self.unit(unit)(value, digits)

    def apart(self, first: float, second: float, unit: str = "", digits: int = 4) -> tuple[str, str]:
        """Two values that a sentence compares, with as many figures as it takes to tell them apart."""
        digits = next((n for n in range(digits, 12) if self(first, unit, n) != self(second, unit, n)), digits)
        return self(first, unit, digits), self(second, unit, digits)

    def turning(self, value: float, unit: str, digits: int = 4) -> str:
        """'4.785 rad/s clockwise'."""
        return f"{self(abs(value), unit, digits)} {sense_of(value)}".strip()
