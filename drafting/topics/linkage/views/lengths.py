"""The sizes on a space diagram: of the frame, the links and the discs, and the setting of a sliding driver."""

from itertools import pairwise

from drafting.board import pens
from drafting.board.geometry import Line, arc_points, bearing, cross, dot, polar, unit
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.dimensions import side_towards
from drafting.sheet.lettering import width_of
from drafting.topics.common.views.turning import Edge
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.views.clearance import LIGHT, LINK, RIM, Clearance, Measurement, Stand
from drafting.topics.linkage.views.discs import block_place, rim_of
from drafting.topics.linkage.views.guides import HALF_GROUND, ground_side, has_block
from drafting.topics.linkage.views.outlines import body_outline, bracket_edges, drawn_edges, link_edges

MARGIN, _SURE_MARGIN = 13, 10.5  # mm of paper round the mechanism: what is asked for, and what the layout leaves
# With more lengths than this, or less of the diagram's width to each, dimension lines would bury the links.
_MOST_DIMENSIONED, _ROOM_EACH = 9, 11.0
_ROOM_FOR_LINK = 14.5  # with less of the width to each link, the diagram is crowded
# On the paper, the pins' names, and a driver's angle and arrow, leave a shorter link no room for a dimension.
_SHORTEST, _SHORTEST_DRIVER, _SHORTEST_IN_CROWD = 12.0, 18.0, 25.0
_DEAREST = 3.6  # a link's dimension that would cost more, as one across a link does, is lettered instead


