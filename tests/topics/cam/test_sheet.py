from collections import Counter

import numpy as np
import pytest

import drafting
from drafting import solving
from drafting.board import pens
from drafting.board.marks import Curve, Round
from drafting.sheet.primitives import Text
from tests.support.cases import drafted, example
from tests.support.parts import exported
from tests.support.sheets import all_text, drawing_faults
from tests.topics.cam.cams import cam, random_cam, wanted_lift


def placed(drawing):
    return {each.view.name: each for each in drawing.views}


def marks(view, kind):
    return [mark for step in view.board.steps for mark in step.marks if isinstance(mark, kind)]


def test_the_first_sheet_has_the_diagram_and_the_profile_at_one_scale():
    drawing = drafted(example("cam_roller")).drawing
    diagram, profile = placed(drawing)["displacement"], placed(drawing)["profile"]
    assert (diagram.sheet, profile.sheet, diagram.scale, profile.scale, len(drawing.sheets)) == (1, 1, 1, 1, 2)
    for words in (
        "Base circle",
        "Prime circle",
        "Pitch curve",
        "Pitch circle",
        "φ = 19.58°",
        "13′",
        "jerk is infinite",
    ):
        assert words in all_text(drawing)


def test_a_scale_given_for_one_view_serves_both():
    views = placed(drafted(example("cam_roller", sheet__scale={"profile": "1:2"})).drawing)
    assert (views["displacement"].scale, views["profile"].scale) == (0.5, 0.5)


@pytest.mark.parametrize(("speed", "way"), [("60 rpm cw", 1), ("60 rpm ccw", -1)])
def test_a_roller_stands_at_each_station_against_the_rotation(speed, way):
    document = cam(speed=speed, stations=4)
    document["motion"][2]["stations"] = 3
    rollers = [
        mark.centre for mark in marks(placed(drafted(document).drawing)["profile"].view, Round) if mark.radius == 5
    ]
    angles = np.array([0, 30, 60, 90, 120, 150, 190, 230, 270])
    assert rollers == pytest.approx(1j * (45 + wanted_lift(document, angles)) * np.exp(1j * way * np.radians(angles)))


@pytest.mark.parametrize(
    "document",
    [
        example("cam_undercut"),
        random_cam(1, "flat", swings=True) | {"angle": 0},
        random_cam(2, "knife", swings=True),
        random_cam(3, "spherical", swings=True) | {"angle": 130},
        random_cam(4, "flat", harsh=True) | {"angle": 250},
    ],
)
def test_the_profile_on_the_board_is_the_part_turned_to_the_angle(document):
    drawing = drafted(document).drawing
    (outline,) = (mark for mark in marks(placed(drawing)["profile"].view, Curve) if mark.pen == pens.OUTLINE)
    turn = np.radians(document.get("angle", 0)) * (-1 if document["speed"].endswith(" cw") else 1)
    assert exported(document)["cam"].distance(outline.points * np.exp(-1j * turn)).max() < 0.05
    assert drawing_faults(drawing) == []


@pytest.mark.parametrize(("name", "key", "most"), [("cam_roller", "angle", 360), ("cam_wedge", "position", 140)])
def test_the_control_moves_the_follower_and_not_the_scale(name, key, most):
    problem = solving.load(example(name))
    assert problem.topic.control(problem.case)[:4] == (key, 0, most, 0)
    first, second = (drafted(example(name, **{key: share * most})) for share in (0.1, 0.35))
    assert first.analysis["lift"] < second.analysis["lift"]
    assert placed(first.drawing)["profile"].scale == placed(second.drawing)["profile"].scale


def test_without_a_speed_the_diagrams_are_per_radian():
    text = all_text(drafted(cam("knife", "uniform velocity", speed=None)).drawing)
    assert "mm/rad²" in text and "acceleration is infinite at 0°, 120°, 150° and 270°" in text


