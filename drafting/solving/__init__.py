"""From a problem to its solution, by way of its `[find]` if it has one."""

from dataclasses import replace
from typing import TYPE_CHECKING

from drafting.case.errors import CaseError
from drafting.results.analysis import Analysis
from drafting.solving.problem import Problem, analysed, blaming, derive, load, load_text
from drafting.topics.topic import Solution, Sweep

if TYPE_CHECKING:
    from drafting.sheet.plate import Plate
    from drafting.solving.finding.trials import Found

__all__ = ["Problem", "analyse", "blaming", "load", "load_text", "solve", "sweep"]

MOST_STEPS = 2_000_000


def analyse(problem: Problem) -> tuple[Problem, Analysis]:
    """The analytic results alone, and the problem they answer, as `solve` gives it."""
    with blaming(problem.source):
        problem, found = _settled(problem)
        analysis = analysed(problem.topic, problem.case)
    if found:
        found.add_to(analysis)
    return problem, analysis


def solve(problem: Problem) -> tuple[Problem, Solution]:
    """The solution, and the problem it answers: after a `[find]`, the one with the found value written in."""
    with blaming(problem.source):
        problem, found = _settled(problem)
        solution = problem.topic.solve(problem.case)
        for code, message in problem.case.warnings:
            solution.analysis.warn(code, message)
        if problem.case.part.needs_checking:
            from drafting.part.checking import check_parts

            check_parts(solution.cutting(problem.case), solution.analysis, solution.solids())
        if found:
            found.add_to(solution.analysis)
        derived = derive(problem.case, solution.analysis)
        if problem.case.ask:
            from drafting.solving.asking import settle_question

            settle_question(problem.case, solution.analysis)
    changes_sheets = found or derived or problem.case.sums or problem.case.ask
    if not changes_sheets:
        return problem, solution

    def plates() -> list["Plate"]:
        from drafting.solving.plates import case_plates

        return case_plates(problem.case, solution, found.sentence if found else "", derived)

    return problem, replace(solution, plates=plates)


def sweep(problem: Problem, steps: int) -> Sweep:
    with blaming(problem.source):
        cycle_of = problem.topic.sweep
        if cycle_of is None:
            raise CaseError(f"a {problem.case.kind} case has no cycle to sweep. Use `solve`.", "kind")
        if isinstance(steps, bool) or not hasattr(steps, "__index__") or not 2 <= steps <= MOST_STEPS:
            raise CaseError(f"{steps!r} will not do. Give a whole number from 2 to {MOST_STEPS}.", "steps")
        problem, found = _settled(problem)
        cycle = cycle_of(problem.case, int(steps))
    return cycle._replace(warnings=[*cycle.warnings, *found.cautions]) if found else cycle


def _settled(problem: Problem) -> tuple[Problem, "Found | None"]:
    if problem.case.find is None:
        return problem, None
    from drafting.solving.finding import find

    found = find(problem, problem.case.find)
    return found.problem, found
