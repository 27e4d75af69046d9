"""Finding room for labels and dimensions among what is drawn already."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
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


# Tiers, best first. A later one is worked out only if the earlier ones are crowded.
Wish = Callable[[], Iterator[Tier]]


class _Choice(NamedTuple):
    turn: int
    cost: float
    footprints: Footprints
    items: Sequence[Primitive]


def place(wishes: Sequence[Wish], drawn: Iterable[Primitive], bounds: Box) -> list[Sequence[Primitive]]:
    """Each in turn takes the best room left. Then any that a later one has run over chooses again."""
    if not wishes:
        return []
    ink = Ink(bounds, drawn)
    chosen = [_settle(ink, wish, turn, is_last_choice=False) for turn, wish in enumerate(wishes)]
    is_spoilt = _spoilt(ink, chosen)
    for at, wish in enumerate(wishes):
        if is_spoilt[at]:
            ink.remove(at)
            before, chosen[at] = chosen[at], _settle(ink, wish, len(wishes) + at, is_last_choice=True)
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
            best = _Choice(turn, least, _footprints_of(tier, way), tier.make(*way))
        if least < floor + _GOOD_ENOUGH:
            break
    assert best is not None
    ink.add(best.items, turn)
    return best


def _costs(ink: Ink, tier: Tier, is_last_choice: bool) -> Floats:
    paid = ink.costs(np.concatenate([each.reshape(4, -1) for each in tier.footprints], axis=1), is_last_choice)
    costs, start = tier.costs, 0
    for each in tier.footprints:
        count = each[0].size
        costs, start = costs + paid[start : start + count].reshape(each.shape[1:]), start + count
    return costs


def _footprints_of(tier: Tier, way: Sequence[int]) -> Footprints:
    return np.array([each[(slice(None), *np.mod(way, each.shape[1:]).tolist())] for each in tier.footprints]).T
