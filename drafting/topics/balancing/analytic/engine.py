"""The primary and secondary forces and couples of an engine.

A piston's force of order k is m·r·ω²·cos k(θ − β), over n for the secondary, along its bank β. That is the sum of two
revolving forces, each of half the size: the direct crank at β + k(θ − β), and the reverse at β − k(θ − β).
"""

from typing import NamedTuple

from drafting.board.geometry import bearing
from drafting.case.display import capitalised
from drafting.topics.balancing.analytic.revolving import SPEED
from drafting.topics.balancing.analytic.sheet import COUPLES, FORCES, BalanceSheet, Resultant
from drafting.topics.balancing.model.machine import HARMONICS, Settled
from drafting.topics.balancing.model.shaft import METRE, PlacedRotor

_ROD = "rod = 240"


class CrankSet(NamedTuple):
    """Imaginary cranks that turn together. `sense` is 0 where only their parts along the line of stroke count."""

    sense: int
    rows: list[PlacedRotor]

    @property
    def word(self) -> str:
        return {0: "", 1: "direct", -1: "reverse"}[self.sense]


def crank_sets(settled: Settled, order: int) -> list[CrankSet]:
    def cranks(sense: int, share: float) -> list[PlacedRotor]:
        rows = []
        for piston in settled.pistons:
            crank, bank = piston.crank, piston.bank
            row = piston.with_revolving(share) if (order, sense) == (1, 1) else crank.times(share)
            size = row.size / piston.ratio if order == 2 and piston.ratio else row.size
            rows.append(row._replace(size=size, angle=round(bank + sense * order * (crank.angle - bank), 11) % 360))
        return rows

    if not settled.machine.has_reverse_cranks(order):
        return [CrankSet(0, cranks(1, 1))]
    revolving = settled.masses if order == 1 else ()
    return [CrankSet(1, [*cranks(1, 0.5), *revolving]), CrankSet(-1, cranks(-1, 0.5))]


def engine(sheet: BalanceSheet, settled: Settled) -> None:
    machine = settled.machine
    forces = {"primary": harmonic(sheet, settled, "primary")}
    if machine.has_rods:
        forces["secondary"] = harmonic(sheet, settled, "secondary")
    if machine.omega is None:
        sheet.lack("the forces themselves", "primary_* secondary_* shaking_force bearing_load_*", SPEED)
    elif machine.case.angle is not None:
        with sheet.part("turn"):
            _at_angle(sheet, settled, forces)
    if not machine.has_rods:
        sheet.lack("the secondary forces", "secondary_* shaking_force", _ROD)
    if machine.case.angle is None:
        sheet.lack("the forces at one position", "*_at_angle primary_[xy] secondary_[xy] shaking_force", "angle = 60")


def harmonic(sheet: BalanceSheet, settled: Settled, name: str) -> list[Resultant]:
    """The greatest force and couple of one order. Gives the resultant of each set of cranks."""
    machine, order, about = settled.machine, HARMONICS[name], settled.about
    sets = crank_sets(settled, order)
    letters = "mr" if order == 1 else "(mr/n)"

    def naming(one: CrankSet, what: str) -> tuple[str, str]:
        return f"{what[0]}{order}{one.word[:1]}", f"{one.word or name} {what}".capitalize()

    with sheet.part(name):
        forces = [sheet.forces(*naming(one, "forces"), one.rows, letters) for one in sets]
        _greatest(sheet, name, forces, machine.omega, is_couple=False)
        _peak(sheet, name, forces, settled.pistons[0].bank)
        if about is not None:
            couples = [sheet.couples(*naming(one, "couples"), one.rows, about, letters) for one in sets]
            _greatest(sheet, name, couples, machine.omega, is_couple=True)
        if machine.case.bearings and machine.omega:
            _bearing_loads(sheet, settled, name, sets, letters)
    return forces


def _greatest(sheet: BalanceSheet, name: str, totals: list[Resultant], omega: float | None, is_couple: bool) -> None:
    """Direct and reverse cranks pass each other twice in each of their turns, so their resultants add."""
    order, title = HARMONICS[name], name.capitalize()
    word, key, unit, own_unit = (
        ("couple", "moment", COUPLES, "N*m") if is_couple else ("force", "unbalance", FORCES, "N")
    )
    letter, terms = word[0].upper(), [total("R") for total in totals]
    own = f"{'M' if is_couple else 'U'}_{{{order}}}"
    sheet.derive(f"{name}_{key}", f"{title} {word} / ω²", unit, own, " + ".join(terms), listed=omega is None)
    if omega is None:
        return
    sheet.derive(f"{name}_{word}", f"{title} {word}, greatest", own_unit, f"{letter}_{{{order}}}", f"[{own}]·[ω]²")
    if len(totals) == 2 and not is_couple:
        formula = f"abs({terms[0]} − {terms[1]})·[ω]²"
        sheet.derive(f"{name}_force_min", f"{title} force, least", "N", f"F_{{{order} min}}", formula)
        for way, term in zip(("direct", "reverse"), terms, strict=True):
            sheet.derive(
                f"{name}_{way}", f"{title} force of the {way} cranks", "N", f"F_{{{order}{way[0]}}}", f"{term}·[ω]²"
            )


