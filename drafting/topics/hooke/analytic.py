"""The equations of a Hooke's joint. Single or double, it obeys tan θ = k tan φ, and only k differs."""

from functools import cache

import numpy as np

from drafting.board.roots import summit
from drafting.case.errors import listed
from drafting.case.units import RPM
from drafting.results.worksheet import Worksheet
from drafting.topics.common.analytic.working import let_known
from drafting.topics.hooke.model import HookeCase, HookesJoint, joint_of, out_of_line
from drafting.topics.hooke.motion import has_torques, through_turn

_GAINING = ("gaining", "slowing")
_SPEED, _ANGLE = 'speed = "1500 rpm"', "angle = 30"


def analyse(case: HookeCase) -> Worksheet:
    joint, s = joint_of(case), Worksheet(show=case.show, with_units=True)
    s.judge_by("", 1)
    s.judge_by("deg", 90)
    let_known(
        s, ("N", joint.rpm, "rpm"), ("θ", joint.angle, "deg"), ("m", case.mass, "kg"), ("K", case.gyration, "mm"),
        ("T_{L}", case.load, "N*m"), ("P", case.power, "W"), ("I_{i}", case.intermediate_inertia, "kg*m2"),
    )  # fmt: skip
    _state_readings(s, case)
    _factor(s, joint)
    _speeds(s, joint)
    if not joint.is_uniform:
        _positions(s)
    if joint.rpm:
        _greatest_accelerations(s, case, joint, joint.rpm)
    if joint.angle is not None:
        _at_angle(s, joint)
    if joint.is_uniform:
        s.add("equal_speed_angle", "Angle of equal speeds", None, "deg", "θ_{e}", note="they are equal at every angle")
        s.add("lead_max", "Greatest lead or lag", 0, "deg", "δ_{max}")
    if case.inertia:
        s.given("inertia", "Inertia on the driven shaft", case.inertia, "kg*m2", "I")
    elif case.mass:
        s.derive("inertia", "Inertia on the driven shaft", "kg*m2", "I", "[m]·[K]²")
    if has_torques(case):
        _torques(s, case, joint)
    _note_lacks(s, case, joint)
    return s


def _state_readings(s: Worksheet, case: HookeCase) -> None:
    for typed in case.shaft_angle, case.second_angle:
        if typed is not None and typed > 90:
            s.warn(
                "included-angle",
                f"{s.show(typed, 'deg', 6)} is taken as the angle included between the shafts, which are then "
                f"{s.show(out_of_line(typed), 'deg', 6)} out of line.",
            )
    if case.forks is None and joint_of(case).is_double:
        s.warn(
            "forks-assumed",
            'The forks of the intermediate shaft are taken to lie in one plane. If not, add forks = "at right angles".',
        )


def _factor(s: Worksheet, joint: HookesJoint) -> None:
    label = "Factor in tan θ = k tan φ"
    if joint.first is None:
        let_known(s, ("q", joint.fluctuation, ""))
        s.derive("joint_factor", "Root of 1/k − k = q", "", "k", "(√([q]² + 4) − [q]) / 2", listed=False)
        s.derive("shaft_angle", "Greatest shaft angle", "deg", "β", "acos([k])")
        return
    symbol = "β_{1}" if joint.is_double else "β"
    s.add("shaft_angle", "Shaft angle", s.let(symbol, joint.first, "deg"), "deg", symbol, listed=False)
    if joint.second is None:
        s.derive("joint_factor", label, "", "k", "cos [β]", listed=False)
        return
    s.let("β_{2}", joint.second, "deg")
    formula = "cos [β_{1}]·cos [β_{2}]" if joint.is_crossed else "cos [β_{1}] / cos [β_{2}]"
    s.derive("joint_factor", label, "", "k", formula, listed=False)


def _speeds(s: Worksheet, joint: HookesJoint) -> None:
    most, least = ("1 / [k]", "[k]") if s["joint_factor"] <= 1 else ("[k]", "1 / [k]")
    s.derive("velocity_ratio_max", "Greatest velocity ratio", "", "i_{max}", most, listed=not joint.rpm)
    s.derive("velocity_ratio_min", "Least velocity ratio", "", "i_{min}", least, listed=not joint.rpm)
    if joint.rpm:
        s.judge_by("rpm", joint.rpm)
        s.derive("speed_max", "Greatest driven speed", "rpm", "N_{max}", "[N]·[i_{max}]")
        s.derive("speed_min", "Least driven speed", "rpm", "N_{min}", "[N]·[i_{min}]")
        s.derive("speed_range", "Range of speed", "rpm", "ΔN", "[N_{max}] − [N_{min}]")
    s.derive("speed_fluctuation", "Range over the mean speed", "", "C_{s}", "[i_{max}] − [i_{min}]")
    if joint.rpm and joint.is_double:
        s.derive("speed_max_intermediate", "Greatest intermediate speed", "rpm", "N_{i max}", "[N] / cos [β_{1}]")
        s.derive("speed_min_intermediate", "Least intermediate speed", "rpm", "N_{i min}", "[N]·cos [β_{1}]")


