"""Tensions, torque and effort of a band brake, with the drum turning either way."""

import math
from typing import NamedTuple

from drafting.board.noise import Magnitude, equal, exceeds
from drafting.case.display import figure
from drafting.case.errors import CaseError
from drafting.case.units import RPM
from drafting.topics.common.analytic.friction import work_grip_needed, work_ratio
from drafting.topics.common.analytic.stopping import INERTIA, work_stopping
from drafting.topics.common.analytic.traced import Need, TracedSheet
from drafting.topics.common.analytic.working import let_known
from drafting.topics.common.model.shafts import rpm_of
from drafting.topics.elements.band_brake.model import BandBrakeCase, Blocks, Lever

_MOST_RATIO = 1e6
_TIGHT = "tension_tight", "Tight side"
_SLACK = "tension_slack", "Slack side"
_TORQUE = "torque", "Braking torque"
_DRUM = Need("the torque", "drum_diameter = 400")
_LAP = Need("the ratio of tensions", "lap = 240")
_FRICTION = Need("the ratio of tensions", "friction = 0.25")
_LOAD = Need("the tensions", 'torque = "700 N m"')
_SPEED = Need("the power", 'speed = "200 rpm"')
_ARMS = Need("the moments on the lever", "lever.slack_arm = 110")
_HANDLE = Need("the effort", "lever.effort_arm = 560")
_WIDTH = Need("the pressure and the stress", "band.width = 50")
_THICKNESS = Need("the stress and the width needed", "band.thickness = 2")
_STRENGTH = Need("the size of band needed", 'band.max_stress = "55 MPa"')


class _Arms(NamedTuple):
    """NaN where the case gives none."""

    effort: float
    tight: float
    slack: float


def analyse(case: BandBrakeCase) -> TracedSheet:
    sheet, band, lever = TracedSheet(show=case.show, with_units=True), case.band, case.lever
    let_known(
        sheet,
        ("σ", band.max_stress, "MPa"), ("p", band.max_pressure, "MPa"), ("T", band.max_tension, "N"),
        ("P", case.power, "W"), ("F", case.effort, "N"),
    )  # fmt: skip
    sheet.take("r", case.drum_diameter / 2 if case.drum_diameter else None, "mm", _DRUM)
    sheet.take("N", rpm_of(case.speed), "rpm", _SPEED)
    sheet.take("w", band.width, "mm", _WIDTH)
    sheet.take("t", band.thickness, "mm", _THICKNESS)
    arms = _Arms(
        sheet.take("l", lever.effort_arm if lever else None, "mm", _HANDLE),
        sheet.take("a_{1}", lever.tight_arm if lever else None, "mm", _ARMS),
        sheet.take("a_{2}", lever.slack_arm if lever else None, "mm", _ARMS),
    )
    ratio = _work_ratio(case, sheet)
    if case.effort and _leverage(arms.tight, arms.slack, ratio) <= 0:
        sheet.state(*_TORQUE, None, "N*m", "M", using=["k"], note="has no limit: the brake locks")
    else:
        _work_tensions(case, arms, ratio, sheet)
        _work_power(case, sheet)
        _work_band(case, sheet)
        _work_efforts(case, arms, ratio, sheet)
        work_stopping(sheet, case)
    if lever:
        _work_locking(case, lever, ratio, sheet)
    else:
        sheet.go_without(_ARMS, "*_locking")
    sheet.refuse_unless_worked(but=[INERTIA, _SPEED, _ARMS, _HANDLE, _WIDTH, _THICKNESS, _STRENGTH])
    return sheet


def _work_ratio(case: BandBrakeCase, sheet: TracedSheet) -> float:
    friction, lap = sheet.take("μ", case.friction, "", _FRICTION), sheet.take("θ", case.whole_lap, "deg", _LAP)
    if case.blocks:
        return _work_blocks(case.blocks, friction, lap, sheet)
    if not case.tension_ratio:
        return work_ratio(sheet, friction, lap)
    sheet.given("tension_ratio", "Ratio of tensions", case.tension_ratio, "", "k")
    work_grip_needed(sheet, case.tension_ratio, case.friction, case.lap)
    return case.tension_ratio


def _work_blocks(blocks: Blocks, friction: float, lap: float, sheet: TracedSheet) -> float:
    """Each block raises the tension in one ratio. The band pulls at the radius R, outside them."""
    count, half = sheet.let("n", blocks.count), sheet.let("β", lap / blocks.count / 2, "deg")
    radius = sheet.value_of("r") + sheet.let("t_{b}", blocks.thickness, "mm")
    sheet.find("band_radius", "Radius of the band", radius, "mm", "R", "[r] + [t_{b}]", listed=False)
    grip = friction * math.tan(math.radians(half))
    formula = "(1 + [μ]·tan [β])/(1 − [μ]·tan [β])"
    each = sheet.find("tension_ratio_block", "Ratio for one block", (1 + grip) / (1 - grip), "", "q", formula)
    if exceeds(each**count, _MOST_RATIO):
        raise CaseError("these blocks leave no tension on the slack side. Check them and the friction.", "blocks")
    return sheet.find("tension_ratio", "Ratio of tensions", each**count, "", "k", "[q]^{[n]}")


