"""The pulley that slips first, and the ratio of tensions on it."""

import math

from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.topics.belt.model.drive import BeltDrive, RunningPulley
from drafting.topics.common.analytic.friction import work_grip_needed, work_ratio
from drafting.topics.common.analytic.traced import TracedSheet

_LEAST_GROOVE = 25  # degrees: usual grooves are of 30° to 45°, so their halves are under this


def lap_on(drive: BeltDrive, wheel: RunningPulley, sheet: TracedSheet) -> float:
    """NaN if it is not known."""
    return drive.keys.lap or sheet[f"lap_{wheel.name}"]


def slips_first(drive: BeltDrive, sheet: TracedSheet) -> RunningPulley:
    """The pulley with the least grip; of two with the same, the smaller. One whose friction is unknown comes last."""

    def grip(wheel: RunningPulley) -> tuple[bool, float, float]:
        wedge = math.sin(math.radians(drive.keys.groove_of(wheel.keys) / 2))
        friction = drive.keys.friction_on(wheel.keys)
        exponent = (lap_on(drive, wheel, sheet) if sheet.has("lap") else 1) / wedge
        if friction:
            exponent *= friction
        return friction is None, round(exponent, 9), wheel.radius if wheel.pitch else math.inf

    return min(drive.wheels, key=grip)


def work_grip(drive: BeltDrive, sheet: TracedSheet) -> float | None:
    """The ratio of tensions: at the point of slipping, or else as the case gives it."""
    keys, wheel = drive.keys, slips_first(drive, sheet)
    friction, lap = keys.friction_on(wheel.keys), lap_on(drive, wheel, sheet) if sheet.has("lap") else None
    if lap and lap != sheet["lap"]:
        sheet.carry("θ", lap, "deg", f"lap_{wheel.name}")
    if friction and lap:
        return _work_slipping(drive, wheel, friction, sheet)
    if keys.tension_ratio:
        ratio = sheet.given("tension_ratio", "Ratio of tensions", keys.tension_ratio, "", "k")
    elif keys.belt.running_ratio:
        formula = "[T_{1}]/[T_{2}]" if keys.belt.tight and keys.belt.slack else "[σ_{1}]/[σ_{2}]"
        ratio = sheet.find("tension_ratio", "Ratio of tensions", keys.belt.running_ratio, "", "k", formula)
    else:
        return None
    work_grip_needed(sheet, ratio, friction, lap, keys.groove_of(wheel.keys))
    return ratio


def _work_slipping(drive: BeltDrive, wheel: RunningPulley, friction: float, sheet: TracedSheet) -> float:
    keys = drive.keys
    if keys.tension_ratio:
        raise CaseError(
            "the lap and friction settle this. Leave it out, or the friction.", f"{drive.path}tension_ratio"
        )
    if exceeds(_LEAST_GROOVE, groove := keys.groove_of(wheel.keys)):
        sheet.warn(
            "narrow-groove",
            f"{sheet.show(groove, 'deg')} is taken as the full angle of the groove, which is narrower than is usual. "
            f"If it is the half angle, give {sheet.show(2 * groove, 'deg')}.",
        )
    ratio = work_ratio(sheet, friction, lap_on(drive, wheel, sheet), keys.groove_of(wheel.keys), f"{drive.path}lap")
    if any(pulley.friction or pulley.groove_angle for pulley in (keys.driver, keys.driven)):
        sheet.results["tension_ratio"].note = f"the {wheel.name} pulley slips first"
    if keys.belt.running_ratio and exceeds(keys.belt.running_ratio, ratio):
        given, held = sheet.show.apart(keys.belt.running_ratio, ratio)
        sheet.warn("slipping", f"The tensions given are in the ratio {given}, and friction holds only {held}.")
    return ratio


def work_shares(drive: BeltDrive, sheet: TracedSheet, is_listed: bool = False, prime: str = "") -> None:
    """What one belt carries for each unit of its tension, with the centrifugal taken off that."""
    if not sheet.has("tension_ratio"):
        return
    ratio = sheet["tension_ratio"]
    for key, words, symbol, share, formula in (
        ("tension", "tight-side tension", f"e{prime}", 1 - 1 / ratio, "1 − 1/[k]"),
        (
            "initial_tension",
            "initial tension",
            f"e_{{0}}{prime}",
            2 * (ratio - 1) / (ratio + 1),
            "2·([k] − 1)/([k] + 1)",
        ),
    ):
        sheet.aside(f"pull_per_{key}", f"Pull over {words}", share, "", symbol, formula, listed=is_listed)
        if drive.speed:
            power = share * drive.speed
            sheet.aside(
                f"power_per_{key}", f"Power over {words}", power, "W/N", "", f"[{symbol}]·[v]", listed=is_listed
            )
