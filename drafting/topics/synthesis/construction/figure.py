"""A board with what is measured on it, and the moves that several constructions share."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Line, cross
from drafting.board.reading import Reading
from drafting.topics.synthesis.model.design import LinkageDesign

GUIDED = pens.MEDIUM  # the coupler's line in each pose
GHOST = pens.HIDDEN  # a link in a later position


class DimensionedAngle(NamedTuple):
    """An angle to be dimensioned, anticlockwise from `start` to `end`."""

    vertex: complex
    start: complex
    end: complex
    wording: str


@dataclass
class SynthesisFigure:
    name: str
    caption: str
    board: Board = field(default_factory=Board)
    design: LinkageDesign | None = None  # to be lined in, in its first position
    readings: dict[str, Reading] = field(default_factory=dict)
    openings: list[DimensionedAngle] = field(default_factory=list)
    squares: list[tuple[complex, complex]] = field(default_factory=list)  # right angles: the corner, and one side
    shows_axes: bool = False  # for coordinates to be measured from
    has_frame_line: bool = False  # on its board, so that lining in need not draw it again

    def pin(self, name: str, at: complex) -> complex:
        """Name a point that will have a pin's symbol."""
        return self.board.mark(name, at, dot=False)

    def open_angle(self, vertex: complex, start: complex, end: complex, wording: str = "<>") -> None:
        """The one under 180°."""
        legs = (start, end) if cross(start - vertex, end - vertex) >= 0 else (end, start)
        self.openings.append(DimensionedAngle(vertex, *legs, wording))

    def bisect(self, first: complex, second: complex) -> Line:
        """The perpendicular bisector, which points to the left of the way from `first` to `second`."""
        middle = self.board.divide("", first, second, 0.5)
        self.board.join(first, second, pens.CONSTRUCTION)
        self.squares.append((middle, second - first))
        return self.board.square_to(second - first, through=middle)

    def measure_place(self, name: str, point: complex) -> None:
        self.readings[f"x_{name}"] = self.board.measure(0, point, along=1)
        self.readings[f"y_{name}"] = self.board.measure(0, point, along=1j)

    def line_in(self, design: LinkageDesign, given: Sequence[str] = ()) -> None:
        """Measure each link but those whose lengths were `given`, and so only laid off."""
        self.design = design
        for name, ends in design.links.items():
            if name not in given:
                self.readings[f"length_{name}"] = self.board.measure(*ends)
        if design.slides and design.guide and "offset" not in given:
            foot, across = design.guide.foot(design.pivot), 1j * design.guide.direction
            self.readings["offset"] = self.board.measure(design.pivot, foot, along=across)


def numbered(letter: str, number: int, primed: bool = False) -> str:
    return f"{letter}{'′' if primed else ''}_{{{number}}}"
