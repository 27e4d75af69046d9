"""The instant-centre plate, and its main view: the centres laid out on the mechanism."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Line, dot, unit
from drafting.board.marks import Step
from drafting.board.noise import Magnitude
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.clipping import runs_inside
from drafting.sheet.lettering import SMALL, width_of
from drafting.sheet.panels import Panel
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.reports import Steps
from drafting.sheet.views import View
from drafting.topics.common.views.turning import Edge, gap_from
from drafting.topics.linkage.construction.centre_rates import CentreRates
from drafting.topics.linkage.construction.kennedy import Centres, Chord, FoundCentre
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.views.centre_table import CentreTable
from drafting.topics.linkage.views.circle_diagram import circle_diagram
from drafting.topics.linkage.views.discs import reach_of
from drafting.topics.linkage.views.guides import disc_radius
from drafting.topics.linkage.views.mechanism import draw_mechanism, shade_plates
from drafting.topics.linkage.views.opinions import Opinions
from drafting.topics.linkage.views.outlines import body_outline, drawn_edges, link_edges
from drafting.topics.linkage.views.space import driver_arrows, name_link
from drafting.topics.linkage.views.velocities import velocity_view

_ROOM = 2.7  # times the mechanism's size: centres that would make the view larger are left off the paper
_SPARE_ROOM = 1.55  # the same, for a longer chain's centres that give no velocity
_LOW_ROOM = 1.2  # the same, for the height of a longer chain on small paper
_POINTER = 24.0  # mm of line that points to infinity
_SAME_TIP, _ONE_NAME = 2.0, 11.0  # mm between lines to a far centre that share an arrow, and that share its name


@dataclass
class _FirstSteps(Steps):
    """Those before the board's step of this index."""

    stop: int = 0

    def told(self) -> Iterator[tuple[Step, Board]]:
        return ((step, board) for step, board in super().told() if step in board.steps[: self.stop])


def centre_plate(rates: CentreRates, keys: Sequence[str], small: bool, asked: Collection[str] | None) -> Plate:
    """Whole, or as far as the results that are `asked` need."""
    centres = rates.centres
    points = np.array(reach_of(centres.space))
    discs = (2 * disc_radius(centres.space, body) for body in centres.chain.moving)
    size = max(np.ptp(points.real), np.ptp(points.imag), centres.chain.size / 4, *discs)
    window = _window(centres, points, size, small)
    layout = View(
        "centres",
        "Instant centres",
        centres.board,
        partial(shade_plates, posed=centres.space),
        partial(_annotate, centres),
        window=window,
        framed=False,
        least=min(100, 25 + 12 * len(centres.chain.links)),
        gauge=size,
        weight=3,
        margin=9,
    )
    diagram = circle_diagram(centres, small)
    steps = Steps([centres.board], "Construction: centres")
    if asked is not None:
        if not any(key.startswith("centres_") for key in asked):
            steps = _FirstSteps([centres.board], steps.title, stop=rates.first_step)
        only_for = [(layout, ["*"])]
        return Plate("Instant centres", [layout, diagram], [steps], gives=["centre_*", "centres_*"], only_for=only_for)
    tables: list[Panel] = [CentreTable(centres, window), Opinions("centres", "Centres", keys, window, rates.radii)]
    velocities = velocity_view(centres, rates, size)
    parts = [
        Plate("Instant centres", [layout, diagram], [steps]),
        Plate("Velocities from the centres", [velocities], tables),
    ]
    return Plate("Instant centres", [layout, diagram], [steps, *tables], parts)


