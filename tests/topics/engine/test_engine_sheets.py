import cmath
import json
import math

import ezdxf
import pytest

import drafting
from tests.support.cases import drafted, example
from tests.support.noise import noise_of
from tests.support.sheets import all_text, drawing_faults
from tests.topics.common.stages import assert_blind


def test_the_forces_in_the_dxf_measure_true(tmp_path):
    folder = drafting.draw(example("engine_forces"), tmp_path, ["dxf"])[0].parent
    document = json.loads((folder / "results.json").read_text(encoding="utf-8"))
    results = {key: result["analytic"] for key, result in document["results"].items()}
    view = next(view for view in document["views"] if view["name"] == "forces")
    lines = ezdxf.readfile(folder / f"sheet-{view['sheet']}.dxf").query('LINE[layer=="FORCE"]')
    drawn = [complex(*(line.dxf.end - line.dxf.start).vec2) * view["per_mm"] for line in lines]
    # The cylinder is on the left, and the crank has turned 40° clockwise.
    rod, crank = cmath.rect(1, math.radians(results["obliquity"])), cmath.rect(1, math.radians(140))
    ways = {
        "piston_effort": 1,
        "side_thrust": 1j,
        "rod_thrust": rod,
        "radial_force": -crank,
        "tangential_force": -1j * crank,
    }
    for key, way in ways.items():
        assert pytest.approx(results[key] * way, rel=1e-6) in drawn, key


def spoiling(symbol):
    def spoil(derive):
        def spoilt(sheet, key, label, unit, own, formula, **options):
            return derive(sheet, key, label, unit, own, f"1.02·({formula})" if own == symbol else formula, **options)

        return spoilt

    return spoil


@pytest.mark.parametrize(
    ("name", "symbol", "moved"),
    [
        ("engine_forces", "φ", "obliquity"),
        ("engine_forces", "OM", "v_piston"),
        ("engine_forces", "a", "inertia_force"),
        ("engine_forces", "F_{G}", "piston_effort"),
        ("engine_forces", "F_{Q}", "turning_moment"),
        ("engine_heavy_rod", "L_{B}", "rod_centre"),
        ("engine_heavy_rod", "k", "side_thrust"),
        ("engine_heavy_rod", "α_{r}", "inertia_torque"),
        ("engine_heavy_rod", "m_{B}", "radial_force"),
    ],
)
def test_no_measurement_rests_on_a_line_of_the_working(monkeypatch, name, symbol, moved):
    assert_blind(monkeypatch, example(name), "engine.analytic.results.Worksheet.derive", spoiling(symbol), moved)


def test_the_diagram_does_not_rest_on_the_equations_of_motion(monkeypatch):
    def spoil(true):
        return lambda *arguments: {key: 1.05 * column for key, column in true(*arguments).items()}

    assert_blind(monkeypatch, example("engine_cycle"), "engine.analytic.turn.forces", spoil, "energy_fluctuation")


@pytest.mark.parametrize(("name", "angle"), [("engine_forces", 180), ("engine_heavy_rod", 0), ("engine_heavy_rod", 90)])
def test_dead_centres_and_right_angles_are_free_of_noise(name, angle):
    assert noise_of(example(name, angle=angle)) == []


@pytest.mark.parametrize(
    ("name", "asked", "views", "line"),
    [
        ("engine_forces", "obliquity", ["space"], "Ratio of rod"),
        ("engine_forces", "a_piston", ["space", "klein"], "Crank's angular velocity"),
        ("engine_forces", "turning_moment", ["space", "klein", "forces", "crank-pin"], "Area on the crank side"),
        ("engine_heavy_rod", "rod_gyration", ["rod"], "Simple pendulum"),
        ("engine_heavy_rod", "inertia_force", ["space", "klein", "klein-detail-x"], "Piston's acceleration"),
        ("engine_heavy_rod", "side_thrust", ["rod", "space", "klein", "klein-detail-x", "forces"], "Correction couple"),
        ("engine_cycle", "power", ["positions", "diagram"], "Work in a cycle"),
    ],
)
def test_a_question_keeps_what_leads_to_it(name, asked, views, line):
    drawing = drafted(example(name, ask=[asked])).drawing
    assert [placed.view.name for placed in drawing.views] == views
    assert line in all_text(drawing) and drawing_faults(drawing) == []


def test_the_cycle_names_the_points_in_its_table_and_has_a_mean_torque_that_can_be_read():
    text = all_text(drafted(example("engine_cycle")).drawing)
    assert "M and N are named for 30°" in text and "Each cylinder is dashed" in text
    assert float(text.split("Mean turning moment, T_{m}")[1].split()[0]) >= 10  # mm on the sheet
    fastest = text.split("Crank angle at greatest speed, θ_{max}")[1].split()[2]
    assert fastest in text.split("Energy at the crossings, as measured")[1].split()[:30]
