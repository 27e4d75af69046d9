"""From a case as it is typed to one that has its module, its teeth and its pressure angle."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

from drafting.board.noise import exceeds
from drafting.case.display import figure
from drafting.case.errors import CaseError, Fault
from drafting.results.worksheet import Worksheet
from drafting.topics.gears.analytic import deducing
from drafting.topics.gears.analytic.counting import whole, with_teeth
from drafting.topics.gears.analytic.deducing import Toothed
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.settling import standard_pair
from drafting.topics.gears.model.keys import GearsCase
from drafting.topics.gears.model.modular import Rough, exact

TEETH_MISSING = Fault(
    "pinion.teeth",
    'this is missing. Add pinion.teeth = 20, with the problem\'s own count or "min", or its diameter and module.',
)
_WHEEL_MISSING = Fault(
    "wheel.teeth", "this is missing. Add wheel.teeth = 40 or ratio = 2, with the problem's own value."
)


class Completed(NamedTuple):
    typed: GearsCase
    case: GearsCase  # a lone gear has its basic rack for a mate
    deductions: Worksheet


def completed(typed: GearsCase) -> Completed:
    s, case = deducing.worksheet_for(typed), typed
    ratio = deducing.ratio_of(s, case.ratio, case.pinion.speed, case.wheel.speed)
    case = case.with_keys({"ratio": ratio}, wheel={"type": "rack"} if typed.is_lone else {})
    module, pinion, wheel = deducing.deduced(s, case, ratio, *_gears_known(s, case))
    if case.centre_distance:
        module, pinion, wheel = _from_centres(s, case, module, pinion, wheel)
    keys: dict[str, Any] = {"centre_distance": exact(case.centre_distance)}
    if module and not case.size:
        keys["module"] = module
    if module:
        deducing.hold_diameters(s, module, pinion, wheel)
        keys |= _from_base_circles(s, case, module, pinion, wheel)
    if case.pinion.teeth == "min":
        case = case.with_keys(keys | {"centre_distance": None})
    else:
        case = case.with_keys(keys, pinion={"teeth": pinion.teeth}, wheel={"teeth": wheel.teeth or case.wheel.teeth})
    _refuse_what_is_missing(case)
    if isinstance(typed.centre_distance, Rough) and module and pinion.teeth:
        distance, taken = module * _unit_distance(case, pinion, wheel), f"a pinion of {pinion.teeth} teeth"
        deducing.hold_size(s, "centre_distance", "The centre distance", typed.centre_distance, distance, taken)
    return Completed(typed, case, s)


def _gears_known(s: Worksheet, case: GearsCase) -> list[Toothed]:
    """A rack's teeth are only its length, and so count for nothing here."""
    pinion = None if case.pinion.teeth == "min" else case.pinion.teeth
    wheel = None if case.wheel.type == "rack" else case.wheel.teeth
    if case.pinion.teeth == "min" and case.size is None and case.sizes_wanted:
        if set(case.sized_keys) - {*case.sizes_wanted, "rating", "face_width"}:
            raise CaseError(faults=[case.module_missing()])
        pinion = round(with_teeth(case, standard_pair(case)).pinion.teeth)
    if case.pinion.teeth == "min" and not pinion:
        wheel = None
    return [_with_diameter(s, case, name, teeth) for name, teeth in (("pinion", pinion), ("wheel", wheel))]


def _with_diameter(s: Worksheet, case: GearsCase, name: str, teeth: int | None) -> Toothed:
    member = case.members[name]
    gear = Toothed(name, teeth, member.diameter, case.helix_angle)
    if not member.base_diameter or member.diameter or _base_gives_angle(case):
        return gear
    s.let(base := f"d_{{b{gear.number}}}", member.base_diameter, "mm")
    s.let("φ", case.transverse_angle, "deg")
    diameter = s.derive("", f"Pitch diameter of {name}", "mm", f"d_{{{gear.number}}}", f"[{base}] / cos [φ]")
    return gear._replace(diameter=diameter, diameter_key="base_diameter")


