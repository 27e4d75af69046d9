"""A turning-moment diagram on the sheet: its axes, its shaded loops, and the table of its energies."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from drafting.board import pens
from drafting.board.noise import Magnitude
from drafting.case.display import figure
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL, width_of
from drafting.sheet.panels import Block, Facts, RuledTable
from drafting.sheet.scales import per_step, round_numbers
from drafting.sheet.views import View
from drafting.topics.engine.construction.diagram import TurningDiagram
from drafting.topics.engine.model.points import ALIKE

_ANGLE_STEPS = (1, 2, 5, 10, 15, 30, 45, 60, 90, 180, 360, 720, 1440, 2880)
_MOST_NAMED = 16


def diagram_view(
    diagram: TurningDiagram, loop_names: Sequence[str] = (), remark: str = "", stroke_names: Sequence[str] = ()
) -> View:
    remark = remark or "Shaded loops gain energy; hatched ones lose it"
    return View(
        "diagram",
        "Turning-moment diagram and energy curve",
        diagram.board,
        partial(_shade, diagram),
        partial(_annotate, diagram, loop_names, stroke_names),
        least=160,
        gauge=diagram.width,
        most=340,
        margin=5,
        remark=f"{remark}. Each cylinder is dashed" if diagram.plotted.cylinders else remark,
    )


def _shade(diagram: TurningDiagram, canvas: Canvas) -> None:
    for loop in diagram.loops:
        if loop.is_excess:
            canvas.polyline(loop.outline, pens.GRID, closed=True, fill=pens.SHADE)
        else:
            canvas.hatch(loop.outline, spacing=1.6)


def _annotate(diagram: TurningDiagram, loop_names: Sequence[str], stroke_names: Sequence[str], canvas: Canvas) -> None:
    mm, show, right, datum = canvas.mm, canvas.show, diagram.width, diagram.datum
    lowest, highest = (datum + energy / diagram.pole_distance for energy in diagram.energy_range)
    bottom = lowest - 8 * mm
    torque = "Torque" if diagram.has_zero else "Torque above the mean"
    _scale(canvas, right, diagram.low, diagram.high, 0, 1, "N*m", torque)
    _scale(canvas, right, *diagram.energy_range, datum, 1 / diagram.pole_distance, "J", "Energy")
    canvas.line(1j * diagram.low, 1j * diagram.high, pens.THIN)
    canvas.line(1j * bottom, 1j * highest, pens.THIN)
    canvas.line(1j * datum, complex(right, datum), pens.THIN)
    if diagram.low <= 0 <= diagram.high:
        canvas.line(0, right, pens.THIN)
    _angle_axis(canvas, diagram, bottom)
    if len(loop_names) == len(diagram.loops) <= _MOST_NAMED:
        for loop, name in zip(diagram.loops, loop_names, strict=True):
            canvas.label(loop.peak, name, 1j if loop.peak.imag > diagram.mean else -1j, SMALL)
    for number, name in enumerate(stroke_names):
        mid_stroke = 180 * number + 90
        peak = diagram.plotted.curves[0].value_at(mid_stroke)
        canvas.label(diagram.point(mid_stroke, peak), name, 1j if peak > 0 else -1j, SMALL)
    if diagram.is_torque_steady:
        canvas.note([loop.peak for loop in diagram.loops if not loop.is_excess], "Load", colour=pens.RED)
    if diagram.has_zero:
        along = [diagram.point(diagram.cycle * share / 20, diagram.mean) for share in range(1, 20, 2)]
        canvas.note(along, f"T_{{m}} = {show(diagram.mean, 'N*m')}")
    if diagram.excess is not None:
        canvas.note(diagram.excess, "ΔT", colour=pens.RED)
    height = diagram.highest.imag - diagram.lowest.imag
    if height > mm:
        edge = -4 * mm
        for point in (diagram.lowest, diagram.highest):
            canvas.line(complex(edge - mm, point.imag), point, pens.DIMENSION)
        middle = complex(edge, diagram.lowest.imag + height / 2)
        for way in (1j, -1j):
            canvas.arrow(middle, middle + way * height / 2, pens.DIMENSION)
        canvas.text(middle - 3 * mm, f"ΔE = {show(diagram.readings['energy_fluctuation'].value, 'J')}", angle=90)


def _scale(canvas: Canvas, x: float, least: float, most: float, zero: float, size: float, unit: str, name: str) -> None:
    """An upright axis, lettered on its right. A value stands at the height `zero` + `size` × value."""
    mm, shown = canvas.mm, canvas.show.unit(unit)
    is_short = size * (most - least) < 30 * mm
    gap = (4 if is_short else 6) * mm / size / shown.size
    step = round_numbers(gap, 3 * gap, (1, 2, 5))[0] * shown.size
    canvas.line(complex(x, zero + size * least), complex(x, zero + size * most), pens.THIN)
    ticks = range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1)
    texts = [figure(tick * step / shown.size, 7) for tick in ticks]
    for tick, text in zip(ticks, texts, strict=True):
        at = complex(x, zero + size * tick * step)
        canvas.line(at, at + 1.5 * mm, pens.THIN)
        canvas.text(at + 2.5 * mm, text, anchor="start")
    beside = complex(x + (max(map(width_of, texts), default=0) + 6) * mm, zero + size * (least + most) / 2)
    canvas.text(beside, f"{name}, {shown.text}", angle=90)


def _angle_axis(canvas: Canvas, diagram: TurningDiagram, level: float) -> None:
    mm, show = canvas.mm, canvas.show
    step = next((step for step in _ANGLE_STEPS if step * diagram.across >= 11 * mm), diagram.cycle)
    canvas.line(diagram.point(0, level), diagram.point(diagram.cycle, level), pens.THIN)
    for tick in range(math.floor(diagram.cycle / step + 1e-9) + 1):
        at = diagram.point(tick * step, level)
        canvas.line(at, at - 1.5j * mm, pens.THIN)
        canvas.text(at - 4j * mm, show(tick * step, "deg"))
    energy = per_step(1 / (mm * diagram.pole_distance), "J", show)
    scales = f"{per_step(diagram.across / mm, 'deg', show)}. Energy: {energy}"
    canvas.text(diagram.point(diagram.cycle / 2, level) - 9j * mm, f"Crank angle: {scales}")


@dataclass
class Energies:
    """The angle and energy at each crossing, as a ruler reads them."""

    diagram: TurningDiagram
    has_angles: bool = True

    def block(self, width: float, facts: Facts) -> Block:
        diagram, rows = self.diagram, []
        ends = ("greatest", diagram.highest), ("least", diagram.lowest)
        alike = Magnitude(diagram.highest.imag - diagram.lowest.imag, ALIKE)
        for crossing in diagram.crossings:
            readings = diagram.energy_at(crossing), diagram.angle_at(crossing.energy)
            energy, turned = (each.read_with(facts.ruler) if facts.ruler else each.value for each in readings)
            speed = next((word for word, end in ends if alike.equal(crossing.energy.imag, end.imag)), "")
            angle = [facts.show(round(turned, 1), "deg")] if self.has_angles else []
            rows.append([crossing.name, *angle, facts.show(energy, "J"), speed])
        header = ["Point", *(["Crank angle"] if self.has_angles else []), "Energy gained", "Speed"]
        return RuledTable("Energy at the crossings, as measured", header, rows, "lrrr").block(width, facts)
