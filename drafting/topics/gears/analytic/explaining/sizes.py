"""Lines for what the rest is worked from: the module, the pressure angle, the pitches and the depths."""

from drafting.case.display import figure
from drafting.results.analysis import Formula
from drafting.topics.gears.analytic.explaining.explainer import Explainer, sign_of
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.withholding import lead_to
from drafting.topics.gears.model.systems import Modular

WORKING_PITCH = "Working pitch"


def module_lines(explainer: Explainer) -> list[Formula]:
    case, s = explainer.case, explainer.sheet
    if case.diametral_pitch:
        s.let("P_{d}", case.diametral_pitch)
        s.find("module", "Module", case.normal_module, "mm", "m", "1 in / [P_{d}]")
    elif case.circular_pitch:
        s.let(pitch := "p_{n}" if case.helix_angle else "p", case.circular_pitch, "mm")
        explainer.explain("module", "m", f"[{pitch}] / π")
    if case.is_toothless:
        for n, gear in explainer.round_gears:
            s.let(f"d_{{{n}}}", 2 * gear.radius, "mm")
            explainer.explain(f"pitch_radius_{gear.name}", f"r_{{{n}}}", f"[d_{{{n}}}] / 2")
    return explainer.taken()


def angle_lines(explainer: Explainer) -> list[Formula]:
    if explainer.case.pressure_angle == "min":
        explain_least_angle(explainer, "pressure_angle", "φ")
        lead_to(explainer.sheet, "pressure_angle", "pressure_angle_min", "working_pressure_angle")
    return explainer.taken()


def explain_least_angle(explainer: Explainer, key: str, symbol: str) -> None:
    """Whichever gear's tips reach their limit first."""
    if explainer.pair.wheel.is_rack:
        explainer.explain(key, symbol, "asin(√([h_{a2}] / [r_{1}]))")
        return
    sign = sign_of(explainer.pair.wheel.side)
    for own, mate in ("21", "12"):
        height, radius, other = f"[h_{{a{own}}}]", f"[r_{{{own}}}]", f"[r_{{{mate}}}]"
        square = f"{height}·(2·{radius} {sign} {height}) / ({other}·(2·{radius} {sign} {other}))"
        explainer.explain(key, symbol, f"asin(√({square}))")


def size_lines(explainer: Explainer) -> list[Formula]:
    case, pair, explain = explainer.case, explainer.pair, explainer.explain
    if not case.circular_pitch or case.helix_angle:
        explain("circular_pitch", "p", "π·[m] / cos [β]" if case.helix_angle else "π·[m]")
    explain("base_pitch", "p_{b}", "[p]·cos [φ]")
    if not case.centre_distance:
        between = "[r_{1}]" if pair.wheel.is_rack else f"[r_{{2}}] {sign_of(pair.wheel.side)} [r_{{1}}]"
        explain("centre_distance", "a", between)
        explain("centre_distance", "a", "[r_{1}] + [x_{1}]·[m]")
    for n, gear in explainer.round_gears:
        explain(f"working_pitch_radius_{gear.name}", f"r_{{w{n}}}", f"[r_{{b{n}}}] / cos {explainer.angle}")
    if explainer.w:
        explainer.sheet.derive("", WORKING_PITCH, "mm", "p_{w}", "2·π·[r_{w1}] / [z_{1}]")
    for n, gear in reversed(explainer.gears):
        _depths(explainer, n, gear)
    return explainer.taken()


def _depths(explainer: Explainer, n: str, gear: Gear) -> None:
    case, name, explain = explainer.case, gear.name, explainer.explain
    r, tip, height = f"[r_{{{n}}}]", f"r_{{a{n}}}", f"h_{{a{n}}}"
    out, back = sign_of(gear.side), sign_of(-gear.side)

    def depth(key: str, size: float, sign: str) -> str:
        typed = case.addendum_of(name) if key == "h_{a}" else case.dedendum_of(name)
        is_length = isinstance(typed, Modular) and not typed.in_modules
        explainer.sheet.let(key, size, "mm")
        formula = f"[{key}]" if is_length else f"{figure(size / gear.module, 7)}·[m]"
        return f"{formula} {sign} [x_{{{n}}}]·[m]" if gear.shift else formula

    if case.is_limited(name):
        _greatest_tip(explainer, n, gear)
    elif (formula := depth("h_{a}", gear.addendum, out)) != "[h_{a}]":
        explain(f"addendum_{name}", height, formula)
    explain(f"tip_radius_{name}", tip, f"{r} {out} [{height}]")
    if f"dedendum_{name}" not in explainer.analysis.results:
        return
    explainer.sheet.let(f"h_{{f{n}}}", explainer.analysis[f"dedendum_{name}"], "mm")
    if (formula := depth("h_{f}", gear.dedendum, back)) != "[h_{f}]":
        explain(f"dedendum_{name}", f"h_{{f{n}}}", formula)
    explain(f"root_radius_{name}", f"r_{{f{n}}}", f"{r} {back} [h_{{f{n}}}]")
    explain(f"whole_depth_{name}", f"h_{{{n}}}", f"[{height}] + [h_{{f{n}}}]")


def _greatest_tip(explainer: Explainer, n: str, gear: Gear) -> None:
    share = "" if explainer.case.path_share == 1 else f"{explainer.case.path_share:.7g}·"
    own, mate = (f"[r_{{{explainer.w}{each}}}]" for each in (n, "2" if n == "1" else "1"))
    if gear.is_rack:
        offset = "" if explainer.pair.is_standard else " + [a] − [r_{1}]"
        explainer.explain("addendum_wheel", "h_{a2}", f"{share}[r_{{1}}]·(sin [φ])²{offset}")
        return
    tip = f"√([r_{{b{n}}}]² + (({own} {sign_of(gear.side)} {share}{mate})·sin {explainer.angle})²)"
    explainer.sheet.derive(f"tip_radius_{gear.name}", f"Tip radius of {gear.name}", "mm", f"r_{{a{n}}}", tip)
    explainer.explain(f"addendum_{gear.name}", f"h_{{a{n}}}", " − ".join(gear.by_side(f"[r_{{a{n}}}]", f"[r_{{{n}}}]")))
