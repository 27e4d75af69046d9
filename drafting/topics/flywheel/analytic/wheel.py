"""The wheel itself: whichever of its energy, speeds, inertia and rim the others fix."""

import math
from collections.abc import Mapping
from itertools import combinations
from typing import NamedTuple

from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.case.units import RPM
from drafting.results.worksheet import Worksheet
from drafting.topics.engine.model.fields import missing
from drafting.topics.flywheel.analytic.relations import TERMS, RelationRule, reachable, steps_to
from drafting.topics.flywheel.model.keys import FlywheelCase

_AGREEING = 1e-3  # as near as data typed to four figures can come
_THICK_RIM = 0.2  # of the diameter: beyond it, the radius of gyration is over 2% more than the mean radius
_LINEAR = ("v", "v_{max}", "v_{min}")
_LINES = {
    "N": 'speed = "300 rpm"',
    "C_{s}": 'fluctuation = "2%"',
    "k": "gyration = 600",
    "I": 'inertia = "50 kg m2"',
    "P": 'power = "20 kW"',
    "ρ": 'rim.density = "7200 kg/m3"',
    "λ": "rim.width_ratio = 2",
    "ΔE": 'energy_fluctuation = "5 kJ"',
}
_LACKS = (
    ("ΔE", "the fluctuation of energy", "energy_fluctuation"),
    ("I", "the moment of inertia", "inertia alpha*"),
    ("m", "the mass", "mass"),
    ("k", "the radius of gyration", "gyration"),
    ("N_{max}", "the extreme speeds", "speed_m* speed_range speed_fluctuation"),
    ("P", "the power", "power"),
    ("W", "the work in a cycle", "work_per_cycle mean_torque energy_coefficient"),
    ("t", "the rim's size", "rim_*"),
)


class Typed(NamedTuple):
    key: str
    value: float


def typed_data(case: FlywheelCase) -> dict[str, Typed]:
    """By symbol. The likeliest to be one too many comes first."""
    data = {
        "m": ("mass", case.mass.mass(case.gravity) if case.mass else None),
        "I": ("inertia", case.inertia),
        "k": ("gyration", case.gyration),
        "P": ("power", None if case.press else case.power),
        "ΔE": ("energy_fluctuation", case.energy_fluctuation),
        "C_{E}": ("energy_coefficient", case.energy_coefficient),
    }
    if case.fluctuation:
        data["ΔN" if case.fluctuation.unit else "C_{s}"] = "fluctuation", case.fluctuation.total
    for key, mark in (("speed_min", "_{min}"), ("speed_max", "_{max}"), ("speed", "")):
        if speed := getattr(case, key):
            data[("N" if speed.unit == "rpm" else "v") + mark] = key, speed.value
    if case.rim:
        for symbol, name in (
            ("t", "thickness"),
            ("b", "width"),
            ("D", "diameter"),
            ("λ", "width_ratio"),
            ("ρ", "density"),
        ):
            data[symbol] = f"rim.{name}", getattr(case.rim, name)
    return {symbol: Typed(key, value) for symbol, (key, value) in data.items() if value is not None}


def add_wheel(sheet: Worksheet, case: FlywheelCase, found: Mapping[str, float], typed: Mapping[str, Typed]) -> None:
    """`found` is what the diagram has given, by symbol."""
    has_rim, known = case.rim is not None, {symbol: value for symbol, (_, value) in typed.items()} | dict(found)
    if case.rim:
        known["q"] = case.rim.share
        # The allowed stress sets the rim's speed, unless something else has.
        if case.rim.stress and "v" not in {*known, *reachable(frozenset(known), has_rim)}:
            known["σ"] = case.rim.stress
    _refuse_conflicts(case, known, typed)
    is_linear = has_rim or any(symbol in typed for symbol in _LINEAR)
    wanted = [symbol for symbol, term in TERMS.items() if term.key and (is_linear or symbol not in _LINEAR)]
    if known.get("T_{m}", 1) <= 0:
        wanted.remove("C_{E}")
    for mark in ("", "_{max}", "_{min}"):
        if f"N{mark}" in typed and case.as_typed.is_in_radians(known[f"N{mark}"]):
            known[f"ω{mark}"] = known[f"N{mark}"] * RPM
    steps = steps_to(wanted, known, has_rim)
    if not (steps or "ΔE" in found):
        raise missing({"loops": 'loops = { areas = [300, -300], torque_scale = "500 N m", angle_scale = 3 }'})
    for symbol, value in known.items():
        key, label, unit = TERMS[symbol]
        sheet.let(symbol, value, unit)
        if key and symbol not in found:
            sheet.add(key, label, value, unit, symbol, listed=False)
    _work(sheet, steps, known, case)
    if case.rim:
        _check_rim(sheet, case.rim.stress)
    _say_what_is_lacking(sheet, frozenset(known), has_rim)


