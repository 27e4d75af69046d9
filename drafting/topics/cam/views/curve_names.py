"""Naming the curves of a profile, each where its arrow can mean no other."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats, Points, arc_points, gaps_to_segments, unit
from drafting.sheet.canvas import Canvas
from drafting.topics.cam.construction.profile import Profile

_CLEAR = 3.0  # mm on the paper, from an arrow's point to any other curve
_CHOICES = 6
# Degrees from the nose, between which each circle is named if it can be, so that their leaders do not cross.
_SECTORS = {"Base circle": (280, 355), "Prime circle": (15, 90), "Pitch circle": (90, 270)}


def name_curves(profile: Profile, canvas: Canvas) -> None:
    cam, tracing, mm = profile.tracing.cam, profile.tracing, canvas.mm
    for envelope in tracing.envelopes:
        if envelope.loops:
            loop = envelope.loops[0]
            canvas.note([loop[0], loop[len(loop) // 2]], "Undercut", colour=pens.RED)
    if canvas.rough:
        return
    circles = {name: radius for name, radius in _circles(profile).items() if radius > 2 * mm}
    curves = {name: arc_points(0, radius, 2.5, 355, 72) for name, radius in circles.items()}
    if cam.radius:
        curves = {"Pitch curve": _along_pitch_curve(profile)} | curves
    towards = 0 if cam.is_disc else 1j - cam.sense  # away from the arrow of a straight cam's motion
    for name, points in curves.items():
        gaps = [_from_followers(profile, points)]
        gaps += [np.abs(np.abs(points) - radius) for other, radius in circles.items() if other != name]
        if name == "Offset circle":  # a keyway points at the nose
            gaps.append((np.abs(points - circles[name] * unit(profile.nose)) - circles[name]) / 2)
        if name != "Pitch curve":
            gaps += [_from_curve(points, envelope.surface) for envelope in tracing.envelopes]
            gaps.append(_from_curve(points, tracing.pitch_curve))
        clearance = np.min(gaps, axis=0)
        clear = points[clearance >= min(_CLEAR * mm, clearance.max() - 0.5 * mm)]
        if name in _SECTORS:
            (first, last), turns = _SECTORS[name], np.angle(clear / profile.nose, deg=True) % 360
            in_sector = clear[(first < turns) & (turns < last)]
            clear = in_sector if len(in_sector) else clear
        # A dimension from the axis to the pivot would run across the whole construction.
        size = f", R{canvas.show.number(circles[name], 'mm')}" if name == "Pivot circle" else ""
        canvas.note(clear[:: 1 + len(clear) // _CHOICES], name + size, towards)


def _circles(profile: Profile) -> dict[str, float]:
    cam = profile.tracing.cam
    if not cam.is_disc:
        return {}
    circles = {"Base circle": cam.base, "Prime circle": cam.prime if cam.radius else 0}
    circles |= {"Offset circle": abs(cam.stroke_offset), "Pivot circle": abs(cam.pivot)}
    if "pitch_radius" in profile.readings:
        circles["Pitch circle"] = profile.readings["pitch_radius"].value
    return circles


def _along_pitch_curve(profile: Profile) -> Points:
    """At equal steps. On a straight cam they keep off the prime line, and between the first and last stations."""
    cam, curve = profile.tracing.cam, profile.tracing.pitch_curve
    lengths = np.cumsum(np.abs(np.diff(curve, prepend=curve[0])))
    points = np.interp(np.linspace(0, lengths[-1], 120), lengths, curve)
    if cam.is_disc:
        return points
    heights, ends = points.imag - cam.prime, [place.at.real for _, place in profile.places]
    is_between = (min(ends) <= points.real) & (points.real <= max(ends))
    high = points[is_between & (heights > 0.3 * heights.max())]
    return high if len(high) else points


def _from_curve(points: Points, curve: Points) -> Floats:
    """To the nearest of its chords."""
    corners = np.append(curve[:: 1 + len(curve) // 120], curve[-1])
    return gaps_to_segments(points, corners[:-1], corners[1:])


def _from_followers(profile: Profile, points: Points) -> Floats:
    """To the nearest station's roller, or to its centre if the roller is not drawn whole. Inside one it is negative."""
    cam = profile.tracing.cam
    centres = np.array([place.at for _, place in profile.places])
    radii = np.full(len(centres), 0.0 if cam.has_large_roller else cam.roller_radius)
    to_shown = np.abs(points - profile.shown.place.at) - cam.roller_radius
    return np.asarray(np.minimum((np.abs(points[:, None] - centres) - radii).min(axis=1), to_shown))
