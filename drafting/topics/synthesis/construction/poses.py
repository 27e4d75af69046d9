"""A coupler guided through its poses: fixed pivots by bisectors, moving ones by inversion, and a slider by poles."""

from collections.abc import Sequence
from itertools import combinations

from drafting.board import pens
from drafting.board.geometry import Line, NoMeeting, dot, polar, turn, unit
from drafting.board.noise import Magnitude
from drafting.case.errors import listed
from drafting.topics.synthesis.construction.figure import GUIDED, SynthesisFigure, numbered
from drafting.topics.synthesis.model.design import PrecisionPosition, guiding_design
from drafting.topics.synthesis.model.tasks import Guiding, Side

Ends = tuple[complex, complex]
_FAR = 3  # times the figure's size


def _draw_poses(figure: SynthesisFigure, task: Guiding) -> list[Ends]:
    """The coupler's line in each pose. Its ends are E and F, unless they are the pins."""
    board, names = figure.board, _line_names(task)
    board.expect(task.spread)
    figure.shows_axes = abs(task.poses[0].at) <= _FAR * task.spread / 2
    length = abs(task.follower.pin) if names == "BC" and task.follower.pin else _line_length(task)
    is_second = figure.name == "poles" and not task.has_poles_only
    board.step(f"{'In a second figure, draw' if is_second else 'Draw'} the coupler's line {names} in each pose.")
    lines = []
    for number, pose in enumerate(task.poses, 1):
        start = board.mark(numbered(names[0], number), pose.at)
        lines.append((start, board.lay_off(numbered(names[1], number), start, length, along=polar(1, pose.angle))))
        board.join(*lines[-1], GUIDED)
    return lines


def _line_names(task: Guiding) -> str:
    end = task.follower.pin
    if task.crank.pin != 0:
        return "EF"
    return "BC" if end is not None and end.imag == 0 and end.real > 0 else "BF"


def _line_length(task: Guiding) -> float:
    return task.poses[0].length or (0.4 * task.spread if task.spread else 100.0)


def draw_poles(task: Guiding) -> SynthesisFigure | None:
    """None if they all lie too far off."""
    figure = SynthesisFigure("poles", "Pole" if len(task.poses) == 2 else "Pole triangle")
    lines, board = _draw_poses(figure, task), figure.board
    near = [
        (i, j) for i, j in combinations(range(1, len(lines) + 1), 2) if _has_near_pole(lines[i - 1], lines[j - 1], task)
    ]
    if not near:
        return None
    poles = [_draw_pole(figure, task, lines, i, j) for i, j in near]
    for (i, j), pole in zip(near, poles, strict=True):
        figure.measure_place(f"P{i}{j}", pole)
        end = max((0, 1), key=lambda end: abs(lines[i - 1][end] - pole))
        figure.readings[f"rotation_{i}{j}"] = board.measure_angle(pole, lines[i - 1][end], lines[j - 1][end])
        if len(lines) == 2:
            board.step("Measure the coupler's rotation about the pole.")
            for line in lines:
                board.join(pole, line[end], pens.THIN)
            figure.open_angle(pole, lines[0][end], lines[1][end], "γ_{12} = <>")
    if len(poles) == 3:
        board.step("Join the poles. Each angle of this triangle is half a rotation of the coupler, or its supplement.")
        board.curve(poles, pens.RESULT, closed=True)
    return figure


def _has_near_pole(first: Ends, second: Ends, task: Guiding) -> bool:
    try:
        pole = _pole(SynthesisFigure("", ""), first, second)
    except NoMeeting:
        return False
    return abs(pole - first[0]) < _FAR * max(task.spread, abs(first[1] - first[0]))


