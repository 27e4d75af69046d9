"""The whole governor: lowest in full line, and on the right the highest in phantom."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.pens import Pen
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.governor.construction.figures import PositionFigure
from drafting.topics.governor.construction.measuring import DrawnGovernor
from drafting.topics.governor.model.mechanism import Governor
from drafting.topics.governor.views.joints import BALL, draw_joints, sided

_SPINDLE = 1.2  # half its width, in mm on the paper
_COILS = 7


def arrangement_view(governor: Governor, drawn: DrawnGovernor) -> View:
    both = len(drawn.figures) == 2
    return View(
        "space",
        "Extreme positions" if both else "The governor",
        drawn.whole,
        over=partial(_draw, governor, drawn.figures),
        least=80,
        weight=1.15,
        margin=5,
        remark="Lowest in full line, highest in chain line" if both else "",
    )


def _draw(governor: Governor, figures: list[PositionFigure], canvas: Canvas) -> None:
    mm, low = canvas.mm, figures[0]
    top = 1.25 * governor.arm if governor.is_sprung else 3 * mm
    foot = low.hinge.imag - (12 if governor.is_sprung else 14) * mm
    _box(canvas, _SPINDLE * mm, foot, top, pens.MEDIUM, pens.WHITE)
    canvas.line(1j * (foot - 2 * mm), 1j * (top + 3 * mm), pens.CENTRE)
    for side in (1, -1):
        start, end = (complex(side * (_SPINDLE + 0.6) * mm, foot + rise * mm) for rise in (0.5, 5))
        symbols.ground(canvas, *((start, end) if side > 0 else (end, start)))
    if governor.is_sprung:
        _draw_casing(canvas, governor, low, top)
    else:
        _box(canvas, abs(governor.arm_offset) + 2.6 * mm, -2 * mm, 2 * mm, pens.MEDIUM, pens.SHADE)
    for figure, pen in reversed(list(zip(figures, (pens.OUTLINE, pens.PHANTOM), strict=False))):
        _draw_sleeve(canvas, governor, figure, pen)
        path = (
            [figure.ball, figure.pivot, figure.hinge]
            if governor.is_sprung
            else [figure.pivot, figure.joint, figure.hinge]
        )
        for side in (1, -1) if figure is low else (1,):  # the left is kept clear for the links' dimensions
            canvas.polyline([sided(point, side) for point in path], pen)
            if governor.case.extension:
                canvas.line(sided(figure.joint, side), sided(figure.ball, side), pen)
            draw_joints(canvas, governor, figure, side, pen)
    _dimension(canvas, governor, figures, top)


def _box(canvas: Canvas, half: float, bottom: float, top: float, pen: Pen, fill: str | None = None) -> None:
    canvas.polyline(Box(-half, bottom, half, top).corners, pen, closed=True, fill=fill if pen.heavy else None)


def _draw_sleeve(canvas: Canvas, governor: Governor, figure: PositionFigure, pen: Pen) -> None:
    mm, level, line = canvas.mm, figure.hinge.imag, pens.MEDIUM if pen.heavy else pen
    half = abs(figure.hinge.real) + 3 * mm
    if governor.is_sprung:
        _box(canvas, 3 * mm, level - 6 * mm, level + 2 * mm, line, pens.SHADE)
        _box(canvas, max(half, 8 * mm), level + 2 * mm, level + 4 * mm, line, pens.SHADE)
        return
    _box(canvas, 2.6 * mm, level - 7.5 * mm, level, line, pens.SHADE)
    _box(canvas, max(half, 4 * mm), level - 2 * mm, level + 2 * mm, line, pens.SHADE)
    if governor.load:
        _box(canvas, 7.5 * mm, level - 7.5 * mm, level - 3 * mm, line, pens.SHADE)


def _draw_casing(canvas: Canvas, governor: Governor, low: PositionFigure, top: float) -> None:
    """The frame that turns with the spindle and carries the pivots, and the spring inside it."""
    mm = canvas.mm
    half = max(9 * mm, min(14 * mm, 0.4 * governor.arm_offset))
    _box(canvas, half, top - 2.5 * mm, top, pens.MEDIUM, pens.SHADE)
    for side in (1, -1):
        corners = [complex(half, top), complex(half, 0.45 * governor.arm), low.pivot]
        canvas.polyline([sided(corner, side) for corner in corners], pens.MEDIUM)
    heights = np.linspace(low.hinge.imag + 4 * mm, top - 2.5 * mm, 2 * _COILS + 1)
    coils = 6 * mm * (-1.0) ** np.arange(len(heights)) + 1j * heights
    canvas.polyline(coils, pens.MEDIUM)
    canvas.note(coils[_COILS:-1], "Spring", -1)


def _clear_of_link(low: PositionFigure, high: PositionFigure, mm: float) -> float:
    """How far out, on the paper, the lift's figure clears the link, even if it must stand above its arrows."""
    link = (low.joint - low.hinge) / mm
    top = (high.hinge - low.hinge).imag / mm + 24
    ball = (high.ball - low.hinge) / mm
    past_ball = ball.real + BALL + 5 if ball.imag - BALL < top else 0
    return max(20, link.real * min(1, top / link.imag) + 7, past_ball)


def _dimension(canvas: Canvas, governor: Governor, figures: list[PositionFigure], top: float) -> None:
    mm, low = canvas.mm, figures[0]
    pivot, joint, ball, hinge = (sided(point, -1) for point in (low.pivot, low.joint, low.ball, low.hinge))
    if governor.is_sprung:
        canvas.dimension(pivot, ball, "a = <>", side=1, offset=BALL + 5)
        canvas.dimension(pivot, hinge, "b = <>", side=-1, offset=11)
        canvas.dimension(1j * (hinge.imag - 8 * mm), low.pivot, "e = <>", along=1, side=-1, offset=13)
    else:
        if governor.arm_offset < 0:  # its dimension would have to stand far out, beyond the other arm's pivot
            canvas.label_line(pivot, joint, f"a = {canvas.show.number(governor.arm, 'mm')}")
        else:
            canvas.dimension(pivot, joint, "a = <>", side=-1)
        canvas.dimension(joint, hinge, "b = <>")
        canvas.dimension(joint, ball, "x = <>", side=1, offset=BALL + 5)
        canvas.dimension(0, pivot, along=1)
        if governor.link_offset:  # too close among the sleeve's lines for a dimension
            canvas.note(low.hinge, f"d = {canvas.show.number(governor.link_offset, 'mm')} off the axis", 1 - 1j)
    # A figure too long for its own span would stand over the other radius, and be read as that.
    is_tight = min(figure.ball.real for figure in figures) < 22 * mm
    lowest_row = 3 if governor.arm_offset and not governor.is_sprung else 0  # over the dimension of that offset
    for row, (station, figure) in enumerate(zip(governor.stations, figures, strict=True)):
        end = sided(figure.ball, station.way or 1)
        above = max(0, *(each.ball.imag + BALL * mm - top for each in figures)) - max(0, end.imag - top)
        wording = "R<>" if is_tight else f"r_{{{station.number}}} = <>"
        stagger = lowest_row + 5 * row if is_tight else 3 * lowest_row
        canvas.dimension(1j * top, end, wording, along=1, side=1, offset=5 + above / mm + stagger)
    if len(figures) == 2:
        high = figures[1]
        offset = (low.pivot.real - low.hinge.real) / mm + 10 if governor.is_sprung else _clear_of_link(low, high, mm)
        canvas.dimension(low.hinge, high.hinge, "s = <>", along=1j, side=-1, offset=offset)
