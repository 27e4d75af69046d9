"""The sheets of crossed helical gears: the layout, the pitch triangle, the forces and the efficiency curve."""

import math
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.results.worksheet import Worksheet
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.lettering import SMALL
from drafting.sheet.panels import Given, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.reports import Steps, Working
from drafting.sheet.symbols import centre_lines, right_angle
from drafting.sheet.views import View
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.common.views.symbols import cut_ring
from drafting.topics.elements.crossed_helical.analytic.results import efficiency
from drafting.topics.elements.crossed_helical.construction import PitchTriangle
from drafting.topics.elements.crossed_helical.model import CrossedHelicalCase, CrossedPair
from drafting.topics.gears.rating.construction import ToothForces
from drafting.topics.gears.rating.views.diagrams import constants_and, force_view, mark_angle, measured, speed_given
from drafting.topics.gears.views.stating import module_in_words, size_in_words

_DATA = (
    Datum("module", "Normal module, m", "mm"),
    Datum("diametral_pitch", "Normal diametral pitch"),
    Datum("circular_pitch", "Normal pitch, p_{n}", "mm"),
    Datum("power", "Power, P", "W"),
    Datum("torque", "Pinion's torque", "N*m"),
)
_CONSTANTS = (
    Datum("pressure_angle", "Normal pressure angle, φ", "deg"),
    Datum("friction", "Coefficient of friction, μ"),
    Datum("friction_angle", "Friction angle, ρ", "deg"),
)
_OF_THE_LAYOUT = "pitch_diameter_* centre_distance helix_angle_[pwo]* shaft_angle teeth_* module ratio speed_*"
_RULES = {"equal": " (equal)", "best": " (most efficient)", "equal diameters": " (equal diameters)"}


def plates(
    case: CrossedHelicalCase, pair: CrossedPair, s: Worksheet, triangle: PitchTriangle, forces: ToothForces | None
) -> list[Plate]:
    layout = View(
        "layout",
        "Pitch cylinders: elevation and plan",
        over=partial(_draw_layout, case, pair, s),
        least=110,
        weight=2.2,
    )
    pitches = View(
        "pitches", "Pitch triangle", triangle.board, over=partial(_letter, triangle, pair.has_pitch), least=55,
        most=130, to_scale=pair.has_pitch,
    )  # fmt: skip
    assumed = []
    if case.friction is None and case.friction_angle is None:
        assumed.append(("Friction angle, ρ", case.show(pair.friction_angle, "deg"), "friction_angle"))
    readings = {key: reading for key, reading in triangle.readings.items() if key in s.results}
    first: list[Panel] = [
        Given(_given(case, pair)),
        constants_and(case, _CONSTANTS, assumed),
        Steps([triangle.board]),
        measured(readings),
    ]
    chart, working = _efficiency_chart(pair, s), Working(s.working, s.title)
    of_chart = ["efficiency_max", "helix_angle_best"]
    if not pair.has_diameters:
        return [
            Plate(
                "Pitch triangle and efficiency",
                [pitches, chart],
                [*first, working],
                gives=["*"],
                only_for=[(chart, of_chart)],
            )
        ]
    views: list[View | Chart] = [chart]
    writing: list[Panel] = [working]
    if forces:
        views.insert(0, force_view(forces, "Forces in the pitch plane"))
        writing = [Steps([forces.board]), measured(forces.readings), working]
    if case.ask:
        shown_for: list[tuple[object, list[str]]] = [(layout, _OF_THE_LAYOUT.split()), (chart, of_chart)]
        if forces:
            shown_for.append((views[0], ["*_load*", "reaction", "torque_wheel"]))
        return [
            Plate("Crossed helical gears", [layout, pitches, *views], first + writing, gives=["*"], only_for=shown_for)
        ]
    second = Plate("Forces and efficiency" if forces else "Efficiency", views, writing)
    return [Plate("Layout and pitch triangle", [layout, pitches], first), second]


def _given(case: CrossedHelicalCase, pair: CrossedPair) -> list[tuple[str, str]]:
    show, given = case.as_typed, []
    gears = (("Pinion (drives)", case.pinion), ("Wheel", case.wheel))
    for (name, keys), teeth, helix in zip(gears, pair.teeth, pair.helix, strict=True):
        count = f"{teeth} teeth" if keys.teeth else f"{teeth} teeth (found)"
        parts = [count] if pair.has_teeth else []
        if keys.diameter:
            parts.append(f"pitch diameter {size_in_words(case, keys.diameter)}")
        given.append((name, ", ".join([*parts, _hand(case, helix)])))
    given += stated(case, [Datum("ratio", "Ratio, i")])
    if case.is_in_modules:
        given.append(("Normal module", module_in_words(case, pair.module)))
    return [
        *given,
        ("Shaft angle, Σ", show(pair.shaft_angle, "deg")),
        ("Helix angles", " and ".join(show(abs(helix), "deg") for helix in pair.helix) + _RULES.get(pair.rule, "")),
        *stated(case, [Datum("centre_distance", "Centres wanted" if pair.exact_teeth else "Centre distance", "mm")]),
        *stated(case, _DATA),
        *speed_given(case, "Pinion's speed", case.pinion.speed),
        *speed_given(case, "Wheel's speed", case.wheel.speed),
    ]


