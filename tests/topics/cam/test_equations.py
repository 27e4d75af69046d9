"""The printed equations, keyed in as they stand on the sheet, give the sweep's values."""

import math
import re

import numpy as np
import pytest

import drafting
from drafting import solving
from drafting.sheet.panels import Notes, RuledTable
from tests.support.cases import drafted, example
from tests.support.noise import noise_in
from tests.support.sheets import all_text, drawing_faults
from tests.topics.cam.cams import FOLLOWERS, LIFTS, cam, random_cam

_TOKEN = re.compile(r"sin|cos|\d+\.?\d*(?:e[-+]\d+)?|[⁰¹²³⁴⁵⁶⁷⁸⁹]+|[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹][′″‴]?(?:_\{\w\})?|\S")
_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_FUNCTIONS = {"sin": np.sin, "cos": np.cos, "sqrt": np.sqrt}


def evaluated(text, known):
    text = re.sub(r"(sin|cos)\s(\w)", r"\1(\2)", text).translate(str.maketrans("−[]", "-()"))
    code, after_value = "", False
    for token in _TOKEN.findall(text):
        is_function = token in ("sin", "cos", "√")
        is_power = token[0] in "⁰¹²³⁴⁵⁶⁷⁸⁹"
        if after_value and not is_power and token not in "+-/)":
            code += "*"
        after_value = not is_function and token not in "+-/("
        if is_power:
            token = f"**{token.translate(_DIGITS)}"
        elif token[0].isalpha() and not is_function:
            token = f"known[{token!r}]"
        code += token.replace("√", "sqrt")
    return eval(code, {**_FUNCTIONS, "known": {"π": math.pi, **known}})


def panels_of(document):
    (plate,) = solving.solve(solving.load(document | {"sheets": ["working"]}))[1].plates()
    return plate.panels


def follower_at(panels, place, position):
    """What the sheet gives at a place in the cycle. `position` is that of the headings, in degrees or a length."""
    for panel in panels:
        if ends := re.search(r", ([\d.]+)\D* to ([\d.]+)", panel.title):
            is_here = float(ends[1]) <= position < float(ends[2])
        if not (ends or "next part" in panel.title) or not is_here:
            continue
        if isinstance(panel, Notes):
            return {"s": float(panel.lines[0].split()[2]), "s′": 0, "v": 0, "a": 0, "j": 0}
        known = {"θ": place, "z": place}
        for name, text in re.findall(r"\b(u)\s=\s([^,]+)", panel.header[1]):
            known[name] = evaluated(text, known)
        first, last = map(float, re.findall(r"[\d.]+", panel.header[0]))
        if first <= known["u"] < last:
            return {row[1].split(" = ")[0]: evaluated(row[1].split(" = ")[1], known) for row in panel.rows}
    raise AssertionError(f"no equation at {position}")


def check_against_sweep(document, unit=1.0):
    panels, sweep = panels_of(document), drafting.sweep(document, 47)
    along = "position" if "position" in sweep else "angle"
    swings = "pivot" in document.get("follower", {})
    profile = next((panel.rows for panel in panels if panel.title == "Profile"), [])
    rate = 1 if swings or unit == 1 else unit / 1000
    columns = {
        "s": ("lift", 180 / math.pi if swings else unit),
        "v": ("v", rate),
        "a": ("a", rate),
        "j": ("jerk", rate),
    }
    if profile:
        columns |= {"x": ("x_profile", unit), "y": ("y_profile", unit)}
    for row in range(1, 46):
        position = sweep[along][row] / (unit if along == "position" else 1)
        place = position if along == "position" else math.radians(position)
        known = follower_at(panels, place, position) | {"θ": place, "z": place}
        for _, line in profile:
            name, text = line.split(" = ")
            known[name] = evaluated(text, known)
        for symbol, (key, factor) in columns.items():
            slack = 1e-3 * np.abs(sweep[key]).max() + 1e-12  # the large terms of a polynomial nearly cancel
            assert known[symbol] * factor == pytest.approx(sweep[key][row], abs=slack), (symbol, position)


@pytest.mark.parametrize("law", LIFTS)
def test_each_law(law):
    check_against_sweep(cam(law=law))


@pytest.mark.parametrize("swings", [False, True])
@pytest.mark.parametrize("follower", FOLLOWERS)
@pytest.mark.parametrize("seed", range(2))
def test_each_follower(seed, follower, swings):
    check_against_sweep(random_cam(seed, follower, swings))


@pytest.mark.parametrize("name", ["cam_wedge", "cam_cylindrical", "cam_motion_from_times"])
def test_other_shapes_and_a_motion_alone(name):
    check_against_sweep(example(name))


def test_in_inches():
    check_against_sweep(cam({"type": "roller", "radius": 0.5, "offset": 0.3}, lift=1, base_radius=2, units="in"), 25.4)


@pytest.mark.parametrize("law", LIFTS)
def test_the_general_form_is_the_one_with_the_numbers_put_in(law):
    tables = [
        panel for panel in panels_of(cam(law=law)) if isinstance(panel, RuledTable) and panel.title.startswith("Fall")
    ]
    known = {"u": 0.3, "s_{0}": 20, "h": -20, "β": math.radians(120), "t": 1 / 15}
    assert tables
    for general, numbers, unit in (row for table in tables for row in table.rows):
        wanted = evaluated(general.split(" = ")[1], known) / (1 if unit.startswith("mm") else 1000)
        assert evaluated(numbers.split(" = ")[1], known) == pytest.approx(wanted, rel=2e-4, abs=2e-4)


def test_laws_are_lettered_as_books_print_them():
    def lift(law):
        return (
            next(panel for panel in panels_of(cam(law=law)) if isinstance(panel, RuledTable))
            .rows[0][0]
            .replace("\xa0", " ")
        )

    assert lift("cycloidal") == "s = s_{0} + h [u − sin(2πu)/(2π)]"
    assert lift("3-4-5") == "s = s_{0} + h [10u³ − 15u⁴ + 6u⁵]"
    assert lift("shm") == "s = s_{0} + h [1/2 − cos(πu)/2]"


def test_with_no_speed_the_derivatives_are_per_radian():
    found = follower_at(panels_of(cam(speed=None)), math.radians(30), 30)
    assert found["s″"] == pytest.approx(10 * 1.5**2 * math.cos(math.pi / 4), rel=1e-5)
    assert "v" not in found


@pytest.mark.parametrize("size", ["A3", "A4"])
def test_the_sheet_is_clean_and_drawn_only_when_named(size):
    drawing = drafted(
        cam(law="modified sine", sheets="working", sheet={"size": size, "scale": {"profile": "1:1"}})
    ).drawing
    assert drawing_faults(drawing) == [] and noise_in(all_text(drawing)) == []
    assert not any("Equations" in plate.subject for plate in solving.solve(solving.load(cam()))[1].plates())
