"""The layout: pulleys, arrows and dimensions about the constructed belt."""

from functools import partial

from drafting.board import pens
from drafting.board.geometry import bearing, polar
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.belt.construction.layouts import BeltLayout
from drafting.topics.belt.model.drive import BeltDrive, RunningPulley
from drafting.topics.belt.views.shafts import draw_plan
from drafting.topics.common.construction.tangents import TangentLoop, Wrap
from drafting.topics.common.views.symbols import show_turning

_ASSUMED = "The centre distance is not given"


def layout_view(layout: BeltLayout, drives: list[BeltDrive], stepped: bool) -> View:
    first = drives[0]
    remark = "" if all(drive.spaced for drive in drives) else _ASSUMED
    if first.twisted:
        caption, draw = "Front and side views", partial(_quarter_turn, layout.loops[0], first)
    elif stepped:
        caption, draw = "Belt on each step", partial(_steps, layout.loops, first)
    elif len(drives) > 1:
        caption, draw = "Elevation and plan", partial(_compound, layout.loops, drives)
    else:
        caption, draw = f"{first.keys.layout.capitalize()} drive", partial(_single, layout.loops[0], first)
    return View("layout", caption, layout.board, draw, least=80, weight=2.6, margin=7, remark=remark)


def show_travel(
    canvas: Canvas, loop: TangentLoop, sense: int, names: tuple[str, str] = ("tight side", "slack side")
) -> None:
    """Arrows along the spans. The one that runs on to the driver, which is on the left, is tight."""
    (on, off) = loop.spans if sense > 0 else loop.spans[::-1]
    # Crossed spans meet nearer the smaller pulley, so both arrows stand towards the larger.
    shares = (0.75, 0.25) if loop.wraps[0].circle.radius >= loop.wraps[1].circle.radius else (0.25, 0.75)
    for (start, end), name, share in zip((on[::-1], off), names, shares, strict=True):
        canvas.head(start + share * (end - start), end - start, pens.RESULT, 4)
        if name:
            canvas.label_line(start, end, name, pens.BLUE)


def _turning(canvas: Canvas, wrap: Wrap, wheel: RunningPulley, side: float, sense: int = 0) -> None:
    text = f"{wheel.name} {canvas.show(wheel.rpm, 'rpm')}" if wheel.rpm else wheel.name
    show_turning(canvas, wrap.circle, sense or wheel.sense, text, side, 5 if _is_roomy(canvas, wrap) else 9)


def _is_roomy(canvas: Canvas, wrap: Wrap) -> bool:
    """Whether the lap can be lettered inside the pulley."""
    return wrap.circle.radius > 21 * canvas.mm


def _pulley(canvas: Canvas, wrap: Wrap, drive: BeltDrive, dimensioned: bool = True) -> None:
    radius = wrap.circle.radius - drive.thickness / 2
    canvas.circle(wrap.centre, radius, pens.MEDIUM)
    symbols.centre_lines(canvas, wrap.centre, radius)
    if dimensioned:
        canvas.diameter(wrap.centre, 2 * radius)


def _lap(canvas: Canvas, wrap: Wrap, drive: BeltDrive) -> None:
    if drive.spaced:
        radius = 6 if _is_roomy(canvas, wrap) else wrap.circle.radius / canvas.mm + 4.5
        canvas.angle(wrap.centre, wrap.start, wrap.end, radius=radius)
        middle = bearing(-1j * (wrap.end - wrap.start))
        canvas.reserve(wrap.centre + polar((radius + 9) * canvas.mm, middle))


def _centres(canvas: Canvas, loop: TangentLoop, drive: BeltDrive, below: float = 0) -> None:
    left, right = (wrap.centre for wrap in loop.wraps)
    canvas.line(left, right, pens.CENTRE)
    if drive.spaced:
        reach = below or max(wrap.circle.radius for wrap in loop.wraps)
        canvas.dimension(left, right, side=-1, offset=reach / canvas.mm + 9)


