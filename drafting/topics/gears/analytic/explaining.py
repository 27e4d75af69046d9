"""Lines of working for the results that the usual sheets only state, so that any of them can be asked for."""

import math

from drafting.board.noise import equal
from drafting.case.display import figure
from drafting.results.analysis import Analysis, Formula
from drafting.topics.gears.analytic.deducing import worksheet_for
from drafting.topics.gears.analytic.functions import arc_involute, involute
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.profile.composite import touch_at
from drafting.topics.gears.analytic.profile.involute import Cutter
from drafting.topics.gears.analytic.withholding import any_match, lead_to
from drafting.topics.gears.model.keys import GearsCase
from drafting.topics.gears.model.systems import Modular

_WORKING_PITCH = "Working pitch"


def full_working(case: GearsCase, pair: GearPair, analysis: Analysis) -> list[Formula]:
    """The usual lines and the further ones, each after those whose symbols it uses."""
    explainer, lines = _Explainer(case, pair, analysis), analysis.working
    start = next((at for at, line in enumerate(lines) if any_match(line.keys, "*_radius_* transverse_*")), 0)
    end = _start_of_contact(lines)
    radii = [line for line in lines[start:end] if any_match(line.keys, "pitch_radius_*")]
    bases = [line for line in lines[start:end] if line not in radii]
    return [
        *lines[:start], *explainer.module(), *radii, *explainer.angle(), *bases, *explainer.sizes(), *lines[end:],
        *explainer.outcomes(),
    ]  # fmt: skip


def usual_working(case: GearsCase, pair: GearPair, analysis: Analysis) -> list[Formula]:
    """With the pitches and radii that its lines use. Teeth that are to be the least are found before they are used."""
    lines, end = analysis.working, _start_of_contact(analysis.working)
    used = ["tip_radius_*", "circular_pitch" if pair.is_standard or pair.wheel.is_rack else "working_pitch*"]
    used += [f"addendum_{name}" for name in case.members if case.is_limited(name)]
    sizes = [
        line._replace(name=line.name.partition(" of ")[0])
        for line in _Explainer(case, pair, analysis).sizes()
        if any_match(line.keys, " ".join(used)) or line.name == _WORKING_PITCH
    ]
    lines = [*lines[:end], *sizes, *lines[end:]]
    if case.pinion.teeth != "min" or not (case.ratio or pair.wheel.is_rack):
        return lines
    ratio = [line._replace(formula="u, as given", numbers="") for line in lines if "ratio" in line.keys]
    least = [line for line in lines if "teeth_min_pinion" in line.keys]
    return [*ratio, *least, *(line for line in lines if not any_match(line.keys, "ratio teeth_min_pinion"))]


def _start_of_contact(lines: list[Formula]) -> int:
    return next((at for at, line in enumerate(lines) if any_match(line.keys, "path_* arc_* *_max_*")), len(lines))


def _sign(sign: float) -> str:
    return "+" if sign > 0 else "−"


