"""A view: one captioned drawing, at whichever round scale the layout finds room for."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Protocol

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.marks import Step
from drafting.case.display import Display
from drafting.sheet import scales
from drafting.sheet.canvas import Canvas
from drafting.sheet.captions import Caption
from drafting.sheet.primitives import Box, Primitive
from drafting.sheet.replay import replay

_SMALLEST = 18.0  # mm: the first size tried
_AMPLE = 145.0  # mm: a view this large at an ISO ratio is not enlarged to one outside the standard
_SHARED, _LEAST_MARGIN = 2.0, 7.0  # mm of a wide margin that the gap to its neighbour makes good, and what is wide


class Fitting(Protocol):
    """The sizes that a view can take, smallest first."""

    count: int
    group: str  # fittings of one group have the same sizes to choose from, and take the same one

    def size(self, index: int) -> tuple[float, float]:
        """The paper needed, with margins and caption."""

    def comfort(self, index: int) -> float:
        """1 or more where it is large enough to read."""

    def reach(self, index: int) -> float:
        """Its weighted size, by which views take turns to grow."""

    def scale(self, index: int) -> float | None:
        """None for a graph or a sketch."""

    def origin(self, index: int, cell: Box) -> complex:
        """Of a view to scale, in its cell: paper = origin + scale × true."""

    def draw(self, index: int, cell: Box, numbers: Mapping[Step, int]) -> list[Primitive]: ...


@dataclass(eq=False)
class View:
    """The marks on `board`, with whatever `under` draws before them and `over` after.

    `least` is the size on the paper, in mm, below which it is hard to read; it applies to the true length
    `gauge`, or else to the view's longer side. `most` stops it growing. A `window` shows only that part, for an
    enlarged detail. A view that is not `to_scale` says so, unless a `fixed` scale makes it a mere diagram of one size.
    """

    name: str
    caption: str
    board: Board | None = None
    under: Callable[[Canvas], None] | None = None
    over: Callable[[Canvas], None] | None = None
    unit: str = ""  # of the coordinates; the board's by default, or else mm
    window: Box | None = None
    least: float = 80
    gauge: float = 0
    most: float = math.inf
    weight: float = 1
    margin: float = 9
    to_scale: bool = True
    fixed: float | None = None
    remark: str = ""  # a line under the caption
    scale_group: str = ""  # views on one sheet with the same group have one scale
    framed: bool = True  # whether a window's edge is drawn
    details: list[tuple[str, Box]] = field(default_factory=list)  # windows to mark, by letter

    def __post_init__(self) -> None:
        self.unit = self.unit or (self.board.unit if self.board else "mm")

    def detail(self, letter: str, window: Box, caption: str = "", least: float = 32, most: float = 70) -> "View":
        """An enlarged view of a window, which is marked on this one."""
        self.details.append((letter, window))
        return View(
            f"{self.name}-detail-{letter.lower()}",
            caption or f"Detail {letter}",
            self.board,
            self.under,
            self.over,
            self.unit,
            window,
            least,
            most=most,
            margin=6,
        )

    def canvas(
        self, scale: float, show: Display, origin: complex = 0, numbers: Mapping[Step, int] | None = None
    ) -> Canvas:
        """All of it drawn at one scale, with its labels yet to be placed."""
        canvas = Canvas(scale, show, self.unit, origin, self.window, numbers)
        if self.under:
            self.under(canvas)
        if self.board:
            replay(self.board, canvas)
            canvas.letter_at(self.board.steps[-1])
        if self.over:
            self.over(canvas)
        if self.window and self.framed:
            canvas.polyline(self.window.grown(-1e-6 * canvas.mm).corners, pens.DIMENSION, closed=True)
        for letter, window in self.details:
            marked = window.grown(max(0, 2.5 * canvas.mm - window.width / 2))
            canvas.polyline(marked.corners, pens.DIMENSION, closed=True)
            canvas.note(marked.corners, f"Detail {letter}")
        return canvas

    def fitting(self, show: Display, paper: float, asked: str | None) -> Fitting:
        scale = scales.read_scale(asked, self.unit, show) if asked else self.fixed
        return _ScaledView(self, show, paper, scale)


def are_tied(one: Fitting, other: Fitting) -> bool:
    """Whether the two must be of one scale."""
    return one is other or one.group == other.group != ""


def share_scales(fittings: Iterable[Fitting]) -> None:
    """Give each group of views the scales of its largest, unless the case has fixed one of them."""
    free = [one for one in fittings if isinstance(one, _ScaledView) and one._view.scale_group and one.count > 1]
    for one in free:
        one._tied = [other for other in free if other._view.scale_group == one._view.scale_group]
        largest = max(one._tied, key=lambda other: other._true_size)
        if one._scales != largest._scales:
            one._scales, one.count, one._sizes = largest._scales, largest.count, {}
        one.group = one._view.scale_group


class _ScaledView:
    def __init__(self, view: View, show: Display, paper: float, fixed: float | None) -> None:
        self._view, self._show, self._tied = view, show, [self]
        self._margin = min(view.margin, max(_LEAST_MARGIN, view.margin - _SHARED))
        self._extents: dict[float, Box] = {}
        self._sizes: dict[int, tuple[float, float]] = {}
        self._captions: dict[float, Caption] = {}
        self._true_size = 0.0 if fixed else self._find_true_size()
        if fixed:
            self._scales = [fixed]
        else:
            self._scales = self._ladder(paper) if self._true_size else [1.0]
        self.count, self.group = len(self._scales), ""

    def size(self, index: int) -> tuple[float, float]:
        if index not in self._sizes:
            extent, caption = self._extent(self._scales[index]).grown(self._margin), self._caption(index)
            self._sizes[index] = max(extent.width, caption.width + 4), extent.height + caption.height
        return self._sizes[index]

    def comfort(self, index: int) -> float:
        if index == self.count - 1:
            return 1.0
        gauge = self._view.gauge or self._true_size
        return gauge * self._scales[index] / self._view.least

    def reach(self, index: int) -> float:
        return max(1.0, self._true_size * self._scales[index]) / self._view.weight

    def scale(self, index: int) -> float | None:
        return self._scales[index] if self._view.to_scale else None

    def origin(self, index: int, cell: Box) -> complex:
        own = self._caption(index).height
        # Views of one scale stand level, though one has a longer caption.
        longer = max(other._caption(index).height for other in self._tied) - own
        lift = max(0, min(longer, cell.height - self.size(index)[1])) / 2
        return cell._replace(bottom=cell.bottom + own).centre + 1j * lift - self._extent(self._scales[index]).centre

    def draw(self, index: int, cell: Box, numbers: Mapping[Step, int]) -> list[Primitive]:
        caption = self._caption(index)
        bounds = cell._replace(bottom=cell.bottom + caption.height)
        canvas = self._view.canvas(self._scales[index], self._show, self.origin(index, cell), numbers)
        items = canvas.finish(bounds.grown(-0.5))
        lowest = float(np.concatenate([item.points for item in items]).imag.min()) if items else bounds.bottom
        return items + caption.drawn(complex(cell.centre.real, max(bounds.bottom, lowest - 3)))

    def _ladder(self, paper: float) -> list[float]:
        view = self._view
        least, most = _SMALLEST / self._true_size, max(min(view.most, paper), 2 * _SMALLEST) / self._true_size
        if not view.to_scale:
            return [float(scale) for scale in np.geomspace(least, most, 12)]
        ladder = scales.ladder(least, most, view.unit, self._show)
        if view.unit != "mm":
            return ladder

        def is_offered(scale: float, smaller: float) -> bool:
            is_needed = smaller * self._true_size < max(_AMPLE, view.least)
            return scales.is_iso(scale) or is_needed or scale > 1.3 * smaller

        return [scale for smaller, scale in pairwise([0.0, *ladder]) if is_offered(scale, smaller)]

    def _find_true_size(self) -> float:
        """The longer side in true units, or 0 for a drawing that is a mere point."""
        if window := self._view.window:
            return max(window.width, window.height)
        # A guess at which most drawings dwarf their symbols, so that one trial does.
        scale = 1000 / self._view.gauge if self._view.gauge else 8.0
        for _ in range(9):
            extent = self._extent(scale)
            size = max(extent.width, extent.height, 1.0)
            if 400 <= size <= 6000:
                return size / scale
            scale *= 1500 / size
            if scale > 1e13:
                break
        return 0.0

    def _extent(self, scale: float) -> Box:
        if scale not in self._extents:
            self._extents[scale] = self._view.canvas(scale, self._show).extent()
        return self._extents[scale]

    def _caption(self, index: int) -> Caption:
        scale = self._scales[index]
        if scale not in self._captions:
            self._captions[scale] = self._new_caption(scale)
        return self._captions[scale]

    def _new_caption(self, scale: float) -> Caption:
        view = self._view
        if view.to_scale:
            room = self._extent(scale).width + 2 * self._margin
            return Caption(view.caption, view.remark, scale, view.unit, self._show, room)
        if view.fixed:
            return Caption(view.caption, view.remark)
        return Caption(view.caption, f"{view.remark}. Not to scale" if view.remark else "Not to scale")