def _single(loop: TangentLoop, drive: BeltDrive, canvas: Canvas) -> None:
    for wrap, wheel, side in zip(loop.wraps, drive.wheels, (135, 45), strict=True):
        _pulley(canvas, wrap, drive)
        _lap(canvas, wrap, drive)
        _turning(canvas, wrap, wheel, side)
        # Room above the arrow for its words, lest they crowd the names of the points of contact.
        canvas.reserve(wrap.centre + 1j * (0.7 * wrap.circle.radius + 14 * canvas.mm))
    _centres(canvas, loop, drive, drive.driver.radius + drive.driven.radius if drive.crossed else 0)
    show_travel(canvas, loop, drive.driver.sense)
    if not (drive.crossed or drive.keys.has_friction):
        # With no tensions to draw, there is room for the plan.
        draw_plan(canvas, [loop], [drive], top=-max(wheel.radius for wheel in drive.wheels) - 22 * canvas.mm)


def _compound(loops: list[TangentLoop], drives: list[BeltDrive], canvas: Canvas) -> None:
    below = max(wrap.circle.radius for loop in loops for wrap in loop.wraps)
    for number, (loop, drive) in enumerate(zip(loops, drives, strict=True), 1):
        for wrap in loop.wraps:
            _pulley(canvas, wrap, drive)
        _centres(canvas, loop, drive, below)
        show_travel(canvas, loop, drive.driver.sense, (f"belt {number}, tight", ""))
    shafts = [[(loops[0].wraps[0], drives[0].driver)]]
    for at, (loop, drive) in enumerate(zip(loops, drives, strict=True)):
        onward = [(loops[at + 1].wraps[0], drives[at + 1].driver)] if at + 1 < len(loops) else []
        shafts.append([(loop.wraps[1], drive.driven), *onward])
    draw_plan(canvas, loops, drives, top=-below - 22 * canvas.mm)
    for pulleys in shafts:
        wrap, wheel = max(pulleys, key=lambda pulley: pulley[0].circle.radius)
        show_turning(canvas, wrap.circle, wheel.sense, canvas.show(wheel.rpm, "rpm") if wheel.rpm else "", 90, 6)


def _steps(loops: list[TangentLoop], drive: BeltDrive, canvas: Canvas) -> None:
    for number, loop in enumerate(loops, 1):
        for wrap in loop.wraps:
            canvas.circle(wrap.centre, wrap.circle.radius - drive.thickness / 2, pens.THIN)
        start, end = loop.spans[0]
        canvas.note(
            [start + share * (end - start) for share in (0.85, 0.8, 0.75, 0.15, 0.2)], f"step {number}", 1j, pens.BLUE
        )
    for side in (0, 1):
        symbols.centre_lines(canvas, loops[0].wraps[side].centre, max(loop.wraps[side].circle.radius for loop in loops))
    _turning(canvas, max((loop.wraps[0] for loop in loops), key=lambda wrap: wrap.circle.radius), drive.driver, 125)
    _centres(canvas, loops[0], drive, max(wrap.circle.radius for loop in loops for wrap in loop.wraps))


def _quarter_turn(loop: TangentLoop, drive: BeltDrive, canvas: Canvas) -> None:
    (driver, driven), ((e, b), (a_side, f)) = loop.wraps, loop.spans
    a, b_side = complex(b.real, a_side.imag), complex(a_side.real, b.imag)
    face = 1.4 * drive.keys.belt.width if drive.keys.belt.width else 0.4 * min(drive.driver.radius, drive.driven.radius)
    for wrap, edge, back in ((driver, a_side, 1j), (driven, b, -1j)):
        _pulley(canvas, wrap, drive)
        _lap(canvas, wrap, drive)
        canvas.polyline(Box.about(edge, face, 2 * wrap.circle.radius).corners, pens.MEDIUM, True, pens.SHADE)
        reach = face / 2 + 6 * canvas.mm
        canvas.line(edge - reach, edge + reach, pens.CENTRE)
        canvas.line(edge, edge + back * wrap.circle.radius, pens.RESULT)
    for start, end in ((a, b), (b, e), (a_side, f), (b_side, a_side)):
        canvas.head(start + 0.7 * (end - start), end - start, pens.RESULT, 4)
    canvas.label_line(e, b, "tight side", pens.BLUE)
    canvas.label_line(a_side, f, "slack side", pens.BLUE)
    _turning(canvas, driver, drive.driver, 135)
    _turning(canvas, driven, drive.driven, -45, sense=-1)
    if drive.spaced:
        canvas.dimension(a_side, driven.centre, along=-1j, side=1, offset=driven.circle.radius / canvas.mm + 9)
