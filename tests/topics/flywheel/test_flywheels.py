import json
import math
import random
import tomllib
from itertools import combinations

import ezdxf
import numpy as np
import pytest

import drafting
from tests.support.cases import codes, drafted, example, refusal
from tests.support.noise import noise_of
from tests.support.sheets import all_text, drawing_faults
from tests.support.working import hint, values
from tests.topics.common.stages import assert_blind, larger


def case(*lines):
    return tomllib.loads("\n".join(['kind = "flywheel"', *lines]))


LOOPS = 'loops = { areas = [260, -580, 80, -380, 870, -250], torque_scale = "500 N m", angle_scale = 3 }'
TRIANGLE = 'torque = { unit = "N m", points = [[0, 0], [60, 90], [180, 0], [360, 0]] }'


def random_curve(draw, period):
    """As it is typed, and as a function."""
    if draw.random() < 0.5:
        terms = {f"{wave}{draw.randint(1, 8)}": draw.randint(-900, 900) for wave in ("sin", "cos", "sin")}
        typed = {name: f"{size} N m" for name, size in terms.items()}
        return typed, lambda at: sum(
            size * getattr(np, name[:3])(np.radians(int(name[3]) * at)) for name, size in terms.items()
        )
    angles = [0, *sorted(draw.choices(range(0, period, 15), k=6)), period]
    sizes = [draw.randint(-200, 900) for _ in angles]
    typed = {"unit": "N m", "points": [list(point) for point in zip(angles, sizes, strict=True)]}
    return typed, lambda at: np.interp(at % period, angles, sizes)


@pytest.mark.parametrize("seed", range(30))
def test_both_routes_agree_with_a_plain_sum(seed):
    draw = random.Random(seed)
    (torque, driving), cylinders = random_curve(draw, 720), draw.choice([1, 1, 2, 3])
    period = 720 if "points" in torque else 360
    document = {"kind": "flywheel", "torque": torque, "cranks": [45 * at for at in range(cylinders)]}
    angles = (np.arange(72000) + 0.5) * period / 72000
    excess = sum(driving(angles - lag) for lag in document["cranks"])
    if seed % 3 == 0:
        document["load"] = {"sin1": "300 N m"}
        excess = excess - 300 * np.sin(np.radians(angles))
    excess -= excess.mean()
    energy = np.cumsum(excess) * math.radians(period) / 72000
    results = drafting.solve(document)
    assert "disagreement" not in codes(results)
    for key, wanted in (("energy_fluctuation", np.ptp(energy)), ("excess_torque_max", excess.max())):
        assert [results[key].analytic, results[key].graphical] == pytest.approx([wanted] * 2, rel=5e-4), key
    at_fastest = np.interp(results["angle_speed_max"].analytic, angles, energy)
    assert at_fastest == pytest.approx(energy.max(), abs=1e-3 * np.ptp(energy))


def test_any_three_of_the_data_that_fix_the_wheel_give_the_rest():
    whole = values(case(LOOPS, 'speed = "400 rpm"', 'fluctuation = "4%"', "gyration = 800"))
    lines = {
        "speed": '"400 rpm"', "fluctuation": '"±2%"', "speed_max": '"408 rpm"', "speed_min": '"392 rpm"',
        "gyration": 800, "mass": f'"{whole["mass"]!r} kg"', "inertia": f'"{whole["inertia"]!r} kg m2"',
    }  # fmt: skip
    speeds, wheel = list(lines)[:4], list(lines)[4:]
    choices = [(*pair, one) for pair in combinations(speeds, 2) for one in wheel[:2]]
    choices += [(one, *pair) for one in speeds for pair in combinations(wheel, 2)]
    for keys in choices:
        assert values(case(LOOPS, *(f"{key} = {lines[key]}" for key in keys))) == pytest.approx(whole), keys


