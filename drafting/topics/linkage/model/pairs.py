"""The pairs that join two bodies: what each leaves free, and where its instant centre lies.

A construction must not import the equations, so the rest of a pair is a class in each layer's own `pairs` module,
in a table at its foot: its equations in `position`, its loci and legs in `construction`, its symbol in `views`.

The surfaces of a contact are kept together by lower pairs: those of the links that hold it, or else those of its
equivalent link. So the contact itself constrains only its slipping, if it rolls.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Protocol

import numpy as np

from drafting.board.geometry import Line, polar, unit
from drafting.topics.linkage.model.centre import Centre
from drafting.topics.linkage.model.names import lettered

if TYPE_CHECKING:
    from drafting.topics.linkage.model.chain import Chain

BODY_FREEDOMS = 3  # in the plane


class Situation(Protocol):
    """Where the points and guides lie, whether that was drawn or calculated."""

    @property
    def chain(self) -> "Chain": ...

    @property
    def points(self) -> Mapping[str, complex]: ...

    def guide(self, slide: "Slide") -> Line: ...


@dataclass(frozen=True)
class KinematicPair(ABC):
    """The host holds the guest's point `at`."""

    guest: str
    host: str
    at: str

    letter: ClassVar[str]  # in the name of a dyad
    constraints: ClassVar[int]  # as many as it has equations, and unknowns in its reaction
    travels: ClassVar[bool]  # whether `at` moves over the host, so that its setting is a length and not an angle

    @property
    def freedoms(self) -> int:
        return BODY_FREEDOMS - self.constraints

    @property
    def centre_point(self) -> str | None:
        """The name of the point that is its instant centre, if there is one."""
        return None

    def centre_kind(self, chain: "Chain") -> str:
        """As a table of centres classes it."""
        return "permanent" if {self.guest, self.host} <= set(chain.moving) else "fixed"

    def other(self, body: str) -> str:
        return self.host if body == self.guest else self.guest

    def sense(self, body: str) -> int:
        """+1 for the guest, which goes forwards or anticlockwise as the pair's setting grows; -1 for the host."""
        return 1 if body == self.guest else -1

    @abstractmethod
    def centre(self, situation: Situation) -> Centre | None:
        """The instant centre of its two bodies, if inspection alone finds that."""


class Pin(KinematicPair):
    """A turning pair: both bodies have the point `at`."""

    letter = "R"
    constraints = 2
    travels = False

    def centre(self, situation: Situation) -> Centre:
        return Centre(situation.points[self.at])

    @property
    def centre_point(self) -> str:
        return self.at

    def carry(self, chain: "Chain", body: str, point: str, setting: Any) -> Any:
        """Where a point of one of its bodies lies in the other's axes, at an angle or at each of many."""
        start, own = chain.bodies[self.other(body)][self.at], chain.bodies[body]
        return start + np.exp(1j * np.radians(self.sense(body) * setting)) * (own[point] - own[self.at])


@dataclass(frozen=True)
class Slide(KinematicPair):
    """A sliding pair. The guest, which has the pair's name, keeps its point `at` on the host's guide."""

    through: str | complex
    towards: str | None  # a second point of the host, or else the guide lies at `angle`
    angle: float = 0
    link_angle: float = 0  # from the guide to the guest's axis

    letter = "P"
    constraints = 2
    travels = True
    has_block: ClassVar[bool] = True
    path_noun: ClassVar[str] = "guide"  # what its travel is along

    def centre(self, situation: Situation) -> Centre:
        return Centre(None, 1j * situation.guide(self).direction)

    def carry(self, chain: "Chain", body: str, point: str, setting: Any) -> Any:
        """Where a point of one of its bodies lies in the other's axes, at a travel or at each of many."""
        start, way = chain.guide(self, self.other(body))
        own_start, own_way = chain.guide(self, body)
        travel = self.sense(body) * setting
        return start + way * travel + way / own_way * (chain.bodies[body][point] - own_start)

    @property
    def bearer(self) -> str:
        """The true link that takes a force along it."""
        return self.guest

    @property
    def through_name(self) -> str | None:
        """The host's point that the guide runs through, unless that was given by coordinates."""
        return self.through if isinstance(self.through, str) else None

    @property
    def disc_radius(self) -> float:
        """How far `at` is kept from the surface."""
        return 0.0

    def stated_line(self, chain: "Chain") -> tuple[complex, complex]:
        """The first point and the direction that the case gives, in the host's axes."""
        points = chain.bodies[self.host]
        origin = points[self.through] if isinstance(self.through, str) else self.through
        return origin, unit(points[self.towards] - origin) if self.towards else polar(1, self.angle)

    def path(self, chain: "Chain") -> tuple[complex, complex]:
        """The same, of the line that `at` keeps to."""
        return self.stated_line(chain)

    def surface(self, situation: Situation) -> Line:
        """Where the stated line lies."""
        return situation.guide(self)

    @property
    def surface_noun(self) -> str:
        return "edge" if self.disc_radius else "slot"

    def called(self, chain: "Chain") -> str:
        """For a sentence."""
        return f"the guide of {chain.called(self.guest)}"

    def rate_called(self, quantity: str) -> str:
        return f"the sliding {quantity}"

    @property
    def traveller(self) -> str:
        """What travels, for a label."""
        return self.guest

    def rate_label(self, quantity: str) -> str:
        return f"Sliding {quantity} of {self.traveller}"


