"""The sizes with which views enter the layout, before they grow into what room is left."""

from collections.abc import Sequence
from typing import NamedTuple

from drafting.sheet.filling import Choices, Matter
from drafting.sheet.frame import Frame
from drafting.sheet.lanes import has_room
from drafting.sheet.packing import Size
from drafting.sheet.views import Fitting, View, are_tied

_LEGIBLE = 0.8  # of its `least` size: a view may be this small, if the other way is a sheet more
_LEGIBLE_UNMEASURED = 0.7  # on small paper, for one on which nothing is measured, if the other way is a bare sheet
_LEGIBLE_IF_TALL = 0.6  # and for one that would take more than half the height of an upright sheet
_HALF_SHEET = 142.0  # mm
# A figure as narrow as the first of a pair has writing beside it, and may be as tall as the second.
_NARROW = 100.0, 160.0
_SLENDER = 85.0, 150.0  # for a main view, which is enlarged beyond its proper size


class ViewSizes(NamedTuple):
    """Of one plate's views. The main view is large in each."""

    proper: Choices
    tight: Choices  # to save a sheet
    least: Choices  # to do away with a bare last sheet


def sizes_for(matter: Matter, frames: Sequence[Frame], main_name: str | None = None) -> ViewSizes:
    fittings, is_small = matter.fittings, frames[0].is_small
    by_view = []
    for view, fitting in zip(matter.plate.views, fittings, strict=True):
        tight, is_measured = _tight_size(fitting, is_small), isinstance(view, View) and view.board
        least = tight if is_measured or not is_small else min(tight, _size_for(fitting, _LEGIBLE_UNMEASURED))
        floor = _main_size(fitting, frames) if view.name == main_name else 0
        by_view.append([max(floor, choice) for choice in (_size_for(fitting, 1), tight, least)])
    levels = ([choices[level] for choices in by_view] for level in range(3))
    return ViewSizes(*(tuple(_with_its_group(one, fittings, wanted, frames) for one in fittings) for wanted in levels))


def _fits(fitting: Fitting, choice: int, frames: Sequence[Frame]) -> bool:
    return any(has_room(frame, fitting.size(choice)) for frame in frames)


def _is_too_tall(size: Size, narrow: Size) -> bool:
    return size[1] > (narrow[1] if size[0] <= narrow[0] else _HALF_SHEET)


def _size_for(fitting: Fitting, comfort: float) -> int:
    return next(at for at in range(fitting.count) if fitting.comfort(at) >= comfort - 1e-9)


def _tight_size(fitting: Fitting, is_small: bool) -> int:
    choice, least = _size_for(fitting, _LEGIBLE), _size_for(fitting, _LEGIBLE_IF_TALL)
    while is_small and choice > least and _is_too_tall(fitting.size(choice), _NARROW):
        choice -= 1
    return choice


def _with_its_group(one: Fitting, fittings: Sequence[Fitting], wanted: Sequence[int], frames: Sequence[Frame]) -> int:
    """The size that the most wanting of its group wants, or the largest at which each has room on a sheet."""
    group = [at for at, other in enumerate(fittings) if are_tied(one, other)]
    choice = max(wanted[at] for at in group)
    while choice and not all(_fits(fittings[at], choice, frames) for at in group):
        choice -= 1
    return choice


def _main_size(fitting: Fitting, frames: Sequence[Frame]) -> int:
    """As large as the paper's width allows, while it leaves room for writing."""
    choice = _size_for(fitting, _LEGIBLE_IF_TALL)
    while choice + 1 < fitting.count and _fits(fitting, choice + 1, frames):
        if _is_too_tall(fitting.size(choice + 1), _SLENDER):
            break
        choice += 1
    return choice
