"""The pair in mesh, at a scale that shows both centres."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.geometry import arc_points, bearing, turn
from drafting.part.bore import bore_of
from drafting.sheet import scales, symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.construction.layout import PITCH
from drafting.topics.gears.views.contact import ContactDetail
from drafting.topics.gears.views.teeth import Meshing, name_points

_FARTHEST = 6.5  # the ratio beyond which the wheel's centre is left out
_WIDTH, _HEIGHT = 172.0, 232.0  # mm: across upright A4, and for this view and the detail together on A3
_PAST_CENTRES = 7.0  # mm


def pair_view(meshing: Meshing, contact: ContactDetail) -> View:
    mesh, detail = meshing.mesh, contact.window
    pinion, wheel = meshing.pair.gears
    window, height = _with_limits(_window(meshing), meshing), _HEIGHT - contact.height
    least = min(85, 0.75 * height)
    if meshing.pair.is_external and (window is None or window.holds(mesh.centre(wheel))):
        window, scale = _between_centres(meshing, height)
        least = 0.999 * scale * window.height

    def under(canvas: Canvas) -> None:
        meshing.draw_teeth(canvas)
        if meshing.pair.is_external and meshing.pair.is_involute:
            with canvas.during(mesh.teeth_step):
                canvas.line(mesh.points["M"], mesh.points["N"], pens.MEDIUM)

    def over(canvas: Canvas) -> None:
        limits = [mesh.points[name] for name in "MN" if name in mesh.points]
        name_points(mesh, canvas, lambda point: point in limits or not detail.holds(point))
        for gear, name in ((pinion, "M"), (wheel, "N")):
            _centre_and_size(canvas, meshing, gear)
            if (foot := mesh.points.get(name)) is not None:
                symbols.right_angle(canvas, foot, mesh.centre(gear) - foot, mesh.points["P"] - foot)
        _dimension_centres(canvas, meshing)
        size = meshing.pinion.tooth.tip_radius / canvas.mm + 3
        sweep = min(45, math.degrees(16 / size))
        middle = 270 - (55 if canvas.sees(-1j * pinion.tip_radius) else 114) * mesh.way
        symbols.turning_arrow(canvas, 0, -mesh.way, radius=size, middle=middle, sweep=sweep, text="ω_{1}")
        limit = mesh.points.get("N") if meshing.pair.is_external and meshing.pair.is_involute else None
        if limit and not detail.holds(1j * abs(limit)):
            arc = arc_points(0, abs(limit), 90 - turn(1j, limit), 1.7 * turn(1j, limit), 9)
            canvas.note(arc, "Pinion's limit", 1j - mesh.way, pens.RED)

    beyond = window and not wheel.is_rack and not window.holds(mesh.centre(wheel))
    return View(
        "mesh",
        "The pair in mesh, transverse section" if pinion.helix_angle else "The pair in mesh",
        mesh.board,
        under,
        over,
        window=window,
        least=least,
        gauge=window.height if window else 0,
        margin=3 if window else 5,
        remark="O_{2} lies outside the view" if beyond else "",
        details=[("A", detail)],
    )


def outline_view(meshing: Meshing) -> View:
    """For a question about sizes alone: the teeth and their pitch circles, with no line of action."""
    mesh, pair, window = meshing.mesh, meshing.pair, _window(meshing)

    def over(canvas: Canvas) -> None:
        meshing.draw_teeth(canvas)
        for number, each in enumerate(pair.gears, 1):
            centre = mesh.centre(each)
            if each.is_rack:
                canvas.line(centre - mesh.rack_reach, centre + mesh.rack_reach, PITCH)
            else:
                canvas.circle(centre, pair.working_radius(each), PITCH)
                canvas.dot(centre)
                canvas.label(centre, f"O_{{{number}}}", 1 - 1j)
            _centre_and_size(canvas, meshing, each)
        canvas.line(-1j * pair.pinion.tip_radius, mesh.centre(pair.wheel), pens.CENTRE)
        _dimension_centres(canvas, meshing)

    return View("mesh", "The pair in mesh", None, None, over, window=window, least=90, margin=3 if window else 5)


def _dimension_centres(canvas: Canvas, meshing: Meshing) -> None:
    mesh, (pinion, wheel) = meshing.mesh, meshing.pair.gears
    if wheel.is_ring:
        canvas.dimension(0, mesh.centre(wheel))
    else:
        reach = mesh.rack_reach + 2 * pinion.pitch if wheel.is_rack else max(pinion.tip_radius, wheel.tip_radius)
        offset = reach / canvas.mm + 8
        if canvas.window:
            offset = min(offset, canvas.window.width / 2 / canvas.mm - 6)
        canvas.dimension(0, mesh.centre(wheel), side=mesh.way, offset=offset)


def _window(meshing: Meshing) -> Box | None:
    """A much larger wheel is shown only as far as its centre."""
    pair = meshing.pair
    pinion, wheel = pair.gears
    reach, apart = pinion.tip_radius + 2 * pinion.module, pair.centre_distance
    ratio = 0 if wheel.is_rack else wheel.teeth / pinion.teeth
    if ratio > _FARTHEST:
        return Box(-2.4 * reach, -reach, 2.4 * reach, 2 * reach)
    if wheel.is_ring and ratio > 2.2:
        across = wheel.root_radius + 4 * pinion.module
        return Box(-across, -max(reach, apart + 0.15 * wheel.radius), across, across - apart)
    if pair.is_external and ratio > 1.3:
        across = 1.42 * wheel.tip_radius + 2 * pinion.module
        return Box(-across, -reach, across, apart + 0.1 * wheel.radius)
    return None


def _between_centres(meshing: Meshing, height: float) -> tuple[Box, float]:
    """The construction runs from centre to centre, so that sets the scale. What `height` is left goes to the pinion."""
    pair, (pinion, wheel) = meshing.pair, meshing.pair.gears
    most = (height - 2 * _PAST_CENTRES) / pair.centre_distance
    mm = 1 / scales.ladder(most / 3, most, "mm", meshing.case.show)[-1]
    top = pair.centre_distance + _PAST_CENTRES * mm
    below, spare = pinion.tip_radius + 4 * mm, height * mm - top
    if below > spare:
        below = min(spare, max(0.4 * pinion.radius, _PAST_CENTRES * mm))
    across = min(max(pinion.tip_radius, wheel.tip_radius) + 16 * mm, _WIDTH / 2 * mm)
    return Box(-across, -below, across, top), 1 / mm


def _with_limits(window: Box | None, meshing: Meshing) -> Box | None:
    """Widened to N, unless that would leave the pinion a speck. The detail then gives its distance."""
    limit, reach = meshing.mesh.points.get("N"), meshing.pair.pinion.tip_radius
    if window is None or limit is None or abs(limit) > _FARTHEST * reach:
        return window
    return Box.around(np.append(window.corners, Box.about(limit, reach, reach).corners))


def _centre_and_size(canvas: Canvas, meshing: Meshing, gear: Gear) -> None:
    mesh = meshing.mesh
    if gear.is_rack:
        return
    centre, outward = mesh.centre(gear), mesh.outward(gear)
    radius = abs(mesh.points["P"] - centre)
    canvas.line(centre - radius - 2 * gear.module, centre + radius + 2 * gear.module, pens.CENTRE)
    if not gear.is_ring and (bore := bore_of(meshing.case, gear.name)):
        placed = meshing.pinion if gear is meshing.pair.pinion else meshing.wheel
        hole = placed.on_board(bore.contour(placed.tooth.keyway_angle).points(), meshing.rolled)
        canvas.polyline(hole, pens.MEDIUM, closed=True)
    turns: tuple[int, ...] = (60, 70, 50, 40, -60, 20, 15, 10, 6)
    if gear is meshing.pair.pinion:
        turns = (125, 110, 140) if canvas.sees(-1j * radius) else (70, 80, 60)
    sense = -mesh.way * outward.imag
    canvas.radius(centre, radius, angles=[bearing(outward) + sense * each for each in turns])
