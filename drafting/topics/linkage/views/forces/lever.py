"""The plate of Zhukovsky's lever."""

from functools import partial
from typing import NamedTuple

from drafting.case.display import Display, figure
from drafting.results.analysis import Analysis
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import Block, Facts, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, result_cells
from drafting.sheet.views import View
from drafting.topics.linkage.construction.forces.acting import MM, MomentTerm
from drafting.topics.linkage.construction.forces.analysis import DrawnForces
from drafting.topics.linkage.construction.forces.lever import ZhukovskyLever
from drafting.topics.linkage.construction.nodes import POLE
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.views.forces.symbols import Arrows, draw_arms
from drafting.topics.linkage.views.forces.tables import HEADER, with_sense


def lever_plates(case: LinkageCase, forces: DrawnForces, analysis: Analysis) -> list[Plate]:
    plates = []
    for lever in forces.levers:
        key, is_alone = lever.effort.key, len(forces.levers) == 1
        friction = [f"ideal_{key}", *(("efficiency", "friction_power") if lever is forces.levers[-1] else ())]
        results = Results(
            [key for key in friction if key in analysis.results and analysis.results[key].listed], "Friction"
        )
        opinions = _ThreeWays(key)
        view = View(
            "lever" if is_alone else f"lever-{lever.effort.name.lower()}",
            "Zhukovsky's lever" if is_alone else f"Zhukovsky's lever for {lever.effort.name}",
            lever.board,
            over=partial(_annotate, lever),
            least=min(70 + 8 * len(lever.terms), 130),
            most=220,
            weight=1 + 0.15 * len(lever.terms),
            margin=7,
            remark=_speed_taken(case, lever, forces),
        )
        steps = Steps([lever.board], "Construction: the lever")
        panels: list[Panel] = [steps, _moments(lever, case.show), opinions, results]
        plates.append(Plate(view.caption, [view], panels, gives=[f"zhukovsky_{key}"], only_for=[(opinions, ())]))
    return plates


def _speed_taken(case: LinkageCase, lever: ZhukovskyLever, forces: DrawnForces) -> str:
    """Where it is not the given one."""
    chain, show = lever.space.chain, case.show
    if case.has_speeds and chain is forces.chain:
        return ""
    drive = next(drive for drive in chain.drives if drive.speed)
    speed = show(abs(drive.speed) / MM, "m/s") if drive.slide else show.turning(drive.speed, "rad/s")
    held = ", and no other driver moves" if len(chain.drives) > 1 else ""
    return f"Any speed serves: here {chain.called(drive.body)} has {speed}{held}"


def _annotate(lever: ZhukovskyLever, canvas: Canvas) -> None:
    chain = lever.space.chain
    images = {body: [lever.turned(name) for name in chain.bodies[body]] for body in chain.links[1:]}
    lines = [
        line
        for corners in images.values()
        for line in zip(corners, [*corners[1:], corners[0]] if len(corners) > 1 else [POLE], strict=True)
    ]
    every = [POLE, *(corner for corners in images.values() for corner in corners)]
    symbols.pin(canvas, POLE)
    draw_arms(canvas, lever.figure)
    arms = [(start, end) for _, start, end, _ in lever.figure.arms]
    arrows = Arrows(canvas, sum(every) / len(every), lines, arms)
    for force in lever.forces:
        canvas.dot(force.at)
        arrows.force(force.at, force.vector, force.symbol)
    for couple in lever.couples:
        arrows.couple(sum(images[couple.body]) / len(images[couple.body]), couple.moment.value, couple.symbol)


def _moments(lever: ZhukovskyLever, show: Display) -> RuledTable:
    force, speed = show.unit("N"), show.unit("m/s")

    def cells(term: MomentTerm, is_couple: bool) -> list[str]:
        assert term.size is not None and term.arm is not None
        power = f"{figure(abs(term.moment.value) / force.size / speed.size)}\u00a0{force.text}·{speed.text}"
        return [
            show(term.size.value, "N*m" if is_couple else "N"),
            f"{term.arm_symbol} = {show(term.arm.value, 'rad/s' if is_couple else 'm/s')}",
            with_sense(power, term.moment.value),
        ]

    rows = [[term.symbol, *cells(term, term.is_couple)] for term in lever.terms]
    rows.append([f"so {lever.found.symbol}", *cells(lever.found, lever.effort.slide is None)])
    return RuledTable("Moments about the pole", HEADER, rows, "lrrr", "Each is the power of its force.")


class _ThreeWays(NamedTuple):
    key: str

    def block(self, width: float, facts: Facts) -> Block:
        rows = []
        for prefix, method in (("forces", "Force polygons"), ("zhukovsky", "Zhukovsky's lever")):
            if twin := facts.results.get(f"{prefix}_{self.key}"):
                rows.append([method, *(cell or "—" for cell in result_cells(twin, facts)[2:5])])
        title = facts.results[self.key].label + (", by each method" if len(rows) > 1 else "")
        return RuledTable(title, ["Method", "Measured", "Analytic", "Diff. %"], rows, "lrrr").block(width, facts)
