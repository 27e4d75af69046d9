"""The part seen along its axis."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, bearing, polar, unit
from drafting.part.outline import ArcPiece, Contour
from drafting.part.wording import angle_text
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import NORMAL, SMALL, verbatim
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.common.views.turning import gap_from
from drafting.workshop.points import PieceStart
from drafting.workshop.section import keep_level
from drafting.workshop.subject import HoleSet, Subject, circle_of, extremes, loop_of

_MOST_RADII = 6  # more are left to the table of points
_ROOM_EACH = 9  # mm of the view's length, for each numbered point
_TOGETHER, _THIN_WALL = 2.8, 6.0  # mm of paper
_OVERRUN = 4  # mm of paper, of a centre line past the outline


def face_view(subject: Subject, name: str, joints: Sequence[PieceStart], has_axes: bool) -> View:
    """`has_axes` names x and y, to which a table refers."""
    box = Box.around(np.concatenate([each.points(2000 // each.repeat + 1) for each in subject.contours]))
    tips = [] if subject.teeth else [extremes(each)[0] for each in subject.shaped if each.repeat > 1]

    def draw(canvas: Canvas) -> None:
        _edges(canvas, subject)
        if subject.part.bored or subject.is_round or has_axes:
            _axes(canvas, subject, has_axes)
        elif subject.part.is_toothed:
            canvas.line(
                box.left - _OVERRUN * canvas.mm, box.right + _OVERRUN * canvas.mm, pens.CENTRE
            )  # a rack's pitch line
        if subject.has_section:
            _cutting_plane(canvas, subject)
            keep_level(canvas, subject)
        if not subject.is_round:
            _overall(canvas, subject, box)
        for points in tips:
            _diameter_at(canvas, subject, points)
        _diameters(canvas, subject)
        for holes in subject.hole_sets:
            _holes(canvas, subject, holes)
        for mark, (at, diameter) in subject.odd_holes.items():
            canvas.label(at, mark, height=SMALL, clear=diameter / 2 / canvas.mm + 1)
        if not subject.part.is_toothed:
            _radii(canvas, subject)
        _number_joints(canvas, subject, joints)

    caption, least = f"Face of the {verbatim(subject.part.name)}", min(max(80, _ROOM_EACH * len(joints)), 180)
    return View(name, caption, over=draw, least=least, weight=2, margin=10, scale_group=name)


def _edges(canvas: Canvas, subject: Subject) -> None:
    for circle in subject.circles:
        canvas.circle(circle.centre, circle.radius)
    for contour, loop in zip(subject.contours, subject.loops, strict=True):
        if not circle_of(contour):
            canvas.polyline(loop, closed=True)
    canvas.circle(0, subject.part.pitch_diameter / 2, pens.CENTRE)
    if subject.bore:
        canvas.polyline(loop_of(subject.bore.contour(subject.heading)), closed=True)
    if subject.hub:
        canvas.circle(0, subject.hub.diameter / 2)


def _number_joints(canvas: Canvas, subject: Subject, joints: Sequence[PieceStart]) -> None:
    """Neighbours on an edge that are too close to be named apart share a label."""
    groups: list[list[PieceStart]] = []
    for joint in joints:
        canvas.dot(joint.at)
        if groups and abs(groups[-1][0].at - joint.at) < _TOGETHER * canvas.mm:
            groups[-1].append(joint)
        else:
            groups.append([joint])
    for group in groups:
        at = sum(joint.at for joint in group) / len(group)
        side = sum(_open_side(canvas, subject, joint.at) for joint in group)
        canvas.label(at, ", ".join(str(joint.number) for joint in group), side, SMALL)


def _open_side(canvas: Canvas, subject: Subject, point: complex) -> complex:
    """Away from the edges that meet there; but into a slot whose wall is too thin to letter on."""
    loop, *others = sorted(subject.loops, key=lambda loop: abs(loop - point).min())
    at = int(abs(loop - point).argmin())
    neighbours = (complex(loop[(at + step) % len(loop)]) for step in (-2, 2))
    away = sum(unit(point - other) for other in neighbours if other != point)
    around = [other for other in others if np.ptp(other.real) > np.ptp(loop.real)]
    is_thin = any(gap_from([point], list(pairwise(other))) < _THIN_WALL * canvas.mm for other in around)
    return -away if is_thin else away


def _axes(canvas: Canvas, subject: Subject, is_named: bool) -> None:
    box = Box.around(np.append(subject.box.corners, 0)).grown(_OVERRUN * canvas.mm)
    canvas.line(box.left, box.right, pens.CENTRE)
    canvas.line(1j * box.bottom, 1j * box.top, pens.CENTRE)
    if is_named:
        canvas.label(box.right, "x", 1)
        canvas.label(1j * box.top, "y", -1 + 1j)


def _cutting_plane(canvas: Canvas, subject: Subject) -> None:
    way, mm = polar(1, subject.heading), canvas.mm
    along = (np.concatenate(subject.loops) / way).real
    ends = way * (along.max() + _OVERRUN * mm), way * (along.min() - _OVERRUN * mm)
    if subject.heading % 90:
        canvas.line(*ends, pens.CENTRE)
    for end, outward in zip(ends, (way, -way), strict=True):
        tip = end + 3 * mm * outward
        canvas.line(end, end + 5 * mm * outward)
        canvas.arrow(tip + 6.5j * mm * way, tip)
        canvas.text(tip + 11j * mm * way, "A", NORMAL)


def _overall(canvas: Canvas, subject: Subject, box: Box) -> None:
    points = np.concatenate(subject.loops)
    left, right = (complex(points[at]) for at in (points.real.argmin(), points.real.argmax()))
    low, high = (complex(points[at]) for at in (points.imag.argmin(), points.imag.argmax()))
    clear = 20 if subject.has_section else 10
    below = (min(left.imag, right.imag) - box.bottom) / canvas.mm + clear
    beside = (min(low.real, high.real) - box.left) / canvas.mm + clear
    canvas.dimension(left, right, subject.size(box.width), along=1, side=-1, offset=below)
    canvas.dimension(low, high, subject.size(box.height), along=1j, side=1, offset=beside)


def _diameters(canvas: Canvas, subject: Subject) -> None:
    if subject.teeth:
        tips, roots = subject.tips_and_roots
        _diameter_at(canvas, subject, tips, "tip ")
        _diameter_at(canvas, subject, roots, "root ", slope=20)
    sizes = [(2 * circle.radius, "") for circle in subject.circles if subject.is_central(circle)]
    sizes.append((subject.part.pitch_diameter, "pitch "))
    if subject.hub and not subject.has_section:
        sizes.append((subject.hub.diameter, "hub "))
    if subject.bore and subject.bore.is_plain:
        sizes.append((subject.bore.diameter, ""))
    for size, words in sizes:
        canvas.diameter(0, size, f"{words}Ø{subject.size(size)}")


def _diameter_at(canvas: Canvas, subject: Subject, points: Points, words: str = "", slope: float = 135) -> None:
    """Through whichever of these points has room, the nearest to `slope` for choice."""
    size = 2 * abs(points[0])
    angles = sorted(map(bearing, points[:: max(1, len(points) // 24)]), key=lambda angle: abs(angle % 180 - slope))
    canvas.diameter(0, size, f"{words}Ø{subject.size(size)}", angles)


def _holes(canvas: Canvas, subject: Subject, holes: HoleSet) -> None:
    count, first, radius = len(holes.centres), holes.centres[0], holes.diameter / 2
    wording = f"{count} × Ø{subject.size(holes.diameter)}" if count > 1 else f"Ø{subject.size(holes.diameter)}"
    if not holes.is_pattern:
        for centre in holes.centres:
            symbols.centre_lines(canvas, centre, radius)
        canvas.diameter(first, holes.diameter, wording)
        if count == 1:
            canvas.dimension(0, first, subject.size(abs(first)))
        return
    canvas.circle(0, abs(first), pens.CENTRE)
    overrun = radius + 2 * canvas.mm
    for centre in holes.centres:
        canvas.line(centre - overrun * unit(centre), centre + overrun * unit(centre), pens.CENTRE)
    rims = [centre + radius * unit(centre) * polar(1, 35) for centre in holes.centres]
    canvas.note(rims, f"{wording} on Ø{subject.size(2 * abs(first))}")
    if all(round(bearing(centre), 6) % 90 for centre in holes.centres):
        canvas.angle(0, abs(first), first, angle_text(subject.show, bearing(first)))
        canvas.line(0, first, pens.CENTRE)


def _radii(canvas: Canvas, subject: Subject) -> None:
    arcs = {subject.size(arc.radius): arc for arc in _arcs(subject.shaped) if arc.sweep}
    for size, arc in arcs.items() if len(arcs) <= _MOST_RADII else ():
        angles = [arc.start + share * arc.sweep for share in (0.4, 0.6, 0.25, 0.75, 0.5)]
        canvas.radius(arc.centre, arc.radius, f"R{size}", angles)


def _arcs(contours: Iterable[Contour]) -> list[ArcPiece]:
    """The longest last, each in the sector opposite the one whose points are numbered."""
    arcs = [
        piece.moved(360 * (contour.repeat // 2) / contour.repeat)
        for contour in contours
        for piece in contour.pieces
        if isinstance(piece, ArcPiece)
    ]
    return sorted(arcs, key=lambda arc: abs(arc.sweep))
