"""The vehicle in a turn: the wheels' angles, the gear's error and the radii."""

import math
from functools import cache

import numpy as np

from drafting.board.noise import exceeds
from drafting.board.roots import summit
from drafting.case.errors import CaseError
from drafting.results.worksheet import Worksheet
from drafting.topics.steering.analytic.gear import check_short_of_limit, restate
from drafting.topics.steering.model import LEAST_TURN, SteeringCase
from drafting.topics.steering.motion import correct_outer_angle, gear_of, through_lock

_ERRING = ("too much", "too little")
_INNER = "inner_angle", "Inner wheel's angle", "deg", "θ"
_OUTER = "outer_angle", "Outer wheel's angle", "deg", "φ"


def work_position(s: Worksheet, case: SteeringCase) -> bool:
    """Both wheels' angles. With none given, an Ackermann gear is taken where it steers correctly."""
    has_correct_turn = case.correct_at or (case.arm and case.has_wheelbase and math.isfinite(s["correct_angle"]))
    if case.outer_angle:
        restate(s, *_OUTER, case.outer_angle)
        _inner_from_outer(s, case, case.outer_angle)
    elif case.inner_angle:
        restate(s, *_INNER, case.inner_angle)
    elif case.turning_radius:
        _inner_from_radius(s, case, case.turning_radius)
    elif has_correct_turn:
        s.derive(*_INNER, "[θ_{0}]", note="no turn is given, so the one of correct steering is drawn")
    else:
        return False
    if case.lock and exceeds(s["inner_angle"], case.lock):
        inner, lock = s.show.apart(s["inner_angle"], case.lock, "deg")
        s.warn("beyond-lock", f"The inner wheel is turned {inner}, which is beyond its lock of {lock}.")
    _outer_from_inner(s, case)
    return True


def _inner_from_outer(s: Worksheet, case: SteeringCase, outer: float) -> None:
    if case.arm:
        most = gear_of(case, s).outer_angle(s["lock_limit"])
    else:
        most = gear_of(case, s).outer_angle(90) if case.has_gear else correct_outer_angle(s["pivot_ratio"], 90)
    if not exceeds(most, outer):
        reason = "the inner arm falls in line with the rod" if case.arm else "the inner wheel is square to the vehicle"
        wanted, limit = s.show.apart(outer, most, "deg")
        raise CaseError(f"the outer wheel cannot reach {wanted}: at {limit} {reason}. Give less.", "outer_angle")
    if case.arm:
        _diagonal(s, "[α] − [φ]")
        s.derive(*_INNER, "90° − [α] − [β] − [γ]")
    elif case.has_gear:
        s.derive(*_INNER, "atan(1 / (cot [φ] − 2·tan [α]))")
    else:
        s.derive(*_INNER, "atan(1 / (cot [φ] − [k]))")


def _inner_from_radius(s: Worksheet, case: SteeringCase, radius: float) -> None:
    stub = (case.track - s["pivots"]) / 2 if case.track else 0
    least = math.hypot(s["wheelbase"], s["pivots"]) + stub
    if not exceeds(radius, least):
        wanted, limit = s.show.apart(radius, least, "mm")
        raise CaseError(
            f"the vehicle cannot turn in {wanted}: at {limit} the inner wheel is square to it. Give more.",
            "turning_radius",
        )
    reach = "([R] − ([a] − [c]) / 2)" if case.track else "[R]"
    inner = s.derive(*_INNER, f"atan([b] / (√({reach}² − [b]²) − [c]))")
    if inner < LEAST_TURN:
        raise CaseError("so wide a turn is all but straight. Check the size and its unit.", "turning_radius")
    if case.arm:
        check_short_of_limit(s, inner, "turning_radius")


def _diagonal(s: Worksheet, lean: str) -> None:
    """From the end of the arm whose `lean` is known to the other pivot. It parts the angle there in two."""
    s.derive("", "Diagonal of the four-bar", "mm", "e", f"√([c]² + [r]² − 2·[c]·[r]·sin({lean}))")
    s.derive("", "From axle to diagonal", "deg", "β", f"asin([r]·cos({lean}) / [e])")
    s.derive("", "From diagonal to arm", "deg", "γ", "acos(([e]² + [r]² − [l]²) / (2·[e]·[r]))")


