import numpy as np
import pytest

import drafting
from drafting import solving
from drafting.sheet.primitives import Arc
from drafting.sheet.reports import Working
from drafting.topics.train.analytic.results import work_out
from drafting.topics.train.construction.development import develop
from drafting.topics.train.views.arranging import arranged, clashes, proportions
from drafting.topics.train.views.circles import PITCH
from drafting.topics.train.views.seating import clusters_of
from tests.support.cases import drafted, example
from tests.support.parts import exported
from tests.support.sheets import all_text, drawing_faults
from tests.support.working import hint
from tests.topics.train.trains import (
    DOUBLE_PLANET,
    FERGUSON,
    HUMPAGE,
    SIMPSON,
    TWO_DRIVES,
    WOLFROM,
    planetary,
    random_train,
)


@pytest.mark.parametrize("document", [HUMPAGE, FERGUSON, SIMPSON, TWO_DRIVES, *map(random_train, range(3))])
def test_unusual_trains_draw_cleanly(document):
    assert drawing_faults(drafted(document).drawing) == []


@pytest.mark.parametrize(
    "document", [FERGUSON, DOUBLE_PLANET, SIMPSON, WOLFROM, TWO_DRIVES, example("coupled_epicyclic")]
)
def test_nothing_in_the_section_passes_through_anything(document):
    train = work_out(solving.load(document).case).train
    [cluster] = clusters = clusters_of(train, develop(train))
    outer = [train.body[name] for name in (*train.speeds, *filter(train.is_end, train.body))]
    assert clashes(arranged(train, cluster, proportions(train, clusters), outer)) == 0


def pitch_circles(document):
    """The centres of the circles on the sheet, by radius, at true size."""
    drawing = drafted(document).drawing
    placed = next(placed for placed in drawing.views if placed.view.name == "circles")
    circles = {}
    for item in drawing.sheets[placed.sheet - 1].items:
        if isinstance(item, Arc) and item.pen == PITCH:
            circles.setdefault(round(item.radius / placed.scale, 6), []).append(item.centre / placed.scale)
    return circles


def test_bevel_gears_are_each_seen_along_their_own_shaft():
    circles = pitch_circles(example("differential", module=2))
    assert circles[30] == pytest.approx(circles[60] * 2)
    assert abs(circles[15][0] - circles[60][0]) > 75 and abs(circles[12][0] - circles[15][0]) > 27


def test_turning_the_input_carries_the_planet_round():
    circles = pitch_circles(planetary(module=2, input_angle=90 * (1 + 72 / 32)))
    assert circles[20][0] - circles[32][0] == pytest.approx(-52)


def test_the_slider_takes_the_arm_right_round():
    problem = solving.load(planetary())
    assert problem.topic.control(problem.case)[:4] == ("input_angle", 0, 4 * 360, 0)


def test_a_slow_gear_is_read_from_an_enlarged_scale():
    assert drafted(FERGUSON).drawing.ruler["speed_C"] == pytest.approx(1 / 101, rel=0.03)


def test_pitch_circles_are_to_scale_and_touch():
    circles = pitch_circles(DOUBLE_PLANET)
    assert {radius: len(centres) for radius, centres in circles.items()} == {30: 1, 18: 3, 20: 3, 90: 1}
    for first, second, apart in ((30, 18, 48), (18, 20, 38), (20, 90, 70)):
        assert abs(circles[first][0] - circles[second][0]) == pytest.approx(apart)


def test_each_arm_has_its_table_of_motions():
    text = all_text(drafted(example("coupled_epicyclic")).drawing)
    assert "Table of motions for A1" in text and "Table of motions for A2" in text
    assert "−26/31 × 31/88" in text and "y_{1} − 13x_{1}/44" in text and "y_{2} − 31x_{2}/83" in text


def test_a_module_gives_each_gear_as_a_part():
    parts = exported(planetary(module=2))
    assert set(parts) == {"gear-S", "gear-P", "gear-R"}
    radii = np.abs(parts["gear-P"].outline)
    assert (radii.min(), radii.max()) == pytest.approx((20 - 2.5, 20 + 2), abs=0.01)
    assert int(np.sum((radii > 20) & (np.roll(radii, 1) <= 20))) == 20
    assert not exported(planetary())


