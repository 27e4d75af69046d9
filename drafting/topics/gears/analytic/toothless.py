"""Gears known only by their pitch circles. Much of the contact, and all the forces, need no teeth."""

import math
from dataclasses import replace

from drafting.case.errors import CaseError
from drafting.results.analysis import Analysis
from drafting.results.worksheet import Worksheet
from drafting.topics.gears.analytic import contact, deducing, limits, sizes
from drafting.topics.gears.analytic.completing import TEETH_MISSING, angle_between
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.results import OF_A_PAIR, add_lacks
from drafting.topics.gears.analytic.settling import at_least_angle, turning, with_addenda
from drafting.topics.gears.analytic.withholding import lead_with, withhold
from drafting.topics.gears.model.keys import GearsCase
from drafting.topics.gears.model.modular import MODULE_LINE
from drafting.topics.gears.model.systems import Modular

_OF_TIPS = "path_[aro]* arc_[aro]* *_angle_pinion *_angle_wheel sliding_* addendum_pinion addendum_wheel *_angle_min"
_OF_TEETH = (
    "module *_pitch teeth_* *contact_ratio* overlap_ratio dedendum_* root_* tip_* *depth* clearance backlash "
    "*thickness_* tooth_space_* chordal_* span_* over_pins_* shift_min_*"
)


def circles_of(case: GearsCase) -> tuple[GearPair, Worksheet]:
    """The pair has a stand-in module, which only sets how much of the mesh is drawn. A lone gear has a rack."""
    s = deducing.worksheet_for(case)
    case = _with_angle(s, case)
    first, second = _diameters(s, case)
    needs_teeth = case.form == "cycloidal" or case.pinion.shift or case.wheel.shift
    if needs_teeth or (case.pressure_angle == "min" and not case.has_tips):
        raise CaseError(faults=[TEETH_MISSING])
    typed = [case.addendum_of(name) for name in case.members]
    heights = [each.value if isinstance(each, Modular) and not each.in_modules else first / 20 for each in typed]
    module, cosine = max(heights), math.cos(math.radians(case.helix_angle))
    pinion = Gear(
        module,
        first * cosine / module,
        case.normal_angle,
        heights[0],
        heights[0],
        name="pinion",
        helix_angle=case.helix_angle,
    )
    wheel = replace(pinion, name="wheel", addendum=heights[1], dedendum=heights[1], type="rack")
    if second:
        wheel = replace(wheel, teeth=second * cosine / module, type=case.wheel.type)
    pair = GearPair(pinion, wheel)
    for gear in pair.gears:
        if gear.addendum >= pinion.radius:
            raise CaseError("this is more than the pinion's pitch radius. Check its unit.", "addendum")
    pair = at_least_angle(pair) if case.pressure_angle == "min" else pair
    return turning(case, with_addenda(case, pair)), s


def _with_angle(s: Worksheet, case: GearsCase) -> GearsCase:
    """A gear's pitch and base circles give the pressure angle, or must agree with it."""
    for name, member in case.members.items():
        if not (member.diameter and member.base_diameter):
            continue
        gear = deducing.Toothed(name, None, member.diameter, case.helix_angle)
        if case.pressure_angle is None and "system" not in case.model_fields_set:
            slope = math.tan(math.radians(angle_between(s, gear, member.base_diameter, member.diameter)))
            case = case.model_copy(update={"pressure_angle": math.degrees(math.atan(slope * gear.cosine))})
        base, taken = member.diameter * math.cos(math.radians(case.transverse_angle)), "this pressure angle"
        deducing.hold_size(s, f"{name}.base_diameter", "The base diameter", member.base_diameter, base, taken)
    return case


