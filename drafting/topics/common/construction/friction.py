"""The angle of friction set off on the board, and the figures that are built on it."""

import math
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board, on_paper
from drafting.board.geometry import cross, polar, unit
from drafting.board.marks import Step
from drafting.board.reading import Reading
from drafting.case.display import Display
from drafting.topics.common.construction.force_polygon import ForcePolygon
from drafting.topics.common.model.friction import SlidingCase

ANY_SIZE = 100.0  # of a force or length that the case does not give, and on which nothing measured depends
LINE_OF_ACTION = pens.FORCE._replace(width=0.25)


class MarkedAngle(NamedTuple):
    vertex: complex
    legs: tuple[complex, complex]  # a point on each, in anticlockwise order
    wording: str
    share: float  # of the shorter leg, at which the arc is drawn
    step: Step


class FrictionFigure(ForcePolygon):
    """One view's board, with the sides and angles to be lettered on it, and what is measured there."""

    def __init__(self, name: str, caption: str, unit: str = "N", *, to_scale: bool = True) -> None:
        super().__init__(unit)
        self.name, self.caption, self.to_scale = name, caption, to_scale
        self.is_basic = False  # the others are built on it, so it is drawn whatever is asked
        self.angles: list[MarkedAngle] = []
        self.readings: dict[str, Reading] = {}

    def mark_angle(self, vertex: complex, first: complex, second: complex, wording: str, share: float = 0.6) -> None:
        """The lesser angle between the legs through two points. "<>" in `wording` stands for its size."""
        legs = (first, second) if cross(first - vertex, second - vertex) > 0 else (second, first)
        self.angles.append(MarkedAngle(vertex, legs, wording, share, self.board.steps[-1]))

    def sized(self, symbol: str, value: float, show: Display) -> str:
        """For a step that lays something off."""
        if not self.to_scale:
            return f"{symbol}, of any length"
        return f"{symbol} = {show(value, self.board.unit)}, drawn {on_paper(value)} long"


def set_off_friction(board: Board, name: str, at: complex, foot: complex, friction: float, sense: int) -> complex:
    """A point on the reaction: `friction` times the normal from `at` to `foot`, square to it and turning by `sense`."""
    normal = foot - at
    return board.lay_off(name, foot, sense * friction * abs(normal), square_to=normal, pen=pens.THIN)


def set_off_angle(board: Board, name: str, at: complex, foot: complex, degrees: float) -> complex:
    """The same point, where the angle of friction is known, by the protractor."""
    normal = foot - at
    reaction = board.parallel_to(unit(normal) * polar(1, degrees), at)
    return board.meet(name, board.square_to(normal, foot), reaction)


def set_off_given(board: Board, name: str, at: complex, foot: complex, case: SlidingCase, sense: int) -> complex:
    """By whichever of the coefficient and the angle the case gives."""
    if case.friction is not None:
        return set_off_friction(board, name, at, foot, case.friction, sense)
    assert case.friction_angle is not None
    return set_off_angle(board, name, at, foot, sense * case.friction_angle)


def torque_to_carry(torque: float | None, power: float | None, rpm: float | None) -> float | None:
    return 60 * power / (math.tau * rpm) if power and rpm else torque


def readings_of(figures: list[FrictionFigure]) -> dict[str, Reading]:
    return {key: reading for figure in figures for key, reading in figure.readings.items()}
