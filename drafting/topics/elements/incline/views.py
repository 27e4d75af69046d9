"""The body on its plane, and the triangles of forces."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import Given, Notes
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.construction.friction import ANY_SIZE, FrictionFigure
from drafting.topics.common.views.friction import figure_view, figures_wanted, steps_of, triangle_view
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.common.views.question import Question
from drafting.topics.common.views.symbols import force
from drafting.topics.elements.incline.model import ALONG, HORIZONTAL, InclineCase, Trial

_DATA = (
    Datum("weight", "Weight, W", "N"), Datum("mass", "Mass, m", "kg"), Datum("slope", "Slope, α", "deg"),
    Datum("friction", "Friction, μ"), Datum("friction_angle", "Angle of friction, φ", "deg"),
)  # fmt: skip
_EFFORTS = {"up": "Just moves it up", "hold": "Just holds it", "down": "Just pushes it down"}
_TWO_TRIALS = (
    "Resolving the forces, each trial gives P·(cos β ± μ·sin β) = W·(sin α ± μ·cos α), with + for motion up. "
    "Dividing one by the other removes W, and leaves A·μ² + B·μ + C = 0, in which A may be zero."
)
_VIEWS = ("up", "hold", "down", "least", "second-up", "second-hold", "second-down")


def plate(case: InclineCase, sheet: TracedSheet, figures: list[FrictionFigure]) -> Plate:
    figures = figures_wanted(figures, sheet)
    views = [_space_view(case, figure) for figure in figures if figure.name == "space"]
    views += [triangle_view(figure) for figure in figures if figure.name != "space"]
    given = [*stated(case, _DATA), ("Effort", _line_in_words(case)), *(_stated(case, trial) for trial in case.trials)]
    method = Notes("Two trials", [_TWO_TRIALS] if len(case.trials) == 2 else [])
    return Plate(
        "Triangles of forces",
        views,
        [Given(given), steps_of(figures), method, Question(case, sheet).working(), Results()],
        gives=["*"],
        only_for=[(view, ["*"]) for view in views],
        other_views=_VIEWS,
    )


def _line_in_words(case: InclineCase) -> str:
    line = case.effort_angle
    if line == ALONG:
        return "along the plane, β = 0"
    if not line.is_from_level:
        return f"at β = {case.as_typed(line.degrees, 'deg')} to the plane"
    words = f"at {case.as_typed(line.degrees, 'deg')} to the horizontal" if line.degrees else "horizontal"
    return words if case.slope is None else f"{words}, β = {case.as_typed(line.to_slope(case.slope), 'deg')}"


def _stated(case: InclineCase, trial: Trial) -> tuple[str, str]:
    text = case.as_typed(trial.effort, "N", 5)
    if trial.is_second:
        slope, angle = (case.as_typed(each, "deg") for each in (trial.slope, trial.angle))
        text += f", with α_{{2}} = {slope} and β_{{2}} = {angle}"
    return f"{_EFFORTS[trial.motion] if trial.slope else 'Just moves it'}, {trial.symbol}", text


def _space_view(case: InclineCase, space: FrictionFigure) -> View:
    slope = 0.0 if case.slope is None else case.slope
    along, half, angle = polar(1, slope), 0.16 * ANY_SIZE, case.effort_angle.to_slope(slope)
    foot, top = (along * complex(reach * ANY_SIZE, -half) for reach in (-1.05, 0.85))

    def draw(canvas: Canvas) -> None:
        corners = along * half * np.array([-1.6 - 1j, 1.6 - 1j, 1.6 + 1j, -1.6 + 1j])
        canvas.polyline(corners, closed=True, fill=pens.SHADE)
        symbols.ground(canvas, foot, top)
        if slope:
            level = foot + 0.62 * ANY_SIZE * min(1, 1.1 * along.real + 0.2)
            canvas.line(foot, level, pens.THIN)
            canvas.angle(foot, level, top, "α", 0.7 * abs(level - foot) / canvas.mm)
        force(canvas, 0, -1j, "W", 0.7 * ANY_SIZE / canvas.mm, pull=True)
        _draw_effort(canvas, along, angle, "P")
        if case.effort_angle != HORIZONTAL:
            _mark_effort_angle(canvas, along, angle, "β", 0.5)
        for trial in case.trials:
            is_new_line_on_this_slope = trial.slope == slope and trial.angle != angle
            if trial.is_second and is_new_line_on_this_slope and trial.effort_sign > 0:
                _draw_effort(canvas, along, trial.angle, trial.symbol)
                _mark_effort_angle(canvas, along, trial.angle, "β_{2}", 0.7)

    return figure_view(space, draw, least=70, most=125)


def _draw_effort(canvas: Canvas, along: complex, angle: float, symbol: str) -> None:
    """One that leans into the plane is a push."""
    force(canvas, 0, along * polar(1, angle), symbol, 0.9 * ANY_SIZE / canvas.mm, pull=angle >= 0)


def _mark_effort_angle(canvas: Canvas, along: complex, angle: float, symbol: str, share: float) -> None:
    if not angle:
        return
    level = 0.8 * ANY_SIZE * np.sign(angle) * along
    line, radius = level * polar(1, angle), share * ANY_SIZE / canvas.mm
    canvas.line(0, level, pens.THIN)
    if angle > 0:
        canvas.angle(0, level, line, symbol, radius)
    else:
        canvas.angle(0, line, level, f"−{symbol}", radius)