def _pressed(case: BandBrakeCase) -> tuple[float, str]:
    """The tight tension for a unit width and a unit greatest pressure, and its formula. NaN for want of data."""
    radius = case.drum_diameter / 2 if case.drum_diameter else math.nan
    if not (case.blocks and case.whole_lap):
        return radius, "[r]"
    grip = case.friction * math.tan(math.radians(case.whole_lap / case.blocks.count / 2)) if case.friction else math.nan
    return radius * (1 + grip), "[r]·(1 + [μ]·tan [β])"


def _leverage(tight_arm: float, slack_arm: float, ratio: float) -> float:
    """The moment that resists the effort, for a unit tension on the slack side. Not above zero, the brake locks."""
    return Magnitude.of(slack_arm).clean(ratio * tight_arm + slack_arm)


def _tension_allowed(case: BandBrakeCase) -> tuple[float, str] | None:
    """The least that the band's keys allow, with its formula."""
    band = case.band
    limits = [(band.max_tension, "[T]")] if band.max_tension else []
    if band.width:
        limits += [(strength * band.width, formula) for strength, formula, _ in _strengths(case)]
    return min(limits, default=None)


def _strengths(case: BandBrakeCase) -> list[tuple[float, str, str]]:
    """Each tension allowed on a unit of width, with the formulas for the whole tension and for the width needed."""
    band, strengths = case.band, []
    if band.max_stress and band.thickness:
        strengths.append((band.max_stress * band.thickness, "[σ]·[w]·[t]", "[T_{1}]/([σ]·[t])"))
    radius, formula = _pressed(case)
    if band.max_pressure and not math.isnan(radius):
        strengths.append((band.max_pressure * radius, f"[p]·[w]·{formula}", f"[T_{{1}}]/([p]·{formula})"))
    return strengths


def _work_tensions(case: BandBrakeCase, arms: _Arms, ratio: float, sheet: TracedSheet) -> None:
    """From the torque, or the effort, or a tension, or else the most that the band may take."""
    arm = "R" if case.blocks else "r"
    radius, allowed = sheet.value_of(arm) / 1000, _tension_allowed(case)
    if case.power or case.torque:
        slack = _torque_given(case, sheet) / radius / (ratio - 1)
        sheet.find(*_SLACK, slack, "N", "T_{2}", f"[M]/([{arm}]·([k] − 1))")
        sheet.find(*_TIGHT, ratio * slack, "N", "T_{1}", "[k]·[T_{2}]")
        return
    if case.effort or case.tension_slack:
        slack = _slack_given(case, arms, ratio, sheet)
        sheet.find(*_TIGHT, ratio * slack, "N", "T_{1}", "[k]·[T_{2}]")
    else:
        if allowed and not case.tension_tight:
            tight = sheet.find(*_TIGHT, allowed[0], "N", "T_{1}", allowed[1])
        else:
            tight = sheet.datum(*_TIGHT, case.tension_tight, "N", "T_{1}", _LOAD)
        slack = sheet.find(*_SLACK, tight / ratio, "N", "T_{2}", "[T_{1}]/[k]")
    sheet.find(*_TORQUE, (ratio - 1) * slack * radius, "N*m", "M", f"([T_{{1}}] − [T_{{2}}])·[{arm}]")
    if not any((case.effort, case.tension_slack, case.tension_tight, allowed)):
        sheet.add(*_TORQUE, None, "N*m", "M", note="needs an effort, a torque, or the band's size and strength")


def _torque_given(case: BandBrakeCase, sheet: TracedSheet) -> float:
    if case.torque:
        return sheet.given(*_TORQUE, case.torque, "N*m", "M")
    return sheet.find(*_TORQUE, sheet.value_of("P") / (sheet.value_of("N") * RPM), "N*m", "M", "[P]/(2·π·[N in rev/s])")


def _slack_given(case: BandBrakeCase, arms: _Arms, ratio: float, sheet: TracedSheet) -> float:
    if case.tension_slack:
        return sheet.given(*_SLACK, case.tension_slack, "N", "T_{2}")
    slack = sheet.value_of("F") * arms.effort / _leverage(arms.tight, arms.slack, ratio)
    return sheet.find(*_SLACK, slack, "N", "T_{2}", "[F]·[l]/([k]·[a_{1}] + [a_{2}])")


def _work_power(case: BandBrakeCase, sheet: TracedSheet) -> None:
    if case.power:
        sheet.given("power", "Power absorbed", case.power, "W", "P")
    else:
        sheet.find(
            "power", "Power absorbed", sheet["torque"] * sheet.value_of("N") * RPM, "W", "P", "2·π·[N in rev/s]·[M]"
        )


