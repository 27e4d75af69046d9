"""One group's free bodies and force polygon, and what is known of its reactions so far."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.board.board import Board
from drafting.board.marks import Step
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading, combine
from drafting.case.errors import listed
from drafting.topics.common.construction.force_polygon import ForcePolygon
from drafting.topics.linkage.construction.forces.acting import Acting, ArmFigure, Couple, Force, MomentSum, as_given
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.joints import Effort, ForceGroup, Joint, JointBearing

Bodies = tuple[str, ...]


class JointSeat(NamedTuple):
    """A joint's bearing as it is drawn, with the letter of its place and the words for its one way."""

    bearing: JointBearing
    name: str
    words: str


class ForceComponent(NamedTuple):
    """Of the force on a guest. `mark` is "t" or "n" for a component, and empty for the whole."""

    mark: str
    vector: complex
    size: Reading


@dataclass(eq=False)
class Reaction:
    """`ways` are those in which its force is yet to be found: two if it may point anywhere."""

    joint: Joint
    place: complex
    name: str
    ways: tuple[complex, ...]
    words: str
    lacks_couple: bool
    parts: list[ForceComponent] = field(default_factory=list)
    components: list[ForceComponent] = field(default_factory=list)  # the parts, once their sum is measured
    couple: Reading = field(default_factory=lambda: as_given(0))

    @property
    def is_free(self) -> bool:
        return len(self.ways) == 2

    @property
    def vector(self) -> complex:
        return sum((part.vector for part in self.parts), 0j)

    @property
    def size(self) -> Reading:
        return combine(math.hypot, *(part.size for part in self.parts))

    @property
    def next_mark(self) -> str:
        """For the part that is found next."""
        return "n" if self.parts else ""

    def along(self, way: complex) -> Reading:
        """Its signed part along a unit direction."""
        return self.size * ((self.vector / way).real / abs(self.vector) if self.vector else 0.0)

    def aim(self, way: complex, words: str) -> None:
        self.ways, self.words = (way,), words

    def settle(self, vector: complex, size: Reading) -> None:
        """With the last of its force."""
        self.parts.append(ForceComponent(self.next_mark, vector, size))
        self.ways = ()


class Bounding(NamedTuple):
    """A reaction between a free body and the rest, and which of its two links is in the free body."""

    reaction: Reaction
    body: str

    @property
    def sense(self) -> int:
        return self.reaction.joint.sense(self.body)


class GroupFigure:
    def __init__(
        self, space: Space, group: ForceGroup, loads: Acting, seats: Mapping[Joint, JointSeat], numbers: Iterator[int]
    ) -> None:
        self.space, self.chain, self.bodies, self.loads = space, space.chain, group.bodies, loads.on(group.bodies)
        self.reactions = [_unknown(joint, seats[joint]) for joint in group.joints]
        self.lengths, self.forces = Magnitude(self.chain.extent), self.loads.magnitude(self.chain.size)
        self._numbers = numbers
        self.free_bodies: dict[Bodies, ArmFigure] = {
            (body,): self._new_figure() for body in sorted(group.bodies, key=self.chain.number)
        }
        self.polygon = ForcePolygon("N", self.forces.typical)
        self.drawn: dict[object, tuple[complex, complex]] = {}  # each force's side: a reaction's as on its guest
        self.axes: list[tuple[complex, complex]] = []  # the line of the forces in each two-force member
        self.sums: list[MomentSum] = []
        self.told: list[tuple[Step, Board]] = []

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads.forces or self.loads.couples)

    @property
    def is_done(self) -> bool:
        return not any(reaction.ways or reaction.lacks_couple for reaction in self.reactions)

    @property
    def members(self) -> list[Bodies]:
        """Each link, and each cylinder with its ram."""
        rams = [
            (joint.host, joint.guest)
            for joint in (reaction.joint for reaction in self.reactions)
            if isinstance(joint, Effort) and joint.host in self.bodies and len(self.bodies) > 2
        ]
        return [*((body,) for body in self.bodies), *rams]

    @property
    def choices(self) -> list[Bodies]:
        """The free bodies that are worth drawing."""
        return list(dict.fromkeys([*self.members, self.bodies]))

    def free_body(self, bodies: Bodies) -> ArmFigure:
        if bodies not in self.free_bodies:
            self.free_bodies[bodies] = self._new_figure()
        return self.free_bodies[bodies]

    def _new_figure(self) -> ArmFigure:
        return ArmFigure(Board("mm", self.chain.extent), self._numbers, self.lengths)

    def step(self, board: Board, sentence: str = "") -> Step:
        """The steps go to and fro between the boards, so their order is kept here."""
        self.told.append((board.step(sentence), board))
        return board.steps[-1]

    def called(self, bodies: Sequence[str]) -> str:
        if len(bodies) > 2:
            return f"links {listed(map(str, sorted(map(self.chain.number, bodies))))}"
        return listed(map(self.chain.called, bodies))

    def bounding(self, bodies: Bodies) -> list[Bounding]:
        return [
            Bounding(reaction, inside[0])
            for reaction in self.reactions
            if len(inside := [body for body in (reaction.joint.guest, reaction.joint.host) if body in bodies]) == 1
        ]

    def symbol(self, bounding: Bounding, mark: str = "") -> str:
        symbol = bounding.reaction.joint.symbol(self.chain, bounding.body)
        return symbol.replace("_", f"^{{{mark}}}_", 1) if mark else symbol

    def known_of(self, bounding: Bounding) -> Acting:
        """As much of a reaction as is found, and is not zero."""
        reaction, body = bounding
        mark = "t" if reaction.ways else ""
        vector, moment = reaction.vector * bounding.sense, reaction.couple * bounding.sense
        force = Force(self.symbol(bounding, mark), body, vector, reaction.place, reaction.size)
        couple = Couple(reaction.joint.couple_symbol(self.chain, body), body, moment)
        return Acting([force] if vector else [], [couple] if moment.value else [])

    def known_on(self, bodies: Bodies) -> Acting:
        acting = self.loads.on(bodies)
        for bounding in self.bounding(bodies):
            acting = acting.joined(self.known_of(bounding))
        return acting

    def passed_on(self) -> Acting:
        """What the group does to the links that it hangs on."""
        acting = Acting()
        for reaction, inside in self.bounding(self.bodies):
            joint = reaction.joint
            acting = acting.joined(
                self.known_of(Bounding(reaction, joint.host if inside == joint.guest else joint.guest))
            )
        return acting

    def clean(self, force: Reading) -> Reading:
        return force * 0.0 if self.forces.is_zero(force.value) else force


def _unknown(joint: Joint, seat: JointSeat) -> Reaction:
    place, ways, has_couple = seat.bearing
    return Reaction(joint, place, seat.name, ways, seat.words, has_couple)
