"""The displacement diagram on the sheet."""

from functools import partial

from drafting.board import pens
from drafting.board.marks import Round
from drafting.case.display import Display, figure
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import width_of
from drafting.sheet.scales import per_step
from drafting.sheet.views import View
from drafting.topics.cam.construction.diagram import DisplacementDiagram
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.cam.views.stations import centre_on, legible

_MARGIN = 3.0


def diagram_view(
    cam: FollowerMotion,
    diagram: DisplacementDiagram,
    scale: float,
    show: Display,
    enlarged: float = 1,
    width: float = 0,
) -> View:
    """`enlarged` is its scale over the profile's, and `width` the least that it takes of the paper."""
    base_scale = scale * diagram.per_degree / cam.along_cycle(1)
    is_true_length = isinstance(cam, Cam) and cam.shape == "wedge" and enlarged == 1
    remarks = [] if is_true_length else [f"Base line: {per_step(base_scale, cam.cycle_unit, show)}"]
    if cam.swings and isinstance(cam, Cam):
        remarks.append(f"Height: {show(cam.total_lift, 'deg')} of swing")
    if enlarged != 1:
        remarks.append(f"At {figure(enlarged)} × the cam's scale")
    remark = ". ".join(remarks)
    caption, marks = "Displacement diagram", partial(_annotate, cam, diagram, width - 2 * _MARGIN)
    return View("displacement", caption, diagram.board, over=marks, fixed=scale, margin=_MARGIN, remark=remark)


def _annotate(cam: FollowerMotion, diagram: DisplacementDiagram, width: float, canvas: Canvas) -> None:
    with canvas.during(diagram.board.steps[-1]):
        for station in diagram.stations:
            canvas.dot(station.point, radius=0.5)
    with canvas.during(diagram.dividing):
        # The lettering keeps below any rolling circle.
        circles = [mark for step in diagram.board.steps for mark in step.marks if isinstance(mark, Round)]
        level = 1j * min([0, *(circle.centre.imag - circle.radius for circle in circles)])
        feet = [(station, station.point.real + level) for station in diagram.stations]
        for text, foot in legible(canvas, feet):
            canvas.text(foot - 3j * canvas.mm, text)
            if level.imag < -canvas.mm:
                canvas.line(foot.real, foot, pens.CONSTRUCTION)
        _spans(cam, diagram, canvas, level - 12.5j * canvas.mm)
        _lifts(cam, diagram, canvas, circles)
    if isinstance(cam, Cam) and not cam.is_disc:
        centre_on(canvas, cam.end * diagram.per_degree / 2, width)


def _spans(cam: FollowerMotion, diagram: DisplacementDiagram, canvas: Canvas, level: complex) -> None:
    """A chain of the motions' lengths. They are not lengths of this drawing, so they are not true dimensions."""
    mm = canvas.mm
    for angle in (0, *(stroke.end for stroke in cam.strokes)):
        x = angle * diagram.per_degree
        canvas.line(x + level + 7j * mm, x + level - 1.5j * mm, pens.DIMENSION)
    canvas.line(level, level + cam.end * diagram.per_degree, pens.DIMENSION)
    for stroke in cam.strokes:
        start, end = (level + angle * diagram.per_degree for angle in (stroke.start, stroke.end))
        room, middle = abs(end - start) / mm, (start + end) / 2
        size = canvas.show.number(cam.along_cycle(stroke.span), cam.cycle_unit)
        if cam.cycle_unit == "deg":
            size += "°"
        if room > 6:
            canvas.head(start, -1, pens.DIMENSION, 2.5)
            canvas.head(end, 1, pens.DIMENSION, 2.5)
        is_travel = stroke.law and cam.cycle_unit != "deg"  # "Rise 70" would be read as its height
        wordings = f"{stroke.word.capitalize()}{' over' if is_travel else ''} {size}", size
        if text := next((text for text in wordings if width_of(text) < room - 1), ""):
            canvas.text(middle + 2.6j * mm, text)
        elif room > 1:
            canvas.reserve(middle - 3j * mm)
            canvas.label(middle - 0.8j * mm, size, -1j, 2.5)


def _lifts(cam: FollowerMotion, diagram: DisplacementDiagram, canvas: Canvas, circles: list[Round]) -> None:
    """The whole lift at the right, and any other stroke's beside it."""
    mm, per_lift, last = canvas.mm, cam.path_per_lift, cam.strokes[-1]
    corner, height = cam.end * diagram.per_degree, cam.total_lift * per_lift
    is_short = height < 18 * mm
    ends_in_long_dwell = last.law is None and last.span * diagram.per_degree > 16 * mm
    is_clear = all(circle.centre.real + circle.radius < corner - 12 * mm for circle in circles)
    inside = ends_in_long_dwell and is_clear and height > 18 * mm
    canvas.dimension(corner, corner + 1j * height, side=1 if inside else -1)
    room = 0j
    if not inside:
        room = 8 + 14j if is_short else 8  # the figure of a short dimension stands above it
    canvas.reserve(corner + 1j * height + room * mm)
    done = {round(height, 6)}
    for stroke in cam.moving:
        size = round(abs(stroke.change) * per_lift, 6)
        if size not in done and size > 9 * mm:
            start = complex(
                (stroke.end if stroke.change > 0 else stroke.start) * diagram.per_degree, stroke.lift * per_lift
            )
            canvas.dimension(start, start + 1j * stroke.change * per_lift)
            lower = 1j * min(stroke.lift, stroke.lift + stroke.change) * per_lift
            canvas.polyline([lower + at * diagram.per_degree for at in (stroke.start, stroke.end)], pens.DIMENSION)
            done.add(size)
