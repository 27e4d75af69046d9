"""The sizes that all the plates share: as `[part] links` gives them, or else chosen to suit the chain."""

from itertools import combinations
from typing import NamedTuple

from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.case.part_options import LinkKeys
from drafting.case.units import INCH
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.keys import LinkageCase

KEY = "part.links"
_METRIC_PINS = [size * 10.0**power for power in range(-2, 5) for size in (1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8)]
_INCH_PINS = [INCH * size * 2.0**power for power in range(-10, 10) for size in (1, 1.5)]
_HOLES_IN_WIDTH = 3
_OF_LONGEST, _OF_SHORTEST = 1 / 30, 1 / 4  # the most that a chosen hole is, of the distances on a link


class PlateSizes(NamedTuple):
    width: float
    hole: float

    @property
    def wall(self) -> float:
        """Beside a hole or a slot."""
        return (self.width - self.hole) / 2

    @property
    def corner(self) -> float:
        """The radius at the corners of a block and its slot, and the play at each end of the travel."""
        return self.width / 8

    @property
    def block(self) -> float:
        """A block's length. It is as wide as a link."""
        return 1.5 * self.width


def usual_thickness(case: LinkageCase) -> float:
    return INCH / 8 if case.units == "in" else 3.0


def sizes_of(case: LinkageCase, keys: LinkKeys, chain: Chain) -> PlateSizes:
    hole = keys.hole or _chosen_hole(case, keys, chain)
    width = keys.width or _HOLES_IN_WIDTH * hole
    if not exceeds(width, hole):
        raise CaseError(
            f"a hole of {case.show(hole, 'mm')} breaks through a link that is {case.show(width, 'mm')} wide. Give a "
            f"width of about {case.show(_HOLES_IN_WIDTH * hole, 'mm')}, or a smaller hole.",
            f"{KEY}.width",
        )
    return PlateSizes(width, hole)


def _chosen_hole(case: LinkageCase, keys: LinkKeys, chain: Chain) -> float:
    spans = [disc.radius for disc in chain.discs.values()]
    for body in chain.links:
        points = [at for name, at in chain.bodies[body].items() if body != FRAME or len(chain.carriers(name)) > 1]
        spans += [abs(first - second) for first, second in combinations(points, 2)]
    shortest = min((span for span in spans if exceeds(chain.size + span, chain.size)), default=chain.size)
    # A small linkage still has pins that can be handled, if there is room for them.
    suited = keys.width / _HOLES_IN_WIDTH if keys.width else max(_OF_LONGEST * chain.size, usual_thickness(case))
    most = min(suited, _OF_SHORTEST * shortest)
    pins = _INCH_PINS if case.units == "in" else _METRIC_PINS
    return max((pin for pin in pins if not exceeds(pin, most)), default=most)
