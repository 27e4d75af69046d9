"""Laying all the parts out on pieces of stock: the largest first, each as low and as far left as it will go."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

import numpy as np

from drafting.board.geometry import Floats, polar
from drafting.board.noise import Magnitude
from drafting.board.rounding import whole_up
from drafting.case.base import Case
from drafting.case.errors import CaseError, listed
from drafting.case.units import INCH
from drafting.part.finishing import Finished
from drafting.part.footprint import Footprint, Hollow, PartSilhouette

_TRIALS = 257  # places tried across a room, besides those that abut a part


class Placing(NamedTuple):
    """A part, by its place in the list, turned about its origin and then shifted."""

    part: int
    turn: float
    shift: complex


class _Seat(NamedTuple):
    footprint: Footprint
    centre: complex


@dataclass
class _Room:
    """Somewhere for parts to lie, with the gap already taken off its edge: a piece of stock, or a part's hollow."""

    piece: int
    centre: complex
    half: complex  # from its centre to the corner of the box about it
    is_round: bool = False
    seats: list[_Seat] = field(default_factory=list)

    def seat_for(self, footprints: Sequence[Footprint], gap: float) -> _Seat | None:
        """Whichever way round reaches least high."""
        seats = [seat for footprint in footprints if (seat := self._lowest(footprint, gap))]
        return min(seats, key=lambda seat: round(seat.centre.imag + seat.footprint.height / 2, 6), default=None)

    def play(self, footprint: Footprint) -> complex | None:
        """How far its centre can move from the room's, across and up; None if it is too large."""
        needed = footprint.reach * (1 + 1j) if self.is_round else complex(footprint.width, footprint.height) / 2
        play = Magnitude.of(self.half).clean_vector(self.half - needed)
        return play if min(play.real, play.imag) >= 0 else None

    def _lowest(self, footprint: Footprint, gap: float) -> _Seat | None:
        play = self.play(footprint)
        if play is None:
            return None
        abutting = [at.real + (other.width + footprint.width) / 2 + gap - self.centre.real for other, at in self.seats]
        across = np.sort([*np.linspace(-play.real, play.real, _TRIALS), *(x for x in abutting if abs(x) <= play.real)])
        reach = np.sqrt(play.real**2 - across**2) if self.is_round else np.full(len(across), play.imag)
        xs = self.centre.real + across
        ys = self._lifted_clear(footprint, xs, self.centre.imag - reach, gap)
        ys[ys > self.centre.imag + reach + Magnitude.of(self.half).floor] = math.inf
        best = int(ys.round(6).argmin())
        return _Seat(footprint, complex(xs[best], ys[best])) if math.isfinite(ys[best]) else None

    def _lifted_clear(self, footprint: Footprint, xs: Floats, ys: Floats, gap: float) -> Floats:
        """Each centre, raised until it is clear of every part that is here."""
        if not self.seats:
            return ys
        shadows = np.array([other.shadow(footprint, xs - at.real, gap) for other, at in self.seats])
        levels = np.array([[at.imag] for _, at in self.seats])
        bottoms, tops = levels - shadows, levels + shadows
        while (blocked := (bottoms < ys) & (ys < tops)).any():
            ys = np.where(blocked, tops, ys).max(axis=0)
        return ys


def laid_out(
    parts: Sequence[Finished], counts: Sequence[int], stock: tuple[float, float], case: Case
) -> list[list[Placing]]:
    """For each piece of stock, whose lower left corner is the origin. A part comes after any that it lies in."""
    # A beam takes half its width beyond the path that is written, and a cutter all of its own.
    taken = max(case.part.kerf / 2, case.part.cutter_diameter) if case.part.cutter_diameter else case.part.kerf / 2
    edge, gap = case.part.gap + taken, case.part.gap + 2 * taken
    middle = complex(*stock) / 2
    blank = _Room(0, middle, middle - edge * (1 + 1j))
    silhouettes = [PartSilhouette(part.cuts) for part in parts]
    ways = [_ways_to_lie(silhouette, blank) for silhouette in silhouettes]
    if oversize := {part.name: each for part, each, found in zip(parts, silhouettes, ways, strict=True) if not found}:
        raise _too_large(oversize, stock, edge, case)
    pieces: list[list[Placing]] = []
    rooms: list[_Room] = []
    for at in sorted(range(len(parts)), key=lambda at: -ways[at][0].width * ways[at][0].height):
        hollows = silhouettes[at].hollows()
        for _ in range(counts[at]):
            offers = [*rooms, replace(blank, piece=len(pieces), seats=[])]
            room, seat = next((room, seat) for room in offers if (seat := room.seat_for(ways[at], gap)))
            if room is offers[-1]:
                pieces.append([])
                rooms.append(room)
            room.seats.append(seat)
            placing = Placing(at, seat.footprint.turn, seat.centre - seat.footprint.centre)
            pieces[room.piece].append(placing)
            rooms[:0] = [_room_in(hollow, placing, room.piece, gap) for hollow in hollows if hollow.radius > gap]
    return pieces


def _room_in(hollow: Hollow, placing: Placing, piece: int, gap: float) -> _Room:
    centre = hollow.centre * polar(1, placing.turn) + placing.shift
    return _Room(piece, centre, (hollow.radius - gap) * (1 + 1j), is_round=True)


def _ways_to_lie(silhouette: PartSilhouette, blank: _Room) -> list[Footprint]:
    """Square to the stock either way; or else aslant, as a long link may have to."""
    snug = silhouette.snug_turn()
    square = [each for each in map(silhouette.footprint, (snug, snug + 90)) if blank.play(each) is not None]
    if square:
        return square
    aslant = (each for each in map(silhouette.footprint, range(180)) if blank.play(each) is not None)
    return list(islice(aslant, 1))


def _too_large(oversize: dict[str, PartSilhouette], stock: tuple[float, float], edge: float, case: Case) -> CaseError:
    """With a size that holds every one of them, lying the way that the stock does."""
    boxes = [silhouette.footprint(silhouette.snug_turn()) for silhouette in oversize.values()]
    sides = np.sort([(box.width, box.height) for box in boxes]).max(axis=0) + 2 * edge
    step = 0.05 * INCH if case.units == "in" else 1.0
    needed = [step * whole_up(side / step) for side in (sides[::-1] if stock[0] >= stock[1] else sides)]

    def size(sides: Sequence[float]) -> str:
        return f"{case.show.number(sides[0], 'mm', 6)} by {case.show(sides[1], 'mm', 6)}"

    verbs = ("does", "It needs") if len(oversize) == 1 else ("do", "They need")
    return CaseError(
        f"the {listed(oversize)} {verbs[0]} not fit on stock of {size(stock)}. {verbs[1]} {size(needed)}, with "
        f"{case.show(edge, 'mm')} clear at each edge. Give larger stock, or a smaller gap.",
        "part.stock",
    )


def on_stock(parts: Sequence[Finished], piece: Sequence[Placing], name: str) -> Finished:
    """All that one piece holds, in an order to cut it: nothing is freed before what lies inside it."""
    whole = Finished(name, parts[0].form, [])
    for at, turn, shift in reversed(piece):
        part = parts[at].moved(polar(1, turn), shift)
        holes_first = sorted(range(len(part.cuts)), key=lambda cut: part.cuts[cut].area > 0)
        whole.cuts += [part.cuts[cut] for cut in holes_first]
        whole.splines += [part.splines[cut] for cut in holes_first if part.splines]
        whole.cutter_paths += sorted(part.cutter_paths, key=lambda path: path.area > 0)
        whole.centre_lines += part.centre_lines
        whole.engravings += part.engravings
    return whole
