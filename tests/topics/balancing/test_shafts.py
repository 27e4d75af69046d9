"""Revolving masses: every mix of unknowns, what is left out of balance, and what is refused."""

import cmath
import math
import random

import pytest

import drafting
from tests.support.cases import codes, example, refusal
from tests.support.working import values
from tests.topics.balancing.machines import FIELDS, balanced_rows, case, shaft, vector

# The unknowns of each mass: m for its mass, r its radius, a its angle and p its plane.
MIXES = [
    "ma ma", "ra ma", "ma a a", "ma m r", "ma m a", "map p", "mp ap", "mp rp", "ap ap", "m a p p", "map a", "map m",
    "ap ma", "a a a a", "m m m m", "m a a a", "m r a a", "m m m a", "a a a p", "m m m p", "mp a a", "ap m a", "ma a p",
    "mp m m",
]  # fmt: skip


def solutions(document):
    for number in range(1, 9):
        try:
            yield drafting.solve(document | {"solution": number})
        except drafting.CaseError as error:
            assert number > 1 and "close in only" in str(error)
            return


@pytest.mark.parametrize("mix", MIXES)
def test_any_mix_of_unknowns_gives_back_the_shaft_that_it_was_taken_from(mix):
    rows = balanced_rows(random.Random(mix), 5)
    unknowns = [(at, "mrap".index(letter)) for at, letters in enumerate(mix.split()) for letter in letters]
    asked = [["?" if (at, column) in unknowns else row[column] for column in range(4)] for at, row in enumerate(rows)]
    for results in solutions(shaft(*asked)):
        found = [list(row) for row in rows]
        for at, column in unknowns:
            result = results[f"{FIELDS[column]}_{'ABCDE'[at]}"]
            assert result.graphical == pytest.approx(result.analytic, rel=1e-6)
            found[at][column] = result.analytic
        assert abs(sum(vector(*row) for row in found)) < 1e-7
        assert abs(sum(vector(*row) * row[3] for row in found)) < 1e-4
        if all(found[at][column] == pytest.approx(rows[at][column], rel=1e-6) for at, column in unknowns):
            return
    pytest.fail("the shaft is not among the solutions")


def test_of_two_mirror_solutions_the_first_is_taken_and_the_other_is_told():
    document = shaft((5, 100, 0), (4, 100, "?"), (3, 100, "?"))
    results, third = drafting.solve(document), math.degrees(math.acos(0.8))
    assert results["angle_B"].analytic == pytest.approx(180 - third)
    assert "solution = 2 gives 216.9° for the angle of B" in dict(results.warnings)["solution-chosen"]
    assert values(document | {"solution": 2})["angle_B"] == pytest.approx(180 + third)


def test_a_flat_triangle_closes_once():
    results = drafting.solve(shaft((7, 100, 30), (4, 100, "?"), (3, 100, "?")))
    assert [results[key].analytic for key in ("angle_B", "angle_C")] == pytest.approx([210, 210])
    assert not results.warnings


def test_masses_in_one_axial_plane_need_only_two_unknowns():
    found = values(shaft((6, 100, 0, 100), ("?", 100, 180, 0), ("?", 100, 180, 300)))
    assert (found["mass_B"], found["mass_C"]) == pytest.approx((4, 2))


def test_a_shaft_that_is_in_balance_needs_no_mass():
    results = drafting.solve(shaft((5, 100, 0), (5, 100, 180), ("?", 100, "?")))
    assert (results["mass_C"].analytic, results["angle_C"].analytic) == (0, None)


@pytest.mark.parametrize(
    "rows",
    [
        [(2, 100, 0, 400), (2, 100, 270, 200), (2, 100, 180, "?"), (4, 50, "?", 200), ("?", 100, "?", 100)],
        [(2, 100, "?", 0), (4, 100, "?", "?"), (2, 100, 90, 200), (2, "?", 180, 400)],
    ],
)
def test_the_routes_agree_beside_a_double_root_at_which_a_mass_vanishes(rows):
    assert "disagreement" not in codes(drafting.solve(shaft(*rows)))


def test_with_no_angle_given_they_are_measured_from_the_first_given_mass():
    results = drafting.solve(shaft((5, 100, "?"), (4, 100, "?"), (3, 100, "?")))
    assert results["angle_A"].analytic == 0 and "datum-chosen" in codes(results)


def test_equal_radii_need_not_be_given():
    masses = {"A": {"mass": "3 kg", "angle": 0}, "B": {"mass": "4 kg", "angle": 90}, "X": {"mass": "?", "angle": "?"}}
    results = drafting.solve(case(masses=masses, speed="100 rpm"))
    assert results["mass_X"].graphical == pytest.approx(5) and "radii-equal" in codes(results)
    assert not {"mr_X", "unbalanced_force_before"} & set(results)


