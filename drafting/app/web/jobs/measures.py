"""The unit of each field, learnt by watching the case's own model read it."""

import re
from contextlib import suppress
from typing import Any

from drafting import solving
from drafting.app.web.jobs.fields import FormField
from drafting.case import units
from drafting.case.directions import split_way
from drafting.case.dotted import with_values
from drafting.case.errors import CaseError
from drafting.case.fields import fold_key
from drafting.case.quantities import Context, split_quantity
from drafting.case.units import Measure
from drafting.case.validation import context_for, only_read
from drafting.topics.kinds import topic_of

_PROBE = 1.2345678987654  # no case holds this number
_TURNING = ["rpm", "rpm cw", "rpm ccw", "rad/s", "rad/s cw", "rad/s ccw"]
_USUAL = {
    "rad/s": _TURNING, "rpm": _TURNING, "rad/s2": ["rad/s2", "rad/s2 cw", "rad/s2 ccw"],
    "m/s": ["m/s", "mm/s", "m/min", "ft/min"], "N": ["N", "kN", "lbf"], "N*m": ["N m", "N mm", "kN m", "lbf in"],
    "W": ["kW", "W", "hp"], "MPa": ["MPa", "GPa", "kPa", "psi"], "kg": ["kg", "g", "lb"],
    "Pa*s": ["Pa s", "cP", "reyn"], "s": ["s", "ms", "deg"],
}  # fmt: skip
# Tried on a key that has no measure until it has a unit, such as the rate of a driver that may turn or slide.
_TRIED = ("deg", "mm", "s", "rpm", "m/s", "rad/s2", "m/s2")
_implied: dict[tuple[object, ...], str] = {}
_taken: dict[tuple[object, ...], list[str]] = {}


def add_units(fields: list[FormField], document: dict[str, Any], kind: str) -> None:
    numeric = [
        field
        for field in fields
        if field.shape in ("number", "pair", "place", "list") and not fold_key(field.key).startswith("find.")
    ]
    probes = {field.key: _PROBE + at / 1024 for at, field in enumerate(numeric)}
    values = {field.key: _like(field, probes[field.key]) for field in numeric}
    context = _reading(document, kind, values)
    unread = [field for field in numeric if probes[field.key] not in context.read_as]
    for field in numeric:
        if field not in unread:
            _set_unit(field, *context.read_as[probes[field.key]], context.units)
        elif _is_bare(field):
            field.unit = _unit_implied(field, fields, document, context.units)
    for field in unread:
        if lender := next((each for each in unread if _lends_unit(each, field)), None):
            field.unit = lender.unit
        elif field.shape == "number" and not field.unit:
            taken = _units_taken(field, fields, document, kind)
            is_unitless = field.value is not None and not _typed_unit(field.value)  # as a half-typed sum is too
            may_be_bare = is_unitless and ("mm" in taken or "deg" in taken)
            field.units = [] if may_be_bare else taken


def _is_bare(field: FormField) -> bool:
    """A number, or a sum of numbers, with no unit."""
    return _typed_unit(field.value) == ""


def _typed_unit(value: Any) -> str | None:
    """None for what is no quantity, or cannot be worked out by itself."""
    with suppress(ValueError):
        return split_quantity(split_way(value)[0])[1]
    return None


def _reading(document: dict[str, Any], kind: str, values: dict[str, Any]) -> Context:
    context = context_for(document)
    with suppress(CaseError, ArithmeticError, ValueError):
        only_read(topic_of(kind).model, with_values(document, values), context)
    return context


def _lends_unit(given: FormField, blank: FormField) -> bool:
    """As motion.1.rise does to motion.3.rise."""
    is_alike = re.sub(r"\.\d+\.", ".", given.key) == re.sub(r"\.\d+\.", ".", blank.key)
    return is_alike and _is_bare(given) and given.unit != "" and blank.value is None


def _setting(field: FormField, fields: list[FormField]) -> tuple[object, ...]:
    """What a field's unit can depend on: which keys are given and which choices made, but none of the numbers."""
    return (field.key, *((each.key, each.shape == "choice" and str(each.value)) for each in fields if each.value))


def _units_taken(field: FormField, fields: list[FormField], document: dict[str, Any], kind: str) -> list[str]:
    # No unit at all may be due to a mistake in another field, so that answer is not kept.
    if not _taken.get(known := (kind, *_setting(field, fields))):
        taken = []
        for unit in _TRIED:
            measure, _ = _reading(document, kind, {field.key: f"{_PROBE!r} {unit}"}).read_as.get(_PROBE, (None, None))
            if measure and unit in measure.factors:
                taken += _USUAL.get(measure.unit, [unit])
        _taken[known] = list(dict.fromkeys(taken))
    return _taken[known]


def _like(field: FormField, probe: float) -> Any:
    """The probe, with the field's own unit, since some keys take one of several measures."""
    if field.shape in ("pair", "place"):
        return [probe, probe]
    if field.shape == "list":
        return [probe] * (len(field.value) if isinstance(field.value, list) else 2)
    unit = _typed_unit(field.value)
    return probe if unit is None else f"{probe!r} {unit}"


def _set_unit(field: FormField, measure: Measure | None, bare: str | None, length: str) -> None:
    if measure is None or measure is units.NUMBER:
        return
    field.unit = bare or {units.LENGTH.name: length, units.ANGLE.name: "°"}.get(measure.name, "")
    if not field.unit:
        field.units = _USUAL.get(measure.unit) or [measure.example.split(" ", 1)[1]]


def _unit_implied(field: FormField, fields: list[FormField], document: dict[str, Any], length: str) -> str | None:
    """A cam's bare rise is a length or an angle according to its follower, which takes only the one unit."""
    known = (length, *_setting(field, fields))
    if known not in _implied:
        taken = [shown for unit, shown in ((length, length), ("deg", "°")) if _solves(document, field, f" {unit}")]
        if not taken and not _solves(document, field, ""):
            return None
        _implied[known] = taken[0] if len(taken) == 1 else ""
    return _implied[known]


def _solves(document: dict[str, Any], field: FormField, unit: str) -> bool:
    try:
        problem = solving.load(document, {field.key: f"{field.value}{unit}"})
        with solving.blaming(""):
            problem.topic.analyse(problem.case)
    except CaseError:
        return False
    return True
