"""Creep: the belt reaches the driver stretched and the driven pulley less so, and each rim runs with what it meets."""

from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.topics.belt.model.drive import BeltDrive
from drafting.topics.common.analytic.traced import TracedSheet

_BEFORE = ("speed_driven", "velocity_ratio", "speed_ratio", "efficiency", "power_driven")


def work_creep(drive: BeltDrive, sheet: TracedSheet, is_alone: bool) -> None:
    """The speed of a compound drive's belt would leave out the creep of those before it, so it is not given."""
    belt = drive.keys.belt
    if not (belt.elastic_modulus and _work_stresses(drive, sheet)):
        return
    modulus, tight = sheet.let("E", belt.elastic_modulus, "MPa"), sheet.value_of("σ_{1}")
    if not exceeds(modulus, tight):
        raise CaseError(
            f"a stress of {sheet.show(tight, 'MPa')} would stretch the belt to twice its length. Check the unit.",
            f"{drive.path}belt.elastic_modulus",
        )
    sheet.derive("creep", "Creep", "", "ε", "([σ_{1}] − [σ_{2}])/([E] + [σ_{1}])")
    if sheet.has("power"):
        sheet.derive("power_lost_creep", "Power lost in creep", "W", "", "[ε]·[P]")
    if all(wheel.rpm_is_given and wheel.keys.diameter for wheel in drive.wheels):
        sheet.results["creep"].note = "it is part of the slip that the given speeds show"
    elif is_alone:
        work_speed_after_creep(sheet)


def work_speed_after_creep(sheet: TracedSheet) -> None:
    """From the creep ε, and the speeds without it."""
    if sheet.has("velocity_ratio"):
        sheet.carry("i", sheet["velocity_ratio"], "", "velocity_ratio")
        ratio = sheet["velocity_ratio"] * (1 - sheet["creep"])
        sheet.aside("velocity_ratio_after_creep", "Velocity ratio, with creep", ratio, "", "", "[i]·(1 − [ε])")
    if sheet.has("speed_driven"):
        sheet.carry("N_{2}", sheet["speed_driven"], "rpm", "speed_driven")
        sheet.derive("speed_after_creep", "Speed of driven, with creep", "rpm", "", "[N_{2}]·(1 − [ε])")
        sheet.derive("speed_lost_creep", "Speed lost in creep", "rpm", "", "[ε]·[N_{2}]")
    for result in (sheet.results[key] for key in _BEFORE if key in sheet.results):
        result.note = ", ".join(filter(None, (result.note, "before creep")))


def _work_stresses(drive: BeltDrive, sheet: TracedSheet) -> bool:
    """Whether both are known. The sheet has those that are given."""
    belt = drive.keys.belt
    if belt.stress_tight and belt.stress_slack:
        return True
    width = sheet["width_needed"]
    has_area = belt.section or (belt.thickness and width > 0)
    if not (has_area and sheet.has("tension_tight", "tension_slack")):
        return False
    area = "[A]" if belt.section else "([b]·[t])"
    for side, number in (("tight", 1), ("slack", 2)):
        sheet.derive("", f"Stress, {side} side", "MPa", f"σ_{{{number}}}", f"[T_{{{number}}}]/{area}")
    return True