class Lengths:
    """`others` are lines to keep clear of, besides the mechanism's own."""

    def __init__(self, canvas: Canvas, case: LinkageCase, space: Space, others: list[Edge]) -> None:
        self._canvas, self._case, self._space = canvas, case, space
        plates = [edges for body in space.chain.links[1:] if len(edges := link_edges(space, [body])) > 2]
        self._room = Clearance(canvas, _SURE_MARGIN, sum(space.points.values()) / len(space.points), plates)
        self._room.avoid([*drawn_edges(space), *others], LINK)
        self._room.avoid(self._rims(), RIM)
        self._room.avoid(bracket_edges(space, canvas.mm), LIGHT)
        self._avoid_blocks()
        box = canvas.extent()
        width, count = (
            max(box.width, box.height),
            sum(len(one.lengths) + len(one.offsets) for one in case.links.values()),
        )
        self._are_few = count <= min(_MOST_DIMENSIONED, width / _ROOM_EACH)
        self.is_crowded = width < _ROOM_FOR_LINK * len(space.chain.links)
        self.unlettered: dict[str, list[str]] = {}  # each link's lengths that found no room, as "AB = 40"

    def avoid(self, light_lines: list[Edge]) -> None:
        self._room.avoid(light_lines, LIGHT)

    def never_cross(self, lines: list[Edge]) -> None:
        """A link's length is lettered, rather than have even its extension line cross one of these."""
        self._room.avoid(lines, 2 * _DEAREST)

    def draw(self) -> None:
        """The shorter of two that lie together stands the nearer, so it comes first."""
        canvas, space = self._canvas, self._space
        with canvas.during(space.steps[FRAME]):
            self._frame()
        spans = []
        for link in (link for link, shape in self._case.links.items() if shape.lengths):
            with canvas.during(space.steps[link]):
                spans += [(span, link, True) for span in self._spans_of(link)]
                if self._are_few or space.chain.drive_of(link):
                    self._link_angles(link)
        for drive in space.placers:
            if drive.has_setting and drive.slide:
                guide = space.guide(drive.slide)
                spans.append(
                    (Measurement(guide.through, space.points[drive.slide.at], guide.direction), drive.body, False)
                )
        for span, body, is_of_link in sorted(spans, key=lambda each: round(each[0].length, 6)):
            with canvas.during(space.steps[body]):
                if is_of_link:
                    self._link_length(body, span)
                elif _is_seen(canvas, span):
                    self._dimension(span, self._room.best(span))
        for disc in space.chain.discs.values():
            rim = rim_of(space, disc)
            angles = [] if rim.sweep == 360 else [rim.start + share * rim.sweep for share in (0.1, 0.9, 0.2, 0.8)]
            with canvas.during(space.steps[disc.body]):
                canvas.radius(rim.centre, rim.radius, angles=angles)

    def _avoid_blocks(self) -> None:
        """The middle line of each, and the hatching under it."""
        canvas, space = self._canvas, self._space
        for slide in space.chain.slides.values():
            if has_block(space, slide):
                (at, _), way = block_place(canvas, space, slide), space.guide(slide).direction * canvas.mm
                self._room.avoid([(at - way * symbols.BLOCK_LENGTH / 2, at + way * symbols.BLOCK_LENGTH / 2)], LINK)
                if slide.host == FRAME:
                    under = at + ground_side(canvas, space, slide) * (symbols.BLOCK_WIDTH / 2 + 0.8) * canvas.mm
                    self._room.avoid([(under - way * HALF_GROUND, under + way * HALF_GROUND)], RIM)

    def _rims(self) -> list[Edge]:
        rims = [rim_of(self._space, disc) for disc in self._space.chain.discs.values()]
        return [edge for rim in rims for edge in pairwise(arc_points(*rim, 13).tolist())]

    def _spans_of(self, link: str) -> list[Measurement]:
        shape, at = self._case.links[link], self._space.points
        first, second = next(iter(shape.lengths))
        pairs, spans = list(shape.lengths), []
        for name, offset in shape.offsets.items():
            if not offset.imag:
                pairs.append((first, name))
            elif self._are_few:
                spans += self._along_and_across(at[first], at[second], at[name])
        return [*(Measurement(at[a], at[b], name=lettered(a, b)) for a, b in pairs), *spans]

    def _along_and_across(self, first: complex, second: complex, point: complex) -> list[Measurement]:
        """Draw the perpendicular from a point to its link's first length, and letter it."""
        canvas, foot = self._canvas, Line(first, unit(second - first)).foot(point)
        if not canvas.extent().grown(_SURE_MARGIN / 2).holds(canvas.paper(foot)):
            return []  # the layout has left it no paper, and the given data has it
        nearer = min(first, second, key=lambda end: abs(end - foot))
        is_between = dot(foot - first, foot - second) <= 0
        canvas.polyline([point, foot] if is_between else [point, foot, nearer], pens.DIMENSION)
        canvas.label_line(foot, point, canvas.show.number(abs(point - foot), "mm"))
        return [Measurement(first, foot)] if _is_seen(canvas, Measurement(first, foot)) else []

    def _dimension(self, span: Measurement, stand: Stand, offset: float | None = None) -> None:
        """Unless an offset is given, it finds its own among the lettering."""
        self._room.take(span, stand)
        self._canvas.dimension(span.start, span.end, along=span.way, side=stand.side, offset=offset)

    def _frame_length(self, *spans: Measurement) -> None:
        """The clearest of some equal ones."""
        cranks = link_edges(self._space, [drive.body for drive in self._space.placers if not drive.slide])
        stands = {span: self._room.best(span, shunned=cranks) for span in spans if _is_seen(self._canvas, span)}
        if stands:
            span = min(stands, key=lambda span: stands[span].cost)
            self._dimension(span, stands[span], stands[span].offset)

    def _link_length(self, link: str, span: Measurement) -> None:
        canvas, has_angle = self._canvas, any(drive.body == link for drive in self._space.placers)
        shortest = _SHORTEST_DRIVER if has_angle else _SHORTEST
        if self.is_crowded:
            shortest = _SHORTEST_IN_CROWD
        if self._are_few and span.length >= shortest * canvas.mm:
            stand = self._room.best(span, self._outer_sides(link, span))
            if stand.cost <= _DEAREST:
                self._dimension(span, stand, stand.offset)
                return
        number = canvas.show.number(span.length, "mm")
        words = f"{span.name} = {number}" if span.name else number
        is_cluttered = self._space.chain.drive_of(link) if self._are_few else self.is_crowded
        if fits_along(canvas, span.length, words) and not is_cluttered:
            canvas.label_line(span.start, span.end, words)
        elif span.name:
            self.unlettered.setdefault(link, []).append(words)

    def _outer_sides(self, link: str, span: Measurement) -> list[int]:
        """Both, unless the span lies along the edge of a plate."""
        corners = body_outline(self._space, link)
        off_line = [at for at in corners if abs(cross(span.way, at - span.start)) > 0.1 * self._canvas.mm]
        taken = {side_towards(span.start, span.end, at) for at in off_line}
        return [side for side in (1, -1) if side not in taken] or [1, -1]

    def _link_angles(self, link: str) -> None:
        shape, at = self._case.links[link], self._space.points
        for (a, vertex, b), degrees in shape.angles.items():
            self._canvas.angle(at[vertex], at[a if degrees > 0 else b], at[b if degrees > 0 else a])
        slide, (first, second) = self._space.chain.slides.get(link), next(iter(shape.lengths))
        if slide is None:
            return
        is_aslant = slide.link_angle % 180 != 0
        if is_aslant and slide.at in (first, second):
            self._guided_angle(slide, at[second if slide.at == first else first])

    def _guided_angle(self, slide: Slide, tip: complex) -> None:
        """Between a guided link's first length and the nearer end of its guide."""
        vertex, way = self._space.points[slide.at], self._space.guide(slide).direction * 6 * self._canvas.mm
        on_guide = vertex + (way if dot(way, tip - vertex) >= 0 else -way)
        start, end = (on_guide, tip) if cross(on_guide - vertex, tip - vertex) > 0 else (tip, on_guide)
        self._canvas.angle(vertex, start, end, radius=24)

    def _frame(self) -> None:
        """The guides come first, since their dimensions have the less room and the pivots' can line up with them."""
        space = self._space
        fixed = [space.points[name] for name in space.chain.bodies[FRAME]]
        for slide in space.chain.slides.values():
            if slide.host == FRAME and fixed:
                self._fixed_guide(slide, fixed)
        for index, point in enumerate(fixed[1:], 1):
            base = min(fixed[:index], key=lambda other: abs(other - point))
            self._frame_length(Measurement(base, point, 1))
            self._frame_length(Measurement(base, point, 1j))

    def _fixed_guide(self, slide: Slide, fixed: list[complex]) -> None:
        """Its distance from the nearest fixed point, taken beside that point or beyond the block, and its slope."""
        canvas, at = self._canvas, self._space.points[slide.at]
        guide = slide.surface(self._space)
        offsets = [Measurement(point, guide.foot(point)) for point in fixed]
        least = min(abs(span.end - span.start) for span in offsets)
        if least > 1e-3 * canvas.mm:
            nearest = [span for span in offsets if span.length <= least + 0.01 * canvas.mm]
            self._frame_length(*nearest, *(Measurement(span.start, guide.foot(at), span.way) for span in nearest))
        if slope := round(bearing(guide.direction) % 180, 6) % 90:
            way = polar(12 * canvas.mm, bearing(guide.direction) % 180)
            if not slide.has_block:
                at = guide.foot(at) - unit(way) * max(slide.disc_radius, 10 * canvas.mm)
            canvas.angle(at, at + canvas.mm * 6, at + way, radius=15 if slope > 20 else 24)


def fits_along(canvas: Canvas, length: float, words: str) -> bool:
    """Whether a line of this true length can be lettered, with room at its ends for the names of its pins."""
    return length >= (width_of(words) + 10) * canvas.mm


def _is_seen(canvas: Canvas, span: Measurement) -> bool:
    return span.length > 1e-3 * canvas.mm
