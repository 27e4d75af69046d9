"""The room that a part takes on the stock: a box with rounded corners, which is a disc for a wheel."""

from typing import NamedTuple

import numpy as np

from drafting.board.geometry import Floats, polar
from drafting.part.arcs import Arcs
from drafting.part.outline import encloses

_SAGITTA = 1e-3  # mm: by this much a part may stand out of a rounded corner
_WORTH_TURNING = 0.9  # of the area of its box as it lies


class Footprint(NamedTuple):
    turn: float  # degrees through which the part is turned first
    centre: complex  # in the turned part
    width: float
    height: float
    radius: float  # of the corners

    @property
    def core(self) -> complex:
        """From its centre to the centre of its upper right corner."""
        return complex(self.width / 2 - self.radius, self.height / 2 - self.radius)

    @property
    def reach(self) -> float:
        """From its centre to its farthest point."""
        return abs(self.core) + self.radius

    def shadow(self, other: "Footprint", across: Floats, gap: float) -> Floats:
        """How far above or below it the other's centre must be, when it is `across` to one side; NaN if anywhere."""
        core, radius = self.core + other.core, self.radius + other.radius + gap
        beside = np.maximum(abs(across) - core.real, 0)
        return core.imag + np.sqrt(np.where(beside < radius * (1 - 1e-12), radius**2 - beside**2, np.nan))


class Hollow(NamedTuple):
    """A disc of waste inside a part."""

    centre: complex
    radius: float


class PartSilhouette:
    """The cuts of one part."""

    def __init__(self, cuts: list[Arcs]) -> None:
        self._cuts, self._edges = cuts, Arcs.joined(cuts)
        self._points = np.concatenate([cut.points(_SAGITTA) for cut in cuts if cut.area > 0])

    def footprint(self, turn: float) -> Footprint:
        spin = polar(1, turn)
        low, high = self._edges.moved(spin).bounds()
        centre, half = (low + high) / 2, (high - low) / 2
        points = self._points * spin - centre
        # A point this far from two sides lies on the corner that has the radius below.
        x, y = np.maximum(half.real - abs(points.real), 0), np.maximum(half.imag - abs(points.imag), 0)
        radius = min(float((x + y + np.sqrt(2 * x * y)).min()), half.real, half.imag)
        return Footprint(turn, centre, 2 * half.real, 2 * half.imag, radius)

    def snug_turn(self) -> float:
        """The turn that gives it the least box, or none if little is gained."""
        points, turns = self._points[:: max(1, len(self._points) // 2000)], np.arange(90.0)
        turned = points * np.exp(1j * np.radians(turns))[:, None]
        areas = np.ptp(turned.real, axis=1) * np.ptp(turned.imag, axis=1)
        return float(turns[areas.argmin()]) if areas.min() < _WORTH_TURNING * areas[0] else 0.0

    def hollows(self) -> list[Hollow]:
        found = []
        for hole in (cut for cut in self._cuts if cut.area < 0):
            centre = complex(np.average(hole.middle, weights=hole.length))
            loop = hole.points(_SAGITTA)
            has_island = any(encloses(loop, cut.start[0]) for cut in self._cuts if cut is not hole)
            if encloses(loop, centre) and not has_island:
                found.append(Hollow(centre, float(self._edges.distance(np.array(centre)).min())))
        return found
