"""What a student reads on the sheets."""

import math

import pytest

from drafting.case.dotted import with_values
from drafting.sheet.primitives import Arc, Text
from tests.support.cases import drafted, example
from tests.support.sheets import all_text, drawing_faults

SWIVEL = {
    "kind": "linkage",
    "frame": {"O": [0, 0], "C": [150, -40]},
    "links": {"crank": {"OA": 25}, "ab": {"AB": 180, "D": 90}, "rod": {"DE": 140}},
    "sliders": {"block": {"at": "B", "through": "O", "angle": 0}, "trunnion": {"at": "C", "on": "rod", "along": "DE"}},
    "driver": {"link": "crank", "angle": 120, "speed": "200 rpm cw"},
    "near": {"B": [165, 0], "E": [200, -50]},
}


def steps(case):
    return [step.sentence.replace("\u00a0", " ") for step in drafted(case).drawing.steps]


def test_trials_come_between_the_pole_and_their_conclusion():
    told = steps(example("stephenson", sheets=["polygons"]))
    marks = ("Mark the pole", "Trial 1", "Trial 2", "The miss varies")
    assert [mark for sentence in told for mark in marks if sentence.startswith(mark)] == [*marks, *marks]


def test_a_link_that_is_not_named_for_a_part_is_called_by_its_number():
    told = " ".join(steps(SWIVEL))
    assert "the crank and link 3" in told and "the ab" not in told


def test_steps_say_where_further_points_of_a_link_lie():
    told = " ".join(steps(example("coupler_points", sheets=["polygons"])))
    assert "Mark E on BC, 75 mm from B." in told
    assert "Mark F 105 mm from B and 105 mm from C, to the left of BC." in told
    assert "Mark G 50 mm from D, at 70° clockwise from DC." in told


def test_each_velocity_from_a_centre_has_the_distance_that_gives_it():
    """I₁₃ is where AB and DC meet: 384.1 mm from B, and 292.5 mm from C."""
    text = all_text(drafted(example("four_bar", sheets=["centres"], sheet__scale={"centres": "1:2"})).drawing)
    text = text.replace("\u00a0", " ")
    assert "at a radius of 292.5 mm" in text and "I_{13}C = 146.0 mm" in text and "I_{13}B = 192.0 mm" in text


def test_limit_positions_leave_out_the_points_that_ride_on_the_coupler():
    text = all_text(drafted(example("coupler_points", sheets=["limits"])).drawing)
    assert "through C′ and B′" in text and "E′" not in text and "F″" not in text


def test_each_limit_position_is_told_as_it_is_drawn():
    told = " ".join(steps(example("whitworth", sheets=["limits"])))
    assert "folded together, OR = 80 mm" in told and "in line, OR = 240 mm" in told


def test_vectors_on_one_line_name_their_ends():
    drawing = drafted(example("slider_crank", driver__angle=0, sheets=["polygons"])).drawing
    assert "= o′a′" in all_text(drawing) and "= o′b′" in all_text(drawing)
    assert drawing_faults(drawing) == []


def test_oldhams_disc_covers_both_shafts():
    drawing = drafted(example("oldham_coupling", sheets=["polygons"])).drawing
    space = next(placed for placed in drawing.views if placed.view.name == "space")
    disc = max(
        (item for item in drawing.sheets[0].items if isinstance(item, Arc) and item.fill), key=lambda a: a.radius
    )
    centre = (disc.centre - space.origin) / space.scale
    assert abs(centre) == pytest.approx(40 * math.cos(math.radians(25)))
    assert disc.radius / space.scale > max(abs(centre), abs(centre - 40))


def test_a_longer_chain_has_kleins_construction_only_on_request():
    usual, asked = (drafted(case).drawing for case in (SWIVEL, with_values(SWIVEL, {"sheets": ["klein"]})))
    assert "Klein" not in all_text(usual) and "Klein" in all_text(asked)
    assert drawing_faults(usual) == []


@pytest.mark.parametrize(
    ("name", "sheet", "words"),
    [
        ("whitworth", "polygons", "Mark p on qo produced"),
        ("coupled_wheels", "polygons", "e falls on b, as c does."),
        ("hand_pump", "polygons", "p′ falls on o′, since the sliding acceleration is zero."),
        ("shaper", "polygons", "= (ob_{lever})²/OB = 4.815 m/s²"),
        ("hydraulic_boom", "polygons", "divided by O_{4}A, is the ω of the barrel."),
        ("shaper", "centres", "I_{35} is at infinity, so ω_{3} = ω_{5}."),
        ("scotch_yoke", "centres", "all of the yoke moves as I_{23} does."),
        ("shaper", "limits", "Do the same on the other side. Complete the position through B″."),
        ("toggle_press", "limits", "Measure the stroke of the ram."),
    ],
)
def test_steps_tell_what_is_drawn(name, sheet, words):
    assert words in " ".join(steps(example(name, sheets=[sheet])))


