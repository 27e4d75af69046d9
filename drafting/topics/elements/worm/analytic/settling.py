"""From a worm case as it is typed to its pair, with the module, the counts and the worm's size settled."""

import math
from typing import NamedTuple

from drafting.case.errors import CaseError, Fault
from drafting.results.worksheet import Worksheet
from drafting.topics.elements.worm.analytic.proportioning import designed
from drafting.topics.elements.worm.model.keys import WormCase, WormPair
from drafting.topics.gears.analytic import deducing
from drafting.topics.gears.analytic.deducing import Toothed
from drafting.topics.gears.model.modular import Rough
from drafting.topics.gears.model.pitched import wheel_teeth

_STAND_IN_TEETH, _STAND_IN_FACTOR = 40, 10
_TEETH_MISSING = Fault(
    "wheel.teeth", "this is missing. Add wheel.teeth = 40 or ratio = 20, with the problem's own value."
)
_SIZE_MISSING = Fault(
    "worm.diameter",
    "the worm's size is missing. Add worm.diameter = 60, with the problem's own value, or give worm.diameter_factor, "
    "worm.lead_angle or centre_distance.",
)


class SettledWorm(NamedTuple):
    case: WormCase  # with what was found
    pair: WormPair  # with a stand-in for a wheel, or a worm's size, that is not known
    deductions: Worksheet
    has_wheel: bool
    has_diameter: bool


def settle(typed: WormCase) -> SettledWorm:
    s = deducing.worksheet_for(typed)
    ratio = deducing.ratio_of(s, typed.ratio, typed.worm.speed, typed.wheel.speed)
    case = _with_counts(s, typed, ratio)
    is_design = case.size is None and not (case.has_worm_size or case.wheel.diameter)
    has_reduction = ratio or case.wheel.teeth
    if is_design and case.centre_distance and has_reduction:
        design = designed(s, case, case.centre_distance, ratio)
        case = case.with_keys({"module": design.module}, worm={"starts": design.starts}, wheel={"teeth": design.teeth})
    case = _with_module(s, case)
    # A wheel's size says more than a single start that is only assumed.
    if not (case.has_starts or case.worm.lead_angle):
        case = _with_wheel(s, case, ratio)
    is_module_open = case.size is None
    case = _with_wheel(s, _with_module(s, _with_teeth(s, case, ratio)), ratio)
    if is_module_open and case.size and not case.has_starts:
        s.warn("size-chosen", "The module is found for a worm of one start. Give worm.starts if it has more.")
    has_wheel, has_diameter = bool(case.wheel.teeth), case.has_worm_size or bool(case.centre_distance)
    _refuse_what_is_missing(case, has_wheel, has_diameter)
    case = _with_speed(s, case)
    pair = _with_stand_ins(case, has_wheel, has_diameter).pair()
    deducing.hold_diameters(s, pair.tooth.module, Toothed("wheel", case.wheel.teeth, case.wheel.diameter))
    if isinstance(case.centre_distance, Rough) and case.has_worm_size:
        distance, taken = (pair.diameter + pair.tooth.module * pair.teeth) / 2, f"a wheel of {pair.teeth} teeth"
        deducing.hold_size(s, "centre_distance", "The centre distance", case.centre_distance, distance, taken)
    return SettledWorm(case, pair, s, has_wheel, has_diameter)


def _with_counts(s: Worksheet, case: WormCase, ratio: float | None) -> WormCase:
    """The starts, where the wheel's teeth and the ratio give them."""
    if case.has_starts or not (ratio and case.wheel.teeth):
        return case
    starts = round(case.wheel.teeth / ratio)
    if not 1 < starts <= 20:
        return case
    s.let("z_{2}", case.wheel.teeth)
    s.let("i", ratio)
    s.find("starts", "Starts", starts, "", "z_{1}", "[z_{2}] / [i]")
    return case.with_keys(worm={"starts": starts})


def _with_teeth(s: Worksheet, case: WormCase, ratio: float | None) -> WormCase:
    if not ratio:
        return case
    teeth = wheel_teeth(case.worm.starts, case.wheel.teeth, ratio)
    if case.ask and not case.wheel.teeth:
        s.let("z_{1}", case.worm.starts)
        s.let("i", ratio)
        s.find("teeth_wheel", "Teeth of wheel", teeth, "", "z_{2}", "[i]·[z_{1}]")
    return case.with_keys(wheel={"teeth": teeth})


