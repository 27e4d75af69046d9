"""The space diagram as far as it is drawn: where each body lies, and the words for marking its points."""

import copy
from collections.abc import Mapping, Sequence
from typing import NamedTuple, Self

from drafting.board.board import Board
from drafting.board.geometry import Line, turn
from drafting.board.marks import Step
from drafting.case.display import Display, sense_of
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.model.scheme import Scheme
from drafting.topics.linkage.model.shapes import LinkShape


def lie_on_guide(chain: Chain, slide: Slide, show: Display) -> str:
    """How a guided link's first length lies: "AP along the guide"."""
    axis = lettered(*list(chain.bodies[slide.guest])[:2])
    if not slide.link_angle:
        return f"{axis} along the guide"
    return f"{axis} at {show(abs(slide.link_angle), 'deg', 6)} {sense_of(slide.link_angle)} from the guide"


class Rail(NamedTuple):
    """For a sliding body: where its own end of the guide lies at no travel, the guide's direction, and its axis."""

    start: complex
    way: complex
    axis: complex


class Space:
    """The mechanism as drawn, by `setting_out`. `turned` has other axes for driving links, at a limit position."""

    def __init__(self, scheme: Scheme, show: Display, turned: Mapping[str, complex]) -> None:
        self.scheme, self.chain, self.show, self.turned = scheme, scheme.chain, show, turned
        self.board = Board("mm", self.chain.extent)
        self.points: dict[str, complex] = {}
        self.touches: dict[str, complex] = {}  # the points of contact, which are on no one link
        self.axes: dict[str, complex] = {}
        self.steps: dict[str, Step] = {}  # the step at which each body is drawn
        self.datums: dict[str, complex] = {}  # the direction from which each driver's angle is set off
        self.shapes: Mapping[str, LinkShape] = {}  # each link as it is typed, for the words that mark its points
        self.placers = self.chain.drives  # those by whose settings it is drawn
        self._origins: dict[str, complex] = {}

    def follow(self, scheme: Scheme) -> None:
        """From here on it has these drivers and this order of solution, though others may have placed it."""
        self.scheme, self.chain = scheme, scheme.chain

    def tracing(self) -> Self:
        """A copy that goes on from here on another board, for a trial."""
        tracing = copy.copy(self)
        tracing.board, tracing.steps, tracing.datums = Board("mm", self.chain.extent), {}, {}
        tracing.points, tracing.axes, tracing._origins = dict(self.points), dict(self.axes), dict(self._origins)
        return tracing

    def on(self, body: str, own: complex) -> complex:
        """Where a point given in a body's own axes is drawn."""
        return self._origins[body] + self.axes[body] * own

    def place(self, name: str) -> complex:
        return self.points[name] if name in self.points else self.touches[name]

    def guide(self, slide: Slide) -> Line:
        origin, direction = self.chain.guide(slide, slide.host)
        return Line(self.on(slide.host, origin), self.axes[slide.host] * direction)

    def rail(self, slide: Slide, body: str) -> Rail:
        other = slide.other(body)
        point, direction = self.chain.guide(slide, other)
        way = self.axes[other] * direction
        return Rail(self.on(other, point), way, way / self.chain.guide(slide, body)[1])

    def stroke(self, slide: Slide, body: str, point: str) -> Line:
        """The line on which a sliding body keeps one of its points."""
        start, way, axis = self.rail(slide, body)
        return Line(start + axis * (self.chain.bodies[body][point] - self.chain.guide(slide, body)[0]), way)

    def mm(self, length: float) -> str:
        return self.show(length, "mm")

    def settle(self, body: str, own: complex, at: complex, axis: complex, told: Sequence[str] = ()) -> None:
        """A body is placed: set off its other points on it. Those `told` are in the step's sentence already."""
        self._origins[body], self.axes[body], self.steps[body] = at - axis * own, axis, self.board.steps[-1]
        fresh = [name for name in self.chain.bodies[body] if name not in self.points]
        for name in fresh:
            self.points[name] = self.on(body, self.chain.bodies[body][name])
            self.board.mark(lettered(name), self.points[name], dot=False)
        if body in self.chain.slides and not self.chain.is_block(body):
            self.steps[body].sentence += f" Keep {lie_on_guide(self.chain, self.chain.slides[body], self.show)}."
        untold = [name for name in fresh if body != FRAME and name not in told]
        for index, name in enumerate(untold):
            self.steps[body].sentence += f" {self._how_to_mark(body, name, untold[index:])}"

    def _how_to_mark(self, body: str, name: str, unmarked: Sequence[str]) -> str:
        own, point = self.chain.bodies[body], lettered(name)
        known = [other for other in own if other not in unmarked][:2]
        if not known:
            return f"Mark {point} on {self.chain.called(body)}."
        first, second = known[0], known[-1]
        near, far = (f"{self.mm(abs(own[name] - own[other]))} from {lettered(other)}" for other in (first, second))
        if first == second:
            return f"Mark {point} on {self.chain.called(body)}, {near}."
        share = (own[name] - own[first]) / (own[second] - own[first])
        if abs(share.imag) > 1e-9:
            side = "left" if share.imag > 0 else "right"
            by_arcs = f"{near} and {far}, to the {side} of {lettered(first, second)}"
            return f"Mark {point} {self._as_typed(body, name, unmarked) or by_arcs}."
        line = lettered(second, first) if share.real < 0 else lettered(first, second)
        if not 0 <= share.real <= 1:
            line += " produced"
        return f"Mark {point} on {line}, {near}."

    def _as_typed(self, body: str, name: str, unmarked: Sequence[str]) -> str:
        """Where a point is given by an angle or an offset, from points that are marked already."""
        own, shape = self.chain.bodies[body], self.shapes.get(body, LinkShape())
        for start, vertex, end in shape.angles:
            other = start if name == end else end
            if name in (start, end) and not {vertex, other} & set(unmarked):
                degrees = turn(own[other] - own[vertex], own[name] - own[vertex])
                angle = f"{self.show(abs(degrees), 'deg', 6)} {sense_of(degrees)} from {lettered(vertex, other)}"
                return f"{self.mm(abs(own[name] - own[vertex]))} from {lettered(vertex)}, at {angle}"
        axis = next(iter(shape.lengths), ())
        if name not in shape.offsets or set(axis) & set(unmarked):
            return ""
        offset = shape.offsets[name]
        along = f"{self.mm(abs(offset.real))} {'along' if offset.real >= 0 else 'back along'} {lettered(*axis)}"
        aside = f"{self.mm(abs(offset.imag))} to the {'left' if offset.imag > 0 else 'right'} of it"
        return f"{along} from {lettered(axis[0])}, and {aside}"
