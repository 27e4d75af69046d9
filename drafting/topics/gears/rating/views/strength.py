"""The strength sheet: Lewis's parabola, the forces, and the working."""

import math
import re
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, unit
from drafting.board.noise import exceeds
from drafting.case.base import Case
from drafting.case.display import Display
from drafting.case.errors import CaseError
from drafting.results.analysis import Result
from drafting.results.worksheet import Worksheet
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Chart
from drafting.sheet.narrowing import lines_for
from drafting.sheet.panels import Given, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Steps, Working
from drafting.sheet.views import View
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.common.views.symbols import force
from drafting.topics.common.wanted import is_among
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.profile.involute import involute_tooth
from drafting.topics.gears.analytic.withholding import any_match
from drafting.topics.gears.rating.analytic import bending, lewis
from drafting.topics.gears.rating.analytic.mesh import RatedGear, RatedMesh
from drafting.topics.gears.rating.construction import Parabola, ToothForces, lewis_parabola
from drafting.topics.gears.rating.model import Rating
from drafting.topics.gears.rating.views.diagrams import Assumed, constants_and, force_view, measured, speed_given

_RACK_TEETH = 400  # as good as a rack, to draw
_CHECKS = {
    "safety_bending": "Bending, by Lewis",
    "safety_dynamic": "Bending under the dynamic load",
    "safety_wear": "Wear",
    "safety_heat": "Heat",
}
_BENDING = "form_factor* b*_str* endurance_strength safety_bending power_strength module* face_width_required"
_FORCES = "*tial_load* radial_load* axial_load* normal_load separating_load reaction torque_*"
_CHARTED = "power_s* power_wear power_heat module* diametral_pitch*"
# How each constant, by its key, stands in the working.
_SYMBOL_OF = {
    "service_factor": r"C_\{s", "velocity_constant": r"C_\{v", "velocity_factor": r"C_\{v", "form_factor": "y_",
    "form_factor_pinion": r"y_\{1", "form_factor_wheel": r"y_\{2", "deformation_factor": r"\bC\b",
    "load_stress_factor": r"\bK·", "heat_constant": r"C_\{h", "lubrication_factor": r"C_\{w", "elastic_modulus": "E_",
    "elastic_modulus_pinion": "E_", "elastic_modulus_wheel": "E_", "face_width": r"(?<!\{)\bb\b",
}  # fmt: skip
_MATERIALS = (("allowable_stress", "Allowable stress, σ_{0}"), ("endurance_limit", "Endurance limit, σ_{e}"))


def strength_plates(
    case: Case,
    rating: Rating,
    mesh: RatedMesh,
    s: Worksheet,
    forces: ToothForces | None,
    chart: Chart | None,
    face_given: bool,
    wanted: set[str],
) -> list[Plate]:
    """`s` holds the working of the rating alone, and `wanted` the keys that a question asks for."""
    tooth = _tooth_view(case, mesh, lewis.weaker(rating, mesh)) if mesh.involute else None
    diagram = force_view(forces, "Forces on the teeth") if forces else None
    constants = constants_and(case, _constants(rating, s), _assumed(case, rating, mesh, face_given))
    if wanted:
        shown = ((tooth, _BENDING), (diagram, _FORCES), (chart, _CHARTED))
        needed = [view for view, patterns in shown if view and any_match(wanted, patterns)]
        return [_answering_plate(case, rating, mesh, s, needed, constants, wanted)]
    views = [view for view in (tooth, diagram) if view]
    panels: list[Panel] = [
        Given([*_rated(case, mesh), *stated(case, _given(rating))], "Sizes taken, and the load"),
        constants,
        Steps([view.board for view in views if view.board]),
        measured(forces.readings if forces else {}),
    ]
    working = Working(s.working, s.title)
    whole = Plate("Strength and wear", [*views, chart] if chart else views, [*panels, _verdict(s), working])
    if chart and views:
        tooth_plate = Plate("The loaded tooth", views, [*panels, _verdict(s)])
        whole.divided = [tooth_plate, Plate("Strength and wear", [chart], [working])]
    return [whole]


