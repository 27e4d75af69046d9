"""Zhukovsky's lever: the velocity polygon, turned a quarter turn, balances about its pole under the chain's forces."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.topics.linkage.construction.forces.acting import (
    MM,
    Acting,
    ArmFigure,
    Couple,
    Force,
    MomentTerm,
    as_given,
    total,
)
from drafting.topics.linkage.construction.forces.images import base_line, image_on, point_of
from drafting.topics.linkage.construction.forces.loads import centre_of
from drafting.topics.linkage.construction.nodes import POLE, BodyNode
from drafting.topics.linkage.construction.velocity import VelocityPolygon
from drafting.topics.linkage.model.joints import Effort
from drafting.topics.linkage.model.names import lettered

_RAY, _LINK = pens.VELOCITY._replace(width=0.25), pens.VELOCITY


class Spin(NamedTuple):
    """A link's image over the link, which is its ω, and the letters for that."""

    rate: Reading
    symbol: str


class ZhukovskyLever:
    """For one driver, with any others held. Its moments are powers, and its arms are velocities."""

    def __init__(
        self, velocity: VelocityPolygon, effort: Effort, loads: Acting, friction: Acting, numbers: Iterator[int]
    ) -> None:
        self.velocity, self.space, self.effort = velocity, velocity.space, effort
        # Turned against the driver, whose image then lies as it does, and whose couple keeps its sense on the lever.
        is_clockwise = any(drive.speed < 0 and not drive.slide for drive in self.space.chain.drives)
        self._sense = -1 if is_clockwise else 1
        self._quarter = -1j * self._sense
        self.board = Board(velocity.unit, velocity.typical)
        self.figure = ArmFigure(self.board, numbers, Magnitude(velocity.magnitude.typical), "d", per_metre=1)
        self.forces: list[Force] = []  # as they act on the lever
        self.couples: list[Couple] = []
        self._copy_polygon()
        self.board.step(_how_to_load(loads, friction))
        ideal, rough = self._terms(loads), self._terms(friction)
        self.terms = ideal + rough
        unit_terms = self._terms(self._unit_effort(), is_known=False)
        rate = total(unit_terms)
        self.ideal, self.actual = -total(ideal) / rate, -total(self.terms) / rate
        symbols = " and ".join(term.arm_symbol for term in unit_terms)
        self.found = MomentTerm(unit_terms[0].symbol, -total(self.terms), abs(self.actual), abs(rate), symbols)
        self._put_effort()

    def turned(self, name: str) -> complex:
        return self._quarter * self.velocity.images[BodyNode(name)]

    def _copy_polygon(self) -> None:
        board, chain = self.board, self.space.chain
        way = "clockwise" if self._sense > 0 else "anticlockwise"
        board.step(f"Copy the velocity polygon, turned 90° {way} about its pole.")
        for name in chain.owners:
            board.mark(self.velocity.name(BodyNode(name)), self.turned(name), dot=name in chain.moving_points)
        for body in chain.loading.masses:
            at, name = centre_of(self.space, body)
            if not point_of(self.space, body, at):
                board.mark(name.lower(), self._quarter * image_on(self.velocity, body, at))
        for body in chain.links[1:]:
            corners = [self.turned(name) for name in chain.bodies[body]]
            if len(corners) == 1:
                board.join(POLE, corners[0], _RAY)
            else:
                board.curve(corners, _LINK, closed=len(corners) > 2)

    def _moved(self, force: Force) -> Force:
        image = self.velocity.magnitude.clean_vector(image_on(self.velocity, force.body, force.at))
        return Force(force.symbol, force.body, force.vector, self._quarter * image, force.size)

    def _spin(self, body: str) -> Spin:
        first, second = base_line(self.space, body)
        if first == second:
            return Spin(self.velocity.read_rate(body) * self._sense, f"ω_{{{self.space.chain.number(body)}}}")
        radius = (self.space.points[second] - self.space.points[first]) / MM
        rate = self.board.measure(self.turned(first), self.turned(second), along=radius) / abs(radius)
        image = "".join(self.velocity.name(BodyNode(name)) for name in (first, second))
        return Spin(rate, f"{image}/{lettered(first, second)}")

    def _terms(self, acting: Acting, is_known: bool = True) -> list[MomentTerm]:
        acting = acting.on(self.space.chain.moving)
        forces = [force for force in map(self._moved, acting.forces) if force.at]
        terms, couples = self.figure.terms_of(Acting(forces), POLE), []
        for couple in acting.couples:
            rate, symbol = self._spin(couple.body)
            if self.velocity.clean_rate(rate.value):
                terms.append(
                    MomentTerm(couple.symbol, couple.moment * rate, abs(couple.moment), abs(rate), symbol, True)
                )
                couples.append(Couple(couple.symbol, couple.body, couple.moment * rate))
        if is_known:
            self.forces += forces
            self.couples += couples
        return terms

    def _unit_effort(self, size: float = 1) -> Acting:
        effort, (place, ways, _) = self.effort, self.effort.bearing(self.space)
        ends: Sequence[tuple[str, str, float]] = [
            (sign + effort.symbol(self.space.chain, body), body, size * effort.sense(body))
            for sign, body in (("", effort.guest), ("−", effort.host))
        ]
        if ways:
            return Acting([Force(symbol, body, ways[0] * each, place, as_given(1)) for symbol, body, each in ends])
        return Acting([], [Couple(symbol, body, as_given(each)) for symbol, body, each in ends])

    def _put_effort(self) -> None:
        show, value = self.space.show, self.actual.value
        size = show(abs(value), "N") if self.effort.slide else show.turning(value, "N*m")
        self.board.step(f"The moments about the pole balance, which gives {self.found.symbol} = {size}.")
        if value:
            self._terms(self._unit_effort(value))

    def tell_of_friction(self, is_counted: bool) -> None:
        ideal = f"{self.found.symbol}^{{0}}"
        if not is_counted:
            words = "Friction is left out."
        elif self.ideal.value * self.actual.value < 0:
            words = f"Leaving friction out gives {ideal}, of the other sense: the loads alone cannot move the chain."
        else:
            words = f"Leaving friction out gives {ideal}, and the efficiency is the lesser of the two over the greater."
        self.board.steps[-1].sentence += f" {words}"


def _how_to_load(loads: Acting, friction: Acting) -> str:
    sentences = ["Put each force at the image of its point, parallel to itself, and measure its arm from the pole."]
    if friction.forces:
        sentences.append("The friction at a guide is a force f along it.")
    if friction.couples:
        sentences.append(
            "The friction at a pin is a couple M^{f} = F·r sin φ on one link, and its reverse on the other."
        )
    if loads.couples or friction.couples:
        sentences.append(
            "Multiply a couple by the ratio of its link's image to the link, reversing it if those point opposite ways."
        )
    return " ".join(sentences)