def _positions(s: Worksheet) -> None:
    first = s.derive("equal_speed_angle", "Angle of equal speeds", "deg", "θ_{e}", "atan(√[k])")
    others = {"2": 180 - first, "3": 180 + first, "4": 360 - first}
    for count, angle in others.items():
        s.add(
            f"equal_speed_angle_{count}", "Further angle of equal speeds", angle, "deg", f"θ_{{e{count}}}", listed=False
        )
    second, third, fourth = (s.show(angle, "deg", 5) for angle in others.values())
    s.results["equal_speed_angle"].note = f"also at {second}, {third} and {fourth}"
    lead = "90° − 2·[θ_{e}]" if first < 45 else "2·[θ_{e}] − 90°"
    s.derive("lead_max", "Greatest lead or lag", "deg", "δ_{max}", lead)


def _greatest_accelerations(s: Worksheet, case: HookeCase, joint: HookesJoint, rpm: float) -> None:
    """dα/dθ = 0 is a quadratic in cos 2θ. The books drop its square term."""
    if case.as_typed.is_in_radians(rpm):
        omega = s.let("ω", rpm * RPM, "rad/s")
    else:
        omega = s.find("", "Driver's speed", rpm * RPM, "rad/s", "ω", "2·π·[N in rev/s]")
    s.judge_by("rad/s2", omega**2)
    if joint.is_uniform:
        s.let("e", 0)
        s.find("alpha_max", "Greatest acceleration", 0, "rad/s2", "α_{max}", "0, as k is 1")
        return
    s.derive("", "Unevenness", "", "e", "1 − [k]²")
    books_cosine = s.derive("", "The books' cos 2θ", "", "u", "2·[e] / (2 − [e])")
    size = "abs([e])" if books_cosine < 0 else "[e]"

    def greatest_at(angle: str) -> str:
        return f"[ω]²·[k]·{size}·sin(2·[{angle}]) / (1 − [e]·cos² [{angle}])²"

    s.derive(
        "alpha_max_angle", "Angle of greatest acceleration", "deg", "θ_{m}", "acos(2·[u] / (1 + √(1 + 2·[u]²))) / 2"
    )
    s.derive("alpha_max", "Greatest acceleration", "rad/s2", "α_{max}", greatest_at("θ_{m}"))
    angle = s["alpha_max_angle"]
    ahead, behind = (f"{at:.2f}° and {at + 180:.2f}°" for at in (180 - angle, angle))
    if books_cosine < 0:
        ahead, behind = behind, ahead
    s.results["alpha_max_angle"].note = f"the driven shaft gains speed fastest at {ahead}, and loses it at {behind}"
    if abs(books_cosine) < 1:
        s.derive("alpha_max_angle_approx", "That angle by the books", "deg", "θ_{b}", "acos([u]) / 2")
        s.derive("alpha_max_approx", "That acceleration by the books", "rad/s2", "α_{b}", greatest_at("θ_{b}"))
        return
    note = "the books' cos 2θ lies beyond 1 at so steep an angle"
    s.add("alpha_max_angle_approx", "That angle by the books", None, "deg", "θ_{b}", note=note, listed=False)
    s.add("alpha_max_approx", "That acceleration by the books", None, "rad/s2", "α_{b}", note=note)


def _at_angle(s: Worksheet, joint: HookesJoint) -> None:
    lead = "atan((1 − [k])·sin [θ]·cos [θ] / ([k]·cos² [θ] + sin² [θ]))"
    s.derive("lead", "Lead of the driven shaft", "deg", "δ", lead)
    s.derive("driven_angle", "Turn of the driven shaft", "deg", "φ", "[θ] + [δ]")
    s.derive("velocity_ratio", "Velocity ratio", "", "i", "[k] / (sin² [θ] + [k]²·cos² [θ])")
    if not joint.rpm:
        return
    s.derive("speed_driven", "Driven speed", "rpm", "N_{2}", "[N]·[i]")
    s.derive("alpha_driven", "Driven acceleration", "rad/s2", "α", "−[ω]²·[i]²·[e]·sin(2·[θ]) / [k]")
    s.results["alpha_driven"].senses = _GAINING
    if joint.is_double:
        s.derive("", "Ratio at the first joint", "", "j", "cos [β_{1}] / (1 − sin² [β_{1}]·cos² [θ])")
        s.derive("speed_intermediate", "Intermediate speed", "rpm", "N_{i}", "[N]·[j]")
        formula = "−[ω]²·[j]²·sin² [β_{1}]·sin(2·[θ]) / cos [β_{1}]"
        s.derive("alpha_intermediate", "Intermediate acceleration", "rad/s2", "α_{i}", formula)
        s.results["alpha_intermediate"].senses = _GAINING