def _answering_plate(
    case: Case, rating: Rating, mesh: RatedMesh, s: Worksheet, views: list[View | Chart], constants: RuledTable,
    wanted: set[str],
) -> Plate:  # fmt: skip
    """It keeps the constants and verdicts that the question rests on. The gears' data comes from their own plate."""
    bending.work_stronger(s, rating, mesh)
    letters = " ".join(line.formula for line in lines_for(s.working, [Result(key, "", "", None) for key in wanted]))
    constants.rows = [row for row in constants.rows if re.search(_SYMBOL_OF[row[-1].removeprefix("rating.")], letters)]
    verdict = _verdict(s)
    verdict.rows = [row for row in verdict.rows if row[0] in (_CHECKS.get(key) for key in wanted)]
    steps = Steps([view.board for view in views if isinstance(view, View) and view.board])
    gives = [*s.results, *(key for line in s.working for key in line.keys)]
    is_of_forces = all(is_among(key, _FORCES) for key in wanted.intersection(gives))
    panels: list[Panel] = [_load_table(case, _given(rating)), constants, steps, verdict, Working(s.working, s.title)]
    subject = "Forces on the teeth" if is_of_forces else "Strength and wear"
    return Plate(subject, views, panels, gives=gives, only_for=[(view, ["*"]) for view in views])


def _load_table(case: Case, data: list[Datum]) -> RuledTable:
    return RuledTable("Load and materials", [], [list(pair) for pair in stated(case, data)])


def force_plates(case: Case, rating: Rating, s: Worksheet, forces: ToothForces | None) -> list[Plate]:
    """For gears whose teeth are not known, so that only the load can be resolved."""
    if forces is None:
        return []
    data = [*_given(rating)[:2], Datum("rating.service_factor", "Service factor, C_{s}")]
    panels: list[Panel] = [_load_table(case, data), Steps([forces.board]), measured(forces.readings)]
    views = [force_view(forces, "Forces on the teeth")]
    return [Plate("Forces on the teeth", views, [*panels, Working(s.working, s.title)], gives=list(s.results))]


def _verdict(s: Worksheet) -> RuledTable:
    rows = [[name, *_outcome(s[key], s.show)] for key, name in _CHECKS.items() if key in s.results]
    return RuledTable("Verdict", ["Check", "Factor of safety", "Outcome"], rows, "lrl")


def _outcome(safety: float, show: Display) -> tuple[str, str]:
    if exceeds(1, safety):
        return show.apart(safety, 1)[0], "fails"
    return show(safety, "", 3), "holds"


def _tooth_view(case: Case, mesh: RatedMesh, member: RatedGear) -> View | None:
    """None where the teeth are too few, or too far shifted, to be cut."""
    m, external = mesh.module, 0 < member.teeth < _RACK_TEETH
    teeth = member.teeth if external else _RACK_TEETH
    shift = member.shift if external else 0.0
    gear = Gear(m, teeth, mesh.pressure_angle, member.addendum * m, member.dedendum * m, shift)
    try:
        tooth = involute_tooth(gear)
    except CaseError:
        return None
    flank = 1j * np.concatenate([piece.along(np.linspace(0, 1, 400)) for piece in tooth.side])[::-1].conj()
    parabola = lewis_parabola(flank, gear.base_radius, math.pi * m, case.show)
    remark = f"A tooth of the virtual {member.name}" if mesh.is_virtual else f"A tooth of the {member.name}"
    if not external:
        remark += ", taken as a rack"
    elif mesh.is_composite:
        remark += ", taken as an involute"
    under, over = partial(_draw_tooth, gear, 1j * tooth.points()), partial(_dimension_tooth, gear, parabola)
    return View("tooth", "Lewis's parabola", parabola.board, under, over, least=65, most=175, weight=1.6, remark=remark)


def _draw_tooth(gear: Gear, outline: Points, canvas: Canvas) -> None:
    floor = min(outline.imag) - 0.5 * gear.module
    rim = [outline[-1], complex(outline[-1].real, floor), complex(outline[0].real, floor), outline[0]]
    canvas.polyline([*outline, *rim[1:3]], pens.THIN._replace(width=0), True, pens.SHADE)
    canvas.polyline(outline)
    canvas.polyline(rim, pens.THIN)
    half = 200 / gear.teeth
    canvas.circle(0, gear.radius, pens.CENTRE, 90 - half, 2 * half)
    canvas.line(1j * (floor - 3 * canvas.mm), 1j * (gear.tip_radius + 5 * canvas.mm), pens.CENTRE)


