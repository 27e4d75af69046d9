"""The sheets of a steering gear: the vehicle, the gear, the turn, and the error through the lock."""

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Floats, polar, turn, unit
from drafting.case.display import figure
from drafting.results.worksheet import Worksheet
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.panels import Given, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.common.views.symbols import DASHED_RESULT
from drafting.topics.common.wanted import is_among
from drafting.topics.steering.construction.drawn import Arms, DrawnSteering
from drafting.topics.steering.model import SteeringCase
from drafting.topics.steering.motion import shown_lock, through_lock

_TYRE = Box.about(0, 0.055, 0.2).corners  # in wheelbases
_DATA = (
    Datum("pivots", "Between the pivots, c", "mm"),
    Datum("wheelbase", "Wheelbase, b", "mm"),
    Datum("track", "Track, a", "mm"),
    Datum("arm_angle", "Angle of the arms, α", "deg"),
    Datum("arm", "Arms, r", "mm"),
    Datum("track_rod", "Rod, l", "mm"),
    Datum("rod_distance", "Rod from the axle, h", "mm"),
    Datum("correct_at", "To be correct at, θ_{0}", "deg"),
    Datum("inner_angle", "Inner wheel, θ", "deg"),
    Datum("outer_angle", "Outer wheel, φ", "deg"),
    Datum("turning_radius", "Turning radius, R", "mm"),
    Datum("lock", "Lock", "deg"),
)


def plates(case: SteeringCase, drawn: DrawnSteering, sheet: Worksheet) -> list[Plate]:
    given, working = Given(stated(case, _DATA)), Working(sheet.working)
    views = [_view_of(board, case, drawn) for board in drawn.order] or [_layout_view(case, drawn)]
    panels: list[Panel] = [given, Steps(drawn.order), Results()]
    if not (drawn.turned or case.lock or case.arm):
        return [Plate("Steering geometry", views, [*panels, working])]
    table, errors = _table(case, sheet), ["error_*", "correct_angle"]
    chart = _chart(through_lock(case, sheet, np.linspace(0, shown_lock(case, sheet), 121)))
    return [
        Plate("Steering geometry", views, panels, _divided(drawn, views, given, sheet)),
        Plate("Through the lock", [chart], [working, table], gives=errors, only_for=[(table, errors)]),
    ]


def _view_of(board: Board, case: SteeringCase, drawn: DrawnSteering) -> View:
    if board is drawn.gear and drawn.straight:
        return _gear_view(case, drawn, drawn.straight)
    return _plan_view(case, drawn) if board is drawn.plan else _layout_view(case, drawn)


def _divided(drawn: DrawnSteering, views: list[View], given: Given, sheet: Worksheet) -> list[Plate]:
    """The gear and the turn, each with its own steps and results."""
    if not (drawn.gear and drawn.plan):
        return []
    listed = [key for key, result in sheet.results.items() if result.listed]
    of_turn = [key for key in listed if is_among(key, "radius_* outer_angle_correct steering_error")]
    *earlier, last = drawn.order
    parts = [("The gear", [key for key in listed if key not in of_turn]), ("The turn", of_turn)]
    (first_subject, first_keys), (last_subject, last_keys) = parts if last is drawn.plan else parts[::-1]
    steps = Steps([last], f"Construction: {last_subject.lower()}")
    return [
        Plate(first_subject, views[:-1], [given, Steps(earlier), Results(first_keys)]),
        Plate(last_subject, views[-1:], [steps, Results(last_keys, f"Results: {last_subject.lower()}")]),
    ]


