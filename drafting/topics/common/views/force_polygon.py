"""A force polygon on the sheet, with each side lettered."""

from functools import partial

from drafting.board import pens
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.common.construction.force_polygon import ForcePolygon
from drafting.topics.common.views.sides import SideNames


def force_polygon_view(
    name: str, caption: str, polygon: ForcePolygon, least: float = 55, scale_group: str = ""
) -> View:
    return View(
        name,
        caption,
        polygon.board,
        over=partial(letter_sides, polygon),
        least=least,
        most=200,
        scale_group=scale_group,
        remark="" if polygon.sides else "Every side is zero.",
    )


def letter_sides(polygon: ForcePolygon, canvas: Canvas) -> None:
    if canvas.rough:
        return
    names = SideNames(canvas, polygon.board)
    for side in polygon.sides:
        with canvas.during(side.step):
            names.letter((side.start, side.end), side.symbol, pens.GREEN)