def _factor(s: Worksheet, case: WormCase) -> float | None:
    """The worm's diameter in modules, where that is known without the module."""
    worm = case.worm
    if worm.diameter_factor:
        return s.let("q", worm.diameter_factor)
    if not worm.lead_angle:
        return None
    return s.let("q", worm.starts / math.tan(math.radians(worm.lead_angle)))


def _with_module(s: Worksheet, case: WormCase) -> WormCase:
    if case.size:
        return case
    teeth, diameter, distance, factor = case.wheel.teeth, case.worm.diameter, case.centre_distance, _factor(s, case)
    for symbol, value, unit in (("z_{2}", teeth, ""), ("d_{1}", diameter, "mm"), ("a", distance, "mm")):
        if value:
            s.let(symbol, value, unit)
    is_rough = isinstance(distance, Rough)
    if teeth and case.wheel.diameter:
        module = deducing.module_from(s, case, Toothed("wheel", teeth, case.wheel.diameter))
    elif diameter and factor:
        module = deducing.module_taken(s, case, diameter / factor, "[d_{1}] / [q]", "worm.diameter", is_rough=False)
    elif distance and teeth and diameter:
        exact, formula = (2 * distance - diameter) / teeth, "(2·[a] − [d_{1}]) / [z_{2}]"
        module = deducing.module_taken(s, case, exact, formula, "centre_distance", is_rough)
    elif distance and teeth and factor:
        exact, formula = 2 * distance / (factor + teeth), "2·[a] / ([q] + [z_{2}])"
        module = deducing.module_taken(s, case, exact, formula, "centre_distance", is_rough)
    else:
        return case
    return case.with_keys({"module": module})


def _with_wheel(s: Worksheet, case: WormCase, ratio: float | None) -> WormCase:
    """The teeth that its diameter holds, as given or as the centres leave it."""
    module, diameter = case.size, case.wheel.diameter
    if case.wheel.teeth or not module:
        return case
    if diameter:
        teeth = deducing.teeth_from(s, Toothed("wheel", None, diameter), module)
    elif case.centre_distance and case.has_worm_size:
        s.let("a", case.centre_distance, "mm")
        s.let("m", module, "mm")
        worm = s.let("d_{1}", next(iter(case.worm_sizes(module).values())), "mm")
        count, formula = (2 * case.centre_distance - worm) / module, "(2·[a] − [d_{1}]) / [m]"
        teeth = deducing.teeth_near(s, Toothed("wheel", None, None), count, formula, "centre_distance", None)
    else:
        return case
    case = _with_counts(s, case.with_keys(wheel={"teeth": teeth}), ratio)
    return _with_teeth(s, case, ratio)


def _with_speed(s: Worksheet, case: WormCase) -> WormCase:
    if case.worm.speed is not None or not (case.wheel.speed and case.wheel.teeth):
        return case
    speed = deducing.driver_speed(s, "worm", case.wheel.speed, case.wheel.teeth / case.worm.starts)
    return case.with_keys(worm={"speed": speed})


def _refuse_what_is_missing(case: WormCase, has_wheel: bool, has_diameter: bool) -> None:
    faults = []
    needs_wheel = case.rating or case.centre_distance or case.wheel.diameter or not (has_diameter or case.size)
    if needs_wheel and not has_wheel:
        faults.append(_TEETH_MISSING)
    needs_diameter = case.rating or not (has_wheel or case.size)
    if needs_diameter and not has_diameter:
        faults.append(_SIZE_MISSING)
    would_follow = not has_wheel and (case.centre_distance or case.wheel.diameter)
    if case.lacks_module and not would_follow:
        faults.append(case.module_missing())
    if case.rating and not case.wheel.speed:
        faults += case.rating.speed_missing(case.worm.speed, "worm.speed")
    if faults:
        raise CaseError(faults=faults)


def _with_stand_ins(case: WormCase, has_wheel: bool, has_diameter: bool) -> WormCase:
    if isinstance(case.centre_distance, Rough) and case.has_worm_size:
        case = case.with_keys({"centre_distance": None})
    if not has_wheel:
        case = case.with_keys(wheel={"teeth": _STAND_IN_TEETH})
    return case if has_diameter else case.with_keys({"face_width": None}, worm={"diameter_factor": _STAND_IN_FACTOR})
