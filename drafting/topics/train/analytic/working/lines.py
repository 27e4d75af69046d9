"""Lines of working that know what they rest on, so that a question can be given only its own."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from drafting.results.analysis import Formula

TABLE = "(table)"  # stands for the x and y of the tables of motions, among the keys of results


class WorkingLine(NamedTuple):
    formula: Formula
    gives: Collection[str]
    needs: Collection[str] = ()
    on_request: bool = False  # its result is not in the usual table, so it is shown only if that is asked for


def tagged(lines: Iterable[WorkingLine]) -> list[WorkingLine]:
    """Each formula with the keys of all the results that it leads to. A line needs only earlier ones."""
    done: list[WorkingLine] = []
    for line in reversed(list(lines)):
        later = (key for other in done if not set(other.needs).isdisjoint(line.gives) for key in other.formula.keys)
        keys = tuple(dict.fromkeys([*line.gives, *later]))
        done.append(line._replace(formula=line.formula._replace(keys=keys)))
    return done[::-1]
