"""`draw` and `check` with a roster."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from drafting import solving
from drafting.app.classes import tables
from drafting.app.classes.filing import file_student, folders_left
from drafting.app.classes.report import Report, print_troubles
from drafting.app.classes.roster import Roster, read_roster
from drafting.app.classes.students import Assignment, Outcome, outcomes
from drafting.app.output import set_aside, updating
from drafting.app.record import ANSWER_KEY, MARKS, TABLES, FileSet
from drafting.app.terminal import print_warnings
from drafting.case.dotted import value_at, with_values
from drafting.case.errors import CaseError, faults_of
from drafting.case.fields import fold_key
from drafting.case.reading import read_file
from drafting.solving.problem import folder_name
from drafting.topics.kinds import topic_of


def run_class(
    case: Path, settings: Mapping[str, Any], path: Path, output: Path, formats: Sequence[str],
    other_cases: Sequence[Path] = (),
) -> Report:  # fmt: skip
    """The case need not be whole by itself, since the roster may give the rest."""
    with solving.blaming(str(case)):
        document = with_values(read_file(case), settings)
        model = topic_of(value_at(document, "kind")).model
    roster = read_roster(path, model, document)
    if any(column.answer for column in roster.columns):
        # Answers in the case itself are nobody's.
        document = {key: value for key, value in document.items() if fold_key(key) != "answers"}
    elif not formats and not value_at(document, "answers"):
        raise CaseError("no column holds answers to check. Head one like answers.v_C.", source=str(path))
    _refuse_what_fails_every_row(document, roster, f"{case} with {path}")
    print_warnings(str(path), roster.warnings)

    folder = output / folder_name(case)
    with updating(folder, [case, path, *other_cases]) as update:
        update.spare_inputs([ANSWER_KEY, MARKS])  # before the work, which may take minutes
        with closing(outcomes(Assignment(document, update.aside, formats), roster.students)) as worked:
            finished = list(_with_progress(worked, len(roster.students)))
        print_troubles(path, finished)
        questions = tables.questions(roster.columns, finished)
        if all(outcome.error for outcome in finished):
            return Report(finished, questions, [])
        for outcome in finished:
            file_student(update, outcome, is_drawn=bool(formats))
        files = {
            ANSWER_KEY: tables.answer_key(document, roster.columns, finished),
            MARKS: tables.marks(roster.columns, finished),
        }
        update.replace(TABLES, update.earlier(TABLES), FileSet(set_aside(update.aside, files)))
    print_warnings(str(folder), [*update.warnings, *folders_left(folder, finished)])
    return Report(finished, questions, [folder / name for name in files])


def _refuse_what_fails_every_row(document: dict[str, Any], roster: Roster, source: str) -> None:
    """A mistake in the case or in a heading is said once, not sixty times."""
    shared = None
    for student in roster.students:
        try:
            solving.load(document, student.settings())
            return
        except CaseError as error:
            shared = [fault for fault in faults_of(error) if shared is None or fault in shared]
        if not shared:
            return
    if shared and len(roster.students) > 1:
        raise CaseError(faults=shared, source=source)


def _with_progress(worked: Iterator[Outcome], total: int) -> Iterator[Outcome]:
    if not sys.stderr.isatty():
        yield from worked
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    # With no thread of its own, since the workers may be forked while it shows.
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), auto_refresh=False, transient=True) as progress:
        yield from progress.track(worked, total, description="Students")
