"""A function to be generated: its keys, its values, and its scales of input and output."""

import math
import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field

from drafting.board.noise import equal
from drafting.case import units
from drafting.case.display import figure
from drafting.case.errors import CaseError
from drafting.case.fields import Angle, Length, Table, Text, Whole, about, reader, within, words
from drafting.case.literals import described, plain
from drafting.case.quantities import Context, split_quantity
from drafting.case.sums.values import Operand, formula_value

_HAS_ANGLES = re.compile(r"(?i)sin|cos|tan|sec|cot")
_ANGLE_NAMES = {"deg": "Degrees", "rad": "Radians"}


class TypedX(NamedTuple):
    value: float
    angles: str  # "deg" or "rad", if the way that it was typed says which


def _x(raw: Any, context: Context) -> TypedX:
    number, unit, sense = split_quantity(raw, context)
    context.note_reading(raw, number, units.NUMBER)
    size = units.ANGLE.factors.get(unit)
    is_radians = size == units.ANGLE.factors["rad"]
    is_degrees = size == 1
    has_other_unit = unit and not (is_degrees or is_radians)
    if sense or has_other_unit:
        raise ValueError(f"{described(raw)} will not do for x. Give a number, or an angle in deg or rad.")
    if is_radians or (not unit and re.search("pi|π", str(raw), re.I)):
        return TypedX(number, "rad")
    return TypedX(number, "deg" if unit else "")


_X = Annotated[TypedX, reader(_x)]


class FunctionKeys(Table):
    y: Annotated[Text, about("The function of x, such as log10(x) or x^1.5")]
    x: Annotated[tuple[_X, _X], about("The first and the last value of x")]
    input: Annotated[tuple[Angle, Angle], about("The crank's angles at the first and the last x")]
    output: Annotated[tuple[Angle, Angle], about("The rocker's angles, or the slider's distances, at those two")]
    points: Annotated[Whole, within(2, 3), about("How many precision points there are: 2 or 3")] = 3
    at: Annotated[
        list[_X] | None,
        Field(min_length=2, max_length=3),
        about("Your own precision points, as values of x, in place of Chebyshev's"),
    ] = None
    angles: Annotated[
        Literal["deg", "rad"] | None,
        words(degree="deg", degrees="deg", radian="rad", radians="rad"),
        about("The unit of an angle in the function, as in sin(x)", _ANGLE_NAMES),
    ] = None


class SlidingFunctionKeys(FunctionKeys):
    output: Annotated[tuple[Length, Length], about("The slider's distances from the crank's pivot at those two")]


@dataclass(frozen=True)
class Function:
    text: str
    x: tuple[float, float]
    input: tuple[float, float]
    output: tuple[float, float]
    count: int
    own_points: list[float] | None
    angles: str  # the unit of a bare angle, or "" if the function has none
    are_angles_assumed: bool

    def y(self, x: float) -> float:
        radians = math.radians(1) if self.angles == "deg" else 1
        try:
            term = formula_value(plain(self.text), {"x": Operand(x), "e": Operand(math.e)}, radians)
            if term.is_pure:
                return term.value
            return term.in_unit("deg") if self.angles == "deg" else math.radians(term.in_unit("deg"))
        except ValueError as error:
            raise CaseError(f"at x = {figure(x)}, {error}", "function.y") from None

    @property
    def ends(self) -> tuple[float, float]:
        return self.y(self.x[0]), self.y(self.x[1])


def function_of(keys: FunctionKeys) -> Function:
    first, last = (each.value for each in keys.x)
    for key, ends in (("x", (first, last)), ("input", keys.input), ("output", keys.output)):
        if equal(*ends):
            raise CaseError("the two ends are the same, so there is no range. Correct one.", f"function.{key}")
    own = [each.value for each in keys.at] if keys.at else None
    if own:
        _check_points(keys, own, first, last)
    text = re.sub(r"^\s*(?:y|f\(x\))\s*=\s*", "", keys.y)
    angles, is_assumed = _angles(keys) if _HAS_ANGLES.search(text) else ("", False)
    count = len(own) if own else keys.points
    function = Function(text, (first, last), keys.input, keys.output, count, own, angles, is_assumed)
    middle = function.y((first + last) / 2)
    if equal(*(abs(middle) + end for end in function.ends)):
        raise CaseError(
            "y is the same at both ends of this range, so the output's two ends set no scale for it. Take a range "
            "over which y rises or falls.",
            "function.x",
        )
    return function


def _check_points(keys: FunctionKeys, own: list[float], first: float, last: float) -> None:
    if "points" in keys.model_fields_set and keys.points != len(own):
        raise CaseError(f"`at` gives {len(own)} points. Take this out.", "function.points")
    if own != sorted(set(own), reverse=last < first) or not all(min(first, last) <= x <= max(first, last) for x in own):
        raise CaseError(f"give different values, in order from {figure(first)} to {figure(last)}.", "function.at")


def _angles(keys: FunctionKeys) -> tuple[str, bool]:
    """The unit of a bare angle, and whether it is assumed. Nobody generates a sine over six degrees."""
    stated = {each.angles for each in (*keys.x, *(keys.at or ()))} | {keys.angles or ""}
    stated.discard("")
    if len(stated) > 1:
        raise CaseError("the function's angles are given both in degrees and in radians. Keep to one.", "function.x")
    if stated:
        return stated.pop(), False
    return "deg" if max(abs(each.value) for each in keys.x) > 6.3 else "rad", True
