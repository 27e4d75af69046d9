"""The sizes of a cone clutch, its torque, and the forces that hold, engage and release it."""

import math
import re

from drafting.board.noise import Magnitude, exceeds
from drafting.case.units import RPM
from drafting.topics.common.analytic.face import FRICTION, PRESSURE, SPEED, THEORIES, WEAR, friction_radius
from drafting.topics.common.analytic.sliding import FRICTION_ANGLE, FrictionSheet
from drafting.topics.common.analytic.traced import Need
from drafting.topics.common.analytic.working import let_known
from drafting.topics.common.model.shafts import rpm_of
from drafting.topics.elements.clutch.cone.model import (
    FrictionCone,
    given_cone,
    is_to_be_sized,
    least_cone,
    load_source,
    pressure_allowed,
    size_sought,
    sizes_of,
)
from drafting.topics.elements.clutch.model import ClutchCase

_ANGLE = Need("the forces", "semi_angle = 12.5")
_DIAMETER = Need("the torque", "mean_diameter = 400")
_WIDTH = Need("the face and its pressures", "face_width = 60")
_DUTY = Need("the forces", 'torque = "400 N m"')
_MARGIN = Need("the safety against slip", 'force = "1 kN"')
# By symbol: each size's key and label, and the ways to it from the others.
_SIZES = {
    "D_{m}": ("mean_diameter", "Mean diameter", (
        "([D] + [d])/2", "[b]/[k]", "[D] − [b]·sin [α]", "[d] + [b]·sin [α]", "[D]/(1 + [k]·sin [α])",
        "[d]/(1 − [k]·sin [α])", "[b]·sin [α]·([c] + 1)/([c] − 1)",
    )),
    "b": ("face_width", "Face width", (
        "[k]·[D_{m}]", "([D] − [d])/(2·sin [α])", "([D] − [D_{m}])/sin [α]", "([D_{m}] − [d])/sin [α]",
    )),
    "D": ("outer_diameter", "Outer diameter", ("[c]·[d]", "[D_{m}] + [b]·sin [α]")),
    "d": ("inner_diameter", "Inner diameter", ("[D]/[c]", "2·[D_{m}]/([c] + 1)", "[D_{m}] − [b]·sin [α]")),
}  # fmt: skip
_RATIOS = {"c": "diameter_ratio", "k": "width_ratio"}
# The books' sizing, from M = μ·p·π·D_m²·b/2: by the size that is given, the one found and its formula.
_BOOK_SIZING = {
    "mean_diameter": ("b", "2·[M]/(π·[μ]·[p]·[D_{m}]²)"),
    "face_width": ("D_{m}", "√(2·[M]/(π·[μ]·[p]·[b]))"),
    "width_ratio": ("D_{m}", "(2·[M]/(π·[μ]·[p]·[k]))^(1/3)"),
}
_RADII = {WEAR: "[D_{m}]/2", PRESSURE: "([D]³ − [d]³)/(3·([D]² − [d]²))"}


def analyse(case: ClutchCase) -> FrictionSheet:
    sheet = FrictionSheet(show=case.show, with_units=True)
    sheet.take("μ", case.friction, "", FRICTION)
    sheet.take("N", rpm_of(case.speed), "rpm", SPEED)
    let_known(sheet, ("p", pressure_allowed(case), "MPa"), ("W", case.force, "N"))
    _work_duty(case, sheet)
    _work_sizes(case, sheet)
    theory = case.theory.replace(" ", "_")
    _work_load(case, theory, sheet)
    _work_engaging(sheet)
    _work_pressures(case, sheet)
    _work_other_theory(case, WEAR if theory == PRESSURE else PRESSURE, sheet)
    sheet.refuse_unless_worked(but=[SPEED, _WIDTH, _MARGIN])
    return sheet


def _work_duty(case: ClutchCase, sheet: FrictionSheet) -> None:
    if case.power:
        torque = sheet.typed("power", "Power", case.power, "W", "P") / (sheet.value_of("N") * RPM)
        sheet.find("torque", "Torque to carry", torque, "N*m", "M", "[P]/(2·π·[N in rev/s])")
    elif case.torque:
        sheet.typed("torque", "Torque to carry", case.torque, "N*m", "M")
        sheet.find("power", "Power", case.torque * sheet.value_of("N") * RPM, "W", "P", "2·π·[N in rev/s]·[M]")
    else:
        sheet.take("M", None, "N*m", _DUTY)


