"""The cylinder in section, the stresses across its wall, and its Lamé lines."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.lettering import SMALL
from drafting.sheet.panels import Given, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps
from drafting.sheet.symbols import centre_lines
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.common.views.symbols import DASHED_RESULT, cut_ring
from drafting.topics.elements.cylinder.analytic.compound import tubes
from drafting.topics.elements.cylinder.analytic.results import single_tube
from drafting.topics.elements.cylinder.analytic.tube import Tube
from drafting.topics.elements.cylinder.construction.lame import LameDiagram
from drafting.topics.elements.cylinder.model import CylinderCase

_DATA = (
    Datum("bore", "Bore, d_{i}", "mm"),
    Datum("outer_diameter", "Outer diameter, d_{o}", "mm"),
    Datum("wall", "Wall, t", "mm"),
    Datum("jacket.diameter", "Joint diameter, d_{j}", "mm"),
    Datum("jacket.interference", "Interference, δ", "mm"),
    Datum("jacket.contact_pressure", "Contact pressure, p_{c}", "MPa"),
    Datum("pressure", "Pressure inside, p", "MPa"),
    Datum("allowable_stress", "Allowable stress, σ", "MPa"),
    Datum("at_diameter", "Stresses wanted at, d", "mm"),
)
_UNWORKED = ("hoop_max", "pressure_allowed", "safety_factor")
_DOTTED = pens.THIN._replace(dashes=(0.5, 0.9))
_PRESSURE = pens.FORCE._replace(width=0.25)


def plate(case: CylinderCase, sheet: TracedSheet, diagrams: Sequence[LameDiagram]) -> Plate:
    if case.jacket:
        loaded = sheet["junction_pressure" if "junction_pressure" in sheet.results else "contact_pressure"]
        walls: Sequence[Tube] = tubes(case, loaded)
    else:
        walls = [single_tube(case, sheet)]
    section = View("section", "Cross-section", over=partial(_draw_section, case, walls), least=42, most=130)
    stresses = _chart(case, sheet, walls)
    lines = [
        View(one.name, one.caption, one.board, over=partial(_letter_diagram, one), least=95, weight=1.6)
        for one in diagrams
    ]
    outside = [Datum("external_pressure", "Pressure outside, p_{o}", "MPa")] if case.external_pressure else []
    is_judged = case.allowable_stress and not case.jacket
    theory = [("Theory", case.theories[case.theory].name)] if is_judged else []
    question = Question(case, sheet)
    worked: list[Panel] = [
        Given([*stated(case, [*_DATA, *outside]), *theory]),
        _constants(case, question),
        question.working(sheet.title),
    ]
    shown = [key for key, result in sheet.results.items() if result.reading or result.note or key in _UNWORKED]
    measured: list[Panel] = [Steps([diagram.board for diagram in diagrams]), Results(shown)]
    subject = "Compound cylinder" if case.jacket else "Thick cylinder"
    needs = only_for((stresses, "*hoop_* radial_* shear_max junction_pressure"))
    divided = [
        Plate(subject, [section, stresses], worked, gives=["*"], only_for=needs),
        Plate("Lamé's construction", lines, measured),
    ]
    return Plate(
        subject, [section, stresses, *lines], worked + measured, divided if case.jacket else (), only_for=needs
    )


def _constants(case: CylinderCase, question: Question) -> Panel:
    data = [] if case.jacket and case.one_material else [Datum("poisson", "Poisson's ratio, μ")]
    if case.jacket or "elastic_modulus" in case.model_fields_set:
        data.append(Datum("elastic_modulus", "Elastic modulus, E", "MPa"))
    if case.jacket and not case.one_material:
        data.append(Datum("jacket.poisson", "Jacket's ratio, μ_{j}", default=case.poisson))
        data.append(Datum("jacket.elastic_modulus", "Jacket's modulus, E_{j}", "MPa", case.elastic_modulus))
    return question.constants(data)


def _draw_section(case: CylinderCase, walls: Sequence[Tube], canvas: Canvas) -> None:
    mm, bore, outer = canvas.mm, walls[0].inner / 2, walls[-1].outer / 2
    for number, wall in enumerate(walls):
        cut_ring(canvas, 0, wall.inner / 2, wall.outer / 2, 45 + 90 * number)
    centre_lines(canvas, 0, outer)
    reach = 7 * mm if case.external_pressure else 0
    for angle in range(15, 360, 30):
        if walls[0].inside and bore > 6 * mm:
            canvas.arrow(polar(bore - min(6 * mm, bore / 3), angle), polar(bore, angle), _PRESSURE)
        if reach:
            canvas.arrow(polar(outer + 6 * mm, angle), polar(outer, angle), _PRESSURE)
    if walls[0].inside:
        canvas.label(polar(max(bore / 3, bore - 12 * mm), 45), "p", -1 - 1j, colour=pens.GREEN)
    if reach:
        canvas.label(polar(outer + 6 * mm, 45), "p_{o}", 1 + 1j, colour=pens.GREEN)
    radii = [radius for radius in (bore, *(wall.outer / 2 for wall in walls)) if radius]
    for row, radius in enumerate(radii, 1):
        canvas.dimension(-radius + 0j, radius + 0j, "Ø<>", side=-1, offset=(outer + reach) / mm + 7 * row + 2)
    if case.jacket:
        canvas.note(polar(outer, 60), "jacket", polar(1, 60))
    else:
        canvas.dimension(1j * bore, 1j * outer, "t = <>", side=1, offset=(outer + reach) / mm + 4)


def _chart(case: CylinderCase, sheet: TracedSheet, walls: Sequence[Tube]) -> Chart:
    parts: dict[str, Sequence[Tube]] = {}
    if "junction_pressure" in sheet.results:
        contact = sheet["contact_pressure"]
        parts = {
            "fit alone": tubes(case, contact, loaded=False),
            "load alone": tubes(case, sheet["junction_pressure"] - contact),
        }
    ends = [
        stress(diameter)
        for tube in (*walls, *(tube for part in parts.values() for tube in part))
        for stress in (tube.hoop, tube.radial)
        for diameter in (tube.inner, tube.outer)
    ]
    least, most = min(0, *ends), max(0, *ends)
    spare = 0.06 * (most - least)
    lane = ChartLane(Axis("Stress", "MPa", least - 2 * spare, most + spare), partial(_plot, case, walls, parts))
    inner, outer = walls[0].inner / 2, walls[-1].outer / 2
    margin = 0.12 * (outer - inner)
    radius = Axis("Radius", "mm", max(0, inner - margin), outer + margin)
    width = 90 if parts else 42  # three sets of curves need room for their names
    return Chart("stress", "Stresses across the wall", radius, [lane], aspect=0.9, least=width, most=170, weight=1.2)


def _plot(case: CylinderCase, walls: Sequence[Tube], parts: dict[str, Sequence[Tube]], plot: Plot) -> None:
    def across(tube: Tube) -> np.ndarray:
        return np.geomspace(tube.inner, tube.outer, 40) if tube.inner else np.linspace(0, tube.outer, 40)

    def name(tube: Tube, stresses: np.ndarray, text: str) -> None:
        points = plot.at(across(tube) / 2, stresses)
        plot.canvas.note(points[[9, 31, 14, 26]], text)

    for text, part in parts.items():
        for tube in part:
            plot.curve(across(tube) / 2, tube.hoop(across(tube)), _DOTTED if text == "fit alone" else pens.PHANTOM)
        name(part[0], part[0].hoop(across(part[0])), f"hoop, {text}")
    for tube in walls:
        plot.curve(across(tube) / 2, tube.hoop(across(tube)))
        plot.curve(across(tube) / 2, tube.radial(across(tube)), DASHED_RESULT)
        for diameter, side in ((tube.inner, -1), (tube.outer, 1)):
            hoop, radial = tube.hoop(diameter), tube.radial(diameter)
            plot.curve([diameter / 2] * 2, [min(hoop, radial, 0), max(hoop, radial, 0)], pens.THIN)
            plot.mark(diameter / 2, hoop, case.show.number(hoop, "MPa"), side / 3 + 1j * np.sign(hoop))
        if tube.inside:
            plot.mark(tube.inner / 2, -tube.inside, case.show.number(-tube.inside, "MPa"), 1 - 0.5j)
    last = walls[-1]
    if case.external_pressure:
        plot.mark(last.outer / 2, -case.external_pressure, case.show.number(-case.external_pressure, "MPa"), 1 - 0.5j)
    if case.at_diameter:
        for stress in (last.hoop(case.at_diameter), last.radial(case.at_diameter)):
            plot.mark(case.at_diameter / 2, stress, case.show.number(stress, "MPa"), 1j if stress > 0 else -1j)
    name(last, last.hoop(across(last)), "hoop")
    name(last, last.radial(across(last)), "radial")


def _letter_diagram(diagram: LameDiagram, canvas: Canvas) -> None:
    heights = [0, *(point.imag for point in diagram.ordinates)]
    top, bottom = 1j * (max(heights) + 4 * canvas.mm), 1j * (min(heights) - 4 * canvas.mm)
    canvas.line(bottom, top, pens.THIN)
    canvas.head(top, 1j, pens.THIN)
    canvas.label(top, f"Tension, {canvas.show.unit('MPa').text}", 1j, SMALL)
    for side, name in ((-1, "Radial"), (1, "Hoop")):
        canvas.text(bottom - 9j * canvas.mm + side * diagram.reach / 2, f"{name} stress")
        for subscript, at in diagram.stations.items():
            canvas.line(side * at + 1j * canvas.mm, side * at + bottom, pens.CONSTRUCTION)
            canvas.label(side * at + bottom, f"1/d_{{{subscript}}}²" if subscript else "1/d²", -1j, SMALL)
    for point in diagram.ordinates:
        if point.imag:
            canvas.label_line(point.real + 0j, point, canvas.show.number(point.imag, "MPa"))
