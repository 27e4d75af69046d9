"""For the section: the shafts, sleeves, webs and drums that join a cluster's gears, for one order of its planes."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.topics.train.model.graph import Train
from drafting.topics.train.views.seating import Cluster, GearSeat

# A place along the shafts: a plane of gears by its number, the web of an arm, or the end cover of a body's drum.
Slot = int | tuple[str, str]
WEB, COVER = "web", "cover"
SLEEVE = 1.7  # from one sleeve to the next, in wall thicknesses
BORE = 0.7  # the radius of a solid shaft or a pin


class Bar(NamedTuple):
    """A rectangle of one body. One that is not `drawn` only keeps room."""

    body: str
    left: float
    bottom: float
    right: float
    top: float
    drawn: bool = True


class End(NamedTuple):
    """Where a body's shaft comes out, on the `side` -1 or +1."""

    at: complex
    side: int
    radius: float


class ShaftChoice(NamedTuple):
    order: tuple[Slot, ...]
    sides: Mapping[str, int]  # of the shafts that come out, by body
    covered: frozenset[str]  # the bodies whose drum has an end cover


class ShaftProportions(NamedTuple):
    wall: float
    face: float
    gap: float


@dataclass
class Shafting:
    train: Train
    cluster: Cluster
    sizes: ShaftProportions
    choice: ShaftChoice
    bars: list[Bar] = field(default_factory=list)
    ends: dict[str, End] = field(default_factory=dict)
    grounds: list[tuple[float, float, float]] = field(default_factory=list)  # a held rim: x, its axle, its radius
    places: dict[Slot, float] = field(default_factory=dict)
    webs: dict[str, complex] = field(default_factory=dict)  # a point on each arm
    bores: dict[str, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        train = self.train
        self._length = self._space_out()
        bodies = [body for body in train.bodies if train.axis[body] in self.cluster.heights]
        self._seats = {body: [seat for seat in self.cluster.seats if train.body[seat.gear] == body] for body in bodies}
        central = [body for body in bodies if body not in train.carrier]
        self._add_sleeves(central)
        for body in bodies:
            self._add_gears(body)
        for body in sorted(central, key=lambda body: _length(self._on_drum(body))):
            self._add_drum(body)

    def x(self, seat: GearSeat) -> float:
        return self.places[seat.plane] + seat.shift

    def nested_in(self, seat: GearSeat) -> list[GearSeat]:
        """The smaller bevel wheels that face the same way on the same apex, as in Humpage's gear."""
        return [
            other
            for other in self.cluster.seats
            if other.plane == seat.plane and other.back * seat.back > 0 and other.high < seat.high
        ]

    def web_shift(self, seat: GearSeat) -> float:
        """From its plane to where a wheel joins its shaft. It is dished, to go behind any that nest in it."""
        wall, face, _ = self.sizes
        behind = [seat.back * self.web_shift(other) + 2 * wall + face / 2 for other in self.nested_in(seat)]
        return seat.back * max([seat.back * seat.shift, 0, *behind])

    def _space_out(self) -> float:
        x, (wall, face, gap) = 0.0, self.sizes
        for slot in self.choice.order:
            if isinstance(slot, int):
                shifts = [self.web_shift(seat) for seat in self.cluster.seats if seat.plane == slot]
                before, after = face / 2 - min(0, *shifts), face / 2 + max(0, *shifts)
            elif slot[0] == WEB or slot[1] in self.choice.covered:
                before = after = wall / 2
            else:
                continue
            self.places[slot] = x + before
            x += before + after + gap
        return x - gap

    def _axle(self, member: str) -> float:
        return self.cluster.heights[self.train.axis[member]]

    def _arm_webs(self, body: str) -> dict[str, float]:
        """An arm that is itself a wheel needs no web of its own."""
        own = {seat.gear: self.x(seat) for seat in self._seats[body]}
        arms = [arm for arm in self.train.arms if self.train.body[arm] == body]
        return {arm: self.places[WEB, arm] if (WEB, arm) in self.places else own[arm] for arm in arms}

    def _discs(self, body: str) -> list[float]:
        """The webs that reach from the body's sleeve out to its drum."""
        if (COVER, body) in self.places:
            return [self.places[COVER, body]]
        return list(self._arm_webs(body).values())

    def _on_sleeve(self, body: str) -> list[float]:
        wheels = [seat for seat in self._seats[body] if seat.gear not in self.train.internal]
        return [self.places[seat.plane] + self.web_shift(seat) for seat in wheels] + self._discs(body)

    def _on_drum(self, body: str) -> list[float]:
        rings = [self.x(seat) for seat in self._seats[body] if seat.gear in self.train.internal]
        cages = [x for x, _ in self._cages(body)]
        has_drum = rings or cages or (COVER, body) in self.places
        if not has_drum:
            return []
        return [*rings, *cages, *self._arm_webs(body).values(), *self._discs(body)]

    def _cages(self, body: str) -> list[tuple[float, float]]:
        """Where the pins of its bevel planets end: x, and the radius."""
        ends = [
            self.places[spider.plane] + spider.way * (max(spider.distances.values()) + 1.2 * self.sizes.face)
            for spider in self.cluster.spiders
            if self.train.body[spider.arm] == body
        ]
        return [(end.real, end.imag) for end in ends]

    def _add_sleeves(self, bodies: Sequence[str]) -> None:
        """A sleeve that passes under another body's wheel must be the inner one, and comes out farther."""
        wall, face, gap = self.sizes
        hubs = {body: stops for body in bodies if (stops := self._on_sleeve(body))}
        spans = {}
        for body, stops in hubs.items():
            side = self.choice.sides.get(body, 0)
            spans[body] = -1e300 if side < 0 else min(stops), 1e300 if side > 0 else max(stops)

        def passes_under(other: str, body: str) -> bool:
            low, high = spans[other]
            is_coaxial = other != body and self.train.axis[other] == self.train.axis[body]
            return is_coaxial and any(low < x < high for x in hubs[body])

        inside = {body: [other for other in hubs if passes_under(other, body)] for body in hubs}
        levels = dict.fromkeys(hubs, 0)
        for _ in range(len(hubs) - 1):
            levels = {body: max((levels[other] + 1 for other in inside[body]), default=0) for body in hubs}
        for body, stops in hubs.items():
            level, side = levels[body], self.choice.sides.get(body, 0)
            outer = (BORE + SLEEVE * level) * wall
            self.bores[body] = outer - wall if level else 0.0
            alone = sum(self.train.axis[other] == self.train.axis[body] for other in hubs) == 1
            overhang = face / 2 + (0.6 * gap if alone else 0)
            left, right = min(stops) - overhang, max(stops) + overhang
            if side:
                same_side = [other for other in hubs if self.choice.sides.get(other) == side]
                outside = [other for other in same_side if body in inside[other] and levels[other] > level]
                reach = 1.8 * gap * (1 + len(outside))
                left, right = (-reach, right) if side < 0 else (left, self._length + reach)
                self.ends[body] = End(complex(left if side < 0 else right, self._axle(body)), side, outer)
            self._tube(body, left, right, self.bores[body], outer)

    def _add_gears(self, body: str) -> None:
        wall, face, _ = self.sizes
        train, seats, axle = self.train, self._seats[body], self._axle(body)
        is_planet = body in train.carrier
        bore = BORE * wall if is_planet else self.bores.get(body, 0.0)
        for seat in seats:
            if seat.gear in train.internal:
                self._tube(
                    body,
                    self.x(seat) - face / 2,
                    self.x(seat) + face / 2,
                    seat.high - axle,
                    seat.high - axle + 2 * wall,
                )
                continue
            drawn = not seat.back and seat.gear not in self.cluster.corners
            middle = self.places[seat.plane] + self.web_shift(seat)
            left, right = middle - face / 2, middle + face / 2
            self.bars.append(Bar(body, left, axle + bore, right, seat.high, drawn))
            self.bars.append(Bar(body, left, seat.low, right, axle - bore, drawn))
            same = [other for other in seats if other.gear == seat.gear]
            if is_planet and len(same) > 1:  # a long pinion, in mesh in several planes
                radius = min(min(other.high - axle, axle - other.low) for other in same)
                self._tube(body, min(map(self.x, same)), self.x(seat), bore, radius)
        if is_planet and seats:
            self._add_pin(body, seats)
        for arm, x in self._arm_webs(body).items():
            pins = [
                self._axle(gear) - axle
                for gear in train.carrier
                if train.carrier[gear] == arm and gear not in train.tilted
            ]
            top = max(pins, default=0) + 2 * wall
            inner = min(pins) - 2 * wall if (COVER, body) in self.places and pins else bore
            self.bars.append(Bar(body, x - wall / 2, axle + min(inner, *pins, top), x + wall / 2, axle + top))
            self.webs[arm] = complex(x, axle + (inner + top) / 2)

    def _add_pin(self, body: str, seats: list[GearSeat]) -> None:
        wall, face, _ = self.sizes
        stops, axle, arm = [self.x(seat) for seat in seats], self._axle(body), self.train.carrier[body]
        for seat in seats:
            if seat.gear in self.train.internal:
                stops.append(x := self.x(seat) + face)
                self._tube(body, x - wall / 2, x + wall / 2, BORE * wall, seat.high - axle + wall)
                self._tube(body, self.x(seat), x, seat.high - axle, seat.high - axle + wall)
        self._tube(body, min(stops), max(stops), BORE * wall, (BORE + 1) * wall)
        web = self._arm_webs(self.train.body[arm])[arm]
        left, right = min(web, min(stops) - face / 2 - wall), max(web, max(stops) + face / 2 + wall)
        self.bars.append(Bar(self.train.body[arm], left, axle - BORE * wall, right, axle + BORE * wall))

    def _add_drum(self, body: str) -> None:
        wall = self.sizes.wall
        stops, axle = self._on_drum(body), self._axle(body)
        if not stops:
            return
        left, right = min(stops) - wall / 2, max(stops) + wall / 2
        rings = [
            (self.x(seat), seat.high - axle + wall) for seat in self._seats[body] if seat.gear in self.train.internal
        ]
        spokes = [*rings, *self._cages(body)]
        in_span = [bar for bar in self.bars if bar.left < right and left < bar.right]
        others = [bar for bar in in_span if bar.body != body and self._about(bar.body, body)]
        under = [bar.top - axle + wall for bar in others if bar.top < 1e200]
        webs = [self.webs[arm].imag - axle + wall for arm in self._arm_webs(body)]
        radius = max([*under, *webs, *(radius for _, radius in spokes)])
        self._tube(body, left, right, radius, radius + wall)
        inner = self.bores.get(body, 0.0)
        spokes += [(x, inner) for x in self._discs(body)]
        for x, start in spokes:
            self._tube(body, x - wall / 2, x + wall / 2, start, radius + wall)
        for arm, x in self._arm_webs(body).items():
            self.bars.append(Bar(body, x - wall / 2, self.webs[arm].imag, x + wall / 2, axle + radius + wall))
            if self._cages(body):
                self.webs[arm] = complex((left + right) / 2, axle - radius - wall)
        if rings and self.train.is_fixed(body):
            self.grounds.append((rings[0][0], axle, radius + wall))
            self.bars.append(Bar(body, rings[0][0] - wall, axle + radius, rings[0][0] + wall, 1e300, False))

    def _about(self, body: str, central: str) -> bool:
        """Whether a body turns, or is carried, about the same axis."""
        return self.train.axis[self.train.carrier.get(body, body)] == self.train.axis[central]

    def _tube(self, body: str, left: float, right: float, inner: float, outer: float) -> None:
        axle = self._axle(body)
        self.bars.append(Bar(body, left, axle + inner, right, axle + outer))
        self.bars.append(Bar(body, left, axle - outer, right, axle - inner))


def _length(stops: Collection[float]) -> float:
    return max(stops, default=0) - min(stops, default=0)
