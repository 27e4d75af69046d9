"""A view at one scale: takes true coordinates, and gives primitives on the paper."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple, TypeGuard

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, bearing, dot, polar, unit
from drafting.board.marks import Step
from drafting.board.pens import Pen
from drafting.case.display import Display
from drafting.sheet.breaking import broken_round_lettering
from drafting.sheet.clipping import clipped, hatching, runs_inside
from drafting.sheet.dimensions import NEAREST_OFFSET, DimensionFigure
from drafting.sheet.labels import DOT_CLEAR, Label
from drafting.sheet.lettering import NORMAL, SMALL
from drafting.sheet.placing import Wish, place
from drafting.sheet.primitives import Anchor, Arc, Box, Path, Primitive, Text, arrowhead, segment, taken_apart

# Names of points choose their places first, since they must stay nearest to what they name.
# Among lengths the shortest choose first, so that the longer stand outside them.
_NAMES, _DIMENSIONS, _LENGTHS, _NOTES, _SHORT_LINES = range(5)
_LARGEST_DOT = 1.5  # mm of radius
_ROUND_THE_CLOCK = (45, 135, 225, 315, 30, 150, 210, 330, 60, 120, 240, 300, 15, 165, 195, 345, 75, 105, 255, 285)


class _Wished(NamedTuple):
    rank: int
    size: float
    step: int
    wish: Wish


class Canvas:
    """Positions are true ones; `canvas.mm` is the true length of a paper millimetre, for symbols of fixed size.

    A view is drawn several times, while its scale is chosen. `rough` is then true, and fine detail may be left out.
    """

    def __init__(
        self,
        scale: float,
        show: Display,
        unit: str = "mm",
        origin: complex = 0,
        window: Box | None = None,
        numbers: Mapping[Step, int] | None = None,
    ) -> None:
        self.mm = 1 / scale
        self.show = show
        self.unit = unit
        self.rough = numbers is None
        self.window = window
        self._scale, self._origin = scale, origin
        self._clip = Box.around(window.corners * scale + origin) if window else None
        self._numbers = numbers or {}
        self._step = self._lettering_step = 0
        self._items: list[Primitive] = []
        self._on_top: list[Primitive] = []
        self._wishes: list[_Wished] = []
        self._reserved: list[complex] = []
        self._brackets: dict[complex, complex] = {}
        self._labelled_lines: list[tuple[complex, complex]] = []
        self._middle, self._dots = 0j, np.empty(0, complex)

    @contextmanager
    def during(self, step: Step | None) -> Iterator[None]:
        """What is drawn inside appears with this step when the construction is replayed."""
        before, self._step = self._step, self._numbers.get(step, 0) if step else 0
        yield
        self._step = before

    @contextmanager
    def unclipped(self) -> Iterator[None]:
        """What is drawn inside may lie outside the window."""
        before = self.window, self._clip
        self.window = self._clip = None
        yield
        self.window, self._clip = before

    def letter_at(self, step: Step) -> None:
        """From here on, labels and dimensions that belong to no step appear with this one."""
        self._lettering_step = self._numbers.get(step, 0)

    def paper(self, point: complex) -> complex:
        return complex(self._origin + self._scale * point)

    def sees(self, point: complex) -> bool:
        return self.window is None or self.window.holds(point)

    def line(self, start: complex, end: complex, pen: Pen = pens.OUTLINE) -> None:
        self._draw(segment(self.paper(start), self.paper(end), pen))

    def arrow(self, start: complex, end: complex, pen: Pen = pens.MEDIUM) -> None:
        self.line(start, end, pen)
        length = abs(end - start) * self._scale
        if length > 1.5:
            self.head(end, end - start, pen, min(3.4, 0.6 * length))

    def head(self, tip: complex, direction: complex, pen: Pen = pens.MEDIUM, length: float = 3.0) -> None:
        if self.sees(tip):
            self._items.append(arrowhead(self.paper(tip), direction, pen, length, self._step))

    def polyline(
        self, points: Points | Sequence[complex], pen: Pen = pens.OUTLINE, closed: bool = False, fill: str | None = None
    ) -> None:
        if len(points) > 1:
            self._draw(Path(self._origin + self._scale * np.asarray(points, complex), pen, closed, fill))

    def circle(
        self,
        centre: complex,
        radius: float,
        pen: Pen = pens.OUTLINE,
        start: float = 0,
        sweep: float = 360,
        fill: str | None = None,
        on_top: bool = False,
    ) -> None:
        """A circle, or the arc of `sweep` degrees (of either sign) from `start`."""
        if radius > 0 and sweep:
            arc = Arc(
                self.paper(centre), radius * self._scale, pen, min(start, start + sweep), min(abs(sweep), 360), fill
            )
            self._draw(arc, on_top)

    def dot(self, at: complex, colour: str = pens.INK, radius: float = 0.55) -> None:
        self.circle(at, radius * self.mm, Pen("POINTS", 0, colour), fill=colour, on_top=True)

    def hatch(self, *contours: Points | Sequence[complex], angle: float = 45, spacing: float = 2.0) -> None:
        """Section lines, `spacing` paper millimetres apart. A contour inside another is a hole."""
        if not self.rough:
            on_paper = [self._origin + self._scale * np.asarray(contour, complex) for contour in contours]
            for line in hatching(on_paper, angle, spacing):
                self._draw(Path(line, pens.HATCH))

    def reserve(self, *points: complex) -> None:
        """Keep paper free as far as these points, for labels or dimensions that need more than the margin."""
        self._reserved += [self.paper(point) for point in points]

    def bracket(self, at: complex, reach: complex) -> None:
        """A symbol stands from a point to `reach` paper millimetres away. Extension lines start beyond it."""
        self._brackets[self.paper(at)] = reach

    def text(
        self,
        at: complex,
        text: str,
        height: float = SMALL,
        anchor: Anchor = "middle",
        angle: float = 0,
        colour: str = pens.INK,
    ) -> None:
        """Text at a fixed place, `at` being half way up its capitals. Prefer `label`, which finds its own room."""
        if self.sees(at):
            baseline = self.paper(at) - polar(height / 2, angle + 90)
            self._on_top.append(Text(baseline, text, height, anchor, angle, colour, self._step))

    def label(
        self,
        at: complex,
        text: str,
        towards: complex = 0,
        height: float = NORMAL,
        colour: str = pens.INK,
        clear: float = DOT_CLEAR,
    ) -> None:
        """Name a point, from `clear` paper millimetres away."""
        if self.sees(at):
            label, point = Label(text, height, colour), self.paper(at)
            self._wish(_NAMES, lambda: label.beside_point(point, towards, clear, self._dots))
            self.reserve(at)

    def label_line(self, start: complex, end: complex, text: str, colour: str = pens.INK) -> None:
        """Letter along a line, or on a leader if it is short or crowded."""
        ends = np.array([start, end], complex)
        seen = runs_inside(ends, self.window) if self.window else [ends]
        for a, b in seen:
            label, line = Label(text, SMALL, colour), (self.paper(a), self.paper(b))
            self._labelled_lines.append(line)
            rank = _NOTES if label.fits_along(line[1] - line[0]) else _SHORT_LINES
            self._wish(rank, partial(label.beside_line, *line, self._labelled_lines))

    def note(
        self, at: complex | Points | Sequence[complex], text: str, towards: complex = 0, colour: str = pens.INK
    ) -> None:
        """A leader with an arrow to a point, or to whichever of several points (say, along a curve) has room."""
        targets = [self.paper(point) for point in np.atleast_1d(np.asarray(at, complex)) if self.sees(point)]
        if targets:
            targets = targets[:: max(1, len(targets) // 10)]
            self._wish(_NOTES, partial(Label(text, SMALL, colour).on_leader, targets, towards, True))

    def dimension(
        self,
        start: complex,
        end: complex,
        wording: str = "<>",
        *,
        along: complex = 0,
        side: int = 0,
        offset: float | None = None,
    ) -> None:
        """The distance between two points, or its part `along` a direction. "<>" stands for the number.

        `side` +1 puts it to the left of that direction and -1 to the right; `offset` is in paper millimetres.
        Left alone, both are chosen where there is room.
        """
        along = unit(along or end - start)
        length = abs(dot(along, end - start))
        is_seen = self.sees(start) and self.sees(end)
        if not is_seen or length * self._scale <= 1e-3:
            return
        figure = self._figure(wording, length)
        ends = self.paper(start), self.paper(end)
        rank, size = (_LENGTHS, round(length * self._scale, 3)) if offset is None else (_DIMENSIONS, 0)
        self._wish(rank, lambda: figure.linear(*ends, along, side, offset, self._middle, self._brackets), size)
        if side:
            distance = offset or NEAREST_OFFSET
            self.reserve(*(point + 1j * along * side * distance * self.mm for point in (start, end)))

    def angle(
        self, vertex: complex, start: complex, end: complex, wording: str = "<>", radius: float | None = None
    ) -> None:
        """The angle anticlockwise from the leg through `start` to the leg through `end`; `radius` is on the paper."""
        degrees = bearing((end - vertex) / (start - vertex)) if start != vertex else 0
        if degrees > 0.01 and self.sees(vertex):
            figure = DimensionFigure(wording, self.show(round(degrees, 2), "deg", 5), 1)
            self._wish(
                _DIMENSIONS, partial(figure.angular, self.paper(vertex), self.paper(start), self.paper(end), radius)
            )

    def radius(self, centre: complex, radius: float, wording: str = "R<>", angles: Sequence[float] = ()) -> None:
        """Dimension a radius, at whichever of `angles` has room."""
        self._radial(centre, radius, self._figure(wording, radius), angles, False)

    def diameter(self, centre: complex, diameter: float, wording: str = "Ø<>", angles: Sequence[float] = ()) -> None:
        self._radial(centre, diameter / 2, self._figure(wording, diameter), angles, True)

    def extent(self) -> Box:
        """The paper taken before labels are placed."""
        inked = [item.points for item in self._items + self._on_top]
        points = np.concatenate([np.array(self._reserved, complex), *inked])
        return Box.around(points) if len(points) else Box(0, 0, 0, 0)

    def bare(self, named: bool) -> "Canvas":
        """Leave out the dimensions and notes, and the points' names too unless `named`."""
        self._wishes = [entry for entry in self._wishes if named and entry.rank == _NAMES]
        return self

    def finish(self, bounds: Box) -> list[Primitive]:
        """Place the labels and dimensions inside `bounds`, and give everything."""
        dots = [item for item in self._on_top if _is_dot(item)]
        drawn = [*_thin_under_heavy(self._items), *(item for item in self._on_top if not _is_dot(item))]
        self._dots = np.array([each.centre for each in dots], complex)
        self._middle = bounds.centre
        wishes = sorted(self._wishes, key=lambda entry: (entry.rank, entry.size))
        # A name that a dimension has run over finds new room before the notes take it.
        rounds = [[entry.wish for entry in wishes if (entry.rank >= _NOTES) == is_note] for is_note in (False, True)]
        placed = dict(zip(wishes, place(rounds, [*drawn, *dots], bounds), strict=True))
        dimensions: list[Primitive] = []
        labels: list[Primitive] = []
        for entry in self._wishes:
            for item in (*placed[entry], *taken_apart(placed[entry])):
                item.step = entry.step
            (dimensions if entry.rank in (_DIMENSIONS, _LENGTHS) else labels).extend(placed[entry])
        # A pin hides the extension lines that cross it, but not a leader's arrow.
        return broken_round_lettering([*drawn, *dimensions, *dots, *labels])

    def _radial(
        self, centre: complex, radius: float, figure: DimensionFigure, angles: Sequence[float], whole: bool
    ) -> None:
        seen = [angle for angle in angles or _ROUND_THE_CLOCK if self.sees(centre + polar(radius, angle))]
        if seen and radius > 0:
            self._wish(_DIMENSIONS, partial(figure.radial, self.paper(centre), radius * self._scale, seen, whole))

    def _figure(self, wording: str, length: float) -> DimensionFigure:
        return DimensionFigure(wording, self.show.number(length, self.unit), self.mm / self.show.unit(self.unit)[1])

    def _wish(self, rank: int, wish: Wish, size: float = 0) -> None:
        self._wishes.append(_Wished(rank, size, self._step or self._lettering_step, wish))

    def _draw(self, item: Path | Arc, on_top: bool = False) -> None:
        item.step = self._step
        (self._on_top if on_top else self._items).extend(clipped(item, self._clip) if self._clip else [item])


def _is_dot(item: Primitive) -> TypeGuard[Arc]:
    return isinstance(item, Arc) and item.radius < _LARGEST_DOT


def _thin_under_heavy(items: Sequence[Primitive]) -> Iterator[Primitive]:
    """A grey line would streak a heavy one that it lay on. Nothing passes a fill, which hides what came before it."""
    heavy: list[Primitive] = []
    for item in items:
        if isinstance(item, Path | Arc) and item.fill and item.fill != item.pen.colour:
            yield from (*heavy, item)
            heavy.clear()
        elif isinstance(item, Path | Arc) and (item.pen.heavy or item.fill):
            heavy.append(item)
        else:
            yield item
    yield from heavy
