import math
import random

import numpy as np
import pytest

import drafting
from tests.support.cases import codes, drafted, example, refusal
from tests.support.sheets import all_text
from tests.support.working import hint, values

PLANE = {"kind": "incline", "weight": "2 kN", "slope": 20, "friction": 0.25}


def balanced(weight, slope, friction, angle, sense):
    """The effort and the normal force, by resolving along the plane and square to it."""
    slope, angle = math.radians(slope), math.radians(angle)
    matrix = [[math.cos(angle), -sense * friction], [math.sin(angle), 1]]
    return np.linalg.solve(matrix, [weight * math.sin(slope), weight * math.cos(slope)])


def planes(count):
    rng = random.Random(3)
    return [(rng.uniform(2, 50), rng.uniform(0.05, 0.7), rng.uniform(-40, 35)) for _ in range(count)]


def test_the_efforts_balance_the_body():
    for slope, friction, angle in planes(25):
        found = drafting.solve(PLANE | {"slope": slope, "friction": friction, "effort_angle": angle})
        (up, pressing), (down, pressing_down) = (balanced(2000, slope, friction, angle, way) for way in (1, -1))
        expected = {"effort_up": up, "normal_up": pressing, "effort_down": abs(down), "normal_down": pressing_down}
        expected["efficiency"] = balanced(2000, slope, 0, angle, 1)[0] / up
        assert {key: found[key].analytic for key in expected} == pytest.approx(expected)
        assert {key: found[key].graphical for key in expected} == pytest.approx(expected)
        assert found["effort_hold"].analytic == pytest.approx(max(down, 0))


def test_no_line_takes_less_than_the_least_effort():
    found, angles = values(PLANE), np.linspace(-30, 60, 901)
    efforts = [balanced(2000, 20, 0.25, angle, 1)[0] for angle in angles]
    assert found["effort_least"] == pytest.approx(min(efforts), rel=1e-6)
    assert found["effort_least_angle"] == pytest.approx(angles[np.argmin(efforts)], abs=0.1)
    assert values(PLANE | {"slope": 70, "friction": 0.6})["effort_least"] == pytest.approx(2000)


def test_given_efforts_lead_back_to_the_weight_and_the_friction():
    for slope, friction, angle in planes(8):
        plane = {"kind": "incline", "slope": slope, "effort_angle": angle}
        up, down = (balanced(900, slope, friction, angle, way)[0] for way in (1, -1))
        going_up, going_down = (
            {"effort_up": f"{up} N"},
            {"effort_hold" if down > 0 else "effort_down": f"{abs(down)} N"},
        )
        second = {"slope": slope + 4, "effort_up": f"{balanced(900, slope + 4, friction, angle, 1)[0]} N"}
        for data in (
            going_up | {"weight": "900 N"}, going_down | {"weight": "900 N"}, going_up | {"friction": friction},
            going_down | {"friction": friction}, going_up | going_down, going_up | {"second": second},
        ):  # fmt: skip
            found = drafting.solve(plane | data)
            assert "disagreement" not in codes(found)
            if "two-solutions" not in codes(found):
                assert (found["weight"].analytic, found["friction"].analytic) == pytest.approx((900, friction))


def test_two_frictions_that_suit_are_both_told():
    found = drafting.solve(
        {"kind": "incline", "slope": 10, "effort_angle": 40, "effort_up": "800 N"}
        | {"second": {"slope": 30, "effort_angle": 0, "effort_up": "1380 N"}}
    )
    assert codes(found) == {"two-solutions"}
    weight, friction = found["weight"].analytic, found["friction"].analytic
    assert [balanced(weight, 10, friction, 40, 1)[0], balanced(weight, 30, friction, 0, 1)[0]] == pytest.approx(
        [800, 1380]
    )


@pytest.mark.parametrize(
    ("keys", "angle"),
    [({"effort": "horizontal"}, -20), ({"effort_angle": "Parallel to the plane"}, 0),
     ({"effort_angle": "50 deg to the horizontal"}, 30), ({"effort_angle": "0 - slope"}, -20)],
)  # fmt: skip
def test_ways_to_say_the_efforts_line(keys, angle):
    assert values(PLANE | keys)["effort_up"] == pytest.approx(balanced(2000, 20, 0.25, angle, 1)[0])


def test_at_the_angle_of_repose_nothing_is_needed_and_at_the_jam_nothing_will_do():
    found = values({"kind": "incline", "weight": "1 kN", "slope": "atan(0.3)", "friction": 0.3})
    assert (found["effort_hold"], found["effort_down"]) == (0, 0)
    jammed = drafting.solve(PLANE | {"slope": 45, "friction": 1, "effort_angle": "horizontal"})
    assert jammed["effort_up"].analytic is None and codes(jammed) == {"jams"}


def test_the_efficiency_needs_no_weight():
    plane = {"kind": "incline", "slope": 20, "friction": 0.25}
    assert values(plane)["efficiency"] == pytest.approx(values(PLANE)["efficiency"])
    assert 'Add weight = "2 kN"' in refusal(plane | {"ask": ["effort_up"]})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"effort_angle": 70}, "lifts the body off"),
        ({"effort_angle": "sideways"}, "is not a direction"),
        ({"slope": "1 in 20"}, "asin(1 / 20)"),
        ({"slope": 90}, "no slope to rest on"),
        ({"effort": "300 N"}, "say what this effort does"),
        ({"effort_up": "1 kN"}, "settle this already"),
        ({"friction": None, "effort_up": "600 N"}, "even on a smooth plane, which takes 684 N"),
        ({"weight": None, "effort_down": "100 N"}, "write effort_hold"),
        ({"weight": None, "friction": None, "effort_up": "1 kN"}, "one effort cannot fix both"),
        ({"weight": None, "friction": None, "effort_up": "1 kN", "effort_hold": "2 kN"}, "no one weight"),
    ],
)
def test_refusals(changes, words):
    assert words in refusal({key: value for key, value in (PLANE | changes).items() if value is not None})


@pytest.mark.parametrize(
    ("answer", "code"), [("214 N", "friction-reversed"), ("1351 N", "wrong-line"), ("684 N", "no-friction")]
)
def test_slips_are_recognised(answer, code):
    assert hint(PLANE, effort_up=answer) == code


def test_a_second_trial_on_the_same_plane_is_on_the_space_diagram():
    assert "−β_{2}" in all_text(drafted(example("incline_two_trials")).drawing)
