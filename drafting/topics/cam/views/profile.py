"""The profile on the sheet: its dimensions, names and symbols."""

from dataclasses import replace
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import arc_points, bearing, cross, polar, unit
from drafting.part.bore import bore_of
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.cam.construction.inversion import face_datum
from drafting.topics.cam.construction.profile import MEASURING, Profile
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.views.curve_names import name_curves
from drafting.topics.cam.views.follower import draw_follower
from drafting.topics.cam.views.numbers import RING, level_of_numbers, number_points, number_stations
from drafting.topics.cam.views.stations import centre_on
from drafting.topics.common.views.bore import dimension_bore

METAL = "#f2f2f2"
_NORMAL = 24.0  # mm on the paper
_SMALL_WIDTH = 167.0  # mm that an upright A4 or Letter sheet leaves the figure


def profile_view(case: CamCase, profile: Profile, scale: float) -> View:
    cam = profile.tracing.cam
    caption = "Development of the groove" if cam.is_cylinder else "Cam profile"
    if case.is_turned:
        caption += f", at {case.show(cam.along_cycle(cam.shown), cam.cycle_unit)}"
    under, over = partial(_metal, profile), partial(_annotate, case, profile)
    return View("profile", caption, profile.board, under, over, fixed=scale, margin=6)


def undercut_detail(profile: Profile, view: View) -> View | None:
    """An enlargement of the first loop, if it is too small to see."""
    loops = [loop for envelope in profile.tracing.envelopes for loop in envelope.loops]
    if not loops or not view.fixed:
        return None
    box = Box.around(loops[0])
    size = max(box.width, box.height)
    if not 0.05 < size * view.fixed < 14:
        return None
    window = Box.about(box.centre, 1.8 * size, 1.8 * size)
    return replace(view.detail("A", window, "Detail A: undercut"), over=None)


def _metal(profile: Profile, canvas: Canvas) -> None:
    with canvas.during(profile.steps["lining in"]):
        for outline, is_metal in profile.tracing.outlines:
            canvas.polyline(outline, pens.Pen("HATCH", 0), closed=True, fill=METAL if is_metal else pens.WHITE)


def _annotate(case: CamCase, profile: Profile, canvas: Canvas) -> None:
    cam, steps = profile.tracing.cam, profile.steps
    with canvas.during(steps["stations"]):
        number_stations(profile, canvas)
        if cam.is_disc:
            _motion_angles(case, profile, canvas)
    with canvas.during(steps["transfer"]):
        number_points(profile, canvas)
    with canvas.during(steps["measuring"]):
        _pressure_angle(case, profile, canvas)
        _reaches(profile, canvas)
    with canvas.during(steps["setting out"]):
        draw_follower(case, profile, canvas)
        if cam.is_disc:
            _disc(case, profile, canvas)
        else:
            _strip(profile, canvas)
    with canvas.during(steps["lining in"]):
        name_curves(profile, canvas)


def _motion_angles(case: CamCase, profile: Profile, canvas: Canvas) -> None:
    """A ring of angles inside the base circle, if there is room."""
    cam = profile.tracing.cam
    room = cam.base / canvas.mm
    bore = bore_of(case, "cam")
    hub = (bore.diameter / 2 + bore.depth) / canvas.mm + 2 if bore else 0
    radius = max(0.42 * room, hub, min(abs(cam.offset) / canvas.mm + 4, 0.55 * room))
    if room - radius < (16 if cam.stroke_offset else 11.5):  # tangents leave narrower gaps than radial lines
        return
    place = profile.shown.place
    first = unit(place.root if cam.swings else place.foot)
    for stroke in cam.strokes:
        legs = [cam.base * first * polar(1, cam.sense * (cam.shown - angle)) for angle in (stroke.start, stroke.end)]
        if cam.swings or cam.stroke_offset:
            canvas.line(0, legs[0] / cam.base * abs(place.root if cam.swings else place.foot), pens.DIMENSION)
        if stroke.span * radius > 250:
            first_leg, second_leg = reversed(legs) if cam.sense > 0 else legs
            canvas.angle(0, first_leg, second_leg, radius=radius)


