"""Instant centres: by inspection, by Kennedy's theorem, and from the velocity polygon where that runs out."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations

from drafting.board.board import Board
from drafting.board.geometry import Line, cross, meeting, unit
from drafting.board.marks import Step
from drafting.case.errors import listed
from drafting.topics.linkage.construction.nodes import BodyNode
from drafting.topics.linkage.construction.pairs import CONSTRUCTIONS, construction_of
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.construction.velocity import VelocityPolygon
from drafting.topics.linkage.model.centre import FAR, Centre
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import KinematicPair

Chord = tuple[str, str]  # of the circle diagram: two bodies, in the order of their numbers

MOST_LINKS_DRAWN_WHOLE = 6
_APART = 1e-7  # of the chain's size, or as a sine: closer than this, two centres or lines are one
_HORIZON = Line(0j, 0j)  # the line through two centres at infinity


@dataclass
class FoundCentre:
    """A centre, and how it was found: by inspecting a `pair`, `via` third bodies or contacts, or from `velocities`."""

    centre: Centre
    pair: KinematicPair | None = None
    via: tuple[str, ...] = ()
    velocities: bool = False
    lines: tuple[Line, ...] = ()
    words: str = ""
    step: Step | None = None  # where it is drawn, if it is
    order: int = 0  # among the secondary centres drawn

    @property
    def is_primary(self) -> bool:
        return self.pair is not None


class Centres:
    """`found` is in the order of finding. `polygon` is asked for only if Kennedy's theorem runs out."""

    def __init__(self, space: Space, polygon: Callable[[], VelocityPolygon]) -> None:
        self.space, self.chain, self.board = space, space.chain, Board("mm", space.chain.extent)
        self.chords: list[Chord] = list(combinations(self.chain.links, 2))
        self.found: dict[Chord, FoundCentre] = {}
        for chord in self.chords:
            pair = self.chain.pair_between(*chord)
            if pair and (centre := pair.centre(space)):
                self.found[chord] = FoundCentre(centre, pair)
        while self._add_next(self._by_kennedy) or self._add_next(lambda chord: self._by_velocities(chord, polygon())):
            pass
        self._draw()

    def chord(self, first: str, second: str) -> Chord:
        return (first, second) if self.chain.number(first) < self.chain.number(second) else (second, first)

    def between(self, first: str, second: str) -> Centre | None:
        found = self.found.get((first, second)) or self.found.get((second, first))
        return found.centre if found else None

    def name(self, first: str, second: str) -> str:
        return self.chain.centre_name(first, second)

    def line_name(self, chord: Chord, third: str) -> str:
        if third in self.chain.contacts:
            return f"the common normal at {lettered(self.chain.contacts[third].mark)}"
        return self.name(chord[0], third) + self.name(chord[1], third)

    def _add_next(self, method: Callable[[Chord], FoundCentre | None]) -> bool:
        for chord in self.chords:
            if chord not in self.found and (found := method(chord)):
                self.found[chord] = found
                return True
        return False

    def _by_kennedy(self, chord: Chord) -> FoundCentre | None:
        """Links that touch can only slide along their common tangent, so their centre is on the normal."""
        touching = (each for each in self.chain.contacts.values() if {each.guest, each.host} == set(chord))
        lines = {contact.name: contact.normal(self.space) for contact in touching}
        for third in self.chain.links:
            one, other = (self.between(body, third) for body in chord)
            if one and other and (line := self._joining(one, other)):
                lines[third] = line
        choices = sorted(combinations(lines, 2), key=lambda via: self._awkwardness(chord, via))
        for via in choices:
            if centre := self._crossing(lines[via[0]], lines[via[1]]):
                return FoundCentre(centre, via=via, lines=(lines[via[0]], lines[via[1]]))
        return None

    def _awkwardness(self, chord: Chord, via: tuple[str, ...]) -> float:
        """Lines through pins are best, and those through far centres worst."""
        used = [self.found[self.chord(body, third)] for body in chord for third in via if third in self.chain.links]
        here = next(iter(self.space.points.values()))
        return sum(
            1 + abs(found.centre.at - here) / self.chain.size if found.centre.at is not None else 1
            for found in used
            if not found.is_primary
        )

    def _joining(self, one: Centre, other: Centre) -> Line | None:
        if one.at is None:
            one, other = other, one
        if one.at is None:
            return _HORIZON if abs(cross(one.way, other.way)) > _APART else None
        if other.at is None:
            return Line(one.at, other.way)
        apart = abs(other.at - one.at) > _APART * (self.chain.size + abs(one.at))
        return Line(min(one.at, other.at, key=abs), unit(other.at - one.at)) if apart else None

    def _crossing(self, first: Line, second: Line) -> Centre | None:
        if first is _HORIZON or second is _HORIZON:
            return None if first is second else Centre(None, first.direction + second.direction)
        sine, gap = abs(cross(first.direction, second.direction)), abs(first.foot(second.through) - second.through)
        if sine < _APART and gap < _APART * self.chain.size:
            return None
        return Centre(None, first.direction) if gap > FAR * self.chain.size * sine else Centre(meeting(first, second))

    def _by_velocities(self, chord: Chord, polygon: VelocityPolygon) -> FoundCentre | None:
        """Square to the velocity that a point of the second body has over the first."""
        first, second = chord
        at, size = self.space.points, self.chain.size
        spin = polygon.rates[second].value - polygon.rates[first].value

        def relative(name: str) -> complex:
            base = next(iter(self.chain.bodies[first]), None)
            under = 0j if base is None else polygon.images[BodyNode(base)]
            if first != FRAME and base is not None:
                under += 1j * polygon.rates[first].value * (at[name] - at[base]) / 1000
            return 1000 * (polygon.images[BodyNode(name)] - under)

        fastest = 1000 * max(map(abs, polygon.images.values()))
        names = sorted(self.chain.bodies[second], key=lambda name: -abs(relative(name)))
        speed, over = relative(names[0]), "" if first == FRAME else f" relative to {self.chain.called(first)}"
        if abs(speed) + size * abs(spin) <= 1e-9 * fastest:
            return None
        if abs(speed) > FAR * size * abs(spin):
            words = f"It is at infinity, since on the polygon {self.chain.called(second)} does not turn{over}"
            return FoundCentre(Centre(None, 1j * unit(speed)), velocities=True, words=words)
        lines = [
            Line(at[name], 1j * unit(relative(name))) for name in names[:2] if abs(relative(name)) > 1e-9 * fastest
        ]
        if len(lines) == 2 and abs(cross(lines[0].direction, lines[1].direction)) > 1e-3:
            words = f"It lies on the lines through {listed(map(lettered, names[:2]))} ⊥ their velocities{over}"
            return FoundCentre(Centre(meeting(lines[0], lines[1])), velocities=True, lines=tuple(lines), words=words)
        words = f"It lies v/ω from {lettered(names[0])}, ⊥ that point's velocity{over} on the polygon"
        return FoundCentre(
            Centre(at[names[0]] + 1j * speed / spin), velocities=True, lines=tuple(lines[:1]), words=words
        )

    def _wanted(self) -> set[Chord]:
        """The centres to draw: all of a small chain's, or else the frame's and those that lead to them."""
        if len(self.chain.links) <= MOST_LINKS_DRAWN_WHOLE:
            return set(self.found)
        wanted = {chord for chord, found in self.found.items() if FRAME in chord or found.is_primary}
        for chord, found in reversed(self.found.items()):
            if chord in wanted:
                wanted |= {
                    self.chord(body, third) for body in chord for third in found.via if third in self.chain.links
                }
        return wanted

    def _draw(self) -> None:
        count = len(self.chain.links)
        self.board.step(
            f"Draw the mechanism and number its links. There are n(n − 1)/2 = {count} × {count - 1}/2 = "
            f"{len(self.chords)} centres. Each is a chord of the circle diagram."
        )
        for name, at in self.space.points.items():
            self.board.mark(lettered(name), at, dot=False)
        for name, at in self.space.touches.items():
            self.board.mark(lettered(name), at)
        self._draw_primaries()
        wanted, order = self._wanted(), 0
        for chord, found in self.found.items():
            if chord in wanted and not found.is_primary:
                found.order = order = order + 1
                found.step = self.board.step(self._sentence(chord, found))
                self._draw_secondary(chord, found)

    def _draw_primaries(self) -> None:
        step = self.board.step("Find these by inspection, and draw their chords solid.")
        by_rule: dict[str, dict[str, list[str]]] = {kind.centre_rule: {} for kind in CONSTRUCTIONS.values()}
        for chord, found in self.found.items():
            if found.pair:
                found.step, pair = step, construction_of(found.pair)
                by_rule[pair.centre_rule].setdefault(pair.centre_place(), []).append(self.name(*chord))
                if found.centre.at is not None:
                    self.board.mark(self.name(*chord), found.centre.at, dot=False)
        for rule, by_place in by_rule.items():
            entries = [listed(names) + place for place, names in by_place.items()]
            if entries:
                is_nested = any(len(names) > 1 for names in by_place.values())
                step.sentence += f" {rule}: {'; '.join(entries) if is_nested else listed(entries)}."

    def _sentence(self, chord: Chord, found: FoundCentre) -> str:
        name, infinite = self.name(*chord), found.centre.at is None
        if found.velocities:
            return f"No two lines of centres give {name}. {found.words}."
        one, other = (self.line_name(chord, third) for third in found.via)
        if any(line is _HORIZON for line in found.lines):
            return f"{name} lies on {one} and on {other}. One of these is wholly at infinity, and so is {name}."
        if infinite:
            return f"Draw {one} and {other}. They are parallel, so {name} is at infinity."
        words = f"Draw {one} and {other} to meet at {name}."
        if any(third in self.chain.contacts for third in found.via):
            words = f"Links that slip have their centre on the common normal. {words}"
        if found is next(each for each in self.found.values() if each.via):
            return f"By Kennedy's theorem the three centres of any three links lie on one line. {words}"
        return words

    def _draw_secondary(self, chord: Chord, found: FoundCentre) -> None:
        at = found.centre.at
        for index, line in enumerate(found.lines):
            if line is _HORIZON:
                continue
            drawn = self.board.parallel_to(line.direction, line.through)
            ends = [self.between(body, found.via[index]) for body in chord] if found.via else []
            if found.via and (contact := self.chain.contacts.get(found.via[index])):
                ends = [Centre(self.space.points[name]) for name in (contact.at, contact.mate.at)]
            for stop in (at, *(end.at for end in ends if end)):
                if stop is not None:
                    self.board.extend(drawn, stop)
        if at is not None:
            self.board.mark(self.name(*chord), at)
