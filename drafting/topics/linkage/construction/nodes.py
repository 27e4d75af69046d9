"""What a polygon is made of: points that have images, lines on which they lie, and the vectors between them."""

from typing import NamedTuple

from drafting.board.geometry import Line
from drafting.board.marks import Mark, Step

POLE = 0j


class BodyNode(NamedTuple):
    """A named point, or with a `body` the point of that body which lies under it."""

    point: str
    body: str = ""

    @property
    def letters(self) -> str:
        return self.point if self.point[0].islower() else self.point[0]

    @property
    def subscript(self) -> str:
        script = f"{self.point.removeprefix(self.letters)} {self.body}".strip()
        return f"_{{{script}}}" if script else ""

    @property
    def script(self) -> str:
        """For the subscript of its velocity or acceleration."""
        return f"{self.point} {self.body}".strip()

    @property
    def lettered(self) -> str:
        return self.letters + self.subscript


class Vector(NamedTuple):
    start: complex
    end: complex
    symbol: str
    step: Step
    mark: Mark
    from_pole: bool = False
    is_sum: bool = False  # of components that are drawn and named
    is_under: bool = False  # from the pole to the image of a point that lies under a named one


class Leg(NamedTuple):
    """A line on which an image must lie, and the words for drawing it."""

    line: Line
    words: str
    base: BodyNode
