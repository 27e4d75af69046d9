"""Closing the force polygon of a free body that has no more than two unknowns.

A group's polygons make one figure: each starts from the sides of its own that are drawn already.
"""

from collections.abc import Sequence
from typing import NamedTuple

from drafting.board.board import on_paper
from drafting.board.geometry import cross
from drafting.board.noise import Magnitude
from drafting.case.errors import listed
from drafting.topics.common.construction.force_polygon import RESULTANT, PolygonSide
from drafting.topics.linkage.construction.forces.acting import Force
from drafting.topics.linkage.construction.forces.group import Bodies, Bounding, ForceComponent, GroupFigure

_SINE = Magnitude(1, 1e-7)  # lines that are nearer to parallel would magnify rounding too much

Known = Force | Bounding


class _Run(NamedTuple):
    """Sides that follow each other on the board."""

    start: complex = 0j
    end: complex = 0j
    forces: tuple[Known, ...] = ()


def oppose_force(group: GroupFigure) -> bool:
    """A member with one force that is measured already, and one other, needs no polygon."""
    for bodies in group.members:
        ends, forces = _unknown_on(group, bodies), group.known_on(bodies).forces
        if len(ends) == len(forces) == 1 and forces[0].size.spans and not ends[0].reaction.parts:
            (end,), (force,), reaction = ends, forces, ends[0].reaction
            sentence = f"On {group.called(bodies)}, {group.symbol(end)} is equal and opposite to {force.symbol}."
            group.step(group.free_body(bodies).board, sentence)
            reaction.settle(-force.vector * end.sense, force.size)
            return True
    return False


def close_polygon(group: GroupFigure) -> bool:
    for bodies in (group.bodies, *group.members):
        ends = _unknown_on(group, bodies)
        ways = [way for end in ends for way in end.reaction.ways]
        if len(ways) == 1 or (len(ways) == 2 and not _SINE.is_zero(cross(*ways))):
            _Closing(group, bodies, ends).draw(_in_order(group, bodies, ends))
            return True
    return False


def _unknown_on(group: GroupFigure, bodies: Bodies) -> list[Bounding]:
    return [end for end in group.bounding(bodies) if end.reaction.ways]


def _in_order(group: GroupFigure, bodies: Bodies, ends: list[Bounding]) -> list[Known]:
    """Each link's forces come together, next to its unknown, so that the forces between the links are diagonals."""
    found = [end for end in group.bounding(bodies) if not end.reaction.ways and end.reaction.vector]
    known: list[Known] = [*found, *group.loads.on(bodies).forces]
    places = {ends[-1].body: -1, ends[0].body: len(bodies)}
    return sorted(known, key=lambda force: places.get(force.body, bodies.index(force.body)))


