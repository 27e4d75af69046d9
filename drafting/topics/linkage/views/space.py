"""The space diagram's view: the mechanism, dimensioned, with its driver and loads."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import arc_points, bearing, cross, dot, polar, unit
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.dimensions import side_towards
from drafting.sheet.views import View
from drafting.topics.common.views.turning import ArrowPlace, Edge, beside, clear_arrow
from drafting.topics.linkage.construction.positions import measure_positions
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME, Drive
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.pairs import Disc, Slide, Track
from drafting.topics.linkage.model.ratio_display import INPUT_SPEED
from drafting.topics.linkage.views.answers import dimension_answers
from drafting.topics.linkage.views.discs import block_place, edge_of, rim_of
from drafting.topics.linkage.views.guides import is_cylinder
from drafting.topics.linkage.views.mechanism import draw_mechanism, shade_plates
from drafting.topics.linkage.views.outlines import body_outline, drawn_edges, free_side

# With more lengths than this, or less of the diagram's width to each, dimension lines would bury the links.
_MOST_DIMENSIONED, _ROOM_EACH = 9, 13.0


def space_view(case: LinkageCase, space: Space) -> View:
    return View(
        "space",
        "Space diagram",
        space.board,
        partial(shade_plates, posed=space),
        partial(_annotate, case, space),
        least=(88 if space.chain.discs else 75) + 8 * max(0, len(space.chain.links) - 4),
        weight=1.3,
        margin=13,
    )


def _annotate(case: LinkageCase, space: Space, canvas: Canvas) -> None:
    draw_mechanism(canvas, space)
    for drive in space.placers:
        if drive.has_setting:
            with canvas.during(space.steps[drive.body]):
                _dimension_driver(canvas, space, drive)
    if case.has_polygon or case.has_speeds:
        driver_arrows(canvas, space)
    if case.ask and case.has_position:
        with canvas.during(space.board.steps[-1]):
            dimension_answers(canvas, space, case.asked_among(measure_positions(space)))
    if space.chain.is_loaded:
        from drafting.topics.linkage.views.forces.applied import draw_loads

        draw_loads(canvas, space)
    if canvas.rough:
        return
    count = sum(len(shape.lengths) + len(shape.offsets) for shape in case.links.values())
    box = canvas.extent()
    few = count <= min(_MOST_DIMENSIONED, max(box.width, box.height) / _ROOM_EACH)
    for link, shape in case.links.items():
        with canvas.during(space.steps[link]):
            if shape.lengths and (few or space.chain.drive_of(link)):
                _link_dimensions(canvas, case, space, link)
    for disc in space.chain.discs.values():
        with canvas.during(space.steps[disc.body]):
            _disc_dimension(canvas, space, disc)
    with canvas.during(space.steps[FRAME]):
        _frame_dimensions(canvas, space)
    for body in space.chain.links[1:]:
        with canvas.during(space.steps[body]):
            name_link(canvas, space, body, f"{space.chain.number(body)} {body}")


def _disc_dimension(canvas: Canvas, space: Space, disc: Disc) -> None:
    rim = rim_of(space, disc)
    angles = [] if rim.sweep == 360 else [rim.start + share * rim.sweep for share in (0.1, 0.9, 0.2, 0.8)]
    canvas.radius(rim.centre, rim.radius, angles=angles)


def name_link(canvas: Canvas, space: Space, body: str, text: str) -> None:
    corners = body_outline(space, body)
    discs = [disc for disc in space.chain.discs.values() if disc.body == body and disc.radius]
    edges = [each for each in space.chain.contacts.values() if each.host == body and isinstance(each.mate, Track)]
    span = max(abs(corner - corners[0]) for corner in corners)
    if discs and span <= 1.001 * (disc := max(discs, key=lambda disc: disc.radius)).radius:
        canvas.note(arc_points(space.points[disc.at], disc.radius, 15, 330, 12), text)
    elif len(corners) > 1:
        sides = zip(corners, [*corners[1:], corners[0]], strict=True)
        canvas.label_line(*max(sides, key=lambda side: round(abs(side[1] - side[0]), 6)), text)
    elif edges and body not in space.chain.slides:
        canvas.label_line(corners[0], edges[0].normal(space).through, text)
    elif body not in space.chain.slides and space.chain.is_plain_disc(body):
        canvas.note(corners[0], text)
    elif body not in space.chain.slides:
        slot = next(slide for slide in space.chain.slides.values() if slide.host == body)
        canvas.label_line(corners[0], space.points[slot.at], text)
    else:
        way, half = space.axes[body] * canvas.mm, symbols.BLOCK_WIDTH / 2
        if is_cylinder(space, space.chain.slides[body]):
            targets = [-4 + 0j, -6 + 0j]  # on its rod
        else:
            targets = [complex(x, y * half) for y in (1, -1) for x in (3, -3)]
        at, _ = block_place(canvas, space, space.chain.slides[body])
        canvas.note([at + way * target for target in targets], text)


def _link_dimensions(canvas: Canvas, case: LinkageCase, space: Space, link: str) -> None:
    shape, at = case.links[link], space.points
    corners = body_outline(space, link)
    middle = sum(corners) / len(corners)
    first, second = next(iter(shape.lengths))
    spans = [(at[a], at[b], 0j) for a, b in shape.lengths]
    for name, offset in shape.offsets.items():
        axis = at[second] - at[first]
        spans.append((at[first], at[name], axis))
        if offset.imag:
            spans.append((at[first], at[name], 1j * axis))
    for start, end, along in sorted(spans, key=lambda span: abs(span[1] - span[0])):
        if along:
            outward = 0
        elif len(corners) > 2:
            outward = -side_towards(start, end, middle)
        else:
            outward = _clear_side(canvas, space, link, start, end)
        canvas.dimension(start, end, along=along, side=outward)
    for (a, vertex, b), degrees in shape.angles.items():
        canvas.angle(at[vertex], at[a if degrees > 0 else b], at[b if degrees > 0 else a])
    slide = space.chain.slides.get(link)
    if slide is None:
        return
    is_aslant = slide.link_angle % 180 != 0
    if is_aslant and slide.at in (first, second):
        _guided_angle(canvas, space, slide, at[second if slide.at == first else first])


def _guided_angle(canvas: Canvas, space: Space, slide: Slide, tip: complex) -> None:
    """Between a guided link's first length and the nearer end of its guide."""
    vertex, way = space.points[slide.at], space.guide(slide).direction * 6 * canvas.mm
    on_guide = vertex + (way if dot(way, tip - vertex) >= 0 else -way)
    start, end = (on_guide, tip) if cross(on_guide - vertex, tip - vertex) > 0 else (tip, on_guide)
    canvas.angle(vertex, start, end, radius=24)


