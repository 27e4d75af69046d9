"""The results of a governor, with their working."""

import math
from itertools import pairwise

from drafting.board.noise import exceeds
from drafting.results.worksheet import Worksheet
from drafting.topics.governor.analytic.locating import Located, Poser, further_pose, locate
from drafting.topics.governor.analytic.poses import pose_at
from drafting.topics.governor.analytic.positions import add_position
from drafting.topics.governor.analytic.verdicts import add_spread, add_verdict
from drafting.topics.governor.model.keys import EXAMPLES
from drafting.topics.governor.model.mechanism import STEEPEST, Governor

_SAME_SPEED = 1e-4  # as near as data typed to four or five figures can bring two speeds
_SLIGHT_FALL = 0.02  # of the speed: about what the friction of a sleeve hides
_OF_LOADS = "speed* *sensitiveness* *_force* *_tension* spring_* effort power stability"
_OF_RANGE = "*_2 sleeve_lift height_change speed_range speed_mean sensitiveness"
_RATE = 'spring_rate = "20 N/mm"'


def work_out(governor: Governor, poser: Poser = pose_at) -> tuple[Located, Worksheet]:
    located = locate(governor, poser)
    sheet = Worksheet(show=governor.show, with_units=True)
    _set_scales(sheet, located)
    for symbol, value, unit in (
        ("m", governor.mass, "kg"),
        ("w", governor.weight, "N"),
        ("W", governor.load, "N"),
        ("f", governor.friction, "N"),
        ("a", governor.arm, "mm"),
        ("b", governor.link, "mm"),
        ("e", governor.arm_offset, "mm"),
        ("d", governor.link_offset, "mm"),
        ("x", governor.case.extension, "mm"),
        ("s", governor.lift, "mm"),
        ("g", governor.case.gravity, "m/s2"),
        ("c", governor.case.speed_rise, ""),
    ):
        sheet.let(symbol, value, unit)
    for station, pose in zip(governor.stations, located.poses, strict=True):
        add_position(sheet, located, station, pose)
    if len(located.poses) == 2:
        _add_lift(sheet, located)
    if governor.is_loaded:
        if governor.is_sprung:
            _add_spring(sheet, located)
        _add_range(sheet, located)
        _add_effort(sheet, located)
        _add_stability(sheet, located)
    _add_further(sheet, located)
    _say_what_is_assumed(sheet, governor)
    _say_what_is_lacking(sheet, located)
    if governor.case.ask and len(located.poses) == 2:
        _name_positions(sheet, governor)
    return located, sheet


def _add_further(sheet: Worksheet, located: Located) -> None:
    governor, station = located.governor, located.governor.further
    if station is None:
        return
    pose = further_pose(located, station)
    if located.spring.rate is None:
        sheet.lack("the speed at another radius", "*_at_radius", _RATE)
        return
    add_position(sheet, located, station, pose)
    for result in sheet.results.values():
        if result.key.endswith(station.result("")) and result.key != station.result("radius"):
            result.label += f" at {governor.show(pose.radius, 'mm')}"


def _name_positions(sheet: Worksheet, governor: Governor) -> None:
    """An answer may stand alone, so its label says which position it is of."""
    for station in governor.stations:
        for result in sheet.results.values():
            if result.key.endswith(f"_{station.number}"):
                result.label += f" in {governor.position(station)}"


def _say_what_is_assumed(sheet: Worksheet, governor: Governor) -> None:
    case, arm = governor.case, governor.show(governor.arm, "mm")
    if not governor.is_sprung and case.arm is None:
        sheet.warn(
            "arm-assumed",
            f"No arm is given, so one of {arm} is drawn. The heights hold for any arm; "
            "the radii, angles and forces hold only for this one.",
        )
    if case.has_ratio_alone:
        sheet.warn(
            "arm-assumed",
            f"Only the ratio of the arms is given, so a ball arm of {arm} is drawn, and the obliquity of the arms is "
            "neglected. The results hold for any lengths in that ratio.",
        )
    timed = [station for station in governor.stations if station.speed and station.way]
    if governor.friction and len(timed) == 1 and not case.speeds_when:
        taken, other = ("rise", "falling") if timed[0].way > 0 else ("fall", "rising")
        sheet.warn(
            "friction-assumed",
            f"The given speed is taken as that at which the sleeve is about to {taken}, in "
            f'{governor.position(timed[0])}. If not, add speeds_when = "{other}", or "free" to leave the friction out.',
        )
    if case.ask and case.ball is None:
        for result in (result for result in sheet.results.values() if result.unit in ("N", "J")):
            result.note = result.note or "for balls of 1 kg, since their mass is not given"


