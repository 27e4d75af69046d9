"""The numbers of teeth: as typed, from a ratio or a centre distance, or the least that avoid interference."""

from dataclasses import replace

from drafting.case.errors import CaseError
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.profile.involute import involute_tooth
from drafting.topics.gears.model.composite import END_CIRCLE, obstacle, wants_composite
from drafting.topics.gears.model.keys import LEAST_TEETH, MOST_TEETH, GearsCase


def with_teeth(case: GearsCase, blank: GearPair) -> GearPair:
    if case.pinion.teeth == "min":
        return _least_pair(case, blank)
    is_uncounted = case.pinion.teeth is None and case.wheel.teeth is None
    if is_uncounted and case.ratio and case.centre_distance:
        return _to_span(case, blank, case.ratio, case.centre_distance)
    return _counted(case, blank)


def with_ends(case: GearsCase, pair: GearPair) -> GearPair:
    """With the composite system's cycloidal ends, where it is named and the pair can have them."""
    if not wants_composite(case) or obstacle(case, pair, pair.is_standard):
        return pair
    ends = {"end_circle": END_CIRCLE * pair.pinion.module}
    return pair.changed(ends, ends)


def _to_span(case: GearsCase, blank: GearPair, ratio: float, distance: float) -> GearPair:
    """The pair of this ratio whose pitch circles touch at this centre distance."""
    counts = ((teeth, whole(teeth * ratio)) for teeth in range(LEAST_TEETH, MOST_TEETH + 1))
    pairs = [blank.changed({"teeth": pinion}, {"teeth": wheel}) for pinion, wheel in counts if wheel]
    if not pairs or pairs[-1].standard_distance <= 0:
        raise CaseError(f"no such pair of up to {MOST_TEETH} teeth has this ratio. Change it.", "ratio")
    nearest = sorted(pairs, key=lambda pair: abs(pair.standard_distance - distance))[:2]
    if abs(nearest[0].standard_distance - distance) < 0.02 * blank.pinion.module:
        return nearest[0]
    choices = ", or ".join(
        f"{case.show(pair.standard_distance, 'mm', 6)} for {pair.pinion.teeth} and {pair.wheel.teeth} teeth"
        for pair in nearest
    )
    raise CaseError(
        f"no whole numbers of teeth span this at a ratio of {ratio:g}. Give {choices}; or write "
        f'"about {case.show.number(distance, "mm", 6)}" to take the nearest.',
        "centre_distance",
    )


def whole(count: float) -> int | None:
    """The count that a ratio such as 3.33 stands for, if there is one."""
    nearest = round(count)
    is_near = abs(count - nearest) <= min(0.15, 0.002 * count)
    return nearest if is_near and LEAST_TEETH <= nearest <= MOST_TEETH else None


def _suit_ratio(pinion: int, wheel: int, ratio: float) -> bool:
    """Either count may be the one that was rounded."""
    return whole(pinion * ratio) == wheel or whole(wheel / ratio) == pinion


def _counted(case: GearsCase, pair: GearPair) -> GearPair:
    pinion, wheel = case.pinion.teeth, case.wheel.teeth
    assert isinstance(pinion, int)
    if case.ratio and wheel and not _suit_ratio(pinion, wheel, case.ratio):
        raise CaseError(f"{wheel} teeth over {pinion} is {wheel / pinion:.4g}, not {case.ratio:g}. Omit this.", "ratio")
    return pair.changed({"teeth": pinion}, {"teeth": wheel or max(pinion, 8)})


def whole_teeth(count: float, name: str) -> int:
    if teeth := whole(count):
        return teeth
    raise CaseError(
        f"the {name} would have {count:.6g} teeth. A gear has a whole number, from {LEAST_TEETH} to {MOST_TEETH}: "
        "change the ratio or the teeth.",
        "ratio",
    )


def _least_pair(case: GearsCase, blank: GearPair) -> GearPair:
    if case.ratio and case.wheel.teeth:
        raise CaseError("this and wheel.teeth leave no choice of pinion. Keep one of them.", "ratio")
    has_mate = case.ratio or case.wheel.teeth or blank.wheel.is_rack
    if not has_mate:
        raise CaseError("the least pinion depends on its mate. Give ratio, wheel.teeth or a rack.", "pinion.teeth")
    for teeth in range(LEAST_TEETH, MOST_TEETH + 1):
        wheel = whole(teeth * case.ratio) if case.ratio else case.wheel.teeth or max(teeth, 8)
        if wheel is None:
            continue
        if blank.wheel.is_ring and wheel <= teeth:
            continue
        pair = blank.changed({"teeth": teeth}, {"teeth": wheel})
        if with_ends(case, pair).is_composite:
            return pair
        tipped = pair.shortened() if case.tip_shortening else pair
        is_clear = pair.obliquity > 0 and not tipped.interfering
        if is_clear and _can_be_cut(pair.pinion):
            return pair
    raise CaseError(
        f"no pinion of up to {MOST_TEETH} teeth clears this wheel, with whole teeth on both. Change the ratio or the "
        "wheel, shorten the addendum or raise the pressure angle.",
        "pinion.teeth",
    )


def _can_be_cut(gear: Gear) -> bool:
    try:
        involute_tooth(replace(gear, cutter_radius=None))
    except CaseError:
        return False
    return True
