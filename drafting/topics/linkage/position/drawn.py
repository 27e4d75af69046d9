"""Keeping to the assembly that a case's `[joints]` show."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from drafting.case.errors import CaseError
from drafting.topics.linkage.model.coordinates import as_drawn
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.position.assembly import Assembly, Stuck, assemblies
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.position.poses import point_at

_ROUNDING = 2e-3  # of the chain's size: a joint may miss its place by this much, as rounded coordinates make it


def drawn_first(case: LinkageCase, found: list[Assembly]) -> list[Assembly]:
    """Where a lone driver is set elsewhere than as drawn, the assembly that it comes to by moving there."""
    drawing_chooses_assembly = case.joints and not case.near
    if not drawing_chooses_assembly or len(case.driver) != 1:
        return found
    driver = as_drawn(case, case.driver[0])
    if driver is None:
        return found
    with suppress(CaseError, Stuck):
        start = assemblies(case.model_copy(update={"driver": [driver], "near": case.joints}))[0]
        progress = None if start.at_limit else _progress(cycle := Cycle(start), found[0].values[0])
        if progress is not None:
            poses = cycle.poses(np.array([progress]))
            places = {name: complex(np.ravel(point_at(start.chain, poses, name))[0]) for name in case.joints}
            first, *others = sorted(found, key=lambda assembly: assembly.distance(places))
            return [replace(first, is_followed=True), *others]
    return found


def _progress(cycle: Cycle, setting: float) -> float | None:
    """None if a limit is in the way."""
    drive = cycle.chain.drives[0]
    progress = (setting - drive.value) * drive.sense
    ways = [progress] if drive.slide else [progress % 360, progress % 360 - 360]
    return next((way for way in ways if cycle.low <= way <= cycle.high), None)


def drawn_warnings(case: LinkageCase, chosen: Assembly) -> Iterator[tuple[str, str]]:
    if not case.joints or case.near != case.joints or not case.has_position:
        return
    misses = {name: abs(chosen.points[name] - at) for name, at in case.joints.items()}
    name = max(misses, key=misses.__getitem__)
    if misses[name] > _ROUNDING * chosen.chain.size:
        message = (
            f"{name} is drawn {case.show(misses[name], 'mm')} from its place under [joints], since a guide, a contact "
            "or a length does not let it lie there. Check those against the coordinates."
        )
        yield "joints-moved", message