def _peak(sheet: BalanceSheet, name: str, forces: list[Resultant], bank: float) -> None:
    """The first turn of the shaft at which the force is greatest, unless it is steady."""
    label = f"Turn to the greatest {name} force"
    if any(force.angle is None for force in forces):
        sheet.add(
            f"{name}_peak_angle", label, None, "deg", note="its size is the same all through a turn", listed=False
        )
        return
    order = HARMONICS[name]
    if len(forces) == 1:
        sheet.let("β", bank, "deg")
        gap, divisor = f"[β] − {forces[0]('ψ')}", order
    else:
        gap, divisor = f"{forces[1]('ψ')} − {forces[0]('ψ')}", 2 * order
    formula = gap if divisor == 1 else f"({gap}) / {divisor}"
    sheet.bearing(f"{name}_peak_angle", label, f"α_{{{order}}}", formula, period=180 / order)


def _bearing_loads(sheet: BalanceSheet, settled: Settled, name: str, sets: list[CrankSet], letters: str) -> None:
    """By couples about the other bearing."""
    order, bearings = HARMONICS[name], settled.machine.case.bearings
    sheet.let("b", METRE * settled.bearing_span, "mm")
    for own, other in zip(bearings, reversed(bearings), strict=True):
        terms = []
        for one in sets:
            what = f"{one.word} couples about {other}".strip()
            tag = f"{other}{order}{one.word[:1]}"
            terms.append(sheet.couples(tag, capitalised(what), one.rows, bearings[other], letters)("R"))
        couple = terms[0] if len(terms) == 1 else f"({' + '.join(terms)})"
        key = f"bearing_load_{own}" if order == 1 else f"secondary_bearing_load_{own}"
        label = f"Greatest {name} load on {own}"
        sheet.derive(key, label, "N", f"F_{{{own}{order}}}", f"{couple}·[ω]² / [b]")


def _at_angle(sheet: BalanceSheet, settled: Settled, forces: dict[str, list[Resultant]]) -> None:
    assert settled.machine.case.angle is not None
    sheet.let("α", settled.machine.case.angle, "deg")
    sheet.let("β", settled.pistons[0].bank, "deg")
    whole = 0j
    for name, totals in forces.items():
        order, title, parts = HARMONICS[name], name.capitalize(), []
        for axis, way, ratio in (("x", "horizontal", "cos"), ("y", "vertical", "sin")):
            key, label, symbol = f"{name}_{axis}", f"{title} force, {way}", f"{axis.upper()}_{{{order}}}"
            if formula := _part_at_angle(totals, order, ratio):
                parts.append(sheet.derive(key, label, "N", symbol, formula))
            else:
                parts.append(sheet.find(key, label, 0.0, "N", symbol))
        formula = f"√([X_{{{order}}}]² + [Y_{{{order}}}]²)"
        sheet.derive(f"{name}_at_angle", f"{title} force at α", "N", f"F_{{{order}α}}", formula)
        sheet.point(f"{name}_at_angle", bearing(complex(*parts)))
        whole += complex(*parts)
    if len(forces) == 2:
        formula = "√(([X_{1}] + [X_{2}])² + ([Y_{1}] + [Y_{2}])²)"
        sheet.derive("shaking_force", "Shaking force at α", "N", "F_{α}", formula)
        sheet.point("shaking_force", bearing(whole))


def _part_at_angle(totals: list[Resultant], order: int, ratio: str) -> str:
    """A formula for the horizontal or vertical force, when the shaft has turned by α. Nothing, if there is no force."""
    turn = "[α]" if order == 1 else f"{order}·[α]"
    if len(totals) == 1:
        (total,) = totals
        return f"[ω]²·{total('R')}·cos({total('ψ')} + {turn} − [β])·{ratio}([β])" if total.size else ""
    terms = [
        f"{total('R')}·{ratio}({total('ψ')} {sign} {turn})"
        for total, sign in zip(totals, "+−", strict=True)
        if total.size
    ]
    return f"[ω]²·({' + '.join(terms)})" if terms else ""
