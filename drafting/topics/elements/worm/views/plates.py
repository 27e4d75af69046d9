"""The sheets of a worm and wheel: the layout, the lead triangle, and the curves of efficiency and power."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.results.worksheet import Worksheet
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.panels import Given, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.symbols import right_angle
from drafting.sheet.views import View
from drafting.topics.common.views.given import CALCULATED_ONLY, Datum, stated
from drafting.topics.common.views.symbols import DASHED_RESULT
from drafting.topics.elements.crossed_helical.analytic.results import efficiency
from drafting.topics.elements.worm.analytic.results import wear_power
from drafting.topics.elements.worm.analytic.settling import SettledWorm
from drafting.topics.elements.worm.construction import LeadTriangle
from drafting.topics.elements.worm.model.keys import WormCase
from drafting.topics.elements.worm.views.sections import WormSections
from drafting.topics.gears.analytic.withholding import any_match
from drafting.topics.gears.rating.analytic.mesh import RatedMesh
from drafting.topics.gears.rating.model import WormRating
from drafting.topics.gears.rating.views.charts import speed_chart, strength_limit
from drafting.topics.gears.rating.views.diagrams import constants_and, mark_angle, measured, speed_given
from drafting.topics.gears.views.stating import module_in_words, size_in_words

_DATA = (Datum("diametral_pitch", "Diametral pitch"),)
_CONSTANTS = (Datum("friction", "Coefficient of friction, μ"), Datum("worm.length", "Threaded length", "mm"))
_WORM_SIZES = (Datum("worm.diameter_factor", "Diameter factor, q"), Datum("worm.lead_angle", "Lead angle, λ", "deg"))
_OF_THE_LAYOUT = (
    "*_diameter_* diameter_factor centre_distance face_width length_worm module starts teeth_* ratio speed_*"
)


def plates(
    typed: WormCase, settled: SettledWorm, s: Worksheet, triangle: LeadTriangle, wanted: set[str]
) -> list[Plate]:
    """`wanted` holds the keys that a question asks for."""
    given, working = Given(_given(typed, settled)), Working(s.working, s.title)
    if not settled.has_diameter:
        return [Plate("Pitches and ratio", [], [given, Results(), working, CALCULATED_ONLY], gives=["*"])]
    lead = View("lead", "Lead triangle", triangle.board, over=partial(_dimension, triangle), least=80)
    chart = _efficiency_chart(s)
    panels: list[Panel] = [given, _constants(typed, s, wanted), Steps([triangle.board]), measured(triangle.readings)]
    of_chart = ["efficiency_max", "efficiency_reversed"]
    if not settled.has_wheel:
        return [Plate("Lead triangle", [lead, chart], [*panels, working], gives=["*"], only_for=[(chart, of_chart)])]
    sections = WormSections(settled.pair)
    remark = "Rim, arms and hub are in proportion only"
    layout = View(
        "layout", "Sections through the two axes", over=sections.draw, least=110, weight=1.5, margin=6, remark=remark
    )
    mesh = View(
        "mesh", "The mesh, in the wheel's middle plane", over=sections.draw_mesh, window=sections.mesh_window, least=70,
        most=190, framed=False,
    )  # fmt: skip
    if wanted:
        of_lead = "lead* normal_* sliding_speed friction* efficiency"
        shown_for = [
            (layout, _OF_THE_LAYOUT.split()),
            (lead, of_lead.split()),
            (mesh, ["axial_pitch"]),
            (chart, of_chart),
        ]
        views: list[View | Chart] = [layout, lead, mesh, chart]
        return [Plate("Worm and wheel", views, [*panels, working], gives=list(s.results), only_for=shown_for)]
    parts = [Plate("Layout", [layout], panels[:2]), Plate("Lead triangle", [lead], panels[2:])]
    return [
        Plate("Layout and lead triangle", [layout, lead], panels, parts),
        Plate("Mesh and efficiency", [mesh, chart], [working]),
    ]


def _given(typed: WormCase, settled: SettledWorm) -> list[tuple[str, str]]:
    case, pair, show = settled.case, settled.pair, typed.as_typed
    starts = f"{pair.starts} {'starts' if pair.starts > 1 else 'start'}"
    if not typed.has_starts:
        starts += " (found)" if case.has_starts else " (assumed)"
    given = [("Worm", f"{starts}, {case.worm.hand} hand")]
    if settled.has_wheel:
        given.append(("Wheel", f"{pair.teeth} teeth" if typed.wheel.teeth else f"{pair.teeth} teeth (found)"))
    is_typed = typed.size is not None
    given.append(
        ("Axial module, m", show(pair.tooth.module, "mm") if is_typed else module_in_words(typed, pair.tooth.module))
    )
    is_diameter_data = typed.worm.diameter or (is_typed and not typed.ask)  # and not an answer
    if settled.has_diameter and is_diameter_data:
        given.append(("Worm's pitch diameter, d_{1}", show(pair.diameter, "mm")))
    elif typed.has_worm_size:
        given += stated(typed, _WORM_SIZES)
    if typed.ask and typed.rating:
        given += stated(typed, _CONSTANTS[:1])
    if typed.face_width and (typed.rating or not typed.ask):
        given.append(("Face width, b", show(pair.face_width, "mm")))
    if typed.ask or not is_typed:
        given += stated(typed, [Datum("ratio", "Ratio, i")])
    sizes = (("Centre distance, a", typed.centre_distance), ("Wheel's pitch diameter", typed.wheel.diameter))
    return [
        *given,
        *((name, size_in_words(typed, size)) for name, size in sizes if size),
        ("Normal pressure angle, φ", show(pair.tooth.pressure_angle, "deg")),
        ("Addendum, h_{a}", show(pair.tooth.addendum, "mm")),
        ("Dedendum, h_{f}", show(pair.tooth.dedendum, "mm")),
        *stated(typed, _DATA),
        *speed_given(case, "Worm's speed", typed.worm.speed),
        *speed_given(case, "Wheel's speed", typed.wheel.speed),
    ]


def _constants(case: WormCase, s: Worksheet, wanted: set[str]) -> RuledTable:
    assumed = [
        (name, case.show(s[result], unit), key)
        for name, result, unit, key, typed in (
            ("Coefficient of friction, μ", "friction", "", "friction", case.friction),
            ("Face width, 0.73 d_{1}", "face_width", "mm", "face_width", case.face_width),
            ("Threaded length, (4.5 + 0.02 z_{2}) p", "length_worm", "mm", "worm.length", case.worm.length),
        )
        if typed is None and result in s.results
    ]
    table = constants_and(case, _CONSTANTS, assumed)
    if wanted:
        needs = {"friction": "friction* efficiency* *_load* reaction torque_wheel power_[ol]*"}
        table.rows = [row for row in table.rows if any_match(wanted, needs.get(row[-1], _OF_THE_LAYOUT))]
    return table


def power_chart(case: WormCase, rating: WormRating, mesh: RatedMesh, s: Worksheet) -> Chart | None:
    limits = strength_limit(rating, s)
    if rating.load_stress_factor:
        limits["wear"] = partial(wear_power, rating, rating.load_stress_factor)
    limits["heat"] = lambda mesh: s["power_heat"]
    return speed_chart(rating, mesh, s, limits, "Worm's speed", case.omega)


def _dimension(triangle: LeadTriangle, canvas: Canvas) -> None:
    foot, top, rough = triangle.foot, triangle.top, triangle.rough_top
    right_angle(canvas, foot, -1, 1j)
    canvas.dimension(0, foot, "πd_{1} = <>", side=-1)
    canvas.dimension(foot, top, "lead <>", side=-1, offset=15)
    mark_angle(canvas, 0, foot, top, "λ <>", 0.5 * abs(foot) / canvas.mm)
    mark_angle(canvas, 0, top, rough, "ρ", 0.7 * abs(foot) / canvas.mm)


def _efficiency_chart(s: Worksheet) -> Chart:
    rho, lead = s["friction_angle"], s["lead_angle"]

    def draw(plot: Plot) -> None:
        forward, back = np.linspace(1e-6, 90 - rho - 1e-6, 241), np.linspace(rho + 1e-6, 90 - 1e-6, 241)
        curves = (
            (forward, efficiency(90 - forward, forward, rho), pens.RESULT, "worm driving", slice(226, 237)),
            (back, efficiency(back, 90 - back, rho), DASHED_RESULT, "wheel driving", slice(4, 15)),
        )
        for angles, values, pen, name, named in curves:
            plot.curve(angles, values, pen)
            plot.canvas.note(plot.at(angles[named], values[named]), name, colour=pen.colour)
        plot.mark(lead, s["efficiency"], f"η = {s.show(s['efficiency'], '', 3)} at {s.show(lead, 'deg', 3)}", 1 - 1j)
        if rho:
            plot.canvas.note(plot.at(rho, 0), f"locks below {s.show(rho, 'deg', 3)}", 1 + 0.3j)

    x = Axis("Lead angle", "deg", 0, 90, 10)
    return Chart("efficiency", "Efficiency at this friction", x, [ChartLane(Axis("η", "", 0, 1), draw)], 0.6, 70, 190)
