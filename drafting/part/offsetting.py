"""The path of a round tool beside a contour, still as true arcs.

Every arc is moved sideways and every outside corner is rounded. The result is cut wherever it crosses itself, the
slices that lie too near the contour are dropped, and the rest are joined up again.
"""

import numpy as np

from drafting.part.arcs import Arcs, Indices
from drafting.part.nearness import Neighbours, close_pairs

# As shares of the contour's size: what counts as one point, and as rounding in a distance.
_POINT, _ROUNDING = 2e-8, 1e-11


def offset(contour: Arcs, distance: float) -> list[Arcs]:
    """The closed paths `distance` to the right of `contour`: none if a hole is too small, more if a neck is narrow."""
    if contour.is_circle:
        centre, growth = complex(contour.start.mean()), 1 + distance * float(contour.curvature[0])
        return [contour.moved(growth, centre * (1 - growth))] if growth > _POINT else []
    paths, done = [contour], 0.0
    # Fine teeth under a large tool would all cross one another at once, so they are smoothed away by stages.
    first = 4 * float(np.mean(contour.length))
    while paths and done < distance:
        reached = min(distance, max(first, 3 * done))
        reached = distance if reached > 0.7 * distance else reached
        paths, done = _offset_once(paths, reached - done), reached
    return sorted(paths, key=lambda path: -abs(path.area))


def _offset_once(contours: list[Arcs], distance: float) -> list[Arcs]:
    original = Arcs.joined(contours)
    size = float(abs(original.start).max()) + distance
    point = _POINT * size
    raw = Arcs.joined(_beside(contour, distance) for contour in contours)
    raw = raw[raw.length > point]
    if not len(raw):
        return []
    slices = _sliced(raw, point)
    slices = slices[Neighbours(original).distance(slices.middle, distance) > distance - _ROUNDING * size]
    loops = [slices[loop] for loop in _loops(slices, 20 * point)]
    return [loop.closed() for loop in loops if abs(loop.area) > 20 * point * loop.length.sum()]


def _beside(contour: Arcs, distance: float) -> Arcs:
    """Arcs tighter than the tool are left out, since they would run backwards."""
    start = contour.start - 1j * distance * contour.setting_out
    end = contour.end - 1j * distance * contour.arriving
    kinks = contour.kinks
    # A cusp turns by half a circle either way. It points outward if its two sides bend away from the material's side.
    spike = (abs(kinks) > np.pi - 1e-7) & (contour.curvature + np.roll(contour.curvature, -1) < 0)
    kinks = np.where(abs(kinks) > np.pi - 1e-7, np.where(spike, np.pi, -np.pi), kinks)
    sides = Arcs(start, end, contour.half)[1 + distance * contour.curvature > 0]
    return Arcs.joined([sides, Arcs(end, np.roll(start, -1), kinks / 2)[kinks > 0]])


def _sliced(arcs: Arcs, point: float) -> Arcs:
    crossed, shares = Neighbours(arcs).crossings(point)
    inside = (1 - shares) * arcs.length[crossed] > point
    owner = np.concatenate([np.arange(len(arcs)), crossed[inside]])
    first = np.concatenate([np.zeros(len(arcs)), shares[inside]])
    order = np.lexsort((first, owner))
    owner, first = owner[order], first[order]
    distinct = (first == 0) | ((first - np.roll(first, 1)) * arcs.length[owner] > point)
    owner, first = owner[distinct], first[distinct]
    last = np.roll(first, -1)
    return arcs[owner].between(first, np.where(last == 0, 1, last))


def _loops(slices: Arcs, reach: float) -> list[Indices]:
    """The closed runs among the slices. A spur, left where two slices cross very obliquely, is in none."""
    one, following = close_pairs(slices.end, slices.start, reach)
    live = one != following
    while True:
        one, following = one[live], following[live]
        live = np.isin(following, one)
        if live.all():
            break
    # The nearest start is written last, and so stands; of two as near, the longer slice.
    cost = abs(slices.end[one] - slices.start[following]) - 1e-3 * np.minimum(slices.length[following], 10 * reach)
    order = np.argsort(-cost, kind="stable")
    after = dict(zip(one[order].tolist(), following[order].tolist(), strict=True))
    loops = []
    for at in sorted(after):
        walk = []
        while at in after:
            walk.append(at)
            at = after.pop(at)
        if at in walk:
            loops.append(np.array(walk[walk.index(at) :]))
    return loops
