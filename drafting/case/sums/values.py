"""What a sum comes to."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple, Protocol

from drafting.case import units
from drafting.case.errors import suggest
from drafting.case.literals import described, fold_unit, in_range
from drafting.case.sums import terms
from drafting.case.sums.dimensions import BasePowers, in_si
from drafting.case.sums.faults import Unworkable
from drafting.case.sums.grammar import Node, tree_of
from drafting.case.sums.terms import FUNCTIONS, Bare, Term
from drafting.case.sums.tokens import Token, tokens_of

_PI = Term(math.pi, may_be_radians=True)


class Operand(NamedTuple):
    """A number with its folded unit, and its measure if that is known apart from the spelling."""

    number: float
    unit: str = ""
    measure: units.Measure | None = None


class Names(Protocol):
    """What a sum may name: a case's keys, or its results."""

    def has(self, name: str) -> bool: ...

    def operand(self, name: str) -> Operand:
        """Raises Unworkable."""


class WorkedSum(NamedTuple):
    number: float
    unit: str  # folded; SI if no measure has it
    measure: units.Measure | None  # None for a closing unit of a key's own, such as "modules"
    names: tuple[str, ...]
    may_be_radians: bool = False

    @property
    def inside_value(self) -> float:
        return self.number * self.measure.factors.get(self.unit, 1) if self.measure else self.number


class Sum(NamedTuple):
    tree: Node | None  # None if it can be read only as `bare`, with a closing unit
    bare: Node | None  # the same without its closing unit, if it has one
    closing_unit: str

    @property
    def names(self) -> tuple[str, ...]:
        leaves = (leaf for tree in (self.tree, self.bare) if tree for leaf in tree.leaves())
        return tuple(dict.fromkeys(leaf.text for leaf in leaves if leaf.kind == "name" and not _is_pi(leaf)))


@lru_cache(maxsize=1024)
def parsed(text: str) -> Sum:
    *rest, last = tokens_of(text, FUNCTIONS) or [Token("end", "")]
    if last.kind == "unit":
        return Sum(None, tree_of(rest, FUNCTIONS), last.unit)
    tree = tree_of([*rest, last], FUNCTIONS)
    if last.unit and last.unit not in units.NUMBER.factors and not tree.has_in_function(last):
        return Sum(tree, tree_of([*rest, last._replace(unit="")], FUNCTIONS), last.unit)
    return Sum(tree, None, "")


def worked_out(text: str, length_unit: str = "mm", names: Names | None = None, is_any_unit: bool = False) -> WorkedSum:
    """A typed sum, as `literals.plain` leaves it. Raises ValueError with the cause and the mend.

    Pounds and kilograms are forces if, as masses, they do not agree with the rest or come to no known measure.
    """
    with _quoting(text):
        whole = parsed(text)
        if whole.names and names is None:
            raise Unworkable(f"names {described(whole.names[0])}, and only numbers can be used here. Write its value.")
        operands = {name: names.operand(name) for name in whole.names if names}
        bare = Bare(units.LENGTH.factors[length_unit] / 1000, math.radians(1))
        evaluation = _Evaluation(operands, bare)
        try:
            return evaluation.worked(whole, must_have_measure=not is_any_unit)
        except ValueError:
            try:
                return _Evaluation(operands, bare, are_weights=True).worked(whole, must_have_measure=True)
            except ValueError:
                return evaluation.worked(whole, must_have_measure=False)


def formula_value(text: str, symbols: Mapping[str, Operand], bare_angle: float = 1) -> Term:
    """A formula in some symbols, in which a bare angle is in radians unless its size is given."""
    with _quoting(text):
        whole = parsed(text)
        if whole.tree is None:
            raise Unworkable(f"ends in '{whole.closing_unit}', which is not known. Correct it.")
        if strange := [name for name in whole.names if name not in symbols]:
            raise Unworkable(f"names {described(strange[0])}, which is not known. {suggest(strange[0], symbols)}")
        return _Evaluation(symbols, Bare(None, bare_angle)).value(whole.tree)


@contextmanager
def _quoting(text: str) -> Iterator[None]:
    try:
        yield
    except Unworkable as error:
        raise ValueError(f"{described(text)} {error}") from None


def _is_pi(token: Token) -> bool:
    return token.text.lower() == "pi"


