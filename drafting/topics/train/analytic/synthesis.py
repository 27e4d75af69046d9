"""The teeth as symbols: solved for where the speeds fix them, and the speeds as formulas where they do not."""

from fractions import Fraction
from typing import Any

import sympy

from drafting.case.errors import CaseError, listed
from drafting.topics.train.analytic.linear import Elimination
from drafting.topics.train.analytic.speeds import TrainMotion, willis
from drafting.topics.train.model.graph import Train, exact

_MOST_SOLVED = 4


def from_speeds(train: Train, geometry: Elimination, gears: list[str]) -> dict[str, Fraction] | None:
    """None unless the speeds fix all of the `gears`."""
    if len(geometry.free) > _MOST_SOLVED:
        return None
    counts, teeth = _teeth(train, geometry)
    unknown, speeds = _speeds(train, list(train.speeds))
    solutions = sympy.solve(_meshing(train, teeth, speeds), [*counts, *unknown], dict=True)
    found = [{gear: teeth[gear].subs(solution) for gear in gears} for solution in solutions]
    if any(count.free_symbols for counted in found for count in counted.values()):
        return None
    real = [
        {gear: _fraction(count) for gear, count in counted.items()}
        for counted in found
        if all(count.is_real for count in counted.values())
    ]
    if not real:
        return None
    return min(real, key=lambda counted: (min(counted.values()) <= 0, sum(abs(n - round(n)) for n in counted.values())))


def unreachable(train: Train, gears: list[str]) -> CaseError:
    if train.aimed:
        return CaseError(f"no teeth on {listed(gears)} give this ratio. Check it, and which end is the input.", "ratio")
    return CaseError(f"no teeth on {listed(gears)} give these speeds. Check their sizes and senses.", "speeds")


class SpeedFormulas:
    """Each surplus speed in terms of the counts that the centre distances leave free."""

    def __init__(self, train: Train, geometry: Elimination, trial: TrainMotion) -> None:
        self._train, self._free = train, geometry.free
        self._counts, self._teeth = _teeth(train, geometry)
        unknown, speeds = _speeds(train, trial.driving)
        matrix, right = sympy.linear_eq_to_matrix(_meshing(train, self._teeth, speeds), unknown)
        solved = dict(zip(unknown, next(iter(sympy.linsolve((matrix, right), unknown)), ()), strict=False))
        self._formulas = {name: speeds[train.body[name]].subs(solved) for name in trial.surplus}
        if any(formula.free_symbols - set(self._counts) for formula in self._formulas.values()):
            raise unreachable(train, geometry.free)

    def speed(self, name: str, columns: dict[str, Any]) -> Any:
        return sympy.lambdify(self._counts, self._formulas[name], "numpy")(*(columns[gear] for gear in self._free))

    def families(self) -> list["TeethFamily"]:
        """The ways to meet the speeds. One that the unknown teeth do not touch is checked later, as any surplus is."""
        misses = [sympy.cancel(formula - self._train.speeds[name]) for name, formula in self._formulas.items()]
        misses = [miss for miss in misses if miss.free_symbols]
        if len(misses) > _MOST_SOLVED:
            raise CaseError("there are too many unknown teeth to solve for. Give some of the counts.", "teeth")
        solutions: list[dict[Any, Any]] = [{}]
        if misses:
            solutions = sympy.solve(misses, self._simplest(misses), dict=True)
            solutions = solutions or sympy.solve(misses, self._counts, dict=True)
        symbols = dict(zip(self._free, self._counts, strict=True))
        return [
            TeethFamily(
                {gear: symbol for gear, symbol in symbols.items() if symbol not in solution},
                {gear: count.subs(solution) for gear, count in self._teeth.items()},
            )
            for solution in solutions
        ]

    def _simplest(self, misses: list[Any]) -> list[Any]:
        """A count to solve each equation for, without a square root if that can be."""
        chosen: list[Any] = []
        for miss in sorted(misses, key=lambda miss: len(miss.free_symbols)):
            degrees = {count: sympy.degree(sympy.numer(miss), count) for count in reversed(self._counts)}
            usable = [count for count, degree in degrees.items() if degree > 0 and count not in chosen]
            chosen += sorted(usable, key=degrees.__getitem__)[:1]
        return chosen or self._counts


class TeethFamily:
    """Every count, as it follows from those that can be chosen at will."""

    def __init__(self, symbols: dict[str, Any], teeth: dict[str, Any]) -> None:
        self._symbols, self._teeth = symbols, teeth
        self.free = list(symbols)

    def teeth(self, chosen: dict[str, Fraction]) -> dict[str, Fraction]:
        """A count that is no real number is given as zero."""
        # sympy would try to factorise what stands under an exact root.
        is_rational = all(count.is_rational_function() for count in self._teeth.values())
        values = {symbol: sympy.Rational(chosen[gear]) for gear, symbol in self._symbols.items()}
        if not is_rational:
            values = {symbol: value.evalf(30) for symbol, value in values.items()}
        counts = {gear: count.xreplace(values) for gear, count in self._teeth.items()}
        return {gear: _fraction(count) if count.is_real else Fraction(0) for gear, count in counts.items()}


def _fraction(number: Any) -> Fraction:
    return Fraction(int(number.p), int(number.q)) if number.is_Rational else exact(float(number))


def _teeth(train: Train, geometry: Elimination) -> tuple[list[Any], dict[str, Any]]:
    """The free counts as symbols, and every count in terms of them. No symbol takes its name from the user."""
    symbols = {gear: sympy.Symbol(f"t{at}", nonzero=True) for at, gear in enumerate(geometry.free)}
    teeth = {gear: sympy.Integer(count) for gear, count in train.teeth.items()}
    for gear, expression in geometry.solved.items():
        teeth[gear] = sympy.Add(*(sympy.Rational(share) * symbols.get(name, 1) for name, share in expression.items()))
    return list(symbols.values()), teeth


def _speeds(train: Train, given: list[str]) -> tuple[list[Any], dict[str, Any]]:
    known = {train.body[name]: sympy.Rational(train.speeds[name]) for name in given}
    symbols = {body: sympy.Symbol(f"n{at}") for at, body in enumerate(train.bodies) if body not in known}
    return list(symbols.values()), known | symbols


def _meshing(train: Train, teeth: dict[str, Any], speeds: dict[str, Any]) -> list[Any]:
    return [
        sympy.expand(sum(factor * speeds[body] for body, factor in willis(train, mesh, teeth))) for mesh in train.meshes
    ]
