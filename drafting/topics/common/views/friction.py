"""The sheet of a problem that is solved by triangles of forces."""

from collections.abc import Callable, Sequence

from drafting.results.analysis import Analysis
from drafting.sheet.canvas import Canvas
from drafting.sheet.reports import Steps
from drafting.sheet.views import View
from drafting.topics.common.construction.friction import FrictionFigure
from drafting.topics.common.views.force_polygon import letter_sides

_LEAST_ARC = 7.0  # mm on the paper


def figures_wanted(figures: Sequence[FrictionFigure], analysis: Analysis) -> list[FrictionFigure]:
    """Those that the question needs, or all of them."""
    if not analysis.asked:
        return list(figures)
    readings = [result.reading for result in analysis.asked_with_sources if result.reading]
    boards = {span.board for reading in readings for span in reading.spans}
    return [figure for figure in figures if figure.is_basic or figure.board in boards]


def steps_of(figures: Sequence[FrictionFigure]) -> Steps:
    return Steps([figure.board for figure in figures])


def figure_view(
    figure: FrictionFigure, under: Callable[[Canvas], None] | None = None, least: float = 55, most: float = 170,
    weight: float = 1, scale_group: str = "", gauge: float = 0,
) -> View:  # fmt: skip
    def over(canvas: Canvas) -> None:
        for vertex, legs, wording, share, step in figure.angles:
            radius = share * min(abs(leg - vertex) for leg in legs) / canvas.mm
            with canvas.during(step):
                canvas.angle(vertex, *legs, wording, max(radius, _LEAST_ARC))
        letter_sides(figure, canvas)

    return View(
        figure.name, figure.caption, figure.board, under, over, least=least, most=most, weight=weight,
        to_scale=figure.to_scale, scale_group=scale_group, gauge=gauge,
    )  # fmt: skip


def triangle_view(figure: FrictionFigure) -> View:
    return figure_view(figure, scale_group="forces")
