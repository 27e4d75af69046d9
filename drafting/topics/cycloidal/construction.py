"""The disc by inversion, its sharpest bend by Bobillier's construction, and the arms of the pins' forces."""

from functools import cache
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Line, NoMeeting, cross, dot, meeting, polar, unit
from drafting.board.reading import Reading
from drafting.board.roots import summit
from drafting.topics.cycloidal.model import CycloidalCase, Reducer

STATIONS = 8  # to a lobe
_FINE = 18  # points of the faired curves from one station to the next
_NEAR_TIP = 177  # degrees, past which Bobillier's lines all but coincide


class Station(NamedTuple):
    """The ring, rolled round the disc, whose centre Q is the origin."""

    centre: complex
    pitch_point: complex
    pin: complex


class DrawnReducer(NamedTuple):
    lobe: Board
    bend: Board | None  # none where the path is sharpest at the tip
    assembly: Board
    stations: list[Station]
    readings: dict[str, Reading]


def construct(case: CycloidalCase, reducer: Reducer) -> DrawnReducer:
    readings: dict[str, Reading] = {}
    lobe, stations = _lobe(case, reducer, readings)
    return DrawnReducer(lobe, _bend(reducer, readings), _assembly(case, reducer, readings), stations, readings)


def _station(reducer: Reducer, phase: float) -> Station:
    """`phase` is the eccentric's turn on the ring, which the ring follows by one lobe in a turn."""
    ring_turn = phase / reducer.lobes
    centre = -polar(reducer.eccentricity, phase + ring_turn)
    return Station(centre, -reducer.lobes * centre, centre + polar(reducer.radius, ring_turn))