def _work_sizes(case: ClutchCase, sheet: FrictionSheet) -> None:
    cone, sizes = given_cone(case), sizes_of(case)
    known = {symbol for symbol, key in _RATIOS.items() if key in sizes}
    let_known(sheet, *((symbol, sizes.get(key), "") for symbol, key in _RATIOS.items()))
    for symbol, (key, label, _) in _SIZES.items():
        if key in sizes:
            sheet.typed(key, label, sizes[key], "mm", symbol)
            known.add(symbol)
    if len(sizes) == 3:
        sheet.derive("semi_angle", "Semi-angle", "deg", "α", "asin(([D] − [d])/(2·[b]))")
    else:
        sheet.datum(
            "semi_angle", "Semi-angle", None if math.isnan(cone.semi_angle) else cone.semi_angle, "deg", "α", _ANGLE
        )
    if is_to_be_sized(case):
        known.add(_work_sizing(case, sheet))
    if not known & {"D", "d", "D_{m}"} and len(known) < 2:
        sheet.datum(*_SIZES["D_{m}"][:2], None, "mm", "D_{m}", _DIAMETER)
        known.add("D_{m}")
    if len(known) < 2:
        sheet.datum(*_SIZES["b"][:2], None, "mm", "b", _WIDTH)
        known.add("b")
    while step := _next_size(known):
        symbol, formula = step
        sheet.derive(*_SIZES[symbol][:2], "mm", symbol, formula)
        known.add(symbol)


def _next_size(known: set[str]) -> tuple[str, str] | None:
    for symbol, (_, _, formulas) in _SIZES.items():
        for formula in formulas:
            if symbol not in known and set(re.findall(r"\[(.+?)\]", formula)) <= known | {"α"}:
                return symbol, formula
    return None


def _work_sizing(case: ClutchCase, sheet: FrictionSheet) -> str:
    """Finds a second size, and gives its symbol."""
    given, sine = next(iter(sizes_of(case))), math.sin(math.radians(sheet.value_of("α")))
    using = ["α"] if case.force else ["α", "M", "μ"]

    def pressure_on(cone: FrictionCone) -> float:
        radius = friction_radius(cone.face, case.theory.replace(" ", "_"))
        normal = case.force / sine if case.force else 1000 * sheet.value_of("M") / (sheet.value_of("μ") * radius)
        return normal / (math.tau * (cone.face.inner if _is_at_small_end(case) else cone.radius) * cone.width)

    cone = least_cone(case, pressure_on) if sheet.knows(*using) else FrictionCone(math.nan, math.nan, math.nan)
    is_as_in_books = case.mean_pressure and case.theory == "uniform wear" and not case.force
    if is_as_in_books and given in _BOOK_SIZING:
        symbol, formula = _BOOK_SIZING[given]
        sheet.derive(*_SIZES[symbol][:2], "mm", symbol, formula)
        return symbol
    symbol, size = ("b", cone.width) if size_sought(case) == "face_width" else ("d", 2 * cone.face.inner)
    sheet.find(*_SIZES[symbol][:2], size, "mm", symbol, "the least that keeps the pressure to p, by trial", using=using)
    return symbol


def _is_at_small_end(case: ClutchCase) -> bool:
    """Whether the pressure allowed is reached there alone."""
    return bool(case.max_pressure) and case.theory == "uniform wear"


def _normal_force(case: ClutchCase, theory: str) -> str:
    diameter = "[d]" if case.max_pressure and theory == WEAR else "[D_{m}]"
    return {
        "force": "[W]/sin [α]",
        "pressure": f"π·[p]·{diameter}·[b]",
        "torque": f"[M]/([μ]·[r_{{{THEORIES[theory][1]}}}])",
    }[load_source(case)]


