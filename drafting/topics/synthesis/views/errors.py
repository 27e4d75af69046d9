"""The function as it is wanted and as it is generated, and the structural error."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.results.analysis import Analysis
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.topics.synthesis.analytic.function import Errors
from drafting.topics.synthesis.construction.figure import numbered


def error_chart(errors: Errors, analysis: Analysis) -> Chart:
    points = [
        (analysis[f"x_{number}"], analysis[f"y_{number}"]) for number in (1, 2, 3) if f"x_{number}" in analysis.results
    ]
    reached = errors.error[np.isfinite(errors.error)].tolist()
    values = np.concatenate([errors.wanted, errors.wanted + errors.error])
    lanes = [
        ChartLane(
            Axis("y: wanted dashed, generated in full", "", np.nanmin(values), np.nanmax(values)),
            partial(_draw_function, errors, points),
        ),
        ChartLane(
            Axis("Error: generated less wanted", "", min([0, *reached]), max([0, *reached])),
            partial(_draw_error, errors, points),
        ),
    ]
    return Chart(
        "error", "Structural error", Axis("x", "", errors.x[0], errors.x[-1]), lanes, aspect=0.45, least=85, most=190
    )


def _draw_function(errors: Errors, points: list[tuple[float, float]], plot: Plot) -> None:
    plot.curve(errors.x, errors.wanted + errors.error)
    plot.curve(errors.x, errors.wanted, pens.HIDDEN)
    for x, y in points:
        plot.canvas.dot(plot.at(x, y))


def _draw_error(errors: Errors, points: list[tuple[float, float]], plot: Plot) -> None:
    plot.curve(errors.x, errors.error)
    for number, (x, _) in enumerate(points, 1):
        plot.mark(x, 0, numbered("x", number))
