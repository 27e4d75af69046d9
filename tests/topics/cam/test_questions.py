"""Cams as question papers give them: with some of the data, and for some of the results."""

import math
from itertools import combinations

import numpy as np
import pytest

import drafting
from drafting import solving
from drafting.sheet.reports import Answers, Working
from drafting.topics.cam.analytic import laws
from drafting.topics.cam.model.laws import usual
from tests.support.cases import codes, drafted, example, refusal
from tests.support.noise import noise_of
from tests.support.sheets import all_text, drawing_faults
from tests.support.working import hint, values
from tests.topics.cam.cams import LIFTS, cam
from tests.topics.cam.test_routes import check_unmoved, forget_spoilt_factors, spoil  # noqa: F401

RISE = {"rise": 20, "over": 60, "law": "shm"}


def motion(*strokes, **keys):
    return {"kind": "cam", "motion": list(strokes), **keys}


def without(document, *keys):
    return {key: value for key, value in document.items() if key not in keys}


def plates_of(document):
    return solving.solve(solving.load(document))[1].plates()


@pytest.mark.parametrize("name", ["cam_roller", "cam_flat_face", "cam_cylindrical", "cam_wedge"])
def test_leaving_data_out_changes_no_result_that_remains(name):
    document = example(name)
    whole = values(document)
    for gone in (keys for count in (1, 2, 3) for keys in combinations(["follower", "base_radius", "speed"], count)):
        if "speed" in gone and "follower" not in gone and "base_radius" not in gone:
            continue  # the sense of rotation goes with the speed
        solution = solving.solve(solving.load(without(document, *gone)))[1]
        found = {key: result.analytic for key, result in solution.analysis.results.items()}
        assert not solution.analysis.warnings or "follower" not in gone
        for key in whole:
            if found.get(key) is None:
                assert whole[key] is None or solution.analysis.lack_of(key), (gone, key)
            elif key not in ("face_from", "face_to"):
                assert found[key] == pytest.approx(whole[key]), (gone, key)


def test_all_that_a_result_lacks_is_named_at_once():
    message = refusal(motion(RISE, ask=["pressure_angle_max", "v_max_1"]))
    assert all(line in message for line in ("base_radius = ", "follower = {", 'fall = "rest"', 'speed = "'))
    message = refusal(motion({"rise": 20}, {"fall": 20, "over": 90}))
    assert all(key in message for key in ("motion.1.over", "motion.1.law", "motion.2.law", 'law = "shm"'))
    assert "follower.diameter = " in refusal(cam() | {"follower": "roller", "sheets": ["profile"]})
    assert "follower.pivot = " in refusal(cam({"type": "roller", "arm": 80}, ask="pitch_radius"))


def test_a_roller_of_no_size_on_a_prime_circle_has_its_pressure_angles():
    whole = values(cam({"type": "roller", "offset": 8}))
    found = values(cam(base_radius=None, prime_diameter=90) | {"follower": {"type": "roller", "offset": 8}})
    assert found["pressure_angle_max"] == pytest.approx(whole["pressure_angle_max"])
    assert "curvature_radius_min" not in found


def test_diameters_stand_for_radii():
    assert values(cam(base_radius=None, base_diameter=80)) == values(cam())
    ((_, advice),) = drafting.solve(cam(over=50, base_radius=None, base_diameter=80)).warnings
    diameter = float(advice.split("base diameter to ")[1].split()[0])
    assert 29.8 < values(cam(over=50, base_radius=diameter / 2))["pressure_angle_max"] <= 30
    assert hint(cam(), pressure_angle_max=f"{values(cam(base_radius=80))['pressure_angle_max']} deg") == (
        "base-diameter-for-radius"
    )


def test_a_motion_that_does_not_return_ends_where_it_is_given_to():
    document = motion(RISE, {"dwell": 30}, speed="300 rpm")
    sweep = drafting.sweep(document, 10)
    assert (sweep["angle"][-1], sweep["lift"][-1]) == (90, 20) and "x_profile" not in sweep
    assert "from 0 to 90°" in refusal(document | {"angle": 100})
    assert values(motion({"fall": 20, "over": 60, "law": "shm"}))["lift"] == 20


def test_degrees_alone_make_a_follower_swing():
    found = drafting.solve(motion(RISE | {"rise": "30 deg"}, speed="10 rad/s", angle=20))
    assert (found["v_max_1"].graphical, found["v_max_1"].unit) == (pytest.approx(math.pi / 2 * 5), "rad/s")
    assert found["lift"].graphical == pytest.approx(7.5)


