"""The plates that make up each link, in that link's own axes.

A block lies in its host's slot, and so in its layer. Where a block will not do, the guided link is pinned to a shoe
that lies there instead. A disc that cannot be its link's whole outline, a ring, and the rail that gives a straight edge
are likewise plates of their own, pinned to their link.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count

import numpy as np

from drafting.board.geometry import Circle, Points, polar
from drafting.board.noise import Magnitude
from drafting.case.errors import CaseError
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.pairs import Contact, Disc, Slide, Track
from drafting.topics.linkage.plates.hull import Hull
from drafting.topics.linkage.plates.sizes import KEY, PlateSizes
from drafting.topics.linkage.plates.travel import Travel

_SHOE = 1 / 3  # of its travel, between a shoe's pins: a short one would jam under an overhung load


@dataclass(eq=False)
class Member:
    kind: str  # "link", "shoe", "disc" or "rail"
    label: str  # the case's name for it
    body: str
    holes: dict[str, complex] = field(default_factory=dict)  # by the name of their point or pin
    slots: dict[str, Hull] = field(default_factory=dict)  # by the name of their slider or contact
    outline: Hull = field(default_factory=lambda: Hull.about([0j], 0))
    hollow: Circle | None = None  # the inside of a ring
    runs_in: "Member | None" = None
    guided_pins: list[str] = field(default_factory=list)  # those that run in its slots with no block

    @property
    def name(self) -> str:
        """The stem of its files."""
        return f"{self.kind}-{self.label}"

    @property
    def title(self) -> str:
        return self.label if self.kind == "link" else f"{self.label} {self.kind}"

    def openings(self, hole: float) -> list[Hull]:
        holes = [Hull.about([at], hole / 2) for at in self.holes.values()]
        return [*holes, *self.slots.values(), *([Hull([self.hollow])] if self.hollow else [])]

    def depth(self, points: Points, hole: float) -> np.ndarray:
        """How far each point is inside the material: negative outside it."""
        distances = [opening.distance(points) for opening in self.openings(hole)]
        return np.asarray(np.min([-self.outline.distance(points), *distances], axis=0))


class Members:
    """A shoe is set at least `outreach` times its travel along the guide, which may take its pins out of harm's way."""

    def __init__(self, chain: Chain, sizes: PlateSizes, travel: Travel, outreach: float = 0) -> None:
        self._chain, self._sizes, self._travel, self._outreach = chain, sizes, travel, outreach
        self._new_names = (name for number in count(1) if (name := f"F{number}") not in chain.owners)
        self._fixings: list[str] = []
        self.links = {body: Member("link", body, body, self._pinned_points(body)) for body in chain.links}
        self.riders: list[Member] = []
        self.touching: list[tuple[Member, Member]] = []  # edge to edge, and so in one layer
        self.slot_lengths: dict[str, float] = {}
        contacts = list(chain.contacts.values())
        for contact in contacts:
            if contact.edge and not contact.disc.radius:
                self._add_pin_slot(contact.edge)
        for slide in sorted(chain.sliders, key=lambda slide: not self._is_plain_block(slide)):
            self._add_slide(slide)
        rails = {each.name: self._add_rail(each.edge) for each in contacts if each.edge and each.disc.radius}
        for link in self.links.values():
            self._finish(link)
        discs = self._add_discs(contacts)
        for contact in contacts:
            if contact.mate_disc:
                self.touching.append((discs[contact.disc.name], discs[contact.mate_disc.name]))
            elif contact.name in rails:
                self.touching.append((discs[contact.disc.name], rails[contact.name]))

    @property
    def all(self) -> list[Member]:
        return [*self.links.values(), *self.riders]

    @property
    def pins(self) -> dict[str, list[Member]]:
        """Each pin, with the plates that it joins. The first of them has a hole for it."""
        pins = {}
        for name in (*self._chain.owners, *self._fixings):
            joined = [member for member in self.all if name in member.holes]
            joined += [member for member in self.all if name in member.guided_pins]
            if len(joined) > 1:
                pins[name] = joined
        return pins

    def _pinned_points(self, body: str) -> dict[str, complex]:
        centres = {disc.at for disc in self._chain.discs.values() if disc.body == body}
        points = self._chain.bodies[body].items()
        return {name: at for name, at in points if len(self._chain.carriers(name)) > 1 or name in centres}

    def _is_plain_block(self, slide: Slide) -> bool:
        chain, body = self._chain, slide.guest
        has_guide = any(guide.host == body for guide in chain.guides.values())
        has_disc = any(disc.body == body for disc in chain.discs.values())
        return chain.is_block(body) and not (has_guide or has_disc)

    def _run(self, slide: Slide) -> tuple[complex, complex, float]:
        """In the host's axes: the middle of the guided point's travel, its way, and its length."""
        origin, way = self._chain.guide(slide, slide.host)
        own = self._chain.bodies[slide.bearer][slide.at]
        along = ((self._travel.path(slide.bearer, own, slide.host) - origin) / way).real
        return origin + way * float(along.min() + along.max()) / 2, way, float(np.ptp(along))

    def _has_room(self, member: Member, opening: Hull) -> bool:
        return all(opening.gap(other)[0] > self._sizes.wall / 2 for other in member.openings(self._sizes.hole))

    def _has_room_for_holes(self, member: Member, centres: Sequence[complex]) -> bool:
        return all(self._has_room(member, Hull.about([at], self._sizes.hole / 2)) for at in centres)

    def _fix(self, rider: Member, centres: Sequence[complex]) -> None:
        holes = {next(self._new_names): at for at in centres}
        self._fixings += holes
        rider.holes |= holes
        self.links[rider.body].holes |= holes
        self.riders.append(rider)

    def _add_pin_slot(self, track: Track) -> None:
        middle, way, run = self._run(track)
        host, half = self.links[track.host], run / 2 + self._sizes.corner
        host.slots[track.name] = Hull.about([middle - way * half, middle + way * half], self._sizes.hole / 2)
        host.guided_pins.append(track.at)
        self.slot_lengths[track.name] = 2 * half + self._sizes.hole

    def _add_slide(self, slide: Slide) -> None:
        sizes, guest, host = self._sizes, self.links[slide.guest], self.links[slide.host]
        middle, way, run = self._run(slide)
        own, own_way = self._chain.guide(slide, slide.guest)

        def seated(block: Member, length: float, shift: float) -> bool:
            slot_length = run + length + 2 * sizes.corner
            slot = Hull.oblong(middle + way * shift, way, slot_length, sizes.width, sizes.corner)
            if not self._has_room(host, slot):
                return False
            host.slots[slide.guest], self.slot_lengths[slide.guest] = slot, slot_length
            block.outline = Hull.oblong(own + own_way * shift, own_way, length, sizes.width, sizes.corner)
            block.runs_in = host
            return True

        if self._is_plain_block(slide) and seated(guest, sizes.block, 0):
            return
        shoe, spread = Member("shoe", slide.guest, slide.guest), sizes.width * max(1, round(_SHOE * run / sizes.width))
        for shift in self._shifts(self._outreach * run):
            centres = [own + own_way * (shift + side * spread / 2) for side in (-1, 1)]
            if self._has_room_for_holes(guest, centres) and seated(shoe, sizes.block + spread, shift):
                self._fix(shoe, centres)
                return

    def _shifts(self, least: float) -> Iterator[float]:
        """Ever farther each way, without end: far enough along a guide there is always room."""
        step = max(self._sizes.width, self._chain.size / 16)
        return (side * (least + steps * step) for steps in count() for side in (1, -1))

    def _add_rail(self, track: Track) -> Member:
        sizes, rail = self._sizes, Member("rail", track.name, track.host)
        middle, way, run = self._run(track)
        middle -= 1j * way * np.copysign(track.disc.radius + sizes.width / 2, self._chain.offset(track))
        for spread in map(abs, self._shifts(run / 2 + sizes.width / 2)):
            centres = [complex(middle + side * way * spread) for side in (-1, 1)]
            if self._has_room_for_holes(self.links[track.host], centres):
                break
        rail.outline = Hull.about(centres, sizes.width / 2)
        self._fix(rail, centres)
        return rail

    def _finish(self, link: Member) -> None:
        """A point with no pin has a hole too, for a pen or a load, unless it only marks where a guide lies."""
        if link.runs_in:
            return
        points = {} if link.body == FRAME else self._chain.bodies[link.body]
        for name, at in points.items():
            hole = Hull.about([at], self._sizes.hole / 2)
            is_in_slot = any(slot.gap(hole)[0] <= self._sizes.wall / 2 for slot in link.slots.values())
            is_guided = link.body in self._chain.slides and self._chain.slides[link.body].at == name
            if not (is_in_slot or is_guided):
                link.holes.setdefault(name, at)
        self._wrap(link)

    def _wrap(self, link: Member) -> None:
        points = [*link.holes.values(), *(() if link.body == FRAME else self._chain.bodies[link.body].values())]
        circles = [Circle(at, self._sizes.width / 2) for at in points]
        circles += [circle for slot in link.slots.values() for circle in slot.circles(self._sizes.wall)]
        link.outline = Hull(circles or [Circle(0j, self._sizes.width / 2)])

    def _add_discs(self, contacts: list[Contact]) -> dict[str, Member]:
        rings = {contact.mate.name for contact in contacts if contact.inside}
        for contact in contacts:
            if contact.mate_disc and not all(contact.radii):
                raise CaseError(
                    f"at '{contact.name}' a point runs on a disc, and a point cannot be cut. Give it a radius.", KEY
                )
        made: dict[str, Member] = {}
        for body, link in self.links.items():
            discs = [disc for disc in self._chain.discs.values() if disc.body == body and disc.radius]
            if not discs:
                continue
            *others, largest = sorted(discs, key=lambda disc: disc.radius)
            made |= {disc.name: self._add_disc(disc, disc.name in rings) for disc in others}
            self._wrap(link)
            if largest.name not in rings and self._holds(largest, link):
                link.outline, made[largest.name] = Hull.about([link.holes[largest.at]], largest.radius), link
            else:
                made[largest.name] = self._add_disc(largest, largest.name in rings)
                self._wrap(link)
        return made

    def _holds(self, disc: Disc, link: Member) -> bool:
        """Whether a disc can be the whole of its link. A point on its rim needs no hole, and loses it."""
        centre, lengths = link.holes[disc.at], Magnitude(disc.radius)
        room = disc.radius - self._sizes.wall / 2
        near_rim = [
            name
            for name, at in link.holes.items()
            if name != disc.at and abs(at - centre) + self._sizes.hole / 2 > room
        ]
        corners = [circle for slot in link.slots.values() for circle in slot.circles()]
        if link.body == FRAME or any(abs(each.centre - centre) + each.radius > room for each in corners):
            return False
        if any(name in self.pins or lengths.exceeds(abs(link.holes[name] - centre), disc.radius) for name in near_rim):
            return False
        for name in near_rim:
            del link.holes[name]
        return True

    def _add_disc(self, disc: Disc, is_ring: bool) -> Member:
        sizes, link, rider = self._sizes, self.links[disc.body], Member("disc", disc.name, disc.body)
        centre = link.holes[disc.at]
        if is_ring:
            rider.outline, rider.hollow = Hull.about([centre], disc.radius + sizes.width), Circle(centre, disc.radius)
            arms = [disc.radius + sizes.width / 2, -disc.radius - sizes.width / 2]
        else:
            rider.outline, rider.holes = Hull.about([centre], disc.radius), {disc.at: centre}
            arms = [min(1.5 * sizes.width, 2 * disc.radius / 3)]
        for degrees in (0, 180, 90, 270, 45, 135, 225, 315):
            centres = [centre + polar(arm, degrees) for arm in arms]
            if self._has_room_for_holes(link, centres):
                break
        self._fix(rider, centres)
        return rider