def _draw_layout(case: CrossedHelicalCase, pair: CrossedPair, s: Worksheet, canvas: Canvas) -> None:
    """The plan, with the pinion on top, under its elevation."""
    diameters = s["pitch_diameter_pinion"], s["pitch_diameter_wheel"]
    width = case.face_width.mm(pair.module) if case.face_width else min(10 * pair.module, 0.7 * min(diameters))
    hand = 1 if case.pinion.hand == "right" else -1
    axes, tooth = (1j, polar(1, 90 + hand * pair.shaft_angle)), polar(1, 90 + hand * pair.helix[0])
    reach = math.hypot(max(diameters), width) / 2 + 4 * canvas.mm
    outlines = [Box.about(0, width, diameter).corners * axis for diameter, axis in zip(diameters, axes, strict=True)]
    canvas.polyline(outlines[1], closed=True)
    canvas.polyline(outlines[0], closed=True, fill=pens.WHITE)
    canvas.polyline(outlines[1], pens.HIDDEN, closed=True)
    for axis, outline, name in zip(axes, outlines, ("Pinion", "Wheel"), strict=True):
        canvas.line(-reach * axis, reach * axis, pens.CENTRE)
        canvas.note(outline, name)
    beyond_arc = -(reach + 4 * canvas.mm) * tooth
    canvas.line(beyond_arc, reach * tooth, pens.RESULT._replace(width=0.35))
    canvas.label(beyond_arc, "Teeth in contact", -tooth, SMALL, pens.BLUE)
    canvas.dot(0)
    canvas.label(0, "P", -1j)
    for first, second, symbol in ((axes[0], tooth, "β_{1}"), (tooth, axes[1], "β_{2}")):
        mark_angle(canvas, 0, first * reach, second * reach, f"{symbol} <>", 0.9 * reach / canvas.mm)
    mark_angle(canvas, 0, -axes[0] * reach, -axes[1] * reach, "Σ <>", 0.97 * reach / canvas.mm)
    if case.face_width:
        canvas.dimension(*outlines[0][:2])
    _draw_elevation(canvas, diameters, width, axes[1], reach + 8 * canvas.mm)


def _draw_elevation(canvas: Canvas, diameters: tuple[float, float], width: float, axis: complex, floor: float) -> None:
    """Seen along the pinion's axis. `axis` is the wheel's, in the plan."""
    small, large = (diameter / 2 for diameter in diameters)
    wheel = 1j * (floor + large)
    pinion, aside = wheel + 1j * (small + large), width * abs(axis.real) / 2
    half, far = aside + large * abs(axis.imag), math.copysign(1, axis.real * axis.imag)
    turn = np.linspace(-math.pi / 2, 3 * math.pi / 2, 97)
    rim = large * (far * abs(axis.imag) * np.cos(turn) + 1j * np.sin(turn))
    near = wheel - far * aside
    canvas.polyline(near + rim)
    canvas.polyline([near + rim[0], *(wheel + far * aside + rim[:49]), near + rim[48]])
    canvas.circle(pinion, small)
    cut_ring(canvas, pinion, 0, 0.3 * small)
    centre_lines(canvas, pinion, small)
    canvas.line(wheel - half - 3 * canvas.mm, wheel + half + 3 * canvas.mm, pens.CENTRE)
    canvas.dot(pinion - 1j * small)
    canvas.dimension(wheel - half, pinion - small, "a <>", along=1j, side=1, offset=8)
    edge, clear = wheel + aside, (max(half, small) - aside) / canvas.mm + 8
    canvas.dimension(edge - 1j * large, edge + 1j * large, "Ø<>", side=-1, offset=clear)
    canvas.dimension(pinion - 1j * small, pinion + 1j * small, "Ø<>", side=-1, offset=aside / canvas.mm + clear)


def _letter(triangle: PitchTriangle, has_pitch: bool, canvas: Canvas) -> None:
    (a, b), reach = triangle.ends, abs(triangle.normal) / canvas.mm
    right_angle(canvas, triangle.normal, -1, a - b)
    mark_angle(canvas, 0, triangle.normal, a, "β_{1}", 0.45 * reach)
    mark_angle(canvas, 0, triangle.normal, b, "β_{2}", 0.3 * reach)
    mark_angle(canvas, 0, triangle.normal, triangle.reaction, "ρ", 0.7 * reach)
    if has_pitch:
        canvas.dimension(0, a, "p_{1} <>", side=1)
        canvas.dimension(0, b, "p_{2} <>", side=-1)


def _efficiency_chart(pair: CrossedPair, s: Worksheet) -> Chart:
    shaft, rho = pair.shaft_angle, pair.friction_angle
    least = min(max(shaft - 90, 0), 10 * math.floor(pair.helix[0] / 10))
    angles = np.linspace(max(least, shaft - 90), 90, 181)[1:-1]

    def draw(plot: Plot) -> None:
        driving = angles[shaft - angles + rho < 90]
        plot.curve(driving, efficiency(driving, shaft - driving, rho))
        plot.mark(pair.helix[0], s["efficiency"], f"η = {s.show(s['efficiency'], '', 3)}", -1j)
        if abs(s["helix_angle_best"] - pair.helix[0]) > 0.01:
            best = f"greatest, {s.show(s['efficiency_max'], '', 3)} at {s.show(s['helix_angle_best'], 'deg', 3)}"
            plot.mark(s["helix_angle_best"], s["efficiency_max"], best)

    x = Axis("Pinion's helix angle", "deg", least, 90, 10)
    return Chart("efficiency", "Efficiency", x, [ChartLane(Axis("η", "", 0, 1), draw)], 0.65, 70, 190)


def _hand(case: CrossedHelicalCase, helix: float) -> str:
    if not helix:
        return "straight"
    is_right = (helix > 0) == (case.pinion.hand == "right")
    return "right hand" if is_right else "left hand"
