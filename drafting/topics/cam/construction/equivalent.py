"""Velocity and acceleration on a given contour, from the mechanism that is equivalent to it at one instant.

On an arc about C, a roller's centre G is the slider of a slider-crank OCG, and a flat face is a Scotch yoke on the
crank OC. Each figure is its own velocity and acceleration diagram, to the scales ω and ω².
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Circle, Line, bearing, meeting, unit
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.board.roots import summit
from drafting.case.display import Display
from drafting.topics.cam.construction.riding import FollowerSeat, seat_on
from drafting.topics.cam.model.lobe import ContourLaw
from drafting.topics.cam.model.mechanism import Cam
from drafting.topics.cam.model.programme import CamStroke

_STROKE, _ACROSS = Line(0, 1j), Line(0, 1)


@dataclass
class Instant:
    """One figure. Its two lengths are signed as the follower moves, and are v/ω and a/ω²."""

    name: str
    caption: str
    angle: float
    is_flank: bool
    seat: FollowerSeat
    board: Board = field(default_factory=Board)
    points: dict[str, complex] = field(default_factory=dict)
    slope: Reading = field(init=False)
    bend: Reading = field(init=False)


def draw_instants(cam: Cam, omega: float, is_turned: bool, show: Display) -> tuple[list[Instant], dict[str, Reading]]:
    """The figures that the books ask for, any that a peak needs, and one where the cam is turned to."""
    (rise, fall), law = cam.moving, cam.contour
    assert law
    figures: dict[tuple[float, bool], Instant] = {}

    def figure(name: str, caption: str, stroke: CamStroke, share: float, is_flank: bool) -> Instant:
        place = round(stroke.angle(share), 6), is_flank
        if place not in figures:
            caption = f"{caption}{show(round(stroke.angle(share), 2), 'deg')}"
            figures[place] = _instant(name, caption, cam, stroke, share, is_flank)
        return figures[place]

    def velocity(instant: Instant) -> Reading:
        return instant.slope * (omega / 1000)

    def acceleration(instant: Instant) -> Reading:
        return instant.bend * (omega**2 / 1000)

    joint, readings = law.flank_angle / law.lobe.ascent, {}
    is_struck = law.lobe.form == "tangent" and cam.is_flat
    if not is_struck:
        readings["a_start"] = acceleration(figure("start", "Start of lift, ", rise, 0, bool(joint)))
    if joint:
        leaving = figure("flank", "End of the flank, ", rise, joint, True)
        readings |= {"v_flank_end": velocity(leaving), "a_flank_end": acceleration(leaving)}
        readings["lift_flank_end"] = leaving.board.measure(0, leaving.seat.at) - (law.lobe.base + cam.radius)
    if law.lobe.form != "eccentric":
        meeting_nose = figure("nose", "Start of the nose, ", rise, joint, False)
        readings["a_nose_start"] = acceleration(meeting_nose)
        readings.setdefault("v_flank_end", velocity(meeting_nose))
    readings["a_apex"] = acceleration(figure("apex", "Apex, ", rise, 1, False))
    peaks = {"retardation": -1} if is_struck else {"acceleration": 1, "retardation": -1}
    share, is_flank = _greatest(cam, joint, "slope", 1)
    fastest = velocity(figure("fastest", "Greatest velocity, ", rise, share, is_flank))
    readings["v_max_1"] = readings[f"v_max_{fall.number}"] = fastest
    for name, sign in peaks.items():
        share, is_flank = _greatest(cam, joint, "bend", sign)
        peak = sign * acceleration(figure(name, f"Greatest {name}, ", rise, share, is_flank))
        readings[f"{name}_1"] = readings[f"{'retardation' if sign > 0 else 'acceleration'}_{fall.number}"] = peak
    if not is_struck:
        greatest = max((readings[f"{name}_1"] for name in peaks), key=lambda reading: reading.value)
        readings["a_max_1"] = readings[f"a_max_{fall.number}"] = greatest
    stroke, share = cam.locate(cam.shown)
    if is_turned and stroke.law:
        # Where two arcs meet, the one that the follower goes on to.
        is_flank = share < joint - 1e-9 if stroke is rise else bool(joint) and share > 1 - joint - 1e-9
        shown = figure("instant", "At ", stroke, share, is_flank)
        readings |= {"v": velocity(shown), "a": acceleration(shown)}
    return sorted(figures.values(), key=lambda each: (each.angle, not each.is_flank)), readings


def _greatest(cam: Cam, joint: float, length: str, sign: int) -> tuple[float, bool]:
    """By trial: the share of the rise at which a figure's length is greatest one way, and whether on the flank."""

    @cache
    def height(share: float, is_flank: bool) -> float:
        return sign * getattr(_instant("", "", cam, cam.strokes[0], share, is_flank), length).value

    def candidates(first: float, last: float, is_flank: bool) -> Iterator[tuple[float, bool]]:
        yield from ((first, is_flank), (last, is_flank))
        shares = np.linspace(first, last, 25).tolist()
        best = max(range(len(shares)), key=lambda at: height(shares[at], is_flank))
        before, after = shares[max(best - 1, 0)], shares[min(best + 1, len(shares) - 1)]
        yield summit(lambda share: height(share, is_flank), before, shares[best], after, 1e-5), is_flank

    places = [*(candidates(0, joint, True) if joint else ()), *candidates(joint, 1, False)]
    most = max(height(*place) for place in places)
    return next(place for place in places if height(*place) >= most - 1e-7 * abs(most))


