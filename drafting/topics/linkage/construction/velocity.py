"""The velocity polygon."""

from drafting.board import pens
from drafting.board.board import on_paper
from drafting.case.display import sense_of
from drafting.topics.linkage.construction.nodes import BodyNode, Leg
from drafting.topics.linkage.construction.polygon import Polygon
from drafting.topics.linkage.model.chain import Drive
from drafting.topics.linkage.model.inputs import input_of
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Pin, Rolling, Slide
from drafting.topics.linkage.model.ratio_display import INPUT_SPEED


class VelocityPolygon(Polygon):
    quantity, symbol, unit = "velocity", "v", "m/s"
    angular_symbol, angular_unit = "ω", "rad/s"
    pen, prime = pens.VELOCITY, ""

    def rate_of(self, drive: Drive) -> float:
        return drive.speed

    def turning_leg(self, base: BodyNode, target: BodyNode, start: complex) -> Leg:
        line = self.board.square_to(self.arm(base, target), start)
        return Leg(line, f"draw a line ⊥ {lettered(base.point, target.point)}", base)

    def sliding_leg(self, slide: Slide, base: BodyNode, target: BodyNode) -> Leg:
        line = self.board.parallel_to(self.space.guide(slide).direction, self.image(base))
        return Leg(line, f"draw a line ∥ {self.guide_words(slide)}", base)

    def turn(self, base: BodyNode, target: BodyNode, rate: float) -> tuple[complex, str]:
        radius, start = self.arm(base, target), self.image(base)
        speed = rate * abs(radius)
        end = self.board.lay_off("", start, speed, square_to=radius)
        if not speed:
            return end, f"{self.name(target)} falls on {self.name(base)}, since the two points move alike."
        if start or self.is_trial:
            self.draw(start, end, f"v_{{{self.pair(target, base)}}}")
        line = lettered(base.point, target.point)
        size = self._given_speed(base, target, speed) or (
            f"v_{{{self.pair(target, base)}}} = ω·{line} = {self.show(abs(rate), 'rad/s')} × "
            f"{self.show(1000 * abs(radius), 'mm')} = {self.show(abs(speed), self.unit)}."
        )
        return end, (
            f"{size} Draw {self.name(base)}{self.name(target)} ⊥ {line}, {on_paper(speed)} long, in the "
            f"{sense_of(rate)} sense."
        )

    def _given_speed(self, base: BodyNode, target: BodyNode, speed: float) -> str:
        """The words for a crank pin's speed, where that does not come from the crank's."""
        for drive in self.chain.drives:
            if drive.motor or base != BodyNode(self.chain.pivot(drive.body) or "") or target.body:
                continue
            if not drive.has_speed and target.point == input_of(self.chain).point:
                return f"Let {target.lettered} move at any speed {INPUT_SPEED}."
            if drive.point and drive.point.name == target.point:
                return f"v_{{{target.point}}} = {self.show(abs(speed), self.unit)} is given."
        return ""

    def push(self, slide: Slide, body: str, start: complex, rate: float, target: BodyNode) -> tuple[complex, str]:
        way = self.space.guide(slide).direction * slide.sense(body)
        end = self.board.lay_off("", start, rate, along=way)
        self.draw(start, end, f"v^{{s}}_{{{slide.at}}}")
        return end, f"lay off {slide.rate_called(self.quantity)} {self.sized(rate)} ∥ {self.guide_words(slide)}"

    def swing(self, motor: Pin, body: str, start: complex, rate: float, target: BodyNode) -> tuple[complex, str]:
        radius, line = self.arm(BodyNode(motor.at), target), lettered(motor.at, target.point)
        speed, symbol = rate * abs(radius), f"v^{{m}}_{{{target.point}}}"
        end = self.board.lay_off("", start, speed, square_to=radius)
        self.draw(start, end, symbol)
        return end, f"lay off the motor's part {symbol} = ω_{{m}}·{line} = {self.sized(speed)} ⊥ {line}"

    def roll(self, contact: Rolling, base: BodyNode, target: BodyNode) -> tuple[complex, str]:
        return self.image(base), f"Nothing slips there, so {self.name(target)} falls on {self.name(base)}."

    def line_in_turning(self, leg: Leg, body: str, target: BodyNode, end: complex) -> None:
        base = leg.base
        pair = f"{target.script}, {base.script}" if target.body or base.body else self.pair(target, base)
        self.draw(leg.line.through, end, f"v_{{{pair}}}")

    def line_in_sliding(self, slide: Slide, start: complex, end: complex) -> None:
        self.draw(start, end, f"v^{{s}}_{{{slide.at}}}")
