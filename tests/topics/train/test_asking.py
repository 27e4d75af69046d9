"""A question gets its own views and working, and problems from public papers go through as they are set."""

import pytest

import drafting
from drafting import solving
from drafting.sheet.panels import Given, RuledTable
from drafting.sheet.reports import Answers, Steps, Working
from drafting.topics.train.model.keys import Design, TrainCase, TrainLoad
from tests.support.cases import codes, drafted, example
from tests.support.sheets import all_text, drawing_faults
from tests.topics.train.trains import planetary, train

LOADED = example("compound_planet", module=2)
HELD = {"R": "fixed"}


def asked(document, question):
    """The names of the views, the panels, and the names of the lines of working."""
    plates = solving.solve(solving.load(document | {"ask": question}))[1].plates()
    panels = [panel for plate in plates for panel in plate.panels]
    lines = [line.name for panel in panels if isinstance(panel, Working) for line in panel.lines]
    return {view.name for plate in plates for view in plate.views}, panels, lines


@pytest.mark.parametrize(
    ("document", "given"),
    [
        (example("compound_planet"), {"teeth_A", "teeth_B", "teeth_C", "speed_A", "speed_D", "power_input"}),
        (
            train({"A": 20, "B": 50}, "A-B", diameters={"A": 60}, speeds={"A": "2 turns"}),
            {"teeth_A", "teeth_B", "diameter_A", "turns_A"},
        ),
    ],
)
def test_each_result_alone_has_its_data_and_working(document, given):
    for key, result in drafting.solve(document).items():
        views, panels, lines = asked(document, key)
        kinds = [type(panel) for panel in panels]
        assert Given in kinds and kinds.count(Answers) == 1
        assert ("diagram" in views) == (Steps in kinds) == (result.graphical is not None), key
        assert bool(lines) == (key not in given), key


@pytest.mark.parametrize(
    ("question", "views", "has_table", "lines"),
    [
        ("teeth_D", {"circles", "section"}, False, "Centres"),
        ("diameter_D", {"circles", "section"}, False, "Centres, Diameter of D"),
        ("speed_arm", {"section", "diagram"}, True, "Centres, A is known, D is fixed, Solving, Speed of arm"),
        ("torque_A", {"section"}, False, "Input torque"),
        ("power_output", {"section"}, False, "Power given out"),
    ],
)
def test_only_what_leads_to_the_answer_is_kept(question, views, has_table, lines):
    found, panels, names = asked(LOADED, question)
    assert (found, any(isinstance(panel, RuledTable) for panel in panels), ", ".join(names)) == (
        views,
        has_table,
        lines,
    )


def test_a_torque_keeps_every_line_on_its_way():
    needed = {"Centres", "Solving", "Speed of arm", "Input torque", "Output torque", "Holding torque"}
    assert needed <= set(asked(LOADED, "torque_D")[2]) and "Speed of B-C" not in asked(LOADED, "torque_D")[2]


def test_sums_in_the_keys_that_are_read_apart():
    keys = {"speeds": {"A": "3 * 0.5 turn cw"}, "diameters": {"B": "about 5 * teeth.A"}, "module": "4 * 0.5"}
    done = drafted(train({"A": "4 * 5"}, "A-B", **keys))
    assert done.analysis["turns_B"] == pytest.approx(1.5 * 20 / 50)
    assert "3 × 0.5 turn cw = 1.5 turn" in all_text(done.drawing).replace("\u00a0", " ")


def test_every_key_has_its_help():
    own = {key: field for key, field in TrainCase.model_fields.items() if key in TrainCase.__annotations__}
    assert all(field.description for field in (own | TrainLoad.model_fields | Design.model_fields).values())


PROBLEMS = {
    # Printed answers.
    "GATE ME 2024": (
        planetary(19, 24, "?", module=8, speeds={"S": "fixed", "R": "20 rev/min counter-clockwise"}),
        {"speed_arm": 15.58},
    ),
    "GATE ME 2023": (
        train({"1": "?", "2": "?"}, "1-2", module="1/8", ratio=4, design={"centre_distance": 30}),
        {"teeth_1": 96},
    ),
    "shafts about 600 mm apart": (
        train({"A": "?", "B": "?"}, "A-B", module=8, speeds={"A": "360 rpm", "B": "120 rpm cw"})
        | {"design": {"centre_distance": "about 600"}},
        {"teeth_A": 38, "teeth_B": 114, "centre_distance_A_B": 608},
    ),
    # Worked apart.
    "GATE ME 2013": (
        train({"P": 20, "Q": 40, "R": 15, "S": 20}, "P-Q R-S", together=["Q-R"], modules={"R-S": 2})
        | {"diameters": {"Q": "2 * 2 * teeth.R"}, "derived": {"PS": "centre_distance_P_Q + centre_distance_R_S"}},
        {"PS": 45 + 35},
    ),
    "a ring of about 216 mm": (example("ring_by_diameter"), {"teeth_B": 14, "teeth_C": 21, "diameter_D": 224}),
    "two turns of the sun": (
        planetary(40, "?", 90, speeds={"S": "2 revolutions clockwise", **HELD}),
        {"turns_arm": -2 * 40 / 130},
    ),
    "a ring and a ratio, with no speed": (
        planetary(33, 21, "?", speeds=HELD),
        {"teeth_R": 75, "train_value": 33 / 108},
    ),
    "three stages for 656 to 1": (
        train(dict.fromkeys("ABCDEF", "?"), "A-B C-D E-F", together=["B-C", "D-E"], ratio="656:1", design={}),
        {"teeth_A": 12, "teeth_B": 96, "teeth_D": 96, "teeth_F": 123, "ratio_error": 0},  # 8 × 8 × 10.25
    ),
}


@pytest.mark.parametrize("name", PROBLEMS)
def test_problems_from_papers(name):
    document, answers = PROBLEMS[name]
    done = drafted(document | {"ask": list(answers)})
    assert {key: done.analysis[key] for key in answers} == pytest.approx(answers, rel=1e-3)
    assert "disagreement" not in codes(done.analysis) and drawing_faults(done.drawing) == []
    assert len(done.drawing.sheets) == 1
