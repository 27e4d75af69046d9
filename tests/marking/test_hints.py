"""Each wrong answer here is worked by hand, as a student would, and not taken from the program's own slips."""

import cmath
import math

import pytest

import drafting
from drafting.topics.linkage import topic
from drafting.topics.topic import Slip
from tests.support.cases import example


def hint(document, key, answer, **others):
    marked = drafting.check(document | {"answers": {key: answer, **others}})[key]
    assert not marked.ok
    return marked.hint and marked.hint.code


@pytest.mark.parametrize(
    ("key", "answer", "code"),
    [
        ("omega_rocker", "4.8 rad/s ccw", "wrong-sense"),
        ("v_C", "0.38 m/s at 170°", "wrong-sense"),
        ("v_C", "3.83 m/s", "power-of-ten"),
        ("v_C", "380 m/s", "power-of-ten"),
        ("a_C", "4.9 mm/s2", "power-of-ten"),
        ("v_B", f"{120 * 0.040} m/s", "rpm-as-rad"),
        ("a_B", f"{120**2 * 0.040} m/s2", "rpm-as-rad"),
        ("omega_rocker", "45.7 rad/s cw", "rpm-as-rad"),
        ("transmission_angle", round(math.radians(63.26), 2), "degrees-for-radians"),
        ("omega_rocker", "274 rad/s", "degrees-for-radians"),
        ("rubbing_A", f"{4 * math.pi * 0.030} m/s", "diameter-for-radius"),
        ("a_C", f"{0.382766**2 / 0.080} m/s2", "radial-only"),
        ("v_C", "0.29 m/s", None),
        ("v_C", "0.41 m/s", None),
        ("v_C", 0, None),
        ("v_B", "4.91 m/s", None),  # midway between rpm-as-rad and a power of ten
    ],
)
def test_slips_on_a_four_bar(key, answer, code):
    assert hint(example("four_bar"), key, answer) == code


def test_other_assembly():
    crossed = drafting.solve(example("four_bar", assembly="crossed"))["v_C"].analytic
    assert hint(example("four_bar"), "v_C", f"{crossed:.3g} m/s") == "other-assembly"


@pytest.mark.parametrize(("times", "code"), [(0, "coriolis-omitted"), (-1, "coriolis-reversed")])
def test_coriolis(times, code):
    document = {
        "kind": "linkage",
        "frame": {"O": [0, 0], "A": [0, 400]},
        "links": {"crank": {"AB": 150}, "lever": {"OC": 700}},
        "sliders": {"block": {"at": "B", "on": "lever", "along": "OC"}},
        "driver": {"link": "crank", "angle": 20, "speed": "10 rad/s"},
        "near": {"C": [200, 650]},
    }
    crank = cmath.rect(0.15, math.radians(20))
    arm = 0.4j + crank
    velocity, acceleration = (vector / (arm / abs(arm)) for vector in (10j * crank, -100 * crank))
    coriolis = 2 * velocity.real * velocity.imag / abs(arm)
    alpha = (acceleration.imag - times * coriolis) / abs(arm)
    assert hint(document, "alpha_lever", f"{abs(alpha):.3g} rad/s2 {'ccw' if alpha > 0 else 'cw'}") == code


def test_other_answers_decide_between_slips_that_fit_alike():
    assert hint(example("four_bar"), "v_B", "4.91 m/s", a_B="576 m/s2") == "rpm-as-rad"


def with_slips(monkeypatch, slips):
    monkeypatch.setattr(topic, "TOPIC", topic.TOPIC._replace(slips=slips))


def test_a_slip_that_would_have_been_marked_right_is_no_explanation(monkeypatch):
    with_slips(monkeypatch, lambda case: [Slip("slight", "", {"v_C": 0.395})])
    assert hint(example("four_bar"), "v_C", "0.405 m/s") is None


def test_a_slip_that_cannot_be_worked_is_passed_over(monkeypatch):
    def slips(case):
        yield Slip("endless", "", {"v_C": math.inf})
        yield Slip("halved", "", {"v_C": 0.19})
        raise drafting.CaseError("the chain does not close.")

    with_slips(monkeypatch, slips)
    assert hint(example("four_bar"), "v_C", "0.19 m/s") == "halved"


def test_a_wrong_direction_gets_its_own_hint():
    masses = {"A": {"mass": "10 kg", "radius": 100, "angle": 33}, "X": {"mass": "?", "radius": 100, "angle": "?"}}
    marks = drafting.check({"kind": "balancing", "masses": masses, "answers": {"angle_X": 33.4}})
    assert marks["angle_X"].hint.code == "along-resultant"
