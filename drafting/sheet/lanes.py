"""The ways to rule a sheet into lanes, which are filled one after the other from the top down."""

from collections.abc import Sequence
from typing import NamedTuple

from drafting.sheet.frame import Frame
from drafting.sheet.packing import Size
from drafting.sheet.title_block import BLOCK_WIDTH

EDGE = 1.0  # mm between a figure's margin and the edge of its lane
_TWO_LANES = 240.0  # mm: the least width for them
_NARROW_LANE = 110.0


class Lane(NamedTuple):
    frame: Frame
    left: float
    right: float
    keeps_tables: bool = False  # none is broken between columns

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def floor(self) -> float:
        return self.frame.floor(self.right)

    @property
    def columns(self) -> int:
        """Of writing."""
        return max(1, round(self.width / 170))


class Ruling(NamedTuple):
    """With no lanes it is as on a drawing board: one column of writing on the title block, and figures round it."""

    frame: Frame
    lanes: tuple[Lane, ...] = ()

    def keeping_tables(self) -> "Ruling":
        return Ruling(self.frame, tuple(lane._replace(keeps_tables=True) for lane in self.lanes))


def rulings(frames: Sequence[Frame]) -> list[Ruling]:
    """Best first, other things being equal."""
    found: list[Ruling] = []
    for frame in frames:
        left, _, right, _ = frame.inside
        splits: tuple[float, ...] = ()
        if not frame.is_small:
            found.append(Ruling(frame))
        if 2 * BLOCK_WIDTH <= frame.inside.width < 3 * BLOCK_WIDTH:
            splits = (frame.block.left,)
        elif _TWO_LANES <= frame.inside.width < 2 * BLOCK_WIDTH:
            splits = (left + right) / 2, right - _NARROW_LANE, left + _NARROW_LANE
        found += [Ruling(frame, (Lane(frame, left, split), Lane(frame, split, right))) for split in splits]
        found.append(Ruling(frame, (Lane(frame, left, right),)))
    return found


def has_room(frame: Frame, size: Size) -> bool:
    """Whether a figure fits on an empty sheet."""
    width, height = size
    right = frame.inside.left + width + 2 * EDGE
    return right <= frame.inside.right and height + EDGE <= frame.inside.top - frame.floor(right)