def _dimension_tooth(gear: Gear, parabola: Parabola, canvas: Canvas) -> None:
    _, tip, vertex, weakest, end = parabola
    mirrored, edge = -weakest.conjugate(), 0.55 * gear.pitch
    force(canvas, tip, unit(vertex - tip), "F_{n}", 18)
    aside, below = (
        (edge - weakest.real) / canvas.mm + 5,
        (weakest.imag - gear.root_radius + 0.6 * gear.module) / canvas.mm + 9,
    )
    canvas.dimension(mirrored, weakest, "t = <>", side=-1, offset=below)
    canvas.dimension(mirrored, vertex, "h = <>", along=1j, side=1, offset=aside)
    canvas.dimension(end, weakest, "x = <>", along=1j, side=-1, offset=aside)


def _rated(case: Case, mesh: RatedMesh) -> list[tuple[str, str]]:
    show, first = case.as_typed, mesh.members[0].name.capitalize()

    def teeth(share: float) -> str:
        counts = (abs(member.teeth) * share for member in mesh.members)
        return " and ".join("a rack" if math.isinf(count) else show(count) for count in counts)

    counted = [("Virtual teeth" if mesh.is_virtual else "Teeth", teeth(1))]
    if mesh.is_virtual and not mesh.pitch_angle:
        counted.insert(0, ("Teeth", teeth(math.cos(math.radians(mesh.helix_angle)) ** 3)))
    return [
        *counted,
        *([("Helix angle", show(mesh.helix_angle, "deg"))] if mesh.helix_angle else []),
        ("Normal module" if mesh.helix_angle else "Module", show(mesh.module, "mm")),
        (f"{first}'s pitch diameter", show(mesh.diameter, "mm")),
        ("Face width, b", show(mesh.face_width, "mm")),
        *speed_given(case, f"{first}'s speed", mesh.omega),
    ]


def _given(rating: Rating) -> list[Datum]:
    data = [Datum("rating.power", "Power, P", "W"), Datum("rating.torque", "Driving torque, T", "N*m")]
    for key, name in _MATERIALS:
        data += [Datum(f"rating.{key}", name, "MPa")]
        data += [Datum(f"rating.{key}_{gear}", f"{name}, {gear}", "MPa") for gear in ("pinion", "wheel")]
    return [
        *data,
        Datum("rating.surface_endurance_limit", "Surface endurance limit", "MPa"),
        Datum("rating.hardness", "Brinell hardness"),
        Datum("rating.tooth_error", "Tooth error, e", "mm"),
    ]


def _constants(rating: Rating, s: Worksheet) -> list[Datum]:
    data = [
        Datum("rating.service_factor", "Service factor, C_{s}"),
        Datum("rating.velocity_constant", "Barth's constant", "m/s"),
        Datum("rating.velocity_factor", "Velocity factor, C_{v}"),
        Datum("rating.form_factor", "Form factor, y"),
        Datum("rating.form_factor_pinion", "Form factor, y_{1}"),
        Datum("rating.form_factor_wheel", "Form factor, y_{2}"),
        Datum("rating.deformation_factor", "Deformation factor, C", "N/mm"),
        Datum("rating.load_stress_factor", "Load-stress factor, K", "MPa"),
        Datum("rating.heat_constant", "Heat constant, C_{h}", "W"),
    ]
    if "lubrication_factor" in rating.model_fields_set:
        data.append(Datum("rating.lubrication_factor", "Lubrication factor, C_{w}"))
    if {"contact_stress", "load_stress_factor", "deformation_factor"} & s.results.keys():
        own = [f"elastic_modulus_{gear}" for gear in ("pinion", "wheel")]
        if shared := [at for at, key in enumerate(own, 1) if key not in rating.model_fields_set]:
            symbol = "E" if len(shared) > 1 else f"E_{{{shared[0]}}}"
            data.append(Datum("rating.elastic_modulus", f"Young's modulus, {symbol}", "MPa"))
        data += [Datum(f"rating.{key}", f"Young's modulus, E_{{{at}}}", "MPa") for at, key in enumerate(own, 1)]
    return data


def _assumed(case: Case, rating: Rating, mesh: RatedMesh, face_given: bool) -> list[Assumed]:
    assumed = []
    if rating.velocity_constant is None and rating.velocity_factor is None:
        assumed.append(("Barth's constant", case.show(mesh.velocity_constant, "m/s"), "rating.velocity_constant"))
    if not all(rating.of("form_factor", member.name) for member in mesh.members):
        form = lewis.form_of(mesh, mesh.members[0])
        assumed.append(("Form factor, y", f"{form.rack} − {form.fall}/z", "rating.form_factor"))
    if not face_given:
        assumed.append(("Face width, b", case.show(mesh.face_width, "mm"), "face_width"))
    return assumed
