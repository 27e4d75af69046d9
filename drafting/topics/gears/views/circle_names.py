"""The names of the circles in the detail of the contact."""

import math
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats, Points, arc_points, unit
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Box
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.construction.layout import half_arc
from drafting.topics.gears.model.words import called
from drafting.topics.gears.views.teeth import Meshing

_CLEAR = 2.0  # mm between a leader's arrow and any line but its own


class _Named(NamedTuple):
    """A circle of a gear, or a line of a rack."""

    text: str
    gear: Gear
    radius: float
    colour: str = pens.INK


def name_circles(canvas: Canvas, meshing: Meshing, window: Box) -> None:
    """Each is named where it runs alone: the wheel's on the side of L, and the pinion's on that of K.

    A window that is widened to N has more room on the side of L for all but the pinion's root circle.
    """
    mesh, pair, pitch_point = meshing.mesh, meshing.pair, meshing.mesh.points["P"]
    circles, edges = _circles(meshing), meshing.edges_in(window)
    straight = [1, 1j * unit(mesh.points["M"])] if "M" in mesh.points else [1]
    is_widened = mesh.way * window.centre.real > pair.pinion.module
    for circle in circles:
        is_by_l = circle.gear is pair.wheel or (is_widened and circle.radius != pair.pinion.root_radius)
        side = mesh.way if is_by_l else -mesh.way
        run = _run(meshing, circle, side, window)
        if circle.gear.is_rack:  # its four lines lie close, and may not all find room on one side
            run = np.concatenate([run[::2], _run(meshing, circle, -side, window)[::2]])
        if len(run) < 8:
            continue
        gaps = [_gaps(meshing, other, run) for other in circles if other is not circle]
        gaps += [abs(((run - pitch_point) / way).imag) for way in straight]
        gaps.append(abs(run[:, None] - edges).min(1))
        # A line that it lies along for its whole run cannot be avoided.
        avoidable = [gap for gap in gaps if gap.max() > 0.6 * _CLEAR * canvas.mm]
        room = np.min([np.full(len(run), _CLEAR * canvas.mm), *avoidable], axis=0)
        canvas.note(run[room >= 0.8 * room.max()][:45], circle.text, side, circle.colour)
    if not pair.is_involute:
        centre = mesh.points["C_{2}"]
        arc = arc_points(centre, abs(centre - pitch_point), 270 - mesh.way * 110, mesh.way * 50, 6)
        canvas.note(arc, "Generating circle", -mesh.way + 1j)


def _circles(meshing: Meshing) -> list[_Named]:
    pair, circles = meshing.pair, []
    for number, gear in enumerate(pair.gears, 1):
        radii = {"Addendum": gear.tip_radius, "Pitch": pair.working_radius(gear), "Root": gear.root_radius}
        if not (gear.is_rack or gear.rolling):
            radii["Base"] = gear.base_radius
        kind = "line" if gear.is_rack else number
        circles += [_Named(f"{name} {kind}", gear, radius) for name, radius in radii.items()]
    if pair.is_involute:
        for gear in pair.gears if pair.is_external else [pair.wheel]:
            circles.append(_Named(f"{called(gear).capitalize()}'s limit", gear, pair.limit(gear), pens.RED))
    return circles


def _run(meshing: Meshing, circle: _Named, side: int, window: Box) -> Points:
    """Its points in view on one side of the line of centres, from the window's edge inward."""
    mesh, gear = meshing.mesh, circle.gear
    along, outward = np.linspace(9, 1.8, 110) * gear.module * side, mesh.outward(gear)
    if gear.is_rack:
        points = mesh.on_centres(gear, circle.radius) + along
    else:
        turns = along / max(gear.radius, circle.radius)
        turns = turns[abs(turns) < 0.97 * math.radians(half_arc(gear, circle.radius))]
        points = mesh.centre(gear) + circle.radius * outward * np.exp(-1j * outward.imag * turns)
    inside = window.grown(-0.1 * gear.module)
    return np.array([point for point in points if inside.holds(point)], complex)


def _gaps(meshing: Meshing, circle: _Named, points: Points) -> Floats:
    if circle.gear.is_rack:
        return abs((points - meshing.mesh.on_centres(circle.gear, circle.radius)).imag)
    return abs(abs(points - meshing.mesh.centre(circle.gear)) - circle.radius)
