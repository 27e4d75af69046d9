"""The wheel: its rim with dimensions, and its energy against its speed."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.results.analysis import Analysis
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.lettering import width_of
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.common.views.symbols import cut


def rim_views(diameter: float, width: float, thickness: float) -> list[View]:
    rim = partial(_draw_rim, diameter, width, thickness)
    section = partial(_draw_section, width, thickness)
    return [
        View("rim", "Rim", over=rim, least=90, most=240, margin=12, remark="Arms and hub are not shown"),
        View("rim-section", "Section of the rim", over=section, least=35, most=80, margin=14, weight=0.5),
    ]


def _draw_rim(diameter: float, width: float, thickness: float, canvas: Canvas) -> None:
    mm, radius, outer = canvas.mm, diameter / 2, (diameter + thickness) / 2
    canvas.circle(0, outer)
    canvas.circle(0, outer - thickness)
    canvas.circle(0, radius, pens.CENTRE)
    symbols.centre_lines(canvas, 0, outer)
    canvas.diameter(0, diameter, "Ø<> mean", (30, 150, 60, 120))
    middle = outer + 22 * mm + width / 2
    left, right = middle - width / 2, middle + width / 2
    for way in (1j, -1j):
        cut(canvas, Box.about(middle + way * radius, width, thickness).corners, spacing=1.5)
    inner = 1j * (outer - thickness)
    for x in (left, right):
        canvas.line(x - inner, x + inner)
    canvas.line(left - 4 * mm, right + 4 * mm, pens.CENTRE)
    canvas.dimension(left - inner, left + inner, "Ø<>", side=1, offset=9)
    canvas.dimension(right - 1j * outer, right + 1j * outer, "Ø<>", side=-1, offset=10)


def _draw_section(width: float, thickness: float, canvas: Canvas) -> None:
    cut(canvas, Box(0, 0, width, thickness).corners)
    canvas.dimension(1j * thickness, complex(width, thickness), "b = <>", side=1)
    canvas.dimension(width, complex(width, thickness), "t = <>", side=-1)
    wording = width_of(f"t = {canvas.show.number(thickness, 'mm')}") * canvas.mm
    if wording > 0.7 * thickness:  # it stands beyond the dimension, longer than the margin
        canvas.reserve(complex(width, thickness + wording - 4 * canvas.mm))


def energy_chart(analysis: Analysis) -> Chart | None:
    """For a case with no diagram of torque. None unless its speeds and its energy are known."""
    name, unit = ("speed", "rpm") if "speed_mean" in analysis.results else ("velocity", "m/s")
    if not {f"{name}_min", "kinetic_energy"} <= analysis.results.keys():
        return None
    least, mean, most = (analysis[f"{name}_{end}"] for end in ("min", "mean", "max"))
    speeds = np.linspace(max(0, least - (most - least) / 2), most + (most - least) / 2, 41)
    for_square = analysis["kinetic_energy"] / mean**2
    energies = for_square * speeds**2

    def draw(plot: Plot) -> None:
        plot.curve(speeds, energies)
        low, high = for_square * least**2, for_square * most**2
        plot.curve([least, most, most], [low, low, high], pens.THIN)
        plot.mark(least, low, f"Least, {analysis.show(least, unit)}", -1 + 1j)
        plot.mark(most, high, f"Greatest, {analysis.show(most, unit)}", -1 + 1j)
        plot.canvas.label_line(plot.at(most, low), plot.at(most, high), f"ΔE = {analysis.show(high - low, 'J')}")

    lane = ChartLane(Axis("Kinetic energy", "J", float(energies[0]), float(energies[-1])), draw)
    return Chart(
        "energy", "Energy and speed", Axis("Speed", unit, float(speeds[0]), float(speeds[-1])), [lane], most=180
    )
