"""Teeth, sizes, speeds and loads of a chain drive."""

import math

from drafting.board.noise import exceeds
from drafting.case.display import sense_of
from drafting.case.units import RPM
from drafting.topics.chain.analytic.links import work_links
from drafting.topics.chain.analytic.sprocket import Sprocket
from drafting.topics.chain.model.drive import ChainDrive, ChainWheel, completed
from drafting.topics.chain.model.keys import ChainCase
from drafting.topics.common.analytic.traced import Need, TracedSheet
from drafting.topics.common.analytic.working import bare_lengths
from drafting.topics.common.model.shafts import rpm_of

_STANDARD_TEETH = range(9, 151)
_TEETH = {
    "driver": Need("what rests on the driver's teeth", "driver.teeth = 19"),
    "driven": Need("what rests on the driven sprocket's teeth", "driven.teeth = 38"),
}
_PITCH = Need("the sizes, and the chain's speed", "pitch = 15.875")
_SPEED = Need("the speeds and the loads", 'driver.speed = "960 rpm"')
_CENTRES = Need("the links and the length", "centres = 480")
_POWER = Need("the loads", 'power = "3 kW"')
_MASS = Need("the centrifugal tension", 'mass = "0.9 kg/m"')
_BREAKING = Need("the factor of safety", 'breaking_load = "22 kN"')
_OF_THE_LAYOUT = ("links*", "length", "centres*", "lap")
# Each size of a tooth: its key, label, unit and formula, and whether it is listed.
TOOTH_SIZES = (
    ("tip_diameter", "Tip diameter", "mm", "D − d + p(1.125 − 0.8/z), or less if pointed", True),
    ("root_diameter", "Root diameter", "mm", "D − d", True),
    ("seating_radius", "Seating radius", "mm", "0.505d + 0.0345 ∛d", False),
    ("seating_angle", "Seating angle", "deg", "130° − 90°/z", False),
    ("flank_radius", "Flank radius", "mm", "0.06d(z + 2) + 0.004d(z² + 180)", False),
)


def analyse(case: ChainCase) -> TracedSheet:
    drive, sheet = completed(case), TracedSheet(show=case.show, with_units=True)
    _work_teeth(case, drive, sheet)
    _work_sprockets(case, drive, sheet)
    _note_chain(case, drive, sheet)
    _work_layout(case, drive, sheet)
    _work_speeds(sheet)
    _work_loads(case, sheet)
    sheet.refuse_unless_worked(but=[_SPEED, _CENTRES, _POWER, _MASS, _BREAKING])
    return sheet


def _work_teeth(case: ChainCase, drive: ChainDrive, sheet: TracedSheet) -> None:
    pairs = list(zip("12", "21", drive.wheels, (case.driver, case.driven), strict=True))
    for own, _, wheel, keys in pairs:
        sheet.take(f"z_{{{own}}}", wheel.teeth or None, "", _TEETH[wheel.name])
        if case.driver.speed or case.driven.speed:
            sheet.let(f"N_{{{own}}}", rpm_of(keys.speed) or wheel.rpm or math.nan, "rpm")
        else:
            sheet.take(f"N_{{{own}}}", None, "rpm", _SPEED)
    for own, other, wheel, keys in pairs:
        teeth = f"teeth_{wheel.name}", f"Teeth of {wheel.name}", wheel.teeth, "", f"z_{{{own}}}"
        if wheel.teeth and not keys.teeth:
            sheet.find(*teeth, f"nearest([z_{{{other}}}]·[N_{{{other}}}]/[N_{{{own}}}])")
        else:
            sheet.state(*teeth, using=[teeth[-1]], listed=False)
        _work_speed(drive, wheel, rpm_of(keys.speed), sheet)
        if wheel.teeth and wheel.teeth not in _STANDARD_TEETH:
            sheet.warn(
                "outside-standard",
                f"ISO 606 covers sprockets of 9 to 150 teeth. Its formulas are carried on to the {wheel.name}'s "
                f"{wheel.teeth}.",
            )
    if case.driver.speed and case.driven.speed and not sheet.has("teeth_driver"):
        sheet.derive("speed_ratio", "Speed ratio", "", "", "[N_{1}]/[N_{2}]")
    else:
        sheet.find(
            "speed_ratio", "Speed ratio", sheet["teeth_driven"] / sheet["teeth_driver"], "", "", "[z_{2}]/[z_{1}]"
        )


def _work_speed(drive: ChainDrive, wheel: ChainWheel, typed: float | None, sheet: TracedSheet) -> None:
    own, other = (1, 2) if wheel.name == "driver" else (2, 1)
    rpm = wheel.rpm or math.nan
    speed = f"speed_{wheel.name}", f"Speed of {wheel.name}", rpm, "rpm", f"N_{{{own}}}"
    if typed and math.isclose(typed, rpm):
        sheet.add(*speed, listed=False)
    else:
        sheet.find(*speed, f"[N_{{{other}}}]·[z_{{{other}}}]/[z_{{{own}}}]", note=sense_of(drive.sense))
    if typed and not math.isclose(typed, rpm, rel_tol=1e-3):
        sheet.warn(
            "speed-rounded",
            f"Teeth are whole, so the {wheel.name} sprocket turns at {sheet.show(rpm, 'rpm')}, "
            f"not {sheet.show(typed, 'rpm')}.",
        )


