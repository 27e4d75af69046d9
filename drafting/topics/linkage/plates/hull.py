"""The shape that a belt takes round some circles. Every plate, hole and slot is one."""

import math
from collections.abc import Iterable
from functools import cached_property
from itertools import permutations
from typing import Any

import numpy as np

from drafting.board.geometry import Circle, Floats, Points, bearing, dot, polar
from drafting.board.noise import Magnitude
from drafting.part.outline import ArcPiece, Contour, LinePiece

_SAME = 1e-7  # degrees within which two tangents are one


class Hull:
    def __init__(self, circles: Iterable[Circle]) -> None:
        self.arcs = _arcs_round(list(circles))  # anticlockwise; a straight side runs from each to the next
        self.centres = np.array([arc.centre for arc in self.arcs], complex)
        self.radii = np.array([arc.radius for arc in self.arcs], float)

    @classmethod
    def about(cls, points: Iterable[complex], radius: float) -> "Hull":
        return cls(Circle(point, radius) for point in points)

    @classmethod
    def oblong(cls, middle: complex, way: complex, length: float, width: float, corner: float) -> "Hull":
        """A rectangle with round corners, whose length lies along the unit vector `way`."""
        x, y = length / 2 - corner, width / 2 - corner
        return cls.about([middle + way * complex(i * x, j * y) for i in (1, -1) for j in (1, -1)], corner)

    def circles(self, grown: float = 0) -> list[Circle]:
        return [Circle(arc.centre, arc.radius + grown) for arc in self.arcs]

    @cached_property
    def normals(self) -> Points:
        """Outwards, of the side that leads into each arc."""
        return np.exp(1j * np.radians([arc.start for arc in self.arcs]))

    @property
    def sides(self) -> list[LinePiece]:
        ends = np.roll(self.centres, 1) + np.roll(self.radii, 1) * self.normals
        starts = self.centres + self.radii * self.normals
        return [LinePiece(complex(a), complex(b)) for a, b in zip(ends, starts, strict=True)]

    @property
    def pieces(self) -> list[ArcPiece | LinePiece]:
        if len(self.arcs) == 1:
            return [self.arcs[0]]
        return [piece for side, arc in zip(self.sides, self.arcs, strict=True) for piece in (side, arc)]

    def contour(self, hole: bool = False) -> Contour:
        return Contour(self.pieces, hole=hole)

    def gap(self, other: "Hull", turn: Any = 1 + 0j, shift: Any = 0j) -> Floats:
        """The distance to `other`, for each turn and shift that it is given. It is negative where they overlap.

        It is the widest strip that parts them, which lies along a side of one or across a line of centres.
        """
        turn, shift = np.reshape(turn, (-1, 1)), np.reshape(shift, (-1, 1))
        theirs = other.centres * turn + shift
        between = (theirs[:, :, None] - self.centres).reshape(len(theirs), -1)
        sides = [
            np.broadcast_to(normals, (len(theirs), normals.shape[-1]))
            for normals in (self.normals, -turn * other.normals)
        ]
        ways = np.concatenate([np.exp(1j * np.angle(between)), *sides], axis=1).conj()
        near = np.min([(ways * at[:, None]).real - r for at, r in zip(theirs.T, other.radii, strict=True)], axis=0)
        far = np.max([(ways * at).real + r for at, r in zip(self.centres, self.radii, strict=True)], axis=0)
        return np.asarray((near - far).max(axis=1))

    def distance(self, points: Points) -> Floats:
        """From each point to the edge: negative inside."""
        offsets = np.ravel(points) - self.centres[:, None]
        # Beyond an arc the edge is nearest along a radius, and anywhere else square to a side.
        squarely = (offsets * self.normals.conj()[:, None]).real
        reaches, (middles, spreads) = abs(offsets), self._sectors
        is_beyond_arc = (offsets * middles.conj()).real >= reaches * spreads
        distances = np.where(is_beyond_arc, reaches, squarely) - self.radii[:, None]
        return np.asarray(distances.max(axis=0)).reshape(np.shape(points))

    @cached_property
    def _sectors(self) -> tuple[Points, Floats]:
        """Columns: the way to the middle of each arc, and the cosine of half its sweep, or less for a whole circle."""
        starts, sweeps = np.radians([[[arc.start], [arc.sweep]] for arc in self.arcs]).transpose(1, 0, 2)
        return np.exp(1j * (starts + sweeps / 2)), np.cos(sweeps / 2) - 1e-12


def _arcs_round(circles: list[Circle]) -> list[ArcPiece]:
    lengths = Magnitude(max(abs(circle.centre) + circle.radius for circle in circles))

    def reach(circle: Circle, degrees: float) -> float:
        return dot(circle.centre, polar(1, degrees)) + circle.radius

    def outermost(degrees: float) -> Circle:
        return max(circles, key=lambda circle: reach(circle, degrees))

    normals = []
    for first, second in permutations(circles, 2):
        apart, taper = second.centre - first.centre, first.radius - second.radius
        if lengths.exceeds(abs(apart), abs(taper)):
            normal = (bearing(apart) - math.degrees(math.acos(taper / abs(apart)))) % 360
            if not lengths.exceeds(reach(outermost(normal), normal), reach(first, normal)):
                normals.append(normal)
    if not normals:
        largest = max(circles, key=lambda circle: circle.radius)
        return [ArcPiece(largest.centre, largest.radius, 0, 360)]
    normals.sort()
    arcs = []
    for start, end in zip(normals, [*normals[1:], normals[0] + 360], strict=True):
        if end - start > _SAME:
            circle = outermost((start + end) / 2)
            arcs.append(ArcPiece(circle.centre, circle.radius, start, end - start))
    return arcs