def _say_what_is_lacking(sheet: Worksheet, located: Located) -> None:
    case = located.governor.case
    if case.missing_loads:
        sheet.lack("the speeds and forces", _OF_LOADS, *(EXAMPLES[key] for key in case.missing_loads))
    if len(located.poses) == 1:
        sheet.lack("a range of speed", _OF_RANGE, "a second position, as in radii = [150, 200]")
    if located.spring.rate is None:
        sheet.lack("the spring's compression", "spring_rate spring_compression_1 power stability", _RATE)
    if case.has_ratio_alone:
        sheet.lack("the lean of the ball arm", "arm_angle_?", EXAMPLES["ball_arm"])


def _set_scales(sheet: Worksheet, located: Located) -> None:
    governor = located.governor
    sheet.judge_by("mm", governor.arm, governor.link)
    sheet.judge_by("deg", STEEPEST)
    sheet.judge_by("N", governor.weight, governor.load, *map(located.force, located.poses))
    sheet.judge_by("rpm", *map(located.speed, located.poses))
    sheet.judge_by("", 1)


def _add_lift(sheet: Worksheet, located: Located) -> None:
    governor, (low, high) = located.governor, located.poses
    i, j = (f"_{{{station.number}}}" for station in governor.stations)
    if governor.is_sprung:
        formula = f"([r{j}] − [r{i}])·[b]/[a]"
    else:
        formula = f"[a]·(cos [α{i}] − cos [α{j}]) + [b]·(cos [β{i}] − cos [β{j}])"
        taller, shorter = sorted((1, 2), key=lambda number: -sheet[f"height_{number}"])
        fall = sheet[f"height_{taller}"] - sheet[f"height_{shorter}"]
        is_watt = governor.case.type == "watt"
        if is_watt or governor.case.ask:
            how = f"[h_{{{taller}}}] − [h_{{{shorter}}}]"
            sheet.find("height_change", "Change of height", fall, "mm", "Δh", how, listed=is_watt)
        else:
            sheet.add("height_change", "Change of height", fall, "mm", listed=False)
    if governor.lift:
        sheet.add("sleeve_lift", "Sleeve lift", high.sleeve - low.sleeve, "mm", "s", listed=False)
    else:
        sheet.find("sleeve_lift", "Sleeve lift", high.sleeve - low.sleeve, "mm", "s", formula)


def _add_spring(sheet: Worksheet, located: Located) -> None:
    governor, rate = located.governor, located.spring.rate
    if rate is None:
        return
    if len(governor.stations) == 2 and governor.case.spring_rate is None:
        i, j = (f"_{{{station.number}}}" for station in governor.stations)
        sheet.find("spring_rate", "Spring rate", rate, "N/mm", "k", f"([S{j}] − [S{i}])/[s]")
    else:
        sheet.given("spring_rate", "Spring rate", rate, "N/mm", "k")
    for station, pose in zip(governor.stations, located.poses, strict=True):
        number, compression = station.number, located.spring_force(pose) / rate
        label, symbol = "Spring compression", f"δ_{{{number}}}"
        key = f"spring_compression_{number}"
        if station is governor.stations[0] and governor.case.spring_compression is not None:
            sheet.given(key, label, compression, "mm", symbol)
        else:
            sheet.find(key, label, compression, "mm", symbol, f"[S_{{{number}}}]/[k]")


