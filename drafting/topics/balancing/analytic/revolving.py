"""The force and couple of a shaft that is out of balance, and the loads on its bearings."""

from collections.abc import Sequence

from drafting.topics.balancing.analytic.sheet import COUPLES, FORCES, BalanceSheet, Resultant
from drafting.topics.balancing.analytic.stages import Stages, size_symbol
from drafting.topics.balancing.model.machine import Settled
from drafting.topics.balancing.model.plan import plan_for
from drafting.topics.balancing.model.shaft import PlacedRotor

SPEED = 'speed = "600 rpm"'


def out_of_balance(sheet: BalanceSheet, settled: Settled, rows: Sequence[PlacedRotor], ending: str) -> None:
    """`ending` is "_before" for the shaft without its balance masses."""
    machine, about = settled.machine, settled.about
    when, mark = (" before balancing", "0") if ending else ("", "")
    with sheet.part(f"unbalance{ending}"):
        force = sheet.forces(f"u{mark}", "Forces", rows)
        _record(sheet, force, machine.omega, ending, when, is_couple=False)
        if about is not None:
            couple = sheet.couples(f"m{mark}", "Couples", rows, about)
            _record(sheet, couple, machine.omega, ending, when, is_couple=True)
    if machine.case.bearings and machine.omega:
        with sheet.part(f"bearings{ending}"):
            _bearing_loads(sheet, settled, rows, ending, when)
    needed = []
    if machine.omega is None:
        needed.append(SPEED)
        sheet.lack("the forces themselves", "unbalanced_*", SPEED)
    if not machine.case.bearings:
        needed.append("bearings = [0, 1200]")
    if needed and (machine.has_planes or machine.case.bearings):
        sheet.lack("the loads on the bearings", "bearing_load_*", *needed)


def _record(
    sheet: BalanceSheet, total: Resultant, omega: float | None, ending: str, when: str, is_couple: bool
) -> None:
    word, key, unit, own_unit = (
        ("couple", "unbalance_moment", COUPLES, "N*m") if is_couple else ("force", "unbalance", FORCES, "N")
    )
    label = f"Resultant {'mrl' if is_couple else 'mr'}{when}"
    sheet.add(key + ending, label, total.size, unit, f"R_{{{total.tag}}}")
    sheet.point(key + ending, total.angle)
    _claim(sheet, f"R_{{{total.tag}}}", key + ending)
    if omega:
        key, symbol = f"unbalanced_{word}{ending}", f"{word[0].upper()}_{{{total.tag}}}"
        sheet.derive(key, f"Unbalanced {word}{when}", own_unit, symbol, f"{total('R')}·[ω]²")
        sheet.point(key, total.angle)
    if total.angle is not None:
        key = f"angle_of_{word}{ending}"
        sheet.add(key, f"Angle of the {word}{when}", total.angle, "deg", f"ψ_{{{total.tag}}}")
        _claim(sheet, f"ψ_{{{total.tag}}}", key)


def _claim(sheet: BalanceSheet, symbol: str, key: str) -> None:
    """Make the line that found a symbol the line of a result."""
    for at, line in enumerate(sheet.working):
        if line.formula.partition(" = ")[0] == symbol:
            sheet.working[at] = line._replace(keys=(*line.keys, key))


def _bearing_loads(sheet: BalanceSheet, settled: Settled, rows: Sequence[PlacedRotor], ending: str, when: str) -> None:
    """Each bearing holds the shaft as a balance mass in its plane would, and is pulled the opposite way."""
    shaft, mark = settled.on_bearings(rows), "″" if ending else "′"
    stages = Stages(sheet, shaft, plan_for(shaft), mark)
    for held in stages.work((1, 1), lambda name: [f"bearing_load_{name}{ending}"])[-2:]:
        key, size = f"bearing_load_{held.name}{ending}", size_symbol(held.name, mark)
        sheet.derive(key, f"Load on bearing {held.name}{when}", "N", f"F{mark}_{{{held.name}}}", f"[{size}]·[ω]²")
        sheet.point(key, (held.angle + 180) % 360)
