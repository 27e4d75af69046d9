"""The proportions and efficiency of a worm and wheel, and its power by strength, wear and heat."""

import math

from drafting.board.noise import exceeds
from drafting.case.display import figure
from drafting.case.errors import CaseError
from drafting.results.worksheet import Worksheet
from drafting.topics.elements.crossed_helical.analytic.results import (
    cos,
    efficiency,
    tan,
    work_back_driving,
    work_powers,
)
from drafting.topics.elements.worm.analytic.settling import SettledWorm
from drafting.topics.elements.worm.model.friction import friction_at
from drafting.topics.elements.worm.model.keys import USUAL_FACE, WormCase, WormPair
from drafting.topics.gears.analytic.withholding import keep_to_modules, lead_to, lead_with, withhold
from drafting.topics.gears.rating.analytic import bending, service
from drafting.topics.gears.rating.analytic.loads import work_load
from drafting.topics.gears.rating.analytic.mesh import RatedGear, RatedMesh
from drafting.topics.gears.rating.analytic.sizing import lack_rating
from drafting.topics.gears.rating.model import WormRating

_BARTH = 6.0  # m/s
_FASTEST_FOR_HEAT = 2000  # rpm
_OF_THE_WORM = (
    "*_diameter_worm centre_distance diameter_factor face_width lead_angle normal_* sliding_speed friction* efficiency*"
)


def shape_of(settled: SettledWorm) -> Worksheet:
    """The geometry, as far as the data reaches."""
    case, s = settled.case, geometry(settled.case, settled.pair)
    lead_with(s, settled.deductions)
    if not settled.has_wheel:
        withhold(s, "the wheel", "*_wheel ratio centre_distance length_worm", "wheel.teeth = 40")
    if not settled.has_diameter:
        withhold(s, "the lead angle and the efficiency", _OF_THE_WORM, "worm.diameter = 60")
        s.warnings = [warning for warning in s.warnings if warning.code != "self-locking"]
    if case.is_in_modules:
        keep_to_modules(s, "true lengths and the sliding speed", "normal_module sliding_speed")
    if not case.worm.speed:
        s.lack("the speeds", "speed_* sliding_speed", 'worm.speed = "1440 rpm"')
    if case.rating is None:
        lack_rating(s)
    return s


def geometry(case: WormCase, pair: WormPair) -> Worksheet:
    s, tooth = Worksheet(show=case.show), pair.tooth
    m = s.given("module", "Axial module", tooth.module, "mm", "m")
    s.add("starts", "Starts", s.let("z_{1}", pair.starts), "", "z_{1}", listed=False)
    s.add("teeth_wheel", "Teeth of wheel", s.let("z_{2}", pair.teeth), "", "z_{2}", listed=False)
    s.let("h_{a}", tooth.addendum, "mm")
    s.let("h_{f}", tooth.dedendum, "mm")
    s.let("φ", tooth.pressure_angle, "deg")
    _work_worm(s, case, pair)
    s.find("ratio", "Ratio", pair.teeth / pair.starts, "", "i", "[z_{2}] / [z_{1}]")
    wheel = s.find("pitch_diameter_wheel", "Pitch diameter, wheel", m * pair.teeth, "mm", "d_{2}", "[m]·[z_{2}]")
    s.find("centre_distance", "Centre distance", (pair.diameter + wheel) / 2, "mm", "a", "([d_{1}] + [d_{2}]) / 2")
    s.find("diameter_factor", "Diameter factor", pair.diameter / m, "", "q", "[d_{1}] / [m]")
    for n, gear, tip in (("1", "worm", "tip"), ("2", "wheel", "throat")):
        pitch, d = s[f"pitch_diameter_{gear}"], f"[d_{{{n}}}]"
        outer, inner = pitch + 2 * tooth.addendum, pitch - 2 * tooth.dedendum
        s.find(f"{tip}_diameter_{gear}", f"{tip.title()} diameter, {gear}", outer, "mm", "", d + " + 2·[h_{a}]")
        s.find(f"root_diameter_{gear}", f"Root diameter, {gear}", inner, "mm", "", d + " − 2·[h_{f}]")
    s.find("axial_pitch", "Axial pitch", math.pi * m, "mm", "p", "π·[m]")
    s.find("lead", "Lead", math.pi * m * pair.starts, "mm", "l", "[z_{1}]·[p]")
    angle = math.degrees(math.atan(pair.starts * m / pair.diameter))
    s.find("lead_angle", "Lead angle", angle, "deg", "λ", "atan([l] / (π·[d_{1}]))")
    s.find("normal_pitch", "Normal pitch", math.pi * m * cos(angle), "mm", "p_{n}", "[p]·cos [λ]")
    s.find("normal_module", "Normal module", m * cos(angle), "mm", "m_{n}", "[m]·cos [λ]")
    if case.omega:
        rpm = s.let("N_{1}", case.omega * 30 / math.pi, "rpm")
        s.add("speed_worm", "Speed of the worm", rpm, "rpm", "N_{1}", listed=False)
        s.find("speed_wheel", "Speed of the wheel", rpm / s["ratio"], "rpm", "N_{2}", "[N_{1}] / [i]")
    if case.has_sliding_speed:
        sliding = case.omega * pair.diameter / 2000 / cos(angle)
        s.find("sliding_speed", "Sliding speed", sliding, "m/s", "v_{s}", "π·[d_{1}]·[N_{1} in rev/s] / cos [λ]")
    _work_efficiency(s, case, pair)
    return s


