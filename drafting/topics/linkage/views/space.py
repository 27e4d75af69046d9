"""The space diagram's view: the mechanism, dimensioned, with its driver and loads."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from drafting.board import pens
from drafting.board.geometry import arc_points, bearing, dot, polar, unit
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.common.views.turning import ArrowPlace, Edge, beside, clear_arrow
from drafting.topics.linkage.construction.positions import measure_positions
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME, Drive
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import numbered
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.model.ratio_display import INPUT_SPEED
from drafting.topics.linkage.views.answers import dimension_answers, mark_transmission_angle
from drafting.topics.linkage.views.data import shows_rates
from drafting.topics.linkage.views.discs import block_place
from drafting.topics.linkage.views.guides import (
    disc_grooves,
    disc_radius,
    ground_side,
    is_cylinder,
    is_on_line_of_stroke,
)
from drafting.topics.linkage.views.lengths import MARGIN, Lengths, fits_along
from drafting.topics.linkage.views.mechanism import draw_mechanism, shade_plates
from drafting.topics.linkage.views.outlines import body_outline, bracket_edges, drawn_edges, free_side, link_edges

_FOR_CRANK = 5.0  # mm of paper, besides the margin
_FOR_FORCE = 15.0  # mm of paper, from its point


def space_view(case: LinkageCase, space: Space) -> View:
    return View(
        "space",
        "Space diagram",
        space.board,
        partial(shade_plates, posed=space),
        partial(_annotate, case, space),
        least=(88 if space.chain.discs else 75) + 8 * max(0, len(space.chain.links) - 4),
        weight=1.3,
        margin=MARGIN,
    )


def _annotate(case: LinkageCase, space: Space, canvas: Canvas) -> None:
    draw_mechanism(canvas, space)
    in_the_way: list[Edge] = []
    for drive in space.placers:
        if drive.has_setting and not drive.slide:
            with canvas.during(space.steps[drive.body]):
                in_the_way += _dimension_angle(canvas, space, drive)
    arrows = driver_arrows(canvas, space) if shows_rates(case) or case.has_speeds else []
    if case.ask and case.has_position:
        with canvas.during(space.board.steps[-1]):
            dimension_answers(canvas, space, case.asked_among(measure_positions(space)))
    if space.chain.is_loaded:
        from drafting.topics.linkage.views.forces.applied import draw_loads

        draw_loads(canvas, space)
        in_the_way += _lines_of_action(canvas, space)
    if canvas.rough:
        return
    lengths = Lengths(canvas, case, space, [*in_the_way, *arrows])
    if any(drive.slide for drive in space.chain.drives):
        lengths.never_cross(arrows)  # a straight arrow among extension lines reads as a dimension
    if case.has_position and not case.ask and not lengths.is_crowded:
        with canvas.during(space.board.steps[-1]):
            lengths.avoid(mark_transmission_angle(canvas, space))
    lengths.draw()
    for body in space.chain.links[1:]:
        with canvas.during(space.steps[body]):
            name_link(canvas, space, body, _link_words(canvas, space, body, lengths))


def _lines_of_action(canvas: Canvas, space: Space) -> list[Edge]:
    """Of the applied forces, on both sides of their points, since an arrow may stand on either."""
    forces = [(space.points[point], vector) for _, _, point, vector in space.chain.loading.forces if vector]
    return [(at, at + side * _FOR_FORCE * canvas.mm * unit(vector)) for at, vector in forces for side in (1, -1)]


def _link_words(canvas: Canvas, space: Space, body: str, lengths: Lengths) -> str:
    """Its number and name, and a length that has no other place. In a crowd, no name goes on a leader."""
    number = str(space.chain.number(body))
    words, unlettered = numbered(space.chain.number(body), body), lengths.unlettered.get(body, [])
    if lengths.is_crowded:
        longest = max(abs(end - start) for start, end in link_edges(space, [body]))
        return words if fits_along(canvas, longest, words) else number
    return f"{words}, {unlettered[0]}" if len(unlettered) == 1 else words


def name_link(canvas: Canvas, space: Space, body: str, text: str) -> None:
    corners = body_outline(space, body)
    discs = [disc for disc in space.chain.discs.values() if disc.body == body and disc.radius]
    edges = [each for each in space.chain.contacts.values() if each.host == body and each.edge]
    span = max(abs(corner - corners[0]) for corner in corners)
    if discs and span <= 1.001 * (disc := max(discs, key=lambda disc: disc.radius)).radius:
        canvas.note(arc_points(space.points[disc.at], disc.radius, 15, 330, 12), text)
    elif disc_grooves(space.chain, body):
        canvas.note(arc_points(corners[0], max(disc_radius(space, body), 12 * canvas.mm), 15, 330, 12), text)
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
        canvas.note(_on_block(canvas, space, space.chain.slides[body]), text)


def _on_block(canvas: Canvas, space: Space, slide: Slide) -> list[complex]:
    """Places for a leader to end: on a ram's rod, or on a block, away from its ground or its bracket."""
    (at, _), way = block_place(canvas, space, slide), space.guide(slide).direction * canvas.mm
    if is_cylinder(space, slide):
        return [at + share * (space.guide(slide).through - at) for share in (0.2, 0.14)]
    sides = [1j * way, -1j * way]
    if slide.host == FRAME:
        sides = [-ground_side(canvas, space, slide) * canvas.mm]
    elif slide.at in space.chain.bodies[FRAME]:
        sides = [min(sides, key=lambda side: dot(side, free_side(space, slide.at)))]
    places = [side * symbols.BLOCK_WIDTH / 2 + along * way for side in sides for along in (3, -3)]
    if len(sides) == 1:
        places += [1.6 * sides[0] + end * way * symbols.BLOCK_LENGTH / 2 for end in (1, -1)]
    if drive := space.chain.drive_at(slide, slide.guest):  # the arrow of its speed runs ahead of it
        places = [place for place in places if dot(place, way * drive.sense) < 0]
    return [at + place for place in places]


