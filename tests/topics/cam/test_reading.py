"""What an examiner reads on a cam's sheets."""

import math
import re

import pytest

from drafting import solving
from drafting.sheet.primitives import Text
from drafting.sheet.reports import Working
from drafting.topics.cam.analytic.whole import worked
from drafting.topics.cam.model.building import build
from drafting.topics.cam.views.data import given
from tests.support.cases import drafted, example
from tests.topics.cam.cams import cam, random_cam


def case_of(document):
    return solving.load(document).case


@pytest.mark.parametrize(("typed", "told"), [(0.25, "0.25 speeding up, 0.75 slowing"), ("1/4", "1/4 speeding up, 3/4")])
def test_a_share_of_a_stroke_is_given_as_it_was_typed(typed, told):
    document = cam(law="uarm")
    document["motion"][0]["accelerating"] = typed
    case = case_of(document)
    assert told in " ".join(given(case, build(case)).lines)


@pytest.mark.parametrize("seed", range(4))
def test_the_numbers_for_an_arms_pressure_angle_give_it(seed):
    sheet = worked(case_of(random_cam(seed, "roller", swings=True))).sheet
    (line,) = (line for line in sheet.working if "pressure_angle_max" in line.keys)
    arm, _, slope, centres, opening, *_ = map(float, re.findall(r"\d+\.?\d*", line.numbers))
    turning, opening = 1 + slope if "1 +" in line.numbers else 1 - slope, math.radians(opening)
    tangent = abs(arm * turning - centres * math.cos(opening)) / (centres * math.sin(opening))
    assert math.degrees(math.atan(tangent)) == pytest.approx(sheet["pressure_angle_max"], abs=0.1)


def test_a_question_on_forces_derives_the_motion_that_it_uses():
    plates = drafted(example("cam_eccentric_jump")).plates
    lines = [line for plate in plates for panel in plate.panels if isinstance(panel, Working) for line in panel.lines]
    found = {line.formula.partition(" = ")[0]: line.outcome for line in lines}
    assert found["a at 180°"] == f"−{0.025 * (400 * math.tau / 60) ** 2:.2f}\u00a0m/s²"
    assert {"ω", "s at 180°", "F at 84.32°"} <= found.keys()


def test_a_peak_at_the_start_is_not_lettered_among_the_figures_of_the_axis():
    sheet = drafted(example("cam_wedge", sheet__size="A4", sheets=["motion"])).drawing.sheets[0]
    texts = [item for item in sheet.items if isinstance(item, Text)]
    axis = next(text.at.real for text in texts if text.text.startswith("Acceleration, m/s²"))
    assert next(text.at.real for text in texts if text.text == "0.8057") > axis
