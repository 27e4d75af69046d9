"""The written data of a belt drive."""

from collections.abc import Iterator

from drafting.case.display import Display, figure
from drafting.case.errors import listed
from drafting.sheet.panels import Given, RuledTable
from drafting.topics.belt.analytic.results import WorkedBelts
from drafting.topics.belt.model.drive import BeltDrive
from drafting.topics.belt.model.keys import Arrangement, BeltCase, BeltStage, Pulley
from drafting.topics.common.views.given import speed_in_words

_STAGE = (
    ("centres", "Centres, C", "mm"), ("length", "Length, L", "mm"), ("lap", "Lap, θ", "deg"),
    ("friction", "Friction, μ", ""), ("tension_ratio", "Ratio of tensions, k", ""),
    ("groove_angle", "Groove angle, 2β", "deg"),
)  # fmt: skip
_BELT = (
    ("count", "Number, n", ""), ("width", "Width, b", "mm"), ("thickness", "Thickness, t", "mm"),
    ("diameter", "Rope diameter", "mm"), ("area", "Section, A", "mm2"), ("density", "Density, ρ", "kg/m3"),
    ("mass", "Mass, m", "kg/m"), ("max_stress", "Stress allowed, σ", "MPa"), ("max_tension", "Tension allowed, T", "N"),
    ("tension_per_width", "Tension allowed, f", "N/mm"), ("initial_tension", "Initial tension, T_{0}", "N"),
    ("tension_tight", "Tight side, T_{1}", "N"), ("tension_slack", "Slack side, T_{2}", "N"),
    ("stress_tight", "Tight side's stress, σ_{1}", "MPa"), ("stress_slack", "Slack side's stress, σ_{2}", "MPa"),
    ("elastic_modulus", "Young's modulus, E", "MPa"),
)  # fmt: skip
_STEP_COLUMNS = (
    ("speed_driven", "Speed", "rpm"), ("diameter_driver", "Driver", "mm"), ("diameter_driven", "Driven", "mm"),
    ("lap", "Lap", "deg"), ("belt_speed", "Belt speed", "m/s"), ("power", "Power", "W"),
)  # fmt: skip


def given(case: BeltCase, drives: list[BeltDrive]) -> Given:
    show = case.as_typed
    if case.stage:
        pairs = [(f"Belt {number}", _in_one_line(drive.keys, show)) for number, drive in enumerate(drives, 1)]
    else:
        pairs = list(_pairs(case, show))
    if case.steps:
        pairs.append(("Driven speeds", listed(show(speed.value, "rpm") for speed in case.steps)))
    if case.power_needed:
        pairs.append(("Power needed, P_{n}", show(case.power_needed, "W", 6)))
    return Given(pairs + [(f"Arrangement {name}", _changes(each, show)) for name, each in case.compare.items()])


def _changes(keys: Arrangement, show: Display) -> str:
    words: list[str] = [keys.layout] if "layout" in keys.model_fields_set else []
    words += _phrases(keys, show)
    if keys.tension_factor != 1:
        words.append(f"tension times f_{{T}} = {figure(keys.tension_factor)}")
    return "; ".join(words) or "the same"


def steps_table(worked: WorkedBelts) -> RuledTable:
    columns = [
        (key, heading, unit)
        for key, heading, unit in _STEP_COLUMNS
        if all(key in out.results for _, out in worked.belts)
    ]
    rows = [
        [str(number), *(out.show(out[key], unit) for key, _, unit in columns)]
        for number, (_, out) in enumerate(worked.belts, 1)
    ]
    return RuledTable("Steps", ["Step", *(heading for _, heading, _ in columns)], rows, "l" + "r" * len(columns))


def _in_one_line(keys: BeltStage, show: Display) -> str:
    return "; ".join([keys.layout, *_phrases(keys, show)])


def _phrases(keys: BeltStage, show: Display) -> list[str]:
    return [f"{name.split(',')[0].lower()} {value}" for name, value in _pairs(keys, show)]


def _pairs(keys: BeltStage, show: Display) -> Iterator[tuple[str, str]]:
    for name, pulley in (("Driver, pulley 1", keys.driver), ("Driven, pulley 2", keys.driven)):
        if words := _pulley(pulley, show):
            yield name, words
    for table, rows in ((keys, _STAGE), (keys.belt, _BELT)):
        yield from ((name, show(getattr(table, key), unit, 6)) for key, name, unit in rows if getattr(table, key))
    if keys.slip:
        yield "Slip, s", f"{figure(100 * keys.slip)}\u00a0%"
    if speed := keys.belt.speed:
        yield "Speed, v", "that of greatest power" if isinstance(speed, str) else show(speed, "m/s", 6)


def _pulley(pulley: Pulley, show: Display) -> str:
    words = []
    if pulley.diameter:
        words.append(f"Ø{show(pulley.diameter, 'mm', 6)}")
    if pulley.speed:
        words.append(speed_in_words(pulley.speed, show))
    if pulley.slip:
        words.append(f"slip {figure(100 * pulley.slip)}\u00a0%")
    if pulley.friction:
        words.append(f"μ {figure(pulley.friction)}")
    if pulley.groove_angle:
        words.append(f"groove {show(pulley.groove_angle, 'deg')}")
    return ", ".join(words)
