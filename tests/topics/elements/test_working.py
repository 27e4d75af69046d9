"""What holds for every spring, cylinder, curved beam and bearing."""

import pytest

import drafting
from drafting import solving
from tests.support.cases import drafted, example
from tests.support.sheets import all_text, drawing_faults
from tests.support.working import mutants, outcomes, wrong_lines
from tests.topics.elements.variants import VARIANTS


@pytest.mark.parametrize("name", VARIANTS)
def test_each_line_of_working_gives_its_result(name):
    assert wrong_lines(VARIANTS[name]) == []


@pytest.mark.parametrize("name", VARIANTS)
def test_variant_draws_cleanly(name):
    assert drawing_faults(drafted(VARIANTS[name]).drawing) == []


@pytest.mark.parametrize("name", [name for name in VARIANTS if name != "journal in inches"])
def test_wild_numbers_are_solved_or_refused(name):
    solved, refused = outcomes(mutants(VARIANTS[name]), drawn_every=17)
    assert solved and refused


def test_a_springs_pitch_is_dimensioned_as_it_is_worked():
    text = all_text(drafted(example("spring_check")).drawing)
    assert "13.38 pitch" in text and "13.38 mm" in text


def test_constants_say_whether_they_were_given():
    text = all_text(drafted(VARIANTS["spring"]).drawing)
    assert "81370 MPa given" in text and "2 assumed" in text
    assert "shear_modulus" not in text


def test_an_assumed_constant_is_not_worded_as_some_other_datum_of_its_size():
    text = all_text(drafted(example("bearing_choice")).drawing)
    assert "0.5 assumed" in text and "50% assumed" not in text


def test_teeth_that_were_found_are_not_passed_off_as_given():
    text = all_text(drafted(example("spiral_gears")).drawing)
    assert "16 teeth (found)" in text and "Ratio, i: 2" in text


def test_a_section_of_one_piece_is_worked_in_the_beams_own_symbols():
    working = solving.analyse(solving.load(example("crane_hook")))[1].working
    formulas = {line.name: line.formula for line in working}
    assert formulas["Centroid"].startswith("R = R_{i} + h·") and formulas["Neutral axis"] == "R_{n} = A / J"


def test_a_bevels_path_of_contact_is_worked_with_its_numbers():
    working = solving.analyse(solving.load(example("bevel_acute")))[1].working
    assert next(line for line in working if line.formula.startswith("KL")).numbers
    assert wrong_lines(example("bevel_acute")) == []


def test_a_line_of_working_ends_in_the_unit_asked_for():
    text = all_text(drafted(example("screw_jack")).drawing)
    assert text.count("25.43%") == text.count("208.6 N") == 2


def test_stresses_within_a_wall_are_measured_on_the_lame_line():
    tube = {"kind": "cylinder", "bore": 160, "wall": 40, "at_diameter": 200}
    results = drafting.solve(tube | {"pressure": "60 MPa", "external_pressure": "10 MPa"})
    # Lamé's constants are 30 MPa and 576000 N.
    assert [results[key].graphical for key in ("hoop_at", "radial_at")] == pytest.approx([87.6, -27.6])
