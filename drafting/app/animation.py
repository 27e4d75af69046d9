"""animation.svg: the mechanism through one cycle, as frames that are each solved and drawn afresh."""

import math
from contextlib import suppress

from drafting import solving
from drafting.app.drafted import Drafted
from drafting.app.figures import figure_items, figure_room
from drafting.app.positions import FIGURE_SIZE, SliderFrame, control_of, position_at, swept_extents
from drafting.case.display import Display
from drafting.case.errors import CaseError
from drafting.export.flip_book import flip_book_svg
from drafting.export.own_font import font_face
from drafting.sheet.clipping import clipped
from drafting.sheet.lettering import NORMAL
from drafting.sheet.primitives import Box, Primitive, Sheet, Text, taken_apart
from drafting.topics.topic import Control

_FRAMES = 90
_SECONDS = 3.6
_CAPTION = 9.0  # mm under the figures


def animation_files(drafted: Drafted) -> dict[str, bytes]:
    problem, control = drafted.problem, control_of(drafted.problem)
    values = _values(control) if control else []
    positions = _solved(problem, control, values) if control else {}
    extents = swept_extents(list(positions.values())[::2], problem.case.show)
    if not extents:
        drafted.analysis.warn("nothing-turns", "Nothing in this case turns or slides, so no animation is written.")
        return {}
    frames = {value: _frame(each, extents, problem.case.show, drafted.title) for value, each in positions.items()}
    shown = [frames[value] for value in values if value in frames]
    return {"animation.svg": flip_book_svg(shown, _SECONDS, font_face(frames.values()))}


def _solved(problem: solving.Problem, control: Control, values: list[float]) -> dict[float, SliderFrame]:
    positions = {}
    for value in dict.fromkeys(values):
        with suppress(CaseError), solving.blaming(""):  # a limit or a change point has no polygons
            positions[value] = position_at(problem, control, value)
    return positions


def _values(control: Control) -> list[float]:
    """From the case's own position. What goes to and fro slows at its ends, and comes back through the same frames."""
    span, start = control.most - control.least, control.value - control.least
    if control.wraps:
        return [control.least + (start + control.sense * span * count / _FRAMES) % span for count in range(_FRAMES)]
    half = _FRAMES // 2
    out = [control.least + span * math.sin(math.pi / 2 * count / half) ** 2 for count in range(half + 1)]
    first = min(range(half + 1), key=lambda count: abs(out[count] - control.value))
    out[first] = control.value
    both_ways = [*out, *out[-2:0:-1]]
    return both_ways[first:] + both_ways[:first]


def _frame(position: SliderFrame, extents: dict[str, Box], show: Display, title: str) -> Sheet:
    rooms = {name: figure_room(true, FIGURE_SIZE, named=True) for name, true in extents.items()}
    top, left = _CAPTION + max(room.height for _, room in rooms.values()), 0.0
    items: list[Primitive] = []
    for name, (scale, room) in rooms.items():
        view = position.views.get(name)
        cell = Box(left, _CAPTION, left + max(room.width, 0.7 * FIGURE_SIZE), top)
        left = cell.right
        if view:
            items.append(Text(complex(cell.centre.real, 3), view.caption, NORMAL, "middle"))
            items += _within(cell, figure_items(view, show, extents[name], scale, cell, named=True))
    return Sheet(left, top, title, items)


def _within(cell: Box, items: list[Primitive]) -> list[Primitive]:
    """Near a toggle a polygon outgrows its cell, and would run over its neighbours."""
    kept: list[Primitive] = []
    for item in taken_apart(items):
        if not isinstance(item, Text):
            kept += clipped(item, cell)
        elif cell.holds(item.at):
            kept.append(item)
    return kept
