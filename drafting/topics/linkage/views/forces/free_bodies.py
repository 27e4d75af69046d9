"""A link, or a few, cut free of the rest, with every force on it."""

from collections.abc import Sequence
from functools import partial

from drafting.board import pens
from drafting.board.noise import Magnitude
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.views import View
from drafting.topics.linkage.construction.forces.acting import Acting
from drafting.topics.linkage.construction.forces.group import Bodies, GroupFigure, Reaction
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.views.discs import draw_surfaces
from drafting.topics.linkage.views.forces.symbols import LOAD, ForceArrows, draw_arms, mark_centre
from drafting.topics.linkage.views.outlines import body_outline, outline

FRICTION_CIRCLE = pens.THIN._replace(layer="FRICTION", colour=pens.RED)
_SMALLEST_CIRCLE, _SKETCHED_CIRCLE, _ROOMY_CIRCLE = 1.2, 2.2, 6.0  # mm
_PART = LOAD._replace(width=0.35)


def free_body_view(group: GroupFigure, bodies: Bodies) -> View:
    figure, chain = group.free_bodies[bodies], group.chain
    places = [*_corners(group, bodies), *(force.at for force in group.loads.on(bodies).forces)]
    is_a_point = all(Magnitude(chain.size, 0.03).equal(place, places[0]) for place in places)
    arms = len(figure.arms)
    numbers = link_numbers(chain, bodies)
    return View(
        f"free-{'-'.join(bodies).lower()}",
        f"Free body {numbers}: {bodies[0]}" if len(bodies) == 1 else f"Free body {numbers} together",
        figure.board,
        partial(_draw_links, group, bodies),
        partial(_draw_forces, group, bodies),
        least=min(45 + 8 * arms + 8 * len(bodies), 110),
        most=200 if arms or chain.loading.friction else 130,
        weight=min(0.7 + 0.2 * arms, 1.6),
        margin=5,
        to_scale=not is_a_point,
        fixed=_sketch_scale(group, bodies) if is_a_point else None,
    )


def link_numbers(chain: Chain, bodies: Sequence[str]) -> str:
    return ", ".join(map(str, sorted(map(chain.number, bodies))))


def _sketch_scale(group: GroupFigure, bodies: Bodies) -> float:
    """For a block, which has no size: one at which a friction circle just fits inside its symbol."""
    chain = group.chain
    circles = [rough.circle for end in group.bounding(bodies) if (rough := end.reaction.joint.friction(chain))]
    return _SKETCHED_CIRCLE / max(circles) if any(circles) else 1 / chain.size


def _corners(group: GroupFigure, bodies: Bodies) -> list[complex]:
    """Its own points, and those at which others bear on it."""
    space = group.space
    own = [corner for body in bodies for corner in body_outline(space, body)]
    for disc in (disc for disc in group.chain.discs.values() if disc.body in bodies):
        own += [space.points[disc.at] + disc.radius * way for way in (1, -1)]
    return own + [space.place(end.reaction.joint.at) for end in group.bounding(bodies)]


def draw_pin(canvas: Canvas, space: Space, name: str, towards: complex = 0) -> None:
    """A rough one is drawn as its friction circle, if that is large enough to see."""
    at, rough = space.points[name], space.chain.loading.friction.get(name)
    radius = rough.circle / canvas.mm if rough else 0
    if radius > _SMALLEST_CIRCLE:
        canvas.circle(at, radius * canvas.mm, FRICTION_CIRCLE)
        canvas.dot(at, radius=0.4)
    else:
        symbols.pin(canvas, at)
    # Outside a large circle, the name would seem to be that of the point where a force touches it.
    canvas.label(at, lettered(name), towards, clear=0.8 if radius > _ROOMY_CIRCLE else max(radius, 1.2) + 0.5)


def mark_touching(canvas: Canvas, space: Space, reaction: Reaction) -> None:
    """Where a force touches its friction circle."""
    outward = reaction.place - space.place(reaction.joint.at)
    if abs(outward) > _SMALLEST_CIRCLE * canvas.mm:
        canvas.dot(reaction.place, radius=0.4)
    canvas.label(reaction.place, reaction.name, outward, SMALL)


def _draw_links(group: GroupFigure, bodies: Bodies, canvas: Canvas) -> None:
    space, chain = group.space, group.chain
    draw_surfaces(canvas, space, bodies)
    for body in bodies:
        corners = body_outline(space, body)
        canvas.polyline(corners, pens.OUTLINE, closed=len(corners) > 2, fill=pens.SHADE if len(corners) > 2 else None)
    for slide in (slide for slide in chain.slides.values() if slide.guest in chain.links):
        at, guide = space.points[slide.at], space.guide(slide)
        if slide.host in bodies:
            corners, reach = body_outline(space, slide.host), 8 * canvas.mm * guide.direction
            nearest = min(corners, key=lambda corner: abs(corner - at))
            canvas.polyline(outline([guide.foot(nearest), at - reach, at + reach]), pens.OUTLINE)
            canvas.line(nearest, guide.foot(nearest), pens.OUTLINE)
        if slide.guest in bodies:
            symbols.block(canvas, at, guide.direction)


def _draw_forces(group: GroupFigure, bodies: Bodies, canvas: Canvas) -> None:
    space, chain, ends = group.space, group.chain, group.bounding(bodies)
    own = [name for body in bodies for name in chain.bodies[body]]
    touches = [each.mark for each in chain.contacts.values() if {each.guest, each.host} & set(bodies)]
    for name in dict.fromkeys([*own, *(end.reaction.joint.at for end in ends), *touches]):
        if name in own and len(chain.carriers(name)) > 1:
            touching = [end.reaction.place - space.place(name) for end in ends if end.reaction.joint.at == name]
            draw_pin(canvas, space, name, -sum(touching))
        else:
            canvas.dot(space.place(name))
            canvas.label(space.place(name), lettered(name), clear=1.7)
    for body in (body for body in bodies if body in chain.loading.masses):
        mark_centre(canvas, space, body)
    for force in group.loads.on(bodies).forces:
        if force.moved_from is not None:
            canvas.line(force.moved_from, force.at, pens.THIN)
    draw_arms(canvas, group.free_bodies[bodies])
    arrows = ForceArrows(canvas, space, bodies)
    arrows.draw(Acting(group.loads.on(bodies).forces))
    for end in ends:
        reaction = end.reaction
        if reaction.place != space.place(reaction.joint.at) and not any(map(chain.is_block, bodies)):
            mark_touching(canvas, space, reaction)
        parts = reaction.components or reaction.parts
        for mark, vector, _ in parts:
            arrows.force(reaction.place, vector * end.sense, group.symbol(end, mark), _PART if mark else LOAD)
    for end in ends:
        for couple in group.known_of(end).couples:
            rough = chain.loading.friction.get(end.reaction.joint.at)
            arrows.couple(end.reaction.place, couple.moment.value, couple.symbol, rough.circle if rough else 0)
    arrows.draw(Acting([], group.loads.on(bodies).couples))
