"""What each pair gives on the board: a locus on the space diagram, a leg in the polygons, and a centre."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar, Generic, TypeVar

from drafting.board.geometry import Circle, Line, Locus, polar, unit
from drafting.board.noise import Magnitude
from drafting.board.reading import combine
from drafting.topics.linkage.construction.datums import angle_in_words, axis_called, draw_datum
from drafting.topics.linkage.construction.nodes import BodyNode, Leg
from drafting.topics.linkage.construction.polygon import Polygon
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import Drive
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Contact, KinematicPair, Pin, Rolling, Slide, Slipping, Track
from drafting.topics.linkage.model.stages import Arm, Dyad

P = TypeVar("P", bound=KinematicPair)


class PairConstruction(ABC, Generic[P]):
    """Each `arm` or `body` hangs on this pair, whose other body is drawn already."""

    centre_rule: ClassVar[str]

    def __init__(self, pair: P) -> None:
        self.pair = pair

    @abstractmethod
    def centre_place(self) -> str:
        """The words that follow its centre's name, where that is listed after the rule."""

    @abstractmethod
    def centre_source(self) -> str:
        """How the centre is found, for a table."""


class ArmConstruction(PairConstruction[P]):
    """Of a pair that a body can hang on in the polygons."""

    @abstractmethod
    def drive(self, polygon: Polygon, body: str, rate: float) -> None:
        """Find the images of a body whose rate on the pair is known."""

    @abstractmethod
    def pass_rate(self, polygon: Polygon, body: str) -> None:
        """Give the body its angular rate, if that follows from the other's."""

    @abstractmethod
    def take_up(self, polygon: Polygon, body: str, point: str) -> None:
        """Find what the leg to a point starts from, in steps that come before the leg's own."""

    @abstractmethod
    def leg(self, polygon: Polygon, arm: Arm, target: BodyNode) -> Leg:
        """Draw the line on which the target's image must lie."""

    @abstractmethod
    def line_in(self, polygon: Polygon, arm: Arm, leg: Leg, target: BodyNode, end: complex) -> None:
        """Draw the vectors along the leg, now that its end is found."""


class LowerConstruction(ArmConstruction[P]):
    """Of one that it can hang on in the space diagram too."""

    @abstractmethod
    def path(self, space: Space, arm: Arm, point: str) -> Locus:
        """Where the pair lets a point of the arm go."""

    @abstractmethod
    def draw_path(self, space: Space, arm: Arm, point: str) -> tuple[Locus, str]:
        """The path on the board, and the words for it."""

    @abstractmethod
    def lay(self, space: Space, arm: Arm, point: str, at: complex) -> None:
        """Draw the arm, with its point at a place on that path."""

    @abstractmethod
    def set_at(self, space: Space, body: str, setting: float) -> None:
        """Draw a body at an angle from +x or at a travel, with no step of its own."""

    @abstractmethod
    def set_off(self, space: Space, body: str, drive: Drive) -> None:
        """The step that draws a driven body."""

    @abstractmethod
    def lay_off_rate(
        self, polygon: Polygon, body: str, start: complex, rate: float, target: BodyNode
    ) -> tuple[complex, str]:
        """Lay off what the pair's known rate adds to a point of the body. Gives its end, and the words for it."""

    def assume(self, polygon: Polygon, body: str, rate: float) -> None:
        """As `drive`, for a rate that is only tried."""
        self.drive(polygon, body, rate)

    @abstractmethod
    def assumption(self, polygon: Polygon, body: str, rate: float) -> str: ...

    @abstractmethod
    def meeting(self, dyad: Dyad) -> tuple[BodyNode, tuple[Arm, Arm]]:
        """As the inner pair of a dyad: the node to find, and the two arms whose legs meet at its image."""


