"""The thread in section and unrolled, its triangles of forces, and its efficiency at other helix angles."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.panels import Given, Notes
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.construction.friction import ANY_SIZE, FrictionFigure
from drafting.topics.common.views.friction import figure_view, figures_wanted, steps_of, triangle_view
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.common.views.symbols import force
from drafting.topics.elements.screw.construction import BLOCK_AT
from drafting.topics.elements.screw.model import ScrewCase

_DATA = (
    Datum("mean_diameter", "Mean diameter, d", "mm"), Datum("outer_diameter", "Outer diameter, d_{o}", "mm"),
    Datum("core_diameter", "Core diameter, d_{c}", "mm"), Datum("pitch", "Pitch, p", "mm"),
    Datum("lead", "Lead, L", "mm"), Datum("helix_angle", "Helix angle, α", "deg"), Datum("starts", "Starts, n"),
    Datum("friction", "Friction, μ"), Datum("friction_angle", "Angle of friction", "deg"),
    Datum("load", "Load, W", "N"), Datum("mass", "Mass, m", "kg"), Datum("torque", "Torque, T", "N*m"),
    Datum("power", "Power, H", "W"), Datum("lever", "Lever, l", "mm"), Datum("effort", "Effort, F", "N"),
    Datum("speed.value", "Speed, N", "rpm"), Datum("velocity", "Velocity, v", "m/s"),
    Datum("travel", "Travel, s", "mm"), Datum("collar.mean_diameter", "Collar's mean diameter, D", "mm"),
    Datum("collar.friction", "Collar's friction, μ_{c}"),
)  # fmt: skip
_VIEWS = ("development", "raising", "lowering", "collar", "thread")
_LOAD_ARROW = 11  # mm on the paper
_TURNBUCKLE = (
    "Each of the two threads carries the whole load, so the torque is twice that of one, and each turn draws the "
    "ends together by two leads. To raise is to tighten."
)


def plate(case: ScrewCase, sheet: TracedSheet, figures: list[FrictionFigure]) -> Plate:
    figures = figures_wanted(figures, sheet)
    views = [_view_of(case, figure, sheet) for figure in figures]
    has_section = case.diameter and case.known_lead and (sheet.asked or case.flank_angle)
    section = _section(case, sheet) if has_section else None
    chart = _efficiency_chart(sheet) if sheet.has("efficiency_max") and (sheet.asked or not figures) else None
    question = Question(case, sheet)
    panels = Given(_given(case)), steps_of(figures), _notes(case, question), question.working(), Results()
    needs = only_for(
        *((view, "*") for view in views), (section, "*_diameter lead pitch *_virtual"), (chart, "*_max *_best")
    )
    return Plate(
        "Triangles of forces",
        [view for view in (*views, section, chart) if view],
        panels,
        gives=["*"],
        only_for=needs,
        other_views=_VIEWS,
    )


def _given(case: ScrewCase) -> list[tuple[str, str]]:
    form = (case.thread or "v").capitalize() if case.flank_angle else "square"
    angle = f", 2β = {case.as_typed(2 * case.flank_angle, 'deg')}" if case.flank_angle else ""
    pairs = [("Thread", form + angle), *stated(case, _DATA)]
    if case.collar and case.collar.outer_diameter:
        sizes = (case.as_typed(size, "mm", 5) for size in (case.collar.outer_diameter, case.collar.inner_diameter))
        pairs.append(("Collar, 2r_{1} and 2r_{2}", " and ".join(sizes)))
    return pairs


def _notes(case: ScrewCase, question: Question) -> Notes:
    lines = [_TURNBUCKLE] if case.threads == 2 else []
    if case.collar and question.rests_on("r"):
        if case.collar.outer_diameter:
            lines.append(f"The collar is worked for {case.collar.theory}.")
        if case.collar.friction is None:
            lines.append("The collar is taken to have the thread's coefficient of friction.")
    return Notes("Notes", [" ".join(lines)] if lines else [])


def _view_of(case: ScrewCase, figure: FrictionFigure, sheet: TracedSheet) -> View:
    if figure.name != "development":
        return triangle_view(figure)
    girth = math.pi * (case.diameter or ANY_SIZE)
    along = polar(1, sheet["helix_angle"])
    top = along * girth / along.real

    def draw(canvas: Canvas) -> None:
        at, size = BLOCK_AT * top, max(0.05 * abs(top), 7.5 * canvas.mm)
        canvas.polyline(at + along * size * np.array([-1, 1, 1 + 1.2j, -1 + 1.2j]), closed=True, fill=pens.SHADE)
        force(canvas, at, -1j, "W", _LOAD_ARROW, pull=True)
        if case.has_friction:
            force(canvas, at + along * size * (-1 + 0.6j), 1, "P")
        if figure.to_scale:
            below_load = _LOAD_ARROW + 7 - at.imag / canvas.mm
            canvas.dimension(0, girth, "π·d = <>", side=-1, offset=max(9, below_load))
            canvas.dimension(girth, top, "L = <>", side=-1, offset=10)

    return figure_view(figure, draw, least=90, most=200, weight=1.3)


def _section(case: ScrewCase, sheet: TracedSheet) -> View:
    """Three pitches of the screw, above its axis."""
    radius, pitch = sheet["mean_diameter"] / 2, sheet["lead"] / case.starts
    slant = math.tan(math.radians(case.flank_angle))
    # Half the depth: as given, but short of where the flanks would meet.
    half = case.outer_diameter / 2 - radius if case.outer_diameter else pitch / 4
    half = min(half, 0.9 * radius, 0.22 * pitch / slant if slant else math.inf)
    tooth = np.array([complex(half * slant * x, half * y) for x, y in ((-1, -1), (1, 1), (-1, 1), (1, -1))])
    tooth += np.array([0, 0, 0.5, 0.5]) * pitch + 1j * radius
    profile = np.concatenate([tooth + (at + 0.25) * pitch for at in range(3)])
    root, end = radius - half, 3 * pitch

    def draw(canvas: Canvas) -> None:
        outline = np.array([0, 1j * root, *profile, complex(end, root), end])
        canvas.hatch(outline)
        canvas.polyline(outline[1:-1])
        for x in (0, end):
            canvas.line(x, complex(x, root), pens.THIN)
        for y in (0, radius):
            canvas.line(complex(-3 * canvas.mm, y), complex(end + 3 * canvas.mm, y), pens.CENTRE)
        canvas.dimension(profile[1], profile[5], "p = <>", side=1)
        canvas.dimension(end, complex(end, radius), "d/2 = <>", side=-1, offset=9)

    return View("thread", "Thread, half section", under=draw, least=30, most=60, margin=11, weight=0.5)


def _efficiency_chart(sheet: TracedSheet) -> Chart:
    friction = sheet.value_of("φ")
    helix = np.linspace(0.01, 89.99 - friction, 120)

    def draw(plot: Plot) -> None:
        plot.curve(helix, np.tan(np.radians(helix)) / np.tan(np.radians(helix + friction)))
        best, most = sheet["helix_angle_best"], sheet["efficiency_max"]
        plot.mark(best, most, f"{sheet.show(most)} at {sheet.show(best, 'deg')}")
        if sheet.has("efficiency_thread"):
            plot.mark(sheet["helix_angle"], sheet["efficiency_thread"], "this thread", 1 - 1j)

    lane = ChartLane(Axis("Efficiency", "", 0, 1), draw)
    return Chart(
        "efficiency", "Efficiency of a thread", Axis("Helix angle", "deg", 0, 90, 15), [lane], least=60, most=130
    )
