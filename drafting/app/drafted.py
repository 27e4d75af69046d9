"""A problem with its solution and its sheets, which every kind of output is made from."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from drafting.results.analysis import Analysis
from drafting.sheet.drawing import Drawing
from drafting.sheet.plate import Plate
from drafting.solving import Problem
from drafting.topics.topic import Solution

if TYPE_CHECKING:
    from drafting.marking.verdicts import Marking


class Drafted:
    drawing: Drawing

    def __init__(self, problem: Problem, solution: Solution, is_lenient: bool = False) -> None:
        """If it `is_lenient`, an answer that cannot be read is set aside, and does not refuse the case."""
        self.problem, self.solution, self.is_lenient = problem, solution, is_lenient
        self.plates: Sequence[Plate] = ()

    @cached_property
    def marking(self) -> "Marking":
        from drafting.marking.verdicts import mark

        return mark(self.problem, self.analysis, self.is_lenient)

    @property
    def title(self) -> str:
        return self.problem.case.title or self.solution.title

    @property
    def analysis(self) -> Analysis:
        return self.solution.analysis
