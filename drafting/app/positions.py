"""A case at other positions of its control. A sheet chooses its scales afresh at each, so a frame holds its own."""

from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from drafting import solving
from drafting.app.figures import main_views, true_extent
from drafting.case.display import Display
from drafting.case.errors import CaseError
from drafting.results.analysis import Analysis
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.solving import Problem
from drafting.topics.topic import Control

FIGURE_SIZE = 110.0  # mm
_MOST_FIGURES = 3
_WILD = 3.0  # a polygon this many times its usual size is near a toggle, and does not set the scale


class SliderFrame(NamedTuple):
    settings: dict[str, object]
    views: dict[str, View]
    analysis: Analysis


def control_of(problem: Problem) -> Control | None:
    with suppress(CaseError), solving.blaming(""):
        control = problem.topic.control(problem.case) if problem.topic.control else None
        if control and control.most - control.least > 1e-9:
            return control
    return None


def position_at(problem: Problem, control: Control, value: float) -> SliderFrame:
    """With no `ask`, since the views that lead to a stroke, say, stand still."""
    keeping = control.keeping(value) if control.keeping else {}
    settings = {control.key: int(value) if value == int(value) else float(value), **keeping}
    solution = solving.solve(problem.changed({**settings, "ask": []}))[1]
    views = {view.name: view for view in main_views(solution.plates())[:_MOST_FIGURES]}
    return SliderFrame(settings, views, solution.analysis)


def swept_extents(positions: Iterable[SliderFrame], show: Display) -> dict[str, Box]:
    """The room that each view takes over the whole motion."""
    seen: dict[str, list[Box]] = {}
    for position in positions:
        for name, view in position.views.items():
            seen.setdefault(name, []).append(true_extent(view, show, FIGURE_SIZE))
    often = max(map(len, seen.values()), default=0)
    return {name: _around(boxes) for name, boxes in seen.items() if len(boxes) > often / 2}


def _around(boxes: list[Box]) -> Box:
    sizes = [max(box.width, box.height) for box in boxes]
    usual = [box for box, size in zip(boxes, sizes, strict=True) if size <= _WILD * np.median(sizes)]
    return Box.around(np.concatenate([box.corners for box in usual]))
