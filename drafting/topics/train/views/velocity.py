"""The tangential-velocity diagram, with its speed scale and the pitch circles that it is projected from."""

import math
from functools import partial
from itertools import combinations

from drafting.board import pens
from drafting.board.geometry import bearing, dot
from drafting.case.display import figure
from drafting.case.errors import listed
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import NORMAL, width_of
from drafting.sheet.primitives import Box
from drafting.sheet.scales import paper_step, round_numbers
from drafting.sheet.views import View
from drafting.topics.train.construction.diagram import TangentialDiagram

_FAINT = pens.CENTRE._replace(width=0.18, colour="#888888")
_CLOSE, _SLOW = 0.045, 0.06  # of the scale's length: between two marks, and between a mark and zero


def velocity_views(diagram: TangentialDiagram, shared: bool) -> list[View]:
    """The diagram, and details where speeds or velocities lie too close to tell apart."""
    train = diagram.train
    remark = f"In {train.pace.unit_in_words}, ccw positive"
    if not train.has_sizes and len(train.open_gears) < len(train.teeth):
        remark += f"; module {float(train.nominal):g} mm"
    if train.open_gears:
        remark += f"; {listed(train.open_gears)} at any size"
    window = _crowded(diagram)
    view = View(
        "diagram",
        "Tangential-velocity diagram",
        diagram.board,
        under=partial(_pitch_circles, diagram) if diagram.up.imag else None,
        over=partial(_speed_scale, diagram, window),
        least=100 if shared else 135,
        margin=6,
        weight=2,
        remark=remark,
    )
    views = [view]
    if window:
        views.append(
            view.detail(
                "X",
                window,
                f"Detail X: the scale of {train.pace.plural}",
                least=40,
                most=100 if diagram.across.real else 60,
            )
        )
    if tips := _close_tips(diagram):
        views.append(
            view.detail("Y", tips, "Detail Y: the velocities", least=32, most=90 if diagram.across.real else 60)
        )
    return views


def _close_tips(diagram: TangentialDiagram) -> Box | None:
    """Round the ends of two velocities of one point that nearly agree, as a differential's do."""
    close = 2 * _CLOSE * max(map(abs, diagram.velocities))
    for first, second in combinations(diagram.tips, 2):
        if 0 < (gap := abs(first - second)) < close and abs(dot(diagram.up, first - second)) < 1e-6:
            width = max(2.5 * gap, close / 20)
            return Box.about((first + second) / 2, width, width * (0.6 if diagram.across.real else 1))
    return None


def _crowded(diagram: TangentialDiagram) -> Box | None:
    """Round a speed that is close to zero, or else round three that are close together."""
    marks = sorted({0.0, *(round(dot(diagram.across, mark - diagram.zero), 6) for mark in diagram.marks.values())})
    close = _CLOSE * (marks[-1] - marks[0])
    near = {mark: [other for other in marks if abs(other - mark) < close] for mark in marks}
    slow = [mark for mark in marks if abs(mark) < _SLOW * (marks[-1] - marks[0])]
    crowd = slow if len(slow) > 1 else next((each for each in near.values() if len(each) > 2), None)
    if not crowd:
        return None
    width = max(1.8 * (crowd[-1] - crowd[0]), close / 20)
    sides = (width, 0.42 * width) if diagram.across.real else (width, width)
    return Box.about(diagram.zero + diagram.across * (crowd[0] + crowd[-1]) / 2, *sides)


def _pitch_circles(diagram: TangentialDiagram, canvas: Canvas) -> None:
    """A circle that would overhang the diagram is shown only near its pitch point."""
    circles = {
        (round(centre, 7), round(each.pitch, 7))
        for each in diagram.development.contacts
        for gear, centre in each.centres.items()
        if gear not in diagram.train.tilted
    }
    slack, whole = 1e-6, set()
    for centre, pitch in sorted(circles):
        radius = round(abs(pitch - centre), 6)
        fits = diagram.low - slack < centre - radius and centre + radius < diagram.high + slack
        if not fits or radius > (diagram.high - diagram.low) / 3.3:
            canvas.circle(centre * diagram.up, radius, _FAINT, bearing((pitch - centre) * diagram.up) - 15, 30)
        elif (centre, radius) not in whole:
            whole.add((centre, radius))
            canvas.circle(centre * diagram.up, radius, _FAINT)


