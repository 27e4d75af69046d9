"""The pinion's pitch cylinder laid flat, on which helical teeth are straight lines. Its axis runs along x."""

import math
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Line, polar
from drafting.board.reading import Reading
from drafting.topics.gears.model.keys import GearsCase


class HelixDevelopment(NamedTuple):
    board: Board
    points: dict[str, complex]
    readings: dict[str, Reading]


def develop(case: GearsCase) -> HelixDevelopment:
    board, show, normal_pitch = Board(), case.show, math.pi * case.normal_module
    hand = 1 if case.pinion.hand == "left" else -1
    along = polar(1, hand * case.helix_angle)
    board.step(
        f"Lay the pitch cylinder flat. From A on its edge draw a tooth at {show(case.helix_angle, 'deg')} to the axis."
    )
    a = board.mark("A", 0, -1)
    tooth = board.parallel_to(along, a)
    board.step(f"Draw the next tooth parallel to it at the normal pitch, π·m = {show(normal_pitch, 'mm')}.")
    across = board.lay_off("", a, -hand * normal_pitch, square_to=along, pen=pens.THIN)
    following = board.parallel_to(along, across)
    board.step(
        "It cuts the edge at B, and a line from A along the axis at C. AB is the transverse pitch, and AC the axial."
    )
    b = board.mark("B", board.meet("", following, Line(a, 1j)), -1)
    c = board.mark("C", board.meet("", following, board.parallel_to(1, a, pens.CENTRE)), -1j * hand)
    points = {"A": a, "B": b, "C": c, "across": across}
    readings = {"circular_pitch": board.measure(a, b), "axial_pitch": board.measure(a, c)}
    if width := case.helix_width:
        board.step("Across the face the tooth advances by DE. That over AB is the overlap ratio.")
        points["D"] = board.mark("D", board.lay_off("", a, width, along=1, pen=pens.CENTRE), 1)
        points["E"] = board.mark("E", board.meet("", tooth, Line(points["D"], 1j)), 1)
        readings["overlap_ratio"] = board.measure(points["D"], points["E"]) / readings["circular_pitch"]
    return HelixDevelopment(board, points, readings)
