"""The standard systems of teeth, and lengths that may be typed in modules."""

import math
import re
from collections.abc import Sequence
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BeforeValidator

from drafting.case import units
from drafting.case.errors import suggest
from drafting.case.fields import Angle, Millimetres, about, fold_key, quantity, read_value, reader, within, words
from drafting.case.literals import described
from drafting.case.quantities import Context, split_quantity


class ToothSystem(NamedTuple):
    pressure_angle: float
    addendum: float  # modules
    dedendum: float


SYSTEMS = {
    "14.5 composite": ToothSystem(14.5, 1, 1.25),
    "14.5 full depth": ToothSystem(14.5, 1, 1.25),
    "20 full depth": ToothSystem(20, 1, 1.25),
    "20 stub": ToothSystem(20, 0.8, 1),
}
SYSTEM_NAMES = {
    "14.5 composite": "14½° composite",
    "14.5 full depth": "14½° full depth",
    "20 full depth": "20° full depth",
    "20 stub": "20° stub",
}
# The first choices of ISO 54, continued downwards, and the usual diametral pitches; see docs/gear-design.md.
MODULES: tuple[float, ...] = (
    0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50,
)  # fmt: skip
PITCHES = (120, 96, 80, 64, 48, 40, 32, 24, 20, 16, 12, 10, 8, 6, 5, 4, 3, 2.5, 2, 1.5, 1.25, 1)
_IN_MODULES = {"module": 1, "modules": 1, "mod": 1, "pitch": math.pi, "circularpitch": math.pi}
_PER_INCH = units.NUMBER._replace(
    example="8", factors=dict.fromkeys(("/in", "/inch", "perinch", "teeth/in", "teeth/inch", "dp", "p"), 1)
)


class Modular(NamedTuple):
    """A length as it was typed: a number of modules, or else of millimetres."""

    value: float
    in_modules: bool

    def mm(self, module: float) -> float:
        return self.value * module if self.in_modules else self.value


def read_modular(raw: Any, context: Context, doubtful_metres: float = 0.25, may_be_zero: bool = False) -> Modular:
    """From `doubtful_metres` up, "m" was surely meant for modules."""
    number, unit, _ = split_quantity(raw, context)
    if unit == "m" and number >= doubtful_metres:
        raise ValueError(f'{described(raw)} is in metres. For a multiple of the module, write "{number:g} module".')
    is_size = number >= 0 if may_be_zero else number > 0
    if not is_size:
        raise ValueError(f"{described(raw)} is no size. Give a length above zero, or a number of modules.")
    if unit in _IN_MODULES:
        return Modular(number * _IN_MODULES[unit], True)
    return Modular(read_value(raw, units.LENGTH, context), False)


def rule_named(raw: Any, context: Context, rules: Sequence[str], otherwise: str) -> str | None:
    """The rule that some words name, for a key that takes a value or a rule. None for a value, a sum or another key."""
    is_words = isinstance(raw, str) and re.fullmatch(r"[^\W\d]+(?:[ -][^\W\d]+)*", raw.strip())
    if not is_words or (context.keys and context.keys.has(raw.strip())):
        return None
    if rule := {fold_key(rule): rule for rule in rules}.get(fold_key(raw)):
        return rule
    raise ValueError(f"{described(raw)} is neither {otherwise} nor a rule. {suggest(raw, rules)}")


def _system_name(raw: Any) -> Any:
    """Books write '14½° full-depth involute'."""
    if not isinstance(raw, str):
        return raw
    name = re.sub(r"14\s*(½|1/2)", "14.5", raw[:100].lower())
    return " ".join(re.sub(r"[°_-]|deg(rees?)?|involute|system|teeth|tooth", " ", name).split())


def _diametral_pitch(raw: Any, context: Context) -> float:
    number, unit, _ = split_quantity(raw, context)
    return read_value(raw, _PER_INCH, context) if unit else number


SystemName = Annotated[
    Literal["14.5 composite", "14.5 full depth", "20 full depth", "20 stub"],
    BeforeValidator(_system_name),
    about("Standard pressure angle and depths of the teeth", SYSTEM_NAMES),
]
Hand = Annotated[
    Literal["right", "left"],
    words(rh="right", lh="left"),
    about("Hand of the helix", {"right": "Right hand", "left": "Left hand"}),
]
Module = Annotated[Millimetres, within(0.02, 200, "mm")]
DiametralPitch = Annotated[float, reader(_diametral_pitch), within(0.127, 1270)]
PressureAngle = Annotated[Angle, within(5, 45, "deg")]
Shift = Annotated[float, quantity(units.NUMBER), within(-3, 3)]
Depth = Annotated[Modular, reader(read_modular)]
Allowance = Annotated[Modular, reader(lambda raw, context: read_modular(raw, context, may_be_zero=True))]
FaceWidth = Annotated[Modular, reader(lambda raw, context: read_modular(raw, context, doubtful_metres=2))]