def _work_worm(s: Worksheet, case: WormCase, pair: WormPair) -> None:
    """Its diameter, face and length. How they came is told where they are asked for, or where the pair is designed."""
    worm, formula = case.worm, ""
    if worm.diameter_factor:
        s.let("q", worm.diameter_factor)
        formula = "[q]·[m]"
    elif worm.lead_angle:
        s.let("λ", worm.lead_angle, "deg")
        formula = "[z_{1}]·[m] / tan [λ]"
    elif case.centre_distance:
        s.let("a", case.centre_distance, "mm")
        formula = "2·[a] − [m]·[z_{2}]"
    is_told = bool(case.ask or (case.centre_distance and not case.has_worm_size))
    for line, how, typed in (
        (("pitch_diameter_worm", "Pitch diameter, worm", pair.diameter, "mm", "d_{1}"), formula, worm.diameter),
        (("face_width", "Face width", pair.face_width, "mm", "b"), f"{USUAL_FACE}·[d_{{1}}]", case.face_width),
        (("length_worm", "Threaded length", pair.length, "mm", "L"), "(4.5 + 0.02·[z_{2}])·π·[m]", worm.length),
    ):
        if is_told and how and not typed:
            s.find(*line, how)
        else:
            s.given(*line)


def _work_efficiency(s: Worksheet, case: WormCase, pair: WormPair) -> None:
    lead, sliding = s["lead_angle"], s["sliding_speed"] if case.has_sliding_speed else None
    friction = friction_at(case.friction, sliding)
    line = "friction", "Coefficient of friction", friction, "", "μ"
    if case.friction is None and sliding:
        s.find(*line, "the AGMA curve's value at v_{s}")
    else:
        s.given(*line)
    rho = math.degrees(math.atan(friction / cos(pair.tooth.pressure_angle)))
    s.find("friction_angle", "Friction angle", rho, "deg", "ρ", "atan([μ] / cos [φ])")
    if exceeds(lead + rho, 85):
        raise CaseError(
            f"the worm can hardly drive: its lead angle, {figure(lead)}°, and the friction angle, {figure(rho)}°, come "
            "to nearly a right angle or more. Give fewer starts, a thicker worm or less friction.",
            "worm.starts",
        )
    s.find("efficiency", "Efficiency", float(efficiency(90 - lead, lead, rho)), "", "η", "tan [λ] / tan([λ] + [ρ])")
    why = f"the lead angle, {figure(lead)}°, is no more than the friction angle, {figure(rho)}°"
    work_back_driving(s, float(efficiency(lead, 90 - lead, rho)), "tan([λ] − [ρ]) / tan [λ]", "worm", why)
    best = (1 - cos(90 - rho)) / (1 + cos(90 - rho))
    s.find("efficiency_max", "Greatest efficiency", best, "", "η_{max}", "(1 − sin [ρ]) / (1 + sin [ρ])")


def mesh_of(case: WormCase, pair: WormPair, s: Worksheet) -> RatedMesh:
    """The wheel, as a helical gear whose helix angle is the worm's lead angle."""
    tooth = pair.tooth
    return RatedMesh(
        (RatedGear("wheel", pair.teeth, tooth.addendum / tooth.module, tooth.dedendum / tooth.module),),
        s["normal_module"],
        tooth.pressure_angle,
        pair.face_width,
        True,
        s["pitch_diameter_wheel"],
        case.omega / s["ratio"],
        _BARTH,
        s["lead_angle"],
    )


def wear_power(rating: WormRating, factor: float, mesh: RatedMesh) -> float:
    """At this load-stress `factor`."""
    return mesh.diameter * mesh.face_width * factor * mesh.velocity / rating.service_factor


