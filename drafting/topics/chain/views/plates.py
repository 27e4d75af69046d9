"""The two sheets of a chain drive, with their graph and tables."""

import math

import numpy as np

from drafting.board import pens
from drafting.part.bore import bore_of
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.panels import Given, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps
from drafting.sheet.views import View
from drafting.topics.chain.analytic.results import TOOTH_SIZES
from drafting.topics.chain.analytic.sprocket import Sprocket
from drafting.topics.chain.construction import ChainLayout
from drafting.topics.chain.model.drive import ChainDrive
from drafting.topics.chain.model.keys import ChainCase
from drafting.topics.chain.model.sizes import SIZES, ChainSize
from drafting.topics.chain.views.layout import layout_view
from drafting.topics.chain.views.sprockets import gap_view, sprocket_view
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.views.given import CALCULATED_ONLY, speed_in_words
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.common.views.wanting import wanting

_NEEDED_FOR = {
    "layout": "links* length centres* lap speed_driv* speed_ratio teeth_* tension_* torque_* safety_factor",
    "driver": "*_diameter_driver pitch links centres lap",
    "driven": "*_diameter_driven links centres lap",
    "gap": "seating_* flank_*",
    "speed": "chain_speed* speed_fluctuation",
}
_SYMBOLS = {"seating_radius": ", r_{i}", "seating_angle": ", α", "flank_radius": ", r_{e}"}


def plates(case: ChainCase, drive: ChainDrive, layout: ChainLayout, out: TracedSheet) -> list[Plate]:
    sprockets = [Sprocket(drive.pitch, drive.roller, wheel.teeth) for wheel in drive.sized]
    first: list[View | Chart] = [layout_view(layout.loop, drive, sprockets, out)] if layout.loop else []
    first += [
        sprocket_view(wheel.name, sprocket, circle, bore_of(case, f"sprocket-{wheel.name}"))
        for wheel, sprocket, circle in zip(drive.sized, sprockets, layout.circles, strict=True)
    ]
    question = Question(case, out)
    detailed = 0 if question.rests_on("seating_radius_driver", "seating_angle_driver", "flank_radius_driver") else -1
    second: list[View | Chart] = [gap_view(drive.sized[detailed].name, sprockets[detailed])] if sprockets else []
    if drive.wheels[0].teeth:
        second.append(_speed_chart(drive, out))
    boards = [circle.board for circle in layout.circles]
    if layout.loop:
        boards.append(layout.loop.board)
    measured = {span.board for result in question.results if result.reading for span in result.reading.spans}
    if out.asked and not (layout.loop and layout.loop.board in measured):
        boards = [board for board in boards if board in measured]
    given, steps = _given(case, drive), Steps(boards)
    if out.asked:
        needs = only_for(*((view, _NEEDED_FOR[view.name]) for view in first + second))
        panels: list[Panel] = (
            [given, steps, question.working()] if measured else [given, question.working(), CALCULATED_ONLY]
        )
        return [Plate("Layout and working", first + second, panels, only_for=needs)]
    if not sprockets:
        return [Plate("Teeth and speeds", second, [given, question.working(), wanting(out), CALCULATED_ONLY])]
    drawn: list[Panel] = [given, steps, Results([key for key in out.results if key in layout.readings])]
    worked: list[Panel] = [question.working(), _sizes(drive, out), wanting(out)]
    return [Plate("Layout and sprockets", first, drawn), Plate("Tooth form and speed", second, worked)]


def _speed_chart(drive: ChainDrive, out: TracedSheet) -> Chart:
    """The span moves with the leading roller, whose distance from the axis rises and falls with each tooth."""
    step = 360 / drive.wheels[0].teeth
    top, unit_ = (out["chain_speed_max"], "m/s") if out.has("chain_speed_max") else (1.0, "")
    angle = np.linspace(0, 3 * step, 91)
    speed = top * np.cos(np.radians((angle + 1e-9) % step - step / 2))
    mean, dip = top * math.sin(math.radians(step / 2)) / math.radians(step / 2), top - speed.min()

    def draw(plot: Plot) -> None:
        plot.curve([0, 3 * step], [mean, mean], pens.HIDDEN)
        plot.curve(angle, speed)
        plot.mark(step / 2, top, f"greatest {out.show(top, unit_)}")
        plot.mark(step, top - dip, f"least {out.show(top - dip, unit_)}", -1j)
        plot.mark(2 * step, mean, f"mean {out.show(mean, unit_)}")

    lane = ChartLane(
        Axis("Chain speed" if unit_ else "Speed over its greatest", unit_, top - 1.2 * dip, top + 0.2 * dip), draw
    )
    return Chart("speed", "Chordal action", Axis("Turn of the driver", "deg", 0, 3 * step), [lane], least=60, most=170)


def _given(case: ChainCase, drive: ChainDrive) -> Given:
    show = case.as_typed
    pairs = [("Chain", _chain_in_words(case.size))] if case.size else []
    for name, keys in (("Driver", case.driver), ("Driven", case.driven)):
        words = [f"{keys.teeth} teeth"] if keys.teeth else []
        if keys.speed:
            words.append(speed_in_words(keys.speed, show))
        if keys.pitch_diameter:
            words.append(f"pitch Ø{show(keys.pitch_diameter, 'mm', 6)}")
        if words:
            pairs.append((name, ", ".join(words)))
    roller, centres = (drive.roller, drive.centres) if drive.sized else (case.roller, None)
    rows = (
        ("Pitch, p", drive.pitch if case.pitch or case.size else None, "mm"),
        ("Roller, d" if case.roller or case.size else "Roller, d (assumed)", roller, "mm"),
        ("Centres wanted", centres, "mm"), ("Links", case.links, ""), ("Power, P", case.power, "W"),
        ("Mass, m", case.mass, "kg/m"), ("Breaking load, Q", case.breaking_load, "N"),
    )  # fmt: skip
    return Given(pairs + [(name, show(value, unit_, 6)) for name, value, unit_ in rows if value is not None])


def _chain_in_words(size: ChainSize) -> str:
    name = f"ISO 606 {size.name}" if size.name in SIZES else f"ANSI {size.name}"
    return name if size.strands == 1 else f"{name}, {size.strands} strands; each sprocket is drawn as one row of teeth"


def _sizes(drive: ChainDrive, out: TracedSheet) -> RuledTable:
    names = [wheel.name for wheel in drive.sized]
    rows = [
        [label + _SYMBOLS.get(key, ""), formula, *(out.show(out[f"{key}_{name}"], unit) for name in names)]
        for key, label, unit, formula, _ in TOOTH_SIZES
    ]
    return RuledTable("Sprockets", ["Size", "Formula, in mm", *map(str.capitalize, names)], rows, "llrr")
