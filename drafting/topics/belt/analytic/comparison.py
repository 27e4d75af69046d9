"""The power that other arrangements would carry, as a multiple of the case's own. It needs no tension."""

import math
from typing import NamedTuple

from drafting.board.noise import equal, exceeds
from drafting.case.errors import CaseError
from drafting.topics.belt.analytic import lacking
from drafting.topics.belt.analytic.geometry import work_geometry
from drafting.topics.belt.analytic.grip import work_grip, work_shares
from drafting.topics.belt.analytic.sizing import too_fast
from drafting.topics.belt.analytic.speeds import work_speeds
from drafting.topics.belt.analytic.symbols import worksheet_for
from drafting.topics.belt.model.drive import BeltDrive, completed
from drafting.topics.belt.model.keys import Arrangement, BeltCase
from drafting.topics.belt.model.overlay import laid_over
from drafting.topics.common.analytic.traced import Need, TracedSheet

_GRIP_KEYS = {"layout", "centres", "length", "lap", "groove_angle", "driver", "driven"}


class _Factor(NamedTuple):
    """Of the ratio of powers. A prime marks the arrangement's symbols."""

    value: float = 1.0
    formula: str = ""


def work_comparison(case: BeltCase, own: BeltDrive, sheet: TracedSheet) -> None:
    if case.compare:
        grounds = sheet.grounds_of([_share_key(case, own)])
        sheet.working = [line for line in sheet.every_line if line in grounds or line in sheet.working]
    for name, arrangement in case.compare.items():
        other = _drive_of(case, name, arrangement, sheet)
        _work_grip(case, name, other, sheet)
        _work_ratio(case, name, own, other, sheet)


def _share_key(case: BeltCase, drive: BeltDrive) -> str:
    """The effective pull for each unit of the tension that is held the same."""
    is_initial = drive.keys.belt.initial_tension or case.same == "initial tension"
    return "pull_per_initial_tension" if is_initial else "pull_per_tension"


def _drive_of(case: BeltCase, name: str, arrangement: Arrangement, sheet: TracedSheet) -> BeltDrive:
    """A lap, a ratio or a running tension at the top must not outlast the change that is to be tried."""
    changed = arrangement.model_fields_set
    top: dict[str, object] = {}
    if changed & {"layout", "centres", "length"}:
        top["lap"] = None
    if changed & _GRIP_KEYS and not case.has_friction:
        top |= {"tension_ratio": None, "friction": sheet["friction_needed"] if sheet.has("friction_needed") else None}
    elif not case.has_friction and sheet.has("tension_ratio"):
        top["tension_ratio"] = sheet["tension_ratio"]
    top["belt"] = case.belt.model_copy(update={"tension_slack": None, "stress_slack": None})
    return completed(laid_over(case.model_copy(update=top), arrangement), case.show, f"compare.{name}.")


def _work_grip(case: BeltCase, name: str, drive: BeltDrive, whole: TracedSheet) -> None:
    sheet = worksheet_for(drive, case.show)
    work_speeds(drive, sheet)
    work_geometry(drive, sheet)
    work_grip(drive, sheet)
    work_shares(drive, sheet, prime="′")
    for need in lacking.for_grip(drive, sheet):
        sheet.go_without(need, "tension_ratio", "pull_per_*")
    grounds = sheet.grounds_of([_share_key(case, drive)])
    sheet.working = [line for line in sheet.every_line if line in grounds]
    for key, result in sheet.results.items():
        result.listed = key in ("lap", "tension_ratio")
    taken = [*whole.results, *(key for lack in whole.lacking for key in lack.keys)]
    if any(f"{key}_{name}" in taken for key in (*sheet.results, "power")):
        raise CaseError("results already end in this word. Give the arrangement another name.", f"compare.{name}")
    whole.absorb(sheet, f"_{name}", name, [("μ", "friction_needed")])


