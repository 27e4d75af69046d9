"""What is wrong with a filled sheet, as a cost in sheets."""

import math
from collections.abc import Sequence

from drafting.sheet.filling import Leaf, Matter, Place, Section, Sizing
from drafting.sheet.frame import Frame

SPREAD = 1.2  # the paper that a figure takes up, over its own area
_PARTED = 0.12  # a plate runs on to another sheet
_PARTED_ON_LARGE = 0.45
_WRITING_FIRST, _WRITING_FIRST_ON_LARGE = 0.12, 0.3  # it begins on a sheet that has none of its figures
_STEPS_EARLY = 2.0  # steps stand on a sheet before their figure
_STEP_LATE, _STEPS_LATE = 0.05, 0.6  # each that stands on a sheet after it, and all those of one sheet
_DETAIL_PARTED = 0.15  # an enlarged detail is on the sheet after its view
BROKEN = 0.08  # a table, or the given data, runs on to another column
_TURNED = 0.08  # a sheet lies the other way from the last
_BARENESS = 3.0  # for each share of a sheet that is unused, beyond these:
_BARE, _BARE_OF_WRITING = 0.35, 0.22


class Judge:
    def __init__(self, matters: Sequence[Matter], frame: Frame) -> None:
        self._matters, self._is_small = matters, frame.is_small
        self.area = frame.inside.width * frame.inside.height - frame.block.width * frame.block.height

    def ill_read(self, start: Place, leaf: Leaf) -> float:
        return self._parted_steps(start, leaf.end) + BROKEN * self.breaks(leaf)

    def _parted_steps(self, start: Place, end: Place) -> float:
        """For the steps on a sheet whose figures are on another. It is worse to meet them before the figure."""
        early = late = 0
        for plate in {start.plate, end.plate} - {len(self._matters)}:
            for cursor, view in self._matters[plate].steps:
                if (start.plate, start.cursor) <= (plate, cursor) < (end.plate, end.cursor):
                    early += (plate, view) >= (end.plate, end.view)
                    late += (plate, view) < (start.plate, start.view)
        return (_STEPS_EARLY if early else 0) + min(_STEPS_LATE, _STEP_LATE * late)

    def breaks(self, leaf: Leaf) -> int:
        return sum(
            self._matters[section.plate].writing.is_in_list(column.passage.end)
            for section in leaf.sections
            for band in section.bands
            for column in band.columns
        )

    def faults(self, leaf: Leaf, before: Leaf, choices: Sizing) -> float:
        frame, (plate, view, _) = leaf.ruling.frame, leaf.end
        cost = 0 if frame is before.ruling.frame else _TURNED
        if plate == len(self._matters):
            # A last sheet of writing alone may turn back for nothing: it reads best in one wide column.
            return cost if has_figures(leaf.sections) else 0
        if leaf.end != Place(plate):
            cost += _PARTED if self._is_small else _PARTED_ON_LARGE
            if self._matters[plate].fittings and not view:
                cost += _WRITING_FIRST if self._is_small else _WRITING_FIRST_ON_LARGE
            if view in self._matters[plate].details:
                cost += _DETAIL_PARTED
        return cost + self.bareness(leaf, choices)

    def bareness(self, leaf: Leaf, choices: Sizing) -> float:
        """For lanes that are too empty. Figures take up some slack, and writing none."""
        if not leaf.ruling.lanes:
            return 0
        under_writing = 0.0
        for lane in leaf.ruling.lanes:
            sections = [section for section in leaf.sections if section.lane is lane]
            if not has_figures(sections):
                bottom = sections[-1].bottom if sections else lane.frame.inside.top
                under_writing += (bottom - lane.floor) * lane.width
        unused = 1 - self.share_used(leaf, choices)
        return _BARENESS * max(0, under_writing / self.area - _BARE_OF_WRITING, unused - _BARE)

    def share_used(self, leaf: Leaf, choices: Sizing) -> float:
        used = 0.0
        for plate, _, bands, *_ in leaf.sections:
            sizes = self._matters[plate].sizes(choices[plate])
            used += sum(SPREAD * math.prod(sizes[at]) for band in bands for at in band.views)
            used += sum(column.width * column.passage.height for band in bands for column in band.columns)
        return used / self.area


def has_figures(sections: Sequence[Section]) -> bool:
    return any(band.views for section in sections for band in section.bands)
