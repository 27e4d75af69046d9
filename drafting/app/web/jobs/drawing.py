"""The job done at every change: solve, draw and mark."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from drafting import solving
from drafting.app.drafted import Drafted
from drafting.app.feedback import feedback_on
from drafting.app.figures import main_views
from drafting.app.rendering import ink, laid_out
from drafting.app.scene import scene_of
from drafting.app.web.jobs.motion import slider_of
from drafting.case.errors import CaseError, Fault, faults_of
from drafting.part.outline import solid_parts
from drafting.solving import Problem


def drawn(text: str, sheet: int | None = None) -> dict[str, Any]:
    """While the user types, the page asks for the `sheet` in view, and for them all at the next pause."""
    problem, drafted, faults = _drafted(text)
    if sheet:
        sheet = min(sheet, len(drafted.drawing.pages))  # the change may have left fewer
    ink(drafted, sheet)
    parts = drafted.solution.parts()
    return scene_of(drafted, sheet) | {
        "faults": [fault._asdict() for fault in faults],
        "marks": _marks(drafted),
        "slider": _slider(problem, drafted),
        "otherAssembly": _other_assembly(drafted.problem),
        "parts": [part.name for part in parts],
        "solids": [part.name for part in solid_parts(parts, drafted.solution.solids())],
        "stockPieces": len(drafted.solution.cutting(drafted.problem.case).pieces) if parts else 0,
    }


@lru_cache(maxsize=2)
def _drafted(text: str) -> tuple[Problem, Drafted, list[Fault]]:
    problem = solving.load_text(text)
    try:
        return problem, laid_out(problem), []
    except CaseError as error:
        # An answer that cannot be read is no reason to keep back the sheet, or the marks of the others.
        unread = {key.removeprefix("answers.") for key, _ in faults_of(error)}
        if not unread <= problem.case.answers.keys():
            raise
        answers = {key: answer for key, answer in problem.case.answers.items() if key not in unread}
        case = problem.case.model_copy(update={"answers": answers})
        return (
            problem,
            laid_out(replace(problem, case=case, document=problem.document | {"answers": answers})),
            faults_of(error),
        )


def _slider(typed: Problem, drafted: Drafted) -> dict[str, Any] | None:
    """None where there is no machine to show moving, as for a cam with no base circle. `ask` may only hide it."""
    slider, settled = slider_of(typed, drafted.problem), drafted.problem
    if slider is None or main_views(drafted.plates):
        return slider
    with suppress(CaseError), solving.blaming(""):
        if settled.case.ask and main_views(settled.topic.solve(settled.case).plates()):
            return slider
    return None


def _marks(drafted: Drafted) -> dict[str, Any] | None:
    if not (drafted.problem.case.answers and drafted.marking.verdicts):
        return None
    first_wrong = feedback_on(drafted.marking, drafted.solution).first_wrong
    return {
        "answers": drafted.marking.entries(),
        "within": 100 * drafted.problem.case.check.within,
        "firstWrong": first_wrong and first_wrong._asdict(),
    }


def _other_assembly(problem: Problem) -> dict[str, object] | None:
    with suppress(CaseError), solving.blaming(""):
        if problem.topic.other_assembly and (settings := problem.topic.other_assembly(problem.case)):
            return dict(settings)
    return None
