"""For the section: which gears share a plane, and how far each reaches. x runs along the shafts."""

import cmath
import math
from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.topics.train.construction.development import PitchContact, TrainDevelopment
from drafting.topics.train.model.graph import FRAME, Train, grouped

_STEEPEST = 0.9  # cosine of the least angle that a bevel planet's axle makes with the main axis


class GearSeat(NamedTuple):
    """A gear on a shaft at height `axle`, reaching from `low` to `high`. A bevel gear lies `shift` from its plane."""

    gear: str
    plane: int
    axle: float
    low: float
    high: float
    shift: float = 0.0
    back: int = 0  # of a wheel that meshes with a bevel planet: the way along x that leads away from the planet


class Spider(NamedTuple):
    """A bevel planet. Its axle runs from the apex, in its plane, in the direction `way`."""

    arm: str
    plane: int
    way: complex
    distances: dict[str, float]  # of each of its gears from the apex


@dataclass
class Cluster:
    """Shafts that are parallel. Bevel pairs on fixed axes join one cluster to the next."""

    heights: dict[str, float]  # by axis
    seats: list[GearSeat] = field(default_factory=list)
    spiders: list[Spider] = field(default_factory=list)
    corners: dict[str, int] = field(default_factory=dict)  # the plane of each gear that turns a corner

    @property
    def planes(self) -> int:
        return max((seat.plane + 1 for seat in self.seats), default=0)


def clusters_of(train: Train, development: TrainDevelopment) -> list[Cluster]:
    cornering = [mesh for mesh in train.meshes if mesh.bevel and mesh.arm == FRAME]
    heads = grouped(development.heights, (train.axes_of(mesh) for mesh in train.meshes if mesh not in cornering))
    clusters = []
    for head in dict.fromkeys(heads.values()):
        cluster = Cluster({axis: height for axis, height in development.heights.items() if heads[axis] == head})
        for contact in development.contacts:
            if not contact.mesh.bevel and train.axis[contact.mesh.a] in cluster.heights:
                _seat_mesh(train, cluster, contact)
        for body in train.bodies:
            if body in train.tilted and train.axis[body] in cluster.heights:
                _seat_spider(train, cluster, body)
        for gear in dict.fromkeys(gear for mesh in cornering for gear in mesh.gears):
            if (axle := cluster.heights.get(train.axis[gear])) is not None:
                cluster.corners[gear] = cluster.planes
                radius = train.radius(gear)
                cluster.seats.append(GearSeat(gear, cluster.planes, axle, axle - radius, axle + radius))
        clusters.append(cluster)
    return clusters


def _seat_mesh(train: Train, cluster: Cluster, contact: PitchContact) -> None:
    """In a plane that one of its gears is in already, if the other has room there."""
    old, new = contact.centres
    axles = {gear: cluster.heights[train.axis[gear]] for gear in (old, new)}
    pitch = contact.pitch
    if contact.swung:
        outwards = math.copysign(1, axles[new] - axles[old])
        pitch = axles[new] + outwards * (1 if old in train.internal else -1) * train.radius(new)
    wanted = [
        GearSeat(gear, 0, axle, axle - abs(pitch - axle), axle + abs(pitch - axle)) for gear, axle in axles.items()
    ]
    shared = dict.fromkeys(seat.plane for seat in cluster.seats if seat.gear in axles)
    for plane in [*shared, cluster.planes]:
        there = {seat.gear: seat for seat in cluster.seats if seat.plane == plane}
        others = [seat for gear, seat in there.items() if gear not in axles]
        if not any(_clash(train, seat, other) for seat in wanted if seat.gear not in there for other in others):
            break
    for seat in wanted:
        if known := there.get(seat.gear):
            cluster.seats.remove(known)
            seat = known._replace(high=pitch) if pitch > known.axle else known._replace(low=pitch)
        cluster.seats.append(seat._replace(plane=plane))


def _clash(train: Train, first: GearSeat, second: GearSeat) -> bool:
    for ring, other in ((first, second), (second, first)):
        is_ring_and_wheel = ring.gear in train.internal and other.gear not in train.internal
        if is_ring_and_wheel and ring.low < other.low < other.high < ring.high:
            return False
    return first.low <= second.high and second.low <= first.high


def _seat_spider(train: Train, cluster: Cluster, body: str) -> None:
    """The cones share an apex. A planet between wheels of unequal size must lean, as in Humpage's gear."""
    meshes = [
        (mesh, gear, mesh.mate(gear)) for mesh in train.meshes_of(body) for gear in mesh.gears if gear in train.tilted
    ]
    cosines = [
        float(train.teeth[right] - train.teeth[left]) / (2 * train.teeth[planet])
        for first, planet, left in meshes
        for second, other, right in meshes
        if other == planet and first.sign > second.sign
    ]
    lean = -cosines[0] if cosines and abs(cosines[0]) < _STEEPEST else 0.0
    way = cmath.rect(1, math.acos(lean))
    arm, plane = train.carrier[body], cluster.planes
    axle, distances = cluster.heights[train.axis[arm]], {}
    for mesh, planet, wheel in meshes:
        radius, offset = train.radius(wheel), mesh.sign * train.radius(planet) * 1j * way
        distances[planet] = (radius - offset.imag) / way.imag
        shift = (distances[planet] * way + offset).real
        cluster.seats.append(
            GearSeat(wheel, plane, axle, axle - radius, axle + radius, shift, 1 if offset.real > 0 else -1)
        )
    cluster.spiders.append(Spider(arm, plane, way, distances))
