"""Reading the single values of the `[part]` table."""

import re
from typing import Any

from drafting.case import units
from drafting.case.either import AngleOrLength, read_angle_or_length
from drafting.case.errors import listed
from drafting.case.fields import read_value
from drafting.case.literals import described
from drafting.case.quantities import Context
from drafting.case.threads import SCREWS, Screw

Keyway = bool | tuple[float, float]  # True is the standard size; a pair is width and depth
_MOST_CLEARANCE = 5  # mm
_THREAD_LIKE = re.compile(r"[M#].*|[\d/]+-\d\d")  # 1/4-20 is no subtraction


def _two_lengths(raw: Any, context: Context, wanted: str) -> list[float]:
    if not isinstance(raw, list | tuple) or len(raw) != 2:
        raise ValueError(f"{described(raw)} is not {wanted}")
    return [read_value(each, units.LENGTH, context) for each in raw]


def read_bore(raw: Any, context: Context) -> float:
    diameter = read_value(raw, units.LENGTH, context)
    if diameter < 0:
        raise ValueError("a bore cannot be negative. Give its diameter, or 0 for none.")
    return diameter


def read_keyway(raw: Any, context: Context) -> Keyway:
    if isinstance(raw, bool):
        return raw
    width, depth = _two_lengths(raw, context, "a keyway. Write true for the standard size, or [width, depth].")
    if min(width, depth) <= 0:
        raise ValueError("a keyway's width and depth must be greater than zero. Write false for none.")
    return width, depth


def read_flat(raw: Any, context: Context) -> float:
    if isinstance(raw, bool):
        raise ValueError("give the size from the flat to the far side of the shaft, such as 4.5 for a bore of 5.")
    across = read_value(raw, units.LENGTH, context)
    if across < 0:
        raise ValueError("this cannot be negative. Give the size from the flat to the far side, or 0 for none.")
    return across


def read_clearance(raw: Any, context: Context) -> float:
    clearance = read_value(raw, units.LENGTH, context, "mm")
    if not 0 <= clearance <= _MOST_CLEARANCE:
        raise ValueError(f"{clearance:g} mm is out of range. Give a value from 0 to {_MOST_CLEARANCE} mm.")
    return clearance


def read_thickness(raw: Any, context: Context) -> float:
    thickness = read_value(raw, units.LENGTH, context)
    if thickness <= 0:
        raise ValueError("a thickness must be greater than zero.")
    return thickness


def read_screw(raw: Any, context: Context) -> Screw | bool:
    if isinstance(raw, bool):
        return raw
    name = str(raw).upper().replace(" ", "").removesuffix("UNC")
    if screw := SCREWS.get(name) or SCREWS.get(f"#{name}"):
        return screw
    if _THREAD_LIKE.fullmatch(name):
        raise ValueError(
            f"{described(raw)} is not a thread that is known here. Give {listed(SCREWS, 'or')}, or else the diameter "
            "of the hole."
        )
    diameter = read_value(raw, units.LENGTH, context)
    if diameter < 0:
        raise ValueError("this cannot be negative. Give a thread such as M4, the hole's diameter, or false for none.")
    return Screw("", diameter, diameter) if diameter else False


def read_switch(raw: Any, context: Context) -> bool:
    if not isinstance(raw, bool):
        raise ValueError(f"{described(raw)} will not do here. Give true or false.")
    return raw


def read_stock(raw: Any, context: Context) -> tuple[float, float]:
    width, height = _two_lengths(raw, context, "a size of stock. Write [width, height], such as [600, 400].")
    if min(width, height) <= 0:
        raise ValueError("the stock's width and height must be greater than zero.")
    return width, height


def read_dxf_version(raw: Any) -> Any:
    name = str(raw).upper().replace(" ", "")
    return {"12": "R12", "AC1009": "R12", "2010": "R2010", "AC1024": "R2010"}.get(name, name)


def read_travel(raw: Any, context: Context) -> tuple[AngleOrLength, AngleOrLength]:
    if not isinstance(raw, list | tuple) or len(raw) != 2:
        raise ValueError(f"{described(raw)} is not a travel. Write the driver's two ends, such as [30, 150].")
    return read_angle_or_length(raw[0], context), read_angle_or_length(raw[1], context)
