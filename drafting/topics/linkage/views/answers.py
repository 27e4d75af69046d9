"""The dimensions on a space diagram that a question asks for, and the mark of the transmission angle."""

from collections.abc import Collection
from itertools import pairwise

from drafting.board import pens
from drafting.board.geometry import arc_points, bearing, polar, turn
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.topics.common.views.turning import Edge
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.families import four_bar

_DATUM = 16.0  # mm of level line, from which a link's angle is measured
_ARC = 8.0  # mm of radius


def dimension_answers(canvas: Canvas, space: Space, keys: Collection[str]) -> None:
    chain = space.chain
    touches = {name: space.place(contact.mark) for name, contact in chain.contacts.items()}
    for name, at in (space.points | touches).items():
        for axis, way in (("x", 1), ("y", 1j)):
            if f"{axis}_{name}" in keys:
                if 0 not in space.points.values():
                    symbols.centre_lines(canvas, 0)
                canvas.dimension(0, at, f"{axis} = <>", along=way)
    for body in chain.moving:
        drive = next((drive for drive in space.placers if drive.body == body), None)
        is_dimensioned = drive is not None and drive.joint is None and not drive.datum
        if f"angle_{body}" in keys and not is_dimensioned:
            vertex, length = space.on(body, 0j), _DATUM * canvas.mm
            canvas.line(vertex, vertex + length, pens.DIMENSION)
            canvas.angle(vertex, vertex + length, vertex + space.axes[body] * length)
    for name, slide in chain.guides.items():
        if f"slide_{name}" in keys and all(drive.slide != slide for drive in space.placers):
            guide = space.guide(slide)
            canvas.dimension(guide.through, space.points[slide.at], along=guide.direction)
    if "transmission_angle" in keys and (corner := _transmission_corner(space)):
        canvas.angle(*corner, "μ = <>")


def mark_transmission_angle(canvas: Canvas, space: Space) -> list[Edge]:
    """By its letter alone, which the table of results has too. It gives the chords of its arc."""
    if corner := _transmission_corner(space):
        vertex, start, end = corner
        first, sweep = bearing(start - vertex), turn(start - vertex, end - vertex)
        # A narrow angle needs a longer radius, to hold its letter.
        radius = max(_ARC, _ARC * 40 / max(sweep, 1)) * canvas.mm
        if radius < 0.6 * min(abs(start - vertex), abs(end - vertex)):
            middle = polar(1, first + sweep / 2)
            canvas.circle(vertex, radius, pens.DIMENSION, first, sweep)
            canvas.label(vertex + radius * middle, "μ", middle, SMALL)
            return list(pairwise(arc_points(vertex, radius, first, sweep, 2 + int(sweep / 100)).tolist()))
    return []


def _transmission_corner(space: Space) -> tuple[complex, complex, complex] | None:
    """Its vertex, and a point on each leg, anticlockwise."""
    bar = four_bar(space.chain, space.scheme.stages)
    if not bar:
        return None
    b, c, d = (space.points[pin] for pin in bar.pins[1:])
    return (c, b, d) if turn(b - c, d - c) > 0 else (c, d, b)
