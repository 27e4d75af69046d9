"""Bare numbers so small that they were likely meant in metres, radians or turns."""

from collections.abc import Iterator
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Any, NamedTuple

from drafting.case.base import Case
from drafting.case.dotted import dotted_values
from drafting.case.errors import listed
from drafting.case.fields import fold_key
from drafting.case.literals import plain, split_literal
from drafting.case.units import ANGLE, LENGTH, Measure

_MOST_NAMED = 4


class _Doubt(NamedTuple):
    measure: Measure
    below: float
    keys: dict[str, str]  # for each kind, patterns of its dotted keys


# Only keys that are never so small in a real machine, and whose size changes the answers.
_DOUBTS = (
    _Doubt(LENGTH, 1, {"linkage": "links.*.??*"}),
    _Doubt(LENGTH, 5, {
        "balancing": "crank stroke rod spacing spacing.* *radius masses.*.radius locomotive.wheel_*",
        "belt": "drive?.diameter centres stage.*.drive?.diameter stage.*.centres",
        "band-brake": "drum_diameter gyration lever.effort_arm",
        "shoe-brake": "drum_diameter gyration lever.effort_arm lever.shoe_arm",
        "engine": "crank stroke rod bore *.gyration",
        "flywheel": "gyration rim.diameter engine.crank engine.stroke engine.rod engine.bore",
        "governor": "arm link ball_arm sleeve_arm radii radii.*",
        "hooke-joint": "gyration",
        "screw": "lever",
    }),
    _Doubt(ANGLE, 7, {"belt": "lap stage.*.lap", "band-brake": "lap"}),
    _Doubt(ANGLE, 1, {"cam": "motion.*.over motion.*.dwell"}),
)  # fmt: skip


def unit_doubts(case: Case, document: dict[str, Any]) -> Iterator[tuple[str, str]]:
    for doubt in _DOUBTS:
        if case.kind not in doubt.keys or _is_settled(doubt, case):
            continue
        found = [
            (key, raw)
            for key, raw in dotted_values(document)
            if _is_among(key, doubt.keys[case.kind]) and 0 < _bare_size(raw) < doubt.below
        ]
        if found:
            yield "unit-assumed", _sentence(found, doubt.measure)


def _is_settled(doubt: _Doubt, case: Case) -> bool:
    """A case that states its `units` has said how its lengths are meant, and a wedge's motions are lengths."""
    if doubt.measure is LENGTH:
        return "units" in case.model_fields_set
    return getattr(case, "shape", None) == "wedge"


def _bare_size(raw: Any) -> float:
    """Zero for anything but a number with no unit."""
    if isinstance(raw, str):
        with suppress(ValueError):
            number, unit = split_literal(plain(raw))
            return 0 if unit else abs(number)
    return abs(raw) if isinstance(raw, int | float) else 0


@lru_cache(maxsize=1024)  # a [find] asks again at every trial
def _is_among(key: str, patterns: str) -> bool:
    parts = fold_key(key).split(".")
    alike = (pattern.split(".") for pattern in patterns.split())
    return any(len(each) == len(parts) and all(map(fnmatchcase, parts, each)) for each in alike)


def _sentence(found: list[tuple[str, Any]], measure: Measure) -> str:
    names = [f"{key} = {raw}" for key, raw in found[:_MOST_NAMED]]
    if len(found) > _MOST_NAMED:
        names.append("others")
    first = found[0][1]
    if measure is LENGTH:
        return (
            f"A bare length is in millimetres, which makes {listed(names)} very small. For metres write "
            f'"{first} m", or put units = "m" at the top. If millimetres are meant, put units = "mm".'
        )
    return (
        f"A bare angle is in degrees, which makes {listed(names)} very small. Give it a unit, as in "
        f'"{first} rad", "{first} turn" or "{first} deg".'
    )
