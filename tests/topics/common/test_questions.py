"""What holds for belts, chains and the elements when a case asks, leaves data out, or is typed in sums."""

import math
import re
import tomllib
from typing import get_args

import pytest
from pydantic import BaseModel

import drafting
from drafting import solving
from drafting.case.base import Case
from drafting.case.dotted import dotted_values, with_values
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.kinds import topic_of
from tests.support.cases import codes, drafted, example, refusal
from tests.support.sheets import all_text, drawing_faults
from tests.support.working import values, wrong_lines
from tests.topics.common.questions import FULL_CASES, each_asked_alone, keys_of, leaving_out, working_of
from tests.topics.elements.variants import VARIANTS, without

each_case = pytest.mark.parametrize("document", FULL_CASES.values(), ids=FULL_CASES)


def analysed(document):
    return solving.analyse(solving.load(document))[1]


@each_case
def test_the_working_for_a_result_is_in_order_and_ends_at_it(document):
    whole = analysed(document)
    for result, plates in each_asked_alone(document):
        lines = working_of(plates)
        assert lines == sorted(lines, key=[line._replace(keys=("*",)) for line in whole.every_line].index)
        own = [line for line in whole.every_line if line.name == result.label and line.numbers]
        if own:
            assert lines[-1].outcome == own[-1].outcome, result.key


@pytest.mark.parametrize(
    ("name", "key", "steps", "views"),
    [
        ("belt", "length", ["Lean of the spans", "Length, exact"], ["layout"]),
        ("belt", "belt_speed_best", ["Section", "Mass", "Tension allowed", "Best speed"], ["power"]),
        ("compound belt", "speed_driven", ["Speed of driven, belt 1", "Speed of driven, belt 2"], ["layout"]),
        ("chain", "speed_fluctuation", ["Speed fluctuation"], ["speed"]),
        ("band brake", "effort", ["Ratio of tensions", "Slack side", "Tight side", "Effort"], ["brake", "lever"]),
        ("clutch", "torque_uniform_wear", ["Friction radius, worn", "Axial force", "Torque, worn"], ["section"]),
        ("collars", "collars", ["Projected area", "Collars needed"], ["section"]),
        ("journal", "sommerfeld", ["Bearing pressure", "Clearance ratio", "Sommerfeld number"], ["section", "length"]),
        ("rolling", "static_safety", ["Static equivalent load", "Static safety"], ["bearing"]),
        ("spring", "wire", ["Wahl factor", "Wire needed", "Wire diameter"], ["spring"]),
        ("tube", "wall_birnie", ["Wall, Birnie"], ["section"]),
        ("hook", "direct_stress", ["Area", "Direct stress"], ["beam", "section"]),
    ],
)
def test_a_sheet_holds_just_what_leads_to_its_answer(name, key, steps, views):
    plates = next(plates for result, plates in each_asked_alone(FULL_CASES[name]) if result.key == key)
    assert [line.name for line in working_of(plates)] == steps
    assert [view.name for plate in plates for view in plate.views] == views


@each_case
def test_lines_that_are_printed_only_when_asked_give_their_results(document, monkeypatch):
    monkeypatch.setattr(TracedSheet, "aside", TracedSheet.find)
    assert wrong_lines(document) == []


def test_only_the_constants_that_the_answer_uses_are_stated():
    text = all_text(drafted(without(VARIANTS["spring"], ask=["rate"])).drawing)
    assert "Shear modulus" in text and "Clash allowance" not in text and "Surge" not in text


def test_a_found_key_is_shown_with_the_working_for_its_target():
    find = {"vary": "section.scale", "between": [0.5, 2], "until": {"stress_inner": "80 MPa"}}
    text = all_text(drafted(example("press_frame", find=find, ask=["found"])).drawing)
    assert "Stress, inner fibre" in text and "Stress, outer fibre" not in text


@each_case
def test_no_key_is_stood_in_for_and_no_line_is_offered_for_one_that_is_given(document):
    full = {key for key, value in values(document).items() if value is not None}
    for gone in keys_of(document):
        less = leaving_out(document, gone)
        try:
            analysis = analysed(less)
        except drafting.CaseError as error:
            assert " = " in str(error) or "Give " in str(error), gone
            continue
        texts = [f"{line.numbers} {line.outcome}" for line in analysis.working]
        assert not re.search("∞|—|undefined", " ".join([*texts, *(each.note for each in analysis.results.values())]))
        for key in (key for key in full if math.isnan(analysis[key]) and analysis.lack_of(key)):
            lines = tomllib.loads("\n".join(analysis.lack_of(key).lines))
            assert all(name not in keys_of(less) for name, _ in dotted_values(lines)), (gone, key)