class _Explainer:
    def __init__(self, case: GearsCase, pair: GearPair, analysis: Analysis) -> None:
        self._case, self._pair, self._analysis = case, pair, analysis
        self._s = s = worksheet_for(case)
        self._gears = list(zip("12", pair.gears, strict=True))
        self._round_gears = [(n, gear) for n, gear in self._gears if not gear.is_rack]
        self._w = "" if pair.is_standard or pair.wheel.is_rack else "w"
        self._angle = "[φ_{w}]" if self._w else "[φ]"
        pinion = pair.pinion
        for symbol, angle in (("φ", pinion.obliquity), ("φ_{w}", pair.obliquity)):
            s.let(symbol, math.degrees(angle), "deg")
            s.let(f"inv {symbol}", involute(angle))
        s.let("φ_{n}", pinion.pressure_angle, "deg")
        s.let("β", pinion.helix_angle, "deg")
        s.let("m", pinion.module, "mm")
        s.let("a", pair.centre_distance, "mm")
        for n, gear in self._gears:
            s.let(f"z_{{{n}}}", gear.teeth)
            s.let(f"x_{{{n}}}", gear.shift)
            s.let(f"h_{{a{n}}}", gear.height(gear.tip_radius), "mm")
            radii = {"": gear.radius, "b": gear.base_radius, "w": pair.working_radius(gear), "a": gear.tip_radius}
            for letter, radius in radii.items():
                s.let(f"r_{{{letter}{n}}}", radius, "mm")

    def _taken(self) -> list[Formula]:
        lines, self._s.working = self._s.working, []
        return lines

    def _explain(self, key: str, symbol: str, formula: str) -> None:
        """A formula that does not hold for this pair, as for a tooth that comes to a point, is left out."""
        s, result = self._s, self._analysis.results.get(key)
        if result is None or result.analytic is None:
            return
        has_line = any(key in line.keys[:1] for line in [*self._analysis.working, *s.working])
        if not has_line:
            try:
                value = s.derive(key, result.label, result.unit, symbol, formula)
            except (KeyError, ValueError):  # a symbol that the data does not reach, or a root that is not real
                return
            if not math.isclose(abs(value), abs(result.analytic), rel_tol=1e-6, abs_tol=1e-6):
                s.working.pop()
        s.let(symbol, abs(result.analytic) if result.senses else result.analytic, result.unit)

    def _describe(self, key: str, symbol: str, words: str) -> None:
        """For a result that is found by trial, or from the outline as it is cut."""
        result = self._analysis.results.get(key)
        has_line = any(key in line.keys[:1] for line in [*self._analysis.working, *self._s.working])
        if result and result.analytic is not None and not has_line:
            self._s.find(key, result.label, result.analytic, result.unit, symbol, words)

    def module(self) -> list[Formula]:
        case, s = self._case, self._s
        if case.diametral_pitch:
            s.let("P_{d}", case.diametral_pitch)
            s.find("module", "Module", case.normal_module, "mm", "m", "1 in / [P_{d}]")
        elif case.circular_pitch:
            s.let(pitch := "p_{n}" if case.helix_angle else "p", case.circular_pitch, "mm")
            self._explain("module", "m", f"[{pitch}] / π")
        for n, gear in self._round_gears if case.is_toothless else ():
            s.let(f"d_{{{n}}}", 2 * gear.radius, "mm")
            self._explain(f"pitch_radius_{gear.name}", f"r_{{{n}}}", f"[d_{{{n}}}] / 2")
        return self._taken()

    def angle(self) -> list[Formula]:
        if self._case.pressure_angle == "min":
            self._least_angle("pressure_angle", "φ")
            lead_to(self._s, "pressure_angle", "pressure_angle_min", "working_pressure_angle")
        return self._taken()

    def sizes(self) -> list[Formula]:
        case, pair, explain = self._case, self._pair, self._explain
        if not case.circular_pitch or case.helix_angle:
            explain("circular_pitch", "p", "π·[m] / cos [β]" if case.helix_angle else "π·[m]")
        explain("base_pitch", "p_{b}", "[p]·cos [φ]")
        if not case.centre_distance:
            between = "[r_{1}]" if pair.wheel.is_rack else f"[r_{{2}}] {_sign(pair.wheel.side)} [r_{{1}}]"
            explain("centre_distance", "a", between)
            explain("centre_distance", "a", "[r_{1}] + [x_{1}]·[m]")
        for n, gear in self._round_gears:
            explain(f"working_pitch_radius_{gear.name}", f"r_{{w{n}}}", f"[r_{{b{n}}}] / cos {self._angle}")
        if self._w:
            self._s.derive("", _WORKING_PITCH, "mm", "p_{w}", "2·π·[r_{w1}] / [z_{1}]")
        for n, gear in reversed(self._gears):
            self._depths(n, gear)
        return self._taken()

    def _depths(self, n: str, gear: Gear) -> None:
        case, name, explain = self._case, gear.name, self._explain
        r, tip, height = f"[r_{{{n}}}]", f"r_{{a{n}}}", f"h_{{a{n}}}"
        out, back = _sign(gear.side), _sign(-gear.side)

        def depth(key: str, size: float, sign: str) -> str:
            typed = case.addendum_of(name) if key == "h_{a}" else case.dedendum_of(name)
            is_length = isinstance(typed, Modular) and not typed.in_modules
            self._s.let(key, size, "mm")
            formula = f"[{key}]" if is_length else f"{figure(size / gear.module, 7)}·[m]"
            return f"{formula} {sign} [x_{{{n}}}]·[m]" if gear.shift else formula

        if case.is_limited(name):
            self._greatest_tip(n, gear)
        elif (formula := depth("h_{a}", gear.addendum, out)) != "[h_{a}]":
            explain(f"addendum_{name}", height, formula)
        explain(f"tip_radius_{name}", tip, f"{r} {out} [{height}]")
        if f"dedendum_{name}" not in self._analysis.results:
            return
        self._s.let(f"h_{{f{n}}}", self._analysis[f"dedendum_{name}"], "mm")
        if (formula := depth("h_{f}", gear.dedendum, back)) != "[h_{f}]":
            explain(f"dedendum_{name}", f"h_{{f{n}}}", formula)
        explain(f"root_radius_{name}", f"r_{{f{n}}}", f"{r} {back} [h_{{f{n}}}]")
        explain(f"whole_depth_{name}", f"h_{{{n}}}", f"[{height}] + [h_{{f{n}}}]")

    def _greatest_tip(self, n: str, gear: Gear) -> None:
        share = "" if self._case.path_share == 1 else f"{self._case.path_share:.7g}·"
        own, mate = (f"[r_{{{self._w}{each}}}]" for each in (n, "2" if n == "1" else "1"))
        if gear.is_rack:
            offset = "" if self._pair.is_standard else " + [a] − [r_{1}]"
            self._explain("addendum_wheel", "h_{a2}", f"{share}[r_{{1}}]·(sin [φ])²{offset}")
            return
        tip = f"√([r_{{b{n}}}]² + (({own} {_sign(gear.side)} {share}{mate})·sin {self._angle})²)"
        self._s.derive(f"tip_radius_{gear.name}", f"Tip radius of {gear.name}", "mm", f"r_{{a{n}}}", tip)
        self._explain(f"addendum_{gear.name}", f"h_{{a{n}}}", " − ".join(gear.by_side(f"[r_{{a{n}}}]", f"[r_{{{n}}}]")))

    def outcomes(self) -> list[Formula]:
        explain, pair = self._explain, self._pair
        explain("ratio", "G", "[r_{2}] / [r_{1}]" if self._case.is_toothless else "[z_{2}] / [z_{1}]")
        if not self._case.diametral_pitch:
            self._describe("diametral_pitch", "P_{d}", "1 in / [m]")
        for n, gear in self._round_gears:
            for circle, letter in (("pitch", ""), ("base", "b"), ("tip", "a"), ("root", "f")):
                key = f"{circle}_diameter_{gear.name}"
                explain(key, "" if circle == "pitch" else f"d_{{{letter}{n}}}", f"2·[r_{{{letter}{n}}}]")
        self._contact()
        self._speeds()
        self._limits()
        if pair.pinion.helix_angle:
            self._helix()
        for n, gear in self._gears:
            self._thickness(n, gear)
        self._play()
        return self._taken()

    def _contact(self) -> None:
        explain, pair, results = self._explain, self._pair, self._analysis.results
        for key, result in results.items():
            if key.startswith(("path_", "arc_")) and result.symbol:
                self._s.let(result.symbol, self._analysis[key], "mm")
        explain("path_of_contact", "KL", "[GP] + [PH]" if pair.is_cycloidal else "[KP] + [PL]")
        explain("arc_approach", "GP", f"[KP] / cos {self._angle}")
        explain("arc_recess", "PH", f"[PL] / cos {self._angle}")
        for n, gear in self._round_gears:
            for name, arc in (("action", "GH"), ("approach", "GP"), ("recess", "PH")):
                explain(f"{name}_angle_{gear.name}", "", f"180°·[{arc}] / (π·[r_{{{self._w}{n}}}])")
        spins = "" if pair.wheel.is_rack else f"(1 {_sign(pair.turns)} [r_{{1}}]/[r_{{2}}])·"
        for phase, path, arc, gear in (("approach", "KP", "GP", pair.wheel), ("recess", "PL", "PH", pair.pinion)):
            distance = f"[{path}]"
            if gear.rolling:
                self._s.let("ρ", gear.rolling[0], "mm")
                explain(f"pressure_angle_{phase}", f"φ_{{{path.strip('P')}}}", f"90°·[{arc}] / (π·[ρ])")
                distance = f"2·[ρ]·sin [φ_{{{path.strip('P')}}}]"
            if gear.end_circle:
                self._s.let(f"chord {path}", touch_at(gear, gear.tip_radius).chord, "mm")
                self._describe(f"pressure_angle_{phase}", "", "φ, since the tips end on the straight part")
                distance = f"[chord {path}]"
            explain(f"sliding_ratio_{phase}", f"σ_{{{path.strip('P')}}}", f"{spins}{distance} / [r_{{{self._w}1}}]")
        as_cut = (
            "the part of KL that lies on both involutes, over p_{b}" if pair.is_involute else "ε: nothing is cut away"
        )
        self._describe("contact_ratio_as_cut", "", as_cut)

    def _speeds(self) -> None:
        case, explain, s = self._case, self._explain, self._s
        for key, symbol in (("speed_pinion", "N_{1}"), ("speed_wheel", "N_{2}"), ("pitch_line_speed", "v")):
            if key in self._analysis.results:
                s.let(symbol, abs(self._analysis[key]), self._analysis.results[key].unit)
        if case.pitch_line_speed:
            explain("speed_pinion", "N_{1}", f"[v] / [r_{{{self._w}1}}]")
        elif case.pinion.speed is None:
            explain("speed_pinion", "N_{1}", "[G]·[N_{2}]")
        if case.wheel.speed is None:
            explain("speed_wheel", "N_{2}", "[N_{1}] / [G]")
        if not (case.pitch_line_speed or case.rating):
            self._describe("pitch_line_speed", "v", f"2·π·[r_{{{self._w}1}}]·[N_{{1}} in rev/s]")
        explain("sliding_approach", "v_{K}", "[σ_{K}]·[v]")
        explain("sliding_recess", "v_{L}", "[σ_{L}]·[v]")
        self._describe(
            "sliding_max", "", "the greater of the two" + (", v_{K} and v_{L}" if case.is_in_modules else "")
        )

    def _limits(self) -> None:
        explain, pair = self._explain, self._pair
        explain("path_max", "MN", f"[a]·sin {self._angle}")
        explain("arc_max", "", f"[a]·tan {self._angle}")
        if self._case.pressure_angle != "min":
            self._least_angle("pressure_angle_min", "φ_{min}")
            self._describe("pressure_angle_min", "φ_{min}", "the least angle at which neither tip passes M or N")
        self._describe("teeth_min_pinion", "z_{min}", "the least at which neither tip passes M or N")
        if self._case.pinion.teeth == "min":
            self._describe("teeth_pinion", "", "the first count from z_{min} that suits the wheel")
            explain("teeth_wheel", "", "[G]·[z_{1}]")
        for n, gear in self._gears:
            explain("centre_distance_min", "", f"√(([r_{{b1}}] + [r_{{b2}}])² + [r_{{a{n}}}]² − [r_{{b{n}}}]²)")
            if pair.is_composite:
                self._describe(f"shift_min_{gear.name}", "", "none is needed from z_{min} up")
            elif f"shift_min_{gear.name}" in self._analysis.results:
                self._s.let("h_{c}", Cutter.of(gear).flank_depth + gear.shift * gear.module, "mm")
                explain(f"shift_min_{gear.name}", "", f"([h_{{c}}] − [r_{{{n}}}]·(sin [φ])²) / [m]")
        explain("centre_distance_min", "", "[r_{1}]·(cos [φ])² + [h_{a2}]")
        how = "where the tips first clear M and N" if pair.interfering else "the teeth are clear where they are tight"
        self._describe("centre_distance_min", "", how)

    def _least_angle(self, key: str, symbol: str) -> None:
        """Whichever gear's tips reach their limit first."""
        if self._pair.wheel.is_rack:
            self._explain(key, symbol, "asin(√([h_{a2}] / [r_{1}]))")
            return
        sign = _sign(self._pair.wheel.side)
        for own, mate in ("21", "12"):
            height, radius, other = f"[h_{{a{own}}}]", f"[r_{{{own}}}]", f"[r_{{{mate}}}]"
            square = f"{height}·(2·{radius} {sign} {height}) / ({other}·(2·{radius} {sign} {other}))"
            self._explain(key, symbol, f"asin(√({square}))")

    def _helix(self) -> None:
        explain = self._explain
        explain("transverse_module", "m_{t}", "[m] / cos [β]")
        explain("normal_pitch", "p_{n}", "π·[m]")
        for key, symbol in (("axial_pitch", "p_{x}"), ("contact_ratio", "ε"), ("overlap_ratio", "ε_{β}")):
            explain(key, symbol, "")
        explain("total_contact_ratio", "ε_{γ}", "[ε] + [ε_{β}]")
        for n, gear in self._round_gears:
            explain(f"lead_{gear.name}", "", f"[z_{{{n}}}]·[p_{{x}}]")

    def _thickness(self, n: str, gear: Gear) -> None:
        s, explain, name = self._s, self._explain, gear.name
        if f"thickness_{name}" not in self._analysis.results:
            return
        s.let("Δs", gear.thinning, "mm")
        shifted = f" {_sign(gear.side)} 2·[x_{{{n}}}]·[m]·tan [φ]" if gear.shift else ""
        explain(f"thickness_{name}", f"s_{{{n}}}", f"[p] / 2{shifted}" + (" − [Δs]" if gear.thinning else ""))
        explain(f"tooth_space_{name}", f"e_{{{n}}}", f"[p] − [s_{{{n}}}]")
        r, thickness = f"[r_{{{n}}}]", f"[s_{{{n}}}]"
        half = f"(90°·{thickness} / (π·{r}))"
        explain(f"chordal_thickness_{name}", "", f"2·{r}·sin{half}")
        explain(f"chordal_height_{name}", "", f"[h_{{a{n}}}] {_sign(gear.side)} {r}·(1 − cos{half})")
        if gear.type == "external" and not gear.rolling:
            self._gauges(n, gear)
        for key in ("chordal_thickness", "chordal_height", "tip_thickness", "span", "over_pins"):
            self._describe(f"{key}_{name}", "", "from the outline of the tooth")

    def _gauges(self, n: str, gear: Gear) -> None:
        s, explain, name = self._s, self._explain, gear.name
        s.let("inv φ_{a}", gear.base_angle - gear.half_angle(gear.tip_radius))
        half = f"[s_{{{n}}}] / (2·[r_{{{n}}}]) + [inv φ]"
        explain(f"tip_thickness_{name}", "", f"2·[r_{{a{n}}}]·({half} − [inv φ_{{a}}])")
        if math.isfinite(s.let("k", self._analysis[f"span_teeth_{name}"])):
            explain(f"span_{name}", "", f"([k] − 1)·[p_{{b}}] + 2·[r_{{b{n}}}]·({half})")
        pin = s.let("d_{p}", self._analysis[f"pin_{name}"], "mm")
        if math.isfinite(self._analysis[f"over_pins_{name}"]) and not gear.helix_angle:
            angle = arc_involute(gear.base_angle + pin / (2 * gear.base_radius) - math.pi / gear.teeth)
            formula = f"inv⁻¹({half} + [d_{{p}}] / (2·[r_{{b{n}}}]) − π / [z_{{{n}}}])"
            s.find("", "Angle at the pin's centre", math.degrees(angle), "deg", f"φ_{{p{n}}}", formula)
            odd = f"·cos(90° / [z_{{{n}}}])" if gear.teeth % 2 else ""
            explain(f"over_pins_{name}", "", f"2·[r_{{b{n}}}]{odd} / cos [φ_{{p{n}}}] + [d_{{p}}]")

    def _play(self) -> None:
        explain, pair = self._explain, self._pair
        apart = "[r_{1}]" if pair.wheel.is_rack else f"[r_{{2}}] {_sign(pair.wheel.side)} [r_{{1}}]"
        opened = (
            ""
            if equal(pair.centre_distance, pair.standard_distance)
            else f" {_sign(-pair.wheel.side)} ([a] − ({apart}))"
        )
        explain("working_depth", "h_{w}", f"[h_{{a1}}] + [h_{{a2}}]{opened}")
        for n in "12":
            explain("clearance", "c", f"[h_{{{n}}}] − [h_{{w}}]")
        explain("backlash", "j", "[p] − [s_{1}] − [s_{2}]")
        if self._w:
            turned = f"{_sign(pair.wheel.side)} 2·[a]·([inv φ_{{w}}] − [inv φ])"
            explain("backlash", "j", f"([p] − [s_{{1}}] − [s_{{2}}])·[r_{{w1}}] / [r_{{1}}] {turned}")
        explain("backlash", "j", "[p] − [s_{1}] − [s_{2}] + 2·([a] − [r_{1}])·tan [φ]")
        for key in ("working_depth", "clearance"):
            self._describe(key, "", "along the line of centres, with the teeth as they are cut")
