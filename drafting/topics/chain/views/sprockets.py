"""Each sprocket with its pitch circle, and one tooth gap enlarged."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.part.bore import Bore
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.chain.analytic.sprocket import KEYWAY_ANGLE, Sprocket
from drafting.topics.chain.construction import PitchCircle
from drafting.topics.chain.views.layout import CHAIN
from drafting.topics.common.views.bore import dimension_bore


def sprocket_view(name: str, sprocket: Sprocket, pitch: PitchCircle, bore: Bore | None) -> View:
    centre, outline = pitch.circle.centre, 1j * sprocket.contour().points(8)

    def draw(canvas: Canvas) -> None:
        canvas.polyline(centre + outline, pens.MEDIUM, closed=True)
        symbols.centre_lines(canvas, centre, sprocket.tip_diameter / 2)
        for roller in (pitch.a, pitch.b):
            canvas.circle(roller, sprocket.roller / 2, CHAIN)
        step = 360 / sprocket.teeth
        tips, roots = (
            [90 + step * (round((angle - 90) / step) + shift) for angle in angles]
            for angles, shift in (((40, 25, 55), 0), ((-45, -30, -60), 0.5))
        )
        canvas.diameter(centre, sprocket.tip_diameter, "tip Ø<>", tips)
        canvas.diameter(centre, sprocket.root_diameter, "root Ø<>", roots)
        canvas.diameter(centre, 2 * pitch.circle.radius, "pitch Ø<>", [180 - angle for angle in roots])
        if bore:
            canvas.polyline(centre + bore.contour(KEYWAY_ANGLE + 90).points(), pens.MEDIUM, closed=True)
            dimension_bore(canvas, bore, KEYWAY_ANGLE + 90, centre, (-20, 200, -70))

    return View(
        name, f"{name.capitalize()} sprocket, {sprocket.teeth} teeth", pitch.board, draw, least=52, most=150, margin=15
    )


def gap_view(name: str, sprocket: Sprocket) -> View:
    """One gap and the teeth to each side, turned upright."""
    seat, flank = sprocket.seat.moved(90), sprocket.flank.moved(90)
    half, shares = 180 / sprocket.teeth, np.linspace(0, 1, 25)
    tooth = np.concatenate([piece.moved(90 - half).along(shares) for piece in sprocket.contour().pieces])
    turn = polar(1, 2 * half)
    # From the seat's foot round to the foot of the next.
    side = np.concatenate([tooth[37:], tooth[:38] * turn])
    outline = np.concatenate([-side.conj()[::-1], side])

    def draw(canvas: Canvas) -> None:
        canvas.polyline(outline)
        radius = sprocket.pitch_diameter / 2
        canvas.circle(0, radius, pens.CENTRE, 90 - 2.2 * half, 4.4 * half)
        canvas.circle(1j * radius, sprocket.roller / 2, CHAIN)
        canvas.line(1j * (radius - 0.7 * sprocket.roller), 1j * (radius + 0.7 * sprocket.roller), pens.CENTRE)
        canvas.circle(1j * radius / turn, sprocket.roller / 2, CHAIN)
        canvas.dot(1j * radius / turn)
        canvas.dimension(
            1j * radius / turn,
            1j * radius,
            f"p = {canvas.show.number(sprocket.pitch, 'mm', 5)}",
            side=-1,
            offset=0.62 * sprocket.roller / canvas.mm + 5,
        )
        ends = seat.along(np.array([1.0, 0.0]))
        for end in ends:
            canvas.line(seat.centre, end, pens.CONSTRUCTION)
        canvas.angle(seat.centre, ends[0], ends[1], "α = <>", seat.radius / canvas.mm + 7)
        canvas.reserve(seat.centre - 1j * (seat.radius + 12 * canvas.mm))
        canvas.note(seat.along(shares[14:23]), f"r_{{i}} = {canvas.show.number(seat.radius, 'mm')}", 1 - 1j)
        canvas.note(flank.along(shares[10:20]), f"r_{{e}} = {canvas.show.number(flank.radius, 'mm')}", -1j - 1)
        canvas.diameter(1j * radius, sprocket.roller, angles=(115, 125, 100))

    return View(
        "gap",
        f"Tooth gap of the {'driver' if name == 'driver' else 'driven sprocket'}",
        under=draw,
        least=55,
        most=150,
        remark="The mean form of ISO 606",
    )