def _state_scale(diagram: TangentialDiagram, canvas: Canvas, first: float, last: float) -> None:
    """The caption's scale is that of the lengths. `first` and `last` are the ends of this one, from its zero."""
    speed = figure(paper_step(canvas.show) * canvas.mm / diagram.per_rpm, 5)
    words = f"1 {'in' if canvas.show.units == 'in' else 'cm'} = {diagram.train.pace.after(speed)}"
    if diagram.across.real:
        canvas.text(diagram.zero + diagram.across * (first + last) / 2 - 10.5 * canvas.mm * diagram.up, words)
    else:
        places = (first + share * (last - first) for share in (0.7, 0.6, 0.8, 0.5, 0.3, 0.2))
        canvas.note([diagram.zero + diagram.across * place for place in places], words, diagram.up)


def _speed_scale(diagram: TangentialDiagram, enlarged: Box | None, canvas: Canvas) -> None:
    train, mm, across, down = diagram.train, canvas.mm, diagram.across, -diagram.up
    offsets = [0.0, *(dot(across, mark - diagram.zero) for mark in diagram.marks.values())]
    if canvas.window:
        offsets = [dot(across, corner - diagram.zero) for corner in canvas.window.corners]
    lying, per_mm, fastest = bool(across.real), mm / diagram.per_rpm, max(map(abs, offsets)) / diagram.per_rpm
    tick = next(
        tick
        for tick in round_numbers(8 * per_mm, 100 * per_mm, (1, 2, 5))
        if not lying or tick / per_mm > width_of(figure(-tick * (math.ceil(fastest / tick) | 1), 6)) + 4
    )
    step = tick / 5 * diagram.per_rpm
    first, last = math.floor(min(offsets) / step + 1e-6), math.ceil(max(offsets) / step - 1e-6)
    canvas.line(diagram.zero + first * step * across, diagram.zero + last * step * across, pens.THIN)
    for index in range(first, last + 1):
        at = diagram.zero + index * step * across
        canvas.line(at, at + down * mm * (1 if index % 5 else 2), pens.DIMENSION)
        text = figure(index * tick / 5, 6)
        half = across * mm * (1 + width_of(text) / 2 if lying else 2)
        is_in_view = canvas.sees(at - half) and canvas.sees(at + half)
        if index % 5 == 0 and is_in_view:
            canvas.text(at + down * mm * 5.6, text, anchor="middle" if lying else "end")
    if not canvas.window:
        _state_scale(diagram, canvas, first * step, last * step)
    crowd = []
    if enlarged and not canvas.window:
        crowd = [mark for mark in diagram.marks.values() if enlarged.holds(mark)]
    sharing: dict[int, list[str]] = {}
    for body, mark in sorted(diagram.marks.items(), key=lambda entry: dot(across, entry[1])):
        at = crowd[0] if len(crowd) > 2 and mark in crowd else mark  # the detail names these apart
        sharing.setdefault(round(dot(across, at - diagram.zero) / mm / 0.3), []).append(body)
    with canvas.during(diagram.board.steps[-1]):
        for bodies in sharing.values():
            mark = diagram.marks[bodies[0]]
            for body in bodies:
                canvas.dot(diagram.marks[body])
            outwards = math.copysign(1, dot(across, mark - diagram.zero)) * across
            name = ", ".join(map(train.title, bodies))
            gaps = (abs(other - mark) / mm for body, other in diagram.marks.items() if body not in bodies)
            # Beside its own mark, the name would stand over the next one too.
            is_ambiguous = min(gaps, default=math.inf) < (width_of(name, NORMAL) + 2 if lying else NORMAL)
            letter = canvas.note if is_ambiguous else canvas.label
            letter(mark, name, outwards - down, colour=pens.BLUE)
        for body, (start, end) in diagram.strokes.items():
            # An idler's centre halves its line, and a name there would be read as that point's.
            middle = (start + end) / 2
            is_halved = abs(dot(across, middle - diagram.zero)) < mm < abs(dot(across, end - middle))
            canvas.label_line(middle if is_halved else start, end, train.title(body))
