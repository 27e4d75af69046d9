"""The table of moments, and steps that go from one board to another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from drafting.board.board import Board
from drafting.board.marks import Step
from drafting.case.display import Display
from drafting.sheet.panels import RuledTable
from drafting.sheet.reports import Steps
from drafting.topics.linkage.construction.forces.acting import MomentSum, MomentTerm

HEADER = ["Force", "Size", "Arm", "Moment"]


@dataclass
class _StepsInOrder(Steps):
    order: Sequence[tuple[Step, Board]] = ()

    def told(self) -> Iterator[tuple[Step, Board]]:
        return ((step, board) for step, board in self.order if board in self.boards)


def steps_in_order(order: Sequence[tuple[Step, Board]]) -> Steps:
    return _StepsInOrder([board for _, board in order], order=order)


def with_sense(size: str, value: float) -> str:
    return f"{size} {'ccw' if value > 0 else 'cw'}" if value else size


def moment_table(sums: Sequence[MomentSum], show: Display, last: str = "so") -> RuledTable:
    """`last` is the word before what each sum finds."""

    def cells(term: MomentTerm) -> list[str]:
        moment = with_sense(show(abs(term.moment.value), "N*m"), term.moment.value)
        if term.size is None or term.arm is None:
            return ["", "", moment]
        return [show(term.size.value, "N"), f"{term.arm_symbol} = {show(term.arm.value, 'mm')}", moment]

    rows = []
    for heading, terms, found in sums:
        rows += [["" if at else heading, term.symbol, *cells(term)] for at, term in enumerate(terms)]
        rows.append(["" if terms else heading, f"{last} {found.symbol}", *cells(found)])
    return RuledTable("Moments", ["On", *HEADER], rows, "llrrr")
