"""The cylinder from the front, with its development wrapped round it."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats, Points
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.cam.construction.tracing import Tracing
from drafting.topics.cam.views.profile import METAL

_FLOOR = "#d4d4d4"


def elevation_view(tracing: Tracing) -> View:
    return View("elevation", "Elevation of the cylinder", over=partial(_draw, tracing), least=40, most=110, weight=0.6)


def _far_side(canvas: Canvas, near: list[Points], far: list[Points], floor: float) -> None:
    """Past each side of the groove's floor, the walls are seen as they go on round the back."""
    for is_seen in (near[0].real <= -0.98 * floor, near[0].real >= 0.98 * floor):
        lowest, highest = np.sort([wall[is_seen].imag for wall in near], axis=0)
        for front, behind in zip(near, far, strict=True):
            wall, heights = front[is_seen], np.clip(behind[is_seen].imag, lowest, highest)
            if np.abs(heights - wall.imag).max() > 0.3 * canvas.mm:
                canvas.polyline([*wall, *(wall.real + 1j * heights)[::-1]], pens.MEDIUM, closed=True, fill=METAL)


def _draw(tracing: Tracing, canvas: Canvas) -> None:
    cam, mm = tracing.cam, canvas.mm
    radius, roller = cam.cylinder_radius, tracing.touch(*cam.locate(cam.shown)).place.at
    turn, floor = np.linspace(-np.pi / 2, np.pi / 2, 121), radius - min(cam.radius, radius / 4)

    def walls_at(turn: Floats) -> list[Points]:
        return [
            np.interp(roller.real + radius * turn, surface.real, 1j * surface.imag, period=cam.length)
            + radius * np.sin(turn)
            for surface, _ in tracing.envelopes
        ]

    walls = walls_at(turn)
    _far_side(canvas, walls, walls_at(np.pi - turn), floor)
    # The floor of the groove is a smaller cylinder.
    sides = [wall[np.abs(wall.real) < floor] for wall in walls]
    sides = [np.array([-floor + 1j * side[0].imag, *side, floor + 1j * side[-1].imag]) for side in sides]
    canvas.polyline([*sides[0], *sides[1][::-1]], pens.MEDIUM, closed=True, fill=_FLOOR)
    for wall, edge in zip(walls, (0, 1j * cam.height), strict=True):
        canvas.polyline([*wall, edge + radius, edge - radius], pens.OUTLINE, closed=True, fill=METAL)
    for level, way in ((0, -1), (cam.height, 1)):
        canvas.polyline(Box.about(1j * (level + way * 5 * mm), 0.4 * radius, 10 * mm).corners, pens.MEDIUM, closed=True)
    canvas.line(-13j * mm, 1j * (cam.height + 13 * mm), pens.CENTRE)
    canvas.circle(1j * roller.imag, cam.radius, pens.OUTLINE, fill=pens.WHITE)
    symbols.centre_lines(canvas, 1j * roller.imag, cam.radius)
    top = 1j * (cam.height + 15 * mm)
    canvas.arrow(top + cam.sense * 0.6 * radius, top - cam.sense * 0.6 * radius)
    canvas.label(top, "Motion of the near side", 1j, SMALL)
    canvas.dimension(-radius, radius, "Ø<>", side=-1, offset=20)
