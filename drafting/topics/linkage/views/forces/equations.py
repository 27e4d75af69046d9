"""The equations of each link's equilibrium, written out with their numbers."""

from collections.abc import Sequence

import numpy as np

from drafting.board.noise import Magnitude
from drafting.case.display import Display, figure
from drafting.sheet.panels import Notes, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.topics.linkage.analytic.forces import equilibrium
from drafting.topics.linkage.analytic.forces.applied import MM, typical_efforts
from drafting.topics.linkage.analytic.forces.equilibrium import UnknownForce
from drafting.topics.linkage.analytic.forces.state import state_at
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.position.assembly import Assembly


def equation_plates(assembly: Assembly, show: Display) -> list[Plate]:
    """None for a chain whose equations have no one solution."""
    state, chain = state_at(assembly), assembly.chain
    if not state.is_solved:
        return []
    whole = equilibrium.whole_of(state.statics.groups)
    smooth = equilibrium.unknowns_of(state.placed, whole)
    unknowns = [equilibrium.with_friction(unknown, state.reactions, state.drags) for unknown in smooth]
    matrix = equilibrium.coefficients(state.placed, whole, unknowns)
    known = equilibrium.known_terms(state.placed, whole, state.applied)
    forces = Magnitude(typical_efforts(chain)["N"])
    # Inside, every row and every unknown is in N. These are the N in one of each unit as it is shown.
    force, moment = show.unit("N"), show.unit("N*m")
    sizes = {force: force.size, moment: moment.size * MM / chain.size}
    units = [moment if unknown.is_couple else force for unknown in smooth]
    symbols, rows = [_symbol(chain, unknown) for unknown in smooth], []
    for row, constant in enumerate(known):
        body, size = whole.bodies[row // 3], sizes[moment if row % 3 == 2 else force]
        factors = [Magnitude(1).clean(each) * sizes[unit] / size for each, unit in zip(matrix[row], units, strict=True)]
        what = ("Along x", "Along y", f"About {_anchor(assembly, body)}")[row % 3]
        equation = _written(factors, symbols, forces.clean(constant) / size)
        rows.append(["" if row % 3 else f"{chain.number(body)} {body}", what, equation])
    values = [
        f"{symbol}\u00a0=\u00a0{unit(forces.clean(value) / sizes[unit] * unit.size)}"
        for symbol, unit, value in zip(symbols, units, np.linalg.solve(matrix, -known), strict=True)
    ]
    lines = [
        f"Forces are in {force.text}, and moments in {moment.text}, anticlockwise. Numbers that stand alone are the "
        "loads, weights and inertia. A force on one link is taken reversed on the other. A guide's force is positive "
        "to the left of the guide."
    ]
    if state.drags:
        lines.append("Friction is in the coefficients, for the directions that the forces are found to have.")
    panels: list[Panel] = [
        Notes("Equilibrium", lines),
        RuledTable("Three equations for each link", ["Link", "Sum", "Equation"], rows),
        Notes("Solved together", [", ".join(values)]),
    ]
    return [Plate("Equilibrium of each link", [], panels, is_chosen=True)]


def _anchor(assembly: Assembly, body: str) -> str:
    own, anchor = assembly.chain.bodies[body], assembly.poses[body].anchor
    return next((lettered(name) for name in own if own[name] == anchor), "its guide's first point")


def _symbol(chain: Chain, unknown: UnknownForce) -> str:
    joint, bearing, (way, _) = unknown
    if unknown.is_couple:
        return joint.couple_symbol(chain, joint.guest)
    symbol = joint.symbol(chain, joint.guest)
    if len(bearing.ways) == 1:
        return symbol if joint.rolls else symbol.replace("F", "N")
    marks = "xy" if joint.is_pin else "nt"
    return symbol.replace("_", f"^{{{marks[bearing.ways.index(way)]}}}_", 1)


def _written(factors: Sequence[float], symbols: Sequence[str], constant: float) -> str:
    terms = [(factor, symbol) for factor, symbol in zip([*factors, constant], [*symbols, ""], strict=True) if factor]
    parts = []
    for factor, symbol in terms:
        size = figure(abs(factor))
        text = symbol if symbol and size == "1" else f"{size}\u00a0{symbol}".strip()
        parts.append(f"{'−' if factor < 0 else '+'}\u00a0{text}")
    return " ".join(parts).removeprefix("+\u00a0") + " = 0"
