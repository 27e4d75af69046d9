"""The outer wheel's angle against the inner's, through the lock. Angles are in degrees."""

from typing import Any, NamedTuple

import numpy as np

from drafting.board.geometry import Floats
from drafting.results.worksheet import Worksheet
from drafting.topics.steering.model import SteeringCase

_USUAL_LOCK = 45.0


class SteeringGear(NamedTuple):
    pivots: float
    arm_angle: float
    arm: float | None  # None for a Davis gear

    def outer_angle(self, inner: Any) -> Any:
        lean, turn = np.radians(self.arm_angle), np.radians(inner)
        if self.arm is None:
            return np.degrees(np.arctan(2 * np.tan(lean) - np.tan(lean - turn)) - lean)
        rod = self.pivots - 2 * self.arm * np.sin(lean)
        across, back = self.pivots - self.arm * np.sin(lean + turn), self.arm * np.cos(lean + turn)
        diagonal = np.hypot(across, back)
        beyond = np.arccos((diagonal**2 + self.arm**2 - rod**2) / (2 * diagonal * self.arm))
        return np.degrees(np.arctan2(back, across) + beyond + lean) - 90


def correct_outer_angle(ratio: float, inner: Any) -> Any:
    """`ratio` is the distance between the pivots over the wheelbase."""
    turn = np.radians(inner)
    return np.degrees(np.arctan2(np.sin(turn), np.cos(turn) + ratio * np.sin(turn)))


def gear_of(case: SteeringCase, sheet: Worksheet) -> SteeringGear:
    return SteeringGear(sheet["pivots"], sheet["arm_angle"], case.arm)


def through_lock(case: SteeringCase, sheet: Worksheet, inner: Floats) -> dict[str, Floats]:
    """By result key, as far as the data goes."""
    columns = {"inner_angle": inner}
    if case.has_gear:
        columns["outer_angle"] = gear_of(case, sheet).outer_angle(inner)
    if case.has_wheelbase:
        correct = columns["outer_angle_correct"] = correct_outer_angle(sheet["pivot_ratio"], inner)
        columns.setdefault("outer_angle", correct)
    if case.has_gear and case.has_wheelbase:
        error = columns["outer_angle"] - correct
        columns["steering_error"] = np.where(abs(error) <= sheet.magnitude("deg").floor, 0, error)
    return columns


def shown_lock(case: SteeringCase, sheet: Worksheet) -> float:
    """How far graphs and sweeps go: the lock, or else a usual one that takes in the position drawn."""
    if case.lock:
        return case.lock
    most = max(_USUAL_LOCK, sheet["inner_angle"]) if "inner_angle" in sheet.results else _USUAL_LOCK
    return min(most, sheet["lock_limit"]) if case.arm else most
