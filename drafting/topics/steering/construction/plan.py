"""The vehicle in plan, with the centre about which all four wheels roll."""

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import polar
from drafting.topics.steering.construction.drawn import DrawnSteering, mark_pivots
from drafting.topics.steering.model import SteeringCase


def _centre(board: Board, drawn: DrawnSteering, pivot: complex, angle: float) -> complex:
    return board.meet("", board.parallel_to(polar(1, angle), through=pivot), board.parallel_to(1, through=drawn.m))


def correct_outer(drawn: DrawnSteering, inner: float) -> float:
    scrap = Board()
    return scrap.measure_angle(_centre(scrap, drawn, drawn.a, inner), drawn.m, drawn.b).value


def draw_plan(drawn: DrawnSteering, case: SteeringCase, inner: float | None) -> None:
    """The centre of the turn, from the inner wheel's angle, or else from the outer's or its radius."""
    board = drawn.plan = drawn.new_board()
    a, b, m = drawn.a, drawn.b, drawn.m
    stub = (case.track - drawn.pivots) / 2 if case.track else 0
    board.step(
        f"Draw the vehicle in plan, with its rear axle {case.show(drawn.wheelbase, 'mm')} behind the pivots A and B."
    )
    mark_pivots(board, drawn)
    if inner:
        board.step(f"Produce the inner stub axle, turned {case.show(inner, 'deg')}, to meet the rear axle's line at I.")
        centre = _centre(board, drawn, a, inner)
    elif case.outer_angle:
        board.step("Produce the outer stub axle, at its given angle, to meet the rear axle's line at I.")
        centre = _centre(board, drawn, b, case.outer_angle)
    elif case.turning_radius:
        reach = case.turning_radius - stub
        board.step(
            f"From B swing {case.show(reach, 'mm')}, the turning radius less any stub axle, "
            "to cut the rear axle's line at I."
        )
        centre = board.meet("", board.parallel_to(1, through=m), board.swing(b, reach), side=-1)
    drawn.centre = board.mark("I", centre, -1 - 1j)
    board.step(
        "All four wheels roll if their axles point at I. Join IA and IB. Measure their angles, and each wheel's radius."
    )
    for end in a, b, m:
        board.join(centre, end, pens.THIN)
    wheels = {
        "inner_front": board.lay_off("", a, stub, along=centre - a),
        "outer_front": board.lay_off("", b, stub, along=b - centre),
        "inner_rear": m + a - stub,
        "outer_rear": m + b + stub,
        "middle": m,
    }
    drawn.readings |= {f"radius_{name}": board.measure(centre, wheel) for name, wheel in wheels.items()}
    if case.turning_radius is None:
        drawn.readings["turning_radius"] = drawn.readings["radius_outer_front"]
    drawn.readings["outer_angle_correct"] = board.measure_angle(centre, m, b)
    if inner is None:
        drawn.readings["inner_angle"] = board.measure_angle(centre, m, a)
