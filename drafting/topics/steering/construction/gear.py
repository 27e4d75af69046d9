"""The gear going straight: the angle of its arms, and its rod."""

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import polar
from drafting.board.roots import root
from drafting.topics.steering.construction.drawn import Arms, DrawnSteering, mark_pivots
from drafting.topics.steering.construction.plan import correct_outer
from drafting.topics.steering.model import LEAST_TURN, WIDEST_ARM, SteeringCase

_CROSS_LINK = 1 / 6  # of the distance between the pivots, where its own is not given; no angle depends on it


def draw_layout(drawn: DrawnSteering, case: SteeringCase) -> None:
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
    mark_pivots(board, drawn)
    board.mark("M", drawn.m, -1 - 1j)
    for pivot in drawn.a, drawn.b:
        board.join(drawn.m, pivot, pens.THIN)


def _begin_gear(drawn: DrawnSteering, case: SteeringCase, sentence: str) -> Board:
    board = drawn.gear = drawn.new_board()
    board.step(f"Draw the front axle AB, {case.show(drawn.pivots, 'mm')} long. {sentence}")
    board.join(drawn.a, drawn.b)
    mark_pivots(board, drawn)
    return board


def gear_from_rod(drawn: DrawnSteering, case: SteeringCase, rod: float) -> None:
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


def gear_from_angle(drawn: DrawnSteering, case: SteeringCase) -> None:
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
    outer = correct_outer(drawn, inner)

    def misfit(angle: float) -> float:
        left, right = polar(arm, angle - 90), polar(arm, -angle - 90)
        straight = abs(drawn.a + left - drawn.b - right)
        return abs(drawn.a + left * polar(1, inner) - drawn.b - right * polar(1, outer)) - straight

    return root(misfit, LEAST_TURN, WIDEST_ARM)
