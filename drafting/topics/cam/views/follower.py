"""The follower, drawn where it stands."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import arc_points, bearing, polar, unit
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.dimensions import side_towards
from drafting.sheet.primitives import upright
from drafting.topics.cam.construction.inversion import face_datum
from drafting.topics.cam.construction.profile import Profile, face_half_angle
from drafting.topics.cam.model.keys import CamCase

_STEM = 22.0  # mm on the paper
_HALF_STEM = 1.7
_GUIDE = 10.0  # from the top of the stem down to the foot of its guide
_BREAK = _HALF_STEM * np.array([-1, -0.4 + 0.4j, 0.4 - 0.4j, 1])  # a zigzag across the stem
_FACE = 2.4  # thickness of a flat face


def draw_follower(case: CamCase, profile: Profile, canvas: Canvas) -> None:
    cam, place = profile.tracing.cam, profile.shown.place
    at = place.at + (cam.offset if cam.is_flat else 0)
    if cam.follower == "roller":
        # A large roller would blot out the construction at the stations next to it.
        covers = any(canvas.mm < abs(other.at - at) < cam.radius for _, other in profile.places)
        canvas.circle(at, cam.radius, pens.OUTLINE, fill=None if covers else pens.WHITE)
    if cam.swings:
        _arm(profile, canvas, at)
    else:
        _stem(case, profile, canvas, at)
    if cam.follower == "roller":
        if cam.radius > 3 * canvas.mm:
            symbols.pin(canvas, at)
        canvas.diameter(at, 2 * cam.radius, angles=_beside(profile))
    elif cam.follower == "spherical":
        half = face_half_angle(profile.tracing)
        _solid(canvas, arc_points(at, cam.radius, bearing(-place.way) - half, 2 * half, 40))
        rim = [at - place.way * polar(cam.radius, turn) for turn in (half, -half)]
        canvas.note(rim, f"SR{canvas.show.number(cam.radius, 'mm')}", place.way)
    elif cam.is_flat:
        _face(case, profile, canvas, at)


def _beside(profile: Profile) -> list[float]:
    """Bearings on the side away from the first stations."""
    cam, turns = profile.tracing.cam, [55, 40, 70, -55, -40, 90, -70]
    if cam.swings and not cam.is_disc:
        turns = [105, 115, *turns]  # under the arm
    return [bearing(profile.shown.place.way) + cam.sense * turn for turn in turns]


def _solid(canvas: Canvas, points: np.ndarray) -> None:
    canvas.polyline(points, pens.OUTLINE, closed=True, fill=pens.SHADE)


def _seat(profile: Profile) -> float:
    """How far below the trace point the stem ends: a spherical face is only a cap."""
    cam = profile.tracing.cam
    return cam.radius * np.cos(np.radians(face_half_angle(profile.tracing))) if cam.follower == "spherical" else 0


def _stem(case: CamCase, profile: Profile, canvas: Canvas, at: complex) -> None:
    """On a cam that can be turned, the stem is cut off at one height, just over a guide that clears the whole lift.

    Any other is shortened by a break, if the follower would otherwise rise into its guide.
    """
    cam, mm = profile.tracing.cam, canvas.mm
    to_rise = cam.total_lift - profile.shown.ordinate
    to_go = to_rise if case.is_turned else 0
    if cam.is_grooved:  # the guide stands clear of the plate
        to_go = (cam.plate_radius or cam.height) - at.imag - cam.roller_radius - 6 * mm
    half, clear = _HALF_STEM * mm, cam.roller_radius
    top, bottom = at + 1j * (clear + to_go + _STEM * mm), at - 1j * _seat(profile)
    tip = [bottom - half + 5j * mm, bottom, bottom + half + 5j * mm]
    if cam.follower != "knife":
        tip = list(arc_points(bottom, half, 180, 180, 12)) if clear else [bottom - half, bottom + half]
    guide, gap = top - 1j * _GUIDE * mm, half + 0.6 * mm
    if guide.imag < bottom.imag + clear + to_rise + _FACE * mm:
        lower, upper = (guide + mm * (_BREAK - 1j * down) for down in (4.0, 2.2))
        _solid(canvas, np.array([*tip, *lower[::-1]]))
        _solid(canvas, np.array([top - half, *upper, top + half]))
    else:
        _solid(canvas, np.array([top - half, *tip, top + half]))
    symbols.ground(canvas, guide + gap, guide + gap + 8j * mm)
    symbols.ground(canvas, guide - gap + 8j * mm, guide - gap)
    canvas.line(complex(at.real, 0) if cam.is_disc else at, top + 2j * mm, pens.CENTRE)
    if cam.offset:
        canvas.line(1j * cam.base, 1j * top.imag, pens.CENTRE)
        canvas.dimension(
            1j * top.imag, top, along=1 if cam.offset > 0 else -1, side=1 if cam.offset > 0 else -1, offset=5
        )


def _arm(profile: Profile, canvas: Canvas, at: complex) -> None:
    cam, place, mm = profile.tracing.cam, profile.shown.place, canvas.mm
    pivot, up = place.root, place.way
    if cam.is_disc:
        symbols.fixed_pivot(canvas, pivot, towards=-1j if abs(pivot.real) >= pivot.imag else 1j)
        canvas.label(pivot, "A", unit(pivot), clear=2.5)
    else:
        symbols.fixed_pivot(canvas, pivot, towards=1j)
        canvas.label(pivot, "A", unit(pivot - at), clear=2.5)
    if cam.is_flat:
        return
    end = at + 7 * mm * up if cam.follower == "knife" else at
    along = bearing(end - pivot)
    bar = [arc_points(pivot, 2.2 * mm, along + 90, 180, 12), arc_points(end, _HALF_STEM * mm, along - 90, 180, 12)]
    covers = any(_is_under(other.at, pivot, end, 3 * mm) for _, other in profile.places if abs(other.at - at) > mm)
    canvas.polyline(np.concatenate(bar), pens.OUTLINE, closed=True, fill=None if covers else pens.SHADE)
    if cam.follower == "knife":
        _solid(canvas, at + up * mm * np.array([0, 7 + 1j * _HALF_STEM, 7 - 1j * _HALF_STEM]))
    elif cam.follower == "spherical":
        _solid(
            canvas,
            at + up * (np.array([0, 0, -1, -1]) * _seat(profile) + np.array([1j, -1j, -1j, 1j]) * _HALF_STEM * mm),
        )
    if cam.is_disc:
        canvas.dimension(pivot, at, side=-side_towards(pivot, at, 0))
    else:  # the other stations' arms are above this one, and the cam is below
        below = 1j * side_towards(pivot, at, pivot - 1j) * unit(at - pivot) * 4.5 * mm
        canvas.text((pivot + at) / 2 + below, f"Arm, {canvas.show.number(cam.arm, 'mm')}", angle=upright(along))


def _is_under(point: complex, start: complex, end: complex, reach: float) -> bool:
    """Whether a point is within reach of the bar between two others."""
    seen = (point - start) / unit(end - start)
    return 0 < seen.real < abs(end - start) and abs(seen.imag) < reach


def _face(case: CamCase, profile: Profile, canvas: Canvas, at: complex) -> None:
    cam, place, mm = profile.tracing.cam, profile.shown.place, canvas.mm
    assert case.follower
    nearest, farthest = (profile.readings[key].value for key in ("face_from", "face_to"))
    thick = _FACE * mm * place.way
    if not cam.swings:
        if case.follower.face_width:
            half = case.follower.face_width / 2
        else:
            half = min(max(-nearest, farthest), 3 * cam.base) + 3 * mm
        _solid(canvas, at + np.array([-half, half, half + thick, thick - half]))
        return
    heel, along = face_datum(cam, place)
    toe = heel + along * (case.follower.arm or min(farthest, 2 * cam.arm) + 4 * mm)
    if cam.face_offset:
        _solid(
            canvas, np.array([place.root, heel, heel, place.root]) + along * _FACE * mm / 2 * np.array([1, 1, -1, -1])
        )
        canvas.dimension(place.root, heel)
    _solid(canvas, np.array([heel, toe, toe + thick, heel + thick]))
