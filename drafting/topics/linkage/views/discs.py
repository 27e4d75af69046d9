"""The forms that discs and their contacts take: wheels, pitch circles, roads, faces and slots."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, arc_points, bearing, dot, polar
from drafting.board.pens import Pen
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.pairs import Contact, Disc, Slide, Track
from drafting.topics.linkage.views.outlines import Jointed, Posed, body_outline

PITCH = pens.CENTRE._replace(width=0.35)
_OVERHANG = 12.0  # mm on the paper, by which an edge runs past what touches it
_SLOT_HALF = 1.9
_HATCHED = 16.0  # mm of a fixed rim, to each side of a contact
_PART_SHOWN = 4  # a fixed disc so many times larger than a wheel on it is drawn only near that


class DiscRim(NamedTuple):
    """A disc's circle as far as it is drawn, in degrees."""

    centre: complex
    radius: float
    start: float = 0
    sweep: float = 360


def is_geared(contact: Contact) -> bool:
    return contact.is_held and contact.rolls


def contacts_of(chain: Chain, disc: Disc) -> list[Contact]:
    return [each for each in chain.contacts.values() if any(own.name == disc.name for own in each.discs)]


def _is_gear(chain: Chain, disc: Disc) -> bool:
    contacts = contacts_of(chain, disc)
    return bool(contacts) and all(map(is_geared, contacts))


def _is_ring(chain: Chain, disc: Disc) -> bool:
    return any(each.inside and each.mate.name == disc.name for each in chain.contacts.values())


def rim_of(posed: Posed, disc: Disc) -> DiscRim:
    centre, contacts = posed.points[disc.at], contacts_of(posed.chain, disc)
    if disc.body == FRAME and len(contacts) == 1 and not is_geared(contacts[0]):
        (contact,) = contacts
        wheel = contact.disc if contact.host == FRAME else contact.mate_disc
        if wheel and disc.radius > _PART_SHOWN * wheel.radius:
            return DiscRim(centre, disc.radius, bearing(contact.normal(posed).through - centre) - 35, 70)
    return DiscRim(centre, disc.radius)


def reach_of(posed: Posed) -> list[complex]:
    """The mechanism's points, and enough on its rims to tell how far it reaches."""
    rims = [rim_of(posed, disc) for disc in posed.chain.discs.values()]
    return [*posed.points.values(), *(at for rim in rims for at in arc_points(*rim, 13))]


def shade_discs(canvas: Canvas, posed: Posed) -> None:
    """The solid ones that move."""
    chain = posed.chain
    for disc in sorted(chain.discs.values(), key=lambda disc: -disc.radius):
        if not (disc.body == FRAME or _is_gear(chain, disc) or _is_ring(chain, disc)):
            with canvas.during(posed.steps.get(disc.body)):
                canvas.circle(posed.points[disc.at], disc.radius, pens.THIN._replace(width=0), fill=pens.SHADE)


def draw_discs(canvas: Canvas, posed: Posed, pen: Pen) -> None:
    for disc in posed.chain.discs.values():
        centre, radius, start, sweep = rim_of(posed, disc)
        own_pen = PITCH._replace(width=min(pen.width, PITCH.width)) if _is_gear(posed.chain, disc) else pen
        with canvas.during(posed.steps.get(disc.body)):
            canvas.circle(centre, radius, own_pen, start, sweep)
            if disc.body == FRAME and radius:
                _hatch_rim(canvas, posed, disc)


def draw_surfaces(canvas: Canvas, posed: Posed, bodies: Sequence[str]) -> None:
    """The discs and edges of some moving links, cut free of the rest."""
    for disc in (disc for disc in posed.chain.discs.values() if disc.body in bodies):
        canvas.circle(posed.points[disc.at], disc.radius, PITCH if _is_gear(posed.chain, disc) else pens.OUTLINE)
    for contact in posed.chain.contacts.values():
        if contact.host in bodies and contact.edge:
            draw_edge(canvas, posed, contact, contact.edge, pens.OUTLINE)


def draw_roads(canvas: Canvas, posed: Posed, paths: Mapping[str, Points]) -> None:
    """Each fixed edge, as far as its disc's centre goes."""
    for track in posed.chain.tracks:
        if track.host == FRAME:
            edge, path = track.surface(posed), paths[track.at]
            along = ((path - edge.through) / edge.direction).real
            start, end = (edge.through + edge.direction * stop for stop in (np.nanmin(along), np.nanmax(along)))
            canvas.line(start, end, pens.MEDIUM)


def draw_moving_discs(canvas: Canvas, posed: Jointed, pen: Pen) -> None:
    """For a second position. A plain disc on a fixed pivot looks as it did."""
    for disc in posed.chain.discs.values():
        if disc.at not in posed.chain.bodies[FRAME]:
            with canvas.during(posed.steps.get(disc.body)):
                canvas.circle(posed.points[disc.at], disc.radius, pen)


