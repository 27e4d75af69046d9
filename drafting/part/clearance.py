"""Taking the same amount off every edge of a part."""

from drafting.case.errors import CaseError
from drafting.part.arcs import Arcs
from drafting.part.nearness import Neighbours
from drafting.part.offsetting import offset
from drafting.part.tooling import probes

_SLACK = 1e-3  # of the clearance


def cleared(contours: list[Arcs], clearance: float, name: str) -> list[Arcs]:
    """Each contour moved into the material. The part must stay in one piece, with all its holes."""
    moved = []
    for contour in contours:
        paths = [path.reversed() for path in offset(contour.reversed(), clearance)]
        others = [other for other in contours if other is not contour]
        if len(paths) != 1 or (others and _comes_within(paths[0], others, clearance * (1 - _SLACK))):
            raise CaseError(
                f"a clearance of {clearance:g} mm is taken off each side of every wall, and breaks through the {name} "
                f"where it is less than {2 * clearance:g} mm thick. A printer commonly needs 0.1 to 0.2 mm.",
                "part.clearance",
            )
        moved += paths
    return moved


def _comes_within(path: Arcs, others: list[Arcs], distance: float) -> bool:
    return bool(Neighbours(Arcs.joined(others)).distance(probes(path), distance).min() < distance)
