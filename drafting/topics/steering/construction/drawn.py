"""The boards of a steering problem, and the points that they share."""

from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.board.board import Board
from drafting.board.reading import Reading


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


def mark_pivots(board: Board, drawn: DrawnSteering) -> None:
    board.mark("A", drawn.a, 1 + 1j, dot=False)
    board.mark("B", drawn.b, -1 + 1j, dot=False)
