"""Dotted keys into a document: `driver.angle`, `motion.1.rise`, `frame.D.x`."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from drafting.case.errors import CaseError
from drafting.case.fields import fold_key
from drafting.case.literals import described
from drafting.case.reading import plain_copy
from drafting.case.syntax import parsed

_COORDINATES = {"x": 0, "y": 1}
_MOST_SETTING = 2000


def value_at(document: Any, key: str) -> Any:
    """The value at a dotted key, or None."""
    for part in key.split("."):
        if not isinstance(document, dict | list):
            return None
        try:
            document = document[_slot(document, part, key)]
        except (LookupError, CaseError):
            return None
    return document


def dotted_values(place: Any, key: str = "") -> Iterator[tuple[str, Any]]:
    """Every single value in a document, with its dotted key."""
    if not isinstance(place, dict | list):
        yield key, place
        return
    for part, inner in place.items() if isinstance(place, dict) else enumerate(place, 1):
        yield from dotted_values(inner, f"{key}.{part}" if key else str(part))


def key_in_words(key: str) -> str:
    """A table of named things is left out: "crank AB" for links.crank.AB."""
    if coordinate := re.fullmatch(r"(?i)((?:frame|near)\.\w+|.*\.through)\.([12])", key):
        key = f"{coordinate[1]}.{'xy'[int(coordinate[2]) - 1]}"
    return re.sub("[._]", " ", re.sub(r"(?i)^(links|sliders|compare)\.", "", key))


def with_values(document: Mapping[str, Any], values: Mapping[str, Any]) -> dict[str, Any]:
    """A copy of `document` with each dotted key set. Missing tables are made."""
    changed = plain_copy(document)
    for key, value in values.items():
        *parents, last = parts = [part.strip() for part in key.split(".")]
        if not all(parts) or len(parts) > 8:
            raise CaseError(f"{described(key)} is not a dotted key. Write one such as driver.angle.")
        place: Any = changed
        for part in parents:
            slot = _slot(place, part, key)
            place = place.setdefault(slot, {}) if isinstance(place, dict) else place[slot]
            if not isinstance(place, dict | list):
                raise CaseError(f"'{part}' is a single value, with no keys inside it. Set '{part}' itself.", key)
        place[_slot(place, last, key)] = plain_copy({last: value})[last]
    return changed


def read_setting(setting: str) -> tuple[str, Any]:
    """`KEY=VALUE` from the command line."""
    key, equals, text = setting.partition("=")
    if not equals:
        raise CaseError(f"{described(setting)} has no '='. Write KEY=VALUE, such as driver.angle=30.", "--set")
    return key.strip(), read_typed(key, text)


def read_typed(key: str, text: str) -> Any:
    """A TOML value, or else the text as typed, so that `120 rpm` and a name need no quotes."""
    text = text.strip()
    if len(text) > _MOST_SETTING:
        raise CaseError(f"this value has {len(text)} characters. Keep to {_MOST_SETTING}.", key)
    is_words = fold_key(key) == "title" or (fold_key(key).startswith("sheet.") and fold_key(key) != "sheet.scale")
    if is_words and text[:1] not in "\"'":
        return text
    try:
        value = parsed(f"value = {text}")["value"]
    except CaseError:
        return text
    # A number that would not print as typed stays text: a drawing number 1.10 is not 1.1.
    is_whole_text = isinstance(value, bool | list | dict) or (isinstance(value, str) and text[-1] in "\"'”’")
    return value if is_whole_text or str(value) == text else text


def _slot(place: dict[str, Any] | list[Any], part: str, key: str) -> Any:
    if isinstance(place, dict):
        if part in place:
            return part
        alike = [name for name in place if fold_key(str(name)) == fold_key(part)]
        return alike[0] if len(alike) == 1 else part
    index = _COORDINATES.get(part.lower(), int(part) - 1 if part.isdecimal() and len(part) < 9 else -1)
    if not 0 <= index < len(place):
        raise CaseError(f"'{part}' is not in this list. Count from 1 to {len(place)}, or use x and y for a point.", key)
    return index
