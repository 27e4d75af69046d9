"""The working derives what it uses, and finds nothing that was given."""

import re

import pytest

from drafting import solving
from tests.support.cases import drafted, example
from tests.support.sheets import all_text


def analysed(name, without=(), **settings):
    document = {key: value for key, value in example(name, **settings).items() if key not in without}
    problem = solving.load(document)
    return problem.topic.analyse(problem.case)


def formulas(*args, **settings):
    return [line.formula for line in analysed(*args, **settings).working]


@pytest.mark.parametrize("obliquity", [True, False])
@pytest.mark.parametrize(
    ("data", "radius"),
    [
        ({"radii": [100], "sleeve_lift": 15}, "r_{2} = r_{1} + s·a/b"),
        ({"radii": ["?", 140], "sleeve_lift": 15}, "r_{1} = r_{2} − s·a/b"),
        ({"without": ["radii"], "sleeve_lift": 15}, "r_{1} = e − s·a/(2·b)"),
        ({"radii": [100, "?"], "spring_rate": "20 N/mm"}, "r_{2} = the radius at which the spring balances this speed"),
    ],
)
def test_a_hartnell_derives_each_angle_before_it_is_used(data, radius, obliquity):
    lines, found = formulas("hartnell", obliquity=obliquity, **data), set()
    assert radius in lines
    for symbol, _, formula in (line.partition(" = ") for line in lines):
        assert set(re.findall(r"θ_\{\d\}", formula)) <= found
        found.add(symbol)
    assert ("s" in found) == ("sleeve_lift" not in data)


def test_a_given_lift_or_compression_is_not_found():
    assert not any(line.startswith("s = ") for line in formulas("porter", radii=[150], sleeve_lift=30))
    lines = formulas("hartnell", without=["speeds"], spring_rate="20 N/mm", spring_compression=30)
    assert [line[:5] for line in lines if line.startswith("δ")] == ["δ_{2}"]


def test_a_speed_in_radians_is_used_as_it_is():
    assert "F_{1} = m·ω²·r_{1}" in formulas("hartnell", speeds=["30 rad/s", "32 rad/s"])


@pytest.mark.parametrize(("upper", "words"), [(298.8, "falls by only 0.4%"), (270, "fly from stop to stop")])
def test_a_slight_fall_of_speed_is_called_slight(upper, words):
    warnings = dict(analysed("hartnell", speeds=["300 rpm", f"{upper} rpm"]).warnings)
    assert words in warnings["unstable"]


def test_the_speed_of_an_unloaded_governor_is_read_without_the_arm_of_its_sleeve():
    text = all_text(drafted(example("watt_crossed")).drawing)
    assert text.split("Least speed, N_{min}")[1].split("mm")[0].count(",") == 2  # r, IM and BM
    assert "The range of speed is a small difference" in text
