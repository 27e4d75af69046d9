"""The keys of a journal-bearing case."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from drafting.board.noise import Magnitude
from drafting.case.base import Case
from drafting.case.display import Display
from drafting.case.errors import CaseError
from drafting.case.fields import (
    POSITIVE,
    Angle,
    Density,
    Force,
    Number,
    Reader,
    Rpm,
    Size,
    Stress,
    Table,
    Viscosity,
    about,
    read_value,
    reader,
    within,
    words,
)
from drafting.case.literals import described
from drafting.case.quantities import Context, split_quantity
from drafting.case.units import Measure
from drafting.topics.common.model.rivals import one_of

CLEARANCES = ("radial_clearance", "diametral_clearance", "clearance_ratio")
FULL = 360.0  # the arc of a full bearing
_ZERO_CELSIUS = 273.15  # K


def _per_degree(celsius: dict[str, float], fahrenheit: dict[str, float]) -> dict[str, float]:
    """Every spelling of some units divided by a degree."""
    return {
        f"{unit}{over}{degree}": size
        for units, degrees in ((celsius, ("k", "c", "°c", "degc")), (fahrenheit, ("f", "°f", "degf")))
        for unit, size in units.items()
        for over in ("", "/")
        for degree in degrees
    }


_HEAT_TRANSFER = Measure(
    "heat transfer coefficient", "W/(m²·K)", "280 W/m2 K", _per_degree({"w/m2": 1}, {"btu/hft2": 5.678263})
)
_SPECIFIC_HEAT = Measure(
    "specific heat", "J/(kg·K)", "1760 J/kg K", _per_degree({"j/kg": 1, "kj/kg": 1e3}, {"btu/lb": 4186.8})
)


def _per_degree_reader(measure: Measure) -> Reader:
    """Sums do not know these units, so one at the end is parted from the numbers before it."""

    def read(raw: Any, context: Context) -> float:
        if isinstance(raw, str) and (parts := re.fullmatch(r"(.+) ((?:W|k?J|Btu) ?/.+)", raw[:200], re.I)):
            number, unit, _ = split_quantity(parts[1], context)
            raw = raw if unit else f"{number!r} {parts[2]}"
        return read_value(raw, measure, context)

    return reader(read)


def _read_temperature(raw: Any, context: Context) -> float:
    number, unit, sense = split_quantity(raw, context)
    celsius = {"c": number, "f": (number - 32) / 1.8, "k": number - _ZERO_CELSIUS}.get(
        unit.removeprefix("°").removeprefix("deg")
    )
    if celsius is None or sense:
        raise ValueError(f'{described(raw)} is not a temperature. Write one with its unit, such as "60 °C".')
    return celsius


Temperature = Annotated[float, reader(_read_temperature, str), within(-100, 400, "°C")]

_FRICTIONS = {"mckee": "McKee's tests", "petroff": "Petroff's equation", "reynolds": "The Reynolds equation"}


class Cooling(Table):
    oil_temperature: Annotated[Temperature, about("Running temperature of the oil")]
    ambient_temperature: Annotated[Temperature, about("Temperature of the surrounding air")] = 20
    coefficient: Annotated[
        float,
        _per_degree_reader(_HEAT_TRANSFER),
        POSITIVE,
        about("Heat lost from each unit of projected area, for each degree"),
    ] = 280
    housing_share: Annotated[
        Number, within(0, 1), POSITIVE, about("The housing's rise above the air, as a share of the oil's")
    ] = 0.5
    friction: Annotated[
        Annotated[Literal["mckee", "petroff", "reynolds"], words()] | None,
        about("Whose friction makes the heat to be removed", _FRICTIONS),
    ] = None

    @property
    def warmer(self) -> float:
        """The oil's rise above the air."""
        return Magnitude(_ZERO_CELSIUS).clean(self.oil_temperature - self.ambient_temperature)

    @model_validator(mode="after")
    def _oil_is_warmer(self) -> Self:
        if self.warmer < 0:
            oil, air = Display().apart(self.oil_temperature, self.ambient_temperature, "°C")
            raise CaseError(
                f"oil at {oil} sheds no heat to air at {air}. Give the oil's running temperature.", "oil_temperature"
            )
        return self


class JournalCase(Case):
    diameter: Annotated[Size | None, about("Diameter of the journal")] = None
    length: Annotated[Size | None, about("Length of the bearing")] = None
    length_ratio: Annotated[Annotated[Number, POSITIVE] | None, about("Length over diameter")] = None
    radial_clearance: Annotated[Size | None, about("The bush's radius less the journal's")] = None
    diametral_clearance: Annotated[Size | None, about("The bush's diameter less the journal's")] = None
    clearance_ratio: Annotated[Annotated[Number, POSITIVE] | None, about("Radial clearance over radius")] = None
    arc: Annotated[
        Angle, within(20, FULL, "degrees"), about("Arc of a partial bearing, with the load through its middle")
    ] = FULL
    load: Annotated[Annotated[Force, POSITIVE] | None, about("Radial load on the bearing")] = None
    pressure: Annotated[
        Annotated[Stress, POSITIVE] | None, about("Load over projected area, to find the load or one size")
    ] = None
    speed: Annotated[Rpm | None, about("Speed of the journal")] = None
    viscosity: Annotated[
        Annotated[Viscosity, POSITIVE] | None, about("Viscosity of the oil at its running temperature")
    ] = None
    # The defaults of these four, and of `Cooling`, are the textbooks' usual ones, from memory.
    mckee_constant: Annotated[Number, POSITIVE, about("K in McKee's equation")] = 0.326
    leakage_factor: Annotated[Number, within(0, 0.1), about("McKee's allowance k for end leakage")] = 0.002
    oil_density: Annotated[Density, POSITIVE, about("Density of the oil")] = 860
    specific_heat: Annotated[float, _per_degree_reader(_SPECIFIC_HEAT), POSITIVE, about("Specific heat of the oil")] = (
        1760
    )
    film_allowed: Annotated[Size | None, about("Thinnest film that is safe")] = None
    cooling: Annotated[Cooling | None, about("Temperatures, for the heat lost to the air")] = None

    @model_validator(mode="after")
    def _is_a_bearing(self) -> Self:
        length = one_of(self, "length", "length_ratio")
        one_of(self, *CLEARANCES)
        if self.speed == 0:
            raise CaseError("a journal at rest builds no film. Give its running speed.", "speed")
        if all((self.pressure, self.load, self.diameter, length)):
            raise CaseError("the load, diameter and length settle this. Leave one of the four out.", "pressure")
        if self.is_partial and self.heat_theory == "mckee":
            raise CaseError('McKee tested full bearings only. Say "reynolds" or "petroff".', "cooling.friction")
        return self

    @property
    def is_partial(self) -> bool:
        return self.arc < FULL

    @property
    def sense(self) -> int:
        return -1 if self.speed and self.speed < 0 else 1

    @property
    def heat_theory(self) -> str:
        """Whose heat the cooling must remove."""
        if self.cooling and self.cooling.friction:
            return self.cooling.friction
        return "reynolds" if self.is_partial else "mckee"

    def least_film(self, diameter: float) -> float:
        """Trumpler's rule, unless the case has its own."""
        return self.film_allowed or 0.005 + 0.00004 * diameter
