import math

import pytest

import drafting
from drafting import solving
from drafting.app.examples import examples
from drafting.solving.finding.search import Search
from tests.support.cases import drafted, example, refusal
from tests.support.sheets import drawing_faults


def slider_crank(vary, between, until, **changes):
    return {
        "kind": "linkage",
        "frame": {"O": [0, 0]},
        "links": {"crank": {"OA": 100}, "rod": {"AB": 400}},
        "sliders": {"piston": {"at": "B", "through": "O", "angle": 0}},
        "driver": {"link": "crank", "angle": 90, "speed": "10 rad/s"},
        "near": {"B": [400, 0]},
        "find": {"vary": vary, "between": between, "until": until},
    } | changes


@pytest.mark.parametrize("keys", [["v_B"], ["stroke_piston"], ["swing_rod", "a_B"]])
def test_a_trial_that_works_out_only_what_it_watches_gives_the_same_values(keys):
    problem = solving.load({key: value for key, value in slider_crank("", [], {}).items() if key != "find"})
    part, whole = problem.topic.analyse_for(problem.case, keys), problem.topic.analyse(problem.case)
    assert [part[key] for key in keys] == [whole[key] for key in keys]


@pytest.mark.parametrize(("kind", "key"), [("gears", "contact_ratio"), ("cam", "pressure_angle_max")])
def test_a_short_trial_of_any_example_has_nothing_that_the_whole_analysis_lacks_or_alters(kind, key):
    documents = [document for document in map(example, examples()) if document["kind"] == kind]
    shortened = 0
    for problem in (solving.load(document) for document in documents if "find" not in document):
        part, whole = (
            {name: result.analytic for name, result in analysis.results.items()}
            for analysis in (problem.topic.analyse_for(problem.case, [key]), problem.topic.analyse(problem.case))
        )
        assert part.items() <= whole.items() and (key in part) == (key in whole)
        shortened += part != whole
    assert shortened > 3


def found(document):
    result = drafting.solve(document)["found"]
    return pytest.approx(result.analytic, rel=1e-7), result.unit


def test_a_length_where_part_of_the_range_cannot_be_assembled():
    # The answer lies between the last rod that is too short and the first even trial.
    assert found(slider_crank("links.rod.AB", [10, 1000], {"x_B": 10})) == (math.hypot(100, 10), "mm")


def test_ends_and_target_in_any_unit():
    document = slider_crank("links.rod.AB", ["20 cm", "1 m"], {"X_b": "1 ft"})
    assert found(document) == (math.hypot(100, 304.8), "mm")


def test_bare_values_are_in_the_units_of_the_case():
    assert found(slider_crank("links.rod.AB", [150, 900], {"x_B": 240}, units="in")) == (260 * 25.4, "mm")


def test_a_speed_keeps_its_sense():
    document = slider_crank("driver.speed", [0, "900 rpm cw"], {"slide_v_piston": "300 cm/s to the right"})
    assert found(document) == (-30, "rad/s")


def test_the_varied_key_may_be_left_out():
    document = slider_crank("driver.angle", [0, 180], {"x_B": 400}, driver={"link": "crank", "speed": "1 rad/s"})
    assert found(document) == (math.degrees(math.acos(1 / 8)), "deg")


def test_a_direction_may_pass_through_zero():
    assert found(slider_crank("driver.angle", [100, 250], {"angle_rod": 0})) == (180, "deg")


def test_a_size_that_only_touches_its_target():
    assert found(slider_crank("driver.angle", [100, 251], {"v_B": 0})) == (180, "deg")


CAM = {
    "kind": "cam",
    "units": "in",
    "speed": "10 rad/s",
    "base_radius": 3,
    "follower": {"type": "knife"},
    "motion": [{"rise": 1, "over": 90, "law": "shm"}, {"fall": 1, "over": 90, "law": "shm"}],
}
GEARS = {"kind": "gears", "module": 4, "pinion": {"teeth": 20}, "wheel": {"teeth": 40}}


