"""The cones of a bevel pair, its virtual spur gears, and its rating."""

import math

from drafting.board.noise import exceeds
from drafting.case.display import figure
from drafting.results.worksheet import Worksheet
from drafting.topics.elements.bevel.analytic.settling import SettledBevel
from drafting.topics.elements.bevel.model import CROWN, GEARS, BevelCase, BevelPair
from drafting.topics.gears.analytic.functions import leg
from drafting.topics.gears.analytic.withholding import keep_to_modules, lead_to, lead_with, withhold
from drafting.topics.gears.model.modular import MODULE_LINE
from drafting.topics.gears.rating.analytic.loads import work_load
from drafting.topics.gears.rating.analytic.mesh import RatedGear, RatedMesh
from drafting.topics.gears.rating.analytic.service import work_pair
from drafting.topics.gears.rating.analytic.sizing import OF_STRENGTH, lack_rating
from drafting.topics.gears.rating.model import PairRating

_BARTH = 6.0  # m/s: generated teeth
_OF_TEETH = (
    "module teeth_* *dendum_angle face_angle_* root_angle_* tip_* back_cone_* virtual_* path_of_contact contact_ratio"
)
_RACK = "infinite: the wheel is a crown gear, and its virtual gear a rack"

_PATH_OF_CONTACT = (
    "√(([r_{v1}] + [h_{a}])² − ([r_{v1}]·cos [φ])²) + √(([r_{v2}] + [h_{a}])² − ([r_{v2}]·cos [φ])²) "
    "− ([r_{v1}] + [r_{v2}])·sin [φ]"
)


def shape_of(settled: SettledBevel) -> Worksheet:
    """The geometry, as far as the data reaches."""
    case, pair, deductions = settled
    s = geometry(case, pair)
    lead_with(s, deductions)
    if not pair.has_teeth:
        lines = [MODULE_LINE] if pair.has_size else ["pinion.teeth = 20"]
        withhold(s, "the teeth", _OF_TEETH, *lines)
    if not pair.has_size:
        withhold(s, "the sizes of the cones", "pitch_diameter_* cone_distance face_width", "pinion.diameter = 100")
    elif case.is_in_modules:
        keep_to_modules(s, "true lengths", "")
    if not case.pinion.speed:
        s.lack("the speeds", "speed_* pitch_line_speed", 'pinion.speed = "500 rpm"')
    if case.rating is None:
        lack_rating(s)
    return s


def geometry(case: BevelCase, pair: BevelPair) -> Worksheet:
    s, tooth = Worksheet(show=case.show), pair.tooth
    s.given("module", "Module", tooth.module, "mm", "m")
    s.given("face_width", "Face width", pair.face_width, "mm", "b")
    s.let("h_{a}", tooth.addendum, "mm")
    s.let("h_{f}", tooth.dedendum, "mm")
    s.let("Σ", pair.shaft_angle, "deg")
    s.let("φ", tooth.pressure_angle, "deg")
    for n, gear, teeth in zip("12", GEARS, pair.teeth, strict=True):
        s.add(f"teeth_{gear}", f"Teeth of {gear}", s.let(f"z_{{{n}}}", teeth), "", f"z_{{{n}}}", listed=False)
        line = f"pitch_diameter_{gear}", f"Pitch diameter, {gear}", tooth.module * teeth, "mm", f"d_{{{n}}}"
        if pair.has_teeth:
            s.find(*line, f"[m]·[z_{{{n}}}]")
        else:
            s.given(*line)
    line = "ratio", "Ratio", pair.teeth[1] / pair.teeth[0], "", "i"
    if pair.has_teeth or (case.pinion.diameter and case.wheel.diameter):
        ratio = s.find(*line, "[z_{2}] / [z_{1}]" if pair.has_teeth else "[d_{2}] / [d_{1}]")
    else:
        ratio = s.given(*line)
    if omega := case.pinion.speed:
        rpm = s.let("N_{1}", omega * 30 / math.pi, "rpm")
        s.add("speed_pinion", "Speed of the pinion", rpm, "rpm", "N_{1}", listed=False)
        s.find("speed_wheel", "Speed of the wheel", rpm / ratio, "rpm", "N_{2}", "[N_{1}] / [i]")
    _work_cones(s, pair)
    if not pair.has_teeth:
        return s
    _work_virtual_gears(s, pair)
    usual = min(s["cone_distance"] / 3, 10 * tooth.module)
    if exceeds(pair.face_width, 1.05 * usual):
        s.warn(
            "wide-face",
            f"The face, {s.show(pair.face_width, 'mm')}, is wider than {s.show(usual, 'mm')}, the lesser of a third of "
            "the cone distance and ten modules. The small ends of the teeth add little strength, and may break.",
        )
    return s


