"""A heavy rod: its radius of gyration from its swings, and its equivalent masses, by mean proportionals."""

import math
from dataclasses import dataclass, field

from drafting.board import pens
from drafting.board.board import Board, on_paper
from drafting.board.geometry import Circle, Line
from drafting.board.reading import Reading
from drafting.case.display import Display
from drafting.topics.engine.model.engine import HeavyRod
from drafting.topics.engine.model.keys import Swing

_AXIS = Line(0, 1)


@dataclass
class RodFigure:
    """The small end A is at 0, and the rod lies along +x."""

    board: Board
    centre: complex  # G
    apex: complex  # H, at the radius of gyration from G
    second: complex  # D
    knife_edges: list[complex]
    readings: dict[str, Reading] = field(default_factory=dict)


def draw_rod(rod: HeavyRod, show: Display) -> RodFigure:
    board, keys = Board("mm"), rod.keys
    step = board.step("Draw the rod's centre line, from the small end A.")
    a = board.mark("A", 0, -1j)
    b = board.mark("B", rod.length, -1j) if rod.length else a
    hung = [(swing, end, way) for swing, end, way in ((keys.small_end, a, 1), (keys.big_end, b, -1)) if swing]
    if len(hung) == 2:
        circles = [_pendulum(board, rod, show, *each) for each in hung]
        board.step("The semicircles cut at H. Drop HG ⊥ AB: G is the centre of gravity, and GH the radius of gyration.")
        h = board.meet("", circles[0], circles[1], 1 if circles[0].centre.real < circles[1].centre.real else -1)
        g = board.mark("G", board.foot("", h, _AXIS), -1j)
    else:
        end, way, distance = (b, -1, keys.from_big_end) if keys.from_big_end else (a, 1, keys.from_small_end)
        assert distance is not None
        g = board.mark("G", end + way * distance, -1j)
        step.sentence += f" Mark the centre of gravity G, with AG = {show(g.real, 'mm')} ({on_paper(g.real)})."
        h = _apex(board, rod, show, g, [_pendulum(board, rod, show, *each) for each in hung])
    board.join(g, board.mark("H", h, 1j), pens.RESULT)
    board.step("Join AH, and draw HD ⊥ AH to meet the centre line at D. Masses at A and D can stand for the rod.")
    board.join(a, h, pens.THIN)
    d = board.mark("D", board.meet("", board.square_to(h - a, h, pens.THIN), _AXIS), -1j)
    figure = RodFigure(board, g, h, d, [end - way * swing.overhang for swing, end, way in hung])
    _measure(figure, rod, a, b)
    return figure


def _pendulum(board: Board, rod: HeavyRod, show: Display, swing: Swing, end: complex, way: int) -> Circle:
    length = 1000 * rod.gravity * swing.period**2 / math.tau**2
    name = "A" if way > 0 else "B"
    board.step(
        f"From the knife edge at {name}, lay off along the rod the simple pendulum of period "
        f"{show(swing.period, 's')}, which is {show(length, 'mm')} ({on_paper(length)}), to P_{{{name}}}. Draw a "
        "semicircle on it."
    )
    edge = end - way * swing.overhang
    far = board.lay_off(f"P_{{{name}}}", edge, length, along=way)
    return board.circle(board.divide("", edge, far, 0.5), length / 2, pens.THIN, 0, 180)


def _apex(board: Board, rod: HeavyRod, show: Display, g: complex, circles: list[Circle]) -> complex:
    gyration = rod.keys.gyration
    if rod.keys.inertia and rod.mass:
        gyration = 1000 * math.sqrt(rod.keys.inertia / rod.mass)
    if gyration:
        board.step(
            f"Erect GH ⊥ the rod, equal to the radius of gyration {show(gyration, 'mm')} ({on_paper(gyration)})."
        )
        return board.lay_off("", g, gyration, along=1j)
    if rod.length and not circles:
        board.step("Draw a semicircle on AB.")
        circles = [board.circle(rod.length / 2, rod.length / 2, pens.THIN, 0, 180)]
    board.step("Erect GH ⊥ the rod, to meet the semicircle at H. GH is the radius of gyration.")
    return board.meet("", board.parallel_to(1j, g), circles[0])


def _measure(figure: RodFigure, rod: HeavyRod, a: complex, b: complex) -> None:
    board, g, d, readings = figure.board, figure.centre, figure.second, figure.readings
    gyration = board.measure(g, figure.apex)
    readings |= {
        "rod_centre": board.measure(a, g),
        "rod_gyration": gyration,
        "equivalent_distance": board.measure(g, d),
    }
    if rod.mass is None:
        return
    board.steps[-1].sentence += " A takes the share GD/AD of its mass, and D the rest."
    readings |= {
        "rod_inertia": (gyration / 1000) ** 2 * rod.mass,
        "equivalent_mass_1": board.measure(g, d) / board.measure(a, d) * rod.mass,
        "equivalent_mass_2": board.measure(a, g) / board.measure(a, d) * rod.mass,
    }
    if rod.length:
        readings |= {
            "small_end_mass": board.measure(g, b) / rod.length * rod.mass,
            "big_end_mass": board.measure(a, g) / rod.length * rod.mass,
            "correction_inertia": board.measure(d, b, along=1) * board.measure(a, g) * rod.mass / 1e6,
        }
