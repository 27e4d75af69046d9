"""The cylinder from the front, with its development wrapped round it."""

from functools import partial

import numpy as np

from drafting.board import pens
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


def _draw(tracing: Tracing, canvas: Canvas) -> None:
    cam, mm = tracing.cam, canvas.mm
    radius, roller = cam.cylinder_radius, tracing.touch(*cam.locate(cam.shown)).place.at
    turn, floor = np.linspace(-np.pi / 2, np.pi / 2, 121), radius - min(cam.radius, radius / 4)
    walls = [
        radius * np.sin(turn)
        + 1j * np.interp(roller.real + radius * turn, surface.real, surface.imag, period=cam.length)
        for surface, _ in tracing.envelopes
    ]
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
    canvas.label(top + cam.sense * 0.6 * radius, "Near side", cam.sense, SMALL)
    canvas.dimension(-radius, radius, "Ø<>", side=-1, offset=20)
