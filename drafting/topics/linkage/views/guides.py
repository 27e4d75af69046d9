"""The forms that a sliding pair takes: a fixed guide, a slot, a cylinder, or a groove in Oldham's disc."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import cross, dot, unit
from drafting.board.pens import Pen
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Box
from drafting.topics.common.views.turning import gap_from
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.views.discs import block_place
from drafting.topics.linkage.views.outlines import Jointed, Posed, body_outline, nearest_on

_SLOT = 10.0  # mm of slot to each side of a block
HALF_GROUND = 11.0  # and of fixed guide
_INTO_GROUND = 0.27  # the sine of the least angle at which a rod runs into that guide's hatching


def redraw_rods(canvas: Canvas, posed: Posed, slide: Slide, pen: Pen) -> None:
    """A rod runs to its pin in front of the block and its slot, which have just been filled in over it."""
    at = posed.points[slide.at]
    for body in posed.chain.owners[slide.at]:
        corners = [] if body == FRAME or posed.chain.is_equivalent(body) else body_outline(posed, body)
        ends = corners if len(corners) == 2 else []
        if at in corners:
            ends = [corners[(corners.index(at) + step) % len(corners)] for step in (-1, 1)]
        for other in dict.fromkeys(end for end in ends if end != at):
            canvas.line(at, at + unit(other - at) * min(abs(other - at), _SLOT * canvas.mm), pen)


def ground_side(canvas: Canvas, posed: Posed, slide: Slide) -> complex:
    """The way from a block to its fixed guide: down, or for an upright guide away from the mechanism.

    It takes the other side if only that is clear of the block's rods.
    """
    across, (at, away) = 1j * posed.guide(slide).direction, block_place(canvas, posed, slide)
    is_upright = abs(across.imag) <= 0.2
    usual = at - sum(posed.points.values()) / len(posed.points) if is_upright else -1j
    side = across if dot(across, away or usual) > 0 else -across
    if away:
        return side
    bodies = [body for body in posed.chain.carriers(slide.at) if body != FRAME]
    ends = [end for body in bodies for end in body_outline(posed, body) if abs(end - at) > canvas.mm]
    slopes = [dot(side, unit(end - at)) for end in ends]
    is_crossed, is_other_crossed = (any(way * slope > _INTO_GROUND for slope in slopes) for way in (1, -1))
    return -side if is_crossed and not is_other_crossed else side


def draw_fixed_guide(canvas: Canvas, posed: Posed, slide: Slide) -> None:
    guide, (at, away) = posed.guide(slide), block_place(canvas, posed, slide)
    way = guide.direction * canvas.mm
    if cross(way, ground_side(canvas, posed, slide)) > 0:
        way = -way
    below = -1j * symbols.BLOCK_WIDTH / 2
    symbols.ground(canvas, at + way * (below - HALF_GROUND), at + way * (below + HALF_GROUND))
    if away:
        return  # a rack's own edge lies along its guide
    canvas.line(*_line_of_stroke(canvas, posed, slide), pens.CENTRE)


def _line_of_stroke(canvas: Canvas, posed: Posed, slide: Slide) -> tuple[complex, complex]:
    guide, (at, _) = posed.guide(slide), block_place(canvas, posed, slide)
    start = guide.through if slide.through_name else guide.foot(next(iter(posed.points.values())))
    outward = unit(at - start) if abs(at - start) > canvas.mm else guide.direction
    return start - 7 * canvas.mm * outward, at + 15 * canvas.mm * outward


def is_on_line_of_stroke(canvas: Canvas, posed: Posed, *points: complex) -> bool:
    """Whether one chain line runs through them all, so that another line there would fill its gaps."""
    fixed = [slide for slide in posed.chain.slides.values() if slide.host == FRAME and has_block(posed, slide)]
    lines = [_line_of_stroke(canvas, posed, slide) for slide in fixed if not block_place(canvas, posed, slide)[1]]
    return any(all(gap_from([point], [line]) < 0.1 * canvas.mm for point in points) for line in lines)


def is_cylinder(posed: Posed, slide: Slide) -> bool:
    """A driven block that is pushed straight out from the pin of its host."""
    chain = posed.chain
    pinned = slide.through_name is not None and len(chain.owners[slide.through_name]) > 1
    pushes = chain.is_block(slide.guest) and len(chain.owners[slide.at]) > 1
    return pinned and pushes and slide.host != FRAME and chain.drive_at(slide, slide.guest) is not None


def disc_grooves(chain: Chain, body: str) -> list[Slide]:
    """The two pairs of a block that floats between two turning links, as Oldham's disc does; otherwise none."""
    slides = [slide for slide in chain.slides.values() if body in (slide.guest, slide.host)]
    floats = chain.is_block(body) and all(len(chain.owners[name]) == 1 for name in chain.bodies[body])
    joins_two_shafts = len(slides) == 2 and all(chain.pivot(slide.other(body)) for slide in slides)
    return slides if floats and joins_two_shafts else []


