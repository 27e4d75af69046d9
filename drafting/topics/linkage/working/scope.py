"""How much is worked: all of it, or what leads to the results that are asked for."""

from collections.abc import Mapping, Sequence
from itertools import combinations, count
from typing import NamedTuple

from drafting.results.analysis import Analysis
from drafting.topics.common.wanted import wanted_results
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.working.couplings import couplings_of
from drafting.topics.linkage.working.network import Network
from drafting.topics.linkage.working.relative import relatives
from drafting.topics.linkage.working.vectors import (
    ACCELERATION,
    POSITION,
    VELOCITY,
    Coordinate,
    Coupling,
    LoopVector,
    Path,
    coordinates_of,
    in_order,
)

_ORDERS = {"mm": POSITION, "deg": POSITION, "m/s2": ACCELERATION, "rad/s2": ACCELERATION}  # any other needs velocities
_MOST_PARTS = 4  # that are tried together, before all that are left are solved at once
_FROM_MOVING_POINT = 0.1  # a fixed point is the better start, where the paths are as short


class LoopGroup(NamedTuple):
    """Loops that are solved together, by their numbers, and any couplings with them."""

    loops: dict[int, Path]
    unknowns: list[Coordinate]
    couplings: tuple[Coupling, ...] = ()

    @property
    def coordinates(self) -> list[Coordinate]:
        coupled = (each for coupling in self.couplings for each in coupling.coordinates)
        return in_order([*coordinates_of(*self.loops.values()), *coupled])

    @property
    def equations(self) -> int:
        return 2 * len(self.loops) + len(self.couplings)


class Scope(NamedTuple):
    order: int
    groups: list[LoopGroup]  # for the rates
    placing: list[LoopGroup]  # for the position, whose given settings may be other links'
    points: dict[str, Path]  # each from a fixed point or an earlier one
    keys: list[str]  # of the results that are asked for, if any are

    @property
    def paths(self) -> list[Path]:
        return [
            *(loop for group in (*self.placing, *self.groups) for loop in group.loops.values()),
            *self.points.values(),
        ]

    @property
    def vectors(self) -> list[LoopVector]:
        """Less those between two points that coincide."""
        vectors = dict.fromkeys(leg.vector for path in self.paths for leg in path)
        return [vector for vector in vectors if vector.length or vector.travel]


def scope_of(network: Network, analysis: Analysis) -> Scope:
    wanted = wanted_results(analysis)
    keys = [result.key for result in wanted]
    order = max((_ORDERS.get(result.unit, VELOCITY) for result in wanted), default=ACCELERATION)
    moving = [name for name in network.assembly.points if name in network.chain.moving_points]
    point_of = {f"{start}_{name}": name for name in moving for start in "xyva"}
    coordinates_for = _coordinates_by_key(network)
    placing, groups = _in_groups(network, POSITION), _in_groups(network, VELOCITY)
    if keys and all(key in point_of or key in coordinates_for for key in keys):
        points = _paths_to(network, [name for name in moving if name in map(point_of.get, keys)])
        needed = {each for key in keys for each in coordinates_for.get(key, ())} | set(coordinates_of(*points.values()))
        leading = _leading_to(groups, needed) if order > POSITION else []
        placed = _leading_to(placing, needed.union(*(group.coordinates for group in leading)))
        if leading or placed or points:
            numbers = {number: at for at, number in enumerate(sorted(_numbers(*placed, *leading)), 1)}
            return Scope(order, _renumbered(leading, numbers), _renumbered(placed, numbers), points, keys)
    return Scope(order, groups, placing, _paths_to(network, moving), keys)


def _coordinates_by_key(network: Network) -> dict[str, list[Coordinate]]:
    """The results that need no point to be worked, each with what it does need."""
    found = {key: relative.coordinates for key, relative in relatives(network).items()}
    for body in network.chain.moving:
        angle = network.axis(body).angle
        found |= {f"{start}_{body}": [angle] if angle else [] for start in ("angle", "omega", "alpha")}
    for vector in network.travels.values():
        found |= {f"{start}_{vector.body}": vector.coordinates for start in ("slide", "slide_v", "slide_a")}
    return found


def _paths_to(network: Network, names: Sequence[str]) -> dict[str, Path]:
    starts, paths = dict.fromkeys(network.carried[FRAME], 0.0), {}
    for name in names:
        path = network.path_to(name, starts)
        assert path is not None
        paths[name], starts[name] = path, _FROM_MOVING_POINT
    return paths


def _in_groups(network: Network, order: int) -> list[LoopGroup]:
    """Each has as few loops and couplings as will give their unknowns, from what is given and found before."""
    known = {network.driven_by(drive) for drive in (network.placers if order == POSITION else network.chain.drives)}
    numbers = count(1)
    waiting = [LoopGroup({next(numbers): loop for loop in loops}, []) for loops in network.groups]
    waiting += [LoopGroup({}, [], (each,)) for each in couplings_of(network) if each.first_order <= order]
    groups = []
    while waiting:
        choices = (parts for size in range(1, _MOST_PARTS + 1) for parts in combinations(waiting, size))
        parts = next((each for each in choices if _is_solvable(_together(each, known))), tuple(waiting))
        groups.append(_together(parts, known))
        known.update(groups[-1].unknowns)
        waiting = [each for each in waiting if each not in parts]
    return groups


def _together(parts: Sequence[LoopGroup], known: set[Coordinate]) -> LoopGroup:
    loops = {number: loop for part in parts for number, loop in part.loops.items()}
    group = LoopGroup(loops, [], tuple(each for part in parts for each in part.couplings))
    return group._replace(unknowns=[each for each in group.coordinates if each not in known])


def _is_solvable(group: LoopGroup) -> bool:
    return len(group.unknowns) <= group.equations


def _leading_to(groups: Sequence[LoopGroup], needed: set[Coordinate]) -> list[LoopGroup]:
    kept: list[LoopGroup] = []
    for group in reversed(groups):
        if needed.intersection(group.unknowns):
            kept.insert(0, group)
            needed = needed.union(group.coordinates)
    return kept


def _numbers(*groups: LoopGroup) -> set[int]:
    return {number for group in groups for number in group.loops}


def _renumbered(groups: Sequence[LoopGroup], numbers: Mapping[int, int]) -> list[LoopGroup]:
    return [group._replace(loops={numbers[old]: loop for old, loop in group.loops.items()}) for group in groups]
