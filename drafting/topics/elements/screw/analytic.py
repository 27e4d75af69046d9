"""A screw as an inclined plane under a level effort: its torques, efficiency and power."""

import math

from drafting.board.noise import Magnitude, exceeds
from drafting.case.display import figure
from drafting.case.errors import CaseError
from drafting.case.units import RPM
from drafting.topics.common.analytic.sliding import FRICTION_ANGLE, FrictionSheet, work_friction_angle, work_weight
from drafting.topics.common.analytic.traced import Need
from drafting.topics.common.analytic.working import let_known
from drafting.topics.common.model.shafts import rpm_of
from drafting.topics.elements.screw.model import Collar, ScrewCase

_DIAMETER = Need("the torques and the efficiency", "mean_diameter = 50")
_PITCH = Need("the torques and the efficiency", "pitch = 12")
_FRICTION = Need("the torques and the efficiency", "friction = 0.13")
_LOAD = Need("the torques", 'load = "25 kN"')
_LEVER = Need("the effort on a lever", "lever = 700")
_EFFORT = Need("the length of lever needed", 'effort = "200 N"')
_SPEED = Need("the power", 'speed = "60 rpm"')
_TRAVEL = Need("the turns and the work", "travel = 150")
_MEAN, _LEAD, _HELIX = ("mean_diameter", "Mean diameter"), ("lead", "Lead"), ("helix_angle", "Helix angle")


def analyse(case: ScrewCase) -> FrictionSheet:
    sheet = FrictionSheet(show=case.show, with_units=True)
    sheet.judge_by("", 1)
    sheet.judge_by("deg", 90)
    sheet.take("l", case.lever, "mm", _LEVER)
    _work_thread(case, sheet)
    _work_friction(case, sheet)
    if case.collar:
        _work_collar(case.collar, sheet)
    _work_speed(case, sheet)
    _work_load(case, sheet)
    _work_torques(case, sheet)
    _work_efficiency(case, sheet)
    _work_locking(case, sheet)
    _work_lever(case, sheet)
    _work_power(case, sheet)
    sheet.refuse_unless_worked(but=[_LEVER, _EFFORT, _SPEED, _TRAVEL])
    return sheet


def _advance(case: ScrewCase) -> str:
    """Of the load in one turn."""
    return "(2·[L])" if case.threads == 2 else "[L]"


def _arm(case: ScrewCase) -> str:
    """Of the level effort. A turnbuckle has that effort at each of its two threads."""
    return "[d]" if case.threads == 2 else "[d]/2"


def _work_thread(case: ScrewCase, sheet: FrictionSheet) -> None:
    sheet.let("n", case.starts)
    let_known(sheet, ("d_{o}", case.outer_diameter, "mm"), ("d_{c}", case.core_diameter, "mm"))
    if case.lead:
        sheet.typed(*_LEAD, case.lead, "mm", "L")
        sheet.derive_aside("pitch", "Pitch", "mm", "p", "[L]/[n]")
    else:
        sheet.take("p", case.pitch, "mm", _PITCH)
    _work_diameter(case, sheet)
    if case.helix_angle:
        sheet.typed(*_HELIX, case.helix_angle, "deg", "α")
        sheet.derive(*_LEAD, "mm", "L", "π·[d]·tan [α]")
        sheet.derive_aside("pitch", "Pitch", "mm", "p", "[L]/[n]")
        return
    if not case.lead:
        sheet.derive(*_LEAD, "mm", "L", "[n]·[p]", listed=case.starts > 1)
    sheet.derive(*_HELIX, "deg", "α", "atan([L]/(π·[d]))")


def _work_diameter(case: ScrewCase, sheet: FrictionSheet) -> None:
    depth = "[p]/2" if case.depth_in_pitches == 0.5 else f"{case.depth_in_pitches}·[p]"
    if case.mean_diameter or not case.diameter:
        sheet.datum(*_MEAN, case.mean_diameter, "mm", "d", _DIAMETER)
    elif case.outer_diameter and case.core_diameter:
        sheet.derive(*_MEAN, "mm", "d", "([d_{o}] + [d_{c}])/2")
    else:
        sheet.derive(*_MEAN, "mm", "d", f"[d_{{o}}] − {depth}" if case.outer_diameter else f"[d_{{c}}] + {depth}")


