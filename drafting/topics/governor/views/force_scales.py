"""The two scales of a controlling-force diagram, which must be settled before it is drawn fair."""

from typing import NamedTuple

from drafting.sheet.frame import Frame
from drafting.sheet.scales import ladder
from drafting.topics.governor.construction.force_line import ForceDiagram
from drafting.topics.governor.model.keys import GovernorCase

_LETTERING = 57  # mm of height, for the headings and the caption


class ForceScales(NamedTuple):
    """Paper millimetres to a millimetre of radius, and to a newton."""

    radius: float
    force: float


def force_range(diagram: ForceDiagram) -> tuple[float, float]:
    heights = [0, *(point.imag for point in (*diagram.ends, *diagram.cuts.values()))]
    return min(heights), max(heights)


def _room(frame: Frame) -> tuple[float, float]:
    """For the axes: beside the writing on a board, and above it on any other sheet."""
    inside = frame.inside
    if frame.is_small or inside.height > inside.width:
        return 0.68 * inside.width, inside.height / 2
    return 0.4 * inside.width, inside.height - _LETTERING


def diagram_scales(case: GovernorCase, rough: ForceDiagram) -> ForceScales:
    width, height = _room(Frame(case.sheet, "", case.units))
    least, most = force_range(rough)
    across, up = width / rough.reach, height / (most - least)
    return ForceScales(ladder(across / 3, across, "mm", case.show)[-1], ladder(up / 3, up, "N", case.show)[-1])
