"""The acceleration polygon. Its radial and Coriolis components come from lengths on the velocity polygon."""

from typing import NamedTuple

from drafting.board import pens
from drafting.board.reading import Reading
from drafting.case.display import sense_of
from drafting.case.errors import listed
from drafting.topics.linkage.construction.nodes import BodyNode, Leg
from drafting.topics.linkage.construction.polygon import Polygon
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.construction.velocity import VelocityPolygon
from drafting.topics.linkage.model.chain import FRAME, Drive
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Pin, Rolling, Slide

COMPONENT = pens.ACCELERATION._replace(width=0.35)
_IMAGE = pens.ACCELERATION._replace(width=0.25)
_MOST_LINKS_WITH_SUMS = 6  # a longer chain's polygon is crowded enough with the components alone


class Component(NamedTuple):
    """A row of the table of components."""

    symbol: str
    source: str
    size: Reading
    direction: str
    vector: complex


class AccelerationPolygon(Polygon):
    quantity, symbol, unit = "acceleration", "a", "m/s2"
    angular_symbol, angular_unit = "α", "rad/s2"
    pen, prime = pens.ACCELERATION, "′"

    def __init__(self, space: Space, velocity: VelocityPolygon, coriolis: float) -> None:
        super().__init__(space)
        self._velocity, self._coriolis_factor = velocity, coriolis
        self.components: list[Component] = []

    def rate_of(self, drive: Drive) -> float:
        return drive.acceleration

    def turning_leg(self, base: BodyNode, target: BodyNode, start: complex) -> Leg:
        end, words = self._radial(base, target, start)
        line = self.board.square_to(self.arm(base, target), end)
        return Leg(line, _then_a_line(words, f"⊥ {lettered(base.point, target.point)}"), base)

    def sliding_leg(self, slide: Slide, base: BodyNode, target: BodyNode) -> Leg:
        sliding = self._velocity.image(target) - self._velocity.image(base)
        # Going from the block to the point under it, the component is walked backwards.
        end, words = self._coriolis(slide, self.image(base), sliding, backwards=target.body == slide.host)
        line = self.board.parallel_to(self.space.guide(slide).direction, end)
        return Leg(line, _then_a_line(words, f"∥ {self.guide_words(slide)}"), base)

    def turn(self, base: BodyNode, target: BodyNode, rate: float) -> tuple[complex, str]:
        radius, line = self.arm(base, target), lettered(base.point, target.point)
        middle, radial = self._radial(base, target, self.image(base))
        size, symbol = rate * abs(radius), f"a^{{t}}_{{{self.pair(target, base)}}}"
        end = self.board.lay_off("", middle, size, square_to=radius)
        parts = [radial] if radial else []
        if not self._is_nil(size):
            self._component(middle, end, symbol, f"α·{line}", f"⊥ {line}")
            parts.append(f"lay off {symbol} = α·{line} = {self.sized(size)} ⊥ {line}, {sense_of(rate)}")
        if not parts:
            return end, f"{self.name(target)} falls on {self.name(base)}, since the two points move alike."
        return end, f"From {self.name(base)} {', then '.join(parts)}, to {self.name(target)}."

    def push(self, slide: Slide, body: str, start: complex, rate: float, target: BodyNode) -> tuple[complex, str]:
        way = self.space.guide(slide).direction * slide.sense(body)
        sliding = self._velocity.image(target) - self._velocity.image(self.node(target.point, slide.other(body)))
        middle, coriolis = self._coriolis(slide, start, sliding, backwards=body == slide.host)
        end, guide = self.board.lay_off("", middle, rate, along=way), self.guide_words(slide)
        self._component(middle, end, f"a^{{s}}_{{{slide.at}}}", "given", f"∥ {guide}")
        words = f"lay off {slide.rate_called(self.quantity)} {self.sized(rate)} ∥ {guide}"
        if not coriolis:
            return end, words
        return end, f"{coriolis}, then {words}" if rate else coriolis

    def swing(self, motor: Pin, body: str, start: complex, rate: float, target: BodyNode) -> tuple[complex, str]:
        """The point goes round the motor's pin on a link that turns too, and so has a Coriolis component."""
        radius, line, point = self.arm(BodyNode(motor.at), target), lettered(motor.at, target.point), target.point
        omega, own = (self._velocity.rates[each].value for each in (motor.other(body), body))
        speed, parts = (own - omega) * abs(radius), []
        for symbol, formula, size, way, direction in (
            ("a^{mr}", f"(v^{{m}})²/{line}", (own - omega) * speed, -radius, f"∥ {line}"),
            ("a^{c}", "2ωv^{m}", self._coriolis_factor * omega * speed, -radius, f"∥ {line}"),
            ("a^{mt}", f"α_{{m}}·{line}", rate * abs(radius), 1j * radius, f"⊥ {line}"),
        ):
            end, symbol = self.board.lay_off("", start, size, along=way), f"{symbol}_{{{point}}}"
            if not self._is_nil(size):
                self._component(start, end, symbol, formula, direction)
                parts.append(f"{symbol} = {formula} = {self.sized(size)} {direction}")
            start = end
        return start, f"lay off the motor's part, {listed(parts) if parts else 'which is nothing'}"

    def roll(self, contact: Rolling, base: BodyNode, target: BodyNode) -> tuple[complex, str]:
        """The two points meet and part again along the common normal."""
        guest, host = (self._velocity.rates[body].value for body in (contact.guest, contact.host))
        numbers = [self.chain.number(body) for body in (contact.guest, contact.host)]
        spin = f"ω_{{{numbers[0]}}}²" if contact.host == FRAME else f"(ω_{{{numbers[0]}}} − ω_{{{numbers[1]}}})²"
        if contact.edge:
            radius, formula = abs(self.chain.offset(contact.edge)), f"{spin}·r"
        else:
            own, other = contact.radii
            radius, formula = own * other / (own + other), f"{spin}·Rr/(R {'−' if contact.inside else '+'} r)"
        start, size = self.image(base), (guest - host) ** 2 * radius / 1000 * contact.sense(target.body)
        end = self.board.lay_off("", start, size, along=contact.normal(self.space).direction)
        if self._is_nil(size):
            return end, f"The two links do not turn on each other, so {self.name(target)} falls on {self.name(base)}."
        symbol, line = f"a^{{n}}_{{{contact.mark}}}", lettered(contact.mark, contact.at)
        direction = f"along {line if target.body == contact.guest else lettered(contact.at, contact.mark)}"
        self._component(start, end, symbol, formula, direction)
        return end, (
            f"In rolling the two points separate along the normal: from {self.name(base)} lay off {symbol} = "
            f"{formula} = {self.sized(size)} {direction}, to {self.name(target)}."
        )

    def line_in_sliding(self, slide: Slide, start: complex, end: complex) -> None:
        # On a fixed guide it is the whole acceleration, and the figure names it so.
        symbol = f"a_{{{slide.at}}}" if slide.host == FRAME else f"a^{{s}}_{{{slide.at}}}"
        self._component(start, end, symbol, "measured", f"∥ {self.guide_words(slide)}")

    def line_in_turning(self, leg: Leg, body: str, target: BodyNode, end: complex) -> None:
        start, line = leg.line.through, lettered(leg.base.point, target.point)
        self._component(start, end, f"a^{{t}}_{{{self.pair(target, leg.base)}}}", "measured", f"⊥ {line}")
        if body not in self.rates:
            # From the component itself, which may have an enlarged detail to be read on.
            radius = self.arm(leg.base, target)
            self.rates[body] = self.board.measure(start, end, along=1j * radius) / abs(radius)
        if target in self.images and not self.is_trial and len(self.chain.links) <= _MOST_LINKS_WITH_SUMS:
            symbol = "" if target.body or leg.base.body else f"a_{{{self.pair(target, leg.base)}}}"
            self.draw(self.images[leg.base], end, symbol, _IMAGE, is_sum=True)

    def _is_nil(self, size: float) -> bool:
        return self.magnitude.is_zero(size)

    def _component(self, start: complex, end: complex, symbol: str, source: str, direction: str) -> None:
        nil = self._is_nil(abs(end - start))
        if not nil:
            self.draw(start, end, symbol, COMPONENT)
        if not self.is_trial and (source == "measured" or not nil):
            size = self.board.measure(start, end) * (0.0 if nil else 1.0)
            self.components.append(Component(symbol, source, size, direction, self.magnitude.clean_vector(end - start)))

    def _radial(self, base: BodyNode, target: BodyNode, start: complex) -> tuple[complex, str]:
        radius, velocity = self.arm(base, target), self._velocity
        if not radius:
            return start, ""
        speed = velocity.board.measure(velocity.image(base), velocity.image(target)).value
        size = speed**2 / abs(radius)
        end = self.board.lay_off("", start, size, along=-radius)
        pair, line = self.pair(target, base), lettered(base.point, target.point)
        # For a point under a block, v with the bare letters would be taken for the block's own velocity.
        relative = f"({velocity.name(base)}{velocity.name(target)})" if base.body or target.body else f"v_{{{pair}}}"
        symbol, formula = f"a^{{r}}_{{{pair}}}", f"{relative}²/{line}"
        inward = f"from {target.lettered} towards {base.lettered}"
        self._component(start, end, symbol, formula, inward)
        words = f"lay off {symbol} = {formula} = {self.sized(size)} ∥ {lettered(target.point, base.point)}"
        return end, "" if self._is_nil(size) else words

    def _coriolis(self, slide: Slide, start: complex, sliding: complex, backwards: bool) -> tuple[complex, str]:
        """Twice the sliding velocity times the guide's ω, and that velocity's direction turned in the sense of ω."""
        omega = self._velocity.rates[slide.host].value
        size = self._coriolis_factor * omega * abs(sliding)
        end = self.board.lay_off("", start, size, square_to=sliding)
        if slide.host == FRAME or self._is_nil(size):
            return end, ""
        symbol, guide = f"a^{{c}}_{{{slide.at}}}", self.guide_words(slide)
        tail, tip, verb = (end, start, "lay off backwards") if backwards else (start, end, "lay off")
        self._component(tail, tip, symbol, "2ωv^{s}", f"⊥ {guide}")
        product = f"2 × {self.show(abs(omega), 'rad/s')} × {self.show(abs(sliding), 'm/s')}"
        return end, (
            f"{verb} the Coriolis component {symbol} = 2ωv^{{s}} = {product} = {self.sized(size)}, "
            f"which points as v^{{s}} turned 90° {sense_of(omega)}"
        )


def _then_a_line(before: str, direction: str) -> str:
    """The words for a leg, after those for any component that leads to it."""
    return f"{before}, then a line {direction}" if before else f"draw a line {direction}"
