"""The equations of gears on skew shafts. A worm is the case of a right angle."""

import math
from typing import Any

import numpy as np

from drafting.board.noise import exceeds
from drafting.case.display import figure
from drafting.results.worksheet import Worksheet
from drafting.topics.elements.crossed_helical.analytic.settling import ANGLES, SettledCrossed
from drafting.topics.elements.crossed_helical.model import CrossedHelicalCase, CrossedPair
from drafting.topics.gears.analytic.withholding import keep_to_modules, lead_with, withhold
from drafting.topics.gears.model.modular import MODULE_LINE

_OF_TRUE_SIZES = "pitch_line_speed sliding_speed *_load* reaction torque_wheel"


def cos(degrees: Any) -> Any:
    return np.cos(np.radians(degrees))


def tan(degrees: float) -> float:
    return math.tan(math.radians(degrees))


def efficiency(driver: Any, driven: Any, friction: float) -> Any:
    """From the two helix angles and the friction angle; 0 where the driver cannot turn the other."""
    turns = 90 - (driven + friction) > ANGLES.floor
    return np.where(turns, cos(driven + friction) * cos(driver), 0) / (cos(driver - friction) * cos(driven))


def work_back_driving(s: Worksheet, value: float, formula: str, driver: str, why: str) -> None:
    """The efficiency with the wheel driving, and whether it can."""
    s.find("efficiency_reversed", "Efficiency, wheel driving", value, "", "η′", formula if value else "none: it locks")
    if not value:
        s.warn(
            "self-locking",
            f"The wheel cannot turn the {driver}: {why}. Vibration may free it, so do not trust this as a brake.",
        )


def work_powers(s: Worksheet, power: float, share: float) -> None:
    s.judge_by("W", s.let("P", power, "W"))
    s.find("power_output", "Power delivered", power * share, "W", "P_{2}", "[η]·[P]")
    s.find("power_lost", "Power lost as heat", power * (1 - share), "W", "H", "(1 − [η])·[P]")


def reached(settled: SettledCrossed) -> Worksheet:
    """The results, as far as the data reaches."""
    case, pair, deductions = settled
    s = analyse(case, pair)
    lead_with(s, deductions)
    if not pair.has_ratio:
        withhold(s, "the wheel's speed", "ratio speed_wheel", "ratio = 2")
    if not pair.has_teeth:
        withhold(s, "the teeth", "teeth_*", "pinion.teeth = 20")
    if not pair.has_pitch:
        withhold(s, "the pitches", "module normal_pitch circular_pitch_*", MODULE_LINE)
    if not pair.has_diameters:
        withhold(s, "the sizes", f"pitch_diameter_* centre_distance {_OF_TRUE_SIZES}", "pinion.teeth = 20")
    if case.is_in_modules:
        keep_to_modules(s, "true lengths, the sliding and the forces", _OF_TRUE_SIZES)
    if not case.omega:
        s.lack("the speeds", "speed_* *_speed power_*", 'pinion.speed = "600 rpm"')
    if not (case.power or case.torque):
        s.lack("the forces", "*_load* reaction torque_* power_*", 'power = "2 kW"')
    return s


def analyse(case: CrossedHelicalCase, pair: CrossedPair) -> Worksheet:
    s = Worksheet(show=case.show)
    s.let("φ", case.pressure_angle, "deg")
    s.given("shaft_angle", "Shaft angle", pair.shaft_angle, "deg", "Σ")
    if case.friction is None:
        s.given("friction_angle", "Friction angle", pair.friction_angle, "deg", "ρ")
    else:
        s.let("μ", case.friction)
        s.find("friction_angle", "Friction angle", pair.friction_angle, "deg", "ρ", "atan([μ] / cos [φ])")
    _work_angles(s, pair)
    _work_sizes(s, case, pair)
    _work_efficiency(s, pair)
    omega = case.omega
    if omega:
        _work_speeds(s, pair, omega)
    if torque := case.torque_at(omega):
        _work_forces(s, case, pair, torque)
        if omega:
            work_powers(s, torque * omega, s["efficiency"])
    return s