def test_a_rim_that_is_designed_gives_back_its_fluctuation():
    document = example("flywheel_loops")
    designed = values(document)
    del document["fluctuation"]
    sizes = {name: designed[f"rim_{name}"] for name in ("diameter", "width", "thickness")}
    checked = drafting.solve(document | {"rim": {"density": "7200 kg/m3", "stress": "5 MPa", **sizes}})
    assert (checked["speed_fluctuation"].analytic, checked["rim_stress"].analytic) == pytest.approx((0.03, 6))
    assert codes(checked) == {"rim-overstressed"}


def test_the_arms_relieve_the_rim():
    assert values(example("flywheel_loops", rim__share="90%"))["rim_area"] == pytest.approx(
        0.9 * values(example("flywheel_loops"))["rim_area"]
    )


def test_an_engine_gives_the_diagram_that_it_has_by_itself():
    engine = example("engine_cycle")
    machine = {key: value for key, value in engine.items() if key not in ("kind", "title", "speed")}
    results = drafting.solve({"kind": "flywheel", "engine": machine, "speed": engine["speed"], "fluctuation": "1%"})
    assert not codes(results)
    assert results["inertia"].analytic == pytest.approx(
        values(engine)["energy_fluctuation"] / (40 * math.pi) ** 2 / 0.01
    )


def test_the_sweep_runs_between_the_extreme_speeds():
    found, swept = values(example("flywheel_harmonics")), drafting.sweep(example("flywheel_harmonics"), 3600)
    assert (swept["speed"].min(), swept["speed"].max()) == pytest.approx((found["speed_min"], found["speed_max"]))
    assert swept["alpha"][300] == pytest.approx(found["alpha"]) == pytest.approx(1.2)


@pytest.mark.parametrize(
    "loops",
    [
        'areas = [2.6, -5.8, 0.8, -3.8, 8.7, -2.5], torque_scale = "1 cm = 5 kN m", angle_scale = "30 deg/cm"',
        'areas = ["2.6 cm2", "-580 mm2", 80, "?", 870, -250], torque_scale = "500 N m/mm", angle_scale = 3',
        'areas = [260, -580, 80, -380, 870, -250], energy_scale = "500 J * pi / 60"',
        'areas = ["23038.3 J", "-23.0383 kJ"]',
    ],
)
def test_loops_in_any_dress(loops):
    assert values(case(f"loops = {{ {loops} }}"))["energy_fluctuation"] == pytest.approx(23038.3, rel=1e-5)


def test_loops_that_do_not_balance_never_pass_silently():
    slightly = drafting.solve(case(LOOPS.replace("-250", "-245")))
    assert codes(slightly) == {"loops-unbalanced"}
    assert "sum to 1210 and those below it to 1110" in refusal(case(LOOPS.replace("-250", "-150")))
    assert "minus sign" in refusal(case(LOOPS.replace("-", "")))


@pytest.mark.parametrize(
    ("lines", "printed"),
    [
        # Tutorial 2 of the course UME 513, on scribd.com.
        (
            [
                'strokes.areas = [-440, -1600, 7200, -660]',
                'strokes.energy_scale = "3 N m"',
                'speed_min = "218 rpm"', 'speed_max = "222 rpm"', 'gyration = "1.25 m"',
            ],
            {"mass": 1217.4},
        ),
        # Khurmi's example 16.1, from FOSSEE's textbook companion.
        (
            ['energy_fluctuation = "56 kN m"', 'mass = "6.5 t"', 'gyration = "1.8 m"', 'speed = "120 rpm"'],
            {"speed_max": 121, "speed_min": 119},
        ),
        # expertsmind.com, "Estimate power of the motor".
        (
            [
                'units = "cm"', 'speed_max = "28 m/s"', 'speed_min = "26 m/s"',
                'press = { hole = 4, plate = 3, stroke = 10, energy_per_area = "600 J/cm2", per_minute = 6 }',
            ],
            {"power": 2260.8, "mass": 355.87},
        ),
        # Khurmi's riveter. The answers of this and of those below are from memory.
        (
            [
                'press = { energy = "10000 N m", lasting = "1 s" }', 'power = "3 kW"', 'mass = "150 kg"',
                'gyration = "0.6 m"', 'speed_max = "300 rpm"',
            ],
            {"speed_min": 257.6, "operations_per_minute": 18},
        ),
        (
            [TRIANGLE, "cylinders = 3", 'speed = "600 rpm"', 'mass = "12 kg"', "gyration = 80"],
            {"power": 4240, "energy_fluctuation": 11.78, "alpha_max": 293},
        ),
        (
            [
                'strokes.peaks = ["2000 N m", "1500 N m"]', 'speed = "100 rpm"', 'fluctuation = "±0.75%"',
                "gyration = 1750",
            ],
            {"mean_torque": 875, "energy_fluctuation": 994, "mass": 197.3},
        ),
        (
            [
                "strokes = { expansion = 3, compression = 1 }", 'power = "20 kW"', 'speed = "300 rpm"',
                'fluctuation = "±2%"',
            ],
            {"work_per_cycle": 8000, "inertia": 255.2},
        ),
    ],
)  # fmt: skip
def test_published_problems(lines, printed):
    results = drafting.solve(case(*lines))
    assert not codes(results)
    assert {key: results[key].analytic for key in printed} == pytest.approx(printed, rel=2e-3)