def _clear_side(canvas: Canvas, space: Space, link: str, start: complex, end: complex) -> int:
    """The side away from another link that runs close alongside this one, or 0 if none does."""
    crowding = 0.0
    for body in space.chain.links[1:]:
        if body != link and len(corners := body_outline(space, body)) == 2:
            places = (np.linspace(corners[0], corners[1], 12) - start) / (end - start)
            across = places.imag * abs(end - start) / canvas.mm
            beside = (places.real > 0) & (places.real < 1) & (abs(across) > 1) & (abs(across) < 14)
            crowding += np.sign(across[beside]).sum()
    if abs(crowding) < 6:
        return 0
    return -1 if crowding > 0 else 1


def _frame_dimensions(canvas: Canvas, space: Space) -> None:
    fixed = [space.points[name] for name in space.chain.bodies[FRAME]]
    for index, point in enumerate(fixed[1:], 1):
        base = min(fixed[:index], key=lambda other: abs(other - point))
        canvas.dimension(base, point, along=1)
        canvas.dimension(base, point, along=1j)
    for slide in space.chain.slides.values():
        if slide.host == FRAME and fixed:
            guide = edge_of(space, slide) if isinstance(slide, Track) else space.guide(slide)
            if all(abs(point - guide.foot(point)) > 1e-6 for point in fixed):
                base = min(fixed, key=lambda point: abs(point - guide.foot(point)))
                canvas.dimension(base, guide.foot(base))
            if slope := round(bearing(guide.direction) % 180, 6) % 90:
                at, way = space.points[slide.at], polar(12 * canvas.mm, bearing(guide.direction) % 180)
                if isinstance(slide, Track):
                    at = guide.foot(at) - unit(way) * max(slide.disc.radius, 10 * canvas.mm)
                canvas.angle(at, at + canvas.mm * 6, at + way, radius=15 if slope > 20 else 24)


def _crank(space: Space, drive: Drive) -> tuple[str, complex]:
    """The point about which a driving link turns, and the way from there to its farthest point."""
    own = space.chain.bodies[drive.body]
    name = drive.motor.at if drive.motor else space.chain.pivot(drive.body) or next(iter(own))
    arm = max((space.points[point] - space.points[name] for point in own), key=abs)
    radii = [disc.radius for disc in space.chain.discs.values() if disc.body == drive.body and disc.radius]
    return name, arm if arm else space.axes[drive.body] * max(radii, default=space.chain.size / 2)


