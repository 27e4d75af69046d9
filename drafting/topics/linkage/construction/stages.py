"""Carrying either polygon through one stage of the chain: a driver, a dyad, a rolled body or a tie."""

from collections.abc import Mapping

from drafting.board import pens
from drafting.board.geometry import dot
from drafting.board.reading import Reading
from drafting.topics.linkage.construction.nodes import BodyNode, Leg
from drafting.topics.linkage.construction.pairs import RollingConstruction, arm_construction, lower_construction
from drafting.topics.linkage.construction.polygon import Polygon
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Contact, Rolling
from drafting.topics.linkage.model.stages import Arm, Driven, Dyad, Plain, Rolled, Tie

MISS = pens.ALERT._replace(layer="TRIAL")


def solve_stage(polygon: Polygon, stage: Plain, assumed: Mapping[Driven, float] | None = None) -> None:
    if isinstance(stage, Tie):
        _tie(polygon, stage)
    elif isinstance(stage, Dyad):
        _dyad(polygon, stage)
    elif isinstance(stage, Rolled):
        _rolled(polygon, stage)
    elif assumed and stage in assumed:
        lower_construction(stage.arm.outer).assume(polygon, stage.arm.body, assumed[stage])
    else:
        arm_construction(stage.arm.outer).drive(polygon, stage.arm.body, polygon.given_rate(stage.arm))


def misclosure(polygon: Polygon, tie: Tie) -> Reading:
    """How far the tie's pin falls from the line on which the tie needs it."""
    target, board = BodyNode(tie.pin), polygon.board
    at = polygon.image(target)
    line = arm_construction(tie.other).leg(polygon, tie.arm, target).line
    foot = line.foot(at)
    board.extend(line, foot)
    board.join(foot, at, MISS)
    return board.measure(foot, at, along=1j * line.direction)


def slip_at(polygon: Polygon, contact: Rolling) -> Reading:
    """How far apart the two points at a contact fall, along the common tangent."""
    start, end = contact_images(polygon, contact)
    tangent = 1j * contact.normal(polygon.space).direction
    polygon.board.join(start, start + tangent * dot(tangent, end - start), MISS)
    return polygon.board.measure(start, end, along=tangent)


def contact_images(polygon: Polygon, contact: Contact) -> tuple[complex, complex]:
    """Of the host's point at the contact, and the guest's."""
    host, guest = (polygon.image(polygon.node(contact.mark, body)) for body in (contact.host, contact.guest))
    return host, guest


def _rolled(polygon: Polygon, stage: Rolled) -> None:
    arm, outer = stage.arm, arm_construction(stage.arm.outer)
    if arm.outer.travels:
        outer.pass_rate(polygon, arm.body)
        RollingConstruction(stage.contact).cross_to(polygon, arm.body)
    else:
        outer.take_up(polygon, arm.body, stage.contact.mark)
        target = RollingConstruction(stage.contact).cross_to(polygon, arm.body)
        step = polygon.next_step()
        leg, end = outer.leg(polygon, arm, target), polygon.images[target]
        polygon.board.extend(leg.line, end)
        outer.line_in(polygon, arm, leg, target, end)
        step.sentence = (
            f"From {polygon.name(leg.base)} {leg.words}, to {polygon.name(target)}. Its length divided by "
            f"{lettered(leg.base.point, target.point)} is the {polygon.angular_symbol} of "
            f"{polygon.chain.called(arm.body)}."
        )
    polygon.finish(arm.body)


def _dyad(polygon: Polygon, dyad: Dyad) -> None:
    inner = lower_construction(dyad.inner)
    target, arms = inner.meeting(dyad)
    for arm in (dyad.first, dyad.second):
        arm_construction(arm.outer).take_up(polygon, arm.body, target.point)
    step = polygon.next_step()
    legs = [arm_construction(arm.outer).leg(polygon, arm, target) for arm in arms]
    one, other = (f"From {polygon.name(leg.base)} {leg.words}." for leg in legs)
    step.sentence = f"{polygon.introduce(target)}{one} {other} They meet at {polygon.name(target)}."
    end = polygon.board.meet("", legs[0].line, legs[1].line)
    polygon.found(target, end)
    for arm, leg in zip(arms, legs, strict=True):
        arm_construction(arm.outer).line_in(polygon, arm, leg, target, end)
        if arm.ram:
            step.sentence += f" {_turn_cylinder(polygon, arm, leg, target, end)}"
    for body in dyad.second.bodies:
        polygon.finish(body)
    inner.pass_rate(polygon, dyad.first.far)
    for body in dyad.first.bodies:
        polygon.finish(body)


def _turn_cylinder(polygon: Polygon, arm: Arm, leg: Leg, target: BodyNode, end: complex) -> str:
    """The barrel's rate comes from the leg, and the ram turns with it, but for a motor. Gives the words."""
    radius = polygon.arm(leg.base, target)
    rate = polygon.board.measure(leg.line.through, end, along=1j * radius) / abs(radius)
    polygon.rates[arm.body] = polygon.rates[arm.far] = rate
    line, barrel = lettered(leg.base.point, target.point), polygon.chain.called(arm.body)
    words = f"The part ⊥ {line}, divided by {line}, is the {polygon.angular_symbol} of {barrel}."
    if arm.ram is None or arm.ram.travels:
        return words
    polygon.rates[arm.far] = rate + arm.ram.sense(arm.far) * polygon.given_rate(Arm(arm.far, arm.ram))
    return f"{words} {polygon.motor_words(arm.far, arm.body)}"


def _tie(polygon: Polygon, tie: Tie) -> None:
    target, pair = BodyNode(tie.pin), arm_construction(tie.other)
    pair.take_up(polygon, tie.body, tie.pin)
    if not polygon.is_trial:
        step = polygon.next_step()
        leg, end = pair.leg(polygon, tie.arm, target), polygon.images[target]
        polygon.board.extend(leg.line, end)
        pair.line_in(polygon, tie.arm, leg, target, end)
        step.sentence = (
            f"As a check, from {polygon.name(leg.base)} {leg.words}: it passes through {polygon.name(target)}."
        )
    polygon.finish(tie.body)
