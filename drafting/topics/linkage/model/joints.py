"""Where one body bears on another, and the groups of bodies whose forces can be found together.

A new type of pair is one more class in `JOINTS`. It says only where the reaction acts and which ways it can point, and
the equations, the constructions and the results follow from that.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar, NamedTuple

from drafting.topics.linkage.model.chain import FRAME, Chain, Drive
from drafting.topics.linkage.model.loading import PairFriction
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import (
    BODY_FREEDOMS,
    Contact,
    KinematicPair,
    Pin,
    Rolling,
    Situation,
    Slide,
    Slipping,
)
from drafting.topics.linkage.model.stages import Stage


class JointBearing(NamedTuple):
    """A reaction is a force along each of its unit `ways` through `place`, and perhaps a couple: one for each gap.

    They are numbers or NumPy arrays, as the situation's are.
    """

    place: Any
    ways: tuple[Any, ...]
    has_couple: bool = False


@dataclass(frozen=True)
class Joint(ABC):
    """Its reaction is the host's on the guest. `name` is the one that its results and its friction go by."""

    guest: str
    host: str
    at: str
    name: str

    letter: ClassVar[str] = "F"
    is_pin: ClassVar[bool] = False
    rolls: ClassVar[bool] = False

    @abstractmethod
    def bearing(self, situation: Situation) -> JointBearing: ...

    @property
    def unknowns(self) -> int:
        return 1

    def normal(self, situation: Situation) -> Any:
        """Of a guide or a contact."""
        return self.bearing(situation).ways[0]

    def sense(self, body: str) -> int:
        return 1 if body == self.guest else -1

    def friction(self, chain: Chain) -> PairFriction | None:
        return chain.loading.friction.get(self.name)

    def symbol(self, chain: Chain, body: str) -> str:
        """Of the force on one of its bodies: F₂₃ is that of link 2 on link 3."""
        letter = "F" if self.friction(chain) else self.letter
        return f"{letter}_{{{self._numbers(chain, body)}}}"

    def couple_symbol(self, chain: Chain, body: str) -> str:
        return f"M_{{{self._numbers(chain, body)}}}"

    def way_words(self, chain: Chain) -> str:
        """For a reaction with one way: "⊥ the guide"."""
        return "along the common normal"

    def _numbers(self, chain: Chain, body: str) -> str:
        comma = "," if len(chain.links) > 9 else ""
        return f"{chain.number(self.host if body == self.guest else self.guest)}{comma}{chain.number(body)}"


@dataclass(frozen=True)
class PairJoint(Joint):
    pair: KinematicPair

    @classmethod
    def of(cls, pair: KinematicPair) -> "PairJoint":
        return cls(pair.guest, pair.host, pair.at, cls.name_of(pair), pair)

    @property
    def unknowns(self) -> int:
        return self.pair.constraints

    @staticmethod
    @abstractmethod
    def name_of(pair: Any) -> str: ...


class PinJoint(PairJoint):
    is_pin = True

    @staticmethod
    def name_of(pair: Pin) -> str:
        return pair.at

    def bearing(self, situation: Situation) -> JointBearing:
        return JointBearing(situation.points[self.at], (1 + 0j, 1j))


class SlideJoint(PairJoint):
    letter = "N"
    pair: Slide

    @staticmethod
    def name_of(pair: Slide) -> str:
        return pair.guest

    def bearing(self, situation: Situation) -> JointBearing:
        return JointBearing(situation.points[self.at], (1j * situation.guide(self.pair).direction,), has_couple=True)

    def way_words(self, chain: Chain) -> str:
        return f"⊥ the guide at {lettered(self.at)}"


class ContactJoint(PairJoint):
    """It bears what its equivalent link would. One that links hold has none, and so bears no normal force."""

    letter = "N"
    pair: Contact

    @classmethod
    def of(cls, pair: KinematicPair) -> PairJoint:
        assert isinstance(pair, Contact)
        return cls(pair.guest, pair.host, pair.mark, pair.name, pair)

    @staticmethod
    def name_of(pair: Contact) -> str:
        return pair.name

    @property
    def unknowns(self) -> int:
        return self.pair.constraints + (0 if self.pair.is_held else 1)

    def normal(self, situation: Situation) -> Any:
        return self.pair.normal(situation).direction

    def bearing(self, situation: Situation) -> JointBearing:
        normal = self.pair.normal(situation)
        ways = [] if self.pair.is_held else [normal.direction]
        return JointBearing(normal.through, (*ways, 1j * normal.direction) if self.rolls else tuple(ways))

    def way_words(self, chain: Chain) -> str:
        return f"along the common {'tangent' if self.rolls else 'normal'} at {lettered(self.at)}"


class RollingJoint(ContactJoint):
    letter = "F"
    rolls = True


