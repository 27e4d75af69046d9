"""A force or couple polygon on the sheet, with the value of each side that is measured."""

from dataclasses import replace
from functools import partial

from drafting.board import pens
from drafting.board.geometry import cross, unit
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.balancing.construction.polygons import LetteredPolygon
from drafting.topics.common.views.force_polygon import force_polygon_view

_FLAT = 0.02  # of its length: a polygon so thin is read as one line


def polygon_view(name: str, caption: str, polygon: LetteredPolygon) -> View:
    view = force_polygon_view(name, caption, polygon, least=50)
    return replace(view, over=partial(_lettering, polygon), most=200)


def _lettering(polygon: LetteredPolygon, canvas: Canvas) -> None:
    """A closing side that lies along the others is dimensioned, since it cannot be told from them."""
    is_flat = _is_flat(polygon)
    for side in polygon.sides:
        with canvas.during(side.step):
            if side not in polygon.closing:
                canvas.label_line(side.start, side.end, side.symbol, pens.GREEN)
            elif is_flat:
                canvas.dimension(side.start, side.end, f"{side.symbol}: <>", side=-1, offset=10)
            else:
                length = canvas.show.number(abs(side.vector), polygon.board.unit)
                canvas.label_line(side.start, side.end, f"{side.symbol}: {length}", pens.GREEN)


def _is_flat(polygon: LetteredPolygon) -> bool:
    farthest = max((side.end for side in polygon.sides), key=abs, default=0j)
    return all(abs(cross(unit(farthest), side.end)) <= _FLAT * abs(farthest) for side in polygon.sides)