def _work_cones(s: Worksheet, pair: BevelPair) -> None:
    tooth, shaft = pair.tooth, math.radians(pair.shaft_angle)
    first = math.atan2(math.sin(shaft), s["ratio"] + math.cos(shaft))
    formula = "atan(sin [Σ] / ([i] + cos [Σ]))"
    s.find("pitch_angle_pinion", "Pitch angle, pinion", math.degrees(first), "deg", "δ_{1}", formula)
    s.find("pitch_angle_wheel", "Pitch angle, wheel", math.degrees(shaft - first), "deg", "δ_{2}", "[Σ] − [δ_{1}]")
    cone = s["pitch_diameter_pinion"] / (2 * math.sin(first))
    s.find("cone_distance", "Cone distance", cone, "mm", "R", "[d_{1}] / (2·sin [δ_{1}])")
    above, below = (math.degrees(math.atan(depth / cone)) for depth in (tooth.addendum, tooth.dedendum))
    s.find("addendum_angle", "Addendum angle", above, "deg", "θ_{a}", "atan([h_{a}] / [R])")
    s.find("dedendum_angle", "Dedendum angle", below, "deg", "θ_{f}", "atan([h_{f}] / [R])")
    for n, gear in zip("12", GEARS, strict=True):
        angle, delta = s[f"pitch_angle_{gear}"], f"[δ_{{{n}}}]"
        outside = s[f"pitch_diameter_{gear}"] + 2 * tooth.addendum * math.cos(math.radians(angle))
        s.find(f"face_angle_{gear}", f"Face angle, {gear}", angle + above, "deg", f"δ_{{a{n}}}", delta + " + [θ_{a}]")
        s.find(f"root_angle_{gear}", f"Root angle, {gear}", angle - below, "deg", f"δ_{{f{n}}}", delta + " − [θ_{f}]")
        formula = f"[d_{{{n}}}] + 2·[h_{{a}}]·cos {delta}"
        s.find(f"tip_diameter_{gear}", f"Tip diameter, {gear}", outside, "mm", f"d_{{a{n}}}", formula)


def _virtual_teeth(s: Worksheet, pair: BevelPair) -> list[float]:
    """Negative for an internal wheel, and infinite for a crown wheel."""
    cosines = (math.cos(math.radians(s[f"pitch_angle_{gear}"])) for gear in GEARS)
    return [
        teeth / cosine if abs(cosine) > CROWN else math.inf for teeth, cosine in zip(pair.teeth, cosines, strict=True)
    ]


