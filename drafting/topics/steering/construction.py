"""The vehicle in plan and its gear, turning left. The front axle lies along x, with the inner pivot A on the left."""

from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import polar
from drafting.board.reading import Reading
from drafting.board.roots import root
from drafting.topics.steering.model import LEAST_TURN, WIDEST_ARM, SteeringCase, first_crossing

_CROSS_LINK = 1 / 6  # of the distance between the pivots, where its own is not given; no angle depends on it


class Arms(NamedTuple):
    """The ends of the rod, on the inner arm and on the outer."""

    inner: complex
    outer: complex


@dataclass
class DrawnSteering:
    """A board that the data does not call for stays None, and a size that it does not fix stays 0."""

    pivots: float = 0
    wheelbase: float = 0
    arm_angle: float = 0
    layout: Board | None = None
    gear: Board | None = None
    plan: Board | None = None
    order: list[Board] = field(default_factory=list)
    straight: Arms | None = None
    turned: Arms | None = None
    centre: complex = 0  # of the turn
    readings: dict[str, Reading] = field(default_factory=dict)

    @property
    def a(self) -> complex:
        return complex(-self.pivots / 2)

    @property
    def b(self) -> complex:
        return complex(self.pivots / 2)

    @property
    def m(self) -> complex:
        """The middle of the rear axle."""
        return -1j * self.wheelbase

    def new_board(self) -> Board:
        self.order.append(Board(typical=max(self.pivots, self.wheelbase)))
        return self.order[-1]


def construct(case: SteeringCase) -> DrawnSteering:
    drawn = DrawnSteering()
    if case.pivots:
        drawn.pivots = case.pivots
    if case.wheelbase:
        drawn.wheelbase = case.wheelbase
    if case.arm_angle:
        drawn.arm_angle = case.arm_angle
    if case.track_rod:
        _gear_from_rod(drawn, case, case.track_rod)
    lacks_size = case.type == "davis" and not (case.pivots and case.wheelbase)
    if case.is_arm_angle_open or lacks_size:
        _layout(drawn, case)
    if case.has_gear and not case.track_rod:
        _gear_from_angle(drawn, case)
    _turn(drawn, case)
    return drawn


def _layout(drawn: DrawnSteering, case: SteeringCase) -> None:
    """The line from the middle of the rear axle to a pivot lies at the arms' angle: any two sizes give the third."""
    board = drawn.layout = drawn.new_board()
    slope = polar(1, 90 - drawn.arm_angle)
    if not case.pivots:
        board.step("From M, the middle of the rear axle, draw a line at the arms' angle to cut the front axle at B.")
        b = board.meet("", board.parallel_to(slope, through=drawn.m), board.parallel_to(1, through=0))
        drawn.readings["pivots"] = 2 * board.measure(0, b)
        drawn.pivots = drawn.readings["pivots"].value
    elif not case.wheelbase:
        board.step("From B draw a line at the arms' angle, to cut the centre line at M, the middle of the rear axle.")
        m = board.meet("", board.parallel_to(slope, through=drawn.b), board.square_to(1, through=0))
        drawn.readings["wheelbase"] = board.measure(0, m)
        drawn.wheelbase = drawn.readings["wheelbase"].value
    else:
        arms = "The arm at A is ∥ MB, and that at B ∥ MA" if case.type == "davis" else "The arms lie along these lines"
        board.step(
            f"Draw the pivots A and B, {case.show(drawn.pivots, 'mm')} apart, and the middle M of the rear axle, "
            f"{case.show(drawn.wheelbase, 'mm')} behind. Join AM and BM. {arms}: "
            "measure the angle of MA to the centre line."
        )
        drawn.readings["arm_angle"] = board.measure_angle(drawn.m, 0, drawn.a)
        drawn.arm_angle = drawn.readings["arm_angle"].value
    _mark_pivots(board, drawn)
    board.mark("M", drawn.m, -1 - 1j)
    for pivot in drawn.a, drawn.b:
        board.join(drawn.m, pivot, pens.THIN)


def _mark_pivots(board: Board, drawn: DrawnSteering) -> None:
    board.mark("A", drawn.a, 1 + 1j, dot=False)
    board.mark("B", drawn.b, -1 + 1j, dot=False)


def _begin_gear(drawn: DrawnSteering, case: SteeringCase, sentence: str) -> Board:
    board = drawn.gear = drawn.new_board()
    board.step(f"Draw the front axle AB, {case.show(drawn.pivots, 'mm')} long. {sentence}")
    board.join(drawn.a, drawn.b)
    _mark_pivots(board, drawn)
    return board


