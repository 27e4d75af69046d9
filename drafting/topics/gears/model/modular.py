"""The size of the teeth, for every kind of gear: given, to be found, or left out so that lengths are in modules."""

import math
import re
from functools import reduce
from typing import Annotated, Any, ClassVar, Self

from pydantic import model_validator

from drafting.case import units
from drafting.case.base import Case
from drafting.case.display import Display, ShownUnit
from drafting.case.errors import CaseError, Fault, listed
from drafting.case.fields import Size, about, fold_key, read_value, reader, within
from drafting.case.literals import described, fold_unit
from drafting.case.quantities import Context
from drafting.topics.common.model.rivals import one_of
from drafting.topics.gears.model.systems import DiametralPitch, Modular, Module

MODULE_LINE = "module = 5"
_SIZES = ("module", "diametral_pitch", "circular_pitch")
_ABOUT = re.compile(r"\s*(?:about|around|roughly|nearly|approx(?:imately|\.)?|[~≈])\s*", re.I)


class Rough(float):
    """A size that was typed as "about" so much."""


def _size_or_rough(raw: Any, context: Context) -> float:
    word = _ABOUT.match(raw) if isinstance(raw, str) else None
    size = read_value(raw[word.end() :] if word else raw, units.LENGTH, context)
    if size <= 0:
        raise ValueError(f"{described(raw)} is no size. It must be greater than zero.")
    return Rough(size) if word else size


def exact(size: float | None) -> float | None:
    return None if isinstance(size, Rough) else size


SizeOrRough = Annotated[float, reader(_size_or_rough)]
PitchDiameter = Annotated[SizeOrRough | None, about("Pitch diameter, exact or “about” so much")]


class _InModules(Display):
    """The gears are worked at a module of 1 mm, so that each length in mm is also one in modules."""

    def unit(self, unit: str) -> ShownUnit:
        return ShownUnit("mod", 1.0) if unit == "mm" else super().unit(unit)


class ModularCase(Case):
    LENGTH_KEYS: ClassVar[tuple[str, ...]] = ()  # the dotted keys that may hold a length
    LOAD_KEYS: ClassVar[tuple[str, ...]] = ("rating",)  # those that mean nothing without a true size

    module: Annotated[Module | None, about("Pitch diameter over the teeth, in mm; leave it out to work in modules")] = (
        None
    )
    diametral_pitch: Annotated[
        DiametralPitch | None, about("Teeth for each inch of pitch diameter, in place of the module")
    ] = None
    circular_pitch: Annotated[
        Annotated[Size, within(0.063, 628, "mm")] | None, about("From one tooth to the next, in place of the module")
    ] = None

    @model_validator(mode="after")
    def _one_size(self) -> Self:
        one_of(self, *_SIZES)
        return self._asking_in_modules() if self.ask and self.is_in_modules else self

    def _asking_in_modules(self) -> Self:
        for name, unit in self.ask:
            if fold_unit(unit) in units.LENGTH.factors:
                raise CaseError(
                    f"with no module, {described(name)} is in modules. Leave out its unit, or add {MODULE_LINE}, with "
                    "the problem's own value.",
                    "ask",
                )
        ask = tuple(each._replace(unit="") if each.unit.lower().startswith("mod") else each for each in self.ask)
        return self.model_copy(update={"ask": ask})

    @property
    def size(self) -> float | None:
        """The module, however it was given."""
        if self.diametral_pitch:
            return units.INCH / self.diametral_pitch
        return self.circular_pitch / math.pi if self.circular_pitch else self.module

    @property
    def normal_module(self) -> float:
        """In mm. A case that has none is worked at 1 mm."""
        return 1.0 if self.size is None else self.size

    @property
    def sized_keys(self) -> list[str]:
        """The keys given that only gears of a true size can obey."""
        return [key for key in (*self.LENGTH_KEYS, *self.LOAD_KEYS) if _is_absolute(self._value(key))]

    @property
    def is_in_modules(self) -> bool:
        varied = {fold_key(key) for key in self.find.vary} if self.find else set()
        return self.size is None and not self.sized_keys and varied.isdisjoint((*_SIZES, *self.LENGTH_KEYS))

    @property
    def lacks_module(self) -> bool:
        """None is given, and the case cannot be worked in modules."""
        return self.size is None and not self.is_in_modules

    @property
    def show(self) -> Display:
        return _InModules(typed=self._show.typed) if self.is_in_modules else self._show

    def with_keys(self, keys: dict[str, Any] | None = None, **tables: dict[str, Any]) -> Self:
        """A copy with some settled values written in: its own keys, and those of its gears' tables."""
        changed = {name: getattr(self, name).model_copy(update=values) for name, values in tables.items()}
        return self.model_copy(update=changed | (keys or {}))

    def module_missing(self) -> Fault:
        keys = self.sized_keys
        message = (
            f"this is missing, and is needed for {listed(keys)}. Add {MODULE_LINE}, with the problem's own value, or "
            "give diametral_pitch or circular_pitch."
        )
        if all(isinstance(self._value(key), Modular) for key in keys):
            message += ' Or give such lengths in modules, as "1 module".'
        return Fault("module", message)

    def _value(self, key: str) -> object:
        return reduce(getattr, key.split("."), self)


def _is_absolute(value: object) -> bool:
    if isinstance(value, Modular):
        return bool(value.value) and not value.in_modules
    return value is not None and not isinstance(value, str)
