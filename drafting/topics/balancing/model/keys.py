"""The keys of a balancing case."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, ValidationInfo

from drafting.case.base import Case
from drafting.case.fields import (
    POSITIVE,
    Angle,
    Force,
    Length,
    Name,
    Number,
    Size,
    Table,
    Whole,
    about,
    context_of,
    read_whole,
    within,
    words,
)
from drafting.topics.balancing.model.entries import (
    AngleEntry,
    FiringOrder,
    MassEntry,
    PistonEntry,
    PlaneEntry,
    ProductEntry,
    RadiusEntry,
    Reference,
    Speed,
)
from drafting.topics.common.model.heaviness import Heaviness
from drafting.topics.common.model.synonyms import WithSynonyms

MOST = 24  # masses and cylinders together: a polygon has a letter for each corner
SIDES = ("L", "R")  # the names of two bearings or wheels


class MassKeys(WithSynonyms):
    synonyms = {"weight": "mass", "eccentricity": "radius", "unbalance": "mr"}  # noqa: RUF012

    mass: Annotated[MassEntry | None, about("Its mass or weight, or ? to have it found")] = None
    radius: Annotated[RadiusEntry | None, about("From the axis to its centre of mass, or ?")] = None
    mr: Annotated[ProductEntry | None, about("Mass times radius, in place of the two, or ?")] = None
    angle: Annotated[AngleEntry | None, about("Its direction, anticlockwise from the right, or ?")] = None
    plane: Annotated[PlaneEntry | None, about("Its distance along the shaft, from any one place, or ?")] = None


class CylinderKeys(WithSynonyms):
    synonyms = {"weight": "mass", "reciprocating": "mass", "radius": "crank", "rotating": "revolving"}  # noqa: RUF012

    mass: Annotated[PistonEntry | None, about("Mass or weight of its reciprocating parts, or ?")] = None
    angle: Annotated[AngleEntry | None, about("Direction of its crank, anticlockwise from the right, or ?")] = None
    plane: Annotated[PlaneEntry | None, about("Its distance along the shaft, from any one place, or ?")] = None
    bank: Annotated[Angle | None, about("Direction of its line of stroke, measured as the cranks are")] = None
    crank: Annotated[RadiusEntry | None, about("Its crank radius, if not the same as the others', or ?")] = None
    rod: Annotated[Size | None, about("Its connecting rod's length, if not the same as the others'")] = None
    revolving: Annotated[Heaviness | None, about("Mass that revolves with its crank pin")] = None


class LocomotiveKeys(Table):
    wheel_spacing: Annotated[Size, about("Distance between the planes of the driving wheels")]
    wheel_diameter: Annotated[Size | None, about("Diameter of the driving wheels at the tread")] = None
    wheel_load: Annotated[Annotated[Force, POSITIVE] | None, about("Dead load on each driving wheel")] = None
    axles: Annotated[Whole, within(1, 8), about("Coupled axles that share the reciprocating balance equally")] = 1


def _counted(raw: Any, info: ValidationInfo) -> Any:
    if not isinstance(raw, int | float | str):
        return raw
    count = read_whole(raw, context_of(info))
    if not 1 <= count <= MOST:
        raise ValueError(f"{count} is out of range. Give from 1 to {MOST} cylinders.")
    return {str(number): {} for number in range(1, count + 1)}


def _two_bearings(raw: Any) -> Any:
    if not isinstance(raw, list | tuple | dict) or len(raw) != 2:
        raise ValueError("statics gives the loads on just two bearings. Give their planes, such as [0, 1800].")
    return raw if isinstance(raw, dict) else dict(zip(SIDES, raw, strict=True))


_Cylinders = dict[Name, CylinderKeys]
_Bearings = dict[Name, Length]
_BALANCES = {"dynamic": "Forces and couples", "static": "Forces alone"}
_LAYOUTS = {"in-line": "In line", "v": "V, the cylinders on alternate banks", "radial": "Radial, on one crank"}


class BalancingCase(Case):
    masses: Annotated[dict[Name, MassKeys], about("The masses that revolve with the shaft, each by its name")] = {}  # noqa: RUF012
    cylinders: Annotated[
        _Cylinders,
        BeforeValidator(_counted, json_schema_input_type=_Cylinders | int),
        about("The cylinders of an engine, each by its name; or how many there are, if they are alike"),
    ] = {}  # noqa: RUF012
    balance: Annotated[
        Literal["dynamic", "static"], words(complete="dynamic"), about("What the unknowns must balance", _BALANCES)
    ] = "dynamic"
    speed: Annotated[Speed | None, about("Speed of the shaft, or of a locomotive along the track")] = None
    radius: Annotated[Size | None, about("Radius of each revolving mass that has none of its own")] = None
    spacing: Annotated[
        list[Size],
        BeforeValidator(
            lambda raw: raw if isinstance(raw, list | tuple) else [raw], json_schema_input_type=list[Size] | Size
        ),
        about("Distance from each plane to the next: one for all, or a list"),
    ] = Field([], max_length=MOST)
    bearings: Annotated[
        _Bearings,
        BeforeValidator(_two_bearings, json_schema_input_type=tuple[Length, Length] | _Bearings),
        about("The planes of the two bearings, for the loads on them"),
    ] = {}  # noqa: RUF012
    reference: Annotated[Reference | None, about("The plane to take couples about: a name, or a distance")] = None
    solution: Annotated[Whole, within(1, 8), about("Which to take, where the polygons close in several ways")] = 1
    crank: Annotated[Size | None, about("Crank radius")] = None
    stroke: Annotated[Size | None, about("Stroke of the pistons, in place of the crank radius")] = None
    rod: Annotated[Size | None, about("Length of the connecting rods")] = None
    rod_ratio: Annotated[Annotated[Number, POSITIVE] | None, about("Rod over crank, n, in place of the rod")] = None
    reciprocating: Annotated[Heaviness | None, about("Reciprocating mass or weight of each cylinder")] = None
    revolving: Annotated[Heaviness | None, about("Mass or weight that revolves with each crank pin")] = None
    layout: Annotated[
        Literal["in-line", "v", "radial"],
        words(in_line="in-line", inline="in-line", vee="v"),
        about("How the cylinders are set, where they have no banks of their own", _LAYOUTS),
    ] = "in-line"
    vee_angle: Annotated[Annotated[Angle, within(0, 180, "deg")] | None, about("Angle between the banks of a V")] = None
    firing_order: Annotated[FiringOrder, about("The order of firing, such as 1-3-4-2, which sets the cranks")] = ()
    cycle: Annotated[
        Literal["four-stroke", "two-stroke"] | None,
        words(
            **dict.fromkeys(("four_stroke", "4_stroke"), "four-stroke"),
            **dict.fromkeys(("two_stroke", "2_stroke"), "two-stroke"),
        ),
        about("Whether each cylinder fires once in two turns, or in every turn"),
    ] = None
    fraction: Annotated[
        Annotated[Number, within(0, 1)] | None, about("Share of the reciprocating mass to balance, such as 2/3")
    ] = None
    balance_radius: Annotated[Size | None, about("Radius of the mass that balances an engine or a wheel")] = None
    angle: Annotated[Angle | None, about("A turn of the crankshaft, anticlockwise, at which the forces are wanted")] = (
        None
    )
    locomotive: Annotated[LocomotiveKeys | None, about("The driving wheels, which carry the balance masses")] = None

    @property
    def sense(self) -> int:
        """Anticlockwise, unless the speed says otherwise."""
        return -1 if self.speed and self.speed.sense == -1 else 1
