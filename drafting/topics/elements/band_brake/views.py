"""The brake with its lever, the forces on the lever, and the tension round the lap."""

from typing import NamedTuple

from drafting.board import pens
from drafting.board.geometry import Line, bearing, dot, meeting, polar
from drafting.case.display import sense_of
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Chart
from drafting.sheet.panels import Given, Notes
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.construction.friction import FrictionFigure
from drafting.topics.common.views.friction import steps_of
from drafting.topics.common.views.given import CALCULATED_ONLY, Datum, missing, stated
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.common.views.symbols import cut_ring, force
from drafting.topics.common.views.tension import PulleyRim, tension_chart, tension_view
from drafting.topics.elements.band_brake.block_views import block_views, draw_blocks, lined_drum_view
from drafting.topics.elements.band_brake.model import BandBrakeCase, Lever

_DATA = (
    Datum("drum_diameter", "Drum diameter, 2r", "mm"), Datum("lap", "Lap, θ", "deg"), Datum("friction", "Friction, μ"),
    Datum("band.width", "Band width, w", "mm"), Datum("band.thickness", "Band thickness, t", "mm"),
    Datum("band.max_stress", "Stress allowed, σ", "MPa"), Datum("band.max_tension", "Tension allowed, T", "N"),
    Datum("band.max_pressure", "Pressure allowed, p", "MPa"), Datum("lever.effort_arm", "Effort's arm, l", "mm"),
    Datum("lever.tight_arm", "Tight end's arm, a_{1}", "mm"), Datum("lever.slack_arm", "Slack end's arm, a_{2}", "mm"),
    Datum("effort", "Effort, F", "N"), Datum("torque", "Torque, M", "N*m"), Datum("power", "Power, P", "W"),
    Datum("tension_ratio", "Ratio of tensions, k"), Datum("tension_tight", "Tight side, T_{1}", "N"),
    Datum("tension_slack", "Slack side, T_{2}", "N"), Datum("speed.value", "Speed, N", "rpm"),
    Datum("blocks.count", "Blocks, n"), Datum("blocks.angle", "Angle of each, 2β", "deg"),
    Datum("blocks.thickness", "Their thickness, t_{b}", "mm"), Datum("inertia", "Inertia, I", "kg*m2"),
    Datum("mass", "Mass to be stopped, m", "kg"), Datum("gyration", "Its radius of gyration, k_{g}", "mm"),
)  # fmt: skip
_REVERSED = "Turning the other way, the tight and slack ends change places: F′ holds the torque M, and F holds M′."
_LEVER = pens.OUTLINE._replace(width=0.7)
_ENDS = (("tight", "T_{1}", "a_{1}"), ("slack", "T_{2}", "a_{2}"))
# Least lengths on the paper, in mm: of a free end that has room for a word, an arm for its letter, and one for its pin.
_WORDED_END, _LETTERED_ARM, _PINNED_ARM = 30, 6, 2.6
_LEAST_ARC = 12  # mm of radius on the paper, for the lap to be marked within the drum


class Rigging(NamedTuple):
    """Where the lever lies, the drum's centre being the origin. Pairs are for the tight end and then the slack."""

    radius: float
    lap: float
    fulcrum: complex
    handle: complex  # the effort presses down on it
    touches: tuple[complex, complex]
    pins: tuple[complex, complex]


def plate(case: BandBrakeCase, sheet: TracedSheet, figures: list[FrictionFigure]) -> Plate:
    """`figures` are those of a band lined with blocks."""
    lap = sheet["lap_needed"] if sheet.has("lap_needed") else case.whole_lap
    rigging = rigging_of(case, case.lever) if case.lever else None
    views: list[View | Chart] = []
    if rigging:
        views.append(_brake_view(case, rigging, sheet))
    elif case.blocks:
        views.append(lined_drum_view(case, case.blocks))
    else:
        views.append(tension_view("Band on the drum", PulleyRim(case.drum_diameter, 0, case.sense, True), lap, sheet))
    question, chart = Question(case, sheet), None
    if case.lever and case.lever.effort_arm and question.rests_on("a_{1}"):
        way = -1 if rigging and rigging.handle.real < rigging.fulcrum.real else 1
        views.append(_lever_view(case.lever, case.lever.effort_arm, way, sheet))
    if lap and sheet.has("tension_ratio") and not case.blocks:
        views.append(chart := tension_chart(sheet, lap))
    given = Given([*stated(case, _DATA), ("Drum turns", sense_of(case.sense))])
    notes, lacking = Notes("Reversed", [_REVERSED] if "effort_reversed" in sheet.results else []), missing(sheet)
    needs = only_for((chart, "tension_*"), (notes, "*_reversed"), (lacking, ""))
    if not figures:
        panels = given, question.working(), notes, lacking, CALCULATED_ONLY
        return Plate("Arrangement and working", views, panels, only_for=needs)
    figures = figures if question.rests_on("q") else []
    constructed = block_views(case, figures)
    return Plate(
        "Triangles of forces",
        [*views, *constructed],
        [given, steps_of(figures), question.working(), notes, Results()],
        gives=["*"],
        only_for=[*needs, *only_for(*((view, "*") for view in constructed))],
        other_views=("block", "tensions", "lever"),
    )


