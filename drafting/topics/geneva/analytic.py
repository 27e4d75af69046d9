"""The equations of a Geneva wheel whose pin enters each slot along it, and so without shock."""

from drafting.case.errors import CaseError
from drafting.case.units import RPM
from drafting.results.analysis import TURNING
from drafting.results.worksheet import Worksheet
from drafting.topics.common.analytic.working import let_known
from drafting.topics.geneva.model import GenevaCase
from drafting.topics.geneva.outlines import fittings_of

_LENGTHS = {
    "centre_distance": ("Centre distance", "C"),
    "crank": ("Crank", "r"),
    "wheel_radius": ("Wheel's radius", "R"),
}


def analyse(case: GenevaCase) -> Worksheet:
    s = Worksheet(show=case.show, with_units=True)
    s.judge_by("", 1)
    s.judge_by("deg", 90)
    let_known(s, ("n", case.slots, ""), ("θ", case.crank_angle, "deg"))
    _angles(s, case)
    if case.size_key:
        _lengths(s, case, case.size_key)
    elif sized := [key for key in ("pin_diameter", "clearance", "locking_radius") if getattr(case, key) is not None]:
        raise CaseError("this needs the size of the mechanism. Add it, as in crank = 50.", sized[0])
    if case.rate_key:
        _times(s, case)
    _greatest(s, case)
    if case.crank_angle is not None:
        _at_angle(s, case, case.crank_angle)
    _note_lacks(s, case)
    return s


def _angles(s: Worksheet, case: GenevaCase) -> None:
    s.derive("index_angle", "Step of the wheel", "deg", "ψ", "360° / [n]")
    s.derive("", "Crank over centre distance", "", "λ", "sin([ψ] / 2)")
    s.derive(
        "motion_angle", "Driver's turn in a step", "deg", "θ_{s}", "180° + [ψ]" if case.is_internal else "180° − [ψ]"
    )
    s.derive("dwell_angle", "Driver's turn in a dwell", "deg", "θ_{d}", "360° − [θ_{s}]")
    s.derive("time_ratio", "Motion over dwell", "", "k", "[θ_{s}] / [θ_{d}]")


def _lengths(s: Worksheet, case: GenevaCase, given: str) -> None:
    label, symbol = _LENGTHS[given]
    s.judge_by("mm", size := getattr(case, given))
    s.add(given, label, s.let(symbol, size, "mm"), "mm", symbol, listed=False)
    formulas = {
        "centre_distance": "[r] / [λ]" if case.crank else "[R] / cos([ψ] / 2)",
        "crank": "[C]·[λ]",
        "wheel_radius": "[C]·cos([ψ] / 2)",
    }
    for key, (label, symbol) in _LENGTHS.items():
        if key != given:
            s.derive(key, label, "mm", symbol, formulas[key])
    travel = "[C] + [r] − [R]" if case.is_internal else "[R] + [r] − [C]"
    s.derive("slot_length", "Pin's travel in a slot", "mm", "L", travel)
    fittings = fittings_of(case, s["centre_distance"])
    s.add("pin_diameter", "Pin's diameter", fittings.pin, "mm", listed=False)
    s.add("slot_width", "Width of a slot", fittings.slot, "mm", listed=False)
    if not case.is_internal:
        s.add("locking_radius", "Radius of the locking disc", fittings.lock, "mm", listed=False)


def _times(s: Worksheet, case: GenevaCase) -> None:
    let_known(s, ("t_{s}", case.motion_time, "s"), ("t_{d}", case.dwell_time, "s"))
    if case.speed:
        s.add("speed", "Driver's speed", s.let("N", case.speed.value, "rpm"), "rpm", "N", listed=False)
    else:
        s.derive(
            "speed", "Driver's speed", "rpm", "N", "[θ_{s}] / [t_{s}]" if case.motion_time else "[θ_{d}] / [t_{d}]"
        )
    if case.speed and case.as_typed.is_in_radians(case.speed.value):
        omega = s.let("ω", case.speed.value * RPM, "rad/s")
    else:
        omega = s.find("", "Driver's angular velocity", s["speed"] * RPM, "rad/s", "ω", "2·π·[N in rev/s]")
    s.judge_by("rad/s", omega)
    s.judge_by("rad/s2", omega**2)
    s.derive("cycle_time", "Time of a cycle", "s", "T", "2·π / [ω]")
    for key, label, end in ("motion_time", "Time of a step", "s"), ("dwell_time", "Time of a dwell", "d"):
        if key == case.rate_key:
            s.add(key, label, getattr(case, key), "s", f"t_{{{end}}}", listed=False)
        else:
            s.derive(key, label, "s", f"t_{{{end}}}", f"[T]·[θ_{{{end}}}] / 360°")