class PinConstruction(LowerConstruction[Pin]):
    def path(self, space: Space, arm: Arm, point: str) -> Circle:
        return Circle(space.points[self.pair.at], abs(arm.reach(space.chain, point, space.chain.settings)))

    def draw_path(self, space: Space, arm: Arm, point: str) -> tuple[Locus, str]:
        path = self.path(space, arm, point)
        words = f"an arc of {space.mm(path.radius)} about {lettered(self.pair.at)}"
        if arm.ram and (drive := space.chain.motor_at(arm.ram)):
            corners = lettered(self.pair.at, arm.ram.at, point)
            words += f" (the motor's {space.show(drive.turned, 'deg')} makes {corners} a rigid triangle)"
        elif space.chain.is_equivalent(arm.body):
            words += f" (the {'difference' if space.chain.contacts[arm.body].inside else 'sum'} of the radii)"
        return space.board.swing(path.centre, path.radius), words

    def lay(self, space: Space, arm: Arm, point: str, at: complex) -> None:
        reach = arm.reach(space.chain, point, space.chain.settings)
        self._turn(space, arm.body, unit((at - space.points[self.pair.at]) / reach), point)
        if arm.ram:
            lower_construction(arm.ram).lay(space, Arm(arm.far, arm.ram), point, at)

    def set_at(self, space: Space, body: str, setting: float) -> None:
        self._turn(space, body, polar(1, setting))

    def set_off(self, space: Space, body: str, drive: Drive) -> None:
        step, own = space.board.step(""), space.chain.bodies[body]
        link, ends = space.chain.called(body), list(own)[:2]
        if drive.motor:
            base, drive = drive.motor.other(body), drive.set_to(drive.motor.sense(body) * drive.turned)
            space.datums[body], datum = space.axes[base], axis_called(space.chain, base)
        else:
            space.datums[body], datum = draw_datum(space, drive)
        if len(ends) > 1:
            link += f", {lettered(*ends)} = {space.mm(abs(own[ends[1]]))},"
        step.sentence = f"Draw {link} at {angle_in_words(space, drive, datum)}."
        if space.chain.is_plain_disc(body):
            step.sentence = f"Draw {link} about {lettered(self.pair.at)}."
        self._turn(space, body, space.turned.get(body, space.datums[body] * polar(1, drive.turned)), *ends)

    def _turn(self, space: Space, body: str, axis: complex, *told: str) -> None:
        space.settle(body, space.chain.bodies[body][self.pair.at], space.points[self.pair.at], axis, told)

    def drive(self, polygon: Polygon, body: str, rate: float) -> None:
        polygon.rates[body] = combine(float, rate)
        if (drive := polygon.chain.motor_at(self.pair)) and drive.motor:
            base = drive.motor.other(body)
            polygon.rates[body] = polygon.rates[base] + drive.motor.sense(body) * rate
            polygon.next_step().sentence = polygon.motor_words(body, base)
        polygon.finish(body)

    def lay_off_rate(
        self, polygon: Polygon, body: str, start: complex, rate: float, target: BodyNode
    ) -> tuple[complex, str]:
        return polygon.swing(self.pair, body, start, self.pair.sense(body) * rate, target)

    def assume(self, polygon: Polygon, body: str, rate: float) -> None:
        self.drive(polygon, body, rate)
        polygon.measure_rate(body)

    def assumption(self, polygon: Polygon, body: str, rate: float) -> str:
        symbol = f"{polygon.angular_symbol}_{{{polygon.chain.number(body)}}}"
        return f"{symbol} = {polygon.show.turning(rate, polygon.angular_unit)}"

    def pass_rate(self, polygon: Polygon, body: str) -> None:
        """Each body turns on a pin at its own rate."""

    def take_up(self, polygon: Polygon, body: str, point: str) -> None:
        """The leg starts from the pin's image, which is found already."""

    def leg(self, polygon: Polygon, arm: Arm, target: BodyNode) -> Leg:
        base = BodyNode(self.pair.at)
        start = polygon.image(base)
        if arm.ram is None:
            return polygon.turning_leg(base, target, start)
        rate = polygon.given_rate(Arm(arm.far, arm.ram))
        start, pushed = lower_construction(arm.ram).lay_off_rate(polygon, arm.far, start, rate, target)
        leg = polygon.turning_leg(base, BodyNode(target.point, arm.body), start)
        return leg._replace(words=f"{pushed}, and from there {leg.words}")

    def line_in(self, polygon: Polygon, arm: Arm, leg: Leg, target: BodyNode, end: complex) -> None:
        on_body = BodyNode(target.point, arm.body) if arm.ram else target
        polygon.line_in_turning(leg, arm.body, on_body, end)

    def meeting(self, dyad: Dyad) -> tuple[BodyNode, tuple[Arm, Arm]]:
        return BodyNode(self.pair.at), (dyad.first, dyad.second)

    centre_rule = "Each pin is a centre"

    def centre_place(self) -> str:
        return f" at {lettered(self.pair.at)}"

    def centre_source(self) -> str:
        return f"pin {lettered(self.pair.at)}"