def _vehicle(canvas: Canvas, case: SteeringCase, drawn: DrawnSteering, inner: complex = 1, outer: complex = 1) -> float:
    """`inner` and `outer` are the directions of the stub axles. Gives half the track as drawn."""
    stub = (case.track - drawn.pivots) / 2 if case.track else 0
    half = drawn.pivots / 2 + stub
    wheels = (drawn.a - stub * inner, inner), (drawn.b + stub * outer, outer), (drawn.m - half, 1), (drawn.m + half, 1)
    for centre, axle in wheels:
        canvas.polyline(centre + _TYRE * drawn.wheelbase * axle, pens.MEDIUM, closed=True, fill=pens.SHADE)
    canvas.polyline([wheels[0][0], drawn.a, drawn.b, wheels[1][0]])
    canvas.line(drawn.m - half, drawn.m + half)
    canvas.line(drawn.m - 4j * canvas.mm, 4j * canvas.mm, pens.CENTRE)
    for pivot in drawn.a, drawn.b:
        symbols.pin(canvas, pivot)
    return half


def _dimension_vehicle(canvas: Canvas, drawn: DrawnSteering, half: float) -> None:
    clear = 0.12 * drawn.wheelbase / canvas.mm + 5
    canvas.dimension(drawn.a, drawn.b, "c = <>", side=1, offset=clear)
    canvas.dimension(drawn.m + half, half, "b = <>", side=-1, offset=max(8, 0.7 * clear))


def _layout_view(case: SteeringCase, drawn: DrawnSteering) -> View:
    def draw(canvas: Canvas) -> None:
        _dimension_vehicle(canvas, drawn, _vehicle(canvas, case, drawn))
        if drawn.layout:
            canvas.angle(drawn.m, 0, drawn.a, "α = <>", 0.45 * drawn.wheelbase / canvas.mm)

    return View("layout", "Going straight", drawn.layout, draw, least=60)


def _plan_view(case: SteeringCase, drawn: DrawnSteering) -> View:
    centre = drawn.centre

    def draw(canvas: Canvas) -> None:
        half = _vehicle(canvas, case, drawn, unit(drawn.a - centre), unit(drawn.b - centre))
        _dimension_vehicle(canvas, drawn, half)
        if case.track:
            clear = 0.1 * drawn.wheelbase / canvas.mm + 6
            canvas.dimension(drawn.m - half, drawn.m + half, "a = <>", side=-1, offset=clear)
        reach = abs(drawn.a - centre) / canvas.mm
        canvas.angle(centre, drawn.m, drawn.a, "θ = <>", 0.3 * reach)
        canvas.angle(centre, drawn.m, drawn.b, "φ_{c} = <>" if case.has_gear else "φ = <>", 0.6 * reach)

    return View("turn", "Correct steering, to the left", drawn.plan, draw, least=100)


def _gear_view(case: SteeringCase, drawn: DrawnSteering, straight: Arms) -> View:
    arms = drawn.turned if drawn.turned else straight
    pivots, ahead = (drawn.a, drawn.b), unit(1j * straight.inner.imag)

    def under(canvas: Canvas) -> None:
        if not drawn.turned:
            canvas.polyline([drawn.a, *straight, drawn.b])
        for pivot, end, before, outwards in zip(pivots, arms, straight, (-1, 1), strict=True):
            stub = outwards * polar(0.07 * drawn.pivots, turn(before - pivot, end - pivot))
            canvas.line(pivot, pivot + stub)
            canvas.polyline(pivot + stub + _TYRE * 9 * stub, pens.MEDIUM, closed=True, fill=pens.SHADE)
            if case.type == "davis":
                canvas.line(end, end + 9 * canvas.mm * unit(end - pivot))
                _slide(canvas, end, end - pivot)
        if case.type == "davis":
            for share in 0.35, 0.65:
                _guide(canvas, straight.inner + share * (straight.outer - straight.inner))

    def over(canvas: Canvas) -> None:
        for point in (*pivots, *arms):
            symbols.pin(canvas, point)
        _dimension_gear(canvas, case, drawn, arms)
        if not drawn.turned:
            canvas.line(drawn.a, drawn.a + abs(straight.inner - drawn.a) * ahead, pens.CONSTRUCTION)
            lengthwise = drawn.a + 1j * straight.inner.imag
            start, end = (lengthwise, straight.inner) if case.arm else (straight.inner, lengthwise)
            canvas.angle(drawn.a, start, end, "α = <>")
            return
        for pivot, before, end, name in zip(pivots, straight, arms, "θφ", strict=True):
            radius = abs(end - pivot) / canvas.mm + 12
            canvas.angle(pivot, before, end, f"{name} = <>", radius)
            canvas.reserve(pivot + (radius + 4) * canvas.mm * unit(before - pivot))
        if case.arm and not drawn.layout:
            canvas.angle(drawn.a, drawn.a - 2j * canvas.mm, straight.inner, "α", case.arm / canvas.mm + 12)

    remark = "The chain line shows it going straight" if drawn.turned else ""
    caption = f"{str(case.type).capitalize()} gear"
    return View("gear", caption, drawn.gear, under, over, least=130, weight=1.3, margin=6, remark=remark)


