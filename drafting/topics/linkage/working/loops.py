"""The loop equations of one order: in symbols, with the numbers put in, and solved."""

from collections.abc import Iterator, Sequence

from drafting.case.errors import listed
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.working.algebra import AXES, EQUALS, Term, Values, written
from drafting.topics.linkage.working.closing import closing_lines
from drafting.topics.linkage.working.figures import Numerals
from drafting.topics.linkage.working.linear import REDUNDANT, solve_linear
from drafting.topics.linkage.working.panel import BoxedValues, EquationLine, Line, Remark
from drafting.topics.linkage.working.scope import LoopGroup
from drafting.topics.linkage.working.vectors import POSITION, Path


def group_lines(figures: Numerals, group: LoopGroup) -> list[Line]:
    """The rates that it finds are added to the figures', for the groups that follow."""
    order, unknowns = figures.order, group.unknowns
    components = {
        number: [figures.algebra.terms(loop, axis, order) for axis in AXES] for number, loop in group.loops.items()
    }
    lines: list[Line] = []
    for number, loop in group.loops.items():
        lines += [Remark(_heading(figures, number, loop)), *_equations(components[number])]
    coupled = [figures.algebra.coupled(coupling, order) for coupling in group.couplings]
    for coupling, terms in zip(group.couplings, coupled, strict=True):
        lines += [Remark(coupling.heading), EquationLine(f"{written(terms)}{EQUALS}0")]
        figures.radii |= coupling.radii
    if components or order != POSITION:
        lines.append(Remark("Put in the numbers."))
    equations = [terms for pair in components.values() for terms in pair]
    for number, pair in components.items():
        lines += _equations(pair, figures.values(unknowns), f"{number}" if len(components) > 1 else "")
    if order != POSITION:
        lines += [EquationLine(f"{written(terms, figures.values(unknowns))}{EQUALS}0") for terms in coupled]
        equations += coupled
    if not unknowns:
        return lines
    if order == POSITION and any(each.is_angle for each in unknowns):
        lines += _position_lines(figures, group)
    else:
        solving, solution = solve_linear(figures, equations, unknowns)
        if len(equations) > 1:
            lines += [Remark(f"These are linear in {listed(each.symbol(order) for each in unknowns)}."), *solving]
        if order != POSITION:
            figures.rates.update({(each, order): value for each, value in zip(unknowns, solution, strict=True)})
    return [*lines, BoxedValues([figures.stated(each) for each in unknowns])]


def _heading(figures: Numerals, number: int, loop: Path) -> str:
    name = f"Loop {number}, {lettered(*(leg.start for leg in loop), loop[0].start)}"
    return f"{name}:  {figures.algebra.vector_sum(loop)}{EQUALS}0" if figures.order == POSITION else f"{name}:"


def _equations(pair: Sequence[Sequence[Term]], values: Values | None = None, loop: str = "") -> Iterator[EquationLine]:
    for axis, terms in zip(AXES, pair, strict=True):
        yield EquationLine(f"{written(terms, values)}{EQUALS}0", f"{loop}{axis}:", holds_next=axis == AXES[0])


def _position_lines(figures: Numerals, group: LoopGroup) -> list[Line]:
    loops = list(group.loops.values())
    if len(group.unknowns) < group.equations:
        return [REDUNDANT]
    if not loops:
        return []
    # A motor makes its two links one, whose angle is that of the link that it stands on.
    tied = [[each for each in coupling.coordinates if each in group.unknowns] for coupling in group.couplings]
    if len(loops) == 1 and len(tied) <= 1 and all(len(pair) == 2 for pair in tied):
        return closing_lines(figures, loops[0], group.unknowns, {pair[0]: pair[1] for pair in tied})
    return [Remark("No loop can be closed by itself. Newton's method, from the assembly that is drawn, gives:")]
