"""The numbers of the stations on a profile, and of the points that they give."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import cross, dot, unit
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL, width_of
from drafting.topics.cam.construction.diagram import CamStation
from drafting.topics.cam.construction.profile import Profile
from drafting.topics.cam.views.stations import legible

_LARGE_ROLLER = 14.0  # mm of radius on the paper
RING = 4.0  # mm from the base circle in to the stations' numbers
_PRIMED = 6.0  # mm that a point's number takes, outside its roller


def number_stations(profile: Profile, canvas: Canvas) -> None:
    cam = profile.tracing.cam
    ring = cam.base - RING * canvas.mm
    has_room_for_ring = ring > max(abs(cam.stroke_offset) / canvas.mm + 6, 28) * canvas.mm
    roots = [(station, place.root) for station, place in profile.places]
    if cam.swings and cam.is_disc:
        for text, at in legible(canvas, roots):
            canvas.dot(at)
            canvas.label(at, text, at, SMALL)
    elif cam.swings:
        level = level_of_numbers(profile, canvas)
        for text, at in legible(canvas, roots):
            canvas.dot(at)
            canvas.line(at, complex(at.real, level), pens.CONSTRUCTION)
            canvas.text(complex(at.real, level + 2.2 * canvas.mm), text)
    elif not cam.is_disc:
        for text, at in legible(canvas, roots):
            canvas.text(at - 3j * canvas.mm, text)
    elif has_room_for_ring:
        # On an offset follower's lines, the numbers keep to the side away from the legs of the motions' angles.
        side = -np.sign(cam.stroke_offset) if cam.stroke_offset else cam.sense
        marks = []
        for station, place in profile.places:
            on_line = place.root + place.way * (ring**2 - abs(place.root) ** 2) ** 0.5
            aside = _beside(str(station.number), place.way) * side * canvas.mm
            if _is_on_line_of_pitch_point(profile, on_line + aside, 0.9 * abs(aside)):
                aside = -aside
            marks.append((station, on_line + aside))
        for text, at in legible(canvas, marks):
            canvas.text(at, text)


def level_of_numbers(profile: Profile, canvas: Canvas) -> float:
    """Of an arm's pivots on a straight cam: they stand in one row, above the rollers' numbers and the pivot's mount."""
    cam = profile.tracing.cam
    rollers = max(place.at.imag for _, place in profile.places) + cam.radius
    return max(rollers + _PRIMED * canvas.mm, cam.pivot.imag + 6 * canvas.mm) + 2 * canvas.mm


def _is_on_line_of_pitch_point(profile: Profile, point: complex, reach: float) -> bool:
    if profile.pitch_point is None:
        return False
    place = profile.pitch_point.place
    return dot(place.way, point - place.root) > 0 and abs(cross(place.way, point - place.root)) < reach


def _beside(text: str, line: complex) -> complex:
    """From a line to the middle of a text that just clears it, in paper millimetres."""
    return 1j * line * (abs(line.imag) * width_of(text) / 2 + abs(line.real) * SMALL / 2 + 0.6)


def number_points(profile: Profile, canvas: Canvas) -> None:
    cam = profile.tracing.cam
    # Large rollers overlap so far that a number on a rim could be any one's.
    is_large = cam.has_large_roller or cam.roller_radius >= _LARGE_ROLLER * canvas.mm
    clear = 0 if is_large else cam.roller_radius
    ways, marks = {}, []
    for station, place in profile.places:
        canvas.dot(place.at, radius=0.5)
        way = _way_to_number(profile, station, place.at, canvas.mm)
        marks.append((station, place.at + clear * way))
        ways[marks[-1][1]] = way
    for text, at in legible(canvas, marks, "′"):
        canvas.label(at, text, ways[at], SMALL)


def _way_to_number(profile: Profile, station: CamStation, at: complex, mm: float) -> complex:
    """Along the normal of a disc. On a straight cam it is straight up, but for the legs of the pressure angle."""
    touch, steepest = profile.tracing.touch(station.stroke, station.share), profile.pitch_point
    if profile.tracing.cam.is_disc:
        return touch.normal
    is_steepest = steepest is not None and abs(steepest.place.at - at) < 2 * mm
    return unit(1j - 0.7 * np.sign(touch.normal.real)) if is_steepest and not profile.tracing.cam.is_grooved else 1j
