"""Finding room for an arrow of rotation, clear of the lines that it would seem to turn."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from drafting.board.board import Board
from drafting.board.geometry import Floats, Points, arc_points, gaps_to_segments
from drafting.board.marks import Curve, Stroke
from drafting.board.pens import MEDIUM, Pen
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas

Edge = tuple[complex, complex]
_CLEAR = 1.2  # mm on the paper
_LENGTH, _WIDEST = 900, 75  # an arrow's radius in mm times its sweep, and its greatest sweep


class ArrowPlace(NamedTuple):
    """Its radius on the paper, and the bearing of its middle."""

    radius: float
    middle: float

    @property
    def sweep(self) -> float:
        return min(_WIDEST, _LENGTH / self.radius)


def beside(radius: float, heading: float, side: int) -> ArrowPlace:
    """Just anticlockwise (+1) or clockwise (−1) of a link that points that way from the centre."""
    return ArrowPlace(radius, heading + side * (ArrowPlace(radius, heading).sweep / 2 + 10))


def lined_in(board: Board) -> list[Edge]:
    """Its straight lines, other than the loci."""
    edges: list[Edge] = []
    for mark in (mark for step in board.steps for mark in step.marks):
        if isinstance(mark, Stroke):
            edges.append((mark.start, mark.end))
        elif isinstance(mark, Curve):
            corners = mark.points.tolist()
            edges += pairwise([*corners, corners[0]] if mark.closed else corners)
    return edges


def gaps_from(points: Points | Sequence[complex], edges: Sequence[Edge]) -> Floats:
    """How near each point comes to any of the edges that have some length."""
    starts, ends = np.array([edge for edge in edges if edge[0] != edge[1]], complex).reshape(-1, 2).T
    return gaps_to_segments(np.asarray(points, complex), starts, ends)


def gap_from(points: Points | Sequence[complex], edges: Sequence[Edge]) -> float:
    return float(gaps_from(points, edges).min(initial=np.inf))


def clear_arrow(
    canvas: Canvas, centre: complex, sense: float, places: Sequence[ArrowPlace], edges: Sequence[Edge], text: str = "",
    pen: Pen = MEDIUM,
) -> ArrowPlace:  # fmt: skip
    """In the first of the places that keeps clear of the edges, or else in the clearest."""

    def room(place: ArrowPlace) -> float:
        arc = arc_points(centre, place.radius * canvas.mm, place.middle - place.sweep / 2, place.sweep, 17)
        return gap_from(arc, edges) / canvas.mm

    best = next((place for place in places if room(place) >= _CLEAR), None) or max(places, key=room)
    symbols.turning_arrow(
        canvas, centre, sense, radius=best.radius, middle=best.middle, sweep=best.sweep, text=text, pen=pen
    )
    return best
