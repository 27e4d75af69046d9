"""Finding room for labels and dimensions among what is drawn already."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from drafting.board.geometry import Floats
from drafting.sheet.ink import FORBIDDEN, Footprints, Ink
from drafting.sheet.primitives import Box, Primitive

_GOOD_ENOUGH = 3.0


class Tier(NamedTuple):
    """Ways to place something, as an array of what is wrong with each even on empty paper.

    Each of the `footprints` has as many axes as `costs`, and is one long on any axis along which the ways share it.
    """

    costs: Floats
    footprints: Sequence[Footprints]
    make: Callable[..., Sequence[Primitive]]  # given a way's place in the array
    aims: Footprints | None = None  # some ink is in every one, so they pay only for what is more than the least


# Tiers, best first. A later one is worked out only if the earlier ones are crowded.
Wish = Callable[[], Iterator[Tier]]


class _Choice(NamedTuple):
    wish: Wish
    turn: int
    cost: float
    footprints: Footprints
    items: Sequence[Primitive]


def place(rounds: Sequence[Sequence[Wish]], drawn: Iterable[Primitive], bounds: Box) -> list[Sequence[Primitive]]:
    """Each in turn takes the best room left. After each round, any that a later one has run over chooses again."""
    if not any(rounds):
        return []
    ink, turns = Ink(bounds, drawn), count()
    chosen: list[_Choice] = []
    for wishes in filter(None, rounds):
        chosen += [_settle(ink, wish, next(turns), is_last_choice=False) for wish in wishes]
        is_spoilt = _spoilt(ink, chosen)
        for at, before in enumerate(chosen):
            if is_spoilt[at]:
                ink.remove(before.turn)
                chosen[at] = _settle(ink, before.wish, next(turns), is_last_choice=True)
                if not np.array_equal(before.footprints, chosen[at].footprints):
                    is_spoilt[at:] = _spoilt(ink, chosen[at:])
    return [choice.items for choice in chosen]


def _spoilt(ink: Ink, chosen: Sequence[_Choice]) -> np.ndarray:
    counts = [choice.footprints.shape[1] for choice in chosen]
    footprints = np.concatenate([choice.footprints for choice in chosen], axis=1)
    since = ink.costs_since(footprints, np.repeat([choice.turn for choice in chosen], counts))
    is_run_over = np.bincount(np.arange(len(chosen)).repeat(counts), since) > _GOOD_ENOUGH
    return is_run_over | [choice.cost > FORBIDDEN for choice in chosen]


def _settle(ink: Ink, wish: Wish, turn: int, is_last_choice: bool) -> _Choice:
    best, least = None, math.inf
    for tier in wish():
        floor = tier.costs.min()
        if floor >= least:
            break
        costs = _costs(ink, tier, is_last_choice).round(3)
        at = costs.argmin()
        if costs.flat[at] < least:
            least, way = float(costs.flat[at]), [int(index) for index in np.unravel_index(at, costs.shape)]
            best = _Choice(wish, turn, least, _footprints_of(tier, way), tier.make(*way))
        if least < floor + _GOOD_ENOUGH:
            break
    assert best is not None
    ink.add(best.items, turn)
    return best


def _costs(ink: Ink, tier: Tier, is_last_choice: bool) -> Floats:
    footprints = tier.footprints if tier.aims is None else [*tier.footprints, tier.aims]
    paid = ink.costs(np.concatenate([each.reshape(4, -1) for each in footprints], axis=1), is_last_choice)
    costs, start = tier.costs, 0
    for each in footprints:
        own = paid[start : start + each.size // 4].reshape(each.shape[1:])
        costs, start = costs + (own - own.min() if each is tier.aims else own), start + own.size
    return costs


def _footprints_of(tier: Tier, way: Sequence[int]) -> Footprints:
    return np.array([each[(slice(None), *np.mod(way, each.shape[1:]).tolist())] for each in tier.footprints]).T
