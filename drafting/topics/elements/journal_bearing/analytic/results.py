"""The journal bearing's working: Petroff and McKee, the film by Reynolds, and the heat."""

import math

from drafting.board.noise import exceeds
from drafting.case.display import figure
from drafting.case.errors import CaseError
from drafting.topics.common.analytic.traced import Need, TracedSheet
from drafting.topics.common.analytic.working import let_known
from drafting.topics.common.model.ranges import Range
from drafting.topics.elements.journal_bearing.analytic.reynolds import MOST_ECCENTRIC, Film, film_carrying
from drafting.topics.elements.journal_bearing.analytic.sizes import work_clearance, work_sizes
from drafting.topics.elements.journal_bearing.model import FULL, Cooling, JournalCase

# These three are from memory.
MCKEE_LENGTHS = Range(0.75, 2.8)  # the lengths, in diameters, for which a leakage factor of 0.002 holds
TAYLOR_NUMBER = 41.2  # where vortices begin in the film
THIN_FILM = 0.02  # the greatest clearance ratio at which the film's curvature can be neglected
_SPEED = Need("the friction, the heat and the film", 'speed = "1800 rpm"')
_VISCOSITY = Need("the friction, the heat and the film", 'viscosity = "0.01 Pa s"')
_COOLING = Need("the cooling", 'cooling.oil_temperature = "70 °C"')
_FROM_THE_FILM = (
    ("eccentricity", "Eccentricity ratio", "", "ε"),
    ("attitude_angle", "Attitude angle", "deg", "φ"),
    ("friction_variable", "Friction variable", "", "f′"),
    ("flow_variable", "Flow variable", "", "Q′"),
    ("side_flow_ratio", "Share lost at the ends", "", "s"),
    ("pressure_ratio", "Mean over peak pressure", "", "p′"),
    ("pressure_max_angle", "Peak, past the load line", "deg", "θ_{max}"),
    ("film_end_angle", "Film's end, past the load line", "deg", "θ_{0}"),
)


def film_of(case: JournalCase, sheet: TracedSheet) -> Film | None:
    """None if the data does not settle it."""
    if not sheet.has("sommerfeld", "length_ratio"):
        return None
    number = sheet["sommerfeld"]
    if film := film_carrying(number, sheet["length_ratio"], case.arc):
        return film
    if number > 1e3:
        fault = "the journal is as good as unloaded. Check the units of the load, viscosity and clearance"
    else:
        fault = (
            f"no film can carry the load: the journal would take up over {MOST_ECCENTRIC:.1%} of its clearance. "
            "Use thicker oil, a longer bearing or a smaller load"
        )
    raise CaseError(f"at a Sommerfeld number of {figure(number, 3)} {fault}.", "load")


def analyse(case: JournalCase) -> TracedSheet:
    sheet = TracedSheet(show=case.show, with_units=True)
    let_known(sheet, ("K", case.mckee_constant, ""), ("k", case.leakage_factor, ""), ("β", case.arc, "deg"))
    turns = sheet.take("n", abs(case.speed) / 60 if case.speed else None, "rev/s", _SPEED)
    viscosity = sheet.take("μ", case.viscosity, "Pa*s", _VISCOSITY)
    work_sizes(case, sheet)
    sheet.find("rubbing_speed", "Rubbing speed", math.pi * sheet["diameter"] * turns / 1000, "m/s", "v", "π·[d]·[n]")
    work_clearance(case, sheet)
    _classical(case, sheet, viscosity, turns)
    _film(sheet, film_of(case, sheet))
    _oil(case, sheet, turns)
    if case.cooling:
        _cooling(case, sheet, case.cooling)
    else:
        sheet.go_without(_COOLING, "heat_lost", "cooling_needed")
    sheet.refuse_unless_worked(but=[_COOLING])
    _check_ranges(case, sheet, viscosity)
    return sheet


