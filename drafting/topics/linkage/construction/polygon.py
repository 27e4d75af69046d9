"""What the velocity and acceleration polygons have in common: the images of points, and of whole links.

A polygon is in metres and seconds. The only things that it is given are the drivers' rates; directions and
lengths come off the space diagram.
"""

import copy
from abc import ABC, abstractmethod
from typing import Self

from drafting.board import pens
from drafting.board.board import Board, on_paper
from drafting.board.geometry import cross
from drafting.board.marks import Step
from drafting.board.noise import Magnitude
from drafting.board.pens import Pen
from drafting.board.reading import Reading, combine
from drafting.topics.linkage.construction.nodes import POLE, BodyNode, Leg, Vector
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME, MOST_GAIN, Drive
from drafting.topics.linkage.model.names import joined, lettered
from drafting.topics.linkage.model.pairs import Pin, Rolling, Slide
from drafting.topics.linkage.model.stages import Arm

_TRIAL = pens.THIN._replace(layer="TRIAL")
_TRIAL_IMAGE = pens.CONSTRUCTION._replace(layer="TRIAL")
_COPIED = _TRIAL._replace(dashes=(1.2, 0.8))  # to an image that was found before the trial


class Polygon(ABC):
    quantity: str
    unit: str
    pen: Pen
    prime: str
    symbol: str
    angular_symbol: str
    angular_unit: str

    def __init__(self, space: Space) -> None:
        self.space, self.chain, self.show = space, space.chain, space.show
        self.typical = self.chain.given_rates[self.unit]  # what goes into it may cancel, and leave it a point
        self.board = Board(self.unit, self.typical)
        self.images: dict[BodyNode, complex] = {BodyNode(name): POLE for name in self.chain.bodies[FRAME]}
        self.rates: dict[str, Reading] = {FRAME: combine(float, 0.0)}  # angular, of each finished body
        self.vectors: list[Vector] = []
        self.trials: dict[Step, list[Board]] = {}  # a board for each, by the step that draws their conclusion
        self.assumed: dict[Board, str] = {}  # on each of those
        self.is_trial = False
        self._inherited: set[BodyNode] = set()
        names = [self.name(node) for node in self.images] or [self.name(BodyNode("O"))]
        self.board.step(f"Mark the pole {', '.join(names)}: the image of every fixed point.")
        for name in names:
            self.board.mark(name, POLE)

    # What differs between the two polygons.

    @abstractmethod
    def rate_of(self, drive: Drive) -> float: ...

    @abstractmethod
    def turning_leg(self, base: BodyNode, target: BodyNode, start: complex) -> Leg:
        """The line on which `target` lies, as its body turns about `base` at a rate not yet known."""

    @abstractmethod
    def sliding_leg(self, slide: Slide, base: BodyNode, target: BodyNode) -> Leg:
        """The line on which `target` lies, as it slides over `base`."""

    @abstractmethod
    def turn(self, base: BodyNode, target: BodyNode, rate: float) -> tuple[complex, str]:
        """Lay off `target` from `base` on a body whose rate is known."""

    @abstractmethod
    def push(self, slide: Slide, body: str, start: complex, rate: float, target: BodyNode) -> tuple[complex, str]:
        """Lay off the known sliding of `body` over the other of its pair."""

    @abstractmethod
    def swing(self, motor: Pin, body: str, start: complex, rate: float, target: BodyNode) -> tuple[complex, str]:
        """Lay off what a motor adds to a point of `body`, which it turns on the other of its pair."""

    @abstractmethod
    def roll(self, contact: Rolling, base: BodyNode, target: BodyNode) -> tuple[complex, str]:
        """From one body's point at a rolling contact to the other's."""

    @abstractmethod
    def line_in_turning(self, leg: Leg, body: str, target: BodyNode, end: complex) -> None:
        """Draw the vectors along a turning body's leg, now that its end is found."""

    @abstractmethod
    def line_in_sliding(self, slide: Slide, start: complex, end: complex) -> None:
        """Draw the vector of a block over its guide."""

    def given_rate(self, arm: Arm) -> float:
        drive = self.chain.drive_at(arm.outer, arm.body)
        assert drive is not None
        return self.rate_of(drive) / (1000 if drive.slide else 1)

    # Names and places.

    def name(self, node: BodyNode) -> str:
        if node.body == FRAME:
            node = BodyNode(next(iter(self.chain.bodies[FRAME]), "O"))
        return node.letters.lower() + self.prime + node.subscript

    @property
    def magnitude(self) -> Magnitude:
        return Magnitude(min(Magnitude.of(self.typical, *self.images.values()).typical, MOST_GAIN * self.typical))

    def clean_rate(self, rate: float) -> float:
        """An angular rate, or the zero that it stands for."""
        return 0.0 if self.magnitude.is_zero(rate * self.chain.size / 1000) else rate

    def sized(self, size: float) -> str:
        """A vector's magnitude, and its length on the paper."""
        size = self.magnitude.clean(abs(size))
        return f"{self.show(size, self.unit)} ({on_paper(size)})"

    def guide_words(self, slide: Slide) -> str:
        if slide.through_name and slide.towards:
            return lettered(slide.through_name, slide.towards)
        return slide.called(self.chain)

    def motor_words(self, body: str, base: str) -> str:
        """How a link's rate follows from that of the one on which a motor turns it."""
        rate = self.show.turning(self.clean_rate(self.rates[body].value), self.angular_unit)
        link, other = self.chain.called(body), self.chain.called(base)
        return f"With the motor's, the {self.angular_symbol} of {other} gives {link} {rate}."

    def node(self, point: str, body: str) -> BodyNode:
        return BodyNode(point, "" if point in self.chain.bodies[body] else body)

    def arm(self, base: BodyNode, target: BodyNode) -> complex:
        """From one point to another on the space diagram, in metres."""
        return (self.space.place(target.point) - self.space.place(base.point)) / 1000

    def pair(self, target: BodyNode, base: BodyNode) -> str:
        """The subscript of a relative vector."""
        return joined(target.point, base.point)

    def image(self, node: BodyNode) -> complex:
        """A point's image. One that lies on a finished body is constructed when it is first wanted."""
        if node.body == FRAME:
            return POLE
        if node not in self.images:
            self._derive(node, node.body)
        elif node in self._inherited:
            self._inherited.remove(node)
            if self.board.mark(self.name(node), self.images[node]) != POLE:
                self.board.join(POLE, self.images[node], _COPIED)
        return self.images[node]

    def draw(
        self, start: complex, end: complex, symbol: str = "", pen: Pen | None = None, from_pole: bool = False,
        is_sum: bool = False, is_under: bool = False,
    ) -> None:  # fmt: skip
        """A vector, unless it has no length or is drawn already."""
        equal = self.magnitude.equal
        twin = next((old for old in self.vectors if equal(start, old.start) and equal(end, old.end)), None)
        if equal(start, end):
            return
        if twin:
            # A vector from the pole is an answer, and takes the place of a lesser one that it repeats.
            if not from_pole or (twin.from_pole and not twin.is_under):
                return
            self._rub_out(twin)
        for old in [old for old in self.vectors if old.is_under and equal(start, old.end) and equal(end, old.start)]:
            self._rub_out(old)  # or one line would have a head at each end
        self.board.join(start, end, _TRIAL if self.is_trial else pen or self.pen, arrow=True)
        step = self.board.steps[-1]
        self.vectors.append(Vector(start, end, symbol, step, step.marks[-1], from_pole, is_sum, is_under))

    def _rub_out(self, vector: Vector) -> None:
        self.vectors.remove(vector)
        vector.step.marks.remove(vector.mark)

    # Going on.

    def on_trial(self, board: Board) -> Self:
        """A copy that goes on from here on another board, for a trial solution."""
        trial = copy.copy(self)
        trial.board, trial.images, trial.rates, trial.vectors = board, dict(self.images), dict(self.rates), []
        trial.is_trial, trial._inherited = True, set(self.images)
        # One of the pole's letters is enough, where a trial's first vectors crowd round it.
        first, *others = [BodyNode(name) for name in self.chain.bodies[FRAME]] or [BodyNode("", FRAME)]
        trial.image(first)
        trial._inherited.difference_update(others)
        return trial

    def next_step(self) -> Step:
        """A new step, to be given its sentence. A trial is told as a whole, so its own sentences are dropped."""
        return Step("") if self.is_trial else self.board.step("")

    def introduce(self, node: BodyNode) -> str:
        """A coincident point is explained once, on the velocity polygon."""
        if self.prime or not node.body:
            return ""
        where = "at the contact" if node.point in self.space.touches else f"under {lettered(node.point)}"
        return f"{node.lettered} is the point of {self.chain.called(node.body)} {where}. "

    def found(self, node: BodyNode, at: complex) -> None:
        at = self.magnitude.clean_vector(at)
        self.images[node] = self.board.mark(self.name(node), at)
        if not self.is_trial:
            pen = self.pen._replace(width=0.35) if node.body else None
            self.draw(POLE, at, f"{self.symbol}_{{{node.script}}}", pen, from_pole=True, is_under=bool(node.body))

    def _known_on(self, body: str) -> list[BodyNode]:
        """A body's first known node, and the one farthest from it if there is another."""
        nodes = [
            node
            for node in self.images
            if node.body == body or (not node.body and node.point in self.chain.bodies[body])
        ]
        far = max(nodes, key=lambda node: abs(self.arm(nodes[0], node)))
        return [nodes[0], far] if abs(self.arm(nodes[0], far)) > 1e-9 * self.chain.size else nodes[:1]

    def _rate_between_images(self, body: str) -> Reading | None:
        """A body's angular rate, from the images of two of its points. A mere block has only one."""
        base, *others = self._known_on(body)
        if not others:
            return None
        radius = self.arm(base, others[0])
        return self.board.measure(self.images[base], self.images[others[0]], along=1j * radius) / abs(radius)

    def measure_rate(self, body: str) -> None:
        if rate := self._rate_between_images(body):
            self.rates[body] = rate

    def read_rate(self, body: str) -> Reading:
        """Off the finished polygon, even if it was given: on this body, or on one that a guide makes it turn with."""
        rate = self.rates[body]
        if rate.spans or body == FRAME:
            return rate
        alike = [body, *(other for other in self.chain.moving if self.rates[other] is rate)]
        return next(filter(None, map(self._rate_between_images, alike)), rate)

    def finish(self, body: str) -> None:
        if body not in self.rates:
            self.measure_rate(body)
        for name in self.chain.bodies[body]:
            if BodyNode(name) not in self.images:
                self._derive(BodyNode(name), body)

    def _derive(self, node: BodyNode, body: str) -> None:
        """By the image of a body with two known points, or else from one point and the body's rate."""
        base, *others = self._known_on(body)
        step = self.next_step()
        under = self.introduce(node)
        if not others:
            at, words = self.turn(base, node, self.clean_rate(self.rates[body].value))
            step.sentence = under + words
            self.found(node, at)
            return
        figure = (base, others[0], node)
        a, b, c = (self.space.place(corner.point) for corner in figure)
        start, end = self.image(base), self.image(others[0])
        at = self.board.similar("", (a, b, c), (start, end))
        self.found(node, at)
        p, q, r = map(self.name, figure)
        big_p, big_q, big_r = (corner.lettered for corner in figure)
        side = _TRIAL_IMAGE if self.is_trial else pens.THIN._replace(layer="IMAGES", colour=self.pen.colour)
        if self.magnitude.equal(start, end):
            step.sentence = f"{under}{r} falls on {p}, as {q} does."
        elif abs(cross(b - a, c - a)) < 1e-9 * abs(b - a) ** 2:
            share = ((c - a) / (b - a)).real
            line, beyond = q + p if share < 0 else p + q, not 0 <= share <= 1
            if beyond:
                line += " produced"
            step.sentence = f"{under}Mark {r} on {line}, so that {p}{r} : {p}{q} = {big_p}{big_r} : {big_p}{big_q}."
            if beyond and start != POLE:
                self.board.join(min(start, end, key=lambda point: abs(point - at)), at, side)
        else:
            step.sentence = f"{under}Draw the triangle {p}{q}{r} similar to {big_p}{big_q}{big_r}, the same way round."
            self.board.curve([start, at, end], side, closed=True)
