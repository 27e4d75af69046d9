"""The spring in section, free and loaded, and its load-deflection diagram."""

import math
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, arc_points, unit
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.lettering import width_of
from drafting.sheet.panels import Given, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.symbols import centre_lines, ground
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.views.given import CALCULATED_ONLY, Datum, stated
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.common.views.symbols import cut, force
from drafting.topics.elements.spring.model import ENDS, SpringCase

_DATA = (
    Datum("load", "Load, F", "N"),
    Datum("loads", "Loads, F_{1} and F", "N"),
    Datum("travel", "Travel, x", "mm"),
    Datum("rate", "Rate needed", "N/mm"),
    Datum("wire", "Wire, d", "mm"),
    Datum("index", "Index, C"),
    Datum("mean_diameter", "Mean diameter, D", "mm"),
    Datum("outer_diameter", "Outer diameter, D_{o}", "mm"),
    Datum("inner_diameter", "Inner diameter, D_{i}", "mm"),
    Datum("active_coils", "Active coils, n"),
    Datum("total_coils", "Total coils, n_{t}"),
    Datum("free_length", "Free length, L_{0}", "mm"),
    Datum("allowable_shear", "Allowable shear, τ_{a}", "MPa"),
)


def plate(case: SpringCase, sheet: TracedSheet) -> Plate:
    question = Question(case, sheet)
    figure, diagram = _figure(case, sheet), _diagram(case, sheet)
    ends = Datum("ends", "Ends" if "ends" in case.model_fields_set else "Ends (assumed)")
    panels: list[Panel] = [
        Given(stated(case, [*_DATA, ends])),
        _constants(case, sheet, question),
        question.working(sheet.title),
    ]
    if sheet.has("working_length", "solid_load") and not sheet.asked:
        panels += [_states(case, sheet), _as_made(case, sheet)]
    views = [view for view in (figure, diagram) if view]
    needs = only_for((diagram, "rate* deflection travel energy load solid_load"))
    return Plate("Helical compression spring", views, [*panels, CALCULATED_ONLY], only_for=needs)


def _figure(case: SpringCase, sheet: TracedSheet) -> View | None:
    if sheet.has("pitch", "mean_diameter"):
        caption = "Section on the axis, free"
        if sheet.has("working_length"):
            caption = "Sections on the axis: free, and under the greatest load"
        draw = partial(_draw_springs, case, sheet)
        return View("spring", caption, over=draw, remark="Right-hand helix", least=65, weight=1.5)
    if sheet.has("wire", "mean_diameter"):
        return View("spring", "One coil: plan and section", over=partial(_draw_coil, sheet), least=65, most=190)
    return None


def _diagram(case: SpringCase, sheet: TracedSheet) -> Chart | None:
    if not sheet.has("deflection"):
        return None
    greatest = max(_loads(case, sheet).values())
    lane = ChartLane(Axis("Load", "N", 0, greatest), partial(_plot, case, sheet))
    deflection = Axis("Deflection", "mm", 0, 1.1 * greatest / sheet["rate"])
    return Chart("load", "Load-deflection diagram", deflection, [lane], 0.6, least=55)


def _constants(case: SpringCase, sheet: TracedSheet, question: Question) -> RuledTable:
    if not sheet.has("wire"):
        return question.constants([])
    data = [
        Datum("shear_modulus", "Shear modulus, G", "MPa"),
        Datum("density", "Density, ρ", "kg/m3"),
        Datum("inactive_coils", "Inactive coils, n_{0}", default=case.dead_coils),
        Datum("coil_gap", "Gap between coils under load, g", "mm"),
        Datum("slenderness_limit", "Buckling limit on L_{0}/D"),
    ]
    if case.free_length is None and case.coil_gap is None:
        data.append(Datum("clash_allowance", "Clash allowance, c"))
    return question.constants(data)


def _as_made(case: SpringCase, sheet: TracedSheet) -> Given:
    results = [
        sheet.results[key] for key in ("inner_diameter", "helix_angle", "mass", "surge_frequency", "slenderness")
    ]
    return Given([(result.label, result.in_words(result.analytic, case.show)) for result in results], "As made")


