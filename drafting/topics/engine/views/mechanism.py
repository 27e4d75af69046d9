"""The engine's own views: its space diagram, Klein's figure, its positions through a turn, and its rod."""

from dataclasses import replace
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import bearing, dot, unit
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.dimensions import side_towards
from drafting.sheet.lettering import SMALL
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.common.construction.klein import KleinFigure
from drafting.topics.common.views.symbols import force
from drafting.topics.engine.construction.cycle import SHOWN_EVERY, TICK, CycleFigure
from drafting.topics.engine.construction.forces import RodLoad
from drafting.topics.engine.construction.position import EnginePose, cylinder_line, pose_at
from drafting.topics.engine.construction.rod import RodFigure
from drafting.topics.engine.model.engine import Engine, HeavyRod

_NEAR, _AROUND = 0.4, 0.1  # of the crank: how near to N the point E is enlarged with it, and the detail's margin
_DETAIL_CRANK = 85  # mm on the paper


def space_view(engine: Engine, pose: EnginePose, effort: float) -> View:
    over = partial(_annotate_space, engine, pose, effort)
    return View("space", "Space diagram", pose.board, over=over, least=19, gauge=engine.crank, most=230, margin=10)


def klein_views(engine: Engine, pose: EnginePose, klein: KleinFigure, loads: list[RodLoad]) -> list[View]:
    """A heavy rod crowds more points about BN, so that part is enlarged."""

    def over(canvas: Canvas) -> None:
        _draw_links(canvas, pose, max(0, -dot(pose.along, klein.n)), pose.piston)
        for load in loads:
            force(canvas, load.through, load.direction, load.symbol, pull=True)

    least = 42 if loads else 30
    whole = View(
        "klein", "Klein's construction", klein.board, over=over, least=least, gauge=engine.crank, most=300, margin=6
    )
    if not loads:
        return [whole]
    crowded = [klein.b, klein.n, klein.q]
    if abs(loads[0].through - klein.n) < _NEAR * engine.crank:
        crowded.append(loads[0].through)
    window = Box.around(np.array(crowded)).grown(_AROUND * engine.crank)
    # Its own points show where it lies, and a frame on the whole would only add to the crowd.
    caption = "Klein's figure about BN, enlarged"
    detail = replace(
        whole, name="klein-detail-x", caption=caption, window=window, least=_DETAIL_CRANK, most=170, margin=2
    )
    return [whole, detail]


def _draw_links(canvas: Canvas, pose: EnginePose, behind: float, far_end: complex) -> None:
    """The line of stroke runs from `behind` the shaft to past its `far_end`."""
    beyond = 8 * canvas.mm
    canvas.line(-(behind + beyond) * pose.along, far_end + beyond * pose.along, pens.CENTRE)
    symbols.block(canvas, pose.piston, pose.along, fill=None)
    canvas.polyline([0, pose.pin, pose.piston])
    for at in (0, pose.pin, pose.piston):
        symbols.pin(canvas, at)


def _draw_turning(canvas: Canvas, engine: Engine, towards: complex) -> None:
    radius = engine.crank / canvas.mm + 4
    sweep = min(60, 800 / radius)
    symbols.turning_arrow(canvas, 0, engine.sense, radius=radius, middle=bearing(towards), sweep=sweep, text="ω")


