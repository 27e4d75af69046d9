"""Assembling a case, or saying in the user's terms why it cannot be done."""

from dataclasses import replace
from itertools import islice, product

import numpy as np

from drafting.board.noise import Magnitude
from drafting.case.display import Display
from drafting.case.errors import CaseError, listed
from drafting.topics.linkage.model.building import build_chain
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.counting import mobility_sum
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.phases import misplaced_phases
from drafting.topics.linkage.model.stages import Dyad, Group, Stage
from drafting.topics.linkage.model.touching import typed_name
from drafting.topics.linkage.position.assembly import Assembly, Stuck, assemblies, put_together
from drafting.topics.linkage.position.choice import as_named
from drafting.topics.linkage.position.drawn import drawn_first
from drafting.topics.linkage.position.placing import pin_path, place
from drafting.topics.linkage.position.poses import frame_pose
from drafting.topics.linkage.position.posing import clearance, posed
from drafting.topics.linkage.position.readings import check_phases
from drafting.topics.linkage.position.touching import disc_sides

_TINY = 1e-7  # of the chain's size: a dyad that falls short by less is at a limit position
_SINGULAR = 1e-8


def assemble(case: LinkageCase) -> list[Assembly]:
    """As `assemblies`, but raising CaseError. Each is yet to be `driven`."""
    chain = build_chain(case)
    try:
        found = assemblies(case, chain if case.has_position else posed(case, chain))
    except Stuck as stuck:
        before, stage = stuck.before, stuck.stage
        if not case.driver:
            raise _never_closes(case, before, stage) from None
        if not isinstance(stage, Dyad | Group):
            raise overdriven(before.chain) from None
        with np.errstate(all="ignore"):
            cause = _shortfall(case, before, stage)
            if not cause:
                raise at_limit(before.chain, stage) from None
            if advice := _range(case, before):
                raise CaseError(f"{cause} {advice}", _key(before.chain)) from None
            advice = "It assembles at no setting of the driver: check the lengths and the frame points."
            raise CaseError(f"{cause} {advice}", "links") from None
    found = as_named(case, drawn_first(case, found))
    check_phases(case, found[0])
    if found[0].at_limit:
        raise at_limit(found[0].chain, found[0].at_limit)
    return found


def is_settled(assembly: Assembly) -> bool:
    """Whether the drivers settle the motion here."""
    return clearance(assembly) > _SINGULAR


def _never_closes(case: LinkageCase, before: Assembly, stage: Stage) -> CaseError:
    cause = _shortfall(case, before, stage) if isinstance(stage, Dyad) else ""
    if before.chain.drives and cause:
        cause = f"In one that was tried, {cause}"
    if before.chain.kutzbach < 0:
        cause = f"Its mobility is {mobility_sum(before.chain)}, so its spare links must fit exactly. {cause}"
    return CaseError(
        f"the chain closes in no position. {cause.strip()} Check the lengths and the frame points, or use "
        'kind = "mobility" to count without them.'.replace("  ", " "),
        "links",
    )


def overdriven(chain: Chain) -> CaseError:
    drivers = len(chain.drives)
    if any(drive.is_phase and drive.has_setting for drive in chain.drives):
        return misplaced_phases(chain)
    if chain.kutzbach >= 1 and drivers > 1:
        return CaseError(
            f"the chain's mobility is {mobility_sum(chain)}, but it has {drivers} drivers, which would fight each "
            "other. Give one driver for each degree of freedom.",
            "driver",
        )
    if chain.rolling:
        contact = chain.rolling[0]
        return CaseError(
            f"the chain is locked: its mobility is {mobility_sum(chain)}, since '{contact.disc.name}' must roll. If it "
            "slips, as a cam does on its follower, add slips = true. Otherwise take out a link or a pair.",
            f"contacts.{typed_name(contact.name)}",
        )
    return CaseError(
        f"the chain is locked: its mobility is {mobility_sum(chain)}, so it cannot be assembled and driven without "
        "stretching a link. Take out a link or a pair, or make the redundant links exactly equal and parallel.",
        "links",
    )


