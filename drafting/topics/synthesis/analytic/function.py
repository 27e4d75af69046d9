"""A function's precision points, and the structural error between them."""

import math
import re
from functools import cache
from typing import NamedTuple

import numpy as np

from drafting.board.geometry import Floats
from drafting.board.noise import Magnitude
from drafting.board.roots import summit
from drafting.results.analysis import Formula
from drafting.results.worksheet import Worksheet
from drafting.sheet.lettering import verbatim
from drafting.topics.synthesis.analytic.closing import output_of, position_at
from drafting.topics.synthesis.model.design import LinkageDesign, short_way
from drafting.topics.synthesis.model.function import Function
from drafting.topics.synthesis.model.keys import Pair
from drafting.topics.synthesis.model.tasks import Pairing

_SAMPLES = 91

_POWER = re.compile(r" ?(?:\^|\*\*) ?(\d++(?:\.\d++)?+)(?![\w.]| ?(?:\^|\*\*))")


class Errors(NamedTuple):
    """Over the range. The error is NaN where the chain does not close."""

    x: Floats
    wanted: Floats
    error: Floats


def lettered(function: Function) -> str:
    """As typed, but with a power that is a plain number raised."""
    pieces = _POWER.split(function.text)
    return "".join(f"^{{{piece}}}" if at % 2 else verbatim(piece) for at, piece in enumerate(pieces))


def precision_pairs(sheet: Worksheet, task: Pairing, function: Function) -> list[Pair]:
    output = "s" if task.slides else "φ"
    ranges = {"x": (function.x, ""), "y": (function.ends, ""), "θ": (function.input, "deg")}
    for letter, (ends, unit) in (ranges | {output: (function.output, task.output_unit)}).items():
        sheet.let(f"{letter}_{{s}}", ends[0], unit)
        sheet.let(f"{letter}_{{f}}", ends[1], unit)
    # x and y may be of any size, so nothing is noise beside 1 until they have been worked.
    usual, sheet.magnitudes[""] = (
        sheet.magnitude(""),
        Magnitude(min(abs(np.ptp(function.x)), abs(np.ptp(function.ends)))),
    )
    pairs = [_precision_pair(sheet, task, function, j) for j in range(1, function.count + 1)]
    sheet.magnitudes[""] = usual
    return pairs


def _precision_pair(sheet: Worksheet, task: Pairing, function: Function, j: int) -> Pair:
    point = f"x_{j}", f"Precision point {j}"
    if function.own_points:
        x = sheet.given(*point, function.own_points[j - 1], "", f"x_{{{j}}}")
    else:
        angle = (2 * j - 1) * 90 // function.count
        formula = f"([x_{{s}}] + [x_{{f}}]) / 2 − (([x_{{f}}] − [x_{{s}}]) / 2)·cos {angle}°"
        x = sheet.derive(*point, "", f"x_{{{j}}}", formula)
    sheet.add(f"y_{j}", f"Function at point {j}", function.y(x), "", f"y_{{{j}}}")
    outcome = sheet.show(sheet.let(f"y_{{{j}}}", sheet[f"y_{j}"]))
    line = f"y_{{{j}}} = {lettered(function)} at x_{{{j}}}"
    sheet.working.append(Formula(f"Function at point {j}", line, "", outcome, (f"y_{j}",)))

    def scaled(letter: str, by: str) -> str:
        share = f"([{by}_{{{j}}}] − [{by}_{{s}}]) / ([{by}_{{f}}] − [{by}_{{s}}])"
        return f"[{letter}_{{s}}] + ([{letter}_{{f}}] − [{letter}_{{s}}])·{share}"

    output = "s" if task.slides else "φ"
    return Pair(
        sheet.derive(f"input_{j}", f"Input at point {j}", "deg", f"θ_{{{j}}}", scaled("θ", "x")),
        sheet.derive(f"output_{j}", f"Output at point {j}", task.output_unit, f"{output}_{{{j}}}", scaled(output, "y")),
    )


def add_errors(sheet: Worksheet, task: Pairing, function: Function, design: LinkageDesign) -> Errors:
    """The error is the y that the linkage gives, less the true one."""
    (x_first, x_last), (y_first, y_last) = function.x, function.ends
    scale = (function.output[1] - function.output[0]) / (y_last - y_first)  # output to one of y
    start, y_start = output_of(design, design.first), sheet["y_1"]
    wanted = cache(function.y)

    def error_at(x: float) -> float:
        share = (x - x_first) / (x_last - x_first)
        position = position_at(design, function.input[0] + share * (function.input[1] - function.input[0]))
        if position is None:
            return math.nan
        gap = output_of(design, position) - start - scale * (wanted(x) - y_start)
        return (gap if task.slides else short_way(gap)) / scale

    places = np.linspace(min(function.x), max(function.x), _SAMPLES).tolist()
    errors = Errors(np.array(places), np.array(list(map(wanted, places))), np.array(list(map(error_at, places))))
    if np.isnan(errors.error).any():
        where = greatest = math.nan
        lost = errors.x[np.isnan(errors.error)][0]
        sheet.warn(
            "range-not-reached",
            f"The chain does not close at x = {sheet.show(lost, '', 3)}, so it cannot cover the whole range. Start the "
            "input or the output at another angle, or narrow a range.",
        )
    else:
        at = int(np.argmax(abs(errors.error)))
        before, after = places[max(at - 1, 0)], places[min(at + 1, _SAMPLES - 1)]
        where = summit(cache(lambda x: abs(error_at(x))), before, places[at], after, 1e-7 * (after - before))
        greatest = abs(error_at(where))
    note = "the linkage does not cover the range" if math.isnan(greatest) else ""
    for key, label, value, unit, symbol in (
        ("structural_error", "Greatest structural error in y", greatest, "", "ε"),
        (
            "structural_error_output",
            f"Greatest error at the {task.output}",
            greatest * abs(scale),
            task.output_unit,
            "",
        ),
        (
            "structural_error_percent",
            "Greatest error, over the range of y",
            100 * greatest / abs(y_last - y_first),
            "%",
            "",
        ),
        ("structural_error_at", "x at the greatest error", where, "", ""),
    ):
        sheet.add(key, label, value, unit, symbol, note=note)
    return errors
