"""Running plates on from sheet to sheet, on as few as keep each figure near its writing; and then enlarging them."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from drafting.sheet.columns import USUAL_WIDTH, Cursor
from drafting.sheet.filling import Leaf, Matter, Place, Section, Sizing, fill_leaf
from drafting.sheet.lanes import Ruling
from drafting.sheet.sizing import Sizes
from drafting.sheet.views import are_tied

_PLANS_KEPT = 3
_MOST_EASED = 3
_SPREAD = 1.2  # the paper that a figure takes up, over its own area
_FOLDED = 0.8  # a last sheet with less than this share in use is done away with, if it can be
_FOLDED_EARLIER = 0.5  # and so is any other with less than this
_YIELDED = 20.0  # mm of writing that a sheet may pass on to the next, for its figures to grow
_YIELDED_TO_LAST = 60.0  # and to a last sheet that has only writing
_BARE_BOARD, _WORTH_SPREADING = 0.7, 0.1  # shares of a large sheet: in use, and more that larger figures must take
# What is wrong with a plan, in sheets.
_PARTED = 0.12  # a plate runs on to another sheet
_PARTED_ON_LARGE = 0.45
_WRITING_FIRST, _WRITING_FIRST_ON_LARGE = 0.12, 0.3  # it begins on a sheet that has none of its figures
_STEPS_EARLY = 1.2  # steps stand on a sheet before their figure
_STEP_LATE, _STEPS_LATE = 0.05, 0.6  # each that stands on a sheet after it, and all those of one sheet
_DETAIL_PARTED = 0.15  # an enlarged detail is on the sheet after its view
_BROKEN = 0.08  # a table, or the given data, runs on to another column
_TURNED = 0.08  # a sheet lies the other way from the last
_RANK = 0.01  # for each ruling that is preferred to the sheet's
_BARENESS = 3.0  # for each share of a sheet that is unused, beyond these:
_BARE, _BARE_OF_WRITING = 0.35, 0.22
_TIGHT = 0.3  # the figures start from their tighter sizes


class Plan(NamedTuple):
    choices: Sizing
    leaves: tuple[Leaf, ...] = ()
    cost: float = 0

    @property
    def end(self) -> Place:
        return self.leaves[-1].end if self.leaves else Place()


class Flow:
    def __init__(self, matters: Sequence[Matter], rulings: Sequence[Ruling]) -> None:
        frame = rulings[0].frame
        self._matters, self._rulings, self._is_small = matters, rulings, frame.is_small
        self._area = frame.inside.width * frame.inside.height - frame.block.width * frame.block.height

    def best(self, sizes: Sequence[Sizes]) -> Plan:
        """From the views' proper sizes, unless tighter ones save a sheet."""
        proper, tight, least = zip(*sizes, strict=True)
        planned = cache(self.planned)
        plan = planned(proper)
        if len(plan.leaves) > 1 and planned(tight).cost + _TIGHT < plan.cost:
            plan = planned(tight)
        *earlier, last = (self._share_used(leaf, plan.choices) for leaf in plan.leaves)
        if earlier and (last < _FOLDED or min(earlier) < _FOLDED_EARLIER):
            plan = min(plan, planned(tight), planned(least), key=lambda each: len(each.leaves))
        plan = self._grown(plan if plan.choices == proper else self._eased(plan), _views_of(plan))
        return plan if self._is_small else self._spread(plan)

    def planned(self, choices: Sizing) -> Plan:
        """Sheet by sheet, keeping the few plans that have come farthest for their cost."""
        pairs = zip(self._matters, choices, strict=True)
        figures = [[0, *accumulate(map(math.prod, matter.sizes(sized)))] for matter, sized in pairs]

        def area_left(plate: int, view: int, cursor: Cursor) -> float:
            written = USUAL_WIDTH * self._matters[plate].writing.height_left(cursor)
            return written + _SPREAD * (figures[plate][-1] - figures[plate][view])

        def outlook(plan: Plan) -> float:
            later = sum(area_left(plate, 0, Cursor()) for plate in range(plan.end.plate + 1, len(choices)))
            return plan.cost + (area_left(*plan.end) + later) / self._area

        plans, best = [Plan(choices)], Plan(choices, cost=math.inf)
        while plans:
            longer = sorted((each for plan in plans for each in self._continued(plan)), key=lambda plan: plan.cost)
            best = min([best, *(plan for plan in longer if plan.end.plate == len(choices))], key=lambda plan: plan.cost)
            by_end = {plan.end: plan for plan in reversed(longer) if plan.cost + 1 < best.cost}
            plans = sorted(by_end.values(), key=outlook)[:_PLANS_KEPT]
        return best

    def _continued(self, plan: Plan) -> Iterator[Plan]:
        start, stop = plan.end, Place(self._stop_after(plan.end))
        for rank, ruling in enumerate(self._rulings):
            full = fill_leaf(self._matters, plan.choices, ruling, start, stop)
            stops = self._sooner_stops(start, full.end) if ruling.lanes else ()
            for leaf in (full, *(fill_leaf(self._matters, plan.choices, ruling, start, sooner) for sooner in stops)):
                if leaf.sections:
                    cost = 1 + _RANK * rank + self._faults(leaf, plan.leaves[-1] if plan.leaves else leaf, plan.choices)
                    cost += self._parted_steps(start, leaf.end) + _BROKEN * self._breaks(leaf)
                    yield Plan(plan.choices, (*plan.leaves, leaf), plan.cost + cost)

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

    def _parted_steps(self, start: Place, end: Place) -> float:
        """For the steps on a sheet whose figures are on another. It is worse to meet them before the figure."""
        early = late = 0
        for plate in {start.plate, end.plate} - {len(self._matters)}:
            for cursor, view in self._matters[plate].steps:
                if (start.plate, start.cursor) <= (plate, cursor) < (end.plate, end.cursor):
                    early += (plate, view) >= (end.plate, end.view)
                    late += (plate, view) < (start.plate, start.view)
        return (_STEPS_EARLY if early else 0) + min(_STEPS_LATE, _STEP_LATE * late)

    def _breaks(self, leaf: Leaf) -> int:
        return sum(
            self._matters[section.plate].writing.is_in_list(column.passage.end)
            for section in leaf.sections
            for band in section.bands
            for column in band.columns
        )

    def _stop_after(self, start: Place) -> int:
        """On large paper the figures of two plates never share a sheet."""
        with_figures = [
            at
            for at, matter in enumerate(self._matters[start.plate :], start.plate)
            if len(matter.fittings) > (start.view if at == start.plate else 0)
        ]
        return len(self._matters) if self._is_small or len(with_figures) < 2 else with_figures[1]

    def _faults(self, leaf: Leaf, before: Leaf, choices: Sizing) -> float:
        frame, (plate, view, _) = leaf.ruling.frame, leaf.end
        cost = 0 if frame is before.ruling.frame else _TURNED
        if plate == len(self._matters):
            # A last sheet of writing alone may turn back for nothing: it reads best in one wide column.
            return cost if _has_figures(leaf.sections) else 0
        if leaf.end != Place(plate):
            cost += _PARTED if self._is_small else _PARTED_ON_LARGE
            if self._matters[plate].fittings and not view:
                cost += _WRITING_FIRST if self._is_small else _WRITING_FIRST_ON_LARGE
            if view in self._matters[plate].details:
                cost += _DETAIL_PARTED
        return cost + _BARENESS * self._bareness(leaf, choices)

    def _bareness(self, leaf: Leaf, choices: Sizing) -> float:
        """By how much a sheet's lanes are too empty, as a share of it. Figures take up some slack, and writing none."""
        if not leaf.ruling.lanes:
            return 0
        under_writing = 0.0
        for lane in leaf.ruling.lanes:
            sections = [section for section in leaf.sections if section.lane is lane]
            if not _has_figures(sections):
                bottom = sections[-1].bottom if sections else lane.frame.inside.top
                under_writing += (bottom - lane.floor) * lane.width
        return max(0, under_writing / self._area - _BARE_OF_WRITING, 1 - self._share_used(leaf, choices) - _BARE)

    def _share_used(self, leaf: Leaf, choices: Sizing) -> float:
        used = 0.0
        for plate, _, bands, *_ in leaf.sections:
            sizes = self._matters[plate].sizes(choices[plate])
            used += sum(_SPREAD * math.prod(sizes[at]) for band in bands for at in band.views)
            used += sum(column.width * column.passage.height for band in bands for column in band.columns)
        return used / self._area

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
                eased = self.refilled(plan, choices) or self.planned(choices)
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
            share = self._share_used(leaf, plan.choices)
            if leaf.ruling.lanes or share > _BARE_BOARD:
                continue
            across = leaf._replace(ruling=self._rulings[-1])
            ruled = plan._replace(leaves=(*plan.leaves[:at], across, *plan.leaves[at + 1 :]))
            (section,) = leaf.sections
            spread = self._grown(ruled, [(section.plate, view) for view in section.bands[0].views])
            gain = self._share_used(spread.leaves[at], spread.choices) - share
            if spread is not ruled and gain > _WORTH_SPREADING + _BROKEN * self._breaks(spread.leaves[at]):
                plan = spread
        return plan

    def refilled(self, plan: Plan, choices: Sizing) -> Plan | None:
        """With the views at other sizes, unless that moves a figure, or much writing, to another sheet."""
        leaves: list[Leaf] = []
        ends_in_writing = not _has_figures(plan.leaves[-1].sections)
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


def _has_figures(sections: Sequence[Section]) -> bool:
    return any(band.views for section in sections for band in section.bands)


def _views_of(plan: Plan) -> list[tuple[int, int]]:
    return [(plate, view) for plate, choices in enumerate(plan.choices) for view in range(len(choices))]
