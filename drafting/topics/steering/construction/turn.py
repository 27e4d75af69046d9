"""The gear steered, with the plan before or after it as the data requires."""

from drafting.board.board import Board
from drafting.board.geometry import polar
from drafting.topics.steering.construction.drawn import Arms, DrawnSteering
from drafting.topics.steering.construction.plan import correct_outer, draw_plan
from drafting.topics.steering.model import SteeringCase, first_crossing


def draw_turn(drawn: DrawnSteering, case: SteeringCase) -> None:
    readings, inner = drawn.readings, case.inner_angle
    if case.turning_radius or (case.outer_angle and not case.has_gear):
        draw_plan(drawn, case, None)
        inner = readings["inner_angle"].value
        drawn.order.sort(key=lambda board: board is drawn.gear)  # the gear is turned to what the plan finds
    elif not case.is_turned:
        inner = case.correct_at if case.correct_at else _correct_by_trial(drawn, case)
    if drawn.gear and drawn.straight and case.outer_angle:
        drawn.turned = _steered(drawn.gear, drawn, case, drawn.straight, case.outer_angle, is_outer=True)
        readings["inner_angle"] = drawn.gear.measure_angle(drawn.a, drawn.straight.inner, drawn.turned.inner)
        inner = readings["inner_angle"].value
    elif drawn.gear and drawn.straight and inner:
        drawn.turned = _steered(drawn.gear, drawn, case, drawn.straight, inner)
        readings["outer_angle"] = drawn.gear.measure_angle(drawn.b, drawn.straight.outer, drawn.turned.outer)
        if not (case.is_turned or case.correct_at):
            found = drawn.gear.measure_angle(drawn.a, drawn.straight.inner, drawn.turned.inner)
            readings["correct_angle"] = readings["inner_angle"] = found
    if inner and case.has_wheelbase and not drawn.plan:
        draw_plan(drawn, case, inner)
    if drawn.plan and not (drawn.gear or case.outer_angle):
        readings["outer_angle"] = readings["outer_angle_correct"]


def _steered(
    board: Board, drawn: DrawnSteering, case: SteeringCase, straight: Arms, angle: float, is_outer: bool = False
) -> Arms:
    """Turn one arm, and find where the rod puts the other."""
    pivots, ends, names = (drawn.a, drawn.b), list(straight), ("K′", "L′")
    led, follows = (1, 0) if is_outer else (0, 1)
    way = (ends[led] - pivots[led]) * polar(1, angle)
    sentence = f"Turn the {'outer' if is_outer else 'inner'} arm through {case.show(angle, 'deg')}"
    if not (case.is_turned or case.correct_at):
        sentence += ", which trial shows to be the turn of correct steering"
    if case.arm:
        board.step(
            f"{sentence}. From its end {names[led]} swing the rod's length, to cut the other arm's arc at "
            f"{names[follows]}. Measure that arm's turn."
        )
        ends[led] = pivots[led] + way
        rod, arc = board.swing(ends[led], abs(straight.outer - straight.inner)), board.swing(pivots[follows], case.arm)
        board.extend(arc, ends[follows])
        ends[follows] = board.meet("", rod, arc, side=1 if is_outer else -1)
    else:
        board.step(
            f"{sentence}, to cut the line of the rod at {names[led]}. The rod slides that far, which takes "
            f"its other end to {names[follows]}. Join that to its pivot, and measure the arm's turn."
        )
        ends[led] = board.meet("", board.parallel_to(way, through=pivots[led]), board.line(*straight))
        ends[follows] += ends[led] - straight[led]
    board.curve([drawn.a, *ends, drawn.b])
    for name, end in zip(names, ends, strict=True):
        board.mark(name, end, 1j * straight.inner.imag, dot=False)
    return Arms(*ends)


def _correct_by_trial(drawn: DrawnSteering, case: SteeringCase) -> float | None:
    straight = drawn.straight
    if not (case.arm and case.wheelbase and straight):
        return None
    scrap = Board()

    def error(inner: float) -> float:
        turned = _steered(scrap, drawn, case, straight, inner)
        return scrap.measure_angle(drawn.b, straight.outer, turned.outer).value - correct_outer(drawn, inner)

    reach = case.arm + abs(straight.outer - straight.inner)
    in_line = scrap.meet("", scrap.swing(drawn.a, reach), scrap.swing(drawn.b, case.arm), side=-1)
    return first_crossing(error, scrap.measure_angle(drawn.a, straight.inner, in_line).value)