def _draw_pole(figure: SynthesisFigure, task: Guiding, lines: Sequence[Ends], i: int, j: int) -> complex:
    chords = listed(f"{numbered(name, i)}{numbered(name, j)}" for name in _line_names(task))
    name, first, second = f"P_{{{i}{j}}}", lines[i - 1], lines[j - 1]
    sentence = f"Bisect {chords} at right angles. The bisectors meet at {name}, the pole of poses {i} and {j}"
    if not _has_near_pole(first, second, task):
        figure.board.step(f"{sentence}, which is off the sheet.")
        return _pole(SynthesisFigure("", ""), first, second)
    figure.board.step(f"{sentence}.")
    return figure.board.mark(name, _pole(figure, first, second))


def _pole(figure: SynthesisFigure, first: Ends, second: Ends) -> complex:
    size = Magnitude.of(*first, *second)
    for start, end in zip(first, second, strict=True):
        if size.equal(start, end):
            return start
    one, other = figure.bisect(first[0], second[0]), figure.bisect(first[1], second[1])
    size = size._replace(noise=1e-8)
    is_one_line = all(
        size.equal(one.foot(point), point) for point in (other.through, other.through + size.typical * other.direction)
    )
    if is_one_line:  # the two poses are mirror images in it, so the pole is also on the coupler's line
        return figure.board.meet("", one, figure.board.line(*first))
    return figure.board.meet("", one, other)


def draw_guiding(task: Guiding) -> SynthesisFigure:
    figure = SynthesisFigure("synthesis", "Synthesis by " + ("inversion" if task.crank.pin is None else "bisectors"))
    lines = _draw_poses(figure, task)
    guided = [start for start, _ in lines]
    pivot, crank_pins = _draw_link(figure, task, task.crank, lines)
    support: Line | complex
    if task.slides:
        output_pins = _draw_slider(figure, task, lines)
        support = _draw_guide(figure, pivot, output_pins)
    else:
        support, output_pins = _draw_link(figure, task, task.follower, lines)
    design = guiding_design(pivot, list(map(PrecisionPosition, crank_pins, output_pins, guided)), support)
    figure.board.step(f"Line in the linkage AB_{{1}}C_{{1}}{'' if task.slides else 'D'}, and measure its links.")
    has_given_pins = task.crank.pin is not None and task.follower.pin is not None
    has_given_pivots = task.crank.pivot is not None and task.follower.pivot is not None
    given = [name for name, is_given in ((task.coupler, has_given_pins), ("frame", has_given_pivots)) if is_given]
    figure.line_in(design, [*task.lengths, *given])
    return figure


def _carried(figure: SynthesisFigure, point: complex, lines: Sequence[Ends]) -> list[complex]:
    """A point of the coupler in its first pose, in every pose."""
    return [figure.board.similar("", (*lines[0], point), line) for line in lines]


def _draw_pins(figure: SynthesisFigure, task: Guiding, name: str, own: complex, lines: Sequence[Ends]) -> list[complex]:
    if name in _line_names(task):
        return [line["BC".index(name)] for line in lines]
    board, pins = figure.board, []
    board.step(f"Mark the pin {name} on the coupler in each pose.")
    for number, (start, end) in enumerate(lines, 1):
        foot = board.lay_off("", start, own.real, along=end - start)
        pins.append(board.lay_off(numbered(name, number), foot, own.imag, square_to=end - start))
        board.curve([start, pins[-1], end], pens.CONSTRUCTION)
    return pins


def _draw_link(
    figure: SynthesisFigure, task: Guiding, side: Side, lines: Sequence[Ends]
) -> tuple[complex, list[complex]]:
    """Its fixed pivot, and its pin in each pose."""
    board, (pivot_name, pin_name) = figure.board, side.letters
    if side.pin is not None:
        pins = _draw_pins(figure, task, pin_name, side.pin, lines)
        names = [numbered(pin_name, number) for number in range(1, len(lines) + 1)]
        pivot = _draw_centre(figure, task, side, pivot_name, dict(zip(names, pins, strict=True)))
        figure.measure_place(pivot_name, pivot)
        return pivot, pins
    assert side.pivot is not None
    (start, end), places = tuple(_line_names(task)), {pivot_name: side.pivot}
    later = range(2, len(lines) + 1)
    triangles = listed(f"{numbered(start, j)}{numbered(end, j)}{pivot_name}" for j in later)
    board.step(
        f"Mark {pivot_name}, and invert on the coupler: with arcs, copy {triangles} onto {numbered(start, 1)}"
        f"{numbered(end, 1)}. This gives {listed(numbered(pivot_name, j, True) for j in later)}."
    )
    figure.pin(pivot_name, side.pivot)
    for j in later:
        name = numbered(pivot_name, j, primed=True)
        places[name] = board.similar(name, (*lines[j - 1], side.pivot), lines[0])
        for corner in lines[0]:
            board.extend(board.swing(corner, abs(places[name] - corner)), places[name])
    pin = _draw_centre(figure, task, side, numbered(pin_name, 1), places)
    figure.measure_place(pin_name, pin)
    return side.pivot, _carried(figure, pin, lines)