def _work_band(case: BandBrakeCase, sheet: TracedSheet) -> None:
    band, tight = case.band, sheet["tension_tight"]
    width, thickness = map(sheet.value_of, "wt")
    radius, pressed = _pressed(case)
    sheet.find("pressure_max", "Greatest pressure", tight / (width * radius), "MPa", "", f"[T_{{1}}]/([w]·{pressed})")
    sheet.find("stress", "Stress in the band", tight / (width * thickness), "MPa", "", "[T_{1}]/([w]·[t])")
    if not band.max_stress:
        sheet.go_without(_STRENGTH, "width_needed", "thickness_needed")
    elif not band.thickness:
        needed = tight / (width * band.max_stress)
        sheet.find("thickness_needed", "Thickness needed", needed, "mm", "", "[T_{1}]/([σ]·[w])")
    if not band.thickness:
        sheet.go_without(_THICKNESS, "width_needed")
    if strengths := _strengths(case):
        least, _, formula = min(strengths)
        is_as_given = band.width is not None and equal(tight / least, band.width)
        if not is_as_given:
            sheet.find("width_needed", "Width needed", tight / least, "mm", "", formula)
    limit = _tension_allowed(case)
    if limit and exceeds(tight, limit[0]):
        taken, allowed = sheet.show.apart(tight, limit[0], "N")
        sheet.warn(
            "overloaded",
            f"The tight side takes {taken}, and the band is allowed {allowed}. Widen the band, or give it more lap.",
        )


def _work_efforts(case: BandBrakeCase, arms: _Arms, ratio: float, sheet: TracedSheet) -> None:
    """Reversing the drum swaps the tight and slack ends."""
    forwards, backwards = _leverage(arms.tight, arms.slack, ratio), _leverage(arms.slack, arms.tight, ratio)
    scale = sheet["tension_slack"] / arms.effort
    if case.effort:
        sheet.given("effort", "Effort", case.effort, "N", "F")
    else:
        note = "below zero, so the lever must be held off" if forwards < 0 else ""
        formula = "([T_{1}]·[a_{1}] + [T_{2}]·[a_{2}])/[l]"
        sheet.find("effort", "Effort", scale * forwards, "N", "F", formula, note=note)
    formula = "([T_{1}]·[a_{2}] + [T_{2}]·[a_{1}])/[l]"
    sheet.find("effort_reversed", "Effort, reversed", scale * backwards, "N", "F′", formula)
    torque = "torque_reversed", "Torque, reversed"
    if forwards <= 0 or backwards <= 0:
        sheet.state(*torque, None, "N*m", "M′", using=["F", "F′"], note="has no value, since the brake locks one way")
    else:
        sheet.find(*torque, sheet["torque"] * forwards / backwards, "N*m", "M′", "[M]·[F]/[F′]")


def _work_locking_friction(case: BandBrakeCase, arms: float, sheet: TracedSheet) -> None:
    """That at which the ratio of the tensions reaches the ratio of the `arms`."""
    if case.blocks:
        each = arms ** (1 / case.blocks.count)
        sheet.find("", "Locking ratio for a block", each, "", "q_{0}", "(−[a_{2}]/[a_{1}])^{1/[n]}")
        least = (each - 1) / ((each + 1) * math.tan(math.radians(sheet.value_of("β"))))
        formula = "([q_{0}] − 1)/(([q_{0}] + 1)·tan [β])"
    else:
        least = math.log(arms) / sheet.let("θ", math.radians(case.lap or sheet["lap_needed"]), "rad")
        formula = "ln(−[a_{2}]/[a_{1}])/[θ]"
    sheet.find("friction_locking", "Locking friction", least, "", "", formula)


def _work_locking(case: BandBrakeCase, lever: Lever, ratio: float, sheet: TracedSheet) -> None:
    if lever.tight_arm < 0:
        if exceeds(lever.slack_arm, -lever.tight_arm):
            _work_locking_friction(case, lever.slack_arm / -lever.tight_arm, sheet)
        sheet.find("slack_arm_locking", "Locking slack arm", -ratio * lever.tight_arm, "mm", "", "−[k]·[a_{1}]")
    for code, way, helping, resisting in (
        ("self-locking", "The", lever.tight_arm, lever.slack_arm),
        ("locks-reversed", "With the drum reversed, the", lever.slack_arm, lever.tight_arm),
    ):
        if _leverage(helping, resisting, ratio) <= 0:
            sheet.warn(
                code,
                f"{way} brake is self-locking: the ratio of the arms, "
                f"{figure(resisting / -helping)}, is no more than that of the tensions, {figure(ratio)}. It grabs with "
                "no effort. Unless it is a back stop, make the arm that resists the effort longer than "
                f"{sheet.show(-ratio * helping, 'mm')}.",
            )