def test_a_press_by_the_strength_of_its_plate():
    found = values(example("flywheel_press", press__efficiency="80%"))
    work = math.pi * 30 * 25 * 360 * 0.025 / 2
    assert (found["power"], found["energy_fluctuation"]) == pytest.approx((work / 8, work * 7 / 8))


def test_a_press_with_no_duration_says_what_it_neglects():
    results = drafting.solve(case('press = { energy = "5 kJ", every = "4 s" }'))
    assert (results["energy_fluctuation"].analytic, codes(results)) == (5000, {"motor-neglected"})


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([], "loops: this is missing"),
        ([LOOPS, TRIANGLE], "loops and torque fix the same thing"),
        (["loops = { areas = [1, -1] }"], "2 mistakes"),
        ([LOOPS, "fluctuation = 3"], 'Write "3%"'),
        ([LOOPS, 'speed = "100 rpm"', 'inertia = "1 kg m2"'], "the flywheel would stop"),
        ([LOOPS, 'speed_max = "100 rpm"', 'inertia = "1 kg m2"'], "the flywheel would stop"),
        ([LOOPS, 'speed = "1600 rpm"', 'inertia = "100 kg m2"', 'fluctuation = "1%"'], "the data makes it 82.06 kg·m²"),
        ([LOOPS, 'speed_min = "100 rpm"', 'speed_max = "90 rpm"'], "no greater than speed_min"),
        ([LOOPS, "angle = 30"], "angle: this goes only with"),
        ([TRIANGLE, 'load = "50 N m"'], "the mean load is 50 N·m and the mean torque 22.5 N·m"),
        ([TRIANGLE.replace(", [360, 0]", ""), "cylinders = 3"], "no whole turn"),
        (['torque = "50 N m"'], "needs no flywheel"),
        (['torque = { sin1 = "5 N m" }', "cylinders = 2"], "no flywheel is needed"),
        (['strokes = { areas = [1, 2, 9, 1], energy_scale = "3 J" }'], "all four strokes would drive"),
        (['press = { energy = "5 kJ", every = "2 s", lasting = "2 s" }'], "100% of the cycle"),
        (["press = { hole = 20 }"], "2 mistakes"),
        (["engine = { crank = 100, rod = 50 }"], "engine.rod: a rod of 50 mm"),
        (
            [
                LOOPS,
                'speed = "100 rpm"',
                'fluctuation = "1%"',
                'rim = { diameter = 500, width = 50, density = "7 g/cc" }',
            ],
            "no hole",
        ),
        ([LOOPS, 'speed = "100 rpm"', 'ask = ["mass"]'], 'Add fluctuation = "2%" and gyration = 600'),
    ],
)
def test_refusals(lines, words):
    assert words in refusal(case(*lines))


