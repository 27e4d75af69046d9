"""What acts on a chain besides its drivers: loads, masses and friction."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple


class Load(NamedTuple):
    """A torque on a link (N·m, anticlockwise), or a force forwards along a slider's guide (N)."""

    size: float
    is_torque: bool


class PointForce(NamedTuple):
    """A force in N at a point of a body. It keeps its direction on the paper as the body moves."""

    name: str  # of the point or the slider, as the case has it
    body: str
    point: str
    vector: complex


class BodyMass(NamedTuple):
    """A body's mass in kg, its centre in the body's own axes, and its moment of inertia about that in kg·m²."""

    mass: float
    centre: complex
    inertia: float


class PairFriction(NamedTuple):
    coefficient: float
    radius: float = 0  # of a pin

    @property
    def angle(self) -> float:
        """Degrees between the reaction and the normal."""
        return math.degrees(math.atan(self.coefficient))

    @property
    def circle(self) -> float:
        """The radius of a pin's friction circle."""
        return self.radius * math.sin(math.radians(self.angle))


@dataclass(frozen=True)
class Loading:
    """What acts on a chain, besides its plain loads."""

    forces: tuple[PointForce, ...] = ()
    masses: dict[str, BodyMass] = field(default_factory=dict)  # by body
    has_inertia: bool = False  # there are masses, and a speed
    gravity: float = 0  # m/s² down the paper, if weight is to count
    friction: dict[str, PairFriction] = field(default_factory=dict)  # by the name of a pin or a slider
    starts: int = 1  # the sense in which the driver is about to move, if it has neither speed nor acceleration
