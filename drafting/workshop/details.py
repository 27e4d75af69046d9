"""The bore and the teeth, enlarged."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.geometry import bearing, polar
from drafting.part.bore import Bore
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.workshop.subject import Subject, loop_of

_PITCHES = 3


def bore_view(subject: Subject, bore: Bore, name: str) -> View:
    radius, size = bore.diameter / 2, subject.size

    def draw(canvas: Canvas) -> None:
        canvas.polyline(loop_of(bore.contour()), closed=True)
        symbols.centre_lines(canvas, 0, bore.reach)
        if bore.is_hexagon:
            ends = polar(bore.reach, -60), polar(bore.reach, 60)
            canvas.dimension(*ends, f"{size(bore.diameter)} A/F", side=-1, offset=bore.reach / 2 / canvas.mm + 9)
            return
        canvas.diameter(0, bore.diameter, f"Ø{size(bore.diameter)}", (215, 205, 225, 150))
        across = bore.flat or bore.diameter + bore.depth
        half = bore.width / 2 or math.sqrt(bore.flat * (bore.diameter - bore.flat))
        corner = complex(half, across - radius)
        canvas.dimension(-1j * radius, corner, size(across), along=1j, side=-1, offset=(radius - half) / canvas.mm + 10)
        if bore.width:
            canvas.dimension(-corner.conjugate(), corner, size(bore.width), side=1, offset=9)

    symmetry = 60 if bore.is_hexagon else 360
    remark = "Turned upright" if abs(math.remainder(subject.heading - 90, symmetry)) > 0.5 else ""
    return View(name, "Bore", over=draw, least=22, most=60, weight=0.6, margin=12, remark=remark)


def teeth_view(subject: Subject, name: str) -> View:
    """A few teeth, with one of them upright."""
    assert subject.teeth
    tips, roots = subject.tips_and_roots
    tip, root, count = float(abs(tips[0])), float(abs(roots[0])), len(tips)
    half = min(_PITCHES * 180 / count, 80)
    points = subject.teeth.points(16) * polar(1, 90 - bearing(tips[0]))
    points = np.roll(points, -int(points.imag.argmin()))
    seen = points[abs(np.angle(points / 1j, deg=True)) <= half]

    def draw(canvas: Canvas) -> None:
        canvas.polyline(seen)
        canvas.circle(0, subject.part.pitch_diameter / 2, pens.CENTRE, 90 - half, 2 * half)
        canvas.circle(0, root, pens.DIMENSION, 90 - half / _PITCHES, 2 * half / _PITCHES)
        offset = float(abs(seen.real).max()) / canvas.mm + 8
        canvas.dimension(
            1j * min(root, tip), 1j * max(root, tip), subject.size(abs(tip - root)), side=-1, offset=offset
        )

    return View(name, "Teeth", over=draw, least=35, most=100, weight=0.9, margin=8)
