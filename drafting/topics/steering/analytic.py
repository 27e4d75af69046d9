"""The equations of steering. θ is the inner wheel's angle, φ the outer's, and α the arms' when going straight."""

import math
from functools import cache

import numpy as np

from drafting.board.noise import exceeds
from drafting.board.roots import root, summit
from drafting.case.errors import CaseError
from drafting.results.worksheet import Worksheet
from drafting.topics.common.analytic.working import bare_lengths, let_known
from drafting.topics.steering.model import LEAST_TURN, WIDEST_ARM, SteeringCase, check, first_crossing
from drafting.topics.steering.motion import correct_outer_angle, gear_of, through_lock

_ERRING = ("too much", "too little")
_ARM_ANGLE = "arm_angle", "Angle of the arms", "deg", "α"
_INNER = "inner_angle", "Inner wheel's angle", "deg", "θ"
_OUTER = "outer_angle", "Outer wheel's angle", "deg", "φ"


def analyse(case: SteeringCase) -> Worksheet:
    check(case)
    s = Worksheet(show=case.show, with_units=True)
    s.judge_by("deg", 90)
    s.judge_by("mm", *filter(None, (case.pivots, case.wheelbase)))
    let_known(
        s, ("c", case.pivots, "mm"), ("b", case.wheelbase, "mm"), ("a", case.track, "mm"), ("r", case.arm, "mm"),
        ("l", case.track_rod, "mm"), ("h", case.rod_distance, "mm"), ("α", case.arm_angle, "deg"),
        ("R", case.turning_radius, "mm"), ("θ_{0}", case.correct_at, "deg"),
    )  # fmt: skip
    with bare_lengths(s):
        _proportions(s, case)
        if case.arm:
            _ackermann_limits(s, case)
        if _position(s, case) and case.has_wheelbase:
            _radii(s, case)
    if case.lock and case.has_gear and case.has_wheelbase:
        _greatest_error(s, case, case.lock)
    _note_lacks(s, case)
    return s


def _restate(s: Worksheet, key: str, label: str, unit: str, symbol: str, value: float) -> None:
    s.add(key, label, s.let(symbol, value, unit), unit, symbol, listed=False)


def _proportions(s: Worksheet, case: SteeringCase) -> None:
    if case.arm_angle:
        _restate(s, *_ARM_ANGLE, case.arm_angle)
    elif case.track_rod:
        _arm_angle_of_rod(s, case)
    pivots, wheelbase = ("pivots", "Distance between the pivots", "mm", "c"), ("wheelbase", "Wheelbase", "mm", "b")
    if case.pivots:
        _restate(s, *pivots, case.pivots)
    else:
        s.derive(*pivots, "2·[b]·tan [α]")
    if case.wheelbase:
        _restate(s, *wheelbase, case.wheelbase)
    elif case.has_wheelbase:
        s.derive(*wheelbase, "[c] / (2·tan [α])")
    if case.has_wheelbase:
        s.derive("pivot_ratio", "Correct cot φ − cot θ", "", "k", "[c] / [b]")
        _check_track(s, case)
    if case.correct_at:
        _arm_angle_to_be_correct(s, case, case.correct_at)
    elif case.is_arm_angle_open:
        s.derive(*_ARM_ANGLE, "atan([c] / (2·[b]))")
    if case.is_arm_angle_open and case.type == "ackermann":
        s.warn(
            "arm-angle-assumed",
            "The arms are taken to point at the middle of the rear axle, which is the usual first choice. For another "
            "angle, give arm_angle, track_rod or correct_at.",
        )
    if case.track_rod is None and (case.arm or case.rod_distance):
        formula = "[c] − 2·[r]·sin [α]" if case.arm else "[c] − 2·[h]·tan [α]"
        if s.derive("track_rod", "Length of the rod", "mm", "l", formula) <= 0:
            raise CaseError("the arms meet before they reach the cross link. Bring it nearer the axle.", "rod_distance")


def _arm_angle_of_rod(s: Worksheet, case: SteeringCase) -> None:
    inset = s.derive("", "Inset of each end of the rod", "mm", "d", "([c] − [l]) / 2")
    if case.arm and not exceeds(case.arm, inset):
        raise CaseError(
            f"each end of the rod lies {s.show(inset, 'mm')} inside its pivot, which arms of {s.show(case.arm, 'mm')} "
            "cannot reach. Give a longer rod or longer arms.",
            "track_rod",
        )
    angle = s.derive(*_ARM_ANGLE, "asin([d] / [r])" if case.arm else "atan([d] / [h])")
    if exceeds(angle, WIDEST_ARM) or exceeds(LEAST_TURN, angle):
        raise CaseError(
            f"this sets the arms at {s.show(angle, 'deg')} to the length of the vehicle. Give a rod that sets them "
            f"between {LEAST_TURN}° and {WIDEST_ARM}°.",
            "track_rod",
        )


