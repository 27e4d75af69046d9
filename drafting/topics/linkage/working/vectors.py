"""The vectors of which loops are made, and the angles and travels on which they depend."""

from collections.abc import Iterable
from typing import NamedTuple

from drafting.case.display import figure

POSITION, VELOCITY, ACCELERATION = range(3)  # the orders of a derivative
DIGITS = 5  # one more than an answer has, so that the numbers as printed give it


def in_degrees(angle: float) -> str:
    """To three decimals, since the sine of an angle near 180° has fewer figures than the angle."""
    return f"{figure(round(angle, 3) % 360, DIGITS + 1)}°"


class Coordinate(NamedTuple):
    """The angle of a link, in degrees, or the travel of a slider, in mm."""

    body: str
    number: int
    is_angle: bool
    value: float
    base: int = 0  # the number of the link that an angle is relative to, if it is a motor's

    def symbol(self, order: int = POSITION) -> str:
        letters = "θωα" if self.is_angle else "sva"
        return f"{letters[order]}_{{{self.number}{f'/{self.base}' if self.base else ''}}}"

    def unit(self, order: int = POSITION) -> str:
        return ("deg", "rad/s", "rad/s2")[order] if self.is_angle else ("mm", "m/s", "m/s2")[order]


Rates = dict[tuple[Coordinate, int], float]  # by order, in radians or mm, and seconds


class Direction(NamedTuple):
    """So many degrees past a link's angle, or past +x if it never turns."""

    angle: Coordinate | None
    offset: float

    @property
    def degrees(self) -> float:
        return (self.offset + self.angle.value) % 360 if self.angle else self.offset

    @property
    def text(self) -> str:
        offset = in_degrees(abs(self.offset))
        if self.angle is None:
            return offset
        if not self.offset:
            return self.angle.symbol()
        return f"{self.angle.symbol()}\u00a0{'+' if self.offset > 0 else '−'}\u00a0{offset}"


class LoopVector(NamedTuple):
    """Between two places: fixed in a body, or else along a guide, with the `travel` for its length."""

    body: str
    start: str
    end: str
    length: float
    direction: Direction
    travel: Coordinate | None = None

    @property
    def coordinates(self) -> list[Coordinate]:
        return [each for each in (self.direction.angle, self.travel) if each]


class LoopLeg(NamedTuple):
    """A vector as a path runs along it: forwards (+1) or backwards (-1)."""

    vector: LoopVector
    sign: int

    @property
    def start(self) -> str:
        return self.vector.start if self.sign > 0 else self.vector.end

    @property
    def end(self) -> str:
        return self.vector.end if self.sign > 0 else self.vector.start


Path = tuple[LoopLeg, ...]


class Coupling(NamedTuple):
    """A sum of coordinates that rolling or a motor keeps constant. Each has a sign, and perhaps a radius in mm."""

    heading: str
    terms: tuple[tuple[int, tuple[str, float] | None, Coordinate], ...]
    first_order: int  # of the equations that it holds in: rolling says nothing of position

    @property
    def coordinates(self) -> list[Coordinate]:
        return [coordinate for _, _, coordinate in self.terms]

    @property
    def radii(self) -> dict[str, float]:
        return dict(radius for _, radius, _ in self.terms if radius)


def backwards(path: Path) -> Path:
    return tuple(LoopLeg(vector, -sign) for vector, sign in reversed(path))


def coordinates_of(*paths: Path) -> list[Coordinate]:
    return in_order(each for path in paths for leg in path for each in leg.vector.coordinates)


def in_order(coordinates: Iterable[Coordinate]) -> list[Coordinate]:
    return sorted(set(coordinates), key=lambda each: (each.number, not each.is_angle, each.base))
