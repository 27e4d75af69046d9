"""The blocks of a band-and-block brake: round the drum, one alone, and the fan of their tensions."""

from drafting.board import pens
from drafting.board.geometry import arc_points, polar
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.common.construction.friction import ANY_SIZE, FrictionFigure
from drafting.topics.common.views.friction import figure_view
from drafting.topics.common.views.symbols import force
from drafting.topics.elements.band_brake.model import BandBrakeCase, Blocks

_BAND = pens.RESULT._replace(width=0.7)


def _draw_block(canvas: Canvas, inner: float, outer: float, start: float, sweep: float) -> None:
    outline = [*arc_points(0, inner, start, sweep, 9), *arc_points(0, outer, start + sweep, -sweep, 9)]
    canvas.polyline(outline, pens.THIN, closed=True, fill=pens.SHADE)


def draw_blocks(canvas: Canvas, blocks: Blocks, radius: float, lap: float) -> None:
    """With the drum, inside a band of this `radius`. Blocks of no stated thickness are given enough to be seen."""
    inner, each = radius - blocks.thickness if 0 < blocks.thickness < radius else 0.95 * radius, lap / blocks.count
    canvas.circle(0, inner, pens.MEDIUM)
    for at in range(blocks.count):
        _draw_block(canvas, inner, radius, 90 - lap / 2 + (at + 0.06) * each, 0.88 * each)


def lined_drum_view(case: BandBrakeCase, blocks: Blocks) -> View:
    """For a brake whose lever is not drawn in place."""
    radius, lap = case.band_radius or ANY_SIZE + blocks.thickness, case.whole_lap
    assert lap

    def draw(canvas: Canvas) -> None:
        draw_blocks(canvas, blocks, radius, lap)
        symbols.centre_lines(canvas, 0, radius)
        canvas.circle(0, radius, _BAND, 90 - lap / 2, lap)
        drum = radius - blocks.thickness
        symbols.turning_arrow(canvas, 0, case.sense, radius=0.7 * drum / canvas.mm, middle=135, sweep=40)
        for way, symbol in ((-case.sense, "T_{1}"), (case.sense, "T_{2}")):
            outward = polar(1, 90 + way * lap / 2)
            force(canvas, radius * outward, 1j * way * outward, symbol, 16, pull=True)
        if case.drum_diameter:
            canvas.diameter(0, case.drum_diameter)

    return View("brake", "Blocks on the drum", under=draw, least=50, most=120, to_scale=bool(case.drum_diameter))


def block_views(case: BandBrakeCase, figures: list[FrictionFigure]) -> list[View]:
    if not (figures and case.blocks and case.whole_lap):
        return []
    half, back = case.whole_lap / case.blocks.count / 2, 1.12 * ANY_SIZE

    def draw(canvas: Canvas) -> None:
        _draw_block(canvas, ANY_SIZE, back, 90 - half, 2 * half)
        canvas.circle(0, back, _BAND, 90 - half, 2 * half)
        for way, text in ((-case.sense, "tighter"), (case.sense, "slacker")):
            outward = polar(1, 90 + way * half)
            canvas.line(0, (back + 8 * canvas.mm) * outward, pens.CONSTRUCTION)
            force(canvas, back * outward, 1j * way * outward, text, 10, pull=True)
        edges = polar(back, 90 - half), polar(back, 90 + half)
        canvas.angle(0, *edges, "2β", back / canvas.mm + 6)

    block, fan = figures
    return [figure_view(block, draw, least=45, most=70, weight=0.6), figure_view(fan, least=70, most=190, weight=2)]
