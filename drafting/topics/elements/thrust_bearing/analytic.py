"""Pressure, friction torque and lost power of a pivot or collar bearing, new and worn."""

import math

from drafting.board.noise import exceeds
from drafting.case.display import figure
from drafting.case.errors import CaseError
from drafting.case.units import RPM
from drafting.topics.common.analytic.face import FRICTION, SPEED, THEORIES, friction_radius, work_face, work_pressures
from drafting.topics.common.analytic.traced import Need, TracedSheet
from drafting.topics.common.analytic.working import counted_up
from drafting.topics.common.model.face import RubbingFace
from drafting.topics.common.model.shafts import rpm_of
from drafting.topics.elements.thrust_bearing.model import MOST_COLLARS, ThrustBearingCase

_LOAD = Need("the pressures and the torques", 'load = "18 kN"')
_PRESSURE = Need("the collars needed", 'max_pressure = "0.35 MPa"')


def analyse(case: ThrustBearingCase) -> TracedSheet:
    sheet = TracedSheet(show=case.show, with_units=True)
    load, friction = sheet.take("W", case.load, "N", _LOAD), sheet.take("μ", case.friction, "", FRICTION)
    spin = sheet.take("N", rpm_of(case.speed), "rpm", SPEED) * RPM
    sheet.take("p", case.max_pressure, "MPa", _PRESSURE)
    sheet.let("α", case.cone_angle / 2, "deg")
    sheet.let("n", case.faces_given)
    face = _face(case, sheet)
    work_face(case, face, sheet)
    if case.max_pressure and not case.load:
        formula = "[n]·[p]·[A]" if case.faces_given > 1 else "[p]·[A]"
        load = sheet.find("load", "Load allowed", case.faces_given * case.max_pressure * face.area, "N", "W", formula)
    else:
        sheet.datum("load", "Load", case.load, "N", "W", _LOAD)
    count = _work_collars(case, face, load, sheet) if case.is_collar else 1
    if count != 1:
        sheet.find("", "Load on a collar", load / count, "N", "W′", "[W]/[n]")
    work_pressures(face, dict.fromkeys(THEORIES, (load / count, "[W]" if count == 1 else "[W′]")), sheet)
    # A cone's normal force is the load over sin α. More collars share the load, and leave the torque as it was.
    rubbing = friction * load / math.sin(math.radians(case.cone_angle / 2))
    for theory, (word, index) in THEORIES.items():
        torque, formula = rubbing * friction_radius(face, theory) / 1000, f"[μ]·[W]·[r_{{{index}}}]"
        if case.is_conical:
            formula += "/sin [α]"
        sheet.find(f"torque_{theory}", f"Friction torque, {word}", torque, "N*m", f"M_{{{index}}}", formula)
        sheet.find(
            f"power_{theory}", f"Power lost, {word}", torque * spin, "W", "", f"2·π·[N in rev/s]·[M_{{{index}}}]"
        )
    sheet.refuse_unless_worked(but=[SPEED, _PRESSURE])
    if case.max_pressure and exceeds(sheet["pressure_uniform"], case.max_pressure):
        mean, allowed = sheet.show.apart(sheet["pressure_uniform"], case.max_pressure, "MPa")
        mend = "a larger face, or more collars" if case.is_collar else "a larger face"
        sheet.warn("overloaded", f"The mean pressure is {mean}, over the {allowed} allowed. Use {mend}.")
    return sheet


def _face(case: ThrustBearingCase, sheet: TracedSheet) -> RubbingFace:
    """A radius that the data does not settle is NaN."""
    face = case.given_face()
    if case.is_collar and not case.is_ring:
        return RubbingFace(face.outer if face else math.nan, math.nan)
    if face:
        return face
    if case.max_pressure and case.load:
        return _work_size(case, case.load / case.max_pressure, sheet)
    return RubbingFace(math.nan, case.hole / 2)


def _work_size(case: ThrustBearingCase, area: float, sheet: TracedSheet) -> RubbingFace:
    """The new face that just bears the load at the pressure allowed."""
    squared = 4 * area / (math.pi * case.faces_given)
    formula = "4·[W]/(π·[n]·[p])" if case.faces_given > 1 else "4·[W]/(π·[p])"
    outer = "outer_diameter", "Outer diameter"
    if ratio := case.diameter_ratio:
        inner = math.sqrt(squared / (sheet.let("c", ratio) ** 2 - 1))
        sheet.find("inner_diameter", "Inner diameter", inner, "mm", "d", f"√({formula}/([c]² − 1))")
        return RubbingFace(sheet.find(*outer, ratio * inner, "mm", "D", "[c]·[d]") / 2, inner / 2)
    inner = sheet.let("d", case.hole, "mm")
    if squared < 1e-5 * inner**2:
        raise CaseError("this leaves a face too narrow to draw. Check its unit and the load's.", "max_pressure")
    if inner:
        formula += " + [d]²"
    size = sheet.find(*outer, math.sqrt(squared + inner**2), "mm", "D", f"√({formula})")
    return RubbingFace(size / 2, inner / 2)


def _work_collars(case: ThrustBearingCase, face: RubbingFace, load: float, sheet: TracedSheet) -> float:
    """As many as are given, or else as the pressure allowed needs."""
    needed = counted_up(load / (sheet.value_of("p") * face.area))
    symbol = "" if case.collars else "n"
    sheet.find("collars_needed", "Collars needed", needed, "", symbol, "[W]/([p]·[A]), rounded up")
    if not case.collars and needed > MOST_COLLARS:
        raise CaseError(
            f"this pressure needs {figure(needed)} collars, and {MOST_COLLARS} is the most that is drawn. "
            "Use larger collars, or check the unit.",
            "max_pressure",
        )
    if case.max_pressure and not case.collars:
        return sheet.state("collars", "Collars", needed, "", "n", using=["collars_needed"])
    return sheet.given("collars", "Collars", case.faces_given, "", "n")