JOINTS: dict[type[KinematicPair], type[PairJoint]] = {
    Pin: PinJoint,
    Slide: SlideJoint,
    Rolling: RollingJoint,
    Slipping: ContactJoint,
}


@dataclass(frozen=True)
class Effort(Joint):
    """What a driver exerts: a torque on its link, or a force along its guide."""

    slide: Slide | None

    @classmethod
    def of(cls, chain: Chain, drive: Drive) -> "Effort":
        if drive.slide:
            return cls(drive.slide.bearer, drive.slide.host, drive.slide.at, drive.body, drive.slide)
        if drive.motor:
            return cls(drive.body, drive.motor.host, drive.motor.at, drive.body, None)
        at = chain.pivot(drive.body) or next(iter(chain.bodies[drive.body]))
        return cls(drive.body, FRAME, at, drive.body, None)

    @property
    def key(self) -> str:
        return f"effort_{self.name}"

    @property
    def unit(self) -> str:
        return "N" if self.slide else "N*m"

    def bearing(self, situation: Situation) -> JointBearing:
        if self.slide:
            return JointBearing(situation.points[self.at], (situation.guide(self.slide).direction,))
        return JointBearing(situation.points[self.at], (), has_couple=True)

    def friction(self, chain: Chain) -> None:
        return None

    def symbol(self, chain: Chain, body: str) -> str:
        letter = "P" if self.slide else "T"
        return letter if len(chain.drives) == 1 else f"{letter}_{{{chain.number(self.guest)}}}"

    couple_symbol = symbol

    def way_words(self, chain: Chain) -> str:
        return f"along the guide at {lettered(self.at)}"


class ForceGroup(NamedTuple):
    """Some bodies, and the joints that hold them to each other and to the bodies placed before them."""

    bodies: tuple[str, ...]
    joints: tuple[Joint, ...]


def efforts_of(chain: Chain) -> list[Effort]:
    return [Effort.of(chain, drive) for drive in chain.drives]


def joints_of(chain: Chain, stages: Sequence[Stage]) -> list[Joint]:
    """Where three links meet, the pin is fixed in the one that is placed first, and the others bear on that."""
    rank = {FRAME: -1} | {body: at for at, stage in enumerate(stages) for body in stage.bodies}
    pins = []
    for name in chain.owners:
        host, *guests = sorted(chain.carriers(name), key=rank.__getitem__)
        pins += [Pin(guest, host, name) for guest in guests]
    pairs = [*pins, *(pair for pair in chain.named_pairs if not chain.is_equivalent(pair.guest))]
    joints = [JOINTS[type(pair)].of(pair) for pair in pairs]
    return [*(joint for joint in joints if joint.unknowns), *efforts_of(chain)]


def force_groups(chain: Chain, stages: Sequence[Stage]) -> list[ForceGroup]:
    """From the far end of a chain that is not redundant, back to its driver."""
    joints, placed = joints_of(chain, stages), {FRAME}
    groups: list[ForceGroup] = []
    bodies: tuple[str, ...] = ()
    for stage in stages:
        bodies += tuple(body for body in stage.bodies if not chain.is_equivalent(body))
        placed.update(stage.bodies)
        held = tuple(joint for joint in joints if {joint.guest, joint.host} <= placed)
        if bodies and sum(joint.unknowns for joint in held) == BODY_FREEDOMS * len(bodies):
            groups.append(ForceGroup(bodies, held))
            joints, bodies = [joint for joint in joints if joint not in held], ()
    return groups[::-1]


def joints_by_pin(joints: Sequence[Joint]) -> dict[str, list[Joint]]:
    names = dict.fromkeys(joint.name for joint in joints if joint.is_pin)
    return {name: [joint for joint in joints if joint.is_pin and joint.name == name] for name in names}


def each_driver_alone(chain: Chain) -> list[Chain]:
    """For each driver, the chain with that one at unit speed and the others held."""
    chains = []
    for number, drive in enumerate(chain.drives):
        drives = [replace(other, speed=0.0, acceleration=0) for other in chain.drives]
        drives[number] = replace(drive, speed=1.0, acceleration=0)
        chains.append(chain.with_drives(*drives))
    return chains


def in_motion(chain: Chain) -> Chain:
    """As it moves or, from rest, as it is about to: which tells the way that each pair rubs."""
    if any(drive.speed for drive in chain.drives):
        return chain
    speeds = [drive.acceleration for drive in chain.drives]
    if not any(speeds):
        speeds[0] = chain.loading.starts
    return chain.with_drives(*(replace(drive, speed=speed) for drive, speed in zip(chain.drives, speeds, strict=True)))


def shaking_centre(chain: Chain) -> str | None:
    """The fixed point about which the shaking moment is taken. With none, it is taken about the origin."""
    return chain.pivot(chain.drives[0].body) or next(iter(chain.bodies[FRAME]), None)
