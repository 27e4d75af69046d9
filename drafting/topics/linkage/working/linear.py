"""Equations that are linear in their unknowns: set out as a system, and solved."""

from collections.abc import Sequence

import numpy as np
import sympy

from drafting.board.geometry import Floats
from drafting.board.noise import Magnitude
from drafting.topics.linkage.working.algebra import EQUALS, Term, factor, number, symbol_of, value_of, weighted
from drafting.topics.linkage.working.figures import Numerals
from drafting.topics.linkage.working.panel import EquationLine, Line, LinearSystem, Remark
from drafting.topics.linkage.working.vectors import Coordinate

REDUNDANT = Remark("There are more equations than unknowns. They agree, since the lengths match exactly.")


def solve_linear(
    figures: Numerals, equations: Sequence[Sequence[Term]], unknowns: Sequence[Coordinate]
) -> tuple[list[Line], list[float]]:
    """The lines that solve them, and each unknown in radians or mm."""
    symbols, values = [symbol_of(each, figures.order) for each in unknowns], figures.values(unknowns)
    factors, constants = sympy.linear_eq_to_matrix([sympy.Add(*terms) for terms in equations], symbols)
    # An angle's factor is a length. With that divided out, every column is of one size.
    reach = figures.network.chain.extent / figures.length.size
    sizes = np.array([reach if each.is_angle else 1.0 for each in unknowns])
    matrix = np.array(
        [
            [Magnitude(size).clean(value_of(entry, values)) for entry, size in zip(row, sizes, strict=True)]
            for row in factors.tolist()
        ]
    )
    right = np.array([figures.total([constant], values) for constant in constants])
    scaled = np.linalg.lstsq(matrix / sizes, right)[0]
    noise = Magnitude.of(figures.noise().typical, *scaled)
    solution = np.array([noise.clean(each) for each in scaled]) / sizes
    names = [symbol.name for symbol in symbols]
    lines = [_system(matrix, names, right), *_elimination(matrix, names, right)]
    return lines, [float(value) * figures.size_of(each) for value, each in zip(solution, unknowns, strict=True)]


def _system(matrix: Floats, names: Sequence[str], right: Floats) -> LinearSystem:
    equations = [
        weighted(zip(row, names, strict=True)) + EQUALS + number(constant)
        for row, constant in zip(matrix, right, strict=True)
    ]
    return LinearSystem([list(map(number, row)) for row in matrix], names, list(map(number, right)), equations)


def _elimination(matrix: Floats, names: Sequence[str], right: Floats) -> list[Line]:
    if len(right) > len(names):
        return [REDUNDANT]
    if len(names) != 2:
        return [Remark("By Gaussian elimination:")]
    (a, b), (c, d), (p, q) = *matrix, right

    def crossed(first: float, second: float, third: float, fourth: float) -> str:
        return f"{factor(first)}\u00a0×\u00a0{factor(second)} −\u00a0{factor(third)}\u00a0×\u00a0{factor(fourth)}"

    return [
        EquationLine(f"Δ{EQUALS}{crossed(a, d, b, c)}{EQUALS}{number(a * d - b * c)}", holds_next=True),
        EquationLine(f"{names[0]}{EQUALS}({crossed(p, d, b, q)})\u00a0/\u00a0Δ", holds_next=True),
        EquationLine(f"{names[1]}{EQUALS}({crossed(a, q, p, c)})\u00a0/\u00a0Δ", holds_next=True),
    ]