def _annotate_space(engine: Engine, pose: EnginePose, effort: float, canvas: Canvas) -> None:
    mm, along, across = canvas.mm, pose.along, pose.across
    start = (engine.crank + engine.rod) * along
    canvas.circle(0, engine.crank, pens.CENTRE)
    _draw_links(canvas, pose, engine.crank, start)
    for side in (1j, -1j):
        wall = side * along * (symbols.BLOCK_WIDTH / 2 + 0.5) * mm
        ends = pose.piston - 6 * mm * along + wall, start + 7 * mm * along + wall
        symbols.ground(canvas, *(ends[::-1] if side == 1j else ends))
    canvas.dot(start)
    canvas.label(pose.piston, "A", across, clear=5.5)
    canvas.label(start, "A_{0}", -across, clear=5.5)
    if effort:
        tip = start + 9 * mm * along
        force(canvas, tip, -np.sign(effort) * along, "F_{P}", length=11, pull=effort < 0)
    _draw_turning(canvas, engine, -along - across if dot(across, pose.pin) >= 0 else across - along)
    canvas.dimension(pose.pin, pose.piston, "l = <>", side=-side_towards(pose.pin, pose.piston, 0))
    first, second = (engine.crank * along, pose.pin)[:: engine.sense]
    canvas.angle(0, first, second, "θ = <>", 0.5 * engine.crank / mm)
    first, second = sorted((0j, pose.pin), key=lambda end: ((end - pose.piston) / -along).imag)
    canvas.angle(pose.piston, first, second, "φ = <>", 0.35 * engine.rod / mm)
    canvas.radius(0, engine.crank, "r = <>")


def positions_view(engine: Engine, cycle: CycleFigure) -> View:
    def under(canvas: Canvas) -> None:
        canvas.line(-engine.crank * along, (engine.crank + engine.rod + 5 * canvas.mm) * along, pens.CENTRE)
        symbols.pin(canvas, 0)

    def over(canvas: Canvas) -> None:
        across, first = 1j * engine.sense * along, cycle.rows[1].lengths
        for angle in range(0, 181, SHOWN_EVERY):
            pose, name = pose_at(Board(), engine, angle), f"{angle}°"
            canvas.dot(pose.pin)
            canvas.dot(pose.piston)
            canvas.label(pose.piston, name, -across, SMALL)
            if angle < 60:  # the later rods pass close by these pins
                canvas.note(pose.pin, name, across)
            else:
                canvas.label(pose.pin, name, pose.pin, SMALL)
        canvas.note(first.arm * across, "M", across - along, pens.BLUE)
        if engine.mass:
            canvas.note(first.inertia_length * along - TICK * engine.crank * across, "N", -across, pens.RED)
        _draw_turning(canvas, engine, -along - across)

    along = cylinder_line(engine)
    remark = f"M and N are named for {SHOWN_EVERY}°" if engine.mass else f"M is named for {SHOWN_EVERY}°"
    return View(
        "positions", "Positions of the crank and rod", cycle.board, under, over, least=140, most=260, remark=remark
    )


def rod_view(rod: HeavyRod, figure: RodFigure) -> View:
    caption = "Equivalent masses of the rod"
    return View("rod", caption, figure.board, over=partial(_annotate_rod, rod, figure), least=90, most=170, margin=7)


def _annotate_rod(rod: HeavyRod, figure: RodFigure, canvas: Canvas) -> None:
    mm, g, d = canvas.mm, figure.centre, figure.second
    extent = canvas.extent()
    left, right = ((edge - canvas.paper(0).real) * mm for edge in (extent.left, extent.right))
    canvas.line(left - 4 * mm, right + 4 * mm, pens.CENTRE)
    canvas.line(0, rod.length or g)
    for end in (0, rod.length) if rod.length else (0,):
        symbols.pin(canvas, end)
    for edge in figure.knife_edges:
        inwards = unit(g - edge) * mm
        canvas.polyline(edge + inwards * np.array([0, 1.6 + 0.9j, 1.6 - 0.9j]), pens.THIN, closed=True, fill=pens.INK)
        canvas.note(edge + 0.8 * inwards, "Knife edge", -1j)
    symbols.right_angle(canvas, figure.apex, -figure.apex, d - figure.apex)
    canvas.dimension(0, g, "l_{A} = <>", side=-1, offset=13)
    canvas.dimension(g, d, "l_{D} = <>", side=-1, offset=13)
    if rod.length:
        canvas.dimension(0, rod.length, "l = <>", side=-1, offset=22)
    canvas.label_line(g, figure.apex, f"k = {canvas.show(figure.apex.imag, 'mm')}", pens.BLUE)
