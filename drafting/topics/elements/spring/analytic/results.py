"""The spring's equations, in the order in which it is designed: wire, coils, lengths, checks."""

import math

from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.topics.common.analytic.traced import Need, TracedSheet
from drafting.topics.common.analytic.working import let_known
from drafting.topics.common.model.ranges import Range
from drafting.topics.elements.spring.analytic.wire import ALLOWABLE, LOAD, rounded_up, size_wire
from drafting.topics.elements.spring.model import ENDS, MOST_COILS, SpringCase

USUAL_INDEX = Range(4, 12)
STEEPEST_HELIX = 12  # degrees, up to which the wire is in torsion alone
ASSUMED_COILS = 6
_COILS = Need("the rate and the lengths", "active_coils = 8")


def analyse(case: SpringCase) -> TracedSheet:
    sheet = TracedSheet(show=case.show)
    let_known(
        sheet,
        ("G", case.shear_modulus, "MPa"),
        ("ρ", case.density, "kg/m3"),
        ("F_{1}", case.preload, "N"),
        ("x", case.travel, "mm"),
        ("n_{0}", case.dead_coils, ""),
    )
    allowable = sheet.take("τ_{a}", case.allowable_shear, "MPa", ALLOWABLE)
    load = _stated_load(case, sheet)
    size_wire(case, sheet, load)
    stress_per_load = 8 * sheet["stress_factor"] * sheet["mean_diameter"] / (math.pi * sheet["wire"] ** 3)
    formula = "π·[d]³·[τ_{a}] / (8·[K]·[D])"
    sheet.find("load_allowed", "Load allowed", allowable / stress_per_load, "N", "F_{a}", formula)
    travel_sets_the_load = case.travel and (case.active_coils or case.total_coils)
    if load is None and not travel_sets_the_load:
        if sheet.has("load_allowed"):
            load = sheet.state("load", "Greatest load", sheet["load_allowed"], "N", "F", using=["load_allowed"])
        else:
            sheet.take("F", None, "N", LOAD)
    rate = _coils_and_rate(case, sheet, load)
    if load is None:
        load = _load_from_rate(case, sheet, rate)
    _deflections(case, sheet, load, rate)
    _lengths(case, sheet, load, rate)
    _stresses(case, sheet, stress_per_load)
    _energy_and_surge(case, sheet)
    _check_proportions(case, sheet)
    sheet.refuse_unless_worked(but=[ALLOWABLE])
    return sheet


def _stated_load(case: SpringCase, sheet: TracedSheet) -> float | None:
    if load := max(case.loads) if case.loads else case.load:
        return sheet.given("load", "Greatest load", load, "N", "F")
    if case.rate and case.travel:
        sheet.let("k_{req}", case.rate, "N/mm")
        return sheet.find("load", "Greatest load", case.rate * case.travel, "N", "F", "[k_{req}]·[x]")
    return None


def _load_from_rate(case: SpringCase, sheet: TracedSheet, rate: float) -> float:
    if case.travel and sheet.knows("F"):
        return sheet.find("load", "Greatest load", rate * case.travel, "N", "F", "[k]·[x]")
    if sheet.has("rate", "active_coils") and not case.ask:
        return _assumed_load(case, sheet, rate)
    return sheet.datum("load", "Greatest load", None, "N", "F", LOAD)


def _assumed_load(case: SpringCase, sheet: TracedSheet, rate: float) -> float:
    """A spring may be given for its rate alone, and is still drawn at work. A case that asks assumes nothing."""
    room, solid = sheet["active_coils"] * sheet["wire"], _solid_length(case, sheet)
    if case.free_length and exceeds(case.free_length, solid):
        room = min(room, case.free_length - solid)
    load = rate * room / 2
    sheet.warn(
        "load-assumed",
        f"No load is given, so the spring is drawn under {case.show(load, 'N')}; the deflection and stress rest on "
        "that, but not the rate. Give load, travel or allowable_shear.",
    )
    return sheet.find("load", "Greatest load", load, "N", "F", "assumed")


def _solid_length(case: SpringCase, sheet: TracedSheet) -> float:
    return (sheet["total_coils"] + ENDS[case.ends].added_wires) * sheet["wire"]


def _coils_and_rate(case: SpringCase, sheet: TracedSheet, load: float | None) -> float:
    coil_rate = case.shear_modulus * sheet["wire"] ** 4 / (8 * sheet["mean_diameter"] ** 3)
    if case.total_coils:
        sheet.given("total_coils", "Total coils", case.total_coils, "", "n_{t}")
        coils = sheet.find(
            "active_coils", "Active coils", case.total_coils - case.dead_coils, "", "n", "[n_{t}] − [n_{0}]"
        )
    else:
        coils = _active_coils(case, sheet, load, coil_rate)
        sheet.find("total_coils", "Total coils", coils + case.dead_coils, "", "n_{t}", "[n] + [n_{0}]")
    if sheet.has("rate_required") and not sheet.has("active_coils"):
        return sheet.state("rate", "Rate", sheet["rate_required"], "N/mm", "k", using=["rate_required"])
    return sheet.find("rate", "Rate", coil_rate / coils, "N/mm", "k", "[G]·[d]⁴ / (8·[D]³·[n])")


