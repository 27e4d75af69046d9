"""Keys that are right but stand in the wrong table. In TOML a key belongs to the last heading above it."""

from collections.abc import Iterator
from typing import Any, get_args, get_origin

from pydantic import PlainValidator

from drafting.case.dotted import value_at
from drafting.case.errors import UNKNOWN, Fault, listed
from drafting.case.fields import Reader, Table, fold_key
from drafting.case.likeness import our_words_for

TOP = "above the first [heading]"


def homes_of(model: type[Table]) -> dict[str, dict[str, str]]:
    """For each fixed key of a case, the dotted keys of the tables that have it, with where each is in a file."""
    homes: dict[str, dict[str, str]] = {}
    for table, place, inner in [("", TOP, model), *_tables_in(model)]:
        for name, field in inner.model_fields.items():
            homes.setdefault(field.alias or name, {})[table] = place
    return homes


def with_strays_explained(faults: list[Fault], model: type[Table], document: dict[str, Any]) -> list[Fault]:
    """Say where each such key belongs, and do not also say that it is missing there."""
    homes = homes_of(model)
    explained, accounted_for = [], set()
    for key, message in faults:
        table, _, name = key.rpartition(".")
        name = fold_key(name)
        # A table that has the key already is not where it strayed from.
        free = {
            home: place
            for home, place in homes.get(name, {}).items()
            if value_at(document, f"{home}.{name}".lstrip(".")) is None
        }
        places = listed(free.values(), "or") if free else ""
        if free and message.startswith(UNKNOWN) and not any(f"'{ours}'?" in message for ours in our_words_for(name)):
            message = f"{UNKNOWN} It belongs {places}: move it there."
        elif free and table in _named_freely(model):
            message += f" If this is the key '{name}', it belongs {places}."
        else:
            free = {}
        accounted_for |= {f"{home}.{name}".lstrip(".") for home in free}
        explained.append(Fault(key, message))
    return [fault for fault in explained if not (fault.key in accounted_for and "is missing" in fault.message)]


def _named_freely(model: type[Table]) -> list[str]:
    """Tables such as [links], whose keys are the user's own names, so that a stray is taken for one of them."""
    return [field.alias or name for name, field in model.model_fields.items() if get_origin(field.annotation) is dict]


def _tables_in(model: type[Table]) -> Iterator[tuple[str, str, type[Table]]]:
    for name, field in model.model_fields.items():
        key = field.alias or name
        # As a lone [driver] is.
        is_read_its_own_way = any(isinstance(rule, Reader | PlainValidator) for rule in field.metadata)
        for inner, holder in _held(field.annotation, None):
            if holder is dict:
                yield f"{key}.NAME", f"under [{key}.NAME]", inner
            elif holder is list and not is_read_its_own_way:
                yield f"{key}.1", f"under [[{key}]]", inner
            else:
                yield key, f"under [{key}]", inner


def _held(annotation: Any, holder: Any) -> Iterator[tuple[type[Table], Any]]:
    """The tables in a field's type, each with the kind of collection that holds it."""
    if get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, Table):
        yield annotation, holder
    for inner in get_args(annotation):
        yield from _held(inner, holder or {dict: dict, list: list, tuple: list}.get(get_origin(annotation)))
