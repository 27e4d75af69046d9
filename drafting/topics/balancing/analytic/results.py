"""A balancing case worked through: first its unknowns, and then what is left out of balance."""

from typing import NamedTuple

from drafting.topics.balancing.analytic.engine import engine
from drafting.topics.balancing.analytic.locomotive import locomotive
from drafting.topics.balancing.analytic.revolving import out_of_balance
from drafting.topics.balancing.analytic.sheet import COUPLES, FORCES, BalanceSheet
from drafting.topics.balancing.analytic.unknowns import SHAKING, Balanced, balance
from drafting.topics.balancing.model.machine import Machine, Settled
from drafting.topics.balancing.model.shaft import METRE


class WorkedBalance(NamedTuple):
    sheet: BalanceSheet
    settled: Settled


def work_out(machine: Machine) -> WorkedBalance:
    shaft = machine.to_balance
    sheet, found = balance(machine, shaft) if shaft else Balanced(BalanceSheet(show=machine.show), [])
    settled = machine.settled(found)
    for code, sentence in machine.readings:
        sheet.warn(code, sentence)
    for name, field in machine.datums:
        sheet.add(f"{field}_{name}", f"{field.capitalize()} of {name}", 0.0, "deg" if field == "angle" else "mm")
    if machine.case.firing_order:
        for piston in settled.pistons:
            name = piston.crank.name
            sheet.add(f"angle_{name}", f"Angle of crank {name}", piston.crank.angle, "deg", listed=False)
    if not machine.has_radii:
        sheet.lack("what is left out of balance", SHAKING, "crank = 60" if machine.cylinders else "radius = 100")
        return WorkedBalance(sheet, settled)
    _set_scales(sheet, settled)
    if machine.case.locomotive:
        locomotive(sheet, settled, machine.case.locomotive)
    elif machine.cylinders:
        engine(sheet, settled)
    for ending, rows in settled.out_of_balance.items():
        out_of_balance(sheet, settled, rows, ending)
    if not machine.cylinders and "" not in settled.out_of_balance:
        _nothing_left(sheet, machine)
    return WorkedBalance(sheet, settled)


def _set_scales(sheet: BalanceSheet, settled: Settled) -> None:
    machine, planes = settled.machine, [row.plane for row in settled.rows]
    sheet.judge_rows(max(row.size for row in settled.rows), (max(planes) - min(planes)) / METRE)
    speed = machine.case.speed
    if speed is None or machine.omega is None:
        return
    sheet.judge_by("N", sheet.magnitude(FORCES).typical * machine.omega**2)
    sheet.judge_by("N*m", sheet.magnitude(COUPLES).typical * machine.omega**2)
    wheels = machine.case.locomotive
    if wheels and wheels.wheel_diameter and speed.unit == "m/s":
        sheet.let("v", speed.value, "m/s")
        sheet.let("D", wheels.wheel_diameter, "mm")
        sheet.derive("omega", "Angular speed", "rad/s", "ω", "2·[v] / [D]", listed=False)
    elif machine.case.as_typed.is_in_radians(speed.value):
        sheet.add("omega", "Angular speed", sheet.let("ω", machine.omega, "rad/s"), "rad/s", "ω", listed=False)
    else:
        sheet.let("N", speed.value)
        sheet.find("omega", "Angular speed", machine.omega, "rad/s", "ω", "2π·[N] / 60", listed=False)


def _nothing_left(sheet: BalanceSheet, machine: Machine) -> None:
    """For a shaft that its unknowns have balanced completely."""
    if machine.omega is None:
        return
    sheet.add("unbalanced_force", "Unbalanced force", 0.0, "N", listed=False)
    if machine.has_planes:
        sheet.add("unbalanced_couple", "Unbalanced couple", 0.0, "N*m", listed=False)
    for name in machine.case.bearings:
        sheet.add(f"bearing_load_{name}", f"Load on bearing {name}", 0.0, "N", listed=False)
