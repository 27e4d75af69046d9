"""The plate of the inertia forces, and of what they do to the frame."""

from collections.abc import Sequence
from functools import partial

from drafting.case.display import Display
from drafting.results.analysis import Analysis
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps
from drafting.sheet.views import View
from drafting.topics.common.views.force_polygon import force_polygon_view
from drafting.topics.common.wanted import is_among
from drafting.topics.linkage.analytic.forces.wanted import INERTIA
from drafting.topics.linkage.construction.forces.acting import Acting, ArmFigure
from drafting.topics.linkage.construction.forces.inertia import Inertia
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.views.forces.symbols import ForceArrows, draw_arms, mark_centre
from drafting.topics.linkage.views.forces.tables import moment_table, with_sense
from drafting.topics.linkage.views.mechanism import draw_mechanism, shade_plates


def inertia_plate(inertia: Inertia, analysis: Analysis, leads_to: Sequence[str]) -> Plate:
    def view(name: str, caption: str, figure: ArmFigure, least: float, weight: float) -> View:
        under, over = partial(shade_plates, posed=inertia.space), partial(_annotate, inertia, figure)
        return View(name, caption, figure.board, under, over, least=least, weight=weight, margin=7)

    show = inertia.space.show
    forces = view("inertia", "Inertia forces", inertia.figure, 100, 1.3)
    moment = view("shaking-moment", "Shaking moment", inertia.shaking_figure, 80, 1)
    polygon = force_polygon_view("shaking-force", "Shaking force", inertia.polygon, least=45)
    polygon.weight = 0.6
    moments = moment_table([inertia.shaking], show, "in all")
    keys = [key for key, result in analysis.results.items() if result.listed and is_among(key, INERTIA)]
    steps = Steps([inertia.figure.board, inertia.polygon.board, inertia.shaking_figure.board])
    return Plate(
        "Inertia forces",
        [forces, moment, polygon],
        [steps, _table(inertia, show), moments, Results(keys)],
        gives=[*INERTIA.split(), *leads_to],
        only_for=[(forces, ["*"]), (moment, ["shaking_moment"]), (moments, ["shaking_moment"])],
    )


def _annotate(inertia: Inertia, figure: ArmFigure, canvas: Canvas) -> None:
    space = inertia.space
    draw_mechanism(canvas, space)
    for name, at in space.points.items():
        canvas.label(at, lettered(name), clear=1.7)
    if figure is inertia.figure:
        for body in space.chain.loading.masses:
            mark_centre(canvas, space, body)
    draw_arms(canvas, figure)
    forces, couples = inertia.offset
    if figure is inertia.shaking_figure:
        forces = [force for force in forces if any(term.symbol == force.symbol for term in inertia.shaking.terms)]
    ForceArrows(canvas, space, space.chain.links[1:]).draw(Acting(forces, couples))


def _table(inertia: Inertia, show: Display) -> RuledTable:
    chain, rows = inertia.space.chain, []
    for body, acceleration, force, alpha, couple, offset in inertia.rows:
        mass, _, moment_of_inertia = chain.loading.masses[body]
        turning = [
            show(moment_of_inertia, "kg*m2"),
            with_sense(show(abs(alpha.value), "rad/s2"), alpha.value),
            show(abs(couple.value), "N*m"),
        ]
        rows.append(
            [
                str(chain.number(body)),
                show(mass, "kg"),
                show(acceleration.value, "m/s2"),
                show(force.value, "N"),
                *(turning if moment_of_inertia else ["—", "—", "—"]),
                show(abs(offset.value), "mm") if offset else "—",
            ]
        )
    header = ["Link", "m", "a", "F^{i} = m·a", "I", "α", "C^{i} = I·α", "e"]
    return RuledTable("Inertia of each link", header, rows, "lrrrrrrr")