def _classical(case: JournalCase, sheet: TracedSheet, viscosity: float, turns: float) -> None:
    pressure, ratio = sheet["pressure"], sheet["clearance_ratio"]
    number = viscosity * turns / (1e6 * pressure * ratio**2)
    sheet.find("sommerfeld", "Sommerfeld number", number, "", "S", "[μ]·[n] / ([p]·[ψ]²)")
    share, on_arc = case.arc / FULL, "·[β]/360°" if case.is_partial else ""
    friction = 2 * math.pi**2 * number * ratio * share
    sheet.find("friction_petroff", "Friction, Petroff", friction, "", "f_{P}", f"2·π²·[S]·[ψ]{on_arc}")
    characteristic = sheet.let("Z", 60 * viscosity * turns / pressure)
    if sheet.reaches("characteristic", "Z", ["μ", "n", "p"]):
        sheet.work(
            "characteristic", "Characteristic", characteristic, "", "Z", "μ·N / p (Pa·s, rpm, MPa)", "# × # / #",
            viscosity, 60 * turns, pressure,
        )  # fmt: skip
    if not case.is_partial:
        mckee = case.mckee_constant * characteristic / (1e6 * ratio) + case.leakage_factor
        sheet.find("friction_mckee", "Friction, McKee", mckee, "", "f_{M}", "[K]·[Z] / (10⁶·[ψ]) + [k]")
    if sheet.has("load"):
        _loss(sheet, "Petroff")
    else:
        # A concentric journal's drag is the same under any load.
        drag = viscosity * turns * sheet["diameter"] ** 2 * sheet["length"] * math.pi**2 * share / ratio / 1e9
        formula = f"π²·[μ]·[n]·[d]²·[L] / [ψ]{on_arc}"
        sheet.find("torque_petroff", "Friction torque, Petroff", drag, "N*m", "T_{P}", formula)
        sheet.find("heat_petroff", "Heat made, Petroff", math.tau * turns * drag, "W", "H_{P}", "2·π·[n]·[T_{P}]")
    if not case.is_partial:
        _loss(sheet, "McKee")


def _loss(sheet: TracedSheet, name: str) -> None:
    theory, initial = name.lower(), name[0]
    force, formula = sheet[f"friction_{theory}"] * sheet["load"], f"[f_{{{initial}}}]·[W]"
    heat, torque = force * sheet["rubbing_speed"], force * sheet["diameter"] / 2000
    sheet.find(f"heat_{theory}", f"Heat made, {name}", heat, "W", f"H_{{{initial}}}", f"{formula}·[v]")
    sheet.aside(f"torque_{theory}", f"Friction torque, {name}", torque, "N*m", "", f"{formula}·[r]", listed=False)


def _film(sheet: TracedSheet, film: Film | None) -> None:
    values = [math.nan for _ in _FROM_THE_FILM]
    if film:
        to_load_line = film.attitude - 180
        values = [film.eccentricity, film.attitude, film.friction, film.flow, film.side_flow, 1 / film.peak]
        values += [film.peak_angle + to_load_line, film.end_angle + to_load_line]
    for (key, label, unit, symbol), value in zip(_FROM_THE_FILM, values, strict=True):
        sheet.aside(key, label, value, unit, symbol, "the Reynolds solution at this S and L/d", using=["S", "λ"])
    _least_film(sheet, film.thinnest_angle if film else 180)
    sheet.find(
        "pressure_max", "Peak pressure", sheet["pressure"] / sheet["pressure_ratio"], "MPa", "p_{max}", "[p] / [p′]"
    )
    friction = sheet["friction_variable"] * sheet["clearance_ratio"]
    force = sheet["load"] * sheet.find("friction", "Friction, Reynolds", friction, "", "f", "[f′]·[ψ]")
    sheet.find("torque", "Friction torque", force * sheet["diameter"] / 2000, "N*m", "T", "[f]·[W]·[r]")
    sheet.find("heat", "Heat made, Reynolds", force * sheet["rubbing_speed"], "W", "H", "[f]·[W]·[v]")


def _least_film(sheet: TracedSheet, angle: float) -> None:
    least = sheet["radial_clearance"] * (1 + sheet["eccentricity"] * math.cos(math.radians(angle)))
    if angle == 180:
        sheet.find("film_min", "Least film", least, "mm", "h_{0}", "[c]·(1 − [ε])")
    else:
        on_centres = sheet.show(sheet["radial_clearance"] * (1 - sheet["eccentricity"]), "mm")
        note = f"at the trailing edge; c(1 − ε) = {on_centres} lies beyond the arc"
        sheet.find("film_min", "Least film", least, "mm", "h_{0}", "[c]·(1 − [ε]·cos([φ] − [β]/2))", note=note)


