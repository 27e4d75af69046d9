"""The field types that case models are written with. Every value arrives in its measure's inside unit."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    TypeAdapter,
    ValidationInfo,
)
from pydantic import model_validator as _model_validator
from pydantic_core import CoreSchema, core_schema

from drafting.case import units
from drafting.case.literals import described, read_sense
from drafting.case.quantities import Context, read_quantity, split_quantity
from drafting.case.units import Measure

LONGEST = 1e7  # mm
SHORTEST = 1e-6  # mm
MOST_TEXT = 200


@lru_cache(maxsize=2048)
def fold_key(key: str) -> str:
    return re.sub(r"[\s-]+", "_", unicodedata.normalize("NFKC", key).strip().lower()).replace("center", "centre")


def context_of(info: ValidationInfo) -> Context:
    return info.context if isinstance(info.context, Context) else Context()


class Table(BaseModel):
    """A TOML table with fixed keys, which may be typed in any letter case."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, arbitrary_types_allowed=True)

    @_model_validator(mode="before")
    @classmethod
    def _fold_keys(cls, raw: Any, info: ValidationInfo) -> Any:
        if not isinstance(raw, dict):
            return raw
        names = [field.alias or name for name, field in cls.model_fields.items()]
        known = {fold_key(name): name for name in names}
        folded: dict[str, Any] = {}
        for key, value in raw.items():
            name = key if key in names else known.get(fold_key(str(key)), str(key))
            if name in folded:
                raise ValueError(f"'{name}' is given twice, spelt in two ways. Keep one.")
            if name not in names:
                context_of(info).choices[name] = names
            folded[name] = value
        return folded


def about(help_line: str, choices: Mapping[str, str] | None = None) -> Any:
    """A key's line of help, for the page's form and the schema, and the long names of its choices."""
    return Field(description=help_line, json_schema_extra={"choice_names": dict(choices)} if choices else None)


class Reader:
    """Pydantic's `PlainValidator`, but for the three schemas that it builds at once and that a draw never uses."""

    def __init__(self, read: Callable[[Any, Context], Any], typed: Any) -> None:
        self._read, self._typed = read, typed

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(lambda raw, info: self._read(raw, context_of(info)))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return handler(TypeAdapter(self._typed).core_schema)


def reader(read: Callable[[Any, Context], Any], schema: Any = float | str) -> Reader:
    """A field read by `read(raw, context)`, which raises ValueError with the cause and the mend."""
    return Reader(read, schema)


def read_value(raw: Any, measure: Measure, context: Context, bare: str | None = None) -> float:
    value = read_quantity(raw, measure, context, bare).value
    if measure is units.LENGTH and value and not SHORTEST <= abs(value) <= LONGEST:
        raise ValueError(f"{described(raw)} is outside the lengths that can be drawn, 1 nm to 10 km. Check its unit.")
    return value


def quantity(measure: Measure, bare: str | None = None) -> Reader:
    return reader(lambda raw, context: read_value(raw, measure, context, bare))


def read_point(raw: Any, context: Context) -> complex:
    if not isinstance(raw, list | tuple) or len(raw) != 2:
        given = f"a list of {len(raw)}" if isinstance(raw, list | tuple) else described(raw)
        raise ValueError(f"{given} is not a pair of coordinates. Write two, such as [150, 0].")
    return complex(read_value(raw[0], units.LENGTH, context), read_value(raw[1], units.LENGTH, context))


def within(least: float, most: float, unit: str = "") -> AfterValidator:
    def check(value: float) -> float:
        if not least <= value <= most:
            tail = f" {unit}" if unit else ""
            raise ValueError(f"{value:g}{tail} is out of range. Give a value from {least:g} to {most:g}{tail}.")
        return value

    return AfterValidator(check)