def _hatch_rim(canvas: Canvas, posed: Posed, disc: Disc) -> None:
    """On the side of its metal, about each contact."""
    centre, contacts = posed.points[disc.at], contacts_of(posed.chain, disc)
    stroke = complex(1.7 if _is_ring(posed.chain, disc) else -1.7, 1.5) * canvas.mm
    pitch = np.degrees(1.7 * canvas.mm / disc.radius)
    count = int(min(_HATCHED / 1.7, 33 / pitch))
    for middle in [bearing(each.normal(posed).through - centre) for each in contacts] or [270]:
        for step in range(-count, count + 1):
            way = polar(1, middle + step * pitch)
            canvas.line(centre + disc.radius * way, centre + (disc.radius + stroke) * way, pens.HATCH)


def edge_ends(canvas: Canvas, posed: Posed, contact: Contact, track: Track) -> tuple[complex, complex]:
    """It runs past the contact, and on a link as far as that link's nearest point."""
    edge, at = track.surface(posed), contact.normal(posed).through
    reach = _OVERHANG * canvas.mm
    if track.host == FRAME or contact.rolls:
        reach = max(reach, 1.2 * track.disc.radius)
    stops = [-reach, reach]
    if track.host != FRAME:
        held = dot(edge.direction, _holder(posed, track, at) - at)
        is_on_stem = posed.chain.is_block(track.host) and not contact.rolls
        # A flat face reaches as far to each side of its stem.
        stops += [held - abs(held) - reach, held + abs(held) + reach] if is_on_stem else [held]
    return at + edge.direction * min(stops), at + edge.direction * max(stops)


def _holder(posed: Posed, track: Track, at: complex) -> complex:
    return min((posed.points[name] for name in posed.chain.bodies[track.host]), key=lambda point: abs(point - at))


def is_along_link(posed: Posed, contact: Contact, track: Track) -> bool:
    """Whether the edge is a side of its link, which is drawn already as far as the contact."""
    if not (track.through_name and track.towards):
        return False
    ends, corners = (posed.points[track.through_name], posed.points[track.towards]), body_outline(posed, track.host)
    share = ((contact.normal(posed).through - ends[0]) / (ends[1] - ends[0])).real
    return 0 < share < 1 and len(corners) == 2


def draw_edge(canvas: Canvas, posed: Posed, contact: Contact, track: Track, pen: Pen) -> None:
    normal, (start, end) = contact.normal(posed), edge_ends(canvas, posed, contact, track)
    edge = track.surface(posed)
    if track.host != FRAME:
        held = _holder(posed, track, normal.through)
        if abs(held - edge.foot(held)) > 0.1 * canvas.mm:
            canvas.line(held, edge.foot(held), pen)
        if not is_along_link(posed, contact, track):
            canvas.line(start, end, pen)
    if not track.disc.radius:
        _draw_slot(canvas, normal.through, edge.direction, track.host == FRAME)
    elif track.host == FRAME:
        # The hatching is on the right, which must be away from the disc.
        symbols.ground(canvas, *((start, end) if posed.chain.offset(track) > 0 else (end, start)))


def _draw_slot(canvas: Canvas, at: complex, direction: complex, is_fixed: bool) -> None:
    way = direction * canvas.mm * (1 if direction.real >= 0 else -1)
    end = _OVERHANG - _SLOT_HALF + _SLOT_HALF * np.exp(1j * np.linspace(-np.pi / 2, np.pi / 2, 13))
    canvas.polyline(at + way * np.concatenate([end, -end]), pens.MEDIUM, closed=True, fill=pens.WHITE)
    if is_fixed:
        symbols.ground(canvas, *(at + way * complex(side * (_OVERHANG - 2), -_SLOT_HALF) for side in (-1, 1)))


def draw_line_of_centres(canvas: Canvas, posed: Posed, contact: Contact) -> None:
    """The common normal, where no link lies along it."""
    normal = contact.normal(posed)
    if contact.is_pin_in_slot:
        return
    stops = [
        0.0,
        *(dot(normal.direction, posed.points[name] - normal.through) for name in (contact.at, contact.mate.at)),
    ]
    past = 3 * canvas.mm
    ends = (normal.through + normal.direction * stop for stop in (min(stops) - past, max(stops) + past))
    if contact.carrier in (None, FRAME, contact.name):
        canvas.line(next(ends), next(ends), pens.CENTRE._replace(width=0.18))


def block_place(canvas: Canvas, posed: Posed, slide: Slide) -> tuple[complex, complex]:
    """Where a slider's block is drawn, clear of a disc or an edge at its point; and the way from that disc."""
    at, way = posed.points[slide.at], posed.guide(slide).direction
    for contact in posed.chain.contacts.values():
        normal = contact.normal(posed)
        if contact.host == slide.guest and contact.edge:
            away, clear = -normal.direction, _SLOT_HALF * canvas.mm
            if abs(dot(away, at - normal.through)) > 4 * canvas.mm:
                continue
            if abs(dot(away, way)) < 0.2:
                return at + away * symbols.BLOCK_WIDTH / 2 * canvas.mm, away
            if contact.is_pin_in_slot:
                clear += _OVERHANG / 2 * canvas.mm
        elif contact.mate_disc and slide.at in (contact.at, contact.mate.at):
            away, clear = (
                at - posed.points[contact.mate.at if slide.at == contact.at else contact.at],
                abs(at - normal.through),
            )
        else:
            continue
        return at + way * (clear + 14 * canvas.mm) * (1 if dot(away, way) >= 0 else -1), 0j
    return at, 0j
