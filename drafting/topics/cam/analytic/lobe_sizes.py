"""The sizes of a given contour that its data leave to be found.

O is the axis, Q the nose's centre and F the flank's. Two facts serve throughout: h = d + r₂ − r₁ along OQ, and the
triangle OQF, whose sides are d, p = R − r₁ and R − r₂. For a straight flank the second is d cos α = r₁ − r₂.
"""

import math
from dataclasses import replace

from drafting.board.noise import Magnitude, equal
from drafting.case.errors import CaseError
from drafting.results.worksheet import Worksheet
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.model.lobe import Lobe
from drafting.topics.cam.model.lobe_data import ROUNDING, LobeData, lobe_data

# Each size of a lobe: its result key, label, unit and symbol.
_SIZES = {
    "base": ("base_radius", "Base radius", "mm", "r_{1}"),
    "lift": ("total_lift", "Total lift", "mm", "h"),
    "nose_radius": ("nose_radius", "Nose radius", "mm", "r_{2}"),
    "nose_distance": ("nose_distance", "Nose's centre from the axis", "mm", "d"),
    "ascent": ("ascent", "Angle of ascent", "deg", "α"),
    "flank_radius": ("flank_radius", "Flank radius", "mm", "R"),
}
_OF_DISC = {
    "nose_radius": ("disc_radius", "Radius of the disc", "mm", "r_{2}"),
    "nose_distance": ("eccentricity", "Eccentricity", "mm", "d"),
}
_BY_STEPS = {
    "base": "[d] + [r_{2}] − [h]",
    "lift": "[d] + [r_{2}] − [r_{1}]",
    "nose_radius": "[r_{1}] + [h] − [d]",
    "nose_distance": "[r_{1}] + [h] − [r_{2}]",
}
_FLATTEST = 500  # a flank's radius, in base radii


def solve_lobe(case: CamCase, sheet: Worksheet) -> Lobe:
    """Adds the sizes to the sheet with their working, or refuses with the geometric reason."""
    return _LobeSolver(case, lobe_data(case), sheet).solved()


