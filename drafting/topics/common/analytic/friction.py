"""The ratio of tensions in a belt, rope or band at the point of slipping."""

import math

from drafting.board.noise import exceeds
from drafting.case.display import figure
from drafting.case.errors import CaseError
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.model.friction import FLAT

_MOST_EXPONENT = 40.0


def work_ratio(sheet: TracedSheet, friction: float, lap: float, groove: float = FLAT, key: str = "lap") -> float:
    """Euler's ratio for a belt, rope or band. `key` is blamed for a ratio beyond all use."""
    exponent = friction * math.radians(lap) / math.sin(math.radians(groove / 2))
    if exceeds(exponent, _MOST_EXPONENT):
        raise CaseError(
            f"this lap and friction give a ratio of tensions of exp({figure(exponent)}), which leaves no slack side. "
            "Check both; a bare angle is in degrees.",
            key,
        )
    sheet.let("μ", friction)
    sheet.let("θ", math.radians(lap), "rad")
    sheet.let("β", groove / 2, "deg")
    formula = "exp([μ]·[θ])" if groove == FLAT else "exp([μ]·[θ]/sin [β])"
    return sheet.find("tension_ratio", "Ratio of tensions", math.exp(exponent), "", "k", formula)


def work_grip_needed(
    sheet: TracedSheet, ratio: float, friction: float | None, lap: float | None, groove: float = FLAT
) -> None:
    """With the ratio k known, either of the friction and the lap gives the least of the other."""
    exponent = math.log(ratio) * math.sin(math.radians(sheet.let("β", groove / 2, "deg")))
    wedged = "ln([k])" if groove == FLAT else "ln([k])·sin [β]"
    if lap and not friction:
        least = exponent / sheet.let("θ", math.radians(lap), "rad")
        sheet.find("friction_needed", "Friction needed", least, "", "μ", f"{wedged}/[θ]")
    elif friction and not lap:
        least = math.degrees(exponent / sheet.let("μ", friction))
        sheet.find("lap_needed", "Lap needed", least, "deg", "θ", f"180°·{wedged}/(π·[μ])")
