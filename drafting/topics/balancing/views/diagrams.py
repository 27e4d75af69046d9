"""The end view of a shaft, with its masses at their angles, and the side view, with their planes."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.board.noise import Magnitude
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.views import View
from drafting.topics.balancing.construction.polygons import DrawnShaft
from drafting.topics.balancing.model.machine import Cylinder, Machine
from drafting.topics.balancing.model.shaft import CLOSED, PlacedRotor

_PLAIN_RADIUS = 100.0  # for every mass, in a diagram that is not to scale
_BALL = 2.2  # mm on the paper
_HEIGHT = 13.0  # mm: of a plane, above the shaft and below
_FOUND = pens.RESULT._replace(dashes=(3.0, 1.2))


def angular_view(name: str, caption: str, drawn: DrawnShaft, machine: Machine, speed: int, turn: float | None) -> View:
    """Radii are to scale where all are known. An arrow shows a `speed`, in times ω, and phantom cranks a `turn`."""
    rows = [row for row in drawn.rows if row.size]
    radii = [row.radius for row in rows if row.radius]
    is_to_scale = machine.has_radii and len(radii) == len(rows) > 0 and max(radii) < 6 * min(radii)
    ends = {row.name: polar(row.radius if is_to_scale and row.radius else _PLAIN_RADIUS, row.angle) for row in rows}
    reach = max(map(abs, ends.values()), default=_PLAIN_RADIUS)
    found = {found_name for found_name, field in drawn.readings if field != "plane"}

    def draw(canvas: Canvas) -> None:
        symbols.centre_lines(canvas, 0, 0.45 * reach)
        _lines_of_stroke(canvas, machine.cylinders, reach)
        if turn and rows:
            _turned(canvas, list(ends.values()), turn)
        _masses(canvas, rows, ends, found)
        if speed:
            middle, gap = _widest_gap([*(row.angle for row in rows), *(each.bank for each in machine.cylinders)])
            text = "ω" if abs(speed) == 1 else f"{abs(speed)}ω"
            symbols.turning_arrow(canvas, 0, speed, radius=11, middle=middle, sweep=max(30, 0.6 * gap), text=text)

    return View(name, caption, over=draw, least=22, gauge=reach, most=115, margin=8, weight=0.75, to_scale=is_to_scale)


def _widest_gap(angles: Sequence[float]) -> tuple[float, float]:
    """Its middle and its width, between these lines and the centre lines. Of equal ones, the last."""
    lines = sorted({0.0, 90.0, 180.0, 270.0, 360.0, *(angle % 360 for angle in angles)})
    gap, start = max((round(end - start, 3), start) for start, end in pairwise(lines))
    return start + gap / 2, gap


def _turned(canvas: Canvas, ends: list[complex], turn: float) -> None:
    turned = [end * polar(1, turn) for end in ends]
    for end in turned:
        canvas.line(0, end, pens.PHANTOM)
        canvas.circle(end, _BALL * canvas.mm, pens.THIN, fill=pens.WHITE)
    canvas.label(turned[0], "at α", turned[0], SMALL, clear=_BALL + 0.8)


def _masses(canvas: Canvas, rows: list[PlacedRotor], ends: dict[str, complex], found: set[str]) -> None:
    same = Magnitude.of(*ends.values(), noise=CLOSED)
    for row in rows:
        end = ends[row.name]
        together = [other.name for other in rows if same.equal(ends[other.name], end)]
        if row.name != together[0]:
            continue
        is_found = row.name in found
        canvas.line(0, end, _FOUND if is_found else pens.OUTLINE)
        pen, fill = (pens.RESULT, pens.WHITE) if is_found else (pens.OUTLINE, pens.SHADE)
        canvas.circle(end, _BALL * canvas.mm, pen, fill=fill, on_top=True)
        names = ", ".join(together) if len(together) < 5 else f"{together[0]} … {together[-1]}"
        angle = canvas.show(round(row.angle, 1) % 360, "deg")
        canvas.label(end, f"{names} ({angle})", end, SMALL, pen.colour, clear=_BALL + 0.8)
        canvas.reserve(end + polar(6 * canvas.mm, row.angle), end + 10 * canvas.mm, end - 10 * canvas.mm)
    symbols.pin(canvas, 0)


def _lines_of_stroke(canvas: Canvas, cylinders: Sequence[Cylinder], reach: float) -> None:
    for bank in dict.fromkeys(cylinder.bank % 360 for cylinder in cylinders):
        names = [cylinder.crank.name for cylinder in cylinders if cylinder.bank % 360 == bank]
        end = polar(reach + 13 * canvas.mm, bank)
        canvas.line(0, end + polar(6.5 * canvas.mm, bank), pens.CENTRE)
        symbols.block(canvas, end, end, pens.MEDIUM, fill=None)
        text = "Line of stroke" if len(names) == len(cylinders) else f"Cyl. {', '.join(names)}"
        canvas.label(end, text, -1j * end, SMALL, clear=4)


def planes_view(name: str, drawn: DrawnShaft, supports: Sequence[str] = ()) -> View:
    """`supports` name the rows that are bearings."""
    draw = partial(_planes, drawn, supports)
    return View(name, "Positions of the planes", over=draw, least=60, most=125, weight=0.9, margin=8)


def _planes(drawn: DrawnShaft, supports: Sequence[str], canvas: Canvas) -> None:
    places = [row.plane for row in drawn.rows]
    if drawn.about is not None:
        places.append(drawn.about)
    same, planes = Magnitude.of(*places), list[float]()
    for place in sorted(places):
        if not planes or not same.equal(planes[-1], place):
            planes.append(place)
    found, half = {name for name, field in drawn.readings if field != "angle"}, 1j * _HEIGHT * canvas.mm
    canvas.line(planes[0] - 6 * canvas.mm, planes[-1] + 6 * canvas.mm, pens.OUTLINE)
    for plane in planes:
        names = [row.name for row in drawn.rows if same.equal(row.plane, plane)]
        if not names:
            canvas.line(plane - half, plane + half, pens.CENTRE)
        elif set(names) <= set(supports):
            canvas.line(plane - half, plane + half, pens.THIN)
            symbols.fixed_pivot(canvas, plane)
        else:
            canvas.line(plane - half, plane + half, _FOUND if set(names) <= found else pens.MEDIUM)
        if names:
            canvas.label(plane + half, ", ".join(names), 1j)
    for first, second in pairwise(planes):
        canvas.dimension(first - half, second - half, side=-1, offset=7)
    if drawn.about is not None:
        _reference_plane(canvas, drawn.about + half + 8j * canvas.mm)


def _reference_plane(canvas: Canvas, foot: complex) -> None:
    """Its mark, with the sign of l to each side."""
    level, mm = foot + 2j * canvas.mm, canvas.mm
    canvas.line(foot, foot + 4j * mm, pens.THIN)
    canvas.text(foot + 7j * mm, "R.P.")
    for way, sign in ((-1, "−"), (1, "+")):
        canvas.arrow(level, level + 9 * way * mm, pens.THIN)
        canvas.text(level + 11.5 * way * mm, sign)
