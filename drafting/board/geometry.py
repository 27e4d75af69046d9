"""Plane geometry on complex numbers: what straight-edge and compasses can find."""

import cmath
import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complexfloating]
Floats = NDArray[np.floating]

PARALLEL = 1e-11  # sine of the angle below which two lines do not meet


class NoMeeting(ArithmeticError):
    """Two loci that do not cross. The message gives the geometric reason."""


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    """Positive when `b` lies anticlockwise of `a`."""
    return a.real * b.imag - a.imag * b.real


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def polar(length: float, degrees: float) -> complex:
    return cmath.rect(length, math.radians(degrees))


def bearing(vector: complex) -> float:
    """Degrees anticlockwise from +x, from 0 up to but never 360."""
    degrees = math.degrees(cmath.phase(vector)) % 360
    return 0.0 if min(degrees, 360 - degrees) < 1e-9 else degrees


def turn(start: complex, end: complex) -> float:
    """Degrees from one direction to another, between -180 and 180."""
    return math.degrees(math.atan2(cross(start, end), dot(start, end)))


def arc_points(centre: complex, radius: float, start: float, sweep: float, count: int) -> Points:
    return centre + radius * _unit_arc(start, sweep, count)


@lru_cache(maxsize=128)  # a view is drawn at several scales, with the same arcs
def _unit_arc(start: float, sweep: float, count: int) -> Points:
    return np.exp(1j * np.radians(start + np.arange(count) * (sweep / max(count - 1, 1))))


def gap_to_segment(point: complex, start: complex, end: complex) -> float:
    """For one segment, which has some length. Plain numbers are then much quicker than arrays."""
    share = ((point - start) / (end - start)).real
    return abs(point - start - min(max(share, 0), 1) * (end - start))


def gaps_to_segments(points: Points, starts: Points, ends: Points) -> Floats:
    """From each point to the nearest of the segments; infinite if there are none."""
    spans, offsets = ends - starts, points[..., None] - starts
    shares = (offsets / np.where(spans == 0, 1, spans)).real
    return np.abs(offsets - np.minimum(np.maximum(shares, 0), 1) * spans).min(axis=-1, initial=np.inf)


@dataclass(frozen=True, eq=False)
class Line:
    """It runs on without end, both ways."""

    through: complex
    direction: complex  # of unit length

    def foot(self, point: complex) -> complex:
        return self.through + self.direction * dot(self.direction, point - self.through)


@dataclass(frozen=True, eq=False)
class Circle:
    """The locus that compasses swing."""

    centre: complex
    radius: float


Locus = Line | Circle


def meeting(first: Locus, second: Locus, side: int = 1) -> complex:
    """Where two loci cross.

    Of two crossings, `side` +1 is the one farther along the line, or, for two circles, the one left of the
    way from the first centre to the second.
    """
    if isinstance(first, Line):
        return _lines(first, second) if isinstance(second, Line) else _line_and_circle(first, second, side)
    return _line_and_circle(second, first, side) if isinstance(second, Line) else _circles(first, second, side)


def touching_point(circle: Circle, point: complex, side: int = 1) -> complex:
    """Where a tangent from `point` touches: +1 is left of the way from the centre to the point."""
    if abs(point - circle.centre) < circle.radius * (1 - 1e-12):
        raise NoMeeting("the point lies inside the circle, so it has no tangent")
    return _circles(circle, Circle((circle.centre + point) / 2, abs(point - circle.centre) / 2), side)


def _lines(first: Line, second: Line) -> complex:
    sine = cross(first.direction, second.direction)
    if abs(sine) < PARALLEL:
        raise NoMeeting("the lines are parallel")
    return first.through + first.direction * cross(second.through - first.through, second.direction) / sine


def _line_and_circle(line: Line, circle: Circle, side: int) -> complex:
    foot = line.foot(circle.centre)
    half_chord = _leg(circle.radius, abs(foot - circle.centre), "the line passes outside the circle")
    return foot + side * half_chord * line.direction


def _circles(first: Circle, second: Circle, side: int) -> complex:
    apart = abs(second.centre - first.centre)
    if apart == 0:
        raise NoMeeting("the circles have one centre")
    along = (apart**2 + first.radius**2 - second.radius**2) / (2 * apart)
    across = _leg(first.radius, along, "the circles do not reach each other")
    return first.centre + complex(along, side * across) * unit(second.centre - first.centre)


def _leg(hypotenuse: float, other: float, reason: str) -> float:
    square = (hypotenuse - other) * (hypotenuse + other)
    if square < -1e-9 * hypotenuse**2:
        raise NoMeeting(reason)
    return math.sqrt(max(square, 0))
