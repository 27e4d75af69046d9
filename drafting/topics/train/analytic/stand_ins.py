"""Teeth that the data leave open: sizes to draw them with, and other sizes to show what does not depend on them."""

import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from statistics import geometric_mean
from typing import NamedTuple, Protocol

from drafting.topics.train.analytic.fit import unspanned
from drafting.topics.train.analytic.linear import ONE, Elimination
from drafting.topics.train.model.graph import Teeth, Train

_USUAL_TEETH = 30
_PLANET, _RING = 0.65, 2.4  # of the usual wheel
_TRIES = 400
_NUDGE, _MOST_NUDGES = Fraction(4, 3), 12


class Family(Protocol):
    """Sets of teeth that fit the data."""

    @property
    def free(self) -> list[str]: ...

    def teeth(self, chosen: dict[str, Fraction]) -> dict[str, Fraction]: ...


class FittingCentres(NamedTuple):
    """The family where only the centre distances tie the teeth."""

    train: Train
    geometry: Elimination

    @property
    def free(self) -> list[str]:
        return self.geometry.free

    def teeth(self, chosen: dict[str, Fraction]) -> dict[str, Fraction]:
        values = {ONE: Fraction(1), **chosen}
        return {gear: Fraction(count) for gear, count in self.train.teeth.items()} | {
            gear: sum((share * values[name] for name, share in expression.items()), Fraction(0))
            for gear, expression in self.geometry.solved.items()
        }


def with_stand_ins(train: Train, families: Sequence[Family]) -> tuple[Train, list[str]] | None:
    """The train, and the gears whose counts would fix the rest. None if no set can be put together."""
    possible = [(family, chosen) for family in families if (chosen := _ordinary(train, family)) is not None]
    if not possible:
        return None
    others: list[Teeth] = [
        family.teeth(chosen | {gear: chosen[gear] * Fraction(101, 100)})
        for family, chosen in possible
        for gear in chosen
    ]
    first, *rest = (family.teeth(chosen) for family, chosen in possible)
    return replace(train, teeth=first, other_teeth=[*others, *rest]), possible[0][0].free


def _ordinary(train: Train, family: Family) -> dict[str, Fraction] | None:
    """Free counts that give a train of ordinary proportions."""
    usual = _usual_sizes(train)

    def oddness(chosen: dict[str, Fraction]) -> float:
        return sum(math.log(count / usual[gear]) ** 2 for gear, count in family.teeth(chosen).items())

    def goes_together(chosen: dict[str, Fraction]) -> bool:
        tried = replace(train, teeth=family.teeth(chosen))
        has_room = all(tried.distance(mesh) > 0 for mesh in tried.spur_meshes)
        return min(tried.teeth.values()) > 0 and has_room and not any(unspanned(tried))

    chosen = next(filter(goes_together, _choices({gear: usual[gear] for gear in family.free})), None)
    if chosen is None:
        return None
    # A ratio would otherwise fall wholly on the one gear that is solved for.
    for _ in range(_MOST_NUDGES):
        nudged = (chosen | {gear: chosen[gear] * step} for gear in chosen for step in (_NUDGE, 1 / _NUDGE))
        best = min([chosen, *filter(goes_together, nudged)], key=oddness)
        if best is chosen:
            break
        chosen = best
    return chosen


def _usual_sizes(train: Train) -> dict[str, float]:
    def share(gear: str) -> float:
        if gear in train.internal:
            return _RING
        return _PLANET if gear in train.carrier else 1

    wheel = geometric_mean([count / share(gear) for gear, count in train.teeth.items() if count] or [_USUAL_TEETH])
    return {gear: wheel * share(gear) for gear in train.teeth}


def _choices(usual: dict[str, float]) -> Iterator[dict[str, Fraction]]:
    """Ever further from the usual, and in no simple ratio, lest a speed cancel by chance."""
    chance = random.Random(0)
    for tried in range(_TRIES):
        spread = 0.05 + 5 * tried / _TRIES
        yield {
            gear: Fraction(f"{size * math.exp(chance.uniform(-spread, spread)):.7g}") for gear, size in usual.items()
        }