def _work_sprockets(case: ChainCase, drive: ChainDrive, sheet: TracedSheet) -> None:
    pitch = "pitch", "Pitch", drive.pitch, "mm", "p"
    diameters = {
        number: keys.pitch_diameter for number, keys in enumerate((case.driver, case.driven), 1) if keys.pitch_diameter
    }
    sized = None  # the number of the sprocket whose diameter gives the pitch
    if diameters and not (case.pitch or case.size):
        sized = max(diameters, key=lambda number: sheet.knows(f"z_{{{number}}}"))
        sheet.let(f"D_{{{sized}}}", diameters[sized], "mm")
        sheet.find(*pitch, f"[D_{{{sized}}}]·sin(180°/[z_{{{sized}}}])")
    else:
        sheet.take("p", drive.pitch if case.pitch or case.size else None, "mm", _PITCH)
        sheet.state(*pitch, using=["p"])
    for number, wheel in enumerate(drive.wheels, 1):
        sprocket = Sprocket(drive.pitch, drive.roller, wheel.teeth) if wheel in drive.sized else None
        diameter = sprocket.pitch_diameter if sprocket else math.nan
        name, symbol = (f"pitch_diameter_{wheel.name}", f"Pitch Ø of {wheel.name}"), f"D_{{{number}}}"
        if number == sized:
            sheet.given(*name, diameters[number], "mm", symbol)
        else:
            sheet.find(*name, diameter, "mm", symbol, f"[p]/sin(180°/[z_{{{number}}}])")
        for key, label, unit, formula, is_listed in TOOTH_SIZES:
            size, using = getattr(sprocket, key, math.nan), [symbol if "D" in formula else "p", f"z_{{{number}}}"]
            sheet.aside(
                f"{key}_{wheel.name}",
                f"{label} of {wheel.name}",
                size,
                unit,
                "",
                formula,
                using=using,
                listed=is_listed,
            )


def _work_layout(case: ChainCase, drive: ChainDrive, sheet: TracedSheet) -> None:
    is_spaced = case.centres or case.links
    if is_spaced and len(drive.sized) == 2:
        with bare_lengths(sheet):
            work_links(case, drive, [Sprocket(drive.pitch, drive.roller, wheel.teeth) for wheel in drive.wheels], sheet)
        return
    for key in _OF_THE_LAYOUT:
        sheet.reaches(key, "", ["p", "z_{1}", "z_{2}"])
    if not is_spaced:
        sheet.go_without(_CENTRES, *_OF_THE_LAYOUT)
    sheet.note_lack("links", "Links", "")


def _note_chain(case: ChainCase, drive: ChainDrive, sheet: TracedSheet) -> None:
    """What must be known before a sprocket is cut."""
    if drive.sized and not (case.roller or case.size):
        sheet.warn(
            "roller-assumed",
            f"The sprockets suit a roller of {sheet.show(drive.roller, 'mm')}. Give `roller` or `size` before you cut.",
        )
    if case.size and case.size.strands > 1:
        note = "each sprocket needs a row of teeth for every strand, and its part is one row"
        sheet.add("strands", "Strands", case.size.strands, note=note)


def _work_speeds(sheet: TracedSheet) -> None:
    teeth = sheet["teeth_driver"]
    mean, half = teeth * sheet["pitch"] * sheet["speed_driver"] / 60_000, math.pi / teeth
    sheet.find("chain_speed", "Mean chain speed", mean, "m/s", "v", "[z_{1}]·[p]·[N_{1} in rev/s]")
    top = math.pi * sheet["pitch_diameter_driver"] * sheet["speed_driver"] / 60_000
    sheet.find("chain_speed_max", "Greatest speed", top, "m/s", "v_{max}", "π·[D_{1}]·[N_{1} in rev/s]")
    sheet.find("chain_speed_min", "Least speed", top * math.cos(half), "m/s", "v_{min}", "[v_{max}]·cos(180°/[z_{1}])")
    sheet.note_lack("chain_speed", "Mean chain speed", "m/s")
    sheet.find("speed_fluctuation", "Speed fluctuation", 1 - math.cos(half), "", "", "1 − cos(180°/[z_{1}])")


def _work_loads(case: ChainCase, sheet: TracedSheet) -> None:
    power, speed = sheet.take("P", case.power, "W", _POWER), sheet["chain_speed"]
    total = sheet.find("tension_effective", "Chain pull", power / speed, "N", "T_{e}", "[P]/[v]")
    spun = sheet.take("m", case.mass, "kg/m", _MASS) * speed**2
    sheet.find("tension_centrifugal", "Centrifugal tension", spun, "N", "T_{c}", "[m]·[v]²")
    if case.mass:
        total = sheet.find("tension_max", "Greatest tension", total + spun, "N", "T", "[T_{e}] + [T_{c}]")
    else:
        sheet.state("tension_max", "Greatest tension", total, "N", "T", using=["T_{e}"])
    if any((case.power, case.mass, case.breaking_load)):
        sheet.note_lack("tension_max", "Greatest tension", "N")
    for number, name in enumerate(("driver", "driven"), 1):
        torque = power / (sheet[f"speed_{name}"] * RPM)
        sheet.find(f"torque_{name}", f"Torque on {name}", torque, "N*m", "", f"[P]/(2·π·[N_{{{number}}} in rev/s])")
    factor = sheet.take("Q", case.breaking_load, "N", _BREAKING) / total
    if exceeds(1, sheet.find("safety_factor", "Factor of safety", factor, "", "", "[Q]/[T]")):
        sheet.warn("overloaded", f"The tension of {sheet.show(total, 'N')} breaks this chain. Take a larger size.")
