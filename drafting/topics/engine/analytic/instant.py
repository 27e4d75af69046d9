"""One position of the crank, worked as the books do: the piston's motion, its effort, and what reaches the crank."""

import math
from typing import NamedTuple

from drafting.results.analysis import TURNING
from drafting.results.worksheet import Worksheet
from drafting.topics.common.analytic.working import let_known
from drafting.topics.engine.analytic.rod import add_correction_couple
from drafting.topics.engine.model.engine import Engine


class Kinematics(NamedTuple):
    """The rod's rates count against the crank's sense."""

    travel: str
    velocity: str
    acceleration: str
    rod_speed: str
    rod_acceleration: str


EXACT = Kinematics(
    "[r]·(1 − cos [θ]) + [l]·(1 − cos [φ])",
    "[ω]·[OM]",
    "[ω]²·[r]·(cos([θ] + [φ])/cos [φ] + cos² [θ]/([n]·cos³ [φ]))",
    "[ω]·cos [θ]/([n]·cos [φ])",
    "[ω]²·(1 − [n]²)·sin [θ]/([n]·cos [φ])³",
)
SERIES = Kinematics(
    "[r]·(1 − cos [θ] + sin² [θ]/(2·[n]))",
    "[ω]·[r]·(sin [θ] + sin(2·[θ])/(2·[n]))",
    "[ω]²·[r]·(cos [θ] + cos(2·[θ])/[n])",
    "[ω]·cos [θ]/[n]",
    "−[ω]²·sin [θ]/[n]",
)


def add_position(sheet: Worksheet, engine: Engine, kinematics: Kinematics) -> float:
    """Gives the crank's angle."""
    if engine.travel is not None:
        angle = _add_angle(sheet, engine, engine.travel)
    else:
        assert engine.angle is not None
        angle = sheet.let("θ", engine.angle, "deg")
    sheet.derive("obliquity", "Obliquity of the rod", "deg", "φ", "asin(sin [θ]/[n])")
    sheet.derive("x_piston", "Piston's travel", "mm", "x", kinematics.travel)
    sheet.derive("effort_arm", "Arm of the piston effort", "mm", "OM", "[r]·sin([θ] + [φ])/cos [φ]")
    return angle


def _add_angle(sheet: Worksheet, engine: Engine, travel: float) -> float:
    sheet.let("x", abs(travel), "mm")
    reach = sheet.derive("", "From the shaft to the small end", "mm", "s", "[r] + [l] − [x]")
    # By half angles, since an arc cosine loses half its figures at the dead centres.
    near, far = engine.rod - reach + engine.crank, engine.rod + reach - engine.crank
    sine, cosine = near * far, (reach + engine.crank) ** 2 - engine.rod**2
    angle = 2 * math.degrees(math.atan2(math.sqrt(max(sine, 0)), math.sqrt(max(cosine, 0))))
    formula = "acos(([r]² + [s]² − [l]²)/(2·[r]·[s]))"
    if travel < 0:
        angle, formula = engine.period - angle, f"{engine.period:g}° − {formula}"
    return sheet.find("crank_angle", "Crank angle", angle, "deg", "θ", formula)


def add_rates(sheet: Worksheet, engine: Engine, kinematics: Kinematics) -> None:
    sheet.derive("v_piston", "Piston's velocity", "m/s", "v", kinematics.velocity)
    sheet.derive("a_piston", "Piston's acceleration", "m/s2", "a", kinematics.acceleration)
    for key, label, unit, symbol, formula in (
        ("omega_rod", "Rod's angular velocity", "rad/s", "ω_{r}", kinematics.rod_speed),
        ("alpha_rod", "Rod's angular acceleration", "rad/s2", "α_{r}", kinematics.rod_acceleration),
    ):
        sheet.derive(key, label, unit, symbol, formula if engine.sense < 0 else _negated(formula))
        sheet.results[key].senses = TURNING