def is_groove(chain: Chain, slide: Slide) -> bool:
    return any(disc_grooves(chain, body) for body in (slide.guest, slide.host))


def has_block(posed: Posed, slide: Slide) -> bool:
    return slide.has_block and not (is_groove(posed.chain, slide) or is_cylinder(posed, slide))


def disc_radius(posed: Jointed, body: str) -> float:
    """Enough to cover both shafts in any position; 0 for a body that is no disc."""
    shafts = [posed.points[posed.chain.known_pivot(slide.other(body))] for slide in disc_grooves(posed.chain, body)]
    return 1.15 * abs(shafts[1] - shafts[0]) if shafts else 0


def draw_disc(canvas: Canvas, posed: Posed, body: str, grooves: list[Slide]) -> None:
    centre = body_outline(posed, body)[0]
    radius = max(disc_radius(posed, body), 12 * canvas.mm)
    canvas.circle(centre, radius, pens.MEDIUM, fill=pens.SHADE)
    half = 1.8 * canvas.mm
    groove = Box.about(0, 2 * (radius**2 - half**2) ** 0.5, 2 * half).corners
    # The second groove is on the far face.
    for slide, pen, fill in zip(grooves[::-1], (pens.HIDDEN, pens.THIN), (None, pens.WHITE), strict=True):
        guide = posed.guide(slide)
        canvas.polyline(guide.foot(centre) + guide.direction * groove, pen, closed=True, fill=fill)


def draw_cylinder(canvas: Canvas, posed: Posed, slide: Slide) -> None:
    base, at = posed.guide(slide).through, posed.points[slide.at]
    way, length = unit(at - base), abs(at - base)
    half, mouth = min(2.6 * canvas.mm, length / 8), _mouth(posed, slide)
    canvas.line(base, base + way * 0.12 * length)
    canvas.polyline(base + way * Box(0.12 * length, -half, mouth, half).corners, closed=True, fill=pens.WHITE)
    piston = Box(0.42 * length, -half, 0.42 * length + 0.8 * half, half).corners
    canvas.line(base + way * 0.42 * length, at)
    canvas.polyline(base + way * piston, pens.MEDIUM, closed=True, fill=pens.SHADE)


def _mouth(posed: Posed, slide: Slide) -> float:
    """How far a barrel reaches from its pin: to its own end, if that leaves both the piston and its rod in sight."""
    base = posed.guide(slide).through
    length = abs(posed.points[slide.at] - base)
    own = max(abs(corner - base) for corner in body_outline(posed, slide.host))
    return own if 0.55 * length < own < 0.9 * length else 0.72 * length


def draw_slot(canvas: Canvas, posed: Posed, slide: Slide) -> None:
    guide, at = posed.guide(slide), posed.points[slide.at]
    way, half = guide.direction * canvas.mm, symbols.BLOCK_WIDTH / 2 + 0.7
    held = nearest_on(posed, slide.host, at)
    foot = guide.foot(held)
    corners = body_outline(posed, slide.host)
    on_guide = [dot(way, corner - at) for corner in corners if abs(corner - guide.foot(corner)) < 0.1 * canvas.mm]
    within_link = bool(on_guide) and min(on_guide) < 0 < max(on_guide)
    if not within_link:
        canvas.polyline([held, foot, at] if abs(held - foot) > 0.1 * canvas.mm else [held, at], pens.OUTLINE)
    if slide.at in posed.chain.bodies[FRAME]:
        return  # a rod runs through a swivel block, and has no slot
    end = _SLOT - half + half * np.exp(1j * np.linspace(-np.pi / 2, np.pi / 2, 13))
    ahead, behind = end, -end
    if posed.chain.is_block(slide.host):  # a yoke is slotted nearly back to its own block
        back = ((foot - at) / way).real
        more = max(abs(back) - 2 * _SLOT, 0)
        ahead, behind = (ahead + more, behind) if back > 0 else (ahead, behind - more)
    canvas.polyline(at + way * np.concatenate([ahead, behind]), pens.MEDIUM, closed=True, fill=pens.WHITE)
