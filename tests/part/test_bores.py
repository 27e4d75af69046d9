import math
from fractions import Fraction

import pytest

from drafting import CaseError
from drafting.part.bore import bore_of
from drafting.part.checking import check_parts
from drafting.part.cutting import Cutting
from drafting.part.outline import Part, circle
from drafting.results.analysis import Analysis
from tests.part.shapes import case_with, gear, read_back, roller_cam

DISC = Part("disc", [circle(100)])
PAIR = [Part("pinion", [circle(15)]), Part("wheel", [circle(40)]), Part("ring", [circle(90)], bored=False)]


def checked(parts, **options):
    analysis = Analysis()
    check_parts(Cutting(parts, case_with(**options)), analysis)
    return [code for code, _ in analysis.warnings]


def keyway_of(**options):
    """Its width, and the size across the bore and keyway together."""
    hole = read_back(DISC, **options)[0].cuts[1]
    top = hole.vertices[hole.vertices.imag > hole.vertices.imag.max() - 1e-6]
    return top.real.max() - top.real.min(), top[0].imag - hole.points.imag.min()


# Over, to, width and hub depth, from Engineers Edge, "Standard Metric Keys & Keyways", after ISO/R 773. Siemens's
# catalogue MD 10.1 (2015, page 15/3) gives the same for DIN 6885-1 from 8 mm up, but for 19.4 in the last row.
METRIC_KEYS = [
    (6, 8, 2, 1.0), (8, 10, 3, 1.4), (10, 12, 4, 1.8), (12, 17, 5, 2.3), (17, 22, 6, 2.8), (22, 30, 8, 3.3),
    (30, 38, 10, 3.3), (38, 44, 12, 3.3), (44, 50, 14, 3.8), (50, 58, 16, 4.3), (58, 65, 18, 4.4), (65, 75, 20, 4.9),
    (75, 85, 22, 5.4), (85, 95, 25, 5.4), (95, 110, 28, 6.4), (110, 130, 32, 7.4), (130, 150, 36, 8.4),
    (150, 170, 40, 9.4), (170, 200, 45, 10.4), (200, 230, 50, 11.4), (230, 260, 56, 12.4), (260, 290, 63, 12.4),
    (290, 330, 70, 14.4), (330, 380, 80, 15.4), (380, 440, 90, 17.4), (440, 500, 100, 19.5),
]  # fmt: skip
# Over, to and width, from ANSI B17.1-1967, table 1, as Industrial Press prints it in "Shop Reference for Students and
# Apprentices" (2000).
INCH_KEYS = [
    ("5/16", "7/16", "3/32"), ("7/16", "9/16", "1/8"), ("9/16", "7/8", "3/16"), ("7/8", "1 1/4", "1/4"),
    ("1 1/4", "1 3/8", "5/16"), ("1 3/8", "1 3/4", "3/8"), ("1 3/4", "2 1/4", "1/2"), ("2 1/4", "2 3/4", "5/8"),
    ("2 3/4", "3 1/4", "3/4"), ("3 1/4", "3 3/4", "7/8"), ("3 3/4", "4 1/2", "1"), ("4 1/2", "5 1/2", "1 1/4"),
    ("5 1/2", "6 1/2", "1 1/2"),
]  # fmt: skip


def standard_key(bore, units="mm"):
    key = bore_of(case_with(units=units, bore=bore, keyway=True), "disc")
    return key.width, key.depth


@pytest.mark.parametrize(("over", "to", "width", "depth"), METRIC_KEYS)
def test_every_metric_keyway_is_the_standard_one(over, to, width, depth):
    assert standard_key(over + 0.001) == standard_key(to) == standard_key(f"{to / 1000} m") == (width, depth)


@pytest.mark.parametrize("row", INCH_KEYS)
def test_every_inch_keyway_has_the_standard_width(row):
    over, to, width = (float(sum(map(Fraction, size.split()))) for size in row)
    assert [standard_key(bore, "in")[0] / 25.4 for bore in (over + 0.0001, to)] == pytest.approx([width, width])


@pytest.mark.parametrize(("bore", "units"), [(5.999, "mm"), (500.001, "mm"), (0.3124, "in"), (6.5001, "in")])
def test_the_tables_of_keys_end_where_the_standards_do(bore, units):
    with pytest.raises(CaseError, match="standard keys fit bores"):
        standard_key(bore, units)


