import numpy as np
import pytest

from drafting.board import pens
from drafting.board.marks import Step
from drafting.case.display import Display
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Arc, Box, Dimension, Path, Text
from tests.support.sheets import thin_lines_through_text

PAPER = Box(-99, -99, 99, 99)


def blank():
    return Canvas(1, Display(), numbers={})


def only(kind, items):
    return [item for item in items if isinstance(item, kind)]


@pytest.mark.parametrize("angle", [0, 30, 90])
def test_thin_lines_are_broken_round_lettering_and_nowhere_else(angle):
    canvas = blank()
    canvas.line(-30j, 30j, pens.CENTRE)
    canvas.polyline([-20, 20, 20 + 20j], pens.THIN, closed=True, fill=pens.SHADE)
    canvas.circle(-25j, 25, pens.CONSTRUCTION)
    canvas.text(0, "120°", angle=angle)
    assert thin_lines_through_text(canvas._items + canvas._on_top)
    items = canvas.finish(PAPER)
    assert thin_lines_through_text(items) == []
    below, above, shade, *sides = only(Path, items)
    (arc,) = only(Arc, items)
    assert (below.points[0], above.points[-1]) == (-30j, 30j) and abs(above.points[0] - below.points[-1]) < 10
    assert (shade.fill, shade.pen.width, len(shade.points)) == (pens.SHADE, 0, 3)
    assert sum(np.abs(np.diff(side.points)).sum() for side in sides) > 60 + abs(40 + 20j) - 10
    assert (arc.centre, arc.radius) == (-25j, 25) and 335 < arc.sweep < 355


def test_a_broken_line_keeps_its_step_and_a_broken_dimension_its_points():
    step = Step("Draw")
    canvas = Canvas(1, Display(), numbers={step: 3})
    with canvas.during(step):
        canvas.line(-9 + 20j, 9 + 20j, pens.THIN)
        canvas.dimension(0, 50, side=1, offset=40)
    canvas.text(20j, "X")
    items = canvas.finish(PAPER)
    (dimension,) = only(Dimension, items)
    assert thin_lines_through_text(items) == [] and dimension.defined_by == (0, 50, 40j, 1)
    assert [line.step for line in only(Path, items)] == [3, 3] and {part.step for part in dimension.parts} == {3}
    assert [text.text for text in only(Text, dimension.parts)] == ["50"]
