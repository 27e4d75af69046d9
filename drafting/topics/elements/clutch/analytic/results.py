"""Torque, pressure, safety against slip and wear of a plate clutch, new and worn."""

from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.case.units import RPM
from drafting.topics.common.analytic.face import (
    FRICTION,
    PRESSURE,
    SPEED,
    THEORIES,
    WEAR,
    work_face,
    work_pressures,
    worn_pressure,
)
from drafting.topics.common.analytic.traced import Need, TracedSheet
from drafting.topics.common.analytic.working import counted_up, let_known
from drafting.topics.common.model.face import RubbingFace
from drafting.topics.common.model.shafts import rpm_of
from drafting.topics.elements.clutch.analytic.sizing import sized_face
from drafting.topics.elements.clutch.model import ClutchCase, Springs

_LOAD = Need("the pressures and the torques", 'force = "5 kN"')
_DUTY = Need("the safety against slip", 'torque = "200 N m"')
_MARGIN = _LOAD._replace(what="the safety against slip")
_RATE = Need("the springs and the wear allowed", 'springs.rate = "40 N/mm"')
_COUNT = Need("the force of a spring", "springs.count = 6")
_WEAR = Need("what is left after wear", "wear = 1.5")


def analyse(case: ClutchCase) -> TracedSheet:
    sheet = TracedSheet(show=case.show, with_units=True)
    sheet.take("μ", case.friction, "", FRICTION)
    sheet.take("N", rpm_of(case.speed), "rpm", SPEED)
    let_known(sheet, ("p", case.max_pressure, "MPa"))
    if springs := case.springs:
        sheet.let("z", springs.count)
        let_known(sheet, ("F", springs.force, "N"), ("s", springs.rate, "N/mm"), ("δ", springs.compression, "mm"))
    if case.plates:
        sheet.let("plates", case.plates)
        sheet.find("faces", "Rubbing faces", case.face_count, "", "n", "[plates] − 1")
    else:
        sheet.given("faces", "Rubbing faces", case.face_count, "", "n")
    wanted = _work_torque_wanted(case, sheet)
    face = sized_face(case, wanted, sheet)
    work_face(case, face, sheet)
    loads = _work_forces(case, face, wanted, sheet)
    work_pressures(face, loads, sheet)
    _work_torques(case, loads, wanted, sheet)
    if wanted:
        _work_margins(case, wanted, sheet)
    else:
        sheet.go_without(_DUTY, "torque", "safety_*", "*_needed*", "wear_allowed*")
    _work_springs(case, case.springs, sheet)
    sheet.refuse_unless_worked(but=[SPEED, _DUTY, _MARGIN, _RATE, _COUNT, _WEAR])
    if case.max_pressure and exceeds(sheet["pressure_max"], case.max_pressure):
        greatest, allowed = sheet.show.apart(sheet["pressure_max"], case.max_pressure, "MPa")
        sheet.warn(
            "overloaded",
            f"The pressure at the inner edge of a worn face is {greatest}, over the {allowed} allowed. "
            "Use less force and more faces, or a larger plate.",
        )
    return sheet


def _grip(sheet: TracedSheet, theory: str) -> float:
    """The torque in N·m for each newton of axial force."""
    return sheet["faces"] * sheet.value_of("μ") * sheet[f"radius_{theory}"] / 1000


def _work_torques(
    case: ClutchCase, loads: dict[str, tuple[float, str]], wanted: float | None, sheet: TracedSheet
) -> None:
    for theory, (word, index) in THEORIES.items():
        name, symbol, (force, force_symbol) = (f"torque_{theory}", f"Torque, {word}"), f"M_{{{index}}}", loads[theory]
        if wanted and not case.is_pressed:
            torque = sheet.state(*name, wanted, "N*m", symbol, using=["M"])
        else:
            formula = f"[n]·[μ]·{force_symbol}·[r_{{{index}}}]"
            torque = sheet.find(*name, _grip(sheet, theory) * force, "N*m", symbol, formula)
        power = torque * sheet.value_of("N") * RPM
        sheet.find(f"power_{theory}", f"Power, {word}", power, "W", "", f"2·π·[N in rev/s]·[{symbol}]")


def _work_torque_wanted(case: ClutchCase, sheet: TracedSheet) -> float | None:
    if case.power:
        torque = sheet.let("P", case.power, "W") / (sheet.value_of("N") * RPM)
        return sheet.find("torque", "Torque to carry", torque, "N*m", "M", "[P]/(2·π·[N in rev/s])")
    return sheet.given("torque", "Torque to carry", case.torque, "N*m", "M") if case.torque else None


