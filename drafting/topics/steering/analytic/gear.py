"""What holds at any turn: the proportions of the vehicle and its gear, and how far the gear can go."""

import math

from drafting.board.noise import exceeds
from drafting.board.roots import root
from drafting.case.errors import CaseError
from drafting.results.worksheet import Worksheet
from drafting.topics.steering.model import LEAST_TURN, WIDEST_ARM, SteeringCase, first_crossing
from drafting.topics.steering.motion import correct_outer_angle, gear_of

_ARM_ANGLE = "arm_angle", "Angle of the arms", "deg", "α"


def restate(s: Worksheet, key: str, label: str, unit: str, symbol: str, value: float) -> None:
    s.add(key, label, s.let(symbol, value, unit), unit, symbol, listed=False)


def work_proportions(s: Worksheet, case: SteeringCase) -> None:
    if case.arm_angle:
        restate(s, *_ARM_ANGLE, case.arm_angle)
    elif case.track_rod:
        _arm_angle_of_rod(s, case)
    pivots, wheelbase = ("pivots", "Distance between the pivots", "mm", "c"), ("wheelbase", "Wheelbase", "mm", "b")
    if case.pivots:
        restate(s, *pivots, case.pivots)
    else:
        s.derive(*pivots, "2·[b]·tan [α]")
    if case.wheelbase:
        restate(s, *wheelbase, case.wheelbase)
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


def work_ackermann_limits(s: Worksheet, case: SteeringCase) -> None:
    formula = "90° − [α] − acos(([c]² + ([r] + [l])² − [r]²) / (2·[c]·([r] + [l])))"
    limit = s.derive("lock_limit", "Turn with arm and rod in line", "deg", "θ_{lim}", formula)
    for key in "inner_angle", "lock", "correct_at":
        if angle := getattr(case, key):
            check_short_of_limit(s, angle, key)
    if not case.has_wheelbase:
        return
    gear, ratio = gear_of(case, s), s["pivot_ratio"]
    label = "Turn of correct steering"
    if case.correct_at:
        restate(s, "correct_angle", label, "deg", "θ_{0}", case.correct_at)
    elif found := first_crossing(lambda inner: gear.outer_angle(inner) - correct_outer_angle(ratio, inner), limit):
        s.find("correct_angle", label, found, "deg", "θ_{0}", "by trial, where the gear gives cot φ − cot θ = k")
    else:
        s.add("correct_angle", label, None, "deg", "θ_{0}", note="this gear is correct only when going straight")


def check_short_of_limit(s: Worksheet, inner: float, key: str) -> None:
    if not exceeds(s["lock_limit"], inner):
        wanted, limit = s.show.apart(inner, s["lock_limit"], "deg")
        raise CaseError(
            f"the inner wheel cannot be steered to {wanted}: at {limit} its arm falls in line with the rod. Give a "
            "gentler turn, or set the arms at a smaller angle.",
            key,
        )
