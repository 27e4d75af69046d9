"""The crank and slotted lever, from the two tangents that bound its swing."""

from drafting.board import pens
from drafting.board.geometry import Line, meeting, polar
from drafting.topics.synthesis.construction.figure import GHOST, SynthesisFigure, numbered
from drafting.topics.synthesis.construction.quick_return import imbalance_of
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition
from drafting.topics.synthesis.model.tasks import LEVER_REACH, Slotting


def draw_slotting(task: Slotting) -> SynthesisFigure:
    figure = SynthesisFigure("synthesis", "Synthesis from the limit positions", has_frame_line=True)
    board, swing = figure.board, imbalance_of(task.time_ratio) if task.time_ratio else task.swing
    assert swing
    board.step(
        f"From the lever's pivot D draw a centre line, and a line at ψ/2 = {task.show(swing / 2, 'deg')} to each "
        "side of it."
    )
    axis = board.parallel_to(1j, figure.pin("D", 0j), pens.CENTRE)
    sides = [board.parallel_to(polar(1, 90 + way * swing / 2), 0j) for way in (-1, 1)]
    pivot = _draw_pivot(figure, task, axis, sides[0])
    board.step("Drop perpendiculars from A to the two lines. They are the crank at its limits, AB_{1} and AB_{2}.")
    pins = _named(figure, "B", [board.foot("", pivot, side) for side in sides])
    board.circle(pivot, abs(pins[0] - pivot), pens.CENTRE)
    board.join(pivot, pins[1], GHOST)
    ends = _draw_ends(figure, task, sides, abs(pivot) + abs(pins[0] - pivot))
    board.join(0j, ends[1], GHOST)
    board.extend(axis, 1j * abs(ends[0]))
    figure.open_angle(0j, ends[0], ends[1], "ψ = <>")
    if not task.time_ratio:
        slow = board.measure_angle(pivot, pins[0], pins[1], whole_turn=True)
        figure.readings["time_ratio"] = slow / (360 - slow)
    if "stroke" not in task.lengths:
        figure.readings["stroke"] = board.measure(*ends)
    positions, guide = list(map(PrecisionPosition, pins, ends)), None
    if "rod" in task.lengths:
        guide, rams = _draw_ram(figure, task, ends)
        positions = list(map(PrecisionPosition, pins, ends, rams))
    board.step("Line in the mechanism, and measure it.")
    figure.line_in(
        LinkageDesign(task.mechanism, pivot, positions, [90 - swing / 2, 270 + swing / 2], guide=guide),
        list(task.lengths),
    )
    return figure


def _named(figure: SynthesisFigure, letter: str, places: list[complex]) -> list[complex]:
    """The first will have a pin, and the second has only a dot."""
    return [figure.pin(numbered(letter, 1), places[0]), figure.board.mark(numbered(letter, 2), places[1])]


def _draw_pivot(figure: SynthesisFigure, task: Slotting, axis: Line, side: Line) -> complex:
    board, given = figure.board, task.lengths
    if "crank" in given:
        crank = task.in_words(given["crank"])
        board.step(f"A parallel to one line, at the crank's {crank} from it, cuts the centre line at A.")
        parallel = board.parallel_to(side.direction, board.lay_off("", 0j, given["crank"], square_to=side.direction))
        return figure.pin("A", board.meet("", parallel, axis))
    if "frame" in given:
        frame = given["frame"]
    else:
        end = given["lever"] * side.direction if "lever" in given else meeting(side, Line(given["stroke"] / 2, 1j))
        frame = abs(end) / LEVER_REACH / (1 + side.direction.real)
    assumed = "assumed " if "frame" in task.assumed else ""
    board.step(f"Lay off the {assumed}frame DA on the centre line, {task.in_words(frame)}.")
    return figure.pin("A", board.lay_off("", 0j, frame, along=1j))


def _draw_ends(figure: SynthesisFigure, task: Slotting, sides: list[Line], reach: float) -> list[complex]:
    board = figure.board
    if "stroke" in task.lengths:
        half = task.lengths["stroke"] / 2
        board.step(
            f"Parallels to the centre line, half the stroke ({task.in_words(half)}) from it, cut the lines at "
            "C_{1} and C_{2}."
        )
        ends = [meeting(side, Line(way * half, 1j)) for side, way in zip(sides, (1, -1), strict=True)]
        for end in ends:
            board.extend(board.square_to(1, through=end), end - 1j * half / 3)
    else:
        lever = task.lengths.get("lever", LEVER_REACH * reach)
        board.step(
            f"Lay off the {'assumed ' if 'lever' in task.assumed else ''}lever, {task.in_words(lever)}, to C_{{1}} and "
            f"C_{{2}}. Their chord is the stroke."
        )
        ends = [board.lay_off("", 0j, lever, along=side.direction) for side in sides]
    board.line(figure.pin("C_{1}", ends[0]), board.mark("C_{2}", ends[1]))
    path = board.swing(0j, abs(ends[0]), pens.CENTRE)
    for end in ends:
        board.extend(path, end)
    return ends


def _draw_ram(figure: SynthesisFigure, task: Slotting, ends: list[complex]) -> tuple[Line, list[complex]]:
    board, rod = figure.board, task.lengths["rod"]
    board.step(
        "Draw the ram's line midway between the chord and the top of its arc, so that the rod slopes least. Cut it "
        f"from each C with the rod, {task.in_words(rod)}, at R_{{1}} and R_{{2}}."
    )
    middle = board.divide("", (ends[0] + ends[1]) / 2, 1j * abs(ends[0]), 0.5)
    guide = board.parallel_to(1, middle, pens.CENTRE)
    rams = _named(figure, "R", [board.meet("", guide, board.swing(end, rod)) for end in ends])
    board.join(ends[1], rams[1], GHOST)
    figure.readings["ram_height"] = board.measure(0j, middle)
    figure.readings["transmission_angle_worst"] = abs(board.measure_angle(rams[0], ends[0], rams[0] - 1j * rod))
    return guide, rams