def _outer_from_inner(s: Worksheet, case: SteeringCase) -> None:
    correct = "atan(1 / (cot [θ] + [k]))"
    if case.outer_angle is None and case.arm:
        _diagonal(s, "[α] + [θ]")
        s.derive(*_OUTER, "[α] + [β] + [γ] − 90°")
    elif case.outer_angle is None:
        s.derive(*_OUTER, "atan(1 / (cot [θ] + 2·tan [α]))" if case.has_gear else correct)
    if case.has_wheelbase:
        formula = correct if case.has_gear else "[φ]"
        s.derive("outer_angle_correct", "Correct outer angle", "deg", "φ_{c}", formula, listed=case.has_gear)
    if case.has_wheelbase and case.has_gear:
        s.derive("steering_error", "Error of the outer wheel", "deg", "ε", "[φ] − [φ_{c}]")
        s.results["steering_error"].senses = _ERRING
    if case.type == "ackermann" and case.outer_angle is None:
        _books_outer_angle(s)
    if case.type == "ackermann" and not case.has_gear:
        s.warn(
            "gear-not-followed",
            "The wheels' angles are those of correct steering. For what the gear itself gives, add the length of its "
            "arms, as in arm = 150.",
        )


def _books_outer_angle(s: Worksheet) -> None:
    lean, turn = math.radians(s["arm_angle"]), math.radians(s["inner_angle"])
    if abs(2 * math.sin(lean) - math.sin(lean + turn)) < 1:
        formula = "[α] − asin(2·sin [α] − sin([α] + [θ]))"
        s.derive("outer_angle_approx", "Outer angle, the rod's tilt neglected", "deg", "φ_{b}", formula)


def work_radii(s: Worksheet, case: SteeringCase) -> None:
    """About the centre of correct steering for the inner wheel's angle."""
    outwards, inwards = (" + [s]", " − [s]") if case.track else ("", "")
    if case.track:
        s.derive("", "Stub axle", "mm", "s", "([a] − [c]) / 2")
    inner_rear = f"[b]·cot [θ]{inwards}"
    if case.track and s["wheelbase"] / math.tan(math.radians(s["inner_angle"])) < (case.track - s["pivots"]) / 2:
        inner_rear = "[s] − [b]·cot [θ]"
    for side, axle, formula in (
        ("inner", "front", f"[b] / sin [θ]{inwards}"),
        ("outer", "front", f"[b] / sin [φ_{{c}}]{outwards}"),
        ("inner", "rear", inner_rear),
        ("outer", "rear", f"[b]·cot [φ_{{c}}]{outwards}"),
    ):
        s.derive(f"radius_{side}_{axle}", f"Radius, {side} {axle}", "mm", f"R_{{{side[0]}{axle[0]}}}", formula)
    if case.turning_radius is None:
        s.derive("turning_radius", "Turning radius", "mm", "R", "[R_{of}]", listed=False)
    s.derive("radius_middle", "Radius, middle of rear axle", "mm", "R_{m}", "[b]·cot [θ] + [c] / 2")
    if case.track is None:
        s.results["radius_inner_front"].note = "with no track given, all four wheels are taken in line with the pivots"


def work_greatest_error(s: Worksheet, case: SteeringCase, lock: float) -> None:
    @cache
    def error(inner: float) -> float:
        return float(through_lock(case, s, np.array([inner]))["steering_error"][0])

    angles = np.linspace(0, lock, 181)
    at = int(np.argmax(abs(through_lock(case, s, angles)["steering_error"])))
    before, best, after = angles[[max(at - 1, 0), at, min(at + 1, len(angles) - 1)]].tolist()
    worst = summit(lambda inner: abs(error(inner)), before, best, after, 1e-6)
    words = "greatest of φ − φ_{c}, from straight ahead to the lock"
    s.work("error_max", "Greatest error", error(worst), "deg", "ε_{max}", words, senses=_ERRING)
    if s["error_max"]:
        s.add("error_max_angle", "Turn of greatest error", worst, "deg", "θ_{m}")
