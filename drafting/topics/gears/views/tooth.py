"""One tooth: how its curve is drawn, and what its parts are called."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.geometry import arc_points, polar
from drafting.case.display import Display
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import NORMAL, width_of
from drafting.sheet.views import View
from drafting.topics.gears.analytic.profile.tooth import Tooth
from drafting.topics.gears.construction import curves
from drafting.topics.gears.construction.layout import BASE, PITCH
from drafting.topics.gears.views.arcs import arc_dimension


def curve_view(tooth: Tooth, show: Display) -> View:
    return _rolling_view(tooth, show) if tooth.gear.rolling else _unwinding_view(tooth, show)


def _unwinding_view(tooth: Tooth, show: Display) -> View:
    gear, base = tooth.gear, tooth.gear.base_radius
    board = curves.unwind(base, show, "about its pitch circle" if gear.end_circle else "up to the tip")

    def under(canvas: Canvas) -> None:
        with canvas.during(board.steps[-1]):
            canvas.polyline(tooth.alone() * np.exp(1j * gear.base_angle), pens.THIN, fill=pens.SHADE)
            canvas.circle(0, gear.tip_radius, pens.CONSTRUCTION, -12, 34)

    def over(canvas: Canvas) -> None:
        with canvas.during(board.steps[0]):
            # At a fixed place: 1′ lies so close that the two names could change sides.
            canvas.dot(base)
            canvas.text(base + (-3.4 + 3.2j) * canvas.mm, "A", NORMAL)
        last = math.radians(curves.STATIONS * curves.UNWOUND)
        touch = polar(base, math.degrees(last))
        end = touch * (1 - 1j * last)
        canvas.dimension(touch, end, f"arc A{curves.STATIONS} = <>", side=1)
        canvas.dimension(0, touch, "R<>", side=1)
        canvas.angle(0, polar(base, 2 * curves.UNWOUND), polar(base, 3 * curves.UNWOUND))
        symbols.right_angle(canvas, touch, -touch, end - touch)
        canvas.note(arc_points(0, base, -11, 5, 3), "Base circle", -1)
        canvas.note(arc_points(0, gear.tip_radius, -11, 6, 3), "Addendum circle", 1)
        canvas.note(polar(base, 68) * (1 - 1j * math.radians(68)), "Involute", -1)

    return View("involute", "Unwinding the involute", board, under, over, least=62, gauge=1.6 * base, margin=6)


def _rolling_view(tooth: Tooth, show: Display) -> View:
    gear = tooth.gear
    board, (face, flank) = curves.roll(gear, show)

    def under(canvas: Canvas) -> None:
        with canvas.during(board.steps[-1]):
            canvas.polyline(
                1j * tooth.alone() * np.exp(-0.5j * gear.thickness / gear.radius), pens.THIN, fill=pens.SHADE
            )

    def over(canvas: Canvas) -> None:
        assert gear.rolling
        canvas.note(face[32:48:3], "Epicycloid", -1)
        canvas.note(flank[32:48:3], "Hypocycloid", 1)
        for circle, side in zip(gear.rolling, (1, -1), strict=True):
            canvas.diameter(
                1j * (gear.radius + side * circle), 2 * circle, angles=(150, 170) if side > 0 else (-30, -10)
            )

    return View("cycloids", "Rolling the cycloids", board, under, over, least=75, margin=8)


def nomenclature_view(tooth: Tooth, working_depth: float) -> View:
    """Two teeth: the upright one takes the dimensions, and its neighbour the names."""
    gear = tooth.gear
    module, radius, step = gear.module, gear.radius, 360 / gear.teeth
    row = 1j * tooth.points(-1, 0, 24)
    first_land = np.exp(1j * np.linspace(np.angle(row[0] / row[1]), 0, 12, endpoint=False))
    row = np.append(row[1] * first_land, row[1:])  # it comes as a chord
    first, sweep = 90 - 1.72 * step, 2.4 * step
    inner = max(tooth.root_radius - 0.8 * module, 0.4 * tooth.root_radius)
    ends = np.degrees(np.angle(row[[-1, 0]] / 1j)) + 90
    beside = polar(1, 90 - step)
    has_fillet = not (gear.rolling or gear.end_circle)
    working = tooth.side[:1] if has_fillet else tooth.side
    flank = np.concatenate([piece.along(np.linspace(0, 1, 41)) for piece in working])

    def under(canvas: Canvas) -> None:
        body = np.append(row, arc_points(0, inner, ends[0], ends[1] - ends[0], 30))
        canvas.polyline(body, pens.THIN._replace(width=0), True, pens.SHADE)
        canvas.polyline(row)
        circles = [("Addendum", tooth.tip_radius, pens.CONSTRUCTION), ("Pitch", radius, PITCH)]
        if not gear.rolling and gear.base_radius > inner:
            circles.append(("Base", gear.base_radius, BASE))
        for name, size, pen in [*circles, ("Root", tooth.root_radius, pens.CONSTRUCTION)]:
            canvas.circle(0, size, pen, first, sweep)
            canvas.note(arc_points(0, size, first + 0.02 * step, 0.1 * step, 2), f"{name} circle", 1)
            canvas.reserve(polar(size, first) + 27 * canvas.mm)
        canvas.line(1j * inner, 1j * (tooth.tip_radius + 2 * canvas.mm), pens.CENTRE)

    def over(canvas: Canvas) -> None:
        top, pitch, root = (1j * size for size in (tooth.tip_radius, radius, tooth.root_radius))
        clear = max(-row.real.min(), -polar(tooth.tip_radius, first + sweep).real) / canvas.mm + 3
        number = canvas.show.number
        # A figure too long for its place would stand beside the dedendum, and be read as that.
        has_room = width_of(f"h_{{a}} {number(abs(top - pitch), 'mm')}") + 2.5 < abs(top - pitch) / canvas.mm
        canvas.dimension(pitch, top, "h_{a} <>" if has_room else "<>", along=1j, side=1, offset=clear)
        canvas.dimension(root, pitch, "h_{f} <>", along=1j, side=1, offset=clear)
        canvas.dimension(root, top, "depth <>", side=1, offset=clear + 8)
        half = math.degrees(gear.thickness / radius / 2)
        left, right, following = (polar(radius, 90 + turn) for turn in (half, -half, half - step))
        level = tooth.tip_radius + 6 * canvas.mm
        thickness, space = (number(size, "mm") for size in (gear.thickness, gear.pitch - gear.thickness))
        arc_dimension(canvas, 0, left, right, level, f"thickness {thickness}", -1, is_fenced=True)
        arc_dimension(canvas, 0, right, following, level, f"space {space}", 1, is_fenced=True)
        arc_dimension(canvas, 0, left, following, level + 8 * canvas.mm, f"circular pitch {number(gear.pitch, 'mm')}")
        canvas.reserve(1j * (level + 11 * canvas.mm))
        land = f"Top land {number(tooth.tip_thickness, 'mm')}" if tooth.tip_thickness else "Point"
        canvas.note(beside * tooth.tip_radius, land, 1 + 1j)
        _mark_working_depth(canvas, tooth.tip_radius, working_depth, step)
        for name, part in (("Face", flank[abs(flank) > radius]), ("Flank", flank[abs(flank) < radius])):
            if len(part):
                middle = part[np.argmin(abs(abs(part) - (abs(part[0]) + abs(part[-1])) / 2))]
                canvas.note(beside * middle, name, 1)
        if has_fillet:
            fillet = tooth.side[-1].along(np.array([0.4, 0.25]))
            canvas.note(1j * fillet.conj(), "Undercut" if tooth.is_undercut else "Fillet", -1 - 1j)
        canvas.note(polar(tooth.root_radius, 90 - step / 2), "Bottom land", -1j)

    caption = "The pinion's teeth, transverse section" if gear.helix_angle else "The pinion's teeth"
    return View("tooth", caption, None, under, over, least=10, gauge=module, margin=6)


def _mark_working_depth(canvas: Canvas, tip_radius: float, depth: float, step: float) -> None:
    """In the space between the two teeth, as far as the mate's tips come."""
    way = polar(1, 90 - step / 2)
    top, foot = tip_radius * way, (tip_radius - depth) * way
    canvas.circle(0, abs(foot), pens.DIMENSION, 90 - 0.65 * step, 0.3 * step)
    canvas.line(top, foot, pens.DIMENSION)
    canvas.head(top, way, pens.DIMENSION, 2.5)
    canvas.head(foot, -way, pens.DIMENSION, 2.5)
    places = top - depth * way * np.array([0.2, 0.3, 0.4])
    canvas.note(places, f"Working depth {canvas.show.number(depth, 'mm')}", 1 + 1j)
