"""The layout of a whole drive, and what is measured from it."""

import math
from dataclasses import dataclass, field

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Circle
from drafting.board.reading import Reading, combine
from drafting.case.display import Display
from drafting.topics.belt.construction.quarter_turn import quarter_turn
from drafting.topics.belt.model.drive import BeltDrive
from drafting.topics.belt.model.keys import BeltCase
from drafting.topics.common.construction.tangents import TangentLoop, by_trial, common_tangents, trial_loop

_MEASURE = "Measure the spans and the angles of lap. The length is the two spans and the two arcs, each radius × lap."


@dataclass
class BeltLayout:
    board: Board = field(default_factory=Board)
    loops: list[TangentLoop] = field(default_factory=list)  # one for each belt or step
    readings: dict[str, Reading] = field(default_factory=dict)


def construct(case: BeltCase, drives: list[BeltDrive]) -> BeltLayout:
    layout, first = BeltLayout(), drives[0]
    # With no centres the pulleys are still sketched, unless the sketch would belie a lap that is given.
    is_sketched = first.sized and not case.lap
    if case.stage:
        _compound(layout, drives, case.show)
    elif first.spaced or is_sketched:
        _single(layout, case, first)
    return layout


def _single(layout: BeltLayout, case: BeltCase, drive: BeltDrive) -> None:
    board, show, centres = layout.board, case.show, _centres(drive)
    first, second = drive.driver.radius, drive.driven.radius
    if drive.keys.length:
        board.step(f"Try centres until the belt, drawn as follows, measures {show(drive.keys.length, 'mm', 6)}.")
    if drive.twisted:
        loop = quarter_turn(board, first, second, centres, drive.driver.sense)
    else:
        middle = ", to the middle of the belt" if drive.thickness else ""
        apart = f"= {show(centres, 'mm')}" if drive.spaced else "at any convenient length"
        board.step(
            f"Set out O_{{1}}O_{{2}} {apart}. Draw circles of radius {show(first, 'mm')} and "
            f"{show(second, 'mm')}{middle}. Call the larger radius R and the smaller r."
        )
        left, right = (
            Circle(board.mark("O_{1}", 0, 1 - 1j), first),
            Circle(board.mark("O_{2}", centres, -1 - 1j), second),
        )
        loop = common_tangents(board, left, right, drive.crossed, told=True)
    lining = f"Line in the {drive.keys.noun}" + ("." if drive.twisted else " along EF and GH.")
    board.step(f"{lining} {_MEASURE}" if drive.spaced else lining)
    loop.line_in()
    layout.loops.append(loop)
    layout.readings |= _readings(drive, loop, "_1" if case.steps else "")
    if case.steps:
        for shared in ("length", "centres"):
            if f"{shared}_1" in layout.readings:
                layout.readings[shared] = layout.readings[f"{shared}_1"]
        _further_steps(layout, drive, centres, [speed.value for speed in case.steps[1:]])


def _further_steps(layout: BeltLayout, drive: BeltDrive, centres: float, speeds: list[float]) -> None:
    assert drive.driver.rpm
    board, wanted = layout.board, layout.loops[0].length().value
    for number, rpm in enumerate(speeds, 2):
        ratio = drive.kept * drive.driver.rpm / rpm
        proportion = f"1 : {ratio:.4g}"
        if drive.crossed:
            how = f"divide the same R + r, which keeps a crossed belt's length, as {proportion}"
            radius = abs(board.divide("", 0, drive.driver.radius + drive.driven.radius, 1 / (1 + ratio)))
        else:
            how = f"try radii in the ratio {proportion} until the belt measures the same"
            radius = _step_by_trial(ratio, centres, wanted)
        board.step(f"For step {number} of the pulleys, {how}. Draw it.")
        loop = trial_loop(radius, radius * ratio, centres, drive.crossed)
        loop = TangentLoop(board, loop.wraps, loop.spans)
        loop.line_in(pens.THIN._replace(colour=pens.BLUE))
        layout.loops.append(loop)
        layout.readings |= _readings(drive, loop, f"_{number}")
        layout.readings.pop(f"centres_{number}", None)
        for wheel, wrap in zip(drive.wheels, loop.wraps, strict=True):
            across = board.measure(wrap.centre - wrap.circle.radius, wrap.centre + wrap.circle.radius)
            layout.readings[f"diameter_{wheel.name}_{number}"] = across - drive.thickness


def _step_by_trial(ratio: float, centres: float, wanted: float) -> float:
    return by_trial(lambda size: trial_loop(size, size * ratio, centres).length(), wanted, 0, centres / (1 + ratio))


def _compound(layout: BeltLayout, drives: list[BeltDrive], show: Display) -> None:
    board = layout.board
    shaft = board.mark("O_{1}", 0, -1 - 1j)
    for number, drive in enumerate(drives, 1):
        apart = f" = {show(_centres(drive), 'mm')}" if drive.spaced else ""
        board.step(
            f"Belt {number}: set out O_{{{number}}}O_{{{number + 1}}}{apart} and draw the two circles. From the "
            f"smaller one's centre draw tangents to a circle of radius R {'+' if drive.crossed else '−'} r about the "
            "larger's. The spans are parallel to them."
        )
        left, shaft = Circle(shaft, drive.driver.radius), board.lay_off("", shaft, _centres(drive), along=1)
        board.mark(f"O_{{{number + 1}}}", shaft, 1 - 1j)
        loop = common_tangents(board, left, Circle(shaft, drive.driven.radius), drive.crossed)
        loop.line_in()
        layout.loops.append(loop)
        layout.readings |= _readings(drive, loop, f"_{number}")
    board.step(_MEASURE)


def _centres(drive: BeltDrive) -> float:
    """As given, or by trial from the length, or else a spacing that merely looks right."""
    first, second, length = drive.driver.radius, drive.driven.radius, drive.keys.length
    if drive.keys.centres:
        return drive.keys.centres
    if not length:
        return drive.sketched_centres

    def measured(centres: float) -> Reading:
        if drive.twisted:
            return quarter_turn(Board(), first, second, centres, 1).length()
        return trial_loop(first, second, centres, drive.crossed).length()

    return by_trial(measured, length, first + second, length)


def _readings(drive: BeltDrive, loop: TangentLoop, suffix: str) -> dict[str, Reading]:
    if not drive.spaced:
        return {}
    keys, board = drive.keys, loop.board
    laps = [wrap.lap(board) for wrap in loop.wraps]
    readings = {"span": loop.span(), "length": loop.length(), "lap_driver": laps[0], "lap_driven": laps[1]}
    if keys.length:
        readings["centres"] = board.measure(
            loop.wraps[0].centre, loop.wraps[1].centre, along=-1j if drive.twisted else 1
        )
    if not keys.lap:
        readings["lap"] = min(laps, key=lambda lap: lap.value)
        grips = [
            lap.map(math.radians) * (friction / math.sin(math.radians(keys.groove_of(wheel.keys) / 2)))
            for wheel, lap in zip(drive.wheels, laps, strict=True)
            if (friction := keys.friction_on(wheel.keys))
        ]
        if grips:
            readings["tension_ratio"] = combine(math.exp, min(grips, key=lambda grip: grip.value))
    return {key + suffix: reading for key, reading in readings.items()}
