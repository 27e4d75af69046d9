"""The vector loops, drawn over the mechanism."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Line, cross, dot, polar, unit
from drafting.board.marks import Step
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.views.mechanism import draw_mechanism, shade_plates
from drafting.topics.linkage.working.algebra import Algebra
from drafting.topics.linkage.working.network import Network
from drafting.topics.linkage.working.vectors import Coordinate, LoopVector

_PIN = 1.3  # mm on the paper: an arrow stops this far short of its point
_ASIDE = 7.0  # how far a vector stands off one that it would cover
_DATUM = 14.0
_SAMPLES, _FEW = 40, 4
_ROOM_EACH = 24.0  # with less of the figure to each angle, their arcs would bury it, and only the drivers' are marked
Span = tuple[complex, complex]


@dataclass
class _Posed:
    """An assembly, as the mechanism's symbols want it."""

    assembly: Assembly
    chain: Chain
    points: dict[str, complex]
    steps: dict[str, Step] = field(default_factory=dict)

    def guide(self, slide: Slide) -> Line:
        return self.assembly.guide(slide)


def loop_view(network: Network, algebra: Algebra) -> View:
    posed = _Posed(network.assembly, network.chain, network.assembly.points)

    def draw(canvas: Canvas) -> None:
        draw_mechanism(canvas, posed, pens.THIN)
        _draw_vectors(canvas, network, algebra)
        _mark_angles(canvas, network, list(algebra.lengths))
        _name_places(canvas, network, list(algebra.lengths))

    return View(
        "loops",
        "Vector loops",
        under=partial(shade_plates, posed=posed),
        over=draw,
        least=min(70 + 6 * max(0, len(algebra.lengths) - 4), 140),
        most=200 if network.groups else 110,  # any larger, it would take the sheet from the equations
        margin=13,
    )


def _draw_vectors(canvas: Canvas, network: Network, algebra: Algebra) -> None:
    spans = {vector: (network.places[vector.start], network.places[vector.end]) for vector in algebra.lengths}
    drawn: list[Span] = []
    for vector, (start, end) in spans.items():
        if abs(end - start) < 3 * _PIN * canvas.mm:
            canvas.note((start + end) / 2, algebra.name(vector))
            continue
        way, shift = unit(end - start) * canvas.mm, 0j
        if _covers(canvas, (start, end), drawn):
            shifts = (1j * way * _ASIDE * count for count in (1, -1, 2, -2))
            free = [each for each in shifts if not _covers(canvas, (start + each, end + each), drawn)][:2]
            shift = min(free, key=partial(_crowding, canvas, (start, end), [*spans.values(), *drawn]), default=0j)
        drawn.append((start + shift, end + shift))
        if shift:
            for point in (start, end):
                canvas.line(point, point + shift + 1.5 * canvas.mm * unit(shift), pens.DIMENSION)
        short = 0 if shift else _PIN * way
        canvas.arrow(start + shift + short, end + shift - short, pens.RESULT)
        canvas.label_line(*drawn[-1], algebra.name(vector), pens.BLUE)


def _covers(canvas: Canvas, span: Span, others: Sequence[Span]) -> bool:
    """Whether it lies along a stretch of any of the others."""
    start, way, length = span[0], unit(span[1] - span[0]), abs(span[1] - span[0])
    for other in others:
        is_in_line = all(abs(cross(way, point - start)) < 1.5 * canvas.mm for point in other)
        near, far = sorted(dot(way, point - start) for point in other)
        if is_in_line and min(far, length) - max(near, 0) > 2 * canvas.mm:
            return True
    return False


def _crowding(canvas: Canvas, span: Span, others: Sequence[Span], shift: complex) -> int:
    """How much of it would run close to the others, if it were shifted."""
    own = np.linspace(span[0], span[1], _SAMPLES) + shift
    near = [np.abs(np.linspace(*other, _SAMPLES)[:, None] - own) < 0.8 * _ASIDE * canvas.mm for other in others]
    return int(np.sum(np.any(near, axis=1)))


def _mark_angles(canvas: Canvas, network: Network, vectors: Sequence[LoopVector]) -> None:
    """Each at the tail of one vector: for choice, one that lies along its link's axis."""
    marked: dict[Coordinate, LoopVector] = {}
    for vector in sorted(vectors, key=lambda vector: (vector.length <= 0, bool(vector.direction.offset))):
        if vector.direction.angle:
            marked.setdefault(vector.direction.angle, vector)
    box, driven = canvas.extent(), [network.driven_by(drive) for drive in network.placers]
    is_crowded = len(marked) > max(_FEW, min(box.width, box.height) / _ROOM_EACH)
    for vector in (vector for angle, vector in marked.items() if angle in driven or not is_crowded):
        tail, way = network.places[vector.start], polar(canvas.mm, vector.direction.degrees)
        canvas.line(tail, tail + _DATUM * canvas.mm, pens.DIMENSION)
        tip = tail + way * max(vector.length / canvas.mm, 2)
        canvas.angle(tail, tail + _DATUM * canvas.mm, tip, vector.direction.text)


def _name_places(canvas: Canvas, network: Network, vectors: Sequence[LoopVector]) -> None:
    """Places that coincide share a label."""
    ends = {end for vector in vectors for end in (vector.start, vector.end)}
    together: dict[complex, list[str]] = {}
    places = {name: at for name, at in network.places.items() if name in network.assembly.points or name in ends}
    places |= {contact.mark: contact.normal(network.assembly).through for contact in network.chain.rolling}
    for name, at in places.items():
        spot = next((other for other in together if network.lengths.equal(other, at)), at)
        together.setdefault(spot, []).append(name)
    for at, names in together.items():
        if not any(name in network.assembly.points for name in names):
            canvas.dot(at)
        canvas.label(at, ", ".join(map(lettered, names)), clear=1.6)
