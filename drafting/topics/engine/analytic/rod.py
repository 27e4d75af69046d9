"""A heavy connecting rod: its centre and radius of gyration, and the two masses that can stand for it."""

from typing import NamedTuple

from drafting.board.noise import equal, exceeds
from drafting.case.errors import CaseError
from drafting.results.analysis import TURNING
from drafting.results.worksheet import Worksheet
from drafting.topics.common.analytic.working import let_known
from drafting.topics.engine.model.engine import HeavyRod
from drafting.topics.engine.model.keys import Swing


class RodInertia(NamedTuple):
    mass: float
    centre: float  # from the small end
    gyration: float


LIGHT = RodInertia(0, 0, 0)


def add_rod(sheet: Worksheet, rod: HeavyRod) -> RodInertia:
    let_known(sheet, ("l", rod.length, "mm"), ("m_{r}", rod.mass, "kg"), ("g", rod.gravity, "m/s2"))
    for end, swing in (("A", rod.keys.small_end), ("B", rod.keys.big_end)):
        if swing:
            _add_pendulum(sheet, end, swing)
    centre = _add_centre(sheet, rod)
    gyration = _add_gyration(sheet, rod)
    sheet.derive("equivalent_distance", "Second equivalent mass, beyond G", "mm", "l_{D}", "[k]²/[l_{A}]")
    if rod.mass is None:
        sheet.lack("the rod's inertia and masses", "rod_inertia *_mass*", 'connecting_rod.mass = "50 kg"')
        return LIGHT
    if rod.keys.inertia:
        sheet.given("rod_inertia", "Rod's moment of inertia", rod.keys.inertia, "kg*m2", "I_{G}")
    else:
        sheet.derive("rod_inertia", "Rod's moment of inertia", "kg*m2", "I_{G}", "[m_{r}]·[k]²")
    sheet.derive("equivalent_mass_1", "Equivalent mass at A", "kg", "m_{1}", "[m_{r}]·[l_{D}]/([l_{A}] + [l_{D}])")
    sheet.derive("equivalent_mass_2", "Equivalent mass at D", "kg", "m_{2}", "[m_{r}] − [m_{1}]")
    if rod.length is None:
        sheet.lack("the masses at the pins", "*_end_mass correction_*", "rod = 900")
    else:
        _add_pin_masses(sheet, rod)
    return RodInertia(rod.mass, centre, gyration)


def _add_pendulum(sheet: Worksheet, end: str, swing: Swing) -> None:
    let_known(sheet, (f"t_{{{end}}}", swing.period, "s"), (f"e_{{{end}}}", swing.overhang, "mm"))
    sheet.derive("", f"Simple pendulum, from {end}", "mm", f"L_{{{end}}}", f"[g]·([t_{{{end}}}]/(2π))²")


def _add_centre(sheet: Worksheet, rod: HeavyRod) -> float:
    keys, label = rod.keys, "Centre of gravity, from the small end"
    if keys.from_big_end:
        sheet.let("l_{B}", keys.from_big_end, "mm")
        return sheet.derive("rod_centre", label, "mm", "l_{A}", "[l] − [l_{B}]")
    if keys.from_small_end:
        centre = sheet.given("rod_centre", label, keys.from_small_end, "mm", "l_{A}")
    else:
        span = sheet.derive("", "Between the knife edges", "mm", "c", "[l] + [e_{A}] + [e_{B}]")
        both = sheet.derive("", "Both pendulums", "mm", "ΣL", "[L_{A}] + [L_{B}]")
        if equal(2 * span, both):
            raise _misfit("fix no centre of gravity, since each knife edge is the other's centre of oscillation")
        centre = sheet.derive("rod_centre", label, "mm", "l_{A}", "[c]·([c] − [L_{B}])/(2·[c] − [ΣL]) − [e_{A}]")
        if not (rod.length and centre > 0 and exceeds(rod.length, centre)):
            raise _misfit(f"put the centre of gravity outside the rod, {sheet.show(centre, 'mm')} from the small end")
    if rod.length:
        sheet.derive("", "Centre of gravity, from the big end", "mm", "l_{B}", "[l] − [l_{A}]")
    return centre


def _misfit(cause: str) -> CaseError:
    return CaseError(
        f"the two timings {cause}. Check that each is the time of one whole swing.", "connecting_rod.big_end.period"
    )


def _add_gyration(sheet: Worksheet, rod: HeavyRod) -> float:
    keys, label = rod.keys, "Rod's radius of gyration"
    if keys.gyration:
        return sheet.given("rod_gyration", label, keys.gyration, "mm", "k")
    if keys.inertia:
        sheet.let("I_{G}", keys.inertia, "kg*m2")
        formula = "√([I_{G}]/[m_{r}])"
    elif rod.has_gyration:
        end, key = ("A", "small_end") if keys.small_end else ("B", "big_end")
        drop = sheet.derive("", "From the knife edge to G", "mm", "h", f"[l_{{{end}}}] + [e_{{{end}}}]")
        beyond = sheet.derive("", "From G to the centre of oscillation", "mm", "h′", f"[L_{{{end}}}] − [h]")
        if not exceeds(drop + beyond, drop):
            raise CaseError(
                f"this is the period of a simple pendulum of {sheet.show(drop + beyond, 'mm')}, but no body swings "
                f"faster than one that reaches its centre of gravity, here {sheet.show(drop, 'mm')} down. Give the "
                "time of one whole swing, there and back.",
                f"connecting_rod.{key}.period",
            )
        formula = "√([h]·[h′])"
    else:
        sheet.warn(
            "gyration-assumed",
            "The rod has no radius of gyration, so it is taken as two masses at its pins, with no correction couple.",
        )
        formula = "√([l_{A}]·[l_{B}])"
    return sheet.derive("rod_gyration", label, "mm", "k", formula)


def _add_pin_masses(sheet: Worksheet, rod: HeavyRod) -> None:
    sheet.derive("small_end_mass", "Share of the rod at the small end", "kg", "m_{A}", "[m_{r}]·[l_{B}]/[l]")
    sheet.derive("big_end_mass", "Share of the rod at the big end", "kg", "m_{B}", "[m_{r}]·[l_{A}]/[l]")
    sheet.judge_by("kg*m2", sheet["rod_inertia"])
    sheet.derive(
        "correction_inertia", "Excess inertia of the shares", "kg*m2", "ΔI", "[m_{r}]·([l_{A}]·[l_{B}] − [k]²)"
    )
    if rod.keys.acceleration is not None:
        sheet.let("α_{r}", rod.keys.acceleration, "rad/s2")
        add_correction_couple(sheet)


def add_correction_couple(sheet: Worksheet) -> None:
    sheet.derive("correction_couple", "Correction couple on the rod", "N*m", "C", "[ΔI]·[α_{r}]")
    sheet.results["correction_couple"].senses = TURNING
