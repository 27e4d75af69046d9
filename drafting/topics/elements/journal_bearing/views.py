"""The bearing in two sections, with the oil pressure drawn round and along the journal, and the film unrolled."""

import math
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats, Points, arc_points, polar, unit
from drafting.sheet import scales
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.lettering import SMALL
from drafting.sheet.panels import Given, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.symbols import centre_lines, turning_arrow
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.views.given import CALCULATED_ONLY, Datum, stated
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.common.views.symbols import LIGHT_RESULT, cut, cut_ring, force
from drafting.topics.elements.journal_bearing.analytic.results import film_of
from drafting.topics.elements.journal_bearing.analytic.reynolds import Film
from drafting.topics.elements.journal_bearing.model import JournalCase

_GAP, _BUSH = 0.2, 0.16  # the clearance and the bush's wall as drawn, in journal radii
_DATA = (
    Datum("diameter", "Journal, d", "mm"),
    Datum("length", "Length, L", "mm"),
    Datum("length_ratio", "Length in diameters, λ"),
    Datum("radial_clearance", "Radial clearance, c", "mm"),
    Datum("diametral_clearance", "Diametral clearance, c_{d}", "mm"),
    Datum("clearance_ratio", "Clearance ratio, ψ"),
    Datum("load", "Load, W", "N"),
    Datum("pressure", "Bearing pressure, p", "MPa"),
    Datum("viscosity", "Viscosity, μ", "Pa*s"),
    Datum("cooling.oil_temperature", "Oil's temperature", "°C"),
    Datum("cooling.ambient_temperature", "Air's temperature", "°C"),
)
_FILM = ("eccentricity", "attitude_angle", "friction_variable", "flow_variable", "side_flow_ratio", "pressure_ratio")
_ROUND_THE_FILM = "*_angle eccentricity film_min pressure_max pressure_ratio"


def plate(case: JournalCase, sheet: TracedSheet) -> Plate:
    question, film = Question(case, sheet), film_of(case, sheet)
    solved = _solved(case, sheet) if film else Given([])
    panels = (
        _given(case, sheet),
        _constants(case, sheet, question),
        solved,
        question.working(sheet.title),
        CALCULATED_ONLY,
    )
    if not (film and sheet.has("diameter") and question.rests_on("ε", "φ", "f′", "Q′", "s", "p′", "θ_{max}", "θ_{0}")):
        return Plate("Journal bearing", _plain_views(case, sheet), panels, only_for=only_for((solved, "")))
    enlarged = case.show(_GAP / sheet["clearance_ratio"], digits=3)
    across = View(
        "section", "Pressure round the journal", over=partial(_draw_across, case, sheet, film),
        remark=f"Clearance drawn {enlarged} times its size", least=50, gauge=sheet["diameter"], weight=2.4, margin=6,
    )  # fmt: skip
    along = View(
        "length", "Pressure lengthwise", over=partial(_draw_along, case, sheet, film), least=40, most=130, weight=0.7
    )
    unrolled = _unrolled(sheet, film)
    needs = only_for((along, "side_flow* pressure_max pressure_ratio"), (unrolled, _ROUND_THE_FILM), (solved, ""))
    return Plate("Journal bearing", [across, along, unrolled], panels, only_for=needs)


def _given(case: JournalCase, sheet: TracedSheet) -> Given:
    """Where no line of working is printed for the length or the radial clearance, it stands for what was typed."""
    data = [*_DATA, Datum("arc", "Arc, β", "deg")] if case.is_partial else list(_DATA)
    if sheet.has("length", "radial_clearance") and not (sheet.asked or case.pressure):
        sizes = {key: sheet[key] for key in ("length", "radial_clearance")}
        case = case.model_copy(update=sizes | {"length_ratio": None, "diametral_clearance": None})
    speed = [("Speed, n", case.as_typed.turning(case.speed, "rpm"))] if case.speed else []
    return Given([*stated(case, data), *speed])


def _plain_views(case: JournalCase, sheet: TracedSheet) -> list[View]:
    """With no film to show."""
    if not sheet.has("diameter"):
        return []

    def draw(canvas: Canvas) -> None:
        radius = sheet["diameter"] / 2
        _draw_journal(case, sheet, canvas, 0)
        canvas.diameter(0, 2 * radius)

    views = [
        View(
            "section",
            "Journal in its bush",
            over=draw,
            remark="Clearance enlarged",
            least=50,
            most=150,
            scale_group="bush",
        )
    ]
    if sheet.has("length"):
        views.append(
            View(
                "length", "Axial section", over=partial(_draw_bush, case, sheet), least=40, most=150, scale_group="bush"
            )
        )
    return views


