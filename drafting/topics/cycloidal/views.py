"""The sheets of a cycloidal reducer: one lobe by inversion, the undercut check, and the assembly."""

from dataclasses import replace
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import arc_points, polar
from drafting.results.worksheet import Worksheet
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.panels import Given, Notes, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.common.views.given import Datum, speed_in_words, stated
from drafting.topics.common.wanted import is_among
from drafting.topics.cycloidal.construction import DrawnReducer
from drafting.topics.cycloidal.fittings import ReducerFittings
from drafting.topics.cycloidal.model import ANY_CIRCLE, CycloidalCase, Reducer
from drafting.topics.cycloidal.outlines import disc_outline, spaced

_DATA = (
    Datum("pins", "Pins, n"),
    Datum("ratio", "Reduction, i"),
    Datum("pin_circle", "Pin circle, 2R", "mm"),
    Datum("pin_diameter", "Pin's diameter, 2r", "mm"),
    Datum("eccentricity", "Eccentricity, e", "mm"),
    Datum("torque", "Input's torque, T", "N*m"),
    Datum("output", "Output"),
    Datum("discs", "Discs"),
)
_OF_THE_LOBE = "root_radius tip_radius lobe_height"
_OF_THE_BEND = "curvature_* pin_diameter_max"
_OF_THE_FITTINGS = ("bearing", "output_circle", "output_pin_diameter", "output_hole_diameter")
_OUTPUT_PIN = "#c4c4c4"
_AT_THE_TIP = "The pins' path is sharpest at the tip of a lobe, where its radius is calculated only."


def plates(
    case: CycloidalCase, reducer: Reducer, fittings: ReducerFittings | None, drawn: DrawnReducer, sheet: Worksheet
) -> list[Plate]:
    def among(patterns: str) -> list[str]:
        return [key for key in sheet.results if is_among(key, patterns)]

    of_disc = [*among(_OF_THE_LOBE), *among(_OF_THE_BEND)]
    rest = [key for key, result in sheet.results.items() if result.listed and key not in of_disc]
    panels: list[Panel] = [_given(case), Steps([drawn.assembly]), Results(rest)]
    assembly = _assembly_view(case, reducer, fittings, drawn)
    whole = Plate("The reducer", [assembly], panels, gives=[*rest, *_OF_THE_FITTINGS], only_for=[(assembly, ["*"])])
    if case.pin_circle is None:
        return [whole.ending_with([Working(sheet.working)])]
    disc = Plate("The disc", _lobe_views(reducer, drawn), [Steps([drawn.lobe]), Results(among(_OF_THE_LOBE))])
    check: list[Panel] = [Results(among(_OF_THE_BEND)), Working(sheet.working)]
    if drawn.bend is None:
        return [whole, replace(disc, gives=among(_OF_THE_BEND)).ending_with([Notes("Notes", [_AT_THE_TIP]), *check])]
    bend = View("curvature", "The sharpest bend", drawn.bend, over=partial(_name_curves, drawn), least=100, most=190)
    return [whole, disc, Plate("The check for undercut", [bend], [Steps([drawn.bend]), *check])]


def _given(case: CycloidalCase) -> Given:
    pairs = stated(case, _DATA)
    if case.speed:
        pairs.append(("Input, N", speed_in_words(case.speed, case.as_typed)))
    is_driven = case.speed or case.torque
    has_sense = case.speed and case.speed.sense
    if is_driven and not has_sense:
        pairs.append(("Input's sense", "taken as anticlockwise"))
    if case.pin_circle is None:
        pairs.append(("Size", f"none given, so 2R is drawn as {case.show(ANY_CIRCLE, 'mm')}"))
    return Given(pairs)


def _name_curves(drawn: DrawnReducer, canvas: Canvas) -> None:
    radius = abs(drawn.stations[0].pitch_point)
    canvas.note(arc_points(0, radius, 215, 110, 6), "Disc's pitch circle")
    canvas.note([station.pin for station in drawn.stations[-3:]], "Path of a pin's centre")


def _lobe_views(reducer: Reducer, drawn: DrawnReducer) -> list[View]:
    """The numbers of the stations crowd the whole figure, so the detail alone has them."""
    pins = np.array([station.pin for station in drawn.stations])
    window = Box.around(pins).grown(1.25 * reducer.pin + 0.1 * reducer.eccentricity)

    def over(canvas: Canvas) -> None:
        if canvas.window:
            for number, station in enumerate(drawn.stations):
                canvas.dot(station.pin)
                canvas.label(station.pin, str(number), station.pin - station.pitch_point, SMALL)
        else:
            canvas.note(arc_points(0, reducer.lobes * reducer.eccentricity, 215, 110, 6), "Disc's pitch circle")
            canvas.note(arc_points(0, reducer.eccentricity, 110, 150, 6), "Path of O")

    whole = View("inversion", "One lobe, by inversion", drawn.lobe, over=over, least=110, most=190)
    return [whole, whole.detail("A", window, "Detail A: the envelope of the pins", 85, 175)]


def _assembly_view(
    case: CycloidalCase, reducer: Reducer, fittings: ReducerFittings | None, drawn: DrawnReducer
) -> View:
    """Seen from the ring, which is drawn still even where it is the output."""
    centre, turn = polar(reducer.eccentricity, case.angle), -case.angle / reducer.lobes
    outline = centre + polar(1, turn) * disc_outline(reducer)

    def under(canvas: Canvas) -> None:
        canvas.polyline(outline, pens.OUTLINE, True, pens.SHADE)
        for pin in spaced(reducer.pins, reducer.radius):
            canvas.circle(pin, reducer.pin, pens.MEDIUM, fill=pens.WHITE)
            canvas.dot(pin, radius=0.35)
        if fittings:
            canvas.circle(centre, fittings.bearing / 2, pens.MEDIUM, fill=pens.WHITE)
            for pin in spaced(fittings.pins, fittings.radius, turn):
                canvas.circle(centre + pin, fittings.hole / 2, pens.MEDIUM, fill=pens.WHITE)
                canvas.circle(pin, fittings.pin / 2, pens.MEDIUM, fill=_OUTPUT_PIN)
                canvas.dot(pin, radius=0.35)
            canvas.circle(0, fittings.radius, pens.CENTRE)

    def over(canvas: Canvas) -> None:
        size = (reducer.radius + reducer.pin) / canvas.mm + 5
        symbols.turning_arrow(canvas, 0, case.sense, radius=size, middle=45, sweep=1400 / size, text="Input")
        if case.pin_circle is None:
            return
        number = canvas.show.number
        idle = [pin for pin in spaced(reducer.pins, reducer.radius) if case.sense * (pin / centre).imag <= 0]
        sizes = f"Ø{number(2 * reducer.pin, 'mm')} on Ø{number(2 * reducer.radius, 'mm')}"
        canvas.note([pin * (1 + reducer.pin / reducer.radius) for pin in idle], f"{reducer.pins} pins {sizes}")

    remark = ""
    if fittings and case.pin_circle:
        pin, hole, circle, bearing = (
            case.show.number(size, "mm")
            for size in (fittings.pin, fittings.hole, 2 * fittings.radius, fittings.bearing)
        )
        remark = f"{fittings.pins} output pins Ø{pin} in holes Ø{hole}, on Ø{circle}. Eccentric Ø{bearing}"
    caption = "The reducer, with its first disc" if case.discs == 2 else "The reducer"
    return View("reducer", caption, drawn.assembly, under, over, least=150, margin=2, remark=remark)
