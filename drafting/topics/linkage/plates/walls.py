"""Whether the holes and slots of each plate leave material between them, and how large a spacer can be."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from drafting.board.noise import Magnitude, exceeds
from drafting.case.errors import CaseError
from drafting.case.part_options import LinkKeys, for_part
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.plates.members import Member, Members
from drafting.topics.linkage.plates.sizes import KEY, PlateSizes

_THIN = 1.0  # mm of wall, or a tenth of the hole if that is less


def wall_warnings(case: LinkageCase, members: Members, sizes: PlateSizes) -> list[tuple[str, str]]:
    """Of the thinnest wall, if it is thin. One that is broken through is refused."""
    walls = []
    for member in members.all:
        clearance = for_part(case.part.clearance, member.name)
        lost = 2 * clearance if clearance else 0.0
        for wall, first, second in _walls(member, sizes):
            if not Magnitude(sizes.width).exceeds(wall, lost + case.part.tolerance):
                allowing = ", allowing for the clearance" if exceeds(wall, case.part.tolerance) else ""
                most = sizes.hole + (wall - lost) * (2 if second == "the outline" else 1)
                mend = f"Give a hole under {case.show(most, 'mm')}" if most > 0 else "Move or leave out one of them"
                raise CaseError(
                    f"in '{member.title}', with holes of {case.show(sizes.hole, 'mm')}, {first} runs into "
                    f"{second}{allowing}. {mend}, or make the linkage larger.",
                    f"{KEY}.hole",
                )
            walls.append((wall - lost, f"'{member.title}' is left between {first} and {second}"))
    left, where = min(walls)
    if exceeds(min(_THIN, sizes.hole / 10), left):
        return [("thin-wall", f"Only {case.show(left, 'mm', 2)} of {where}. Give a smaller hole.")]
    return []


def _walls(member: Member, sizes: PlateSizes) -> Iterator[tuple[float, str, str]]:
    names = [*(f"the hole at {name}" for name in member.holes), *(f"the slot for '{name}'" for name in member.slots)]
    openings = list(zip([*names, "the inside of the ring"], member.openings(sizes.hole), strict=False))
    for name, opening in openings:
        yield float(np.min(-member.outline.distance(opening.centres) - opening.radii)), name, "the outline"
    for (name, opening), (other_name, other) in combinations(openings, 2):
        yield float(opening.gap(other)[0]), name, other_name


def spacer_diameter(case: LinkageCase, keys: LinkKeys, members: Members, sizes: PlateSizes) -> float:
    """No wider than a link, nor than lets those on two pins of one plate lie side by side."""
    pins, most = members.pins, sizes.width
    for member in members.all:
        centres = [at for name, at in member.holes.items() if name in pins]
        most = min([most, *(abs(first - second) for first, second in combinations(centres, 2))])
    if keys.spacer is None:
        return min(2 * sizes.hole, most)
    if exceeds(keys.spacer, most) or not exceeds(keys.spacer, sizes.hole):
        raise CaseError(
            f"a spacer must be wider than its hole, and no wider than a link or than two pins are apart. Give over "
            f"{case.show(sizes.hole, 'mm')} and up to {case.show(most, 'mm')}, or leave it out.",
            f"{KEY}.spacer",
        )
    return keys.spacer