def _unrolled(sheet: TracedSheet, film: Film) -> Chart:
    thickest = sheet["radial_clearance"] * (1 + film.eccentricity)
    lanes = [
        ChartLane(
            Axis("Pressure at mid-length", "MPa", 0, sheet["pressure_max"]), partial(_plot_pressure, sheet, film)
        ),
        ChartLane(Axis("Film thickness", "mm", 0, thickest), partial(_plot_thickness, sheet, film)),
    ]
    first, last = _span(film)
    angle = Axis("Angle from the thickest film", "deg", first, last, 30)
    return Chart("film", "The film unrolled", angle, lanes, 0.14, 70, 190)


def _span(film: Film) -> tuple[float, float]:
    """The arc, widened to round angles."""
    return 30 * math.floor(film.edges[0] / 30), 30 * math.ceil(film.edges[1] / 30)


def _solved(case: JournalCase, sheet: TracedSheet) -> Given:
    results = [sheet.results[key] for key in _FILM]
    return Given(
        [(f"{result.label}, {result.symbol}", result.in_words(result.analytic, case.show)) for result in results],
        f"By Reynolds, at S = {case.show(sheet['sommerfeld'])} and L/d = {case.show(sheet['length_ratio'])}",
    )


def _constants(case: JournalCase, sheet: TracedSheet, question: Question) -> Panel:
    used_for = (
        ("friction_mckee", Datum("mckee_constant", "McKee's constant, K")),
        ("friction_mckee", Datum("leakage_factor", "McKee's leakage factor, k")),
        ("temperature_rise", Datum("oil_density", "Density of the oil, ρ", "kg/m3")),
        ("temperature_rise", Datum("specific_heat", "Its specific heat, c_{p}", "J/(kg·K)")),
        ("film_min", Datum("film_allowed", "Least film allowed", "mm", case.least_film(sheet["diameter"]))),
        ("heat_lost", Datum("cooling.coefficient", "Loss from the housing, C", "W/(m²·K)")),
        ("heat_lost", Datum("cooling.housing_share", "Housing's rise over the oil's, m")),
    )
    return question.constants(datum for key, datum in used_for if sheet.has(key))


def _pressure_scale(sheet: TracedSheet, canvas: Canvas, height: float) -> tuple[float, str]:
    """The true length that stands for the mean pressure, at a round scale with the peak under `height`."""
    most = height / canvas.mm / sheet["pressure_max"]
    scale = scales.ladder(0.4 * most, most, "MPa", canvas.show)[-1]
    return scale * canvas.mm * sheet["pressure"], f"Pressure: {scales.in_words(scale, 'MPa', canvas.show)}"


def _ordinate(canvas: Canvas, tip: complex, foot: complex) -> None:
    """It has a head where there is room for one."""
    if abs(tip - foot) > 6 * canvas.mm:
        canvas.arrow(tip, foot, LIGHT_RESULT)
    else:
        canvas.line(tip, foot, LIGHT_RESULT)


def _angle_named(symbol: str, radius: float) -> str:
    """With its value, if the journal's radius on the paper leaves room."""
    return f"{symbol} = <>" if radius > 30 else symbol


def _draw_journal(case: JournalCase, sheet: TracedSheet, canvas: Canvas, journal: complex) -> None:
    """In its bush, with its load and its sense."""
    mm, radius = canvas.mm, sheet["diameter"] / 2
    bore, outside = radius * (1 + _GAP), radius * (1 + _GAP + _BUSH)
    if case.is_partial:
        face, back = (arc_points(0, size, 270 - case.arc / 2, case.arc, 61) for size in (bore, outside))
        canvas.polyline([*face, journal], pens.GRID, closed=True, fill=pens.SHADE)
        canvas.circle(journal, radius, fill=pens.WHITE)
        cut(canvas, np.concatenate([face, back[::-1]]))
        for edge in (face[0], face[-1]):
            canvas.line(0, edge, pens.CONSTRUCTION)
        canvas.angle(0, face[0], face[-1], _angle_named("β", radius / mm), 0.72 * radius / mm)
    else:
        canvas.circle(0, bore, pens.THIN, fill=pens.SHADE)
        canvas.circle(journal, radius, fill=pens.WHITE)
        cut_ring(canvas, 0, bore, outside)
    centre_lines(canvas, 0, outside)
    if sheet.has("load"):
        text = f"W = {case.show(sheet['load'], 'N')}"
        force(canvas, journal + 1j * radius, -1j, text, (outside - radius - journal.imag) / mm + 7)
    if case.speed:
        middle = 90 - 45 * case.sense
        turning_arrow(canvas, journal, case.sense, radius=0.75 * radius / mm, middle=middle, sweep=50, text="n")


