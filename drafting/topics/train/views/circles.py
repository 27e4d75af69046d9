"""The pitch circles, seen along the shafts, with the way each member turns."""

import math
from collections.abc import Collection, Mapping
from fractions import Fraction

import numpy as np

from drafting.board import pens
from drafting.board.geometry import arc_points, bearing, polar
from drafting.case.errors import listed
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import NORMAL
from drafting.sheet.views import View
from drafting.topics.train.construction.development import TrainDevelopment
from drafting.topics.train.model.graph import Train
from drafting.topics.train.views.wheels import PitchWheel, Wheelwork, wheelwork

PITCH = pens.CENTRE._replace(width=0.35)
_TURNING = pens.MEDIUM._replace(colour=pens.BLUE)
_RIM = 2.6  # mm of a ring, on the paper


def circles_view(
    train: Train, development: TrainDevelopment, speeds: Mapping[str, Fraction], swings: Mapping[str, float]
) -> View:
    """`swings` are the degrees through which each member has turned. If any has, each gear bears a mark.

    A member whose speed is not known has no arrow and no mark.
    """
    work = wheelwork(train, development, swings)
    wheels = work.wheels
    # Arrows and names are placed as at the start and then ride with their arms, so that they do not jump about.
    angles = _clear_angles(wheelwork(train, development, dict.fromkeys(swings, 0.0)), speeds, train.internal)

    def draw(canvas: Canvas) -> None:
        _draw_arms(canvas, train, work, speeds)
        for at, wheel in enumerate(wheels):
            carried = next((swings[spoke.arm] for spoke in work.spokes if spoke.start == wheel.hub), 0)
            _draw_wheel(canvas, train, wheel, None if wheel.is_copy else angles[at] + carried, speeds.get(wheel.gear))
            if any(swings.values()) and wheel.gear in speeds:
                canvas.dot(wheel.centre + polar(wheel.radius, 90 + swings[wheel.gear]), pens.BLUE, 0.9)
        for centre in dict.fromkeys(wheel.centre for wheel in wheels):
            symbols.centre_lines(canvas, centre, max(wheel.radius for wheel in wheels if wheel.centre == centre))
            symbols.pin(canvas, centre)
        if train.has_sizes:
            _dimension(canvas, train, work, speeds)

    has_bevels = len(train.spur_meshes) < len(train.meshes)
    remarks = []
    if has_bevels:
        remarks.append("Each is seen along its own shaft")
    if train.open_gears:
        remarks.append(f"{listed(train.open_gears)} at any size")
    elif not train.has_sizes:
        remarks.append(f"{'drawn' if remarks else 'Drawn'} for a module of {float(train.nominal):g} mm")
    least = 100
    if train.arms and not has_bevels:
        least = 90 if train.has_sizes else 72
    return View(
        "circles",
        "Pitch circles",
        over=draw,
        least=least,
        weight=1.6,
        margin=11 if train.has_sizes else 6,
        to_scale=not train.open_gears,
        most=200 if train.open_gears else math.inf,
        remark="; ".join(remarks),
    )


def _dimension(canvas: Canvas, train: Train, work: Wheelwork, speeds: Mapping[str, Fraction]) -> None:
    lowest = max(wheel.radius for wheel in work.wheels) / canvas.mm
    for start, end in work.distances:
        if train.arms:
            canvas.dimension(start, end, side=_side_without_arrow(work, speeds, start, end))
        else:
            canvas.dimension(start, end, side=-1 if end.real > start.real else 1, offset=lowest + 8)
    for wheel in work.wheels:
        if not wheel.is_copy and wheel.gear not in train.open_gears:
            canvas.diameter(wheel.centre, 2 * wheel.radius)


def _side_without_arrow(work: Wheelwork, speeds: Mapping[str, Fraction], start: complex, end: complex) -> int:
    """Of the line between two centres; 0 for either, where no turning arm joins them."""
    for arm, hub, axle in work.spokes:
        for way, first, second in ((1, hub, axle), (-1, axle, hub)):
            if speeds.get(arm) and np.allclose([first, second], [start, end]):
                return -way if speeds[arm] > 0 else way
    return 0