def test_weights_and_products_stand_for_masses():
    masses = {
        "A": {"weight": "29.43 N", "radius": 100, "angle": 0},
        "B": {"mr": "400 kg mm", "angle": 90},
        "X": {"mass": "?", "radius": 50, "angle": "?"},
    }
    found = values(case(masses=masses))
    assert (found["mass_X"], found["weight_X"]) == pytest.approx((10, 98.1))
    document = case(masses=masses | {"B": {"mass": "0.4 kg m", "angle": 90}, "X": {"mr": "?", "angle": "?"}})
    assert values(document)["mr_X"] == pytest.approx(0.5)
    assert "masses.X.radius = 100" in refusal(document | {"ask": ["mass_X"]})


def test_static_balance_leaves_the_couple_and_needs_no_plane_for_its_mass():
    document = shaft((2, 100, 0, 0), ("?", 100, "?", 500), balance="static", speed="10 rad/s")
    found = values(document)
    assert (found["unbalanced_force"], found["unbalanced_couple"]) == pytest.approx((0, 10))
    assert found["unbalanced_force_before"] == pytest.approx(20)
    assert values(shaft((2, 100, 0, 50), ("?", 100, "?"), balance="static"))["mass_B"] == pytest.approx(2)


@pytest.mark.parametrize("seed", range(5))
def test_bearing_loads_are_those_of_the_lever_rule(seed):
    rows = balanced_rows(random.Random(seed), 5)[:3]
    results = drafting.solve(shaft(*rows, bearings={"P": 1000, "Q": 200}, speed="10 rad/s", reference="Q"))
    at_p = sum(100 * vector(*row) * (row[3] - 200) / 800 for row in rows)
    total = sum(100 * vector(*row) for row in rows)
    expected = {"bearing_load_P": at_p, "bearing_load_Q": total - at_p, "unbalanced_force": total}
    for key, force in (expected | {"unbalanced_couple": 0.8 * at_p}).items():
        assert cmath.rect(results[key].graphical, math.radians(results[key].direction)) == pytest.approx(force)


A, X = (10, 100, 0), ("?", 100, "?")


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (
            shaft(A, X, X),
            "there are 4 unknowns (mass_B, angle_B, mass_C and angle_C), but balancing the forces fixes 2",
        ),
        (shaft((*A, 0), (5, 100, 90, 200), (*X, 100)), 'Put "?" for 2 more, or add balance = "static"'),
        (shaft(A, (5, 100, 90), ("?", 100, 200)), "there is 1 unknown (mass_C)"),
        (shaft((*A, 0), (*X, 100), (*X, 100)), "4 of them are left to the force polygon"),
        (shaft((*A, 0), (*A, "?"), (*A, "?"), ("?", 100, 0, "?")), "3 of them are left to the couple polygon"),
        (shaft(A, ("?", 100, 90), ("?", 100, 270)), "the sides for B and C are parallel"),
        (
            shaft(A, ("?", 100, 45), ("?", 100, 270)),
            "B has a negative mass: its mr comes to −1.414 kg·m. Set it at 225°",
        ),
        (shaft(A, ("?", 100, 90), (1, 100, "?")), "0.1 kg·m, which is too small to reach the line of B, 1 kg·m away"),
        (shaft(A, (10, 100, 180), (1, 100, "?"), (1, 100, "?")), "may take any angle"),
        (shaft((*A, 0), *((1, 100, "?", 100 * at) for at in range(1, 5))), "cannot both close"),
        (
            shaft((4, 100, "?", "?"), (2, 50, 120, 200), (2, 100, 0, 100), ("?", 100, 90, 100), (2, "?", 270, 0)),
            "has a negative mass",
        ),
        (shaft(("?", 100, 0), ("?", 100, 180)), "fixes only their ratios"),
        (shaft((*A, 0), X), "masses.B.plane: this is missing"),
        (shaft((*A, 0), (*X, "?"), balance="static"), "static balance fixes no plane"),
        (shaft(A, X, solution=2), "close in only one way"),
        (shaft((-1, 100, 0)), "is not above zero"),
        (shaft((*A, 0), bearings=[0, 0]), "two bearings in one plane"),
        (shaft((*A, 0), bearings=[0, 1, 2]), "just two bearings"),
        (shaft(A, crank=60), "this is for an engine"),
        (shaft(A, reference="Z"), "nothing is named 'Z'"),
        (case(), "there is nothing to balance"),
    ],
)
def test_refusals_give_the_reason(document, words):
    assert words in refusal(document)


def test_all_that_is_missing_is_told_at_once():
    message = refusal(case(masses={"A": {"mass": "1 kg"}, "B": {"radius": 50, "angle": 0}}))
    assert all(key in message for key in ("A.radius", "A.angle", "B.mass"))


def test_a_reference_plane_changes_no_balance_mass():
    document = example("balance_two_planes")
    assert values(document | {"reference": "Y"}) == pytest.approx(values(document))
