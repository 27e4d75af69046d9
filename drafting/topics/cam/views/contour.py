"""A given contour on the sheet: its construction, and the equivalent mechanism at some instants."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, arc_points, bearing, polar, unit
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.cam.construction.drawn_contour import DrawnContour
from drafting.topics.cam.construction.equivalent import Instant
from drafting.topics.cam.model.mechanism import Cam
from drafting.topics.cam.views.profile import METAL

_FAR = 4.5  # times the cam's greatest radius: a point farther off than this is left off the paper
_FILL = pens.Pen("HATCH", 0)


def contour_view(contour: DrawnContour) -> View:
    tip, points = abs(contour.points["N"]), np.array(list(contour.points.values()))
    window = None
    if np.abs(points).max() > _FAR * tip:
        roller = contour.law.radius if contour.law and contour.law.radius else 0
        window = Box.about(0j, 3.2 * (tip + roller), 3.2 * (tip + roller))
    under, over = partial(_metal, contour), partial(_dimensions, contour)
    return View(
        "contour", "Construction of the contour", contour.board, under, over, window=window, least=72, margin=4,
        gauge=tip + contour.lobe.base, framed=False,
    )  # fmt: skip


def _metal(contour: DrawnContour, canvas: Canvas) -> None:
    with canvas.during(contour.lining_in):
        canvas.polyline(contour.outline, _FILL, closed=True, fill=METAL)


def _dimensions(contour: DrawnContour, canvas: Canvas) -> None:
    lobe, at, mm, sense = contour.lobe, contour.points, canvas.mm, contour.sense
    top = lobe.base + lobe.lift

    def angle(behind: complex, ahead: complex, radius: float | None = None) -> None:
        first, second = (behind, ahead) if sense > 0 else (ahead, behind)
        canvas.angle(0, first, second, radius=radius)
        if radius:
            canvas.reserve(*arc_points(0, (radius + 3) * mm, bearing(first), bearing(second / first), 9))

    canvas.line(-1j * (lobe.base + 4 * mm), 1j * (top + 4 * mm), pens.CENTRE)
    canvas.line(-lobe.base - 4 * mm, lobe.base + 4 * mm, pens.CENTRE)
    canvas.radius(0, lobe.base, angles=[270 + sense * turn for turn in (-35, -55, 35, -20, 55)])
    canvas.radius(at["Q"], lobe.nose_radius, angles=[90 - sense * turn for turn in (35, 50, 20, 65, -20, -45)])
    clear = np.abs(contour.outline.real).max() / mm + 8
    canvas.dimension(1j * lobe.base, 1j * top, side=-sense, offset=clear)
    if lobe.dwell:
        angle(-at["N"].conjugate(), at["N"], top / mm + 9)
        canvas.dimension(0, -at["Q"].conjugate(), side=-sense)
    else:
        canvas.dimension(0, at["Q"], side=-sense, offset=clear + 8)
    symbols.turning_arrow(
        canvas,
        0,
        sense,
        radius=_clear_of(contour.outline, 270 + sense * 25) / mm + 4,
        middle=270 + sense * 25,
        sweep=25,
    )
    if lobe.form == "eccentric":
        return
    angle(at["N"], at["A"])
    if contour.law and contour.law.flank_angle:
        angle(at["G"], at["A"], abs(at["G"]) / mm + 6)
    if "F" in at:
        # On the other flank, which has no construction round it.
        flank = [
            at["F"] + lobe.flank_radius * unit(at["A"] + part * (at["B"] - at["A"]) - at["F"])
            for part in (0.5, 0.3, 0.7)
        ]
        canvas.note(-np.conj(flank), f"R{canvas.show.number(lobe.flank_radius, 'mm')}")
    if canvas.window and "F" in at and not canvas.sees(at["F"]):
        outward = unit(at["F"])
        tip = 0.95 * canvas.window.width / 2 * outward
        canvas.arrow(tip - 12 * mm * outward, tip, pens.THIN)
        symbols.break_mark(canvas, tip - 6.5 * mm * outward, outward)
        canvas.label(tip, f"to F, {canvas.show(abs(at['F']), 'mm')} from O", outward, SMALL)


def _clear_of(outline: Points, middle: float) -> float:
    """The cam's greatest radius near one bearing."""
    return float(np.abs(outline[np.abs(np.angle(outline / polar(1, middle), deg=True)) < 20]).max())


def instant_view(cam: Cam, contour: DrawnContour, instant: Instant, reach: float) -> View:
    """`reach` is how far the contact runs to the side in any of the figures."""
    # The contour is drawn with the middle of its top upright, which is its place half way through the action.
    outline = contour.outline * polar(1, cam.sense * (instant.angle - contour.lobe.action / 2))
    under = partial(_cam_and_follower, cam, outline, instant, reach)
    is_long = max(map(abs, instant.points.values())) > _FAR * np.abs(outline).max()  # it would shrink the others
    name, group = f"at-{instant.name}", "" if is_long else "instants"
    over = partial(_name_lengths, instant)
    return View(name, instant.caption, instant.board, under, over, least=55, most=150, margin=6, scale_group=group)


def _name_lengths(instant: Instant, canvas: Canvas) -> None:
    for letter, text, pen in ("I", "v/ω", pens.VELOCITY), ("D", "a/ω²", pens.ACCELERATION):
        if letter in instant.points and abs(instant.points[letter]) > 12 * canvas.mm:
            canvas.label_line(0, instant.points[letter], text, pen.colour)


def _cam_and_follower(cam: Cam, outline: Points, instant: Instant, reach: float, canvas: Canvas) -> None:
    seat, mm = instant.seat, canvas.mm
    canvas.polyline(outline, pens.MEDIUM, closed=True, fill=METAL)
    top = seat.at + 1j * (cam.radius + 4 * mm)
    canvas.line(0, top, pens.CENTRE)
    if cam.is_flat:
        half = reach + 0.2 * cam.base
        canvas.polyline(
            seat.at + np.array([-half, half, half + 2j * mm, 2j * mm - half]), pens.MEDIUM, True, pens.SHADE
        )
    elif cam.radius:
        canvas.circle(seat.at, cam.radius, pens.MEDIUM)
    else:
        canvas.polyline(seat.at + mm * np.array([0, 1.7 + 6j, -1.7 + 6j]), pens.MEDIUM, True, pens.SHADE)
    away = bearing(-outline[np.abs(outline).argmax()])
    symbols.turning_arrow(canvas, 0, cam.sense, radius=cam.base / mm + 3, middle=away, sweep=40, pen=pens.THIN)