def _diameters(s: Worksheet, case: GearsCase) -> tuple[float, float | None]:
    """Any two of the two diameters, the ratio and the centre distance give the rest."""
    ratio = deducing.ratio_of(s, case.ratio, case.pinion.speed, case.wheel.speed)
    first, second = (_diameter(case, name) for name in case.members)
    distance, is_ring, is_rack = case.centre_distance, case.wheel.type == "internal", case.wheel.type == "rack"
    for symbol, value, unit in (
        ("d_{1}", first, "mm"),
        ("d_{2}", second, "mm"),
        ("a", distance, "mm"),
        ("i", ratio, ""),
    ):
        if value:
            s.let(symbol, value, unit)
    if is_ring and ratio and ratio <= 1:
        raise CaseError("a ring is larger than its pinion. Give a ratio over 1.", "ratio")

    def derived(name: str, formula: str) -> float:
        symbol = "d_{1}" if name == "pinion" else "d_{2}"
        return s.derive(f"pitch_diameter_{name}", f"Pitch diameter of {name}", "mm", symbol, formula)

    is_mate_fixed = second or ratio or is_rack
    if not first and second and ratio:
        first = derived("pinion", "[d_{2}] / [i]")
    elif not first and distance and is_mate_fixed:
        by_wheel = "[d_{2}] − 2·[a]" if is_ring else "2·[a] − [d_{2}]"
        by_ratio = f"2·[a] / ([i] {'−' if is_ring else '+'} 1)" if ratio else "2·[a]"
        first = derived("pinion", by_wheel if second else by_ratio)
    if first is None:
        raise CaseError(faults=[TEETH_MISSING])
    is_wheel_sought = not (second or is_rack)
    if is_wheel_sought and (ratio or distance):
        second = derived("wheel", "[i]·[d_{1}]" if ratio else f"2·[a] {'+' if is_ring else '−'} [d_{{1}}]")
    if second is None and not (is_rack or case.is_lone):
        raise CaseError("this is missing. Add wheel.diameter = 300 or ratio = 2, say.", "wheel.diameter")
    if first <= 0 or (second is not None and second <= (first if is_ring else 0)):
        raise CaseError("these sizes leave no room for both gears. Check them.", case.sizes_wanted[-1])
    taken = " and ".join(s.show(size, "mm") for size in (first, second) if size)
    if second and ratio:
        deducing.hold_size(s, "wheel.diameter", "The wheel's pitch diameter", second, ratio * first, "this ratio")
        second = ratio * first
    if distance:
        apart = first / 2 if second is None else (second - first if is_ring else second + first) / 2
        deducing.hold_size(s, "centre_distance", "The centre distance", distance, apart, f"diameters of {taken}")
    return first, second


def _diameter(case: GearsCase, name: str) -> float | None:
    member = case.members[name]
    if member.base_diameter and not member.diameter:
        return member.base_diameter / math.cos(math.radians(case.transverse_angle))
    return member.diameter


def analyse(case: GearsCase, pair: GearPair, deductions: Analysis) -> Analysis:
    analysis, show = Analysis(show=case.show), case.show
    analysis.judge_by("mm", pair.magnitude.typical)
    sizes.add_circles(analysis, pair)
    sizes.add_mounting(analysis, case, pair)
    sizes.work_circles(analysis, case, pair)
    for gear in pair.gears:
        label, is_found = f"Addendum of {gear.name}", case.addendum_of(gear.name) == "max"
        analysis.add(f"addendum_{gear.name}", label, gear.addendum, "mm", listed=is_found)
    contact.add_involute_contact(analysis, show, pair)
    limits.add_greatest_addenda(analysis, show, pair)
    limits.add_least_angle(analysis, pair)
    lead_with(analysis, deductions)
    withhold(analysis, "the teeth and the contact ratio", _OF_TEETH, MODULE_LINE)
    if case.is_lone:
        withhold(analysis, "the mesh and its contact", OF_A_PAIR, "wheel.diameter = 300")
    if not case.has_tips:
        withhold(analysis, "the path and arc of contact", _OF_TIPS, "addendum = 5")
    elif pair.interfering and not case.is_lone:
        analysis.warn("interference", "A tip passes an interference point. Shorten the addendum, or raise the angle.")
    add_lacks(analysis, case, pair)
    return analysis
