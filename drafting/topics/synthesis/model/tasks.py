"""The four tasks that a case can set."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.case.display import Display
from drafting.topics.synthesis.model.function import Function
from drafting.topics.synthesis.model.keys import SLIDER_CRANK, CouplerPose, Pair

LETTERS = {
    "crank": "a", "coupler": "b", "rod": "b", "rocker": "c", "lever": "c", "frame": "d", "offset": "e", "stroke": "s",
}  # fmt: skip
EQUAL_TIMES_COUPLER = 4  # cranks
LEVER_REACH = 1.25  # a lever over the farthest that the block goes along it, where the case leaves that open


@dataclass(frozen=True, kw_only=True)
class Task:
    mechanism: str
    show: Display
    lengths: dict[str, float] = field(default_factory=dict)  # the data: given, chosen or assumed
    chosen: tuple[str, ...] = ()  # left free by the case, and picked by trial
    assumed: tuple[str, ...] = ()  # only so that there is something to draw

    @property
    def slides(self) -> bool:
        return self.mechanism == SLIDER_CRANK

    @property
    def coupler(self) -> str:
        return "rod" if self.slides else "coupler"

    @property
    def output(self) -> str:
        return "slider" if self.slides else "rocker"

    def in_words(self, length: float) -> str:
        return self.show(abs(length), "mm")

    def length_in_words(self, name: str, show: Display | None = None) -> str:
        length = (show or self.show)(self.lengths[name], "mm", 5)
        if name in self.chosen:
            return f"{length} (chosen)"
        if name in self.assumed:
            return f"{length} (assumed)"
        return length


class Side(NamedTuple):
    """One of the two links that hold the coupler. Of its two ends, one is given and the other is to be found."""

    link: str
    pivot: complex | None
    pin: complex | None  # in the coupler's own axes
    hand: int = 1  # with two poses and a length: +1 for the end that lies left of the chord

    @property
    def letters(self) -> tuple[str, str]:
        """Of its pivot and its pin."""
        return ("A", "B") if self.link == "crank" else ("D", "C")

    @property
    def is_open(self) -> bool:
        return self.pivot is None and self.pin is None


@dataclass(frozen=True, kw_only=True)
class Guiding(Task):
    """To carry the coupler through its poses."""

    poses: Sequence[CouplerPose]
    crank: Side
    follower: Side
    frame_line: CouplerPose | None = None
    guide_angle: float | None = None

    @property
    def has_poles_only(self) -> bool:
        return self.crank.is_open

    @property
    def pivoted(self) -> list[Side]:
        return [self.crank] if self.slides else [self.crank, self.follower]

    @property
    def spread(self) -> float:
        """How large the figure is, from its data."""
        points = [pose.at for pose in self.poses]
        for side in (self.crank, self.follower):
            if side.pin is not None:
                points += [pose.placed(side.pin) for pose in self.poses]
            if side.pivot is not None:
                points.append(side.pivot)
        return max(abs(one - other) for one in points for other in points)


@dataclass(frozen=True, kw_only=True)
class Pairing(Task):
    """To put the output at given places for given inputs. A `function` leaves the pairs to be worked out."""

    pairs: Sequence[Pair] = ()
    function: Function | None = None

    @property
    def count(self) -> int:
        return self.function.count if self.function else len(self.pairs)

    @property
    def output_unit(self) -> str:
        return "mm" if self.slides else "deg"

    @property
    def lengths_to_spare(self) -> int:
        """A four-bar's size does not bear on its angles, so it takes one length more."""
        return len(self.lengths) + self.count - (3 if self.slides else 4)

    @property
    def frees_start(self) -> bool:
        """With a length too many, one link keeps only its movements between the positions, and not its start."""
        return self.lengths_to_spare > 0


@dataclass(frozen=True, kw_only=True)
class QuickReturn(Task):
    """A crank-rocker or slider-crank with a given time ratio."""

    time_ratio: float
    swing: float = 0.0
    sense: int = 1  # +1 if the slow stroke, with the crank anticlockwise, runs from the outer limit to the inner

    @property
    def has_equal_times(self) -> bool:
        return self.time_ratio == 1

    @property
    def is_free(self) -> bool:
        return len(self.lengths) == 1


@dataclass(frozen=True, kw_only=True)
class Slotting(Task):
    """A crank and slotted lever. Either the time ratio or the swing is given."""

    time_ratio: float | None
    swing: float | None