def _pressure_angle(case: CamCase, profile: Profile, canvas: Canvas) -> None:
    cam, touch = profile.tracing.cam, profile.pitch_point
    if touch is None:
        return
    vertex, length = touch.point if cam.is_flat else touch.place.at, _NORMAL * canvas.mm
    if cam.follower == "roller" and not cam.has_large_roller:
        canvas.circle(vertex, cam.radius, MEASURING)
        length = max(length, cam.radius + 12 * canvas.mm)
    if cam.is_grooved and not cam.is_cylinder:  # the figure stands clear of the plate
        edge = cam.plate_radius - abs(vertex) if cam.is_disc else cam.height - vertex.imag
        length = max(length, 1.15 * edge + 7 * canvas.mm)
    way, normal = touch.way, touch.normal
    is_under_arms = cam.swings and not cam.is_grooved and (not cam.is_disc or _meets_arm(profile, vertex, length))
    if is_under_arms or (case.sheet.is_small and _would_overfill(profile, vertex + length * way, canvas.mm)):
        way, normal = -way, -normal
    length = min(length, _short_of_stem(profile, vertex, normal, canvas.mm))
    ends = vertex + length * way, vertex + length * normal
    canvas.line(vertex, ends[0], MEASURING)
    canvas.line(touch.point if normal == touch.normal else vertex, ends[1], MEASURING)
    ordered = ends if cross(way, normal) > 0 else ends[::-1]
    canvas.angle(vertex, *ordered, "φ = <>", length / canvas.mm - 3)
    middle = unit(way + normal)
    canvas.reserve(vertex + (length + 5 * canvas.mm) * middle + 10 * canvas.mm * middle.real)  # the figure is wide


def _meets_arm(profile: Profile, vertex: complex, length: float) -> bool:
    """Whether the legs of the pressure angle, drawn outwards, could run under the arm or its pivot."""
    place = profile.shown.place
    arm = np.linspace(place.root, place.at, 9)
    return bool(np.abs(arm - vertex - unit(vertex) * length / 2).min() < length / 2)


def _would_overfill(profile: Profile, end: complex, mm: float) -> bool:
    """Whether a disc is narrow enough for small paper, but not with a figure lettered beside this point."""
    cam, across = profile.tracing.cam, profile.tracing.pitch_curve.real
    left, right = across.min() - cam.roller_radius, across.max() + cam.roller_radius
    with_figure = max(right, end.real + 15 * mm) - min(left, end.real - 15 * mm)
    return cam.is_disc and not (cam.swings or cam.is_grooved) and right - left < _SMALL_WIDTH * mm < with_figure


def _short_of_stem(profile: Profile, vertex: complex, normal: complex, mm: float) -> float:
    """How long a normal may be drawn and not run into the follower's stem."""
    stem = profile.shown.place.at
    aside = stem.real - vertex.real
    if profile.tracing.cam.swings or normal.imag <= 0 or aside * normal.real <= 0:
        return np.inf
    return max(_NORMAL / 2 * mm, (abs(aside) - 5 * mm) / abs(normal.real))


def _reaches(profile: Profile, canvas: Canvas) -> None:
    cam = profile.tracing.cam
    for touch, on_face in zip(profile.reaches, profile.face, strict=True):
        foot = face_datum(cam, touch.place)[0]
        if profile.is_near(touch.point):
            canvas.dot(touch.point, pens.BLUE)
            canvas.dot(on_face, pens.BLUE, 0.7)
            if not cam.contour:
                outwards = 1 if cross(touch.point - foot, touch.normal) > 0 else -1
                canvas.dimension(foot, touch.point, side=outwards, offset=9)
    if cam.contour and profile.face:  # its stations lie too close to take dimensions
        canvas.dimension(profile.face[0], profile.face[1], side=1, offset=34)


def _disc(case: CamCase, profile: Profile, canvas: Canvas) -> None:
    cam = profile.tracing.cam
    symbols.centre_lines(canvas, 0, 0.2 * cam.base)
    if bore := bore_of(case, "cam"):
        nose = bearing(profile.nose)
        canvas.polyline(bore.contour(nose).points(), pens.MEDIUM, closed=True)
        dimension_bore(canvas, bore, nose)
    canvas.dot(0)
    canvas.label(0, "O", polar(1, _emptiest(profile)))
    canvas.radius(0, cam.base, angles=[_emptiest(profile) + turn for turn in (0, 12, -12, 25, -25, 40, -40, 60, -60)])
    if cam.is_grooved:
        canvas.diameter(0, 2 * cam.plate_radius)
    _rotation(profile, canvas)
    if case.is_turned:
        # The cam keeps its place on the sheet as it is turned.
        reach = np.abs(profile.tracing.pitch_curve).max() + cam.radius
        canvas.reserve(*(reach * 1j**quarter for quarter in range(4)))