def _oil(case: JournalCase, sheet: TracedSheet, turns: float) -> None:
    lost = sheet["side_flow_ratio"]
    flow = sheet["flow_variable"] * sheet["diameter"] / 2 * sheet["radial_clearance"] * turns * sheet["length"]
    sheet.find("flow", "Oil drawn in", flow, "mm3/s", "Q", "[Q′]·[r]·[c]·[n]·[L]")
    sheet.aside("side_flow", "Oil lost at the ends", flow * lost, "mm3/s", "", "[s]·[Q]")
    sheet.let("ρ", case.oil_density, "kg/m3")
    sheet.let("c_{p}", case.specific_heat, "J/(kg·K)")
    rise = sheet["heat"] / (case.oil_density * case.specific_heat * flow * 1e-9 * (1 - lost / 2))
    sheet.find("temperature_rise", "Rise of the oil", rise, "K", "ΔT", "[H] / ([ρ]·[c_{p}]·[Q]·(1 − [s]/2))")


def _cooling(case: JournalCase, sheet: TracedSheet, cooling: Cooling) -> None:
    sheet.let("C", cooling.coefficient, "W/(m²·K)")
    sheet.let("m", cooling.housing_share)
    warmer = sheet.let("ΔT_{a}", cooling.warmer, "K")
    lost = cooling.coefficient * sheet["length"] * sheet["diameter"] * 1e-6 * cooling.housing_share * warmer
    sheet.find("heat_lost", "Heat lost to the air", lost, "W", "H_{a}", "[C]·[L]·[d]·[m]·[ΔT_{a}]")
    key, symbol = {"mckee": ("heat_mckee", "H_{M}"), "petroff": ("heat_petroff", "H_{P}"), "reynolds": ("heat", "H")}[
        case.heat_theory
    ]
    needed = sheet[key] - lost if exceeds(sheet[key], lost) else 0
    formula = f"[{symbol}] − [H_{{a}}]" if needed else f"none, since H_{{a}} ≥ {symbol}"
    sheet.find("cooling_needed", "Cooling needed", needed, "W", "H_{c}", formula, using=[key, "heat_lost"])


def _check_ranges(case: JournalCase, sheet: TracedSheet, viscosity: float) -> None:
    show, ratio, safe = case.show, sheet["clearance_ratio"], case.least_film(sheet["diameter"])
    if exceeds(safe, sheet["film_min"]):
        least, allowed = show.apart(sheet["film_min"], safe, "mm")
        sheet.warn(
            "thin-film",
            f"The least film, {least}, is under the {allowed} allowed, so the surfaces may touch. "
            "Use thicker oil or a longer bearing.",
        )
    assumes_leakage = sheet.has("friction_mckee") and "leakage_factor" not in case.model_fields_set
    if assumes_leakage and (outside := MCKEE_LENGTHS.missed_by(sheet["length_ratio"], show)):
        sheet.warn(
            "mckee-range",
            f"McKee's leakage factor of {case.leakage_factor} holds for lengths of {outside.least} to {outside.most} "
            f"diameters, and this is {outside.value}. Give leakage_factor, or use the friction by Reynolds.",
        )
    if exceeds(ratio, THIN_FILM):
        loose, loosest = show.apart(ratio, THIN_FILM)
        sheet.warn("loose-fit", f"The clearance ratio is {loose}. These formulas hold up to {loosest}.")
    reynolds = case.oil_density * sheet["rubbing_speed"] * sheet["radial_clearance"] / 1000 / viscosity
    if exceeds(reynolds, critical := TAYLOR_NUMBER / math.sqrt(ratio)):
        number, laminar = show.apart(reynolds, critical)
        sheet.warn(
            "turbulent",
            f"The film's Reynolds number is {number}, over the {laminar} at which it stops being laminar. "
            "The true friction is higher.",
        )