def test_a_small_tangential_component_is_read_on_its_detail():
    drawing = drafted(example("whitworth", sheets=["polygons"])).drawing
    assert drawing.ruler["alpha_rod"] == pytest.approx(0.105 / 0.16)  # 21 mm at 1 cm = 0.05 m/s², over the rod


def test_the_yokes_own_vectors_are_lettered():
    sheet = drafted(example("scotch_yoke", sheets=["polygons"])).drawing.sheets[0]
    assert {"v_{Y}", "a_{Y}"} <= {item.text for item in sheet.items if isinstance(item, Text)}


def test_only_centres_off_the_paper_are_said_to_be():
    near, far = (all_text(drafted(example(name, sheets=["centres"])).drawing) for name in ("toggle_press", "six_bar"))
    assert "†" not in near and "off sheet" not in near
    assert "† Off the paper." in far and "off sheet" in far


@pytest.mark.parametrize("sheets", [["limits"], ["centres"], ["cycle", "polygons"]])
def test_the_data_is_given_once_whichever_sheets_are_drawn(sheets):
    assert all_text(drafted(example("shaper", sheets=sheets)).drawing).count("by Kutzbach") == 1


def test_far_centres_give_way_to_the_mechanism_on_small_paper():
    drawing = drafted(example("shaper", sheets=["centres"], sheet__size="A4")).drawing
    assert next(placed.scale for placed in drawing.views if placed.view.name == "centres") >= 0.1


@pytest.mark.parametrize("name", ["double_butterfly", "stephenson"])
def test_each_trial_is_a_figure_of_its_own_with_its_miss_named(name):
    drawing = drafted(example(name, sheets=["polygons"])).drawing
    trials = [placed.view.caption for placed in drawing.views if "trials" in placed.view.name]
    assert trials == [f"Trial {number}, {rate}" for rate in ("velocity", "acceleration") for number in (1, 2)]
    assert all_text(drawing).split().count("miss") >= len(trials)


def test_the_given_data_is_on_the_first_sheet_and_only_there():
    sheets = drafted(example("watt_straight_line")).drawing.sheets
    texts = [[item.text for item in sheet.items if isinstance(item, Text)] for sheet in sheets]
    assert ["Given" in each for each in texts] == [True, *[False] * (len(sheets) - 1)]
    # The lever at 5.78° puts P on x = 120, and at 14.22° it is 0.04 mm off.
    assert {"x, mm", "120.00", "119.96"} <= {text for each in texts for text in each}


def test_a_link_on_a_fixed_guide_has_no_rows_of_zeros():
    text = all_text(drafted(example("scotch_yoke", sheets=["polygons"])).drawing).replace("\u00a0", " ")
    assert "Coriolis" not in text and " 0 rad/s" not in text and "a^{r}_{YA}" not in text


def test_the_coriolis_component_is_worked_and_the_point_under_the_block_is_named():
    case = {
        "kind": "linkage",
        "frame": {"O": [0, 0], "C": [300, 0]},
        "links": {"crank": {"OA": 100}, "rod": {"AE": 475}},
        "sliders": {"block": {"at": "C", "on": "rod", "along": "AE"}},
        "driver": {"link": "crank", "angle": 120, "speed": "10 rad/s cw"},
        "sheets": ["polygons"],
    }
    drawing = drafted(case).drawing
    # With AC = 360.6 mm, v = 1 m/s has 300 sin 120°/AC = 0.7206 m/s along the rod, and 0.6934 m/s across it.
    assert "2 × 1.923 rad/s × 0.7206 m/s = 2.771 m/s²" in " ".join(step.sentence for step in drawing.steps).replace(
        "\u00a0", " "
    )
    assert "a_{C rod}" in all_text(drawing) and "v_{CA}" not in all_text(drawing)


def test_kleins_formulas_have_the_cranks_acceleration():
    assert "a_{A} = ω²·ON ± α·OM" in " ".join(steps(example("offset_slider_crank", sheets=["klein"])))


def test_centres_at_one_pin_are_listed_together():
    assert "I_{34}, I_{35} and I_{45} at B;" in " ".join(steps(example("toggle_press", sheets=["centres"])))
