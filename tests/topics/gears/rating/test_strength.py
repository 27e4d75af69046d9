import math
import re

import pytest

import drafting
from drafting import solving
from drafting.sheet.panels import Given
from tests.support.cases import codes, drafted, example, refusal
from tests.support.sheets import all_text, drawing_faults


def spur(**settings):
    return example("spur_gear_strength", **settings)


@pytest.mark.parametrize(
    "document",
    [
        spur(module=4),
        spur(module=4, face_width=35),
        spur(module=4, pinion={"teeth": 18}, pitch_line_speed="5 m/s"),
        example("helical_gear_strength", rating__velocity_factor="precision"),
        example("bevel_gears"),
    ],
)
def test_the_module_needed_is_just_strong_enough(document):
    needed = drafting.solve(document)["module_required"].analytic
    assert drafting.solve({**document, "module": needed})["safety_bending"].analytic == pytest.approx(1)


def test_with_no_module_the_next_standard_one_is_taken():
    assert drafting.solve(spur())["module"].analytic == 4
    assert "weak-teeth" in codes(drafting.solve(spur(module=3)))
    assert drafting.solve(spur(units="in"))["module"].analytic == pytest.approx(25.4 / 6)
    document = example("bevel_gears")
    del document["module"]
    assert drafting.solve(document)["module"].analytic == 3


def test_the_wear_load_gives_the_surface_limit_by_hertz():
    results = drafting.solve(spur())
    curvature = sum(2 / (diameter * math.sin(math.radians(20))) for diameter in (72, 288))
    stress = math.sqrt(results["wear_load"].analytic * curvature / (math.pi * 40 * 2 * (1 - 0.3**2) / 207_000))
    assert stress == pytest.approx(results["surface_endurance_limit"].analytic, rel=0.002)


def test_needs_and_limits_are_met_exactly():
    results = drafting.solve(spur(module=4))
    for key, value, safety in (
        ("rating__hardness", results["hardness_required"].analytic, "safety_wear"),
        ("rating__power", f"{results['power_wear'].analytic} W", "safety_wear"),
        ("rating__power", f"{results['power_strength'].analytic} W", "safety_bending"),
        ("face_width", results["face_width_required"].analytic, "safety_bending"),
    ):
        assert drafting.solve(spur(module=4, **{key: value}))[safety].analytic == pytest.approx(1), key


def test_the_dynamic_load_is_that_of_the_formula_in_inches():
    results = drafting.solve(example("helical_gear_strength"))
    pound, cosine = 4.44822, math.cos(math.radians(25))
    load, speed = results["tangential_load"].analytic / pound, results["pitch_line_speed"].analytic * 196.85
    squeeze = 60 * results["deformation_factor"].analytic / pound * cosine**2 + load
    dynamic = load + 0.05 * speed * squeeze * cosine / (0.05 * speed + math.sqrt(squeeze))
    assert results["dynamic_load"].analytic == pytest.approx(dynamic * pound, rel=0.01)


@pytest.mark.parametrize("teeth", [18, 40, 100])
def test_the_drawn_parabola_confirms_the_form_factor(teeth):
    solution = solving.solve(solving.load(spur(module=4, pinion__teeth=teeth, wheel__teeth=120)))[1]
    sentence = solution.plates()[0].views[0].board.steps[-1].sentence
    drawn = float(re.search(r"2x/3p = ([\d.]+\d)", sentence)[1])
    assert drawn == pytest.approx(solution.analysis["form_factor_pinion"], rel=0.1)


def test_the_weaker_material_governs():
    results = drafting.solve(example("helical_gear_strength"))
    assert results["beam_strength"].analytic == results["beam_strength_wheel"].analytic
    assert results["form_factor_wheel"].analytic == pytest.approx(0.154 - 0.912 * math.cos(math.radians(25)) ** 3 / 96)
    parts = [results["tangential_load"].analytic, results["radial_load"].graphical, results["axial_load"].graphical]
    assert math.hypot(*parts) == pytest.approx(results["normal_load"].graphical)


@pytest.mark.parametrize(("kind", "factor"), [("external", 1.6), ("internal", 8 / 3), ("rack", 2)])
def test_ratio_factor(kind, factor):
    assert drafting.solve(spur(wheel__type=kind))["ratio_factor"].analytic == pytest.approx(factor)


@pytest.mark.parametrize("settings", [{"pinion__speed": "9000 rpm"}, {"pressure_angle": 25}, {"pinion__teeth": 10}])
def test_a_formula_outside_its_range_warns(settings):
    assert "outside-range" in codes(drafting.solve(spur(module=4, **settings)))


def test_a_torque_needs_no_speed():
    done = drafted(spur(pinion={"teeth": 18}, rating={"torque": "100 N m", "allowable_stress": "200 MPa"}))
    assert done.analysis["velocity_factor"] == 1 and "power_strength" not in done.analysis.results
    assert "Barth's constant" in all_text(done.drawing) and drawing_faults(done.drawing) == []


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"rating__form_factor": 0.32}, "Divide it by π"),
        ({"rating__torque": "50 N m"}, "Keep one"),
        ({"rating__power": "9e6 kW"}, "larger than any standard"),
        ({"pinion__teeth": 5, "module": 4, "pinion__shift": 0.4}, "no strength"),
        ({"rating": {"power": "1 kW"}}, "module"),
    ],
)
def test_refusals(settings, words):
    assert words in refusal(spur(**settings))


@pytest.mark.parametrize(
    ("name", "key", "answer", "code"),
    [
        ("spur_gear_strength", "tangential_load", "1842 N", "no-service-factor"),
        ("spur_gear_strength", "power_strength", "37.6 kW", "no-velocity-factor"),
        ("spur_gear_strength", "beam_strength", "3307 N", "form-factor-without-pi"),
        ("helical_gear_strength", "beam_strength", "16588 N", "stronger-gear"),
        ("helical_gear_strength", "form_factor_pinion", 0.116, "actual-teeth"),
        ("bevel_gears", "beam_strength", "7292 N", "no-bevel-factor"),
        ("bevel_gears", "cone_distance", 144.22, "diameters-for-radii"),
        ("bevel_gears", "pitch_angle_pinion", 56.3, "cones-swapped"),
        ("bevel_gears", "tip_diameter_wheel", 128, "spur-tip-diameter"),
        ("worm_drive", "lead_angle", 5.71, "one-start"),
        ("worm_drive", "lead_angle", 68.2, "helix-for-lead"),
        ("worm_drive", "friction_angle", 2.862, "square-thread"),
        ("worm_drive", "power_strength", "23.49 kW", "axial-module"),
        ("spiral_gears", "centre_distance", 91.67, "normal-module"),
        ("spiral_gears", "efficiency_reversed", 0.8513, "driver-swapped"),
        ("spiral_gears", "axial_load_pinion", "507.4 N", "no-friction"),
    ],
)
def test_usual_mistakes(name, key, answer, code):
    problem = solving.load(example(name))
    slips = {slip.code: slip.values for slip in problem.topic.slips(problem.case)}
    number, *unit = str(answer).split()
    assert slips[code][key] == pytest.approx(float(number) * (1000 if unit == ["kW"] else 1), rel=1e-3)


def test_a_helical_rating_lists_the_true_teeth_beside_the_virtual():
    problem = solving.load(example("helical_gear_strength"))
    plates = problem.topic.solve(problem.case).plates()
    listed = [dict(panel.pairs) for plate in plates for panel in plate.panels if isinstance(panel, Given)]
    assert [pairs["Teeth"] for pairs in listed if "Virtual teeth" in pairs] == ["24 and 96"]
