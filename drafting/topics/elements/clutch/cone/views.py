"""The cone in its cup, and the triangles of forces. Only the face is data; the rest is in usual proportions."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import Given, Notes
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.reports import Results
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.construction.friction import FrictionFigure
from drafting.topics.common.views.friction import figure_view, figures_wanted, steps_of, triangle_view
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.common.views.symbols import force
from drafting.topics.elements.clutch.cone.construction import as_drawn
from drafting.topics.elements.clutch.cone.model import FrictionCone
from drafting.topics.elements.clutch.model import ClutchCase

_DATA = (
    Datum("semi_angle", "Semi-angle, α", "deg"), Datum("cone_angle", "Whole angle, 2α", "deg"),
    Datum("outer_diameter", "Outer diameter, D", "mm"), Datum("inner_diameter", "Inner diameter, d", "mm"),
    Datum("mean_diameter", "Mean diameter, D_{m}", "mm"), Datum("face_width", "Face width, b", "mm"),
    Datum("diameter_ratio", "D/d, c"), Datum("width_ratio", "b/D_{m}, k"), Datum("friction", "Friction, μ"),
    Datum("max_pressure", "Greatest pressure allowed, p", "MPa"),
    Datum("mean_pressure", "Mean pressure allowed, p", "MPa"), Datum("force", "Axial force, W", "N"),
    Datum("torque", "Torque, M", "N*m"), Datum("power", "Power, P", "W"), Datum("speed.value", "Speed, N", "rpm"),
    Datum("theory", "Theory"),
)  # fmt: skip
_VIEWS = ("section", "holding", "engaging", "releasing")
_AT_SMALL_END = (
    "The pressure allowed is taken as the greatest, at the small end. Many books put it at the mean radius; for "
    "that, give it as the mean pressure."
)


def plate(case: ClutchCase, sheet: TracedSheet, cone: FrictionCone, figures: list[FrictionFigure]) -> Plate:
    figures = figures_wanted(figures, sheet)
    views = [_section(cone, figure) if figure.name == "section" else triangle_view(figure) for figure in figures]
    notes = Notes("Pressure", [_AT_SMALL_END] if case.max_pressure and case.theory == "uniform wear" else [])
    panels = Given(stated(case, _DATA)), steps_of(figures), notes, Question(case, sheet).working(), Results()
    needs = only_for(*((view, "*") for view in views))
    return Plate("Triangles of forces", views, panels, gives=["*"], only_for=needs, other_views=_VIEWS)


def _section(cone: FrictionCone, figure: FrictionFigure) -> View:
    drawn = as_drawn(cone)
    radius, half = drawn.radius, polar(drawn.width / 2, -drawn.semi_angle)
    large, small = 1j * radius - half, 1j * radius + half
    wall, shaft = 0.09 * radius, min(0.12 * radius, 0.6 * small.imag)
    back = small.real + wall  # the inside of the cup
    ends = large.real - 0.45 * radius, back + wall + 0.3 * radius

    def draw(canvas: Canvas) -> None:
        cup = np.array([
            large, small, complex(back, small.imag), complex(back, shaft), complex(back + wall, shaft),
            complex(back + wall, small.imag + wall), large + 1j * wall,
        ])  # fmt: skip
        for outline in (cup, cup.conj()):
            canvas.hatch(outline)
            canvas.polyline(outline, pens.MEDIUM, closed=True)
        canvas.polyline([large, small, small.conjugate(), large.conjugate()], closed=True, fill=pens.SHADE)
        for left, right in ((ends[0], large.real), (back, ends[1])):
            canvas.polyline(Box(left, -shaft, right, shaft).corners, pens.MEDIUM, closed=True)
        canvas.line(ends[0], ends[1] + 3 * canvas.mm, pens.CENTRE)
        force(canvas, ends[0], 1, "W", 10)
        lip, reach = large.conjugate(), 0.55 * radius
        towards = -half.conjugate() / abs(half)
        canvas.line(lip, lip + reach * towards, pens.DIMENSION)
        canvas.line(lip, lip - reach, pens.DIMENSION)
        canvas.angle(lip, lip - reach, lip + reach * towards, "α = <>", 0.9 * reach / canvas.mm)
        clear = (ends[1] - small.real) / canvas.mm
        if cone.is_whole:
            canvas.dimension(small.conjugate(), small, "Ø<>", side=-1, offset=clear + 8)
            canvas.dimension(large.conjugate(), large, "Ø<>", side=1, offset=(large.real - ends[0]) / canvas.mm + 22)
            canvas.dimension(lip, small.conjugate(), "b = <>", side=-1, offset=2 * wall / canvas.mm + 6)
        elif not math.isnan(cone.radius):
            canvas.dimension(-1j * radius, 1j * radius, "Ø<>", side=-1, offset=ends[1] / canvas.mm + 8)

    return figure_view(figure, draw, least=60, most=190, weight=1.6, gauge=2 * radius)
