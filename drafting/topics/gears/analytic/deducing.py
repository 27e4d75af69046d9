"""The module and the teeth of any two gears, from their pitch diameters, their speeds and their ratio."""

import math
from typing import NamedTuple

from drafting.board.noise import exceeds
from drafting.case import units
from drafting.case.display import figure
from drafting.case.errors import CaseError
from drafting.results.worksheet import Worksheet
from drafting.topics.gears.analytic.counting import whole, whole_teeth
from drafting.topics.gears.model.keys import LEAST_TEETH, MOST_TEETH
from drafting.topics.gears.model.modular import ModularCase, Rough
from drafting.topics.gears.model.systems import MODULES, PITCHES

ROUNDING = 2e-3  # the share by which a size printed to three figures may be out
_ROUGHLY = 0.15  # the share by which a size may differ from one that is "about" so much


class Toothed(NamedTuple):
    """One gear, as far as it is known."""

    name: str
    teeth: int | None
    diameter: float | None
    helix_angle: float = 0.0
    diameter_key: str = "diameter"

    @property
    def number(self) -> int:
        return 2 if self.name == "wheel" else 1

    @property
    def key(self) -> str:
        return f"{self.name}.{self.diameter_key}"

    @property
    def cosine(self) -> float:
        return math.cos(math.radians(self.helix_angle))


def worksheet_for(case: ModularCase) -> Worksheet:
    return Worksheet(show=case.show, with_units=case.show.units in ("cm", "m"))


def ratio_of(s: Worksheet, ratio: float | None, driver: float | None, wheel: float | None) -> float | None:
    """As given, or from the two speeds."""
    if not (driver and wheel):
        return ratio
    s.let("N_{1}", abs(driver) / units.RPM, "rpm")
    s.let("N_{2}", abs(wheel) / units.RPM, "rpm")
    found = s.derive("", "Ratio of the speeds", "", "i", "[N_{1}] / [N_{2}]")
    if ratio and exceeds(abs(found / ratio - 1), ROUNDING):
        raise CaseError(f"the two speeds make this {figure(found)}, not {figure(ratio)}. Leave it out.", "ratio")
    return found


def driver_speed(s: Worksheet, name: str, wheel: float, ratio: float) -> float:
    """From the wheel's, in rad/s."""
    s.let("i", ratio)
    s.let("N_{2}", wheel / units.RPM, "rpm")
    s.derive(f"speed_{name}", f"Speed of the {name}", "rpm", "N_{1}", "[i]·[N_{2}]")
    return wheel * ratio


def deduced(
    s: Worksheet, case: ModularCase, ratio: float | None, pinion: Toothed, wheel: Toothed
) -> tuple[float | None, Toothed, Toothed]:
    """The module and the two gears, as far as they follow. An exact diameter is used before a rough one."""
    module, gears = case.size, at_ratio(s, ratio, pinion, wheel, is_told=bool(case.ask))
    order = sorted((0, 1), key=lambda at: isinstance(gears[at].diameter, Rough))
    for gear in (gears[at] for at in order):
        if module is None and gear.teeth and gear.diameter:
            module = module_from(s, case, gear)
    for at in order:
        if module and gears[at].diameter and not gears[at].teeth:
            mate_share = ratio and (1 / ratio if at else ratio)
            gears[at] = gears[at]._replace(teeth=teeth_from(s, gears[at], module, mate_share))
            gears = at_ratio(s, ratio, gears[0], gears[1])
    return module, gears[0], gears[1]


def at_ratio(s: Worksheet, ratio: float | None, pinion: Toothed, wheel: Toothed, is_told: bool = True) -> list[Toothed]:
    """Either count from the other."""
    if not ratio or bool(pinion.teeth) == bool(wheel.teeth):
        return [pinion, wheel]
    s.let("i", ratio)
    if pinion.teeth:
        s.let("z_{1}", pinion.teeth)
        wheel = wheel._replace(teeth=(count := whole_teeth(pinion.teeth * ratio, "wheel")))
        line = "teeth_wheel", "Teeth of wheel", count, "", "z_{2}", "[i]·[z_{1}]"
    elif wheel.teeth:
        s.let("z_{2}", wheel.teeth)
        pinion = pinion._replace(teeth=(count := whole_teeth(wheel.teeth / ratio, "pinion")))
        line = "teeth_pinion", "Teeth of pinion", count, "", "z_{1}", "[z_{2}] / [i]"
    if is_told:
        s.find(*line)
    return [pinion, wheel]


def _slant(s: Worksheet, gear: Toothed) -> str:
    """The diameter's part of a formula."""
    assert gear.diameter
    s.let(f"d_{{{gear.number}}}", gear.diameter, "mm")
    s.let("β", abs(gear.helix_angle), "deg")
    return f"[d_{{{gear.number}}}]" + ("·cos [β]" if gear.helix_angle else "")


