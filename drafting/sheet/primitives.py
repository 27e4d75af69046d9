"""The few things that a sheet is made of, in paper millimetres with y up. Every writer draws these."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Literal, NamedTuple

import numpy as np

from drafting.board.geometry import Points, arc_points, polar, unit
from drafting.board.pens import INK, Pen
from drafting.sheet.lettering import SMALL, width_of

Anchor = Literal["start", "middle", "end"]
ANCHOR_SHARES = {"start": 0, "middle": 0.5, "end": 1}  # of a text's width
POINTS = 72 / 25.4  # in a millimetre


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Points) -> "Box":
        x, y = points.real, points.imag
        return Box(float(x.min()), float(y.min()), float(x.max()), float(y.max()))

    @staticmethod
    def about(centre: complex, width: float, height: float) -> "Box":
        x, y = centre.real, centre.imag
        return Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> Points:
        left, bottom, right, top = self
        return np.array([left + 1j * bottom, right + 1j * bottom, right + 1j * top, left + 1j * top])

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def holds(self, point: complex) -> bool:
        return self.left <= point.real <= self.right and self.bottom <= point.imag <= self.top

    def meets(self, other: "Box") -> bool:
        meets_across = self.left <= other.right and other.left <= self.right
        return meets_across and self.bottom <= other.top and other.bottom <= self.top


@dataclass(slots=True)
class Path:
    """Straight pieces through `points`. A pen of no width draws the fill alone."""

    points: Points
    pen: Pen
    closed: bool = False
    fill: str | None = None
    step: int = 0  # the numbered step that draws it; 0 is there from the start

    @property
    def stroke(self) -> Points:
        """The points that the pen passes through."""
        return np.concatenate([self.points, self.points[:1]]) if self.closed else self.points


@dataclass(slots=True)
class Arc:
    """A circle, or the part of one from the bearing `start`."""

    centre: complex
    radius: float
    pen: Pen
    start: float = 0
    sweep: float = 360  # degrees, always anticlockwise
    fill: str | None = None
    step: int = 0

    @property
    def points(self) -> Points:
        """Close enough together that the chords stray under 0.02 mm."""
        count = 3 + int(self.sweep / 360 * max(12, 16 * min(self.radius, 1e6) ** 0.5))
        return arc_points(self.centre, self.radius, self.start, self.sweep, count)

    @property
    def stroke(self) -> Points:
        return self.points


@dataclass(slots=True)
class Text:
    """One line of sheet markup."""

    at: complex  # on the baseline
    text: str
    height: float = SMALL
    anchor: Anchor = "start"
    angle: float = 0
    colour: str = INK
    step: int = 0

    @property
    def width(self) -> float:
        return width_of(self.text, self.height)

    @property
    def start(self) -> complex:
        return self.at - polar(self.width * ANCHOR_SHARES[self.anchor], self.angle)

    @property
    def points(self) -> Points:
        """The corners of the room that it takes, descenders and superscripts too."""
        above = 1.36 if "^{" in self.text else 1.05
        start, along, width = self.start, polar(1, self.angle), self.width
        low, high = -0.3j * self.height, 1j * above * self.height
        return np.array([start + corner * along for corner in (low, width + low, width + high, high)])


@dataclass(slots=True)
class Dimension:
    """Drawn as its `parts`, except in DXF, where it is a true DIMENSION.

    `defined_by` holds, for "linear": the two points, a point on the dimension line and its direction; for
    "angle": the vertex, a point on each leg (anticlockwise) and one on the arc; for "radius" and "diameter":
    the centre and the point that the arrow touches.
    """

    kind: Literal["linear", "angle", "radius", "diameter"]
    defined_by: tuple[complex, ...]
    factor: float  # shown units in a paper millimetre
    wording: str  # "<>" stands for the number
    number: str
    parts: list[Path | Arc | Text]  # the dimension line or arc first
    step: int = 0

    @property
    def points(self) -> Points:
        return np.concatenate([part.points for part in self.parts])


Primitive = Path | Arc | Text | Dimension


@dataclass
class Sheet:
    """A finished sheet, with its items from the back to the front."""

    width: float
    height: float
    title: str
    items: list[Primitive] = field(default_factory=list)

    def plain_items(self) -> list[Path | Arc | Text]:
        return taken_apart(self.items)

    def batches(self) -> Iterator[list[Path | Arc | Text]]:
        """The plain items in an order fit for drawing, with neighbours together where they differ only in place."""

        def look(item: Path | Arc | Text) -> tuple[object, ...]:
            return (item.step, item.colour) if isinstance(item, Text) else (item.step, item.pen, item.fill)

        # Lettering goes last, which brings a whole table's rules together.
        ordered = sorted(self.plain_items(), key=lambda item: isinstance(item, Text))
        return (list(batch) for _, batch in groupby(ordered, look))


def taken_apart(items: Iterable[Primitive]) -> list[Path | Arc | Text]:
    """With each dimension as its lines, arrowheads and text."""
    parts: list[Path | Arc | Text] = []
    for item in items:
        if isinstance(item, Dimension):
            parts += item.parts
        else:
            parts.append(item)
    return parts


def segment(start: complex, end: complex, pen: Pen, step: int = 0) -> Path:
    return Path(np.array([start, end], complex), pen, step=step)


def arrowhead(tip: complex, direction: complex, pen: Pen, length: float = 3.0, step: int = 0) -> Path:
    barb = complex(1, 0.22 if pen.heavy else 0.15)
    points = tip - length * unit(direction) * np.array([0, barb, barb.conjugate()])
    return Path(points, Pen(pen.layer, 0, pen.colour), closed=True, fill=pen.colour, step=step)


def centred_text(centre: complex, text: str, height: float = SMALL, angle: float = 0, colour: str = INK) -> Text:
    """Text whose room is centred on a point."""
    return Text(centre - polar(0.375 * height, angle + 90), text, height, "middle", angle, colour)


def upright(degrees: float) -> float:
    """The same slope, turned so that it reads from the bottom or the right. Rounding never turns an upright over."""
    return 90.001 - (90.001 - degrees) % 180
