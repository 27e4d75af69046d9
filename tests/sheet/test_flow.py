from dataclasses import replace

import numpy as np
import pytest

import drafting
from drafting.board import pens
from drafting.board.board import Board
from drafting.case.display import Display
from drafting.results.analysis import Analysis
from drafting.sheet import scales
from drafting.sheet.charts import Axis, Chart, ChartLane
from drafting.sheet.columns import USUAL_WIDTH, Cursor, Writing
from drafting.sheet.drawing import compose
from drafting.sheet.panels import Facts, Given, Notes, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box, Sheet, Text, segment
from drafting.sheet.reports import Steps
from drafting.sheet.views import View
from tests.support.cases import drafted, example
from tests.support.sheets import all_text, drawing_faults, largest_blank

ASKED = ["v_A", "a_A", "alpha_rod"]
PARTICULARS = {
    "name": "Wolfgang Amadeus Venkataraghavan Subramanian",
    "roll_no": "21ME0042",
    "course": "Dynamics of Machines Laboratory",
    "institution": "Government College of Engineering and Ceramic Technology",
    "date": "3 March 2027",
    "number": "Expt. 7",
    "checked_by": "Dr Rao",
}


def oblong(name, width, height):
    return View(name, name, over=lambda canvas: canvas.polyline(Box(0, 0, width, height).corners), fixed=1)


def composed(plates, **sheet):
    case = drafting.load(example("four_bar", sheet={"size": "A4"} | sheet)).case
    return compose(case, "Title", plates, Analysis())


def text_at(sheet, start):
    return next(item.at for item in sheet.items if isinstance(item, Text) and item.text.startswith(start))


def is_upright(sheet):
    return sheet.height > sheet.width


def test_writing_stands_beside_a_narrow_figure_and_runs_on_under_it():
    notes = Notes("Notes", [f"Line {number} of the notes." for number in range(58)])
    drawing = composed([Plate("One", [oblong("tall", 50, 100)], [notes])], orientation="portrait")
    (sheet,), (view,) = drawing.sheets, drawing.views
    first, last = text_at(sheet, "Line 0 "), text_at(sheet, "Line 57 ")
    assert first.real > view.origin.real + 50 and first.imag > view.origin.imag
    assert last.real < view.origin.real and last.imag < view.origin.imag
    assert drawing_faults(drawing) == []


@pytest.mark.parametrize(("width", "height", "upright"), [(230, 60, False), (100, 210, True)])
def test_small_paper_is_turned_to_suit_its_figure(width, height, upright):
    (sheet,) = composed([Plate("One", [oblong("view", width, height)], [Notes("Notes", ["Few."])])]).sheets
    assert is_upright(sheet) == upright


def test_a_figure_too_wide_for_the_chosen_way_is_refused():
    with pytest.raises(drafting.CaseError, match=r"larger sheet\.size"):
        composed([Plate("One", [oblong("view", 230, 60)], [])], orientation="portrait")


def test_short_plates_share_a_small_sheet_which_names_them_all():
    plates = [Plate(name, [oblong(name.lower(), 100, 30)], [Notes("Notes", ["Few."])]) for name in ("One", "Two")]
    drawing = composed(plates)
    assert len(drawing.sheets) == 1 and "One; Two" in all_text(drawing)
    assert len(composed(plates, size="A3").sheets) == 2


def test_a_plate_that_fits_on_a_sheet_is_not_parted_to_fill_the_one_before():
    table = RuledTable("Results", ["Name", "Value"], [[f"row {number}", "1"] for number in range(22)])
    plates = [Plate(name, [oblong(name, 140, 50)], [table]) for name in ("one", "two")]
    drawing = composed(plates, orientation="portrait")
    assert [placed.sheet for placed in drawing.views] == [1, 2] and "continued" not in all_text(drawing)


def test_a_plate_that_follows_another_on_its_sheet_is_named_above_its_figure():
    plates = [Plate(name, [oblong(name.lower(), 100, 30)], [Notes("Notes", ["Few."])]) for name in ("One", "Two")]
    drawing = composed(plates)
    banner = next(item.at for item in drawing.sheets[0].items if isinstance(item, Text) and item.text == "Two")
    assert drawing.views[1].origin.imag + 30 < banner.imag < drawing.views[0].origin.imag


def constructed(name, width, height, count):
    view = replace(oblong(name, width, height), board=Board())
    for number in range(count):
        view.board.step(f"Draw line {number} of the {name}.")
    return view


def test_steps_wait_for_their_figure():
    views = [constructed("plan", 150, 140, 4), constructed("polygon", 150, 140, 4)]
    drawing = composed([Plate("One", views, [Steps([view.board for view in views])])], orientation="portrait")
    assert [told.sheet for told in drawing.steps] == 4 * [1] + 4 * [2]
    assert all(text_at(drawing.sheets[told.sheet - 1], told.sentence) for told in drawing.steps)


def test_steps_that_run_on_say_where_their_figure_is():
    view = constructed("plan", 150, 180, 30)
    drawing = composed([Plate("One", [view], [Steps([view.board])])], orientation="portrait")
    assert "Construction (continued; figure: “plan”, sheet 1)" in all_text(drawing)