@pytest.mark.parametrize("law", LIFTS)
def test_a_motion_alone_is_measured_off_its_own_diagram(law, monkeypatch):
    document = motion(RISE | {"law": law}, angle=21)
    before, other = drafting.solve(document), laws.pieces_of(usual("shm" if law != "shm" else "uarm"))
    assert before["lift"].graphical == pytest.approx(20 * LIFTS[law](np.array(0.35)), rel=1e-4)
    assert not codes(before) and before["slope_max_1"].graphical
    spoil(monkeypatch, laws.pieces_of, lambda _: other)
    check_unmoved(before, drafting.solve(document))


def test_times_fill_one_cycle():
    timed = [RISE | {"over": "1 s"}, {"dwell": "0.5 s"}, {"fall": 20, "over": "1.5 s", "law": "shm"}]
    found = values(cam(motion=timed, speed=None))
    assert found == pytest.approx(values(cam(motion=timed, speed="1 turn / 3 s")))
    assert (found["cam_speed"], found["motion_angle_3"]) == pytest.approx((20, 180))
    assert values(motion(*timed, shape="wedge", length=150))["cam_speed"] == pytest.approx(0.05)
    assert hint(motion(*timed), cam_speed="24 rpm") == "dwells-left-out"


def test_sums_name_bare_motions_in_their_own_units():
    fall = {"fall": "motion.1.rise", "over": "motion.1.over + 30 deg", "law": "shm"}
    derived = {"time": "motion.1.rise / v_max_1"}
    found = drafting.solve(motion(RISE | {"rise": 2}, fall, speed="10 rad/s", units="cm", derived=derived))
    assert found["motion_angle_2"].analytic == 90
    assert (found["time"].analytic, found["time"].unit) == (pytest.approx(1 / 15), "s")
    assert "radians or in degrees" in refusal(motion(RISE | {"over": "pi / 3"}))


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (motion(RISE | {"over": "rest"}, {"dwell": "rest"}), "only one motion"),
        (motion({"fall": "rest", "over": 60, "law": "shm"}), "back to its start"),
        (motion(RISE | {"over": "rest"}, shape="wedge"), "length = 140"),
        (cam(base_diameter=80), "base_diameter: the base_radius is given too"),
    ],
)
def test_refusals(document, words):
    assert words in refusal(document)


@pytest.mark.parametrize("name", ["cam_motion_from_times", "cam_offset_roller"])
def test_each_result_can_be_asked_alone(name):
    document = example(name, angle=40)
    solution = solving.solve(solving.load(document | {"ask": "lift"}))[1]
    lines = solution.analysis.working
    with_no_line = [key for key in solution.analysis.results if not any(key in line.keys for line in lines)]
    assert all(key.startswith(("cam_speed", "motion_", "pitch_", "prime_", "curvature_")) for key in with_no_line)
    families = {key.rstrip("_0123456789"): key for key in solution.analysis.results}
    for key in families.values():
        if name == "cam_offset_roller" and key.startswith(("pressure", "pitch", "prime")) and key != "pressure_angle":
            continue  # each takes the same views, which are slow to arrange
        panels = [panel for plate in plates_of(document | {"ask": key}) for panel in plate.panels]
        shown = [line for panel in panels if isinstance(panel, Working) for line in panel.lines]
        assert [each.key for panel in panels if isinstance(panel, Answers) for each in panel.results] == [key]
        assert all(line in shown for line in lines if key in line.keys) and len(shown) <= 5, key


def test_a_question_on_the_motion_draws_no_profile():
    document = example("cam_roller", ask=["v_max_1", "a_max_1"], sheet__scale={"profile": "1:1"})
    drawing = drafted(document).drawing
    text = all_text(drawing)
    assert len(drawing.sheets) == 1 and drawing_faults(drawing) == []
    assert "Rise (1): time" in text and not any(words in text for words in ("Fall (3)", "Cam profile", "Jerk"))
    assert "profile" in [view.name for view in plates_of(document | {"sheets": "profile"})[0].views]


@pytest.mark.parametrize(
    "document",
    [
        motion(RISE, {"dwell": 20}, angle=30, sheet={"size": "A4"}),
        motion(RISE | {"rise": "15 deg"}, speed="100 rpm", angle=60, ask=["lift", "v", "a", "jerk"]),
        without(example("cam_wedge"), "follower"),
        without(example("cam_flat_face"), "base_radius"),
    ],
)
def test_partial_sheets_are_clean(document):
    assert noise_of(document) == [] and drawing_faults(drafted(document).drawing) == []
