"""How the values of a balancing case are read: any of a mass's own may be "?"."""

import re
from collections.abc import Callable
from functools import partial
from typing import Annotated, Any, Final, Literal, NamedTuple

from drafting.case import units
from drafting.case.display import ShownUnit
from drafting.case.fields import read_value, reader
from drafting.case.literals import described
from drafting.case.quantities import Context, read_quantity, split_quantity
from drafting.case.units import Measure
from drafting.topics.common.model.heaviness import MassOrWeight, read_mass_or_weight

SOUGHT: Final = "?"
Sought = Literal["?"]


def _is_typed_in(measure: Measure, raw: Any, context: Context) -> bool:
    return split_quantity(raw, context)[1] in measure.factors


def _amount(raw: Any, context: Context, usual: Measure = units.MASS, other: Measure = units.FORCE) -> MassOrWeight:
    if split_quantity(raw, context)[0] <= 0:
        raise ValueError(f"{described(raw)} is not above zero. Give its size; for a hole, add 180° to its angle.")
    return read_mass_or_weight(raw, context, usual, other)


def _mass_or_product(raw: Any, context: Context) -> MassOrWeight:
    return _amount(raw, context, other=units.UNBALANCE if _is_typed_in(units.UNBALANCE, raw, context) else units.FORCE)


def _or_sought(read: Callable[[Any, Context], Any]) -> Any:
    return reader(lambda raw, context: SOUGHT if str(raw).strip() == SOUGHT else read(raw, context))


def _radius(raw: Any, context: Context) -> float:
    radius = read_value(raw, units.LENGTH, context)
    if radius <= 0:
        raise ValueError(f'{described(raw)} is not above zero. Give its size, or "?" to have it found.')
    return radius


KMH = ShownUnit("km/h", units.VELOCITY.factors["km/h"])


class RunningSpeed(NamedTuple):
    """A shaft's speed in rpm, or a locomotive's along the track in m/s."""

    value: float
    unit: str
    sense: int | None


def _pace(raw: Any, context: Context) -> RunningSpeed:
    measure = units.VELOCITY if _is_typed_in(units.VELOCITY, raw, context) else units.SPIN_RPM
    speed = read_quantity(raw, measure, context)
    if not speed.value:
        raise ValueError("nothing shakes at rest. Give a speed above zero, or leave the key out.")
    return RunningSpeed(abs(speed.value), measure.unit, -1 if speed.value < 0 else speed.sense)


def _firing_order(raw: Any, context: Context) -> tuple[str, ...]:
    if isinstance(raw, list | tuple):
        return tuple(str(name).strip() for name in raw)
    names = re.findall(r"[A-Za-z0-9]+", str(raw)[:200])
    if isinstance(raw, bool | float | dict) or not names:
        raise ValueError(f'{described(raw)} is not a firing order. Write one such as "1-3-4-2".')
    is_run_together = len(names) == 1 and names[0].isdigit()
    return tuple(names[0] if is_run_together else names)


def _reference(raw: Any, context: Context) -> str | float:
    """A word names a mass or cylinder, and anything else is a distance along the shaft."""
    is_name = isinstance(raw, str) and re.fullmatch(r"[A-Za-z][A-Za-z0-9]*|\d+", raw)
    return raw if is_name else read_value(raw, units.LENGTH, context)


MassEntry = Annotated[MassOrWeight | Sought, _or_sought(_mass_or_product)]
PistonEntry = Annotated[MassOrWeight | Sought, _or_sought(_amount)]
ProductEntry = Annotated[MassOrWeight | Sought, _or_sought(partial(_amount, usual=units.UNBALANCE, other=units.TORQUE))]
RadiusEntry = Annotated[float | Sought, _or_sought(_radius)]
AngleEntry = Annotated[float | Sought, _or_sought(lambda raw, context: read_value(raw, units.ANGLE, context))]
PlaneEntry = Annotated[float | Sought, _or_sought(lambda raw, context: read_value(raw, units.LENGTH, context))]
Speed = Annotated[RunningSpeed, reader(_pace)]
FiringOrder = Annotated[tuple[str, ...], reader(_firing_order, str | list[str | int])]
Reference = Annotated[str | float, reader(_reference)]
