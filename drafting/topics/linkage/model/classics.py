"""Naming a mechanism by its pairs and proportions. What its parts are called counts for nothing."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, permutations
from typing import NamedTuple

from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.pairs import KinematicPair, Slide

_AS_TYPED = 2e-3  # lengths that are typed to three or four figures keep a proportion so nearly
_TOGGLE_OFFSET = 0.25  # of the toggle link: how far the ram's guide may pass from its pivot
_JANSEN = (15, 36.7, 39.3, 39.4, 40.1, 41.5, 49, 50, 55.8, 61.9, 65.7)  # Theo Jansen's lengths, from memory
_SLOTTED_LEVER, _WHITWORTH = "Crank and slotted lever", "Whitworth quick-return mechanism"


class _Loop(NamedTuple):
    """Four links, from the frame round. Pair n joins link n to the next."""

    chain: Chain
    links: tuple[str, ...]
    pairs: tuple[KinematicPair, ...]

    @property
    def letters(self) -> str:
        return "".join(pair.letter for pair in self.pairs)

    def ends(self, link: int) -> tuple[complex, complex]:
        """Of a link between two pins."""
        points = self.chain.bodies[self.links[link]]
        return points[self.pairs[link - 1].at], points[self.pairs[link].at]

    def length(self, link: int) -> float:
        start, end = self.ends(link)
        return abs(end - start)

    def offset(self, link: int) -> float:
        """Of a link's pin, to the left of its guide."""
        pin, slide = sorted((self.pairs[link - 1], self.pairs[link]), key=lambda pair: pair.travels)
        return _offset(self.chain, self.links[link], pin.at, slide)

    def has_square_guides(self, link: int) -> bool:
        first, second = (_guide(self.chain, self.links[link], self.pairs[at])[1] for at in (link - 1, link))
        return abs((first / second).real) < _AS_TYPED

    def has_point_at(self, link: int, share: float) -> bool:
        """On the line of its pins, as a share of the way from the first."""
        start, end = self.ends(link)
        place = start + share * (end - start)
        return any(abs(at - place) < _AS_TYPED * self.length(link) for at in self.points(link))

    def points(self, link: int) -> list[complex]:
        return list(self.chain.bodies[self.links[link]].values())

    def is_block(self, link: int) -> bool:
        return self.chain.is_block(self.links[link])

    def is_driven(self, link: int) -> bool:
        return self.chain.drive_of(self.links[link]) is not None


def classic_name(chain: Chain) -> str | None:
    if chain.contacts:
        is_geared = len(chain.contacts) == len(chain.rolling) == 1 and _is_ring_of_pins(chain, 5)
        return "Geared five-bar mechanism" if is_geared else None
    naming = {4: _of_four, 5: _of_five, 6: _of_six, 8: _of_eight}.get(len(chain.links))
    return next(naming(chain), None) if naming else None


def _of_four(chain: Chain) -> Iterator[str]:
    if len(chain.pairs) != 4:
        return
    for loop in _loops(chain):
        naming = {"RRRR": _straight_line, "RRRP": _slider_crank, "RRPR": _inversion}.get(loop.letters, _double_slider)
        if name := naming(loop):
            yield name


def _straight_line(loop: _Loop) -> str:
    frame, first, coupler, second = map(loop.length, range(4))
    if _are_as((frame, first, coupler, second), (4, 5, 2, 5)) and loop.has_point_at(2, 0.5):
        return "Chebyshev's straight-line motion"
    if _are_as((frame, first, coupler, second), (4, 2, 5, 5)) and loop.has_point_at(2, 2):
        return "Hoecken's straight-line motion"
    # In mid-travel the levers are parallel, and the link is square to them.
    is_watts_frame = _are_as((frame, first), (math.hypot(first + second, coupler), first))
    if is_watts_frame and loop.has_point_at(2, second / (first + second)):
        return "Watt's straight-line motion"
    return ""


