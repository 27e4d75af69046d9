import numpy as np
import pytest
import shapely

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.board.marks import Step
from drafting.case.display import Display
from drafting.sheet import symbols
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


def middle(text):
    return text.points.mean()


@pytest.mark.parametrize("rival", [4 + 6j, 6 + 3j, 7j, 7])
def test_a_name_stands_nearer_its_own_dot_than_another(rival):
    canvas = blank()
    canvas.dot(0)
    canvas.dot(rival + rival / abs(rival))
    canvas.label(0, "P", towards=rival)
    (name,) = only(Text, canvas.finish(PAPER))
    assert abs(middle(name)) + 0.5 < abs(middle(name) - rival - rival / abs(rival))


def test_labels_of_neighbouring_lines_stand_outside_them():
    canvas = blank()
    for level, text in ((0, "lower"), (5.6j, "upper")):
        canvas.line(level, level + 60)
        canvas.label_line(level, level + 60, text)
    lower, upper = only(Text, canvas.finish(PAPER))
    assert middle(lower).imag < 0 and middle(upper).imag > 5.6


def test_parallel_dimensions_stand_apart_with_the_longer_outside():
    canvas = blank()
    for length in (80, 30, 55):
        canvas.dimension(0, length, side=1)
    levels = {each.number: each.defined_by[2].imag for each in only(Dimension, canvas.finish(PAPER))}
    assert np.diff([0, levels["30"], levels["55"], levels["80"]]).min() >= 5


def test_a_dimension_line_goes_round_a_body_that_it_could_cross():
    canvas = blank()
    canvas.polyline(Box(20, -16, 40, 16).corners, closed=True)
    canvas.dimension(0, 60)
    (dimension,) = only(Dimension, canvas.finish(PAPER))
    assert abs(dimension.defined_by[2].imag) > 16


def test_an_extension_line_starts_beyond_a_pivot_s_bracket():
    canvas = blank()
    symbols.fixed_pivot(canvas, 0j)
    canvas.dimension(0, 60, side=-1, offset=14)
    (dimension,) = only(Dimension, canvas.finish(PAPER))
    tops = {line.points[0].real: line.points.imag.max() for line in dimension.parts[1:3]}
    assert tops[0] < -6.7 and tops[60] == pytest.approx(-1.2)


@pytest.mark.parametrize("start", range(0, 360, 40))
@pytest.mark.parametrize("sweep", [4, 25, 60, 140])
def test_an_angle_s_figure_stands_by_its_arc(start, sweep):
    canvas, legs = blank(), (polar(40, start), polar(40, start + sweep))
    canvas.polyline([legs[0], 0, legs[1]])
    canvas.angle(0, *legs, "ψ = <>")
    (dimension,) = only(Dimension, canvas.finish(PAPER))
    (arc,), (figure,) = only(Arc, dimension.parts), only(Text, dimension.parts)
    room, line = (np.column_stack([each.points.real, each.points.imag]) for each in (figure, arc))
    assert 0.3 < shapely.Polygon(room).distance(shapely.LineString(line)) < 4


def test_a_figure_inside_its_arc_leaves_the_arc_whole():
    canvas = blank()
    canvas.polyline([polar(60, 200), 0, polar(60, 340)])
    canvas.line(-60 - 14.5j, 60 - 14.5j)
    canvas.angle(0, polar(60, 200), polar(60, 340), radius=13)
    (dimension,) = only(Dimension, canvas.finish(PAPER))
    (arc,), (figure,) = only(Arc, dimension.parts), only(Text, dimension.parts)
    assert arc.sweep == pytest.approx(140) and abs(figure.points).max() < 13


def test_a_thin_line_goes_under_a_heavy_one_but_stays_over_a_fill():
    canvas = blank()
    canvas.polyline([0, 9, 9j], pens.MEDIUM, closed=True, fill=pens.SHADE)
    canvas.line(0, 20)
    canvas.line(0, 30, pens.CONSTRUCTION)
    assert [item.pen for item in canvas.finish(PAPER)] == [pens.MEDIUM, pens.CONSTRUCTION, pens.OUTLINE]


def test_one_letter_stays_upright_beside_a_steep_line():
    canvas = blank()
    canvas.label_line(0, 50j, "C")
    (letter,) = canvas.finish(PAPER)
    assert letter.angle == 0 and 0.5 < abs(letter.points.real).min() < 2


def test_a_note_does_not_point_at_a_crossing():
    canvas = blank()
    canvas.line(-30, 30)
    canvas.line(-1.4j, 1.4j)
    canvas.note([0, 10], "curve", towards=1 + 1j)
    assert only(Path, canvas.finish(PAPER))[-1].points[0] == 10