class _Closing:
    """The polygon runs from the last unknown's known part, through the known forces, to the first unknown."""

    def __init__(self, group: GroupFigure, bodies: Bodies, ends: list[Bounding]) -> None:
        self._group, self._bodies, self._ends, self._polygon = group, bodies, ends, group.polygon
        self._laid: list[str] = []

    def draw(self, known: Sequence[Known]) -> None:
        group, polygon = self._group, self._polygon
        first, *others = self._ends
        run, step = self._longest_run(known), group.step(polygon.board)
        polygon.origin = polygon.tip = run.start
        for last in others:
            if run.forces:
                polygon.origin = polygon.tip = run.start - last.reaction.vector * last.sense
            self._lay_parts(last)
        head = polygon.tip
        if run.forces:
            polygon.tip = run.end
        for force in known:
            if force not in run.forces:
                self._lay(force)
        tail = polygon.tip
        self._lay_parts(first)
        closing = self._close(tail, head)
        laid = f"lay off {listed(self._laid)}{', head to tail' if len(self._laid) > 1 else ''}. " if self._laid else ""
        if run.forces:
            symbols = listed(force.symbol if isinstance(force, Force) else group.symbol(force) for force in run.forces)
            laid = f"{symbols} {'are' if len(run.forces) > 1 else 'is'} drawn already{'; ' if laid else '. '}{laid}"
        step.sentence = f"For {group.called(self._bodies)}, {laid or 'the known forces are nil. '}{closing}"

    def _longest_run(self, known: Sequence[Known]) -> _Run:
        sides: dict[Known, tuple[complex, complex]] = {}
        for force in known:
            if side := self._group.drawn.get(force if isinstance(force, Force) else force.reaction):
                sides[force] = side if isinstance(force, Force) or force.sense > 0 else (side[1], side[0])
        runs = [_Run()]
        for force, (start, end) in sides.items():
            run = _Run(start, end, (force,))
            while following := [each for each in sides if each not in run.forces and sides[each][0] == run.end]:
                run = _Run(start, sides[following[0]][1], (*run.forces, following[0]))
            runs.append(run)
        return max(runs, key=lambda run: len(run.forces))

    def _lay(self, force: Known) -> None:
        start = self._polygon.tip
        if isinstance(force, Force):
            self._lay_off(force.symbol, force.vector)
            self._group.drawn[force] = start, self._polygon.tip
        else:
            self._lay_parts(force)
            self._keep(force, start, self._polygon.tip)

    def _lay_parts(self, end: Bounding) -> None:
        for mark, vector, _ in end.reaction.parts:
            self._lay_off(self._group.symbol(end, mark), vector * end.sense)

    def _lay_off(self, symbol: str, vector: complex) -> None:
        if vector:
            self._polygon.lay_off(symbol, vector)
            self._laid.append(f"{symbol} = {self._group.space.show(abs(vector), 'N')} ({on_paper(abs(vector))})")

    def _close(self, tail: complex, head: complex) -> str:
        """`tail` is where the first unknown begins, known part and all, and `head` is where the last one ends."""
        group, polygon, ends = self._group, self._polygon, self._ends
        symbols = [group.symbol(end, end.reaction.next_mark) for end in ends]
        named = [
            symbol if end.reaction.is_free else f"{symbol} {end.reaction.words}"
            for symbol, end in zip(symbols, ends, strict=True)
        ]
        sides: Sequence[PolygonSide]
        if len(ends) == 1:
            is_diagonal = not self._laid
            closing = polygon.side(symbols[0], tail, head, RESULTANT) if is_diagonal else polygon.close(symbols[0])
            sides, wholes = [closing], [(tail, head)]
        else:
            sides = polygon.close_along((symbols[0], ends[0].reaction.ways[0]), (symbols[1], ends[1].reaction.ways[0]))
            wholes = [(tail, sides[0].end), (sides[1].start, head)]
        for end, side, whole in zip(ends, sides, wholes, strict=True):
            self._settle(end, side)
            self._keep(end, *whole)
        measured = [group.symbol(end) for end in ends]
        if measured == symbols:
            measured = ["them" if len(ends) > 1 else "it"]
        return f"Close the polygon with {listed(named)}, and measure {listed(measured)}."

    def _settle(self, end: Bounding, side: PolygonSide) -> None:
        reaction = end.reaction
        way = side.vector / abs(side.vector) if reaction.is_free and side.vector else reaction.ways[0]
        size = self._group.clean(side.measured(along=way))
        reaction.settle(way * size.value * end.sense, abs(size))

    def _keep(self, end: Bounding, start: complex, tip: complex) -> None:
        """A reaction is drawn in full: if in two parts, then as their sum too."""
        reaction = end.reaction
        if len(reaction.parts) > 1:
            side = self._polygon.side(self._group.symbol(end), start, tip, RESULTANT)
            reaction.components, reaction.parts = reaction.parts, [ForceComponent("", reaction.vector, side.measured())]
        elif not reaction.size.spans:  # it was found by trial
            reaction.parts = [ForceComponent("", reaction.vector, self._polygon.board.measure(start, tip))]
        self._group.drawn[reaction] = (start, tip) if end.sense > 0 else (tip, start)
