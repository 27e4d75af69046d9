import math

import pytest

import drafting
from drafting.case import units
from drafting.case.display import Display, figure
from drafting.case.literals import fold_unit
from drafting.case.quantities import Context, read_quantity
from tests.support.cases import example

TWO_TURNS = 4 * math.pi


@pytest.mark.parametrize(
    ("typed", "measure", "value"),
    [
        ("120 r.p.m. clockwise", units.SPIN, -TWO_TURNS),
        ("120RPM CW", units.SPIN, -TWO_TURNS),
        ("2 rev/s", units.SPIN, TWO_TURNS),
        ("120 rpm (anticlockwise)", units.SPIN, TWO_TURNS),
        ("120 rpm, Counter-Clockwise", units.SPIN, TWO_TURNS),
        ("120 rpm in the clockwise direction", units.SPIN, -TWO_TURNS),
        ("120 revolutions per minute", units.SPIN, TWO_TURNS),
        ("120 min⁻¹", units.SPIN, TWO_TURNS),
        ("−120\u00a0rpm", units.SPIN, -TWO_TURNS),
        ("1\u202f200 rpm", units.SPIN_RPM, 1200),
        ("10 rad/sec", units.SPIN, 10),
        ("60°", units.ANGLE, 60),
        ("60º", units.ANGLE, 60),
        ("14½°", units.ANGLE, 14.5),
        ("14°30′", units.ANGLE, 14.5),
        ("1/3 turn", units.ANGLE, 120),
        ("4 m/s²", units.ACCELERATION, 4),
        ("4 m s^-2", units.ACCELERATION, 4),
        ("250 N-m", units.TORQUE, 250),
        ("250 N·m", units.TORQUE, 250),
        ("40", units.LENGTH, 40),
        ("0,04 m", units.LENGTH, 40),
        ("0,040 m", units.LENGTH, 40),
        ("1,200.5 mm", units.LENGTH, 1200.5),
        ("2 ft", units.LENGTH, 609.6),
        ("1-1/2 in", units.LENGTH, 38.1),
        ("1 1/2”", units.LENGTH, 38.1),
        ("10 lb", units.MASS, 4.5359237),
        ("10 lb", units.FORCE, 44.482216),
        ("100 ft-lb", units.TORQUE, 135.58179),
        ("10 HP", units.POWER, 7456.9987),
        ("1000 psi", units.STRESS, 6.8947573),
        ("2.1 × 10⁵ N/mm²", units.STRESS, 210000),
        ("10⁵ Pa", units.STRESS, 0.1),
        ("5 µm", units.LENGTH, 0.005),
        ("85%", units.NUMBER, 0.85),
        ("85 per cent", units.NUMBER, 0.85),
        ("5 milli metres", units.LENGTH, 5),
        ("10 kg-m", units.TORQUE, 98.0665),
        ("10 m-kg", units.TORQUE, 98.0665),
        ("1000 Kg. cms.", units.TORQUE, 98.0665),
        ("10 kilogram metres", units.ENERGY, 98.0665),
        ("100 ft. lbs.", units.TORQUE, 135.58179),
        ("1 ton-ft", units.TORQUE, 3037.0322),
        ("150 kg/cm2", units.STRESS, 14.709975),
        ("150 kgs. per sq. cm.", units.STRESS, 14.709975),
        ("2·1 × 10⁶ kg/cm²", units.STRESS, 205939.65),
        ("21,00,000 kg/sqcm", units.STRESS, 205939.65),
        ("10 kg/mm2", units.STRESS, 98.0665),
        ("68 N/sq.mm", units.STRESS, 68),
        ("68 newtons per square millimetre", units.STRESS, 68),
        ("68 N/mm sq.", units.STRESS, 68),
        ("1000 lb. per sq. in.", units.STRESS, 6.8947573),
        ("1 tons/sq.in", units.STRESS, 15.444256),
        ("500 kg", units.FORCE, 4903.325),
        ("500 kgs", units.FORCE, 4903.325),
        ("500 kg wt.", units.FORCE, 4903.325),
        ("500 gm", units.FORCE, 4.903325),
        ("2 tonnes", units.FORCE, 19613.3),
        ("1 tonf", units.FORCE, 9964.0164),
        ("1,00,000 N", units.FORCE, 1e5),
        ("1,23,45,678.5 N", units.FORCE, 12345678.5),
        ("20 kg/cm", units.STIFFNESS, 19.6133),
        ("20 kgf per cm", units.STIFFNESS, 19.6133),
        ("5 Kgs.", units.MASS, 5),
        ("250 gms", units.MASS, 0.25),
        ("3 lb 4 oz", units.MASS, 1.4741752),
        ("1 gm/cc", units.DENSITY, 1000),
        ("7200 kg/cu.m", units.DENSITY, 7200),
        ("25 cms", units.LENGTH, 250),
        ("2·5 ins.", units.LENGTH, 63.5),
        ("2 ft 6½ in", units.LENGTH, 774.7),
        ("2′-6″", units.LENGTH, 762),
        ("4 sq. cms", units.AREA, 400),
        ("30 cms/sec", units.VELOCITY, 0.3),
        ("36 km/hr", units.VELOCITY, 10),
        ("10 ft. per sec. per sec.", units.ACCELERATION, 3.048),
        ("4 metres per second squared", units.ACCELERATION, 4),
        ("120 revs. per min.", units.SPIN, TWO_TURNS),
        ("10 metric h.p.", units.POWER, 7354.9875),
        ("4500 kg-m/min", units.POWER, 735.49875),
        ("60 deg 30 min", units.ANGLE, 60.5),
        ("−60 degrees 30 minutes 36 seconds", units.ANGLE, -60.51),
        ("60°-30'-36''", units.ANGLE, 60.51),
        ("60° 1.5′", units.ANGLE, 60.025),
        ("2 min 30 sec", units.TIME, 150),
        (0, units.FORCE, 0),
        (2.2e-14, units.FORCE, 0),
    ],
)
def test_forms_that_people_type(typed, measure, value):
    assert read_quantity(typed, measure, Context()).value == pytest.approx(value, rel=1e-7)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("1,200 rpm", "ambiguous: the comma may mark thousands or decimals. Write 1200 or 1.200"),
        ("1,2,3 rpm", "neither thousands nor decimals"),
        ("120 rpm −", "ends in a minus sign"),
        ("1,00,00 rpm", "neither thousands nor decimals"),
        ("60 deg 75 min", "a part of 60 or more"),
        (120, 'has no unit. Write it in quotes with one, such as "120 rpm"'),
        ("120 mm", "is a length"),
        ("120 furlongs", "unit that is not known"),
        ("-120 rpm cw", "both a minus sign and a sense"),
        ("fast", "does not begin with a number"),
        ("1/0 rpm", "divides by zero"),
        (math.nan, "not a usable number"),
        (math.inf, "not a usable number"),
        ("1e999 rpm", "not a usable number"),
        (10**400, "not a usable number"),
        (True, "not a number"),
        ("1" * 201, "too long"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_refused_names_its_cause(typed, words):
    with pytest.raises(ValueError) as caught:
        read_quantity(typed, units.SPIN, Context())
    assert words in str(caught.value)


def test_a_ton_is_not_guessed_at():
    with pytest.raises(ValueError, match="1000 kg, 2240 lb or 2000 lb"):
        read_quantity("2 tons", units.FORCE, Context())


def test_a_mass_that_is_taken_for_its_weight_is_noted():
    (code, message), *others = drafting.solve(example("spring_check", load="50 kgs")).warnings
    assert code == "mass-as-weight" and "'50 kgs'" in message and "9.80665 N" in message and not others
    assert drafting.load(example("spring_check", load="50 kgf", shear_modulus="8.4e5 kg/cm2")).case.warnings == []


def test_a_key_that_takes_a_mass_or_a_force_reads_kg_as_a_mass():
    case = drafting.load(example("porter", friction="2 kg", gravity="10 m/s2")).case
    assert case.friction.weight(case.gravity) == 20 and case.warnings == []


def test_a_bare_length_is_in_the_units_of_the_case():
    assert read_quantity(2, units.LENGTH, Context("in")).value == 50.8
    assert read_quantity(2, units.LENGTH, Context("in"), bare="mm").value == 2


@pytest.mark.parametrize("measure", units.MEASURES, ids=lambda measure: measure.unit)
def test_every_spelling_can_be_typed_and_what_is_shown_reads_back(measure):
    for spelling, factor in measure.factors.items():
        assert fold_unit(spelling) == spelling
        assert read_quantity(f"3 {spelling}", measure, Context()).value == pytest.approx(3 * factor)
        for show in (Display("in"), Display("cm", {measure.unit: spelling})):
            shown = show(1234.5, measure.unit, digits=9)
            assert read_quantity(shown, measure, Context()).value == pytest.approx(1234.5)


def test_figures():
    assert [figure(value) for value in (0.382766, -1200, 123456.7, 0)] == ["0.3828", "−1200", "123457", "0"]


def test_every_unit_of_the_table_is_its_own_folded_spelling():
    spellings = {unit for measure in units.MEASURES for unit in measure.factors}
    assert {unit: fold_unit(f" {unit} ") for unit in spellings} == {unit: unit for unit in spellings}
