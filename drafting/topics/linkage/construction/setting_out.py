"""Setting out the space diagram stage by stage, by arcs and intersections."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Circle, Floats, Line, Locus, NoMeeting, bearing, cross, meeting, polar, unit
from drafting.board.noise import Magnitude
from drafting.case.display import Display, capitalised
from drafting.case.errors import listed
from drafting.topics.linkage.construction.datums import angle_in_words, draw_datum
from drafting.topics.linkage.construction.pairs import lower_construction, slide_construction
from drafting.topics.linkage.construction.proportion import closing_values
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Contact, Slide
from drafting.topics.linkage.model.scheme import Scheme
from drafting.topics.linkage.model.shapes import LinkShape
from drafting.topics.linkage.model.stages import Arm, Driven, Dyad, Group, Plain, Rolled, Tie

_NUDGE = 1e-6  # of a turn or of the chain's size: how far a tracing is moved, to see how its misfit changes
_MOST_FITTINGS = 20


def set_out(scheme: Scheme, show: Display, shapes: Mapping[str, LinkShape] | None = None) -> Space:
    space = Space(scheme.placing or scheme, show, {})
    space.shapes = shapes or {}
    _frame(space)
    for stage in space.scheme.stages:
        if not isinstance(stage, Group):
            _plain(space, stage)
        elif slant := _slant_of(space.chain, stage):
            _slanted_link(space, *slant)
        else:
            _prick_through(space, stage, _fitted_tracing(space, stage))
    for contact in space.chain.contacts.values():
        if contact.mark not in space.points:
            _mark_contact(space, contact)
    space.follow(scheme)
    return space


def _mark_contact(space: Space, contact: Contact) -> None:
    chain, board, centre = space.chain, space.board, space.points[contact.at]
    step, name = board.step(""), lettered(contact.mark)
    if edge := contact.edge:
        at, mate = board.foot(name, centre, edge.surface(space)), edge.called(chain)
        where = f"at {name}, the foot of the perpendicular from {lettered(contact.at)}"
    else:
        _, disc = contact.discs
        other = space.points[disc.at]
        at = board.meet(name, Line(other, unit(centre - other)), Circle(other, disc.radius))
        mate, where = chain.disc_called(disc), f"at {name}, on the line {lettered(disc.at, contact.at)}"
    space.touches[contact.mark] = at
    words = f"{chain.disc_called(contact.disc)}, of radius {space.mm(contact.disc.radius)}, touches {mate} {where}."
    step.sentence = capitalised(words)


def set_out_turned(given: Space, link: str, axis: complex) -> Space:
    """With the driving link along another axis. Arcs cannot carry a group or a phase there: those are left out."""
    space = Space(_without_groups(given.scheme), given.show, {link: axis})
    _frame(space)
    for stage in space.scheme.stages:
        assert not isinstance(stage, Group)
        _plain(space, stage)
    return space


def _without_groups(scheme: Scheme) -> Scheme:
    """Or anything that hangs on one."""
    chain, stages = scheme.chain, []
    left_out: list[str] = []
    kept = [FRAME]
    for stage in scheme.stages:
        holders = {pair.other(body) for body in stage.bodies for pair in chain.pairs_between(body, kept + left_out)}
        has_phase = isinstance(stage, Rolled) and not chain.is_plain_disc(stage.arm.body)
        if isinstance(stage, Group) or has_phase or holders & set(left_out):
            left_out += stage.bodies
        else:
            stages.append(stage)
            kept += stage.bodies
    bodies = {body: points for body, points in chain.bodies.items() if body in kept}
    slides = {name: slide for name, slide in chain.slides.items() if slide.guest in kept and slide.host in kept}
    on_guides = {name for slide in slides.values() for name in (slide.through_name, slide.towards)}
    on_guides |= {disc.at for disc in chain.discs.values() if disc.body == FRAME}
    spare = {name for name, owners in chain.owners.items() if owners[1:] and set(owners[1:]) <= set(left_out)}
    bodies[FRAME] = {name: at for name, at in bodies[FRAME].items() if name in on_guides or name not in spare}
    discs = {name: disc for name, disc in chain.discs.items() if disc.at in bodies.get(disc.body, ())}
    contacts = {
        name: contact for name, contact in chain.contacts.items() if name in kept or contact.bodies <= set(kept)
    }
    chain = replace(chain, bodies=bodies, slides=slides, discs=discs, contacts=contacts)
    return scheme._replace(chain=chain, stages=stages)


def _frame(space: Space) -> None:
    points = [lettered(name) for name in space.chain.bodies[FRAME]]
    fixed = [slide for slide in space.chain.guides.values() if slide.host == FRAME]
    guides = [slide for slide in fixed if slide.has_block]
    parts = []
    if points:
        parts.append(f"the fixed {'points' if len(points) > 1 else 'point'} {listed(points)}")
    if guides:
        parts.append("the fixed guides" if len(guides) > 1 else "the fixed guide")
    parts += dict.fromkeys(slide.called(space.chain) for slide in fixed if not slide.has_block)
    parts += [space.chain.disc_called(disc) for disc in space.chain.discs.values() if disc.body == FRAME]
    space.board.step(f"Set out {listed(parts)}.")
    space.settle(FRAME, 0j, 0j, 1 + 0j)


def _plain(space: Space, stage: Plain) -> None:
    if isinstance(stage, Driven):
        drive = space.chain.drive_at(stage.arm.outer, stage.arm.body)
        assert drive is not None
        lower_construction(stage.arm.outer).set_off(space, stage.arm.body, drive)
    elif isinstance(stage, Rolled):
        lower_construction(stage.arm.outer).set_at(space, stage.arm.body, 0)  # only a plain disc comes here
    elif isinstance(stage, Tie):
        if not space.chain.is_equivalent(stage.body):
            space.board.step(f"Draw {space.chain.called(stage.body)}, whose joints are both placed already.")
        lower_construction(stage.other).lay(space, stage.arm, stage.pin, space.points[stage.pin])
    else:
        _DYADS[stage.kind](space, stage)


# Dyads.


def _crossed_paths(space: Space, dyad: Dyad) -> None:
    step, pin, arms = space.board.step(""), dyad.inner.at, (dyad.first, dyad.second)
    (first, one), (second, other) = (lower_construction(arm.outer).draw_path(space, arm, pin) for arm in arms)
    at = space.board.meet("", first, second, space.scheme.sides[dyad])
    step.sentence = f"Draw {one} to cut {other} at {lettered(pin)}."
    for arm in arms:
        lower_construction(arm.outer).lay(space, arm, pin, at)


def _slotted_lever(space: Space, dyad: Dyad) -> None:
    way = space.scheme.sides[dyad] * slide_construction(dyad.slot).aim_lever(space, dyad)
    _hang(space, dyad.first, dyad.slot, way)
    _hang(space, dyad.second, dyad.slot, way)


def _yoke(space: Space, dyad: Dyad) -> None:
    chain, board = space.chain, space.board
    block, yoke, slot = dyad.first, dyad.second, dyad.slot
    name = next(iter(chain.bodies[yoke.body]))
    along, across = (chain.guide(slide, yoke.body)[1] for slide in (yoke.slide, slot))
    start = slide_construction(slot).yoke_words(space, block.outer.at)
    board.step(
        f"{start} at {space.show(bearing(across / along) % 180, 'deg')} to "
        f"the guide of {chain.called(yoke.body)}. That places {lettered(name)}."
    )
    _hang(space, block, slot, space.rail(yoke.slide, yoke.body).axis * across)
    on_guide, on_slot = (space.stroke(slide, yoke.body, name) for slide in (yoke.slide, slot))
    at = board.meet("", on_guide, board.parallel_to(on_slot.direction, on_slot.through))
    lower_construction(yoke.outer).lay(space, yoke, name, at)


def _hang(space: Space, arm: Arm, slot: Slide, way: complex) -> None:
    """Draw a pinned arm with its slot along `way`."""
    pin, axis = arm.outer.at, way / space.chain.guide(slot, arm.body)[1]
    space.settle(arm.body, space.chain.bodies[arm.body][pin], space.points[pin], axis)


_DYADS = {"RRR": _crossed_paths, "RRP": _crossed_paths, "PRP": _crossed_paths, "RPR": _slotted_lever, "RPP": _yoke}


# A link at a given angle between two guides or two pinned links, as a ladder is.


def _slant_of(chain: Chain, group: Group) -> tuple[Driven, Arm, Tie] | None:
    """What holds one end of such a link, the link as it hangs on that, and what holds its other end."""
    match group.stages:
        case (Driven() as first, Driven(arm=link), Tie() as tie) if group.trials == (first,):
            is_between = link.base == first.arm.body and tie.other.other(tie.body) not in group.bodies
            if is_between and chain.drive_of(link.body) and not link.outer.travels:
                return first, link, tie
    return None


def _slanted_link(space: Space, first: Driven, link: Arm, tie: Tie) -> None:
    """Whatever path one end follows, the other follows a copy of it."""
    chain, board, near, far = space.chain, space.board, link.outer.at, tie.pin
    drive, own = chain.drive_of(link.body), chain.bodies[link.body]
    assert drive is not None
    step = board.step("")
    space.datums[link.body], datum = draw_datum(space, drive)
    axis = space.datums[link.body] * polar(1, drive.turned)
    shift, holder = axis * (own[far] - own[near]), lower_construction(first.arm.outer)
    path = holder.path(space, first.arm, near)
    copy = (
        board.parallel_to(path.direction, path.through + shift)
        if isinstance(path, Line)
        else board.swing(path.centre + shift, path.radius)
    )
    start = path.through if isinstance(path, Line) else path.centre
    board.join(start, start + shift, pens.CONSTRUCTION)
    other, words = lower_construction(tie.other).draw_path(space, tie.arm, far)
    rough = space.tracing()
    holder.set_at(rough, first.arm.body, space.scheme.trials[first])
    side = min((1, -1), key=lambda side: abs(meeting(copy, other, side) - shift - rough.points[near]))
    at = board.meet("", copy, other, side)
    step.sentence = (
        f"{lettered(*list(own)[:2])} lies at {angle_in_words(space, drive, datum)}. Copy the path of {lettered(near)}, "
        f"moved {space.mm(abs(shift))} in the direction of {lettered(near, far)}, to cut {words} at {lettered(far)}. "
        f"Draw {lettered(far, near)} back from there."
    )
    holder.lay(space, first.arm, near, at - shift)
    space.settle(link.body, own[far], at, axis, [far])
    lower_construction(tie.other).lay(space, tie.arm, far, at)


# Triads and higher groups.


def _fitted_tracing(space: Space, group: Group) -> Space:
    """The group drawn apart from its trial settings, which are moved until every tie fits."""
    settings = np.array([space.scheme.trials[trial] for trial in group.trials])
    nudges = _NUDGE * np.diag([space.chain.size if trial.arm.outer.travels else 360 for trial in group.trials])
    tracing, misfits = _trace(space, group, settings)
    # Where two of its links lie almost in line, a nudge may part their arcs. The last tracing must then do.
    with suppress(NoMeeting):
        for _ in range(_MOST_FITTINGS):
            if all(map(Magnitude(space.chain.extent).is_zero, misfits)):
                break
            nudged = [settings + nudge for nudge in nudges]
            nudged_misfits = [_trace(space, group, each)[1] for each in nudged]
            settings = closing_values([settings, *nudged], [misfits, *nudged_misfits])
            tracing, misfits = _trace(space, group, settings)
    return tracing


def _trace(space: Space, group: Group, settings: Floats) -> tuple[Space, Floats]:
    """One trial, and how far each tie's pin then lies off the path that the tie allows it."""
    tracing, misfits = space.tracing(), []
    for stage in group.stages:
        if isinstance(stage, Driven) and stage in group.trials:
            setting = float(settings[group.trials.index(stage)])
            lower_construction(stage.arm.outer).set_at(tracing, stage.arm.body, setting)
            continue
        if isinstance(stage, Tie):
            path = lower_construction(stage.other).path(tracing, stage.arm, stage.pin)
            misfits.append(_distance_off(path, tracing.points[stage.pin]))
        _plain(tracing, stage)
    return tracing, np.array(misfits)


def _distance_off(path: Locus, point: complex) -> float:
    """To the left of a line, or outside a circle."""
    if isinstance(path, Line):
        return cross(path.direction, point - path.through)
    return abs(point - path.centre) - path.radius


def _prick_through(space: Space, group: Group, tracing: Space) -> None:
    names = [name for body in group.bodies for name in space.chain.bodies[body] if name not in space.points]
    space.board.step(
        f"No pair of arcs fixes {listed(map(lettered, dict.fromkeys(names)))}. Their places are found by "
        "iteration, as with a tracing moved until every length fits, and then drawn."
    )
    for body in group.bodies:
        space.settle(body, 0j, tracing.on(body, 0j), tracing.axes[body], names)
    space.datums |= tracing.datums