def _instant(name: str, caption: str, cam: Cam, stroke: CamStroke, share: float, is_flank: bool) -> Instant:
    assert isinstance(stroke.law, ContourLaw)
    seat = seat_on(stroke.law, cam.sense, share, is_flank)
    instant = Instant(name, caption, stroke.angle(share), is_flank, seat, Board(typical=cam.base))
    board = instant.board
    if seat.centre is None:
        pole, tail = _on_straight_flank(instant)
    elif cam.is_flat:
        pole, tail = _as_yoke(instant, seat.centre)
    else:
        pole, tail = _as_slider_crank(instant, seat.centre)
    for letter, point in {"O": 0j, **instant.points}.items():
        board.mark(letter, point, -point.real - 0.1j if letter in "OD" else point.real or 1)
    board.join(0, pole, pens.VELOCITY)
    board.join(tail, 0, pens.ACCELERATION, arrow=True)
    # The cam's point at I moves as the follower does.
    instant.slope = board.measure(0, pole, along=cam.sense)
    instant.bend = board.measure(tail, 0, along=1j)
    return instant


def _on_straight_flank(instant: Instant) -> tuple[complex, complex]:
    board, seat = instant.board, instant.seat
    board.step(
        f"{instant.caption}. The normal through G meets the level of O at I, and v\u00a0=\u00a0ω·OI. Draw IJ "
        "square to GI, and from J step off OG and OJ down the stroke to D. Then a\u00a0=\u00a0ω²·DO."
    )
    normal = board.parallel_to(seat.normal, through=seat.at)
    pole = board.meet("", normal, _ACROSS)
    below = board.meet("", board.square_to(seat.normal, through=pole), _STROKE)
    tail = board.lay_off("", below, abs(seat.at) + abs(below), along=-1j)
    instant.points = {"G": seat.at, "I": pole, "J": below, "D": tail}
    if Magnitude.of(seat.at).is_zero(pole):
        board.steps[-1].sentence = f"{instant.caption}. Step off OG down to D. Then a\u00a0=\u00a0ω²·DO."
        instant.points = {"G": seat.at, "D": tail}
    return pole, tail


def _as_yoke(instant: Instant, centre: complex) -> tuple[complex, complex]:
    board, letter = instant.board, "F" if instant.is_flank else "Q"
    board.step(
        f"{instant.caption}. Project the centre {letter} on to the level of O at I, and on to the stroke at D. "
        "Then v\u00a0=\u00a0ω·OI and a\u00a0=\u00a0ω²·DO."
    )
    board.join(0, centre, pens.THIN)
    board.join(centre, instant.seat.point, pens.THIN)
    pole, tail = board.foot("", centre, _ACROSS), board.foot("", centre, _STROKE)
    instant.points = {letter: centre, "I": pole, "D": tail}
    return pole, tail


def _as_slider_crank(instant: Instant, centre: complex) -> tuple[complex, complex]:
    """Klein's construction. Where his circles do not cross, a right angle finds the same point of the rod."""
    board, slider, letter = instant.board, instant.seat.at, "F" if instant.is_flank else "Q"
    step = board.step(f"{instant.caption}. The rod G{letter} meets the level of O at I, and v\u00a0=\u00a0ω·OI. ")
    board.join(0, centre, pens.THIN)
    rod = board.line(centre, slider, pens.THIN)
    pole = board.meet("", rod, _ACROSS)
    reach, length = abs(pole - centre), abs(slider - centre)
    instant.points = {"G": slider, letter: centre, "I": pole}
    if 0.02 * length < reach < 0.95 * length:
        step.sentence += (
            f"The circle about {letter} through I cuts the circle on G{letter}, and their common chord cuts the "
            "stroke at D."
        )
        about, on_rod = Circle(centre, reach), Circle((centre + slider) / 2, length / 2)
        right, left = meeting(about, on_rod, -1), meeting(about, on_rod, 1)
        for circle in (about, on_rod):
            # A flank's circles are far larger than the cam, so only the arcs that face it are drawn.
            sweep = bearing((left - circle.centre) / (right - circle.centre)) + 16 if instant.is_flank else 360
            board.circle(circle.centre, circle.radius, pens.CONSTRUCTION, bearing(right - circle.centre) - 8, sweep)
        chord = board.line(right, left)
    else:
        step.sentence += (
            f"Set off {letter}I square to the rod, to E. A perpendicular to GE at E meets the rod at J; step {letter}J "
            "off the other way to K. A perpendicular to the rod at K cuts the stroke at D."
        )
        side = board.lay_off("", centre, reach, square_to=rod.direction, pen=pens.CONSTRUCTION)
        board.join(slider, side, pens.CONSTRUCTION)
        behind = board.meet("", board.square_to(side - slider, through=side), rod)
        ahead = board.lay_off("", centre, abs(behind - centre), along=unit(slider - centre))
        board.extend(rod, ahead)
        chord = board.square_to(rod.direction, through=ahead)
        instant.points |= {"E": side, "J": behind, "K": ahead}
    step.sentence += " Then a\u00a0=\u00a0ω²·DO."
    instant.points["D"] = board.meet("", chord, _STROKE)
    return pole, instant.points["D"]
