"""Breaking thin lines round lettering, as a draughtsman does where a figure has no clear place."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from drafting.board.geometry import Floats, Points
from drafting.sheet.primitives import Arc, Dimension, Path, Primitive, Text, taken_apart

_GRAZE = 0.15  # mm: a line that comes no farther into a text's room misses the letters
_GAP = 0.45  # mm left between a text's room and the broken ends
_CRUMB = 0.7  # mm: a shorter piece of line would read as a stop or a dash

# A stretch of a line, between two places. A place counts the line's points: 2.5 is half way from the third to the next.
Stretch = tuple[float, float]


def broken_round_lettering(items: list[Primitive]) -> list[Primitive]:
    parts = taken_apart(items)
    rooms = [part.points for part in parts if isinstance(part, Text)]
    thin = [part for part in parts if not isinstance(part, Text) and part.pen.width and not part.pen.heavy]
    if not rooms or not thin:
        return items
    lines = [part.stroke for part in thin]
    pieces = {id(thin[at]): _pieces(thin[at], lines[at], gaps) for at, gaps in _gaps(lines, np.array(rooms)).items()}
    broken: list[Primitive] = []
    for item in items:
        if isinstance(item, Dimension):
            item.parts = [piece for part in item.parts for piece in pieces.get(id(part), [part])]
        broken += pieces.get(id(item), [item])
    return broken


def _gaps(lines: Sequence[Points], rooms: Points) -> dict[int, list[Stretch]]:
    """By the number of each line that runs through a room: what to leave out of it."""
    points, counts = np.concatenate(lines), np.array([len(line) for line in lines])
    owners, firsts = np.arange(len(lines)).repeat(counts), counts.cumsum() - counts
    is_near = (owners[:-1] == owners[1:])[None]
    for corners, along in ((rooms.real, points.real), (rooms.imag, points.imag)):
        low, high = np.minimum(along[:-1], along[1:]) - 2 * _GAP, np.maximum(along[:-1], along[1:]) + 2 * _GAP
        is_near = is_near & (low < corners.max(axis=1)[:, None]) & (high > corners.min(axis=1)[:, None])
    room, start = is_near.nonzero()
    gaps: dict[int, list[Stretch]] = defaultdict(list)
    if not len(room):
        return gaps
    enter, leave = _passages(points[start], points[start + 1], rooms[room], np.array([[-_GRAZE], [_GAP]]))
    is_through, is_in_gap = enter < leave
    line = owners[start]
    meeting = room * len(lines) + line
    for at in np.flatnonzero(is_in_gap & np.isin(meeting, meeting[is_through])):
        place = start[at] - firsts[line[at]]
        gaps[line[at]].append((place + enter[1, at], place + leave[1, at]))
    return gaps


def _passages(starts: Points, ends: Points, rooms: Points, margins: Floats) -> tuple[Floats, Floats]:
    """The shares of each segment at which it enters and leaves its room, grown by each margin. In order if it does."""
    corner, enter, leave = rooms[:, 0], np.zeros(1), np.ones(1)
    for side in (rooms[:, 1] - corner, rooms[:, 3] - corner):
        back = np.exp(-1j * np.angle(side))
        start, rate = ((starts - corner) * back).real, ((ends - starts) * back).real
        rate[np.abs(rate) < 1e-12] = 1e-12
        first, second = (-margins - start) / rate, (np.abs(side) + margins - start) / rate
        enter, leave = np.maximum(enter, np.minimum(first, second)), np.minimum(leave, np.maximum(first, second))
    return enter, leave


def _pieces(item: Path | Arc, line: Points, gaps: list[Stretch]) -> list[Path | Arc]:
    last = len(line) - 1
    kept, reached = [], 0.0
    for enter, leave in [*sorted(gaps), (last, last)]:
        if enter > reached:
            kept.append((reached, enter))
        reached = max(reached, leave)
    pieces: list[Path | Arc] = [replace(item, pen=item.pen._replace(width=0))] if item.fill else []
    keeps_both_ends = len(kept) > 1 and (kept[0][0], kept[-1][1]) == (0, last)
    if isinstance(item, Arc) and item.sweep >= 360 and keeps_both_ends:  # on a circle they are one piece
        kept = [*kept[1:-1], (kept[-1][0], last + kept[0][1])]
    for low, high in kept:
        if isinstance(item, Arc):
            pitch = item.sweep / last
            piece: Path | Arc = replace(item, start=item.start + low * pitch, sweep=(high - low) * pitch, fill=None)
        else:
            places = [low, *range(int(low) + 1, int(np.ceil(high))), high]
            piece = Path(np.interp(places, np.arange(len(line)), line), item.pen, step=item.step)
        if np.abs(np.diff(piece.points)).sum() > _CRUMB:
            pieces.append(piece)
    return pieces