@pytest.mark.parametrize(
    ("document", "key", "answer", "code"),
    [
        (planetary(), "speed_arm", "720 rpm cw", "ring-sense"),  # y + 4x/9 = 0
        (planetary(), "speed_P", "997 rpm cw", "arm-not-added"),
        (planetary(), "speed_arm", "623 rpm", "teeth-inverted"),
        (planetary(), "speed_ratio", 0.308, "ratio-inverted"),
        (planetary(planet="?"), "teeth_P", 40, "planet-once"),
        (planetary(speeds={"S": "900 rpm", "R": "100 rpm cw"}), "speed_arm", "346 rpm", "sense-dropped"),
        (planetary(speeds={"arm": "100 rpm", "S": "fixed"}), "speed_P", "60 rpm cw", "mesh-sense"),
        (example("compound_planet", load__efficiency=0.7), "torque_arm", "238.7 N m", "efficiency-ignored"),
        (example("coupled_epicyclic"), "torque_R2", "328 N m", "holding-sign"),
    ],
)
def test_slips(document, key, answer, code):
    assert hint(document, **{key: answer}) == code


def test_find_varies_a_speed():
    find = {"vary": "speeds.R", "between": ["-900 rpm", "-1 rpm"], "until": {"speed_arm": "0 rpm"}}
    results = drafting.solve(planetary(speeds={"S": "900 rpm", "R": "-10 rpm"}, find=find))
    assert results["speed_R"].analytic == pytest.approx(-400)


@pytest.mark.parametrize(("size", "scale"), [("A3", 2), ("A4", 1)])
def test_a_differential_is_drawn_large_with_its_close_velocities_enlarged(size, scale):
    drawing = drafted(example("differential", sheet__size=size)).drawing
    scales = {placed.view.name: placed.scale for placed in drawing.views}
    assert scales["diagram"] >= scale and scales["diagram-detail-y"] >= 10
    assert "A parallel to the line of E through q_{3}" in all_text(drawing)
    assert drawing.ruler["speed_C"] == pytest.approx(190, rel=0.02)


def test_the_scale_of_speeds_is_stated_as_it_is_drawn():
    drawing = drafted(example("simple_train")).drawing
    texts = {item.text.replace("\u00a0", " "): item for item in drawing.sheets[0].items if hasattr(item, "text")}
    centimetres = abs(texts["−400"].at - texts["−200"].at) / 10
    assert f"1 cm = {200 / centimetres:g} rpm" in texts


def test_the_diagram_is_proportioned_for_upright_a4():
    drawing = drafted(example("compound_train", sheet__size="A4")).drawing
    assert len(drawing.sheets) == 2
    assert next(placed.scale for placed in drawing.views if placed.view.name == "diagram") >= 0.4


def test_one_velocity_is_not_split_in_two_by_rounding():
    problem = solving.load(example("coupled_epicyclic", sheet__size="A4"))
    views = problem.topic.solve(problem.case).plates()[-1].views
    assert [view.name for view in views] == ["diagram", "diagram-detail-x"]


def test_with_two_inputs_the_torques_show_their_numbers():
    speeds, load = {"sun": "600 rpm cw", "ring": "150 rpm ccw"}, {"input": "sun", "output": "arm", "torque": "30 N*m"}
    document = {"kind": "train", "teeth": {"sun": 30, "planet": 25, "ring": 80}, "internal": ["ring"]}
    document |= {"meshes": ["sun-planet-ring"], "arms": {"arm": ["planet"]}, "speeds": speeds, "load": load}
    problem = solving.load(document)
    panels = problem.topic.solve(problem.case).plates()[0].panels
    lines = {line.name: line for panel in panels if isinstance(panel, Working) for line in panel.lines}
    assert lines["Torque on ring"].numbers == f"{80 / 30:.5g} × (−30)"
