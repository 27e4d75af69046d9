"""Lines for what follows from the sizes: contact, speeds, limits, thicknesses and play."""

import math

from drafting.board.noise import equal
from drafting.results.analysis import Formula
from drafting.topics.gears.analytic.explaining.explainer import Explainer, sign_of
from drafting.topics.gears.analytic.explaining.sizes import explain_least_angle
from drafting.topics.gears.analytic.functions import arc_involute
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.profile.composite import touch_at
from drafting.topics.gears.analytic.profile.involute import Cutter


def outcome_lines(explainer: Explainer) -> list[Formula]:
    explain, pair = explainer.explain, explainer.pair
    explain("ratio", "G", "[r_{2}] / [r_{1}]" if explainer.case.is_toothless else "[z_{2}] / [z_{1}]")
    if not explainer.case.diametral_pitch:
        explainer.describe("diametral_pitch", "P_{d}", "1 in / [m]")
    for n, gear in explainer.round_gears:
        for circle, letter in (("pitch", ""), ("base", "b"), ("tip", "a"), ("root", "f")):
            key = f"{circle}_diameter_{gear.name}"
            explain(key, "" if circle == "pitch" else f"d_{{{letter}{n}}}", f"2·[r_{{{letter}{n}}}]")
    _contact(explainer)
    _speeds(explainer)
    _limits(explainer)
    if pair.pinion.helix_angle:
        _helix(explainer)
    for n, gear in explainer.gears:
        _thickness(explainer, n, gear)
    _play(explainer)
    return explainer.taken()


def _contact(explainer: Explainer) -> None:
    explain, pair, results = explainer.explain, explainer.pair, explainer.analysis.results
    for key, result in results.items():
        if key.startswith(("path_", "arc_")) and result.symbol:
            explainer.sheet.let(result.symbol, explainer.analysis[key], "mm")
    explain("path_of_contact", "KL", "[GP] + [PH]" if pair.is_cycloidal else "[KP] + [PL]")
    explain("arc_approach", "GP", f"[KP] / cos {explainer.angle}")
    explain("arc_recess", "PH", f"[PL] / cos {explainer.angle}")
    for n, gear in explainer.round_gears:
        for name, arc in (("action", "GH"), ("approach", "GP"), ("recess", "PH")):
            explain(f"{name}_angle_{gear.name}", "", f"180°·[{arc}] / (π·[r_{{{explainer.w}{n}}}])")
    spins = "" if pair.wheel.is_rack else f"(1 {sign_of(pair.turns)} [r_{{1}}]/[r_{{2}}])·"
    for phase, path, arc, gear in (("approach", "KP", "GP", pair.wheel), ("recess", "PL", "PH", pair.pinion)):
        distance = f"[{path}]"
        if gear.rolling:
            explainer.sheet.let("ρ", gear.rolling[0], "mm")
            explain(f"pressure_angle_{phase}", f"φ_{{{path.strip('P')}}}", f"90°·[{arc}] / (π·[ρ])")
            distance = f"2·[ρ]·sin [φ_{{{path.strip('P')}}}]"
        if gear.end_circle:
            explainer.sheet.let(f"chord {path}", touch_at(gear, gear.tip_radius).chord, "mm")
            explainer.describe(f"pressure_angle_{phase}", "", "φ, since the tips end on the straight part")
            distance = f"[chord {path}]"
        explain(f"sliding_ratio_{phase}", f"σ_{{{path.strip('P')}}}", f"{spins}{distance} / [r_{{{explainer.w}1}}]")
    as_cut = "the part of KL that lies on both involutes, over p_{b}" if pair.is_involute else "ε: nothing is cut away"
    explainer.describe("contact_ratio_as_cut", "", as_cut)


