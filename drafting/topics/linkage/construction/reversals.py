"""The positions of a link at which the loop that it works reverses or jams, by arcs and tangents."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from drafting.board.board import Board
from drafting.board.geometry import Circle, Locus, NoMeeting, unit
from drafting.board.marks import Step
from drafting.topics.linkage.construction.pairs import lower_construction
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.stages import Arm, Dyad


class Setting(NamedTuple):
    """A direction for a link's axis, and the steps that found it, and where those steps put points."""

    axis: complex
    steps: list[Step]
    places: tuple[tuple[str, complex], ...] = ()


@dataclass
class DyadLoop:
    """A dyad between the frame and the `pin` of a link that turns on the frame. `near` hangs on that pin.

    With no `pin`, `near` slides along the link instead, and the far arm rests only when the link does.
    """

    space: Space
    link: str
    pin: str
    near: Arm
    far: Arm
    dyad: Dyad
    before: "DyadLoop | None"  # the loop that works the link, unless that is the driver

    @property
    def pivot(self) -> str:
        return self.space.chain.known_pivot(self.link)

    def reversals(self) -> Iterator[Setting]:
        """Settings of the driver, among which are all those at which the far arm is at rest."""
        if self.before:
            yield from self.before.reversals()
        if not self.pin:
            return
        for sign, side in product((1, -1), repeat=2):
            with suppress(NoMeeting):
                board = Board()
                if self.dyad.inner.travels:
                    setting = self._setting(self._square(board, sign, side), board.steps[1:])
                else:
                    setting = self._in_line(board, sign, side)
                yield from self._of_driver(setting)

    def jams(self) -> Iterator[Setting]:
        """Settings of the link beyond which a pinned dyad cannot close."""
        if self.dyad.inner.travels:
            return
        for sign, side in product((1, -1), repeat=2):
            with suppress(NoMeeting):
                board, rod = Board(), self._length(self.near)
                path = self._far_path()
                if isinstance(path, Circle):
                    reach = abs(rod + sign * path.radius)
                    locus: Locus = board.swing(path.centre, reach)
                    words = f"{self._called(self.near.body)} and {self._called(self.far.body)} come into line: "
                    words += f"draw an arc of {self._mm(reach)} about {lettered(self.far.outer.at)}"
                else:
                    locus = board.parallel_to(path.direction, path.through + 1j * sign * rod * path.direction)
                    words = f"{self._called(self.near.body)} is square to the stroke: "
                    words += f"draw a parallel {self._mm(rod)} from that"
                way = board.meet("", self._crank_circle, locus, side) - self._crank_circle.centre
                step = Step(
                    f"At a limit of {self._called(self.link)}, {words}, to cut the path of {lettered(self.pin)}.",
                    board.steps[0].marks,
                )
                yield self._setting(way, [step])

    def _setting(self, way: complex, steps: list[Step], *places: tuple[str, complex]) -> Setting:
        """With the pin that `way` from the pivot."""
        crank = self._crank_circle
        return Setting(unit(way / self._own_arm), steps, ((self.pin, crank.centre + crank.radius * unit(way)), *places))

    @property
    def _own_arm(self) -> complex:
        own = self.space.chain.bodies[self.link]
        return own[self.pin] - own[self.pivot]

    @property
    def _crank_circle(self) -> Circle:
        return Circle(self.space.points[self.pivot], abs(self._own_arm))

    def _called(self, body: str) -> str:
        return self.space.chain.called(body)

    def _mm(self, length: float) -> str:
        return self.space.mm(abs(length))

    def _length(self, arm: Arm) -> float:
        return abs(self._reach(arm))

    def _reach(self, arm: Arm) -> complex:
        """From an arm's outer pin to the middle one, in its own axes."""
        return complex(arm.reach(self.space.chain, self.dyad.inner.at, self.space.chain.settings))

    def _far_path(self) -> Locus:
        return lower_construction(self.far.outer).path(self.space, self.far, self.dyad.inner.at)

    def _offset(self) -> float:
        """How far the link's pin lies to the left of the line through the far pivot that runs along the slot."""
        return self.near.offset(self.space.chain, self.dyad.slot) - self.far.offset(self.space.chain, self.dyad.slot)

    def _in_line(self, board: Board, sign: int, side: int) -> Setting:
        crank, end = self._crank_circle, lettered(self.dyad.inner.at)
        reach = self._length(self.near) + sign * crank.radius
        board.step(
            f"With {self._called(self.link)} and {self._called(self.near.body)} "
            f"{'in line' if sign > 0 else 'folded together'}, "
            f"{lettered(self.pivot, self.dyad.inner.at)} = {self._mm(reach)}. "
            f"Draw that arc about {lettered(self.pivot)}, to cut the path of {end}."
        )
        if abs(reach) < 1e-9 * crank.radius:
            raise NoMeeting("the rod folds back onto the pivot")
        path = self._far_path()
        if isinstance(path, Circle):
            path = board.swing(path.centre, path.radius)
        at = board.meet("", board.swing(crank.centre, abs(reach)), path, side)
        return self._setting(sign * (at - crank.centre) / reach, board.steps[1:], (self.dyad.inner.at, at))

    def _square(self, board: Board, sign: int, side: int) -> complex:
        """The link square to a slot, which then touches the circle of its pin."""
        crank, noun = self._crank_circle, self.dyad.slot.surface_noun
        words = f"With {self._called(self.link)} square to the {noun}, {self._called(self.far.body)} is at rest"
        if self.far.outer.travels:
            board.step(f"{words}: draw that radius.")
            return sign * 1j * self.space.guide(self.dyad.slot).direction
        # An offset slot is parallel to the tangent to a circle larger or smaller by the offset.
        radius, far = crank.radius + sign * abs(self._offset()), self.space.points[self.far.outer.at]
        circle = f"the circle of {lettered(self.pin)}"
        if abs(radius - crank.radius) > 1e-9 * crank.radius:
            circle = f"a circle of radius {self._mm(radius)} about {lettered(self.pivot)}"
        board.step(f"{words}: from {lettered(self.far.outer.at)} draw a tangent to {circle}.")
        if abs(radius) < 1e-9 * crank.radius:
            return side * 1j * (far - crank.centre)
        touched = board.touch("", board.swing(crank.centre, abs(radius)), far, side)
        return (touched - crank.centre) * radius

    def _of_driver(self, setting: Setting) -> Iterator[Setting]:
        """Carry a setting of this loop's link back through the loops before it."""
        if self.before is None:
            yield setting
            return
        for side in (1, -1):
            with suppress(NoMeeting):
                board = Board()
                way = self.before._pin_for(board, setting.axis, side) - self.before._crank_circle.centre
                steps = setting.steps + board.steps[1:]
                yield from self.before._of_driver(self.before._setting(way, steps, *setting.places))

    def _pin_for(self, board: Board, axis: complex, side: int) -> complex:
        """Where the link's pin lies when the far arm has this axis."""
        base, circle = self.space.points[self.far.outer.at], f"the circle of {lettered(self.pin)}"
        if self.dyad.inner.travels:
            board.step(f"Draw {self._called(self.far.body)} there, to cut {circle}.")
            way = axis * self.space.chain.guide(self.dyad.slot, self.far.body)[1]
            locus: Locus = board.parallel_to(way, base + 1j * way * self._offset())
        else:
            rod = self._length(self.near)
            board.step(f"From {lettered(self.dyad.inner.at)} cut {circle} with an arc of {self._mm(rod)}.")
            locus = board.swing(base + axis * self._reach(self.far), rod)
        return board.meet("", self._crank_circle, locus, side)


def loops_in_series(space: Space) -> list[DyadLoop]:
    """The loops that the driving crank works, directly or through other such loops."""
    chain = space.chain
    if len(chain.drives) != 1:
        return []
    drive = chain.drives[0]
    if drive.joint or not chain.pivot(drive.body):
        return []
    turning: dict[str, DyadLoop | None] = {drive.body: None}  # each link that turns on the frame, and what works it
    loops = []
    for dyad in space.scheme.stages:
        if not isinstance(dyad, Dyad) or len(dyad.bodies) > 2:
            continue
        for near, far in ((dyad.first, dyad.second), (dyad.second, dyad.first)):
            if far.base != FRAME or near.base == FRAME:
                continue
            if dyad.kind == "PRP":
                if before := turning.get(near.base):
                    loops.append(DyadLoop(space, near.base, "", near, far, dyad, before))
            elif not near.outer.travels:
                pin = near.outer.at
                if link := next((body for body in turning if pin in chain.bodies[body]), None):
                    loops.append(DyadLoop(space, link, pin, near, far, dyad, turning[link]))
                    if not far.outer.travels:
                        turning[far.body] = loops[-1]
    return loops
