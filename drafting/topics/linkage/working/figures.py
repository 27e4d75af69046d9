"""The numbers that go into the equations, in one consistent set of units."""

from collections.abc import Sequence

import sympy

from drafting.board.noise import Magnitude
from drafting.case.display import Display, ShownUnit
from drafting.topics.linkage.working.algebra import EQUALS, Algebra, Term, Values, number, symbol_of, value_of
from drafting.topics.linkage.working.network import Network
from drafting.topics.linkage.working.vectors import DIGITS, POSITION, Coordinate, Rates, in_degrees

_PER_TIME = ("", "/s", "/s²")


class Numerals:
    """For the equations of one order. Positions are in the case's unit; rates in metres, or in inches if that is."""

    def __init__(self, network: Network, algebra: Algebra, show: Display, order: int, rates: Rates) -> None:
        self.network, self.algebra, self.show, self.order, self.rates = network, algebra, show, order, rates
        self.length = show.unit("mm") if order == POSITION or show.units == "in" else ShownUnit("m", 1000)
        self.unit = self.length.text + _PER_TIME[order]
        self.radii: dict[str, float] = {}  # of the discs met so far, by symbol

    def values(self, unknowns: Sequence[Coordinate] = ()) -> Values:
        """Of all that is known so far, but for this order's `unknowns`."""
        values = {sympy.Symbol(name): radius / self.length.size for name, radius in self.radii.items()}
        hidden = unknowns if self.order == POSITION else ()
        for vector, length in self.algebra.lengths.items():
            if vector.travel not in hidden:
                values[length] = vector.length / self.length.size
        for direction, angle in self.algebra.angles.items():
            if direction.angle not in hidden:
                values[angle] = direction.degrees
        for (coordinate, order), rate in self.rates.items():
            values[symbol_of(coordinate, order)] = rate / self.size_of(coordinate)
        return values

    def size_of(self, coordinate: Coordinate) -> float:
        """How many radians or mm go to its unit."""
        return 1.0 if coordinate.is_angle else self.length.size

    def spin(self) -> float:
        """How fast things turn here, or that squared for accelerations: what noise is judged against."""
        if self.order == POSITION:
            return 1.0
        size = self.network.chain.size
        sizes = ((abs(rate) / (1 if each.is_angle else size), order) for (each, order), rate in self.rates.items())
        return max((rate ** (self.order / order) for rate, order in sizes if order <= self.order), default=0.0)

    def noise(self) -> Magnitude:
        return Magnitude(self.spin() * self.network.chain.extent / self.length.size)

    def total(self, terms: Sequence[Term], values: Values) -> float:
        return self.noise().clean(sum(value_of(term, values) for term in terms))

    def quantity(self, value: float) -> str:
        """A length, velocity or acceleration in these units, and then in the case's own if that differs."""
        own = f"{number(value)}\u00a0{self.unit}"
        inside = value * self.length.size / (1 if self.order == POSITION else 1000)
        shown = self.show(inside, ("mm", "m/s", "m/s2")[self.order], DIGITS)
        return own if shown.endswith(f"\u00a0{self.unit}") else own + EQUALS + shown

    def stated(self, coordinate: Coordinate) -> str:
        """Such as "ω_{3} = 2.5 rad/s"."""
        value = coordinate.value if self.order == POSITION else self.rates[coordinate, self.order]
        if coordinate.is_angle and self.order == POSITION:
            text = in_degrees(value)
        elif coordinate.is_angle:
            text = self.show(value, coordinate.unit(self.order), DIGITS)
        else:
            text = self.quantity(value / self.length.size)
        return f"{coordinate.symbol(self.order)}{EQUALS}{text}".replace(" ", "\u00a0")