def test_a_small_undercut_is_enlarged():
    views = placed(drafted(example("cam_undercut")).drawing)
    assert views["profile-detail-a"].scale >= 4 * views["profile"].scale


def test_a_contact_that_runs_far_off_does_not_shrink_the_cam():
    assert placed(drafted(cam("flat", over=0.2)).drawing)["profile"].scale >= 0.4


@pytest.mark.parametrize("size", ["A3", "A4"])
@pytest.mark.parametrize("document", [cam(base_radius=150), example("cam_wedge", length=700)])
def test_a_low_diagram_is_enlarged_and_still_measures_true(document, size):
    done = drafted(document | {"sheet": {"size": size}})
    diagram, profile = (placed(done.drawing)[name] for name in ("displacement", "profile"))
    assert 17.5 <= diagram.scale * np.ptp(drafting.sweep(document, 90)["lift"]) <= 44
    assert f"{diagram.scale / profile.scale:g} × the cam's scale" in all_text(done.drawing)
    assert done.drawing.ruler["v_max_1"] == pytest.approx(done.analysis["v_max_1"], rel=0.04)
    assert drawing_faults(done.drawing) == []


TIMED = [{"rise": 20, "over": "50 ms", "law": "shm"}, {"dwell": "0.02 s"}, {"fall": 20, "over": 90, "law": "shm"}]
OWN = [{"lifts": [0, 8, 20], "at": [0, 50, 120]}, {"fall": 20, "over": 120, "start": {"v": "-0.3 m/s"}}]


@pytest.mark.parametrize(
    ("keys", "said", "unsaid"),
    [
        ({"speed": "20 rad/s"}, ["turning 20 rad/s"], ["191", "2πN"]),
        ({"speed": "20 rad/s", "ask": ["cam_speed"]}, ["N = 60ω/2π"], ["2πN"]),
        ({"speed": "4 rps"}, ["turning 4 rev/s", "ω = 2πn"], ["rpm"]),
        ({"motion": TIMED}, ["over 50 ms", "dwell for 0.02 s", "over 90°", "Dwell (2): angle"], ["Rise (1): time"]),
        ({"motion": OWN}, ["at 0°, 50°, 120°", "f′(0) = 1 for v = −0.3 m/s"], []),
        ({"base_radius": None, "base_diameter": 90}, ["base diameter 90 mm"], ["least radius 45"]),
    ],
)
def test_the_data_is_stated_as_typed_and_the_working_starts_from_it(keys, said, unsaid):
    document = {key: value for key, value in (cam() | keys).items() if value}
    text = " ".join(all_text(drafted(document).drawing).split())
    assert [words for words in said if words not in text] == [] == [words for words in unsaid if words in text]


def test_a_large_roller_is_drawn_by_arcs_that_touch_the_cam():
    def rollers(name, radius):
        view = placed(drafted(example(name)).drawing)["profile"].view
        return [mark for mark in marks(view, Round) if mark.centre and mark.radius == radius]

    assert {abs(mark.sweep) for mark in rollers("cam_roller", 10)} == {360}
    assert {abs(mark.sweep) < 90 for mark in rollers("cam_undercut", 20)} == {True}


def test_the_sheets_speak_in_words_and_fractions():
    assert "base radius to" in (text := all_text(drafted(example("cam_undercut")).drawing)) and "base_" not in text
    assert "5/8 speeding up" in all_text(drafted(example("cam_offset_roller")).drawing)


def test_a_wide_disc_keeps_its_full_size_on_a4():
    assert placed(drafted(example("cam_offset_roller", sheet__size="A4")).drawing)["profile"].scale == 1


def test_the_pivots_of_an_arm_on_a_wedge_are_numbered_in_one_row():
    sheet = drafted(example("cam_wedge_oscillating")).drawing.sheets[0]
    levels = Counter(round(item.at.imag, 3) for item in sheet.items if isinstance(item, Text) and item.text.isdigit())
    assert [count for _, count in levels.most_common(2)] == [14, 14]  # the diagram's stations, and the pivots
