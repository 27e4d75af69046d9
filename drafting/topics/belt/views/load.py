"""The triangle of forces for the load on a shaft."""

import math

from drafting.board import pens
from drafting.board.geometry import cross, polar, unit
from drafting.results.analysis import Analysis
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.common.views.tension import PulleyRim

_FLAT = 6.0  # mm: the height of the triangle


def load_view(out: Analysis, count: int, rim: PulleyRim) -> View:
    """The two tensions end to end, as they pull on the pulley that is drawn."""
    turn = rim.way * (90 + out["lap"] / 2)
    middle = polar(count * out["tension_tight"], rim.middle + turn)
    end = middle + polar(count * out["tension_slack"], rim.middle - turn)
    each = f"{count} " if count > 1 else ""
    sides = ((0, middle, f"{each}T_{{1}}", pens.FORCE), (middle, end, f"{each}T_{{2}}", pens.FORCE))

    def draw(canvas: Canvas) -> None:
        aside = 0j
        # Near half a turn of lap the triangle is flat, so the resultant is drawn beside it.
        if abs(cross(unit(end), middle)) < _FLAT * canvas.mm:
            aside = -math.copysign(8, cross(end, middle)) * 1j * unit(end) * canvas.mm
            for point in (0j, end):
                canvas.line(point, point + 1.2 * aside, pens.CONSTRUCTION)
        for start, tip, symbol, pen in (*sides, (aside, end + aside, "Load", pens.RESULT)):
            if abs(tip - start) > 0.1 * canvas.mm:
                canvas.arrow(start, tip, pen)
                canvas.label_line(start, tip, f"{symbol} = {canvas.show(abs(tip - start), 'N')}", pen.colour)

    needs_more = "belts_needed" in out.results and out["belts_needed"] > count == 1
    caption = "Load on each shaft, from one belt" if needs_more else "Load on each shaft"
    remark = "Each tension is parallel to its span"
    return View("load", caption, under=draw, unit="N", least=70, most=170, remark=remark)