def _crank(space: Space, drive: Drive) -> tuple[str, complex]:
    """The point about which a driving link turns, and the way from there to its farthest point."""
    own = space.chain.bodies[drive.body]
    name = drive.motor.at if drive.motor else space.chain.pivot(drive.body) or next(iter(own))
    arm = max((space.points[point] - space.points[name] for point in own), key=abs)
    radii = [disc.radius for disc in space.chain.discs.values() if disc.body == drive.body and disc.radius]
    return name, arm if arm else space.axes[drive.body] * max(radii, default=space.chain.size / 2)


def _dimension_angle(canvas: Canvas, space: Space, drive: Drive) -> list[Edge]:
    """Of a turning driver, unless it lies along its datum. It gives the datum line, and about where the arc will be."""
    if not drive.turned % 180 or space.chain.is_plain_disc(drive.body):
        return []
    name, arm = _crank(space, drive)
    pivot, axis = space.points[name], space.axes[drive.body]
    datum = space.axes[drive.motor.host] if drive.motor else space.datums[drive.body]
    if drive.from_dead_centre:
        datum, axis = datum * unit(arm) / axis, unit(arm)
    length = max(abs(arm), 6 * canvas.mm)
    along_link = dot(axis, arm) > 0.99 * length
    on_datum = pivot + datum * min(length, 22 * canvas.mm)
    on_link = pivot + axis * (length if along_link else 2 * canvas.mm)
    if not is_on_line_of_stroke(canvas, space, pivot, on_datum):
        canvas.line(pivot, on_datum, pens.DIMENSION)
    start, end = (on_datum, on_link) if drive.turned > 0 else (on_link, on_datum)
    canvas.angle(pivot, start, end)
    # The crank's own dimension stands on its other side, beyond the arrow.
    canvas.reserve(pivot + arm + unit(arm) * (1j if drive.turned > 0 else -1j) * _FOR_CRANK * canvas.mm)
    sweep = bearing((end - pivot) / (start - pivot))
    arc = arc_points(pivot, 13 * canvas.mm, bearing(start - pivot), sweep, 2 + int(sweep / 60))
    return [(pivot, on_datum), *pairwise(arc.tolist())]


def driver_arrows(canvas: Canvas, space: Space, others: Sequence[Edge] = ()) -> list[Edge]:
    """`others` are lines to keep clear of, besides the links. It gives the arrows' own lines."""
    arrows: list[Edge] = []
    for drive in space.chain.drives:
        with canvas.during(space.steps[drive.body]):
            if drive.slide:
                if drive.speed:
                    arrows.append(_pushing_arrow(canvas, space, drive, drive.slide))
            else:
                for sense, text in _senses(space, drive):
                    edges = [*drawn_edges(space), *bracket_edges(space, canvas.mm), *others, *arrows]
                    arrows.append(_turning_arrow(canvas, space, drive, sense, text, edges))
            if drive.motor:
                canvas.circle(space.points[drive.motor.at], 2.6 * canvas.mm, pens.MEDIUM)
    return arrows


def _senses(space: Space, drive: Drive) -> list[tuple[float, str]]:
    """Of a turning driver's speed and acceleration, which share an arrow if they agree."""
    rates = (("ω", drive.speed), ("α", drive.acceleration))
    senses = [(rate, f"{letter}_{{{space.chain.subscript(drive)}}}") for letter, rate in rates if rate]
    if drive.speed * drive.acceleration > 0:
        return [(drive.speed, ", ".join(text for _, text in senses))]
    return senses


def _turning_arrow(canvas: Canvas, space: Space, drive: Drive, sense: float, text: str, edges: Sequence[Edge]) -> Edge:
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
    radii = [radius, *(other for other in (16, 12, 9) if other < radius)]
    places = [beside(each, bearing(arm), way) for way in (side, -side) for each in radii]
    places += [ArrowPlace(each, bearing(arm) + side * turn) for turn in range(75, 300, 15) for each in radii]
    if drive.motor:  # its angle is taken from the host produced, and the arrow keeps out of that
        at, legs = space.points[name], (space.axes[drive.motor.host], space.axes[drive.motor.host] + unit(arm))
        edges = [*edges, *((at, at + 22 * canvas.mm * unit(leg)) for leg in legs)]
    place = clear_arrow(canvas, space.points[name], sense, places, edges, text)
    start, end = (polar(place.radius * canvas.mm, place.middle + way * place.sweep / 2) for way in (1, -1))
    return space.points[name] + start, space.points[name] + end


def _pushing_arrow(canvas: Canvas, space: Space, drive: Drive, slide: Slide) -> Edge:
    guide, (at, away) = space.guide(slide), block_place(canvas, space, slide)
    above = 1j * guide.direction * (1 if guide.direction.real >= 0 else -1) * 7.5 * canvas.mm
    if away:
        above = away * 9 * canvas.mm
    elif is_cylinder(space, slide):  # beside its barrel, and not out beyond the link that it pushes
        at, above = (
            guide.through + 0.4 * (at - guide.through) - 9 * drive.sense * guide.direction * canvas.mm,
            -0.8 * above,
        )
    elif slide.disc_radius:
        above = 0j  # from the wheel's own centre
    way = guide.direction * drive.sense * canvas.mm
    tail, tip = at + above + 3 * way, at + above + 15 * way
    canvas.arrow(tail, tip)
    speed = canvas.show(abs(drive.speed) / 1000, "m/s") if drive.has_speed else INPUT_SPEED
    canvas.label(tip, speed, way + above / 3, height=2.5)
    return tail, tip