def _check_track(s: Worksheet, case: SteeringCase) -> None:
    if case.track is None:
        return
    if exceeds(s["pivots"], case.track):
        track, pivots = s.show.apart(case.track, s["pivots"], "mm")
        raise CaseError(
            f"wheels {track} apart would stand inside pivots that are {pivots} apart. See if the two are swapped.",
            "track",
        )
    if not exceeds(s["pivots"] + 2 * s["wheelbase"], case.track):
        raise CaseError("each stub axle would be longer than the wheelbase. Check the size and its unit.", "track")


def _arm_angle_to_be_correct(s: Worksheet, case: SteeringCase, inner: float) -> None:
    """The books take the rod to stay parallel to the axle. With the arms' length, there is no need to."""
    outer = s.derive("", "Correct outer angle there", "deg", "φ_{0}", "atan(1 / (cot [θ_{0}] + [k]))")
    books = "atan((sin [θ_{0}] − sin [φ_{0}]) / (2 − cos [θ_{0}] − cos [φ_{0}]))"
    if case.arm is None:
        s.derive(*_ARM_ANGLE, books, note="by the books' rule, which neglects the tilt of the rod")
        return
    s.derive("arm_angle_approx", "Angle of the arms, by the books", "deg", "α_{b}", books)
    pivots, arm = s["pivots"], case.arm

    def stretch(angle: float) -> float:
        left, right = math.radians(angle + inner), math.radians(angle - outer)
        rod = math.hypot(pivots - arm * (math.sin(left) + math.sin(right)), arm * (math.cos(left) - math.cos(right)))
        return rod - pivots + 2 * arm * math.sin(math.radians(angle))

    if stretch(LEAST_TURN) * stretch(WIDEST_ARM) > 0:
        raise CaseError(
            f"no angle of the arms from {LEAST_TURN}° to {WIDEST_ARM}° steers correctly there. Check the wheelbase.",
            "correct_at",
        )
    words = "by trial, so that the rod is as long at θ_{0} and φ_{0} as going straight"
    s.find("arm_angle", "Angle of the arms", root(stretch, LEAST_TURN, WIDEST_ARM), "deg", "α", words)


def _ackermann_limits(s: Worksheet, case: SteeringCase) -> None:
    formula = "90° − [α] − acos(([c]² + ([r] + [l])² − [r]²) / (2·[c]·([r] + [l])))"
    limit = s.derive("lock_limit", "Turn with arm and rod in line", "deg", "θ_{lim}", formula)
    for key in "inner_angle", "lock", "correct_at":
        if angle := getattr(case, key):
            _check_short_of_limit(s, angle, key)
    if not case.has_wheelbase:
        return
    gear, ratio = gear_of(case, s), s["pivot_ratio"]
    label = "Turn of correct steering"
    if case.correct_at:
        _restate(s, "correct_angle", label, "deg", "θ_{0}", case.correct_at)
    elif found := first_crossing(lambda inner: gear.outer_angle(inner) - correct_outer_angle(ratio, inner), limit):
        s.find("correct_angle", label, found, "deg", "θ_{0}", "by trial, where the gear gives cot φ − cot θ = k")
    else:
        s.add("correct_angle", label, None, "deg", "θ_{0}", note="this gear is correct only when going straight")


def _check_short_of_limit(s: Worksheet, inner: float, key: str) -> None:
    if not exceeds(s["lock_limit"], inner):
        wanted, limit = s.show.apart(inner, s["lock_limit"], "deg")
        raise CaseError(
            f"the inner wheel cannot be steered to {wanted}: at {limit} its arm falls in line with the rod. Give a "
            "gentler turn, or set the arms at a smaller angle.",
            key,
        )


def _position(s: Worksheet, case: SteeringCase) -> bool:
    """Both wheels' angles. With none given, an Ackermann gear is taken where it steers correctly."""
    has_correct_turn = case.correct_at or (case.arm and case.has_wheelbase and math.isfinite(s["correct_angle"]))
    if case.outer_angle:
        _restate(s, *_OUTER, case.outer_angle)
        _inner_from_outer(s, case, case.outer_angle)
    elif case.inner_angle:
        _restate(s, *_INNER, case.inner_angle)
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
        _check_short_of_limit(s, inner, "turning_radius")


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


def _radii(s: Worksheet, case: SteeringCase) -> None:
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


def _greatest_error(s: Worksheet, case: SteeringCase, lock: float) -> None:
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


def _note_lacks(s: Worksheet, case: SteeringCase) -> None:
    if "inner_angle" not in s.results:
        s.lack("a turn", "inner_angle outer_angle* steering_error *radius*", "inner_angle = 30")
    if not case.has_wheelbase:
        patterns = "outer_angle_correct steering_error error_* correct_angle *radius* pivot_ratio"
        s.lack("the error and the turning radii", patterns, "wheelbase = 2700")
    if case.type is None:
        s.lack("a gear", "arm_angle track_rod steering_error error_*", 'type = "davis"')
    elif not case.has_gear:
        s.lack("the gear's error", "steering_error error_* correct_angle lock_limit track_rod", "arm = 150")
    if case.type and case.lock is None:
        s.lack("the greatest error", "error_*", "lock = 40")
    if case.type == "davis" and case.rod_distance is None:
        s.lack("the length of the cross link", "track_rod", "rod_distance = 200")
