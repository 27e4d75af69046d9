"""The mechanism with each point's velocity, square to the line from its instant centre."""

from functools import partial

from drafting.board import pens
from drafting.board.geometry import cross, dot, unit
from drafting.sheet.canvas import Canvas
from drafting.sheet.views import View
from drafting.topics.linkage.construction.centre_rates import CentreRates
from drafting.topics.linkage.construction.kennedy import Centres
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.views.mechanism import draw_mechanism, shade_plates

_LONGEST = 0.3  # of the mechanism's size: the arrow of the fastest point
_REACH = 0.6  # likewise: a centre farther than this from its point is only pointed to


def velocity_view(centres: Centres, rates: CentreRates, size: float) -> View:
    return View(
        "centre-velocities",
        "Velocities from the centres",
        under=partial(_rays, centres, size),
        over=partial(_arrows, centres, rates, size),
        remark="Each is square to the line from its centre. The arrows are in proportion.",
        margin=12,
    )


def _rays(centres: Centres, size: float, canvas: Canvas) -> None:
    chain, points = centres.chain, centres.space.points
    shade_plates(canvas, centres.space)
    for body in chain.links[1:]:
        centre = centres.between(FRAME, body)
        floats = not chain.pivot(body) and not chain.is_block(body)
        if not floats or centre is None or centre.at is None:
            continue
        name, ends = centres.name(FRAME, body), [points[point] for point in chain.bodies[body]]
        if min(abs(centre.at - end) for end in ends) <= _REACH * size:
            canvas.dot(centre.at)
            canvas.label(centre.at, name)
            for end in ends:
                canvas.line(end, centre.at, pens.CONSTRUCTION)
            continue
        for end in ends[:2]:
            way = unit(centre.at - end)
            # Clear of any link that lies along the line, which would hide the arrow.
            hidden = max(dot(way, at - end) for at in points.values() if abs(cross(way, at - end)) < 1e-6 * size)
            tip = end + way * min(max(0.3 * size, hidden + 14 * canvas.mm), abs(centre.at - end))
            canvas.arrow(end, tip, pens.CONSTRUCTION)
            canvas.label(tip, f"to {name}", tip - end, 2.5)


def _arrows(centres: Centres, rates: CentreRates, size: float, canvas: Canvas) -> None:
    draw_mechanism(canvas, centres.space)
    fastest = max(map(abs, rates.velocities.values()), default=0)
    for name, at in centres.space.points.items():
        velocity = rates.velocities.get(name, 0j)
        canvas.label(at, lettered(name), -velocity, clear=1.7)
        if abs(velocity) > 1e-9 * fastest:
            tip = at + unit(velocity) * max(_LONGEST * size * abs(velocity) / fastest, 4 * canvas.mm)
            canvas.arrow(at, tip, pens.RESULT)
            speed = centres.space.show(abs(velocity), "m/s", 3)
            canvas.label(tip, f"v_{{{name}}} = {speed}", velocity, 2.5, pens.BLUE)
            canvas.reserve(tip + 10 * canvas.mm * unit(velocity))
