"""What a student hands in, and the hints that come back."""

import io
import re

import ezdxf
import pytest

from drafting import solving
from drafting.export.dxf import sheet_dxf
from tests.support.cases import drafted, example
from tests.support.noise import noise_of
from tests.support.sheets import all_text, drawing_faults
from tests.support.working import hint, mutants, outcomes
from tests.topics.balancing.machines import engine, shaft, vector

SHAFT, IN_LINE = example("balance_two_planes"), example("balance_four_in_line")
RADIAL, LOCOMOTIVE = example("balance_radial"), example("balance_locomotive")


def test_the_vectors_on_the_dxf_measure_true_at_the_scales_that_it_states():
    (sheet, *_) = drafted(SHAFT).drawing.sheets
    space = ezdxf.read(io.StringIO(sheet_dxf(sheet).decode())).modelspace()
    text = " ".join(entity.dxf.text for entity in space.query("TEXT")).replace("\u00a0", " ")
    per_cm = {unit: float(number) for number, unit in re.findall(r"1 cm = ([\d.]+) (kg·m²?)", text)}
    lines = [line.dxf.end - line.dxf.start for line in space.query('LINE[layer=="FORCE"]')]
    drawn = [complex(line.x, line.y) for line in lines]
    rows = [
        (200, 80, 0, 0), (300, 70, 45, 300), (400, 60, 115, 400), (200, 80, 235, 700), (184.059, 100, 347.198, 500),
        (352.972, 100, 213.371, 100),
    ]  # fmt: skip
    couples = [10 * vector(*row) * (row[3] - 100) / 1000 / per_cm["kg·m²"] for row in rows[:-1]]
    forces = [10 * vector(*row) / per_cm["kg·m"] for row in rows]
    assert drawn == pytest.approx([*couples, *forces], abs=0.005)


def test_the_table_is_the_books():
    assert "X (R.P.) 353* 0.1 213.4°* 35.3* 0 0 B 300 0.07 45° 21 0.2 4.2" in all_text(drafted(SHAFT).drawing)


@pytest.mark.parametrize(
    ("document", "key", "shown", "left_out"),
    [
        (SHAFT, "angle_Y", "Couple polygon", "Force polygon"),
        (IN_LINE, "secondary_couple", "Secondary couple polygon", "Primary"),
        (RADIAL, "primary_at_angle", "Primary reverse force polygon", "Secondary force, least ="),
        (LOCOMOTIVE, "lift_speed", "Unopposed mr", "Swaying"),
        (example("balance_bearing_loads"), "bearing_load_R", "Resultant to B", "Unbalanced couple"),
    ],
)
def test_asking_keeps_what_leads_to_the_answer(document, key, shown, left_out):
    drawing = drafted(document | {"ask": [key]}).drawing
    assert shown in all_text(drawing) and left_out not in all_text(drawing)
    assert drawing_faults(drawing) == []


@pytest.mark.parametrize(
    "document",
    [
        engine(firing_order="1-5-3-6-2-4", spacing=100, angle=90),
        engine(vee_angle=90, balance_radius=100, angle=45),
        shaft((1, 100, 0, 0), (2, 100, 180, 100), ("?", 100, "?", 200), ("?", 100, "?", 300), speed="60 rpm"),
        shaft((3, 100, 90), (1, 100, "?"), (2, 100, "?")),
    ],
)
def test_round_numbers_leave_no_noise(document):
    assert noise_of(document) == []


@pytest.mark.parametrize("document", [SHAFT, RADIAL, LOCOMOTIVE])
def test_altered_numbers_are_solved_or_refused(document):
    solved, refused = outcomes(mutants(document, (0, -1, 1000)), drawn_every=1000)
    assert solved and refused


@pytest.mark.parametrize(
    ("document", "answer", "code"),
    [
        (SHAFT, {"mass_Y": "1806 kg"}, "weight-for-mass"),
        (SHAFT, {"mass_Y": "107.5 kg"}, "sign-of-distance"),
        (SHAFT, {"mass_Y": "144.5 kg"}, "wrong-plane"),
        (IN_LINE, {"secondary_couple": "1919 N m"}, "ratio-left-out"),
        (engine(firing_order="1-3-4-2", spacing=100), {"secondary_couple": "150 N m"}, "wrong-plane"),
        (LOCOMOTIVE, {"hammer_blow": "62.4 kN"}, "whole-balance-mass"),
        (LOCOMOTIVE, {"mass_L": "81.9 kg"}, "fraction-exchanged"),
    ],
)
def test_hints(document, answer, code):
    assert hint(document, **answer) == code


def test_a_balance_mass_along_the_resultant_is_a_known_slip():
    problem = solving.load(SHAFT)
    (slip,) = (slip for slip in problem.topic.slips(problem.case) if slip.code == "along-resultant")
    assert slip.values == pytest.approx({"angle_X": 33.371, "angle_Y": 167.198}, abs=1e-3)


def test_the_slider_turns_an_engine_that_is_asked_about_one_position():
    def control(document):
        problem = solving.load(document)
        return problem.topic.control(problem.case)

    assert (control(RADIAL).key, control(RADIAL).value, control(SHAFT)) == ("angle", 40, None)


def test_no_step_lays_off_a_resultant_that_is_nil():
    text = all_text(drafted(RADIAL | {"ask": ["shaking_force"]}).drawing)
    assert "primary direct resultant" in text and "secondary reverse resultant" in text
    assert "(0.0 mm)" not in text