class _Evaluation:
    def __init__(self, operands: Mapping[str, Operand], bare: Bare, are_weights: bool = False) -> None:
        self._operands, self._bare, self._are_weights = operands, bare, are_weights

    def worked(self, whole: Sum, must_have_measure: bool) -> WorkedSum:
        if whole.bare and self._is_bare(whole.bare):
            unit = whole.closing_unit
            return WorkedSum(_tidy(self.value(whole.bare).value), unit, self._measure_with(unit), whole.names)
        if whole.tree is None:
            raise Unworkable(f"has units of its own, and '{whole.closing_unit}' at its end. Give each number its unit.")
        self._refuse_pi_with_speed(whole.tree)
        term = self.value(whole.tree)
        if term.is_percentage:
            return WorkedSum(_tidy(100 * term.value), "%", units.NUMBER, whole.names)
        if term.is_pure:
            return WorkedSum(_tidy(term.value), "", units.NUMBER, whole.names, term.may_be_radians)
        unit, measure = self._unit_for(term.dimension, whole.tree)
        if measure is None:
            if must_have_measure:
                raise Unworkable("is of no known measure.")
            return WorkedSum(_tidy(term.value), unit, units.Measure(unit, unit, "", {}), whole.names)
        size = in_si(measure.unit)[0] * measure.factors.get(unit, 1)
        return WorkedSum(_tidy(term.value / size), unit, measure, whole.names)

    def value(self, tree: Node) -> Term:
        token, operands = tree.token, [self.value(operand) for operand in tree.operands]
        if not operands:
            return self._leaf(token)
        if token.kind == "function":
            return terms.applied(token.text, operands, self._bare)
        sign = -1 if token.kind == "-" else 1
        if len(operands) == 1:
            return replace(operands[0], value=sign * operands[0].value)
        if token.kind in "+-":
            return terms.added(operands[0], operands[1], sign, self._bare)
        return {"*": terms.multiplied, "/": terms.divided, "^": terms.raised}[token.kind](*operands)

    def _leaf(self, token: Token) -> Term:
        if token.kind == "name" and _is_pi(token):
            return _PI
        number, unit, measure = self._operand(token)
        if measure is units.NUMBER and unit:
            return Term(number * measure.factors[unit], is_percentage=True, has_percentage=True)
        return Term.of(number * measure.factors.get(unit, 1), measure.unit) if measure else Term(number)

    def _operand(self, token: Token) -> Operand:
        """With its measure settled."""
        operand = self._operands.get(token.text, Operand(token.number, token.unit))
        if operand.measure or not operand.unit:
            return operand
        unit = units.WEIGHTS.get(operand.unit, operand.unit) if self._are_weights else operand.unit
        measure = self._measure_with(unit)
        if measure is None:
            raise Unworkable(f"names {described(token.text)}, whose unit cannot be worked with. Write its value.")
        return Operand(operand.number, unit, measure)

    def _measure_with(self, unit: str) -> units.Measure | None:
        first = () if self._are_weights else (units.MASS,)
        return next((measure for measure in (*first, *units.MEASURES) if unit in measure.factors), None)

    def _is_bare(self, tree: Node) -> bool:
        """Whether it has no unit, but in the angle of a sine or the like."""
        if tree.token.kind == "function":
            return self.value(tree).is_pure
        return all(map(self._is_bare, tree.operands)) if tree.operands else self._leaf(tree.token).is_pure

    def _unit_for(self, dimension: BasePowers, tree: Node) -> tuple[str, units.Measure | None]:
        """The first unit typed that will serve, so that "22 kW + 25%" stays in kW."""
        for _, unit, measure in map(self._operand, tree.leaves()):
            if measure and in_si(measure.unit)[1] == dimension:
                return unit, measure
        measure = dimension.measure
        return (fold_unit(measure.unit), measure) if measure else (dimension.si_unit, None)

    def _refuse_pi_with_speed(self, tree: Node) -> None:
        measures = [self._operand(leaf).measure for leaf in tree.leaves()]
        has_speed = units.SPIN in measures or units.SPIN_RPM in measures
        if has_speed and any(map(_is_pi, tree.leaves())):
            raise Unworkable(
                "has both π and a speed of rotation, whose unit holds its 2π / 60 already. Multiply the speed by a "
                "radius or a torque alone, or give it as a bare number."
            )


def _tidy(number: float) -> float:
    """0.1 * 3 * 100 is a whole number."""
    return in_range(float(f"{number:.15g}"))
