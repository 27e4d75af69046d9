"""The basic rack of composite teeth."""

import numpy as np

from drafting.board import pens
from drafting.case.display import Display
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.gears.construction.composite import basic_rack
from drafting.topics.gears.model.blank import Blank


def rack_view(gear: Blank, show: Display) -> View:
    board, side = basic_rack(gear, show)
    heights = np.linspace(-gear.dedendum, gear.addendum, 61)
    left = np.interp(heights, side.imag, side.real) + 1j * heights
    tooth = np.append(left, gear.pitch / 2 - left[::-1].conj()).astype(complex)

    def under(canvas: Canvas) -> None:
        with canvas.during(board.steps[-1]):
            canvas.polyline(tooth, pens.THIN, fill=pens.SHADE)

    def over(canvas: Canvas) -> None:
        canvas.note(left[25:31:2], "Straight", -1)
        canvas.note(left[4:14:3], "Cycloid", -1)
        canvas.note(np.linspace(-0.3, -0.2, 2) * gear.pitch + 0j, "Pitch line", -1 + 1j)

    remark = f"Generating circle Ø{show(2 * gear.end_circle, 'mm')}"
    return View("basic-rack", "The basic rack", board, under, over, least=100, most=150, margin=6, remark=remark)
