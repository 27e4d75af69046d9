"""The points of an outline that no dimension can give: its corners, and enough along its curves."""

import math
from typing import NamedTuple

import numpy as np

from drafting.board.geometry import Floats
from drafting.part.outline import Contour, CurvePiece, Piece
from drafting.workshop.subject import Subject

STEP = 10  # degrees between a cam's radii
_ALONG_CURVES = 36  # points shared among the curves of a contour that has no radii
_MOST_JOINTS = 40  # an outline of more is left to its file


class PieceStart(NamedTuple):
    """Where a piece of an outline starts."""

    number: int
    at: complex
    piece: Piece


class Edge(NamedTuple):
    """A contour, by its radii or else by its joints and the points of the curves between them."""

    contour: Contour
    radii: Floats | None = None
    joints: tuple[PieceStart, ...] = ()
    on_curves: tuple[complex, ...] = ()


def edges_of(subject: Subject) -> list[Edge]:
    """The joints' numbers run on from one to the next. A part's own data may make them all needless."""
    edges: list[Edge] = []
    for contour in [] if subject.part.is_toothed or subject.part.schedules else subject.shaped:
        pieces = [piece for piece in contour.pieces if subject.lengths.exceeds(_length(piece), 0)]
        curves = [piece for piece in pieces if isinstance(piece, CurvePiece)]
        if curves and (radii := _radii(contour)) is not None:
            edges.append(Edge(contour, radii))
        elif len(pieces) <= _MOST_JOINTS:
            numbered = enumerate(pieces, 1 + sum(len(edge.joints) for edge in edges))
            joints = tuple(
                PieceStart(number, complex(piece.along(np.zeros(1))[0]), piece) for number, piece in numbered
            )
            edges.append(Edge(contour, None, joints, _along(curves)))
    return edges


def _length(piece: Piece) -> float:
    return float(abs(np.diff(piece.along(np.linspace(0, 1, 33)))).sum())


def _along(curves: list[CurvePiece]) -> tuple[complex, ...]:
    whole, points = sum(map(_length, curves)), []
    for curve in curves:
        count = math.ceil(_ALONG_CURVES * _length(curve) / whole)
        points += curve.along(np.arange(1, count + 1) / (count + 1)).tolist()
    return tuple(points)


def _radii(contour: Contour) -> Floats | None:
    """At each step round a curve that every ray from the origin crosses once, as a disc cam's is."""
    points = contour.points(max(64, 8000 // contour.repeat))
    turns = np.angle(np.roll(points, -1) * points.conj())
    is_crossed_once = math.isclose(abs(turns.sum()), math.tau) and math.isclose(abs(turns).sum(), math.tau)
    if not is_crossed_once:
        return None
    return np.interp(np.arange(0, 360, STEP), np.angle(points, deg=True), abs(points), period=360)
