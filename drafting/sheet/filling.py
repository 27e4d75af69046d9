"""Filling one sheet, lane by lane, with as much of the plates as it holds."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from drafting.sheet.bands import Column, Filled, LaneBand, fill
from drafting.sheet.columns import NO_STOP, PAD, USUAL_WIDTH, Cursor, Writing
from drafting.sheet.frame import Frame
from drafting.sheet.lanes import Lane, Ruling
from drafting.sheet.packing import Size, fits_round
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.views import Fitting, View, are_tied

BANNER = 4.6  # mm, for the subject of a plate that follows another on its sheet
GAP = 1.0  # and above that
_SHALLOW = 45.0  # mm

Choices = tuple[int, ...]  # the size of each view of a plate, by index
Sizing = tuple[Choices, ...]  # by plate


@dataclass(eq=False)
class Matter:
    """A plate, measured."""

    plate: Plate
    fittings: Sequence[Fitting]
    writing: Writing
    _filled: dict[tuple[Lane, Choices, Filled, Cursor], Filled] = field(default_factory=dict, init=False)

    @cached_property
    def steps(self) -> list[tuple[Cursor, int]]:
        """Where each step stands, and the first view that shows it."""
        boards = [view.board if isinstance(view, View) else None for view in self.plate.views]
        return [(cursor, boards.index(board)) for cursor, board in self.writing.steps if board in boards]

    def steps_of(self, view: int) -> Cursor:
        """Where the writing comes to a step of this view, or of a later one."""
        return next((cursor for cursor, shown_in in self.steps if shown_in >= view), NO_STOP)

    @cached_property
    def details(self) -> set[int]:
        """The views that enlarge part of another."""
        views = {at: view for at, view in enumerate(self.plate.views) if isinstance(view, View)}
        marked = [window for view in views.values() for _, window in view.details]
        return {at for at, view in views.items() if view.window in marked}

    @cached_property
    def tied(self) -> set[int]:
        """The views that are of one scale with the one before."""
        return {at for at, pair in enumerate(pairwise(self.fittings), 1) if are_tied(*pair)}

    def sizes(self, choices: Choices) -> list[Size]:
        """Of as many views as there are choices."""
        return [fitting.size(choice) for fitting, choice in zip(self.fittings, choices, strict=False)]

    def fill(self, lane: Lane, choices: Choices, start: Filled, stop: Cursor) -> Filled:
        key = lane, choices[start.view :], start, stop
        filled = self._filled.get(key)
        if filled is None:
            writing = self.writing if stop == NO_STOP else self.writing.until(stop)
            filled = self._filled[key] = fill(lane, self.sizes(choices), writing, start, self.tied)
        return filled


class Place(NamedTuple):
    """The plate, the view and the row that come next."""

    plate: int = 0
    view: int = 0
    cursor: Cursor = Cursor()


class Section(NamedTuple):
    """What one lane holds of one plate."""

    plate: int
    lane: Lane
    bands: tuple[LaneBand, ...]
    bottom: float
    banner: str = ""


class Leaf(NamedTuple):
    """A sheet, which ends before the view and the row at `stop` if it has not run out of room by then."""

    ruling: Ruling
    stop: Place
    end: Place
    sections: tuple[Section, ...]


def fill_leaf(matters: Sequence[Matter], sizing: Sequence[Choices], ruling: Ruling, start: Place, stop: Place) -> Leaf:
    if not ruling.lanes:
        return _fill_board(matters[start.plate], sizing[start.plate], ruling, start)
    sections: list[Section] = []
    place, after = start, stop.plate + (stop != Place(stop.plate))
    for lane in ruling.lanes:
        top = lane.frame.inside.top
        while place.plate < after:
            at, view, cursor = place
            matter, follows = matters[at], bool(sections) and sections[-1].plate != at
            if follows and matter.plate.starts_sheet:
                break
            choices, last = (sizing[at][: stop.view], stop.cursor) if at == stop.plate else (sizing[at], NO_STOP)
            # Writing with no figure is named by its own headings.
            banner = matter.plate.subject if follows and matter.fittings else ""
            begun = Filled((), top - BANNER if banner else top, view, cursor)
            bands, bottom, view, cursor = matter.fill(lane, choices, begun, last)
            if bands:
                sections.append(Section(at, lane, bands, bottom, banner))
            if view < len(matter.fittings) or not matter.writing.is_done(cursor):
                place = Place(at, view, cursor)
                break
            place, top = Place(at + 1), bottom - GAP if bands else top
    return Leaf(ruling, stop, place, tuple(sections))


def _fill_board(matter: Matter, choices: Choices, ruling: Ruling, start: Place) -> Leaf:
    """A column of one plate's writing, and as many of its figures as have room round that."""
    frame, (plate, first, cursor), sizes = ruling.frame, start, matter.sizes(choices)
    lane = Lane(frame, frame.block.left, frame.block.right)
    passage = matter.writing.take(cursor, frame.inside.top - lane.floor - PAD, USUAL_WIDTH, False, False)
    free = room_round(frame, passage.height)
    stop = next((stop for stop in range(len(sizes), first, -1) if fits_round(tuple(sizes[first:stop]), free)), None)
    if stop is None:
        return Leaf(ruling, Place(plate + 1), start, ())
    band = LaneBand(passage.height, range(first, stop), lane.left, (Column(lane.left + PAD, USUAL_WIDTH, passage),))
    is_done = stop == len(sizes) and matter.writing.is_done(passage.end)
    end = Place(plate + 1) if is_done else Place(plate, stop, passage.end)
    return Leaf(ruling, Place(plate + 1), end, (Section(plate, lane, (band,), lane.floor),))


def column_top(frame: Frame, written: float) -> float:
    """Of writing that stands on the title block. A strip too shallow for any figure is better left under it."""
    top = frame.block.top + (written + PAD if written else 0)
    return top if frame.inside.top - top > _SHALLOW else frame.inside.top


def room_round(frame: Frame, written: float) -> list[tuple[Box, Box]]:
    """The paper round that writing is L-shaped. These are the two ways to cut it into two boxes."""
    free, x, y = frame.inside.grown(-2), frame.block.left - 1, column_top(frame, written) + 1
    return [
        (free._replace(right=x), free._replace(left=x, bottom=y)),
        (free._replace(bottom=y), free._replace(right=x, top=min(y, free.top))),
    ]