def _window(centres: Centres, points: np.ndarray, size: float, small: bool) -> Box | None:
    """Room for the mechanism and its nearer centres; None if all are near."""
    crowded = len(centres.chain.links) > 4
    drawn = [
        (_SPARE_ROOM if crowded and FRAME not in chord else _ROOM, found.centre.at)
        for chord, found in centres.found.items()
        if found.step and found.centre.at is not None
    ]
    middle, left_out = Box.around(points).centre, False
    for room, at in sorted(drawn, key=lambda entry: (-entry[0], abs(entry[1] - middle))):
        before, box = Box.around(points), Box.around(np.append(points, at))
        too_tall = small and crowded and box.height > max(before.height, _LOW_ROOM * size)
        if max(box.width, box.height) <= max(before.width, before.height, room * size) and not too_tall:
            points = np.append(points, at)
        else:
            left_out = True
    box = Box.around(points)
    # The arrows to far centres must clear the mechanism, but a near centre needs only room for its name.
    clear = Box.around(np.array(reach_of(centres.space))).grown(0.2 * size)
    return (
        Box.around(np.append(box.grown(0.06 * max(box.width, box.height)).corners, clear.corners)) if left_out else None
    )


def _annotate(centres: Centres, canvas: Canvas) -> None:
    draw_mechanism(canvas, centres.space)
    driver_arrows(canvas, centres.space, _rings(centres, canvas))
    _point_to_infinity(canvas, centres)
    for chord, found in centres.found.items():
        if found.step and found.centre.at is not None:
            with canvas.during(found.step):
                if not canvas.sees(found.centre.at):
                    _point_off_paper(canvas, centres, chord, found, found.centre.at)
                elif not found.is_primary:
                    canvas.circle(found.centre.at, 1.3 * canvas.mm, pens.THIN._replace(colour=pens.BLUE))
    if not canvas.rough:
        for body in centres.chain.links[1:]:
            _number_link(canvas, centres.space, body)


def _rings(centres: Centres, canvas: Canvas) -> list[Edge]:
    """A cross on each centre that is ringed."""
    spots = [found.centre.at for found in centres.found.values() if found.order and found.centre.at is not None]
    return [(at - 2 * way * canvas.mm, at + 2 * way * canvas.mm) for at in spots for way in (1, 1j)]


def _number_link(canvas: Canvas, space: Space, body: str) -> None:
    """Upright, since a lone 6 on its side is a 9, and half way along the longest stretch that has no point on it."""
    number, corners = str(space.chain.number(body)), body_outline(space, body)
    if len(corners) == 1 or any(disc.body == body and disc.radius for disc in space.chain.discs.values()):
        name_link(canvas, space, body, number)
        return
    start, end = max(pairwise([*corners, corners[0]]), key=lambda side: round(abs(side[1] - side[0]), 6))
    shares = [(at - start) / (end - start) for at in space.points.values()]
    stops = sorted(min(max(share.real, 0), 1) for share in shares if abs(share.imag) < 1e-6)
    low, high = max(pairwise(stops), key=lambda gap: round(gap[1] - gap[0], 6))
    at, way = start + (end - start) * (low + high) / 2, -1j * unit(end - start)
    others = link_edges(space, [other for other in space.chain.links[1:] if other != body])
    if gap_from([at + 3 * way * canvas.mm], others) < 3 * canvas.mm:
        canvas.note(at, number, -way)  # beside it, the number could be another link's
    else:
        canvas.label(at, number, way, SMALL)


def _point_to_infinity(canvas: Canvas, centres: Centres) -> None:
    """Centres that lie along one line share an arrow."""
    arrows: list[tuple[Edge, Step, list[str]]] = []
    same = Magnitude(canvas.mm, 0.1).equal
    for chord, found in centres.found.items():
        if found.step and found.centre.at is None:
            arrow = _pointer(canvas, centres, chord, found)
            if shared := next((names for other, _, names in arrows if all(map(same, arrow, other))), None):
                shared.append(centres.name(*chord))
            else:
                arrows.append((arrow, found.step, [centres.name(*chord)]))
    for (start, tip), step, names in arrows:
        with canvas.during(step):
            canvas.arrow(start, tip, pens.THIN)
            canvas.label(tip, f"{', '.join(names)} at ∞", tip - start)


