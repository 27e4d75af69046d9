"""Arrays of circular arcs. A line is an arc that does not turn, and every formula here holds for it too."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from drafting.board.geometry import Floats, Points

Indices = NDArray[np.intp]

_FLAT = 1e-100  # a line's curvature, so that nothing divides by zero
_SAME = 1e-8  # radians within which two arcs are parts of one


def sinc(angle: Floats) -> Floats:
    angle = np.where(angle == 0, _FLAT, angle)
    return np.sin(angle) / angle


def runs_of(counts: Indices) -> tuple[Indices, Indices]:
    """For items repeated `counts` times: which item each entry is, and which repeat of it."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


@dataclass(frozen=True, eq=False)
class Arcs:
    start: Points
    end: Points
    half: Floats  # half the angle turned through, in radians, anticlockwise positive

    @staticmethod
    def joined(runs: Iterable["Arcs"]) -> "Arcs":
        columns = zip(*((run.start, run.end, run.half) for run in runs), strict=True)
        return Arcs(*map(np.concatenate, columns))

    def __len__(self) -> int:
        return len(self.half)

    def __getitem__(self, index: Any) -> "Arcs":
        return Arcs(self.start[index], self.end[index], self.half[index])

    @cached_property
    def chord(self) -> Points:
        return self.end - self.start

    @cached_property
    def direction(self) -> Points:
        """Of the chord, and so of the arc at its middle."""
        return np.exp(1j * np.angle(self.chord))

    @cached_property
    def length(self) -> Floats:
        return abs(self.chord) / sinc(self.half)

    @cached_property
    def curvature(self) -> Floats:
        bend = 2 * self.half / np.maximum(self.length, _FLAT)
        return np.where(abs(bend) < _FLAT, _FLAT, bend)

    @cached_property
    def bulge(self) -> Floats:
        return np.tan(self.half / 2)

    @cached_property
    def middle(self) -> Points:
        return self.start + self.chord * (1 - 1j * self.bulge) / 2

    @property
    def centre(self) -> Points:
        return self.middle + 1j * self.direction / self.curvature

    @property
    def sagitta(self) -> Floats:
        return abs(self.chord * self.bulge) / 2

    @property
    def straight(self) -> NDArray[np.bool_]:
        """Too flat to be written by its radius: no reader could find its ends again from so far a centre."""
        return self.sagitta < 1e-8

    @property
    def setting_out(self) -> Points:
        return self.direction * np.exp(-1j * self.half)

    @property
    def arriving(self) -> Points:
        return self.direction * np.exp(1j * self.half)

    @property
    def kinks(self) -> Floats:
        """The turn from each arc of a closed contour into the next."""
        return np.angle(np.roll(self.setting_out, -1) / self.arriving)

    @property
    def area(self) -> float:
        """Of a closed contour; positive when it runs anticlockwise."""
        triangles = ((self.start - self.start[0]).conj() * self.chord).imag / 2
        shallow = abs(self.half) < 1e-4
        sweep = np.where(shallow, 1, 2 * self.half)
        segments = self.length**2 * np.where(shallow, self.half / 6, (sweep - np.sin(sweep)) / (2 * sweep**2))
        return float(np.sum(triangles + segments))

    @property
    def is_circle(self) -> bool:
        return len(self) == 2 and bool(abs(self.half.sum()) > np.pi - _SAME and np.ptp(self.half) < _SAME)

    def at(self, share: Floats | float) -> Points:
        turn = self.half * share
        return self.start + self.chord * share * sinc(turn) / sinc(self.half) * np.exp(1j * (turn - self.half))

    def between(self, first: Floats, last: Floats) -> "Arcs":
        return Arcs(self.at(first), self.at(last), self.half * (last - first))

    def divided(self, parts: Floats) -> "Arcs":
        """Each arc in at least this many equal parts."""
        counts = np.maximum(np.ceil(parts - 1e-9), 1).astype(np.intp)
        owner, place = runs_of(counts)
        return self[owner].between(place / counts[owner], (place + 1) / counts[owner])

    def points(self, sagitta: float) -> Points:
        """Round a closed contour, with chords that stray by no more than `sagitta`."""
        return self.divided(self.chords(sagitta)).start

    def chords(self, sagitta: float) -> Floats:
        """How many each arc takes, to be followed within `sagitta`."""
        # A sagitta is never more than length × sweep / 8. However small a circle is, it takes eight chords.
        return np.maximum(np.sqrt(self.length * abs(self.half) / (4 * sagitta)), abs(self.half) * 8 / np.pi)

    def within(self, sweep: float) -> "Arcs":
        """Divided so that none turns through more than `sweep` radians."""
        return self.divided(2 * abs(self.half) / sweep)

    def reversed(self) -> "Arcs":
        return Arcs(self.end[::-1], self.start[::-1], -self.half[::-1])

    def mirrored(self) -> "Arcs":
        """Reflected in the x axis and run backwards."""
        return Arcs(self.end[::-1].conj(), self.start[::-1].conj(), self.half[::-1])

    def moved(self, factor: complex, shift: complex = 0) -> "Arcs":
        return Arcs(self.start * factor + shift, self.end * factor + shift, self.half)

    def closed(self) -> "Arcs":
        """A contour: each arc ends exactly where the next starts, and parts of one circle or line are made one."""
        scale = np.maximum(self.length, np.roll(self.length, -1))
        breaks = (abs(self.kinks) > _SAME) | (abs(np.roll(self.curvature, -1) - self.curvature) * scale > _SAME)
        if not breaks.any():
            ends = np.array([self.start[0], 2 * self.centre[0] - self.start[0]])
            return Arcs(ends, ends[::-1], np.copysign([np.pi / 2] * 2, self.half[0]))
        firsts = np.flatnonzero(np.roll(breaks, 1))
        start = self.start[firsts]
        half = np.add.reduceat(np.roll(self.half, -firsts[0]), firsts - firsts[0])
        return Arcs(start, np.roll(start, -1), half).within(np.pi)

    def local(self, points: Points) -> Points:
        """With the arc's middle as origin, and its direction there as +x."""
        return (points - self.middle) / self.direction

    def distance(self, points: Points) -> Floats:
        """From each point to its own arc; the two broadcast."""
        z, bend = self.local(points), self.curvature
        across = abs(bend * (z.real**2 + z.imag**2) - 2 * z.imag) / (1 + abs(bend * z - 1j))
        along = np.arctan2(bend * z.real, 1 - bend * z.imag) / bend
        return np.where(2 * abs(along) <= self.length, across, abs(points - np.where(along < 0, self.start, self.end)))

    def bounds(self) -> tuple[complex, complex]:
        """The lower left and upper right corners of the box about them all."""
        extremes = [self.start, self.end]
        for way in (1, 1j, -1, -1j):
            turn = np.angle(way / self.direction)
            passes = abs(turn) < abs(self.half)
            extremes.append(self[passes].at(0.5 + turn[passes] / (2 * self.half[passes])))
        points = np.concatenate(extremes)
        return complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