def _negated(formula: str) -> str:
    return formula[1:] if formula.startswith("−") else f"−{formula}"


def add_inertia(sheet: Worksheet, engine: Engine) -> None:
    sheet.derive("inertia_force", "Inertia force", "N", "F_{I}", "[m]·[a]")
    torque = "−[F_{I}]·[OM]"
    if engine.heavy_rod:
        sheet.derive("inertia_force_total", "Inertia force with the small end", "N", "F_{J}", "([m] + [m_{A}])·[a]")
        add_correction_couple(sheet)
        lean = "[C]" if engine.sense < 0 else "−[C]"
        sheet.derive("", "Couple's force across the stroke", "N", "F_{C}", f"{lean}/([l]·cos [φ])")
        sheet.derive("correction_torque", "Couple's torque on the crank", "N*m", "T_{C}", "[F_{C}]·[r]·cos [θ]")
        torque = "−[F_{J}]·[OM] + [T_{C}]"
    sheet.derive("inertia_torque", "Torque of the inertia forces", "N*m", "T_{I}", torque)
    if not engine.gravity:
        return
    if engine.is_vertical and engine.heavy_rod:
        weight = "([m] + [m_{A}])·[g]·[OM] + [m_{B}]·[g]·[r]·sin [θ]"
    elif engine.is_vertical:
        weight = "[m]·[g]·[OM]"
    elif engine.heavy_rod:
        weight = "−[m_{B}]·[g]·[r]·cos [θ]"
    else:
        return
    sheet.derive("weight_torque", "Torque of the weights", "N*m", "T_{W}", weight)


def add_gas_force(sheet: Worksheet, engine: Engine, angle: float) -> None:
    label = "Load of the gas on the piston"
    if engine.gas_force is not None:
        sheet.given("gas_force", label, engine.gas_force, "N", "F_{G}")
        return
    let_known(sheet, ("D", engine.bore, "mm"), ("d", engine.piston_rod, "mm"))
    area = sheet.derive("", "Area of the piston", "mm2", "A_{1}", "π·[D]²/4")
    terms = []
    if engine.pressure:
        sheet.judge_by("N", area * sheet.let("p_{1}", engine.pressure.value_at(angle), "MPa"))
        terms.append("[p_{1}]·[A_{1}]")
    if engine.back_pressure:
        sheet.let("p_{2}", engine.back_pressure.value_at(angle), "MPa")
        if engine.piston_rod:
            sheet.derive("", "Area on the crank side", "mm2", "A_{2}", "π·([D]² − [d]²)/4")
        terms.append("− [p_{2}]·[A_{2}]" if engine.piston_rod else "− [p_{2}]·[A_{1}]")
    sheet.derive("gas_force", label, "N", "F_{G}", " ".join(terms))


def add_forces(sheet: Worksheet, engine: Engine) -> None:
    sheet.judge_by("N", sheet["gas_force"] if engine.has_gas else 0)
    sheet.judge_by("N*m", sheet.magnitude("N").typical * engine.crank / 1000)
    steady = _steady_terms(engine)
    inertia = ["− [F_{I}]"] if engine.has_mass else []
    sheet.derive("piston_effort", "Piston effort", "N", "F_{P}", _summed([*steady[:1], *inertia, *steady[1:]]))
    if engine.heavy_rod:
        _add_with_heavy_rod(sheet, engine)
    else:
        _add_with_light_rod(sheet)
    sheet.derive("turning_moment", "Turning moment", "N*m", "T", "[F_{T}]·[r]")
    sheet.derive("bearing_force", "Whole force on the main bearings", "N", "F_{O}", "√([F_{T}]² + [F_{R}]²)")
    if engine.has_gas and engine.has_mass:
        sheet.derive("gas_torque", "Torque of the gas alone", "N*m", "T_{G}", "[F_{G}]·[OM]", listed=False)
        _add_speed_of_no_effort(sheet, _summed(steady))


