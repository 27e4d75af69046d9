"""The equivalent linkage of a chain with cam pairs: lower pairs alone, which move its links just as the cams do."""

from dataclasses import dataclass, field, replace
from functools import partial

from drafting.board import pens
from drafting.board.geometry import Line, bearing
from drafting.board.marks import Step
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Contact, Slide
from drafting.topics.linkage.views.discs import rim_of
from drafting.topics.linkage.views.mechanism import draw_mechanism, shade_plates


@dataclass
class _Equivalent:
    """The drawn position, with lower pairs in place of its cam pairs."""

    space: Space
    chain: Chain
    points: dict[str, complex]
    steps: dict[str, Step] = field(default_factory=dict)

    def guide(self, slide: Slide) -> Line:
        return self.space.guide(slide)


def equivalent_views(space: Space) -> list[View]:
    cams = [contact for contact in space.chain.contacts.values() if _is_cam_pair(space.chain, contact)]
    if not cams:
        return []
    posed = _Equivalent(space, _with_lower_pairs(space.chain, cams), space.points)
    replaced = " ".join(_replacement(space.chain, contact) for contact in cams[:2])
    return [
        View(
            "equivalent",
            "Equivalent linkage",
            under=partial(_under, posed, cams),
            over=partial(_over, posed),
            least=90,
            weight=0.7,
            remark=replaced,
        )
    ]


def _is_cam_pair(chain: Chain, contact: Contact) -> bool:
    """It slips, or it rolls only because a follower has a roller."""
    return not contact.is_held and (not contact.rolls or bool(_roller(chain, contact)))


def _roller(chain: Chain, contact: Contact) -> str | None:
    discs = contact.discs if contact.mate_disc else ()
    for disc in discs:
        has_one_contact = sum(disc.body in (each.guest, each.host) for each in chain.contacts.values()) == 1
        is_carried = len(chain.carriers(disc.at)) > 1 and not chain.pivot(disc.body)
        if chain.is_plain_disc(disc.body) and has_one_contact and is_carried:
            return disc.body
    return None


def _with_lower_pairs(chain: Chain, cams: list[Contact]) -> Chain:
    """The equivalent links become true ones, and the rollers go."""
    slides, rollers = dict(chain.slides), [_roller(chain, contact) for contact in cams]
    for track in (slides[contact.name] for contact in cams if contact.name in slides):
        start, way = chain.guide(track, track.host)
        slides[track.guest] = Slide(track.guest, track.host, track.at, start, None, bearing(way))
    contacts = {name: contact for name, contact in chain.contacts.items() if contact not in cams}
    kept = {disc.name for contact in contacts.values() for disc in contact.discs}
    bodies = {body: points for body, points in chain.bodies.items() if body not in rollers}
    discs = {name: disc for name, disc in chain.discs.items() if name in kept}
    return replace(chain, bodies=bodies, slides=slides, drives=(), discs=discs, contacts=contacts)


def _replacement(chain: Chain, contact: Contact) -> str:
    points = lettered(*chain.bodies[contact.name])
    if contact.edge:
        return f"A block at {points} slides ∥ the {contact.edge.surface_noun}."
    return f"A link {points} joins the centres."


def _under(posed: _Equivalent, cams: list[Contact], canvas: Canvas) -> None:
    shade_plates(canvas, posed)
    for disc in (disc for contact in cams for disc in contact.discs):
        centre, radius, start, sweep = rim_of(posed.space, disc)
        canvas.circle(centre, radius, pens.PHANTOM, start, sweep)


def _over(posed: _Equivalent, canvas: Canvas) -> None:
    draw_mechanism(canvas, posed)
    for name, at in posed.points.items():
        canvas.label(at, lettered(name), clear=1.7)