def _clear_angles(work: Wheelwork, speeds: Mapping[str, Fraction], rings: Collection[str]) -> dict[int, float]:
    """For each named wheel, by its place in the list, where on its circle an arrow and a name have most room."""
    wheels, angles = work.wheels, {}
    # The arms, and the ends of the arrows beside them.
    taken = [point for spoke in work.spokes for point in np.linspace(spoke.start, spoke.end, 6)]
    taken += [
        spoke.start + (spoke.end - spoke.start) * (0.85 + side) for spoke in work.spokes for side in (0.3j, -0.3j)
    ]
    tried = np.arange(135, 495, 15.0)
    off_centre_lines = 0.6 + 0.4 * np.minimum(np.abs(np.sin(np.radians(2 * tried))) / 0.85, 1)
    for _, at, wheel in sorted((wheel.radius, at, wheel) for at, wheel in enumerate(wheels) if not wheel.is_copy):
        points = wheel.centre + wheel.radius * np.exp(1j * np.radians(tried))
        gaps = []
        for other in (other for other in wheels if other.centre != wheel.centre):
            beyond = np.abs(points - other.centre) - other.radius
            # A ring's rim takes up the room outside it.
            gaps.append(np.maximum(-beyond, beyond / 4 if other.gear in rings else beyond))
        gaps += [np.abs(points - point) / 1.5 for point in taken]
        room = np.minimum(np.min(gaps, axis=0), 0.6 * wheel.radius) * off_centre_lines
        for arm, start, end in work.spokes:
            if end == wheel.centre and speeds.get(arm):
                is_beside_arrow = ((points - end) / (end - start)).imag * float(speeds[arm]) > 0
                room[is_beside_arrow] /= 2
        best = int(np.argmax(np.round(room / wheel.radius, 3)))
        angles[at] = float(tried[best])
        taken.append(points[best])
    return angles


def _draw_wheel(canvas: Canvas, train: Train, wheel: PitchWheel, angle: float | None, speed: Fraction | None) -> None:
    gear, centre, radius, *_ = wheel
    canvas.circle(centre, radius, PITCH)
    is_ring = gear in train.internal
    if is_ring:
        canvas.circle(centre, radius + _RIM * canvas.mm, pens.MEDIUM)
        if speed == 0 and not canvas.rough:
            canvas.hatch(*(arc_points(centre, radius + rim * canvas.mm, 0, 360, 120) for rim in (0, _RIM)))
    if angle is None:
        return
    on_paper = radius / canvas.mm
    outside = is_ring or on_paper < 6
    rim = _RIM if is_ring else 0
    if is_ring and speed == 0:
        edge = radius + _RIM * canvas.mm
        canvas.note([centre + polar(edge, angle + turn) for turn in (0, 90, 180, 270)], _still(train, gear))
        return
    track = on_paper + (rim + 2.2 if outside else -2.2)
    if speed:
        sweep = min(110, math.degrees(15 / track))
        symbols.turning_arrow(canvas, centre, float(speed), radius=track, middle=angle, sweep=sweep, pen=_TURNING)
    way = polar(1, angle)
    text = _still(train, gear) if speed == 0 else gear
    canvas.label(centre + way * track * canvas.mm, text, way if outside or on_paper < 10 else -way, NORMAL)


def _still(train: Train, member: str) -> str:
    return f"{member} {'fixed' if train.is_fixed(member) else 'at rest'}"


def _draw_arms(canvas: Canvas, train: Train, work: Wheelwork, speeds: Mapping[str, Fraction]) -> None:
    half, spokes = 1.9 * canvas.mm, work.spokes
    for _, start, end in spokes:
        heading = bearing(end - start)
        outline = [*arc_points(end, half, heading - 90, 180, 9), *arc_points(start, half, heading + 90, 180, 9)]
        canvas.polyline(outline, pens.MEDIUM, closed=True, fill=pens.SHADE)
    for hub in dict.fromkeys(spoke.start for spoke in spokes):
        canvas.circle(hub, 1.7 * half, pens.MEDIUM, fill=pens.SHADE)
    for arm in (arm for arm in train.arms if arm not in train.teeth):
        _, start, end = next(spoke for spoke in spokes if train.body[spoke.arm] == train.body[arm])
        # The arrow leaves the arm's edge beyond the suns, lest it be taken for one of theirs.
        length, heading = abs(end - start), bearing(end - start)
        suns = [wheel.radius for wheel in work.wheels if wheel.centre == start and wheel.radius < length]
        # It keeps near the planet's axle, where that circle is widest.
        track = max(5, (max(suns, default=0) + length) / 2 / canvas.mm - 0.5, length / canvas.mm - 3)
        if speeds.get(arm):
            sweep = min(110, math.degrees(6 / track))
            sense = math.copysign(1, speeds[arm])
            middle = heading + sense * (sweep / 2 + math.degrees((half / canvas.mm + 0.6) / track))
            symbols.turning_arrow(canvas, start, sense, radius=track, middle=middle, sweep=sweep, pen=_TURNING)
        canvas.note(
            [start + share * (end - start) for share in (0.85, 0.7, 0.3, 0.2)],
            _still(train, arm) if speeds.get(arm) == 0 else arm,
        )
