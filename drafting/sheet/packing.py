"""Fitting rectangles, in reading order, into the free paper."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from drafting.sheet.primitives import Box

_LEFT_OUT = 0.15  # of the free paper: any more that has no view looks bare

Size = tuple[float, float]
Sharing = list[tuple[tuple[Size, ...], Box]]  # the sizes that go into each box


class Tiling(NamedTuple):
    """One rectangle, or two tilings side by side or one above the other."""

    width: float
    height: float
    pair: tuple["Tiling", "Tiling"] | None = None
    beside: bool = False


def lowest_tiling(sizes: tuple[Size, ...], width: float) -> Tiling | None:
    return next((tiling for tiling in reversed(_tilings(sizes)) if tiling.width <= width), None)


def cells_in(sizes: tuple[Size, ...], box: Box) -> list[Box]:
    return _cells(_loosest(sizes, box)[1], box)


def _sharings(sizes: tuple[Size, ...], splits: Sequence[tuple[Box, Box]]) -> Iterator[Sharing]:
    """The free paper is L-shaped, and `splits` are the ways to cut it into two boxes."""
    for first, second in splits:
        yield [(sizes, first)]
        for count in range(len(sizes) - 1, 0, -1):
            yield [(sizes[:count], first), (sizes[count:], second)]
        yield [(sizes, second)]


def fits_round(sizes: tuple[Size, ...], splits: Sequence[tuple[Box, Box]]) -> bool:
    return any(all(_loosest(*share)[0] <= 1 for share in sharing) for sharing in _sharings(sizes, splits))


def cells_round(sizes: tuple[Size, ...], splits: Sequence[tuple[Box, Box]]) -> list[Box]:
    whole = sum(box.width * box.height for box in splits[0])

    def rank(sharing: Sharing) -> tuple[bool, float, float, float]:
        tightness, paper = (
            max(_loosest(*share)[0] for share in sharing),
            sum(box.width * box.height for _, box in sharing),
        )
        # Of two ways as tight, the one with more paper centres the views better.
        return tightness > 1, max(_LEFT_OUT, 1 - paper / whole), tightness, -paper

    best = min(_sharings(sizes, splits), key=rank)
    return [cell for group, box in best for cell in cells_in(group, box)]


@lru_cache(maxsize=4096)
def _loosest(sizes: tuple[Size, ...], box: Box) -> tuple[float, Tiling]:
    """The share of the box's width or height that the loosest tiling takes, and that tiling."""
    width, height, tilings = max(box.width, 1e-6), max(box.height, 1e-6), _tilings(sizes)
    shares = [max(tiling.width / width, tiling.height / height) for tiling in tilings]
    return min(shares), tilings[shares.index(min(shares))]


@lru_cache(maxsize=4096)
def _tilings(sizes: tuple[Size, ...]) -> list[Tiling]:
    """Every way to set the sizes in rows and columns that no other way beats in both width and height."""
    if len(sizes) == 1:
        return [Tiling(*sizes[0])]
    found = []
    for cut in range(1, len(sizes)):
        for a in _tilings(sizes[:cut]):
            for b in _tilings(sizes[cut:]):
                found.append(Tiling(a.width + b.width, max(a.height, b.height), (a, b), True))
                found.append(Tiling(max(a.width, b.width), a.height + b.height, (a, b)))
    kept: list[Tiling] = []
    for tiling in sorted(found, key=lambda tiling: tiling[:2]):
        if not kept or tiling.height < kept[-1].height:
            kept.append(tiling)
    return kept


def _cells(tiling: Tiling, box: Box) -> list[Box]:
    if tiling.pair is None:
        return [box]
    first, second = tiling.pair
    if tiling.beside:
        x = box.left + box.width * first.width / tiling.width
        return _cells(first, box._replace(right=x)) + _cells(second, box._replace(left=x))
    y = box.top - box.height * first.height / tiling.height
    return _cells(first, box._replace(bottom=y)) + _cells(second, box._replace(top=y))
