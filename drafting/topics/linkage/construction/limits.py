"""Limit positions drawn, and strokes, swings, time ratios and transmission angles measured off them."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Line, NoMeeting, bearing, dot, polar, unit
from drafting.board.marks import Mark, Stroke, Trace
from drafting.board.noise import exceeds
from drafting.board.reading import Reading, combine
from drafting.case.errors import listed
from drafting.topics.linkage.construction.reversals import DyadLoop, Setting, loops_in_series
from drafting.topics.linkage.construction.setting_out import set_out_turned
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.families import four_bar
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.stages import Arm

_SAME = 1e-6  # between two unit axes
_NEAR = 1e-4  # of the chain's size
_MOST_PAIRS = 3


class ExtremePosition(NamedTuple):
    setting: Setting
    space: Space


class Gauge(NamedTuple):
    """What is to be dimensioned: a length between two points, or an angle anticlockwise about a `vertex`."""

    start: complex
    end: complex
    wording: str
    vertex: complex | None = None


@dataclass
class Extremes:
    """The mechanism in two positions on one board."""

    name: str
    caption: str
    positions: tuple[ExtremePosition, ExtremePosition]
    crank: tuple[str, str]  # its pivot and its pin
    board: Board = field(default_factory=Board)
    gauges: list[Gauge] = field(default_factory=list)
    shown: list[str] = field(default_factory=list)  # the bodies whose travel is measured
    is_timed: bool = False  # the crank's two angles are dimensioned


class Limits:
    """`wanted` holds the result keys that exist for this chain: a link that turns right round has no swing.

    All of those are measured, but only those `told` are dimensioned, and have a sentence.
    """

    def __init__(self, space: Space, wanted: Collection[str], told: Collection[str]) -> None:
        self._space, self._chain, self._told = space, space.chain, told
        self.drawings: list[Extremes] = []
        self.readings: dict[str, Reading] = {}
        loops = loops_in_series(space)
        if not loops:
            return
        self._crank, self._pin = loops[0].link, loops[0].pin
        self._crank_words = self._chain.called(self._crank)
        self._pivot = space.points[loops[0].pivot]
        is_one_loop = len([body for body in self._chain.bodies if not self._chain.is_plain_disc(body)]) == 4
        if f"limit_min_{self._crank}" in wanted:
            if is_one_loop:
                self._driver_limits(loops[0])
            return
        # A drawing that several outputs share is named for the first: one that is told, and the last in the chain.
        loops.reverse()
        for loop in sorted(loops, key=lambda loop: not self._is_told(loop.far.body)):
            if f"{_range_of(loop.far)}_{loop.far.body}" in wanted:
                self._output(loop)
        if "transmission_angle_min" in wanted and is_one_loop:
            self._transmission()

    def _is_told(self, body: str) -> bool:
        return any(key.endswith(f"_{body}") for key in self._told)

    def _positions(self, settings: Iterable[Setting]) -> Iterator[ExtremePosition]:
        for setting in settings:
            with suppress(NoMeeting):
                space = set_out_turned(self._space, self._crank, setting.axis)
                # A setting found for another assembly would give a position that its steps do not describe.
                if all(abs(space.points[name] - at) < _NEAR * self._chain.size for name, at in setting.places):
                    space.follow(space.scheme._replace(chain=_without_tracers(space.chain)))
                    yield ExtremePosition(setting, space)

    def _output(self, loop: DyadLoop) -> None:
        body, pair = loop.far.body, loop.far.outer
        settings = list(loop.reversals())
        if loop.before:
            settings += [Setting(polar(1, degrees), []) for degrees in range(7, 360, 30)]
        positions = sorted(self._positions(settings), key=lambda at: bearing(at.setting.axis))
        if pair.travels:
            way = self._space.guide(loop.far.slide).direction
            values = np.array([dot(way, at.space.on(body, 0j)) for at in positions])
        else:
            values = np.unwrap([bearing(at.space.axes[body]) for at in positions], period=360)
        if len(values) < 2:
            return
        slack = np.ptp(values)
        ends = [
            [at for at, value in zip(positions, values, strict=True) if abs(value - end) < 1e-9 * slack]
            for end in (values.min(), values.max())
        ]
        low, high = (min(end, key=lambda at: len(at.setting.steps) or np.inf) for end in ends)
        drawing = self._drawing_of(low, high, f"Limit positions of {self._output_called(body)}")
        if drawing is None:
            return
        drawing.shown.append(body)
        step = drawing.board.step("") if len(drawing.shown) == 1 else drawing.board.steps[-1]
        if pair.travels:
            start, end = (at.space.points[pair.at] for at in (low, high))
            self.readings[f"stroke_{body}"] = drawing.board.measure(start, end)
            if f"stroke_{body}" in self._told:
                drawing.gauges.append(Gauge(start, end, "stroke <>"))
        else:
            self._swing(drawing, body, low, high)
        step.sentence = f"{self._how_to_measure(body, _range_of(loop.far))} {step.sentence}".strip()
        # An output that comes to one end twice in a turn has no single forward stroke to time.
        if all(abs(at.setting.axis - end[0].setting.axis) < _SAME for end in ends for at in end):
            start, end = (at.space.points[self._pin] for at in drawing.positions)
            turns = [
                drawing.board.measure_angle(self._pivot, *way, whole_turn=True) for way in ((start, end), (end, start))
            ]
            slow = max(turns, key=lambda turn: turn.value)
            self.readings[f"time_ratio_{body}"] = slow.map(lambda turn: turn / (360 - turn))
            if f"time_ratio_{body}" in self._told and not drawing.is_timed:
                drawing.is_timed = True
                drawing.gauges += [Gauge(start, end, "<>", self._pivot), Gauge(end, start, "<>", self._pivot)]
                step.sentence = (
                    f"{step.sentence} Between the limits {self._crank_words} turns through two angles: the time ratio "
                    "is the greater over the less."
                ).strip()

    def _output_called(self, body: str) -> str:
        contact = self._chain.contacts.get(body)
        return self._chain.disc_called(contact.disc) if contact else self._chain.called(body)

    def _how_to_measure(self, body: str, word: str) -> str:
        link = self._output_called(body)
        sentences = [f"Measure the {word} of {link}."] if f"{word}_{body}" in self._told else []
        if ends := [end for end, key in (("least", "min"), ("greatest", "max")) if f"angle_{key}_{body}" in self._told]:
            sentences.append(f"Measure the {listed(ends)} angle of {link} from +x.")
        return " ".join(sentences)

    def _swing(self, drawing: Extremes, body: str, low: ExtremePosition, high: ExtremePosition) -> Reading:
        """With its ends, the first of which is negative if it swings through +x."""
        own, pivot, board = self._chain.bodies[body], self._chain.known_pivot(body), drawing.board
        tip = max(own.values(), key=lambda point: abs(point - own[pivot]))
        tip = tip if tip != own[pivot] else tip + self._chain.size / 4
        vertex, (start, end) = self._space.points[pivot], (at.space.on(body, tip) for at in (low, high))
        swing = self.readings[f"swing_{body}"] = board.measure_angle(vertex, start, end, whole_turn=True)
        if f"swing_{body}" in self._told:
            drawing.gauges.append(Gauge(start, end, "<>", vertex))
        level, first, last = (
            vertex + abs(start - vertex) * way for way in (0.5, low.space.axes[body], high.space.axes[body])
        )
        least = board.measure_angle(vertex, level, first, whole_turn=True)
        most = board.measure_angle(vertex, level, last, whole_turn=True)
        if exceeds(least.value + swing.value, 360):
            least -= 360
        elif most.value < least.value:
            most += 360
        for key, angle, leg in ((f"angle_min_{body}", least, first), (f"angle_max_{body}", most, last)):
            self.readings[key] = angle
            if key in self._told:
                board.join(vertex, level, pens.DIMENSION)
                drawing.gauges.append(Gauge(*((level, leg) if angle.value > 0 else (leg, level)), "<>", vertex))
        return swing

    def _drawing_of(self, first: ExtremePosition, second: ExtremePosition, caption: str) -> Extremes | None:
        """Outputs that reverse together share a drawing."""
        for drawing in self.drawings:
            axes = [at.setting.axis for at in drawing.positions]
            if all(min(abs(at.setting.axis - axis) for axis in axes) < _SAME for at in (first, second)):
                return drawing
        if len(self.drawings) == _MOST_PAIRS:
            return None
        name = f"limits-{len(self.drawings) + 1}" if self.drawings else "limits"
        return self._begin(name, caption, first, second)

    def _begin(self, name: str, caption: str, first: ExtremePosition, second: ExtremePosition) -> Extremes:
        drawing = Extremes(name, caption, (first, second), (self._chain.known_pivot(self._crank), self._pin))
        board, drawn = drawing.board, first.space.chain
        board.step(f"{drawing.caption}: set out the frame, and draw the path of {lettered(self._pin)}.")
        if left_out := [self._chain.called(body) for body in self._chain.links if body not in drawn.bodies]:
            board.steps[-1].sentence += f" Leave out {listed(left_out)}, which no arcs can place there."
        for point in drawn.bodies[FRAME]:
            board.mark(lettered(point), self._space.points[point], dot=False)
        told = [" ".join(step.sentence for step in setting.steps) for setting, _ in drawing.positions]
        if told[0] and told[0] == told[1]:
            told[1] = "Do the same on the other side."
        for primes, words, (setting, space) in zip("′″", told, drawing.positions, strict=True):
            marks = [mark for step in setting.steps for mark in step.marks if not _joins_joints(mark, space)]
            placed = dict.fromkeys([*(point for point, _ in reversed(setting.places)), self._pin])
            through = listed(lettered(point) + primes for point in placed)
            step = board.step(f"{words} Complete the position through {through}.".strip())
            step.marks += marks
            space.steps = dict.fromkeys(drawn.moving, step)
            for point in drawn.moving_points:
                board.mark(lettered(point) + primes, space.points[point], dot=False)
        self.drawings.append(drawing)
        return drawing

    def _driver_limits(self, loop: DyadLoop) -> None:
        now = self._space.axes[self._crank]
        found = sorted(self._positions(loop.jams()), key=lambda at: bearing(at.setting.axis / now))
        if len(found) < 2:
            return
        low, high = found[-1], found[0]
        drawing = self._begin("limits", f"Limit positions of {self._crank_words}", low, high)
        drawing.shown.append(self._crank)
        drawing.board.step(f"Measure the angle through which {self._crank_words} can swing.")
        swing = self._swing(drawing, self._crank, low, high)
        size = self._chain.size
        least = drawing.board.measure_angle(self._pivot, self._pivot + size, self._pivot + size * low.setting.axis)
        self.readings[f"limit_min_{self._crank}"] = least
        self.readings[f"limit_max_{self._crank}"] = combine(lambda start, turn: start + turn, least, swing)
        if not drawing.gauges:
            ends = (at.space.points[self._pin] for at in (low, high))
            drawing.gauges.append(Gauge(next(ends), next(ends), "<>", self._pivot))

    def _transmission(self) -> None:
        bar = four_bar(self._chain, self._space.scheme.stages)
        if bar is None:
            return
        pivot, pin, joint, other = bar.pins
        at, own = self._space.points, self._chain.bodies[self._crank]
        towards = unit((at[other] - at[pivot]) / (own[pin] - own[pivot]))
        board = Board()
        settings = [
            Setting(
                sign * towards,
                [board.step(f"Lay {self._crank_words} along {lettered(pivot, other)}, {words} {lettered(other)}.")],
            )
            for sign, words in ((1, "towards"), (-1, "away from"))
        ]
        positions = list(self._positions(settings))
        if len(positions) < 2:
            return
        drawing = self._begin("transmission", "Range of the transmission angle", *positions)
        drawing.board.step(f"Measure the angle {lettered(pin, joint, other)} in each position.")
        for end, (_, space) in zip(("min", "max"), positions, strict=True):
            b, c, d = (space.points[name] for name in (pin, joint, other))
            angle = drawing.board.measure_angle(c, b, d)
            self.readings[f"transmission_angle_{end}"] = abs(angle)
            drawing.gauges.append(Gauge(*((b, d) if angle.value > 0 else (d, b)), "<>", c))


def _without_tracers(chain: Chain) -> Chain:
    """The points that merely ride on a link would crowd a drawing of two positions."""
    needed = {name for slide in chain.guides.values() for name in (slide.at, slide.through_name, slide.towards)}
    needed |= {disc.at for disc in chain.discs.values()} | {pin.at for pin in chain.true_pins}
    bodies = dict(chain.bodies)
    for body in chain.moving:
        kept = {name: at for name, at in bodies[body].items() if name in needed}
        if pivot := chain.pivot(body):  # its swing is dimensioned on the lines to its farthest point
            tip = max(bodies[body], key=lambda name: abs(bodies[body][name] - bodies[body][pivot]))
            kept = {name: at for name, at in bodies[body].items() if name in needed or name == tip}
        if len(kept) > 1:
            bodies[body] = kept
    return replace(chain, bodies=bodies)


def _joins_joints(mark: Mark, space: Space) -> bool:
    """Such a construction line lies on a link, whose dashes it would fill in."""
    if isinstance(mark, Stroke):
        ends = [mark.start, mark.end]
    elif isinstance(mark, Trace) and isinstance(mark.locus, Line):
        ends = mark.stops
    else:
        return False
    return all(min(abs(end - at) for at in space.points.values()) < _NEAR * space.chain.size for end in ends)


def _range_of(output: Arm) -> str:
    return "stroke" if output.outer.travels else "swing"
