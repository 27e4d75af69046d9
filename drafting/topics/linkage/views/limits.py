"""The plate of limit positions."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import bearing, cross, unit
from drafting.case.display import Display
from drafting.case.errors import CaseError
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Chart
from drafting.sheet.frame import PAPERS
from drafting.sheet.panels import Notes, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.scales import read_scale
from drafting.sheet.views import View
from drafting.topics.common.views.turning import ArrowPlace, clear_arrow
from drafting.topics.common.wanted import is_among
from drafting.topics.linkage.analytic.lacks import EXTREMES
from drafting.topics.linkage.analytic.results import Study
from drafting.topics.linkage.construction.limits import Extremes
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.views.discs import block_place
from drafting.topics.linkage.views.guides import HALF_GROUND, ground_side, has_block, is_on_line_of_stroke
from drafting.topics.linkage.views.lines import transmission_lines
from drafting.topics.linkage.views.mechanism import draw_ghost, draw_mechanism, shade_plates
from drafting.topics.linkage.views.outlines import drawn_edges

_BESIDE_VIEW, _UNDER_VIEW = 36, 105  # mm of the paper: the border, and with it the caption and title block
_CRANK_ARC = 9.0  # mm: just clear of a pivot's bracket
_UNDER_GHOST = 7.0  # mm of guide to each side of a block's second position


def limit_plate(drawings: Sequence[Extremes], study: Study, charts: Sequence[Chart]) -> Plate:
    views = [
        View(
            drawing.name,
            drawing.caption,
            drawing.board,
            partial(_under, drawing),
            partial(_annotate, drawing),
            least=80,
            scale_group="limits",
            margin=13,
            weight=1 if at else 1.3,
        )
        for at, drawing in enumerate(drawings)
    ]
    keys = [key for key, result in study.analysis.results.items() if result.listed and is_among(key, EXTREMES)]
    panels: list[Panel] = [Steps([drawing.board for drawing in drawings], "Construction: limits"), Results(keys)]
    return Plate("Limit positions", [*views, *charts], panels)


def asked_limit_plate(
    drawings: Sequence[Extremes], study: Study, charts: Sequence[Chart], show: Display, asked: Sequence[str]
) -> Plate:
    """Only the drawings on which those are measured, since none of them leads to another."""
    readings = [reading for key in asked if (reading := study.analysis.results[key].reading)]
    boards = {span.board for reading in readings for span in reading.spans}
    plate = limit_plate([drawing for drawing in drawings if drawing.board in boards], study, charts)
    remarks = ["The curve is computed, and so are its ends."] if charts else []
    panels = [*plate.panels, Working(transmission_lines(study, show)), Notes("The cycle", remarks)]
    subject = "Motion over the cycle" if charts and not boards else plate.subject
    return replace(plate, subject=subject, panels=panels, gives=EXTREMES.split())


def at_scale_of_space(plate: Plate, case: LinkageCase) -> Plate:
    """Limit positions are space diagrams too, so they take its scale unless the case gives them their own."""
    typed = next((text for name, text in case.sheet.scale.items() if name.lower() == "space"), None)
    if typed is None:
        return plate
    try:
        scale = read_scale(typed, "mm", case.show)
    except ValueError as error:
        raise CaseError(str(error), "sheet.scale.space") from None
    views = [_at_scale(view, scale, case) if isinstance(view, View) else view for view in plate.views]
    return replace(plate, views=views, other_views=["space"])


def _at_scale(view: View, scale: float, case: LinkageCase) -> View:
    """Two positions take more room than one, so where they would not fit the caption says so."""
    if view.name in map(str.lower, case.sheet.scale):
        return view
    width, height = sorted(PAPERS[case.sheet.size], reverse=case.sheet.orientation != "portrait")
    box = view.canvas(scale, case.show).extent().grown(view.margin)
    if box.width <= width - _BESIDE_VIEW and box.height <= height - _UNDER_VIEW:
        return replace(view, fixed=scale)
    return replace(view, remark="Too large for the scale of the space diagram")


def _under(drawing: Extremes, canvas: Canvas) -> None:
    first, second = (position.space for position in drawing.positions)
    shade_plates(canvas, first)
    with canvas.during(drawing.board.steps[1]):
        pivot, pin = drawing.crank
        canvas.circle(first.points[pivot], abs(first.points[pin] - first.points[pivot]), pens.CENTRE)
    draw_ghost(canvas, second, pens.MEDIUM._replace(dashes=(3.5, 1.2)))
    with canvas.during(drawing.board.steps[0]):
        for slide in first.chain.slides.values():
            if slide.host == FRAME and has_block(first, slide):
                _guide_ghost(canvas, first, second, slide)


def _guide_ghost(canvas: Canvas, first: Space, second: Space, slide: Slide) -> None:
    """The fixed guide under a block's second position, as far as that under its first does not reach."""
    start, end = (block_place(canvas, space, slide)[0] for space in (first, second))
    travel, way, down = abs(end - start) / canvas.mm, unit(end - start), ground_side(canvas, first, slide)
    near, far = max(HALF_GROUND, travel - _UNDER_GHOST), travel + _UNDER_GHOST
    if near < far:
        ends = [start + (along * way + symbols.BLOCK_WIDTH / 2 * down) * canvas.mm for along in (near, far)]
        symbols.ground(canvas, *(ends if cross(way, down) < 0 else ends[::-1]))


