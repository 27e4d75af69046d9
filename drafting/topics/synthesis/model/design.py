"""A linkage in its design positions. The equations make one, and the board another."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from drafting.board.geometry import Line, bearing, cross, dot
from drafting.board.noise import Magnitude
from drafting.topics.synthesis.model.keys import FOUR_BAR, SLIDER_CRANK, SLOTTED_LEVER, Pair

POOR_TRANSMISSION = 30.0  # degrees


class PrecisionPosition(NamedTuple):
    crank_pin: complex  # B
    output_pin: complex  # C: on the rocker, on the slider, or at the lever's end
    further: complex | None = None  # the coupler's guided point E, or the ram's pin R


@dataclass(frozen=True)
class LinkageDesign:
    mechanism: str
    pivot: complex  # A, the crank's
    positions: Sequence[PrecisionPosition]
    inputs: Sequence[float]  # the crank's angles as the case counts them, running on through whole turns
    output_pivot: complex = 0j  # D, of the rocker or lever
    guide: Line | None = None  # of the slider or ram
    reversed_links: Sequence[str] = ()  # they point away from their given angles

    @property
    def first(self) -> PrecisionPosition:
        return self.positions[0]

    @property
    def slides(self) -> bool:
        return self.mechanism == SLIDER_CRANK

    @property
    def is_lever(self) -> bool:
        return self.mechanism == SLOTTED_LEVER

    @property
    def frame_way(self) -> complex:
        """The line from which angles run."""
        return self.guide.direction if self.guide and self.slides else self.output_pivot - self.pivot

    @property
    def offset(self) -> float:
        """Of the guide, to the left of the crank's pivot."""
        return cross(self.guide.direction, self.guide.through - self.pivot) if self.guide else 0.0

    @property
    def links(self) -> dict[str, tuple[complex, complex]]:
        """The ends of each, in the first position."""
        pin, output, further = self.first
        crank, frame = {"crank": (self.pivot, pin)}, {"frame": (self.pivot, self.output_pivot)}
        if self.mechanism == FOUR_BAR:
            return crank | {"coupler": (pin, output), "rocker": (self.output_pivot, output)} | frame
        if self.slides:
            return crank | {"rod": (pin, output)}
        rod = {} if further is None else {"rod": (output, further)}
        return crank | {"lever": (self.output_pivot, output)} | rod | frame

    @cached_property
    def lengths(self) -> dict[str, float]:
        return {name: abs(end - start) for name, (start, end) in self.links.items()}

    @property
    def size(self) -> float:
        return max(self.lengths.values())

    @property
    def guided_point(self) -> complex | None:
        """E in the first position, unless it is one of the pins."""
        point, pins = self.first.further, (self.first.crank_pin, self.first.output_pin)
        if self.is_lever or point is None or any(Magnitude(self.size, 1e-6).equal(point, pin) for pin in pins):
            return None
        return point

    def crank_bearing(self, angle: float) -> float:
        """From +x, for an input as the case counts it."""
        return bearing(self.first.crank_pin - self.pivot) + angle - self.inputs[0]

    def bend(self, position: PrecisionPosition) -> float:
        """Its sign tells the two assemblies apart. At a dead point it is zero."""
        coupler = position.output_pin - position.crank_pin
        if self.slides:
            return dot(self.frame_way, coupler)
        return cross(coupler, position.output_pin - self.output_pivot) / abs(position.output_pin - self.output_pivot)


def short_way(degrees: float) -> float:
    return (degrees + 180) % 360 - 180


def _by_short_ways(angles: Sequence[float]) -> list[float]:
    """The same directions, each reached by the shorter turn from the last."""
    return list(accumulate((short_way(after - before) for before, after in pairwise(angles)), initial=angles[0]))


def is_in_order(angles: Sequence[float]) -> bool:
    return list(angles) in (sorted(angles), sorted(angles, reverse=True))


def _met_in_order(angles: Sequence[float]) -> list[float]:
    """The same directions, as a crank meets them by turning one way only."""
    if is_in_order(short := _by_short_ways(angles)):
        return short
    onward = [angles[0] + (angle - angles[0]) % 360 for angle in angles]
    return onward if is_in_order(onward) else [angles[0], *(angle - 360 for angle in onward[1:])]


def guiding_design(pivot: complex, positions: Sequence[PrecisionPosition], support: Line | complex) -> LinkageDesign:
    """`support` is the slider's guide or the rocker's pivot. The crank goes the way that meets the poses in order."""
    frame_way = support.direction if isinstance(support, Line) else support - pivot
    inputs = _met_in_order([bearing((position.crank_pin - pivot) / frame_way) for position in positions])
    if isinstance(support, Line):
        return LinkageDesign(SLIDER_CRANK, pivot, positions, inputs, guide=support)
    return LinkageDesign(FOUR_BAR, pivot, positions, inputs, support)


def pairing_design(
    pairs: Sequence[Pair], positions: Sequence[PrecisionPosition], frame: float | None, reversed_links: Sequence[str]
) -> LinkageDesign:
    """With A at the origin, and a slider if there is no `frame`. Inputs may pass through 0°, as 340°, 10°, 40° do."""
    typed = [pair.input for pair in pairs]
    inputs = typed if is_in_order(typed) else _by_short_ways(typed)
    if frame is None:
        return LinkageDesign(SLIDER_CRANK, 0j, positions, inputs, 0j, Line(positions[0].output_pin, 1), reversed_links)
    return LinkageDesign(FOUR_BAR, 0j, positions, inputs, complex(frame), None, reversed_links)
