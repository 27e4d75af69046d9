"""The pair that a case describes: whichever of the teeth, the pitch and the helix angles it leaves open, settled."""

import math
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from drafting.board.noise import Magnitude, exceeds
from drafting.board.roots import boundary
from drafting.case.display import figure
from drafting.case.errors import CaseError, Fault
from drafting.results.worksheet import Worksheet
from drafting.topics.elements.crossed_helical.model import STEEPEST, CrossedHelicalCase, CrossedPair
from drafting.topics.gears.analytic import deducing
from drafting.topics.gears.analytic.deducing import Toothed
from drafting.topics.gears.model.modular import exact
from drafting.topics.gears.model.pitched import wheel_teeth

USUAL_FRICTION_ANGLE = 6.0  # from memory
ANGLES = Magnitude(90)
_STAND_IN_TEETH = 20
_RATIO_MISSING = Fault(
    "ratio", "this is missing. Add ratio = 2, with the problem's own value, or give both gears' teeth."
)


class SettledCrossed(NamedTuple):
    case: CrossedHelicalCase  # with the pinion's speed, where that was found
    pair: CrossedPair
    deductions: Worksheet


def settle(case: CrossedHelicalCase) -> SettledCrossed:
    s = deducing.worksheet_for(case)
    stated = deducing.ratio_of(s, case.ratio, case.pinion.speed, case.wheel.speed)
    gears = [
        Toothed(name, keys.teeth, keys.diameter) for name, keys in (("pinion", case.pinion), ("wheel", case.wheel))
    ]
    pinion, wheel = deducing.at_ratio(s, stated, gears[0], gears[1], is_told=bool(case.ask))
    if stated and pinion.teeth and wheel.teeth:
        wheel_teeth(pinion.teeth, wheel.teeth, stated)
    ratio = wheel.teeth / pinion.teeth if pinion.teeth and wheel.teeth else stated
    angles = _angles(case, ratio, pinion.teeth)
    pinion, wheel = (
        gear._replace(helix_angle=helix) for gear, helix in zip((pinion, wheel), angles.helix, strict=True)
    )
    module, pinion, wheel = deducing.deduced(s, case, stated, pinion, wheel)
    _refuse_what_is_missing(case, ratio, pinion, wheel)
    pair = _sized(case, angles, module, ratio, pinion, wheel)
    if pair.has_teeth:
        gears = [gear._replace(teeth=round(teeth)) for gear, teeth in zip((pinion, wheel), pair.teeth, strict=True)]
        deducing.hold_diameters(s, pair.module, *gears)
    if case.wheel.speed and case.pinion.speed is None and pair.has_ratio:
        speed = deducing.driver_speed(s, "pinion", case.wheel.speed, pair.teeth[1] / pair.teeth[0])
        case = case.with_keys(pinion={"speed": speed})
    return SettledCrossed(case, pair, s)


def _angles(case: CrossedHelicalCase, ratio: float | None, teeth: int | None) -> CrossedPair:
    """A pair that has its angles, and stand-ins for all else."""
    friction, distance, other = _friction_angle(case), case.centre_distance, None
    rule, first, shaft = _helix_rule(case, ratio, friction)
    if rule == "equal" and ratio:  # the angles are equal only where no sizes fix them
        small, large = exact(case.pinion.diameter), exact(case.wheel.diameter)
        if small and large:
            rule, first = "diameters", _helix_for_diameters(ratio * small / large, shaft)
        elif distance and case.size and teeth:
            rule = "centres"
            first, other = _helix_for(case, distance, 2 * distance / (case.size * teeth), ratio, friction)
    helix = ANGLES.clean(first), ANGLES.clean(shaft - first)
    _check_helix(helix, friction)
    counts = _STAND_IN_TEETH, _STAND_IN_TEETH * (ratio or 1)
    return CrossedPair(case.normal_module, counts, helix, friction, rule, None, other, has_ratio=ratio is not None)


def _refuse_what_is_missing(case: CrossedHelicalCase, ratio: float | None, pinion: Toothed, wheel: Toothed) -> None:
    is_counted = pinion.teeth and wheel.teeth
    has_size = case.centre_distance or pinion.diameter or wheel.diameter
    faults = [] if case.wheel.speed else case.speed_missing(case.pinion.speed, "pinion.speed")
    needs_ratio = pinion.teeth or wheel.teeth or has_size or case.wheel.speed
    if needs_ratio and not (ratio or is_counted):
        faults.append(_RATIO_MISSING)
    if is_counted and case.lacks_module and not has_size:
        faults.append(case.module_missing())
    if faults:
        raise CaseError(faults=faults)