def _work_friction(case: ScrewCase, sheet: FrictionSheet) -> None:
    """From here on φ is the angle that acts: for a V thread, that of the virtual coefficient."""
    if not case.flank_angle:
        work_friction_angle(sheet, case, _FRICTION)
    else:
        if case.friction_angle is None:
            sheet.take("μ", case.friction, "", _FRICTION)
        else:
            sheet.let("φ_{0}", case.friction_angle, "deg")
            sheet.derive("friction", "Coefficient of friction", "", "μ", "tan [φ_{0}]", listed=False)
        sheet.let("β", case.flank_angle, "deg")
        sheet.derive("friction_virtual", "Virtual coefficient", "", "μ′", "[μ]/cos [β]")
        sheet.derive("friction_angle_virtual", "Virtual angle of friction", "deg", "φ", "atan([μ′])")
        sheet.derive_aside(*FRICTION_ANGLE, "deg", "", "atan([μ])")
    helix, friction = sheet.value_of("α"), sheet.value_of("φ")
    if sheet.knows("α", "φ") and not exceeds(90, helix + friction):
        raise CaseError(
            f"the helix angle, {figure(helix)}°, and the angle of friction, {figure(friction)}°, make a right angle or "
            "more, so no torque can raise the load. Check the pitch, the diameter and the friction.",
            next(key for key in ("pitch", "lead", "helix_angle") if getattr(case, key)),
        )


def _work_collar(collar: Collar, sheet: FrictionSheet) -> None:
    if collar.friction is None:
        sheet.carry("μ_{c}", sheet.value_of("μ"), "", "μ")
    else:
        sheet.let("μ_{c}", collar.friction)
    if collar.outer_diameter:
        sheet.let("r_{1}", collar.outer_diameter / 2, "mm")
        sheet.let("r_{2}", collar.inner_diameter / 2, "mm")
        is_worn = collar.theory == "uniform wear"
        formula = "([r_{1}] + [r_{2}])/2" if is_worn else "(2/3)·([r_{1}]³ − [r_{2}]³)/([r_{1}]² − [r_{2}]²)"
    else:
        let_known(sheet, ("D", collar.mean_diameter, "mm"))
        formula = "[D]/2"
    sheet.derive("collar_radius", "Collar's radius", "mm", "r", formula, listed=False)


def _work_speed(case: ScrewCase, sheet: FrictionSheet) -> None:
    """The speeds count whole turns, which `derive` would take for radians."""
    advance = case.threads * sheet.value_of("L") / 1000
    if case.velocity:
        speed = 60 * sheet.typed("velocity", "Velocity of the load", case.velocity, "m/s", "v") / advance
        sheet.find("speed", "Speed of the screw", speed, "rpm", "N", f"[v]/{_advance(case)}")
    else:
        speed = sheet.datum("speed", "Speed of the screw", rpm_of(case.speed), "rpm", "N", _SPEED)
        velocity = speed * advance / 60
        sheet.aside("velocity", "Velocity of the load", velocity, "m/s", "v", f"[N]·{_advance(case)}", listed=False)


def _torque_for_unit_load(case: ScrewCase) -> str:
    thread = f"tan([α] + [φ])·{_arm(case)}"
    return f"({thread} + [μ_{{c}}]·[r])" if case.collar else f"({thread})"


def _is_load_found(case: ScrewCase) -> bool:
    return not case.known_load and bool(case.torque or case.power or case.effort)


def _work_load(case: ScrewCase, sheet: FrictionSheet) -> None:
    torque = "torque_raise", "Torque to raise"
    if not _is_load_found(case):
        work_weight(sheet, case, "load", case.load, _LOAD)
        return
    if case.torque:
        sheet.typed(*torque, case.torque, "N*m", "T")
    elif case.power:
        turning = sheet.let("H", case.power, "W") / (sheet.value_of("N") * RPM)
        sheet.find(*torque, turning, "N*m", "T", "[H]/(2·π·[N in rev/s])")
    else:
        let_known(sheet, ("F", case.effort, "N"))
        sheet.derive(*torque, "N*m", "T", "[F]·[l]")
    sheet.derive("load", "Load", "N", "W", f"[T]/{_torque_for_unit_load(case)}")


def _work_torques(case: ScrewCase, sheet: FrictionSheet) -> None:
    sheet.judge_by("N", sheet["load"])
    sheet.judge_by("N*m", sheet["load"] * sheet["mean_diameter"] / 1000)
    sheet.derive("force_raise", "Force to raise", "N", "P", "[W]·tan([α] + [φ])")
    raising, lowering = f"[P]·{_arm(case)}", f"[P′]·{_arm(case)}"
    if case.collar:
        sheet.derive("torque_thread", "Torque at the thread", "N*m", "T_{t}", raising)
        sheet.derive("torque_collar", "Torque at the collar", "N*m", "T_{c}", "[μ_{c}]·[W]·[r]")
        raising, lowering = "[T_{t}] + [T_{c}]", f"{lowering} + [T_{{c}}]"
    if not _is_load_found(case):
        sheet.derive("torque_raise", "Torque to raise", "N*m", "T", raising)
    sheet.derive("force_lower", "Force to lower", "N", "P′", "[W]·tan([φ] − [α])")
    if sheet.derive("torque_lower", "Torque to lower", "N*m", "T′", lowering) < 0:
        sheet.results["torque_lower"].note = "below zero, so this torque must hold the load back"
    if not case.collar:
        sheet.also_called("torque_thread", "Torque at the thread", "torque_raise", "N*m")