def _loads(case: SpringCase, sheet: TracedSheet) -> dict[str, float]:
    least = {"Least load": case.preload} if case.preload else {}
    solid = {"Solid": sheet["solid_load"]} if sheet.has("solid_load") else {}
    return least | {"Greatest load": sheet["load"]} | solid


def _states(case: SpringCase, sheet: TracedSheet) -> RuledTable:
    show, rate, per_load = case.show, sheet["rate"], sheet["shear_stress"] / sheet["load"]
    rows = [
        [
            name,
            show(load, "N"),
            show(load / rate, "mm"),
            show(sheet["free_length"] - load / rate, "mm"),
            show(per_load * load, "MPa"),
        ]
        for name, load in _loads(case, sheet).items()
    ]
    return RuledTable("The spring at work", ["State", "Load", "Deflection", "Length", "Shear stress"], rows, "lrrrr")


def _plot(case: SpringCase, sheet: TracedSheet, plot: Plot) -> None:
    rate, canvas = sheet["rate"], plot.canvas
    deflection, greatest = sheet["deflection"], sheet["load"]
    canvas.polyline([plot.origin, plot.at(deflection, 0), plot.at(deflection, greatest)], pens.GRID, True, pens.SHADE)
    canvas.line(plot.origin, plot.at(deflection, 0), pens.THIN)  # the axis, which the shade has covered
    energy, shade = f"U = {case.show(sheet['energy'], 'J')}", plot.at(deflection, greatest) - plot.origin
    if shade.real > 2 * width_of(energy) * canvas.mm and shade.imag > 12 * canvas.mm:
        canvas.text(plot.at(deflection, 0.15 * greatest) - 2 * canvas.mm, energy, anchor="end")
    else:
        canvas.note([plot.at(share * deflection, 0.2 * share * greatest) for share in (0.45, 0.3, 0.6, 0.9)], energy, 1)
    last = max(_loads(case, sheet).values())
    plot.curve([0, last / rate], [0, last])
    for name, load in _loads(case, sheet).items():
        if load >= greatest:  # another would cut through the shaded energy and its name
            plot.curve([load / rate, load / rate], [load, 0], pens.HIDDEN)
        text = f"{name.removesuffix(' load')}, {case.show(load, 'N')}"
        if name == "Solid":  # it often lies too near the greatest load for both to be named above the line
            canvas.dot(plot.at(load / rate, load))
            canvas.label_line(plot.at(load / rate, 0), plot.at(load / rate, load), text)
        else:
            plot.mark(load / rate, load, text, -1 + 0.4j)
    canvas.label_line(plot.origin, plot.at(0.7 * deflection, 0.7 * greatest), f"k = {case.show(rate, 'N/mm')}")


def _draw_coil(sheet: TracedSheet, canvas: Canvas) -> None:
    """Where the coils are not counted, or the length is not known."""
    wire, radius, mm = sheet["wire"], sheet["mean_diameter"] / 2, canvas.mm
    outer = radius + wire / 2
    canvas.circle(0, outer, fill=pens.SHADE)
    canvas.circle(0, outer - wire, fill=pens.WHITE)
    canvas.circle(0, radius, pens.CENTRE)
    centre_lines(canvas, 0, outer)
    canvas.dimension(-outer + 0j, outer + 0j, "Ø<>", side=1, offset=outer / mm + 9)
    level = -1j * (outer + wire / 2 + 12 * mm)
    for side in (1, -1):
        cut(canvas, arc_points(level + side * radius, wire / 2, 0, 360, 49), spacing=min(2, wire / mm / 5))
        canvas.line(level - radius + side * 0.5j * wire, level + radius + side * 0.5j * wire, pens.MEDIUM)
    canvas.dimension(level - radius, level + radius, "Ø<> mean", side=-1, offset=wire / 2 / mm + 8)
    canvas.diameter(level + radius, wire, angles=(30, 45, 15))