def _sized(
    case: CrossedHelicalCase, pair: CrossedPair, module: float | None, ratio: float | None,
    pinion: Toothed, wheel: Toothed,
) -> CrossedPair:  # fmt: skip
    """The centre distance settles the teeth or the module; with neither, it or a diameter sizes the pitch cylinders."""
    distance, first, shaft = case.centre_distance, pair.helix[0], pair.shaft_angle
    if pinion.teeth and wheel.teeth:
        pair = replace(pair, teeth=(pinion.teeth, wheel.teeth), has_ratio=True)
        if module is None and distance:
            module = 2 * distance / (pinion.teeth * _spread(first, shaft, wheel.teeth / pinion.teeth))
        return replace(pair, module=module or pair.module)
    if module and distance and ratio:
        count = 2 * distance / (module * _spread(first, shaft, ratio))
        return replace(pair, teeth=_whole_teeth(count, ratio), exact_teeth=count)
    pair = replace(pair, has_teeth=False, has_diameters=False)
    if module or not ratio:
        return pair
    sizes = [
        gear.diameter * gear.cosine / count
        for gear, count in zip((pinion, wheel), pair.teeth, strict=True)
        if gear.diameter
    ]
    if distance:
        sizes.append(2 * distance / (pair.teeth[0] * _spread(first, shaft, ratio)))
    if sizes and exceeds(max(sizes) / min(sizes) - 1, deducing.ROUNDING):
        raise CaseError(
            "the diameters and the centres do not agree at these helix angles. Keep one.", case.sized_keys[0]
        )
    return replace(pair, module=sizes[0], has_pitch=False, has_diameters=True) if sizes else pair


def _friction_angle(case: CrossedHelicalCase) -> float:
    if case.friction is not None:
        return math.degrees(math.atan(case.friction / math.cos(math.radians(case.pressure_angle))))
    return USUAL_FRICTION_ANGLE if case.friction_angle is None else case.friction_angle


def _whole_teeth(count: float, ratio: float) -> tuple[int, int]:
    """The nearest whole numbers that keep the ratio."""
    lowest = Fraction(ratio).limit_denominator(50)
    times = round(count / lowest.denominator)
    has_teeth = times > 0 and lowest > 0
    if not has_teeth or count * max(1, ratio) > 10_000:
        raise CaseError(
            f"this gives the pinion {figure(count)} teeth, and no whole numbers near that have a ratio of "
            f"{figure(ratio)}. Check it against the pitch and the ratio.",
            "centre_distance",
        )
    return times * lowest.denominator, times * lowest.numerator


def _spread(first: float, shaft: float, ratio: float) -> float:
    """The centre distance, in halves of m·z₁."""
    return 1 / math.cos(math.radians(first)) + ratio / math.cos(math.radians(shaft - first))


def _helix_rule(case: CrossedHelicalCase, ratio: float | None, friction: float) -> tuple[str, float, float]:
    """The rule, the pinion's helix angle and the shaft angle."""
    first, second, shaft = case.pinion.helix_angle, case.wheel.helix_angle, case.shaft_angle
    if isinstance(first, float) and isinstance(second, float):
        misses_shafts = "shaft_angle" in case.model_fields_set and abs(first + second - shaft) > 0.02
        if misses_shafts or first + second < 1:
            raise CaseError(
                f"the helix angles add up to {figure(first + second)}°, and must add up to the shaft angle, "
                f"{figure(shaft)}°. Leave one out; a wheel of the other hand has a negative angle.",
                "wheel.helix_angle",
            )
        return "given", first, first + second
    both_given = first is not None and second is not None
    if both_given and first != second:
        raise CaseError("a rule settles both helix angles. Give it on one gear only.", "wheel.helix_angle")
    match second if first is None else first:
        case None:
            return "equal", shaft / 2, shaft
        case "best":
            return "best", (shaft + friction) / 2, shaft
        case float(angle):
            return "given", shaft - angle if first is None else angle, shaft
    if ratio is None:
        raise CaseError(faults=[_RATIO_MISSING])
    return "equal diameters", _helix_for_diameters(ratio, shaft), shaft


def _helix_for_diameters(cosines: float, shaft: float) -> float:
    """The pinion's angle, where the cosine of the wheel's is so many times that of the pinion's."""
    angle = math.radians(shaft)
    return math.degrees(math.atan2(cosines - math.cos(angle), math.sin(angle)))


def _helix_for(
    case: CrossedHelicalCase, distance: float, spread: float, ratio: float, friction: float
) -> tuple[float, float | None]:
    """The pinion's two helix angles at a centre distance, the more efficient first."""
    shaft = case.shaft_angle
    closest = min(np.linspace(shaft - 90, 90, 1801)[1:-1].tolist(), key=lambda angle: _spread(angle, shaft, ratio))
    if exceeds(least := _spread(closest, shaft, ratio), spread):
        nearest, _ = case.show.apart(distance * least / spread, distance, "mm")
        raise CaseError(
            f"these gears come no closer than {nearest} at any helix angles. "
            "Give at least that, or fewer teeth, or a smaller pitch.",
            "centre_distance",
        )
    roots = (boundary(lambda angle: _spread(angle, shaft, ratio) < spread, closest, end) for end in (shaft - 90, 90))
    first, second = sorted(roots, key=lambda angle: abs(angle - (shaft + friction) / 2))
    return first, second if max(abs(second), abs(shaft - second)) <= STEEPEST else None


def _check_helix(helix: tuple[float, float], friction: float) -> None:
    if exceeds(max(map(abs, helix)), STEEPEST):
        raise CaseError(
            f"the helix angles come to {figure(helix[0])}° and {figure(helix[1])}°, and no gear has one over "
            f"{STEEPEST:g}°. Check the shaft angle, and the helix angle or centre distance.",
            "pinion.helix_angle",
        )
    if exceeds(helix[1] + friction, 89.5):
        raise CaseError(
            f"the pinion cannot drive: the wheel's helix angle, {figure(helix[1])}°, and the friction angle, "
            f"{figure(friction)}°, together reach a right angle. Give the pinion more of the shaft angle.",
            "pinion.helix_angle",
        )