def rigging_of(case: BandBrakeCase, lever: Lever) -> Rigging | None:
    """The fulcrum lies at its arm's length from each end of the band. None if that is no place for a lever."""
    radius, lap = case.band_radius, case.whole_lap
    if not (radius and lever.effort_arm and lap):
        return None
    ends_converge = 185 <= lap <= 330  # on a place that is neither far off nor hard by the drum
    if not ends_converge:
        return None
    normals = polar(1, 90 - case.sense * lap / 2), polar(1, 90 + case.sense * lap / 2)
    onward = -1j * case.sense * normals[0], 1j * case.sense * normals[1]
    found = []
    for side in (1, -1):
        offsets = -side * case.sense * lever.tight_arm, side * case.sense * lever.slack_arm
        lines = [Line(normal * (radius + offset), 1j * normal) for normal, offset in zip(normals, offsets, strict=True)]
        fulcrum = meeting(lines[0], lines[1])
        tight, slack = (fulcrum - offset * normal for normal, offset in zip(normals, offsets, strict=True))
        reaches = dot(onward[0], tight), dot(onward[1], slack)
        ends_reach_it = min(reaches) > 0.15 * radius
        is_below_the_drum = -7 * radius < fulcrum.imag < -1.1 * radius
        if ends_reach_it and is_below_the_drum:
            touches = radius * normals[0], radius * normals[1]
            found.append(Rigging(radius, lap, fulcrum, fulcrum + side * lever.effort_arm, touches, (tight, slack)))
    return min(found, key=lambda rigging: abs(rigging.fulcrum), default=None)


def _named(sheet: TracedSheet, key: str, symbol: str) -> str:
    return f"{symbol} = {sheet.show(sheet[key], 'N')}" if key in sheet.results else symbol


def _brake_view(case: BandBrakeCase, rigging: Rigging, sheet: TracedSheet) -> View:
    radius, lap, fulcrum, handle, touches, pins = rigging

    def draw(canvas: Canvas) -> None:
        drum = radius - case.blocks.thickness if case.blocks else radius
        if case.blocks:
            draw_blocks(canvas, case.blocks, radius, lap)
        else:
            canvas.circle(0, radius, pens.MEDIUM)
            canvas.circle(0, 0.9 * radius, pens.THIN)
        cut_ring(canvas, 0, 0, 0.12 * radius)
        symbols.centre_lines(canvas, 0, radius)
        start, end = touches if case.sense > 0 else touches[::-1]
        canvas.circle(0, radius, pens.RESULT._replace(width=0.7), bearing(start), lap)
        within = 0.36 * drum / canvas.mm
        canvas.angle(0, start, end, "θ = <>", within if within > _LEAST_ARC else None)
        canvas.diameter(0, 2 * drum)
        symbols.turning_arrow(canvas, 0, case.sense, radius=0.75 * drum / canvas.mm, middle=135, sweep=40)
        for touch, pin, (word, symbol, arm) in zip(touches, pins, _ENDS, strict=True):
            canvas.line(0, touch, pens.CONSTRUCTION)
            canvas.line(touch, pin, pens.RESULT._replace(width=0.7))
            is_long = abs(pin - touch) > _WORDED_END * canvas.mm
            canvas.label_line(touch, pin, f"{word}, {symbol}" if is_long else symbol, pens.BLUE)
            if abs(pin - fulcrum) > 1e-6 * radius:
                _draw_arm(canvas, fulcrum, pin, arm)
        canvas.line(fulcrum, handle, _LEVER)
        symbols.fixed_pivot(canvas, fulcrum)
        force(canvas, handle, -1j, _named(sheet, "effort", "F"))
        below = (fulcrum.imag - min(pin.imag for pin in (fulcrum, *pins))) / canvas.mm
        canvas.dimension(fulcrum, handle, "l = <>", along=1, side=-1, offset=below + 13)

    return View("brake", "Brake and lever", under=draw, least=75, weight=2.4)


def _draw_arm(canvas: Canvas, fulcrum: complex, pin: complex, name: str) -> None:
    length = abs(pin - fulcrum) / canvas.mm
    canvas.line(fulcrum, pin, _LEVER)
    if length > _LETTERED_ARM:
        canvas.label_line(fulcrum, pin, name)
    if length > _PINNED_ARM:
        symbols.pin(canvas, pin)
    else:
        canvas.dot(pin)


def _lever_view(lever: Lever, handle: float, way: int, sheet: TracedSheet) -> View:
    """The arms laid along one line, so that every force is square to it. `way` is -1 for a handle on the left."""
    ends = (("tension_tight", "T_{1}", lever.tight_arm, 24), ("tension_slack", "T_{2}", lever.slack_arm, 13))

    def draw(canvas: Canvas) -> None:
        places = [way * arm for arm in (0, handle, lever.tight_arm, lever.slack_arm)]
        canvas.line(min(places), max(places), _LEVER)
        symbols.fixed_pivot(canvas, 0)
        for key, symbol, arm, length in ends:
            force(canvas, way * arm, 1j, _named(sheet, key, symbol), length, pull=True)
        force(canvas, way * handle, -1j, _named(sheet, "effort", "F"))
        arms = sorted({arm for arm in places if arm}, key=abs)
        for arm in arms:
            tier = [other for other in arms if other * arm > 0].index(arm)
            canvas.dimension(0, arm, along=1, side=-1, offset=14 + 7 * tier)

    negative = [name for name, arm in (("a_{1}", lever.tight_arm), ("a_{2}", lever.slack_arm)) if arm < 0]
    signs = f", with {' and '.join(negative)} negative" if negative else ""
    return View(
        "lever",
        "Moments on the lever",
        under=draw,
        least=55,
        most=150,
        weight=1.5,
        margin=14,
        remark="F·l = T_{1}·a_{1} + T_{2}·a_{2}" + signs,
    )
