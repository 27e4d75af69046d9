"""The working for speeds and sizes, with thickness and slip."""

from drafting.board.noise import exceeds
from drafting.case.display import figure, sense_of
from drafting.topics.belt.analytic.symbols import carry_radii
from drafting.topics.belt.model.drive import BeltDrive, RunningPulley
from drafting.topics.common.analytic.traced import TracedSheet

_HEAVY_SLIP = 0.15


def work_speeds(drive: BeltDrive, sheet: TracedSheet) -> None:
    driver, driven = drive.wheels
    sources = [wheel for wheel in drive.wheels if wheel.rpm_is_given and wheel.keys.diameter]
    if drive.speed:
        _work_belt_speed(drive, drive.speed, sources[0] if sources else None, sheet)
    for wheel in drive.wheels:
        _work_wheel(drive, wheel, bool(sources), sheet)
    carry_radii(drive, sheet)
    if driver.rpm and driven.rpm:
        ratio, formula = driven.rpm / driver.rpm, "[N_{2}]/[N_{1}]"
    elif driver.pitch and driven.pitch:
        ratio = drive.kept * driver.pitch / driven.pitch
        formula = f"{_pitch(drive, driver)}{_slips(drive, *drive.wheels)}/{_pitch(drive, driven)}"
    else:
        return
    sheet.find("velocity_ratio", "Velocity ratio", ratio, "", "", formula)
    sheet.aside(
        "speed_ratio",
        "Speed ratio",
        1 / ratio,
        "",
        "N_{1}/N_{2}",
        "1 over the velocity ratio",
        using=["velocity_ratio"],
    )
    slip = "slip", "Total slip", 1 - drive.kept, "", "s"
    if len(sources) < 2 and drive.keys.has_pulley_slip:
        sheet.aside(*slip, "1 − (1 − [s_{1}])·(1 − [s_{2}])", listed=drive.kept != 1)
    elif len(sources) < 2:
        sheet.add(*slip, listed=drive.kept != 1)
    elif sheet.find(*slip, f"1 − [N_{{2}}]·{_pitch(drive, driven)}/([N_{{1}}]·{_pitch(drive, driver)})") < 0:
        sheet.warn(
            "negative-slip",
            f"The driven rim runs {figure(100 * (drive.kept - 1), 3)} % faster than the driver's, which no belt can "
            "bring about. The speeds are probably rounded: leave the driven one out to have it found.",
        )
    if exceeds(1 - drive.kept, _HEAVY_SLIP):
        sheet.warn(
            "heavy-slip",
            f"The slip comes to {figure(100 * (1 - drive.kept), 3)} %, and a sound drive has a few per cent. Check the "
            "diameters and speeds, or leave one out to have it found.",
        )


def _work_belt_speed(drive: BeltDrive, speed: float, source: RunningPulley | None, sheet: TracedSheet) -> None:
    """`source` is the first pulley whose size and speed are both given."""
    line = "belt_speed", f"Speed of the {drive.keys.noun}", speed, "m/s", "v"
    from_driven = source is drive.driven
    outranks_the_source = from_driven and drive.keys.belt.speed is not None
    if source is None or outranks_the_source:
        sheet.state(*line, using=["belt_speed_best"] if drive.keys.belt.speed == "best" else [])
    else:
        slips = _slips(drive, source, sign="/" if from_driven else "·")
        sheet.find(*line, f"π·{_pitch(drive, source)}·{_revs_a_second(source)}{slips}")


def _work_wheel(drive: BeltDrive, wheel: RunningPulley, by_proportion: bool, sheet: TracedSheet) -> None:
    """Its speed from its size, or its size from its speed."""
    other = drive.driven if wheel is drive.driver else drive.driver
    turning = _rpm(wheel) if by_proportion else _revs_a_second(wheel)
    own = turning if wheel.rpm_is_given else _pitch(drive, wheel)
    if by_proportion:
        over, under, slips = f"{_rpm(other)}·{_pitch(drive, other)}", own, _slips(drive, *drive.wheels)
    else:
        over, under, slips = "[v]", f"π·{own}", _slips(drive, wheel)
    over, under = (over + slips, under) if wheel is drive.driven else (over, under + slips)
    formula = f"{over}/({under})" if "·" in under else f"{over}/{under}"
    if wheel.pitch:
        size = f"diameter_{wheel.name}", f"Diameter of {wheel.name}", wheel.pitch - drive.thickness, "mm"
        if wheel.keys.diameter:
            sheet.add(*size, listed=False)
        else:
            sheet.find(*size, f"d_{{{wheel.number}}}", f"{formula} − [t]" if drive.thickness else formula)
    if wheel.rpm:
        speed = f"speed_{wheel.name}", f"Speed of {wheel.name}", wheel.rpm, "rpm", f"N_{{{wheel.number}}}"
        note = "" if drive.twisted else sense_of(wheel.sense)
        if wheel.rpm_is_given:
            sheet.state(*speed, using=[speed[-1]], note=note, listed=False)
        else:
            sheet.find(*speed, formula, note=note)


def _rpm(wheel: RunningPulley) -> str:
    return f"[N_{{{wheel.number}}}]"


def _revs_a_second(wheel: RunningPulley) -> str:
    return f"[N_{{{wheel.number}}} in rev/s]"


def _pitch(drive: BeltDrive, wheel: RunningPulley) -> str:
    return f"([d_{{{wheel.number}}}] + [t])" if drive.thickness else f"[d_{{{wheel.number}}}]"


def _slips(drive: BeltDrive, *wheels: RunningPulley, sign: str = "·") -> str:
    """The factors for the slip on these pulleys. A slip given in total counts as the driven pulley's."""
    symbols = [f"s_{{{wheel.number}}}" for wheel in wheels if wheel.keys.slip]
    if drive.keys.slip and drive.driven in wheels:
        symbols.append("s")
    return "".join(f"{sign}(1 − [{symbol}])" for symbol in symbols)
