"""The results of the forces on the follower, with their working and the warning of a jump."""

import math
from dataclasses import replace

import numpy as np

from drafting.board.rounding import whole_down
from drafting.results.analysis import Formula, Result
from drafting.results.worksheet import Worksheet
from drafting.topics.cam.analytic.advice import advice, rounded
from drafting.topics.cam.analytic.contact import ANGLES, contact
from drafting.topics.cam.analytic.extremes import Peak
from drafting.topics.cam.analytic.forces import FollowerForces
from drafting.topics.cam.analytic.lobe_results import motion_line
from drafting.topics.cam.analytic.motion import phase_at
from drafting.topics.cam.analytic.peaks import cam_speed, line_for_speed
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.model.loading import loading_of
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion

_OF_CONTACT = "contact_force* normal_force* torque* drive_force* power_max"
_OF_SPRING = "inertia_force_max spring_* preload_min"
OF_FORCES = f"{_OF_CONTACT} {_OF_SPRING} jump_*"
_MASS, _SPRING = 'follower.mass = "2 kg"', 'follower.spring = { rate = "2 N/mm", preload = "10 N" }'
_BLOW = "infinite where the velocity jumps"
# The follower's motion as the formulas use it: each symbol's name, and its order of derivative.
_MOTION = {
    "s": ("Lift", 0), "ds/dθ": ("Slope", 1), "v": ("Velocity", 1), "d²s/dθ²": ("Second derivative", 2),
    "a": ("Acceleration", 2),
}  # fmt: skip


def forces_of(case: CamCase, cam: FollowerMotion) -> FollowerForces | None:
    loading = loading_of(case, cam)
    return FollowerForces(cam, loading) if loading else None


def has_contact_force(forces: FollowerForces) -> bool:
    return forces.loading.is_held and bool(forces.omega or not forces.loading.mass)


def effort_of(cam: FollowerMotion) -> tuple[str, str, str, str]:
    """The key, name, unit and symbol of what drives the cam."""
    return (
        ("drive_force", "force to slide the cam", "N", "F_{d}")
        if cam.shape == "wedge"
        else ("torque", "torque", "N*m", "M")
    )


def add_forces(sheet: Worksheet, case: CamCase, cam: FollowerMotion) -> None:
    forces = forces_of(case, cam)
    if forces is None:
        if case.ask or "forces" in case.sheets:  # most problems have no forces, and need not be told of them
            sheet.lack("the forces", OF_FORCES, _MASS, _SPRING)
        return
    writer, own = _ForceWriter(sheet, forces, bool(case.ask)), forces.loading
    if has_contact_force(forces):
        writer.add_contact(case.is_turned)
    if own.mass and forces.omega:
        writer.add_inertia()
    if not own.is_positive_drive:
        if own.mass and own.is_held:
            writer.add_jump()
        if forces.omega or not own.mass:
            writer.add_spring()
        if has_contact_force(forces):
            writer.warn_of_jump()
    if not own.mass:
        sheet.lack("the inertia force and the speed of jump", "inertia_force_max jump_*", _MASS)
    if not own.is_held:
        sheet.lack("the contact force, the torque and the speed of jump", f"{_OF_CONTACT} jump_*", _SPRING)
    if own.mass and not forces.omega:
        sheet.lack("the forces", f"{_OF_CONTACT} {_OF_SPRING}", line_for_speed(cam))