def _dimension_driver(canvas: Canvas, space: Space, drive: Drive) -> None:
    if drive.slide:
        guide = space.guide(drive.slide)
        canvas.dimension(guide.through, space.points[drive.slide.at], along=guide.direction)
    elif drive.turned % 360 and not space.chain.is_plain_disc(drive.body):
        name, arm = _crank(space, drive)
        pivot, axis = space.points[name], space.axes[drive.body]
        datum = space.axes[drive.motor.host] if drive.motor else space.datums[drive.body]
        if drive.from_dead_centre:
            datum, axis = datum * unit(arm) / axis, unit(arm)
        length = max(abs(arm), 6 * canvas.mm)
        along_link = dot(axis, arm) > 0.99 * length
        on_datum = pivot + datum * min(length, 22 * canvas.mm)
        on_link = pivot + axis * (length if along_link else 2 * canvas.mm)
        canvas.line(pivot, on_datum, pens.DIMENSION)
        start, end = (on_datum, on_link) if drive.turned > 0 else (on_link, on_datum)
        canvas.angle(pivot, start, end)


def driver_arrows(canvas: Canvas, space: Space, others: Sequence[Edge] = ()) -> None:
    """`others` are lines to keep clear of, besides the links."""
    for drive in space.chain.drives:
        with canvas.during(space.steps[drive.body]):
            if drive.slide:
                if drive.speed:
                    _pushing_arrow(canvas, space, drive, drive.slide)
            elif drive.speed or drive.acceleration:
                _turning_arrow(canvas, space, drive, [*drawn_edges(space), *_brackets(canvas, space), *others])
            if drive.motor:
                canvas.circle(space.points[drive.motor.at], 2.6 * canvas.mm, pens.MEDIUM)


def _brackets(canvas: Canvas, space: Space) -> list[Edge]:
    """The stem and the foot of each fixed pivot's symbol."""
    edges = []
    for name in (pin.at for pin in space.chain.true_pins if pin.host == FRAME):
        at, down = space.points[name], free_side(space, name) * canvas.mm
        edges += [(at, at + 5 * down), (at + (5.5 - 4.8j) * down, at + (5.5 + 4.8j) * down)]
    return edges


def _turning_arrow(canvas: Canvas, space: Space, drive: Drive, edges: Sequence[Edge]) -> None:
    """Beside the crank, on the side away from its angle's dimension unless a link lies there."""
    name, arm = _crank(space, drive)
    radius = min(max(0.62 * abs(arm) / canvas.mm, 8), 20)
    side = 1 if drive.turned >= 0 else -1
    for other in space.chain.bodies[FRAME]:
        # An arrow that reaches another pivot seems to turn the link on that one.
        gap = (space.points[other] - space.points[name]) / canvas.mm
        if gap and dot(unit(gap), polar(1, bearing(arm) + 40 * side)) > 0.75:
            radius = min(radius, max(abs(gap) - 11, 8))
    middle = beside(radius, bearing(arm), side).middle
    if name in space.chain.bodies[FRAME] and dot(polar(1, middle), free_side(space, name)) > 0.7:
        radius = max(radius, 11)
    text = f"{'ω' if drive.speed else 'α'}_{{{space.chain.subscript(drive)}}}"
    radii = [radius, *(other for other in (16, 12, 9) if other < radius)]
    places = [beside(each, bearing(arm), way) for way in (side, -side) for each in radii]
    places += [ArrowPlace(each, bearing(arm) + side * turn) for turn in range(75, 300, 15) for each in radii]
    clear_arrow(canvas, space.points[name], drive.sense, places, edges, text)


def _pushing_arrow(canvas: Canvas, space: Space, drive: Drive, slide: Slide) -> None:
    guide, (at, away) = space.guide(slide), block_place(canvas, space, slide)
    above = 1j * guide.direction * (1 if guide.direction.real >= 0 else -1) * 7.5 * canvas.mm
    if away:
        above = away * 9 * canvas.mm
    elif isinstance(slide, Track) and slide.disc.radius:
        above = 0j  # from the wheel's own centre
    way = guide.direction * drive.sense * canvas.mm
    canvas.arrow(at + above + 3 * way, at + above + 15 * way)
    speed = canvas.show(abs(drive.speed) / 1000, "m/s") if drive.has_speed else INPUT_SPEED
    canvas.label(at + above + 15 * way, speed, way, height=2.5)