def _rotation(profile: Profile, canvas: Canvas) -> None:
    """The arrow goes on the cam, or else wherever it can lie nearest to it."""
    cam, mm = profile.tracing.cam, canvas.mm
    if cam.swings and cam.base > 18 * mm:  # outside, it would be taken for the arm's
        symbols.turning_arrow(canvas, 0, cam.sense, radius=0.82 * cam.base / mm, middle=_emptiest(profile), sweep=45)
        return
    inside, gap = cam.base / mm - RING, _widest_gap(profile)[1]
    room = np.radians(gap - 2 * abs(np.degrees(np.arcsin(cam.stroke_offset / cam.prime)))) * inside - 14
    if inside > 28 and room > 14:  # between the stations' numbers, which leaves the outside to the base radius
        sweep = np.degrees(min(room, 28) / inside)
        symbols.turning_arrow(canvas, 0, cam.sense, radius=inside, middle=_emptiest(profile), sweep=sweep)
        return
    ring = arc_points(0, 1, 0, 330, 12)
    clear = cam.roller_radius + 4 * mm
    taken = [profile.tracing.pitch_curve, profile.tracing.outlines[0][0]]
    taken += [at + size * ring for _, place in profile.places for at, size in ((place.at, clear), (place.root, 5 * mm))]
    for touch in filter(None, (profile.shown, profile.pitch_point)):
        taken.append(touch.place.at + (clear + 20 * mm) * unit(touch.place.at) + 12 * mm * ring)
    points, sweep = np.concatenate(taken), min(36, 1400 * mm / cam.prime)

    def outside(middle: float) -> float:
        return float(
            np.abs(points[np.abs(np.angle(points / polar(1, middle), deg=True)) < sweep / 2 + 3]).max(initial=cam.prime)
        )

    middle = min(
        (_emptiest(profile) + turn for turn in sorted(range(-180, 180, 10), key=abs)),
        key=lambda at: round(outside(at) / mm),
    )
    symbols.turning_arrow(canvas, 0, cam.sense, radius=outside(middle) / mm + 3, middle=middle, sweep=sweep)


def _emptiest(profile: Profile) -> float:
    start, sweep = _widest_gap(profile)
    return start + sweep / 2


def _widest_gap(profile: Profile) -> tuple[float, float]:
    """Between stations: the bearing at which it starts, and its sweep."""
    bearings = np.sort([bearing(place.at) for _, place in profile.places])
    gaps = np.diff(bearings, append=bearings[0] + 360)
    return float(bearings[gaps.argmax()]), float(gaps.max())


def _strip(profile: Profile, canvas: Canvas) -> None:
    cam, mm = profile.tracing.cam, canvas.mm
    surface, end = profile.tracing.envelopes[0].surface, cam.sense * cam.length
    foot = 0 if cam.swings else -5j * mm  # under the stations' numbers
    canvas.dimension(foot, end + foot, "<> (one turn)" if cam.is_cylinder else "<>", side=-cam.sense)
    first, last = surface[0].real, end
    if cam.is_grooved and not cam.is_cylinder:
        left, right = profile.tracing.outlines[0][0][:2].real
        first, last = (left, right) if cam.sense > 0 else (right, left)
    canvas.dimension(first, surface[0], along=1j, side=cam.sense)
    if cam.is_grooved:
        canvas.dimension(last, last + 1j * cam.height, side=-cam.sense)
    top = profile.tracing.pitch_curve.imag.max() + cam.radius
    if cam.is_grooved:
        top = max(top, cam.height)
    if cam.swings:
        top = max(top, level_of_numbers(profile, canvas) - 1 * mm)
    tail = end + 1j * (top + 9 * mm)
    canvas.arrow(tail, tail - cam.sense * 24 * mm)
    canvas.text(tail + (2.8j - cam.sense * 11) * mm, "Cam's motion")
    canvas.reserve(last + 9 * mm * cam.sense, first - 9 * mm * cam.sense)
    if not cam.swings:
        centre_on(canvas, end / 2)