def _speeds(explainer: Explainer) -> None:
    case, explain, s = explainer.case, explainer.explain, explainer.sheet
    for key, symbol in (("speed_pinion", "N_{1}"), ("speed_wheel", "N_{2}"), ("pitch_line_speed", "v")):
        if key in explainer.analysis.results:
            s.let(symbol, abs(explainer.analysis[key]), explainer.analysis.results[key].unit)
    if case.pitch_line_speed:
        explain("speed_pinion", "N_{1}", f"[v] / [r_{{{explainer.w}1}}]")
    elif case.pinion.speed is None:
        explain("speed_pinion", "N_{1}", "[G]·[N_{2}]")
    if case.wheel.speed is None:
        explain("speed_wheel", "N_{2}", "[N_{1}] / [G]")
    if not (case.pitch_line_speed or case.rating):
        explainer.describe("pitch_line_speed", "v", f"2·π·[r_{{{explainer.w}1}}]·[N_{{1}} in rev/s]")
    explain("sliding_approach", "v_{K}", "[σ_{K}]·[v]")
    explain("sliding_recess", "v_{L}", "[σ_{L}]·[v]")
    explainer.describe(
        "sliding_max", "", "the greater of the two" + (", v_{K} and v_{L}" if case.is_in_modules else "")
    )


def _limits(explainer: Explainer) -> None:
    explain, pair = explainer.explain, explainer.pair
    explain("path_max", "MN", f"[a]·sin {explainer.angle}")
    explain("arc_max", "", f"[a]·tan {explainer.angle}")
    if explainer.case.pressure_angle != "min":
        explain_least_angle(explainer, "pressure_angle_min", "φ_{min}")
        explainer.describe("pressure_angle_min", "φ_{min}", "the least angle at which neither tip passes M or N")
    explainer.describe("teeth_min_pinion", "z_{min}", "the least at which neither tip passes M or N")
    if explainer.case.pinion.teeth == "min":
        explainer.describe("teeth_pinion", "", "the first count from z_{min} that suits the wheel")
        explain("teeth_wheel", "", "[G]·[z_{1}]")
    for n, gear in explainer.gears:
        explain("centre_distance_min", "", f"√(([r_{{b1}}] + [r_{{b2}}])² + [r_{{a{n}}}]² − [r_{{b{n}}}]²)")
        if pair.is_composite:
            explainer.describe(f"shift_min_{gear.name}", "", "none is needed from z_{min} up")
        elif f"shift_min_{gear.name}" in explainer.analysis.results:
            explainer.sheet.let("h_{c}", Cutter.of(gear).flank_depth + gear.shift * gear.module, "mm")
            explain(f"shift_min_{gear.name}", "", f"([h_{{c}}] − [r_{{{n}}}]·(sin [φ])²) / [m]")
    explain("centre_distance_min", "", "[r_{1}]·(cos [φ])² + [h_{a2}]")
    how = "where the tips first clear M and N" if pair.interfering else "the teeth are clear where they are tight"
    explainer.describe("centre_distance_min", "", how)


def _helix(explainer: Explainer) -> None:
    explain = explainer.explain
    explain("transverse_module", "m_{t}", "[m] / cos [β]")
    explain("normal_pitch", "p_{n}", "π·[m]")
    for key, symbol in (("axial_pitch", "p_{x}"), ("contact_ratio", "ε"), ("overlap_ratio", "ε_{β}")):
        explain(key, symbol, "")
    explain("total_contact_ratio", "ε_{γ}", "[ε] + [ε_{β}]")
    for n, gear in explainer.round_gears:
        explain(f"lead_{gear.name}", "", f"[z_{{{n}}}]·[p_{{x}}]")


