"""The kinematic chain: bodies, the pairs between them, and the drivers. Lengths are in mm, and rates per second."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from drafting.board.geometry import polar
from drafting.topics.linkage.model.loading import Load, Loading
from drafting.topics.linkage.model.names import is_part_name, lettered
from drafting.topics.linkage.model.pairs import BODY_FREEDOMS, Contact, Disc, KinematicPair, Pin, Rolling, Slide, Track
from drafting.topics.linkage.model.shapes import Figure

FRAME = "frame"
# Rates grow without bound near a limit position. Noise is judged against no more than this many times the drivers'
# own, which would otherwise pass for noise themselves.
MOST_GAIN = 1e3


class PointRates(NamedTuple):
    """A point whose speed is given in place of its driver's. Both rates are along its path, in mm."""

    name: str
    floats: bool  # it is on no link that turns on the frame, so its speed is no plain ω × r
    speed: float = 0  # positive as the driver goes forwards
    acceleration: float = 0


@dataclass(frozen=True)
class Drive:
    """A driven link (`value` in degrees from +x, rates in radians) or, with a `slide`, a driven slider (mm).

    With a `motor`, the link's angle and rates are relative to the host of that pin.
    """

    body: str
    slide: Slide | None
    value: float
    speed: float
    acceleration: float
    key: str = "driver"
    datum: str = ""  # what the case measures the angle from: a pair of points, "vertical", "idc" or "odc"
    turned: float = 0  # degrees anticlockwise from that datum
    has_speed: bool = True  # if not, `speed` only stands in for one
    has_setting: bool = True  # if not, `value` is chosen
    point: PointRates | None = None
    motor: Pin | None = None

    @property
    def joint(self) -> Pin | Slide | None:
        """The pair across which it acts, unless it turns a link from the frame."""
        return self.slide or self.motor

    @property
    def is_phase(self) -> bool:
        """Whether it only holds a link while the chain is put together, in place of a rolling contact."""
        return self.key.startswith("phase.")

    @property
    def sense(self) -> int:
        return -1 if (self.speed or self.acceleration) < 0 else 1

    @property
    def from_dead_centre(self) -> bool:
        return self.datum in ("idc", "odc")

    @property
    def is_from_fixed_line(self) -> bool:
        """Whether it turns a link whose angle is from a line of the frame, and not from a link or a dead centre."""
        return self.joint is None and not self.from_dead_centre

    def set_to(self, setting: float) -> "Drive":
        """At a travel, or at an angle anticlockwise from its datum."""
        if self.slide:
            return replace(self, value=setting)
        return replace(self, value=self.value - self.turned + setting, turned=setting)

    def works(self, pair: KinematicPair, body: str) -> bool:
        """Whether it settles the freedom that a pair leaves to one of its bodies."""
        if pair.travels:
            return self.slide == pair
        if self.motor:
            return pair.at == self.motor.at and {pair.guest, pair.host} == {self.motor.guest, self.motor.host}
        return self.slide is None and self.body == body