def _active_coils(case: SpringCase, sheet: TracedSheet, load: float | None, coil_rate: float) -> float:
    if case.active_coils:
        return sheet.given("active_coils", "Active coils", case.active_coils, "", "n")
    if case.rate:
        wanted = sheet.given("rate_required", "Rate needed", case.rate, "N/mm", "k_{req}")
    elif case.travel:
        formula = "([F] − [F_{1}]) / [x]" if case.preload else "[F] / [x]"
        wanted = (sheet["load"] - case.preload) / case.travel
        sheet.find("rate_required", "Rate needed", wanted, "N/mm", "k_{req}", formula)
    elif case.ask or not (load and sheet.has("wire", "mean_diameter")):
        return sheet.datum("active_coils", "Active coils", None, "", "n", _COILS)
    else:
        sheet.warn(
            "coils-assumed",
            f"Nothing fixes the number of coils, so {ASSUMED_COILS} active ones are assumed; the rate and lengths "
            "rest on that. Give travel, rate or active_coils.",
        )
        return sheet.find("active_coils", "Active coils", ASSUMED_COILS, "", "n", "assumed")
    formula = "[G]·[d]⁴ / (8·[D]³·[k_{req}])"
    needed = sheet.find("coils_required", "Coils needed", coil_rate / wanted, "", "n_{req}", formula)
    coils = rounded_up(needed, case.coil_step) if sheet.has("coils_required") else math.nan
    if Range(0.5, MOST_COILS).missed_by(coils, case.show):
        raise CaseError(
            f"a rate of {case.show(wanted, 'N/mm')} takes {case.show(needed, digits=6)} active coils, outside the "
            f"0.5 to {MOST_COILS} that can be wound. "
            f"Use a {'larger' if coils > 1 else 'smaller'} coil diameter or index.",
            "rate" if case.rate else "travel",
        )
    return sheet.find(
        "active_coils",
        "Active coils",
        coils,
        "",
        "n",
        "n_{req}, rounded up" if case.coil_step else "[n_{req}]",
        using=["coils_required"],
    )


def _deflections(case: SpringCase, sheet: TracedSheet, load: float, rate: float) -> None:
    sheet.find("deflection", "Deflection", load / rate, "mm", "δ", "[F] / [k]")
    per_coil = 8 * load * sheet["mean_diameter"] ** 3 / (case.shear_modulus * sheet["wire"] ** 4)
    formula = "8·[F]·[D]³ / ([G]·[d]⁴)"
    sheet.aside("deflection_per_coil", "Deflection of one coil", per_coil, "mm", "", formula, listed=False)
    travel = (load - case.preload) / rate
    if case.preload:
        sheet.find("travel", "Travel", travel, "mm", "x′" if case.travel else "x", "([F] − [F_{1}]) / [k]")
    else:
        sheet.state("travel", "Travel", travel, "mm", "x", using=["deflection"], listed=False)


def _lengths(case: SpringCase, sheet: TracedSheet, load: float, rate: float) -> None:
    ends, wire, total, deflection = ENDS[case.ends], sheet["wire"], sheet["total_coils"], sheet["deflection"]
    formula = "[n_{t}]·[d]" if ends.ground else "([n_{t}] + 1)·[d]"
    solid = sheet.find("solid_length", "Solid length", _solid_length(case, sheet), "mm", "L_{s}", formula)
    if case.free_length:
        free = sheet.given("free_length", "Free length", case.free_length, "mm", "L_{0}")
        _check_room(case, free, solid, deflection, load)
    else:
        if case.coil_gap is None:
            spare, term = sheet.let("c", case.clash_allowance) * deflection, "[c]·[δ]"
        else:
            spare, term = max(total - 1, 0) * sheet.let("g", case.coil_gap, "mm"), "([n_{t}] − 1)·[g]"
        free = sheet.find(
            "free_length", "Free length", solid + deflection + spare, "mm", "L_{0}", "[L_{s}] + [δ] + " + term
        )
    sheet.aside("working_length", "Length under load", free - deflection, "mm", "L", "[L_{0}] − [δ]")
    if case.preload:
        fitted = free - case.preload / rate
        sheet.aside("fitted_length", "Length under the least load", fitted, "mm", "L_{1}", "[L_{0}] − [F_{1}] / [k]")
    spaced, symbol = (sheet["active_coils"], "[n]") if ends.squared else (total, "[n_{t}]")
    pitch = sheet.find(
        "pitch", "Pitch", wire + (free - solid) / spaced, "mm", "p", "[d] + ([L_{0}] − [L_{s}]) / " + symbol
    )
    helix = math.degrees(math.atan(pitch / (math.pi * sheet["mean_diameter"])))
    sheet.aside("helix_angle", "Helix angle", helix, "deg", "", "atan([p] / (π·[D]))")
    sheet.find("solid_load", "Load when solid", rate * (free - solid), "N", "F_{s}", "[k]·([L_{0}] − [L_{s}])")