def _work_load(case: ClutchCase, theory: str, sheet: FrictionSheet) -> None:
    (word, index), has_duty = THEORIES[theory], bool(case.torque or case.power)
    sheet.derive(f"radius_{theory}", f"Friction radius, {word}", "mm", f"r_{{{index}}}", _RADII[theory], listed=False)
    sheet.judge_by("N", sheet.derive("normal_force", "Normal force", "N", "W_{n}", _normal_force(case, theory)))
    if case.force:
        sheet.typed("force", "Axial force to hold", case.force, "N", "W")
    else:
        sheet.derive("force", "Axial force to hold", "N", "W", "[W_{n}]·sin [α]")
    sheet.also_called(f"force_{theory}", f"Axial force, {word}", "force", "N")
    torque, power = (f"torque_{theory}", f"Torque, {word}"), (f"power_{theory}", f"Power, {word}")
    if load_source(case) == "torque":
        sheet.state(*torque, sheet["torque"], "N*m", using=["M"], listed=False)
        sheet.state(*power, sheet["power"], "W", using=["M", "N"], listed=False)
        if not has_duty:
            sheet.go_without(_DUTY, "torque", "power")
        sheet.go_without(_MARGIN, "safety_*")
        return
    carried = sheet.derive(*torque, "N*m", f"M_{{{index}}}", f"[μ]·[W_{{n}}]·[r_{{{index}}}]")
    sheet.find(*power, carried * sheet.value_of("N") * RPM, "W", "", f"2·π·[N in rev/s]·[M_{{{index}}}]")
    if not has_duty:
        sheet.also_called("torque", "Torque", torque[0], "N*m")
        sheet.also_called("power", "Power", power[0], "W")
    if exceeds(1, sheet.derive(f"safety_{theory}", f"Safety, {word}", "", "", f"[M_{{{index}}}]/[M]")):
        slips, wanted = sheet.show.apart(carried, sheet["torque"], "N*m")
        sheet.warn("slipping", f"The clutch slips at {slips}, short of the {wanted} to carry. It needs more force.")


def _work_engaging(sheet: FrictionSheet) -> None:
    """As the cone slides in or out, friction acts along its slant."""
    sheet.derive("force_engage", "Force to engage", "N", "W_{e}", "[W_{n}]·(sin [α] + [μ]·cos [α])")
    friction = sheet.derive_aside(*FRICTION_ANGLE, "deg", "φ", "atan([μ])")
    release = "force_release", "Force to release"
    if Magnitude(90).exceeds(friction, sheet.value_of("α")):
        sheet.derive(*release, "N", "W_{r}", "[W_{n}]·([μ]·cos [α] − sin [α])")
        angle, rough = sheet.show.apart(sheet.value_of("α"), friction, "deg")
        sheet.warn(
            "self-locking",
            f"The cone sticks: its semi-angle, {angle}, is under the angle of friction, {rough}, so it must be "
            "pulled out.",
        )
    else:
        note = "none, since the semi-angle is not under the angle of friction"
        sheet.state(*release, 0, "N", "W_{r}", using=["α", "φ"], note=note)


def _work_pressures(case: ClutchCase, sheet: FrictionSheet) -> None:
    sheet.derive("pressure_mean", "Mean pressure", "MPa", "p_{m}", "[W_{n}]/(π·[D_{m}]·[b])")
    if case.theory == "uniform wear":
        sheet.derive("pressure_max", "Greatest pressure", "MPa", "p_{max}", "[p_{m}]·[D_{m}]/[d]")
        sheet.derive_aside("pressure_min", "Least pressure", "MPa", "p_{min}", "[p_{m}]·[D_{m}]/[D]")
    else:
        sheet.also_called("pressure_max", "Greatest pressure", "pressure_mean", "MPa")
        sheet.also_called("pressure_min", "Least pressure", "pressure_mean", "MPa")
    reached, allowed = sheet["pressure_max" if case.max_pressure else "pressure_mean"], pressure_allowed(case)
    if allowed and not is_to_be_sized(case) and exceeds(reached, allowed):
        taken, limit = sheet.show.apart(reached, allowed, "MPa")
        sheet.warn("overloaded", f"The pressure is {taken}, over the {limit} allowed. Widen the face.")


def _work_other_theory(case: ClutchCase, theory: str, sheet: FrictionSheet) -> None:
    word, index = THEORIES[theory]
    radius, normal, torque = f"r_{{{index}}}", f"W_{{n{index}}}", f"M_{{{index}}}"
    sheet.derive_aside(f"radius_{theory}", f"Friction radius, {word}", "mm", radius, _RADII[theory])
    sheet.derive_aside("", f"Normal force, {word}", "N", normal, _normal_force(case, theory))
    sheet.derive_aside(f"force_{theory}", f"Axial force, {word}", "N", f"W_{{{index}}}", f"[{normal}]·sin [α]")
    carried = sheet.derive_aside(f"torque_{theory}", f"Torque, {word}", "N*m", torque, f"[μ]·[{normal}]·[{radius}]")
    power = carried * sheet.value_of("N") * RPM
    sheet.aside(f"power_{theory}", f"Power, {word}", power, "W", "", f"2·π·[N in rev/s]·[{torque}]", listed=False)
    if load_source(case) != "torque":
        sheet.derive_aside(f"safety_{theory}", f"Safety, {word}", "", "", f"[{torque}]/[M]")
