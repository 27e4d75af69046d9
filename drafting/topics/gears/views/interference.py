"""Where a tip interferes: its path as seen from the mate, against a flank that has not been undercut."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, arc_points
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.gears.construction.layout import BASE, PITCH
from drafting.topics.gears.model.words import called
from drafting.topics.gears.views.teeth import PALE, Meshing, PlacedGear

_PATH = pens.Pen("RESULT", 0.3, pens.RED)


def interference_views(meshing: Meshing, struck: PlacedGear, striker: PlacedGear, letter: str) -> list[View]:
    """The struck tooth stands upright, with its working flank on the right."""
    tooth, gear, mesh = struck.tooth, struck.tooth.gear, meshing.mesh
    module, base, step, centre = gear.module, gear.base_radius, 360 / gear.teeth, mesh.centre(gear)

    def seen(points: Points, rolled: float | np.ndarray) -> Points:
        axis, across = (struck.on_board(np.array([at], complex), rolled) - centre for at in (1, -1j))
        offset = points - centre
        return (offset * across.conj()).real + 1j * (offset * axis.conj()).real

    tip, _ = striker.tooth.gear.by_side(*striker.tooth.ends)
    corner = np.array([tip.conjugate()])
    rolls = np.linspace(-1, 1, 1601) * min(3 * gear.pitch, 1.5 * gear.radius)
    path = seen(striker.on_board(corner, rolls), rolls)
    near = abs(path) < tooth.tip_radius + 0.2 * module
    path, rolls = path[near], rolls[near]

    def on_flank(radii: np.ndarray) -> Points:
        return 1j * radii * np.exp(-1j * np.array([gear.half_angle(radius) for radius in radii]))

    plain = on_flank(np.append(np.linspace(tooth.tip_radius, base, 80), min(base, tooth.root_radius)))
    flank = on_flank(abs(path))
    depths = np.angle(path / flank) * abs(path)
    deepest = int(np.argmax(depths))
    bitten = np.append(path[depths > 0], flank[depths > 0][::-1])
    cut_side = 1j * tooth.alone()[: len(tooth.alone()) // 2]
    behind = arc_points(0, tooth.root_radius, np.degrees(np.angle(cut_side[0])), step, 20)[::-1]

    def under(canvas: Canvas) -> None:
        foot = arc_points(0, tooth.root_radius, np.degrees(np.angle(plain[-1])), -step, 20)
        outline = np.concatenate([behind, cut_side, plain, foot])
        canvas.polyline(np.append(outline, 0), pens.THIN._replace(width=0), True, pens.SHADE)
        other = seen(striker.one(rolls[deepest]), rolls[deepest])
        away = 2 * ((other[0] + other[-1]) / 2 - other[len(other) // 2])
        canvas.polyline(np.append(other, other[[-1, 0]] + away), pens.THIN._replace(width=0), True, PALE)
        if len(bitten) > 3:
            canvas.polyline(bitten, _PATH._replace(width=0), True, "#e9a5a1")
        canvas.polyline(other, pens.MEDIUM)
        canvas.polyline(outline)
        canvas.polyline(-cut_side.conj(), pens.HIDDEN._replace(colour=pens.BLUE))
        canvas.polyline(path, _PATH)
        for radius, pen in ((base, BASE), (meshing.pair.working_radius(gear), PITCH)):
            canvas.circle(0, radius, pen, 90 - 2 * step, 4 * step)

    def over(canvas: Canvas) -> None:
        for name, radius, side in (("Base", base, -1j), ("Pitch", meshing.pair.working_radius(gear), 1j)):
            canvas.note(arc_points(0, radius, 90 + 0.45 * step, -0.4 * step, 4), f"{name} circle", side)
        loop = path[(abs(path) < gear.radius) & (depths < -0.3 * module)]
        canvas.note(loop, f"Path of the {called(striker.tooth.gear)}'s tip", 1, pens.RED)
        canvas.note(plain[-1] + 0.1 * (plain[-2] - plain[-1]), "Radial flank", -1j)
        canvas.note(-cut_side[9:12].conj(), "As cut", -1, pens.BLUE)

    def over_detail(canvas: Canvas) -> None:
        canvas.note(path[deepest], f"{canvas.show(max(0, depths[deepest]), 'mm', 2)} deep", -1, pens.RED)

    height = tooth.tip_radius - tooth.root_radius + module
    window = Box.about(complex(0.6 * module, (tooth.tip_radius + tooth.root_radius) / 2), 4.4 * module, height)
    close = Box.about(complex(path[deepest]), 0.85 * module, 0.85 * module)
    name, caption = f"interference-{gear.name}", f"Interference at the foot of the {gear.name}'s tooth"
    return [
        View(
            name, caption, None, under, over, window=window, least=80, weight=1.5, margin=3, details=[(letter, close)]
        ),
        View(f"{name}-detail", f"Detail {letter}", None, under, over_detail, window=close, least=35, most=90, margin=3),
    ]
