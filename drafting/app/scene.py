"""A drawing as the page and steps.html show it: sheets, steps and results, in SVG's coordinates."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from drafting.app.drafted import Drafted
from drafting.case.display import Display
from drafting.export.svg import sheet_svg
from drafting.results.analysis import Analysis, Formula, Result
from drafting.sheet.drawing import Drawing
from drafting.sheet.lettering import flat
from drafting.sheet.primitives import Box, Sheet
from drafting.sheet.reports import Working

# By a result's own unit, those in which books ask for it.
ANSWER_UNITS = {
    "mm": ("mm", "cm", "m", "in", "ft"), "deg": ("°", "rad"), "s": ("s", "ms", "min"), "h": ("h", "min"),
    "m/s": ("m/s", "mm/s", "cm/s", "m/min", "km/h", "in/s", "ft/s", "ft/min"),
    "m/s2": ("m/s²", "mm/s²", "cm/s²", "in/s²", "ft/s²"),
    "rad/s": ("rad/s", "rpm", "rev/s", "deg/s"), "rpm": ("rpm", "rad/s", "rev/s"), "rad/s2": ("rad/s²", "rev/s²"),
    "N": ("N", "kN", "kgf", "lbf"), "N*m": ("N·m", "N·mm", "kN·m", "kgf·m", "lbf·in", "lbf·ft"),
    "W": ("W", "kW", "hp"), "MPa": ("MPa", "kPa", "GPa", "bar", "psi"), "kg": ("kg", "g", "lb"), "J": ("J", "kJ"),
    "N/mm": ("N/mm", "N/m", "lbf/in"), "mm2": ("mm²", "cm²", "m²", "in²"), "kg*m2": ("kg·m²", "lb·ft²"),
    "kg*m": ("kg·m", "kg·cm", "kg·mm"), "mm3/s": ("mm³/s", "l/min"), "Pa*s": ("Pa·s", "cP"),
}  # fmt: skip


def scene_of(drafted: Drafted, only: int | None = None) -> dict[str, Any]:
    """With `only`, that sheet is written, and the others are None."""
    analysis, drawing = drafted.analysis, drafted.drawing
    numbers = range(1, len(drawing.pages) + 1)
    sheets = {number: drawing.sheet(number) for number in ([only] if only else numbers)}
    marked = drafted.marking.verdicts if drafted.problem.case.answers else {}
    return {
        "title": drafted.title,
        "sheets": [inline(sheet_svg(sheets[number])) if number in sheets else None for number in numbers],
        "sheetNames": _sheet_names(drafted),
        "steps": _steps(drawing, sheets),
        "working": [line._asdict() for line in _working(drafted)],
        "results": [_row(name, result, drafted) for name, result in named_rows(analysis, marked).items()],
        "askable": [_askable(result, drafted.problem.case.show) for result in analysis.results.values()],
        "views": list(dict.fromkeys(placed.view.name for placed in drawing.views if placed.view.to_scale)),
        "lacking": [] if analysis.asked else [{"what": lack.what, "lines": lack.lines} for lack in analysis.lacking],
        "warnings": [warning._asdict() for warning in analysis.warnings],
    }


def _sheet_names(drafted: Drafted) -> list[str]:
    """The subject in each title block. Sheets that share one are told apart by a count."""
    seen, names = Counter[str](), []
    for subject in drafted.drawing.subjects:
        seen[subject] += 1
        names.append(flat(subject) if seen[subject] == 1 else f"{flat(subject)} ({seen[subject]})")
    return names


def _askable(result: Result, show: Display) -> dict[str, Any]:
    """`units` begins with the one that it is given in unless another is asked for."""
    own = show.unit(result.unit).text
    units = dict.fromkeys([own, *ANSWER_UNITS.get(result.unit, ())] if result.unit else [])
    return {"key": result.key, "name": _name(result), "units": list(units), "isListed": result.listed}


def _name(result: Result) -> str:
    return f"{result.label}, {result.symbol}" if result.symbol else result.label


def named_rows(analysis: Analysis, marked: Collection[str] = ()) -> dict[str, Result]:
    """What is asked for, or else listed, and what is `marked`. A row is named by its key, unless that is taken."""
    rows: dict[str, Result] = {}
    for result in analysis.asked:
        rows[f"{result.key} {len(rows)}" if result.key in rows else result.key] = result
    for key, result in analysis.results.items():
        if key in marked or (result.listed and not analysis.asked):
            rows.setdefault(key, result)
    return rows


def analytic_words(result: Result, analysis: Analysis, show: Display) -> str:
    """A vector that is asked for has its direction, as in the sheet's box."""
    words = result.in_words(result.analytic, show, brief=True)
    return f"{words} at\u00a0{result.direction:.1f}°" if analysis.asked and result.direction is not None else words


def _working(drafted: Drafted) -> list[Formula]:
    """The sheets have the lines of derived results, and only those that lead to what is asked."""
    panels = [panel for plate in drafted.plates for panel in plate.panels if isinstance(panel, Working)]
    every_line = [] if drafted.analysis.asked else drafted.analysis.working
    on_sheets = dict.fromkeys(line for panel in panels for line in panel.lines)
    return [*every_line, *(line for line in on_sheets if line not in every_line)]


def inline(svg: bytes) -> str:
    """Without its XML declaration, which HTML has no place for."""
    return svg[svg.index(b"<svg") :].decode("utf-8")


def _steps(drawing: Drawing, sheets: Mapping[int, Sheet]) -> list[dict[str, Any]]:
    """`box` holds all that the step's view has to show: left, top, width and height on its sheet."""
    views = {told.number: (told.board, told.sheet) for told in drawing.steps}
    inked = defaultdict(list)
    for number, sheet in sheets.items():
        for item in sheet.items:
            if item.step and views[item.step][1] == number:
                inked[views[item.step]].append(item.points)
    boxes = {}
    for (board, number), points in inked.items():
        box = Box.around(np.concatenate(points))
        top = sheets[number].height - box.top
        boxes[board, number] = [round(size, 1) for size in (box.left, top, box.width, box.height)]
    return [
        {"sentence": told.sentence, "sheet": told.sheet, "box": boxes.get(views[told.number])} for told in drawing.steps
    ]


def _row(name: str, result: Result, drafted: Drafted) -> dict[str, Any]:
    show, drawing = drafted.problem.case.show, drafted.drawing
    return {
        "row": name,
        "key": result.key,
        "name": _name(result),
        "unit": (result.shown_in or show.unit(result.unit)).text,
        "senses": result.senses,
        "isAsked": any(result is asked for asked in drafted.analysis.asked),
        "measured": result.in_words(drawing.ruler.get(result.key), show, brief=True) if result.reading else "",
        "analytic": analytic_words(result, drafted.analysis, show),
        "note": result.note,
        "spans": _spans(result, drawing),
    }


def _spans(result: Result, drawing: Drawing) -> list[dict[str, Any]]:
    """Where the ruler or protractor was laid."""
    if result.reading is None:
        return []
    spans = []
    for span in result.reading.spans:
        placed = drawing.showing(span.board, span.points)
        if placed and np.isfinite(span.points).all():
            height = drawing.pages[placed.sheet - 1].frame.height
            on_paper = [complex(placed.origin + placed.scale * point) for point in span.points]
            points = [[round(at.real, 2), round(height - at.imag, 2)] for at in on_paper]
            spans.append({"sheet": placed.sheet, "points": points, "angle": span.is_angle})
    return spans
