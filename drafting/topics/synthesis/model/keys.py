"""The keys of a synthesis case."""

from collections.abc import Callable
from typing import Annotated, Any, Literal, NamedTuple, TypeVar

from pydantic import PlainValidator, ValidationInfo

from drafting.board.geometry import bearing, polar
from drafting.case import units
from drafting.case.base import Case
from drafting.case.errors import CaseError
from drafting.case.fields import Angle, Length, Size, about, context_of, read_point, read_value, reader, words
from drafting.case.literals import described
from drafting.case.quantities import Context
from drafting.case.validation import validate_table
from drafting.topics.synthesis.model.function import FunctionKeys, SlidingFunctionKeys

T = TypeVar("T")
FOUR_BAR, SLIDER_CRANK, SLOTTED_LEVER = "four-bar", "slider-crank", "slotted-lever"
_Typed = float | str
_Places = list[tuple[_Typed, _Typed] | str]


class CouplerPose(NamedTuple):
    """Where a point of the coupler lies, and which way a line of it points."""

    at: complex
    angle: float
    length: float | None = None  # of the line, if it was given by its two ends

    def placed(self, own: complex) -> complex:
        """A point that is given along and to the left of the line."""
        return self.at + own * polar(1, self.angle)

    def own(self, point: complex) -> complex:
        return (point - self.at) / polar(1, self.angle)


class Pair(NamedTuple):
    """The crank's angle, and with it the rocker's angle or the slider's travel."""

    input: float
    output: float


def _each(raw: Any, read: Callable[[Any], T], counts: tuple[int, int], wanted: str) -> list[T]:
    if not isinstance(raw, list | tuple) or len(raw) not in counts:
        given = f"a list of {len(raw)}" if isinstance(raw, list | tuple) else described(raw)
        raise ValueError(f"{given} will not do. Give {wanted}.")
    entries = []
    for number, entry in enumerate(raw, 1):
        try:
            entries.append(read(entry))
        except ValueError as error:
            raise CaseError(str(error), str(number)) from None
    return entries


def _pose(raw: Any, context: Context) -> CouplerPose:
    if not isinstance(raw, list | tuple) or len(raw) not in (3, 4):
        raise ValueError(f"{described(raw)} is not a line. Write [x, y, angle], or its two ends as [x, y, x, y].")
    start = read_point(raw[:2], context)
    if len(raw) == 3:
        return CouplerPose(start, read_value(raw[2], units.ANGLE, context))
    line = read_point(raw[2:], context) - start
    if line == 0:
        raise ValueError("the two ends of this line are one point. Correct one of them.")
    return CouplerPose(start, bearing(line), abs(line))


def _poses(raw: Any, context: Context) -> list[CouplerPose]:
    wanted = "two or three poses, such as [[0, 0, 0], [60, 30, 40]]"
    return _each(raw, lambda entry: _pose(entry, context), (2, 3), wanted)


def _places(raw: Any, context: Context) -> list[complex | None]:
    is_one_point = isinstance(raw, list | tuple) and all(isinstance(each, int | float) for each in raw)
    wanted = 'a point for the crank and one for the output, such as [[0, 0], [200, 0]], with "?" for one to be found'
    entries = [raw] if is_one_point else raw
    return _each(entries, lambda entry: None if entry == "?" else read_point(entry, context), (1, 2), wanted)


def _slides(info: ValidationInfo) -> bool:
    return info.data.get("mechanism") == SLIDER_CRANK


def _positions(raw: Any, info: ValidationInfo) -> list[Pair]:
    context, output = context_of(info), units.LENGTH if _slides(info) else units.ANGLE

    def pair(entry: Any) -> Pair:
        if not isinstance(entry, list | tuple) or len(entry) != 2:
            raise ValueError(f"{described(entry)} is not a pair. Write [input, output], such as [60, 100].")
        return Pair(read_value(entry[0], units.ANGLE, context), read_value(entry[1], output, context))

    return _each(raw, pair, (2, 3), "two or three pairs of input and output, such as [[30, 60], [60, 80], [90, 105]]")


