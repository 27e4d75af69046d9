"""From a file or a document to a validated problem."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from drafting.case.base import Case
from drafting.case.dotted import value_at, with_values
from drafting.case.errors import MISSING, BadSyntax, CaseError, faults_of, in_file, printable
from drafting.case.finding import Find
from drafting.case.reading import read_bytes, read_file, read_text
from drafting.case.validation import context_for, validate, validate_table
from drafting.results.analysis import Analysis, Formula
from drafting.topics.kinds import kind_named, topic_of
from drafting.topics.topic import Topic

# A last resort, for what a topic has not foreseen. The tests empty it, so that they see the error itself.
BREAKDOWNS: tuple[type[Exception], ...] = (ArithmeticError, ValueError)


@dataclass(frozen=True)
class Problem:
    """A case as it was typed, and as it was understood."""

    document: dict[str, Any]
    case: Case
    source: str = ""  # the file's name, for messages

    @property
    def topic(self) -> Topic[Any]:
        return topic_of(self.case.kind)

    @property
    def stem(self) -> str:
        return folder_name(Path(self.source)) if self.source else self.case.kind

    def changed(self, values: Mapping[str, Any]) -> "Problem":
        """The same problem with some dotted keys set."""
        return load(self.document, values, self.source)


def analysed(topic: Topic[Any], case: Case, keys: Sequence[str] = ()) -> Analysis:
    """The equations' results, and those derived from them. If `keys` are named, others may be missing."""
    if keys and topic.analyse_for and not case.derived:
        return topic.analyse_for(case, keys)
    analysis = topic.analyse(case)
    derive(case, analysis)
    return analysis


def derive(case: Case, analysis: Analysis) -> list[Formula]:
    if not case.derived:
        return []
    from drafting.solving.derived import add_derived

    return add_derived(case, analysis)


def folder_name(case: Path) -> str:
    """Never `..`, which would lead out of the output folder. `Path.stem` of `...toml` differs between Pythons."""
    return case.name.rsplit(".", 1)[0].rstrip(". ") or "case"


@contextmanager
def blaming(source: str) -> Iterator[None]:
    """Name the file in any CaseError raised inside, and make one of any arithmetic that breaks down."""
    try:
        yield
    except CaseError as error:
        in_file(error, source)
        raise
    except BREAKDOWNS as error:
        raise CaseError(
            f"the working breaks down with these numbers ({type(error).__name__}: {printable(str(error)[:80])}). "
            "Look for a size that is far too large or small, or in the wrong unit. If there is none, the fault is "
            "drafting's: please report it with this case.",
            source=source,
        ) from error


def load(
    origin: str | PathLike[str] | Mapping[str, Any], settings: Mapping[str, Any] | None = None, source: str = ""
) -> Problem:
    if not isinstance(origin, Mapping):
        return _load_read(lambda: read_file(Path(origin)), settings, str(origin))
    with blaming(source):
        document = with_values(origin, settings or {})
        kind = _kind_of(document)
        document = with_values(document, {"kind": kind})
        try:
            return Problem(document, _validated(topic_of(kind), document), source)
        except CaseError as error:
            if all(fault.message != MISSING for fault in faults_of(error)):
                raise
            from drafting.solving.example_lines import with_example_lines

            raise with_example_lines(error, kind) from None


def load_text(text: str | bytes, settings: Mapping[str, Any] | None = None, source: str = "") -> Problem:
    """A case as it was typed or uploaded."""
    return _load_read(lambda: read_text(text) if isinstance(text, str) else read_bytes(text), settings, source)


def _load_read(read: Callable[[], dict[str, Any]], settings: Mapping[str, Any] | None, source: str) -> Problem:
    """Errors of syntax do not hide the mistakes that would be left once they were mended."""
    with blaming(source):
        try:
            return load(read(), settings, source)
        except BadSyntax as error:
            faults = faults_of(error)
            try:
                if error.mended and value_at(error.mended, "kind"):
                    load(error.mended, settings)
            except CaseError as later:
                faults += faults_of(later)
            raise CaseError(faults=faults) from None


def _kind_of(document: dict[str, Any]) -> str:
    kind = value_at(document, "kind")
    for name, table in document.items() if kind is None else ():
        if value_at(table, "kind") is not None:
            raise CaseError("this stands under a heading. Move it to the top of the file.", f"{name}.kind")
    return kind_named(kind)


def _validated(topic: Topic[Any], document: dict[str, Any]) -> Case:
    """The key that a `[find]` varies may be left out, or hold a value that will not do."""
    try:
        return validate(topic.model, document)
    except CaseError as error:
        table = value_at(document, "find")
        if table is None or any(key.partition(".")[0] == "find" for key, _ in faults_of(error)):
            raise
    from drafting.solving.finding.unknown import unknowns_of

    find = validate_table(Find, table, context_for(document), "find")
    return unknowns_of(topic, document, find).any_case().model_copy(update={"find": find})
