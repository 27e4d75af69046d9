"""The sheets of a force analysis, and the vectors in their DXF."""

import cmath
import json
import math

import ezdxf
import numpy as np
import pytest

import drafting
from drafting import solving
from drafting.sheet.views import View
from tests.support.cases import drafted, example
from tests.support.noise import noise_of
from tests.support.sheets import all_text, drawing_faults
from tests.topics.linkage.forces.loaded import slider_crank, turning


def exported(document, folder, name):
    """The sheet that has a view, as read from its file, and the view's scale."""
    folder = drafting.draw(document, folder, ["dxf"])[0].parent
    views = json.loads((folder / "results.json").read_text(encoding="utf-8"))["views"]
    view = next(view for view in views if view["name"] == name)
    return ezdxf.readfile(folder / f"sheet-{view['sheet']}.dxf"), view["per_mm"]


def plates_of(document):
    return solving.solve(solving.load(document))[1].plates()


def test_the_vectors_in_the_dxf_measure_true(tmp_path):
    document = example("four_bar_inertia", sheets=["forces"])
    results = drafting.solve(document)
    sheet, per_mm = exported(document, tmp_path, "forces-coupler-rocker")
    drawn = [complex(*(line.dxf.end - line.dxf.start).vec2) * per_mm for line in sheet.query('LINE[layer=="FORCE"]')]
    # B is on the rocker, and the polygon has its opposite, on the coupler.
    signs = {"force_A": 1, "force_P": 1, "force_B": -1, "inertia_force_coupler": 1, "inertia_force_rocker": 1}
    found = [
        cmath.rect(sign * results[key].analytic, math.radians(results[key].direction)) for key, sign in signs.items()
    ]
    for force in [*found, cmath.rect(60, math.radians(300)), -2j * 9.81, -1.5j * 9.81]:
        assert pytest.approx(force, rel=1e-6) in drawn


def test_a_polar_load_diagram_in_the_dxf_measures_true(tmp_path):
    """A mass at the crank pin alone pulls on the main bearing with mω²r, all the way round."""
    document = turning(slider_crank(masses={"A": "2 kg"}, sheets=["cycle"]), "30 rad/s")
    sheet, per_mm = exported(document, tmp_path, "polar-o")
    curve = max(sheet.query('LWPOLYLINE[layer=="RESULT"]'), key=len)
    tips = np.array([complex(x, y) for x, y in curve.get_points("xy")]) * per_mm
    centre = complex(tips.real.min() + tips.real.max(), tips.imag.min() + tips.imag.max()) / 2
    assert np.abs(tips - centre) == pytest.approx(2 * 30**2 * 0.1, rel=2e-3)


@pytest.mark.parametrize("name", ["four_bar_inertia", "crank_friction"])
def test_each_result_asked_alone_has_every_board_that_it_is_measured_on(name):
    prefixes = ("effort", "force", "normal", "couple", "inertia", "shaking", "ideal", "effic", "friction", "zhuk")
    for key in (key for key in drafting.solve(example(name)) if key.startswith(prefixes)):
        solution = solving.solve(solving.load(example(name, ask=[key])))[1]
        boards = {view.board for plate in solution.plates() for view in plate.views if isinstance(view, View)}
        assert {span.board for span in solution.analysis.results[key].reading.spans} <= boards, key


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (example("four_bar_inertia", ask=["shaking_force"]), "Shaking force"),
        (example("crank_friction", ask=["efficiency"], sheet={"size": "A4"}), "Zhukovsky's lever"),
        (example("three_force_member", ask=["force_D"]), "meet at"),
        (example("coupled_wheels", loads={"C": "2 kN downwards"}), "not determined"),
    ],
)
def test_a_sheet_is_clean(document, words):
    drawing = drafted(document).drawing
    assert words in all_text(drawing)
    assert drawing_faults(drawing) == []


def test_a_static_force_asked_alone_has_the_space_diagram():
    drawing = drafted(example("three_force_member", ask=["force_D"])).drawing
    assert "Space diagram" in all_text(drawing)


def test_pins_that_bear_the_same_force_share_a_polar_diagram():
    plates = plates_of(turning(slider_crank(masses={"piston": "2 kg"}, sheets=["cycle"]), "30 rad/s"))
    assert [view.name for plate in plates for view in plate.views if view.name.startswith("polar")] == ["polar-o"]


@pytest.mark.parametrize("angle", [0, 90])
def test_round_numbers_leave_no_noise(angle):
    keys = {"loads": {"piston": "-1 kN"}, "masses": {"rod": "2 kg", "piston": "1 kg"}, "sheets": ["forces"]}
    assert noise_of(turning(slider_crank(angle=angle, **keys), "10 rad/s")) == []


def test_the_shaking_force_is_asked_for_without_its_moment():
    text = all_text(drafted(example("four_bar_inertia", ask=["shaking_force"])).drawing).lower()
    assert "shaking force" in text and "shaking moment" not in text


def test_a_locked_chains_effort_is_lettered_as_that_with_no_friction():
    case = example("crank_friction", friction={"guides": 1}, driver__angle=90, links__rod={"AB": 110})
    told = [step.sentence for step in drafted(case).drawing.steps if "which gives T" in step.sentence]
    assert len(told) == 2 and all("T^{0} =" in sentence for sentence in told)