def _work_angles(s: Worksheet, pair: CrossedPair) -> None:
    s.given("ratio", "Ratio", pair.teeth[1] / pair.teeth[0], "", "i")
    formula = {
        "given": "",
        "equal": "[Σ] / 2",
        "best": "([Σ] + [ρ]) / 2",
        "equal diameters": "atan(([i] − cos [Σ]) / sin [Σ])",
        "diameters": "the angle at which cos β_{2} / cos β_{1} is i·d_{1}/d_{2}",
        "centres": "the angle that gives the centre distance",
    }[pair.rule]
    line = "helix_angle_pinion", "Helix angle, pinion", pair.helix[0], "deg", "β_{1}"
    if formula:
        s.find(*line, formula)
    else:
        s.given(*line)
    s.find("helix_angle_wheel", "Helix angle, wheel", pair.helix[1], "deg", "β_{2}", "[Σ] − [β_{1}]")
    if pair.other_helix is not None:
        s.find(
            "helix_angle_other", "Pinion's other helix angle", pair.other_helix, "deg", "", "the less efficient root"
        )


def _work_sizes(s: Worksheet, case: CrossedHelicalCase, pair: CrossedPair) -> None:
    s.given("module", "Normal module", pair.module, "mm", "m")
    if case.centre_distance:
        s.let("a", case.centre_distance, "mm")
    s.given("teeth_pinion", "Teeth, pinion", pair.teeth[0], "", "z_{1}")
    s.given("teeth_wheel", "Teeth, wheel", pair.teeth[1], "", "z_{2}")
    if case.circular_pitch:
        s.let("p_{n}", case.circular_pitch, "mm")
        s.find("module", "Normal module", pair.module, "mm", "m", "[p_{n}] / π")
    spread = "(1 / cos [β_{1}] + [i] / cos [β_{2}])"
    has_other_size = case.size or case.pinion.diameter or case.wheel.diameter
    if pair.exact_teeth:
        s.find("", "Teeth for these centres", pair.exact_teeth, "", "z", f"2·[a] / ([m]·{spread})")
        how = "the nearest to z that keeps the ratio"
        s.find("teeth_pinion", "Teeth, pinion", pair.teeth[0], "", "z_{1}", how)
        if case.ask:
            s.find("teeth_wheel", "Teeth, wheel", pair.teeth[1], "", "z_{2}", "[i]·[z_{1}]")
    elif case.centre_distance and not has_other_size:
        s.find("module", "Normal module", pair.module, "mm", "m", f"2·[a] / ([z_{{1}}]·{spread})")
    line = "normal_pitch", "Normal pitch", math.pi * pair.module, "mm", "p_{n}"
    normal = s.given(*line) if case.circular_pitch else s.find(*line, "π·[m]")
    for n, gear, teeth, helix in zip("12", ("pinion", "wheel"), pair.teeth, pair.helix, strict=True):
        pitch, p = normal / cos(helix), f"p_{{{n}}}"
        s.find(f"circular_pitch_{gear}", f"Circular pitch, {gear}", pitch, "mm", p, f"[p_{{n}}] / cos [β_{{{n}}}]")
        diameter, formula = teeth * pitch / math.pi, f"[z_{{{n}}}]·[{p}] / π"
        if not pair.has_pitch:
            formula = _diameter_without_teeth(s, case, n)
        s.find(f"pitch_diameter_{gear}", f"Pitch diameter, {gear}", diameter, "mm", f"d_{{{n}}}", formula)
    distance = (s["pitch_diameter_pinion"] + s["pitch_diameter_wheel"]) / 2
    s.find("centre_distance", "Centre distance", distance, "mm", "a", "([d_{1}] + [d_{2}]) / 2")
    # Teeth that were rounded to suit the centres are not expected to meet them.
    wanted = None if pair.exact_teeth else case.centre_distance
    if wanted and exceeds(abs(distance / wanted - 1), 1e-3):
        s.warn(
            "centres-differ",
            f"These teeth and helix angles put the centres {s.show(distance, 'mm')} apart, not "
            f"{s.show(wanted, 'mm')}. Leave out the helix angles to have them found.",
        )


def _diameter_without_teeth(s: Worksheet, case: CrossedHelicalCase, n: str) -> str:
    if (case.pinion if n == "1" else case.wheel).diameter:
        return "as given"
    if n == "2":
        return "[i]·[d_{1}]·cos [β_{1}] / cos [β_{2}]"
    if case.wheel.diameter:
        s.let("d_{2}", case.wheel.diameter, "mm")
        return "[d_{2}]·cos [β_{2}] / ([i]·cos [β_{1}])"
    return "2·[a] / (1 + [i]·cos [β_{1}] / cos [β_{2}])"