def _draw_centre(figure: SynthesisFigure, task: Guiding, side: Side, name: str, places: dict[str, complex]) -> complex:
    board, names, points = figure.board, list(places), list(places.values())
    if len(points) == 3:
        board.step(
            f"Bisect {names[0]}{names[1]} and {names[1]}{names[2]} at right angles. The bisectors meet at {name}."
        )
        return figure.pin(name, board.meet("", figure.bisect(*points[:2]), figure.bisect(*points[1:])))
    sentence = f"Bisect {''.join(names)} at right angles. {name} may lie anywhere on the bisector:"
    if side.link in task.lengths:
        length = task.lengths[side.link]
        board.step(
            f"{sentence} cut it from {names[0]} with the {side.link}, {task.length_in_words(side.link)}, drawn "
            f"{task.in_words(length)}."
        )
        return figure.pin(name, board.meet("", figure.bisect(*points), board.swing(points[0], length), side.hand))
    assert task.frame_line
    board.step(f"{sentence} take it on the given frame line.")
    line = board.parallel_to(polar(1, task.frame_line.angle), task.frame_line.at, pens.CENTRE)
    figure.has_frame_line = True
    return figure.pin(name, board.meet("", figure.bisect(*points), line))


def _draw_slider(figure: SynthesisFigure, task: Guiding, lines: Sequence[Ends]) -> list[complex]:
    if task.follower.pin is not None:
        return _draw_pins(figure, task, "C", task.follower.pin, lines)
    assert task.guide_angle is not None
    board, source = figure.board, "chosen" if task.chosen else "given"
    poles = [_draw_pole(figure, task, lines, 1, j) for j in (2, 3)]
    board.step(
        f"The guide's {source} slope is {task.show(task.guide_angle, 'deg')}. Through each pole draw a normal to it, "
        "and turn that back by half the rotation about the pole. The two lines meet at C_{1}."
    )
    rays = []
    for pole, line in zip(poles, lines[1:], strict=True):
        rotation = turn(lines[0][1] - lines[0][0], line[1] - line[0])
        ray = Line(pole, polar(1, task.guide_angle + 90 - rotation / 2))
        start = pole if _has_near_pole(lines[0], line, task) else ray.foot(lines[0][0])
        rays.append(board.parallel_to(ray.direction, start))
    pin = figure.pin("C_{1}", board.meet("", rays[0], rays[1]))
    figure.measure_place("C", pin)
    board.step("Carry C with the coupler to C_{2} and C_{3}, which fall in line with C_{1}.")
    return [board.mark(numbered("C", j), place) for j, place in enumerate(_carried(figure, pin, lines), 1)]


def _draw_guide(figure: SynthesisFigure, pivot: complex, pins: Sequence[complex]) -> Line:
    figure.board.step("Draw the guide through the positions of C.")
    way = max((pin - pins[0] for pin in pins), key=abs)
    is_backwards = figure.board.magnitude.clean(dot(unit(way), pins[0] - pivot)) < 0
    guide = figure.board.parallel_to(-way if is_backwards else way, pins[0], pens.CENTRE)
    for pin in pins:
        figure.board.extend(guide, pin)
    return guide