def _thickness(explainer: Explainer, n: str, gear: Gear) -> None:
    s, explain, name = explainer.sheet, explainer.explain, gear.name
    if f"thickness_{name}" not in explainer.analysis.results:
        return
    s.let("Δs", gear.thinning, "mm")
    shifted = f" {sign_of(gear.side)} 2·[x_{{{n}}}]·[m]·tan [φ]" if gear.shift else ""
    explain(f"thickness_{name}", f"s_{{{n}}}", f"[p] / 2{shifted}" + (" − [Δs]" if gear.thinning else ""))
    explain(f"tooth_space_{name}", f"e_{{{n}}}", f"[p] − [s_{{{n}}}]")
    r, thickness = f"[r_{{{n}}}]", f"[s_{{{n}}}]"
    half = f"(90°·{thickness} / (π·{r}))"
    explain(f"chordal_thickness_{name}", "", f"2·{r}·sin{half}")
    explain(f"chordal_height_{name}", "", f"[h_{{a{n}}}] {sign_of(gear.side)} {r}·(1 − cos{half})")
    if gear.type == "external" and not gear.rolling:
        _gauges(explainer, n, gear)
    for key in ("chordal_thickness", "chordal_height", "tip_thickness", "span", "over_pins"):
        explainer.describe(f"{key}_{name}", "", "from the outline of the tooth")


def _gauges(explainer: Explainer, n: str, gear: Gear) -> None:
    s, explain, name = explainer.sheet, explainer.explain, gear.name
    s.let("inv φ_{a}", gear.base_angle - gear.half_angle(gear.tip_radius))
    half = f"[s_{{{n}}}] / (2·[r_{{{n}}}]) + [inv φ]"
    explain(f"tip_thickness_{name}", "", f"2·[r_{{a{n}}}]·({half} − [inv φ_{{a}}])")
    if math.isfinite(s.let("k", explainer.analysis[f"span_teeth_{name}"])):
        explain(f"span_{name}", "", f"([k] − 1)·[p_{{b}}] + 2·[r_{{b{n}}}]·({half})")
    pin = s.let("d_{p}", explainer.analysis[f"pin_{name}"], "mm")
    if math.isfinite(explainer.analysis[f"over_pins_{name}"]) and not gear.helix_angle:
        angle = arc_involute(gear.base_angle + pin / (2 * gear.base_radius) - math.pi / gear.teeth)
        formula = f"inv⁻¹({half} + [d_{{p}}] / (2·[r_{{b{n}}}]) − π / [z_{{{n}}}])"
        s.find("", "Angle at the pin's centre", math.degrees(angle), "deg", f"φ_{{p{n}}}", formula)
        odd = f"·cos(90° / [z_{{{n}}}])" if gear.teeth % 2 else ""
        explain(f"over_pins_{name}", "", f"2·[r_{{b{n}}}]{odd} / cos [φ_{{p{n}}}] + [d_{{p}}]")


def _play(explainer: Explainer) -> None:
    explain, pair = explainer.explain, explainer.pair
    apart = "[r_{1}]" if pair.wheel.is_rack else f"[r_{{2}}] {sign_of(pair.wheel.side)} [r_{{1}}]"
    opened = (
        "" if equal(pair.centre_distance, pair.standard_distance) else f" {sign_of(-pair.wheel.side)} ([a] − ({apart}))"
    )
    explain("working_depth", "h_{w}", f"[h_{{a1}}] + [h_{{a2}}]{opened}")
    for n in "12":
        explain("clearance", "c", f"[h_{{{n}}}] − [h_{{w}}]")
    explain("backlash", "j", "[p] − [s_{1}] − [s_{2}]")
    if explainer.w:
        turned = f"{sign_of(pair.wheel.side)} 2·[a]·([inv φ_{{w}}] − [inv φ])"
        explain("backlash", "j", f"([p] − [s_{{1}}] − [s_{{2}}])·[r_{{w1}}] / [r_{{1}}] {turned}")
    explain("backlash", "j", "[p] − [s_{1}] − [s_{2}] + 2·([a] − [r_{1}])·tan [φ]")
    for key in ("working_depth", "clearance"):
        explainer.describe(key, "", "along the line of centres, with the teeth as they are cut")
