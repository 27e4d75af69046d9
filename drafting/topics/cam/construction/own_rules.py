"""The ordinates of a law that the case defines: a polynomial, a table of lifts, or a given contour."""

import math
from bisect import bisect_right
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from drafting.board.board import Board
from drafting.board.roots import summit
from drafting.topics.cam.construction.ordinates import StrokeRule, divided
from drafting.topics.cam.construction.riding import seat_on
from drafting.topics.cam.model.laws import PolynomialLaw, TableLaw
from drafting.topics.cam.model.lobe import ContourLaw

_MOST_STATIONS = 18  # of a table's rows, in one stroke


class OwnRule(StrokeRule):
    def shares(self, count: int) -> list[float]:
        return divided([0, 1], [count])

    def steepest(self, step: float) -> float:
        """By trial."""

        def climb(share: float) -> float:
            chord = self.chord(share, step)
            return abs(chord.imag / chord.real)

        shares = self.shares(96)
        climbs = [-1, *map(climb, shares), -1]
        summits = [at for at in range(len(shares)) if climbs[at] < climbs[at + 1] >= climbs[at + 2]]
        tries = [
            summit(climb, shares[max(at - 1, 0)], shares[at], shares[min(at + 1, len(shares) - 1)], step)
            for at in sorted(summits, key=lambda at: -climbs[at + 1])[:4]
        ]
        return max(tries, key=climb)

    def _raised(self, board: Board, share: float, part: float) -> complex:
        """The ordinate at a share of the stroke, with this part of its lift set off."""
        foot = complex(self._ordinate(share).through.real, self.start.imag)
        return board.lay_off("", foot, part * (self.end - self.start).imag, along=1j)


class PlottedPolynomial(OwnRule):
    law: PolynomialLaw
    method = "Set off the height of each ordinate from the polynomial."

    def point(self, board: Board, share: float) -> complex:
        return self._raised(
            board, share, math.fsum(each * share**power for power, each in enumerate(self.law.coefficients))
        )


class Splined(OwnRule):
    law: TableLaw
    method = "Set off each lift on its ordinate, and bend a spline through them, level at both ends."

    def stations(self, count: int) -> list[float]:
        rows = self.law.shares
        return [*rows[: -1 : math.ceil((len(rows) - 1) / _MOST_STATIONS)], 1.0]

    def shares(self, count: int) -> list[float]:
        rows = list(self.law.shares)
        return divided(rows, [max(6, math.ceil(count * (end - start))) for start, end in pairwise(rows)])

    def point(self, board: Board, share: float) -> complex:
        """A cubic is drawn from its ends and its tangents there, by dividing each line in turn in the one ratio."""
        rows, lifts, slopes = self.law.shares, self.law.lifts, _bent(self.law)
        row = min(bisect_right(rows, share), len(rows) - 1) - 1
        third, part = (rows[row + 1] - rows[row]) / 3, (share - rows[row]) / (rows[row + 1] - rows[row])
        heights = [
            lifts[row],
            lifts[row] + third * slopes[row],
            lifts[row + 1] - third * slopes[row + 1],
            lifts[row + 1],
        ]
        while len(heights) > 1:
            heights = [first + part * (second - first) for first, second in pairwise(heights)]
        return self._raised(board, share, heights[0])


@lru_cache(maxsize=64)
def _bent(law: TableLaw) -> list[float]:
    """The spline's slope at each row: each is eased against its neighbours until they settle, and then held in."""
    steps, slopes = np.diff(law.shares), np.zeros(len(law.shares))
    chords = np.diff(law.lifts) / steps
    before, after = steps[1:] / (steps[:-1] + steps[1:]), steps[:-1] / (steps[:-1] + steps[1:])
    for _ in range(60):  # each round halves what is left
        slopes[1:-1] = (before * (3 * chords[:-1] - slopes[:-2]) + after * (3 * chords[1:] - slopes[2:])) / 2
    held = (
        max(0, min(slope, 3 * first, 3 * second))
        for slope, (first, second) in zip(slopes[1:-1], pairwise(chords), strict=True)
    )
    return [0.0, *map(float, held), 0.0]


class Ridden(OwnRule):
    law: ContourLaw
    method = "Carry each lift over from the cam."

    @cached_property
    def _joint(self) -> float:
        share = self.law.flank_angle / self.law.lobe.ascent
        return 1 - share if self.law.is_fall else share

    def shares(self, count: int) -> list[float]:
        """The flank and the nose are each divided equally."""
        if not self.law.flank_angle:
            return super().shares(count)
        first = min(max(round(count * (0.25 + self._joint / 2)), 1), count - 1)
        return divided([0, self._joint, 1], [first, count - first])

    def point(self, board: Board, share: float) -> complex:
        foot = complex(self._ordinate(share).through.real, min(self.start.imag, self.end.imag))
        return board.lay_off("", foot, seat_on(self.law, 1, share).lift, along=1j)


OWN_RULES: dict[str, type[StrokeRule]] = {"polynomial": PlottedPolynomial, "table": Splined, "contour": Ridden}
