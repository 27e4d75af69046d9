"""The space diagram's dimensions and lettering, and the given data."""

import pathlib

import pytest
from shapely import LineString

from drafting import solving
from drafting.board import pens
from drafting.sheet.primitives import Dimension, Path, Text
from drafting.topics.linkage.views.forces.symbols import LOAD
from tests.support.cases import drafted, example
from tests.support.sheets import all_text


def space_only(name, **values):
    return drafted(example(name, sheets=["space"], **values)).drawing


def words(drawing):
    return " ".join(all_text(drawing).split())


def labels(drawing):
    return {item.text for item in drawing.sheets[0].items if isinstance(item, Text)}


def as_line(*points):
    return LineString([(point.real, point.imag) for point in points])


@pytest.mark.parametrize("name", ["oscillating_cylinder", "rotary_engine", "hand_pump", "shaper"])
def test_no_dimension_line_crosses_a_link(name):
    items = space_only(name).sheets[0].items
    outlines = [item for item in items if isinstance(item, Path) and item.pen.layer == "OUTLINE"]
    links = [as_line(*item.points) for item in outlines if item.pen.width == 0.5]
    lengths = [item for item in items if isinstance(item, Dimension) and item.kind == "linear"]
    assert len(lengths) >= 3
    for start, end, first, along in (length.defined_by for length in lengths):
        line = as_line(first, first + along * ((end - start) / along).real)
        assert not any(line.crosses(link) for link in links)


def dimension_lines(name, **values):
    """By their figures."""
    lines = {}
    for item in space_only(name, **values).sheets[0].items:
        if isinstance(item, Dimension) and item.kind == "linear":
            start, end, first, along = item.defined_by
            lines[item.number] = (start, first, first + along * ((end - start) / along).real)
    return lines


def test_dimensions_that_meet_end_to_end_are_in_line():
    lines = dimension_lines("shaper", sheet__scale__space="1:10")
    assert lines["300"][1].real == pytest.approx(lines["400"][1].real)


def test_a_dimension_keeps_off_a_plate():
    lines = dimension_lines("jansen_leg")
    crank_pivot, first, _ = next(line for line in lines.values() if line[1].real == pytest.approx(line[2].real))
    assert first.real > crank_pivot.real


def test_a_link_that_is_named_by_its_number_is_not_numbered_twice():
    case = example("four_bar", sheets=["space"], driver__link="link2")
    case["links"] = {f"link{number}": shape for number, shape in enumerate(case["links"].values(), 2)}
    text = words(drafted(case).drawing)
    assert "link 3: BC" in text and "Driver: link 2 at" in text and "3 link3" not in text


def test_the_swings_of_the_inversions_are_dimensioned():
    items = drafted(example("inversions")).drawing.sheets[0].items
    swings = sorted(item.number for item in items if isinstance(item, Dimension))
    assert swings == ["60.61°", "60.61°", "67.44°", "67.44°"]


@pytest.mark.parametrize(("name", "is_above"), [("whitworth", True), ("slider_crank", False)])
def test_a_sliders_ground_lies_clear_of_its_rod(name, is_above):
    paths = [item for item in space_only(name).sheets[0].items if isinstance(item, Path)]
    block = min((path for path in paths if path.fill and len(path.points) == 4), key=lambda path: path.points[0].real)
    middle = block.points.mean()
    hatching = [path.points[0] for path in paths if path.pen == pens.HATCH and abs(path.points[0] - middle) < 8]
    assert {bool(foot.imag > middle.imag) for foot in hatching} == {is_above}


def test_a_length_with_no_room_for_a_dimension_is_lettered():
    assert {"2 crank, OA = 200", "AB = 1300", "μ"} <= labels(space_only("six_bar", sheet__scale__space="1:20"))


def test_a_short_link_in_a_crowd_has_only_its_number():
    lettered = labels(space_only("shaper", sheet__scale__space="1:10"))
    assert "3 lever" in lettered and not {"2 crank", "5 block"} & lettered


@pytest.mark.parametrize(("sense", "names"), [("ccw", {"ω_{2}, α_{2}"}), ("cw", {"ω_{2}", "α_{2}"})])
def test_the_drivers_acceleration_has_an_arrow(sense, names):
    rates = {"driver__speed": "10 rad/s ccw", "driver__acceleration": f"30 rad/s2 {sense}"}
    assert names <= labels(space_only("four_bar", **rates))


@pytest.mark.parametrize(
    ("name", "entry"),
    [
        ("by_coordinates", "AB = 247.4 mm, E 139.7 mm along AB and 84.4 mm to its left"),
        ("hand_pump", "AP = 330 mm; at P, sliding"),
        ("hand_pump", "plunger at 80 mm along its guide from O"),
        ("oscillating_fan", "relative to the head"),
        ("whitworth", "P at 80 mm beyond O"),
        ("eccentric_and_lever", "OC = 20 mm; a disc of radius 50 mm about C"),
        ("coupled_wheels", "s + l = p + q = 2130 mm"),
    ],
)
def test_the_given_data_reads_as_a_question_would(name, entry):
    assert entry in words(space_only(name))


def test_a_speed_is_named_only_where_a_sheet_uses_it():
    case = example("four_bar", sheets=["space"])
    del case["driver"]["speed"]
    assert "called u" not in words(drafted(case).drawing)


@pytest.mark.parametrize(("name", "pen"), [("trammel", pens.MEDIUM), ("three_force_member", LOAD)])
def test_no_dimension_crosses_an_arrow(name, pen):
    items = space_only(name).sheets[0].items
    lines = [as_line(*item.points) for item in items if isinstance(item, Path) and item.pen == pen]
    arrows = [line for line in lines if len(line.coords) == 2 and 8 < line.length < 14]
    lengths = [item for item in items if isinstance(item, Dimension) and item.kind == "linear"]
    assert arrows
    assert lengths
    for start, end, first, along in (length.defined_by for length in lengths):
        outline = as_line(start, first, first + along * ((end - start) / along).real, end)
        assert not any(outline.crosses(arrow) for arrow in arrows)


def test_the_rubbing_at_a_pin_of_three_links_names_its_pair():
    path = pathlib.Path(__file__).parents[2] / "reference/linkage/toggle_press.toml"
    results = solving.solve(solving.load(path))[1].analysis.results
    assert results["rubbing_A"].label == "Rubbing velocity at A"
    first, second = results["rubbing_B"].label.removeprefix("Rubbing velocity at B, ").split(" on ")
    apart = results[f"omega_{first}"].analytic - results[f"omega_{second}"].analytic
    assert results["rubbing_B"].analytic == pytest.approx(abs(apart) * 0.015)