class _ForceWriter:
    def __init__(self, sheet: Worksheet, forces: FollowerForces, is_question: bool) -> None:
        self._sheet, self._forces, self._cam, self._own = sheet, forces, forces.cam, forces.loading
        self._is_question = is_question
        sheet.judge_by("N", forces.magnitude.typical)
        sheet.judge_by("N*m", forces.magnitude.typical * self._cam.total_lift * self._own.path_per_lift / 1000)

    def _where(self, angle: float) -> str:
        return f"at {self._sheet.show(self._cam.along_cycle(round(angle, 3)), self._cam.cycle_unit)}"

    def _derive(
        self, key: str, label: str, unit: str, symbol: str, formula: str, at: Peak, listed: bool = True
    ) -> None:
        """With the follower's state at a peak put in. The line says where that is, and the result does not."""
        forces, own, sheet, (_, angle, phase) = self._forces, self._own, self._sheet, at
        lift, slope, bend = (float(forces.path(phase, angle, order)) for order in range(3))
        # Where a peak is level its place is not exact, and what vanishes there is left a little off zero.
        lift, slope, bend = (
            0.0 if abs(value) < 1e-5 * own.path_per_lift * phase.magnitude(order).typical else value
            for order, value in enumerate((lift, slope, bend))
        )
        symbols = [
            ("m_{f}", own.mass, "kg"), ("k", own.rate, "N/mm"), ("F_{0}", own.preload, "N"), ("W", own.weight, "N"),
            ("F_{L}", forces.steady(phase) - own.weight, "N"), ("ζ", own.damping, ""), ("c", own.damper, "N*s/m"),
            ("F", float(forces.contact(phase, angle)), "N"), ("s", lift, "mm"), ("ds/dθ", slope, "mm"),
            ("d²s/dθ²", bend, "mm"), ("v", forces.omega * slope / 1000, "m/s"),
            ("a", forces.omega**2 * bend / 1000, "m/s2"),
        ]  # fmt: skip
        if self._cam.shape == "wedge":
            run = self._cam.length / math.tau
            symbols += [("ds/dx", slope / run, ""), ("ρ_{s}", -(run**2) / bend if bend else 0, "mm")]
        for each in symbols:
            sheet.let(*each)
        if self._is_question:
            self._lead_up(key, formula, at, {each[0]: each[1:] for each in symbols})
        sheet.derive(key, f"{label}, {self._where(angle)}", unit, symbol, formula, listed=listed)
        sheet.results[key].label = label

    def _lead_up(self, key: str, formula: str, at: Peak, known: dict[str, tuple[float, str]]) -> None:
        """The lines for what a formula uses, since a question's sheets have no other working of the motion."""
        sheet, where, lines = self._sheet, self._where(at.angle), list[Formula]()
        needs_force = "[F]" in formula
        used = formula + self._whole if needs_force else formula
        for symbol, (name, order) in _MOTION.items():
            if f"[{symbol}]" in used and self._cam.contour and at.phase.stroke.law:
                value, unit = known[symbol]
                quantity = Result("", f"{name} {where}", unit, value, f"{symbol} {where}")
                lines.append(motion_line(sheet, quantity, at.phase, at.angle, order))
        if needs_force:
            sheet.derive("", f"Contact force {where}", "N", f"F {where}", self._whole)
            lines.append(sheet.working.pop())
        for line in lines:
            alike = [number for number, other in enumerate(sheet.working) if other[:4] == line[:4]]
            if alike:
                sheet.working[alike[0]] = line._replace(keys=(*sheet.working[alike[0]].keys, key))
            else:
                sheet.working.append(line._replace(keys=(key,)))

    @property
    def _whole(self) -> str:
        """The formula of the contact force."""
        return " + ".join(self._terms("preload", "rate", "steady", "moving")) or "[F_{0}]"

    def _plain(self, key: str, label: str, value: float, unit: str, symbol: str, reason: str) -> None:
        """A result that has a reason in place of a formula."""
        self._sheet.add(key, label, value, unit, symbol, note=reason)
        infinity = "∞" if value > 0 else "−∞"
        outcome = self._sheet.show(value, unit) if math.isfinite(value) else infinity
        self._sheet.working.append(Formula(label, reason, "", outcome, (key,)))

    def _terms(self, *names: str) -> list[str]:
        """Those of the named terms that this follower has."""
        own = self._own
        terms = {
            "preload": [("[F_{0}]", own.preload)],
            "rate": [("[k]·[s]", own.rate)],
            "steady": [("[W]", own.weight), ("[F_{L}]", own.load or own.rise_load)],
            "moving": [
                ("2·[ζ]·√([k]·[m_{f}])·[v]" if own.damping else "[c]·[v]", own.damper),
                ("[m_{f}]·[a]", own.mass),
            ],
        }
        return [term for name in names for term, size in terms[name] if size]

    def add_contact(self, is_turned: bool) -> None:
        forces, cam, sheet, whole = self._forces, self._cam, self._sheet, self._whole
        for end, word, sign in (("min", "Least", -1), ("max", "Greatest", 1)):
            key, label, symbol = f"contact_force_{end}", f"{word} contact force", f"F_{{{end}}}"
            if forces.blow(sign):
                self._plain(key, label, sign * math.inf, "N", symbol, _BLOW)
            else:
                self._derive(key, label, "N", symbol, whole, forces.greatest(forces.contact, sign))
        if sheet["contact_force_min"] < 0:
            meaning = (
                "the roller bears on the other wall" if self._own.is_positive_drive else "the cam would have to pull"
            )
            sheet.results["contact_force_min"].note = f"negative, since {meaning}"
        if isinstance(cam, Cam):
            self._add_normal(cam)
        key, name, unit, symbol = effort_of(cam)
        effort = "[F]·[ds/dx]" if cam.shape == "wedge" else "[F]·[ds/dθ]"
        if forces.blow(1):
            self._plain(f"{key}_max", f"Greatest {name}", math.inf, unit, symbol, _BLOW)
        else:
            self._derive(f"{key}_max", f"Greatest {name}", unit, symbol, effort, forces.greatest(forces.effort))
        self._add_power()
        shown = Peak(0, cam.shown, phase_at(cam, cam.shown))
        self._derive("contact_force", "Contact force", "N", "F′", whole, shown, is_turned)
        self._derive(key, name.capitalize(), unit, f"{symbol}′", effort, shown, is_turned)
        for result in ("contact_force", key):
            sheet.results[result].label += f" {self._where(cam.shown)}"

    def _add_power(self) -> None:
        forces, label = self._forces, "Greatest power"
        if not forces.omega:
            return
        if forces.blow(1):
            self._sheet.add("power_max", label, math.inf, "W", "P", note=_BLOW, listed=False)
        else:
            self._derive("power_max", label, "W", "P", "[F]·[v]", forces.greatest(forces.effort), listed=False)

    def _add_normal(self, cam: Cam) -> None:
        forces, key, label = self._forces, "normal_force_max", "Greatest force along the normal"
        if forces.blow(1):
            self._sheet.add(key, label, math.inf, "N", "F_{n}", note=_BLOW, listed=False)
            return
        peak = forces.greatest(forces.normal)
        if cam.is_grooved:
            peak = forces.greatest(lambda phase, angle: np.abs(forces.normal(phase, angle)))
        touch, size = contact(cam, peak.state), "abs([F])" if cam.is_grooved else "[F]"
        self._sheet.let("φ_{n}", ANGLES.clean(round(float(touch.pressure_angle), 4)), "deg")
        formula = f"{size}/cos [φ_{{n}}]"
        if cam.is_flat and cam.swings:
            self._sheet.let("arm", cam.arm, "mm")
            self._sheet.let("reach", float(touch.reach), "mm")
            formula = "[F]·[arm]/[reach]"
        self._derive(key, label, "N", "F_{n}", formula, peak, listed=cam.swings or not cam.is_flat)

    def add_inertia(self) -> None:
        forces, key, label = self._forces, "inertia_force_max", "Greatest inertia force"
        if forces.blow(1) or forces.blow(-1):
            self._plain(key, label, math.inf, "N", "F_{i}", _BLOW)
            return
        peak = forces.greatest(lambda phase, angle: np.abs(forces.inertia(phase, angle)))
        sign = "−" if forces.inertia(peak.phase, peak.angle) < 0 else ""
        self._derive(key, label, "N", "F_{i}", f"{sign}[m_{{f}}]·[a]", peak)

    def add_jump(self) -> None:
        cam, peak, slides = self._cam, self._forces.jump, self._cam.shape == "wedge"
        key, label, symbol, unit = "jump_speed", "Speed of jump", "V_{j}" if slides else "N_{j}", cam_speed(cam)[1]
        held, where = " + ".join(self._terms("preload", "rate", "steady")), self._where(peak.angle)
        if math.isinf(peak.value):
            self._plain(key, label, math.inf, unit, symbol, "the follower never leaves the cam")
            return
        if not peak.value:
            cause = "the velocity drops in no time" if self._forces.blow(-1) else "nothing holds the follower down"
            self._plain(key, label, 0, unit, symbol, f"{cause} {where}")
        elif self._own.damper:
            speed = cam_speed(replace(cam, omega=peak.value))[0]
            self._sheet.work(key, label, speed, unit, symbol, f"the least speed at which F = 0, which is {where}")
        elif slides:
            self._derive(key, label, unit, symbol, f"√(({held})·[ρ_{{s}}]/[m_{{f}}])", peak)
            line = self._sheet.working[-1]
            self._sheet.working[-1] = line._replace(name=f"{line.name}, with ρ_{{s}} = −1/(d²s/dx²)")
        else:
            self._derive(key, label, unit, symbol, f"√(−({held})/([m_{{f}}]·[d²s/dθ²]))", peak)
        name, what = ("jump_position", "Travel") if slides else ("jump_angle", "Cam angle")
        place = cam.along_cycle(round(peak.angle, 5))
        self._sheet.add(name, f"{what} at which it first jumps", place, cam.cycle_unit, listed=False)
        self._sheet.working[-1] = self._sheet.working[-1]._replace(keys=(key, name))

    def add_spring(self) -> None:
        """Each is the least that keeps the follower on the cam at this speed."""
        forces, others = self._forces, self._terms("steady", "moving")
        with_rate, with_preload = (" + ".join([*self._terms(name), *others]) for name in ("rate", "preload"))
        for key, label, unit, symbol, formula, peak in (
            ("spring_force_min", "Force that the spring must reach", "N", "F_{s}", f"−({' + '.join(others)})",
             forces.greatest(forces.needed)),
            ("preload_min", "Least preload, with this rate", "N", "F_{0,min}", f"−({with_rate})", forces.least_preload),
            ("spring_rate_min", "Least rate, with this preload", "N/mm", "k_{min}", f"−({with_preload})/[s]",
             forces.least_rate),
        ):  # fmt: skip
            if forces.blow(-1):
                self._plain(key, label, math.inf, unit, symbol, "no spring follows a sudden drop in velocity")
            elif math.isinf(peak.value):
                self._plain(key, label, math.inf, unit, symbol, "no rate will do, since it jumps at no lift")
            elif peak.value <= 0:
                self._sheet.work(key, label, 0, unit, symbol, "0, since the follower stays on the cam with none")
            elif key == "spring_rate_min" and self._own.damping:
                self._sheet.work(key, label, peak.value, unit, symbol, "the rate at which F = 0, with ζ kept")
            else:
                self._derive(key, label, unit, symbol, formula, peak)
            if not self._own.mass:
                self._sheet.results[key].listed = False

    def warn_of_jump(self) -> None:
        forces, sheet, show = self._forces, self._sheet, self._sheet.show
        if blow := forces.blow(-1):
            sheet.warn(
                "jump",
                f"The velocity drops in no time {self._where(blow.after.start)}, so the follower leaves the cam there "
                "at any speed, whatever its spring. Use a law that slows it gradually.",
            )
            return
        if sheet["contact_force_min"] >= 0:
            return
        least, mends = forces.greatest(forces.contact, -1), []
        if "jump_speed" in sheet.results and sheet["jump_speed"] > 0:
            unit = cam_speed(self._cam)[1]
            mends.append(f"run under {show(rounded(sheet['jump_speed'], show, unit, whole_down), unit)}")
        mends.append(f"raise the preload to {show(rounded(sheet['preload_min'], show, 'N'), 'N')}")
        if math.isfinite(sheet["spring_rate_min"]):
            mends.append(f"raise the spring's rate to {show(rounded(sheet['spring_rate_min'], show, 'N/mm'), 'N/mm')}")
        sheet.warn(
            "jump",
            f"The follower leaves the cam: the contact force would be {show(least.value, 'N')} "
            f"{self._where(least.angle)}. The results suppose that it stays on. {advice(mends)}",
        )