def _base_gives_angle(case: GearsCase) -> bool:
    """With no pressure angle stated, a base circle fixes it if its gear's pitch circle is known without it."""
    if case.pressure_angle or "system" in case.model_fields_set:
        return False
    members = case.members.values()
    has_size = case.size or any(member.teeth and member.diameter for member in members)
    is_counted = case.ratio and any(member.teeth for member in members)
    return any(
        member.base_diameter and (member.diameter or (has_size and (member.teeth or is_counted))) for member in members
    )


def _from_base_circles(s: Worksheet, case: GearsCase, module: float, *gears: Toothed) -> dict[str, float]:
    """The pressure angle, if a base circle gives it. Any other base circle must agree."""
    found: dict[str, float] = {}
    angle = None if _base_gives_angle(case) else case.transverse_angle
    for gear in gears:
        base, key = case.members[gear.name].base_diameter, f"{gear.name}.base_diameter"
        if not (base and gear.teeth):
            continue
        diameter = module * gear.teeth / gear.cosine
        if angle is None:
            angle = angle_between(s, gear, base, diameter)
            found["pressure_angle"] = math.degrees(math.atan(math.tan(math.radians(angle)) * gear.cosine))
        taken = f"a pitch diameter of {s.show(diameter, 'mm')} at {s.show(angle, 'deg')}"
        deducing.hold_size(s, key, "The base diameter", base, diameter * math.cos(math.radians(angle)), taken)
    return found


def angle_between(s: Worksheet, gear: Toothed, base: float, diameter: float) -> float:
    least, most = (diameter * math.cos(math.radians(angle)) for angle in (45, 5))
    if exceeds(least, base) or exceeds(base, most):
        raise CaseError(
            f"a pitch circle {s.show(diameter, 'mm')} across has a base circle of {s.show(least, 'mm')} to "
            f"{s.show(most, 'mm')}, at pressure angles of 45° to 5°. Check the two.",
            f"{gear.name}.base_diameter",
        )
    n = gear.number
    s.let(f"d_{{b{n}}}", base, "mm")
    s.let(f"d_{{{n}}}", diameter, "mm")
    key, label = ("", "Transverse angle") if gear.helix_angle else ("pressure_angle", "Pressure angle")
    return s.derive(key, label, "deg", "φ", f"acos([d_{{b{n}}}] / [d_{{{n}}}])")


def _unit_distance(case: GearsCase, pinion: Toothed, wheel: Toothed) -> float:
    """The centre distance at which the teeth are tight, in modules."""
    blank = Gear(1, 0, case.normal_angle, 1, 1, helix_angle=case.helix_angle)
    assert pinion.teeth
    first = replace(blank, teeth=pinion.teeth, shift=case.pinion.shift)
    second = replace(blank, shift=case.wheel.shift, type=case.wheel.type)
    if wheel.teeth:
        second = replace(second, teeth=wheel.teeth)
    return GearPair(first, second).centre_distance


def _from_centres(
    s: Worksheet, case: GearsCase, module: float | None, pinion: Toothed, wheel: Toothed
) -> tuple[float | None, Toothed, Toothed]:
    """The centre distance settles one thing that is still open: the module, one count, or with a ratio both."""
    assert case.centre_distance
    s.let("a", case.centre_distance, "mm")
    s.let("β", case.helix_angle, "deg")
    span = "2·[a]" + ("·cos [β]" if case.helix_angle else "")
    is_counted = pinion.teeth and (wheel.teeth or case.wheel.type == "rack")
    if is_counted:
        return module or _module_for(s, case, pinion, wheel, span), pinion, wheel
    is_uncountable = case.pinion.teeth == "min" or case.wheel.type == "rack" or case.pinion.shift or case.wheel.shift
    if module is None or is_uncountable:
        return module, pinion, wheel
    s.let("m", module, "mm")
    pinion, wheel = _teeth_for(s, case, 2 * case.centre_distance * pinion.cosine / module, pinion, wheel, span)
    return module, pinion, wheel