def _pointer(canvas: Canvas, centres: Centres, chord: Chord, found: FoundCentre) -> Edge:
    points = centres.space.points
    if found.pair:
        start = points[found.pair.at]
    else:
        starts = [line.through for line in found.lines if line.direction and canvas.sees(line.through)]
        start = starts[0] if starts else points[next(iter(centres.chain.bodies[chord[1]]))]
    # Away from the other centres, where the paper is clear.
    others = [other.centre.at for other in centres.found.values() if other.step and other.centre.at is not None]
    way = found.centre.way
    if sum(dot(way, unit(at - start)) for at in others if at != start) > 0:
        way = -way
    # But not along a link, which would hide it.
    reach, edges = _POINTER * canvas.mm, drawn_edges(centres.space)
    way = next((each for each in (way, -way) if gap_from([start + each * reach], edges) > 2 * canvas.mm), way)
    # Nor ending on another centre, whose name it would seem to bear.
    ends = [start + way * (reach + more * canvas.mm) for more in (0, 9, -9)]
    tip = next((end for end in ends if all(abs(end - at) > 6 * canvas.mm for at in others)), ends[0])
    if canvas.window and not canvas.sees(tip):
        runs = runs_inside(np.array([start, tip]), canvas.window)
        if runs:
            tip = runs[0][-1] - way * 0.1 * canvas.mm
    return start, tip


def _point_off_paper(canvas: Canvas, centres: Centres, chord: Chord, found: FoundCentre, at: complex) -> None:
    assert canvas.window is not None
    # The distance is from a point on the line that bears it, so that it can be laid off along that line.
    lines, points = [line for line in found.lines if line.direction], centres.space.points
    on_lines = [name for name, p in points.items() if any(abs(line.foot(p) - p) < 0.01 * canvas.mm for line in lines)]
    name = min(on_lines or points, key=lambda name: abs(points[name] - at))
    near = points[name]
    inner = canvas.window.grown(-0.1 * canvas.mm)
    reach = abs(at - inner.centre) + inner.width + inner.height
    exits = []
    for line in sorted(lines, key=lambda line: abs(line.foot(near) - near)):
        outward = line.direction * (1 if dot(line.direction, at - inner.centre) > 0 else -1)
        exits += [(run[-1], outward) for run in runs_inside(np.array([at - reach * outward, at]), inner)]
    if not exits:
        exits = [(runs_inside(np.array([near, at]), inner)[0][-1], unit(at - near))]
    for way in (unit(at - line.through) for line in _lines_drawn_from(centres, chord) if line.through != at):
        exits += [(run[-1], way) for run in runs_inside(np.array([at - reach * way, at]), inner)]
    exits = _spaced(exits, _SAME_TIP * canvas.mm)
    for tip, outward in exits:
        canvas.arrow(tip - 12 * canvas.mm * outward, tip, pens.THIN)
        symbols.break_mark(canvas, tip - 6.5 * canvas.mm * outward, outward)
    distance = f"{canvas.show(abs(at - near), 'mm')} from {lettered(name)}"
    for number, (tip, outward) in enumerate(_spaced(exits, _ONE_NAME * canvas.mm)):
        text, room = f"to {centres.name(*chord)}", 5.0
        if number == 0 and on_lines and abs(tip - near) > (width_of(distance, SMALL) + 28) * canvas.mm:
            canvas.label_line(near, tip - 10 * canvas.mm * outward, f"{centres.name(*chord)} is {distance}")
        elif number == 0:
            text, room = f"{text}, {distance}", 5 + 10 * abs(outward.real)
        canvas.label(tip, text, outward, height=2.5)
        canvas.reserve(tip + room * canvas.mm * outward)


def _spaced(exits: list[Edge], gap: float) -> list[Edge]:
    """Of some tips, each with its direction, those that are not within `gap` of one before them."""
    kept: list[Edge] = []
    for tip, way in exits:
        if all(abs(tip - other) > gap for other, _ in kept):
            kept.append((tip, way))
    return kept


def _lines_drawn_from(centres: Centres, chord: Chord) -> Iterator[Line]:
    """Those that join this centre to another, to find a later one."""
    for later, found in centres.found.items():
        for third, line in zip(found.via, found.lines, strict=False):
            if found.step and line.direction and any({body, third} == set(chord) for body in later):
                yield line
