"""What partial balance leaves in a locomotive: hammer blow, and the variation of tractive force and swaying couple."""

from drafting.topics.balancing.analytic.engine import harmonic
from drafting.topics.balancing.analytic.sheet import FORCES, BalanceSheet
from drafting.topics.balancing.analytic.stages import Stages, size_symbol
from drafting.topics.balancing.model.entries import KMH
from drafting.topics.balancing.model.keys import SIDES, LocomotiveKeys
from drafting.topics.balancing.model.machine import Settled
from drafting.topics.balancing.model.plan import plan_for

_FROM_HAMMER = ["hammer_*", "lift_*", "rail_*"]


def locomotive(sheet: BalanceSheet, settled: Settled, wheels: LocomotiveKeys) -> None:
    machine = settled.machine
    with sheet.part("hammer"):
        _hammer_blow(sheet, settled)
        if wheels.wheel_load:
            _lifting(sheet, settled, wheels)
    if machine.omega:
        with sheet.part("sway"):
            _left_unbalanced(sheet, settled)
    else:
        keys = "hammer_blow* tractive_variation swaying_couple rail_*"
        sheet.lack("the hammer blow, tractive variation and swaying couple", keys, 'speed = "300 rpm"')
    if machine.has_rods:
        harmonic(sheet, settled, "secondary")
    if not wheels.wheel_load:
        sheet.lack("the speed at which a wheel lifts", "lift_* rail_*", 'locomotive.wheel_load = "30 kN"')
    if not wheels.wheel_diameter:
        sheet.lack("that speed along the track", "lift_velocity", "locomotive.wheel_diameter = 1800")


def _hammer_blow(sheet: BalanceSheet, settled: Settled) -> None:
    """Only the part of a balance mass that is there for the reciprocating masses is unopposed, up and down."""
    shaft = settled.hammering
    held = Stages(sheet, shaft, plan_for(shaft), "′").work((1, 1), lambda _: _FROM_HAMMER)[-2:]
    sizes = [f"[{size_symbol(side, '′')}]" for side in SIDES]
    sheet.derive("hammer_mr", "Unopposed mr on a wheel", FORCES, "Bb", f"max({', '.join(sizes)})")
    if settled.machine.omega is None:
        return
    are_alike = sheet.magnitude(FORCES).equal(held[0].size, held[1].size)
    for side, size in zip(SIDES, sizes, strict=True):
        key, label = f"hammer_blow_{side}", f"Hammer blow of {side}"
        sheet.derive(key, label, "N", f"P_{{{side}}}", f"{size}·[ω]²", listed=not are_alike)
    sheet.derive("hammer_blow", "Hammer blow (±)", "N", "P_{h}", "[Bb]·[ω]²")


def _lifting(sheet: BalanceSheet, settled: Settled, wheels: LocomotiveKeys) -> None:
    assert wheels.wheel_load
    sheet.let("P_{0}", wheels.wheel_load, "N")
    if settled.machine.omega:
        sheet.derive("rail_force_max", "Greatest force on a rail", "N", "P_{max}", "[P_{0}] + [P_{h}]")
        least = sheet.derive("rail_force_min", "Least force on a rail", "N", "P_{min}", "[P_{0}] − [P_{h}]")
        if least < 0:
            blow, load = sheet.show.apart(sheet["hammer_blow"], wheels.wheel_load, "N")
            sheet.warn(
                "wheel-lifts", f"The hammer blow of {blow} exceeds the load of {load}, so a wheel leaves the rail."
            )
    label = "Speed at which a wheel lifts"
    if not sheet["hammer_mr"]:
        note = "no reciprocating mass is balanced, so no wheel lifts"
        sheet.add("lift_speed", label, None, "rpm", "N_{lift}", note=note)
        return
    sheet.derive("lift_speed", label, "rpm", "N_{lift}", "√([P_{0}] / [Bb])")
    if wheels.wheel_diameter:
        sheet.let("D", wheels.wheel_diameter, "mm")
        formula = "√([P_{0}] / [Bb])·[D] / 2"
        velocity = sheet.derive("lift_velocity", "Track speed at which it lifts", "m/s", "v_{lift}", formula)
        sheet.results["lift_velocity"].note = f"that is {KMH(velocity)}"


def _left_unbalanced(sheet: BalanceSheet, settled: Settled) -> None:
    rows, letters, about = settled.unbalanced_share, "(1 − c)mr", settled.about
    force = sheet.forces("t", "Unbalanced forces", rows, letters)
    sheet.derive("tractive_variation", "Variation of tractive force (±)", "N", "F_{t}", f"{force('R')}·[ω]²")
    assert about is not None
    couple = sheet.couples("s", "Unbalanced couples", rows, about, letters)
    sheet.derive("swaying_couple", "Swaying couple (±)", "N*m", "C_{s}", f"{couple('R')}·[ω]²")