def test_a_bare_number_whose_measure_rests_on_other_keys():
    # In simple harmonic motion v = π h ω / 2θ.
    find = {"vary": "motion.1.over", "between": [30, 200], "until": {"v_max_1": "15 in/s"}}
    assert found(CAM | {"find": find}) == (60, "deg")


def test_a_whole_number_is_the_first_to_pass_the_target():
    for between, teeth in (([20, 200], 56), ([200, 20], 55)):
        document = GEARS | {"find": {"vary": "wheel.teeth", "between": between, "until": {"centre_distance": 151}}}
        results = drafting.solve(document)
        assert results["found"].analytic == teeth
        assert "55 gives 150\u00a0mm and 56 gives 152\u00a0mm" in dict(results.warnings)["find-inexact"]


def test_several_answers_are_listed():
    message = refusal(slider_crank("driver.angle", [0, 360], {"x_B": 400}))
    assert "several answers" in message and "82.82° and 277.2°" in message


def test_no_answer_says_what_is_reached():
    message = refusal(slider_crank("driver.angle", [0, 180], {"x_B": 600}))
    assert "no answer" in message and "from 300 mm (at 180°) to 500 mm (at 0°)" in message


@pytest.mark.parametrize(
    ("vary", "between", "until", "words"),
    [
        ("driver.angel", [0, 90], {"x_B": 400}, "find.vary: 'driver.angel': this key is not known here. Did you mean"),
        ("sheet.ruler", [0, 1], {"x_B": 400}, "not one of the problem's numbers"),
        ("frame.O.z", [0, 1], {"x_B": 400}, "find.vary: 'z' is not in this list"),
        ("near.B.x", [300, 500], {"x_B": 400}, "x_B stays at 387.3 mm"),
        ("driver.angle", [5, 5], {"x_B": 400}, "ends are the same"),
        ("driver.angle", [5], {"x_B": 400}, "not a range"),
        ("driver.angle", [0, "9 mm"], {"x_B": 400}, "find.between: '9 mm' is a length"),
        ("driver.angle", [0, 90], {"x_Q": 400}, "find.until: 'x_Q' is not a result"),
        ("driver.angle", [0, 90], {"v_B": 4}, "find.until.v_B: 4 has no unit"),
        ("driver.angle", [0, 90], {"x_B": 400, "y_B": 0}, "one condition"),
        ("links.rod.AB", [10, 90], {"x_B": 400}, "refused from 10 mm to 90 mm"),
    ],
)
def test_mistakes(vary, between, until, words):
    assert words in refusal(slider_crank(vary, between, until))


def test_a_sweep_is_made_at_the_found_value():
    cycle = drafting.sweep(slider_crank("links.rod.AB", [150, 900], {"x_B": 240}), 4)
    assert max(cycle["x_B"]) == pytest.approx(360)


def test_the_sheet_says_what_was_found():
    drawing = drafted(slider_crank("links.rod.AB", [150, 900], {"x_B": 240})).drawing
    words = " ".join(item.text for item in drawing.sheets[0].items if hasattr(item, "text"))
    assert "where rod AB = 260\u00a0mm" in words and drawing_faults(drawing) == []


