"""Forces, couples and centres of mass on a drawing of the links. An arrow here shows a line and a sense, not a size."""

from collections.abc import Sequence

from drafting.board import pens
from drafting.board.geometry import bearing, dot, polar, unit
from drafting.board.noise import Magnitude
from drafting.board.pens import Pen
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.topics.common.views.turning import Edge, gap_from
from drafting.topics.linkage.construction.forces.acting import Acting, ArmFigure
from drafting.topics.linkage.construction.forces.images import point_of
from drafting.topics.linkage.construction.forces.loads import centre_of
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.views.outlines import body_outline, link_edges

LOAD = pens.FORCE._replace(layer="LOADS")
_LENGTH, _GAP, _BLOCK_GAP = 13.0, 1.3, 6.0  # mm
_ALONGSIDE = 0.94  # the cosine within which two arrows from one point would run together
_CLEAR = 3.5  # mm between a couple's arc and any other arrow
_SHORT_ARM = 10.0  # mm
_ARM = pens.THIN._replace(layer="ARMS")


class Arrows:
    """Each arrow points at its place or away from it, whichever keeps it clear of the lines that are there."""

    def __init__(self, canvas: Canvas, middle: complex, lines: Sequence[Edge], arms: Sequence[Edge] = ()) -> None:
        self._canvas, self._middle, self._lines, self._arms = canvas, middle, lines, arms
        self._taken: list[tuple[complex, complex]] = []  # each arrow's place, and the way that it lies from there
        self._rings: list[complex] = []
        self._inked: list[complex] = []  # points all along the arrows and arcs, and where their names go

    def force(self, at: complex, vector: complex, text: str, pen: Pen = LOAD) -> None:
        if not vector:
            return
        canvas, way = self._canvas, unit(vector)
        side = min((way, -way), key=lambda side: self._crowding(at, side))
        start = self._gap(at) + (_LENGTH + 9) * self._arrows_along(at, side)
        self._taken.append((at, side))
        near, far = (at + side * canvas.mm * distance for distance in (start, start + _LENGTH))
        self._inked += [near + (far - near) * tenth / 10 for tenth in range(14)]
        canvas.arrow(*((near, far) if side == way else (far, near)), pen)
        canvas.label(far, text, side, SMALL, pen.colour)
        canvas.reserve(far + 4 * side * canvas.mm)

    def couple(self, at: complex, sense: float, text: str, beyond: float = 0) -> None:
        """On the side of its point that is most free, and outside a circle of the true radius `beyond`."""
        least = max(self._gap(at), beyond / self._canvas.mm) + 6 + 5 * self._rings.count(at)
        ways = [polar(1, 45 + 90 * quarter) for quarter in range(4)] + [1j, -1j, 1, -1]
        ways.sort(key=lambda way: max((dot(way, other) for other in self._ways_from(at)), default=0))
        places = [(least + further, way) for further in (0, 4, 8, 12, 16) for way in ways]
        free = [place for place in places if self._is_clear(self._arc(at, *place))] or places
        off_lines = (
            place
            for lines in ([*self._lines, *self._arms], self._lines)
            for place in free
            if gap_from(self._arc(at, *place), lines) > 1.5 * self._canvas.mm
        )
        radius, way = next(off_lines, free[0])
        self._inked += self._arc(at, radius, way)
        self._rings.append(at)
        self._taken.append((at, way))
        symbols.turning_arrow(self._canvas, at, sense, radius=radius, middle=bearing(way), text=text, pen=LOAD)

    def _arc(self, at: complex, radius: float, way: complex) -> list[complex]:
        """Points along a couple's arc, and one where its name goes."""
        offsets = [radius + 3, *(polar(radius, degrees) for degrees in range(-40, 41, 5))]
        return [at + way * offset * self._canvas.mm for offset in offsets]

    def _is_clear(self, points: Sequence[complex]) -> bool:
        gap = _CLEAR * self._canvas.mm
        return all(abs(point - inked) >= gap for point in points for inked in self._inked)

    def _gap(self, at: complex) -> float:
        return _GAP

    def _is_near(self, first: complex, second: complex) -> bool:
        return abs(first - second) < 2.5 * self._canvas.mm

    def _arrows_along(self, at: complex, side: complex) -> int:
        return sum(self._is_near(place, at) and dot(way, side) > 0.995 for place, way in self._taken)

    def _ways_from(self, at: complex) -> list[complex]:
        ways = [way for place, way in self._taken if self._is_near(place, at)]
        for start, end in self._lines:
            share = min(max(((at - start) / (end - start)).real, 0), 1) if end != start else 0
            if self._is_near(at, start + share * (end - start)):
                ways += [unit(tip - at) for tip in (start, end) if not self._is_near(tip, at)]
        return ways

    def _crowding(self, at: complex, side: complex) -> tuple[int, int, bool]:
        is_inward = dot(side, unit(self._middle - at)) > 0.01 and not self._is_near(at, self._middle)
        beside = sum(dot(way, side) > _ALONGSIDE for way in self._ways_from(at))
        return self._arrows_along(at, side), beside, is_inward


class ForceArrows(Arrows):
    """On some of the links."""

    def __init__(self, canvas: Canvas, space: Space, bodies: Sequence[str]) -> None:
        corners = [corner for body in bodies for corner in body_outline(space, body)]
        super().__init__(canvas, sum(corners) / len(corners), link_edges(space, bodies))
        self._space = space
        blocks = [slide for slide in space.chain.slides.values() if slide.guest in space.chain.links]
        self._blocks = [space.points[slide.at] for slide in blocks if slide.guest in bodies]

    def _gap(self, at: complex) -> float:
        return _BLOCK_GAP if any(self._is_near(at, block) for block in self._blocks) else _GAP

    def draw(self, acting: Acting) -> None:
        for force in acting.forces:
            self.force(force.at, force.vector, force.symbol)
        for couple in acting.couples:
            corners = body_outline(self._space, couple.body)
            self.couple(sum(corners) / len(corners), couple.moment.value, couple.symbol)


def mark_centre(canvas: Canvas, space: Space, body: str) -> None:
    """The quartered circle of a centre of mass, unless a pin is there."""
    (at, name), radius = centre_of(space, body), 1.3 * canvas.mm
    point = point_of(space, body, at)
    if point and (len(space.chain.carriers(point)) > 1 or space.chain.is_block(body)):
        return
    canvas.circle(at, radius, pens.THIN, fill=pens.WHITE, on_top=True)
    for way in (1, 1j):
        canvas.line(at - 1.8 * radius * way, at + 1.8 * radius * way, pens.THIN)
    canvas.dot(at, radius=0.5)
    if not point:
        canvas.label(at, name, clear=2.2)


def draw_arms(canvas: Canvas, figure: ArmFigure) -> None:
    """One that lies along another is dimensioned, since a name beside both could be either's."""
    same = Magnitude(canvas.mm, 0.3).equal

    def is_long(start: complex, end: complex) -> bool:
        return abs(end - start) > _SHORT_ARM * canvas.mm

    for symbol, start, end, step in figure.arms:
        feet = [foot for _, pole, foot, _ in figure.arms if same(pole, start) and not same(foot, end)]
        is_shared = any(
            same(foot, start + unit(end - start) * abs(foot - start)) for foot in feet if is_long(start, foot)
        )
        with canvas.during(step):
            canvas.line(start, end, _ARM)
            if is_shared and is_long(start, end):
                canvas.dimension(start, end, symbol)
            elif not same(start, end):
                canvas.label_line(start, end, symbol)
