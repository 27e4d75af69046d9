"""The search for whole teeth: nearest to the surplus speeds, then to any "about" length, then the smallest."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from drafting.case.errors import CaseError, listed
from drafting.topics.gears.model.modular import Rough
from drafting.topics.train.analytic.fit import planet_faults, unspanned
from drafting.topics.train.analytic.linear import ONE, Elimination
from drafting.topics.train.analytic.speeds import TrainMotion
from drafting.topics.train.analytic.stage_search import ALIKE, Columns, StageSearch, TooMany
from drafting.topics.train.analytic.wishes import LEEWAY, Wish
from drafting.topics.train.model.graph import Route, Train
from drafting.topics.train.model.keys import MOST_TEETH, Design

MOST_TRIED = 3_000_000
_MOST_TIES = 300
_USUAL_MOST_TEETH = 150
_HEADROOM = 1.3  # over the wheels of equal stages, for a ratio that the usual teeth hardly reach


class Chosen(NamedTuple):
    teeth: dict[str, int]
    most: int | None  # the limit that the search kept to, where the geometry set none


def searched(train: Train, geometry: Elimination, trial: TrainMotion, design: Design, wishes: Sequence[Wish]) -> Chosen:
    highest = _highest(train, geometry, design, wishes)
    choices = {gear: _counts(gear, design, highest, wishes) for gear in geometry.free}
    try:
        if math.prod(map(len, choices.values())) <= MOST_TRIED:
            sets = _every_set(train, geometry, design, choices)
            error = _errors(train, geometry, trial, sets)
        else:
            route, gain = _one_ratio(train, trial)
            highest = _raised(highest, design, route, gain)
            choices = {gear: _counts(gear, design, highest, wishes) for gear in geometry.solved}
            sets, error = StageSearch(train, route, gain, design, choices, wishes).best_sets()
    except TooMany:
        raise CaseError(
            f"{listed(geometry.free)} can each have {design.least_teeth} to {highest} teeth, which is too many sets "
            "to try. Give one of the counts, narrow `least_teeth` and `most_teeth`, or name the shafts that are "
            "`coaxial`.",
            "design",
        ) from None
    if not len(error):
        raise CaseError(
            f"no set of whole teeth from {design.least_teeth} to {highest} fits the centre distances. "
            "Lower `least_teeth`, or allow larger gears.",
            "design",
        )
    for wish in wishes:
        if not (allowed := wish.allows(sets)).any():
            raise CaseError(
                f"no set of {design.least_teeth} teeth or more brings {wish.what} within {LEEWAY:.0%} of this. "
                "Check it and the module, or give a lower design.least_teeth.",
                wish.key,
            )
        sets, error = _rows(sets, allowed), error[allowed]
    if not np.isfinite(error.min()):
        raise CaseError(
            f"no teeth turn {listed(trial.surplus)} in the sense asked for. Reverse that speed, or add an idler.",
            "ratio" if train.aimed else f"speeds.{trial.surplus[0]}",
        )
    is_bounded = design.centre_distance or wishes or highest == MOST_TEETH
    return Chosen(_best(train, sets, error, design, wishes), design.most_teeth if is_bounded else highest)


def _highest(train: Train, geometry: Elimination, design: Design, wishes: Sequence[Wish]) -> int:
    most = design.most_teeth or MOST_TEETH
    if design.centre_distance and not train.internal:
        furthest = design.centre_distance * (1 + LEEWAY if isinstance(design.centre_distance, Rough) else 1)
        return min(most, math.floor(2 * furthest / min(train.modules.values())))
    if design.most_teeth or len(geometry.free) == 1:
        return most
    if not wishes:
        return _USUAL_MOST_TEETH
    # A length may call for large gears, so go as far as there is time for.
    affordable = design.least_teeth - 1 + math.floor(MOST_TRIED ** (1 / len(geometry.free)))
    return min(most, max(_USUAL_MOST_TEETH, affordable))


def _raised(highest: int, design: Design, route: Route, gain: float) -> int:
    if design.most_teeth or design.centre_distance:
        return highest
    wheel = design.least_teeth * max(gain, 1 / gain) ** (1 / len(route.path))
    return min(MOST_TEETH, max(highest, math.ceil(_HEADROOM * wheel)))


def _counts(gear: str, design: Design, highest: int, wishes: Sequence[Wish]) -> range:
    for wish in wishes:
        if list(wish.length) == [gear]:
            least, most = (
                math.ceil((wish.mm - wish.leeway) / wish.step),
                math.floor((wish.mm + wish.leeway) / wish.step),
            )
            return range(max(least, design.least_teeth), min(most, design.most_teeth or MOST_TEETH) + 1)
    return range(design.least_teeth, highest + 1)


def _one_ratio(train: Train, trial: TrainMotion) -> tuple[Route, float]:
    """The way through a plain row of external stages, and its output's speed over its input's."""
    is_plain = len(trial.driving) == len(trial.surplus) == 1 and not (train.arms or train.internal)
    route = train.route(trial.driving[0], trial.surplus[0]) if is_plain else None
    if route is None or len(route.path) < len(train.meshes) or not all(train.speeds.values()):
        raise TooMany
    return route, abs(float(train.speeds[trial.surplus[0]] / train.speeds[trial.driving[0]]))


def _every_set(train: Train, geometry: Elimination, design: Design, choices: dict[str, range]) -> Columns:
    """All that the centre distances allow."""
    most = design.most_teeth or MOST_TEETH
    grids = np.meshgrid(*(np.array(counts, dtype=float) for counts in choices.values()), copy=False)
    columns = {gear: grid.ravel() for gear, grid in zip(choices, grids, strict=True)}
    values = {ONE: np.ones(grids[0].size), **columns}
    kept = values[ONE] > 0
    for gear, expression in geometry.solved.items():
        if not train.teeth[gear] and gear not in columns:
            count = sum(float(share) * values[name] for name, share in expression.items())
            columns[gear] = np.round(count)
            kept &= (np.abs(count - columns[gear]) < 1e-6) & (count > design.least_teeth - 0.5) & (count < most + 0.5)
    for mesh in train.spur_meshes:
        kept &= sum(float(share) * columns.get(gear, train.teeth[gear]) for gear, share in train.span(mesh).items()) > 0
    return {
        gear: columns[gear][kept] if gear in columns else np.broadcast_to(float(count), int(kept.sum()))
        for gear, count in train.teeth.items()
    }


def _errors(train: Train, geometry: Elimination, trial: TrainMotion, sets: Columns) -> np.ndarray:
    """The greatest share by which each set misses a surplus speed; infinite in the wrong sense."""
    error = np.zeros(len(sets[geometry.free[0]]))
    if not trial.surplus:
        return error
    from drafting.topics.train.analytic.synthesis import SpeedFormulas

    formulas = SpeedFormulas(train, geometry, trial)
    for name in trial.surplus:
        wanted = float(train.speeds[name])
        with np.errstate(all="ignore"):
            reached = formulas.speed(name, sets)
            miss = np.abs(reached - wanted) / (abs(wanted) if wanted else 1)
            error = np.maximum(error, np.where(np.isfinite(miss) & (reached * wanted >= 0), miss, np.inf))
    return error


def _rows(sets: Columns, kept: np.ndarray) -> Columns:
    return {gear: column[kept] for gear, column in sets.items()}


def _best(train: Train, sets: Columns, error: np.ndarray, design: Design, wishes: Sequence[Wish]) -> dict[str, int]:
    near = error <= max(error.min(), design.tolerance) + ALIKE
    sets, error = _rows(sets, near), error[near]
    if wishes:
        # Of two lengths equally near, the greater, as a half is rounded up.
        miss = np.max([np.abs(wish.reached(sets) / wish.mm - 1 - 1e-9) for wish in wishes], axis=0)
        near = miss <= miss.min() + ALIKE
        sets, error = _rows(sets, near), error[near]
    unevenness = sum(np.log(sets[mesh.a] / sets[mesh.b]) ** 2 for mesh in train.meshes)
    misses = np.round((error - error.min()) / (10 * ALIKE))
    ranked = np.lexsort((np.round(unevenness, 9), misses, np.sum(list(sets.values()), axis=0)))[:_MOST_TIES]

    def faults(teeth: dict[str, int]) -> tuple[bool, bool]:
        tried = replace(train, teeth=teeth)
        return any(unspanned(tried)), any(planet_faults(tried))

    return min(({gear: round(column[at]) for gear, column in sets.items()} for at in ranked), key=faults)