@pytest.mark.parametrize(
    ("gap", "whole", "expected"),
    [
        (lambda x: 1 / (x - 3.3), False, [(3.3, 3.3, False)]),
        (lambda x: math.floor(x) - 4.5, False, [(5, 5, False)]),
        (lambda x: math.floor(x * 1.1) - 4, False, [(4 / 1.1, 5 / 1.1, True)]),
        (lambda x: (x - 41.01) * (x - 41.02), False, [(41.01, 41.01, True), (41.02, 41.02, True)]),
        (lambda x: (x - 41.01) ** 2, False, [(41.01, 41.01, True)]),
        (lambda x: math.sqrt(x - 7.7) - 0.01 if x > 7.7 else math.nan, False, [(7.7001, 7.7001, True)]),
        (lambda x: math.nan if 49 < x < 52 else x - 50, False, []),
        (lambda x: x * x - 2000, True, [(44, 45, False)]),
        (lambda x: abs(x - 43), True, [(43, 43, True)]),
    ],
    ids=["pole", "jump", "level", "close pair", "touch", "by a gap", "in a gap", "whole", "whole touch"],
)
def test_search(gap, whole, expected):
    meetings = Search(lambda x: gap(x) if x != 3.3 else math.nan, 1, 100, whole).meetings()
    assert [tuple(meeting) for meeting in meetings] == [pytest.approx(each, rel=1e-6) for each in expected]


def test_a_greatest_value_is_found_where_its_derivative_is_zero():
    results = drafting.solve(slider_crank("driver.angle", [10, 170], {"v_B": "max"}))
    assert results["a_B"].analytic == pytest.approx(0, abs=1e-5) and not results.warnings
    assert found(slider_crank("driver.angle", [10, 350], {"x_B": "Min"})) == (180, "deg")


@pytest.mark.parametrize(
    ("between", "until", "place", "codes"),
    [
        ([0, 360], {"x_B": "max"}, 0, []),
        ([10, 40], {"v_B": "max"}, 40, ["find-at-end"]),
        ([0, 360], {"omega_rod": "min"}, 0, []),
        ([360, 0], {"y_A": "min"}, 270, []),
        ([-100, 200], {"a_A_B": "max"}, -90, ["find-several"]),
        ([90, 400], {"slide_a_piston": "max"}, None, ["sign-assumed"]),
    ],
)
def test_a_greatest_value_says_where_it_is_in_doubt(between, until, place, codes):
    results = drafting.solve(
        slider_crank("driver.angle", between, until, links={"crank": {"OA": 100}, "rod": {"AB": 500}})
    )
    assert [code for code, _ in results.warnings] == codes
    assert place is None or results["found"].analytic == pytest.approx(place, abs=1e-4)


def test_several_unknowns_meet_their_closed_form():
    vary, between = ["links.crank.OA", "links.rod.AB", "driver.speed"], [[20, 200], [250, 900], ["1 rad/s", "50 rad/s"]]
    document = slider_crank(vary, between, {"stroke_piston": 140, "x_B": 240 * 2, "v_A": "2.1 m/s"})
    results = drafting.solve(document)
    values = [results[f"found_{number}"].analytic for number in (1, 2, 3)]
    assert values == pytest.approx([70, math.hypot(70, 480), 30], rel=1e-8)
    assert drawing_faults(drafted(document).drawing) == []


@pytest.mark.parametrize(
    ("vary", "between", "until", "words"),
    [
        (["links.crank.OA", "links.rod.AB"], [20, 200], {"x_B": 1, "y_A": 2}, "each unknown needs one range"),
        (["links.crank.OA", "links.rod.AB"], [[20, 200], [250, 900]], {"x_B": 400}, "2 unknowns need 2 conditions"),
        (["links.crank.OA", "links.rod.AB"], [[20, 200], [250, 900]], {"x_B": 400, "v_B": "max"}, "one unknown only"),
        (["links.crank.OA", "links.rod.AB"], [[20, 200], [250, 900]], {"y_A": 70, "v_A": "0.7 m/s"}, "do not fix"),
        (["links.crank.OA", "links.rod.AB"], [[20, 200], [250, 900]], {"y_A": 500, "x_B": 400}, "nearest trial"),
        (["links.crank.OA", "driver.angle"], [[20, 200], [0, 180]], {"v_A": "1 m/s", "y_A": 50}, "several answers"),
    ],
)
def test_several_unknowns_are_refused_with_the_reason(vary, between, until, words):
    assert words in refusal(slider_crank(vary, between, until))
