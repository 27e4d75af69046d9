"""Forces and couples that are known in full, and their moments by measured arms. In N, N·m and mm."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.board.board import Board
from drafting.board.geometry import cross, unit
from drafting.board.marks import Step
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading, combine

MM = 1000  # in a metre


def as_given(value: float) -> Reading:
    return combine(float, value)


@dataclass(eq=False)
class Force:
    symbol: str
    body: str
    vector: complex
    at: complex
    size: Reading
    moved_from: complex | None = None  # the centre of mass, for an inertia force that is offset


@dataclass(eq=False)
class Couple:
    symbol: str
    body: str
    moment: Reading  # anticlockwise


class Acting(NamedTuple):
    forces: Sequence[Force] = ()
    couples: Sequence[Couple] = ()

    def joined(self, other: "Acting") -> "Acting":
        return Acting([*self.forces, *other.forces], [*self.couples, *other.couples])

    def on(self, bodies: Sequence[str]) -> "Acting":
        return Acting(
            [force for force in self.forces if force.body in bodies],
            [couple for couple in self.couples if couple.body in bodies],
        )

    def magnitude(self, length: float) -> Magnitude:
        """Of forces, with each couple as a force at the end of an arm of this length."""
        couples = (couple.moment.value * MM / length for couple in self.couples)
        return Magnitude.of(*(force.vector for force in self.forces), *couples)


class MomentArm(NamedTuple):
    """A perpendicular that is measured, with the letter that it has on the drawing."""

    symbol: str
    start: complex
    end: complex
    step: Step


class MomentTerm(NamedTuple):
    """One moment. A couple has no `size` or `arm`."""

    symbol: str
    moment: Reading
    size: Reading | None = None
    arm: Reading | None = None
    arm_symbol: str = ""
    is_couple: bool = False  # on a lever, where a couple has both


class MomentSum(NamedTuple):
    """The known moments about a point, and what they were taken to find."""

    heading: str
    terms: Sequence[MomentTerm]
    found: MomentTerm


def total(terms: Sequence[MomentTerm]) -> Reading:
    return combine(lambda *moments: sum(moments), *(term.moment for term in terms))


@dataclass(eq=False)
class ArmFigure:
    """A board on which arms are measured. They are numbered on from one figure to the next."""

    board: Board
    numbers: Iterator[int]
    lengths: Magnitude
    letter: str = "h"
    per_metre: float = MM
    arms: list[MomentArm] = field(default_factory=list)

    def arm_of(self, way: complex, at: complex, about: complex) -> tuple[Reading, str]:
        """From a point to a line of action, positive if a force that way turns anticlockwise about the point."""
        foot = self.board.foot("", about, self.board.parallel_to(way, through=at))
        equal = self.lengths.equal
        arm = next((arm for arm in self.arms if equal(arm.start, about) and equal(arm.end, foot)), None)
        if arm is None:
            arm = MomentArm(f"{self.letter}_{{{next(self.numbers)}}}", about, foot, self.board.steps[-1])
            self.arms.append(arm)
        return self.board.measure(about, foot, along=-1j * way), arm.symbol

    def misses(self, way: complex, at: complex, about: complex) -> bool:
        return not self.lengths.is_zero(cross(at - about, unit(way)))

    def terms_of(self, acting: Acting, about: complex) -> list[MomentTerm]:
        terms = []
        for force in acting.forces:
            if self.misses(force.vector, force.at, about):
                arm, symbol = self.arm_of(force.vector, force.at, about)
                terms.append(MomentTerm(force.symbol, force.size * arm / self.per_metre, force.size, abs(arm), symbol))
        return terms + [MomentTerm(couple.symbol, couple.moment) for couple in acting.couples]
