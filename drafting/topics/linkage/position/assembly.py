"""Choosing among the ways in which a chain can be put together."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

import numpy as np

from drafting.board.geometry import Line, bearing
from drafting.case.errors import CaseError
from drafting.topics.linkage.model.building import build_chain
from drafting.topics.linkage.model.chain import FRAME, Chain, Drive
from drafting.topics.linkage.model.families import crank_and_rod
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.model.phases import placing_chains, typed_phases
from drafting.topics.linkage.model.plan import plan
from drafting.topics.linkage.model.stages import Arm, Dyad, Group, Stage
from drafting.topics.linkage.position.loops import Loops
from drafting.topics.linkage.position.placing import pin_path, place
from drafting.topics.linkage.position.poses import Poses, frame_pose, point_at
from drafting.topics.linkage.position.touching import count_usual_sides, disc_sides, touching

_KEPT = 128  # part-built assemblies carried from one stage to the next
_LIMIT = 1e-11  # a margin this small is a limit position


@dataclass
class Assembly:
    """A chain put together as far as `poses` goes. `sides` has each dyad's choice of crossing."""

    chain: Chain
    stages: list[Stage]
    poses: Poses = field(default_factory=frame_pose)
    sides: dict[Stage, int] = field(default_factory=dict)
    at_limit: Dyad | None = None
    placing: "Assembly | None" = None  # how it was put together, where its drivers alone did not do that
    is_followed: bool = False  # from the position that `[joints]` show, which leaves no choice

    @cached_property
    def points(self) -> dict[str, complex]:
        names = dict.fromkeys(name for body in self.poses for name in self.chain.bodies[body])
        return {name: complex(point_at(self.chain, self.poses, name)) for name in names}

    @property
    def values(self) -> list[float]:
        return self.chain.settings

    @property
    def placers(self) -> tuple[Drive, ...]:
        """The drives that have the drivers' typed settings."""
        return (self.placing or self).chain.drives[: len(self.chain.drives)]

    def driven_as(self, chain: Chain, stages: list[Stage]) -> "Assembly":
        """The same position, of a chain that has other drives or whose contacts roll."""
        order = [FRAME, *(body for stage in stages for body in stage.bodies)]
        driven = Assembly(chain, stages, {body: self.poses[body] for body in order}, placing=self.placing or self)
        driven.sides = {stage: side_taken(driven, stage) if isinstance(stage, Dyad) else 1 for stage in stages}
        return driven

    def guide(self, slide: Slide) -> Line:
        origin, direction = self.chain.guide(slide, slide.host)
        host = self.poses[slide.host]
        return Line(complex(host.point(origin)), complex(host.axis * direction))

    def distance(self, near: Mapping[str, complex]) -> float:
        squares = (abs(self.points[name] - at) ** 2 for name, at in near.items() if name in self.points)
        return round(sum(squares) / self.chain.size**2, 9)


def side_taken(assembly: Assembly, dyad: Dyad) -> int:
    """Which crossing a dyad has, where its bodies were placed in some other way."""

    def miss(side: int) -> float:
        poses = dict(assembly.poses)
        with np.errstate(all="ignore"):
            place(assembly.chain, poses, dyad, assembly.values, side)
        return float(sum(abs(poses[body].axis - assembly.poses[body].axis) for body in dyad.bodies))

    return min((1, -1), key=miss)


class Stuck(Exception):
    """No assembly gets past `stage`. `before` is the likeliest of those that reach it."""

    def __init__(self, before: Assembly, stage: Stage) -> None:
        self.before, self.stage = before, stage


def assemblies(case: LinkageCase, chain: Chain | None = None, quick: bool = False) -> list[Assembly]:
    """Every way to assemble the case: the nearest to `[near]` first, and among equals the textbook's first."""
    chain = chain or build_chain(case)
    if not (chain.rolling or typed_phases(case, chain)):
        return put_together(case, chain, quick)
    stages, failures = plan(chain), []
    for placing in placing_chains(case, chain):
        try:
            return [_rolling(each, chain, stages) for each in put_together(case, placing, quick)]
        except Stuck as stuck:
            failures.append(stuck)
    raise failures[0]


def _rolling(placed: Assembly, chain: Chain, stages: list[Stage]) -> Assembly:
    rolling = replace(placed.chain, contacts=chain.contacts, drives=placed.chain.drives[: len(chain.drives)])
    driven = placed.driven_as(rolling, stages)
    driven.at_limit = placed.at_limit
    return driven


def put_together(case: LinkageCase, chain: Chain, quick: bool) -> list[Assembly]:
    """As `assemblies`, for a chain in which nothing rolls."""
    bare = Assembly(chain, plan(chain))
    stages, sided = bare.stages, [bare]
    if bare.chain.contacts and any(drive.from_dead_centre for drive in bare.chain.drives):
        # A wheel's dead centre depends on which side of its road it lies.
        sided = [replace(bare, chain=chain) for chain in disc_sides(case, bare.chain, list(bare.chain.bodies))]
    built = [start for each in sided for start in _starts(case, each)]
    with np.errstate(all="ignore"):
        for stage in stages:
            grown = [longer for assembly in built for longer in _on_each_side(case, assembly, stage, quick)]
            if not grown:
                raise Stuck(built[0], stage)
            built = _likeliest(case, grown)
    if not bare.chain.contacts:
        return built
    chains = touching(case, [(assembly.chain, assembly.poses) for assembly in built])
    return [replace(assembly, chain=chain) for assembly, chain in zip(built, chains, strict=True) if chain]