def _work_efficiency(s: Worksheet, pair: CrossedPair) -> None:
    (first, second), rho, shaft = pair.helix, pair.friction_angle, pair.shaft_angle
    formula = "cos([β_{2}] + [ρ])·cos [β_{1}] / (cos([β_{1}] − [ρ])·cos [β_{2}])"
    s.find("efficiency", "Efficiency", float(efficiency(first, second, rho)), "", "η", formula)
    formula = "cos([β_{1}] + [ρ])·cos [β_{2}] / (cos([β_{2}] − [ρ])·cos [β_{1}])"
    why = f"the pinion's helix angle, {figure(first)}°, and the friction angle, {figure(rho)}°, together reach 90°"
    work_back_driving(s, float(efficiency(second, first, rho)), formula, "pinion", why)
    s.find("helix_angle_best", "Best angle for the pinion", (shaft + rho) / 2, "deg", "", "([Σ] + [ρ]) / 2")
    best = (1 + cos(shaft + rho)) / (1 + cos(shaft - rho))
    s.find("efficiency_max", "Greatest efficiency", best, "", "η_{max}", "(1 + cos([Σ] + [ρ])) / (1 + cos([Σ] − [ρ]))")


def _work_speeds(s: Worksheet, pair: CrossedPair, omega: float) -> None:
    rpm = s.let("N_{1}", omega * 30 / math.pi, "rpm")
    s.add("speed_pinion", "Speed of the pinion", rpm, "rpm", "N_{1}", listed=False)
    s.find("speed_wheel", "Speed of the wheel", rpm / s["ratio"], "rpm", "N_{2}", "[N_{1}] / [i]")
    speed = omega * s["pitch_diameter_pinion"] / 2000
    s.find("pitch_line_speed", "Pitch-line speed, pinion", speed, "m/s", "v_{1}", "π·[d_{1}]·[N_{1} in rev/s]")
    sliding = speed * cos(90 - pair.shaft_angle) / cos(pair.helix[1])
    s.find("sliding_speed", "Sliding speed", sliding, "m/s", "v_{s}", "[v_{1}]·sin [Σ] / cos [β_{2}]")


def _work_forces(s: Worksheet, case: CrossedHelicalCase, pair: CrossedPair, torque: float) -> None:
    rho = pair.friction_angle
    behind, ahead = pair.helix[0] - rho, pair.helix[1] + rho
    line = "torque_pinion", "Torque, pinion", torque, "N*m", "T_{1}"
    if case.power:
        s.let("P", case.power, "W")
        s.find(*line, "[P] / (2·π·[N_{1} in rev/s])")
    else:
        s.given(*line)
    first = 2000 * torque / s["pitch_diameter_pinion"]
    s.judge_by("N", first)
    s.find("tangential_load_pinion", "Tangential load, pinion", first, "N", "F_{t1}", "2·[T_{1}] / [d_{1}]")
    reaction = s.find("reaction", "Reaction", first / cos(behind), "N", "R", "[F_{t1}] / cos([β_{1}] − [ρ])")
    second = reaction * cos(ahead)
    for key, label, load, symbol, formula in (
        ("axial_load_pinion", "Axial load, pinion", abs(first * tan(behind)), "F_{a1}", "[R]·|sin([β_{1}] − [ρ])|"),
        ("tangential_load_wheel", "Tangential load, wheel", second, "F_{t2}", "[R]·cos([β_{2}] + [ρ])"),
        ("axial_load_wheel", "Axial load, wheel", abs(second * tan(ahead)), "F_{a2}", "[R]·|sin([β_{2}] + [ρ])|"),
        ("radial_load", "Radial load", reaction * cos(rho) * tan(case.pressure_angle), "F_{r}", "[R]·cos [ρ]·tan [φ]"),
    ):
        s.find(key, label, load, "N", symbol, formula)
    delivered = second * s["pitch_diameter_wheel"] / 2000
    s.find("torque_wheel", "Torque, wheel", delivered, "N*m", "T_{2}", "[F_{t2}]·[d_{2}] / 2")