def _draw_springs(case: SpringCase, sheet: TracedSheet, canvas: Canvas) -> None:
    wire, radius, mm = sheet["wire"], sheet["mean_diameter"] / 2, canvas.mm
    free, loaded, outer = sheet["free_length"], sheet["working_length"], radius + wire / 2
    centres = _draw_spring(case, sheet, canvas, 0, free)
    canvas.dimension(radius + 0j, radius + 1j * free, "<> free", side=1, offset=(radius + outer) / mm + 9)
    left, right = centres[1::2], centres[::2]
    top_left, top_right = left[-1], right[-1]
    canvas.dimension(top_left - wire / 2, top_right + wire / 2, "Ø<>", along=1, side=1, offset=wire / 2 / mm + 9)
    canvas.dimension(left[0], right[0], "Ø<> mean", along=1, side=-1, offset=wire / 2 / mm + 8)
    if len(right) >= 4:
        middle = (len(right) - 1) // 2
        canvas.dimension(right[middle], right[middle + 1], "<> pitch", side=-1, offset=wire / 2 / mm + 8)
    canvas.diameter(right[-2 if len(right) > 5 else len(right) // 2], wire, angles=(30, 45, 15, 60, 330))
    if not sheet.has("working_length"):
        return
    axis = 2 * outer + 32 * mm
    _draw_spring(case, sheet, canvas, axis, loaded)
    reach, top = outer + 3 * mm, axis + 1j * loaded
    ground(canvas, axis - reach, axis + reach)
    canvas.polyline(top + np.array([-reach, reach, reach + 2j * mm, 2j * mm - reach]), pens.MEDIUM, True, pens.SHADE)
    force(canvas, top + 2j * mm, -1j, f"F = {case.show(sheet['load'], 'N')}")
    canvas.dimension(axis + reach, top + reach, "<> loaded", side=-1, offset=7)


def _draw_spring(case: SpringCase, sheet: TracedSheet, canvas: Canvas, axis: float, length: float) -> Points:
    """Gives the centres of the cut wire, upward: right, left, right, ..."""
    wire, radius, total = sheet["wire"], sheet["mean_diameter"] / 2, sheet["total_coils"]

    def centre_line(turns: np.ndarray) -> Points:
        ends = ENDS[case.ends]
        closed = case.dead_coils / 2 if ends.squared else 0
        opened = np.clip((turns - closed) / (total - 2 * closed), 0, 1) * (length - sheet["solid_length"])
        return axis + radius * np.cos(math.tau * turns) + 1j * (wire * (turns + ends.added_wires / 2) + opened)

    def ground_flat(points: Points) -> Points:
        return points.real + 1j * np.clip(points.imag, 0, length)

    centres = centre_line(np.arange(math.floor(2 * total + 1e-9) + 1) / 2)
    canvas.line(axis - 3j * canvas.mm, axis + 1j * (length + 3 * canvas.mm), pens.CENTRE)
    canvas.reserve(axis - radius - wire / 2, axis + radius + wire / 2)
    if canvas.rough:
        return centres
    # Behind the cutting plane each turn rises from right to left; the last may stop part way.
    for turn in range(math.ceil(total - 1e-9)):
        start, end = centre_line(np.array([turn, min(turn + 0.5, total)]))
        across, run = 0.5j * wire * unit(end - start), np.linspace(start, end, 25)
        edges = [run + across, run[::-1] - across]
        if turn + 0.5 > total:
            edges = [np.concatenate(edges)]  # joined across the wire's end
        for edge in edges:
            canvas.polyline(ground_flat(edge), pens.MEDIUM)
    for centre in centres:
        outline = ground_flat(arc_points(centre, wire / 2, 0, 360, 49))
        if wire < 3 * canvas.mm:
            canvas.polyline(outline, pens.THIN, True, pens.INK)
        else:
            cut(canvas, outline, spacing=min(2, wire / canvas.mm / 5))
    if ENDS[case.ends].ground:
        for level in (0, 1j * length):
            canvas.line(axis - radius + level, axis + radius + level, pens.MEDIUM)
    return centres