def at_limit(chain: Chain, stage: Stage | None) -> CaseError:
    cause = "the links"
    if isinstance(stage, Dyad):
        names = _names(chain, stage)
        cause = {
            "RRR": f"{names} lie in one line, so they",
            "RRP": f"{_name(chain, stage.first.body)} is square to its guide, so they",
        }.get(stage.kind, names)
    return CaseError(
        f"{cause} are at a limit position (a dead point, or toggle), where the driver does not settle their "
        "velocities. Move the driver a little, or drive another link.",
        _key(chain),
    )


def _key(chain: Chain) -> str:
    if not chain.drives:
        return "links"
    drive = chain.drives[0]
    return f"{drive.key}.{'position' if drive.slide else 'angle'}"


def _shortfall(case: LinkageCase, before: Assembly, stage: Dyad | Group) -> str:
    """Why a stage cannot close, or nothing if it is only at a limit."""
    if isinstance(stage, Group):
        names = listed(f"'{body}'" for body in stage.bodies)
        return f"{names} cannot be assembled here: no position of them closes every loop."
    before = _on_nearest_side(case, before, stage)
    chain, reasons = before.chain, {"RRR": _short_of_pin, "RRP": _short_of_guide, "RPR": _within_offset}
    if stage.kind in reasons:
        cause = reasons[stage.kind](case.show, before, stage)
    else:
        cause = f"{_names(chain, stage)} cannot be assembled: their guides are parallel, and so never cross."
    contact = next((chain.contacts[body] for body in stage.bodies if chain.is_equivalent(body)), None)
    if contact and cause:
        edge = "the fixed edge" if contact.host == FRAME else f"the edge of '{contact.host}'"
        mate = edge if contact.edge else f"'{contact.mate.name}'"
        return f"'{contact.disc.name}' cannot touch {mate} here, since {cause}"
    return cause


def _on_nearest_side(case: LinkageCase, before: Assembly, dyad: Dyad) -> Assembly:
    """With any disc of the dyad on the side of its edge where it comes nearest to closing."""

    def margin(chain: Chain) -> float:
        with np.errstate(all="ignore"):
            return float(np.nan_to_num(place(chain, dict(before.poses), dyad, before.values)))

    return replace(before, chain=max(disc_sides(case, before.chain, [*before.poses, *dyad.bodies]), key=margin))


def _name(chain: Chain, body: str) -> str:
    if not chain.is_equivalent(body):
        return f"'{body}'"
    return f"the centre of '{chain.contacts[body].disc.name}'" if body in chain.slides else "the line of centres"


def _names(chain: Chain, dyad: Dyad) -> str:
    return f"{_name(chain, dyad.first.body)} and {_name(chain, dyad.second.body)}"


def _ends(before: Assembly, dyad: Dyad) -> tuple[str, float]:
    """A dyad's outer pins in words, and how far apart they are."""
    first, second = dyad.first.outer.at, dyad.second.outer.at
    apart = Magnitude(before.chain.extent).clean(abs(before.points[first] - before.points[second]))
    return f"{first} and {second}", apart


def _short_of_pin(show: Display, before: Assembly, dyad: Dyad) -> str:
    ends, apart = _ends(before, dyad)
    a, b = (abs(arm.reach(before.chain, dyad.inner.at, before.values)) for arm in (dyad.first, dyad.second))
    if apart - (a + b) > _TINY * before.chain.size:
        distance, reach = show.apart(apart, a + b, "mm")
        return (
            f"{_names(before.chain, dyad)} cannot reach: {ends} are {distance} apart and they span {reach}, which is "
            f"{show(apart - a - b, 'mm')} too short."
        )
    if abs(a - b) - apart > _TINY * before.chain.size:
        distance, reach = show.apart(apart, abs(a - b), "mm")
        return (
            f"{_names(before.chain, dyad)} cannot be assembled: {ends} are {distance} apart and they fold to no "
            f"less than {reach}, which is {show(abs(a - b) - apart, 'mm')} too long."
        )
    return ""


