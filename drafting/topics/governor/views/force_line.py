"""The sheet of a governor that is given by its controlling force."""

import math
from functools import partial

from drafting.board import pens
from drafting.case.display import figure
from drafting.results.analysis import Analysis
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.panels import Given
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.scales import per_step, round_numbers
from drafting.sheet.views import View
from drafting.topics.common.views.chosen import kept_whole
from drafting.topics.governor.analytic.force_line import stiffness_for
from drafting.topics.governor.construction.force_line import ForceDiagram
from drafting.topics.governor.model.force_line import LineGovernor
from drafting.topics.governor.views.force_scales import force_range


def force_line_plate(governor: LineGovernor, diagram: ForceDiagram, scale: float, analysis: Analysis) -> Plate:
    view = View(
        "controlling-force",
        "Controlling-force diagram",
        diagram.board,
        under=partial(_axes, diagram),
        over=partial(_annotate, governor, diagram, analysis),
        fixed=scale,
        margin=3,
    )
    given, steps, working = _given(governor), Steps([diagram.board]), Working(analysis.working)
    # The working gives the stability in words, and its value is only a sign.
    results = Results([key for key, result in analysis.results.items() if result.listed and key != "stability"])
    plate = Plate("Controlling force", [view], [given, steps, results, working])
    return kept_whole(plate) if analysis.asked else plate


def _ticks(least: float, most: float, gap: float) -> list[float]:
    """Round numbers within a range, at least `gap` apart."""
    step = round_numbers(gap, 3 * gap, (1, 2, 5))[0]
    return [step * index for index in range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1)]


def _axes(diagram: ForceDiagram, canvas: Canvas) -> None:
    mm, show, right = canvas.mm, canvas.show, diagram.reach * diagram.stretch
    (least, most), length, force = force_range(diagram), show.unit("mm"), show.unit("N")
    least, most = min(least - 4 * mm, 0) if least < 0 else 0, most + 5 * mm
    per_length = length.size * diagram.stretch
    for radius in _ticks(0, right / per_length, 13 * mm / per_length):
        canvas.line(complex(radius * per_length, least - mm), complex(radius * per_length, most), pens.GRID)
        canvas.text(complex(radius * per_length, least - 3.6 * mm), figure(radius, 6))
    for value in _ticks(least / force.size, most / force.size, 9 * mm / force.size):
        canvas.line(complex(-mm, value * force.size), complex(right, value * force.size), pens.GRID)
        canvas.text(complex(-2 * mm, value * force.size), figure(value, 6) if value else "O", anchor="end")
    canvas.line(0, right, pens.THIN)
    canvas.line(1j * least, 1j * most, pens.THIN)
    heading = f"Radius r, {length.text}  ({per_step(diagram.stretch / mm, 'mm', show)})"
    canvas.text(complex(right / 2, least - 8.8 * mm), heading)
    canvas.text(1j * (most + 4 * mm), f"Controlling force F, {force.text}", anchor="start")


def _annotate(governor: LineGovernor, diagram: ForceDiagram, analysis: Analysis, canvas: Canvas) -> None:
    start, end = diagram.ends
    if governor.mass and diagram.cuts:
        _speed_scale(governor.mass, diagram, canvas)
        for key, on_scale in diagram.cuts.items():
            if key in analysis.results and analysis.results[key].listed:
                canvas.label(on_scale, analysis.results[key].symbol, -1 - 0.8j, SMALL)
    canvas.note([start + share * (end - start) for share in (0.25, 0.18, 0.32)], "F = a r + b", 1 - 1j, pens.BLUE)
    if (cut := diagram.cuts.get("isochronous_speed")) and abs(start) > canvas.mm:
        canvas.note([share * cut for share in (0.6, 0.5, 0.7)], "Isochronous", -1 + 1j, pens.RED)


def _speed_scale(mass: float, diagram: ForceDiagram, canvas: Canvas) -> None:
    """Its heights go as the square of the speed, so the lowest marks are left out."""
    mm, right, top = canvas.mm, diagram.reach * diagram.stretch, force_range(diagram)[1] + 5 * canvas.mm
    per_rpm_squared = stiffness_for(mass, 1) * diagram.reach
    fastest = math.sqrt(top / per_rpm_squared)
    canvas.line(right, complex(right, top), pens.MEDIUM)
    last = 0.0
    for speed in _ticks(0, fastest, 4 * mm * fastest / top):
        height = per_rpm_squared * speed**2
        if height - last > 3.6 * mm:
            canvas.line(complex(right, height), complex(right + 1.5 * mm, height), pens.THIN)
            canvas.text(complex(right + 2.5 * mm, height), figure(speed, 6), anchor="start")
            last = height
    canvas.text(complex(right, top + 4 * mm), "Speed, rpm")
    for cut in diagram.cuts.values():
        canvas.dot(cut)


def _given(governor: LineGovernor) -> Given:
    case, show = governor.case, governor.case.as_typed

    def each(values: list[float | None], unit: str) -> str:
        return " and ".join("?" if value is None else show(value, unit, 6) for value in values)

    def one(value: float | None, unit: str) -> str:
        return "" if value is None else show(value, unit, 6)

    pairs = [
        ("Each ball m", one(governor.mass, "kg")),
        ("Controlling force", "a straight line, F = a r + b"),
        ("Slope a", one(governor.slope, "N/mm")),
        ("Force at the axis b", one(governor.intercept, "N")),
        ("Radii", each(case.radii, "mm")),
        ("Forces", each(case.forces, "N")),
        ("Speeds, without friction" if governor.friction else "Speeds", each(case.speeds, "rpm")),
        ("Radius of P", one(case.at_radius, "mm")),
        ("Friction at each ball f", show(governor.friction, "N") if governor.friction else ""),
    ]
    return Given([(what, value) for what, value in pairs if value])
