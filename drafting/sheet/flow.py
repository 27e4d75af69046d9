"""Running plates on from sheet to sheet, on as few as keep each figure near its writing; and then enlarging them."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from drafting.sheet.columns import USUAL_WIDTH, Cursor
from drafting.sheet.filling import Leaf, Matter, Place, Sizing, fill_leaf
from drafting.sheet.judging import BROKEN, SPREAD, Judge, has_figures
from drafting.sheet.lanes import Ruling
from drafting.sheet.sizing import ViewSizes
from drafting.sheet.views import are_tied

_PLANS_KEPT = 3
_MOST_EASED = 3
_FULLEST = 1.15  # the largest share in use that a sheet can be judged to have
_FOLDED = 0.8  # a last sheet with less than this share in use is done away with, if it can be
_FOLDED_EARLIER = 0.5  # and so is any other with less than this
_YIELDED = 20.0  # mm of writing that a sheet may pass on to the next, for its figures to grow
_YIELDED_TO_LAST = 60.0  # and to a last sheet that has only writing
_BARE_BOARD, _WORTH_SPREADING = 0.7, 0.1  # shares of a large sheet: in use, and more that larger figures must take
# What is wrong with a plan, in sheets, beside the faults of each sheet.
_RANK = 0.01  # for each ruling that is preferred to the sheet's
_TIGHT = 0.3  # the figures start from their tighter sizes


class Plan(NamedTuple):
    choices: Sizing
    leaves: tuple[Leaf, ...] = ()
    cost: float = 0

    def ruled(self, at: int, ruling: Ruling) -> "Plan":
        """With one sheet to be filled again in other lanes."""
        return self._replace(
            leaves=(*self.leaves[:at], self.leaves[at]._replace(ruling=ruling), *self.leaves[at + 1 :])
        )

    @property
    def end(self) -> Place:
        return self.leaves[-1].end if self.leaves else Place()


class Flow:
    def __init__(self, matters: Sequence[Matter], rulings: Sequence[Ruling]) -> None:
        frame = rulings[0].frame
        self._matters, self._rulings, self._is_small = matters, rulings, frame.is_small
        self._judge = Judge(matters, frame)

    def best(self, sizes: Sequence[ViewSizes]) -> Plan:
        """From the views' proper sizes, unless tighter ones save a sheet."""
        proper, tight, least = zip(*sizes, strict=True)
        planned = cache(self.planned)
        plan = planned(proper)
        if len(plan.leaves) > 1 and planned(tight).cost + _TIGHT < plan.cost:
            plan = planned(tight)
        *earlier, last = (self._judge.share_used(leaf, plan.choices) for leaf in plan.leaves)
        if earlier and (last < _FOLDED or min(earlier) < _FOLDED_EARLIER):
            plan = min(plan, planned(tight), key=lambda each: len(each.leaves))
            folded = self.planned(least, len(plan.leaves) - 1) if least != tight else plan
            plan = folded if folded.leaves else plan
        plan = self._grown(plan if plan.choices == proper else self._eased(plan), _views_of(plan))
        return plan if self._is_small else self._spread(plan)

    def planned(self, choices: Sizing, most: float = math.inf) -> Plan:
        """Sheet by sheet, keeping the few plans that have come farthest for their cost. Empty if `most` will not do."""
        pairs = zip(self._matters, choices, strict=True)
        figures = [[0, *accumulate(map(math.prod, matter.sizes(sized)))] for matter, sized in pairs]

        def area_left(plate: int, view: int, cursor: Cursor) -> float:
            written = USUAL_WIDTH * self._matters[plate].writing.height_left(cursor)
            return written + SPREAD * (figures[plate][-1] - figures[plate][view])

        def sheets_left(plan: Plan) -> float:
            later = sum(area_left(plate, 0, Cursor()) for plate in range(plan.end.plate + 1, len(choices)))
            return (area_left(*plan.end) + later) / self._judge.area

        def may_do(plan: Plan) -> bool:
            return sheets_left(plan) <= _FULLEST * (most - len(plan.leaves))

        plans, best = list(filter(may_do, [Plan(choices)])), Plan(choices, cost=math.inf)
        while plans:
            longer = sorted((each for plan in plans for each in self._continued(plan)), key=lambda plan: plan.cost)
            best = min([best, *(plan for plan in longer if plan.end.plate == len(choices))], key=lambda plan: plan.cost)
            by_end = {plan.end: plan for plan in reversed(longer) if plan.cost + 1 < best.cost}
            plans = sorted(filter(may_do, by_end.values()), key=lambda plan: plan.cost + sheets_left(plan))
            del plans[_PLANS_KEPT:]
        return best

    def _continued(self, plan: Plan) -> Iterator[Plan]:
        start, stop = plan.end, Place(self._stop_after(plan.end))
        for rank, ruling in enumerate(self._rulings):
            full = fill_leaf(self._matters, plan.choices, ruling, start, stop)
            stops = self._sooner_stops(start, full.end) if ruling.lanes else ()
            for leaf in (full, *(fill_leaf(self._matters, plan.choices, ruling, start, sooner) for sooner in stops)):
                if not leaf.sections:
                    continue
                before = plan.leaves[-1] if plan.leaves else leaf
                faults, ill_read = self._judge.faults(leaf, before, plan.choices), self._judge.ill_read(start, leaf)
                yield Plan(plan.choices, (*plan.leaves, leaf), plan.cost + (1 + _RANK * rank + faults + ill_read))
                if leaf.end == stop and not (faults or ill_read):
                    return  # no later ruling can hold more, or cost less

    def _sooner_stops(self, start: Place, end: Place) -> Iterator[Place]:
        """Where a sheet that is full at `end` might better end: before a plate, or before a figure and its steps."""
        if end == Place(end.plate):
            return
        if end.plate > start.plate:
            yield Place(end.plate)
        matter, first = self._matters[end.plate], start.view if start.plate == end.plate else 0
        views = [end.view] if matter.steps_of(end.view) < end.cursor else []
        untold = next((view for cursor, view in matter.steps if cursor >= end.cursor), end.view)
        views += [view for view in (untold, untold + 1) if first < view < end.view]
        yield from (Place(end.plate, view, matter.steps_of(view)) for view in views)

    def _stop_after(self, start: Place) -> int:
        """On large paper the figures of two plates never share a sheet."""
        with_figures = [
            at
            for at, matter in enumerate(self._matters[start.plate :], start.plate)
            if len(matter.fittings) > (start.view if at == start.plate else 0)
        ]
        return len(self._matters) if self._is_small or len(with_figures) < 2 else with_figures[1]

    def _need(self, plan: Plan, plate: int, view: int) -> tuple[float, float]:
        fitting, choice = self._matters[plate].fittings[view], plan.choices[plate][view]
        return min(1, fitting.comfort(choice)), fitting.reach(choice)

    def _enlarged(self, plan: Plan, plate: int, view: int) -> Sizing | None:
        """With a view, and any that are of one scale with it, a size larger."""
        fittings, old = self._matters[plate].fittings, plan.choices[plate]
        if old[view] + 1 == fittings[view].count:
            return None
        new = tuple(choice + are_tied(fittings[view], other) for choice, other in zip(old, fittings, strict=True))
        return (*plan.choices[:plate], new, *plan.choices[plate + 1 :])

    def _eased(self, plan: Plan) -> Plan:
        """The few views that are hardest to read are enlarged, if any plan with as few sheets has room."""
        for plate, view in sorted(_views_of(plan), key=lambda view: self._need(plan, *view))[:_MOST_EASED]:
            if self._need(plan, plate, view)[0] < 1 and (choices := self._enlarged(plan, plate, view)):
                eased = self.refilled(plan, choices) or self.planned(choices, len(plan.leaves))
                if len(eased.leaves) == len(plan.leaves) and eased.cost < plan.cost + _TIGHT:
                    plan = eased
        return plan

    def _grown(self, plan: Plan, growing: list[tuple[int, int]]) -> Plan:
        """Enlarge views in turn, the least readable and then the smallest first, while each keeps to its sheet."""
        grown = plan
        while growing:
            plate, view = min(growing, key=lambda view: self._need(grown, *view))
            choices = self._enlarged(grown, plate, view)
            if choices and (larger := self.refilled(plan, choices)):
                grown = larger
            else:
                growing.remove((plate, view))
        return grown

    def _spread(self, plan: Plan) -> Plan:
        """A bare board is given up for figures across the whole sheet, if they are then much larger."""
        for at, leaf in enumerate(plan.leaves):
            share = self._judge.share_used(leaf, plan.choices)
            if leaf.ruling.lanes or share > _BARE_BOARD:
                continue
            ruled = plan.ruled(at, self._rulings[-1])
            (section,) = leaf.sections
            spread = self._grown(ruled, [(section.plate, view) for view in section.bands[0].views])
            gain = self._judge.share_used(spread.leaves[at], spread.choices) - share
            if spread is not ruled and gain > _WORTH_SPREADING + BROKEN * self._judge.breaks(spread.leaves[at]):
                plan = spread
        return plan

    def tidied(self, plan: Plan) -> Plan:
        """A table is not broken between two columns where the sheets have room for it whole."""
        for at, leaf in enumerate(plan.leaves):
            if leaf.ruling.lanes and self._judge.breaks(leaf):
                whole = self.refilled(plan.ruled(at, leaf.ruling.keeping_tables()), plan.choices)
                if whole and self._untidiness(whole) < self._untidiness(plan):
                    plan = whole
        return plan

    def _untidiness(self, plan: Plan) -> float:
        starts = (Place(), *(leaf.end for leaf in plan.leaves[:-1]))
        cost = sum(self._judge.ill_read(start, leaf) for start, leaf in zip(starts, plan.leaves, strict=True))
        return cost + sum(self._judge.bareness(leaf, plan.choices) for leaf in plan.leaves[:-1])

    def refilled(self, plan: Plan, choices: Sizing) -> Plan | None:
        """With the views at other sizes, unless that moves a figure, or much writing, to another sheet."""
        leaves: list[Leaf] = []
        ends_in_writing = not has_figures(plan.leaves[-1].sections)
        for left, old in zip(reversed(range(len(plan.leaves))), plan.leaves, strict=True):
            slack = _YIELDED_TO_LAST if left == 1 and ends_in_writing else _YIELDED
            start = leaves[-1].end if leaves else Place()
            # Lanes may be ruled afresh, but a board is never given up for them.
            same_way = (ruling for ruling in self._rulings if ruling.frame is old.ruling.frame and old.ruling.lanes)
            tried = (self._filled_like(old, choices, each, start) for each in (old.ruling, *same_way))
            leaf = next((leaf for leaf in tried if self._holds_as_much(leaf, old, slack)), None)
            if leaf is None:
                return None
            leaves.append(leaf)
        return plan._replace(choices=choices, leaves=tuple(leaves))

    def _filled_like(self, old: Leaf, choices: Sizing, ruling: Ruling, start: Place) -> Leaf:
        """Room that has come free is not given to the steps of a later figure."""
        leaf = fill_leaf(self._matters, choices, ruling, start, old.stop)
        plate, view, cursor = old.end
        if leaf.end[:2] == (plate, view) and leaf.end.cursor > cursor:
            steps = self._matters[plate].steps_of(view)
            if cursor <= steps < leaf.end.cursor:
                return fill_leaf(self._matters, choices, ruling, start, Place(plate, view, steps))
        return leaf

    def _holds_as_much(self, leaf: Leaf, old: Leaf, slack: float) -> bool:
        if not leaf.sections or leaf.end[:2] != old.end[:2]:
            return False
        if leaf.end == old.end:
            return True
        left = self._matters[leaf.end.plate].writing.height_left
        return left(leaf.end.cursor) - left(old.end.cursor) <= slack


def _views_of(plan: Plan) -> list[tuple[int, int]]:
    return [(plate, view) for plate, choices in enumerate(plan.choices) for view in range(len(choices))]
