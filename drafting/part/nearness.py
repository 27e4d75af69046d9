"""Distances and crossings among many arcs, found through a tree of their boxes."""

import numpy as np

from drafting.board.geometry import Floats, Points
from drafting.part.arcs import Arcs, Indices

_BLOCK = 4000  # points at a time, to bound the memory taken by their candidates
_FAN = 4  # boxes in each box of the level above


class _BoxTree:
    """Boxes are gathered in the order given, since along a contour those that follow each other lie together."""

    def __init__(self, corners: Points) -> None:
        """A box is put round each column of `corners`, whose first row must be on what the box holds."""
        self._levels = [(_sides(corners), corners[0])]
        while len(self._levels[0][1]) > _FAN:
            sides, marks = self._levels[0]
            gathered = np.minimum.reduceat(sides, np.arange(0, len(marks), _FAN), axis=1)
            self._levels.insert(0, (gathered, marks[::_FAN]))

    def near(self, corners: Points, reach: float | None) -> tuple[Indices, Indices]:
        """Each column and box that are within `reach`. With None, each point and the boxes that may be nearest."""
        asked, count = _sides(corners), corners.shape[1]
        reaches = np.full(count, np.inf if reach is None else reach)
        one, box = np.arange(count), np.zeros(count, np.intp)
        for sides, marks in self._levels:
            one, box = np.repeat(one, _FAN), (_FAN * box[:, None] + np.arange(_FAN)).ravel()
            is_box = box < len(marks)
            one, box = one[is_box], box[is_box]
            if reach is None:
                np.minimum.at(reaches, one, abs(marks[box] - corners[0, one]) * (1 + 1e-9))
            gaps = np.maximum(asked.take(one, axis=1) + sides[[2, 3, 0, 1]].take(box, axis=1), 0)
            is_near = (gaps[0] + gaps[2]) ** 2 + (gaps[1] + gaps[3]) ** 2 <= reaches[one] ** 2
            one, box = one[is_near], box[is_near]
        return one, box


def _sides(corners: Points) -> Floats:
    """Left, bottom, minus right and minus top, so that the least of each bounds several boxes."""
    return np.stack([corners.real, corners.imag, -corners.real, -corners.imag]).min(axis=1)


class Neighbours:
    """No arc may turn through more than half a circle."""

    def __init__(self, arcs: Arcs) -> None:
        self._arcs = arcs
        rise = arcs.middle - (arcs.start + arcs.end) / 2
        self._corners = np.stack([arcs.start, arcs.end, arcs.start + rise, arcs.end + rise])
        self._tree = _BoxTree(self._corners)

    def distance(self, points: Points, reach: float | None = None) -> Floats:
        """From each point to the nearest arc. A `reach` is much quicker, and beyond it the distance is too great."""
        blocks = (points[at : at + _BLOCK] for at in range(0, len(points), _BLOCK))
        return np.concatenate([self._distance(block, reach) for block in blocks])

    def crossings(self, slack: float) -> tuple[Indices, Floats]:
        """Wherever an arc is crossed by another: which arc, and the share of its length. A few may be near misses."""
        ones, others = self._tree.near(self._corners, slack)
        ones, others = ones[ones != others], others[ones != others]
        one, other = self._arcs[ones], self._arcs[others]
        # One circle is u / (1 - iku/2) about its middle. Put into the equation of the other, it gives a quadratic.
        bend, other_bend = one.curvature, other.curvature
        origin = other.local(one.middle)
        slope = one.direction / other.direction - 0.5j * bend * origin
        a = other_bend * abs(slope) ** 2 - bend * slope.real
        b = 2 * other_bend * (origin * slope.conj()).real - 2 * slope.imag - bend * origin.real
        c = other_bend * abs(origin) ** 2 - 2 * origin.imag
        with np.errstate(all="ignore"):
            q = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
            shares = 0.5 + 2 * np.arctan(bend * np.stack([q / a, c / q]) / 2) / (bend * one.length)
        root, pair = np.nonzero((shares > 0) & (shares < 1))
        shares = shares[root, pair]
        on_both = other[pair].distance(one[pair].at(shares)) <= slack
        return ones[pair][on_both], shares[on_both]

    def _distance(self, points: Points, reach: float | None) -> Floats:
        least = np.full(len(points), np.inf)
        point, arc = self._tree.near(points[None], reach)
        np.minimum.at(least, point, self._arcs[arc].distance(points[point]))
        return least


def close_pairs(ones: Points, others: Points, reach: float) -> tuple[Indices, Indices]:
    """The indices of every two points, one from each array, that are within `reach` of each other."""
    return _BoxTree(others[None]).near(ones[None], reach)
