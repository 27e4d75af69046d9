"""The sheets of a Geneva wheel: proportions, polygons, motion curves and parts."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats, bearing, cross, polar, unit
from drafting.part.bore import bore_of
from drafting.part.outline import ArcPiece, Contour, Part
from drafting.results.worksheet import Worksheet
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.panels import Given, Notes, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.common.views.bore import dimension_bore
from drafting.topics.common.views.given import Datum, constants, speed_in_words, stated
from drafting.topics.common.views.turning import ArrowPlace, clear_arrow
from drafting.topics.common.wanted import is_among
from drafting.topics.geneva.construction import DrawnGeneva, GenevaPolygons
from drafting.topics.geneva.model import ANY_CENTRES, GenevaCase
from drafting.topics.geneva.motion import through_turn
from drafting.topics.geneva.outlines import GenevaFittings, parts_of

_AT_POSITION = "wheel_turn velocity_ratio acceleration_ratio *_wheel pin_distance sliding_velocity coriolis alpha_*"
_DATA = (
    Datum("type", "Wheel"),
    Datum("slots", "Slots, n"),
    Datum("crank", "Crank, r", "mm"),
    Datum("centre_distance", "Centre distance, C", "mm"),
    Datum("wheel_radius", "Wheel's radius, R", "mm"),
    Datum("motion_time", "Time of a step, t_{s}", "s"),
    Datum("dwell_time", "Time of a dwell, t_{d}", "s"),
    Datum("angle", "Crank past the line of centres, θ", "deg"),
)
_WHEEL, _FILL = "#f4f4f4", pens.Pen("HATCH", 0)
_ASSEMBLY = (
    "The pin and the locking disc stand on the driver's plate, and the wheel runs just above it. Two dowels, at the "
    "same places in both, set the disc with its hollow towards the pin. The holes are of their nominal sizes."
)


def plates(case: GenevaCase, sizes: GenevaFittings, drawn: DrawnGeneva, sheet: Worksheet) -> list[Plate]:
    triangle, space = _triangle_view(case, sizes, drawn), _space_view(case, sizes, drawn)
    if drawn.polygons:
        velocity, acceleration = _polygon_views(drawn.polygons)
        listed = [key for key, result in sheet.results.items() if result.listed]
        of_position = [key for key in listed if is_among(key, _AT_POSITION)]
        of_triangle = [key for key in listed if key not in of_position]
        proportions: list[Panel] = [_given(case), Steps([drawn.triangle.board]), Results(of_triangle)]
        steps = Steps([drawn.space, drawn.polygons.velocity, drawn.polygons.acceleration], "Construction: polygons")
        made = [
            Plate("Proportions", [triangle], proportions, gives=["index_angle", "*_wheel"]),
            Plate("Polygons", [space, velocity, acceleration], [steps, Results(of_position)], gives=["wheel_turn"]),
        ]
    else:
        panels: list[Panel] = [_given(case), Steps([drawn.triangle.board, drawn.space]), Results()]
        made = [Plate("Proportions and position", [triangle, space], panels, gives=["index_angle"])]
    greatest = ["alpha_max*", "acceleration_ratio_max"]
    made.append(Plate("Motion curves", [_chart(case, sheet)], [Working(sheet.working)], gives=greatest))
    if case.has_parts:
        made.append(_parts_plate(case, sizes))
    return made


def _polygon_views(polygons: GenevaPolygons) -> tuple[View, View]:
    velocities = partial(_letter_vectors, polygons.velocities, pens.VELOCITY.colour)
    accelerations = partial(_letter_vectors, polygons.accelerations, pens.ACCELERATION.colour)
    return (
        View("velocity", "Velocity polygon", polygons.velocity, over=velocities, least=45, most=110),
        View("acceleration", "Acceleration polygon", polygons.acceleration, over=accelerations, least=60, most=150),
    )


def _letter_vectors(vectors: dict[str, tuple[complex, complex]], colour: str, canvas: Canvas) -> None:
    for symbol, (start, end) in vectors.items():
        if abs(end - start) > 1.5 * canvas.mm:
            canvas.label_line(start, end, symbol, colour)


def _given(case: GenevaCase) -> Given:
    pairs = stated(case, _DATA)
    if case.speed:
        pairs.append(("Driver, N", speed_in_words(case.speed, case.as_typed)))
    if case.rate_key and not (case.speed and case.speed.sense):
        pairs.append(("Driver's sense", "taken as anticlockwise"))
    if case.size_key is None:
        pairs.append(("Size", f"none given, so C is drawn as {case.show(ANY_CENTRES, 'mm')}"))
    return Given(pairs)


def _outline(canvas: Canvas, contour: Contour, at: complex = 0, way: complex = 1, pen: pens.Pen = pens.OUTLINE) -> None:
    """In true arcs and lines."""
    for count in range(contour.repeat):
        for piece in (each.moved(bearing(way) + 360 * count / contour.repeat, at) for each in contour.pieces):
            if isinstance(piece, ArcPiece):
                canvas.circle(piece.centre, piece.radius, pen, piece.start, piece.sweep)
            else:
                canvas.polyline(piece.along(np.array([0.0, 1.0])), pen)


def _triangle_view(case: GenevaCase, sizes: GenevaFittings, drawn: DrawnGeneva) -> View:
    board, q, entry, leaving = drawn.triangle
    idle = 30 if case.is_internal else 135  # a bearing from O at which nothing else is drawn

    def under(canvas: Canvas) -> None:
        slot = np.concatenate([piece.along(np.linspace(0, 1, 17)) for piece in sizes.slot_pieces(case.is_internal)])
        for mouth in entry, leaving:
            canvas.polyline(q + unit(mouth - q) * slot, pens.THIN)
        canvas.circle(entry, sizes.pin / 2, pens.MEDIUM, fill=pens.SHADE)

    def over(canvas: Canvas) -> None:
        symbols.right_angle(canvas, entry, -entry, q - entry)
        radius = max(7, 0.25 * sizes.crank / canvas.mm)
        first, last = (entry, leaving) if case.sense > 0 else (leaving, entry)
        canvas.angle(0, first, last, "θ_{s} = <>", radius)
        first, last = (0j, entry) if cross(-q, entry - q) > 0 else (entry, 0j)
        canvas.angle(q, first, last, "ψ/2 = <>")
        symbols.turning_arrow(canvas, 0, case.sense, radius=sizes.crank / canvas.mm + 3, middle=idle, sweep=24)
        if case.size_key:
            slot_end = abs(entry.imag) * (sizes.centres + sizes.crank) / abs(entry - q) + sizes.pin / 2
            clear = slot_end if case.is_internal else sizes.crank
            canvas.dimension(min(0, q.real), max(0, q.real), "C = <>", side=-1, offset=clear / canvas.mm + 7)
            canvas.label_line(0, leaving, f"r = {canvas.show.number(abs(leaving), 'mm')}")
            canvas.label_line(leaving, q, f"R = {canvas.show.number(abs(leaving - q), 'mm')}")

    caption = "The pin entering a slot"
    return View("proportions", caption, board, under, over, least=34, gauge=sizes.centres, most=300, margin=8)


def _space_view(case: GenevaCase, sizes: GenevaFittings, drawn: DrawnGeneva) -> View:
    q, crank = drawn.triangle.q, unit(drawn.pin)

    def under(canvas: Canvas) -> None:
        if case.is_internal:
            canvas.circle(q, sizes.centres + sizes.plate + sizes.pin / 2, pens.MEDIUM, fill=_WHEEL)
        edge = sizes.ring() if case.is_internal else sizes.wheel()
        canvas.polyline(q + drawn.slot * edge.points(24), _FILL, True, pens.WHITE if case.is_internal else _WHEEL)
        if not case.is_internal:
            canvas.polyline(crank * sizes.disc().points(120), pens.MEDIUM, closed=True, fill=pens.SHADE)
        _outline(canvas, edge, q, drawn.slot, pens.MEDIUM)
        canvas.circle(0, sizes.crank, pens.CENTRE)
        canvas.line(min(0, q.real), max(sizes.crank, q.real), pens.CENTRE)
        canvas.circle(drawn.pin, sizes.pin / 2, pens.MEDIUM, fill=pens.SHADE)

    def over(canvas: Canvas) -> None:
        for axis in 0, q:
            symbols.pin(canvas, axis)
        legs = (sizes.crank, drawn.pin) if drawn.pin.imag > 0 else (drawn.pin, sizes.crank)
        canvas.angle(0, *legs)
        if not case.is_internal:
            clear_arrow(canvas, 0, case.sense, [ArrowPlace(sizes.crank / canvas.mm + 4, 180)], [], "ω")
            return
        radius = 0.5 * sizes.crank / canvas.mm + 4
        places = [ArrowPlace(radius, bearing(-crank) + turn) for turn in sorted(range(-120, 121, 15), key=abs)]
        edges = [(0j, drawn.pin), *pairwise(q + drawn.slot * sizes.ring().points(120))]
        clear_arrow(canvas, 0, case.sense, places, edges, "ω")

    return View("space", "Space diagram", drawn.space, under, over, least=90, weight=2, margin=6)


def _chart(case: GenevaCase, sheet: Worksheet) -> Chart:
    half = sheet["motion_angle"] / 2
    end = min(180, 15 * np.ceil(1.2 * half / 15))
    # The acceleration jumps as the pin enters and leaves, so each end of the step has a point on either side.
    resting = np.array([half + 1e-6, end])
    columns = through_turn(case, sheet, np.concatenate([-resting[::-1], np.linspace(-half, half, 361), resting]))
    lanes = [("Wheel's turn, φ", "deg", columns["wheel_turn"])]
    if case.rate_key:
        omega = sheet.magnitude("rad/s").typical
        lanes.append(("Speed", "rad/s", omega * columns["velocity_ratio"]))
        lanes.append(("Acceleration", "rad/s2", omega**2 * columns["acceleration_ratio"]))
    else:
        lanes += [("Velocity ratio", "", columns["velocity_ratio"]), ("α / ω²", "", columns["acceleration_ratio"])]

    def drawing(values: Floats) -> Callable[[Plot], None]:
        def draw(plot: Plot) -> None:
            plot.curve(columns["angle"], values)
            if case.crank_angle is not None and abs(case.crank_angle) <= end:
                value = float(np.interp(case.crank_angle, columns["angle"], values))
                plot.mark(case.crank_angle, value, f"θ = {case.show(case.crank_angle, 'deg')}")

        return draw

    return Chart(
        "motion",
        "One step, in the sense in which the wheel turns",
        Axis("Crank past the line of centres, θ", "deg", -end, end, 15),
        [ChartLane(Axis(label, unit_, values.min(), values.max()), drawing(values)) for label, unit_, values in lanes],
        aspect=0.4,
    )


def _parts_plate(case: GenevaCase, sizes: GenevaFittings) -> Plate:
    wheel, driver, disc = parts_of(case, sizes)
    step = 2 * sizes.half_step

    def dimension_wheel(canvas: Canvas) -> None:
        canvas.dimension(sizes.corner.conjugate(), sizes.corner, side=-1)
        canvas.dimension(0, sizes.mouth, side=-1, offset=abs(sizes.tip) / canvas.mm + 6)
        canvas.dimension(0, sizes.centres - sizes.crank, side=1, offset=abs(sizes.tip) / canvas.mm + 6)
        hollow = polar(sizes.centres - sizes.lock - sizes.clearance / 2, sizes.half_step)
        hollows = [hollow * polar(1, step * count) for count in range(sizes.slots)]
        canvas.note(hollows, f"R{canvas.show.number(sizes.lock + sizes.clearance / 2, 'mm')}")

    def dimension_dowels(canvas: Canvas) -> None:
        for centre in sizes.dowel_at, sizes.dowel_at.conjugate():
            symbols.centre_lines(canvas, centre, sizes.dowel / 2 - 1.5 * canvas.mm)
        canvas.diameter(sizes.dowel_at, sizes.dowel, "2 × Ø<>")

    def dimension_driver(canvas: Canvas) -> None:
        canvas.diameter(0, 2 * sizes.plate)
        canvas.diameter(sizes.crank, sizes.pin)
        dimension_dowels(canvas)
        canvas.dimension(0, sizes.crank, side=-1, offset=sizes.plate / canvas.mm + 6)

    def dimension_disc(canvas: Canvas) -> None:
        canvas.radius(0, sizes.lock, angles=(120, 240, 105, 255))
        dimension_dowels(canvas)
        end = polar(sizes.lock, 90 - sizes.half_step)
        canvas.angle(0, end.conjugate(), end, radius=sizes.lock / canvas.mm + 4)
        hollow = sizes.hollow_arc
        canvas.note(hollow.along(np.linspace(0.15, 0.4, 5)), f"R{canvas.show.number(hollow.radius, 'mm')}", 1)
        canvas.dimension(sizes.dowel_at.conjugate(), sizes.dowel_at, side=1, offset=0.4 * sizes.lock / canvas.mm + 8)
        canvas.dimension(sizes.dowel_at, 0, along=1, side=1, offset=0.7 * sizes.lock / canvas.mm + 5)

    views = [
        _part_view(case, wheel, f"Wheel, {sizes.slots} slots", abs(sizes.tip), dimension_wheel),
        _part_view(case, driver, "Driver's plate", sizes.plate, dimension_driver),
        _part_view(case, disc, "Locking disc", sizes.lock, dimension_disc),
    ]
    data = (
        Datum("pin_diameter", "Pin's diameter", "mm", sizes.pin),
        Datum("clearance", "Clearance", "mm", sizes.clearance),
        Datum("locking_radius", "Locking radius", "mm", sizes.lock),
    )
    hollows = f"Each locking arc of the wheel is struck from a centre {case.show(sizes.centres, 'mm')} from its axis."
    panels: list[Panel] = [replace(constants(case, data), title="Fittings"), Notes("Notes", [hollows, _ASSEMBLY])]
    return Plate("Parts", views, panels, gives=["pin_diameter", "slot_width", "locking_radius"])


def _part_view(case: GenevaCase, part: Part, caption: str, reach: float, dimension: Callable[[Canvas], None]) -> View:
    def draw(canvas: Canvas) -> None:
        for contour in part.contours:
            _outline(canvas, contour)
        if part.bored and (bore := bore_of(case, part.name)):
            _outline(canvas, bore.contour(part.keyway_angle))
            dimension_bore(canvas, bore, part.keyway_angle)
        symbols.centre_lines(canvas, 0, reach)
        dimension(canvas)

    return View(part.name, caption, under=draw, least=45, most=160, margin=13)
