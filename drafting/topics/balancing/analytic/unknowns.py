"""Every way to balance a shaft, the one that is taken, and its masses, radii, angles and planes."""

from collections.abc import Sequence
from typing import NamedTuple

from drafting.case.display import Display
from drafting.case.errors import CaseError, listed
from drafting.topics.balancing.analytic.closing import Unbalanced
from drafting.topics.balancing.analytic.sheet import FORCES, BalanceSheet
from drafting.topics.balancing.analytic.simultaneous import roots_for
from drafting.topics.balancing.analytic.stages import Stages, size_symbol
from drafting.topics.balancing.model.machine import Machine
from drafting.topics.balancing.model.plan import BalancingPlan, conditions, counted, plan_for
from drafting.topics.balancing.model.shaft import (
    PlacedRotor,
    Rotor,
    Shaft,
    in_order_of_choice,
    is_in_order,
    uses_every_mass,
)

SHAKING = "primary_* secondary_* unbalance* angle_of_* bearing_load_* shaking_force"  # what balancing leaves
_WORDS = ("mr", "mass", "weight", "radius", "angle", "plane")
_NO_ROOT = (
    "the couple and force polygons cannot both close, whatever the unknowns are. Check the given masses, radii and "
    "planes: one may be too large for the others to balance."
)


class Balanced(NamedTuple):
    sheet: BalanceSheet
    rows: list[PlacedRotor]


def balance(machine: Machine, shaft: Shaft) -> Balanced:
    """On a fresh sheet, since each way is worked to the end before one is chosen."""
    ways = every_balance(machine, shaft)
    if machine.case.solution > len(ways):
        count = "only one way" if len(ways) == 1 else f"only {len(ways)} ways"
        raise CaseError(f"the polygons close in {count}. Give a lower number, or take this out.", "solution")
    chosen = ways[machine.case.solution - 1]
    if len(ways) > 1:
        chosen.sheet.warn("solution-chosen", _choice_in_words(shaft, ways, machine.case.solution, machine.show))
    return chosen


def every_balance(machine: Machine, shaft: Shaft) -> list[Balanced]:
    table = "cylinders" if machine.balances_cylinders else "masses"
    try:
        plan = plan_for(shaft)
        assumed: Sequence[float | None] = roots_for(shaft, *plan.trial) if plan.trial else [None]
    except CaseError as error:
        raise CaseError(str(error), table) from None
    found, reasons = [], []
    for value in assumed:
        for way in plan.ways(shaft):
            try:
                found.append(_worked(machine, shaft, plan, way, value))
            except Unbalanced as reason:
                reasons.append(str(reason))
    if not found:
        raise CaseError(_refusal(shaft, plan, reasons), table)
    return in_order_of_choice(shaft, found, lambda one: one.rows)


def _worked(
    machine: Machine, shaft: Shaft, plan: BalancingPlan, way: tuple[int, ...], assumed: float | None
) -> Balanced:
    sheet = BalanceSheet(show=machine.show)
    stages = Stages(sheet, shaft, plan)

    def keys_of(name: str) -> list[str]:
        own = [f"{word}_{name}" for word in _WORDS]
        return own if machine.case.locomotive else [*own, *SHAKING.split()]

    with sheet.part("balance"):
        if assumed is not None:
            with sheet.leading_to(key for rotor, _ in shaft.unknowns for key in keys_of(rotor.name)):
                stages.assume(assumed)
        rows = stages.work(way, keys_of)
        for rotor, row in zip(shaft.rotors, rows, strict=True):
            _record(sheet, machine, rotor, row)
    return Balanced(sheet, rows)


def _refusal(shaft: Shaft, plan: BalancingPlan, reasons: list[str]) -> str:
    # A negative mass comes of polygons that do close, and so says the most.
    negative = [reason for reason in reasons if "negative" in reason]
    if plan.trial:
        return negative[0] if negative else _NO_ROOT
    reason, short = (negative or reasons)[0], conditions(shaft) - len(shaft.unknowns)
    if not short or negative:
        return reason
    or_static = ', or add balance = "static" to leave the couples' if len(shaft.unknowns) == 2 else ""
    return f'{counted(shaft)}, and {reason} Put "?" for {short} more{or_static}.'


def _record(sheet: BalanceSheet, machine: Machine, rotor: Rotor, row: PlacedRotor) -> None:
    name, size = rotor.name, size_symbol(rotor.name)
    if rotor.size is None:
        word = rotor.word_for("size")
        sheet.let(size, row.size, FORCES)
        if machine.has_radii:
            sheet.add(f"mr_{name}", f"Mass × radius of {name}", row.size, FORCES, size, listed=word == "mr")
        if rotor.radius is not None:
            sheet.let(f"r_{{{name}}}", rotor.radius, "mm")
            sheet.derive(f"mass_{name}", f"Mass of {name}", "kg", f"m_{{{name}}}", f"[{size}] / [r_{{{name}}}]")
            if machine.has_weights:
                sheet.let("g", machine.case.gravity, "m/s2")
                sheet.derive(f"weight_{name}", f"Weight of {name}", "N", f"W_{{{name}}}", f"[m_{{{name}}}]·[g]")
        elif rotor.mass is not None:
            sheet.let(f"m_{{{name}}}", rotor.mass, "kg")
            sheet.derive(f"radius_{name}", f"Radius of {name}", "mm", f"r_{{{name}}}", f"[{size}] / [m_{{{name}}}]")
        else:
            line = f"masses.{name}.radius = 100" if name in machine.case.masses else "balance_radius = 400"
            sheet.lack(f"the mass of {name}", f"mass_{name} weight_{name}", line)
    if rotor.angle is None:
        angle, note = (row.angle, "") if row.size else (None, "no mass is needed, so it has no angle")
        sheet.add(f"angle_{name}", f"Angle of {name}", angle, "deg", f"θ_{{{name}}}", note=note)


def _choice_in_words(shaft: Shaft, ways: list[Balanced], number: int, show: Display) -> str:
    def in_words(rows: list[PlacedRotor]) -> str:
        return listed(
            _value_in_words(rotor, row, field, show)
            for rotor, row in zip(shaft.rotors, rows, strict=True)
            for field in rotor.unknowns
        )

    reason = _why_first(shaft, ways[0].rows, ways[1].rows) if number == 1 else f"solution = {number}"
    others = [f"solution = {at} gives {in_words(way.rows)}" for at, way in enumerate(ways, 1) if at != number]
    return f"The polygons close in {len(ways)} ways, and this is {reason}. Adding {'; '.join(others)}."


def _why_first(shaft: Shaft, first: list[PlacedRotor], second: list[PlacedRotor]) -> str:
    if uses_every_mass(first) and not uses_every_mass(second):
        return "the one that uses every mass"
    if is_in_order(first) and not is_in_order(second):
        return "the one with the planes in the order listed"
    turned = [rotor for rotor in shaft.rotors if rotor.angle is None]
    if not turned:
        return "the first"
    return f"the one with the least angle for {min(turned, key=lambda rotor: rotor.size is None).name}"


def _value_in_words(rotor: Rotor, row: PlacedRotor, field: str, show: Display) -> str:
    word = rotor.word_for(field)
    unit = {"mass": "kg", "mr": FORCES, "angle": "deg"}.get(word, "mm")
    values = {"mr": row.size, "angle": round(row.angle, 3) % 360}
    return f"{show(values[word] if word in values else getattr(row, word), unit)} for the {word} of {rotor.name}"
