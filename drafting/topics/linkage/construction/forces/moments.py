"""Taking moments about a point through which every unknown force on a free body passes, but one."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from drafting.board.geometry import Line, NoMeeting, cross, meeting, unit
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.topics.linkage.construction.forces.acting import MM, MomentSum, MomentTerm, total
from drafting.topics.linkage.construction.forces.group import Bodies, Bounding, ForceComponent, GroupFigure

_LEAST_ARM = 1e-7  # of the chain's size: a shorter arm would magnify rounding too much


class _Chance(NamedTuple):
    """A point whose moments give one unknown: a force of the `target`, or its couple."""

    bodies: Bodies
    about: complex
    name: str
    target: Bounding
    is_couple: bool
    lines: tuple[Bounding, ...] = ()  # the two whose lines meet at it, if it is no joint


def take_moments(group: GroupFigure) -> bool:
    chances = [chance for bodies in group.choices for chance in _chances(group, bodies)]
    if not chances:
        return False
    _take(group, min(chances, key=lambda chance: _rank(group, chance)))
    return True


def _chances(group: GroupFigure, bodies: Bodies) -> Iterator[_Chance]:
    ends = group.bounding(bodies)
    points: list[tuple[complex, str, tuple[Bounding, ...]]] = [
        (end.reaction.place, end.reaction.name, ()) for end in ends
    ]
    for pair in combinations((end for end in ends if len(end.reaction.ways) == 1), 2):
        with suppress(NoMeeting):
            first, second = (Line(end.reaction.place, end.reaction.ways[0]) for end in pair)
            points.append((meeting(first, second), "S′" if "S" in group.chain.owners else "S", pair))
    least = Magnitude(group.chain.size, _LEAST_ARM)
    for about, name, lines in points:
        forces = [end for end in ends if end not in lines and not group.lengths.is_zero(_reach(end, about))]
        couples = [end for end in ends if end.reaction.lacks_couple]
        if len(forces) + len(couples) == 1 and (couples or not least.is_zero(_reach(forces[0], about))):
            yield _Chance(bodies, about, name, [*forces, *couples][0], bool(couples), lines)


def _reach(end: Bounding, about: complex) -> float:
    """The longest arm that what is unknown of a force can have."""
    reaction = end.reaction
    if reaction.is_free:
        return abs(reaction.place - about)
    return abs(cross(reaction.place - about, reaction.ways[0])) if reaction.ways else 0.0


def _rank(group: GroupFigure, chance: _Chance) -> tuple[float, ...]:
    """As the books go: a link's whole unknown, the part square to it at its outer pin, and only then the group."""
    reaction = chance.target.reaction
    is_outer = not {reaction.joint.guest, reaction.joint.host} <= set(group.bodies)
    is_on_one_member = not chance.lines and chance.bodies in group.members
    if chance.is_couple or not reaction.is_free:
        kind = 0 if is_on_one_member else 2
    else:
        kind = 1 if is_outer and is_on_one_member else 3
    ends = [end.reaction for end in group.bounding(chance.bodies) if end.reaction.ways or end.reaction.parts]
    through = sum(group.lengths.equal(end.place, chance.about) for end in ends)
    return kind, len(chance.bodies), -through, abs(chance.about - reaction.place)


def _take(group: GroupFigure, chance: _Chance) -> None:
    figure, (reaction, body) = group.free_body(chance.bodies), chance.target
    step, preface = group.step(figure.board), ""
    if chance.lines:
        first, second = (figure.board.parallel_to(end.reaction.ways[0], end.reaction.place) for end in chance.lines)
        figure.board.meet(chance.name, first, second)
        symbols = " and ".join(group.symbol(end, end.reaction.next_mark) for end in chance.lines)
        preface = f"Produce {symbols} to meet at {chance.name}. "
    terms, whom = figure.terms_of(group.known_on(chance.bodies), chance.about), group.called(chance.bodies)
    moment = -total(terms) if terms else figure.board.measure(chance.about, chance.about)
    if group.forces.is_zero(moment.value * MM / group.chain.size):
        moment *= 0.0
    if chance.is_couple:
        found = MomentTerm(reaction.joint.couple_symbol(group.chain, body), moment)
        reaction.couple, reaction.lacks_couple = moment * chance.target.sense, False
        outcome = f"{found.symbol} = {group.space.show.turning(moment.value, 'N*m')}"
        idle = f"it needs no couple {found.symbol}"
    else:
        found, outcome, idle = _find_force(group, chance, moment)
    if terms:
        step.sentence = f"{preface}Take moments about {chance.name} for {whom}, which gives {outcome}."
        group.sums.append(MomentSum(f"{whom[0].upper()}{whom[1:]}, about {chance.name}", terms, found))
    else:
        step.sentence = f"{preface}The other forces on {whom} pass through {chance.name}, so {idle}."


def _find_force(group: GroupFigure, chance: _Chance, moment: Reading) -> tuple[MomentTerm, str, str]:
    """Gives its term, the words for it, and the words for when it has nothing to balance."""
    figure, reaction = group.free_body(chance.bodies), chance.target.reaction
    is_part, line = reaction.is_free, reaction.name + chance.name
    radial = unit(reaction.place - chance.about)
    way = 1j * radial if is_part else reaction.ways[0]
    if is_part or not moment.value:
        arm, arm_symbol = figure.board.measure(chance.about, reaction.place, along=-1j * way), line
    else:
        arm, arm_symbol = figure.arm_of(way, reaction.place, chance.about)
    signed = MM * moment / arm
    vector, symbol = way * signed.value * chance.target.sense, group.symbol(chance.target, reaction.next_mark)
    outcome = f"= {group.space.show(abs(signed.value), 'N')}"
    if not is_part:
        reaction.settle(vector, abs(signed))
        return MomentTerm(symbol, moment, abs(signed), abs(arm), arm_symbol), f"{symbol} {outcome}", f"{symbol} is zero"
    if vector:
        reaction.parts.append(ForceComponent("t", vector, abs(signed)))
    reaction.aim(radial, f"∥ {line}")
    part = group.symbol(chance.target, "t")
    found = MomentTerm(part, moment, abs(signed), abs(arm), arm_symbol)
    return found, f"{part} {outcome}: the part of {symbol} ⊥ {line}", f"{symbol} lies along {line}"