def _work_forces(
    case: ClutchCase, face: RubbingFace, wanted: float | None, sheet: TracedSheet
) -> dict[str, tuple[float, str]]:
    """The axial force by each theory: as given, or else at the pressure allowed, or else just enough."""
    if case.clamp:
        springs = case.springs
        if springs and not case.force:
            sheet.find("force", "Axial force", case.clamp, "N", "W", "[z]·[F]" if springs.force else "[z]·[s]·[δ]")
        else:
            sheet.given("force", "Axial force", case.clamp, "N", "W")
    elif not (case.max_pressure or wanted):
        sheet.take("W", None, "N", _LOAD)
    allowed = {
        PRESSURE: (face.area, "[p]·[A]"),
        WEAR: (1 / worn_pressure(face, 1, face.inner), "2·π·[p]·[r]·([R] − [r])"),
    }
    loads = {}
    for theory, (word, index) in THEORIES.items():
        key, label, symbol = f"force_{theory}", f"Axial force, {word}", f"W_{{{index}}}"
        if case.max_pressure and not case.clamp:
            sheet.find(key, label, case.max_pressure * allowed[theory][0], "N", symbol, allowed[theory][1])
        elif wanted and not case.clamp:
            sheet.find(key, label, wanted / _grip(sheet, theory), "N", symbol, f"[M]/([n]·[μ]·[r_{{{index}}}])")
        else:
            sheet.state(key, label, case.clamp, "N", using=["W"], listed=False)
            symbol = "W"
        loads[theory] = sheet[key], f"[{symbol}]"
    return loads


def _work_margins(case: ClutchCase, wanted: float, sheet: TracedSheet) -> None:
    least = "force_needed", "Least force, worn", wanted / _grip(sheet, WEAR), "N", "W_{0}"
    if not case.is_pressed:
        sheet.state(*least, using=[f"force_{WEAR}"])
        sheet.go_without(_MARGIN, "safety_*", "faces_needed*", "wear_allowed*")
        return
    for theory, (word, index) in THEORIES.items():
        sheet.find(
            f"safety_{theory}", f"Safety, {word}", sheet[f"torque_{theory}"] / wanted, "", "", f"[M_{{{index}}}]/[M]"
        )
    sheet.find(*least, "[M]/([n]·[μ]·[r_{w}])")
    faces, new = (counted_up(case.face_count / sheet[f"safety_{theory}"]) for theory in (WEAR, PRESSURE))
    sheet.find("faces_needed", "Faces needed, worn", faces, "", "", "[n]·[M]/[M_{w}], rounded up")
    formula, is_sized_new = "[n]·[M]/[M_{p}], rounded up", case.theory == "uniform pressure"
    sheet.aside(f"faces_needed_{PRESSURE}", "Faces needed, new", new, "", "", formula, listed=is_sized_new)
    if faces > case.face_count:
        slips, carried = sheet.show.apart(sheet[f"torque_{WEAR}"], wanted, "N*m")
        _, enough = sheet.show.apart(sheet[f"force_{WEAR}"], sheet["force_needed"], "N")
        sheet.warn(
            "slipping",
            f"Once worn, the clutch slips at {slips}, short of the {carried} to carry. "
            f"It needs {faces:g} faces, or {enough}.",
        )


def _work_springs(case: ClutchCase, springs: Springs | None, sheet: TracedSheet) -> None:
    """Springs whose force is not given supply that of the worn clutch."""
    if case.wear is None:
        sheet.go_without(_WEAR, "*_after_wear")
    if not (springs and (springs.rate or springs.compression)):
        sheet.go_without(_RATE, "compression", "stiffness", "wear_allowed*", "*_after_wear")
    if not springs:
        sheet.go_without(_COUNT, "spring_force")
        return
    clamp = sheet.carry("W", sheet[f"force_{WEAR}"], "N", f"force_{WEAR}")
    forces = sheet.judge_by("N", clamp)
    each = clamp / springs.count
    if not springs.each_force:
        sheet.find(
            "spring_force",
            "Force of a spring",
            each,
            "N",
            "F",
            "[W]/[z]" if sheet.is_untried("W_{w}") else "[W_{w}]/[z]",
        )
        if springs.rate:
            sheet.find("compression", "Compression", each / springs.rate, "mm", "δ", "[F]/[s]")
    if springs.rate:
        each_rate, formula = springs.rate, "[z]·[s]"
    elif springs.compression:
        each_rate, formula = each / springs.compression, "[z]·[F]/[δ]"
    else:
        return
    rate = sheet.find("stiffness", "Rate of all springs", springs.count * each_rate, "N/mm", "S", formula)
    if case.is_pressed and (case.torque or case.power):
        spare = forces.clean(clamp - sheet["force_needed"]) / rate
        if spare < 0:
            note = "none: it slips as soon as it has run in"
            sheet.state("wear_allowed", "Wear allowed", 0, "mm", using=["W", "W_{0}"], note=note)
        else:
            spare = sheet.find("wear_allowed", "Wear allowed", spare, "mm", "x_{0}", "([W] − [W_{0}])/[S]")
            sheet.find("wear_allowed_each", "Wear allowed a face", spare / case.face_count, "mm", "", "[x_{0}]/[n]")
    if case.wear is not None:
        left = forces.clean(clamp - rate * sheet.let("x", case.wear, "mm"))
        if left < 0:
            slack, worn = sheet.show.apart(clamp / rate, case.wear, "mm")
            raise CaseError(f"the springs go slack after {slack} of wear, short of {worn}. Give less.", "wear")
        sheet.find("force_after_wear", "Force after wear", left, "N", "W′", "[W] − [S]·[x]")
        torque = left * _grip(sheet, WEAR)
        sheet.find("torque_after_wear", "Torque after wear", torque, "N*m", "M′", "[n]·[μ]·[W′]·[r_{w}]")
        power = torque * sheet.value_of("N") * RPM
        sheet.find("power_after_wear", "Power after wear", power, "W", "", "2·π·[N in rev/s]·[M′]")
