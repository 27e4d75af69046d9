"""From a case's keys to a cam, or to its motion alone, refusing what cannot be made."""

import math
from dataclasses import fields, replace
from typing import Any

from drafting.board.noise import exceeds
from drafting.case import units
from drafting.case.errors import CaseError
from drafting.topics.cam.model.fit import check_fit, check_proportions
from drafting.topics.cam.model.key_checks import check_keys
from drafting.topics.cam.model.keys import CamCase, Follower
from drafting.topics.cam.model.lobe import ContourLaw
from drafting.topics.cam.model.lobe_data import inside_prime_circle, with_eccentric_motion
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.cam.model.polynomials import with_laws_named
from drafting.topics.cam.model.programme import CamStroke, check_motions, read_programme, speed_from_times
from drafting.topics.cam.model.tables import with_tables_read


def build(case: CamCase) -> FollowerMotion:
    """From the case's motions. It is a `Cam` if the case has all that its profile needs."""
    check_keys(case)
    case = with_tables_read(with_laws_named(with_eccentric_motion(case)))
    check_motions(case)
    sense, given = _drive(case)
    speed, has_profile = given or speed_from_times(case), not lines_for_profile(case)
    strokes, cycle = read_programme(case, speed, must_return=has_profile and case.shape != "wedge")
    motion = FollowerMotion(
        shape=case.shape,
        strokes=tuple(strokes),
        omega=None if speed is None else math.tau * speed / cycle,
        swings=case.swings,
        travel=cycle if case.shape == "wedge" else 0,
        is_timed=speed is not None and given is None,
        speed_unit=_speed_unit(case),
    )
    motion = replace(motion, shown=_shown(case, motion, cycle))
    if not (case.follower and has_profile):
        return motion
    cam = (_disc if case.shape == "disc" else _straight)(case, case.follower, motion, sense)
    check_proportions(case, case.follower, cam)
    return cam


def build_contoured(case: CamCase, rise: ContourLaw) -> Cam:
    """The cam that has a lobe. The equations and the board each call this with the sizes that they have found."""
    assert case.follower
    lobe, (sense, speed), parts = rise.lobe, _drive(case), case.stations
    strokes = [CamStroke(1, 0, lobe.ascent, 0, lobe.lift, rise, parts)]
    if lobe.dwell:
        strokes.append(CamStroke(2, lobe.ascent, lobe.dwell, lobe.lift))
    fall = replace(rise, is_fall=True)
    strokes.append(CamStroke(len(strokes) + 1, strokes[-1].end, lobe.ascent, lobe.lift, -lobe.lift, fall, parts))
    if exceeds(360, lobe.action):
        strokes.append(CamStroke(0, lobe.action, 360 - lobe.action, 0))
    omega = None if speed is None else math.radians(speed)
    motion = FollowerMotion(
        shape="disc", strokes=tuple(strokes), omega=omega, shown=case.turned_to % 360, speed_unit=_speed_unit(case)
    )
    cam = _cam_for(motion, case.follower, sense=sense, base=lobe.base, offset=case.follower.offset)
    check_proportions(case, case.follower, cam)
    return cam


def sense_of_cam(case: CamCase) -> int:
    return _drive(case)[0]


def lines_for_profile(case: CamCase) -> list[str]:
    """What the case must add before a profile can be drawn."""
    follower, lines = case.follower, []
    if case.shape != "wedge" and not case.circles:
        lines.append("base_radius = 40")
    if follower is None:
        arm = ", pivot = [100, 0], arm = 80" if case.swings else ""
        return [*lines, f'follower = {{ type = "roller", diameter = 20{arm} }}']
    if follower.is_round and not follower.face_radius:
        lines.append("follower.diameter = 20")
    if case.swings and follower.pivot is None:
        lines.append("follower.pivot = [100, 0]")
    needs_arm_length = case.swings and case.shape == "disc" and follower.type != "flat"
    if needs_arm_length and follower.arm is None:
        lines.append("follower.arm = 80")
    return lines


def stand_in(case: CamCase, motion: FollowerMotion) -> tuple[Cam, str] | None:
    """Where one size is missing: a cam, and the results that it shares with this one whatever that size may be."""
    follower = case.follower
    is_whole_disc = case.shape == "disc" and motion.repeats
    if follower is None or not is_whole_disc or len(lines_for_profile(case)) != 1:
        return None
    sense = _drive(case)[0]
    if follower.type == "flat" and not case.swings:
        any_base = case.model_copy(update={"base_radius": motion.total_lift})
        return _disc(any_base, follower, motion, sense), "face_*"
    if follower.is_round and not follower.face_radius and case.circle_key.startswith("prime"):
        # The roller's centre moves as a knife edge would on the prime circle.
        knife = follower.model_copy(update={"type": "knife"})
        return _disc(case, knife, motion, sense), "pressure_angle* pitch_* prime_radius"
    return None


def _shown(case: CamCase, motion: FollowerMotion, cycle: float) -> float:
    if motion.repeats:
        return case.turned_to % cycle
    shown = 360 * case.turned_to / cycle
    if not -1e-6 <= shown <= motion.end + 0.001:  # the page's slider rounds its ends
        _, end = case.show.apart(case.turned_to, motion.along_cycle(motion.end), motion.cycle_unit)
        if case.shape == "wedge":
            raise CaseError(f"this is beyond the cam. Give a position from 0 to {end}.", "position")
        raise CaseError(f"this is beyond the motions that are given. Give an angle from 0 to {end}.", "angle")
    return shown


