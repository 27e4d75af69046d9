import pytest

import drafting
from drafting.sheet.lettering import flat
from tests.support.cases import drafted, example, refusal
from tests.support.sheets import all_text, drawing_faults


def derived(name="four_bar", **sums):
    return drafting.solve(example(name, derived=sums))


def test_a_derived_result_has_its_unit_and_is_measured_if_its_parts_are():
    results = derived(
        spin="v_C / links.rocker.DC", ratio="abs(spin / omega_rocker)", area="x_C * y_C", odd="v_C * 2 kg"
    )
    assert (results["spin"].analytic, results["spin"].unit) == (pytest.approx(0.382766 / 0.08, rel=1e-5), "rad/s")
    assert (results["ratio"].analytic, results["ratio"].graphical) == (pytest.approx(1), pytest.approx(1))
    assert (results["area"].unit, results["odd"].unit) == ("mm2", "kg*m/s")
    assert derived(twice="2 * mobility")["twice"].graphical is None


def test_the_ruler_reads_a_derived_result_from_the_same_lengths():
    done = drafted(example("four_bar", derived={"ratio": "v_C / v_B"}))
    assert done.drawing.ruler["ratio"] == pytest.approx(done.drawing.ruler["v_C"] / done.drawing.ruler["v_B"])
    assert "v_C / v_B = (0.3828 m/s) / (0.5027 m/s)" in flat(all_text(done.drawing))


def test_a_result_with_no_value_leaves_none():
    result = derived("slider_crank", far="2 * centre_x_frame_piston")["far"]
    assert result.analytic is None and "centre_x_frame_piston" in result.note


def test_find_can_aim_at_a_derived_result():
    find = {"vary": "driver.angle", "between": [30, 100], "until": {"ratio": 0.9}}
    results = drafting.solve(example("four_bar", derived={"ratio": "v_C / v_B"}, find=find))
    assert results["v_C"].analytic == pytest.approx(0.9 * results["v_B"].analytic)


@pytest.mark.parametrize(
    ("sums", "words"),
    [
        ({"v_C": "2 * v_B"}, "derived.v_C: this is a result already"),
        ({"p": "q + 1", "q": "p + 1"}, "circle: p → q → p"),
        ({"p": "v_C + a_C"}, "adds a velocity and an acceleration"),
        ({"p": "2 * omega_roker"}, "Did you mean 'omega_rocker'?"),
        ({"p": "2 * pi * omega_rocker"}, "holds its 2π"),
        ({"p q": "2"}, "cannot name a result"),
    ],
)
def test_a_bad_derived_result_is_explained(sums, words):
    assert words in refusal(example("four_bar", derived=sums))


def test_a_coordinate_typed_as_a_sum_is_named():
    assert "Frame D x: 300 / 2 = 150 mm" in all_text(drafted(example("four_bar", frame__D__x="300 / 2")).drawing)


def test_the_sheet_shows_a_sum_as_it_was_typed():
    case = {"kind": "cylinder", "bore": "200 + 25%", "pressure": "15 MPa", "allowable_stress": "340 MPa / 5"}
    drawing = drafted(case).drawing
    assert "Allowable stress: 340 MPa / 5 = 68 MPa" in all_text(drawing)
    assert "Bore: 200 + 25% = 250 mm" in all_text(drawing)
    assert drawing_faults(drawing) == []


def test_a_sliders_velocity_by_its_own_name_is_pointed_to_its_slide():
    assert "Did you mean 'slide_v_ram'?" in refusal(example("shaper", ask=["v_ram"]))