def _work_ratio(case: BeltCase, name: str, own: BeltDrive, other: BeltDrive, sheet: TracedSheet) -> None:
    keys = f"power_ratio_{name}", f"power_gain_{name}", f"power_{name}"
    first, second = _share_key(case, own), f"{_share_key(case, other)}_{name}"
    needs = lacking.for_grip(own, sheet) + sheet.needs_for(second)
    factors = [_speeds(own, other, name, sheet), _tensions(case, name, own, other, sheet), _counts(own, other, sheet)]
    needs += [need for factor in factors if isinstance(factor, list) for need in factor]
    for need in needs:
        sheet.go_without(need, *keys)
    if needs:
        return
    known = [factor for factor in factors if isinstance(factor, _Factor) and factor.formula]
    own_symbol = sheet.results[first].symbol
    other_symbol = "e_{0}′" if "initial" in _share_key(case, other) else "e′"
    ratio = sheet.carry(other_symbol, sheet[second], "", second) / sheet[first]
    ratio *= math.prod(each.value for each in known)
    symbol = f"q_{{{name}}}"
    shares = f"[{other_symbol}]/[{own_symbol}]"
    formula = "·".join([f"({shares})", *(each.formula for each in known)]) if known else shares
    sheet.find(keys[0], f"Ratio of powers, {name}", ratio, "", symbol, formula, note=_basis(case, name, own, other))
    gain = 0.0 if equal(ratio, 1) else ratio - 1
    sheet.aside(keys[1], f"Gain in power, {name}", gain, "", "", f"[{symbol}] − 1")
    belt = own.keys.belt
    is_short_of_slipping = belt.tight and belt.slack and (own.keys.has_friction and sheet.has("lap"))
    if sheet.has("power") and not is_short_of_slipping:
        sheet.find(keys[2], f"Power, {name}", ratio * sheet["power"], "W", "", f"[{symbol}]·[P]")
    for need in sheet.needs_for("power"):
        sheet.go_without(need, keys[2])


def _basis(case: BeltCase, name: str, own: BeltDrive, other: BeltDrive) -> str:
    tension = "initial" if "initial" in _share_key(case, own) else "greatest"
    if own.keys.belt.held_tension != other.keys.belt.held_tension:
        return "each at its own tension"
    factor = case.compare[name].tension_factor
    return f"at {'the same' if factor == 1 else f'{factor:g} times the'} {tension} tension"


def _runs_alike(own: BeltDrive, other: BeltDrive) -> bool:
    if own.speed and other.speed:
        return equal(own.speed, other.speed)
    first, second = ((drive.driver.pitch, drive.driver.rpm, drive.speed) for drive in (own, other))
    return first == second


def _speeds(own: BeltDrive, other: BeltDrive, name: str, sheet: TracedSheet) -> _Factor | list[Need]:
    if _runs_alike(own, other):
        return _Factor()
    if not (own.speed and other.speed):
        return lacking.for_speed(own) + lacking.for_speed(other)
    return _Factor(sheet.carry("v′", other.speed, "m/s", f"belt_speed_{name}") / own.speed, "([v′]/[v])")


def _counts(own: BeltDrive, other: BeltDrive, sheet: TracedSheet) -> _Factor:
    if own.count == other.count:
        return _Factor()
    return _Factor(sheet.let("n′", other.count) / sheet.let("n", own.count), "([n′]/[n])")


def _tensions(case: BeltCase, name: str, own: BeltDrive, other: BeltDrive, sheet: TracedSheet) -> _Factor | list[Need]:
    """What is left of the held tension once the centrifugal has taken its share."""
    belt, other_belt, factor = own.keys.belt, other.keys.belt, case.compare[name].tension_factor
    has_mass = any((belt.mass, belt.density, other_belt.mass, other_belt.density))
    is_same_belt = belt.build == other_belt.build
    if is_same_belt and not has_mass:
        return _Factor() if factor == 1 else _Factor(sheet.let("f_{T}", factor), "[f_{T}]")
    if is_same_belt and factor == 1 and _runs_alike(own, other):
        return _Factor()
    if not (belt.held_tension and other_belt.held_tension):
        return [lacking.TENSION]
    if needs := [need for drive in (own, other) if drive.keys.belt.line_mass for need in lacking.for_speed(drive)]:
        return needs
    mine = _work_usable(own, belt.held_tension, "U", "Tension left", sheet)
    theirs = _work_usable(other, factor * other_belt.held_tension, "U′", f"Tension left, {name}", sheet)
    return _Factor(theirs / mine, "([U′]/[U])")


def _work_usable(drive: BeltDrive, held: float, symbol: str, label: str, sheet: TracedSheet) -> float:
    mass, speed = drive.keys.belt.line_mass, drive.speed
    if not (mass and speed):
        return sheet.carry(symbol, held, "N")
    if not exceeds(held, mass * speed**2):
        raise too_fast(drive, speed, math.sqrt(held / mass), sheet)
    if symbol == "U" and not sheet.is_untried("U"):
        return sheet.value_of("U")
    prime = symbol[1:]
    for letter, value, unit in (("T_{h}", held, "N"), ("m", mass, "kg/m"), ("v", speed, "m/s")):
        sheet.let(letter + prime, value, unit)
    return sheet.derive("", label, "N", symbol, f"[T_{{h}}{prime}] − [m{prime}]·[v{prime}]²")
