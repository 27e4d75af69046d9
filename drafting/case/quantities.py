"""Reading a typed value, or a sum, as a quantity of some measure."""

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from drafting.case.errors import listed
from drafting.case.literals import (
    OPERATOR_AND_NUMBER,
    described,
    fold_unit,
    in_range,
    is_unit,
    plain,
    split_literal,
    without_sense,
)
from drafting.case.units import (
    ANGLE,
    BY_UNIT,
    FORCE,
    KGF,
    LENGTH,
    MASS,
    MEASURES,
    NUMBER,
    SPIN,
    SPIN_RPM,
    SPIN_UP,
    STIFFNESS,
    TORQUE,
    WEIGHTS,
    Measure,
)

if TYPE_CHECKING:
    from drafting.case.sums.values import Names

NO_UNIT = "has no unit"
_TURNING = (SPIN, SPIN_RPM, SPIN_UP, TORQUE)
_RANGE = re.compile(r"[\d.]+(?:-[\d.]+|[x×](?!10 ?\^)[\d.]+)(?![\d./]) ?[^\d]*")
_BEGINS_SUM = r"(?i)[-+]? ?(?:[(√π]|pi\b|[a-z]\w*(?:\(|\.\w)|(?:a?sin|a?cos|a?tan|sqrt|ln|log10)[ ^])"
_GOES_ON = r" [-+/x^] \S|[*×÷+] ?\S|/ ?[\d(]"


class TypedValue(NamedTuple):
    """A value before it was converted, for the given data to repeat."""

    raw: Any
    number: float
    unit: str  # folded; for a bare number, the one that it is taken to have
    measure: Measure


@dataclass
class Context:
    """What reading one case needs to know, and what it notices on the way."""

    units: str = "mm"
    typed: dict[str, str] = field(default_factory=dict)  # inside unit -> the first spelling the user chose
    values: list[TypedValue] = field(default_factory=list)  # all but the sums
    choices: dict[str, list[str]] = field(default_factory=dict)  # unknown key -> the keys that its table has
    # Each number read -> its measure (None for a count) and its unit when bare. [find] learns a key's measure so.
    read_as: dict[float, tuple[Measure | None, str | None]] = field(default_factory=dict)
    weights: list[str] = field(default_factory=list)  # as typed: masses that were taken for the forces they weigh
    keys: "Names | None" = None  # the case's own, for a sum to name
    sums: dict[str, tuple[float, str]] = field(default_factory=dict)  # each as typed -> its value and inside unit
    doubtful_angles: set[str] = field(default_factory=set)  # sums that would not say whether they were radians

    def note_reading(self, raw: Any, number: float, measure: Measure | None, bare: str | None = None) -> None:
        # A sum may only repeat the number of another key, which has another measure.
        if raw not in self.sums:
            self.read_as[number] = measure, bare


class Quantity(NamedTuple):
    """A value in its measure's inside unit. With a `sense` (+1 anticlockwise, -1 clockwise) it has that sign."""

    value: float
    sense: int | None = None


def measure_of(unit: str) -> Measure:
    """The measure of a result's unit. One that the table lacks can be typed only as it is printed."""
    return BY_UNIT.get(unit) or Measure(f"value in {unit}", unit, f"1 {unit}", {fold_unit(plain(unit)): 1})


def split_quantity(raw: Any, context: Context | None = None) -> tuple[float, str, int | None]:
    """The number, the folded unit and the sense of a typed value. With its `context`, a sum may name other keys."""
    if isinstance(raw, bool) or not isinstance(raw, int | float | str):
        raise ValueError(f"{described(raw)} is not a number. Give a number, in quotes if it has a unit.")
    if not isinstance(raw, str):
        return in_range(raw), "", None
    text, sense = without_sense(plain(raw))
    context = context or Context()
    if not _is_sum(text, context):
        number, unit = split_literal(text)
        return number, fold_unit(unit), sense
    from drafting.case.sums.values import worked_out

    worked = worked_out(text, context.units, context.keys)
    context.sums.setdefault(raw, (worked.number, worked.unit))
    if worked.may_be_radians:
        context.doubtful_angles.add(raw)
    # Another key may bring a sense of its own, which the stated one overrules.
    return abs(worked.number) if sense and worked.names else worked.number, worked.unit, sense


