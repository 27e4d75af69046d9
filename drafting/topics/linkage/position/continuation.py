"""Following a triad or higher group along one branch, a run of stations at a time."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from drafting.board.geometry import Floats
from drafting.topics.linkage.position.poses import Poses
from drafting.topics.linkage.position.tree import SpanningTree

# At some values of progress: the poses of the bodies placed before the group, and the drivers' settings.
Surroundings = Callable[[Any], tuple[Poses, Sequence[Any]]]

_RUN = 32  # stations that are closed together, which takes little longer than one
_ROUNDS = 8
_MOST_RUNS = 200  # in a span, twenty times what a full turn takes
_LONGEST, _SHORTEST = 1 / 180, 1e-8  # steps, as shares of the span
_SMOOTH = 0.02  # of the chain's size: the farthest that a station may lie from the line through the two before


class Branch(NamedTuple):
    """A group's unknowns, a row for each of some rising values of progress."""

    tree: SpanningTree
    stations: Floats
    unknowns: Floats

    @staticmethod
    def at_start(tree: SpanningTree, poses: Poses) -> "Branch":
        return Branch(tree, np.zeros(1), tree.unknowns(poses)[None])

    def poses(self, known: Poses, values: Sequence[Any], progress: Any) -> Poses:
        """The `known` poses and the group's."""
        start = np.stack([np.interp(progress, self.stations, column) for column in self.unknowns.T], axis=-1)
        return self.tree.poses(known, values, self.tree.closed(known, values, start))

    def followed(self, surroundings: Surroundings, end: float, span: float) -> "Branch":
        """With more stations, from its last on that side towards `end`, or as far as a limit."""
        last = -1 if end > 0 else 0
        further, found = _follow(self.tree, surroundings, float(self.stations[last]), self.unknowns[last], end, span)
        stations, unknowns = np.concatenate([self.stations, further]), np.vstack([self.unknowns, *found])
        order = np.argsort(stations)
        return Branch(self.tree, stations[order], unknowns[order])


def _follow(
    tree: SpanningTree, surroundings: Surroundings, here: float, unknowns: Floats, end: float, span: float
) -> tuple[list[float], list[Floats]]:
    """Steps shorten wherever the group moves fast or would jump to another branch."""
    handedness = _handedness(tree, *surroundings(here), unknowns)
    stations: list[float] = []
    found: list[Floats] = []
    slope, step = np.zeros_like(unknowns), _LONGEST * span / 4
    for _ in range(_MOST_RUNS * math.ceil(abs(end) / span)):
        if abs(here) >= abs(end):
            break
        run = _run_towards(here, end, step)
        known, values = surroundings(run)
        closed = tree.closed(known, values, unknowns + np.outer(run - here, slope), _ROUNDS)
        strides = np.diff(run, prepend=here)[:, None]
        slopes = np.vstack([slope, np.diff(closed, axis=0, prepend=unknowns[None]) / strides])
        is_smooth = np.abs(np.diff(slopes, axis=0) * strides).max(axis=-1) < _SMOOTH * tree.chain.size
        is_on_branch = is_smooth & (_handedness(tree, known, values, closed) == handedness)
        count = len(run) if is_on_branch.all() else int(is_on_branch.argmin())
        if count:
            here, unknowns, slope = float(run[count - 1]), closed[count - 1], slopes[count]
            stations += run[:count].tolist()
            found.append(closed[:count])
        is_at_limit = count < len(run) and step <= _SHORTEST * span
        if is_at_limit:
            break
        # After a failure, the next run covers the two steps from the last good station.
        step = min(4 * step, _LONGEST * span) if count == len(run) else 2 * step / _RUN
    return stations, found


def _run_towards(here: float, end: float, step: float) -> Floats:
    if abs(end - here) > _RUN * step:
        return here + math.copysign(step, end) * np.arange(1, _RUN + 1)
    return np.linspace(here, end, math.ceil(abs(end - here) / step) + 1)[1:]


def _handedness(tree: SpanningTree, known: Poses, values: Sequence[Any], unknowns: Floats) -> Any:
    """The two branches that meet at a limit have opposite signs."""
    return np.sign(np.linalg.det(tree.linearised(known, values, unknowns)[0]))
