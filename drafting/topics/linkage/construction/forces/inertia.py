"""D'Alembert's forces from the acceleration polygon, each offset to stand for its couple too, and their resultant."""

from itertools import count
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board, on_paper
from drafting.board.geometry import unit
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.case.errors import listed
from drafting.topics.common.construction.force_polygon import ForcePolygon
from drafting.topics.linkage.construction.forces.acting import (
    MM,
    Acting,
    ArmFigure,
    Couple,
    Force,
    MomentArm,
    MomentSum,
    MomentTerm,
    total,
)
from drafting.topics.linkage.construction.forces.images import image_on, point_of
from drafting.topics.linkage.construction.forces.loads import centre_of
from drafting.topics.linkage.construction.measuring import Polygons
from drafting.topics.linkage.construction.nodes import POLE
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.joints import shaking_centre
from drafting.topics.linkage.model.names import lettered

_FARTHEST = 0.6  # of the chain's size: a force that would be offset farther stays at the centre, beside its couple


class InertiaRow(NamedTuple):
    body: str
    acceleration: Reading
    force: Reading
    alpha: Reading
    couple: Reading
    offset: Reading | None


class Inertia:
    """`centred` has each force at its centre of mass, with its couple; `offset` has the two as one where it can."""

    def __init__(self, polygons: Polygons) -> None:
        self.space, self._polygons, chain = polygons.space, polygons, polygons.space.chain
        self.figure = ArmFigure(Board("mm", chain.extent), count(1), Magnitude(chain.extent))
        self.shaking_figure = ArmFigure(Board("mm", chain.extent), count(1), Magnitude(chain.extent), "d")
        self.centred = self.offset = Acting()
        self.rows: list[InertiaRow] = []
        self.readings: dict[str, Reading] = {}
        images = self._mark_centres()
        self.figure.board.step(
            "Measure the acceleration of each centre of mass on the acceleration polygon. The inertia force "
            "F^{i} = m·a is opposite to it, and the inertia couple C^{i} = I·α is opposite to the link's α."
        )
        for body, image in images.items():
            self._add(body, image)
        self.polygon = ForcePolygon()
        self.shaking = self._take_moments()
        self._sum_forces()

    def _mark_centres(self) -> dict[str, complex]:
        polygon, space, images = self._polygons.acceleration, self.space, {}
        centres = {body: centre_of(space, body) for body in space.chain.loading.masses}
        unnamed = [body for body, (at, _) in centres.items() if not point_of(space, body, at)]
        names = {body: f"g′_{{{space.chain.number(body)}}}" for body in unnamed}
        if names:
            placed = listed(centres[body][1] for body in unnamed)
            polygon.board.step(f"Mark {listed(names.values())} on the links' images, as {placed} on the links.")
        for body, (at, _) in centres.items():
            image = image_on(polygon, body, at, self._polygons.velocity.rates[body].value)
            images[body] = polygon.magnitude.clean_vector(image)
            if body in names:
                polygon.board.mark(names[body], images[body])
            if body in names and not space.chain.pivot(body):  # on a crank it would lie along its pin's vector
                symbol = f"a_{{G{space.chain.number(body)}}}"
                polygon.draw(POLE, images[body], symbol, polygon.pen._replace(width=0.35), from_pole=True)
        return images

    def _add(self, body: str, image: complex) -> None:
        polygon, chain = self._polygons.acceleration, self.space.chain
        (mass, _, moment_of_inertia), at = chain.loading.masses[body], centre_of(self.space, body)[0]
        acceleration, alpha = polygon.board.measure(POLE, image), polygon.read_rate(body)
        if not polygon.clean_rate(alpha.value):
            alpha *= 0.0
        script = f"^{{i}}_{{{chain.number(body)}}}"
        force = Force(f"F{script}", body, -mass * image, at, mass * acceleration)
        couple = Couple(f"C{script}", body, -moment_of_inertia * alpha)
        both = Acting([force] if force.vector else [], [couple] if couple.moment.value else [])
        self.centred = self.centred.joined(both)
        offset = MM * couple.moment / force.size if both.forces and both.couples else None
        if offset and abs(offset.value) <= _FARTHEST * chain.size:
            both = Acting([self._offset(force, offset.value)])
        else:
            offset = None
        self.offset = self.offset.joined(both)
        self.rows.append(InertiaRow(body, acceleration, force.size, alpha, couple.moment, offset))
        self.readings |= {f"inertia_force_{body}": force.size, f"inertia_torque_{body}": couple.moment}

    def _offset(self, force: Force, distance: float) -> Force:
        board, number = self.figure.board, self.space.chain.number(force.body)
        symbol, centre = f"e_{{{number}}}", centre_of(self.space, force.body)[1]
        step = board.step(
            f"Move {force.symbol} aside from {centre} by {symbol} = C^{{i}}/F^{{i}} = {self.space.mm(abs(distance))} "
            f"({on_paper(distance)}), so that its moment about {centre} opposes α_{{{number}}}."
        )
        end = board.lay_off("", force.at, distance, along=-1j * unit(force.vector), pen=pens.THIN)
        self.figure.arms.append(MomentArm(symbol, force.at, end, step))
        return Force(force.symbol, force.body, force.vector, end, force.size, force.at)

    def _take_moments(self) -> MomentSum:
        name = shaking_centre(self.space.chain)
        words = lettered(name) if name else "the origin"
        self.shaking_figure.board.step(
            f"Measure the arm of each inertia force about {words}, and add up the moments: the shaking moment."
        )
        about = self.space.points[name] if name else self.space.on(FRAME, 0j)
        terms = self.shaking_figure.terms_of(self.offset, about)
        self.readings["shaking_moment"] = total(terms)
        return MomentSum(f"Inertia, about {words}", terms, MomentTerm("M_{s}", total(terms)))

    def _sum_forces(self) -> None:
        self.polygon.board.step("Lay off the inertia forces head to tail, and measure their sum: the shaking force.")
        for force in self.offset.forces:
            self.polygon.lay_off(force.symbol, force.vector)
        self.readings["shaking_force"] = self.polygon.resultant("F_{s}").measured()
