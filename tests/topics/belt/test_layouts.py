"""The constructed layouts against the equations, and both against shapely and plain vectors."""

import math
import random

import numpy as np
import pytest
import shapely

import drafting
from drafting import solving
from tests.support.cases import codes, drafted, example
from tests.support.sheets import all_text, drawing_faults
from tests.support.working import values


def drive(first, second, **keys):
    return {"kind": "belt", "driver": {"diameter": first}, "driven": {"diameter": second}, **keys}


def random_sizes(count):
    chance = random.Random(7)
    for _ in range(count):
        first, second = chance.uniform(50, 900), chance.uniform(50, 900)
        yield first, second, (first + second) / 2 * chance.uniform(1.01, 6)


def hull_length(first, second, centres):
    discs = [shapely.Point(x, 0).buffer(size / 2, quad_segs=400) for x, size in ((0, first), (centres, second))]
    return shapely.GeometryCollection(discs).convex_hull.length


def test_an_open_belt_is_the_convex_hull_of_its_pulleys():
    for first, second, centres in [*random_sizes(15), (300, 300, 900), (300, 300.00001, 900)]:
        length = drafting.solve(drive(first, second, centres=centres))["length"]
        assert [length.analytic, length.graphical] == pytest.approx([hull_length(first, second, centres)] * 2, rel=1e-6)


def test_a_crossed_belt_is_two_loops_that_meet_at_the_centre_of_similitude():
    for first, second, centres in random_sizes(15):
        share = first / (first + second)
        loops = hull_length(first, 1e-9, share * centres) + hull_length(second, 1e-9, (1 - share) * centres)
        length = drafting.solve(drive(first, second, centres=centres, layout="crossed"))["length"]
        assert [length.analytic, length.graphical] == pytest.approx([loops] * 2, rel=1e-6)


@pytest.mark.parametrize("sense", ["cw", "ccw"])
def test_a_quarter_turn_is_a_taut_string_in_space(sense):
    """Each span runs from a point on one rim to the other, so it is the hull of a point and a circle."""
    document = example("quarter_turn", driver__speed=f"300 rpm {sense}")
    halves = [hull_length(size, 1e-9, math.hypot(1700, size / 2)) - 1700 for size in (500, 400)]
    results = drafting.solve(document)
    assert results["length"].graphical == pytest.approx(sum(halves), rel=1e-6)
    assert results["length_approx"].analytic == pytest.approx(sum(halves), rel=1e-3)
    assert not results.warnings
    assert drawing_faults(drafted(document).drawing) == []


@pytest.mark.parametrize("layout", ["open", "crossed", "quarter turn"])
def test_a_length_gives_back_its_centres(layout):
    for first, second, centres in random_sizes(4):
        length = values(drive(first, second, centres=centres, layout=layout))["length"]
        results = drafting.solve(drive(first, second, length=length, layout=layout))
        assert [results["centres"].analytic, results["centres"].graphical] == pytest.approx([centres] * 2)
        assert "disagreement" not in codes(results)


def test_every_open_step_takes_the_same_belt_and_gives_its_speed():
    results = drafting.solve(example("stepped_pulleys", belt={"thickness": 4}, slip="2 %"))
    for step, rpm in enumerate((100, 160, 260), 1):
        first, second = (results[f"diameter_{name}_{step}"].analytic + 4 for name in ("driver", "driven"))
        assert hull_length(first, second, 500) == pytest.approx(results["length"].analytic, rel=1e-6)
        assert 200 * 0.98 * first / second == pytest.approx(rpm)
    assert results["diameter_driver_3"].graphical == pytest.approx(results["diameter_driver_3"].analytic)


def test_crossed_steps_keep_the_sum_of_their_diameters():
    results = drafting.solve(example("stepped_pulleys", layout="crossed"))
    sums = [sum(results[f"diameter_{name}_{step}"].graphical for name in ("driver", "driven")) for step in (2, 3)]
    assert np.allclose(sums, 300)


def test_pulleys_with_no_centres_are_drawn_but_not_measured():
    done = drafted(drive(600, 300))
    assert "The centre distance is not given" in all_text(done.drawing)
    assert all(result.graphical is None for result in done.analysis.results.values())


def test_a_sheet_names_missing_data_in_words():
    text = all_text(drafted({"kind": "belt", "driver": {"diameter": 300, "speed": "600 rpm"}, "lap": 160}).drawing)
    assert "needs the coefficient of friction and the tension allowed" in text
    assert "needs the driven wheel's diameter and the centre distance" in text


def test_small_paper_keeps_every_view():
    problem = solving.load(example("open_belt", sheet__size="A4"))
    (plate,) = problem.topic.solve(problem.case).plates()
    assert {"section", "load", "power"} <= {view.name for view in plate.views}
