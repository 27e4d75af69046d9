"""The components of a path, their derivatives in time, and how a sum of their terms is written."""

from collections.abc import Iterable, Mapping, Sequence
from string import ascii_lowercase
from typing import TypeAlias

import sympy

from drafting.case.display import figure
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.working.vectors import (
    DIGITS,
    POSITION,
    VELOCITY,
    Coordinate,
    Coupling,
    Direction,
    LoopVector,
    Path,
    in_degrees,
)

Term: TypeAlias = sympy.Expr
Values = Mapping[sympy.Symbol, float]  # an angle is in degrees
_RESOLVED = {"x": sympy.cos, "y": sympy.sin}
AXES = tuple(_RESOLVED)
EQUALS = " =\u00a0"  # a long line breaks before a sign, and never within a term


class Algebra:
    """Each symbol's name is its lettering on the sheet."""

    def __init__(self, chain: Chain, vectors: Sequence[LoopVector]) -> None:
        self.angles = {vector.direction: sympy.Dummy(_as_argument(vector.direction)) for vector in vectors}
        self.lengths = {vector: _length_of(vector, chain, vectors) for vector in vectors}
        self._rates = {angle: symbol_of(way.angle, VELOCITY) for way, angle in self.angles.items() if way.angle}
        for coordinate in {each for vector in vectors for each in vector.coordinates}:
            for order in (POSITION, VELOCITY):
                self._rates[symbol_of(coordinate, order)] = symbol_of(coordinate, order + 1)

    def name(self, vector: LoopVector) -> str:
        """A vector is the capital of its length."""
        return str(self.lengths[vector].name).capitalize()

    def vector_sum(self, path: Path) -> str:
        return summed((sign, self.name(vector)) for vector, sign in path if vector in self.lengths)

    def terms(self, path: Path, axis: str, order: int) -> list[Term]:
        """Of one component of a path, or of its derivative, in the order of the legs."""
        terms = []
        for vector, sign in path:
            if vector in self.lengths:
                part = sign * self.lengths[vector] * _RESOLVED[axis](self._angle(vector.direction))
                for _ in range(order):
                    part = sympy.Add(*(part.diff(each) * self._rates.get(each, 0) for each in part.free_symbols))
                if part != 0:
                    terms += sorted(sympy.Add.make_args(sympy.expand_mul(part)), key=lambda term: _product(term, {}))
        return terms

    def coupled(self, coupling: Coupling, order: int) -> list[Term]:
        return [
            sign * (sympy.Symbol(radius[0]) if radius else 1) * symbol_of(coordinate, order)
            for sign, radius, coordinate in coupling.terms
        ]

    def _angle(self, direction: Direction) -> Term:
        is_along_axis = direction.angle is None and direction.offset % 90 == 0
        return sympy.pi * round(direction.offset) / 180 if is_along_axis else self.angles[direction]


def symbol_of(coordinate: Coordinate, order: int = POSITION) -> sympy.Symbol:
    return sympy.Symbol(coordinate.symbol(order))


def value_of(term: Term, values: Values) -> float:
    angles = {part.args[0] for part in term.atoms(sympy.Function)}
    numbers = {each: values[each] * (sympy.pi / 180 if each in angles else 1) for each in term.free_symbols}
    return float(term.xreplace(numbers))


def written(terms: Iterable[Term], values: Values | None = None) -> str:
    """In symbols, but for those that have `values`. A zero takes no minus sign."""
    products = ((term.as_coeff_Mul()[0], _product(term, values or {})) for term in terms)
    return summed((1 if text.split("\u00a0")[0] == "0" else size, text) for size, text in products)


def summed(terms: Iterable[tuple[float, str]]) -> str:
    """Texts, each with something of its sign."""
    text = "".join(f" {'+' if sign > 0 else '−'}\u00a0{term}" for sign, term in terms)
    if text.startswith(" −"):
        return "−" + text[3:]
    return text[3:] or "0"


def weighted(terms: Iterable[tuple[float, str]]) -> str:
    """Texts, each times a number."""
    products = ((size, f"{number(abs(size))}\u00a0{text}") for size, text in terms if size)
    return summed((size, text.removeprefix("1\u00a0")) for size, text in products)


def number(value: float) -> str:
    return figure(value, DIGITS)


def factor(value: float) -> str:
    return f"({number(value)})" if value < 0 else number(value)


def _product(term: Term, values: Values) -> str:
    """Without its sign: the length first, then the rates of turning, then the sine or cosine."""
    size, rest = term.as_coeff_Mul()
    text = "" if abs(size) == 1 else str(abs(size))
    for part in sorted(sympy.Mul.make_args(rest), key=_place_in_product):
        base, power = part.as_base_exp()
        if base.is_Function:
            angle = base.args[0]
            word = f"{base.func.__name__}\u00a0" + (in_degrees(values[angle]) if angle in values else angle.name)
        else:
            word = factor(values[base]) if base in values else base.name
        gap = "\u00a0×\u00a0" if base in values else "\u00a0"
        text += (gap if text else "") + word + ("²" if power == 2 else "")
    return text


def _place_in_product(part: Term) -> int:
    base = part.as_base_exp()[0]
    if base.is_Function:
        return 2
    return 1 if base.name[0] in "ωα" else 0


def _length_of(vector: LoopVector, chain: Chain, vectors: Sequence[LoopVector]) -> sympy.Symbol:
    """It has its body's number, and a letter too if that has several vectors."""
    if vector.travel:
        return symbol_of(vector.travel)
    fellows = [other for other in vectors if other.body == vector.body and not other.travel]
    letter = _letters(fellows.index(vector)) if len(fellows) > 1 else ""
    return sympy.Symbol(f"r_{{{chain.number(vector.body)}{letter}}}")


def _as_argument(direction: Direction) -> str:
    return f"({direction.text})" if direction.angle and direction.offset else direction.text


def _letters(index: int) -> str:
    """a to z, then aa, ab and so on."""
    before, last = divmod(index, len(ascii_lowercase))
    return (_letters(before - 1) if before else "") + ascii_lowercase[last]
