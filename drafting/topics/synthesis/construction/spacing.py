"""Chebyshev's spacing: the corners of a regular polygon, projected onto a diameter."""

from collections.abc import Sequence

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import polar
from drafting.topics.synthesis.construction.figure import SynthesisFigure, numbered
from drafting.topics.synthesis.model.function import Function
from drafting.topics.synthesis.model.keys import Pair
from drafting.topics.synthesis.model.tasks import Pairing


def _draw_spacing(function: Function) -> SynthesisFigure:
    figure = SynthesisFigure("spacing", "Chebyshev spacing", Board("", max(map(abs, function.x))))
    board, (first, last), count = figure.board, function.x, function.count
    board.step("Lay off the range of x from x_{s} to x_{f}, and draw a semicircle on it.")
    diameter = board.line(board.mark("x_{s}", first, first - last), board.mark("x_{f}", last, last - first), pens.THIN)
    centre, radius = board.divide("", first, last, 0.5), abs(last - first) / 2
    board.circle(centre, radius, pens.THIN, 0, 180)
    board.step(
        f"Inscribe half a {'hexagon' if count == 3 else 'square'}, with its first corner {90 // count}° above x_{{s}}."
    )
    angles = [(number + 0.5) * 180 / count for number in range(count)]
    corners = [centre + polar(radius, 180 - angle if last > first else angle) for angle in angles]
    board.curve(corners, pens.MEDIUM)
    for corner in corners:
        board.join(centre, corner, pens.CONSTRUCTION)
    board.step(
        "Project its corners onto the diameter, and measure the precision points. From each x and its y, the input "
        "and the output follow in proportion."
    )
    for number, corner in enumerate(corners, 1):
        foot = board.mark(numbered("x", number), diameter.foot(corner), -1j)
        board.join(corner, foot, pens.MEDIUM)
        figure.readings[f"x_{number}"] = first + board.measure(first, foot, along=1)
    return figure


def pairs_of(task: Pairing) -> tuple[Sequence[Pair], SynthesisFigure | None]:
    """The pairs to be met, and the figure on which their precision points are measured, if they need one."""
    function = task.function
    if function is None:
        return task.pairs, None
    if function.own_points:
        return [_pair_at(function, x) for x in function.own_points], None
    figure = _draw_spacing(function)
    return [_pair_at(function, reading.value) for reading in figure.readings.values()], figure


def _pair_at(function: Function, x: float) -> Pair:
    def scaled(value: float, ends: tuple[float, float], onto: tuple[float, float]) -> float:
        return onto[0] + (value - ends[0]) * (onto[1] - onto[0]) / (ends[1] - ends[0])

    return Pair(scaled(x, function.x, function.input), scaled(function.y(x), function.ends, function.output))
