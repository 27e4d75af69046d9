"""The forces through the cycle."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from drafting.board.noise import Magnitude
from drafting.topics.linkage.analytic.forces.applied import typical_efforts
from drafting.topics.linkage.analytic.forces.state import ForceFormula, ForceState, Statics, force_formulas
from drafting.topics.linkage.model.counting import is_redundant
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.position.placed import PlacedChain

# At a change point the links lie in line, and a load across them takes a force without bound.
_UNBOUNDED = 1e5  # times the loads


class SweptForces:
    """A redundant chain has only those results that are determined."""

    def __init__(self, cycle: Cycle) -> None:
        self._cycle, chain = cycle, cycle.chain
        self.statics, self._typical = Statics(chain, cycle.assembly.stages), typical_efforts(chain)

    def formulas(self) -> Iterator[ForceFormula]:
        chain, has_friction = self._cycle.chain, self.statics.has_friction
        by_work = not has_friction and (is_redundant(chain) or bool(self._cycle.change_points))
        known = ("inertia_", "shaking_", "ideal_effort_" if has_friction else "effort_")
        for formula in force_formulas(self.statics, PlacedChain(chain, self._cycle.assembly.poses), by_work):
            if formula.key.startswith(known) or not is_redundant(chain):
                yield formula

    def values(self, formula: ForceFormula, state: ForceState) -> Any:
        values = formula.of(state)
        if formula.unit not in self._typical:
            return values
        typical = self._typical[formula.unit]
        sizes, floor = np.abs(values), Magnitude(typical, state.noise).floor
        if self._cycle.change_points and self._cycle.turns_fully:
            values = np.where(sizes > _UNBOUNDED * typical, np.nan, values)
        return values if sizes.min() > floor else np.where(sizes <= floor, 0.0, values)