class SlideConstruction(LowerConstruction[Slide]):
    def path(self, space: Space, arm: Arm, point: str) -> Line:
        return space.stroke(self.pair, arm.body, point)

    def draw_path(self, space: Space, arm: Arm, point: str) -> tuple[Locus, str]:
        """The view draws the guide, with its centre line."""
        return self.path(space, arm, point), f"the line of stroke of {space.chain.called(arm.body)}"

    def lay(self, space: Space, arm: Arm, point: str, at: complex) -> None:
        space.settle(arm.body, space.chain.bodies[arm.body][point], at, space.rail(self.pair, arm.body).axis, [point])

    def set_at(self, space: Space, body: str, setting: float) -> None:
        start, way, axis = space.rail(self.pair, body)
        at = space.board.lay_off("", start, setting * self.pair.sense(body), along=way)
        space.settle(body, space.chain.guide(self.pair, body)[0], at, axis, [self.pair.at])

    def set_off(self, space: Space, body: str, drive: Drive) -> None:
        distance = space.mm(drive.value) if drive.has_setting else f"any distance, here {space.mm(drive.value)},"
        space.board.step(f"Set off {lettered(self.pair.at)} {distance} along the guide{self._from_where()}.")
        self.set_at(space, body, drive.value)

    def _from_where(self) -> str:
        return f" from {lettered(self.pair.through_name)}" if self.pair.through_name else ""

    def aim_lever(self, space: Space, dyad: Dyad) -> complex:
        """As the slot of a lever: the step that draws it. Gives its direction, from the pivot to the block's pin."""
        board, side, offset = space.board, space.scheme.sides[dyad], dyad.offset(space.chain)
        pin, pivot = dyad.first.outer.at, dyad.second.outer.at
        base = space.points[pivot]
        if abs(offset) > 1e-12 * space.chain.size:
            board.step(
                f"From {lettered(pin)} draw a tangent to a circle of radius {space.mm(abs(offset))} about "
                f"{lettered(pivot)}: {self._by_tangent(space, lettered(pin))}."
            )
            circle = board.swing(base, abs(offset))
            base = board.touch("", circle, space.points[pin], side if offset > 0 else -side)
            board.extend(circle, base)
        else:
            lever = space.chain.called(dyad.second.body)
            board.step(f"Draw {lever} {self._from_pivot(space, lettered(pivot), lettered(pin))}.")
        return unit(space.points[pin] - base)

    def _by_tangent(self, space: Space, pin: str) -> str:
        return f"the guide of {space.chain.called(self.pair.host)} lies along it"

    def _from_pivot(self, space: Space, pivot: str, pin: str) -> str:
        return f"from {pivot} through {space.chain.called(self.pair.guest)} at {pin}"

    def yoke_words(self, space: Space, pin: str) -> str:
        """As the slot of a yoke: how the step that draws it begins."""
        return f"Through {lettered(pin)} draw the slot"

    def travel_words(self, space: Space) -> str:
        """What to measure."""
        return f"how far {space.chain.called(self.pair.guest)} is along its guide"

    def drive(self, polygon: Polygon, body: str, rate: float) -> None:
        slide = self.pair
        target = BodyNode(slide.at if body == slide.guest else next(iter(polygon.chain.bodies[body])))
        base = polygon.node(target.point, slide.other(body))
        start = polygon.image(base)
        self.pass_rate(polygon, body)
        step = polygon.next_step()
        end, words = polygon.push(slide, body, start, rate, target)
        here, there = polygon.name(base), polygon.name(target)
        if polygon.magnitude.equal(end, start):
            step.sentence = f"{there} falls on {here}, since {slide.rate_called(polygon.quantity)} is zero."
        else:
            step.sentence = f"From {here} {words}, to {there}."
        polygon.found(target, end)
        polygon.finish(body)

    def lay_off_rate(
        self, polygon: Polygon, body: str, start: complex, rate: float, target: BodyNode
    ) -> tuple[complex, str]:
        return polygon.push(self.pair, body, start, rate, target)

    def assumption(self, polygon: Polygon, body: str, rate: float) -> str:
        return f"sliding of {polygon.chain.called(body)} = {polygon.show(rate, polygon.unit)}"

    def pass_rate(self, polygon: Polygon, body: str) -> None:
        """A sliding body turns as its guide does."""
        polygon.rates[body] = polygon.rates[self.pair.other(body)]

    def take_up(self, polygon: Polygon, body: str, point: str) -> None:
        """The leg starts from the other body's point that lies under `point`."""
        self.pass_rate(polygon, body)
        polygon.image(polygon.node(point, self.pair.other(body)))

    def leg(self, polygon: Polygon, arm: Arm, target: BodyNode) -> Leg:
        return polygon.sliding_leg(self.pair, polygon.node(target.point, arm.base), target)

    def line_in(self, polygon: Polygon, arm: Arm, leg: Leg, target: BodyNode, end: complex) -> None:
        start = leg.line.through
        if target.body == self.pair.host:
            start, end = end, start  # the vector is always that of the block over its guide
        polygon.line_in_sliding(self.pair, start, end)

    def meeting(self, dyad: Dyad) -> tuple[BodyNode, tuple[Arm, Arm]]:
        """The second body's point under the first's pin, which slides over that pin."""
        return BodyNode(dyad.first.outer.at, dyad.second.body), (Arm(dyad.second.body, self.pair), dyad.second)

    centre_rule = "A sliding pair's centre is at infinity, ⊥ its guide"

    def centre_place(self) -> str:
        return ""

    def centre_source(self) -> str:
        return "⊥ the guide"


