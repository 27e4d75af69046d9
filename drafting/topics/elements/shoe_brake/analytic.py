"""Forces, torque and width of a shoe brake, by moments about each lever's fulcrum."""

import math

from drafting.board.noise import Magnitude, exceeds
from drafting.case.display import sense_of
from drafting.case.units import RPM
from drafting.topics.common.analytic.sliding import FRICTION_ANGLE, FrictionSheet
from drafting.topics.common.analytic.stopping import INERTIA, work_stopping
from drafting.topics.common.analytic.traced import Need
from drafting.topics.common.model.shafts import rpm_of, typed_sense
from drafting.topics.elements.shoe_brake.model import ShoeBrakeCase, ShoeLever

_DRUM = Need("the torque", "drum_diameter = 250")
_FRICTION = Need("the forces and the torque", "friction = 0.35")
_LOAD = Need("the forces and the torque", 'effort = "700 N"')
_SHOE_ARM = Need("the moments on the lever", "lever.shoe_arm = 200")
_HANDLE = Need("the moments on the lever", "lever.effort_arm = 450")
_OFFSET = Need("the moments on the lever", "lever.offset = -50")
_CONTACT = Need("the pressures and the width needed", "contact_angle = 90")
_WIDTH = Need("the pressures", "width = 60")
_ALLOWED = Need("the width needed", 'mean_pressure = "0.3 MPa"')
_SPEED = Need("the power and the time to stop", 'speed = "200 rpm"')
_TORQUE = "torque", "Braking torque"


def analyse(case: ShoeBrakeCase) -> FrictionSheet:
    return _Brake(case).worked()


