"""A design drawn with the usual symbols."""

from collections.abc import Sequence

from drafting.board import pens
from drafting.board.geometry import Line, dot, unit
from drafting.board.noise import Magnitude
from drafting.board.pens import Pen
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.dimensions import side_towards
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition
from drafting.topics.synthesis.model.tasks import LETTERS


def _bars(design: LinkageDesign, position: PrecisionPosition) -> list[tuple[complex, complex]]:
    pin, output, further = position
    # Dashes that lie on each other would fill in.
    is_under_coupler = not design.is_lever and Magnitude(design.size, 1e-6).equal(
        abs(pin - design.pivot) + abs(design.pivot - output), abs(output - pin)
    )
    lines = [] if is_under_coupler else [(design.pivot, pin)]
    if not design.is_lever:
        lines.append((pin, output))
    if not design.slides:
        lines.append((design.output_pivot, output))
    if further is not None and design.is_lever:
        lines.append((output, further))
    elif further is not None and design.guided_point is not None:
        lines += [(pin, further), (output, further)]
    return lines


def _on_guide(design: LinkageDesign, position: PrecisionPosition) -> complex:
    return position.output_pin if position.further is None or design.slides else position.further


def _rod_end(design: LinkageDesign, position: PrecisionPosition) -> complex:
    """The one that is not on the guide."""
    return position.crank_pin if design.slides else position.output_pin


def draw_frame(canvas: Canvas, design: LinkageDesign, positions: Sequence[PrecisionPosition]) -> None:
    """The pivots, and the guide for as far as these positions need."""
    every = [*positions, *design.positions]
    arms = {design.pivot: [position.crank_pin for position in every]}
    if not design.slides:
        arms[design.output_pivot] = [position.output_pin for position in every]
    for pivot, pins in arms.items():
        rises = [unit(pin - pivot).imag for pin in pins]
        hangs_down = min(rises) < -0.75 and max(rises) < 0.7
        symbols.fixed_pivot(canvas, pivot, 1j if hangs_down else -1j)
    if design.guide:
        pins = [_on_guide(design, position) for position in positions]
        _draw_guide(canvas, design.guide, pins, _rod_end(design, positions[0]))


def _draw_guide(canvas: Canvas, guide: Line, pins: Sequence[complex], rod_end: complex) -> None:
    """Hatched on the side away from the rod, which would otherwise pass through it."""
    way = guide.direction * side_towards(pins[0], pins[0] + guide.direction, rod_end)
    places = [dot(way, pin - pins[0]) for pin in pins]
    under, spare = pins[0] - 1j * way * symbols.BLOCK_WIDTH / 2 * canvas.mm, 8 * canvas.mm
    symbols.ground(canvas, under + way * (min(places) - spare), under + way * (max(places) + spare))


def draw_position(canvas: Canvas, design: LinkageDesign, position: PrecisionPosition, pen: Pen = pens.OUTLINE) -> None:
    is_ghost = pen is not pens.OUTLINE
    block_pen, fill = (pens.THIN, None) if is_ghost else (pen, pens.SHADE)
    if design.guide:
        symbols.block(canvas, _on_guide(design, position), design.guide.direction, block_pen, fill)
    if design.is_lever:
        symbols.block(canvas, position.crank_pin, position.output_pin - design.output_pivot, block_pen, fill)
    for bar in _bars(design, position):
        canvas.line(*bar, pen)
    for pin in (position.crank_pin, position.output_pin):
        symbols.pin(canvas, pin, pens.THIN if is_ghost else pens.MEDIUM)
    if position.further is not None and design.is_lever:
        symbols.pin(canvas, position.further)
    elif position.further is not None and design.guided_point is not None:
        canvas.dot(position.further, radius=0.7)


def shade_coupler(canvas: Canvas, design: LinkageDesign, position: PrecisionPosition) -> None:
    if design.guided_point is not None and position.further is not None:
        corners = [position.crank_pin, position.output_pin, position.further]
        canvas.polyline(corners, pens.THIN._replace(width=0), closed=True, fill=pens.SHADE)


def dimension_links(canvas: Canvas, design: LinkageDesign) -> None:
    """Most are lettered along their length, since dimension lines would be lost among the other positions."""
    for name, (start, end) in design.links.items():
        if name in ("frame", "lever"):
            outside = -side_towards(start, end, design.first.output_pin if name == "frame" else design.pivot)
            is_among_sliders = design.is_lever and name == "frame"
            offset = 12 + design.lengths["crank"] / canvas.mm if is_among_sliders else 12
            canvas.dimension(start, end, f"{LETTERS[name]} = <>", side=outside, offset=offset)
        else:
            canvas.label_line(start, end, f"{LETTERS[name]} = {canvas.show.number(abs(end - start), 'mm')}")
    if design.guide is None:
        return
    pin, last = _on_guide(design, design.first), _on_guide(design, design.positions[-1])
    hatched = -side_towards(pin, last, _rod_end(design, design.first))
    canvas.dimension(pin, last, "travel <>", side=hatched, offset=10)
    if design.is_lever:
        canvas.dimension(design.output_pivot, pin, "h = <>", along=1j, side=-1, offset=12)
    elif not Magnitude(design.size).is_zero(design.offset):
        foot = design.guide.foot(design.pivot)
        canvas.line(foot, pin, pens.CENTRE)
        canvas.dimension(design.pivot, foot, "e = <>")
