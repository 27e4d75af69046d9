"""The forces at the given position, as results."""

import math

import numpy as np

from drafting.board.geometry import bearing
from drafting.results.analysis import TURNING, Analysis
from drafting.topics.linkage.analytic.forces import applied
from drafting.topics.linkage.analytic.forces.state import ForceState, force_formulas, state_at
from drafting.topics.linkage.analytic.forces.wanted import lists_forces
from drafting.topics.linkage.analytic.instant import guide_senses
from drafting.topics.linkage.model.counting import is_redundant
from drafting.topics.linkage.model.joints import Effort, shaking_centre
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.position.assembly import Assembly

_NOT_DETERMINED, _LOCKED = "not determined, since the chain is redundant", "none, since friction locks the chain"


def add_forces(analysis: Analysis, case: LinkageCase, assembly: Assembly) -> ForceState:
    state = state_at(assembly)
    for unit, size in applied.typical_efforts(assembly.chain).items():
        analysis.judge_by(unit, size)
    with np.errstate(all="ignore"):
        _Telling(analysis, assembly, state, lists_forces(case, assembly.chain)).add_all()
    return state


class _Telling:
    """Gives each value its words."""

    def __init__(self, analysis: Analysis, assembly: Assembly, state: ForceState, listed: bool) -> None:
        self._analysis, self._assembly, self._state, self._listed = analysis, assembly, state, listed
        self._chain, self._statics = assembly.chain, state.statics
        by_work = is_redundant(self._chain) and not self._statics.has_friction
        self._formulas = {formula.key: formula for formula in force_formulas(self._statics, state.placed, by_work)}

    def add_all(self) -> None:
        for effort in self._statics.efforts:
            plain_symbol = "" if effort.slide else "T"
            symbol = effort.symbol(self._chain, effort.guest) if self._listed else plain_symbol
            self._add_effort(effort.key, effort, "{} on {}", symbol)
            self._analysis.results[effort.key].listed = True
        self._add_pins()
        self._add_guides()
        if self._chain.loading.has_inertia:
            self._add_inertia()
        if self._statics.has_friction:
            self._add_friction()

    def _add(
        self, key: str, label: str, symbol: str = "", vector: complex = 0, senses: tuple[str, str] | None = None
    ) -> None:
        """If the case has such a result."""
        if key not in self._formulas:
            return
        _, unit, value_in = self._formulas[key]
        value, note = float(value_in(self._state)), ""
        if math.isnan(value) and not self._state.is_solved:
            note = _NOT_DETERMINED if is_redundant(self._chain) else _LOCKED
        vector = self._analysis.magnitude(unit).clean_vector(complex(vector))
        direction = bearing(vector) if vector and math.isfinite(value) else None
        is_listed = self._listed and not note
        self._analysis.add(
            key, label, value, unit, symbol, direction=direction, note=note, senses=senses, listed=is_listed
        )

    def _add_effort(self, key: str, effort: Effort, words: str, symbol: str) -> None:
        senses = guide_senses(self._assembly, effort.slide) if effort.slide else TURNING
        self._add(key, words.format("Force" if effort.slide else "Torque", effort.name), symbol, senses=senses)

    def _add_pins(self) -> None:
        for pin, (joint, *others) in self._statics.pins.items():
            forces, name = self._state.forces_at(pin), lettered(pin)
            if not others:
                body = max(joint.guest, joint.host, key=self._chain.number)
                self._add(f"force_{pin}", f"Force at {name}", joint.symbol(self._chain, body), forces[body])
                continue
            self._add(f"force_{pin}", f"Greatest force at {name}", f"F_{{{pin}}}")
            for body in self._chain.carriers(pin):
                self._add(f"force_{pin}_on_{body}", f"Force at {name} on {body}", vector=forces[body])

    def _add_guides(self) -> None:
        chain, results = self._chain, self._analysis.results
        for joint in self._statics.guides:
            name, numbers = joint.name, joint.symbol(chain, joint.guest)[1:]
            across = joint.normal(self._state.placed) * self._state.along(joint)
            where = f"at {lettered(joint.at)}" if name in chain.contacts else f"on {name}"
            self._add(f"normal_{name}", f"Normal force {where}", f"N{numbers}", across)
            along = self._state.reactions[joint].force - across
            self._add(f"traction_{name}", f"Tangential force {where}", f"f{numbers}", along)
            if name in chain.contacts and chain.contacts[name].is_held:
                results[f"normal_{name}"].listed = False
            self._add(f"friction_force_{name}", f"Friction force {where}", f"f{numbers}", along)
            self._add(f"couple_{name}", f"Guide's couple on {name}", f"M{numbers}", senses=TURNING)
            if couple := results.get(f"couple_{name}"):
                couple.listed = couple.listed and couple.analytic != 0

    def _add_inertia(self) -> None:
        chain, inertia = self._chain, self._state.inertia
        for body, (mass, _, moment_of_inertia) in chain.loading.masses.items():
            script = f"^{{i}}_{{{chain.number(body)}}}"
            self._add(f"inertia_force_{body}", f"Inertia force of {body}", f"F{script}", inertia[body].force)
            self._add(f"inertia_torque_{body}", f"Inertia couple of {body}", f"C{script}", senses=TURNING)
            self._analysis.results[f"inertia_force_{body}"].listed = bool(mass)
            self._analysis.results[f"inertia_torque_{body}"].listed = bool(moment_of_inertia)
        self._add("shaking_force", "Shaking force", "F_{s}", applied.shaking_force(inertia))
        centre = shaking_centre(chain)
        about = lettered(centre) if centre else "the origin"
        self._add("shaking_moment", f"Shaking moment about {about}", "M_{s}", senses=TURNING)

    def _add_friction(self) -> None:
        for effort in self._statics.efforts:
            symbol = f"{effort.symbol(self._chain, effort.guest)}^{{0}}"
            self._add_effort(f"ideal_{effort.key}", effort, "{} on {} with no friction", symbol)
        self._add("efficiency", "Efficiency", "η")
        typical = self._analysis.magnitude("N*m").typical * self._chain.given_rates["rad/s"]
        self._analysis.judge_by("W", typical)
        self._add("friction_power", "Power lost in friction")