def _dimension_gear(canvas: Canvas, case: SteeringCase, drawn: DrawnSteering, arms: Arms) -> None:
    """A Davis rod whose distance is not given is drawn at any, and so has no sizes."""
    away = -1 if case.arm else 1  # the rod's side of the axle
    canvas.dimension(drawn.a, drawn.b, "c = <>", side=-away, offset=13)
    if case.arm or case.rod_distance or case.track_rod:
        canvas.label_line(*arms, f"l = {canvas.show.number(abs(arms.outer - arms.inner), 'mm')}")
    if case.rod_distance:
        canvas.dimension(0, 1j * arms.inner.imag, "h = <>", side=1, offset=1)
    if case.arm:
        canvas.note((drawn.a + arms.inner) / 2, f"r = {canvas.show.number(case.arm, 'mm')}", 1)


def _slide(canvas: Canvas, at: complex, along: complex) -> None:
    canvas.polyline(at + Box.about(0, 6.5, 3.8).corners * unit(along) * canvas.mm, pens.MEDIUM, True, pens.SHADE)


def _guide(canvas: Canvas, at: complex) -> None:
    for side in 1, -1:
        symbols.ground(canvas, at + side * (4 + 1j) * canvas.mm, at + side * (-4 + 1j) * canvas.mm)


def _chart(columns: dict[str, Floats]) -> Chart:
    inner, error = columns["inner_angle"], columns.get("steering_error")
    is_erring = error is not None and bool(error.any())
    outer = [(columns["outer_angle"], pens.RESULT)]
    if is_erring:
        outer.append((columns["outer_angle_correct"], DASHED_RESULT))

    def draw_outer(plot: Plot) -> None:
        for values, pen in outer:
            plot.curve(inner, values, pen)

    lanes = [ChartLane(Axis("Outer wheel, φ", "deg", 0, max(values.max() for values, _ in outer)), draw_outer)]
    if error is not None and is_erring:
        lanes.append(
            ChartLane(Axis("Error, φ − φ_{c}", "deg", error.min(), error.max()), lambda plot: plot.curve(inner, error))
        )
    caption = "The gear in full line, correct steering dashed" if is_erring else "Outer wheel against inner"
    return Chart("lock", caption, Axis("Inner wheel, θ", "deg", 0, inner[-1]), lanes, aspect=0.5)


def _table(case: SteeringCase, sheet: Worksheet) -> RuledTable:
    lock = shown_lock(case, sheet)
    step = 5 if lock <= 50 else 10
    columns = through_lock(case, sheet, np.append(np.arange(step, lock - 0.5, step), lock))
    names = {"inner_angle": "θ", "outer_angle": "φ"}
    if "steering_error" in columns:
        names |= {"outer_angle_correct": "Correct, φ_{c}", "steering_error": "Error"}
    cotangents = [1 / np.tan(np.radians(columns[key])) for key in ("outer_angle", "inner_angle")]
    cells = [[f"{round(value, 2) + 0:.2f}°".replace("-", "−") for value in columns[key]] for key in names]
    cells.append([figure(value) for value in cotangents[0] - cotangents[1]])
    return RuledTable("Through the lock", [*names.values(), "cot φ − cot θ"], list(zip(*cells, strict=True)), "rrrrr")
