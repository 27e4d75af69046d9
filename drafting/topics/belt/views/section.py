"""The section of the belt on its pulley."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, arc_points, polar
from drafting.results.analysis import Analysis
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.views import View
from drafting.topics.belt.model.drive import BeltDrive
from drafting.topics.common.model.friction import FLAT

_FLATTEST = 80  # width over thickness, past which the section is only a line


def section_view(drive: BeltDrive, out: Analysis) -> View | None:
    belt = drive.keys.belt
    if drive.keys.groove != FLAT:
        return _groove_view(drive)
    width = belt.width or (out["width_needed"] if "width_needed" in out.results else None)
    if not (width and belt.thickness):
        return None
    if not 1 <= width / belt.thickness <= _FLATTEST:
        return None
    half, thickness = width / 2, belt.thickness

    def draw(canvas: Canvas) -> None:
        face, rim, web = 1.25 * half, 0.16 * half, 0.1 * half
        side = np.array([face, face - 1j * rim, web - 1.4j * rim, web - 3.4j * rim])
        _cut(canvas, np.concatenate([side, [-3.7j * rim], -side.conj()[::-1]]))
        corners = np.array([-half, half, half + 1j * thickness, -half + 1j * thickness])
        canvas.polyline(corners, pens.RESULT, closed=True, fill=pens.SHADE)
        canvas.dimension(corners[3], corners[2], side=1)
        canvas.dimension(corners[1], corners[2], side=-1, offset=0.25 * half / canvas.mm + 6)

    return View("section", "Section of the belt", under=draw, least=36, most=85, weight=0.7)


def _groove_view(drive: BeltDrive) -> View:
    """The wedge: the groove's two reactions hold the belt's inward push."""
    belt, half = drive.keys.belt, drive.keys.groove / 2
    rope = drive.keys.noun == "rope"
    size = (belt.diameter if rope else belt.width) or 20.0
    flank = polar(1, 90 - half)  # from the groove's apex, up its right side
    if rope:
        centre = 0.5j * size / flank.real
        contact, top, floor = (
            flank * abs(centre) * flank.imag,
            centre.imag + 0.3 * size,
            max(0, centre.imag - 0.7 * size),
        )
        body = arc_points(centre, size / 2, 0, 360, 73)
    else:
        top = size / 2 * flank.imag / flank.real
        depth = min(belt.thickness or 0.62 * size, 0.8 * top)
        centre, floor = 1j * (top - depth / 2), max(0, top - 1.4 * depth)
        contact, side = flank * centre.imag / flank.imag, flank / flank.imag * np.array([top - depth, top])
        body = np.concatenate([side, -side.conj()[::-1]])
    lip, root = flank * top / flank.imag, flank * floor / flank.imag

    def draw(canvas: Canvas) -> None:
        edge, foot = lip.real + 0.3 * size, floor - 0.3 * size
        side = np.array([root, lip, complex(edge, top), complex(edge, foot)])
        _cut(canvas, np.concatenate([side, -side.conj()[::-1]]))
        canvas.polyline(body, pens.RESULT, closed=True, fill=pens.SHADE)
        for way in (1, -1):
            at, inward = complex(way * contact.real, contact.imag), complex(-way * flank.imag, flank.real)
            tail = at - inward * ((edge - contact.real) / max(flank.imag, 0.6) + 5 * canvas.mm)
            canvas.arrow(tail, at, pens.FORCE)
            canvas.label(tail, "R_{N}", -inward, SMALL, pens.GREEN)
            canvas.line(0, complex(way * root.real, root.imag), pens.CONSTRUCTION)
        crown = 1j * body.imag.max()
        canvas.arrow(crown + 9j * canvas.mm, crown, pens.FORCE)
        canvas.label(crown + 6j * canvas.mm, "R", 1, SMALL, pens.GREEN)
        reach = abs(crown) / canvas.mm / max(flank.imag, 0.6) + 12
        canvas.angle(0, lip, -lip.conjugate(), "2β = <>", reach)
        canvas.reserve(1j * (reach + 3) * canvas.mm)
        if belt.diameter:
            canvas.diameter(centre, size, angles=(40, 140, 55))

    return View(
        "section", f"The {drive.keys.noun} in its groove", under=draw, least=22, gauge=size, most=95, weight=0.8,
        to_scale=bool(belt.diameter if rope else belt.width), remark="R = 2R_{N} sin β",
    )  # fmt: skip


def _cut(canvas: Canvas, outline: Points) -> None:
    canvas.hatch(outline)
    canvas.polyline(outline, pens.MEDIUM, closed=True)
