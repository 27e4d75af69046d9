"""Lettering the sides of a polygon, where two may run close together."""

import numpy as np

from drafting.board.board import Board
from drafting.board.geometry import bearing, cross, unit
from drafting.board.marks import Spot
from drafting.sheet.canvas import Canvas
from drafting.sheet.clipping import runs_inside
from drafting.sheet.lettering import SMALL, width_of
from drafting.sheet.primitives import upright
from drafting.topics.common.views.turning import Edge, gap_from, lined_in

_ALONGSIDE = 0.4  # the sine within which two sides run together
_COINCIDENT, _CLOSE = 0.1, 7.0  # mm on the paper, between two sides
_ASIDE, _CLEAR = 3.0, 3.6  # mm from the middle of a name to its own side, and at the least to any other
_FOR_POINT, _BETWEEN_NAMES = 6.0, 5.0  # mm that a name keeps from a lettered point, and from another name
_SHARES = (0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2)  # of a side's length: where its name may go


class SideNames:
    """Each goes along its side, but clear of any that runs close beside it, whose name it would otherwise seem."""

    def __init__(self, canvas: Canvas, board: Board) -> None:
        self._canvas, self._edges = canvas, lined_in(board)
        self._points = [mark.at for step in board.steps for mark in step.marks if isinstance(mark, Spot)]
        self._written: list[Edge] = []

    def letter(self, side: Edge, text: str, colour: str, needed: bool = True) -> None:
        """With no room the name goes on a leader, or is left out if it is not `needed`."""
        canvas, ends, way = self._canvas, np.array(side, complex), unit(side[1] - side[0])
        others = [edge for edge in self._edges if not self._is_in_line(side, edge)]
        beside = [(start, end) for start, end in others if abs(cross(way, unit(end - start))) < _ALONGSIDE]
        for start, end in runs_inside(ends, canvas.window) if canvas.window else [ends]:
            spots = [start + share * (end - start) for share in _SHARES]
            if needed and gap_from(spots[:1], beside) > _CLOSE * canvas.mm:
                canvas.label_line(start, end, text, colour)
            elif room := self._room((start, end), spots, others, text):
                self._written.append(room)
                canvas.text(sum(room) / 2, text, angle=upright(bearing(way)), colour=colour)
            elif needed:
                # Where the side stands most apart, but not so near to an end as to point at a corner.
                reach = max(abs(end - start) / 2 - 2 * canvas.mm, 0)
                spots = [spot for spot in spots if abs(spot - spots[0]) <= reach]
                spots.sort(key=lambda spot: -round(gap_from([spot], others) / canvas.mm, 3))
                canvas.note(spots[:3], text, colour=colour)

    def _is_in_line(self, side: Edge, other: Edge) -> bool:
        way = unit(side[1] - side[0])
        return all(abs(cross(way, end - side[0])) < _COINCIDENT * self._canvas.mm for end in other)

    def _room(self, side: Edge, spots: list[complex], others: list[Edge], text: str) -> Edge | None:
        """The two ends of a name that is nearer to its own side than to any other."""
        canvas, width = self._canvas, width_of(text, SMALL)
        way, mm = unit(side[1] - side[0]), canvas.mm
        above = 1j if way.real >= 0 else -1j
        for spot in (spot for spot in spots if min(abs(spot - end) for end in side) > width / 2 * mm):
            for away in (above, -above):
                name = spot + (_ASIDE * away + np.linspace(-width / 2, width / 2, 5)) * way * mm
                is_clear = (
                    gap_from(name, others) > _CLEAR * mm
                    and gap_from(name, self._written) > _BETWEEN_NAMES * mm
                    and gap_from(self._points, [(name[0], name[-1])]) > _FOR_POINT * mm
                )
                if is_clear and (not canvas.window or all(map(canvas.window.grown(-_ASIDE * mm).holds, name))):
                    return name[0], name[-1]
        return None
