"""The working for bending: the factors, the beam strength, and the size of tooth needed."""

import math

from drafting.board.noise import exceeds
from drafting.case.display import figure
from drafting.results.worksheet import Worksheet
from drafting.topics.gears.analytic.withholding import POWER_LINE, lead_to
from drafting.topics.gears.rating.analytic import lewis
from drafting.topics.gears.rating.analytic.mesh import RatedGear, RatedMesh, design_load
from drafting.topics.gears.rating.model import Rating

_FEWEST_TEETH = 12


def work_strength(s: Worksheet, rating: Rating, mesh: RatedMesh) -> None:
    factor = _work_velocity_factor(s, rating, mesh)
    for member in mesh.members:
        _work_form_factor(s, rating, mesh, member)
    s.let("C_{w}", getattr(rating, "lubrication_factor", 1))
    member, load = lewis.weaker(rating, mesh), design_load(rating, mesh)
    section = lewis.section_formula(rating, mesh, member)
    if load:
        stress = load / (factor * lewis.section(rating, mesh, member))
        formula = f"[F_{{t}}] / ([C_{{v}}]·{section})"
        s.find("bending_stress", f"Bending stress, {member.name}", stress, "MPa", "σ", formula)
    else:
        patterns = "*_load *_load_* reaction torque_* power_output power_lost *_stress safety_* *_required *_standard"
        s.lack("the forces and the factors of safety", patterns, POWER_LINE)
    if not (strengths := lewis.strengths(rating, mesh)):
        patterns = "beam_strength* safety_bending safety_dynamic power_strength module_* face_width_required"
        s.lack("the strength", patterns, 'rating.allowable_stress = "140 MPa"')
        return
    if len(mesh.members) > 1:
        for each, strength in strengths.items():
            s.add(f"beam_strength_{each.name}", f"Beam strength, {each.name}", strength, "N", listed=False)
    s.let("σ_{0}", rating.stresses("allowable_stress")[member.name], "MPa")
    label = f"Beam strength, {member.name}"
    if len(strengths) > 1:
        label += " (weaker)"
    safe = factor * s.find("beam_strength", label, strengths[member], "N", "F_{b}", f"[σ_{{0}}]·{section}")
    lead_to(s, "beam_strength", f"beam_strength_{member.name}")
    if mesh.omega:
        power = safe * mesh.velocity / rating.service_factor
        s.find("power_strength", "Power by strength", power, "W", "P_{b}", "[C_{v}]·[F_{b}]·[v] / [C_{s}]")
    if load:
        s.find("safety_bending", "Safety in bending", safe / load, "", "n_{b}", "[C_{v}]·[F_{b}] / [F_{t}]")
        if exceeds(load, safe):
            carried, loaded = s.show.apart(safe, load, "N")
            s.warn(
                "weak-teeth",
                f"The {member.name}'s teeth can carry {carried} at this speed, and the load is {loaded}. "
                "Take a larger module, a wider face or a stronger material.",
            )


def work_stronger(s: Worksheet, rating: Rating, mesh: RatedMesh) -> None:
    """The line for the gear that does not govern, which the usual sheet leaves out."""
    for member, strength in lewis.strengths(rating, mesh).items():
        if member != lewis.weaker(rating, mesh):
            s.let("σ_{0}", rating.stresses("allowable_stress")[member.name], "MPa")
            formula = f"[σ_{{0}}]·{lewis.section_formula(rating, mesh, member)}"
            s.find(f"beam_strength_{member.name}", f"Beam strength, {member.name}", strength, "N", "", formula)


def work_size(s: Worksheet, rating: Rating, mesh: RatedMesh, module: float, in_pitches: bool) -> None:
    """The module needed and the next standard size. `module` is the one that the case gives: a worm's is axial."""
    if "safety_bending" not in s.results:
        return
    held = "b/m" if mesh.face_follows_module else "b"
    needed = module * lewis.scale_needed(rating, mesh)
    how = f"the module at which C_{{v}}·F_{{b}} = F_{{t}}, with {held} and the teeth held"
    s.find("module_required", "Module needed", needed, "mm", "m′", how)
    lead_to(s, "module_required", "module_standard", "diametral_pitch_*")
    standard = lewis.next_standard(needed)
    line = "module_standard", "Next standard module", standard, "mm", ""
    if in_pitches:
        s.add(*line, note=_beyond(standard), listed=False)
        s.find("diametral_pitch_required", "Diametral pitch needed", 25.4 / needed, "", "", "1 in / m′")
        pitch, how = lewis.next_standard_pitch(needed), "the next coarser in common use"
        s.find("diametral_pitch_standard", "Next standard pitch", pitch, "", "", how, note=_beyond(pitch))
    else:
        s.find(*line, "first choice of ISO 54", note=_beyond(standard))
    if math.isinf(mesh.cone_distance):
        width = mesh.face_width / s["safety_bending"]
        s.find("face_width_required", "Face needed", width, "mm", "b′", "[b] / [n_{b}]")


def _beyond(size: float) -> str:
    return "larger than any standard size" if math.isnan(size) else ""


def _work_velocity_factor(s: Worksheet, rating: Rating, mesh: RatedMesh) -> float:
    value, formula, fastest = lewis.velocity_factor(rating, mesh)
    if exceeds(mesh.velocity, fastest):
        speed, limit = s.show.apart(mesh.velocity, fastest, "m/s")
        s.warn(
            "outside-range",
            f"The velocity factor {formula} is meant for up to {limit}, and the pitch line moves at {speed}. "
            'For accurate gears, set rating.velocity_factor = "precision".',
        )
    in_other_units = s.show.unit("m/s")[0] != "m/s"
    label = "Velocity factor (v in m/s)" if formula and in_other_units else "Velocity factor"
    s.work("velocity_factor", label, value, "", "C_{v}", formula, formula.replace("v", figure(mesh.velocity)))
    return s.let("C_{v}", value)


def _work_form_factor(s: Worksheet, rating: Rating, mesh: RatedMesh, member: RatedGear) -> None:
    key = f"form_factor_{member.name}" if len(mesh.members) > 1 else "form_factor"
    line = key, f"Form factor, {member.name}", lewis.form_factor(rating, mesh, member), "", f"y_{{{member.number}}}"
    if rating.of("form_factor", member.name):
        s.given(*line)
        return
    form = lewis.form_of(mesh, member)
    s.let(teeth := teeth_symbol(mesh, member), abs(member.teeth))
    s.find(*line, f"{form.rack} − {form.fall} / [{teeth}]" if 0 < member.teeth < math.inf else "that of a rack")
    standard = math.isclose(form.pressure_angle, mesh.pressure_angle) and math.isclose(form.addendum, member.addendum)
    is_listed_form = standard and mesh.involute and not member.shift
    if not is_listed_form:
        s.warn(
            "outside-range",
            f"The form factor is that of unshifted {form.pressure_angle:g}° involute teeth with an addendum of "
            f"{form.addendum:g} module, which these are not. Give rating.form_factor if you know it.",
        )
    elif member.teeth > 0 and exceeds(_FEWEST_TEETH, member.teeth):
        counted, fewest = s.show.apart(member.teeth, _FEWEST_TEETH)
        s.warn(
            "outside-range",
            f"The formula for the form factor is meant for {fewest} teeth or more, and the {member.name} counts "
            f"as {counted}. Give rating.{key} if you know it.",
        )


def teeth_symbol(mesh: RatedMesh, member: RatedGear) -> str:
    return f"z_{{v{member.number}}}" if mesh.is_virtual else f"z_{{{member.number}}}"