def _produce_line_of_stroke(canvas: Canvas, space: Space, start: complex, end: complex) -> None:
    """Only beyond what is drawn of it, since a chain line drawn twice over would lose its gaps."""
    if not canvas.rough:
        spots = np.linspace(start, end, 2 + round(abs(end - start) / canvas.mm / 2))
        if bare := [spot for spot in spots if not is_on_line_of_stroke(canvas, space, spot)]:
            canvas.line(bare[0], end + _UNDER_GHOST * canvas.mm * unit(end - start), pens.CENTRE)


def _annotate(drawing: Extremes, canvas: Canvas) -> None:
    first = drawing.positions[0].space
    draw_mechanism(canvas, first, ghosts=[position.space for position in drawing.positions[1:]])
    with canvas.during(drawing.board.steps[-1]):
        for start, end, wording, vertex in drawing.gauges:
            if vertex is None:
                _produce_line_of_stroke(canvas, first, start, end)
                crank_side = round(cross(unit(end - start), first.points[drawing.crank[0]] - start) / canvas.mm)
                if not canvas.rough:  # the view's margin is room enough, and none need be reserved
                    canvas.dimension(start, end, wording, side=-int(np.sign(crank_side)))
            else:
                # Left to find its own room, the arc of a short crank swings round the whole mechanism.
                is_short_crank = vertex == first.points[drawing.crank[0]] and 13 < abs(start - vertex) / canvas.mm < 18
                canvas.angle(vertex, start, end, wording, _CRANK_ARC if is_short_crank else None)
        if drawing.shown and first.chain.drives[0].body not in drawing.shown:
            _sense(canvas, drawing, first)


def _sense(canvas: Canvas, drawing: Extremes, space: Space) -> None:
    """The crank's sense, just outside its circle: midway between its two positions, unless a link lies there."""
    pivot, pin = drawing.crank
    centre = space.points[pivot]
    arms = [position.space.points[pin] - centre for position in drawing.positions]
    across = max((1j * (arms[1] - arms[0]) * side for side in (1, -1)), key=lambda way: round(way.imag, 6))
    radius = abs(arms[0]) / canvas.mm + 3
    places = [ArrowPlace(radius, bearing(across) + turn) for turn in sorted(range(-165, 181, 15), key=abs)]
    edges = [edge for position in drawing.positions for edge in drawn_edges(position.space)]
    clear_arrow(canvas, centre, space.chain.drives[0].sense, places, edges)
