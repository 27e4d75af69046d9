"""The sheet of gears that are known only by their pitch circles."""

import numpy as np

from drafting.results.analysis import Analysis
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import Panel
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.gears.analytic.explaining.order import full_working
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.construction.layout import BASE, PITCH, MeshBoard
from drafting.topics.gears.model.keys import GearsCase
from drafting.topics.gears.views import data
from drafting.topics.gears.views.teeth import name_points


def circles_plate(case: GearsCase, pair: GearPair, mesh: MeshBoard | None, analysis: Analysis) -> Plate:
    """A lone gear has no `mesh`."""
    lines = full_working(case, pair, analysis) if case.ask else analysis.working
    panels: list[Panel] = [
        data.given(case, pair),
        Steps([mesh.board] if mesh else []),
        Results([key for key, result in analysis.results.items() if result.listed]),
        Working(lines),
    ]
    views = _mesh_views(pair, mesh) if mesh else [_lone_view(pair)]
    return Plate(
        "Pitch and base circles",
        views,
        panels,
        gives=list(analysis.results),
        only_for=[(view, ["*"]) for view in views],
    )


def _lone_view(pair: GearPair) -> View:
    def over(canvas: Canvas) -> None:
        for radius, pen, angle in ((pair.pinion.radius, PITCH, 40), (pair.pinion.base_radius, BASE, 130)):
            canvas.circle(0, radius, pen)
            canvas.radius(0, radius, angles=[angle])
        canvas.dot(0)

    return View("circles", "Pitch and base circles", over=over, most=150)


def _mesh_views(pair: GearPair, mesh: MeshBoard) -> list[View]:
    points, way = mesh.points, mesh.way
    close = [points[name] for name in "KLGHP" if name in points]
    window = Box.around(np.array(close)).grown(2.5 * pair.pinion.module) if "K" in points else None

    def over(canvas: Canvas) -> None:
        name_points(mesh, canvas, lambda point: not (window and window.holds(point)))
        for gear, angle in zip(pair.gears, (90 - 125 * way, 90 + 50 * way), strict=True):
            if not gear.is_rack:
                canvas.radius(mesh.centre(gear), gear.radius, angles=[angle])

    def over_detail(canvas: Canvas) -> None:
        name_points(mesh, canvas, canvas.sees)
        for start, end, offset in (("K", "P", 16), ("P", "L", 16), ("K", "L", 24)):
            along = (points["L"] - points["K"]) * way
            canvas.dimension(points[start], points[end], f"{start}{end} <>", along=along, side=1, offset=offset)

    whole = View("mesh", "The pitch circles and the line of action", mesh.board, over=over, least=55)
    if window is None:
        return [whole]
    detail = whole.detail("A", window, "Detail A: the contact", 80, 190)
    detail.over = over_detail
    return [whole, detail]