@pytest.mark.parametrize(
    ("document", "expected", "wanted", "line"),
    [
        ({"kind": "chain", "driver": {"teeth": 6}}, {"speed_fluctuation": 1 - 0.75**0.5}, "links", "pitch"),
        ({"kind": "chain", "pitch": 10, "driven": {"teeth": 6}}, {"pitch_diameter_driven": 20}, "lap", "driver.teeth"),
        ({"kind": "band-brake", "lap": 180, "friction": 0.5}, {"tension_ratio": 4.810477}, "torque", "drum"),
        ({"kind": "clutch", "outer_diameter": 200, "inner_diameter": 100, "force": "4 kN"},
         {"pressure_max": 0.8 / math.pi}, "torque_uniform_wear", "friction = 0.3"),
        ({"kind": "thrust-bearing", "outer_diameter": 20, "max_pressure": "1 MPa"},
         {"load": 100 * math.pi}, "power_uniform_wear", "speed"),
        ({"kind": "journal-bearing", "pressure": "1 MPa", "clearance_ratio": 0.001, "length_ratio": 1,
          "speed": "600 rpm", "viscosity": "0.0121 Pa s"}, {"sommerfeld": 0.121}, "film_min", "diameter = 75"),
        ({"kind": "rolling-bearing", "radial_load": "2 kN", "rating": "20 kN"}, {"rating_life": 1000}, "life", "speed"),
        ({"kind": "spring", "load": "100 N", "travel": 20}, {"rate": 5, "energy": 1}, "shear_stress", "index = 6"),
        ({"kind": "curved-beam", "inner_radius": 10, "section": {"rectangle": [5, 10]}},
         {"neutral_radius": 10 / math.log(2)}, "stress_inner", "load"),
        ({"kind": "belt", "belt": {"mass": "1 kg/m", "max_tension": "300 N"}}, {"belt_speed_best": 10}, "power", "lap"),
    ],
    ids=lambda value: value.get("kind", "") if isinstance(value, dict) else "",
)  # fmt: skip
def test_little_data_gives_what_it_can_on_a_clean_sheet(document, expected, wanted, line):
    done = drafted(document)
    assert {key: done.analysis[key] for key in expected} == pytest.approx(expected)
    assert drawing_faults(done.drawing) == [] and "∞" not in all_text(done.drawing)
    assert line in refusal(document | {"ask": [wanted]})


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        ("cylinder", "bore outer_diameter pressure"),
        ("journal-bearing", "diameter length radial_clearance load speed viscosity"),
        ("band-brake", "drum_diameter lap friction torque"),
        ("clutch", "outer_diameter inner_diameter friction force"),
        ("thrust-bearing", "outer_diameter friction load"),
        ("spring", "index wire load active_coils"),
        ("chain", "pitch driver.teeth driven.teeth"),
    ],
)
def test_all_that_is_missing_is_said_at_once_with_lines_to_copy(kind, keys):
    message = refusal({"kind": kind})
    assert [key for key in keys.split() if f"\n  {key}: " not in message or f"{key} = " not in message] == []


def test_a_spring_that_is_asked_about_assumes_neither_coils_nor_load():
    design = without(VARIANTS["spring"], "travel")
    assert codes(drafting.solve(design | {"ask": ["wire"]})) == set()
    assert "Add active_coils" in refusal(design | {"ask": ["free_length"]})
    assert "Add load" in refusal({"kind": "spring", "wire": 2, "index": 8, "active_coils": 9, "ask": ["deflection"]})


@each_case
def test_every_quantity_may_be_a_sum(document):
    sums = {
        key: f"2 * {raw} / 2" if not str(raw).endswith(("cw", "°C", "K", "pitches")) else f"1 * {raw}"
        for key, raw in dotted_values(document)
        if re.fullmatch(r"[\d.]+( .*|%)?", str(raw)) and not key.startswith("part")
    }
    assert values(with_values(document, sums)) == pytest.approx(values(document))


@pytest.mark.parametrize(
    ("name", "key", "typed", "plain"),
    [
        ("chain", "centres", "2 * driver.teeth pitches", "38 pitches"),
        ("rolling", "life", "5 * 300 * 8 h", "12000 h"),
        ("journal", "cooling.oil_temperature", "20 + 45 °C", "65 °C"),
        ("journal", "cooling.oil_temperature", "cooling.ambient_temperature + 45 °C", "65 °C"),
        ("journal", "cooling.oil_temperature", "cooling.ambient_temperature + 45 K", "65 °C"),
        ("journal", "load", "2 MPa * length * diameter", "11250 N"),
        ("belt", "slip", "1.5% + 1.5%", "3%"),
    ],
)
def test_keys_with_readers_of_their_own_take_sums(name, key, typed, plain):
    first, second = (values(with_values(FULL_CASES[name], {key: raw})) for raw in (typed, plain))
    assert first == pytest.approx(second)


def tables_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from tables_in(inner)


def keys_without_help(model):
    for name, field in model.model_fields.items():
        if not (issubclass(model, Case) and name in Case.model_fields):
            if not field.description:
                yield f"{model.__name__}.{name}"
            for table in tables_in(field.annotation):
                yield from keys_without_help(table)


@pytest.mark.parametrize("kind", sorted({document["kind"] for document in FULL_CASES.values()}))
def test_every_key_has_its_line_of_help(kind):
    assert list(keys_without_help(topic_of(kind).model)) == []
