"""The sides that bring a sum of vectors to zero, by the sine and cosine rules."""

import math
from typing import NamedTuple

from drafting.board.geometry import PARALLEL
from drafting.board.noise import Magnitude
from drafting.case.errors import listed
from drafting.topics.balancing.analytic.sheet import BalanceSheet, Resultant
from drafting.topics.balancing.model.shaft import CLOSED


class Unbalanced(ArithmeticError):
    """A way of closing the polygons that fails. The message is the reason, for the user."""


class OpenSide(NamedTuple):
    """What is known of a side, and the symbols for its length and direction. A length along a line has a sign."""

    name: str
    length: float | None
    angle: float | None
    length_symbol: str
    angle_symbol: str


class Closing:
    """Each method gives the sides with both values, and writes the lines that find them."""

    def __init__(self, sheet: BalanceSheet, known: Resultant, unit: str, word: str) -> None:
        self._sheet, self._known, self._unit, self._word = sheet, known, unit, word
        self._gaps = Magnitude(sheet.magnitude(unit).typical, CLOSED)

    def close(self, sides: list[OpenSide], sign: int) -> list[OpenSide]:
        """`sign` picks one of two ways. A side with its line given comes first."""
        for side in sides:
            if side.length is not None:
                self._sheet.let(side.length_symbol, side.length, self._unit)
            if side.angle is not None:
                self._sheet.let(side.angle_symbol, side.angle, "deg")
        if not sides:
            self._check_gap(self._known.size)
            return []
        if len(sides) == 1:
            return [self._by_one(sides[0])]
        first, second = sides
        if first.angle is None:
            return self._by_two_lengths(first, second, sign)
        return self._by_line_and_length(first, second, sign) if second.angle is None else self._by_lines(first, second)

    def _by_one(self, side: OpenSide) -> OpenSide:
        known = self._known
        if side.angle is not None:
            theta = f"[{side.angle_symbol}]"
            self._check_gap(self._across(side.angle))
            return self._with_length(side, f"−({known('H')}·cos({theta}) + {known('V')}·sin({theta}))")
        if side.length is None:
            side = self._with_length(side, known("R"))
        else:
            self._check_gap(known.size - side.length)
        return side._replace(angle=0.0) if known.angle is None else self._with_angle(side, known("ψ"), 180)

    def _by_lines(self, first: OpenSide, second: OpenSide) -> list[OpenSide]:
        assert first.angle is not None and second.angle is not None
        if abs(math.sin(math.radians(first.angle - second.angle))) < PARALLEL:
            raise Unbalanced(
                f"the sides for {first.name} and {second.name} are parallel, so they cannot both be found from the "
                f"{self._word} polygon. Change an angle, or choose other unknowns."
            )
        known = self._known

        def found(side: OpenSide, other: OpenSide) -> OpenSide:
            own, theirs = f"[{side.angle_symbol}]", f"[{other.angle_symbol}]"
            across = f"{known('V')}·cos({theirs}) − {known('H')}·sin({theirs})"
            return self._with_length(side, f"({across}) / sin({theirs} − {own})")

        return [found(first, second), found(second, first)]

    def _by_two_lengths(self, first: OpenSide, second: OpenSide, sign: int) -> list[OpenSide]:
        assert first.length is not None and second.length is not None
        known, lengths = self._known, [self._known.size, first.length, second.length]
        spare = sum(lengths) - 2 * max(lengths)
        sizes = self._sheet.magnitude(self._unit)
        if sizes.exceeds(0, spare):
            raise Unbalanced(
                f"the {self._word} polygon cannot close: the known sides leave a gap of {self._show(known.size)}, and "
                f"no triangle has that and sides of {listed(map(self._show, lengths[1:]))}, for {first.name} and "
                f'{second.name}. Check their masses and radii, or put "?" for a mass and give its angle.'
            )
        if known.angle is None:
            raise Unbalanced(
                f"the other sides close the {self._word} polygon by themselves, so {first.name} and {second.name} "
                "may take any angle, opposite each other. Give one of their angles."
            )
        found = []
        for side, other, way in ((first, second, sign), (second, first, -sign)):
            own, theirs, corner = f"[{side.length_symbol}]", f"[{other.length_symbol}]", f"γ_{{{side.name}}}"
            formula = f"acos(({known('R')}² + {own}² − {theirs}²) / (2·{known('R')}·{own}))"
            label = f"Resultant to {side.name}"
            if sizes.is_zero(spare):  # rounding could put the cosine of a flat triangle past 1
                self._sheet.find("", label, 180 if other.length == max(lengths) else 0, "deg", corner, formula)
            else:
                self._sheet.derive("", label, "deg", corner, formula)
            found.append(self._with_angle(side, f"{known('ψ')} {'+' if way > 0 else '−'} [{corner}]", 180))
        return found

    def _by_line_and_length(self, first: OpenSide, second: OpenSide, sign: int) -> list[OpenSide]:
        assert first.angle is not None and second.length is not None
        sheet, known, theta = self._sheet, self._known, f"[{first.angle_symbol}]"
        across, sizes = abs(self._across(first.angle)), sheet.magnitude(self._unit)
        if sizes.exceeds(across, second.length):
            has, needs = sheet.show.apart(second.length, across, self._unit)
            raise Unbalanced(
                f"the {self._word} polygon cannot close: the side for {second.name} is {has}, which is too small to "
                f"reach the line of {first.name}, {needs} away. Check its mass and radius."
            )
        formula = f"−({known('H')}·cos({theta}) + {known('V')}·sin({theta}))"
        if not sizes.equal(across, second.length):
            square = f"({known('V')}·cos({theta}) − {known('H')}·sin({theta}))²"
            formula += f" {'+' if sign > 0 else '−'} √([{second.length_symbol}]² − {square})"
        first = self._with_length(first, formula)
        parts = {"H": "cos", "V": "sin"}
        for letter, ratio in parts.items():
            formula = f"−({known(letter)} + [{first.length_symbol}]·{ratio}({theta}))"
            label = f"Side for {second.name}, {'x' if letter == 'H' else 'y'}"
            sheet.derive("", label, self._unit, f"{letter}_{{{second.name}}}", formula)
        angle = sheet.direction(second.angle_symbol, *(f"{letter}_{{{second.name}}}" for letter in parts))
        return [first, second._replace(angle=angle)]

    def _with_length(self, side: OpenSide, formula: str) -> OpenSide:
        label = f"Closing side, {side.name}"
        return side._replace(length=self._sheet.derive("", label, self._unit, side.length_symbol, formula))

    def _with_angle(self, side: OpenSide, formula: str, plus: float) -> OpenSide:
        label = f"Direction, {side.name}"
        return side._replace(angle=self._sheet.bearing("", label, side.angle_symbol, formula, plus))

    def _across(self, angle: float) -> float:
        """The part of the known sum that is square to a line."""
        known = self._known
        return 0.0 if known.angle is None else known.size * math.sin(math.radians(known.angle - angle))

    def _check_gap(self, gap: float) -> None:
        if not self._gaps.is_zero(gap):
            raise Unbalanced(f"the {self._word} polygon cannot close: it is left open by {self._show(abs(gap))}.")

    def _show(self, length: float) -> str:
        return self._sheet.show(length, self._unit)
