"""A whole balancing case on the board, and what is measured from it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from drafting.board.reading import Reading, combine
from drafting.case.errors import CaseError
from drafting.case.units import RPM
from drafting.topics.balancing.construction.cranks import DrawnTurn, at_angle, imaginary_cranks
from drafting.topics.balancing.construction.polygons import DrawnShaft, LetteredPolygon, angle_of
from drafting.topics.balancing.construction.trials import every_drawing
from drafting.topics.balancing.construction.wording import tell_balance, tell_laying, tell_resultant
from drafting.topics.balancing.model.keys import SIDES, LocomotiveKeys
from drafting.topics.balancing.model.machine import HARMONICS, Machine, Settled
from drafting.topics.balancing.model.plan import plan_for
from drafting.topics.balancing.model.shaft import METRE, PlacedRotor, Shaft


@dataclass
class DrawnMachine:
    """`parts` are named as those of the working are, and each holds its sets of masses by name."""

    settled: Settled
    parts: dict[str, dict[str, DrawnShaft]] = field(default_factory=dict)
    turn: DrawnTurn | None = None
    readings: dict[str, Reading] = field(default_factory=dict)


def construct(machine: Machine) -> DrawnMachine:
    shaft = machine.to_balance
    balanced = _closed(machine, shaft, machine.case.solution) if shaft else None
    drawn = DrawnMachine(machine.settled(balanced.rows if balanced else ()))
    if shaft and balanced:
        drawn.parts["balance"] = {"": balanced}
        _read_unknowns(drawn, shaft, balanced)
    if not machine.has_radii:
        return drawn
    if machine.case.locomotive:
        _locomotive(drawn, machine.case.locomotive)
    elif machine.cylinders:
        _engine(drawn)
    for ending, rows in drawn.settled.out_of_balance.items():
        _out_of_balance(drawn, rows, ending)
    return drawn


def _closed(machine: Machine, shaft: Shaft, solution: int = 1) -> DrawnShaft:
    plan = plan_for(shaft)
    drawings = every_drawing(shaft, plan)
    if len(drawings) < solution:
        raise CaseError(
            "the polygons only just close, too finely to be drawn. Change one of the given values a little."
        )
    tell_balance(drawings[solution - 1], shaft, plan, machine.show)
    return drawings[solution - 1]


def _left_open(machine: Machine, rows: Sequence[PlacedRotor], about: float | None, title: str = "") -> DrawnShaft:
    """The polygons of masses that are all known, with their resultants."""
    drawn = DrawnShaft(list(rows), [], about)
    lengths = {False: [row.size for row in rows]}
    if about is not None:
        lengths[True] = [row.size * row.arm(about) for row in rows]
    for is_couple, sides in lengths.items():
        polygon = LetteredPolygon(is_couple, [row.name for row in rows], sum(map(abs, sides)))
        for row, length in zip(rows, sides, strict=True):
            polygon.add(row.name, length, row.angle)
        polygon.end()
        polygon.closing = [polygon.resultant("sum")]
        drawn.polygons.append(polygon)
        tell_laying(polygon, drawn, machine.show, title)
        tell_resultant(polygon)
    return drawn


def _read_unknowns(drawn: DrawnMachine, shaft: Shaft, balanced: DrawnShaft) -> None:
    machine, readings = drawn.settled.machine, drawn.readings
    sizes = {row.name: row.size for row in balanced.rows}
    for (name, what), reading in balanced.readings.items():
        rotor = shaft(name)
        if what != "size":
            if sizes[name]:
                readings[f"{what}_{name}"] = reading
            continue
        if machine.has_radii:
            readings[f"mr_{name}"] = reading
        if rotor.radius is not None:
            readings[f"mass_{name}"] = reading * (METRE / rotor.radius)
            if machine.has_weights:
                readings[f"weight_{name}"] = readings[f"mass_{name}"] * machine.case.gravity
        elif rotor.mass is not None:
            readings[f"radius_{name}"] = reading * (METRE / rotor.mass)


def _out_of_balance(drawn: DrawnMachine, rows: Sequence[PlacedRotor], ending: str) -> None:
    settled, machine, readings = drawn.settled, drawn.settled.machine, drawn.readings
    shaft = _left_open(machine, rows, settled.about)
    drawn.parts[f"unbalance{ending}"] = {"": shaft}
    for polygon in shaft.polygons:
        word, key = ("couple", "unbalance_moment") if polygon.is_couple else ("force", "unbalance")
        readings[key + ending] = polygon.gap()
        if machine.omega:
            readings[f"unbalanced_{word}{ending}"] = polygon.gap() * machine.omega**2
        if polygon.gap().value:
            readings[f"angle_of_{word}{ending}"] = angle_of(polygon.closing[0])
    if machine.case.bearings and machine.omega:
        held = _closed(machine, settled.on_bearings(rows))
        drawn.parts[f"bearings{ending}"] = {"": held}
        for name in machine.case.bearings:
            readings[f"bearing_load_{name}{ending}"] = held.readings[name, "size"] * machine.omega**2


def _engine(drawn: DrawnMachine) -> None:
    settled, machine = drawn.settled, drawn.settled.machine
    resultants = {name: _harmonic(drawn, name) for name in HARMONICS if name == "primary" or machine.has_rods}
    if machine.omega and machine.case.angle is not None:
        drawn.turn = at_angle(resultants, settled.pistons[0].bank, machine.case.angle, machine.show)
        drawn.readings |= {key: reading * machine.omega**2 for key, reading in drawn.turn.readings.items()}


def _harmonic(drawn: DrawnMachine, name: str) -> dict[str, complex]:
    """Gives the resultant of each set's force polygon."""
    settled, machine, readings = drawn.settled, drawn.settled.machine, drawn.readings
    cranks = imaginary_cranks(settled, HARMONICS[name])
    is_drawn_already = name == "primary" and machine.balances_cylinders and "" in cranks
    if is_drawn_already and machine.case.balance == "dynamic":
        sets = drawn.parts["balance"]
    else:
        sets = {way: _left_open(machine, rows, settled.about, f"{name} {way}".strip()) for way, rows in cranks.items()}
        drawn.parts[name] = sets
    forces = [one.forces.gap() for one in sets.values()]
    totals = {("unbalance", "force"): combine(_sum, *forces)}
    if settled.about is not None:
        totals["moment", "couple"] = combine(_sum, *(one.couples.gap() for one in sets.values()))
    for (key, word), total in totals.items():
        readings[f"{name}_{key}"] = total
        if machine.omega:
            readings[f"{name}_{word}"] = total * machine.omega**2
    if machine.omega and len(forces) == 2:
        direct, reverse = (force * machine.omega**2 for force in forces)
        readings |= {f"{name}_direct": direct, f"{name}_reverse": reverse, f"{name}_force_min": abs(direct - reverse)}
    return {way: one.forces.tip if one.forces.gap().value else 0j for way, one in sets.items()}