def _slider_crank(loop: _Loop) -> str:
    crank, rod = loop.length(1), loop.length(2)
    if abs(loop.offset(0) - loop.offset(3)) > _AS_TYPED * crank:
        return "Offset slider-crank mechanism"
    if _are_as((crank, rod), (1, 1)):
        return "Scott Russell's straight-line motion" if loop.has_point_at(2, -1) else "Slider-crank mechanism"
    has_handle = len(loop.points(2)) > 2
    return "Hand pump mechanism" if crank > rod and has_handle and not loop.is_block(3) else "Slider-crank mechanism"


def _inversion(loop: _Loop) -> str:
    """A crank whose pin works along a guide that turns on the frame. Its driver and its block tell which it is."""
    frame, crank = loop.length(0), loop.length(1)
    turns_fully = abs(frame - crank) > abs(loop.offset(2) - loop.offset(3)) + _AS_TYPED * crank
    if not turns_fully:
        return ""
    if loop.is_block(3):
        return "Oscillating cylinder mechanism" if crank < frame else ""
    if loop.is_block(2) and loop.is_driven(1):
        return _SLOTTED_LEVER if crank < frame else _WHITWORTH
    if loop.is_block(2) and loop.is_driven(3) and crank > frame:
        return "Rotary engine mechanism"
    return ""


def _double_slider(loop: _Loop) -> str:
    if loop.letters == "RRPP" and loop.has_square_guides(3):
        return "Scotch yoke"
    if loop.letters == "RPPR" and loop.has_square_guides(2):
        return "Oldham's coupling"
    if loop.letters == "PRRP" and loop.has_square_guides(0) and len(loop.points(2)) > 2:  # one to draw the ellipse
        return "Elliptic trammel"
    return ""


def _of_five(chain: Chain) -> Iterator[str]:
    if _is_ring_of_pins(chain, 5):
        yield "Five-bar mechanism"


def _of_six(chain: Chain) -> Iterator[str]:
    if len(chain.pairs) != 7:
        return
    for loop in _loops(chain):
        rest = [body for body in chain.links if body not in loop.links]
        for rod, ram in permutations(rest):
            worked, joint, guide = map(chain.pair_between, (loop.links[3], rod, ram), (rod, ram, FRAME))
            if worked is None or joint is None or guide is None:
                continue
            crank_drives_ram = guide.travels and loop.is_driven(1)
            if not crank_drives_ram:
                continue
            if loop.letters == "RRPR" and (name := _inversion(loop)) in (_SLOTTED_LEVER, _WHITWORTH):
                yield "Shaper: crank and slotted lever" if name == _SLOTTED_LEVER else name
            if loop.letters + worked.letter + joint.letter != "RRRRRR":
                continue
            frame, *others = map(loop.length, range(4))
            if frame < min(others) and frame + 2 * max(others) < sum(others):
                yield "Drag-link quick-return mechanism"
            elif worked.at == loop.pairs[2].at and _straightens(loop, guide):
                yield "Toggle mechanism"
    yield from _six_bar(chain)


def _straightens(loop: _Loop, guide: KinematicPair) -> bool:
    """Whether a rocker is brought along a guide that passes by its pivot, and so into line with the rod."""
    (pivot, centre), (crank, coupler, rocker) = loop.ends(0), map(loop.length, (1, 2, 3))
    if crank > rocker or abs(_offset(loop.chain, FRAME, loop.pairs[3].at, guide)) > _TOGGLE_OFFSET * rocker:
        return False
    way = _guide(loop.chain, FRAME, guide)[1]
    reaches = (abs(pivot + side * rocker * way - centre) for side in (1, -1))
    return any(abs(reach - coupler) < crank + _TOGGLE_OFFSET * rocker for reach in reaches)