def _torques(s: Worksheet, case: HookeCase, joint: HookesJoint) -> None:
    """No power is lost, so what the driver gives goes to the driven shaft or speeds up the intermediate one."""
    inertias = [inertia for inertia in (case.intermediate_inertia, _inertia(s)) if inertia]
    s.judge_by("N*m", *(inertia * (joint.rpm * RPM) ** 2 for inertia in inertias if joint.rpm))
    if case.torque:
        s.given("torque_driver", "Driving torque", case.torque, "N*m", "T_{1}")
    elif case.power:
        s.derive("torque_driver", "Driving torque", "N*m", "T_{1}", "[P] / [ω]")
    if _inertia(s):
        s.derive("inertia_torque_max", "Greatest accelerating torque", "N*m", "T_{I max}", "[I]·[α_{max}]")
    if joint.angle is not None:
        _torques_at_angle(s, case)
    _torque_extremes(s, case)


def _inertia(s: Worksheet) -> float | None:
    return s["inertia"] if "inertia" in s.results else None


def _torques_at_angle(s: Worksheet, case: HookeCase) -> None:
    terms = ["[T_{L}]"] if case.load else []
    if _inertia(s):
        s.derive("inertia_torque", "Accelerating torque", "N*m", "T_{I}", "[I]·[α]")
        terms.append("[T_{I}]")
    spent = "[I_{i}]·[α_{i}]·[j]"
    label = "Torque on the driven shaft"
    if case.torque or case.power:
        passed = f"([T_{{1}}] − {spent})" if case.intermediate_inertia else "[T_{1}]"
        s.derive("torque_driven", label, "N*m", "T_{2}", f"{passed} / [i]")
        return
    if terms:
        s.derive("torque_driven", label, "N*m", "T_{2}", " + ".join(terms))
    else:
        s.given("torque_driven", label, 0, "N*m", "T_{2}")
    formula = f"[T_{{2}}]·[i] + {spent}" if case.intermediate_inertia else "[T_{2}]·[i]"
    s.derive("torque_driver", "Driving torque", "N*m", "T_{1}", formula)


def _torque_extremes(s: Worksheet, case: HookeCase) -> None:
    """Of the shaft whose torque is not held steady."""
    if case.torque or case.power:
        key, name, number = "torque_driven", "driven", 2
        is_simple, formulas = not case.intermediate_inertia, ("[T_{1}] / [i_{min}]", "[T_{1}] / [i_{max}]")
        searched = "(T_{1} − I_{i} α_{i} j) / i"
    else:
        key, name, number = "torque_driver", "driving", 1
        is_simple = not (case.intermediate_inertia or _inertia(s))
        formulas = "[T_{L}]·[i_{max}]", "[T_{L}]·[i_{min}]"
        terms = (("T_{L} i", case.load), ("I α i", _inertia(s)), ("I_{i} α_{i} j", case.intermediate_inertia))
        searched = " + ".join(term for term, size in terms if size)
    for end, word, sign, formula in zip(("max", "min"), ("Greatest", "Least"), (1, -1), formulas, strict=True):
        result = f"{key}_{end}", f"{word} {name} torque"
        symbol = f"T_{{{number} {end}}}"
        if is_simple:
            s.derive(*result, "N*m", symbol, formula)
        else:
            text = f"{word.lower()} in a turn of {searched}"
            if end == "max":
                text += f", where {_meanings(case, s)}"
            s.find(*result, _extreme(s, case, key, sign), "N*m", symbol, text)
    formula = f"[T_{{{number} max}}] − [T_{{{number} min}}]"
    s.derive("torque_range", f"Range of the {name} torque", "N*m", "ΔT", formula)


def _meanings(case: HookeCase, s: Worksheet) -> str:
    """Of the symbols that change through the turn, and have no line of their own unless an angle is given."""
    words = ["i is the driven speed over the driver's"]
    if _inertia(s) and not (case.torque or case.power):
        words.append("α the driven acceleration")
    if case.intermediate_inertia:
        words += ["j the intermediate speed over the driver's", "α_{i} the intermediate acceleration"]
    return listed(words)


def _extreme(s: Worksheet, case: HookeCase, key: str, sign: int) -> float:
    @cache
    def height(angle: float) -> float:
        return sign * float(through_turn(case, s, np.array([angle]))[key][0])

    step = 0.1  # degrees: the narrowest peak, of two steep joints, is some ten times as wide
    angles = np.arange(0, 180, step)
    best = float(angles[np.argmax(sign * through_turn(case, s, angles)[key])])
    return sign * height(summit(height, best - step, best, best + step, 1e-6))


def _note_lacks(s: Worksheet, case: HookeCase, joint: HookesJoint) -> None:
    at_angle = "lead driven_angle velocity_ratio speed_driven alpha_driven speed_intermediate alpha_intermediate"
    torques = "torque_* inertia_torque*"
    if not joint.rpm:
        patterns = "speed_m* speed_range speed_driven speed_intermediate alpha_*"
        is_load_enough = has_torques(case)
        s.lack("speeds and accelerations", patterns if is_load_enough else f"{patterns} {torques}", _SPEED)
    if joint.angle is None:
        s.lack("the motion at one position", f"{at_angle} torque_driven torque_driver inertia_torque", _ANGLE)
    if not (_inertia(s) or case.intermediate_inertia or case.load or case.torque or case.power):
        s.lack("torques", torques, 'inertia = "0.12 kg m2" or load = "200 N m"')
