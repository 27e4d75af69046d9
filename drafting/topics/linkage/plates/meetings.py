"""Which plates and pins would meet, if they were in one layer."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from drafting.board.geometry import Circle, Floats
from drafting.topics.linkage.plates.hull import Hull
from drafting.topics.linkage.plates.members import Member, Members
from drafting.topics.linkage.plates.sizes import PlateSizes
from drafting.topics.linkage.plates.travel import Travel

_LEAST_GAP = 1 / 32  # of a link's width


class StackedPiece(NamedTuple):
    """A plate, or a pin with its spacers."""

    called: str
    body: str
    outline: Hull
    members: list[Member]  # it runs from the first of their layers to the last
    pin: str = ""
    hollow: Circle | None = None


class Encounter(NamedTuple):
    first: StackedPiece
    second: StackedPiece
    gaps: Floats  # at each station
    is_close: np.ndarray


def meetings(members: Members, sizes: PlateSizes, spacer: float, travel: Travel) -> Iterator[Encounter]:
    # A block is inside its host's outline, and so meets nothing that its host does not.
    plates = [member for member in members.all if not member.runs_in]
    solids = [StackedPiece(f"'{each.title}'", each.body, each.outline, [each], hollow=each.hollow) for each in plates]
    for name, joined in members.pins.items():
        outline = Hull.about([joined[0].holes[name]], spacer / 2)
        solids.append(StackedPiece(f"pin {name}", joined[0].body, outline, joined, name))
    # Two round things that pass each other come nearer between two stations than at either, by no more than this.
    unseen = min((2 * travel.step) ** 2 / (8 * spacer), travel.step)
    least = max(_LEAST_GAP * sizes.width, unseen)
    for first, second in combinations(solids, 2):
        if not _belong_together(first, second, members):
            gaps = _gaps(first, second, travel, least)
            if gaps.min() < least:
                yield Encounter(first, second, gaps, gaps < least)


def _belong_together(first: StackedPiece, second: StackedPiece, members: Members) -> bool:
    if not second.pin:
        return any({*first.members, *second.members} == set(pair) for pair in members.touching)
    if first.pin:
        return any({first.pin, second.pin} <= member.holes.keys() for member in first.members)
    return any(first.members[0] in (member, member.runs_in) for member in second.members)


def _gaps(first: StackedPiece, second: StackedPiece, travel: Travel, least: float) -> Floats:
    """True where they are under `least`. Elsewhere they may be too small, but are not under it."""
    turn, shift = travel.placing(second.body, first.body)
    own, other = _circle_round(first.outline), _circle_round(second.outline)
    gaps = abs(other.centre * turn + shift - own.centre) - own.radius - other.radius
    if (near := gaps < least).any():
        gaps[near] = first.outline.gap(second.outline, turn[near], shift[near])
    for ring, inner in ((first, second), (second, first)):
        if ring.hollow:
            paths = [(travel.path(inner.body, each.centre, ring.body), each.radius) for each in inner.outline.circles()]
            reach = np.max([abs(path - ring.hollow.centre) + radius for path, radius in paths], axis=0)
            gaps = np.maximum(gaps, ring.hollow.radius - reach)
    return np.asarray(gaps)


def _circle_round(hull: Hull) -> Circle:
    middle = complex(hull.centres.mean())
    return Circle(middle, float((abs(hull.centres - middle) + hull.radii).max()))
