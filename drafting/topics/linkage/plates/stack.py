"""The plates in their layers, with the pins and spacers that hold them."""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from drafting.case.errors import CaseError
from drafting.case.part_options import LinkKeys, for_part
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.plates.layers import Rule, is_broken, layers_for
from drafting.topics.linkage.plates.meetings import Encounter, meetings
from drafting.topics.linkage.plates.members import Member, Members
from drafting.topics.linkage.plates.sizes import KEY, PlateSizes, sizes_of, usual_thickness
from drafting.topics.linkage.plates.travel import Travel
from drafting.topics.linkage.plates.walls import spacer_diameter, wall_warnings
from drafting.topics.linkage.position.cycle import Cycle

_STEP = 1 / 8  # of a link's width: the most that any point moves between two positions that are tried
_OUTREACHES = (0, 0.5, 0.75, 1, 1.25, 1.5, 2)


class StackPin(NamedTuple):
    name: str
    members: list[Member]
    layers: range
    empty: list[int]  # the layers in which it has a spacer
    length: float


@dataclass
class Stack:
    case: LinkageCase
    keys: LinkKeys
    sizes: PlateSizes
    spacer: float  # its diameter
    travel: Travel
    members: Members
    layer: dict[Member, int]  # from 1, at the back
    strikes: list[Encounter]  # those that the layers do not keep apart
    thin_walls: list[tuple[str, str]]

    @property
    def layers(self) -> range:
        return range(1, max(self.layer.values()) + 1)

    @property
    def washer(self) -> float:
        return 0.0 if self.keys.washer is None else self.keys.washer

    @property
    def has_thickness(self) -> bool:
        """Whether the case gives that of every plate."""
        return all(for_part(self.case.part.thickness, member.name) for member in self.layer)

    def thickness(self, member: Member) -> float:
        return for_part(self.case.part.thickness, member.name) or usual_thickness(self.case)

    def layer_thickness(self, layer: int) -> float:
        return max(self.thickness(member) for member, own in self.layer.items() if own == layer)

    def height(self, layers: range) -> float:
        return sum(map(self.layer_thickness, layers)) + self.washer * (len(layers) - 1)

    @cached_property
    def pins(self) -> list[StackPin]:
        pins = []
        for name, members in self.members.pins.items():
            taken = {self.layer[member] for member in members}
            layers = range(min(taken), max(taken) + 1)
            empty = [layer for layer in layers if layer not in taken]
            pins.append(StackPin(name, members, layers, empty, self.height(layers)))
        return pins

    @cached_property
    def spacers(self) -> dict[float, int]:
        """How many there are of each thickness."""
        needed = [self.layer_thickness(layer) for pin in self.pins for layer in pin.empty]
        return {thickness: needed.count(thickness) for thickness in sorted(set(needed))}

    def spacer_name(self, thickness: float) -> str:
        return "spacer" if len(self.spacers) == 1 else f"spacer-{list(self.spacers).index(thickness) + 1}"


def stack_of(case: LinkageCase, keys: LinkKeys, cycle: Cycle) -> Stack:
    sizes = sizes_of(case, keys, cycle.chain)
    travel = Travel(case, keys, cycle, _STEP * sizes.width)
    stacks = []
    for outreach in _OUTREACHES:
        members = Members(cycle.chain, sizes, travel, outreach)
        stacks.append(_stacked(case, keys, sizes, travel, members))
        if not _may_be_cleared(stacks[-1]):
            break
    return min(stacks, key=lambda stack: len(stack.strikes))


def _may_be_cleared(stack: Stack) -> bool:
    """Whether something collides that moving a shoe would move or reshape."""
    shoes = [rider for rider in stack.members.riders if rider.runs_in]
    changed = {each for shoe in shoes for each in (shoe, shoe.runs_in, stack.members.links[shoe.body])}
    return any(changed.intersection([*strike.first.members, *strike.second.members]) for strike in stack.strikes)


def _stacked(case: LinkageCase, keys: LinkKeys, sizes: PlateSizes, travel: Travel, members: Members) -> Stack:
    thin_walls = wall_warnings(case, members, sizes)
    _check_names(members)
    spacer, group = spacer_diameter(case, keys, members, sizes), _groups(members)

    def rule(meeting: Encounter) -> Rule:
        solids = meeting.first, meeting.second
        first, second = (frozenset(group[member] for member in solid.members) for solid in solids)
        return first, second

    found = list(meetings(members, sizes, spacer, travel))
    layers = layers_for(max(group.values()) + 1, [rule(meeting) for meeting in found])
    strikes = [meeting for meeting in found if is_broken(rule(meeting), dict(enumerate(layers)))]
    layer = {member: layers[number] for member, number in group.items()}
    return Stack(case, keys, sizes, spacer, travel, members, layer, strikes, thin_walls)


def _check_names(members: Members) -> None:
    for first, second in combinations(members.all, 2):
        if first.name.lower() == second.name.lower():
            raise CaseError(
                f"'{first.label}' and '{second.label}' differ only in their capitals, and on many computers would be "
                "written to one file. Rename one of them.",
                KEY,
            )


def _groups(members: Members) -> dict[Member, int]:
    """Plates that must share a layer share a number. The frame's is 0."""
    group = {member: number for number, member in enumerate(members.all)}
    nested = [(member, member.runs_in) for member in members.all if member.runs_in]
    for pair in (*nested, *members.touching):
        kept, dropped = sorted(group[member] for member in pair)
        group = {member: kept if number == dropped else number for member, number in group.items()}
    numbers = sorted(set(group.values()))
    return {member: numbers.index(number) for member, number in group.items()}
