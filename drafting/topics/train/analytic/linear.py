"""Linear equations in named unknowns, solved exactly as they are added."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

ONE = ""  # the name under which an expression keeps its constant
Expression = dict[str, Fraction]


def total(terms: Iterable[tuple[str, Fraction | int]]) -> Expression:
    summed: Expression = {}
    for name, share in terms:
        summed[name] = summed.get(name, Fraction(0)) + share
    return {name: share for name, share in summed.items() if share}


class Elimination:
    """Holds each unknown as an expression in those that are still free."""

    def __init__(self, unknowns: Iterable[str]) -> None:
        self.solved: dict[str, Expression] = {name: {name: Fraction(1)} for name in unknowns}

    @property
    def free(self) -> list[str]:
        return [name for name, expression in self.solved.items() if name in expression]

    def value(self, name: str) -> Fraction | None:
        expression = self.solved[name]
        return expression.get(ONE, Fraction(0)) if set(expression) <= {ONE} else None

    def add(self, zero: Mapping[str, Fraction]) -> Fraction | None:
        """Take an expression as zero. If it tells nothing new, gives the value that it has already."""
        reduced = _substituted(zero, self.solved)
        pivot = next((name for name in reversed(self.solved) if name in reduced), None)
        if pivot is None:
            return reduced.get(ONE, Fraction(0))
        found = {pivot: {name: -share / reduced[pivot] for name, share in reduced.items() if name != pivot}}
        self.solved = {
            name: _substituted(expression, found) if pivot in expression else expression
            for name, expression in self.solved.items()
        }
        return None


def _substituted(expression: Mapping[str, Fraction], known: Mapping[str, Expression]) -> Expression:
    return total(
        (inner, share * part)
        for name, share in expression.items()
        for inner, part in known.get(name, {name: 1}).items()
    )
