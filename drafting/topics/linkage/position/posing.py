"""Choosing a position for a chain that is given none, and what to hold it by if it is given no driver."""

import math
import random
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain as in_turn

import numpy as np

from drafting.board.geometry import bearing
from drafting.case.errors import CaseError
from drafting.topics.linkage.model.chain import FRAME, Chain, Drive
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.plan import plan, with_spare_drives
from drafting.topics.linkage.model.stages import Group
from drafting.topics.linkage.position.assembly import Assembly, Stuck, assemblies
from drafting.topics.linkage.position.choice import word_for
from drafting.topics.linkage.position.loops import Loops

# As the books draw a crank: above the frame, and aslant.
_ANGLES = (60, 120, 30, 150, 90, 300, 240, 330, 210, 270, 180, 0)
_SHARES = (0.6, 0.9, 0.3, 1.2, 1.5, 2, 2.5, 3)  # of the chain's size, for a slider
_SCATTERED = 150  # trials of several drivers together
_MOST_REDUNDANT = 3  # freedoms beyond Kutzbach's count that are looked for
# Clearances, times the number of links.
_ROOMY = 0.5
_USABLE = 0.02
_SINGULAR = 1e-6


def posed(case: LinkageCase, chain: Chain) -> Chain:
    """With a setting for every driver, or else with some at which it fails, for the diagnosis."""
    if case.driver:
        return _best(case, chain) or next(_usual(case, chain))
    least = max(chain.kutzbach, 0)
    for count in range(least, least + _MOST_REDUNDANT + 1):
        held = with_spare_drives(chain, count)
        with suppress(CaseError):
            if len(held.drives) == count and (found := _best(case, held)):
                return found
    return next(_usual(case, with_spare_drives(chain, least)))


def clearance(assembly: Assembly) -> float:
    """How far it is from a position in which its drivers would not settle its motion, where this is zero."""
    jacobian = Loops(assembly.chain, [FRAME], assembly.chain.moving).jacobian(assembly.poses)
    if jacobian.shape[0] < jacobian.shape[1]:
        return 0.0
    return float(np.linalg.svd(jacobian, compute_uv=False)[-1])


def _best(case: LinkageCase, chain: Chain) -> Chain | None:
    """The nearest to `[near]` that is clear of a limit, or with no `[near]` the first that is well clear."""
    is_iterated = any(isinstance(stage, Group) for stage in plan(chain))
    for trials in (_usual(case, chain), _closer(chain, 24 if is_iterated else 180)):
        fits: Iterable[tuple[Chain, Assembly]] = _assembled(case, trials)
        if case.near:
            fits = sorted(fits, key=lambda fit: fit[1].distance(case.near))
        best, most = None, _SINGULAR
        for trial, assembly in fits:
            room = clearance(assembly) * len(chain.bodies)
            if room > (_USABLE if case.near else _ROOMY):
                return trial
            if room > most:
                best, most = trial, room
        if best:
            return best
    return None


def _assembled(case: LinkageCase, trials: Iterable[Chain]) -> Iterator[tuple[Chain, Assembly]]:
    for trial in trials:
        with suppress(Stuck):
            found = assemblies(case, trial, quick=bool(trial.drives))
            yield trial, next((each for each in found if case.assembly in (None, word_for(each))), found[0])


def _open(chain: Chain) -> list[Drive]:
    return [drive for drive in chain.drives if not drive.has_setting]


def _set(chain: Chain, settings: Iterable[float]) -> Chain:
    moved = {drive: drive.set_to(setting) for drive, setting in zip(_open(chain), settings, strict=True)}
    return chain.with_drives(*(moved.get(drive, drive) for drive in chain.drives))


def _usual(case: LinkageCase, chain: Chain) -> Iterator[Chain]:
    """Round settings, after those that `[near]` points to."""
    choices = [[*_hinted(case, chain, drive), *_round_settings(chain, drive)] for drive in _open(chain)]
    if len(choices) == 1:
        return (_set(chain, [setting]) for setting in choices[0])
    chance = random.Random(0)
    scattered = ([chance.choice(each) for each in choices] for _ in range(_SCATTERED if choices else 0))
    # With no hints, cranks that lean apart make a clearer figure than parallel ones.
    first = [each[0 if case.near else (at + 1) % 2] for at, each in enumerate(choices)]
    return (_set(chain, settings) for settings in in_turn([first], scattered))


def _closer(chain: Chain, count: int) -> Iterator[Chain]:
    """For a lone driver that has only a short range."""
    if len(_open(chain)) == 1:
        reach = 4 * chain.size if _open(chain)[0].slide else 180
        for step in range(count):
            yield _set(chain, [reach * (1 - 2 * step / count)])


def _round_settings(chain: Chain, drive: Drive) -> list[float]:
    if drive.slide is None:
        return [angle * (drive.sense if drive.from_dead_centre else 1) for angle in _ANGLES]
    return [sign * float(f"{share * chain.size:.2g}") for sign in (1, -1) for share in _SHARES]


def _hinted(case: LinkageCase, chain: Chain, drive: Drive) -> list[float]:
    """The angle that two known points of a link give it, to the nearest 5°."""
    if not drive.is_from_fixed_line:
        return []
    places, own = case.near | case.frame, chain.bodies[drive.body]
    known = [name for name in own if name in places]
    if len(known) < 2 or own[known[0]] == own[known[1]]:
        return []
    degrees = bearing((places[known[1]] - places[known[0]]) / (own[known[1]] - own[known[0]]))
    return [5 * math.floor((degrees - drive.value + drive.turned) % 360 / 5 + 0.5)]
