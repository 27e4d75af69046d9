"""Each point's place, velocity or acceleration, by adding vectors to a point that is known."""

from collections.abc import Iterator, Mapping

import sympy

from drafting.board.geometry import bearing
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.working.algebra import AXES, EQUALS, factor, written
from drafting.topics.linkage.working.figures import Numerals
from drafting.topics.linkage.working.panel import EquationLine, Line
from drafting.topics.linkage.working.vectors import POSITION, VELOCITY, Path, in_degrees


def point_lines(figures: Numerals, paths: Mapping[str, Path]) -> Iterator[Line]:
    network, order, values = figures.network, figures.order, dict(figures.values())
    for name in network.carried[FRAME] if order == POSITION else ():
        at = network.lengths.clean_vector(network.places[name]) / figures.length.size
        values |= {_component(name, "x", order): at.real, _component(name, "y", order): at.imag}
    for name, path in paths.items():
        parts = []
        for axis in AXES:
            start, own = _component(path[0].start, axis, order), _component(name, axis, order)
            terms = figures.algebra.terms(path, axis, order)
            if start in values:
                terms.insert(0, start)
            values[own] = figures.total(terms, values)
            parts.append(values[own])
            yield EquationLine(
                _chained(own.name, written(terms), written(terms, values), figures.quantity(values[own]))
            )
        if order != POSITION:
            yield _resultant(figures, name, complex(*parts))


def _letter(order: int) -> str:
    return "v" if order == VELOCITY else "a"


def _component(point: str, axis: str, order: int) -> sympy.Symbol:
    if order == POSITION:
        return sympy.Symbol(f"{axis}_{{{point}}}")
    comma = "," if point[0].islower() else ""
    return sympy.Symbol(f"{_letter(order)}_{{{point}{comma}{axis}}}")


def _chained(name: str, letters: str, numbers: str, outcome: str) -> str:
    """Less any side that only repeats the next."""
    value = outcome.split("\u00a0")[0]
    return EQUALS.join([name, *(side for side in (letters, numbers) if side.strip("()") != value), outcome])


def _resultant(figures: Numerals, name: str, vector: complex) -> EquationLine:
    root = f"√({factor(vector.real)}²\u00a0+\u00a0{factor(vector.imag)}²)"
    way = f", at\u00a0{in_degrees(bearing(vector))}" if vector else ""
    return EquationLine(
        f"{_letter(figures.order)}_{{{name}}}{EQUALS}{root}{EQUALS}{figures.quantity(abs(vector))}{way}"
    )