def module_from(s: Worksheet, case: ModularCase, gear: Toothed) -> float:
    assert gear.teeth and gear.diameter
    s.let(f"z_{{{gear.number}}}", gear.teeth)
    formula, module = f"{_slant(s, gear)} / [z_{{{gear.number}}}]", gear.diameter * gear.cosine / gear.teeth
    return module_taken(s, case, module, formula, gear.key, isinstance(gear.diameter, Rough))


def module_taken(s: Worksheet, case: ModularCase, module: float, formula: str, key: str, is_rough: bool) -> float:
    """The module that a formula gives, or the nearest standard one if the size that went into it is rough."""
    if exceeds(0.02, module) or exceeds(module, 200):
        raise CaseError(f"this makes the module {figure(module)} mm, which must be from 0.02 to 200 mm. Check it.", key)
    if not is_rough:
        return s.find("module", "Module", module, "mm", "m", formula)
    s.find("", "Module, unrounded", module, "mm", "m′", formula)
    sizes, which = MODULES, "the first choice of ISO 54"
    if case.units == "in":
        sizes, which = tuple(units.INCH / pitch for pitch in PITCHES), "that of the usual diametral pitch"
    nearest = min(sizes, key=lambda size: abs(math.log(size / module)))
    return s.find("module", "Module", nearest, "mm", "m", f"{which} nearest to m′")


def teeth_from(s: Worksheet, gear: Toothed, module: float, mate_share: float | None = None) -> int:
    """`mate_share` is the mate's teeth over this gear's, if a ratio binds them."""
    assert gear.diameter
    s.let("m", module, "mm")
    count, formula = gear.diameter * gear.cosine / module, f"{_slant(s, gear)} / [m]"
    if isinstance(gear.diameter, Rough):
        return teeth_near(s, gear, count, formula, gear.key, mate_share)
    if not (teeth := whole(count)):
        nearest = f'"about {s.show.number(gear.diameter, "mm", 6)}"'
        raise CaseError(
            f"this holds {figure(count, 5)} teeth of this size, and a gear has a whole number, from {LEAST_TEETH} to "
            f"{MOST_TEETH}. Check it, or write diameter = {nearest} to take the nearest.",
            gear.key,
        )
    s.find(f"teeth_{gear.name}", f"Teeth of {gear.name}", teeth, "", f"z_{{{gear.number}}}", formula)
    return teeth


def teeth_near(s: Worksheet, gear: Toothed, count: float, formula: str, key: str, mate_share: float | None) -> int:
    """The nearest count that leaves the mate a whole one. Of two as near, the larger."""
    counts = [teeth for teeth in range(MOST_TEETH, LEAST_TEETH - 1, -1) if not mate_share or whole(teeth * mate_share)]
    if not counts:
        raise CaseError(f"no pair of up to {MOST_TEETH} teeth has this ratio. Change it.", "ratio")
    teeth, symbol = min(counts, key=lambda teeth: round(abs(teeth - count), 6)), f"z_{{{gear.number}}}"
    if exceeds(abs(teeth - count), max(0.5, _ROUGHLY * count)):
        raise CaseError(
            f"this gives the {gear.name} {figure(count)} teeth, and the nearest count that will do is {teeth}. Check "
            "it against the module and any ratio.",
            key,
        )
    s.find("", "Teeth, unrounded", count, "", f"{symbol}′", formula)
    how = f"the whole number nearest to {symbol}′" + (" that keeps the ratio" if mate_share else "")
    s.find(f"teeth_{gear.name}", f"Teeth of {gear.name}", teeth, "", symbol, how)
    return teeth


def hold_diameters(s: Worksheet, module: float, *gears: Toothed) -> None:
    for gear in gears:
        if gear.teeth and gear.diameter:
            taken = f"{gear.teeth} teeth of module {figure(module)}\u00a0mm"
            diameter = module * gear.teeth / gear.cosine
            hold_size(s, gear.key, f"The {gear.name}'s pitch diameter", gear.diameter, diameter, taken)


def hold_size(s: Worksheet, key: str, name: str, typed: float, size: float, taken: str) -> None:
    """Refuse a typed size that the gears do not have, and say what was taken for a rough one."""
    is_rough, found, wanted = isinstance(typed, Rough), s.show(size, "mm", 5), s.show(typed, "mm", 5)
    if exceeds(abs(size / typed - 1), _ROUGHLY if is_rough else ROUNDING):
        raise CaseError(f"{name.lower()} is {found} with {taken}, and not {wanted}. Change one, or leave one out.", key)
    if is_rough:
        s.warn("size-rounded", f"{name} is to be about {wanted}. It is taken as {found}, with {taken}.")
