"""From a document to a validated case, with every mistake put in the user's terms."""

import re
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from pydantic import ValidationError

from drafting.case.base import NOT_DATA, Case
from drafting.case.display import Display
from drafting.case.dotted import dotted_values, value_at
from drafting.case.doubts import unit_doubts
from drafting.case.errors import MISSING, UNKNOWN, CaseError, Fault, faults_of, suggest
from drafting.case.fields import Table, fold_key
from drafting.case.literals import described, fold_unit
from drafting.case.quantities import Context, weights_taken
from drafting.case.references import Keys
from drafting.case.units import LENGTH

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

C = TypeVar("C", bound=Case)
T = TypeVar("T", bound=Table)

_WANTED = {
    "dict_type": "a table, such as { name = value }",
    "model_type": "a table: a [heading] in single brackets, with its keys on the lines below",
    "list_type": "a list, in square brackets",
    "tuple_type": "a list, in square brackets",
    "string_type": "text, in quotes",
    "bool_type": "true or false",
    "bool_parsing": "true or false",
}


def context_for(document: dict[str, Any], model: type[Table] | None = None) -> Context:
    """With the `model`, a sum knows the measure of a bare value that it names."""
    units = fold_unit(described(value_at(document, "units") or "mm").strip("'"))
    units = units if units in LENGTH.factors else "mm"
    return Context(units, keys=Keys(document, units, partial(only_read, model) if model else None))


def only_read(model: type[Table], document: dict[str, Any], context: Context) -> None:
    """For what the `context` learns on the way, whether or not the case is sound."""
    with suppress(ValidationError):
        model.model_validate(document, context=context)


def validate(model: type[C], document: dict[str, Any], context: Context | None = None) -> C:
    context = context or context_for(document, model)
    try:
        case = validate_table(model, document, context)
    except CaseError as error:
        from drafting.case.strays import with_strays_explained

        raise CaseError(faults=with_strays_explained(faults_of(error), model, document)) from None
    case._show = Display(case.units, context.typed)
    case._values = context.values
    case._warnings = list(unit_doubts(case, document))
    if sentence := weights_taken(context):
        case._warnings.append(("mass-as-weight", sentence))
    if isinstance(context.keys, Keys):
        case._keys = context.keys
    if context.sums:
        case._sums = _sums_typed(document, context, case.show)
    return case


def _sums_typed(document: dict[str, Any], context: Context, show: Display) -> list[tuple[str, str]]:
    data = {key: value for key, value in document.items() if fold_key(key) not in NOT_DATA}
    return [
        (key, f"{typed} = {show(*context.sums[typed], 6)}")
        for key, raw in dotted_values(data)
        for typed in context.sums  # which may stand in more words, as in "about 5 * module"
        if isinstance(raw, str) and (raw.startswith(f"{typed} ") or f" {raw}".endswith(f" {typed}"))
    ]


def validate_table(model: type[T], raw: Any, context: Context, key: str = "") -> T:
    """One table, for a field that reads its own. `key` goes before the keys of any faults."""
    try:
        return model.model_validate(raw, context=context)
    except ValidationError as error:
        faults = _without_echoes([fault for details in error.errors() for fault in _faults(details, context)])
        raise CaseError(faults=[Fault(_joined(key, inner), message) for inner, message in faults]) from None


def _joined(*keys: str) -> str:
    return ".".join(filter(None, keys))


def _faults(details: "ErrorDetails", context: Context) -> list[Fault]:
    path = [str(part + 1) if isinstance(part, int) else part for part in details["loc"] if part != "[key]"]
    key = ".".join(described(part)[1:-1] for part in path)
    cause = details.get("ctx", {}).get("error")
    if isinstance(cause, CaseError):
        return [Fault(_joined(key, inner), message) for inner, message in faults_of(cause)]
    return [Fault(key, str(cause) if cause else _message(details, path, context))]


def _message(details: "ErrorDetails", path: list[str], context: Context) -> str:
    kind, given, limits = details["type"], details["input"], details.get("ctx", {})
    if kind == "extra_forbidden":
        # A kind's own keys are the likelier, so they come before those that every case has.
        names = context.choices.get(path[-1], [])
        names = sorted(names, key=lambda name: "kind" in names and name in Case.model_fields)
        return f"{UNKNOWN} {suggest(path[-1], names)}" if names else UNKNOWN
    if kind == "missing":
        return MISSING
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", limits["expected"]) or [limits["expected"]]
        return f"{described(given)} is not one of the choices. {suggest(str(given), choices)}"
    if kind == "too_long":
        return f"there are too many entries. Give at most {limits['max_length']}."
    if kind == "too_short":
        return f"there are too few entries. Give at least {limits['min_length']}."
    if kind == "list_type" and isinstance(given, dict):
        return f"this is a list of tables. Head each one [[{path[-1]}]], in double brackets."
    if kind in _WANTED:
        return f"{described(given)} will not do here. Give {_WANTED[kind]}."
    return f"{described(given)} will not do here. {details['msg']}."


def _without_echoes(faults: list[Fault]) -> list[Fault]:
    """A misspelt key is one mistake, though it is both unknown and missing."""
    meant = {
        ".".join([*key.split(".")[:-1], match[1]])
        for key, message in faults
        if (match := re.match(rf"{UNKNOWN} Did you mean '(.*)'", message))
    }
    return [fault for fault in dict.fromkeys(faults) if not (fault.key in meant and "is missing" in fault.message)]
