"""The stack from the front, with what lies behind a plate in hidden line."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats, Points
from drafting.part.outline import ArcPiece, LinePiece
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.plates.members import Member
from drafting.topics.linkage.plates.stack import Stack
from drafting.topics.linkage.plates.views.items import BALLOON, Items, balloon

_MARGIN = 13.0
_FINE = 40  # points to a link's width, at which an edge is tried for being hidden
_MOST_POINTS = 1500  # on one edge
_ROOM = BALLOON + 2.5  # on the paper, between a balloon's centre and any line
_INSET = 2.5  # on the paper, from a plate's edge to the dot of its leader
_LONGEST = 28  # of the leaders, on the paper
_LEADERS = np.outer([9, 12, 16, 21, _LONGEST], np.exp(2j * np.pi * (np.arange(12) + 0.5) / 12)).ravel()


class _Edge(NamedTuple):
    piece: ArcPiece | LinePiece
    is_seen: bool


class PlatesPlan:
    def __init__(self, stack: Stack, items: Items) -> None:
        self._stack, self._items = stack, items
        self._placings = {member: stack.travel.shown(member.body) for member in stack.layer}
        self._edges = [edge for member in stack.layer for edge in self._edges_of(member)]
        self._holes = {name: self._placed(each, at) for each in stack.layer for name, at in each.holes.items()}

    def view(self) -> View:
        remark = f"With {self._stack.travel.driver} at {self._stack.travel.shown_setting}"
        return View(
            "assembly", "Plan, from the front", over=self._draw, least=90, weight=2, margin=_MARGIN, remark=remark
        )

    def _placed(self, member: Member, own: complex) -> complex:
        turn, shift = self._placings[member]
        return own * turn + shift

    def _depth(self, member: Member, points: Points) -> Floats:
        turn, shift = self._placings[member]
        return member.depth((points - shift) / turn, self._stack.sizes.hole)

    def _cover(self, member: Member, points: Points) -> Floats:
        """How deep each point is behind the plates in front of this one: negative where it is seen."""
        layer = self._stack.layer
        depths = [self._depth(other, points) for other in layer if layer[other] > layer[member]]
        return np.asarray(np.max([np.full(points.shape, -np.inf), *depths], axis=0))

    def _edges_of(self, member: Member) -> list[_Edge]:
        """Of the holes on one pin, only the foremost is drawn."""
        stack, (turn, shift), edges = self._stack, self._placings[member], []
        ahead = {name for other in stack.layer if stack.layer[other] > stack.layer[member] for name in other.holes}
        openings = member.openings(stack.sizes.hole)
        holes = [hole for name, hole in zip(member.holes, openings, strict=False) if name not in ahead]
        slack = 1e-6 * stack.sizes.width
        for hull in (member.outline, *holes, *openings[len(member.holes) :]):
            for own in hull.pieces:
                piece = own.moved(float(np.degrees(np.angle(turn))), shift)
                count = min(int(_length(piece) / stack.sizes.width * _FINE) + 1, _MOST_POINTS)
                cover = self._cover(member, piece.along((np.arange(count) + 0.5) / count))
                # An edge that lies exactly behind another is not drawn twice.
                states = np.where(abs(cover) < slack, 0, np.sign(cover))
                ends = [0, *(np.flatnonzero(np.diff(states)) + 1), count]
                for first, last in pairwise(ends):
                    if states[first]:
                        edges.append(_Edge(_part_of(piece, first / count, last / count), bool(states[first] < 0)))
        return edges

    def _draw(self, canvas: Canvas) -> None:
        for piece, is_seen in self._edges:
            pen = pens.OUTLINE if is_seen else pens.HIDDEN
            if isinstance(piece, ArcPiece):
                canvas.circle(piece.centre, piece.radius, pen, piece.start, piece.sweep)
            else:
                canvas.line(piece.start, piece.end, pen)
        for name, at in self._holes.items():
            canvas.label(at, lettered(name), clear=self._stack.sizes.width / 2 / canvas.mm + 0.5)
        if not canvas.rough:
            self._add_balloons(canvas)

    def _add_balloons(self, canvas: Canvas) -> None:
        """Each where it has clear paper, with the leader that is shortest and crosses least."""
        mm = canvas.mm
        ink = np.concatenate([_dotted(edge.piece, 1.2 * mm) for edge in self._edges] + [list(self._holes.values())])
        bounds, holes = Box.around(ink).grown((_MARGIN - BALLOON - 1) * mm), np.array(list(self._holes.values()))
        boss = self._stack.sizes.width / 2 / mm
        for member in sorted(self._items.of_member, key=lambda member: member.runs_in is None):
            dots = self._targets(member, mm)
            targets, places = np.repeat(dots, len(_LEADERS)), np.add.outer(dots, _LEADERS * mm).ravel()
            cost = np.concatenate([_leader_costs(dot, ink, mm) for dot in dots])
            cost += 3 * np.maximum(boss + 10 - _nearest(places, holes) / mm, 0)  # where the points' names go
            cost += 15 * np.any(
                [self._depth(each, places) > 0 for each in self._placings if each.body != FRAME], axis=0
            )
            cost += [0 if bounds.holds(place) else 1e4 for place in places]
            target, at = complex(targets[cost.argmin()]), complex(places[cost.argmin()])
            balloon(canvas, target, at, self._items.of_member[member])
            ink = np.concatenate(
                [ink, _dotted(LinePiece(target, at), mm), _dotted(ArcPiece(at, BALLOON * mm, 0, 360), mm)]
            )

    def _targets(self, member: Member, mm: float) -> Points:
        """Points on its face, near its edge but clear of any line: where it is seen, unless it is wholly hidden."""
        sizes, (turn, shift) = self._stack.sizes, self._placings[member]
        pieces = member.outline.pieces
        rim = np.concatenate([_dotted(piece, sum(map(_length, pieces)) / 60) for piece in pieces])
        inwards = 1j * np.exp(1j * np.angle(np.roll(rim, -1) - np.roll(rim, 1)))
        insets = np.minimum([sizes.wall / 2, sizes.width / 2, np.inf], _INSET * mm)
        points = (rim + np.outer(insets, inwards)).ravel() * turn + shift
        depth = self._depth(member, points)
        room = np.minimum(depth, -self._cover(member, points))
        room = room if room.max() > 0 else depth
        points = points[room > 0.7 * room.max()]
        return np.asarray(points[:: len(points) // 8 + 1])


def _leader_costs(dot: complex, ink: Points, mm: float) -> Floats:
    """Of each of the leaders from a dot: for its length, for ink near its balloon, and for ink that it crosses."""
    reaches, places = abs(ink - dot) / mm, dot + _LEADERS * mm
    along = dot + np.multiply.outer(places - dot, np.linspace(0.15, 0.85, 8))
    crowding = np.maximum(_ROOM - _nearest(places, ink[reaches < _LONGEST + _ROOM]) / mm, 0)
    is_crossed = _nearest(along.ravel(), ink[reaches < 0.85 * _LONGEST + 1]) < mm
    return abs(places - dot) / mm + 40 * crowding + 3 * is_crossed.reshape(along.shape).sum(axis=1)


def _length(piece: ArcPiece | LinePiece) -> float:
    return (
        piece.radius * float(np.radians(piece.sweep)) if isinstance(piece, ArcPiece) else abs(piece.end - piece.start)
    )


def _part_of(piece: ArcPiece | LinePiece, first: float, last: float) -> ArcPiece | LinePiece:
    if isinstance(piece, ArcPiece):
        return ArcPiece(piece.centre, piece.radius, piece.start + first * piece.sweep, (last - first) * piece.sweep)
    return LinePiece(*map(complex, piece.along(np.array([first, last]))))


def _dotted(piece: ArcPiece | LinePiece, spacing: float) -> Points:
    count = int(_length(piece) / spacing) + 1
    return piece.along((np.arange(count) + 0.5) / count)


def _nearest(points: Points, others: Points) -> Floats:
    across, up = points.real[:, None] - others.real, points.imag[:, None] - others.imag
    return np.asarray(np.sqrt((across * across + up * up).min(axis=1, initial=np.inf)))
