import random

import numpy as np
import pytest
import shapely
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextToPath

import drafting
from drafting.board.geometry import polar
from drafting.case.display import Display, figure
from drafting.results.analysis import Analysis
from drafting.sheet import scales
from drafting.sheet.canvas import Canvas
from drafting.sheet.clipping import hatching, runs_inside
from drafting.sheet.drawing import compose
from drafting.sheet.lettering import CAP_HEIGHT, width_of, wrap
from drafting.sheet.panels import Notes
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import POINTS, Box, Text, taken_apart
from drafting.sheet.views import View
from tests.support.cases import drafted, example
from tests.support.sheets import all_text


def xy(points):
    return np.column_stack([points.real, points.imag])


@pytest.mark.parametrize("seed", range(20))
def test_clipping_keeps_the_length_that_shapely_keeps(seed):
    pick = random.Random(seed)
    line = np.array([complex(pick.uniform(-20, 20), pick.uniform(-20, 20)) for _ in range(6)])
    window = Box(-8, -5, 9, 11)
    kept = sum(np.abs(np.diff(run)).sum() for run in runs_inside(line, window))
    assert kept == pytest.approx(shapely.LineString(xy(line)).intersection(shapely.box(*window)).length)


def test_hatching_covers_a_ring_and_not_its_hole():
    circle = np.exp(1j * np.linspace(0, 2 * np.pi, 400))
    length = sum(abs(end - start) for start, end in hatching([30 * circle, 20 * circle], 45, 0.5))
    assert 0.5 * length == pytest.approx(np.pi * (30**2 - 20**2), rel=0.01)


@pytest.mark.parametrize("text", ["Scale 1 cm = 0.5 m/s", "ω = 4.785 rad/s ⊥ BC", "illi WMW 1000"])
def test_widths_are_those_of_the_font(text):
    font = FontProperties(family="DejaVu Sans", size=3.5 / CAP_HEIGHT * POINTS)
    measured = TextToPath().get_text_width_height_descent(text, font, False)[0] / POINTS
    assert width_of(text, 3.5) == pytest.approx(measured, rel=0.03)


def test_a_long_word_breaks_between_its_syllables():
    assert wrap("क्षत्रियाश्री", 1) == ["क्ष", "त्रि", "या", "श्री"]
    assert wrap("ශ්\u200dරීලං", 1) == ["ශ්\u200dරී", "ලං"]


def test_a_line_never_breaks_inside_a_subscript():
    assert wrap("from o_{2 input} draw", width_of("from o_{2}") + 1) == ["from", "o_{2 input}", "draw"]


@pytest.mark.parametrize(
    ("text", "room", "lines"),
    [
        ("rating.elastic_modulus", "rating.elastic_modulu", ["rating.elastic_", "modulus"]),
        ("it is 2 × cos 209°", "it is 2 × cos 2", ["it is 2 ×", "cos 209°"]),
        ("so that F = mω²r", "so that F ", ["so that", "F = mω²r"]),
        ("0.8077\u00a0rad/s ccw", "0.8077 rad/", ["0.8077", "rad/s ccw"]),
        ("sin 209°", "209°", ["sin", "209°"]),
    ],
)
def test_a_line_breaks_where_a_reader_expects(text, room, lines):
    assert wrap(text, max(map(width_of, [room, *lines]))) == lines


def test_a_long_heading_stays_in_its_column():
    heading = Notes("A heading that is much too long for it", ["text"]).block(50, None).rows[0]
    corners = np.concatenate([text.points for text in heading.draw(0)])
    assert corners.real.max() <= 50 and corners.imag.min() >= -heading.height


@pytest.mark.parametrize("value", [13.375, 13.375 - 2e-14, 13.375 + 2e-14])
def test_a_half_rounds_up_whatever_the_last_bits(value):
    assert [figure(each) for each in (value, -value, value - 0.01, value - 1e-6)] == [
        "13.38",
        "−13.38",
        "13.37",
        "13.37",
    ]


def test_figures_too_long_for_their_spans_do_not_stand_over_each_other_s():
    canvas = Canvas(1, Display(), "mm")
    canvas.dimension(0, 14, "first = <>", side=1, offset=6)
    canvas.dimension(-16, 0, "second = <>", side=1, offset=6)
    texts = [item for item in taken_apart(canvas.finish(Box(-60, -30, 60, 30))) if isinstance(item, Text)]
    middles = {text.text: text.points.real.mean() for text in texts}
    assert middles["first = 14"] > 14 and middles["second = 16"] < -16


@pytest.mark.parametrize(
    ("typed", "unit", "scale"), [("1:4", "mm", 0.25), ("2:1", "mm", 2), ("1 cm = 0.5 m/s", "m/s", 20)]
)
def test_a_scale_is_read_and_worded_back(typed, unit, scale):
    assert scales.read_scale(typed, unit, Display()) == pytest.approx(scale)
    assert typed in scales.in_words(scale, unit, Display()).replace("\u00a0", " ")


class Growing:
    """Writing that is longer, or shorter, once the scales are known."""

    def __init__(self, planned, final):
        self.planned, self.final = planned, final

    def block(self, width, facts):
        words = "word " * (self.final if facts.ruler else self.planned)
        return Notes("Notes", [f"{words} end{number}" for number in range(40)]).block(width, facts)


@pytest.mark.parametrize(("planned", "final", "sheets"), [(1, 40, 3), (40, 1, 2)])
def test_writing_that_changes_its_length_is_all_printed_with_no_blank_sheet(planned, final, sheets):
    views = [View(name, name, over=lambda canvas: canvas.circle(0, 50)) for name in ("first", "second")]
    plates = [Plate("One", views[:1], [Growing(planned, final)]), Plate("Two", views[1:], [])]
    drawing = compose(drafting.load(example("four_bar")).case, "Title", plates, Analysis())
    assert all(f"end{number}" in all_text(drawing) for number in range(40))
    assert (len(drawing.sheets), [placed.sheet for placed in drawing.views]) == (sheets, [1, sheets])


@pytest.mark.parametrize("slope", [90, 270, -90])
@pytest.mark.parametrize("rounding", [0, 1e-14, -1e-14, 1e-7, -1e-7])
def test_an_upright_dimension_reads_from_the_right_whatever_the_rounding(slope, rounding):
    canvas = Canvas(1, Display(), numbers={})
    canvas.dimension(0j, polar(80, slope + rounding))
    (number,) = (item for item in taken_apart(canvas.finish(Box(-99, -99, 99, 99))) if isinstance(item, Text))
    assert number.angle == pytest.approx(90)


def test_an_inch_case_gives_its_lengths_on_the_paper_in_inches():
    drawing = drafted(example("four_bar", units="in", sheets=["polygons"], pins={})).drawing
    polygon = next(placed for placed in drawing.views if placed.view.name == "velocity")
    crank_pin = 40 * 0.0254 * 4 * np.pi  # m/s
    steps = " ".join(step.sentence for step in drawing.steps)
    assert f"{crank_pin * polygon.scale / 25.4:.2f}\u00a0in" in steps and "mm" not in steps


def test_a_line_does_not_end_on_a_sign_or_inside_a_ratio():
    for width in range(22, 60, 3):
        lines = wrap("From b draw a line ⊥ BC, so that bp : bc is a half, and one ∥ AB.", width)
        assert not any(line.endswith(("⊥", "∥", ":")) or line.startswith(":") for line in lines)