def _function(raw: Any, info: ValidationInfo) -> FunctionKeys:
    return validate_table(SlidingFunctionKeys if _slides(info) else FunctionKeys, raw, context_of(info))


def _time_ratio(raw: Any, context: Context) -> float:
    sides = raw.split(":", 1) if isinstance(raw, str) and ":" in raw else (raw, 1)
    first, second = (read_value(side, units.NUMBER, context) for side in sides)
    if min(first, second) <= 0:
        raise ValueError('both strokes take time. Give the slow one over the quick one, such as 1.25 or "5:4".')
    return first / second


_MECHANISM_WORDS = words(
    four_bar=FOUR_BAR, fourbar=FOUR_BAR, crank_rocker=FOUR_BAR, slider_crank=SLIDER_CRANK,
    offset_slider_crank=SLIDER_CRANK, slotted_lever=SLOTTED_LEVER, crank_and_slotted_lever=SLOTTED_LEVER,
    shaper=SLOTTED_LEVER,
)  # fmt: skip
_SLOW_NAMES = {"with": "The rocker turns as the crank does", "against": "The rocker turns against the crank"}


class SynthesisCase(Case):
    mechanism: Annotated[
        Literal["four-bar", "slider-crank", "slotted-lever"], _MECHANISM_WORDS, about("The linkage to be designed")
    ] = "four-bar"
    poses: Annotated[
        list[CouplerPose] | None,
        reader(_poses, list[list[_Typed]]),
        about("Two or three positions of the coupler: x and y of a point on it, and its angle"),
    ] = None
    pivots: Annotated[
        list[complex | None] | None,
        reader(_places, _Places),
        about("The fixed pivots of the crank and of the rocker, with ? for one that is to be found"),
    ] = None
    pins: Annotated[
        list[complex | None] | None,
        reader(_places, _Places),
        about("The two moving pivots, each along and to the left of the coupler's line, or ? if it is to be found"),
    ] = None
    frame_line: Annotated[
        CouplerPose | None,
        reader(_pose, list[_Typed]),
        about("For two poses: a line on which the fixed pivots lie, as x, y and angle"),
    ] = None
    guide_angle: Annotated[Angle | None, about("For three poses of a connecting rod: the slope of the guide")] = None
    positions: Annotated[
        list[Pair] | None,
        PlainValidator(_positions, json_schema_input_type=list[tuple[_Typed, _Typed]]),
        about(
            "Two or three crank angles, each with the rocker's angle or the slider's distance from the crank's pivot"
        ),
    ] = None
    function: Annotated[
        FunctionKeys | None,
        PlainValidator(_function, json_schema_input_type=FunctionKeys),
        about("A function that the output is to follow"),
    ] = None
    time_ratio: Annotated[
        float | None, reader(_time_ratio), about("Time of the slow stroke over that of the quick one")
    ] = None
    swing: Annotated[Angle | None, about("Angle through which the rocker or lever swings")] = None
    stroke: Annotated[Size | None, about("Travel of the slider or ram")] = None
    slow: Annotated[Literal["with", "against"], words(), about("Which stroke is the slow one", _SLOW_NAMES)] = "with"
    frame: Annotated[Size | None, about("Distance between the fixed pivots")] = None
    crank: Annotated[Size | None, about("Length of the input link")] = None
    coupler: Annotated[Size | None, about("Distance between the moving pivots")] = None
    rocker: Annotated[Size | None, about("Length of the output link")] = None
    rod: Annotated[Size | None, about("Length of the connecting rod, or of the link from a lever to its ram")] = None
    lever: Annotated[Size | None, about("Length of the slotted lever")] = None
    offset: Annotated[Length | None, about("Height of the slider's line above the crank's pivot")] = None
    angle: Annotated[Angle | None, about("A crank angle at which to draw the finished linkage")] = None
