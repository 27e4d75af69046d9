"""The views: each board, and the finished linkage as the solver places it."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import bearing
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.views import View
from drafting.topics.synthesis.analytic.closing import position_at
from drafting.topics.synthesis.construction.figure import DimensionedAngle, SynthesisFigure, numbered
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition
from drafting.topics.synthesis.proving import Proof
from drafting.topics.synthesis.views import mechanism

_LATER_PENS = (pens.MEDIUM._replace(dashes=(3.5, 1.2)), pens.MEDIUM._replace(dashes=(7, 1, 0.7, 1)))
_AXIS = 15  # mm
# The least size on the paper, the greatest, and the weight.
_SIZES = {
    "synthesis": (110, 300, 1.6), "poles": (80, 200, 1.0), "spacing": (55, 90, 0.6), "transmission": (55, 110, 0.7),
}  # fmt: skip


def figure_view(figure: SynthesisFigure) -> View:
    least, most, weight = _SIZES[figure.name]
    over = partial(_finish_figure, figure)
    return View(figure.name, figure.caption, figure.board, over=over, least=least, most=most, weight=weight, margin=9)


def _finish_figure(figure: SynthesisFigure, canvas: Canvas) -> None:
    if figure.shows_axes:
        for name, way in (("x", 1), ("y", 1j)):
            canvas.arrow(0, _AXIS * canvas.mm * way, pens.DIMENSION)
            canvas.label(_AXIS * canvas.mm * way, name, way, SMALL)
    with canvas.during(figure.board.steps[-1]):
        for corner, side in figure.squares:
            symbols.right_angle(canvas, corner, side, 1j * side)
        if design := figure.design:
            if not (design.slides or figure.has_frame_line):
                canvas.line(design.pivot, design.output_pivot, pens.CENTRE)
            mechanism.draw_frame(canvas, design, [design.first])
            mechanism.draw_position(canvas, design, design.first)
        for opening in figure.openings:
            _dimension_opening(canvas, opening, figure.design)


def _dimension_opening(canvas: Canvas, opening: DimensionedAngle, design: LinkageDesign | None) -> None:
    """The narrower an angle, the farther out along its legs its figure has room."""
    vertex, start, end, wording = opening
    leg = min(abs(start - vertex), abs(end - vertex)) / canvas.mm
    degrees, radius = bearing((end - vertex) / (start - vertex)), None
    if degrees < 35 and leg > 25:
        radius = 0.7 * leg
    elif degrees < 70 and leg > 50:
        radius = 0.22 * leg
    elif degrees > 110:
        radius = 6
    if radius and design and vertex == design.pivot:
        circle = design.lengths["crank"] / canvas.mm
        if abs(radius - circle) < 4:  # it would be lost on the crank's circle
            radius = 0.65 * circle
    canvas.angle(vertex, start, end, wording, radius)


def linkage_view(design: LinkageDesign, proof: Proof) -> View:
    remark = f"Position {', '.join(['1 in full', '2 dashed', '3 chain-dotted'][: len(design.positions)])}"
    draw = partial(_draw_linkage, design, proof)
    return View("linkage", "The linkage in each position", over=draw, least=95, weight=1.3, margin=9, remark=remark)


def turned_view(design: LinkageDesign, proof: Proof, position: PrecisionPosition, angle: str) -> View:
    def draw(canvas: Canvas) -> None:
        _draw_in_full(canvas, design, proof, position, [position])
        _name_points(canvas, design, position, 0)

    return View("turned", f"With the crank at {angle}", over=draw, least=70, most=160)


def _draw_linkage(design: LinkageDesign, proof: Proof, canvas: Canvas) -> None:
    first, *later = proof.positions
    _draw_in_full(canvas, design, proof, first, proof.positions)
    for position, pen in zip(later, _LATER_PENS, strict=False):
        mechanism.draw_position(canvas, design, position, pen)
    for number, position in enumerate(proof.positions, 1):
        _name_points(canvas, design, position, number)
    mechanism.dimension_links(canvas, design)


def _draw_in_full(
    canvas: Canvas, design: LinkageDesign, proof: Proof, position: PrecisionPosition, shown: Sequence[PrecisionPosition]
) -> None:
    mechanism.shade_coupler(canvas, design, position)
    _draw_paths(canvas, design, proof)
    mechanism.draw_frame(canvas, design, shown)
    mechanism.draw_position(canvas, design, position)
    canvas.label(design.pivot, "A", clear=1.7)
    if not design.slides:
        canvas.label(design.output_pivot, "D", clear=1.7)


def _name_points(canvas: Canvas, design: LinkageDesign, position: PrecisionPosition, number: int) -> None:
    further = ""
    if design.is_lever:
        further = "R"
    elif design.guided_point is not None:
        further = "E"
    for letter, point in zip(("B", "C", further), position, strict=True):
        if letter and point is not None:
            canvas.label(point, numbered(letter, number) if number else letter, clear=1.7)


def _draw_paths(canvas: Canvas, design: LinkageDesign, proof: Proof) -> None:
    """Of the crank's pin, and of the guided point."""
    low, high = proof.limits or (0, 360)
    canvas.circle(design.pivot, design.lengths["crank"], pens.CENTRE, design.crank_bearing(low), high - low)
    if design.guided_point is not None and proof.travel:
        positions = [position_at(design, angle) for angle in np.linspace(*proof.travel, 9 if canvas.rough else 60)]
        path = [position.further for position in positions if position and position.further is not None]
        canvas.polyline(path, pens.RESULT._replace(width=0.25))
