"""The sheets of a Hooke's joint: the shafts, the two constructions, and the graphs through a turn."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats, arc_points, bearing, polar
from drafting.results.worksheet import Worksheet
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.panels import Given, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.common.views.given import Datum, speed_in_words, stated
from drafting.topics.common.views.symbols import DASHED_RESULT
from drafting.topics.common.wanted import is_among
from drafting.topics.hooke.construction import ARM, DrawnJoint
from drafting.topics.hooke.model import AT_RIGHT_ANGLES, IN_ONE_PLANE, HookeCase, HookesJoint
from drafting.topics.hooke.motion import through_turn

_FORK, _REACH, _SHAFT = 7.0, 9.0, 34.0  # mm on the paper: half a fork's width, its length, and a shaft's
_BESIDE_PROJECTION = "lead* driven_angle velocity_ratio speed_driven speed_intermediate alpha_* *torque* inertia"
_DATA = (
    Datum("angle", "Turn of the driver, θ", "deg"),
    Datum("inertia", "Driven inertia, I", "kg*m2"),
    Datum("mass", "Flywheel, m", "kg"),
    Datum("gyration", "Radius of gyration, K", "mm"),
    Datum("intermediate_inertia", "Intermediate inertia, I_{i}", "kg*m2"),
    Datum("load", "Steady load, T_{L}", "N*m"),
    Datum("torque", "Steady driving torque, T_{1}", "N*m"),
    Datum("power", "Power, P", "W"),
)


def plates(case: HookeCase, joint: HookesJoint, drawn: DrawnJoint, sheet: Worksheet) -> list[Plate]:
    listed = [key for key, result in sheet.results.items() if result.listed]
    projected = [key for key in listed if drawn.projection and is_among(key, _BESIDE_PROJECTION)]
    extremes = [key for key in listed if key not in projected]
    views = [_shafts_view(joint, drawn.shaft_angle), _polar_view(joint, drawn)]
    panels: list[Panel] = [_given(case, joint), Steps([drawn.diagram]), Results(extremes)]
    made = [Plate("Polar velocity diagram", views, panels, gives=["speed_*"])]
    if drawn.projection:
        measured = Results([key for key in projected if key in drawn.readings])
        others = Results([key for key in projected if key not in drawn.readings], "By calculation")
        panels = [Steps([drawn.projection], "Construction: the cross"), measured, others]
        made.append(Plate("Projection of the cross", [_projection_view(joint, drawn)], panels, gives=["lead"]))
    calculated = [key for key in sheet.results if key not in drawn.readings]
    return [*made, Plate("Motion through a turn", [_chart(case, sheet)], [Working(sheet.working)], gives=calculated)]


def _given(case: HookeCase, joint: HookesJoint) -> Given:
    show, pairs = case.as_typed, []
    names = ("First angle, β_{1}", "Second angle, β_{2}") if joint.is_double else ("Shaft angle, β", "")
    for name, typed, taken in zip(
        names, (case.shaft_angle, case.second_angle), (joint.first, joint.second), strict=True
    ):
        if taken is not None:
            included = f" ({show(typed, 'deg', 6)} included)" if typed is not None and typed != taken else ""
            pairs.append((name, show(taken, "deg", 6) + included))
    if joint.is_double:
        pairs.append(("Intermediate forks", AT_RIGHT_ANGLES if joint.is_crossed else IN_ONE_PLANE))
    if (limit := case.fluctuation) and joint.fluctuation:
        size = show(limit.size, "rpm", 6) if limit.unit else show(100 * limit.size, "%", 6)
        typed_limit = f"±{size}" if limit.is_each_way else size
        pairs.append(
            ("Fluctuation allowed", f"{typed_limit}, so the range over the mean, q, is {show(joint.fluctuation)}")
        )
    if case.speed:
        pairs.append(("Driving speed, N", speed_in_words(case.speed, show)))
    return Given(pairs + stated(case, _DATA))


def _shafts_view(joint: HookesJoint, first: float) -> View:
    def draw(canvas: Canvas) -> None:
        way = polar(1, first)
        _shaft(canvas, -_SHAFT, 0, "Driving")
        _cross(canvas, 0, 1, way, True, "β_{1} = <>" if joint.is_double else "β = <>")
        if joint.second is None:
            _shaft(canvas, 0, _SHAFT * way, "Driven")
            return
        middle, onward = 1.5 * _SHAFT * way, polar(1, first - joint.second)
        _shaft(canvas, 0, middle, "Intermediate")
        _cross(canvas, middle, way, onward, joint.is_crossed, "β_{2} = <>")
        _shaft(canvas, middle, middle + _SHAFT * onward, "Driven")

    return View("shafts", "The shafts in their plane, at θ = 0", under=draw, to_scale=False, fixed=1)


def _shaft(canvas: Canvas, start: complex, end: complex, name: str) -> None:
    """As far as the forks, which begin `_REACH` from each cross."""
    way = (end - start) / abs(end - start)
    first = start if name == "Driving" else start + _REACH * way
    last = end if name == "Driven" else end - _REACH * way
    canvas.line(first, last)
    canvas.label_line(first, last, name)


def _cross(canvas: Canvas, at: complex, before: complex, after: complex, is_flat_first: bool, wording: str) -> None:
    """One fork lies flat in the paper with its arm of the cross. The other is seen edge on."""
    flat, edge_on = (-before, after) if is_flat_first else (after, -before)
    canvas.polyline(at + flat * np.array([1j * _FORK, _REACH + 1j * _FORK, _REACH - 1j * _FORK, -1j * _FORK]))
    canvas.line(at + 1j * _FORK * flat, at - 1j * _FORK * flat, pens.MEDIUM)
    for side in 1j, -1j:
        canvas.dot(at + side * _FORK * flat, radius=0.9)
    canvas.line(at, at + _REACH * edge_on)
    symbols.pin(canvas, at)
    canvas.line(at, at + _SHAFT * before, pens.CENTRE)
    legs = (before, after) if (after / before).imag > 0 else (after, before)
    canvas.angle(at, at + _SHAFT * legs[0], at + _SHAFT * legs[1], wording, 0.8 * _SHAFT)


def _polar_view(joint: HookesJoint, drawn: DrawnJoint) -> View:
    speed = joint.rpm if joint.rpm else 1.0
    reach = speed * max(drawn.readings["velocity_ratio_max"].value, 1 / np.cos(np.radians(drawn.shaft_angle)))

    def draw(canvas: Canvas) -> None:
        end = reach + 9 * canvas.mm
        for way, name in (1, "X"), (1j, "Y"):
            canvas.line(-(reach + 3 * canvas.mm) * way, end * way, pens.CENTRE)
            canvas.label(end * way, name, way)
        if crossing := drawn.readings.get("equal_speed_angle"):
            canvas.angle(0, speed, polar(speed, crossing.value), "θ_{e} = <>")
        if ratio := drawn.readings.get("velocity_ratio"):
            tip = polar(speed * ratio.value, drawn.shown_at)
            canvas.arrow(0, tip, pens.RESULT)
            canvas.label(tip, "N_{2}" if joint.rpm else "i", tip, colour=pens.BLUE)
        for name, point in drawn.intermediate.items():  # too near a and b to be named but on leaders
            canvas.dot(point)
            canvas.note(point, name, 1 + 1j)
        canvas.note([polar(speed, angle) for angle in (278, 285, 292)], "Driving")
        if not joint.is_uniform:
            left = [point for point in drawn.curve if 160 < bearing(point) < 176]
            canvas.note(left, "Driven", colour=pens.BLUE)

    remark = "Intermediate shaft dashed" if joint.is_double else ""
    return View("polar", "Polar velocity diagram", drawn.diagram, over=draw, least=95, margin=11, remark=remark)


def _projection_view(joint: HookesJoint, drawn: DrawnJoint) -> View:
    def draw(canvas: Canvas) -> None:
        symbols.centre_lines(canvas, 0, max(ARM, drawn.second_radius))
        canvas.label_line(-min(ARM, drawn.second_radius), 0, "Plane of the shafts")
        canvas.angle(0, ARM, polar(ARM, drawn.shown_at), "θ = <>")
        if not joint.is_double and not joint.is_uniform:
            seen = [complex(drawn.second_radius * way.real, ARM * way.imag) for way in arc_points(0, 1, 0, 360, 121)]
            canvas.polyline(seen, pens.PHANTOM)
            canvas.note(seen[73:79], "Driven arm's path")

    remark = "At the first position of equal speeds, where the lead is greatest" if joint.angle is None else ""
    return View("projection", "Projection of the cross", drawn.projection, over=draw, least=130, remark=remark)


def _chart(case: HookeCase, sheet: Worksheet) -> Chart:
    columns = through_turn(case, sheet, np.linspace(0, 360, 721))
    if case.speed:
        lanes = [
            _lane(sheet, columns, "Speed", "rpm", "speed_driven", "speed_intermediate"),
            _lane(sheet, columns, "Acceleration", "rad/s2", "alpha_driven", "alpha_intermediate"),
        ]
    else:
        lanes = [
            _lane(sheet, columns, "Velocity ratio", "", "velocity_ratio"),
            _lane(sheet, columns, "Lead", "deg", "lead"),
        ]
    if "torque_driver" in columns:
        lanes.append(_lane(sheet, columns, "Driving torque", "N*m", "torque_driver"))
    elif "torque_driven" in columns:
        lanes.append(_lane(sheet, columns, "Torque on the driven shaft", "N*m", "torque_driven"))
    caption = "The driven shaft through a turn"
    if "speed_intermediate" in columns:
        caption = "Driven shaft in full line, intermediate dashed"
    return Chart("motion", caption, Axis("Turn of the driver, θ", "deg", 0, 360, 45), lanes, aspect=0.3, least=85)


def _lane(sheet: Worksheet, columns: dict[str, Floats], label: str, unit: str, key: str, dashed: str = "") -> ChartLane:
    curves = [(columns[name], pen) for name, pen in ((dashed, DASHED_RESULT), (key, pens.RESULT)) if name in columns]
    values = np.concatenate([curve for curve, _ in curves])
    clean = sheet.magnitude(unit).clean

    def draw(plot: Plot) -> None:
        for curve, pen in curves:
            plot.curve(columns["angle"], curve, pen)

    return ChartLane(Axis(label, unit, clean(values.min()), clean(values.max())), draw)
