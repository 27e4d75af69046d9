"""The instant-centre construction and the force polygon of one position."""

from functools import partial

from drafting.board import pens
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.views import View
from drafting.topics.governor.construction.figures import PositionFigure
from drafting.topics.governor.construction.polygons import GovernorPolygon
from drafting.topics.governor.model.mechanism import Governor, GovernorStation
from drafting.topics.governor.views.joints import BALL, draw_joints

_ARROW = 11  # mm
_LOAD = pens.MEDIUM._replace(colour=pens.GREEN)


def moments_view(governor: Governor, station: GovernorStation, figure: PositionFigure) -> View:
    what = "Moments" if governor.is_sprung else "Instant centre"
    return View(
        f"position-{station.number}",
        f"{what}{which_position(station)}",
        figure.board,
        over=partial(_annotate, governor, station, figure),
        least=58 if governor.is_sprung else 82,
        margin=7,
        scale_group="positions",
    )


def polygon_view(governor: Governor, station: GovernorStation, polygon: GovernorPolygon) -> View:
    return View(
        f"forces-{station.number}",
        f"Force polygon{which_position(station)}",
        polygon.board,
        over=partial(_letter_sides, station, polygon),
        least=42,
        most=130,
        weight=0.8,
        margin=6,
        scale_group="forces",
        remark="Without friction" if governor.friction else "",
    )


def which_position(station: GovernorStation) -> str:
    return {-1: ", lowest", 0: "", 1: ", highest"}[station.way]


def _annotate(governor: Governor, station: GovernorStation, figure: PositionFigure, canvas: Canvas) -> None:
    mm, ball, number = canvas.mm, figure.ball, f"_{{{station.number}}}"
    apex = 1j * (figure.joint.imag + figure.height.value) if figure.height else ball
    levels = [point.imag for point in (apex, ball, figure.pivot, figure.hinge)]
    canvas.line(1j * (min(levels) - 6 * mm), 1j * (max(levels) + 6 * mm), pens.CENTRE)
    draw_joints(canvas, governor, figure)
    if governor.case.extension:
        canvas.label(figure.joint, "B", 1, clear=1.7)
    canvas.label(ball, "G" if governor.case.extension else "B", 1 + 1j, clear=BALL + 0.5)

    def force(at: complex, way: complex, symbol: str, start: float) -> None:
        tip = at + way * (start + _ARROW) * mm
        canvas.arrow(at + way * start * mm, tip, _LOAD)
        canvas.label(tip, symbol, way + 0.7, SMALL, pens.GREEN)

    force(ball, 1, f"F{number}", BALL)
    if governor.case.obliquity:
        force(ball, -1j, "w", BALL)
    if governor.is_sprung:
        force(figure.hinge, -1j, f"(W + S{number})/2" if governor.load else f"S{number}/2", 2)
        symbols.fixed_pivot(canvas, figure.pivot)
        canvas.dimension(1j * ball.imag, ball, f"r{number} = <>", side=1, offset=BALL + 8)
        return
    if governor.load:
        force(figure.hinge, -1j, "W/2", 1.2)
    canvas.dimension(1j * figure.joint.imag, apex, f"h{number} = <>", side=1, offset=8 - min(0, figure.pivot.real) / mm)
    canvas.angle(apex, apex - 1j * governor.arm, figure.joint)
    upright = figure.hinge + 1j * governor.link / 3
    inner, outer = sorted((figure.joint, upright), key=lambda point: point.real)
    canvas.angle(figure.hinge, outer, inner)


def _letter_sides(station: GovernorStation, polygon: GovernorPolygon, canvas: Canvas) -> None:
    for symbol, start, end, step, _ in polygon.sides:
        with canvas.during(step):
            number = f"_{{{station.number}}}" if symbol not in ("w", "W/2") else ""
            canvas.label_line(start, end, symbol + number, pens.GREEN)
