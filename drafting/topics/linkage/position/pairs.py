"""The equations of each pair, for one position or a NumPy array of them."""

from abc import ABC, abstractmethod
from typing import Any, Generic, TypeVar

import numpy as np

from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.pairs import Contact, KinematicPair, Pin, Rolling, Slide, Slipping, Track
from drafting.topics.linkage.position.motion import Motions, travel_rates
from drafting.topics.linkage.position.poses import Pose, Poses, as_drawn, guide_way, rail, travel

P = TypeVar("P", bound=KinematicPair)


class PairEquations(ABC, Generic[P]):
    def __init__(self, chain: Chain, pair: P) -> None:
        self.chain, self.pair = chain, pair

    @abstractmethod
    def gaps(self, poses: Poses) -> list[Any]:
        """One length for each constraint, which is zero when the pair holds.

        The pair's reaction has one unknown for each: the force that would do work if that gap opened.
        """

    @abstractmethod
    def gap_rates(self, motions: Motions, order: int) -> list[Any]:
        """The first or second derivatives of the gaps in time."""


class LowerEquations(PairEquations[P]):
    """Of a pair that leaves one freedom, so that a body can hang on it."""

    @abstractmethod
    def setting(self, poses: Poses, body: str) -> Any:
        """Where one of its bodies stands, as a driver would give that: degrees from +x, or the travel."""

    @abstractmethod
    def pose_at(self, poses: Poses, body: str, setting: Any) -> Pose:
        """One of its bodies at a setting, the other being placed."""

    @abstractmethod
    def turned(self, poses: Poses, body: str, moved: Any) -> Any:
        """The radians that one of its bodies has turned since it was drawn, if its setting has moved by so much."""

    @abstractmethod
    def pose_through(self, poses: Poses, body: str, own: complex, at: Any) -> Pose:
        """One of its bodies with its `own` point at a place that the pair allows, the other being placed."""


class PinEquations(LowerEquations[Pin]):
    def gaps(self, poses: Poses) -> list[Any]:
        gap = self._place_on(poses, self.pair.guest) - self._place_on(poses, self.pair.host)
        return [gap.real, gap.imag]

    def gap_rates(self, motions: Motions, order: int) -> list[Any]:
        guest, host = self.pair.guest, self.pair.host
        rate = motions[guest].linear(self._own(guest), order) - motions[host].linear(self._own(host), order)
        return [rate.real, rate.imag]

    def setting(self, poses: Poses, body: str) -> Any:
        if motor := self._motor:
            return np.degrees(np.angle(poses[motor.guest].axis / poses[motor.host].axis))
        return np.degrees(np.angle(poses[body].axis))

    def pose_at(self, poses: Poses, body: str, setting: Any) -> Pose:
        other, motor = self.pair.other(body), self._motor
        radians = np.radians(motor.sense(body) * setting if motor else setting)
        axis = np.empty(np.shape(radians), complex)
        axis.real, axis.imag = np.cos(radians), np.sin(radians)
        return Pose(self._own(body), self._place_on(poses, other), axis * poses[other].axis if motor else axis[()])

    def turned(self, poses: Poses, body: str, moved: Any) -> Any:
        if motor := self._motor:
            return poses[motor.other(body)].turned + motor.sense(body) * np.radians(moved)
        return np.radians(moved)

    def pose_through(self, poses: Poses, body: str, own: complex, at: Any) -> Pose:
        return Pose.between(self._own(body), self._place_on(poses, self.pair.other(body)), own, at)

    @property
    def _motor(self) -> Pin | None:
        """With a motor at it, its setting is that of the driven link on the other."""
        drive = self.chain.motor_at(self.pair)
        return drive.motor if drive else None

    def _own(self, body: str) -> complex:
        return self.chain.bodies[body][self.pair.at]

    def _place_on(self, poses: Poses, body: str) -> Any:
        return poses[body].point(self._own(body))


class SlideEquations(LowerEquations[Slide]):
    """The gaps are the guest's distance off the guide, and its twist from the guide times the chain's size."""

    def gaps(self, poses: Poses) -> list[Any]:
        chain, slide = self.chain, self.pair
        carried = poses[slide.guest].axis * chain.guide(slide, slide.guest)[1]
        twist = np.angle(carried * np.conj(guide_way(chain, poses, slide)))
        return [travel(chain, poses, slide).imag, chain.size * twist]

    def gap_rates(self, motions: Motions, order: int) -> list[Any]:
        chain, slide = self.chain, self.pair
        twisting = motions[slide.guest].angular(order) - motions[slide.host].angular(order)
        return [travel_rates(chain, motions, slide)[order - 1].imag, chain.size * twisting]

    def setting(self, poses: Poses, body: str) -> Any:
        return travel(self.chain, poses, self.pair).real

    def pose_at(self, poses: Poses, body: str, setting: Any) -> Pose:
        start, way = rail(self.chain, poses, self.pair, body)
        return Pose(start.anchor, start.at + way * setting, start.axis)

    def pose_through(self, poses: Poses, body: str, own: complex, at: Any) -> Pose:
        return Pose(own, at, rail(self.chain, poses, self.pair, body)[0].axis)

    def turned(self, poses: Poses, body: str, moved: Any) -> Any:
        return poses[self.pair.other(body)].turned


class ContactEquations(PairEquations[Contact]):
    def slip(self, motions: Motions, order: int) -> Any:
        """How fast the guest's surface moves over the host's, or the rate of that.

        It counts forwards along an edge, or anticlockwise round the host's centre.
        """
        contact = self.pair
        guest, host = motions[contact.guest], motions[contact.host]
        if edge := contact.edge:
            along = travel_rates(self.chain, motions, edge)[order - 1].real
            return along + self.chain.offset(edge) * (guest.angular(order) - host.angular(order))
        ends = [self.chain.bodies[disc.body][disc.at] for disc in contact.discs]
        apart = guest.pose.point(ends[0]) - host.pose.point(ends[1])
        round_centre = ((guest.linear(ends[0], order) - host.linear(ends[1], order)) * np.conj(apart)).imag
        own, other = contact.radii
        return round_centre / (own + other) - own * guest.angular(order) - other * host.angular(order)

    def gaps(self, poses: Poses) -> list[Any]:
        return []

    def gap_rates(self, motions: Motions, order: int) -> list[Any]:
        return []


class RollingEquations(ContactEquations):
    """The gap is how far the surfaces have slipped since they were drawn."""

    def gaps(self, poses: Poses) -> list[Any]:
        chain, contact = self.chain, self.pair
        guest, host = poses[contact.guest].turned, poses[contact.host].turned
        if edge := contact.edge:
            along = (travel(chain, poses, edge) - travel(chain, as_drawn(poses), edge)).real
            return [along + chain.offset(edge) * (guest - host)]
        assert contact.carrier is not None
        (own, other), carrier = contact.radii, poses[contact.carrier].turned
        return [own * (carrier - guest) + other * (carrier - host)]

    def gap_rates(self, motions: Motions, order: int) -> list[Any]:
        return [self.slip(motions, order)]


EQUATIONS: dict[type[KinematicPair], type[PairEquations[Any]]] = {
    Pin: PinEquations,
    Slide: SlideEquations,
    Track: SlideEquations,
    Rolling: RollingEquations,
    Slipping: ContactEquations,
}


def equations_of(chain: Chain, pair: KinematicPair) -> PairEquations[Any]:
    return EQUATIONS[type(pair)](chain, pair)


def lower_equations(chain: Chain, pair: KinematicPair) -> LowerEquations[Any]:
    equations = equations_of(chain, pair)
    assert isinstance(equations, LowerEquations)
    return equations
