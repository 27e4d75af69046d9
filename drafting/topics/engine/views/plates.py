"""The sheets of an engine."""

from collections.abc import Sequence

import numpy as np

from drafting.results.analysis import Analysis, Formula
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.panels import Notes, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.common.views.chosen import with_undrawn
from drafting.topics.common.views.force_polygon import force_polygon_view
from drafting.topics.common.wanted import is_among
from drafting.topics.engine.analytic import turn
from drafting.topics.engine.construction.cycle import CycleFigure
from drafting.topics.engine.construction.measuring import DrawnEngine
from drafting.topics.engine.construction.position import EnginePose
from drafting.topics.engine.construction.rod import RodFigure
from drafting.topics.engine.model.engine import Engine, HeavyRod, heavy_rod_of
from drafting.topics.engine.model.keys import EngineCase
from drafting.topics.engine.views import data, mechanism
from drafting.topics.engine.views.diagram import Energies, diagram_view

_VIEWS = ("rod", "space", "klein", "forces", "crank-pin", "positions", "diagram")
_OF_ROD = "rod_centre rod_gyration rod_inertia equivalent_* *_end_mass correction_inertia"
_OF_POSITION = "crank_angle obliquity x_piston effort_arm"
_OF_MOTION = f"{_OF_POSITION} v_piston a_piston omega_rod alpha_rod"
_OF_CYCLE = "work_per_cycle mean_torque power angle_speed_* excess_torque_* torque_m* energy_*"
_OF_TURN = "angle_fastest v_piston_max"
_WITHOUT_ROD = f"{_OF_MOTION} {_OF_TURN} gas_* inertia_force piston_effort speed_no_effort *_series"
_SIGNS = (
    "The piston's motion and effort count towards the shaft, and its inertia force away from it. A thrust compresses "
    "the rod. F_{T} and the torques are positive when they drive, and F_{R} when it points at the shaft."
)


def engine_plates(case: EngineCase, engine: Engine | None, drawn: DrawnEngine, analysis: Analysis) -> list[Plate]:
    lines, plates = analysis.working, []
    is_mechanism_drawn = drawn.pose or drawn.cycle
    if not is_mechanism_drawn:
        rod_until = len(lines)
    elif case.sheet.is_small:  # where the rod's figure has no room for its working, which goes with the rest
        rod_until = 0
    else:
        rod_until = max((at for at, line in enumerate(lines, 1) if _is_of_rod(line)), default=0)
    cycle_from = next((at for at, line in enumerate(lines) if "work_per_cycle" in line.keys), len(lines))
    rod = engine.heavy_rod if engine else heavy_rod_of(case.connecting_rod, case.rod, case)
    if rod and drawn.rod:
        resting = [key for key in analysis.results if not is_among(key, _WITHOUT_ROD)]
        results = Results(_listed(analysis, _OF_ROD if engine else "*"))
        plates.append(rod_plate(rod, drawn.rod, resting, results, Working(lines[:rod_until])))
    if engine and drawn.pose:
        plates.append(
            _instant_plate(engine, drawn, drawn.pose, analysis, lines[rod_until:cycle_from], case.sheet.is_small)
        )
    if engine and drawn.cycle and drawn.diagram:
        working = Working(lines[cycle_from:] if drawn.pose else lines[rod_until:])
        panels: list[Panel] = [
            Steps([drawn.diagram.board]),
            Results(_listed(analysis, _OF_CYCLE)),
            Energies(drawn.diagram),
            working,
        ]
        view = diagram_view(drawn.diagram)
        gives = _OF_CYCLE.split()
        plates += [
            positions_plate(engine, drawn.cycle, gives),
            Plate("Turning-moment diagram", [view], panels, gives=gives, only_for=[(view, gives)]),
        ]
    asks_of_turn = any(is_among(result.key, _OF_TURN) for result in analysis.asked)
    if engine and (asks_of_turn or not is_mechanism_drawn):
        panels = [Results(_listed(analysis, _OF_TURN))]
        plates.append(Plate("Motion of the piston", [_motion_chart(engine, analysis)], panels, gives=_OF_TURN.split()))
    plates[0] = plates[0].with_panels(before=[data.given(case, engine)])
    return with_undrawn(plates, _VIEWS)