class TrackConstruction(SlideConstruction):
    pair: Track

    def draw_path(self, space: Space, arm: Arm, point: str) -> tuple[Locus, str]:
        path, edge = self.path(space, arm, point), self.pair.called(space.chain)
        if not self.pair.disc.radius:
            return path, edge
        return space.board.parallel_to(
            path.direction, path.through
        ), f"a line {space.mm(self.pair.disc.radius)} from {edge}"

    def set_off(self, space: Space, body: str, drive: Drive) -> None:
        distance = space.mm(drive.value) if drive.has_setting else f"any distance, here {space.mm(drive.value)},"
        name, edge, radius = lettered(self.pair.at), self.pair.called(space.chain), self.pair.disc.radius
        if drive.value:
            off = f", and {space.mm(radius)} from it" if radius else ""
            space.board.step(f"Set off {name} {distance} along {edge}{off}.")
        elif radius:
            space.board.step(f"Set off {name} {space.mm(radius)} from {edge}, square to it at its start.")
        else:
            space.board.step(f"Set off {name} at the start of {edge}.")
        self.set_at(space, body, drive.value)

    def aim_lever(self, space: Space, dyad: Dyad) -> complex:
        """An edge that runs through the pivot is itself the tangent to the disc."""
        chain, disc, offset = space.chain, self.pair.disc, dyad.offset(space.chain)
        if not (disc.radius and Magnitude(chain.size).equal(offset, chain.offset(self.pair))):
            return super().aim_lever(space, dyad)
        pivot, side = dyad.second.outer.at, space.scheme.sides[dyad]
        space.board.step(
            f"From {lettered(pivot)} draw a tangent to {chain.disc_called(disc)}: it is {self.pair.called(chain)}."
        )
        base, rim = space.points[pivot], Circle(space.points[dyad.first.outer.at], disc.radius)
        return unit(space.board.touch("", rim, base, side if offset > 0 else -side) - base)

    def _by_tangent(self, space: Space, pin: str) -> str:
        edge, radius = self.pair.called(space.chain), self.pair.disc.radius
        return f"{edge} lies parallel to it, {space.mm(radius)} from {pin}" if radius else f"{edge} lies along it"

    def _from_pivot(self, space: Space, pivot: str, pin: str) -> str:
        return f"from {pivot}, with {self.pair.called(space.chain)} ∥ {pivot}{pin}"

    def yoke_words(self, space: Space, pin: str) -> str:
        if self.pair.disc.radius:
            return f"Touching {space.chain.disc_called(self.pair.disc)}, draw the edge"
        return super().yoke_words(space, pin)

    def travel_words(self, space: Space) -> str:
        return f"how far {lettered(self.pair.at)} is along {self.pair.called(space.chain)}"

    def assumption(self, polygon: Polygon, body: str, rate: float) -> str:
        return f"{polygon.quantity} of {lettered(self.pair.at)} along its edge = {polygon.show(rate, polygon.unit)}"


