"""The drum with its shoes and levers, and the triangles of forces."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import arc_points, bearing, dot, polar
from drafting.case.display import sense_of
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import Given, Notes
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.construction.friction import FrictionFigure
from drafting.topics.common.views.friction import figure_view, figures_wanted, steps_of, triangle_view
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.common.views.symbols import force
from drafting.topics.elements.shoe_brake.construction import PlacedShoe, drawn_radius, offset_of, shoes_of
from drafting.topics.elements.shoe_brake.model import LONGEST_SHORT, ShoeBrakeCase

_DATA = (
    Datum("drum_diameter", "Drum diameter, 2r", "mm"), Datum("friction", "Friction, μ"),
    Datum("contact_angle", "Contact, 2θ", "deg"), Datum("lever.effort_arm", "Effort's arm, l", "mm"),
    Datum("lever.shoe_arm", "Shoe's arm, x", "mm"), Datum("lever.from_centre", "Centre to fulcrum, e", "mm"),
    Datum("spring_force", "Spring force, S", "N"), Datum("torque", "Torque, M", "N*m"),
    Datum("power", "Power, H", "W"), Datum("normal_force", "Normal force", "N"), Datum("width", "Width, w", "mm"),
    Datum("mean_pressure", "Bearing pressure allowed, p", "MPa"),
    Datum("max_pressure", "Greatest pressure allowed, p", "MPa"), Datum("speed.value", "Speed, N", "rpm"),
    Datum("inertia", "Inertia, I", "kg*m2"),
    Datum("mass", "Mass to be stopped, m", "kg"), Datum("gyration", "Its radius of gyration, k_{g}", "mm"),
)  # fmt: skip
_VIEWS = ("brake", "reversed", "forces", "leading", "trailing")
_FORMS = {
    "short": "The shoe is worked as short: its forces act at its middle.",
    "long": "The shoe is worked as long, with the equivalent coefficient μ′ at the rim; 2θ is in radians.",
    "pivoted": "The shoe is pivoted where friction has no moment on it, so its forces act there; 2θ is in radians.",
}
_LEVER = pens.OUTLINE._replace(width=0.7)
_EFFORT_ARROW = 11  # mm on the paper
_UNSIZED_CONTACT = 0.7 * LONGEST_SHORT


def plate(case: ShoeBrakeCase, sheet: TracedSheet, figures: list[FrictionFigure]) -> Plate:
    figures = figures_wanted(figures, sheet)
    views = [_brake_view(case, each) if each.board.unit == "mm" else triangle_view(each) for each in figures]
    panels = Given(_given(case)), steps_of(figures), _notes(case), Question(case, sheet).working(), Results()
    needs = only_for(*((view, "*") for view in views))
    return Plate("Triangles of forces", views, panels, gives=["*"], only_for=needs, other_views=_VIEWS)


def _given(case: ShoeBrakeCase) -> list[tuple[str, str]]:
    effort = Datum("effort", "Effort, P" if case.shoes == 1 else "Effort, S", "N")
    pairs = [*stated(case, [*_DATA, effort]), ("Drum turns", sense_of(case.sense))]
    if case.lever and case.lever.offset:
        side = "beyond the friction's line" if case.lever.offset > 0 else "on the drum's side of the friction's line"
        pairs.append(("Fulcrum's offset, a", f"{case.as_typed(abs(case.lever.offset), 'mm', 5)}, {side}"))
    elif case.lever and case.lever.from_centre is None:
        pairs.append(("Fulcrum", "on the friction's line"))
    return pairs


def _notes(case: ShoeBrakeCase) -> Notes:
    sentences, offset = [_FORMS[case.form]], offset_of(case)
    if offset and case.shoes == 2:
        sentences.append(
            f"Friction helps to apply the {'right' if offset * case.sense < 0 else 'left'} shoe: it leads."
        )
    elif offset and offset * case.sense * case.towards_effort > 0:
        sentences.append("Friction helps the effort, so the brake is self-energising.")
    elif offset:
        sentences.append("Friction opposes the effort. With the drum reversed, the brake is self-energising.")
    return Notes("Notes", [" ".join(sentences)])


def _brake_view(case: ShoeBrakeCase, figure: FrictionFigure) -> View:
    radius, shoes, is_main = drawn_radius(case), shoes_of(case), figure.name == "brake"
    sense = case.sense if is_main else -case.sense

    def draw(canvas: Canvas) -> None:
        canvas.circle(0, radius, pens.MEDIUM)
        symbols.centre_lines(canvas, 0, radius)
        middle = 270 if case.shoes == 1 else 90
        symbols.turning_arrow(canvas, 0, sense, radius=0.8 * radius / canvas.mm, middle=middle, sweep=40)
        handles = [_draw_shoe(canvas, case, shoe, radius, is_main and shoe is shoes[-1]) for shoe in shoes]
        for shoe, handle in zip(shoes, handles, strict=True):
            if handle is not None:
                force(canvas, handle, -shoe.outward, "P" if case.shoes == 1 else "S", _EFFORT_ARROW)
                canvas.bracket(handle, (_EFFORT_ARROW + 5) * shoe.outward)
        if case.shoes == 2 and handles[0] is not None and handles[1] is not None:
            _draw_spring(canvas, handles[0], handles[1])
        if is_main and case.drum_diameter:
            canvas.diameter(0, 2 * radius, angles=(315, 225, 300, 240) if case.shoes == 1 else (60, 120, 300, 240))

    if is_main:
        return figure_view(figure, draw, least=48, most=200, weight=1.7, gauge=2 * radius)
    return figure_view(figure, draw, least=35, most=140, gauge=2 * radius)


def _draw_shoe(canvas: Canvas, case: ShoeBrakeCase, shoe: PlacedShoe, radius: float, has_sizes: bool) -> complex | None:
    """With its lever, if the case places that. Gives the point at which the effort acts."""
    outward, along, contact, fulcrum = shoe
    sweep = case.contact_angle or _UNSIZED_CONTACT
    start, is_pivoted = bearing(outward) - sweep / 2, case.form == "pivoted"
    back = radius + (0.6 * (abs(contact) - radius) if is_pivoted else 0.12 * radius)
    outline = [*arc_points(0, radius, start, sweep, 40), *arc_points(0, back, start + sweep, -sweep, 40)]
    canvas.polyline(outline, pens.MEDIUM, closed=True, fill=pens.SHADE)
    if is_pivoted:
        canvas.polyline([outward * polar(back, -sweep / 5), contact, outward * polar(back, sweep / 5)], pens.MEDIUM)
        symbols.pin(canvas, contact)
    if has_sizes and case.contact_angle:
        tips = polar(radius, start), polar(radius, start + sweep)
        for tip in tips:
            canvas.line(0.7 * tip, tip, pens.DIMENSION)
        canvas.angle(0, *tips, "2θ", 0.78 * radius / canvas.mm)
    if fulcrum is None:
        return None
    seat = abs(contact) if is_pivoted else back
    level = max(seat if is_pivoted else 1.22 * radius, dot(outward, fulcrum))
    knee = outward * level + along * dot(along, fulcrum)
    handle = knee + along * case.lever.effort_arm if case.lever and case.lever.effort_arm else None
    tip = outward * level if handle is None or dot(along, handle) < 0 else handle
    canvas.polyline([fulcrum, knee, tip], _LEVER)
    canvas.line(outward * seat, outward * level, _LEVER)
    symbols.fixed_pivot(canvas, fulcrum)
    if has_sizes:
        side = 1 if dot(1j * along, outward) > 0 else -1
        canvas.dimension(knee, outward * level, "x = <>", along=along, side=side, offset=14)
        if handle is not None:
            canvas.dimension(knee, handle, "l = <>", along=along, side=side, offset=23)
        canvas.dimension(fulcrum, contact, "a = <>", along=outward, side=side, offset=12)
    return handle


def _draw_spring(canvas: Canvas, left: complex, right: complex) -> None:
    coils = left + (right - left) * np.linspace(0.3, 0.7, 13) + 2j * canvas.mm * np.array([0, *(1, -1) * 5, 1, 0])
    canvas.polyline([left, *coils, right], pens.THIN)
