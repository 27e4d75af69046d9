"""The curved member with its load, and its section with the stress drawn under it."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, arc_points
from drafting.case.errors import listed
from drafting.sheet import scales
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.panels import Given, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.symbols import centre_lines, turning_arrow
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.views.given import CALCULATED_ONLY, Datum, stated
from drafting.topics.common.views.question import Question
from drafting.topics.common.views.symbols import LIGHT_RESULT, cut, cut_ring, force
from drafting.topics.elements.curved_beam.analytic.results import bending_per_moment
from drafting.topics.elements.curved_beam.model import CurvedBeamCase

_LETTERED_RADIUS = 20  # mm on the paper: with less room, the inner radius's leader would run right across the beam


def plate(case: CurvedBeamCase, sheet: TracedSheet) -> Plate:
    member = View(
        "beam", "Half the beam, cut at X–X", over=partial(_draw_member, case, sheet), least=45, most=170, weight=0.7
    )
    question = Question(case, sheet)
    is_stressed = sheet.has("stress_max") and question.rests_on("bending_moment", "load_allowed")
    shows_member = question.rests_on("F", "M_{0}", "load_allowed")
    caption = "Section X–X" if shows_member else "Cross-section"
    section = View(
        "section", f"{caption}, and the stress across it" if is_stressed else caption,
        over=partial(_draw_section, case, sheet, is_stressed),
        least=45, gauge=max(case.depth, _width(case)), weight=1.6,
    )  # fmt: skip
    panels: list[Panel] = [_given(case), question.working(sheet.title)]
    if is_stressed and not sheet.asked:
        panels.append(_fibres(case, sheet))
    return Plate("Curved beam", [member, section] if shows_member else [section], [*panels, CALCULATED_ONLY])


def _given(case: CurvedBeamCase) -> Given:
    data = [Datum("inner", "Inner radius, R_{i}", "mm"), Datum("load", "Load, F", "N")]
    has_load = bool(case.load) or case.seeks_load
    if has_load and case.load_offset:
        data.append(Datum("load_offset", "Load line from the centre, a", "mm"))
    if case.moment:
        data.append(Datum("moment", "Moment, M_{0}", "N*m"))
    if case.section.scale != 1:
        data.append(Datum("section.scale", "Scale on the section"))
    number = partial(case.as_typed, unit="mm")
    shapes = [
        f"{number(near) if near == far else f'{number(near)} to {number(far)}'} wide by {number(depth)} deep"
        for _, depth, near, far in case.strips
    ]
    round_sizes = ", bore ".join(f"Ø{number(size)}" for size in case.diameters if size)
    shape = ("Section, outward", listed(shapes)) if shapes else ("Round section", round_sizes)
    return Given([*stated(case, [*data, Datum("allowable_stress", "Allowable stress, σ_{a}", "MPa")]), shape])


def _fibres(case: CurvedBeamCase, sheet: TracedSheet) -> RuledTable:
    def worded(key: str) -> str:
        return sheet.results[key].in_words(sheet.results[key].analytic, case.show)

    rows = [
        [fibre.capitalize(), *(worded(f"{name}_{fibre}") for name in ("stress", "straight", "factor"))]
        for fibre in ("inner", "outer")
    ]
    checks = [key for key in ("load_allowed", "safety_factor") if key in sheet.results]
    footnote = " ".join(f"{sheet.results[key].label}: {worded(key)}." for key in checks)
    return RuledTable("Results", ["Fibre", "Stress", "If straight", "Curvature factor"], rows, "lrrr", footnote)


def _width(case: CurvedBeamCase) -> float:
    return case.diameters[0] or max(max(strip.inner_width, strip.outer_width) for strip in case.strips)


def _draw_member(case: CurvedBeamCase, sheet: TracedSheet, canvas: Canvas) -> None:
    """The half above the section, as a free body."""
    mm, inner, outer, centroid = canvas.mm, case.inner, case.inner + case.depth, sheet["centroid_radius"]
    load = sheet["load_allowed"] if case.seeks_load else case.load
    line = -case.load_offset if load else 0
    end = min(line, 0) - 5 * mm

    def fibre(radius: float) -> Points:
        return np.append(end + 1j * radius, arc_points(0, radius, 90, -90, 41))

    canvas.polyline(np.append(fibre(outer), fibre(inner)[::-1]), closed=True, fill=pens.SHADE)
    for strip in case.strips[1:]:
        canvas.polyline(fibre(strip.inner), pens.THIN)
    canvas.polyline(fibre(centroid), pens.CENTRE)
    centre_lines(canvas, 0)
    canvas.line(0, inner, pens.CENTRE)
    canvas.label(inner + 0j, "X", -1 - 1j)
    canvas.label(outer + 0j, "X", 1 - 0.4j)
    if max(inner, case.depth) > _LETTERED_RADIUS * mm:
        canvas.radius(0, inner, angles=(45, 30, 60))
    canvas.radius(0, outer, angles=(45, 30, 60))
    if abs(sheet["bending_moment"]) > 0:
        beside = centroid + (6 - 7j) * mm  # clear of the direct force
        turning_arrow(canvas, beside, sheet["bending_moment"], radius=4, middle=0, sweep=200, text="M", pen=pens.FORCE)
    if case.moment:
        turning_arrow(
            canvas, end + 1j * centroid, -case.moment, radius=6, middle=180, sweep=120, text="M_{0}", pen=pens.FORCE
        )
    if load:
        sense = float(np.sign(load))
        canvas.line(line - 2j * mm, line + 1j * outer, pens.CENTRE)
        if line > 0:
            canvas.line(1j * outer, line + 1j * outer)
        force(canvas, line + 1j * outer, 1j * sense, f"F = {case.show(abs(load), 'N')}", 10, load > 0)
        force(canvas, centroid + 0j, -1j * sense, "F", 11, load > 0)
        canvas.dimension(line + 0j, 0j, along=1, side=-1, offset=9)


def _outline(case: CurvedBeamCase) -> Points:
    edge = [
        complex(radius, width / 2)
        for strip in case.strips
        for radius, width in ((strip.inner, strip.inner_width), (strip.outer, strip.outer_width))
    ]
    return np.concatenate([edge, np.conj(edge[::-1])])


def _draw_section(case: CurvedBeamCase, sheet: TracedSheet, is_stressed: bool, canvas: Canvas) -> None:
    mm, inner, outer, half = canvas.mm, case.inner, case.inner + case.depth, _width(case) / 2
    if case.section.circle:
        diameter, bore = case.diameters
        cut_ring(canvas, inner + diameter / 2, bore / 2, diameter / 2)
        canvas.dimension(inner + 0j, outer + 0j, "Ø<>", side=1, offset=half / mm + 7)
        canvas.diameter(inner + diameter / 2, bore)
    else:
        cut(canvas, _outline(case))
        _dimension_strips(case, canvas, half)
    shows_centre = inner <= 1.2 * case.depth
    canvas.line(0 if shows_centre else inner - 3 * mm, outer + 3 * mm, pens.CENTRE)
    if shows_centre:
        canvas.line(-1j * half, 1j * (half + 9 * mm), pens.CENTRE)
        canvas.text(-2.5 * mm + 1j * (half + 6 * mm), "Centre of curvature", anchor="end", angle=90)
        canvas.dimension(1j * half, complex(inner, half if case.strips else 0), "R<>", along=1, side=1, offset=7)
    foot = _draw_stress(case, sheet, canvas, -half - 16 * mm) if is_stressed else -half - 4 * mm
    for key, name, pen, side in (
        ("neutral_radius", "Neutral axis, R_{n}", pens.PHANTOM, -1),
        ("centroid_radius", "Centroid, R", pens.CENTRE, 1),
    ):
        canvas.line(complex(sheet[key], half + 2 * mm), complex(sheet[key], foot - 5 * mm), pen)
        at = complex(sheet[key] + 1.5 * side * mm, foot - 4 * mm)
        canvas.text(at, f"{name} = {case.show(sheet[key], 'mm')}", anchor="start" if side > 0 else "end")


def _dimension_strips(case: CurvedBeamCase, canvas: Canvas, half: float) -> None:
    strips, mm = case.strips, canvas.mm
    for strip in strips:
        corners = complex(strip.inner, strip.inner_width / 2), complex(strip.outer, strip.outer_width / 2)
        canvas.dimension(*corners, along=1, side=1, offset=(half - max(corner.imag for corner in corners)) / mm + 7)
    widths: dict[float, tuple[float, int]] = {strips[0].inner_width: (strips[0].inner, 1)}
    for strip in reversed(strips):
        widths.setdefault(strip.outer_width, (strip.outer, -1))
        widths.setdefault(strip.inner_width, (strip.inner, -1))
    outer, row = strips[-1].outer, 0
    for width, (radius, side) in sorted(widths.items()):
        if side < 0 and width > 0:
            row += 1
        offset = 7 if side > 0 else (outer - radius) / mm + 8 * row
        canvas.dimension(complex(radius, -width / 2), complex(radius, width / 2), side=side, offset=offset)


def _draw_stress(case: CurvedBeamCase, sheet: TracedSheet, canvas: Canvas, top: float) -> float:
    """Draw it below the level `top`, and give the lowest level that it reaches."""
    mm, show, inner, outer = canvas.mm, case.show, case.inner, case.inner + case.depth
    radii = np.geomspace(inner, outer, 60)

    def stress(radius: np.ndarray) -> np.ndarray:
        return 1000 * sheet["bending_moment"] * bending_per_moment(sheet, radius) + sheet["direct_stress"]

    straight = np.array([sheet["straight_inner"], sheet["straight_outer"]])
    ends = [0, *straight, sheet["stress_inner"], sheet["stress_outer"]]
    spread = max(ends) - min(ends) if any(ends) else 1.0  # an unstressed section still needs a scale
    height = min(70, max(42, 0.7 * case.depth / mm))
    scale = scales.ladder(0.4 * height / spread, height / spread, "MPa", show)[-1]
    base = top - max(ends) * scale * mm

    def point(radius: np.ndarray, value: np.ndarray) -> Points:
        return radius + 1j * (base + value * scale * mm)

    curve = point(radii, stress(radii))
    canvas.line(complex(inner - 3 * mm, base), complex(outer + 3 * mm, base), pens.THIN)
    stations = np.linspace(inner, outer, 2 if canvas.rough else max(3, round(case.depth / mm / 3)))
    for tip in point(stations, stress(stations)):
        canvas.line(complex(tip.real, base), tip, LIGHT_RESULT)
    canvas.polyline(curve, pens.RESULT)
    ruled = point(np.array([inner, outer]), straight)
    canvas.polyline(ruled, pens.HIDDEN)
    canvas.note(
        ruled[0] + (ruled[1] - ruled[0]) * np.array([0.85, 0.75, 0.2]), "if straight", 1j * np.sign(straight[0])
    )
    for tip, side, symbol, key in ((curve[0], -1, "σ_{i}", "stress_inner"), (curve[-1], 1, "σ_{o}", "stress_outer")):
        canvas.line(complex(tip.real, -2 * mm), complex(tip.real, min(base, tip.imag)), pens.CONSTRUCTION)
        canvas.dot(tip)
        canvas.label(tip, f"{symbol} = {show(sheet[key], 'MPa')}", side, SMALL)
        canvas.reserve(tip + side * 22 * mm)
    foot = base + min(ends) * scale * mm - 3 * mm
    canvas.text(
        complex((inner + outer) / 2, foot - 10 * mm), f"Stress, tension upward: {scales.in_words(scale, 'MPa', show)}"
    )
    return foot
