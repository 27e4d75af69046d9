"""The pitch circles from their polygons, and the chain laid round them."""

from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Circle, Line, polar, unit
from drafting.board.reading import Reading
from drafting.board.rounding import whole_up
from drafting.case.display import figure
from drafting.topics.chain.model.drive import ChainDrive, ChainWheel
from drafting.topics.chain.model.keys import ChainCase
from drafting.topics.common.construction.tangents import TangentLoop, by_trial, common_tangents, trial_loop


class PitchCircle(NamedTuple):
    """With one link, from roller `a` to roller `b`, lying level across its top."""

    board: Board
    circle: Circle
    a: complex
    b: complex


@dataclass
class ChainLayout:
    circles: list[PitchCircle]
    loop: TangentLoop | None = None
    readings: dict[str, Reading] = field(default_factory=dict)


def construct(case: ChainCase, drive: ChainDrive) -> ChainLayout:
    layout = ChainLayout(
        [
            _pitch_circle(case, drive, wheel, number)
            for number, wheel in enumerate(drive.wheels, 1)
            if wheel in drive.sized
        ]
    )
    for wheel, (board, circle, a, _) in zip(drive.sized, layout.circles, strict=True):
        opposite = board.meet("", Line(a, unit(circle.centre - a)), circle)
        layout.readings[f"pitch_diameter_{wheel.name}"] = board.measure(a, opposite)
    if len(drive.sized) == 2 and (drive.centres or case.links):
        _lay_chain(case, drive, layout)
    return layout


def links_round(loop: TangentLoop, drive: ChainDrive) -> Reading:
    """Spans count in pitches, and laps in teeth."""
    first, second = (
        wrap.lap(loop.board) * (wheel.teeth / 360) for wrap, wheel in zip(loop.wraps, drive.wheels, strict=True)
    )
    return (loop.span() + loop.board.measure(*loop.spans[1])) / drive.pitch + first + second


def _pitch_circle(case: ChainCase, drive: ChainDrive, wheel: ChainWheel, number: int) -> PitchCircle:
    board, corner, name = Board(), 90 - 180 / wheel.teeth, f"O_{{{number}}}"
    pitch = drive.pitch
    # The second sprocket is told in brief only after the first, which a question may leave out.
    if wheel is drive.sized[0] or case.ask:
        board.step(
            f"{wheel.name.capitalize()}: draw one link AB = {case.show(pitch, 'mm', 5)}. From A and B draw lines at "
            f"90° − 180°/z = {case.show(corner, 'deg')} to it. They meet at {name}: "
            "draw the pitch circle about it, through A and B."
        )
    else:
        board.step(f"Driven: do the same with lines at {case.show(corner, 'deg')}, which meet at {name}.")
    a = board.mark("A", 0, -1 + 2j)
    b = board.mark("B", board.lay_off("", a, pitch, along=1, pen=pens.RESULT), 1 + 2j)
    sides = board.parallel_to(polar(1, -corner), through=a), board.parallel_to(polar(1, 180 + corner), through=b)
    centre = board.meet(name, *sides)
    return PitchCircle(board, board.circle(centre, abs(a - centre), pens.CENTRE), a, b)


def _lay_chain(case: ChainCase, drive: ChainDrive, layout: ChainLayout) -> None:
    board, (first, second) = Board(), (pitch.circle.radius for pitch in layout.circles)

    def counted(centres: float) -> Reading:
        return links_round(trial_loop(first, second, centres), drive)

    if case.links:
        links = case.links
    else:
        assert drive.centres
        trial = counted(drive.centres).value
        links = 2 * whole_up(trial / 2)
        board.step(
            f"Try the pitch circles {case.show(drive.centres, 'mm')} apart. Their common tangents in pitches, and "
            f"their laps in teeth, come to {figure(trial, 5)} links. Take {links}."
        )
    centres = by_trial(counted, links, first + second, links * drive.pitch)
    board.step(
        f"Move the centres until the count is just {links}. Draw the common tangents, and measure O_{{1}}O_{{2}}."
    )
    left, right = Circle(board.mark("O_{1}", 0, -1 - 1j), first), Circle(board.mark("O_{2}", centres, 1 - 1j), second)
    layout.loop = loop = common_tangents(board, left, right, crossed=False)
    layout.readings |= {
        "links": links_round(loop, drive),
        "centres": board.measure(left.centre, right.centre),
        "lap": min((wrap.lap(board) for wrap in loop.wraps), key=lambda lap: lap.value),
    }