def _gear_from_rod(drawn: DrawnSteering, case: SteeringCase, rod: float) -> None:
    board = _begin_gear(drawn, case, "Set the rod KL midway, with its ends on the arms. Measure their angle α.")
    upright = board.square_to(1, through=-rod / 2)
    board.extend(upright, -rod / 2)
    if case.arm:
        end = board.meet("", upright, board.swing(drawn.a, case.arm), side=-1)
    else:
        end = board.meet("", upright, board.parallel_to(1, through=1j * _link_distance(drawn, case)))
    drawn.readings["arm_angle"] = abs(board.measure_angle(drawn.a, drawn.a + 1j * end.imag, end))
    drawn.arm_angle = drawn.readings["arm_angle"].value
    _line_in_straight(drawn, board, Arms(end, -end.conjugate()))


def _gear_from_angle(drawn: DrawnSteering, case: SteeringCase) -> None:
    is_tried = case.correct_at is not None
    how = "Try angles for the arms until the rod KL also fits them at the correct turn. " if is_tried else ""
    if case.arm:
        board = _begin_gear(
            drawn, case, f"{how}Set off the arms AK and BL, {case.show(case.arm, 'mm')} long, and join KL."
        )
    else:
        distance = _link_distance(drawn, case)
        any_other = "" if case.rod_distance else " (any distance will do)"
        board = _begin_gear(
            drawn, case, f"Draw the arms to cut the rod, {case.show(distance, 'mm')} ahead{any_other}, at K and L."
        )
    if case.correct_at and case.arm:
        drawn.arm_angle = _arm_angle_by_trial(drawn, case.arm, case.correct_at)
    arms = _straight(board, drawn, case)
    if is_tried:
        drawn.readings["arm_angle"] = board.measure_angle(drawn.a, drawn.a + 1j * arms.inner.imag, arms.inner)
    if case.arm or case.rod_distance:
        drawn.readings["track_rod"] = board.measure(*arms)
    _line_in_straight(drawn, board, arms)


def _link_distance(drawn: DrawnSteering, case: SteeringCase) -> float:
    return case.rod_distance if case.rod_distance else drawn.pivots * _CROSS_LINK


def _straight(board: Board, drawn: DrawnSteering, case: SteeringCase) -> Arms:
    if case.arm:
        end = board.lay_off("", drawn.a, case.arm, along=polar(1, drawn.arm_angle - 90))
    else:
        arm = board.parallel_to(polar(1, 90 - drawn.arm_angle), through=drawn.a)
        end = board.meet("", arm, board.parallel_to(1, through=1j * _link_distance(drawn, case)))
    return Arms(end, -end.conjugate())


def _line_in_straight(drawn: DrawnSteering, board: Board, arms: Arms) -> None:
    drawn.straight = arms
    board.curve([drawn.a, arms.inner, arms.outer, drawn.b], pens.PHANTOM)
    board.mark("K", arms.inner, 1j * arms.inner.imag)
    board.mark("L", arms.outer, 1j * arms.inner.imag)


def _arm_angle_by_trial(drawn: DrawnSteering, arm: float, inner: float) -> float:
    outer = _correct_outer(drawn, inner)

    def misfit(angle: float) -> float:
        left, right = polar(arm, angle - 90), polar(arm, -angle - 90)
        straight = abs(drawn.a + left - drawn.b - right)
        return abs(drawn.a + left * polar(1, inner) - drawn.b - right * polar(1, outer)) - straight

    return root(misfit, LEAST_TURN, WIDEST_ARM)


def _turn(drawn: DrawnSteering, case: SteeringCase) -> None:
    readings, inner = drawn.readings, case.inner_angle
    if case.turning_radius or (case.outer_angle and not case.has_gear):
        _plan(drawn, case, None)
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
        _plan(drawn, case, inner)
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
        return scrap.measure_angle(drawn.b, straight.outer, turned.outer).value - _correct_outer(drawn, inner)

    reach = case.arm + abs(straight.outer - straight.inner)
    in_line = scrap.meet("", scrap.swing(drawn.a, reach), scrap.swing(drawn.b, case.arm), side=-1)
    return first_crossing(error, scrap.measure_angle(drawn.a, straight.inner, in_line).value)


def _centre(board: Board, drawn: DrawnSteering, pivot: complex, angle: float) -> complex:
    return board.meet("", board.parallel_to(polar(1, angle), through=pivot), board.parallel_to(1, through=drawn.m))


def _correct_outer(drawn: DrawnSteering, inner: float) -> float:
    scrap = Board()
    return scrap.measure_angle(_centre(scrap, drawn, drawn.a, inner), drawn.m, drawn.b).value


def _plan(drawn: DrawnSteering, case: SteeringCase, inner: float | None) -> None:
    """The centre of the turn, from the inner wheel's angle, or else from the outer's or its radius."""
    board = drawn.plan = drawn.new_board()
    a, b, m = drawn.a, drawn.b, drawn.m
    stub = (case.track - drawn.pivots) / 2 if case.track else 0
    board.step(
        f"Draw the vehicle in plan, with its rear axle {case.show(drawn.wheelbase, 'mm')} behind the pivots A and B."
    )
    _mark_pivots(board, drawn)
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