def _add_range(sheet: Worksheet, located: Located) -> None:
    least = min(located.speed(pose, -1) for pose in located.poses)
    most = max(located.speed(pose, 1) for pose in located.poses)
    listed = len(located.poses) == 2 or bool(located.governor.friction)
    ends = ("min", "Least speed", least, -1, "″"), ("max", "Greatest speed", most, 1, "′")
    for key, label, value, way, primes in ends:
        places = zip(located.governor.stations, located.poses, strict=True)
        number = next(station.number for station, pose in places if located.speed(pose, way) == value)
        mark = primes if located.governor.friction else ""
        sheet.find(f"speed_{key}", label, value, "rpm", f"N_{{{key}}}", f"[N{mark}_{{{number}}}]", listed=listed)
    if listed:
        add_spread(sheet, least, most)


def _add_effort(sheet: Worksheet, located: Located) -> None:
    """From the lowest position, on the point of rising. The force that would hold the sleeve there falls to zero."""
    governor, low = located.governor, located.poses[0]
    gain, number = 1 + governor.case.speed_rise, governor.stations[0].number
    borne = located.force(low, 1) / low.sleeve_share
    friction = " + [f]" if governor.friction else ""
    leverage = "·[a]/[b]" if governor.is_sprung else f"/[v_{{{number}}}]"
    formula = f"((1 + [c])² − 1)·(2·[F_{{{number}}}]{leverage}{friction})/2"
    effort = sheet.find("effort", "Effort", (gain**2 - 1) * borne / 2, "N", "E", formula)
    above = [pose for pose in located.reach() if pose.angle >= low.angle]
    risen = located.where(lambda pose: located.speed(pose, 1), gain * located.speed(low, 1), above)
    if risen is None or located.spring.rate is None:
        cause = (
            "the spring's rate is not given" if located.spring.rate is None else "no position balances the raised speed"
        )
        sheet.add("power", "Power", None, "J", note=cause)
        return
    sheet.find(
        "", "Lift it causes", risen.sleeve - low.sleeve, "mm", "s′", "the rise to balance at (1 + c) times the speed"
    )
    sheet.find("power", "Power", effort * (risen.sleeve - low.sleeve) / 1000, "J", "", "[E]·[s′]")


def _add_stability(sheet: Worksheet, located: Located) -> None:
    low, high, show = located.poses[0], located.poses[-1], located.governor.show
    if low is high:
        nearby = located.pose(low.angle + 0.5) if located.spring.rate is not None else None
        if nearby is None:
            return
        high = nearby
    rise = located.speed(high) / located.speed(low) - 1
    same = _SAME_SPEED if len(located.poses) == 2 else _SAME_SPEED / 100  # a nearby pose is only a little way off
    verdict = 0 if abs(rise) <= same else int(math.copysign(1, rise))
    working = ""
    if located.governor.case.ask and len(located.poses) == 2:
        inner, outer = (f"N_{{{station.number}}}" for station in located.governor.stations)
        relation = {-1: "<", 0: "=", 1: ">"}[verdict]
        working = f"{outer} {relation} {inner}"
    add_verdict(sheet, verdict, working)
    poses = [located.pose(low.angle + (high.angle - low.angle) * at / 24) for at in range(25)]
    neighbours = [(inner, outer) for inner, outer in pairwise(poses) if inner and outer]
    falling = [outer for inner, outer in neighbours if exceeds(located.speed(inner), located.speed(outer))]
    if verdict < 0:
        first, last = show.apart(located.speed(low), located.speed(high), "rpm")
        fall = f"from {first} to {last} as the balls move out"
        if len(located.poses) == 1:
            words = "The governor is unstable here: its speed falls as the balls move out, so they cannot rest."
        elif -rise < _SLIGHT_FALL:
            words = (
                f"The governor is all but isochronous: its speed falls by only {show(-100 * rise, '%', 2)}, {fall}. "
                "Strictly that is unstable, so it will tend to hunt."
            )
        elif len(falling) < len(neighbours):
            words = f"The governor is unstable over part of its travel, and in all its speed falls {fall}."
        else:
            words = f"The governor is unstable: its speed falls {fall}, so they would fly from stop to stop."
        sheet.warn("unstable", words)
    elif falling and verdict > 0:
        sheet.warn(
            "partly-unstable",
            f"Over part of its travel, up to a radius of about {show(falling[-1].radius, 'mm', 3)}, the speed falls "
            "as the balls move out, so they cannot rest there.",
        )
