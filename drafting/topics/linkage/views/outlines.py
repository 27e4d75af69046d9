"""The outline of each link in some position, and the room that the links leave."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Protocol

from drafting.board.geometry import Line, cross, dot, unit
from drafting.board.marks import Step
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.pairs import Slide

# As shares of the chain's size: another link so near a pivot lies upon it, or would cross its bracket.
_UPON, _PASSING = 0.01, 0.08


class Jointed(Protocol):
    chain: Chain
    points: dict[str, complex]
    steps: dict[str, Step]


class Posed(Jointed, Protocol):
    def guide(self, slide: Slide) -> Line: ...


def outline(points: Sequence[complex]) -> list[complex]:
    """The convex hull, anticlockwise: just the two ends if the points lie in a line."""
    ordered = sorted(set(points), key=lambda point: (round(point.real, 7), point.imag))
    if len(ordered) <= 2:
        return ordered
    flat = 1e-7 * abs(ordered[-1] - ordered[0]) ** 2
    hull: list[complex] = []
    for run in (ordered, ordered[::-1]):
        side: list[complex] = []
        for point in run:
            while len(side) > 1 and cross(side[-1] - side[-2], point - side[-2]) <= flat:
                side.pop()
            side.append(point)
        hull += side[:-1]
    return hull or ordered


def body_outline(posed: Jointed, body: str) -> list[complex]:
    return [*_outline_of(*[posed.points[name] for name in posed.chain.bodies[body]])]


@lru_cache(maxsize=256)  # every symbol that looks for room asks for every link's
def _outline_of(*points: complex) -> list[complex]:
    return outline(points)


def link_edges(posed: Jointed, bodies: Sequence[str]) -> list[tuple[complex, complex]]:
    outlines = [body_outline(posed, body) for body in bodies]
    return [edge for corners in outlines for edge in zip(corners, [*corners[1:], corners[0]], strict=True)]


def nearest_on(posed: Jointed, body: str, point: complex) -> complex:
    """The place on a link's outline that is nearest to a point."""
    places = body_outline(posed, body)
    for start, end in link_edges(posed, [body]):
        if start != end and 0 < (share := ((point - start) / (end - start)).real) < 1:
            places.append(start + share * (end - start))
    return min(places, key=lambda place: abs(place - point))


def drawn_edges(posed: Jointed) -> list[tuple[complex, complex]]:
    """Of every moving link, and of each slot from its link to its block. A disc's centre runs in no slot."""
    chain = posed.chain
    slots = [slide for slide in chain.slides.values() if slide.host != FRAME and not slide.disc_radius]
    reaches = [(body_outline(posed, slide.host)[0], posed.points[slide.at]) for slide in slots]
    return [*link_edges(posed, chain.links[1:]), *reaches]


def bracket_edges(posed: Posed, mm: float) -> list[tuple[complex, complex]]:
    """The stem and the foot of each fixed pivot's symbol. `mm` is the true length of a paper millimetre."""
    edges = []
    for name in (pin.at for pin in posed.chain.true_pins if pin.host == FRAME):
        at, down = posed.points[name], free_side(posed, name) * mm
        edges += [(at, at + 5 * down), (at + (5.5 - 4.8j) * down, at + (5.5 + 4.8j) * down)]
    return edges


def free_side(posed: Posed, pivot: str, ghosts: Sequence[Posed] = ()) -> complex:
    """Where a pivot's bracket goes: below, unless a link is in the way, in this or another position that is drawn."""
    ways = [way for position in (posed, *ghosts) for way in _ways_to_links(position, pivot)]

    def crowding(side: complex) -> float:
        return max(0.6, *(dot(side, way) for way in ways), 0)

    return min((-1j, 1j, -1 + 0j, 1 + 0j), key=crowding)


def _ways_to_links(posed: Posed, pivot: str) -> list[complex]:
    at, chain = posed.points[pivot], posed.chain
    ways = [
        unit(posed.points[name] - at)
        for body in chain.carriers(pivot)[1:]
        for name in chain.bodies[body]
        if name != pivot
    ]
    swivels = [slide for slide in chain.slides.values() if slide.at == pivot and chain.is_block(slide.guest)]
    ways += [side * posed.guide(slide).direction for slide in swivels for side in (1, -1)]
    for body in (body for body in chain.links[1:] if pivot not in chain.bodies[body]):
        gap = nearest_on(posed, body, at) - at
        if abs(gap) < _UPON * chain.size:
            ways += [unit(corner - at) for corner in body_outline(posed, body)]
        elif abs(gap) < _PASSING * chain.size:
            ways.append(unit(gap))
    return ways
