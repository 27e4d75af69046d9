"""Gives a result its line of working, if the formula offered bears the result out."""

import math

from drafting.results.analysis import Analysis, Formula
from drafting.topics.gears.analytic.deducing import worksheet_for
from drafting.topics.gears.analytic.functions import involute
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.model.keys import GearsCase


def sign_of(sign: float) -> str:
    return "+" if sign > 0 else "−"


class Explainer:
    """Its sheet knows the pair's symbols, and gathers the lines until they are taken."""

    def __init__(self, case: GearsCase, pair: GearPair, analysis: Analysis) -> None:
        self.case, self.pair, self.analysis = case, pair, analysis
        self.sheet = s = worksheet_for(case)
        self.gears = list(zip("12", pair.gears, strict=True))
        self.round_gears = [(n, gear) for n, gear in self.gears if not gear.is_rack]
        # The subscript of the working circles and angle, where they are not the standard ones.
        self.w = "" if pair.is_standard or pair.wheel.is_rack else "w"
        self.angle = "[φ_{w}]" if self.w else "[φ]"
        pinion = pair.pinion
        for symbol, angle in (("φ", pinion.obliquity), ("φ_{w}", pair.obliquity)):
            s.let(symbol, math.degrees(angle), "deg")
            s.let(f"inv {symbol}", involute(angle))
        s.let("φ_{n}", pinion.pressure_angle, "deg")
        s.let("β", pinion.helix_angle, "deg")
        s.let("m", pinion.module, "mm")
        s.let("a", pair.centre_distance, "mm")
        for n, gear in self.gears:
            s.let(f"z_{{{n}}}", gear.teeth)
            s.let(f"x_{{{n}}}", gear.shift)
            s.let(f"h_{{a{n}}}", gear.height(gear.tip_radius), "mm")
            radii = {"": gear.radius, "b": gear.base_radius, "w": pair.working_radius(gear), "a": gear.tip_radius}
            for letter, radius in radii.items():
                s.let(f"r_{{{letter}{n}}}", radius, "mm")

    def taken(self) -> list[Formula]:
        lines, self.sheet.working = self.sheet.working, []
        return lines

    def _has_line(self, key: str) -> bool:
        return any(key in line.keys[:1] for line in [*self.analysis.working, *self.sheet.working])

    def explain(self, key: str, symbol: str, formula: str) -> None:
        """A formula that does not hold for this pair, as for a tooth that comes to a point, is left out."""
        s, result = self.sheet, self.analysis.results.get(key)
        if result is None or result.analytic is None:
            return
        if not self._has_line(key):
            try:
                value = s.derive(key, result.label, result.unit, symbol, formula)
            except (KeyError, ValueError):  # a symbol that the data does not reach, or a root that is not real
                return
            if not math.isclose(abs(value), abs(result.analytic), rel_tol=1e-6, abs_tol=1e-6):
                s.working.pop()
        s.let(symbol, abs(result.analytic) if result.senses else result.analytic, result.unit)

    def describe(self, key: str, symbol: str, words: str) -> None:
        """For a result that is found by trial, or from the outline as it is cut."""
        result = self.analysis.results.get(key)
        if result and result.analytic is not None and not self._has_line(key):
            self.sheet.find(key, result.label, result.analytic, result.unit, symbol, words)
