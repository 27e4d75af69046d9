"""Views and panels that the sheets of every kind of gear use."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from drafting.board import pens
from drafting.board.geometry import cross
from drafting.board.reading import Reading
from drafting.case.base import Case
from drafting.case.units import RPM
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import RuledTable
from drafting.sheet.reports import Results
from drafting.sheet.views import View
from drafting.topics.common.views.given import Datum, constants
from drafting.topics.gears.rating.construction import ToothForces

Assumed = tuple[str, str, str]  # a constant's name, its value in words, and the key that overrides it


def constants_and(case: Case, data: Iterable[Datum], assumed: Sequence[Assumed]) -> RuledTable:
    """The table of constants, with those whose usual value depends on the case."""
    table = constants(case, data)
    table.rows = [*table.rows, *([name, value, "assumed", key] for name, value, key in assumed)]
    return table


def speed_given(case: Case, name: str, omega: float | None) -> list[tuple[str, str]]:
    return [(name, case.as_typed(omega / RPM, "rpm", 5))] if omega else []


def measured(readings: Mapping[str, Reading]) -> Results:
    return Results(list(readings))


def mark_angle(
    canvas: Canvas, vertex: complex, first: complex, second: complex, wording: str, radius: float | None = None
) -> None:
    """The lesser angle between two legs, whichever way it turns."""
    legs = (first, second) if cross(first - vertex, second - vertex) > 0 else (second, first)
    if abs(cross(first - vertex, second - vertex)) > 1e-9 * abs(first - vertex) * abs(second - vertex):
        canvas.angle(vertex, *legs, wording, radius)


def force_view(forces: ToothForces, caption: str) -> View:
    return View("forces", caption, forces.board, over=partial(_letter_forces, forces), least=80, most=130)


def _letter_forces(forces: ToothForces, canvas: Canvas) -> None:
    for symbol, start, end in forces.vectors:
        if abs(end - start) > 0.1 * canvas.mm:
            canvas.label_line(start, end, f"{symbol} = {canvas.show(abs(end - start), 'N')}", pens.INK)
    for at, (vertex, first, second, symbol) in enumerate(forces.angles):
        # The angles are narrow, so their arcs stand well out, each at a radius of its own.
        side = min(abs(first - vertex), abs(second - vertex)) / canvas.mm
        mark_angle(canvas, vertex, first, second, symbol, max(10, (0.22 + 0.1 * (at % 3)) * side))