def _greatest(s: Worksheet, case: GenevaCase) -> None:
    sign, is_timed = "+" if case.is_internal else "−", case.rate_key is not None
    s.derive("velocity_ratio_max", "Greatest velocity ratio", "", "i_{max}", f"[λ] / (1 {sign} [λ])")
    angle = "alpha_max_angle", "Crank at greatest α", "deg", "θ_{m}"
    note = "before the line of centres. The greatest retardation is as far past it"
    if case.is_internal:
        s.derive(*angle, "[θ_{s}] / 2", note=note)
    else:
        s.derive("", "A constant of the wheel", "", "u", "(1 + [λ]²) / (4·[λ])")
        s.derive(*angle, "acos(√([u]² + 2) − [u])", note=note)
    formula = f"[λ]·(1 − [λ]²)·sin [θ_{{m}}] / (1 {sign} 2·[λ]·cos [θ_{{m}}] + [λ]²)²"
    s.derive("acceleration_ratio_max", "Greatest α / ω²", "", "j_{max}", formula, listed=not is_timed)
    if is_timed:
        s.derive("omega_max", "Wheel's greatest speed", "rad/s", "ω_{max}", "[ω]·[i_{max}]")
        s.derive("alpha_max", "Greatest acceleration", "rad/s2", "α_{max}", "[ω]²·[j_{max}]")
        s.derive("alpha_entry", "Acceleration at entry", "rad/s2", "α_{0}", "[ω]²·tan([ψ] / 2)")


def _at_angle(s: Worksheet, case: GenevaCase, angle: float) -> None:
    sign, is_timed = "+" if case.is_internal else "−", case.rate_key is not None
    turn = "wheel_turn", "Wheel's turn since entry"
    ratio, slope = ("velocity_ratio", "Velocity ratio"), ("acceleration_ratio", "α / ω²")
    is_resting = s.magnitude("deg").exceeds(abs(angle), s["motion_angle"] / 2)
    if is_resting:
        reason = "0, as the pin is out of the slots"
        s.find(*turn, s["index_angle"] if angle > 0 else 0, "deg", "φ", "[ψ]" if angle > 0 else reason)
        s.find(*ratio, 0, "", "i", reason, listed=not is_timed)
        s.find(*slope, 0, "", "j", reason, listed=not is_timed)
    else:
        s.derive(*turn, "deg", "φ", f"[ψ] / 2 + atan([λ]·sin [θ] / (1 {sign} [λ]·cos [θ]))")
        s.derive("", "(QP / C)²", "", "q", f"1 {sign} 2·[λ]·cos [θ] + [λ]²")
        s.derive(*ratio, "", "i", f"[λ]·(cos [θ] {sign} [λ]) / [q]", listed=not is_timed)
        s.derive(*slope, "", "j", "−[λ]·(1 − [λ]²)·sin [θ] / [q]²", listed=not is_timed)
    if is_timed:
        turns_clockwise = (case.sense > 0) != case.is_internal
        minus = "−" if turns_clockwise else ""
        s.derive("omega_wheel", "Wheel's speed", "rad/s", "ω_{w}", f"{minus}[ω]·[i]")
        s.derive("alpha_wheel", "Wheel's acceleration", "rad/s2", "α_{w}", f"{minus}[ω]²·[j]")
        s.results["omega_wheel"].senses = s.results["alpha_wheel"].senses = TURNING
    if case.size_key and not is_resting:
        s.derive("pin_distance", "Pin from the wheel's axis", "mm", "QP", "[C]·√[q]")
    if case.size_key and is_timed and not is_resting:
        _sliding(s, case)


def _sliding(s: Worksheet, case: GenevaCase) -> None:
    speed = s["crank"] / 1000 * s.magnitude("rad/s").typical
    s.judge_by("m/s", speed)
    s.judge_by("m/s2", speed * s.magnitude("rad/s").typical)
    minus = "−" if case.is_internal else ""
    s.derive("sliding_velocity", "Pin's sliding", "m/s", "v_{s}", f"{minus}[ω]·[r]·sin [θ] / √[q]")
    s.results["sliding_velocity"].senses = ("outwards", "inwards")
    s.derive("coriolis", "Coriolis acceleration", "m/s2", "a^{c}", "2·abs([ω_{w}]·[v_{s}])")


def _note_lacks(s: Worksheet, case: GenevaCase) -> None:
    sliding = "sliding_velocity coriolis"
    if case.size_key is None:
        lengths = "crank centre_distance wheel_radius slot_* pin_* locking_radius"
        s.lack("sizes", f"{lengths} {sliding}", "crank = 50")
    if case.rate_key is None:
        rates = "speed *_time omega_* alpha_max alpha_entry alpha_wheel"
        s.lack("times, speeds and accelerations", f"{rates} {sliding}", 'speed = "60 rpm ccw"')
    if case.angle is None:
        at_angle = "wheel_turn velocity_ratio acceleration_ratio omega_wheel alpha_wheel pin_distance"
        s.lack("the motion at one position", f"{at_angle} {sliding}", "angle = -20")