@dataclass(frozen=True)
class Chain:
    """A contact that no link holds has an equivalent link, of its own name, after the true links among the `bodies`.

    That is a bar between two centres, or a block at a disc's centre, with a `Track` among the `slides`.
    """

    bodies: dict[str, Figure]  # each body's points in its own axes, in the order of their numbers
    slides: dict[str, Slide]
    drives: tuple[Drive, ...]
    loads: dict[str, Load] = field(default_factory=dict)
    loading: Loading = field(default_factory=Loading)
    discs: dict[str, Disc] = field(default_factory=dict)
    contacts: dict[str, Contact] = field(default_factory=dict)
    offsets: dict[str, float] = field(default_factory=dict)  # by contact: how far left of its edge a centre lies

    @cached_property
    def owners(self) -> dict[str, list[str]]:
        """The bodies that carry each point."""
        names = dict.fromkeys(name for points in self.bodies.values() for name in points)
        return {name: [body for body, points in self.bodies.items() if name in points] for name in names}

    @cached_property
    def size(self) -> float:
        """A length typical of the mechanism, by which gaps are judged."""
        spans = [abs(a - b) for points in self.bodies.values() for a in points.values() for b in points.values()]
        travels = [abs(drive.value) for drive in self.drives if drive.slide]
        longest = max([*spans, *travels, *(disc.radius for disc in self.discs.values())], default=0.0)
        return longest if longest > 0 else 1.0

    @cached_property
    def extent(self) -> float:
        """How large its coordinates are, and so their rounding."""
        return self.size + max(map(abs, self.bodies[FRAME].values()), default=0.0)

    @cached_property
    def given_rates(self) -> dict[str, float]:
        """By unit, how large the drivers make the rates of a link of this size."""
        spin = max(abs(drive.speed) / (self.size if drive.slide else 1) for drive in self.drives)
        spin_up = spin**2 + max(abs(drive.acceleration) / (self.size if drive.slide else 1) for drive in self.drives)
        return {"rad/s": spin, "m/s": spin * self.size / 1000, "rad/s2": spin_up, "m/s2": spin_up * self.size / 1000}

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads or self.loading.forces or self.loading.masses)

    @property
    def has_plain_loads(self) -> bool:
        """Torques and forces along guides alone, whose effort the velocity polygon gives with no more drawing."""
        return bool(self.loads) and self.loading == Loading()

    @property
    def moving(self) -> list[str]:
        return list(self.bodies)[1:]

    @property
    def links(self) -> list[str]:
        """The true ones, from the frame on."""
        return [body for body in self.bodies if not self.is_equivalent(body)]

    @cached_property
    def rolling(self) -> list[Rolling]:
        return [contact for contact in self.contacts.values() if isinstance(contact, Rolling)]

    @property
    def sliders(self) -> list[Slide]:
        """The slides of true links."""
        return [slide for slide in self.slides.values() if slide.has_block]

    @property
    def tracks(self) -> list[Track]:
        """The slides of equivalent blocks."""
        return [slide for slide in self.slides.values() if isinstance(slide, Track)]

    @property
    def guides(self) -> dict[str, Slide]:
        """All that have a travel: the slides, and the tracks of contacts that are held."""
        return self.slides | {name: each.edge for name, each in self.contacts.items() if each.edge}

    @property
    def moving_points(self) -> list[str]:
        return [name for name in self.owners if name not in self.bodies[FRAME]]

    @property
    def settings(self) -> list[float]:
        return [drive.value for drive in self.drives]

    @property
    def pins(self) -> list[Pin]:
        """Where three bodies meet there are two pairs, each with the first of them."""
        return [Pin(guest, host, name) for name, (host, *guests) in self.owners.items() for guest in guests]

    @property
    def true_pins(self) -> list[Pin]:
        return [pin for pin in self.pins if not self.is_equivalent(pin.guest)]

    @property
    def named_pairs(self) -> list[KinematicPair]:
        """Those that the case states by name. A pin is only implied, by a point that two bodies share."""
        return [*self.slides.values(), *self.contacts.values()]

    @property
    def pairs(self) -> list[KinematicPair]:
        return [*self.pins, *self.named_pairs]

    @cached_property
    def kutzbach(self) -> int:
        return BODY_FREEDOMS * len(self.moving) - sum(pair.constraints for pair in self.pairs)

    def pairs_between(self, body: str, others: Sequence[str]) -> list[KinematicPair]:
        """Lower pairs, pins first. The host of a pin is that of its motor, or the first of `others` that has it."""
        pairs: list[KinematicPair] = []
        for name in self.bodies[body]:
            if hosts := [owner for owner in self.owners[name] if owner in others]:
                pins = [Pin(body, host, name) for host in sorted(hosts, key=others.index)]
                pairs.append(next(filter(self.motor_at, pins), pins[0]))
        for pair in self.slides.values():
            if body in (pair.guest, pair.host) and pair.other(body) in others:
                pairs.append(pair)
        return pairs

    def pair_between(self, first: str, second: str) -> KinematicPair | None:
        touching = [each for each in self.contacts.values() if {each.guest, each.host} == {first, second}]
        touching.sort(key=lambda contact: -contact.constraints)
        return next(iter([*self.pairs_between(first, [second]), *touching]), None)

    def rolling_among(self, bodies: Sequence[str], known: Sequence[str]) -> list[Rolling]:
        """The rolling contacts that these bodies complete."""
        return [each for each in self.rolling if each.bodies <= {*known, *bodies} and not each.bodies <= set(known)]

    def is_equivalent(self, body: str) -> bool:
        return body in self.contacts

    def carriers(self, point: str) -> list[str]:
        """The true links that have a point."""
        return [body for body in self.owners[point] if not self.is_equivalent(body)]

    def is_plain_disc(self, body: str) -> bool:
        """Whether it is only circles about one point, and so looks the same at any angle."""
        is_guided = any(body in (slide.guest, slide.host) for slide in self.slides.values())
        has_edge = any(guide.host == body for guide in self.guides.values())
        has_disc = any(disc.body == body for disc in self.discs.values())
        return body != FRAME and has_disc and len(self.bodies[body]) == 1 and not (is_guided or has_edge)

    def offset(self, track: Track) -> float:
        """Zero until the assembly has settled its side."""
        return self.offsets.get(track.name, 0.0)

    def number(self, body: str) -> int:
        return list(self.bodies).index(body) + 1

    def called(self, body: str) -> str:
        """For a sentence: "the crank", or "link 5" as the space diagram numbers it."""
        if self.is_equivalent(body):
            return f"the {'centre' if body in self.slides else 'equivalent link'} {lettered(*self.bodies[body])}"
        return f"the {body}" if is_part_name(body) else f"link {self.number(body)}"

    def disc_called(self, disc: Disc) -> str:
        if is_part_name(disc.name):
            return f"the {disc.name}"
        return f"the disc on {self.called(disc.body)}" if disc.name == disc.body else f"the disc '{disc.name}'"

    def subscript(self, drive: Drive) -> str:
        """Of a turning driver's angle and rates: "2", or "3/2" for link 3 relative to link 2."""
        return f"{self.number(drive.body)}" + (f"/{self.number(drive.motor.host)}" if drive.motor else "")

    def labelled(self, body: str) -> str:
        return f"equivalent link of {body}" if self.is_equivalent(body) else body

    def with_axis(self, body: str) -> str:
        """For a label: "rod BA", which tells the way that its angle points."""
        ends = list(self.bodies[body])[:2]
        return f"{self.labelled(body)} {lettered(*ends)}" if len(ends) > 1 else self.labelled(body)

    def centre_name(self, first: str, second: str) -> str:
        low, high = sorted(map(self.number, (first, second)))
        comma = "," if len(self.links) > 9 else ""
        return f"I_{{{low}{comma}{high}}}"

    def is_block(self, body: str) -> bool:
        return body in self.slides and len(self.bodies[body]) == 1

    def pivot(self, body: str) -> str | None:
        """The point at which a body is pinned to the frame."""
        return next((name for name in self.bodies[body] if name in self.bodies[FRAME]), None)

    def known_pivot(self, body: str) -> str:
        """The same, for a body that is known to turn on the frame."""
        pivot = self.pivot(body)
        assert pivot is not None
        return pivot

    def guide(self, slide: Slide, body: str) -> tuple[complex, complex]:
        """The guide's first point and its direction, in the axes of either body of the pair."""
        if body == slide.guest:
            return self.bodies[body][slide.at], polar(1, -slide.link_angle)
        return slide.path(self)

    def drive_of(self, link: str) -> Drive | None:
        """The drive that turns a link from the frame."""
        return next((drive for drive in self.drives if drive.joint is None and drive.body == link), None)

    def motor_at(self, pair: KinematicPair) -> Drive | None:
        return next((drive for drive in self.drives if drive.motor and drive.works(pair, pair.guest)), None)

    def drive_at(self, pair: KinematicPair, body: str) -> Drive | None:
        """The drive that turns or pushes a body on one of its pairs."""
        return next((drive for drive in self.drives if drive.works(pair, body)), None)

    def drives_among(self, bodies: Sequence[str], pairs: Sequence[KinematicPair]) -> list[Drive]:
        """Those that turn one of these bodies, or act across one of these pairs."""
        return [
            drive
            for drive in self.drives
            if (any(drive.works(pair, pair.guest) for pair in pairs) if drive.joint else drive.body in bodies)
        ]

    def with_drives(self, *drives: Drive) -> "Chain":
        return replace(self, drives=drives)

    def at_unit_speed(self) -> "Chain":
        """Running steadily, with the first moving driver at unit speed: enough for what is only geometry."""
        speeds = [drive.speed for drive in self.drives]
        if not any(speeds):
            speeds[0] = 1.0
        first = abs(next(filter(None, speeds)))
        pairs = zip(self.drives, speeds, strict=True)
        return self.with_drives(*(replace(drive, speed=speed / first, acceleration=0) for drive, speed in pairs))