def rate(case: WormCase, shape: Worksheet, rating: WormRating, mesh: RatedMesh) -> Worksheet:
    """The teeth are rated as though the wheel took the worm's whole power, which errs on the safe side."""
    s, omega = Worksheet(show=case.show), case.omega
    torque = rating.torque_at(omega)
    on_wheel = rating
    if rating.torque:
        s.let("T_{1}", rating.torque, "N*m")
        s.let("i", shape["ratio"])
        ideal = s.find("", "Wheel's torque, with no loss", rating.torque * shape["ratio"], "N*m", "T", "[i]·[T_{1}]")
        on_wheel = rating.model_copy(update={"torque": ideal})
    load = work_load(s, on_wheel, mesh, "Design load, with no loss")
    bending.work_strength(s, on_wheel, mesh)
    bending.work_size(s, on_wheel, mesh, shape["module"], bool(case.diametral_pitch))
    if load and rating.endurance_limit:
        service.work_barth(s, load)
    service.work_endurance(s, on_wheel, mesh)
    _work_wear(s, rating, mesh, load)
    service.lack_wear(s, 'rating.load_stress_factor = "0.55 MPa"')
    _work_heat(s, shape, rating, omega)
    limits = [key for key in ("strength", "wear", "heat") if f"power_{key}" in s.results]
    if omega and len(limits) > 1:
        least = min(limits, key=lambda key: s[f"power_{key}"])
        s.find("power_safe", "Safe power", s[f"power_{least}"], "W", "", f"the least of these: {least} governs")
        lead_to(s, "power_*", "power_safe")
    if torque:
        _work_forces(s, shape, rating, torque, mesh.pressure_angle, omega)
    return s


def _work_wear(s: Worksheet, rating: WormRating, mesh: RatedMesh, load: float) -> None:
    area = mesh.diameter * mesh.face_width
    if load:
        formula = "[F_{t}] / ([d_{2}]·[b])"
        s.find("load_stress_factor_required", "Load-stress factor needed", load / area, "MPa", "K′", formula)
    if factor := rating.load_stress_factor:
        s.let("K", factor, "MPa")
        s.find("wear_load", "Wear load", area * factor, "N", "F_{w}", "[K]·[d_{2}]·[b]")
        if mesh.omega:
            power = wear_power(rating, factor, mesh)
            s.find("power_wear", "Power by wear", power, "W", "P_{w}", "[F_{w}]·[v] / [C_{s}]")
        if load:
            service.work_wear_safety(s, load, "F_{t}")


def _work_heat(s: Worksheet, shape: Worksheet, rating: WormRating, omega: float) -> None:
    metres, ratio = shape["centre_distance"] / 1000, shape["ratio"]
    s.let("C_{h}", rating.heat_constant, "W")
    s.let("a", metres)
    s.let("i", ratio)
    limit = rating.heat_constant * metres**1.7 / (ratio + 5)
    s.find("power_heat", "Power by heat (a in m)", limit, "W", "P_{h}", "[C_{h}]·[a]^{1.7} / ([i] + 5)")
    if exceeds(omega * 30 / math.pi, _FASTEST_FOR_HEAT):
        s.warn("outside-range", f"The rule for the power by heat is meant for worms of up to {_FASTEST_FOR_HEAT} rpm.")
    power = s.let("P", rating.power_at(omega), "W")
    if power:
        s.find("safety_heat", "Safety, heat", limit / power, "", "n_{h}", "[P_{h}] / [P]")
    if exceeds(power, limit):
        cool, taken = s.show.apart(limit, power, "W")
        s.warn(
            "overheating",
            f"A plain housing stays cool up to {cool}, and the worm takes {taken}. "
            "Set the shafts farther apart, or add a fan or an oil cooler.",
        )


def _work_forces(
    s: Worksheet, shape: Worksheet, rating: WormRating, torque: float, pressure_angle: float, omega: float
) -> None:
    """The true forces, with friction. Each gear's tangential load is the other's end thrust."""
    lead, rho = s.let("λ", shape["lead_angle"], "deg"), s.let("ρ", shape["friction_angle"], "deg")
    s.let("N_{1}", omega * 30 / math.pi, "rpm")
    line = "torque_worm", "Torque, worm", torque, "N*m", "T_{1}"
    if rating.power:
        s.find(*line, "[P] / (2·π·[N_{1} in rev/s])")
    else:
        s.given(*line)
    first = 2000 * rating.service_factor * torque / s.let("d_{1}", shape["pitch_diameter_worm"], "mm")
    s.find("tangential_load_worm", "Tangential load, worm", first, "N", "F_{t1}", "2·[C_{s}]·[T_{1}] / [d_{1}]")
    lead_to(s, "tangential_load_worm", "axial_load_wheel")
    second = first / tan(lead + rho)
    s.find("axial_load_worm", "End thrust, worm", second, "N", "F_{a1}", "[F_{t1}] / tan([λ] + [ρ])")
    lead_to(s, "axial_load_worm", "tangential_load_wheel")
    s.add("tangential_load_wheel", "Tangential load, wheel", second, "N", "F_{t2}")
    s.add("axial_load_wheel", "End thrust, wheel", first, "N", "F_{a2}")
    reaction = s.find("reaction", "Reaction", math.hypot(first, second), "N", "R", "√([F_{t1}]² + [F_{a1}]²)")
    s.find("radial_load", "Radial load", reaction * cos(rho) * tan(pressure_angle), "N", "F_{r}", "[R]·cos [ρ]·tan [φ]")
    delivered = torque * shape["ratio"] * s.let("η", shape["efficiency"])
    s.find("torque_wheel", "Torque, wheel", delivered, "N*m", "T_{2}", "[η]·[i]·[T_{1}]")
    if omega:
        work_powers(s, torque * omega, shape["efficiency"])