def _work(
    sheet: Worksheet, steps: list[RelationRule], known: Mapping[str, float], case: FlywheelCase
) -> dict[str, float]:
    values = dict(known)
    for symbol, formula in steps:
        key, label, unit = TERMS[symbol]
        if "60" in formula:  # the worksheet would convert rpm by itself, and so twice
            (source,) = RelationRule(symbol, formula).needs
            value = values[source] / RPM if unit == "rpm" else values[source] * RPM
            values[symbol] = sheet.find(key, label, value, unit, symbol, formula)
            continue
        try:
            listed = symbol not in ("v_{max}", "v_{min}") or "N" not in values
            values[symbol] = sheet.derive(key, label, unit, symbol, formula, listed=listed)
        except ValueError:
            if "−" not in formula:
                raise
            raise _stopping(case) from None
        if symbol == "C_{s}" and not exceeds(2, values[symbol]):
            raise _stopping(case)
    return values


def _stopping(case: FlywheelCase) -> CaseError:
    key = next((key for key in ("mass", "inertia", "fluctuation") if getattr(case, key)), "speed")
    return CaseError(
        "the flywheel would stop, since it has less energy than it must give up. Check the units, or give a heavier "
        "or faster one, with less fluctuation.",
        key,
    )


def _refuse_conflicts(case: FlywheelCase, known: Mapping[str, float], typed: Mapping[str, Typed]) -> None:
    if known.get("C_{s}", 0) >= 2:
        raise _stopping(case)
    if "P" in known and known.get("T_{m}", 1) <= 0:
        raise CaseError("the diagram does no work, so it has no power. Leave this out, or give it a mean.", "power")
    for symbol, (key, value) in typed.items():
        others = {other: size for other, size in known.items() if other != symbol}
        steps = steps_to([symbol], others, case.rim is not None)
        if not steps:
            continue
        scratch = Worksheet(show=case.show)
        for other, size in others.items():
            scratch.let(other, size, TERMS[other].unit)
        implied = _work(scratch, steps, others, case)[symbol]
        if not math.isclose(implied, value, rel_tol=_AGREEING):
            given, right = case.show.apart(value, implied, TERMS[symbol].unit)
            raise CaseError(
                f"this is {given}, but the rest of the data makes it {right}. Leave out whichever is to be found.", key
            )


def _check_rim(sheet: Worksheet, allowed: float | None) -> None:
    show = sheet.show
    if allowed and "rim_stress" in sheet.results and exceeds(sheet["rim_stress"], allowed):
        stress, limit = show.apart(sheet["rim_stress"], allowed, "MPa")
        sheet.warn("rim-overstressed", f"The rim's hoop stress is {stress}, where {limit} is allowed. Make it smaller.")
    if not {"rim_thickness", "rim_diameter"} <= sheet.results.keys():
        return
    thickness, diameter = sheet["rim_thickness"], sheet["rim_diameter"]
    sizes = f"{show(thickness, 'mm')} thick on a mean diameter of {show(diameter, 'mm')}"
    if not exceeds(diameter, thickness):
        raise CaseError(f"the rim would be {sizes}, which leaves no hole in it. Make it larger or wider.", "rim")
    if exceeds(thickness, _THICK_RIM * diameter):
        sheet.warn(
            "rim-thick",
            f"The rim is {sizes}. It is worked as a thin ring, so its true inertia and stress are both greater.",
        )


def _say_what_is_lacking(sheet: Worksheet, known: frozenset[str], has_rim: bool) -> None:
    have = {*known, *reachable(known, has_rim)}
    spare = [symbol for symbol in _LINES if symbol not in have and (has_rim or symbol not in ("ρ", "λ"))]
    if "Θ" not in known:
        spare = [symbol for symbol in spare if symbol != "P"]
    choices = [choice for count in range(1, 5) for choice in combinations(spare, count)]
    for symbol, what, keys in _LACKS:
        if symbol in have:
            continue
        # Nobody who wants the speeds knows their fluctuation, and nobody who wants the wheel knows its inertia.
        unknown = "C_{s}" if symbol == "N_{max}" else "I"
        offered = (choice for choice in choices if unknown not in choice)
        unlocking = (choice for choice in offered if symbol in reachable(known.union(choice), has_rim))
        if choice := next(unlocking, None):
            sheet.lack(what, keys, *(_LINES[each] for each in choice))