def _speed_unit(case: CamCase) -> str:
    return case.speed.unit if case.speed else ""


def _drive(case: CamCase) -> tuple[int, float | None]:
    """The sense, and the speed in degrees or millimetres a second."""
    slides, speed = case.shape == "wedge", case.speed
    stated = {"left": 1, "right": -1, None: None}[case.direction] if slides else case.rotation
    if speed is None:
        return stated or 1, None
    if speed.value == 0:
        raise CaseError("the cam must move. Give its speed, or leave this out to draw the profile alone.", "speed")
    if speed.measure is not (units.VELOCITY if slides else units.SPIN):
        mend = 'slides. Give a velocity, such as "0.2 m/s"' if slides else 'turns. Give a speed such as "300 rpm"'
        raise CaseError(f"a {case.shape} cam {mend}.", "speed")
    if slides and speed.value < 0:
        raise CaseError('this cannot be negative. Give its size, and direction = "left" or "right".', "speed")
    own = speed.sense
    if own is None and speed.value < 0:
        own = -1
    if own is not None and stated == -own:
        raise CaseError("this is the opposite sense to that of the speed. Keep one of them.", "rotation")
    return own or stated or 1, abs(speed.value) * (1000 if slides else 180 / math.pi)


def _base_radius(case: CamCase, follower: Follower) -> float:
    return case.circles[case.circle_key] if case.circle_key.startswith("base") else inside_prime_circle(case, follower)


def _cam_for(motion: FollowerMotion, follower: Follower, **sizes: Any) -> Cam:
    moving = {field.name: getattr(motion, field.name) for field in fields(FollowerMotion)}
    return Cam(**moving, follower=follower.type, radius=follower.face_radius, **sizes)


def _disc(case: CamCase, follower: Follower, motion: FollowerMotion, sense: int) -> Cam:
    base, pivot = _base_radius(case, follower), 0j if follower.pivot is None else follower.pivot
    cam = _cam_for(
        motion, follower, sense=sense, base=base, offset=follower.offset, pivot=pivot, arm=_arm(follower, base),
        face_offset=follower.face_offset, is_grooved=case.groove,
    )  # fmt: skip
    check_fit(case, cam)
    return replace(cam, plate_radius=_plate_radius(case, cam)) if case.groove else cam


def _plate_radius(case: CamCase, cam: Cam) -> float:
    reach = cam.groove_reach
    if case.plate_radius is None:
        return reach + cam.radius
    if not exceeds(case.plate_radius, reach):
        given, least = case.show.apart(case.plate_radius, reach, "mm")
        raise CaseError(
            f"the groove reaches {least} from the axis, and breaks out of a plate of radius {given}. "
            "Give a larger one, or leave this out.",
            "plate_radius",
        )
    return case.plate_radius


def _arm(follower: Follower, base: float) -> float:
    """An oscillating face that is given no length is traced where it touches the base circle."""
    if follower.arm is not None:
        return follower.arm
    if follower.pivot is None:
        return 0.0
    return math.sqrt(max(abs(follower.pivot) ** 2 - (base + follower.face_offset) ** 2, 0))


def _straight(case: CamCase, follower: Follower, motion: FollowerMotion, sense: int) -> Cam:
    """A wedge, or a cylinder unrolled."""
    radius, show, stroke = follower.face_radius, case.show, max(abs(each.change) for each in motion.strokes)
    if follower.pivot is not None:
        return _wedge_under_arm(case, follower, motion, sense, stroke)
    base = case.base_height or stroke / 2
    if case.shape == "wedge":
        return _cam_for(motion, follower, sense=sense, base=base, is_grooved=case.groove)
    cylinder_radius = _base_radius(case, follower)
    if not exceeds(cylinder_radius, radius):
        raise CaseError(
            f"a roller of radius {show(radius, 'mm')} is too large for a cylinder of radius "
            f"{show(cylinder_radius, 'mm')}. Use a smaller roller or a larger cylinder.",
            "follower.radius",
        )
    # Seen from above, an anticlockwise cylinder carries its near side to the right.
    return _cam_for(motion, follower, sense=-sense, base=base, cylinder_radius=cylinder_radius, is_grooved=True)


def _wedge_under_arm(case: CamCase, follower: Follower, motion: FollowerMotion, sense: int, swing: float) -> Cam:
    """The pivot is given from the arm's lowered end. An arm of another length keeps the pivot's height and side."""
    assert follower.pivot is not None
    arm, drop = follower.arm or abs(follower.pivot), follower.pivot.imag
    base = case.base_height or arm * math.radians(swing) / 2
    aside = math.copysign(math.sqrt(max(arm**2 - drop**2, 0)), follower.pivot.real)
    pivot = complex(aside, base + follower.face_radius + drop)
    cam = _cam_for(motion, follower, sense=sense, base=base, pivot=pivot, arm=arm, is_grooved=case.groove)
    check_fit(case, cam)
    return cam