def _is_of_rod(line: Formula) -> bool:
    return any(is_among(key, _OF_ROD) for key in line.keys)


def _listed(analysis: Analysis, patterns: str, but: str = "") -> list[str]:
    keys = (key for key, result in analysis.results.items() if result.listed)
    return [key for key in keys if is_among(key, patterns) and not is_among(key, but)]


def rod_plate(rod: HeavyRod, figure: RodFigure, gives: Sequence[str], *writing: Panel) -> Plate:
    view, panels = mechanism.rod_view(rod, figure), [Steps([figure.board]), *writing]
    return Plate("Equivalent masses of the rod", [view], panels, gives=gives, only_for=[(view, gives)])


def positions_plate(engine: Engine, cycle: CycleFigure, gives: Sequence[str]) -> Plate:
    view = mechanism.positions_view(engine, cycle)
    panels: list[Panel] = [Steps([cycle.board]), data.cycle_table(engine, cycle)]
    return Plate("Turning moment through the cycle", [view], panels, gives=gives, only_for=[(view, gives)])


def _instant_plate(
    engine: Engine, drawn: DrawnEngine, pose: EnginePose, analysis: Analysis, lines: Sequence[Formula], is_small: bool
) -> Plate:
    figures = [mechanism.space_view(engine, pose, analysis["piston_effort"] if drawn.polygons else 0)]
    if drawn.klein:
        figures += mechanism.klein_views(engine, pose, drawn.klein, drawn.rod_loads)
    first = "Forces on the piston and rod" if engine.heavy_rod else "Forces on the piston"
    polygons = [
        force_polygon_view(name, caption, polygon, least=50, scale_group="forces")
        for (name, caption), polygon in zip(
            (("forces", first), ("crank-pin", "Force on the crank pin")), drawn.polygons, strict=False
        )
    ]
    others = f"{_OF_ROD} {_OF_CYCLE} {_OF_TURN}"
    series, signs = data.series_table(analysis), Notes("Signs", [_SIGNS])
    every = [key for key in analysis.results if not is_among(key, others)]

    def plate(subject: str, views: list[View], keys: list[str], gives: list[str], *more: Panel) -> Plate:
        steps = Steps([view.board for view in views if view.board and not view.window])
        return Plate(subject, views, [steps, Results(keys), *more], gives=gives, only_for=[(series, ["*_series"])])

    subject = "Piston effort and turning moment" if polygons else "Motion of the piston"
    whole = plate(subject, figures + polygons, _listed(analysis, "*", others), every, signs, Working(lines), series)
    if polygons and drawn.klein:
        forces = _listed(analysis, "*", f"{others} {_OF_MOTION}")
        motion = plate("Motion of the piston", figures, _listed(analysis, _OF_MOTION), every, signs, series)
        if is_small:  # large paper has room for both figures with their steps
            rates = _listed(analysis, _OF_MOTION, _OF_POSITION)
            motion.divided = [
                plate("Position of the piston", figures[:1], _listed(analysis, _OF_POSITION), every, signs),
                plate("Klein's construction", figures[1:], rates, ["*_series"], series),
            ]
        whole.divided = [motion, plate("Forces and turning moment", polygons, forces, [], Working(lines))]
    return whole


def _motion_chart(engine: Engine, analysis: Analysis) -> Chart:
    angles = np.linspace(0, 360, 181)
    moving, fastest = turn.motion(engine, angles), analysis["angle_fastest"]
    at_fastest = turn.motion(engine, np.array(fastest))

    def lane(key: str, label: str, unit: str) -> ChartLane:
        def draw(plot: Plot) -> None:
            plot.curve(angles, moving[key])
            if key == "x_piston":
                plot.mark(fastest, float(at_fastest[key]), f"Fastest at {engine.show(fastest, 'deg')}", 1 - 1j)
            else:
                plot.canvas.dot(plot.at(fastest, float(at_fastest[key])))

        return ChartLane(Axis(label, unit, float(moving[key].min()), float(moving[key].max())), draw)

    lanes = [lane("x_piston", "Travel", "mm")]
    if engine.rpm:
        lanes += [lane("v_piston", "Velocity", "m/s"), lane("a_piston", "Acceleration", "m/s2")]
    return Chart("motion", "The piston through a turn", Axis("Crank angle", "deg", 0, 360, 30), lanes, aspect=0.3)
