"""The circle diagram: a point for each link, and a chord for each instant centre that is found."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import polar, unit
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import NORMAL, SMALL, width_of
from drafting.sheet.views import View
from drafting.topics.common.views.turning import Edge, gaps_from
from drafting.topics.linkage.construction.kennedy import Centres

_CHORD_ROOM = 5.0  # mm: ample, round a chord's number
_ALONG_CHORD = np.array(sorted(np.linspace(0.16, 0.84, 35), key=lambda share: abs(share - 0.5)))


def circle_diagram(centres: Centres, small: bool) -> View:
    return View(
        "circle-diagram",
        "Circle diagram",
        over=partial(_draw, centres, 29 if small else 42),
        to_scale=False,
        fixed=1,
        margin=7,
        remark=_key_to_chords(centres),
    )


def _key_to_chords(centres: Centres) -> str:
    if any(found.order for found in centres.found.values()):
        return "Solid: by inspection. Dashed: found next, in the order shown."
    return "Solid: by inspection."


def _draw(centres: Centres, most: float, canvas: Canvas) -> None:
    bodies = list(centres.chain.links)
    radius = min(most, 6 * len(bodies) - 4)
    at = {body: polar(radius, 90 + 180 / len(bodies) - 360 * index / len(bodies)) for index, body in enumerate(bodies)}
    canvas.circle(0, radius, pens.CONSTRUCTION)
    for index, point in enumerate(at.values(), 1):
        canvas.dot(point, radius=0.7)
        canvas.text(point + 4.2 * unit(point), str(index), NORMAL)
    chords = {(at[first], at[second]): found for (first, second), found in centres.found.items() if found.step}
    numbered: list[complex] = []
    for (start, end), found in chords.items():
        with canvas.during(found.step):
            middle, order = (start + end) / 2, f"({found.order})"
            if not found.order:
                canvas.line(start, end, pens.MEDIUM if found.is_primary else pens.HIDDEN)
            elif abs(middle) > 0.85 * radius:  # close under the circle, with no room on it
                canvas.line(start, end, pens.HIDDEN)
                canvas.text(middle + (radius + 4 - abs(middle)) * unit(middle), order, colour=pens.BLUE)
            else:
                others = [chord for chord in chords if chord != (start, end)]
                numbered.append(_number_chord(canvas, (start, end), order, others, numbered))


def _number_chord(canvas: Canvas, chord: Edge, text: str, others: list[Edge], numbered: list[complex]) -> complex:
    """In a gap in the chord itself, where it is clearest of the others and their numbers. Gives that place."""
    start, end = chord
    spots = start + (end - start) * _ALONG_CHORD
    rooms = np.min([gaps_from(spots, others), *(np.abs(spots - other) / 2 for other in numbered)], axis=0)
    spot = complex(spots[np.minimum(rooms, _CHORD_ROOM).round(3).argmax()])
    gap = (width_of(text, SMALL) / 2 + 1) * unit(end - start)
    canvas.line(spot - gap, start, pens.HIDDEN)
    canvas.line(spot + gap, end, pens.HIDDEN)
    canvas.text(spot, text, colour=pens.BLUE)
    return spot
