"""Masses that turn together, as the books' table lists them, and the choice among several ways to balance them."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

from drafting.board.geometry import polar
from drafting.board.noise import Magnitude

METRE = 1000.0  # mm
CLOSED = 1e-6  # of a polygon's size: the gap that rounding can leave where two arcs only touch
T = TypeVar("T")


class Rotor(NamedTuple):
    """One row of the table. `size` is m·r in kg·m, and is None, as the angle or plane may be, until it is found."""

    name: str
    size: float | None
    angle: float | None
    plane: float | None
    mass: float | None = None
    radius: float | None = None

    @classmethod
    def of(
        cls, name: str, mass: float | None, radius: float | None, angle: float | None, plane: float | None
    ) -> "Rotor":
        size = None if mass is None or radius is None else mass * radius / METRE
        return cls(name, size, angle, plane, mass, radius)

    @property
    def unknowns(self) -> list[str]:
        return [field for field in ("size", "angle", "plane") if getattr(self, field) is None]

    @property
    def is_added(self) -> bool:
        """A balance mass, of which only the place is given."""
        return self.size is None and self.angle is None

    def word_for(self, field: str) -> str:
        """What an unknown is called, in its result's key."""
        if field != "size":
            return field
        if self.radius is not None:
            return "mass"
        return "mr" if self.mass is None else "radius"

    def knowing(self, field: str, value: float) -> "Rotor":
        values: dict[str, Any] = {field: value}
        return self._replace(**values)

    def placed(
        self, size: float | None = None, angle: float | None = None, plane: float | None = None
    ) -> "PlacedRotor":
        """With values for its unknowns."""
        size, angle, plane = (
            found if given is None else given
            for given, found in ((self.size, size), (self.angle, angle), (self.plane, plane))
        )
        assert size is not None and angle is not None and plane is not None
        mass, radius = self.mass, self.radius
        if self.size is None and radius is not None:
            mass = size * METRE / radius
        elif self.size is None and mass is not None:
            radius = size * METRE / mass
        return PlacedRotor(self.name, size, angle, plane, mass, radius)


class PlacedRotor(NamedTuple):
    """A row with nothing left to find."""

    name: str
    size: float
    angle: float
    plane: float
    mass: float | None = None
    radius: float | None = None

    @property
    def vector(self) -> complex:
        return polar(self.size, self.angle)

    def arm(self, about: float) -> float:
        """Its distance from a reference plane, in metres."""
        return arm_between(self.plane, about)

    def times(self, share: float) -> "PlacedRotor":
        return self._replace(size=self.size * share, mass=None if self.mass is None else self.mass * share)


def arm_between(plane: float, about: float) -> float:
    return Magnitude.of(plane, about).clean(plane - about) / METRE


class Shaft(NamedTuple):
    """What is to be balanced. `reference` is a plane that the case would have couples taken about."""

    rotors: tuple[Rotor, ...]
    has_couples: bool
    reference: float | None = None

    def __call__(self, name: str) -> Rotor:
        return next(rotor for rotor in self.rotors if rotor.name == name)

    @property
    def unknowns(self) -> list[tuple[Rotor, str]]:
        return [(rotor, field) for rotor in self.rotors for field in rotor.unknowns]

    @property
    def typical_size(self) -> float:
        return max((rotor.size for rotor in self.rotors if rotor.size), default=0.0)

    @property
    def span(self) -> float:
        """Between the farthest planes that are given, in metres."""
        planes = [rotor.plane for rotor in self.rotors if rotor.plane is not None]
        return arm_between(max(planes), min(planes))

    def assuming(self, name: str, field: str, value: float) -> "Shaft":
        rotors = (rotor.knowing(field, value) if rotor.name == name else rotor for rotor in self.rotors)
        return self._replace(rotors=tuple(rotors))


def held_at(rows: Iterable[PlacedRotor], supports: Iterable[Rotor]) -> Shaft:
    """Known masses, with two unknown ones that stand for bearings or wheels."""
    return Shaft((*(Rotor(*row) for row in rows), *supports), has_couples=True)


def uses_every_mass(rows: Sequence[PlacedRotor]) -> bool:
    sizes = Magnitude.of(*(row.size for row in rows), noise=100 * CLOSED)
    return not any(sizes.is_zero(row.size) for row in rows)


def is_in_order(rows: Sequence[PlacedRotor]) -> bool:
    """Whether the planes follow each other along the shaft as they are listed."""
    steps = [arm_between(second.plane, first.plane) for first, second in pairwise(rows)]
    return all(step >= 0 for step in steps) or all(step <= 0 for step in steps)


def in_order_of_choice(shaft: Shaft, solutions: Iterable[T], rows_of: Callable[[T], Sequence[PlacedRotor]]) -> list[T]:
    """Each once. First come those that use every mass, then those with the planes as listed, and then the least
    angle of the first given mass that has none.
    """
    turned = [at for at, rotor in enumerate(shaft.rotors) if rotor.angle is None]
    turned.sort(key=lambda at: shaft.rotors[at].size is None)

    def rank(solution: T) -> tuple[bool, bool, list[float], list[float]]:
        rows = rows_of(solution)
        angles = [round(rows[at].angle, 3) % 360 for at in turned]
        return not uses_every_mass(rows), not is_in_order(rows), angles, [row.size for row in rows]

    distinct: list[T] = []
    for solution in sorted(solutions, key=rank):
        if not any(_are_alike(rows_of(solution), rows_of(other)) for other in distinct):
            distinct.append(solution)
    return distinct


def _are_alike(first: Sequence[PlacedRotor], second: Sequence[PlacedRotor]) -> bool:
    sizes = Magnitude.of(*(row.size for row in first), noise=10 * CLOSED)
    return all(sizes.equal(one.vector, other.vector) for one, other in zip(first, second, strict=True))
