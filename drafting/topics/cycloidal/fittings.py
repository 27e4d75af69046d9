"""The holes in the disc: for the eccentric, and for the flange's pins. Sizes that are left out are chosen."""

import math
from typing import NamedTuple

from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.topics.cycloidal.model import CycloidalCase, Reducer, rounded_down

_USUAL_BEARING = 0.7  # of the root radius
_USUAL_HOLE = 0.68  # of the room that there is for it
_KEYS = ("output_pin_diameter", "output_circle", "bearing")


class ReducerFittings(NamedTuple):
    bearing: float  # diameter
    pins: int
    radius: float  # of the circle of output pins
    pin: float  # diameter
    hole: float  # diameter


def fittings_of(case: CycloidalCase, reducer: Reducer) -> ReducerFittings | None:
    """None where the usual sizes do not fit. Sizes that were typed are refused instead."""
    root, throw = reducer.radius - reducer.eccentricity - reducer.pin, 2 * reducer.eccentricity
    bearing = case.bearing or rounded_down(case, _USUAL_BEARING * root)
    radius = (case.output_circle or rounded_down(case, root + bearing / 2)) / 2
    rooms = {
        "the roots of the lobes": 2 * (root - radius),
        "the hole for the eccentric": 2 * radius - bearing,
        "each other": 2 * radius * math.sin(math.pi / case.output_pins),
    }
    nearest = min(rooms, key=rooms.__getitem__)
    usual = _USUAL_HOLE * rooms[nearest] - throw
    pin = case.output_pin_diameter or (rounded_down(case, usual) if usual > 0.03 * root else 0)
    typed = [key for key in _KEYS if getattr(case, key)]
    if not exceeds(bearing, throw):
        fault, key = "the eccentric would not go round its own shaft. Give a larger bearing.", "bearing"
    elif not (pin and exceeds(rooms[nearest], pin + throw)):
        hole = f"each {case.show(throw, 'mm')} wider than its pin"
        fault = f"the holes for the output pins, {hole}, would break into {nearest}. Give them more room."
        key = next(iter(typed), "")
    else:
        return ReducerFittings(bearing, case.output_pins, radius, pin, pin + throw)
    if key in typed:
        raise CaseError(fault, key)
    return None