def _work_virtual_gears(s: Worksheet, pair: BevelPair) -> None:
    module, phi, addendum = pair.tooth.module, math.radians(pair.tooth.pressure_angle), pair.tooth.addendum
    virtual = _virtual_teeth(s, pair)
    for n, gear, teeth in zip("12", GEARS, virtual, strict=True):
        note = "an internal gear, as the pitch angle is over 90°" if teeth < 0 else ""
        cosine = f"cos [δ_{{{n}}}]" if teeth > 0 else f"|cos [δ_{{{n}}}]|"
        cone_formula, teeth_formula, teeth_note = f"[d_{{{n}}}] / (2·{cosine})", f"[z_{{{n}}}] / {cosine}", ""
        if math.isinf(teeth):
            cone_formula = teeth_formula = "that of a rack"
            note = teeth_note = _RACK
        cone, count = module * abs(teeth) / 2, abs(teeth)
        s.find(f"back_cone_distance_{gear}", f"Back cone, {gear}", cone, "mm", f"r_{{v{n}}}", cone_formula, note=note)
        label = f"Virtual teeth, {gear}"
        s.find(f"virtual_teeth_{gear}", label, count, "", f"z_{{v{n}}}", teeth_formula, note=teeth_note)

    def path(teeth: float) -> float:
        """From the pitch point to where this gear's tips leave the line of action."""
        radius = module * teeth / 2
        if math.isinf(radius):
            return addendum / math.sin(phi)
        return math.copysign(leg(abs(radius + addendum), radius * math.cos(phi)), radius) - radius * math.sin(phi)

    recess, approach = map(path, virtual)
    is_external = 0 < virtual[1] < math.inf
    formula = _PATH_OF_CONTACT if is_external else "the line of action between the tips"
    s.find("path_of_contact", "Path of contact, virtual", approach + recess, "mm", "KL", formula)
    lead_to(s, "back_cone_distance_*", "path_of_contact", "contact_ratio")
    ratio = (approach + recess) / (math.pi * module * math.cos(phi))
    s.find("contact_ratio", "Contact ratio", ratio, "", "ε", "[KL] / (π·[m]·cos [φ])")
    if exceeds(approach, module * virtual[0] / 2 * math.sin(phi)):
        s.warn(
            "interference",
            f"The wheel's tips pass the interference point of the virtual pinion, of {figure(virtual[0])} teeth, "
            "so contact is shorter than stated. Give more teeth, a larger pressure angle or a shorter addendum.",
        )


def mesh_of(case: BevelCase, pair: BevelPair, s: Worksheet) -> RatedMesh:
    tooth = pair.tooth
    depths = tooth.addendum / tooth.module, tooth.dedendum / tooth.module
    return RatedMesh(
        tuple(RatedGear(gear, teeth, *depths) for gear, teeth in zip(GEARS, _virtual_teeth(s, pair), strict=True)),
        tooth.module,
        tooth.pressure_angle,
        pair.face_width,
        case.face_width is None or case.face_width.in_modules,
        s["pitch_diameter_pinion"],
        case.omega,
        _BARTH,
        pitch_angle=s["pitch_angle_pinion"],
        cone_distance=s["cone_distance"],
    )


def rate(case: BevelCase, rating: PairRating, mesh: RatedMesh, has_teeth: bool = True) -> Worksheet:
    """Strength is worked at the large end, and the forces on the bearings at the middle of the face."""
    s = Worksheet(show=case.show)
    s.let("R", mesh.cone_distance, "mm")
    angles = s.let("δ_{1}", mesh.pitch_angle, "deg"), s.let("δ_{2}", case.shaft_angle - mesh.pitch_angle, "deg")
    load = work_load(s, rating, mesh)
    if has_teeth:
        work_pair(s, rating, mesh, bool(case.diametral_pitch))
    else:
        s.lack("the strength and the wear", OF_STRENGTH, MODULE_LINE)
    if not load:
        return s
    s.judge_by("N", load)
    mean = load / (1 - mesh.face_width / (2 * mesh.cone_distance))
    s.find("mean_tangential_load", "Tangential load, mid-face", mean, "N", "F_{m}", "[F_{t}] / (1 − [b] / (2·[R]))")
    apart = mean * math.tan(math.radians(mesh.pressure_angle))
    s.find("separating_load", "Separating load", apart, "N", "F_{s}", "[F_{m}]·tan [φ]")
    for n, gear, angle in zip("12", GEARS, map(math.radians, angles), strict=True):
        radial, axial = (apart * part(angle) for part in (math.cos, math.sin))
        s.find(f"radial_load_{gear}", f"Radial load, {gear}", radial, "N", f"F_{{r{n}}}", f"[F_{{s}}]·cos [δ_{{{n}}}]")
        s.find(f"axial_load_{gear}", f"Axial load, {gear}", axial, "N", f"F_{{a{n}}}", f"[F_{{s}}]·sin [δ_{{{n}}}]")
    return s
