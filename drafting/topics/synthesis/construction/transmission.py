"""The positions in which the transmission angle is worst, set out with compasses."""

import math
from dataclasses import replace
from typing import NamedTuple

from drafting.board import pens
from drafting.board.geometry import Circle, Line, NoMeeting, bearing, meeting, polar, turn, unit
from drafting.topics.synthesis.construction.figure import GHOST, SynthesisFigure
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition


class _Setting(NamedTuple):
    position: PrecisionPosition
    against: complex  # a point on the line from C against which the coupler's angle is taken

    @property
    def angle(self) -> float:
        pin, output, _ = self.position
        return abs(turn(pin - output, self.against - output))

    @property
    def acute(self) -> float:
        return min(self.angle, 180 - self.angle)


def _set_at(design: LinkageDesign, crank_bearing: float) -> _Setting:
    """Raises NoMeeting."""
    lengths, side = design.lengths, 1 if design.bend(design.first) > 0 else -1
    pin = design.pivot + polar(lengths["crank"], crank_bearing)
    if design.guide:
        output = meeting(design.guide, Circle(pin, lengths["rod"]), side)
        normal = 1j * design.guide.direction * lengths["rod"] / 3
        return _Setting(
            PrecisionPosition(pin, output), min(output + normal, output - normal, key=lambda end: abs(end - pin))
        )
    output = meeting(Circle(pin, lengths["coupler"]), Circle(design.output_pivot, lengths["rocker"]), side)
    return _Setting(PrecisionPosition(pin, output), design.output_pivot)


def _worst_bearings(design: LinkageDesign) -> list[float]:
    """The crank lies along the frame, or square to the guide."""
    first = bearing(design.frame_way) + (90 if design.slides else 0)
    return [first, first + 180]


def _least(design: LinkageDesign, bearings: list[float]) -> float:
    try:
        return min(_set_at(design, each).acute for each in bearings)
    except NoMeeting:
        return 0.0


def worst_in_turn(design: LinkageDesign) -> float:
    return _least(design, _worst_bearings(design))


def worst_in_travel(design: LinkageDesign) -> float:
    """From the first position to the last."""
    low, high = (design.crank_bearing(end(design.inputs)) for end in (min, max))
    passed = [each + 360 * math.ceil((low - each) / 360) for each in _worst_bearings(design)]
    return _least(design, [low, high, *(each for each in passed if each < high)])


def _levelled(design: LinkageDesign) -> LinkageDesign:
    """In its first position, with A at the origin and the frame line along x."""
    pin, output, pivot = (
        (point - design.pivot) / unit(design.frame_way)
        for point in (design.first.crank_pin, design.first.output_pin, design.output_pivot)
    )
    return LinkageDesign(
        design.mechanism, 0j, [PrecisionPosition(pin, output)], [0], pivot, design.guide and Line(output, 1)
    )


def draw_worst(design: LinkageDesign) -> SynthesisFigure | None:
    """None for a crank that does not go round."""
    if worst_in_turn(design) < 0.05:
        return None
    figure = SynthesisFigure("transmission", "Worst transmission angle")
    board, design = figure.board, _levelled(design)
    worst, other = sorted(
        (_set_at(design, each) for each in _worst_bearings(design)), key=lambda each: round(each.acute, 6)
    )
    if design.slides:
        board.step("Draw the linkage with its crank square to the guide and away from it. Measure μ from the normal.")
        board.join(worst.position.output_pin, worst.against, pens.THIN)
    else:
        board.step("Draw the linkage with its crank along the frame line, each way. Measure the angles at C and C′.")
        board.curve([design.pivot, other.position.crank_pin, other.position.output_pin, other.against], GHOST)
        board.mark("B′", other.position.crank_pin, -1j)
        board.mark("C′", other.position.output_pin, 1j)
        figure.pin("D", design.output_pivot)
        for end, setting in zip(("min", "max"), sorted((worst, other), key=lambda each: each.angle), strict=True):
            pin, output, _ = setting.position
            figure.open_angle(output, pin, setting.against)
            figure.readings[f"transmission_angle_{end}"] = abs(board.measure_angle(output, pin, setting.against))
    pin, output, _ = worst.position
    for name, point, towards in (("A", design.pivot, -1 + 1j), ("B", pin, -1j), ("C", output, 1j)):
        board.mark(name, point, towards, dot=False)  # outside the triangles, which the angles' figures need
    if design.slides:
        figure.open_angle(output, pin, worst.against, "μ = <>")
    angle = abs(board.measure_angle(output, pin, worst.against))
    figure.readings["transmission_angle_worst"] = angle if angle.value <= 90 else 180 - angle
    figure.design = replace(design, positions=[worst.position])
    return figure