@pytest.mark.parametrize(("bore", "width", "across"), [(6, 2, 7), (25, 8, 28.3)])
def test_a_metric_keyway_is_cut_to_its_size(bore, width, across):
    assert keyway_of(bore=bore, keyway=True) == pytest.approx((width, across), abs=1e-4)


# The depth control value T of B17.1, from "Machinery's Handbook Pocket Companion", Keys and Keyseats, table 1.
@pytest.mark.parametrize(
    ("bore", "width", "across"),
    [(0.5, 0.125, 0.560), (0.75, 0.1875, 0.837), (1, 0.25, 1.114), (1.375, 0.3125, 1.518), (1.5, 0.375, 1.669),
     (2, 0.5, 2.223), (2.3125, 0.625, 2.587)],
)  # fmt: skip
def test_an_inch_keyway_is_cut_to_the_standard_depth(bore, width, across):
    measured = [size / 25.4 for size in keyway_of(units="in", bore=bore, keyway=True)]
    assert measured == pytest.approx([width, across], abs=6e-4)


def test_a_keyway_may_be_given_and_lies_where_the_part_says():
    assert keyway_of(units="cm", bore=2, keyway=[0.5, "2 mm"]) == pytest.approx((5, 22), abs=1e-4)
    assert read_back(gear(), bore=12, keyway=True)[0].cuts[1].polygon.bounds[2] == pytest.approx(7.8)


def test_each_part_may_have_its_own_bore():
    options = {"bore": {"Pinion": 10, "wheel": 20}, "keyway": {"wheel": True}}
    pinion, wheel, ring = (read_back(part, **options)[0] for part in PAIR)
    assert pinion.cuts[1].polygon.area == pytest.approx(25 * math.pi, rel=1e-4)
    assert [len(pinion.cuts[1].bulges), len(wheel.cuts[1].bulges), len(ring.cuts)] == [2, 5, 1]
    assert checked(PAIR, **options) == []


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"bore": 30}, "a bore of 30 mm breaks through the pinion, whose outline comes within 15 mm"),
        ({"bore": 3000}, "Give a bore under 30 mm"),
        ({"bore": 29.999}, "Give a bore under 29.998 mm"),
        ({"bore": 5.9999, "keyway": True}, "from 6 mm to 500 mm, and this one is 5.9999 mm"),
        ({"bore": 24, "keyway": True}, "reaches 15.3 mm from the axis and breaks through the pinion"),
        ({"bore": 20, "keyway": [8, 4.6]}, "outline is at 14.4"),
        ({"bore": 20, "keyway": [6, 5000]}, "breaks through"),
        ({"bore": 10, "keyway": [10, 1]}, "a keyway 10 mm wide does not fit a bore of 10 mm"),
        ({"bore": 4, "keyway": True}, "standard keys fit bores from 6 mm to 500 mm"),
        ({"keyway": True}, "a keyway needs a bore"),
        ({"bore": {"wheel": 20}, "keyway": {"pinion": True}}, "Give one for the pinion"),
        ({"bore": {"pinon": 10}}, "part.bore.pinon: no part of this name takes a bore. Did you mean 'pinion'?"),
        ({"bore": {"ring": 10}}, "no part of this name takes a bore"),
        ({"bore": {"wheel": -1}}, "part.bore.wheel: a bore cannot be negative"),
        ({"bore": 10, "keyway": [3, 0]}, "greater than zero"),
        ({"bore": 10, "keyway": 3}, "[width, depth]"),
        ({"tolerance": 0}, "from 1e-05 to 1 mm"),
        ({"kerf": -0.1}, "from 0 to 10 mm"),
        ({"curves": "splin"}, "Did you mean 'spline'?"),
    ],
)
def test_refusals_give_the_numbers(options, words):
    with pytest.raises(CaseError) as caught:
        checked(PAIR, **options)
    assert words in str(caught.value).replace("\u00a0", " ")


def test_a_keyway_under_the_nose_may_pass_the_base_circle():
    assert checked([roller_cam()], bore=36, keyway=True) == []


def test_a_thin_wall_and_an_unused_bore_are_warned_of():
    assert checked(PAIR, bore=28.01) == ["thin-wall"]
    assert checked(PAIR, bore=28) == []
    assert [checked([Part("disc", [circle(3)])], bore=bore) for bore in (5, 5.01)] == [[], ["thin-wall"]]
    assert checked(PAIR[2:], bore=10) == ["no-bore"]
