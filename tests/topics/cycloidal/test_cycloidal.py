import cmath
import math
import random

import numpy as np
import pytest
import shapely
from pytest import approx

import drafting
from tests.support.cases import codes, drafted, example, refusal
from tests.support.noise import noise_of
from tests.support.parts import exported
from tests.support.short_topics import agreed, asked_text, assert_blind
from tests.support.working import hint

CASE = example("cycloidal_reducer")


def reducer(**keys):
    return {"kind": "cycloidal-reducer", **keys}


def random_reducer(seed):
    rng = random.Random(seed)
    pins, circle = rng.choice([4, 5, 8, 13, 30, 71]), rng.uniform(30, 300)
    keys = {"eccentricity": rng.uniform(0.15, 0.92) * circle / 2 / pins, "angle": rng.uniform(-400, 400)}
    keys["pin_diameter"] = rng.uniform(0.15, 0.6) * circle * math.sin(math.pi / pins)
    return reducer(pins=pins, pin_circle=circle, torque="3 N m", speed=f"{rng.choice([-9, 9])} rpm", **keys)


@pytest.mark.parametrize("seed", range(30))
def test_the_least_radius_is_that_of_circles_through_the_pins_path(seed):
    case = random_reducer(seed)
    found, pins = agreed(case), case["pins"]
    turns = np.linspace(0, 2 * np.pi / (pins - 1), 4001)
    path = case["pin_circle"] / 2 * np.exp(1j * turns) - case["eccentricity"] * np.exp(1j * pins * turns)
    steps = np.diff(path)
    bends = np.angle(steps[1:] / steps[:-1]) / abs(steps[1:] + steps[:-1]) * 2
    assert found["curvature_min"] == approx(1 / bends.max(), rel=1e-4)


@pytest.mark.parametrize(("pins", "discs"), [(11, 2), (24, 2), (7, 1)])
def test_the_exported_discs_touch_every_pin_through_a_turn(pins, discs):
    case = reducer(pins=pins, pin_circle=120, discs=discs, output_pins=4)
    found, parts = agreed(case), exported(case)
    throw = found["eccentricity"]
    ring = 60 * np.exp(2j * np.pi * np.arange(pins) / pins)
    flange = found["output_circle"] / 2 * 1j ** np.arange(4)
    for name, behind in list({"disc": 0, "disc-2": math.pi}.items())[:discs]:
        for angle in np.linspace(0, 2 * np.pi, 7):
            centre, back = cmath.rect(throw, angle + behind), cmath.rect(1, (angle + behind) / (pins - 1))
            for centres, key in (
                (ring, "pin_diameter"),
                (flange * cmath.rect(1, -angle / (pins - 1)), "output_pin_diameter"),
            ):
                seen = (centres - centre) * back
                gaps = shapely.distance(parts[name].shape, shapely.points(seen.real, seen.imag))
                assert gaps == approx(found[key] / 2, abs=0.0015)


def test_the_ratio_is_that_of_a_planet_in_a_ring():
    for output, speed in ("flange", -144), ("ring", 1440 / 11):
        assert agreed(reducer(pins=11, speed="1440 rpm", output=output))["output_speed"] == approx(speed)
    assert agreed(reducer(ratio=11, output="ring"))["lobes"] == 10


def test_with_many_pins_the_force_tends_to_the_handbooks_four_t_over_e_z_n():
    found = agreed(reducer(pins=100, pin_circle=200, eccentricity=0.6, torque="1 N m"))
    assert found["pin_force_max"] == approx(4 * 99_000 / (0.6 * 99 * 100), rel=2e-3)


def test_a_sweep_passes_through_the_single_position():
    assert drafting.sweep(CASE, 12)["pin_force_max"][1] == approx(agreed(CASE)["pin_force_max"])


def test_an_undercut_disc_is_drawn_and_not_cut():
    sizes = {"pins": 12, "pin_circle": 100, "eccentricity": 3.9}
    most = agreed(reducer(**sizes))["pin_diameter_max"]
    assert "undercut" not in codes(drafting.solve(reducer(**sizes, pin_diameter=0.99 * most)))
    spoilt = reducer(**sizes, pin_diameter=1.2 * most)
    assert "undercut" in codes(drafting.solve(spoilt))
    assert not exported(spoilt)
    assert "cut a corner" in asked_text(spoilt, "tip_radius")


@pytest.mark.parametrize("pins", [4, 6, 9, 20, 41, 120])
def test_chosen_sizes_give_a_sound_disc_and_a_clean_sheet(pins):
    case = reducer(pins=pins, pin_circle=100, torque="1 N m")
    assert not codes(drafting.solve(case)) - {"size-chosen", "no-room"}
    assert asked_text(case, "pin_force_max") and noise_of(case) == []


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"eccentricity": 40 / 11}, "cusps or loops"),
        ({"pin_diameter": 23}, "would touch"),
        ({"output_pin_diameter": 18}, "would break into"),
        ({"bearing": 4}, "round its own shaft"),
        ({"pins": 11}, "Keep one"),
    ],
)
def test_impossible_sizes_are_refused(keys, words):
    assert words in refusal({**CASE, **keys})


@pytest.mark.parametrize("key", ["ratio", "tip_radius", "curvature_min", "output_hole_diameter"])
def test_a_question_has_a_clean_sheet(key):
    assert asked_text(CASE, key)


def test_the_ratio_needs_no_size():
    results = drafting.solve(reducer(pins=30))
    assert results["ratio"].analytic == 29 and "tip_radius" not in results
    assert "none given" in asked_text(reducer(pins=30), "ratio")


def test_the_board_is_blind(monkeypatch):
    assert_blind(CASE, monkeypatch)


def test_hints():
    assert hint(CASE, output_torque="22 N m") == "lobes-for-pins"
    assert hint(CASE, root_radius=37.5) == "path-for-outline"
    assert hint(CASE, lobe_height=2.5) == "one-eccentricity"


def test_the_reducer_fills_the_width_of_a4():
    views = drafted(example("cycloidal_reducer", sheet__size="A4")).drawing.views
    assert next(each.scale for each in views if each.view.name == "reducer") == 2