def _steady_terms(engine: Engine) -> list[str]:
    terms = ["+ [F_{G}]"] if engine.has_gas else []
    if engine.is_vertical and engine.mass and engine.gravity:
        terms.append("+ [m]·[g]")
    if engine.friction:
        terms.append("− [f]" if engine.is_outstroke else "+ [f]")
    return terms


def _summed(terms: list[str]) -> str:
    text = " ".join(terms)
    return text[2:] if text.startswith("+") else f"−{text[2:]}"


def _add_with_light_rod(sheet: Worksheet) -> None:
    sheet.derive("side_thrust", "Side thrust", "N", "F_{N}", "[F_{P}]·tan [φ]")
    sheet.derive("rod_thrust", "Thrust in the rod", "N", "F_{Q}", "[F_{P}]/cos [φ]")
    _add_components(sheet, "[F_{Q}]·sin([θ] + [φ])", "[F_{Q}]·cos([θ] + [φ])")
    for key, label, symbol in (("gudgeon", "Gudgeon", "F_{A}"), ("crank", "Crank", "F_{B}")):
        sheet.add(f"{key}_pin_force", f"{label}-pin force", abs(sheet["rod_thrust"]), "N", symbol, listed=False)


def _add_with_heavy_rod(sheet: Worksheet, engine: Engine) -> None:
    """The rod is a mass at each pin, and the correction couple."""
    along, across = "[F_{P}] − [m_{A}]·[a]", "[F_{Y}]"
    tangential = "[F_{X}]·sin [θ] + [F_{Y}]·cos [θ]"
    radial = "[F_{X}]·cos [θ] − [F_{Y}]·sin [θ] − [m_{B}]·[ω]²·[r]"
    if engine.gravity and engine.is_vertical:
        along += " + [m_{A}]·[g]"
        tangential += " + [m_{B}]·[g]·sin [θ]"
        radial += " + [m_{B}]·[g]·cos [θ]"
    elif engine.gravity:
        across += " + [m_{A}]·[g]"
        tangential += " − [m_{B}]·[g]·cos [θ]"
        radial += " + [m_{B}]·[g]·sin [θ]"
    sheet.derive("", "Passed on along the stroke", "N", "F_{X}", along)
    sheet.derive("", "Passed on across it", "N", "F_{Y}", "[F_{X}]·tan [φ] + [F_{C}]")
    sheet.derive("side_thrust", "Side thrust", "N", "F_{N}", across)
    sheet.derive("rod_thrust", "Thrust in the rod, at the small end", "N", "F_{Q}", "[F_{P}]·cos [φ] + [F_{N}]·sin [φ]")
    sheet.derive("gudgeon_pin_force", "Gudgeon-pin force", "N", "F_{A}", "√([F_{P}]² + [F_{N}]²)")
    _add_components(sheet, tangential, radial)
    sheet.derive("crank_pin_force", "Crank-pin force", "N", "F_{B}", "√([F_{T}]² + [F_{R}]²)")


def _add_components(sheet: Worksheet, tangential: str, radial: str) -> None:
    sheet.derive("tangential_force", "Tangential force, or crank effort", "N", "F_{T}", tangential)
    sheet.derive("radial_force", "Radial force, or thrust on the bearings", "N", "F_{R}", radial)


def _add_speed_of_no_effort(sheet: Worksheet, steady: str) -> None:
    key, label, inertia = "speed_no_effort", "Speed at which the effort vanishes", sheet["inertia_force"]
    if inertia * sheet.magnitude("N").clean(sheet["piston_effort"] + inertia) > 0:
        sheet.derive(key, label, "rpm", "N_{0}", f"[N]·√(({steady})/[F_{{I}}])")
    else:
        sheet.add(key, label, None, "rpm", "N_{0}", note="inertia does not oppose the load here", listed=False)
