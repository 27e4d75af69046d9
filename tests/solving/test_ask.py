import math

import pytest

import drafting
from drafting import solving
from drafting.app.status import exit_status
from drafting.results.analysis import Analysis, Formula, Result
from drafting.sheet.narrowing import lines_for
from drafting.sheet.reports import Working
from drafting.solving.stated import result_named
from tests.support.cases import drafted, example, refusal
from tests.support.sheets import all_text, drawing_faults


def views(done):
    return [placed.view.name for placed in done.drawing.views]


@pytest.mark.parametrize(
    ("ask", "names"),
    [
        (["v_A", "a_A", "omega_rod", "alpha_rod"], ["space", "velocity", "acceleration"]),
        (["v_A"], ["space", "velocity"]),
        (["angle_rod", "slide_piston"], ["space"]),
        (["mobility"], ["space"]),
    ],
)
def test_only_the_views_that_lead_to_the_answers_are_drawn(ask, names):
    done = drafted(example("slider_crank", ask=ask, sheet__scale={"acceleration": "1 cm = 20 m/s2"}))
    assert (views(done), len(done.drawing.sheets)) == (names, 1)
    assert "Answers" in all_text(done.drawing) and "Given" in all_text(done.drawing)
    assert drawing_faults(done.drawing) == []


def test_another_method_is_drawn_with_the_data_and_without_the_polygons():
    done = drafted(example("slider_crank", ask="klein_a_A"))
    assert "velocity" not in views(done) and "Given" in all_text(done.drawing)
    assert [told.number for told in done.drawing.steps] == list(range(1, len(done.drawing.steps) + 1))


def test_a_derived_answer_keeps_what_it_is_derived_from():
    done = drafted(example("slider_crank", ask=["ratio"], derived={"ratio": "a_A / a_B"}))
    assert "acceleration" in views(done) and "a_A / a_B".replace("_", "\ue000") in all_text(done.drawing)


def test_the_terminal_prints_the_answers_in_their_units_and_python_holds_all(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    ask = ["omega_rocker in rpm", "V_c (ft/min)", "x_C in in", "transmission angle in rad"]
    exit_status(["new", "four_bar"])
    assert exit_status(["solve", "four_bar.toml", "--set", f"ask={', '.join(ask)}"]) == 0
    printed, results = capsys.readouterr().out, drafting.solve(example("four_bar", ask=ask))
    assert f"{4.78457 * 30 / math.pi:.2f} rpm clockwise" in printed and f"{0.382766 / 0.00508:.2f} ft/min" in printed
    assert f"{results['x_C'].analytic / 25.4:.2f} in" in printed and "a_C" not in printed.replace("omega_", "")
    assert dict(results) == dict(drafting.solve(example("four_bar")))


def test_all_that_is_wrong_with_a_question_is_said_at_once():
    message = refusal(example("four_bar", ask=["v_C in rpm", "omega_roker", "v_B"]))
    assert "2 mistakes" in message and "cannot be given in 'rpm'" in message and "'omega_rocker'?" in message


def test_a_result_that_needs_more_data_says_which():
    analysis = Analysis()
    analysis.lack("velocities", "v_* omega_*", 'driver.speed = "120 rpm"')
    analysis.lack("positions", "x_* v_*", "driver.angle = 60")
    with pytest.raises(ValueError, match=r'Add driver\.speed = "120 rpm" and driver\.angle = 60'):
        result_named("v_C", analysis)


def test_working_is_traced_back_through_its_symbols():
    lines = [
        Formula("Index", "C = D/d", "", "", ("index",)),
        Formula("Unused", "n = 3", "", "", ("coils",)),
        Formula("Unused too", "s = 2", "", ""),
        Formula("Angle", "tan φ_{w} = 2C", "", ""),
        Formula("Stress", "τ_{s} = 8W sin φ_{w}", "", "", ("stress",)),
    ]
    kept = lines_for(lines, [Result("stress", "Shear stress", "MPa", 1.0)])
    assert [line.name for line in kept] == ["Index", "Angle", "Stress"]


def test_a_found_value_keeps_the_figure_of_its_condition():
    find = {"vary": "driver.angle", "between": [10, 60], "until": {"v_A": "3 m/s"}}
    assert views(drafted(example("slider_crank", ask=["found"], find=find))) == ["space", "velocity"]


@pytest.mark.parametrize(
    ("name", "question"), [("worm_drive", "efficiency in %"), ("open_belt", "belt_speed in ft/min")]
)
def test_the_working_of_any_kind_ends_in_the_unit_that_is_asked_for(name, question):
    _, solution = solving.solve(solving.load(example(name, ask=[question])))
    lines = [
        line
        for plate in solution.plates()
        for panel in plate.panels
        if isinstance(panel, Working)
        for line in panel.lines
    ]
    assert lines[-1].outcome.endswith(question.rpartition(" ")[2])
