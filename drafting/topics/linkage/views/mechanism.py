"""Drawing a mechanism with the usual symbols."""

from collections.abc import Sequence

from drafting.board import pens
from drafting.board.pens import Pen
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.views.discs import draw_discs, draw_moving_discs, shade_discs
from drafting.topics.linkage.views.guides import disc_grooves, draw_disc
from drafting.topics.linkage.views.outlines import Jointed, Posed, body_outline
from drafting.topics.linkage.views.pairs import symbol_of


def shade_plates(canvas: Canvas, posed: Posed) -> None:
    shade_discs(canvas, posed)
    for body in posed.chain.moving:
        if len(corners := body_outline(posed, body)) > 2:
            with canvas.during(posed.steps.get(body)):
                canvas.polyline(corners, pens.THIN._replace(width=0), closed=True, fill=pens.SHADE)
        elif grooves := disc_grooves(posed.chain, body):
            with canvas.during(posed.steps.get(body)):
                draw_disc(canvas, posed, body, grooves)


def draw_mechanism(canvas: Canvas, posed: Posed, pen: Pen = pens.OUTLINE, ghosts: Sequence[Posed] = ()) -> None:
    """From the back: the frame, the links, what guides and is guided, and the moving pins.

    The frame's brackets keep clear of the `ghosts` too, which are other positions on the same figure.
    """
    chain = posed.chain
    pins = {pin.at: symbol_of(posed, pin, ghosts) for pin in chain.true_pins}
    in_slots = [each.at for each in chain.contacts.values() if each.is_pin_in_slot]
    with canvas.during(posed.steps.get(FRAME)):
        for name in chain.bodies[FRAME]:
            if name in pins:
                pins[name].draw_seat(canvas)
            else:
                canvas.dot(posed.points[name])
    draw_discs(canvas, posed, pen)
    draw_links(canvas, posed, pen)
    for pair in chain.named_pairs:
        with canvas.during(posed.steps.get(pair.host)):
            symbol_of(posed, pair).draw_seat(canvas)
    for pair in sorted(chain.named_pairs, key=lambda pair: pair.host != FRAME):
        with canvas.during(posed.steps.get(pair.guest)):
            symbol_of(posed, pair, ghosts).draw(canvas, pen)
    for name in chain.moving_points:
        with canvas.during(next((step for body, step in posed.steps.items() if name in chain.bodies[body]), None)):
            if name in pins:
                pins[name].draw(canvas, pen)
            elif name not in in_slots:
                canvas.dot(posed.points[name], radius=0.7)


def draw_links(canvas: Canvas, posed: Jointed, pen: Pen) -> None:
    chain = posed.chain
    for body in chain.links[1:]:
        corners = body_outline(posed, body)
        if len(corners) == 1 and body not in chain.slides:  # a lever of no given length goes as far as its block
            blocks = [slide for slide in chain.slides.values() if slide.host == body and slide.guest in chain.links]
            corners += [posed.points[slide.at] for slide in blocks[:1]]
        with canvas.during(posed.steps.get(body)):
            canvas.polyline(corners, pen, closed=len(corners) > 2)


def draw_ghost(canvas: Canvas, posed: Posed, pen: Pen) -> None:
    """A second position: its links, blocks and pins, without the frame."""
    draw_moving_discs(canvas, posed, pen._replace(width=pens.THIN.width))
    draw_links(canvas, posed, pen)
    with canvas.during(posed.steps.get(posed.chain.moving[-1])):
        for pair in posed.chain.named_pairs:
            symbol_of(posed, pair).draw_ghost(canvas)
        for name in posed.chain.moving_points:
            if len(posed.chain.carriers(name)) > 1:
                symbols.pin(canvas, posed.points[name], pens.THIN)
            else:
                canvas.dot(posed.points[name])
