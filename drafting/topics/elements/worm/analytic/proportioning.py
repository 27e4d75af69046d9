"""A worm pair designed from its centre distance and ratio. docs/gear-design.md has the sources."""

import math
from typing import NamedTuple

from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.case.units import INCH
from drafting.results.worksheet import Worksheet
from drafting.topics.elements.worm.model.keys import LEAST_WHEEL_TEETH, WormCase
from drafting.topics.gears.analytic.counting import whole
from drafting.topics.gears.model.systems import MODULES, PITCHES

# The worm's pitch diameter is a^0.875 over these, in mm: AGMA's usual one, and the ends of its range.
_USUAL, _THINNEST, _THICKEST = 1.5, 2.0, 1.07
_LEEWAY = 1.6  # the factor by which the worm may differ from the usual one before another module is tried
_MOST_STARTS = 10
_LEAST_FACTOR = 4  # modules across the worm, to leave it a core; and no fewer than its starts, for a lead angle of 45°


class WormDesign(NamedTuple):
    module: float
    starts: int
    teeth: int
    diameter: float


def designed(s: Worksheet, case: WormCase, distance: float, ratio: float | None) -> WormDesign:
    """The next standard module to the usual worm's, unless whole starts then leave a worm far from the usual."""
    s.let("a", distance, "mm")
    usual = distance**0.875 / _USUAL
    s.work("", "AGMA's worm (in mm)", usual, "mm", "d′", f"a^{{0.875}} / {_USUAL}", f"#^{{0.875}} / {_USUAL}", distance)
    s.let("d′", usual, "mm")
    wanted = s.derive("", "Module, at 3 pitches across", "mm", "m′", "[d′] / (3·π)")
    in_inches = case.units == "in"
    sizes = [INCH / pitch for pitch in PITCHES] if in_inches else list(MODULES)
    following = next((size for size in sizes if not exceeds(wanted, size)), sizes[-1])
    least, most = (distance**0.875 / divisor for divisor in (_THINNEST, _THICKEST))

    def demerit(design: WormDesign) -> tuple[float, bool, float, float]:
        outside = max(0.0, abs(math.log(design.diameter / usual)) - math.log(_LEEWAY))
        return outside, design.module != following, abs(math.log(design.module / wanted)), abs(design.diameter - usual)

    trials = (
        WormDesign(size, starts, teeth, 2 * distance - size * teeth)
        for size in sizes
        for starts, teeth in _counts(case, ratio)
    )
    designs = [
        design for design in trials if max(_LEAST_FACTOR, design.starts) <= design.diameter / design.module <= 200
    ]
    if not designs:
        raise CaseError(
            "no standard module gives a worm and wheel of this ratio at these centres. Check them, or give a module.",
            "centre_distance",
        )
    design = min(designs, key=demerit)
    standard = "usual pitch" if in_inches else "standard module"
    how = f"the next {standard} after m′"
    if design.module != following:
        how = f"the {standard} nearest to m′ that leaves a worm near d′"
    _work_choice(s, case, design, how, ratio)
    starts = f"{design.starts} start{'s' if design.starts > 1 else ''}"
    s.warn(
        "size-chosen",
        f"No module is given. AGMA's proportion is a worm of about {s.show(usual, 'mm', 3)}, three axial pitches "
        f"across. The pair taken has a module of {design.module:.4g} mm, {starts}, {design.teeth} teeth and a worm "
        f"of {s.show(design.diameter, 'mm')}.",
    )
    if exceeds(least, design.diameter) or exceeds(design.diameter, most):
        s.warn(
            "outside-range",
            f"The worm comes to {s.show(design.diameter, 'mm')}, outside AGMA's {s.show(least, 'mm', 3)} to "
            f"{s.show(most, 'mm', 3)} for these centres. Give a module or the starts to choose another pair.",
        )
    return design


def _counts(case: WormCase, ratio: float | None) -> list[tuple[int, int]]:
    """The starts and teeth that the case leaves to choose from."""
    if case.wheel.teeth:
        return [(case.worm.starts, case.wheel.teeth)]
    assert ratio
    choices = [case.worm.starts] if case.has_starts else range(1, _MOST_STARTS + 1)
    counts = ((starts, whole(starts * ratio)) for starts in choices)
    return [(starts, teeth) for starts, teeth in counts if teeth and teeth >= LEAST_WHEEL_TEETH]


def _work_choice(s: Worksheet, case: WormCase, design: WormDesign, how: str, ratio: float | None) -> None:
    s.find("module", "Axial module", design.module, "mm", "m", how)
    if ratio and not case.wheel.teeth:
        s.let("i", ratio)
        s.let("z_{1}", design.starts)
        if not case.has_starts:
            s.derive("", "Starts, unrounded", "", "z′", "(2·[a] − [d′]) / ([m]·[i])")
            s.find("starts", "Starts", design.starts, "", "z_{1}", "the whole number near z′ that fits")
        s.find("teeth_wheel", "Teeth of wheel", design.teeth, "", "z_{2}", "[i]·[z_{1}]")