def _short_of_guide(show: Display, before: Assembly, dyad: Dyad) -> str:
    chain, rod, slider, pin = before.chain, dyad.first, dyad.second, dyad.first.outer.at
    through, way = pin_path(chain, before.poses, slider, dyad.inner.at)
    away = abs(((before.points[pin] - through) / way).imag)
    length = abs(rod.reach(chain, dyad.inner.at, before.values))
    if away - length <= _TINY * chain.size:
        return ""
    distance, reach = show.apart(away, length, "mm")
    path = f"the guide of '{slider.body}'"
    if chain.is_equivalent(slider.body):
        path = f"the line that {dyad.inner.at} must keep to"
    return (
        f"{_name(chain, rod.body)} cannot reach {path}: {pin} is {distance} from it and the link is "
        f"{reach} long, which is {show(away - length, 'mm')} too short."
    )


def _within_offset(show: Display, before: Assembly, dyad: Dyad) -> str:
    ends, apart = _ends(before, dyad)
    offset = abs(dyad.offset(before.chain))
    if offset - apart <= _TINY * before.chain.size:
        return ""
    if not dyad.slot.has_block:
        distance, least = show.apart(apart, offset, "mm")
        return f"{ends} are {distance} apart, and the edge can touch the disc only from {least} away or more."
    return (
        f"{_names(before.chain, dyad)} cannot be assembled: {ends} are {show(apart, 'mm')} apart, "
        f"{show(offset - apart, 'mm')} less than the guide's offset."
    )


def _range(case: LinkageCase, before: Assembly) -> str:
    """The first driver's settings, as the case would give them, at which the chain does go together, if any."""
    chain, drive = before.chain, before.chain.drives[0]
    iterated = any(isinstance(stage, Group) for stage in before.stages)
    if drive.slide:
        settings = values = np.linspace(-1, 1, 49 if iterated else 8001) * 4 * chain.size
    else:
        settings = np.linspace(0, 360, 25 if iterated else 3601)
        values = drive.value - drive.turned + settings * (drive.sense if drive.from_dead_centre else 1)
    works = np.array([_closes(case, chain, value) for value in values]) if iterated else _closing(case, before, values)
    if not works.any():
        return ""
    edges = np.flatnonzero(np.diff(np.concatenate([[0], works, [0]])))
    spans = [[settings[start], settings[stop - 1]] for start, stop in edges.reshape(-1, 2)]
    runs_through_zero = not drive.slide and works[0] and works[-1]
    if runs_through_zero and len(spans) > 1:
        spans[0][0] = spans.pop()[0] - 360
    unit, what = ("mm", "positions") if drive.slide else ("deg", "angles")
    ranges = listed(f"from {case.show(low, unit)} to {case.show(high, unit)}" for low, high in spans[:4])
    if iterated:
        ranges = f"roughly {ranges}"
    return f"It assembles at driver {what} {ranges}: choose one of those, or check the lengths."


def _closing(case: LinkageCase, before: Assembly, values: np.ndarray) -> np.ndarray:
    dyads = [stage for stage in before.stages if isinstance(stage, Dyad)]
    works = np.zeros(len(values), bool)
    chains = disc_sides(case, replace(before.chain, offsets={}), list(before.chain.bodies))
    for sides, chain in islice(product(islice(product((1, -1), repeat=len(dyads)), 64), islice(chains, 8)), 64):
        poses, fits = frame_pose(), np.ones(len(values), bool)
        for stage in before.stages:
            assert not isinstance(stage, Group)
            side = sides[dyads.index(stage)] if isinstance(stage, Dyad) else 1
            fits &= place(chain, poses, stage, [values, *before.values[1:]], side) > 0
        works |= fits
    return works


def _closes(case: LinkageCase, chain: Chain, value: float) -> bool:
    try:
        moved = chain.with_drives(replace(chain.drives[0], value=value, datum=""), *chain.drives[1:])
        put_together(case, replace(moved, offsets={}), quick=True)
    except Stuck:
        return False
    return True
