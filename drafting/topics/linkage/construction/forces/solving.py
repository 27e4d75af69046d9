"""Finding a group's reactions one move at a time, and by trial where no move is left."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count

import numpy as np

from drafting.board.geometry import Floats, cross
from drafting.case.errors import listed
from drafting.topics.linkage.construction.forces.acting import MM, as_given
from drafting.topics.linkage.construction.forces.closing import close_polygon, oppose_force
from drafting.topics.linkage.construction.forces.group import Bounding, ForceComponent, GroupFigure, Reaction
from drafting.topics.linkage.construction.forces.members import find_three_force_member, find_two_force_member
from drafting.topics.linkage.construction.forces.moments import take_moments

NewFigure = Callable[[Iterator[int]], GroupFigure]  # given the numbers for its arms


def solved(new_figure: NewFigure, numbers: Iterator[int]) -> GroupFigure:
    group = new_figure(numbers)
    if not group.is_loaded:
        for reaction in group.reactions:
            reaction.settle(0j, group.polygon.board.measure(0j, 0j))
            reaction.couple, reaction.lacks_couple = reaction.size, False
        return group
    _go_on(group, by_inspection=True)
    if not group.is_done:
        _by_trial(group, new_figure)
    return group


def _go_on(group: GroupFigure, by_inspection: bool) -> None:
    """What inspection finds depends on which forces are zero, and trials must all take the same moves."""
    moves = [find_two_force_member, find_three_force_member, oppose_force] if by_inspection else []
    while not group.is_done and any(move(group) for move in (*moves, close_polygon, take_moments)):
        pass


def _by_trial(group: GroupFigure, new_figure: NewFigure) -> None:
    """What is left out of balance is linear in what is assumed, so one more trial than assumptions settles it."""

    def tried(values: Sequence[float]) -> tuple[Floats, int]:
        trial = new_figure(count())
        _go_on(trial, by_inspection=True)
        assumed = _finish(trial, values)
        return _imbalance(trial), len(assumed)

    step = float(f"{group.forces.typical:.1g}")
    start, unknowns = tried([])
    misses = np.column_stack([tried(list(step * row))[0] for row in np.eye(unknowns)])
    values = step * np.linalg.lstsq(misses - start[:, None], -start, rcond=None)[0]
    conclusion = group.step(group.free_body(group.bodies).board)
    symbols, show = _finish(group, list(values)), group.space.show
    found = listed(f"{symbol} = {show(abs(value), 'N')}" for symbol, value in zip(symbols, values, strict=True))
    worst = int(np.argmax(np.abs(misses[:, 0] - start)))
    size, unit = (group.chain.size / MM, "N*m") if worst % 3 == 2 else (1, "N")
    gaps = " and ".join(show(group.forces.clean(miss) * size, unit) for miss in (start[worst], misses[worst, 0]))
    conclusion.sentence = (
        f"No point gathers all the unknowns but one, so assume {listed(symbols)}. Trials drawn apart, with "
        f"{symbols[0]} = 0 and {show(step, 'N')}, leave {group.called([group.bodies[worst // 3]])} out of balance by "
        f"{gaps}. In proportion all is in balance at {found}. Go on with that."
    )


def _finish(group: GroupFigure, values: Sequence[float]) -> list[str]:
    """Assume the next value, or zero, whenever no move is left. Gives the symbols of what is assumed."""
    symbols: list[str] = []
    while not group.is_done:
        value = float(values[len(symbols)]) if len(symbols) < len(values) else 0.0
        symbols.append(_assume(group, value))
        _go_on(group, by_inspection=False)
    return symbols


def _assume(group: GroupFigure, value: float) -> str:
    """Any couple follows by moments once the forces are known, unless a link has two."""
    unknown = (reaction for reaction in group.reactions if reaction.ways or reaction.lacks_couple)
    reaction: Reaction = min(unknown, key=lambda each: (not each.ways, each.is_free))
    on_guest = Bounding(reaction, reaction.joint.guest)
    if not reaction.ways:
        reaction.couple, reaction.lacks_couple = as_given(value * group.chain.size / MM), False
        return f"{reaction.joint.couple_symbol(group.chain, on_guest.body)} / {group.space.mm(group.chain.size)}"
    way, size = reaction.ways[0], as_given(abs(value))
    if reaction.is_free:
        reaction.parts.append(ForceComponent("t", way * value, size))
        reaction.aim(1j * way, "square to that")
        return group.symbol(on_guest, "t")
    symbol = group.symbol(on_guest, reaction.next_mark)
    reaction.settle(way * value, size)
    return symbol


def _imbalance(group: GroupFigure) -> Floats:
    """For each link, the gap in its polygon and the moment left over, as a force at the chain's size."""
    gaps = []
    for body in group.bodies:
        forces, couples = group.known_on((body,))
        about = group.space.on(body, 0j)
        gap = sum((force.vector for force in forces), 0j)
        moment = sum(cross(force.at - about, force.vector) for force in forces)
        moment += MM * sum(couple.moment.value for couple in couples)
        gaps += [gap.real, gap.imag, moment / group.chain.size]
    return np.array(gaps)