class _Brake:
    """The first shoe is the only one, or the leading one of two. Friction helps to apply a leading shoe."""

    def __init__(self, case: ShoeBrakeCase) -> None:
        self.case, self.sheet = case, FrictionSheet(show=case.show, with_units=True)
        self.is_double = case.shoes == 2
        self.mu = "μ′" if case.form == "long" else "μ"
        self.radius = "h" if case.form == "pivoted" else "r"  # at which friction acts
        self.normal = "R_{N1}" if self.is_double else "R_{N}"
        self.effort = "S" if self.is_double else "P"
        self._work_shoe()
        offset = self._work_offset()
        self.has_offset = offset != 0
        # The rim drags a shoe on top to the right as the drum turns clockwise.
        self.leads = self.is_double or offset * case.sense * case.towards_effort > 0

    def worked(self) -> FrictionSheet:
        case, sheet = self.case, self.sheet
        is_undefined = self._locks(self.leads) and (self.is_double or bool(case.applied))
        if is_undefined:
            self._leave_undefined()
        else:
            self._work_normal()
            self._work_forces()
            self._work_lining()
            if not case.power:
                power = sheet["torque"] * sheet.value_of("N") * RPM
                sheet.find("power", "Power absorbed", power, "W", "", "2·π·[N in rev/s]·[M]")
            work_stopping(sheet, case)
        if not self.is_double:
            self._work_reversed()
        self._work_locking()
        sheet.refuse_unless_worked(but=[_SPEED, INERTIA, _CONTACT, _WIDTH, _ALLOWED])
        return sheet

    def _work_shoe(self) -> None:
        case, sheet, contact = self.case, self.sheet, self.case.contact_angle
        sheet.take("r", case.drum_diameter / 2 if case.drum_diameter else None, "mm", _DRUM)
        sheet.take("μ", case.friction, "", _FRICTION)
        sheet.take("N", rpm_of(case.speed), "rpm", _SPEED)
        sheet.take("θ", contact / 2 if contact else None, "deg", _CONTACT)
        sheet.take("2θ", math.radians(contact) if contact else None, "", _CONTACT)
        sheet.take("w", case.width, "mm", _WIDTH)
        sheet.take("p", case.pressure_allowed, "MPa", _ALLOWED)
        spread = "sin [θ]/([2θ] + sin(2·[θ]))"
        if case.form == "long":
            sheet.derive("friction_equivalent", "Equivalent friction", "", "μ′", f"4·[μ]·{spread}")
        elif case.form == "pivoted":
            sheet.derive("pivot_radius", "Radius to the pivot", "mm", "h", f"4·[r]·{spread}")
            sheet.derive_aside("friction_equivalent", "Equivalent friction", "", "μ′", f"4·[μ]·{spread}")
        sheet.derive_aside(*FRICTION_ANGLE, "deg", "φ", f"atan([{self.mu}])")

    def _work_offset(self) -> float:
        """Signed. The working uses its size, a, and says by a sign whether friction helps or hinders."""
        sheet, lever = self.sheet, self.case.lever or ShoeLever.model_construct()
        sheet.take("x", lever.shoe_arm, "mm", _SHOE_ARM)
        sheet.take("l", lever.effort_arm, "mm", _HANDLE)
        if not self.case.lever:
            return sheet.take("a", None, "mm", _OFFSET)
        if lever.from_centre is None:
            offset = 0.0 if lever.offset is None else lever.offset
            sheet.let("a", abs(offset), "mm")
            return offset
        radius = sheet.value_of(self.radius)
        offset = Magnitude.of(radius).clean(sheet.let("e", lever.from_centre, "mm") - radius)
        sheet.derive(
            "", "Offset of the fulcrum", "mm", "a", f"[e] − [{self.radius}]" if offset > 0 else f"[{self.radius}] − [e]"
        )
        return offset

    def _arm(self, leads: bool) -> str:
        """The moment about the fulcrum for a unit normal force."""
        return f"([x] {'−' if leads else '+'} [{self.mu}]·[a])" if self.has_offset else "[x]"

    def _locks(self, leads: bool) -> bool:
        values = shoe_arm, friction, offset = [self.sheet.value_of(symbol) for symbol in ("x", self.mu, "a")]
        return leads and not math.isnan(sum(values)) and not exceeds(shoe_arm, friction * offset)

    def _leave_undefined(self) -> None:
        note, using = "has no value, since the brake locks", ["x", "a", self.mu]
        if not self.case.torque:
            self.sheet.state(*_TORQUE, None, "N*m", "M", using=using, note=note)
        if not self.case.applied:
            self.sheet.state("effort", "Spring force", None, "N", "S", using=using, note=note)
            self.sheet.state("spring_force", "Spring force", None, "N", using=using, note=note, listed=False)
        else:
            self.sheet.let(self.effort, self.case.applied, "N")

    def _names(self, key: str, label: str, shoe: str = "leading") -> tuple[str, str]:
        return (f"{key}_{shoe}", f"{label}, {shoe}") if self.is_double else (key, label)

    def _projected(self) -> str:
        """The length of lining which, at the pressure allowed, would take the whole normal force."""
        is_peak = self.case.max_pressure and self.case.form != "short"
        return "[r]·([2θ] + sin(2·[θ]))/2" if is_peak else "2·[r]·sin [θ]"

    def _work_normal(self) -> None:
        case, sheet = self.case, self.sheet
        names = self._names("normal_force", "Normal force")
        if case.normal_force:
            sheet.typed(*names, case.normal_force, "N", self.normal)
            return
        if case.torque or case.power:
            self._work_torque_given()
            grip = f"[{self.mu}]·[{self.radius}]"
            if not self.is_double:
                formula = f"[M]/({grip})"
            else:
                formula = f"[M]·{self._arm(False)}/(2·{grip}·[x])" if self.has_offset else f"[M]/(2·{grip})"
        elif case.pressure_allowed and case.width and not case.applied:
            formula = f"[p]·[w]·{self._projected()}"
        else:
            sheet.datum("effort", "Effort", case.applied, "N", self.effort, _LOAD)
            formula = f"[{self.effort}]·[l]/{self._arm(self.leads)}"
        sheet.derive(*names, "N", self.normal, formula)

    def _work_torque_given(self) -> None:
        case, sheet = self.case, self.sheet
        if case.torque:
            sheet.typed(*_TORQUE, case.torque, "N*m", "M")
        elif case.power:
            torque = sheet.typed("power", "Power absorbed", case.power, "W", "H") / (sheet.value_of("N") * RPM)
            sheet.find(*_TORQUE, torque, "N*m", "M", "[H]/(2·π·[N in rev/s])")

    def _work_forces(self) -> None:
        sheet, first = self.sheet, self.normal
        sheet.judge_by("N", sheet.value_of(first))
        shoes = [("leading", first, "F_{1}" if self.is_double else "F")]
        if self.is_double:
            share = f"·{self._arm(True)}/{self._arm(False)}" if self.has_offset else ""
            sheet.derive(*self._names("normal_force", "Normal force", "trailing"), "N", "R_{N2}", f"[{first}]{share}")
            sheet.also_called("normal_force", "Greater normal force", "normal_force_leading", "N")
            shoes.append(("trailing", "R_{N2}", "F_{2}"))
        for shoe, normal, rubbing in shoes:
            sheet.derive(*self._names("friction_force", "Friction", shoe), "N", rubbing, f"[{self.mu}]·[{normal}]")
        if sheet.is_untried("torque"):
            sheet.derive(*_TORQUE, "N*m", "M", f"{'([F_{1}] + [F_{2}])' if self.is_double else '[F]'}·[{self.radius}]")
        label = "Spring force" if self.is_double else "Effort"
        if sheet.is_untried("effort"):
            note = "not above zero, so the lever must be held off" if self._locks(self.leads) else ""
            sheet.derive("effort", label, "N", self.effort, f"[{first}]·{self._arm(self.leads)}/[l]", note=note)
        if self.is_double or self.case.spring_force:
            sheet.also_called("spring_force", "Spring force", "effort", "N")
        for shoe, normal, rubbing in shoes:
            formula = f"√(([{normal}] − [{self.effort}])² + [{rubbing}]²)"
            sheet.derive_aside(*self._names("fulcrum_force", "Force at the fulcrum", shoe), "N", "Q", formula)
            if self.is_double:
                sheet.derive_aside(*self._names("torque", "Torque", shoe), "N*m", "", f"[{rubbing}]·[{self.radius}]")

    def _work_lining(self) -> None:
        case, sheet, normal = self.case, self.sheet, self.normal
        sheet.derive("pressure_mean", "Bearing pressure", "MPa", "p_{m}", f"[{normal}]/(2·[w]·[r]·sin [θ])")
        if case.form == "short":
            sheet.also_called("pressure_max", "Greatest pressure", "pressure_mean", "MPa")
        else:
            peak = f"2·[{normal}]/([w]·[r]·([2θ] + sin(2·[θ])))"
            sheet.derive("pressure_max", "Greatest pressure", "MPa", "p_{max}", peak)
        if not case.is_loaded and case.width and case.pressure_allowed:
            return
        needed = sheet.derive("width_needed", "Width needed", "mm", "", f"[{normal}]/([p]·{self._projected()})")
        if case.width and exceeds(needed, case.width):
            enough, given = sheet.show.apart(needed, case.width, "mm")
            sheet.warn("overloaded", f"To keep to the pressure allowed, a shoe must be {enough} wide, not {given}.")

    def _work_reversed(self) -> None:
        """The effort for the same torque, and the torque for the same effort."""
        sheet, arm = self.sheet, self._arm(not self.leads)
        derive = sheet.derive if self.has_offset else sheet.derive_aside
        effort, torque = ("effort_reversed", "Effort, reversed"), ("torque_reversed", "Torque, reversed")
        note, using = "has no value, since the brake locks one way", ["x", "a", self.mu]
        if self._locks(self.leads) and self.case.applied:
            sheet.state(*effort, None, "N", "P′", using=using, note=note)
        else:
            derive(*effort, "N", "P′", f"[R_{{N}}]·{arm}/[l]")
        if self._locks(not self.leads) or (self._locks(self.leads) and not self.case.applied):
            sheet.state(*torque, None, "N*m", "M′", using=using, note=note)
        else:
            derive(*torque, "N*m", "M′", f"[{self.mu}]·[{self.radius}]·[P]·[l]/{arm}")

    def _work_locking(self) -> None:
        case, sheet = self.case, self.sheet
        work = sheet.derive if self._locks(True) else sheet.derive_aside
        work("offset_locking", "Offset that locks it", "mm", "", f"[x]/[{self.mu}]")
        if not self.has_offset:
            return
        least = "[x]·([2θ] + sin(2·[θ]))/(4·[a]·sin [θ])" if case.form == "long" else "[x]/[a]"
        sheet.derive_aside("friction_locking", "Friction that locks it", "", "", least)
        if self._locks(True):
            code, way = ("self-locking", "The") if self.leads else ("locks-reversed", "With the drum reversed, the")
            sheet.warn(
                code,
                f"{way} brake is self-locking: friction alone holds the shoe on. Unless it is a back stop, bring the "
                f"fulcrum within {sheet.show(sheet['offset_locking'], 'mm')} of the friction's line.",
            )
        is_sense_open = not (self.is_double or case.rotation or typed_sense(case.speed))
        if is_sense_open and sheet.knows("a"):
            sheet.warn(
                "rotation-assumed",
                f"The drum is taken to turn {sense_of(case.sense)}, with the shoe on top, so that friction "
                f'{"helps" if self.leads else "opposes"} the effort. For the other way, add rotation = "cw".',
            )