def _lobe(case: CycloidalCase, reducer: Reducer, readings: dict[str, Reading]) -> tuple[Board, list[Station]]:
    board, show, throw = Board(typical=reducer.radius), case.show, reducer.eccentricity
    fine = [_station(reducer, 360 * count / (STATIONS * _FINE)) for count in range(STATIONS * _FINE + 1)]
    stations = fine[::_FINE]
    board.step(
        f"Hold the disc still. About its centre Q draw its pitch circle, radius {show(reducer.lobes * throw, 'mm')}, "
        f"and the circle of radius {show(throw, 'mm')} on which the ring's centre O goes round."
    )
    board.mark("Q", 0, -1j)
    board.circle(0, reducer.lobes * throw, pens.CENTRE)
    board.circle(0, throw, pens.CONSTRUCTION)
    turn = 360 / (STATIONS * reducer.lobes)
    step = show(reducer.pins * turn, "deg")
    board.step(
        f"Roll the ring on the disc in {STATIONS} steps. At each, the pitch point goes {step} "
        f"round, with O opposite it, and the ring turns {show(turn, 'deg')}. From O, lay off the pin circle's radius "
        "in that direction. This gives the pin's centre at 0, 1, 2 etc. (detail A)."
    )
    for number, station in enumerate(stations):
        board.join(station.centre, station.pitch_point, pens.CONSTRUCTION)
        board.mark(f"P_{{{number}}}", station.pitch_point, station.pitch_point)
    board.curve([station.pin for station in fine], pens.CENTRE)
    board.step(
        "Draw the pin at each. It touches the disc where the line to its pitch point cuts it. Draw the lobe through "
        "these points, from the root A over the tip B."
    )
    for station in stations:
        board.circle(station.pin, reducer.pin, pens.CONSTRUCTION)
        board.join(station.pin, station.pitch_point, pens.CONSTRUCTION)
    touches = [board.lay_off("", each.pin, reducer.pin, along=each.pitch_point - each.pin) for each in fine]
    board.curve(touches, pens.RESULT)
    root, tip = board.mark("A", touches[0], -1 - 1j), board.mark("B", touches[len(touches) // 2], -1)
    readings["root_radius"], readings["tip_radius"] = board.measure(0, root), board.measure(0, tip)
    root_circle = board.circle(0, abs(root), pens.CONSTRUCTION, 0, 360 / reducer.lobes)
    readings["lobe_height"] = board.measure(meeting(Line(0, unit(tip)), root_circle), tip)
    return board, stations


def _centre_of_curvature(board: Board, station: Station) -> complex:
    normal = board.line(station.pin, station.pitch_point, pens.THIN)
    square = board.square_to(normal.direction, station.pitch_point)
    corner = board.meet("H", square, board.line(station.pin, station.centre))
    return board.meet("X", board.line(corner, 0), normal)


def _bend(reducer: Reducer, readings: dict[str, Reading]) -> Board | None:
    @cache
    def sharpness(phase: float) -> float:
        station = _station(reducer, phase)
        try:
            centre = _centre_of_curvature(Board(), station)
        except (NoMeeting, ZeroDivisionError):  # the path is straight there
            return 0.0
        return 1 / dot(unit(station.pitch_point - station.pin), centre - station.pin)

    best = max(range(1, _NEAR_TIP + 1), key=sharpness)
    if best == _NEAR_TIP:
        return None
    station, board = _station(reducer, summit(sharpness, best - 1, best, best + 1, 1e-5)), Board(typical=reducer.radius)
    board.step(
        "Draw Q, O, the pitch point P and the pin's centre C for one position. Square to CP at P, draw a line to meet "
        "CO at H. HQ cuts CP at X, the path's centre of curvature."
    )
    board.mark("Q", 0, -1j)
    board.circle(0, abs(station.pitch_point), pens.CENTRE)
    board.join(board.mark("O", station.centre, station.centre), station.pitch_point, pens.CONSTRUCTION)
    board.mark("P", station.pitch_point, station.pitch_point)
    board.mark("C", station.pin, 1j)
    centre = _centre_of_curvature(board, station)
    board.step("Try other positions. In the one drawn, XC is least. A pin of greater radius undercuts the lobe.")
    board.curve([_station(reducer, phase).pin for phase in np.linspace(0, 360, 145).tolist()], pens.CENTRE)
    board.circle(station.pin, reducer.pin)
    board.join(centre, station.pin, pens.RESULT)
    least = readings["curvature_min"] = board.measure(centre, station.pin)
    readings["curvature_min_disc"], readings["pin_diameter_max"] = least - reducer.pin, least * 2
    return board


def _assembly(case: CycloidalCase, reducer: Reducer, readings: dict[str, Reading]) -> Board:
    board, show = Board(typical=reducer.radius), case.show
    board.step(
        f"About O draw the pin circle and its {reducer.pins} pins. Along the eccentric, at {show(case.angle, 'deg')}, "
        f"mark the disc's centre Q, and the pitch point P at {reducer.pins} times OQ."
    )
    board.mark("O", 0, -polar(1, case.angle))
    board.circle(0, reducer.radius, pens.CENTRE)
    centre = board.mark("Q", polar(reducer.eccentricity, case.angle), polar(1, case.angle - 70 * case.sense))
    pitch_point = board.mark("P", reducer.pins * centre, polar(1, case.angle - 70 * case.sense))
    board.join(0, pitch_point, pens.THIN)
    if not case.torque:
        return board
    board.step(
        "The pins ahead of the eccentric push along their lines to P. Drop a perpendicular on each from Q. The forces "
        "are in proportion to these arms, of which QL is the longest, and their moments add up to the disc's torque."
    )
    pins = (polar(reducer.radius, 360 * number / reducer.pins) for number in range(reducer.pins))
    feet = []
    for pin in (pin for pin in pins if case.sense * cross(unit(centre), unit(pin)) > 1e-9):
        normal = board.line(pin, pitch_point)
        feet.append(Line(pin, normal.direction).foot(centre))
        board.extend(normal, feet[-1])
        board.join(centre, feet[-1], pens.CONSTRUCTION)
    arms = [board.measure(centre, foot) for foot in feet]
    farthest = max(feet, key=lambda foot: abs(foot - centre))
    board.join(centre, board.mark("L", farthest, farthest - centre), pens.RESULT)
    longest = readings["arm_max"] = board.measure(centre, farthest)
    squares = sum((arm**2 for arm in arms[1:]), arms[0] ** 2)
    readings["pin_force_max"] = longest * (1000 * reducer.lobes * case.torque / case.discs) / squares
    return board