def _draw_across(case: JournalCase, sheet: TracedSheet, film: Film, canvas: Canvas) -> None:
    mm, radius, sense = canvas.mm, sheet["diameter"] / 2, case.sense
    outside, thinnest = radius * (1 + _GAP + _BUSH), polar(1, 270 + sense * film.attitude)
    journal = thinnest * radius * _GAP * film.eccentricity
    _draw_journal(case, sheet, canvas, journal)
    for centre, name, side in ((0j, "O", -sense), (journal, "O′", sense)):
        canvas.dot(centre)
        canvas.label(centre, name, side + 0.6j, SMALL)
    first, second = (-1j, thinnest) if sense > 0 else (thinnest, -1j)
    canvas.angle(0, first * radius, second * radius, _angle_named("φ", radius / mm), 0.45 * radius / mm)

    scale, words = _pressure_scale(sheet, canvas, 0.95 * radius)

    def lobe(angles: Floats) -> Points:
        heights = scale * np.interp(angles, film.angles, film.pressures[:, 0])
        return -thinnest * np.exp(1j * sense * np.radians(angles)) * (outside + heights)

    outline = lobe(np.append(film.angles[film.angles < film.end_angle], film.end_angle))
    canvas.polyline(outline, pens.RESULT)
    if not canvas.rough:
        for tip in lobe(np.arange(film.angles[0] + 7.5, film.end_angle, 7.5)):
            _ordinate(canvas, tip, unit(tip) * outside)
    beyond = complex(lobe(np.array([180.0]))[0]) + 4 * mm * thinnest
    canvas.line(-thinnest * (outside + 3 * mm), beyond, pens.CENTRE)
    to_least = -thinnest * polar(1, sense * film.thinnest_angle)
    canvas.note(journal + radius * to_least, "h_{0}", -to_least * polar(1, -45 * sense))
    peak = complex(lobe(np.array([film.peak_angle]))[0])
    canvas.dot(peak)
    canvas.label(peak, f"p_{{max}} = {case.show(sheet['pressure_max'], 'MPa')}", peak, SMALL)
    canvas.text(1j * (min(outline.imag.min(), -outside) - 10 * mm), words)


def _draw_bush(case: JournalCase, sheet: TracedSheet, canvas: Canvas) -> None:
    mm, radius, half = canvas.mm, sheet["diameter"] / 2, sheet["length"] / 2
    outside, stub = radius * (1 + _BUSH), half + 5 * mm
    for side in (1, -1):
        if side < 0 or not case.is_partial:
            cut(canvas, Box.about(side * 1j * (radius + outside) / 2, 2 * half, outside - radius).corners)
        canvas.line(side * 1j * radius - stub, side * 1j * radius + stub)
        up = np.linspace(-1, 1, 25)
        canvas.polyline(side * stub + 0.8 * mm * np.sin(math.tau * up) + 1j * radius * up, pens.THIN)
    canvas.line(-stub - 3 * mm, stub + 3 * mm, pens.CENTRE)
    top = -radius if case.is_partial else outside
    canvas.dimension(1j * top - half, 1j * top + half, side=1, offset=6)
    canvas.dimension(stub - 1j * radius, stub + 1j * radius, "Ø<>", side=-1, offset=9)


def _draw_along(case: JournalCase, sheet: TracedSheet, film: Film, canvas: Canvas) -> None:
    mm, radius, half = canvas.mm, sheet["diameter"] / 2, sheet["length"] / 2
    outside = radius * (1 + _BUSH)
    _draw_bush(case, sheet, canvas)
    scale, words = _pressure_scale(sheet, canvas, max(1.3 * radius, 14 * mm))
    profile = film.pressures[film.pressures[:, 0].argmax()]

    def under(stations: Floats) -> Points:
        return half * stations - 1j * (outside + scale * np.interp(abs(stations), film.stations, profile))

    outline = under(np.concatenate([-film.stations[::-1], film.stations[1:]]))
    canvas.polyline(outline, pens.RESULT)
    if not canvas.rough:
        each_side = max(1, round(half / mm / 2) // 2)
        for tip in under(np.linspace(-1, 1, 2 * each_side + 1)):
            _ordinate(canvas, tip, tip.real - 1j * outside)
    canvas.text(1j * (outline.imag.min() - 5 * mm), words)


def _plot_pressure(sheet: TracedSheet, film: Film, plot: Plot) -> None:
    first, last = _span(film)
    plot.curve(film.angles, sheet["pressure"] * film.pressures[:, 0])
    plot.curve([first, last], [sheet["pressure"]] * 2, pens.HIDDEN)
    plot.canvas.label(plot.at(last - (last - first) / 6, sheet["pressure"]), "mean, p", 1j, SMALL)
    plot.mark(film.peak_angle, sheet["pressure_max"], sheet.show(sheet["pressure_max"], "MPa"), 1 + 0.3j)


def _plot_thickness(sheet: TracedSheet, film: Film, plot: Plot) -> None:
    angles = np.linspace(*film.edges, 91)
    plot.curve(angles, sheet["radial_clearance"] * (1 + film.eccentricity * np.cos(np.radians(angles))))
    plot.mark(film.thinnest_angle, sheet["film_min"], f"h_{{0}} = {sheet.show(sheet['film_min'], 'mm')}")
