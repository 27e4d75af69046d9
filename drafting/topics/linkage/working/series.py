"""The books' series for a slider-crank, beside the exact values."""

import re
from typing import NamedTuple

from drafting.board.geometry import bearing, cross, dot, polar
from drafting.board.noise import Magnitude
from drafting.case.display import Display
from drafting.results.analysis import Formula
from drafting.results.worksheet import Worksheet
from drafting.sheet.panels import Panel, RuledTable
from drafting.topics.linkage.model.chain import Drive
from drafting.topics.linkage.model.families import crank_and_rod
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.stages import Dyad
from drafting.topics.linkage.working.network import Network
from drafting.topics.linkage.working.panel import EquationGroup, EquationLine, Remark
from drafting.topics.linkage.working.scope import Scope
from drafting.topics.linkage.working.vectors import ACCELERATION, DIGITS, POSITION, VELOCITY, Rates


class _Quantity(NamedTuple):
    label: str
    symbol: str
    unit: str
    order: int
    formula: str


def series_panels(network: Network, scope: Scope, order: int, rates: Rates, show: Display) -> list[Panel]:
    """Up to `order`, for a driving crank whose rod and slider have been worked."""
    worked = {each.body for group in scope.placing for each in group.unknowns}
    for drive in network.chain.drives:
        dyad = None if drive.slide else crank_and_rod(network.chain, network.assembly.stages, drive)
        if dyad and dyad.first.body in worked and not network.chain.is_equivalent(dyad.first.body):
            return _SliderCrank(network, drive, dyad, show).panels(order, rates)
    return []


class _SliderCrank:
    """As the books take it: θ runs the way the crank turns, and the slider's motion counts towards the crank."""

    def __init__(self, network: Network, drive: Drive, dyad: Dyad, show: Display) -> None:
        self._network, self._drive, self._dyad, self._show = network, drive, dyad, show
        self._names = network.chain.known_pivot(drive.body), dyad.first.outer.at, dyad.inner.at
        pivot, pin, end = (network.places[name] for name in self._names)
        self._travel = network.travels[dyad.second.outer]
        forwards = polar(1, self._travel.direction.degrees)
        outwards = forwards if dot(forwards, end - pin) > 0 else -forwards
        self._inwards = -round(dot(forwards, outwards)) * dyad.second.slide.sense(dyad.second.body)
        self._crank, self._rod, self._reach = abs(pin - pivot), abs(end - pin), dot(outwards, end - pivot)
        self._offset = network.lengths.clean(drive.sense * cross(outwards, end - pivot))
        self._angle = drive.sense * bearing((pin - pivot) / outwards) % 360

    def panels(self, order: int, rates: Rates) -> list[Panel]:
        sheet, rows = self._worksheet(), []
        for quantity in self._quantities():
            if quantity.order <= order:
                label, symbol, unit, _, formula = quantity
                series = sheet.derive("", label, unit, symbol, formula)
                exact = sheet.magnitude(unit).clean(self._exact(quantity, rates))
                values = (self._show(value, unit, DIGITS) for value in (series, exact))
                rows.append([f"{label}, {symbol}", *values, _error(series, exact)])
        header = ["Quantity", "Series", "Exact", "Error, %"]
        return [
            EquationGroup("The books' series", [Remark(self._notation()), *map(_as_equation, sheet.working)]),
            RuledTable("Series against exact", header, rows, "lrrr"),
        ]

    def _worksheet(self) -> Worksheet:
        drive, sheet = self._drive, Worksheet(show=self._show, with_units=True)
        for unit, size in (self._network.chain.given_rates | {"mm": self._network.chain.extent}).items():
            sheet.judge_by(unit, size)
        for symbol, length in (("r", self._crank), ("l", self._rod), ("e", self._offset)):
            sheet.let(symbol, length, "mm")
        sheet.let("θ", self._angle, "deg")
        sheet.let("ω", abs(drive.speed), "rad/s")
        sheet.let("α", drive.sense * drive.acceleration, "rad/s2")
        sheet.derive("", "Ratio", "", "n", "[l] / [r]")
        return sheet

    def _quantities(self) -> list[_Quantity]:
        """An offset and an angular acceleration each add terms."""
        rise, first, second = "sin [θ]", "sin [θ] + sin(2·[θ]) / (2·[n])", "cos [θ] + cos(2·[θ]) / [n]"
        if self._offset:
            rise = "sin [θ] − [e] / [r]"
            first += " − [e]·cos [θ] / [l]"
            second += " + [e]·sin [θ] / [l]"
        slider, rod = f"[ω]²·[r]·({second})", "−[ω]²·sin [θ] / [n]"
        if self._drive.acceleration:
            slider += f" + [α]·[r]·({first})"
            rod += " + [α]·cos [θ] / [n]"
        return [
            _Quantity("Displacement", "x", "mm", POSITION, f"[r]·(1 − cos [θ] + ({rise})² / (2·[n]))"),
            _Quantity("Velocity", "v", "m/s", VELOCITY, f"[ω]·[r]·({first})"),
            _Quantity("Acceleration", "a", "m/s2", ACCELERATION, slider),
            _Quantity("Rod's ang. velocity", "ω_{r}", "rad/s", VELOCITY, "[ω]·cos [θ] / [n]"),
            _Quantity("Rod's ang. accel.", "α_{r}", "rad/s2", ACCELERATION, rod),
        ]

    def _exact(self, quantity: _Quantity, rates: Rates) -> float:
        if quantity.order == POSITION:
            return self._crank + self._rod - self._reach
        rod, travel = self._network.axis(self._dyad.first.body).angle, self._travel.travel
        assert rod is not None and travel is not None
        if quantity.unit == rod.unit(quantity.order):
            return -self._drive.sense * rates[rod, quantity.order]
        return self._inwards * rates[travel, quantity.order] / 1000

    def _notation(self) -> str:
        pivot, pin, end = self._names
        words = f"The crank is r = {lettered(pivot, pin)} and the rod l = {lettered(pin, end)}. "
        if self._offset:
            words += (
                "θ runs from the direction of the stroke, the way the crank turns. The line of stroke is offset by e, "
                "positive to the side where θ = 90°. x counts inwards from r + l along it, as do v and a. "
            )
        else:
            words += "From the inner dead centre, θ runs the way the crank turns, and x, v and a inwards. "
        return words + "The rod's rates, ω_{r} and α_{r}, count against the crank's sense."


def _as_equation(line: Formula) -> EquationLine:
    """It may break only before a sign."""
    return EquationLine(re.sub(" (?![=+−] )", "\u00a0", f"{line.formula} = {line.numbers} = {line.outcome}"))


def _error(series: float, exact: float) -> str:
    if Magnitude.of(series, exact).equal(series, exact):
        return "0"
    if not exact:
        return "—"
    percent = round(100 * (series - exact) / exact, 2)
    return f"{percent:+.2f}".replace("-", "−") if percent else "0.00"