@pytest.mark.parametrize("count", [7, 12])
def test_a_list_keeps_three_rows_on_either_side_of_a_break_and_a_short_one_is_whole(count):
    names = [f"Row {number}: " + "long " * 12 for number in range(count)]
    facts = Facts(Display(), {}, {})
    for panel in (RuledTable("Table", ["Name"], [[name] for name in names]), Given([("", name) for name in names])):
        writing = Writing([panel], facts)
        passages = [writing.take(Cursor(), height, USUAL_WIDTH, False, False) for height in range(90)]
        taken = {sum(not row.holds_next for row in passage.rows) for passage in passages}
        assert taken == ({0, 7} if count == 7 else {0, *range(3, 10), 12})


def test_a_table_is_not_broken_to_level_two_columns():
    table = RuledTable("Results", ["Name"], [[f"row {number}"] for number in range(20)])
    drawing = composed([Plate("One", [oblong("view", 350, 150)], [table])], size="A3")
    assert len(drawing.sheets) == 1 and "continued" not in all_text(drawing)


def test_views_of_one_scale_stand_level_though_their_captions_differ():
    views = [
        replace(oblong(name, width, 60), fixed=None, most=90, scale_group="part")
        for name, width in (("face", 60), ("section", 8))
    ]
    face, section = composed([Plate("One", views, [])], size="A3", orientation="portrait").views
    assert face.origin.imag == pytest.approx(section.origin.imag)


def test_a_graph_grows_wider_before_taller_and_its_grid_keeps_off_its_labels():
    lane = ChartLane(Axis("Angle", "deg", 0, 90), lambda plot: plot.mark(180, 40, "A label as long as this"))
    fitting = Chart("graph", "Graph", Axis("Turn", "deg", 0, 360), [lane]).fitting(Display(), 277, None)
    before, after = fitting.size(2), fitting.size(3)
    assert after[0] > before[0] and after[1] == before[1]
    items = fitting.draw(fitting.count - 1, Box(0, 0, 300, 250), {})
    label = Box.around(next(item.points for item in items if getattr(item, "text", "").startswith("A label")))
    grid = [np.linspace(*item.points, 300) for item in items if getattr(item, "pen", None) == pens.GRID]
    assert grid and not any(map(label.holds, np.concatenate(grid)))


def test_a_table_in_a_narrow_column_wraps_its_headings_and_breaks_no_number():
    cells = ["−0.005063", "181.9°", "12.5%", "1", "0.04167"]
    block = RuledTable("Cranks", ["Product of mass and radius"] * 5, [cells]).block(80, Facts(Display(), {}, {}))
    assert [item.text for item in block.rows[-1].draw(0j) if isinstance(item, Text)] == cells


def test_a_row_taller_than_any_sheet_is_still_printed():
    assert "end" in all_text(composed([Plate("One", [], [Notes("Notes", ["word " * 2000 + "end"])])]))


@pytest.mark.parametrize(("size", "most"), [("A3", 1), ("A4", 2), ("ANSI A", 2)])
def test_an_asked_slider_crank_is_short(size, most):
    assert len(drafted(example("slider_crank", ask=ASKED, sheet__size=size)).drawing.sheets) <= most


@pytest.mark.parametrize("orientation", ["portrait", "landscape"])
@pytest.mark.parametrize("size", ["A4", "ANSI A", "A3", "A2", "A0", "ANSI B", "ANSI D"])
def test_every_paper_keeps_its_way_and_all_the_particulars(size, orientation):
    sheet = {"size": size, "orientation": orientation, **PARTICULARS}
    drawing = drafted(example("slider_crank", ask=ASKED, sheet=sheet)).drawing
    assert {is_upright(sheet) for sheet in drawing.sheets} == {orientation == "portrait"}
    assert all(words in all_text(drawing) for words in PARTICULARS.values())
    assert drawing_faults(drawing) == []


def test_the_strip_takes_under_a_tenth_of_the_frame():
    for orientation in ("portrait", "landscape"):
        (sheet,) = composed([Plate("One", [], [Notes("Notes", ["Few."])])], orientation=orientation).sheets
        strip = [item for item in sheet.items if getattr(item, "pen", None) and item.pen.layer == "TITLE"]
        assert max(item.points.imag.max() for item in strip) - 10 < 0.1 * (sheet.height - 20)


def test_the_largest_blank_of_a_sheet_ruled_by_hand():
    rules = [segment(20 + 110j, 200 + 110j, pens.THIN), segment(140 + 110j, 140 + 287j, pens.THIN)]
    assert largest_blank(Sheet(210, 297, "", rules)) == pytest.approx(120 * 177 / (180 * 277), abs=0.01)


def test_a_case_in_inches_has_its_scales_to_the_inch():
    show = Display("in")
    assert (
        scales.in_words(scales.ladder(90, 110, "m/s", show)[0], "m/s", show).replace("\u00a0", " ") == "1 in = 10 in/s"
    )
    text = all_text(drafted(example("slider_crank", units="in")).drawing)
    assert "1 in = " in text and "1 cm" not in text


def test_every_length_behind_a_result_is_given():
    done = drafted(example("hartnell"))
    text, scale = all_text(done.drawing), {placed.view.board: placed.scale for placed in done.drawing.views}
    spans = next(spans for result in done.analysis.shown if result.reading and len(spans := result.reading.spans) == 3)
    assert ", ".join(f"{round(2 * abs(span.value) * scale[span.board]) / 2:.1f}" for span in spans) + " mm" in text
    assert "…" not in text