def words(**synonyms: str) -> BeforeValidator:
    """For a Literal field: any letter case and spacing. `synonyms` map other spellings, with _ for a space."""

    def fold(raw: Any) -> Any:
        if not isinstance(raw, str):
            return raw
        word = " ".join(raw.lower().split())
        return synonyms.get(re.sub(r"[\s-]+", "_", word), word)

    return BeforeValidator(fold)


def _positive(value: float) -> float:
    if value <= 0:
        raise ValueError("this must be greater than zero. Give its size, without a sign.")
    return value


def _not_negative(value: float) -> float:
    if value < 0:
        raise ValueError("this cannot be negative. Give its size, without a sign.")
    return value


def read_whole(raw: Any, context: Context) -> int:
    number, unit, sense = split_quantity(raw, context)
    context.note_reading(raw, number, None)
    if unit or sense or number != int(number):
        raise ValueError(f"{described(raw)} is not a whole number. Give a count, such as {max(1, round(number))}.")
    return int(number)


def _rotation(raw: Any, context: Context) -> int:
    sense = read_sense(raw[:100]) if isinstance(raw, str) else None
    if sense is None:
        raise ValueError(f'{described(raw)} is not a sense of rotation. Write "cw" or "ccw".')
    return sense


def read_text_value(raw: Any, context: Context) -> str:
    if isinstance(raw, bool | list | dict) or raw is None:
        raise ValueError(f"{described(raw)} is not text. Put the words in quotes.")
    text = str(raw)
    if len(text) > MOST_TEXT:
        raise ValueError(f"this text has {len(text)} characters. Shorten it to {MOST_TEXT}.")
    # Control codes break XML and DXF, and private-use codes are the sheet's own markup.
    if not text.isprintable():
        text = re.sub("[\x00-\x1f\x7f-\x9f\ud800-\uf8ff\ufffe\uffff]", " ", text)
    return " ".join(text.split())


def _name(raw: Any, context: Context) -> str:
    if not isinstance(raw, str) or not re.fullmatch(r"[A-Za-z0-9]{1,24}", raw):
        raise ValueError(f"{described(raw)} cannot be a name. Use up to 24 letters and digits, and nothing else.")
    if raw.lower() == "frame":
        raise ValueError("the name 'frame' is kept for the fixed link. Choose another.")
    return raw


POSITIVE = AfterValidator(_positive)
NOT_NEGATIVE = AfterValidator(_not_negative)

Text = Annotated[str, reader(read_text_value, str)]
Name = Annotated[str, reader(_name, str)]
Whole = Annotated[int, reader(read_whole, int | str)]
Number = Annotated[float, quantity(units.NUMBER)]
Length = Annotated[float, quantity(units.LENGTH)]
Size = Annotated[Length, POSITIVE]
Millimetres = Annotated[float, quantity(units.LENGTH, bare="mm")]
Point = Annotated[complex, reader(read_point, tuple[float | str, float | str])]
Angle = Annotated[float, quantity(units.ANGLE)]
Rotation = Annotated[int, reader(_rotation, str)]
Spin = Annotated[float, quantity(units.SPIN)]
Rpm = Annotated[float, quantity(units.SPIN_RPM)]
Velocity = Annotated[float, quantity(units.VELOCITY)]
Acceleration = Annotated[float, quantity(units.ACCELERATION)]
Force = Annotated[float, quantity(units.FORCE)]
Torque = Annotated[float, quantity(units.TORQUE)]
Power = Annotated[float, quantity(units.POWER)]
Stress = Annotated[float, quantity(units.STRESS)]
Mass = Annotated[float, quantity(units.MASS)]
Inertia = Annotated[float, quantity(units.INERTIA)]
Energy = Annotated[float, quantity(units.ENERGY)]
Time = Annotated[float, quantity(units.TIME)]
LineMass = Annotated[float, quantity(units.LINE_MASS)]
Density = Annotated[float, quantity(units.DENSITY)]
Stiffness = Annotated[float, quantity(units.STIFFNESS)]
Viscosity = Annotated[float, quantity(units.VISCOSITY)]
