"""Working each student's problem, on every core."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from drafting import solving
from drafting.app.classes.register import NAME, ROLL_NO
from drafting.app.classes.roster import Student
from drafting.app.feedback import Feedback, feedback_on
from drafting.app.output import set_aside
from drafting.app.record import FEEDBACK, FileSet, fingerprint
from drafting.app.rendering import draft, files_of
from drafting.case.errors import CaseError, printable
from drafting.case.fields import fold_key
from drafting.case.quantities import NO_UNIT
from drafting.marking.verdicts import mark
from drafting.results.analysis import Analysis, Notice, Result

_MOST_WORKERS = 61  # Windows allows no more


@dataclass(frozen=True)
class Assignment:
    """What is the same for every student. With no `formats`, answers are checked and nothing is drawn."""

    document: dict[str, Any]
    aside: Path  # where the files wait until the whole class is done
    formats: Sequence[str]


@dataclass
class Outcome:
    """Small, and plain data: sheets are written where they are drawn, so memory does not grow with the class."""

    student: Student
    error: str = ""  # why the row was not worked at all
    values: dict[str, float | None] = field(default_factory=dict)  # by heading: "v_C (m/s)"
    answers: dict[str, dict[str, Any]] = field(default_factory=dict)
    first_wrong: dict[str, Any] | None = None
    warnings: list[Notice] = field(default_factory=list)
    unread: dict[str, str] = field(default_factory=dict)  # by result key, why an answer could not be read
    files: FileSet = field(default_factory=lambda: FileSet({}))
    case_unanswered: str = ""  # the fingerprint of the student's case without its answers

    @property
    def score(self) -> int:
        return sum(entry["ok"] for entry in self.answers.values())

    @property
    def troubles(self) -> list[str]:
        return [self.error] if self.error else [f"answers.{key}: {cause}" for key, cause in self.unread.items()]


def outcomes(job: Assignment, students: Sequence[Student]) -> Generator[Outcome, None, None]:
    """In the roster's order. If the caller stops early, students who have not been begun are left."""
    workers = min(_cores(), len(students), _MOST_WORKERS)
    if workers == 1:
        yield from (work(job, student) for student in students)
        return
    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    waiting: deque[Future[Outcome]] = deque()
    try:
        for student in students:
            waiting.append(pool.submit(work, job, student))
            if len(waiting) > 4 * workers:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenExecutor:
        raise CaseError("the system stopped a worker, perhaps for want of memory. Run it again.") from None
    finally:
        pool.shutdown(cancel_futures=True)


def work(job: Assignment, student: Student) -> Outcome:
    gc.collect(1)  # the last student's figures, before they are taken for long-lived
    try:
        problem = solving.load(job.document, student.settings())
        feedback, files = _draw_or_check(problem, student, job.formats)
    except CaseError as error:
        return Outcome(student, str(error).replace("\u00a0", " "))
    except Exception as error:  # a fault of ours in one row must not cost the teacher the other fifty-nine
        return Outcome(student, f"drafting failed on this row ({type(error).__name__}). Please report it.")
    analysis, document = feedback.solution.analysis, feedback.document()
    values = _key_values(analysis, answered={column.answer.lower() for column in student.cells})
    unread = {key: _for_teacher(cause, analysis.results[key]) for key, cause in feedback.marking.unread.items()}
    digests = set_aside(job.aside, {f"{student.folder}/{name}": content for name, content in files.items()})
    return Outcome(
        student, "", values, document["answers"], document["first_wrong"], analysis.warnings, unread,
        FileSet(digests, fingerprint(problem.document)), fingerprint(problem.document, with_answers=False),
    )  # fmt: skip


def _key_values(analysis: Analysis, answered: set[str]) -> dict[str, float | None]:
    """For the answer key: what is asked for, in its units, or else what is listed; and whatever is answered."""
    asked = {result.key for result in analysis.asked}
    others = [
        result
        for key, result in analysis.results.items()
        if key not in asked and (key.lower() in answered or (result.listed and not asked))
    ]
    values = {}
    for result in (*analysis.asked, *others):
        unit, size = result.shown_in or (result.unit, 1)
        values[value_heading(result.key, unit)] = None if result.analytic is None else result.analytic / size
    return values


def value_heading(key: str, unit: str) -> str:
    return f"{key} ({unit})" if unit else key


def _for_teacher(cause: str, result: Result) -> str:
    """A column of bare numbers is one mistake, and its mend is in the heading."""
    if NO_UNIT not in cause:
        return cause
    return f"the number {NO_UNIT}. Put one in the cell, or after the heading: answers.{result.key} ({result.unit})."


def _draw_or_check(
    problem: solving.Problem, student: Student, formats: Sequence[str]
) -> tuple[Feedback, dict[str, bytes]]:
    if formats:
        drafted = draft(problem, is_lenient=True)
        feedback = feedback_on(drafted.marking, drafted.solution)
        letter = _letter(student, feedback) if any(column.answer for column in student.cells) else {}
        return feedback, files_of(drafted, formats) | letter
    problem, solution = solving.solve(problem)
    feedback = feedback_on(mark(problem, solution.analysis, is_lenient=True), solution)
    return feedback, _letter(student, feedback)


def _letter(student: Student, feedback: Feedback) -> dict[str, bytes]:
    title = feedback.marking.problem.case.title or feedback.solution.title
    heading = ", ".join(filter(None, (title, student.cell(NAME), student.cell(ROLL_NO))))
    data = [
        f"{column.key} = {column.with_unit(text)}" for column, text in student.cells.items() if column.is_data and text
    ]
    heading += "\nData: " + printable("; ".join(data)) if data else ""
    given = {fold_key(key) for key in (*feedback.marking.verdicts, *feedback.marking.unread)}
    blank = [column.answer for column in student.cells if column.answer and fold_key(column.answer) not in given]
    return {FEEDBACK: f"{heading}\n\n{feedback.text(blank, is_for_file=True)}\n".encode()}


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker() -> None:
    """On Ctrl+C a worker finishes its student, and the parent then ends it. If the parent is killed, it ends itself."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
