"""The plate of a four-bar chain's inversions."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.board.noise import equal, exceeds
from drafting.case.display import capitalised
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import Notes, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.linkage.analytic.results import Study
from drafting.topics.linkage.construction.inversions import DrawnInversion
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.views.lines import count_lines, grashof_lines

_PATH = pens.CENTRE._replace(colour=pens.BLUE)


def inversion_plate(case: LinkageCase, drawings: Sequence[DrawnInversion], study: Study, is_first: bool) -> Plate:
    results = study.analysis.results
    keys = [f"inversion_{drawing.inversion.fixed}" for drawing in drawings]
    views = [_view(drawing, results[key].note) for drawing, key in zip(drawings, keys, strict=True)]
    boards = [drawing.board for drawing in drawings]
    asked = case.asked_among(keys)
    if asked and "inversions" not in (case.sheets or ()):
        boards = [board for board, key in zip(boards, keys, strict=True) if key in asked]
    lines = grashof_lines(study, case.show)
    tabled = ["grashof"]
    if is_first:
        lines, tabled = [*count_lines(study)[:3], *lines], ["mobility", *tabled]
    rows = [
        [drawing.inversion.name, f"{results[key].analytic:g}", results[key].note]
        for drawing, key in zip(drawings, keys, strict=True)
    ]
    table = RuledTable("Inversions", ["Fixed link", "Cranks", "Mechanism"], rows, "lrl")
    law = Notes("Grashof's law", [_verdict(drawings[0])])
    panels: list[Panel] = [
        Working(lines),
        law,
        Steps(boards),
        table,
        Results([key for key in tabled if key in results]),
    ]
    only_for = [(table, []), *((view, [key]) for view, key in zip(views, keys, strict=True))]
    return Plate("Inversions of the four-bar chain", views, panels, gives=keys, only_for=only_for)


def _verdict(drawing: DrawnInversion) -> str:
    pins, lengths = drawing.inversion.pins, drawing.inversion.lengths
    s, p, q, longest = sorted(lengths)
    if exceeds(s + longest, p + q):
        return "Since s + l > p + q, no link can go right round on another: every inversion is a double rocker."
    at = lengths.index(s)
    law = (
        f"the shortest link, {lettered(pins[at], pins[(at + 1) % 4])}, can go right round on its neighbours. Fixing "
        "it gives a double crank, fixing a neighbour a crank-rocker, and fixing the link opposite a double rocker"
    )
    if equal(s + longest, p + q):
        return f"Since s + l = p + q, the links can all come into line, and {law}, unless another link is as short."
    return f"Since s + l < p + q, {law}."


def _view(drawing: DrawnInversion, name: str) -> View:
    return View(
        f"inversion-{drawing.inversion.fixed.lower()}",
        f"{drawing.inversion.name} fixed",
        drawing.board,
        partial(_paths, drawing),
        partial(_mechanism, drawing),
        least=30,
        gauge=max(drawing.inversion.lengths),
        scale_group="inversions",
        remark=capitalised(name),
        margin=8,
    )


def _paths(drawing: DrawnInversion, canvas: Canvas) -> None:
    with canvas.during(drawing.board.steps[-1]):
        for path in drawing.paths:
            centre, radius = path.circle.centre, path.circle.radius
            canvas.circle(centre, radius, _PATH, path.start, path.sweep)
            if not path.is_whole:
                for degrees in (path.start, path.start + path.sweep):
                    canvas.line(centre, centre + polar(radius + 1.5 * canvas.mm, degrees), pens.CONSTRUCTION)


def _mechanism(drawing: DrawnInversion, canvas: Canvas) -> None:
    corners = drawing.corners
    with canvas.during(drawing.board.steps[-1]):
        canvas.line(corners[0], corners[3], pens.THIN)
        for pivot in (corners[0], corners[3]):
            symbols.fixed_pivot(canvas, pivot)
        canvas.polyline(corners)
        for pin in corners[1:3]:
            symbols.pin(canvas, pin)
        if not canvas.rough:
            for start, end in pairwise([*corners, corners[0]]):
                canvas.label_line(start, end, canvas.show(abs(end - start), "mm"))
            for path in (path for path in drawing.paths if not path.is_whole):
                centre, radius = path.circle.centre, path.circle.radius
                first, last = (centre + polar(radius, path.start + turned) for turned in (0, path.sweep))
                canvas.angle(centre, first, last)
