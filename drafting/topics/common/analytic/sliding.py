"""Working that the friction topics share: formulas that wait for their data, the weight, and the angle of friction."""

import math
from collections.abc import Mapping, Sequence

from drafting.board.reading import Reading
from drafting.case.base import Case
from drafting.results.worksheet import symbols_in
from drafting.topics.common.analytic.traced import Need, TracedSheet
from drafting.topics.common.model.friction import SlidingCase

FRICTION_ANGLE = "friction_angle", "Angle of friction"
COEFFICIENT = "friction", "Coefficient of friction"


class FrictionSheet(TracedSheet):
    def derive(
        self, key: str, label: str, unit: str, symbol: str, formula: str, *, note: str = "", listed: bool = True
    ) -> float:
        """NaN, and no line, where the case leaves out some of its data."""
        if not self.knows(*symbols_in(formula)):
            return self.find(key, label, math.nan, unit, symbol, formula)
        return super().derive(key, label, unit, symbol, formula, note=note, listed=listed)

    def derive_aside(self, key: str, label: str, unit: str, symbol: str, formula: str, *, note: str = "") -> float:
        """A result that is shown, with its line, only where it is asked for."""
        printed = len(self.working)
        value = self.derive(key, label, unit, symbol, formula, note=note, listed=False)
        del self.working[printed:]
        return value

    def refuse_unless_worked(self, but: Sequence[Need] = ()) -> None:
        """Where only extras are missing, one of them is what stands in the way."""
        super().refuse_unless_worked(but if set(self._unreached) - set(but) else ())

    def typed(self, key: str, label: str, value: float, unit: str, symbol: str) -> float:
        """One of the data, which other cases find."""
        return self.state(key, label, value, unit, symbol, using=[], listed=False)

    def also_called(self, key: str, label: str, original: str, unit: str) -> None:
        self.state(key, label, self[original], unit, using=[original], listed=False)


def work_friction_angle(sheet: FrictionSheet, case: SlidingCase, need: Need) -> None:
    """From here on the sheet knows μ and φ."""
    if case.friction_angle is None:
        sheet.datum(*COEFFICIENT, case.friction, "", "μ", need)
        sheet.derive(*FRICTION_ANGLE, "deg", "φ", "atan([μ])")
    else:
        sheet.typed(*FRICTION_ANGLE, case.friction_angle, "deg", "φ")
        sheet.derive_aside(*COEFFICIENT, "", "μ", "tan [φ]")


def work_weight(sheet: FrictionSheet, case: SlidingCase, key: str, force: float | None, need: Need) -> None:
    """From here on the sheet knows W. `force` is the value of the topic's own `key` for it."""
    if case.mass:
        sheet.let("m", case.mass, "kg")
        sheet.let("g", case.gravity, "m/s2")
        sheet.derive(key, key.capitalize(), "N", "W", "[m]·[g]", listed=False)
    else:
        sheet.datum(key, key.capitalize(), force, "N", "W", need)


def compare_found(sheet: TracedSheet, case: Case, readings: Mapping[str, Reading]) -> None:
    """Only for results that the data reaches, and that are not among the data."""
    found = [key for key in readings if sheet.has(key) and key not in case.model_fields_set]
    sheet.compare({key: readings[key] for key in found})
