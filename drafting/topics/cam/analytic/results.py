"""A cam's results by the equations."""

import math

import numpy as np

from drafting.board.noise import exceeds
from drafting.case.display import Display
from drafting.case.errors import CaseError
from drafting.results.analysis import Analysis
from drafting.topics.cam.analytic.contact import ANGLES, contact, convex_radius, face_turning
from drafting.topics.cam.analytic.extremes import CamExtremes, of_stroke
from drafting.topics.cam.analytic.motion import sampled, state_at
from drafting.topics.cam.analytic.peaks import add_peaks, add_state, where_shown
from drafting.topics.cam.model.building import lines_for_profile, stand_in
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.common.wanted import is_among

# The results that rest on the sizes of the cam and the follower.
OF_PROFILE = "prime_radius length pressure_angle* pitch_* curvature_radius* face_* normal_force*"
_LEAST_TURNING = 0.05


def analyse(extremes: CamExtremes, show: Display, at_angle: bool = False) -> Analysis:
    add_cam(analysis := Analysis(show=show), extremes, at_angle)
    return analysis


def pressure_angles_alone(cam: Cam, show: Display) -> Analysis:
    analysis = Analysis(show=show)
    analysis.judge_by("deg", ANGLES.typical)
    check_face_keeps_contact(cam, show)
    _add_pressure_angles(analysis, CamExtremes(cam))
    return analysis


def add_cam(analysis: Analysis, extremes: CamExtremes, at_angle: bool) -> None:
    """`at_angle` lists the follower's state where it is drawn, as well as the peaks."""
    cam, show = extremes.cam, analysis.show
    analysis.judge_by("mm", cam.lengths.typical)
    analysis.judge_by("deg", ANGLES.typical)
    check_face_keeps_contact(cam, show)
    add_peaks(analysis, cam)
    _add_geometry(analysis, extremes)
    add_state(analysis, cam, at_angle)
    _add_instant(analysis, cam, at_angle)


def add_motion(analysis: Analysis, case: CamCase, motion: FollowerMotion) -> None:
    """For a case that has too little for a profile."""
    analysis.judge_by(motion.lift_unit, motion.total_lift)
    add_peaks(analysis, motion)
    add_state(analysis, motion, case.is_turned)
    if other := stand_in(case, motion):
        cam, shared = other
        results = analyse(CamExtremes(cam), case.show, case.is_turned).results
        analysis.results |= {key: result for key, result in results.items() if is_among(key, shared)}
    lines = lines_for_profile(case)
    if not (motion.repeats or motion.shape == "wedge"):
        back = "fall" if motion.with_leads[-1].lift > motion.strokes[0].lift else "rise"
        lines.append(f'a last motion, {{ {back} = "rest", over = 120, law = "shm" }}')
    analysis.lack("the profile", OF_PROFILE, *lines)


def check_face_keeps_contact(cam: Cam, show: Display) -> None:
    """A face that swings with the cam, and as fast, has its point of contact at infinity."""
    if not (cam.is_flat and cam.swings):
        return
    for stroke in cam.moving:
        share = 1 - float(face_turning(cam, sampled([stroke])).min())
        if exceeds(share, 1 - _LEAST_TURNING):
            raise CaseError(
                f"in this {stroke.word} the face swings the same way as the cam, at {show(share, digits=3)} times its "
                "speed, so the point of contact runs off the end of any face. "
                f"Give it well over {show(stroke.span * share, 'deg', 3)}, or a smaller swing.",
                f"motion.{stroke.number}.over",
            )


def _add_pressure_angles(analysis: Analysis, extremes: CamExtremes) -> None:
    analysis.add("pressure_angle_max", "Greatest pressure angle", extremes.pressure_angle.value, "deg", "φ")
    for stroke in extremes.cam.moving:
        value = of_stroke(extremes.pressure_angles, stroke.number).value
        label = f"Greatest pressure angle in the {stroke.word}"
        analysis.add(f"pressure_angle_max_{stroke.number}", label, value, "deg", f"φ_{{{stroke.number}}}", listed=False)


def _add_geometry(analysis: Analysis, extremes: CamExtremes) -> None:
    cam, steepest = extremes.cam, extremes.pressure_angle
    if cam.is_disc:
        analysis.add("prime_radius", "Prime circle radius", cam.prime, "mm", "R_{p}", listed=bool(cam.radius))
    else:
        analysis.add("length", "Travel" if cam.shape == "wedge" else "Developed length", cam.length, "mm", "L")
    _add_pressure_angles(analysis, extremes)
    if not cam.is_flat:
        key, label = ("pitch_point_position", "Travel") if cam.shape == "wedge" else ("pitch_point_angle", "Cam angle")
        analysis.add(key, f"{label} at the pitch point", cam.along_cycle(steepest.angle), cam.cycle_unit, listed=False)
    if cam.is_disc and not cam.is_flat:
        analysis.add("pitch_radius", "Pitch circle radius", abs(contact(cam, steepest.state).trace), "mm")
    least = extremes.least_radius
    note = ""
    if least < 0:
        note = "negative, since the profile is undercut"
    elif extremes.corners:
        note = "a sharp corner"
    analysis.add("curvature_radius_min", "Least radius of curvature", least, "mm", "ρ", note=note)
    if cam.is_flat:
        nearest, farthest = extremes.reach
        analysis.add("face_width", "Least width of the face", farthest - nearest, "mm", "w")
        if cam.swings:
            analysis.add("face_from", "Nearest contact to the pivot", nearest, "mm")
            analysis.add("face_to", "Farthest contact from the pivot", farthest, "mm")
        else:
            sides = ("right", "left")
            analysis.add("face_from", "Leftmost contact, from the stem", nearest, "mm", senses=sides)
            analysis.add("face_to", "Rightmost contact, from the stem", farthest, "mm", senses=sides)


def _add_instant(analysis: Analysis, cam: Cam, listed: bool) -> None:
    touch, where = contact(cam, state_at(cam, np.array([cam.shown]))), where_shown(cam, analysis.show)
    analysis.add("pressure_angle", f"Pressure angle {where}", touch.pressure_angle[0], "deg", listed=listed)
    radius = convex_radius(cam, touch.sharpness)[0]
    note = "infinite, since the profile is straight there" if math.isinf(radius) else ""
    analysis.add("curvature_radius", f"Radius of curvature {where}", radius, "mm", note=note, listed=False)
