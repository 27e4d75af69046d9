"""A case's main view, small and without lettering, for the gallery."""

from dataclasses import replace

from drafting import solving
from drafting.app.figures import figure_svg, main_views, true_extent
from drafting.app.rendering import ink, laid_out
from drafting.app.scene import inline
from drafting.export.svg import sheet_svg

_SIZE = 70.0  # mm: at this size a sheet's pens still show in a small picture


def thumbnail(text: str) -> str:
    problem, solution = solving.solve(solving.load_text(text))
    views, show = main_views(solution.plates()), problem.case.show
    if not views:
        drafted = laid_out(problem)
        ink(drafted, 1)
        return inline(sheet_svg(drafted.drawing.sheet(1)))
    view = replace(views[0], framed=False)
    return figure_svg(view, show, true_extent(view, show, _SIZE), _SIZE, named=False)
