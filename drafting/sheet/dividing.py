"""Measuring the plates, and choosing between each whole and its divisions."""

from collections.abc import Mapping, Sequence
from functools import cache

from drafting.case.errors import CaseError
from drafting.sheet.charts import Chart
from drafting.sheet.columns import Cursor, Writing
from drafting.sheet.filling import Choices, Matter, Place, fill_leaf
from drafting.sheet.frame import Frame
from drafting.sheet.lanes import has_room, rulings
from drafting.sheet.panels import Facts
from drafting.sheet.plate import Plate
from drafting.sheet.sizing import ViewSizes, sizes_for
from drafting.sheet.views import Fitting, View, share_scales

_FULL = 0.86  # of a column


def measured(
    plates: Sequence[Plate], frames: Sequence[Frame], facts: Facts, asked: Mapping[str, str]
) -> list[tuple[Matter, ViewSizes]]:
    """The plates to be drawn, each with the sizes of its views. `asked` is scales by view."""
    to_scale = (view for plate in plates for view in plate.views if isinstance(view, View) and view.to_scale)
    main_name = next((view.name for view in to_scale), None) if frames[0].is_small else None

    @cache
    def fitting(view: View | Chart) -> Fitting:
        try:
            return view.fitting(facts.show, frames[0].longest, asked.get(view.name))
        except ValueError as error:
            if view.name not in asked:
                raise
            raise CaseError(str(error), f"sheet.scale.{view.name}") from None

    def parts_of(plate: Plate) -> list[tuple[Matter, ViewSizes]]:
        fittings = [fitting(view) for view in plate.views]
        share_scales(fittings)
        matter = Matter(plate, fittings, Writing(plate.panels, facts))
        proper, tight, _ = sizes = sizes_for(matter, frames, main_name)
        if plate.divided and not _stays_whole(matter, tight, frames):
            return [each for part in plate.divided for each in parts_of(part)]
        _refuse_too_large(matter, tight, frames, asked)
        needs_tight = proper != tight and not _fits(matter, proper, frames) and _fits(matter, tight, frames)
        return [(matter, sizes._replace(proper=tight) if needs_tight else sizes)]

    parts = [each for plate in plates for each in parts_of(plate)]
    return [(matter, sizes) for matter, sizes in parts if matter.fittings or not matter.writing.is_done(Cursor())]


def _stays_whole(matter: Matter, choices: Choices, frames: Sequence[Frame]) -> bool:
    plate, frame = matter.plate, frames[0]
    if sum(len(part.views) for part in plate.divided) > len(plate.views):
        # A view that only the divisions have is left out on small paper, and on large paper unless the sheet is full.
        if frame.is_small:
            return True
        if matter.writing.height_left(Cursor()) > _FULL * (frame.inside.top - frame.block.top):
            return False
    return _fits(matter, choices, frames)


def fits_one_sheet(matter: Matter, frames: Sequence[Frame]) -> bool:
    """With its views at their tighter sizes."""
    return _fits(matter, sizes_for(matter, frames).tight, frames)


def _fits(matter: Matter, choices: Choices, frames: Sequence[Frame]) -> bool:
    """On large paper, as on a drawing board."""
    ways = [ruling for ruling in rulings(frames) if ruling.frame.is_small or not ruling.lanes]
    return any(fill_leaf([matter], [choices], ruling, Place(), Place(1)).end.plate for ruling in ways)


def _refuse_too_large(matter: Matter, choices: Choices, frames: Sequence[Frame], asked: Mapping[str, str]) -> None:
    for view, (width, height) in zip(matter.plate.views, matter.sizes(choices), strict=True):
        if not any(has_room(frame, (width, height)) for frame in frames):
            mend = "Choose a smaller scale, or leave it out, or set" if view.name in asked else "Set"
            raise CaseError(
                f"the {view.name} view needs {width:.0f} by {height:.0f} mm, more than this paper has free. "
                f"{mend} a larger sheet.size.",
                f"sheet.scale.{view.name}" if view.name in asked else "sheet.size",
            )