def _work_efficiency(case: ScrewCase, sheet: FrictionSheet) -> None:
    thread = "tan [α]/tan([α] + [φ])"
    if case.collar:
        sheet.derive("efficiency_thread", "Efficiency of the thread", "", "η_{t}", thread)
        overall = "[W]·[L]/(2·π·[T])" if sheet.knows("W") else f"[L]/(2·π·{_torque_for_unit_load(case)})"
        sheet.derive("efficiency", "Efficiency, overall", "", "η", overall)
    else:
        sheet.derive("efficiency", "Efficiency", "", "η", thread)
        sheet.also_called("efficiency_thread", "Efficiency of the thread", "efficiency", "")
    sheet.derive("efficiency_max", "Greatest efficiency", "", "η_{max}", "(1 − sin [φ])/(1 + sin [φ])")
    sheet.derive("helix_angle_best", "Helix angle for it", "deg", "α_{m}", "45° − [φ]/2")


def _work_locking(case: ScrewCase, sheet: FrictionSheet) -> None:
    least = "tan [α]·cos [β]" if case.flank_angle else "tan [α]"
    sheet.derive_aside("friction_locking", "Least friction that locks", "", "", least)
    helix, friction = sheet.value_of("α"), sheet.value_of("φ")
    overhauls = Magnitude(90).exceeds(helix, friction)
    reversed_ = "efficiency_reversed", "Efficiency of the thread, reversed"
    if overhauls:
        sheet.derive_aside(*reversed_, "", "η′", "tan([α] − [φ])/tan [α]")
    else:
        sheet.state(*reversed_, 0, "", "η′", using=["α", "φ"], note="the load cannot drive it", listed=False)
    note = "the thread overhauls, since α is over φ" if overhauls else "the thread is self-locking, since α ≤ φ"
    sheet.derive("locking_margin", "Margin of self-locking", "deg", "", "[φ] − [α]", note=note)
    if not overhauls:
        return
    steep, rough = sheet.show.apart(helix, friction, "deg")
    message = f"The thread is not self-locking: its helix angle, {steep}, is over the angle of friction, {rough}."
    if case.collar:
        collar = sheet.value_of("μ_{c}") * sheet.value_of("r")
        thread = math.tan(math.radians(helix - friction)) * sheet.value_of("d") / 2
        if not math.isnan(thread):
            message += " The load runs back." if exceeds(thread, collar) else " Only the collar holds the load."
    sheet.warn("overhauling", message)


def _work_lever(case: ScrewCase, sheet: FrictionSheet) -> None:
    is_loaded = case.known_load or case.torque or case.power
    if case.effort and is_loaded and not case.lever:
        sheet.typed("effort_raise", "Effort to raise", case.effort, "N", "F")
        sheet.derive("lever", "Length of lever", "mm", "l", "[T]/[F]")
    else:
        if not case.effort and not case.lever:
            sheet.go_without(_EFFORT, "lever")
        if case.effort:
            sheet.typed("effort_raise", "Effort to raise", case.effort, "N", "F")
        else:
            sheet.derive("effort_raise", "Effort to raise", "N", "F", "[T]/[l]")
    sheet.derive("effort_lower", "Effort to lower", "N", "F′", "[T′]/[l]")
    sheet.derive_aside("velocity_ratio", "Velocity ratio", "", "VR", f"2·π·[l]/{_advance(case)}")
    sheet.derive_aside("mechanical_advantage", "Mechanical advantage", "", "W/F", "[η]·[VR]")


def _work_power(case: ScrewCase, sheet: FrictionSheet) -> None:
    if case.power:
        sheet.typed("power", "Power to raise", case.power, "W", "H")
    else:
        power = sheet["torque_raise"] * sheet.value_of("N") * RPM
        sheet.find("power", "Power to raise", power, "W", "H", "2·π·[N in rev/s]·[T]")
    sheet.take("s", case.travel, "mm", _TRAVEL)
    sheet.derive("turns", "Turns", "", "z", f"[s]/{_advance(case)}")
    sheet.derive("work", "Work to raise", "J", "E", "2·π·[z]·[T]")
