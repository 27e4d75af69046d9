"""How friction moves each reaction: sketches, a table, and the method in words."""

from collections.abc import Sequence
from functools import partial

from drafting.board import pens
from drafting.board.geometry import bearing, cross, dot, polar, unit
from drafting.case.display import figure, sense_of
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.panels import Notes, Panel, RuledTable
from drafting.sheet.views import View
from drafting.topics.linkage.construction.forces.analysis import DrawnForces
from drafting.topics.linkage.model.joints import Effort, Joint
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.position.senses import ways_along
from drafting.topics.linkage.views.discs import draw_discs
from drafting.topics.linkage.views.forces.free_bodies import FRICTION_CIRCLE, draw_pin
from drafting.topics.linkage.views.forces.symbols import LOAD, ForceArrows
from drafting.topics.linkage.views.mechanism import draw_links
from drafting.topics.linkage.views.pairs import symbol_of

_PITCH, _IN_A_ROW = 62.0, 2  # mm between sketches, and how many stand side by side
_JOURNAL, _CIRCLE, _LEAN = 14.0, 7.0, 20.0  # as sketched: mm, mm and degrees
_MOST_SKETCHES = 8


def friction_views(forces: DrawnForces) -> list[View]:
    joints = [joint for joint in forces.senses if forces.reactions[joint].vector][:_MOST_SKETCHES]
    rows = [joints[at : at + _IN_A_ROW] for at in range(0, len(joints), _IN_A_ROW)]
    circles = View("friction", "Lines of the forces", over=partial(_draw_lines, forces), least=120, weight=2)
    sketches = [
        View(
            f"friction-{number}",
            f"Friction at {' and '.join(dict.fromkeys(map(_called, row)))}",
            over=partial(_sketch_row, forces, row),
            to_scale=False,
            fixed=1,
            margin=6,
            remark="Not to scale",
        )
        for number, row in enumerate(rows, 1)
    ]
    return [circles, *sketches]


def _draw_lines(forces: DrawnForces, canvas: Canvas) -> None:
    """Each force as it acts on the guest, on the whole mechanism."""
    space, chain = forces.space, forces.chain
    draw_discs(canvas, space, pens.MEDIUM)
    draw_links(canvas, space, pens.MEDIUM)
    for pair in chain.named_pairs:
        symbol_of(space, pair).draw_seat(canvas)
        symbol_of(space, pair).draw(canvas, pens.MEDIUM)
    for name in dict.fromkeys(pin.at for pin in chain.true_pins):
        draw_pin(canvas, space, name)
    for group in forces.groups:
        for axis in group.axes:
            canvas.line(*axis, FRICTION_CIRCLE._replace(dashes=pens.CENTRE.dashes))
    arrows = ForceArrows(canvas, space, chain.links[1:])
    for joint, reaction in forces.reactions.items():
        if not isinstance(joint, Effort):
            arrows.force(reaction.place, reaction.vector, joint.symbol(chain, joint.guest))


def friction_panels(forces: DrawnForces) -> list[Panel]:
    chain, show, rows = forces.chain, forces.space.show, []
    for joint in forces.reactions:
        if friction := joint.friction(chain):
            circle = show(friction.circle, "mm") if joint.is_pin else "—"
            pair = f"{_called(joint)}: {chain.number(joint.guest)} on {chain.number(joint.host)}"
            rows.append(
                [pair, _rubbing(forces, joint), figure(friction.coefficient), show(friction.angle, "deg"), circle]
            )
    lines = ["The velocity polygon shows which way each link rubs on the next. Every reaction opposes that."]
    if any(not joint.is_pin for joint in forces.senses):
        lines.append("At a guide the force leans from the normal by the friction angle φ, where tan φ = μ.")
    if any(joint.is_pin for joint in forces.senses):
        lines.append(
            "At a pin of radius r the force touches the friction circle, of radius r sin φ. The point where it touches "
            "has the pin's letter and a prime."
        )
    if any(group.axes for group in forces.groups):
        lines.append(
            "The chain line along a link with only two forces is its friction axis, which touches both circles."
        )
    lines.append(
        "A first analysis, drawn apart and with no friction, gives the direction of each force, and so the side that "
        "it takes. The analysis is drawn again from those until nothing moves, and the last is shown."
    )
    return [Notes("Friction", lines), RuledTable("Rough pairs", ["Pair", "Rubs", "μ", "φ", "r sin φ"], rows, "llrrr")]


def _called(joint: Joint) -> str:
    return lettered(joint.name) if joint.is_pin else joint.name


def _rubbing(forces: DrawnForces, joint: Joint) -> str:
    if joint not in forces.senses:
        return "not at this instant"
    if joint.is_pin:
        return sense_of(forces.senses[joint])
    return ways_along(-1j * joint.bearing(forces.space).ways[0] * forces.senses[joint])[0]


def _sketch_row(forces: DrawnForces, joints: Sequence[Joint], canvas: Canvas) -> None:
    for number, joint in enumerate(joints):
        (_sketch_pin if joint.is_pin else _sketch_guide)(forces, joint, complex(_PITCH * number), canvas)


def _sketch_pin(forces: DrawnForces, joint: Joint, at: complex, canvas: Canvas) -> None:
    chain, reaction, way = forces.chain, forces.reactions[joint], unit(forces.reactions[joint].vector)
    side = unit(reaction.place - forces.space.points[joint.at])
    touching = at + _CIRCLE * side
    canvas.circle(at, _JOURNAL, pens.MEDIUM)
    canvas.circle(at, _CIRCLE, FRICTION_CIRCLE)
    canvas.line(touching, touching + 16 * way, pens.CONSTRUCTION)
    canvas.arrow(touching - 22 * way, touching, LOAD)
    canvas.dot(at)
    canvas.dot(touching)
    canvas.label(at, lettered(joint.at), -side, SMALL)
    canvas.label(touching, reaction.name, side, SMALL)
    canvas.label(touching - 22 * way, joint.symbol(chain, joint.guest), -way, SMALL, pens.GREEN)
    text = f"{chain.number(joint.guest)} on {chain.number(joint.host)}"
    symbols.turning_arrow(canvas, at, forces.senses[joint], radius=_JOURNAL + 3, middle=bearing(-side), text=text)


def _sketch_guide(forces: DrawnForces, joint: Joint, at: complex, canvas: Canvas) -> None:
    force, normal = forces.reactions[joint].vector, joint.bearing(forces.space).ways[0]
    moving, pressing = -1j * normal * forces.senses[joint], normal * (1 if dot(normal, force) > 0 else -1)
    seat = at - pressing * symbols.BLOCK_WIDTH / 2
    leaning = pressing * polar(1, _LEAN if cross(pressing, force) > 0 else -_LEAN)
    symbols.block(canvas, at, moving)
    canvas.line(seat - 11 * moving, seat + 11 * moving, pens.MEDIUM)
    canvas.line(seat, seat - 20 * pressing, pens.CENTRE)
    canvas.arrow(seat - 20 * leaning, seat, LOAD)
    canvas.label(seat - 20 * leaning, joint.symbol(forces.chain, joint.guest), -leaning, SMALL, pens.GREEN)
    canvas.text(seat - 16 * unit(pressing + leaning), "φ")
    canvas.arrow(at + 6 * pressing - 6 * moving, at + 6 * pressing + 6 * moving)
    canvas.label(at + 6 * pressing, "motion", pressing, SMALL)