class SlippingConstruction(PairConstruction[Contact]):
    """Its legs are those of its equivalent link."""

    centre_rule = ""

    def centre_place(self) -> str:
        return ""

    def centre_source(self) -> str:
        return "the common normal"


class RollingConstruction(ArmConstruction[Rolling]):
    """For the instant it is a pin at the point of contact, but for a known acceleration along the normal."""

    def drive(self, polygon: Polygon, body: str, rate: float) -> None:
        self.cross_to(polygon, body)
        polygon.rates[body] = combine(float, rate)
        polygon.finish(body)

    def cross_to(self, polygon: Polygon, body: str) -> BodyNode:
        """Find the body's own point at the contact, from the other's."""
        base, target = (BodyNode(self.pair.mark, each) for each in (self.pair.other(body), body))
        polygon.image(base)
        step = polygon.next_step()
        end, words = polygon.roll(self.pair, base, target)
        step.sentence = polygon.introduce(target) + words
        polygon.found(target, end)
        return target

    def pass_rate(self, polygon: Polygon, body: str) -> None:
        """Each body turns at its own rate."""

    def take_up(self, polygon: Polygon, body: str, point: str) -> None:
        self.cross_to(polygon, body)

    def leg(self, polygon: Polygon, arm: Arm, target: BodyNode) -> Leg:
        base = BodyNode(self.pair.mark, arm.body)
        return polygon.turning_leg(base, target, polygon.image(base))

    def line_in(self, polygon: Polygon, arm: Arm, leg: Leg, target: BodyNode, end: complex) -> None:
        polygon.line_in_turning(leg, arm.body, target, end)

    centre_rule = "Links that roll have their centre where they touch"

    def centre_place(self) -> str:
        return f" at {lettered(self.pair.mark)}"

    def centre_source(self) -> str:
        return f"rolling at {lettered(self.pair.mark)}"


CONSTRUCTIONS: dict[type[KinematicPair], type[PairConstruction[Any]]] = {
    Pin: PinConstruction,
    Slide: SlideConstruction,
    Track: TrackConstruction,
    Rolling: RollingConstruction,
    Slipping: SlippingConstruction,
}


def construction_of(pair: KinematicPair) -> PairConstruction[Any]:
    return CONSTRUCTIONS[type(pair)](pair)


def arm_construction(pair: KinematicPair) -> ArmConstruction[Any]:
    construction = construction_of(pair)
    assert isinstance(construction, ArmConstruction)
    return construction


def lower_construction(pair: KinematicPair) -> LowerConstruction[Any]:
    construction = construction_of(pair)
    assert isinstance(construction, LowerConstruction)
    return construction


def slide_construction(slide: Slide) -> SlideConstruction:
    construction = construction_of(slide)
    assert isinstance(construction, SlideConstruction)
    return construction