@pytest.mark.parametrize(
    ("name", "key", "factor", "code"),
    [
        ("flywheel_loops", "mass", 2, "plus-minus-as-total"),
        ("flywheel_loops", "mass", 9.81, "weight-for-mass"),
        ("flywheel_loops", "energy_fluctuation", 140 / 172, "largest-loop"),
        ("flywheel_loops", "inertia", 180 / math.pi, "degrees-for-radians"),
        ("flywheel_press", "mass", 8 / 7, "motor-left-out"),
        ("flywheel_harmonics", "speed_fluctuation", 0.5, "half-the-range"),
    ],
)
def test_hints(name, key, factor, code):
    result = drafting.solve(example(name))[key]
    assert hint(example(name), **{key: f"{result.analytic * factor} {result.unit}"}) == code


@pytest.mark.parametrize(
    ("name", "stage", "spoil"),
    [
        ("flywheel_harmonics", "flywheel.analytic.sources.harmonic_sum", larger),
        ("flywheel_harmonics", "engine.analytic.energy.EnergyBalance.energy_at", larger),
        ("flywheel_loops", "flywheel.analytic.sources.accumulate", lambda true: lambda sizes: true(sizes[:2])),
        ("flywheel_press", "flywheel.analytic.sources.let_known", lambda true: lambda sheet, *data: true(
            sheet, *((symbol, value and 1.02 * value, unit) for symbol, value, unit in data)
        )),
    ],
)  # fmt: skip
def test_no_measurement_rests_on_the_equations(monkeypatch, name, stage, spoil):
    assert_blind(monkeypatch, example(name), stage, spoil, "energy_fluctuation")


def test_the_energy_curve_in_the_dxf_measures_true(tmp_path):
    document = case('torque = { mean = "900 N m", sin2 = "300 N m", cos2 = "400 N m" }')
    folder = drafting.draw(document, tmp_path, ["dxf"])[0].parent
    (view,) = json.loads((folder / "results.json").read_text(encoding="utf-8"))["views"]
    curves = ezdxf.readfile(folder / "sheet-1.dxf").query('LWPOLYLINE[layer=="RESULT"]')
    torque, energy = (np.ptp([y for _, y in curve.vertices()]) * view["per_mm"] for curve in curves)
    pole = float(all_text(drafted(document).drawing).split(" rad (")[0].split()[-1])
    assert (torque, energy * pole) == pytest.approx((1000, 500), rel=1e-3)


@pytest.mark.parametrize(
    "lines",
    [
        ['strokes = { peaks = ["2000 N m", "1000 N m"] }', "angle = 180"],
        ['torque = { unit = "N m", points = [[0, 100], [90, 100], [90, 0], [360, 0]] }', 'inertia = "5 kg m2"'],
        ['energy_fluctuation = "5 kJ"', 'speed = "300 rpm"', 'fluctuation = "±3 rpm"'],
    ],
)
def test_round_numbers_are_free_of_noise(lines):
    assert noise_of(case(*lines)) == []


@pytest.mark.parametrize(("asked", "views"), [("mass", ["diagram"]), ("rim_width", ["diagram", "rim", "rim-section"])])
def test_a_question_keeps_the_diagram_that_leads_to_it(asked, views):
    drawing = drafted(example("flywheel_loops", ask=[asked])).drawing
    assert [placed.view.name for placed in drawing.views] == views
    assert "Greatest energy" in all_text(drawing) and drawing_faults(drawing) == []


def test_a_bare_duration_is_offered_both_of_its_readings():
    assert '"0.1 s" or "10%"' in refusal(case('press = { energy = "6 kJ", per_minute = 24, lasting = "1/10" }'))


def test_strokes_that_are_typed_by_name_are_named_on_the_diagram():
    strokes = {"suction": "135 J", "compression": "510 J", "expansion": "2040 J", "exhaust": "195 J"}
    drawing = drafted({"kind": "flywheel", "strokes": strokes}).drawing
    assert {"Suction", "Compression", "Expansion", "Exhaust"} <= set(all_text(drawing).split())
    assert drawing_faults(drawing) == []
