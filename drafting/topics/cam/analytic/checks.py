"""What is wrong with a cam, and the change that would mend it."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from drafting.board.noise import exceeds
from drafting.board.roots import boundary
from drafting.board.rounding import whole_down
from drafting.case.display import Display
from drafting.case.errors import listed
from drafting.results.analysis import Notice
from drafting.topics.cam.analytic.advice import advice, rounded
from drafting.topics.cam.analytic.contact import contact, convex_radius, on_cam
from drafting.topics.cam.analytic.extremes import CamExtremes, sharpness
from drafting.topics.cam.analytic.motion import State, sampled
from drafting.topics.cam.analytic.outline import has_loops
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.model.laws import OwnLaw
from drafting.topics.cam.model.mechanism import Cam

_SLIDING_LIMIT, _SWINGING_LIMIT = 30.0, 35.0
_MARGIN = 1.001  # for a peak that lies between two samples

Test = Callable[[Cam, State], bool]


def pressure_angle_limit(case: CamCase, cam: Cam) -> float:
    return case.pressure_angle_limit or (_SWINGING_LIMIT if cam.swings else _SLIDING_LIMIT)


def notices(case: CamCase, extremes: CamExtremes) -> Iterator[Notice]:
    yield from _pressure_angle(case, extremes)
    yield from _blow(extremes.cam) if extremes.cam.contour else _undercut(case, extremes)
    yield from _face(case, extremes)
    yield from _pivot(case.show, extremes)


def stand_in_notices(case: CamCase, extremes: CamExtremes) -> Iterator[Notice]:
    """Those that hold whatever the size that is missing."""
    return _face(case, extremes) if extremes.cam.is_flat else _pressure_angle(case, extremes)


def _pressure_angle(case: CamCase, extremes: CamExtremes) -> Iterator[Notice]:
    cam, show, (angle, where, phase) = extremes.cam, case.show, extremes.pressure_angle
    limit = pressure_angle_limit(case, cam)
    if not exceeds(angle, limit):
        return

    def is_gentle(other: Cam, state: State) -> bool:
        return bool(contact(other, state).pressure_angle.max() * _MARGIN <= limit)

    over = {peak.phase.stroke.number for peak in extremes.pressure_angles if exceeds(peak.value, limit)}
    if cam.contour:
        mends = ["give a larger base circle", "less lift"]
    else:
        mends = [*_larger(case, cam, is_gentle), *_longer(show, cam, over, is_gentle)]
    otherwise = "Move the pivot or change the arm." if cam.swings else "Reduce the lift or the offset."
    reached, allowed = show.apart(angle, limit, "deg")
    yield Notice(
        "pressure-angle",
        f"The pressure angle reaches {reached} at {show(cam.along_cycle(where), cam.cycle_unit)}, in the "
        f"{phase.stroke.word}; over {allowed} the follower may jam. {advice(mends) or otherwise}",
    )


def _blow(cam: Cam) -> Iterator[Notice]:
    if cam.contour and cam.contour.lobe.form == "tangent" and cam.is_flat:
        yield Notice(
            "impact",
            "A flat face meets a straight flank all at once, so its velocity jumps and the cam strikes it. "
            "Use a roller, or flanks that are circular arcs.",
        )


def _undercut(case: CamCase, extremes: CamExtremes) -> Iterator[Notice]:
    cam, show, (sharpest, where, phase) = extremes.cam, case.show, extremes.sharpest
    if cam.follower == "knife":
        return
    at, lost = show(cam.along_cycle(where), cam.cycle_unit), "The part is what a cutter would leave, and loses lift."
    if extremes.corners:
        cause = f"The velocity jumps at {at}, and a {cam.follower} follower cannot follow such a corner on any cam."
        otherwise = "" if case.groove else ", or use a knife edge"
        mend = f'Set motion.{phase.stroke.number}.law to "modified uniform velocity"{otherwise}.'
        if isinstance(phase.stroke.law, OwnLaw):
            mend = f"Make motion {phase.stroke.number} meet its neighbours at their own velocity{otherwise}."
        yield Notice("undercut", f"{cause} {lost} {mend}")
    elif extremes.least_radius < 0:

        def is_smooth(other: Cam, state: State) -> bool:
            peak = sharpness(other, contact(other, state)).max()
            return bool(convex_radius(other, peak + (_MARGIN - 1) * abs(peak)) > 1e-3 * other.base)

        mends = list(_larger(case, cam, is_smooth))
        if cam.is_flat:
            cause = f"The profile has a cusp at {at}: its radius of curvature is {show(extremes.least_radius, 'mm')}."
        else:
            curve, follower = show.apart(1 / sharpest, cam.radius, "mm")
            cause = (
                f"The profile is undercut at {at}: the pitch curve's radius there, {curve}, is less than the "
                f"follower's {follower}."
            )
            kept = " on the same prime circle" if cam.is_disc else ""
            mends.append(
                f"use a follower of radius under {show(rounded(1 / sharpest, show, way=whole_down), 'mm')}{kept}"
            )
        mends += _longer(show, cam, {s.number for s in cam.moving if not is_smooth(cam, sampled([s]))}, is_smooth)
        yield Notice("undercut", f"{cause} {lost} {advice(mends) or 'Reduce the lift.'}")
    elif cam.is_disc and has_loops(cam):
        cause = "A lobe is narrower at its root than the follower, which would cut through it."
        yield Notice("undercut", f"{cause} {lost} Use a larger base circle or a smaller follower.")


def _face(case: CamCase, extremes: CamExtremes) -> Iterator[Notice]:
    follower = case.follower
    if not (follower and extremes.cam.is_flat):
        return
    show, (nearest, farthest) = case.show, extremes.reach
    least = farthest - nearest if extremes.cam.swings else 2 * max(-nearest, farthest)
    if follower.face_width and exceeds(least, follower.face_width):
        given, _ = show.apart(follower.face_width, least, "mm")
        centred = "" if extremes.cam.swings else ", centred on the stem,"
        yield Notice(
            "face-width",
            f"The cam runs off a face {given} wide. "
            f"Make the face{centred} at least {show(rounded(least, show), 'mm')} wide.",
        )
    if follower.arm and exceeds(farthest, follower.arm):
        given, _ = show.apart(follower.arm, farthest, "mm")
        yield Notice(
            "face-width",
            f"The cam runs off the end of an arm {given} long. "
            f"Make it at least {show(rounded(farthest, show), 'mm')} long.",
        )


def _pivot(show: Display, extremes: CamExtremes) -> Iterator[Notice]:
    cam = extremes.cam
    if not cam.swings or extremes.least_radius < 0:
        return
    if not cam.is_disc:
        yield from _pivot_over_wedge(show, cam)
        return
    nose = cam.plate_radius or float(np.abs(contact(cam, sampled(cam.strokes)).point).max())
    if not exceeds(abs(cam.pivot), nose):
        yield Notice(
            "pivot-fouled",
            f"The cam's {'rim' if cam.is_grooved else 'nose'}, {show(nose, 'mm')} from its axis, reaches the pivot at "
            f"{show(abs(cam.pivot), 'mm')}. Move the pivot out, or keep its shaft out of the cam's plane.",
        )


def _pivot_over_wedge(show: Display, cam: Cam) -> Iterator[Notice]:
    """The arm of a grooved plate lies in front of it, and so may its pivot."""
    state = sampled(cam.with_leads)
    surface = on_cam(cam, contact(cam, state).point, state.angle)
    passed = cam.sense * (surface.real - cam.pivot.real)
    top = float(surface.imag[(passed >= 0) & (passed <= cam.length)].max(initial=-math.inf))
    if not cam.is_grooved and cam.pivot.imag >= 0 and not exceeds(cam.pivot.imag, top):
        yield Notice(
            "pivot-fouled",
            f"The cam is {show(top, 'mm')} high where it passes the pivot, which is {show(cam.pivot.imag, 'mm')} above "
            "its lower edge. Raise the pivot, or keep its shaft out of the cam's plane.",
        )


def _least_factor(holds: Callable[[float], bool], most: float) -> float | None:
    """The least factor above 1 for which something holds. It may fail again for larger ones."""
    low, high = 1.0, 1.1
    while not holds(high):
        if high >= most:
            return None
        low, high = high, min(high * 1.15, most)
    return boundary(holds, high, low, within=(high - low) / 500)


def _larger(case: CamCase, cam: Cam, test: Test) -> Iterator[str]:
    if cam.shape == "wedge":
        return
    state, present = sampled(cam.strokes), cam.base if cam.is_disc else cam.cylinder_radius

    def holds(factor: float) -> bool:
        size = present * factor
        other = replace(cam, base=size) if cam.is_disc else replace(cam, cylinder_radius=size)
        return not other.misfit() and test(other, state)

    if factor := _least_factor(holds, 200):
        key = case.circle_key
        radius = factor * present + (cam.radius if key.startswith("prime") else 0)
        size = 2 * radius if key.endswith("diameter") else radius
        yield f"raise the {key.replace('_', ' ')} to {case.show(rounded(size, case.show), 'mm')}"


def _longer(show: Display, cam: Cam, numbers: set[int], test: Test) -> Iterator[str]:
    """The spans that would mend these strokes, if the dwells have that much to give."""
    spare = math.inf if cam.shape == "wedge" else sum(stroke.span for stroke in cam.strokes if not stroke.law)
    spans = []

    def holds(state: State, factor: float) -> bool:
        return test(cam, state._replace(slope=state.slope / factor, bend=state.bend / factor**2))

    for stroke in (stroke for stroke in cam.moving if stroke.number in numbers):
        factor = _least_factor(partial(holds, sampled([stroke])), 50)
        if factor is None:
            return
        span = stroke.span * factor
        spare -= math.ceil(span) - stroke.span
        if spare < 0:
            return
        span = rounded(cam.along_cycle(span), show) if cam.shape == "wedge" else math.ceil(span)
        spans.append(f"motion {stroke.number} to {show(span, cam.cycle_unit)}")
    if spans:
        yield f"lengthen {listed(spans)}"