def _check_room(case: SpringCase, free: float, solid: float, deflection: float, load: float) -> None:
    if math.isnan(deflection) and exceeds(solid, free):
        least, _ = case.show.apart(solid, free, "mm")
        raise CaseError(f"the spring is {least} long when solid. Give more than that, or fewer coils.", "free_length")
    if exceeds(solid + deflection, free):
        least, _ = case.show.apart(solid + deflection, free, "mm")
        raise CaseError(
            f"the spring is solid at {case.show(solid, 'mm')} and {case.show(load, 'N')} shortens it by "
            f"{case.show(deflection, 'mm')}, so its coils close before it carries the load. "
            f"Give at least {least}, or a smaller load.",
            "free_length",
        )


def _stresses(case: SpringCase, sheet: TracedSheet, per_load: float) -> None:
    stress = sheet.find(
        "shear_stress", "Shear stress", per_load * sheet["load"], "MPa", "τ", "8·[K]·[F]·[D] / (π·[d]³)"
    )
    formula = "8·[K]·[F_{s}]·[D] / (π·[d]³)"
    sheet.aside("solid_stress", "Stress when solid", per_load * sheet["solid_load"], "MPa", "τ_{s}", formula)
    if case.allowable_shear:
        sheet.aside(
            "safety_factor",
            "Allowable over actual stress",
            case.allowable_shear / stress,
            "",
            "",
            "[τ_{a}] / [τ]",
            listed=False,
        )
    else:
        sheet.go_without(ALLOWABLE, "safety_factor")
    if case.allowable_shear and exceeds(stress, case.allowable_shear):
        carried, allowed = case.show.apart(stress, case.allowable_shear, "MPa")
        sheet.warn(
            "overstressed",
            f"The wire carries {carried}, over the {allowed} allowed. Use thicker wire or a smaller coil.",
        )


def _energy_and_surge(case: SpringCase, sheet: TracedSheet) -> None:
    sheet.find("energy", "Energy stored", sheet["load"] * sheet["deflection"] / 2000, "J", "U", "[F]·[δ] / 2")
    coil_mass = case.density * 1e-9 * math.pi**2 * sheet["wire"] ** 2 * sheet["mean_diameter"] / 4
    sheet.aside("mass", "Mass", coil_mass * sheet["total_coils"], "kg", "m", "[ρ]·π²·[d]²·[D]·[n_{t}] / 4")
    surge = math.sqrt(1000 * sheet["rate"] / (coil_mass * sheet["active_coils"])) / 2
    sheet.aside("surge_frequency", "Surge frequency", surge, "Hz", "", "√([k]·[n_{t}] / ([m]·[n])) / 2")


def _check_proportions(case: SpringCase, sheet: TracedSheet) -> None:
    show, index = case.show, sheet["index"]
    slenderness = sheet["free_length"] / sheet["mean_diameter"]
    sheet.aside("slenderness", "Free length over mean diameter", slenderness, "", "", "[L_{0}] / [D]")
    if exceeds(slenderness, case.slenderness_limit):
        slender, limit = show.apart(slenderness, case.slenderness_limit)
        sheet.warn(
            "buckling",
            f"The free length is {slender} mean diameters, over the limit of {limit}, so the spring may buckle. "
            "Guide it on a rod or in a sleeve.",
        )
    if outside := USUAL_INDEX.missed_by(index, show):
        fault = "is hard to wind" if index < USUAL_INDEX.least else "tangles and is hard to hold to size"
        sheet.warn(
            "index-range", f"A spring of index {outside.value} {fault}. {outside.least} to {outside.most} is usual."
        )
    if exceeds(sheet["helix_angle"], STEEPEST_HELIX):
        angle, steepest = show.apart(sheet["helix_angle"], STEEPEST_HELIX, "deg")
        sheet.warn(
            "open-coiled",
            f"The helix angle is {angle}. Above {steepest} the wire bends as well as twists, "
            "which these close-coiled formulas leave out.",
        )
    if exceeds(3, sheet["active_coils"]):
        sheet.warn("few-coils", "With fewer than 3 active coils the ends govern, and the rate is only a rough guide.")
