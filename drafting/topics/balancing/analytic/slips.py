"""The usual mistakes in balancing, each worked through to the answers that it gives."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from drafting.board.geometry import bearing
from drafting.case.errors import CaseError
from drafting.topics.balancing.analytic.results import work_out
from drafting.topics.balancing.analytic.sheet import COUPLES, FORCES, BalanceSheet
from drafting.topics.balancing.model.building import machine_of
from drafting.topics.balancing.model.keys import BalancingCase
from drafting.topics.balancing.model.machine import Machine, Settled
from drafting.topics.balancing.model.plan import plan_for
from drafting.topics.balancing.model.shaft import METRE, PlacedRotor, Rotor, Shaft
from drafting.topics.common.slips import changed_results
from drafting.topics.common.wanted import is_among
from drafting.topics.topic import Slip

_FORCE_UNITS = ("N", "N*m", FORCES, COUPLES)


def slips(case: BalancingCase) -> Iterator[Slip]:
    machine = machine_of(case)
    right, settled = work_out(machine)
    yield _weight_for_mass(right, machine)
    if shaft := machine.to_balance:
        yield from _in_balancing(right, shaft)
    if machine.cylinders:
        yield from _in_engines(right, settled)
    for code, message, other in _other_machines(settled):
        with suppress(CaseError):  # this mistake leads to no answer
            yield Slip(code, message, changed_results(right, work_out(other).sheet))


def _scaled(right: BalanceSheet, patterns: str, factor: float) -> dict[str, float]:
    """The forces and couples among some results."""
    results = right.results.values()
    return {
        one.key: factor * right[one.key] for one in results if one.unit in _FORCE_UNITS and is_among(one.key, patterns)
    }


def _weight_for_mass(right: BalanceSheet, machine: Machine) -> Slip:
    gravity = machine.case.gravity
    values = {key: gravity * right[key] for key, one in right.results.items() if one.unit in ("kg", *_FORCE_UNITS)}
    return Slip("weight-for-mass", "A weight has been used as a mass. The force is mω²r, with m = W / g.", values)


def _in_balancing(right: BalanceSheet, shaft: Shaft) -> Iterator[Slip]:
    turned = [rotor.name for rotor in shaft.rotors if rotor.angle is None]
    message = "That is the direction of the resultant. The balance mass lies opposite it, along the closing side."
    yield Slip("along-resultant", message, {f"angle_{name}": (right[f"angle_{name}"] + 180) % 360 for name in turned})
    sized = [rotor.name for rotor in shaft.rotors if {f"mass_{rotor.name}", f"mr_{rotor.name}"} <= right.results.keys()]
    message = "That is the closing side, m·r. Divide it by the radius."
    yield Slip("radius-not-divided", message, {f"mass_{name}": right[f"mr_{name}"] for name in sized})
    added = [rotor for rotor in shaft.rotors if rotor.is_added and rotor.plane is not None]
    if not shaft.has_couples or len(added) != 2:
        return
    known = [rotor.placed() for rotor in shaft.rotors if not rotor.unknowns]
    about, first = plan_for(shaft).about, known[0].plane
    message = "Take couples about the plane of one balance mass, so that it drops out, and measure every l from there."
    yield Slip("wrong-plane", message, _by_couples(known, added, about, lambda row: row.arm(first)))
    message = "A plane on the other side of the reference plane has a negative l, so its couple is reversed."
    yield Slip("sign-of-distance", message, _by_couples(known, added, about, lambda row: abs(row.arm(about))))


def _by_couples(
    known: list[PlacedRotor], added: list[Rotor], about: float, arm_of: Callable[[PlacedRotor], float]
) -> dict[str, float]:
    """Two balance masses, from couples with mistaken distances and then from the forces."""
    near, far = (rotor.placed(0, 0) for rotor in added)
    if near.arm(about):
        near, far = far, near
    if not arm_of(far):
        return {}
    vectors = {far: -sum(row.vector * arm_of(row) for row in known) / arm_of(far)}
    vectors[near] = -sum(row.vector for row in known) - vectors[far]
    values: dict[str, float] = {}
    for row, vector in vectors.items():
        values |= {f"mr_{row.name}": abs(vector), f"angle_{row.name}": bearing(vector)}
        if row.radius:
            values[f"mass_{row.name}"] = abs(vector) * METRE / row.radius
    return values


def _in_engines(right: BalanceSheet, settled: Settled) -> Iterator[Slip]:
    machine, ratio = settled.machine, settled.pistons[0].ratio
    if machine.case.stroke:
        masses = {key: 2 * right[key] for key in right.results if key.startswith("mass_")}
        values = _scaled(right, "primary_* hammer_* tractive_* swaying_*", 2) | _scaled(right, "secondary_*", 4)
        yield Slip("stroke-for-crank", "The crank radius is half of the stroke.", values | masses)
    if ratio:
        message = "The secondary force is mω²r / n, where n is the rod over the crank."
        yield Slip("ratio-left-out", message, _scaled(right, "secondary_*", ratio))
    if not machine.is_in_line:
        message = "The direct and the reverse crank each carry only half of the reciprocating mass."
        yield Slip("whole-mass-on-each", message, _scaled(right, "primary_* secondary_*", 2))
    if machine.case.locomotive:
        message = "That is the whole range, from least to greatest. The value wanted is the ± about the mean."
        yield Slip("range-for-amplitude", message, _scaled(right, "hammer_blow* tractive_* swaying_*", 2))
        if machine.omega:
            message = "Only the part of the balance mass that is there for the reciprocating masses hammers the rail."
            yield Slip("whole-balance-mass", message, {"hammer_blow": right["mr_L"] * machine.omega**2})


def _other_machines(settled: Settled) -> Iterator[tuple[str, str, Machine]]:
    """Mistakes that amount to solving another machine."""
    machine, case = settled.machine, settled.machine.case
    is_about_middle = case.reference is None and not case.locomotive
    if machine.cylinders and machine.has_planes and is_about_middle:
        end = case.model_copy(update={"reference": machine.cylinders[0].crank.name})
        message = "That is the couple about an end cylinder. It is wanted about the plane midway between the ends."
        yield "wrong-plane", message, replace(machine, case=end)
    if case.fraction is not None:
        message = "The balance masses take the share c of the reciprocating masses, and 1 − c is left unbalanced."
        yield "fraction-exchanged", message, replace(machine, fraction=1 - case.fraction)
        yield "fraction-ignored", "Only a share of the reciprocating mass is balanced.", replace(machine, fraction=1)
    if any(cylinder.revolving for cylinder in machine.cylinders):
        bare = tuple(cylinder._replace(revolving=0.0) for cylinder in machine.cylinders)
        message = "The whole of the revolving mass is balanced too."
        yield "revolving-left-out", message, replace(machine, cylinders=bare)
    if not machine.cylinders and all(rotor.radius for rotor in machine.masses):
        alike = tuple(Rotor.of(one.name, one.mass, METRE, one.angle, one.plane) for one in machine.masses)
        message = "The sides of the polygon are m·r, and not the masses alone."
        yield "radii-ignored", message, replace(machine, masses=alike)
