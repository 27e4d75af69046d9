"""The pair that a case describes: its teeth, and a face that suits the cone distance."""

import math
from typing import NamedTuple

from drafting.board.noise import exceeds
from drafting.case.display import figure
from drafting.case.errors import CaseError, Fault
from drafting.results.worksheet import Worksheet
from drafting.topics.elements.bevel.model import BevelCase, BevelPair
from drafting.topics.gears.analytic import deducing
from drafting.topics.gears.analytic.deducing import Toothed
from drafting.topics.gears.model.pitched import ToothProportions, wheel_teeth
from drafting.topics.gears.model.systems import SYSTEMS

_STAND_IN_TEETH = 20


class SettledBevel(NamedTuple):
    case: BevelCase  # with the module and the pinion's speed, where they were found
    pair: BevelPair
    deductions: Worksheet


def settle(typed: BevelCase) -> SettledBevel:
    s = deducing.worksheet_for(typed)
    ratio = deducing.ratio_of(s, typed.ratio, typed.pinion.speed, typed.wheel.speed)
    gears = [
        Toothed(name, keys.teeth, keys.diameter) for name, keys in (("pinion", typed.pinion), ("wheel", typed.wheel))
    ]
    module, pinion, wheel = deducing.deduced(s, typed, ratio, *gears)
    case = typed.model_copy(update={"module": module}) if module and not typed.size else typed
    _refuse_what_is_missing(case, ratio, pinion, wheel)
    if pinion.teeth and wheel.teeth:
        pair = _toothed(case, pinion.teeth, wheel_teeth(pinion.teeth, wheel.teeth, ratio) if ratio else wheel.teeth)
        deducing.hold_diameters(s, pair.tooth.module, pinion, wheel)
    else:
        pair = _cones(s, case, ratio)
    if case.wheel.speed and case.pinion.speed is None:
        speed = deducing.driver_speed(s, "pinion", case.wheel.speed, pair.teeth[1] / pair.teeth[0])
        case = case.with_keys(pinion={"speed": speed})
    return SettledBevel(case, pair, s)


def _refuse_what_is_missing(case: BevelCase, ratio: float | None, pinion: Toothed, wheel: Toothed) -> None:
    faults, is_counted = [], pinion.teeth or wheel.teeth
    has_cones = not is_counted and (ratio or (pinion.diameter and wheel.diameter))
    needs_size = case.rating and not case.has_diameter
    for gear, example in ((pinion, 20), (wheel, 40)):
        needs_teeth = not has_cones or (needs_size and gear is pinion)
        if needs_teeth and not gear.teeth:
            line = f"{gear.name}.teeth = {example}" + ("" if ratio else " or ratio = 2")
            faults.append(Fault(f"{gear.name}.teeth", f"this is missing. Add {line}, with the problem's own value."))
    needs_module = needs_size or (is_counted and not case.has_diameter)
    if needs_module and case.lacks_module:
        faults.append(case.module_missing())
    if case.rating and not case.wheel.speed:
        faults += case.rating.speed_missing(case.pinion.speed, "pinion.speed")
    if faults:
        raise CaseError(faults=faults)


def _toothed(case: BevelCase, small: int, large: int) -> BevelPair:
    tooth = case.proportions()
    if large < small:
        raise CaseError(
            f"the wheel has {large} teeth and the pinion {small}. Call the smaller gear the pinion, and give its "
            "speed, whichever drives.",
            "pinion.teeth",
        )
    if not exceeds(small * tooth.module, 2.4 * tooth.dedendum):
        raise CaseError(f"the spaces between {small} teeth would reach the axis. Give more.", "pinion.teeth")
    return BevelPair(tooth, (small, large), case.shaft_angle, _face(case, tooth.module, small, large))


def _cones(s: Worksheet, case: BevelCase, ratio: float | None) -> BevelPair:
    """For gears whose teeth are not known."""
    first, second = case.pinion.diameter, case.wheel.diameter
    if first and second:
        if ratio:
            deducing.hold_size(s, "wheel.diameter", "The wheel's pitch diameter", second, ratio * first, "this ratio")
        else:
            ratio = second / first
    assert ratio
    if ratio < 1:
        raise CaseError("the wheel is the smaller. Call the smaller gear the pinion, whichever drives.", "ratio")
    if case.face_width and case.face_width.in_modules and case.rating:
        raise CaseError("this is in modules, and the module is not known. Give a length, or the teeth.", "face_width")
    module = (first or (second and second / ratio) or 100) / _STAND_IN_TEETH
    tooth = ToothProportions(module, case.pressure_angle or SYSTEMS[case.system].pressure_angle, module, module)
    teeth = _STAND_IN_TEETH, _STAND_IN_TEETH * ratio
    if not case.has_diameter:
        return BevelPair(tooth, teeth, case.shaft_angle, module, has_teeth=False, has_size=False)
    face = _face(case, module, *teeth) if case.face_width and case.rating else _cone_distance(case, module, *teeth) / 3
    return BevelPair(tooth, teeth, case.shaft_angle, face, has_teeth=False)


def _cone_distance(case: BevelCase, module: float, small: float, large: float) -> float:
    angle = math.radians(case.shaft_angle)
    return module / 2 * math.sqrt(small**2 + large**2 + 2 * small * large * math.cos(angle)) / math.sin(angle)


def _face(case: BevelCase, module: float, small: float, large: float) -> float:
    room = _cone_distance(case, module, small, large)
    if case.face_width is None:
        return min(room / 3, 10 * module)
    width = case.face_width.mm(module)
    if exceeds(0.01 * module, width) or exceeds(width, 0.9 * room):
        raise CaseError(
            f"{case.show(width, 'mm')} is {figure(width / room, 3)} of the way from the large end to the apex, "
            f"{case.show(room, 'mm')} away. Give about {case.show(min(room / 3, 10 * module), 'mm', 3)}.",
            "face_width",
        )
    return width