def _is_sum(text: str, context: Context) -> bool:
    if _RANGE.fullmatch(text):
        raise ValueError(
            f"{described(text)} may be a range or a size, and not a sum. Give one value, or put a space on each side "
            "of the operator."
        )
    if re.match(r"[-+]?\d+ / \d", text):  # the same as a fraction, but the sheet should show it as typed
        return True
    try:
        rest = split_literal(text)[1]
    except ValueError:
        is_key = context.keys is not None and context.keys.has(text)
        return is_key or bool(re.match(_BEGINS_SUM, text) or re.search(_GOES_ON, text))
    if per := re.fullmatch(r"/ ?([A-Za-z]+)", rest):  # "8 /in" has a unit of its key's own
        return per[1].lower() == "pi" or (context.keys is not None and context.keys.has(per[1]))
    is_lone_unit = is_unit(fold_unit(rest)) and not OPERATOR_AND_NUMBER.search(f" {rest}")
    return not is_lone_unit and bool(re.search(_GOES_ON, f" {rest}") or re.match(r"[-+*×·÷/^(]|pi\b|π", rest))


def read_quantity(raw: Any, measure: Measure, context: Context, bare: str | None = None) -> Quantity:
    """Read `raw` as `measure`. `bare` is the unit of a bare number where the case's own rule does not apply."""
    value = _converted(raw, measure, context, bare)
    if raw in context.sums:
        context.sums[raw] = value.value, measure.unit
    return value


def _converted(raw: Any, measure: Measure, context: Context, bare: str | None) -> Quantity:
    number, unit, sense = split_quantity(raw, context)
    context.note_reading(raw, number, measure, bare)
    if measure is ANGLE and not unit and raw in context.doubtful_angles:
        raise ValueError(f'{described(raw)} may be in radians or in degrees. Say which, as in "pi / 4 rad".')
    if sense is not None and measure not in _TURNING:
        raise ValueError(f"{described(raw)} has a sense of rotation, which {measure.called} cannot have. Use a sign.")
    if sense is not None and number < 0:
        raise ValueError(f"{described(raw)} has both a minus sign and a sense. Keep one of them.")
    if _is_weight(unit, measure):
        context.weights.append(described(raw))
        unit = WEIGHTS.get(unit, unit)
    if unit and unit not in measure.factors:
        raise ValueError(_wrong_unit(raw, unit, measure, raw in context.sums))
    if unit:
        context.typed.setdefault(measure.unit, unit)
    elif measure is NUMBER or number == 0:
        if number and raw not in context.sums:
            context.values.append(TypedValue(raw, number, unit, measure))
        return Quantity(number, sense)
    else:
        unit = bare_unit(measure, context, bare)
    if not unit:
        example = measure.example.split(" ", 1)[1]
        raise ValueError(f'{number:g} {NO_UNIT}. Write it in quotes with one, such as "{number:g} {example}".')
    if raw not in context.sums:
        context.values.append(TypedValue(raw, number, unit, measure))
    return Quantity(number * measure.factors[unit] * (sense or 1), sense)


def bare_unit(measure: Measure, context: Context, bare: str | None = None) -> str:
    """The unit of a number that is typed with none, if it may be."""
    return bare or {LENGTH.unit: context.units, ANGLE.unit: "deg"}.get(measure.unit, "")


def weights_taken(context: Context) -> str:
    """A sentence for the case's warnings, if it needs one."""
    if not context.weights:
        return ""
    typed = listed(dict.fromkeys(context.weights))
    return f"A force is wanted, so the mass in {typed} is taken as its weight: 1 kg is 1 kgf, or {KGF} N."


def _is_weight(unit: str, measure: Measure) -> bool:
    """Only where the unit is also a mass, or a mass per length. Nobody reads kg/cm2 or kg-m in another way."""
    return (measure is FORCE and unit in WEIGHTS) or (measure is STIFFNESS and unit in ("kg/mm", "kg/cm", "kg/m"))


def _wrong_unit(raw: Any, unit: str, measure: Measure, is_sum: bool) -> str:
    if unit == "ton" and measure in (FORCE, MASS):
        mend = '"tonf" for 2240 lbf' if measure is FORCE else "it in lb"
        return f'{described(raw)} is ambiguous: a ton may be 1000 kg, 2240 lb or 2000 lb. Write "tonne", or {mend}.'
    other = next((other for other in MEASURES if unit in other.factors), None)
    cause = f"is {other.called}" if other else "has a unit that is not known"
    if is_sum and not other:
        cause = f"comes to a quantity in {unit}"
    example = measure.example if measure is NUMBER else f'"{measure.example}"'
    return f"{described(raw)} {cause}. Give {measure.called}, such as {example}."