def _on_each_side(case: LinkageCase, assembly: Assembly, stage: Stage, quick: bool) -> Iterable[Assembly]:
    """A disc may lie to either side of its edge. The usual side comes first."""
    if not assembly.chain.contacts:
        return _continued(case, assembly, stage, quick)
    chains = disc_sides(case, assembly.chain, [*assembly.poses, *stage.bodies])
    grown = (longer for chain in chains for longer in _continued(case, replace(assembly, chain=chain), stage, quick))
    return sorted(grown, key=lambda longer: -count_usual_sides(longer.chain, longer.poses))


def _likeliest(case: LinkageCase, grown: list[Assembly]) -> list[Assembly]:
    """Where `assembly` is yet to choose between the first dyad's crossings, as many are kept of each."""
    first = next((stage for stage in grown[0].stages if isinstance(stage, Dyad)), None)
    counts: Counter[int | None] = Counter()
    kept = []
    for assembly in sorted(grown, key=lambda assembly: assembly.distance(case.near)):
        side = assembly.sides.get(first) if first and case.assembly else None
        counts[side] += 1
        if counts[side] <= _KEPT:
            kept.append(assembly)
    return kept


def _continued(case: LinkageCase, assembly: Assembly, stage: Stage, quick: bool) -> Iterator[Assembly]:
    links = [body for body in stage.bodies if body in case.links]
    for forms in product(*(case.links[link].forms for link in links)):
        chain = assembly.chain
        if any(form is not chain.bodies[link] for link, form in zip(links, forms, strict=True)):
            chain = replace(chain, bodies=chain.bodies | dict(zip(links, forms, strict=True)))
        loops = Loops(chain, list(assembly.poses), stage.bodies)
        if isinstance(stage, Group):
            from drafting.topics.linkage.position.iteration import closures

            for poses in closures(loops, assembly.poses, assembly.values, case.near, quick):
                yield replace(assembly, chain=chain, poses=assembly.poses | poses)
            continue
        for side in _sides(assembly, stage):
            poses = dict(assembly.poses)
            margin = place(chain, poses, stage, assembly.values, side)
            at_limit_here = stage if isinstance(stage, Dyad) and abs(margin) < _LIMIT else None
            limit = assembly.at_limit or at_limit_here
            if np.abs(loops.gaps(poses, assembly.values)).max() < 1e-7 * chain.size:
                yield Assembly(chain, assembly.stages, poses, assembly.sides | {stage: side}, limit)


def _sides(assembly: Assembly, stage: Stage) -> tuple[int, ...]:
    """The crossings to try, the textbook's first."""
    if stage in assembly.sides:
        return (assembly.sides[stage],)
    if not isinstance(stage, Dyad) or stage.kind in ("PRP", "RPP"):
        return (1,)
    if stage.kind != "RRR":
        return 1, -1
    # Open and above the frame: to the left of the way from the left-hand support to the right-hand one.
    first, second = (assembly.points[_support(assembly.chain, arm)] for arm in (stage.first, stage.second))
    return (1, -1) if (first.real, first.imag) <= (second.real, second.imag) else (-1, 1)


def _support(chain: Chain, arm: Arm) -> str:
    """The fixed pivot of the link that an arm is pinned to, or else the arm's own pin."""
    if arm.base == FRAME:
        return arm.outer.at
    return chain.pivot(arm.base) or arm.outer.at


def _starts(case: LinkageCase, bare: Assembly) -> Iterator[Assembly]:
    """An angle from a dead centre depends on which side of the crank the slider lies, so there is a start for each."""
    drives = [drive for drive in bare.chain.drives if drive.from_dead_centre]
    for sides in product((1, -1), repeat=len(drives)):
        start = bare
        for drive, side in zip(drives, sides, strict=True):
            dyad = crank_and_rod(bare.chain, bare.stages, drive)
            if dyad is None:
                raise CaseError(
                    f"'{drive.body}' works no rod and slider, so it has no dead centre. Measure from two frame points, "
                    "or leave `from` out to measure from +x.",
                    f"{drive.key}.from",
                )
            turned = replace(drive, value=_dead_centre(case, bare, drive, dyad, side) + drive.turned)
            chain = start.chain.with_drives(*(turned if other is drive else other for other in start.chain.drives))
            start = replace(start, chain=chain, sides=start.sides | {dyad: side})
        yield start


def _dead_centre(case: LinkageCase, bare: Assembly, drive: Drive, dyad: Dyad, side: int) -> float:
    chain, pin, end = bare.chain, dyad.first.outer.at, dyad.inner.at
    pivot, rod = chain.known_pivot(drive.body), chain.bodies[dyad.first.body]
    crank = chain.bodies[drive.body][pin] - chain.bodies[drive.body][pivot]
    reach = abs(rod[end] - rod[pin]) + abs(crank) * (1 if drive.datum == "idc" else -1)
    through, way = pin_path(chain, bare.poses, dyad.second, end)
    offset = ((through - chain.bodies[FRAME][pivot]) / way).imag
    if reach <= abs(offset):
        raise CaseError(
            f"crank and rod never come into line there: they would reach {case.show(reach, 'mm')}, and the guide is "
            f"{case.show(abs(offset), 'mm')} from {pivot}. Leave `from` out, and measure the angle from +x.",
            f"{drive.key}.from",
        )
    to_slider = way * complex(side * (reach**2 - offset**2) ** 0.5, offset)
    return bearing(to_slider * (1 if drive.datum == "idc" else -1) / crank)