def _six_bar(chain: Chain) -> Iterator[str]:
    """Watt's two ternary links are joined, and Stephenson's are not. The numeral tells which link is fixed."""
    joined = _neighbours(chain)
    if sorted(map(len, joined.values())) != [2, 2, 2, 2, 3, 3] or _has_triangle(joined):
        return
    first, second = (body for body in joined if len(joined[body]) == 3)
    if second in joined[first]:
        name = "Watt II" if FRAME in (first, second) else "Watt I"
    elif FRAME in (first, second):
        name = "Stephenson III"
    else:
        name = "Stephenson I" if joined[FRAME] == {first, second} else "Stephenson II"
    slides = {0: "", 1: " with a slider"}.get(len(chain.slides), " with sliders")
    yield f"{name} six-bar{slides}"


def _of_eight(chain: Chain) -> Iterator[str]:
    if chain.slides or len(chain.pairs) != 10:
        return
    if _is_peaucellier(chain):
        yield "Peaucellier's straight-line motion"
    sides = [abs(a - b) for body in chain.moving for a, b in combinations(chain.bodies[body].values(), 2)]
    if len(sides) == len(_JANSEN) and _are_as(sorted(sides), _JANSEN):
        yield "Jansen's leg"
    # Of the sixteen chains of eight links, it alone has no loop of four.
    joined = _neighbours(chain)
    has_four_bar = any(len(joined[a] & joined[b]) > 1 for a, b in combinations(joined, 2))
    if sorted(map(len, joined.values())) == [2] * 4 + [3] * 4 and not (has_four_bar or _has_triangle(joined)):
        yield "Double butterfly linkage"


def _is_peaucellier(chain: Chain) -> bool:
    """A rhombus on two equal links, with its near corner on a circle through their pivot."""
    bars: dict[frozenset[str], float] = {}
    for points in chain.bodies.values():
        pins = [name for name in points if len(chain.owners[name]) > 1]
        if len(pins) != 2:
            return False
        bars[frozenset(pins)] = abs(points[pins[0]] - points[pins[1]])

    def are_equal(*ends: tuple[str, str]) -> bool:
        lengths = [bars.get(frozenset(pair), math.nan) for pair in ends]
        return _are_as(lengths, [1] * len(lengths))

    pins = sorted(frozenset().union(*bars))
    return len(pins) == 6 and any(
        are_equal((o, q), (q, a)) and are_equal((o, b), (o, c)) and are_equal((a, b), (b, p), (p, c), (c, a))
        for o, q in permutations(chain.bodies[FRAME], 2)
        for a, b, c, p in permutations((pin for pin in pins if pin not in (o, q)), 4)
    )


def _loops(chain: Chain) -> Iterator[_Loop]:
    """Each in both directions."""
    for moving in permutations(chain.moving, 3):
        links = (FRAME, *moving)
        pairs = tuple(filter(None, map(chain.pair_between, links, (*moving, FRAME))))
        pins = [pair.at for pair in pairs if not pair.travels]
        if len(pairs) == 4 and len(set(pins)) == len(pins):
            yield _Loop(chain, links, pairs)


def _neighbours(chain: Chain) -> dict[str, set[str]]:
    """By lower pairs. Three links on one pin make a triangle."""
    links = chain.links
    return {a: {b for b in links if a != b and chain.pairs_between(a, [b])} for a in links}


def _has_triangle(joined: dict[str, set[str]]) -> bool:
    return any(joined[a] & joined[b] for a in joined for b in joined[a])


def _is_ring_of_pins(chain: Chain, count: int) -> bool:
    is_all_pinned = len(chain.links) == len(chain.true_pins) == count and not chain.slides
    return is_all_pinned and all(len(others) == 2 for others in _neighbours(chain).values())


def _guide(chain: Chain, body: str, slide: KinematicPair) -> tuple[complex, complex]:
    assert isinstance(slide, Slide)
    return chain.guide(slide, body)


def _offset(chain: Chain, body: str, point: str, slide: KinematicPair) -> float:
    through, way = _guide(chain, body, slide)
    return ((chain.bodies[body][point] - through) / way).imag


def _are_as(lengths: Sequence[float], proportions: Sequence[float]) -> bool:
    scale = lengths[0] / proportions[0]
    return all(math.isclose(a, scale * b, rel_tol=_AS_TYPED) for a, b in zip(lengths, proportions, strict=True))
