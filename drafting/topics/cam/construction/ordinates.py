"""The draughtsman's rule for each law: how to find the curve's height on any ordinate of a stroke."""

import math
from abc import ABC, abstractmethod

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Circle, Line, polar
from drafting.topics.cam.construction.plotting import plotted_lift
from drafting.topics.cam.model.laws import BLENDED, UNIFORM, Law


class StrokeRule(ABC):
    """The curve of one stroke from the corner `start` to the corner `end`."""

    def __init__(self, law: Law, start: complex, end: complex) -> None:
        self.law, self.start, self.end = law, start, end
        self.middle = start + law.accelerating * (end - start)

    @property
    @abstractmethod
    def method(self) -> str:
        """The sentence for the procedure."""

    def stations(self, count: int) -> list[float]:
        """The shares of the stroke at which ordinates are drawn on the sheet."""
        return self.shares(count)

    def shares(self, count: int) -> list[float]:
        """Speeding up and slowing down are each divided equally, when they take unequal times."""
        if self.law.is_even:
            return divided([0, 1], [count])
        return divided([0, self.law.accelerating, 1], [count - count // 2, count // 2])

    def set_out(self, board: Board) -> None:  # noqa: B027
        """The lines that all the stations share, if there are any."""

    @abstractmethod
    def point(self, board: Board, share: float) -> complex:
        """The curve's point at this share of the stroke."""

    def steepest(self, step: float) -> float:
        """The share of the stroke at which the curve is steepest, to within `step`."""
        return (self.law.accelerating + 1 - self.law.retarding) / 2

    def chord(self, share: float, step: float) -> complex:
        """From the point `step` before a share to the one `step` after it, within the stroke."""
        return self.point(Board(), min(share + step, 1)) - self.point(Board(), max(share - step, 0))

    def _ordinate(self, share: float) -> Line:
        return Line(self.start + share * (self.end - self.start), 1j)

    def _half(self, share: float) -> tuple[complex, float]:
        """The corner of the half that a station is in, and how far it is from there to the middle."""
        first = self.law.accelerating
        return (self.start, share / first) if share <= first else (self.end, (1 - share) / (1 - first))

    def _project(self, board: Board, point: complex, direction: complex, share: float) -> complex:
        found = board.meet("", Line(point, direction / abs(direction)), self._ordinate(share))
        board.join(point, found, pens.CONSTRUCTION)
        return found

    def _ray(self, board: Board, corner: complex, top: complex, part: float, share: float) -> complex:
        """A point of the parabola that is level at `corner` and passes through `top`."""
        division = board.divide("", complex(top.real, corner.imag), top, part)
        board.join(corner, division, pens.CONSTRUCTION)
        return board.meet("", Line(corner, (division - corner) / abs(division - corner)), self._ordinate(share))


class Plotted(StrokeRule):
    method = "Set off the height of each ordinate from the law's formula."

    def point(self, board: Board, share: float) -> complex:
        foot = complex(self._ordinate(share).through.real, self.start.imag)
        height = (self.end - self.start).imag * plotted_lift(self.law, share)
        return board.lay_off("", foot, height, along=1j)


class Straight(StrokeRule):
    method = "Join its corners with a straight line."

    def point(self, board: Board, share: float) -> complex:
        return board.divide("", self.start, self.end, share)


class Semicircle(StrokeRule):
    """Drawn on the ordinate at the low end. Unequal halves take a quadrant each."""

    @property
    def method(self) -> str:
        figure = "a semicircle on the lift" if self.law.is_even else "a quadrant on each part of the lift"
        return f"Draw {figure}, divide it likewise, and project each point across to its ordinate."

    @property
    def _centre(self) -> complex:
        return complex(min(self.start, self.end, key=lambda corner: corner.imag).real, self.middle.imag)

    @property
    def _outward(self) -> float:
        return -math.copysign(1, (self.end - self.start).imag)

    def set_out(self, board: Board) -> None:
        for corner in (self.start, self.end):
            height = (corner - self.middle).imag
            way = math.copysign(90, height)
            board.circle(self._centre, abs(height), pens.THIN, way, -way * self._outward)

    def point(self, board: Board, share: float) -> complex:
        corner, part = self._half(share)
        height = (corner - self.middle).imag
        way = math.copysign(90, height)
        on_circle = self._centre + polar(abs(height), way * (1 - part * self._outward))
        board.join(self._centre, on_circle, pens.CONSTRUCTION)
        return self._project(board, on_circle, 1, share)


class Rays(StrokeRule):
    method = (
        "Divide the ordinate of greatest speed likewise, and draw rays to its points from the corners. "
        "Each ray cuts its own ordinate on the curve."
    )

    def set_out(self, board: Board) -> None:
        x = self.middle.real
        board.join(complex(x, self.start.imag), complex(x, self.end.imag), pens.THIN)

    def point(self, board: Board, share: float) -> complex:
        corner, part = self._half(share)
        return self._ray(board, corner, self.middle, part, share) if part else corner


class RollingCircle(StrokeRule):
    """Unequal halves take a circle each, at their own corners."""

    @property
    def method(self) -> str:
        circle = (
            "about its first corner a circle whose circumference is the lift"
            if self.law.is_even
            else "about each corner a circle whose circumference is twice that part's lift"
        )
        return (
            f"Draw the diagonal, and {circle}. Divide it likewise, project its points to the upright diameter, "
            "and from there draw parallels to the diagonal."
        )

    def _circle(self, corner: complex) -> Circle:
        return Circle(corner, abs((self.middle - corner).imag) / math.pi)

    def set_out(self, board: Board) -> None:
        board.join(self.start, self.end, pens.CONSTRUCTION)
        corners = [self.start] if self.law.is_even else [self.start, self.end]
        for corner in corners:
            radius = board.circle(corner, self._circle(corner).radius, pens.THIN).radius
            board.join(corner - 1j * radius, corner + 1j * radius, pens.CONSTRUCTION)

    def point(self, board: Board, share: float) -> complex:
        corner, part = (self.start, 2 * share) if self.law.is_even else self._half(share)
        rolled = math.copysign(180, (self.middle - corner).imag) * part
        on_circle = corner + polar(self._circle(corner).radius, 180 + rolled)
        on_diameter = Line(corner, 1j).foot(on_circle)
        board.join(corner, on_circle, pens.CONSTRUCTION)
        board.join(on_circle, on_diameter, pens.CONSTRUCTION)
        return self._project(board, on_diameter, self.end - self.start, share)


class Blends(StrokeRule):
    """A straight line that is eased in and out by parabolas."""

    method = (
        "Join the middles of the two easing periods with a straight line. Where it ends each period, divide the "
        "ordinate likewise and draw rays from the corner."
    )

    @property
    def _ends(self) -> tuple[complex, complex]:
        width = (self.end - self.start).real
        return self.start + width * self.law.accelerating / 2, self.end - width * self.law.retarding / 2

    def shares(self, count: int) -> list[float]:
        each = max(count // 3, 1)
        return divided([0, self.law.accelerating, 1 - self.law.retarding, 1], [each, max(count - 2 * each, 1), each])

    def set_out(self, board: Board) -> None:
        board.join(*self._ends, pens.CONSTRUCTION)

    def point(self, board: Board, share: float) -> complex:
        first, second = self._ends
        straight = Line(first, (second - first) / abs(second - first))
        for corner, part, joint in (
            (self.start, share / self.law.accelerating, self.law.accelerating),
            (self.end, (1 - share) / self.law.retarding, 1 - self.law.retarding),
        ):
            if part < 1:
                top = board.meet("", straight, self._ordinate(joint))
                return self._ray(board, corner, top, part, share) if part else corner
        return board.meet("", straight, self._ordinate(share))


RULES: dict[str, type[StrokeRule]] = {
    UNIFORM: Straight,
    BLENDED: Blends,
    "shm": Semicircle,
    "uarm": Rays,
    "cycloidal": RollingCircle,
}


def divided(bounds: list[float], counts: list[int]) -> list[float]:
    zones = [zone for zone in zip(bounds, bounds[1:], counts, strict=False) if zone[1] - zone[0] > 1e-9]
    return [start + (end - start) * part / count for start, end, count in zones for part in range(count)] + [1.0]