class _LobeSolver:
    def __init__(self, case: CamCase, data: LobeData, sheet: Worksheet) -> None:
        self._case, self._data, self._sheet = case, data, sheet
        self._names = _SIZES | _OF_DISC if data.form == "eccentric" else _SIZES
        self._known = {name: getattr(data, name) for name in _SIZES if getattr(data, name)}
        self._lengths = Magnitude.of(*(self._known[name] for name in data.lengths))
        for name, size in self._known.items():
            key, label, unit, symbol = self._names[name]
            sheet.add(key, label, sheet.let(symbol, size, unit), unit, symbol, listed=False)

    def solved(self) -> Lobe:
        data = self._data
        if data.form == "eccentric":
            self._disc()
        elif len(data.lengths) == 3:
            self._step_off()
            self._from_four_lengths()
        else:
            (self._tangent_from_ascent if data.form == "tangent" else self._arc_from_ascent)()
            self._step_off()
        lobe = Lobe(data.form, **self._known)
        self._check_shape(lobe)
        self._check_spare(lobe)
        return lobe if data.form == "eccentric" else replace(lobe, dwell=self._dwell(lobe.ascent))

    def _find(self, name: str, formula: str, refusal: str, key: str = "contour") -> None:
        result, label, unit, symbol = self._names[name]
        self._known[name] = self._positive(result, label, unit, symbol, formula, CaseError(refusal, key))

    def _positive(self, key: str, label: str, unit: str, symbol: str, formula: str, refusal: CaseError) -> float:
        try:
            value = self._sheet.derive(key, label, unit, symbol, formula)
        except ValueError:  # a root of a negative number, or the like
            raise refusal from None
        if not self._lengths.exceeds(value, 0) or self._lengths.is_infinite(value):
            raise refusal
        return value

    def _to_flank_centre(self, formula: str, refusal: str, key: str = "contour.flank_radius") -> None:
        self._positive("", "Flank's centre from the axis", "mm", "p", formula, CaseError(refusal, key))

    def _told(self, name: str) -> str:
        return self._case.show(self._known[name], self._names[name][2], 5)

    def _disc(self) -> None:
        if "nose_radius" not in self._known:
            self._find("nose_radius", "[r_{1}] + [d]", "")
        elif "base" not in self._known:
            self._find(
                "base", "[r_{2}] − [d]",
                f"an eccentricity of {self._told('nose_distance')} puts the axis outside a disc of radius "
                f"{self._told('nose_radius')}, or on its edge. Give a larger disc.",
                "contour.eccentricity",
            )  # fmt: skip
        else:
            self._find(
                "nose_distance", "[r_{2}] − [r_{1}]",
                f"a disc of radius {self._told('nose_radius')} cannot hold a base circle of {self._told('base')} off "
                "its centre. Give a larger disc.",
                "contour.radius",
            )  # fmt: skip
        self._find("lift", "2·[d]", "")

    def _step_off(self) -> None:
        """The fourth length along OQ, from the other three."""
        (name,) = (name for name in _BY_STEPS if name not in self._known)
        reason = {
            "base": "the lift is as great as the nose's reach from the axis, which leaves no base circle. Reduce it.",
            "lift": "the nose lies wholly inside the base circle, so there is no lift. Move its centre out.",
            "nose_radius": "the nose's centre falls beyond the cam's tip, which leaves no nose. Give a smaller lift, "
            "or a longer ascent, or bring the centre in.",
            "nose_distance": "this nose is so large that its centre would lie at the axis or beyond it. Give a radius "
            "under the base radius and the lift together.",
        }[name]
        self._find(name, _BY_STEPS[name], reason, "contour.nose_radius" if name == "nose_distance" else "contour")

    def _from_four_lengths(self) -> None:
        known, show = self._known, self._case.show
        if not self._lengths.exceeds(known["base"] + known["nose_distance"], known["nose_radius"]):
            raise CaseError(
                f"a nose of radius {self._told('nose_radius')} swallows the base circle of {self._told('base')}, so no "
                f"flank can touch both. Give a radius under {show(known['base'] + known['lift'] / 2, 'mm')}.",
                "contour.nose_radius",
            )
        if self._data.form == "tangent":
            self._find("ascent", "acos(([r_{1}] − [r_{2}])/[d])", "")
        elif "flank_radius" in known:
            least = (known["base"] + known["nose_distance"] + known["nose_radius"]) / 2
            refusal = (
                f"a flank of radius {self._told('flank_radius')} is too small to reach from the base circle round the "
                f"nose. Give one over {show(least, 'mm')}, which is half the cam's length."
            )
            self._to_flank_centre("[R] − [r_{1}]", refusal)
            formula = "acos((([R] − [r_{2}])² − [p]² − [d]²)/(2·[p]·[d]))"
            if not self._lengths.exceeds(known["flank_radius"], least):
                raise CaseError(refusal, "contour.flank_radius")
            self._find("ascent", formula, refusal, "contour.flank_radius")
        else:
            gap = "([r_{1}] − [r_{2}])"
            formula = f"([d]² − {gap}²)/(2·([r_{{1}}] − [r_{{2}}] − [d]·cos [α]))"
            self._to_flank_centre(formula, self._hollow_flank(), "contour.nose_radius")
            self._find("flank_radius", "[r_{1}] + [p]", "")

    def _hollow_flank(self) -> str:
        """A flank is convex only while the nose is smaller than that of the tangent cam."""
        known, show = self._known, self._case.show
        most = known["base"] + known["lift"] - known["lift"] / (1 - math.cos(math.radians(known["ascent"])))
        least = math.degrees(math.acos((known["base"] - known["nose_radius"]) / known["nose_distance"]))
        smaller = f"a nose under {show(most, 'mm')} with this lift, or " if self._lengths.exceeds(most, 0) else ""
        return (
            f"a nose of radius {self._told('nose_radius')} is more than this base circle allows in an ascent of "
            f"{self._told('ascent')}: the flank would be straight or hollow. Give {smaller}an ascent over "
            f"{show(least, 'deg')}."
        )

    def _tangent_from_ascent(self) -> None:
        given, ascent = self._data.lengths, self._told("ascent")
        if given == {"base", "nose_radius"}:
            self._find(
                "nose_distance", "([r_{1}] − [r_{2}])/cos [α]",
                f"straight flanks from a base circle of {self._told('base')} to a nose of {self._told('nose_radius')} "
                f"do not fix a cam with an ascent of {ascent}. Under 90° the nose must be the smaller, and over 90° "
                "the larger; at 90° they are alike, and the lift is needed.",
                "contour.nose_radius",
            )  # fmt: skip
            return
        if "lift" in given:
            self._find("nose_distance", "[h]/(1 − cos [α])", "")
            if "base" in given:
                self._check_room_for_nose()
        elif "base" in given:
            refusal = (
                f"the flanks meet before they reach the nose's centre. Bring it in, or give an ascent over {ascent}."
            )
            self._find("nose_radius", "[r_{1}] − [d]·cos [α]", refusal, "contour.nose_distance")
        else:
            refusal = f"with an ascent of {ascent} the flanks meet before they pass the axis. Give a shorter one."
            self._find("base", "[r_{2}] + [d]·cos [α]", refusal, "contour.ascent")

    def _check_room_for_nose(self) -> None:
        known, show = self._known, self._case.show
        tip = known["base"] + known["lift"]
        if not self._lengths.exceeds(tip, known["nose_distance"]):
            most = known["base"] / math.cos(math.radians(known["ascent"])) - known["base"]
            raise CaseError(
                f"with an ascent of {self._told('ascent')} the flanks meet in a point at a lift of {show(most, 'mm')}, "
                "which leaves no room for a nose. Give less lift than that, or an ascent over "
                f"{show(math.degrees(math.acos(known['base'] / tip)), 'deg')}.",
                "contour.lift",
            )

    def _arc_from_ascent(self) -> None:
        given, flank = self._data.lengths, f"a flank of radius {self._told('flank_radius')}"
        small = f"{flank} is too small to hold the base circle and the nose inside it. Give a larger one."
        if "base" in given:
            self._to_flank_centre("[R] − [r_{1}]", small)
        if given == {"base", "nose_radius"}:
            if not self._lengths.exceeds(self._known["base"], self._known["nose_radius"]):
                message = (
                    "a nose as large as the base circle touches this flank in two places, or none. Give the lift too."
                )
                raise CaseError(message, "contour.nose_radius")
            self._find("nose_distance", "√(([R] − [r_{2}])² − [p]²·sin² [α]) − [p]·cos [α]", small)
        elif given == {"base", "nose_distance"}:
            refusal = f"the nose's centre lies outside {flank}. Bring it in, or give a longer ascent."
            self._find("nose_radius", "[R] − √([p]² + [d]² + 2·[p]·[d]·cos [α])", refusal, "contour.nose_distance")
        elif given == {"base", "lift"}:
            self._nose_under_tip(flank, small)
        else:
            if "lift" in given:
                refusal = "with this lift and ascent the flank would be hollow. Move the nose's centre out."
                formula = "([d]² − ([d] − [h])²)/(2·([d] − [h] − [d]·cos [α]))"
                self._to_flank_centre(formula, refusal, "contour.nose_distance")
            else:
                known = self._known
                if not self._lengths.exceeds(known["flank_radius"], known["nose_radius"] + known["nose_distance"]):
                    message = (
                        f"{flank} is less than the nose's reach, and fits two cams or none. Give the base_radius too."
                    )
                    raise CaseError(message, "contour.flank_radius")
                self._to_flank_centre("√(([R] − [r_{2}])² − [d]²·sin² [α]) − [d]·cos [α]", small)
            self._find("base", "[R] − [p]", f"{flank} leaves no base circle with these sizes. Check them.")

    def _nose_under_tip(self, flank: str, small: str) -> None:
        known = self._known
        tip, offset = known["base"] + known["lift"], known["flank_radius"] - known["base"]
        if not self._lengths.exceeds(2 * offset, known["lift"]):
            raise CaseError(small, "contour.flank_radius")
        cosine = (known["flank_radius"] ** 2 - offset**2 - tip**2) / (2 * offset * tip)
        if not math.cos(math.radians(known["ascent"])) < cosine - 1e-9:
            least = self._case.show(math.degrees(math.acos(max(cosine, -1))), "deg")
            message = f"{flank} does not reach this lift in {self._told('ascent')}, which leaves no room for a nose."
            raise CaseError(f"{message} Give an ascent over {least}, or less lift.", "contour.ascent")
        self._find("nose_distance", "([p]² − ([p] − [h])²)/(2·([p] − [h] − [p]·cos [α]))", small)

    def _check_shape(self, lobe: Lobe) -> None:
        if lobe.form == "eccentric":
            return
        if not 1 <= lobe.ascent <= 179:
            message = f"these sizes make an ascent of {self._told('ascent')}, and a lobe needs one from 1° to 179°."
            raise CaseError(f'{message} A cam with no flanks is of type "eccentric".', "contour")
        if lobe.flank_radius > _FLATTEST * lobe.base:
            message = f"a flank of radius {self._told('flank_radius')} is as good as straight on this cam."
            raise CaseError(f'{message} Give it type = "tangent".', "contour.type")

    def _check_spare(self, lobe: Lobe) -> None:
        for key, name, typed in self._data.spare:
            result, label, unit, _ = self._names[name]
            found = getattr(lobe, name)
            stated, fixed = self._case.show.apart(typed, found, unit)
            if abs(typed - found) > ROUNDING * found:
                message = f"the other sizes make the {label.lower()} {fixed}, and this makes it {stated}."
                raise CaseError(f"{message} Leave one of them out.", f"contour.{key}")
            if not equal(typed, found):
                self._sheet.results[
                    result
                ].note = f"the other sizes fix this, so the {stated} given is taken as rounded"

    def _dwell(self, ascent: float) -> float:
        data, sheet, show, keys = self._data, self._sheet, self._case.show, self._case.contour
        assert keys
        dwell, label = data.dwell_after(ascent), "Dwell on the nose"
        is_from_ascent = keys.action is None and keys.between_flanks is None
        if data.action and dwell < 0:
            action_key = "action" if keys.action else "between_flanks"
            key = "ascent" if is_from_ascent else action_key
            raise CaseError(
                f"this base circle, lift and nose need an ascent of {show(ascent, 'deg')}, and there is room for only "
                f"{show(data.action / 2, 'deg')}. Give a smaller nose or lift, or leave one of the sizes out.",
                f"contour.{key}",
            )
        if 2 * ascent + dwell > 360 + 1e-9:
            raise CaseError(
                f"the rise and the fall take {show(2 * ascent, 'deg')}, which leaves {show(360 - 2 * ascent, 'deg')} "
                "of the turn. Give no more dwell than that.",
                "contour.dwell",
            )
        if not (data.action and dwell):
            sheet.add("nose_dwell", label, sheet.let("δ", dwell, "deg"), "deg", "δ", listed=False)
            if data.action and not equal(data.action, 2 * ascent):
                stated = show(data.action / 2, "deg", 6)
                sheet.results["ascent"].note = f"the sizes fix this, so the {stated} given is taken as rounded"
            return dwell
        sheet.let("γ", data.action, "deg")
        sheet.derive("nose_dwell", f"{label}, in an action γ", "deg", "δ", "[γ] − 2·[α]")
        sheet.results["nose_dwell"].label = label
        if is_from_ascent:
            sheet.warn(
                "dwell-assumed",
                f"The sizes bring the follower to full lift in {show(ascent, 'deg')}. The ascent of "
                f"{show(data.action / 2, 'deg')} is taken to run to the middle of the nose, which makes a dwell of "
                f"{show(dwell, 'deg')} there. If there is none, leave out one of the sizes.",
            )
        return dwell