class Disc(NamedTuple):
    """A circle on a body, about one of its points."""

    name: str
    body: str
    at: str
    radius: float


@dataclass(frozen=True, kw_only=True)
class Track(Slide):
    """The line on which a straight edge keeps a disc's centre. It is stated as the edge, and lies a radius off that."""

    name: str  # of the contact
    disc: Disc

    has_block = False
    path_noun = "edge"

    @property
    def bearer(self) -> str:
        return self.disc.body

    @property
    def disc_radius(self) -> float:
        """Zero for a pin in a slot."""
        return self.disc.radius

    def path(self, chain: "Chain") -> tuple[complex, complex]:
        origin, way = self.stated_line(chain)
        return origin + 1j * way * chain.offset(self), way

    def surface(self, situation: Situation) -> Line:
        path = situation.guide(self)
        return Line(path.through - 1j * path.direction * situation.chain.offset(self), path.direction)

    def called(self, chain: "Chain") -> str:
        noun = self.surface_noun
        if self.through_name and self.towards:
            return f"the {noun} {lettered(self.through_name, self.towards)}"
        return f"the {noun} of {chain.called(self.host)}" if self.host in chain.moving else f"the fixed {noun}"

    def rate_called(self, quantity: str) -> str:
        return f"the centre's {quantity}"

    @property
    def traveller(self) -> str:
        return f"{lettered(self.at)} along {self.name}"

    def rate_label(self, quantity: str) -> str:
        return f"{quantity.capitalize()} of {self.traveller}"


@dataclass(frozen=True)
class Contact(KinematicPair):
    """The guest's disc, whose centre is `at`, touches the host's disc or edge. Inside, the guest's is the smaller."""

    name: str
    mark: str  # the name of the point where they touch
    disc: Disc
    mate: Disc | Track
    inside: bool
    carrier: str | None  # of two discs: the body that has both centres
    rails: tuple[tuple[Slide, int], ...]  # of an edge: the slides whose travels, with these signs, add up to its own
    is_held: bool  # by the chain's own links, so that it has no equivalent link

    letter = "H"
    travels = False
    rolls: ClassVar[bool]

    def centre_kind(self, chain: "Chain") -> str:
        return "contact"

    @property
    def edge(self) -> Track | None:
        return self.mate if isinstance(self.mate, Track) else None

    @property
    def mate_disc(self) -> Disc | None:
        return self.mate if isinstance(self.mate, Disc) else None

    @property
    def discs(self) -> tuple[Disc, ...]:
        """The guest's, and the host's unless that has an edge."""
        return (self.disc, self.mate_disc) if self.mate_disc else (self.disc,)

    @property
    def is_pin_in_slot(self) -> bool:
        return self.edge is not None and not self.disc.radius

    @property
    def bodies(self) -> set[str]:
        """Its own two, and those that keep them together."""
        holders = [self.carrier] if self.carrier else [end for rail, _ in self.rails for end in (rail.guest, rail.host)]
        return {self.guest, self.host, *holders}

    @property
    def radii(self) -> tuple[float, float]:
        """Of two discs, the guest's first. They add up to the distance between the centres."""
        own, other = self.discs
        return -own.radius if self.inside else own.radius, other.radius

    def normal(self, situation: Situation) -> Line:
        """The common normal: from the point of contact, towards the guest's side of a convex or straight host."""
        centre = situation.points[self.at]
        if edge := self.edge:
            offset = situation.chain.offset(edge)
            left = 1j * situation.guide(edge).direction
            return Line(centre - offset * left, -left if offset < 0 else left)
        apart = centre - situation.points[self.mate.at]
        way = apart / abs(apart)
        return Line(centre - self.radii[0] * way, way)


class Rolling(Contact):
    """A wheel, or a gear's pitch circle."""

    constraints = 1
    rolls = True

    def centre(self, situation: Situation) -> Centre:
        return Centre(self.normal(situation).through)

    @property
    def centre_point(self) -> str:
        return self.mark


class Slipping(Contact):
    """A cam pair."""

    constraints = 0
    rolls = False

    def centre(self, situation: Situation) -> None:
        """It lies somewhere on the common normal."""