def _sum(*lengths: float) -> float:
    return math.fsum(lengths)


def _locomotive(drawn: DrawnMachine, wheels: LocomotiveKeys) -> None:
    settled, machine, readings = drawn.settled, drawn.settled.machine, drawn.readings
    held = _closed(machine, settled.hammering)
    drawn.parts["hammer"] = {"": held}
    sizes = {side: held.readings[side, "size"] for side in SIDES}
    readings["hammer_mr"] = greater = combine(max, *sizes.values())
    if wheels.wheel_load and greater.value:
        lifting = (wheels.wheel_load / greater) ** 0.5
        readings["lift_speed"] = lifting / RPM
        if wheels.wheel_diameter:
            readings["lift_velocity"] = lifting * (wheels.wheel_diameter / METRE / 2)
    if machine.omega:
        squared = machine.omega**2
        readings |= {f"hammer_blow_{side}": size * squared for side, size in sizes.items()}
        readings["hammer_blow"] = blow = greater * squared
        if wheels.wheel_load:
            readings |= {"rail_force_max": wheels.wheel_load + blow, "rail_force_min": wheels.wheel_load - blow}
        left = _left_open(machine, settled.unbalanced_share, settled.about)
        drawn.parts["sway"] = {"": left}
        readings |= {"tractive_variation": left.forces.gap() * squared, "swaying_couple": left.couples.gap() * squared}
    if machine.has_rods:
        _harmonic(drawn, "secondary")