def _module_for(s: Worksheet, case: GearsCase, pinion: Toothed, wheel: Toothed, span: str) -> float:
    assert case.centre_distance and pinion.teeth
    modules = _unit_distance(case, pinion, wheel)
    if modules <= 0:
        raise CaseError("a ring must have more teeth than its pinion. Give it more.", "wheel.teeth")
    s.let("z_{1}", pinion.teeth)
    formula = f"{span} / [z_{{1}}]"
    if case.pinion.shift or case.wheel.shift:
        formula = f"[a] / {figure(modules, 6)}, the shifted gears' centres in modules"
    elif wheel.teeth:
        s.let("z_{2}", wheel.teeth)
        formula = f"{span} / ([z_{{2}}] {'−' if case.wheel.type == 'internal' else '+'} [z_{{1}}])"
    is_rough = isinstance(case.centre_distance, Rough)
    return deducing.module_taken(s, case, case.centre_distance / modules, formula, "centre_distance", is_rough)


def _teeth_for(
    s: Worksheet, case: GearsCase, total: float, pinion: Toothed, wheel: Toothed, span: str
) -> list[Toothed]:
    """`total` is the sum of the two counts, or for a ring their difference."""
    is_ring, is_rough = case.wheel.type == "internal", isinstance(case.centre_distance, Rough)
    side, sign = (-1, "−") if is_ring else (1, "+")
    is_worked_here = is_rough or case.ask or case.rating  # otherwise it is left to the counting
    if pinion.teeth:
        s.let("z_{1}", pinion.teeth)
        gear, count, formula = wheel, total - side * pinion.teeth, f"{span} / [m] {'+' if is_ring else '−'} [z_{{1}}]"
    elif wheel.teeth:
        s.let("z_{2}", wheel.teeth)
        formula = f"[z_{{2}}] − {span} / [m]" if is_ring else f"{span} / [m] − [z_{{2}}]"
        gear, count = pinion, side * (total - wheel.teeth)
    elif case.ratio and case.ratio + side > 0 and is_worked_here:
        s.let("i", case.ratio)
        gear, count, formula = pinion, total / (case.ratio + side), f"{span} / ([m]·([i] {sign} 1))"
    else:
        return [pinion, wheel]
    if is_rough:
        teeth = deducing.teeth_near(s, gear, count, formula, "centre_distance", case.ratio)
    elif (teeth := round(count)) == whole(count) and abs(teeth - count) < 0.02:
        s.find(f"teeth_{gear.name}", f"Teeth of {gear.name}", teeth, "", f"z_{{{gear.number}}}", formula)
    elif case.ratio:
        return [pinion, wheel]  # the counting refuses it, with the nearest distances that will do
    else:
        raise CaseError(
            f"this leaves the {gear.name} {figure(count, 5)} teeth. Check it, or write "
            '"about" before it to take the nearest whole number.',
            "centre_distance",
        )
    found = gear._replace(teeth=teeth)
    return deducing.at_ratio(s, case.ratio, *((found, wheel) if gear is pinion else (pinion, found)))


def _refuse_what_is_missing(case: GearsCase) -> None:
    faults, is_least = [], case.pinion.teeth == "min"
    is_spanned = case.ratio and case.centre_distance
    if not (case.pinion.teeth or is_spanned):
        faults.append(TEETH_MISSING)
    has_mate = case.wheel.teeth or case.ratio or case.wheel.type == "rack"
    if not (has_mate or is_least):
        faults.append(_WHEEL_MISSING)
    may_follow = faults and case.sizes_wanted and case.pinion.teeth is None and not is_spanned
    if case.lacks_module and not (is_least or may_follow):
        faults.append(case.module_missing())
    if case.rating and not (case.pitch_line_speed or case.wheel.speed):
        faults += case.rating.speed_missing(case.pinion.speed, "pinion.speed")
    if faults:
        raise CaseError(faults=faults)
