"""The keys of a linkage case."""

import re
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, ValidationInfo, model_validator

from drafting.case import units
from drafting.case.base import Case
from drafting.case.directions import split_way
from drafting.case.errors import CaseError
from drafting.case.fields import (
    Angle,
    Length,
    Name,
    Point,
    Size,
    Table,
    Text,
    about,
    context_of,
    reader,
    words,
)
from drafting.case.literals import described
from drafting.case.quantities import Context, split_quantity
from drafting.case.units import Measure
from drafting.case.validation import validate_table
from drafting.topics.linkage.model.coordinates import set_as_drawn, with_sizes
from drafting.topics.linkage.model.directed import Directed, read_directed
from drafting.topics.linkage.model.load_keys import FrictionKeys, Loads, Masses
from drafting.topics.linkage.model.pair_keys import ContactKeys, DiscKeys, Phase, PointName, Slider
from drafting.topics.linkage.model.shapes import LinkShape, read_shape

MOST_LINKS = 24  # with the frame and the sliders
MOST_CONTACTS = 12
MOST_JOINTS = 100
AssemblyName = Annotated[Literal["open", "crossed"], words(cross="crossed", uncrossed="open")]
SheetName = Annotated[
    Literal["polygons", "centres", "klein", "limits", "cycle", "space", "inversions", "working", "forces", "zhukovsky"],
    words(centers="centres", force="forces", lever="zhukovsky", virtual_work="zhukovsky"),
]


def _rate(turning: Measure, sliding: Measure) -> Any:
    def read(raw: Any, context: Context) -> Directed:
        number, unit, _ = split_quantity(split_way(raw)[0], context)
        if number and not unit:
            examples = [f'"{number:g} {measure.example.split()[1]}"' for measure in (turning, sliding)]
            raise ValueError(f"{number:g} has no unit. Write {examples[0]} for a link, or {examples[1]} for a slider.")
        rate = read_directed(raw, turning, sliding, turning, context)
        return rate if number else Directed()

    return reader(read)


Speed = Annotated[Directed, _rate(units.SPIN, units.VELOCITY)]
SpeedUp = Annotated[Directed, _rate(units.SPIN_UP, units.ACCELERATION)]


class Driver(Table):
    link: Annotated[Text | None, about("The link that is turned, or whose angle is given")] = None
    slider: Annotated[Text | None, about("Or the slider that is pushed, or whose position is given")] = None
    angle: Annotated[Angle | None, about("The link's angle, anticlockwise. Strokes and swings need none")] = None
    position: Annotated[Length | None, about("How far the slider is along its guide")] = None
    relative_to: Annotated[
        Text | None, about("For a motor at a moving pin: the link against which the angle and speed count")
    ] = None
    datum: Annotated[
        Text | None, about("What the angle is measured from: two fixed points, vertical, idc or odc. Else from +x")
    ] = Field(None, alias="from")
    speed: Annotated[Speed | None, about("Its speed and sense. Positions, centres and ratios need none")] = None
    acceleration: Annotated[SpeedUp, about("Its acceleration, unless the speed is steady")] = Directed()
    speed_of: Annotated[Text | None, about("The point, slider or other link that has this speed and acceleration")] = (
        None
    )

    @property
    def setting(self) -> float | None:
        """Its angle or its position, whichever it has."""
        return self.position if self.angle is None else self.angle

    @property
    def rates(self) -> dict[str, Directed]:
        """Those that are given, by key."""
        return {} if self.speed is None else {"speed": self.speed, "acceleration": self.acceleration}

    @model_validator(mode="after")
    def _consistent(self) -> "Driver":
        if self.link is not None and self.slider is not None:
            raise ValueError(
                "a driver is one link or one slider. Keep the one whose angle or position is given, and if the speed "
                f"is the other's, name that as in speed_of = {described(self.slider)}."
            )
        if self.link is None and self.slider is None:
            raise ValueError('a driver is one link or one slider. Name it, as in link = "crank" or slider = "piston".')
        what = "link" if self.link is not None else "slider"
        given = {"angle": self.angle, "from": self.datum, "position": self.position}
        needed, foreign = ("angle", ["position"]) if what == "link" else ("position", ["angle", "from"])
        for key in foreign:
            if given[key] is not None:
                raise CaseError(
                    f"a driving {what} has no `{key}`. Give its `{needed}` alone, or name the part that has this "
                    "in its place, and the one that has the speed as `speed_of`.",
                    key,
                )
        if self.relative_to is not None and self.slider is not None:
            raise CaseError("a slider's travel is relative to its guide already. Leave this out.", "relative_to")
        if self.speed is None and self.acceleration.value:
            raise CaseError(
                "an acceleration needs a speed too. Give one, or speed = 0 if it starts from rest.", "speed"
            )
        if self.speed_of is None:
            self.check_rates(f"a driving {what}", turns=what == "link")
        return self

    def check_rates(self, whose: str, turns: bool, may_go_round: bool = False) -> None:
        measures = (units.SPIN, units.SPIN_UP) if turns else (units.VELOCITY, units.ACCELERATION)
        for (key, rate), wanted in zip(self.rates.items(), measures, strict=False):
            if rate.measure not in (None, wanted):
                other = "" if self.speed_of else ", or say whose it is with `speed_of`"
                raise CaseError(f'this unit does not suit {whose}. Write it like "{wanted.example}"{other}.', key)
            if rate.sense and not (turns or may_go_round):
                raise CaseError(f'{whose} has no sense of rotation. Use a sign, or words such as "to the left".', key)


def _drivers(raw: Any, context: Context) -> list[Driver]:
    if isinstance(raw, dict):
        return [validate_table(Driver, raw, context)]
    if not isinstance(raw, list) or not 1 <= len(raw) <= 6:
        raise ValueError(f"{described(raw)} will not do. Give a [driver] table, or up to six [[driver]] tables.")
    return [validate_table(Driver, entry, context, str(number)) for number, entry in enumerate(raw, 1)]


def _as_list(raw: Any) -> Any:
    return re.split(r"\s*,\s*", raw) if isinstance(raw, str) else raw


_ASSEMBLIES = {
    "open": "Open: no two links cross, or the slider is ahead",
    "crossed": "Crossed, or the slider is behind",
}
_SHEETS = {
    "polygons": "Velocity and acceleration polygons",
    "centres": "Instant centres",
    "klein": "Klein's construction",
    "limits": "Limit positions",
    "cycle": "Twelve positions, paths and graphs",
    "space": "Space diagram alone",
    "inversions": "Inversions of a four-bar chain",
    "working": "Analytic working: the loop equations",
    "forces": "Free-body diagrams and force polygons",
    "zhukovsky": "The effort by Zhukovsky's lever",
}
Shape = Annotated[LinkShape, reader(read_shape, dict[str, Any] | str | list[str])]
Drivers = Annotated[list[Driver], reader(_drivers, Driver | list[Driver])]
Sheets = Annotated[list[SheetName], BeforeValidator(_as_list), Field(min_length=1)]


class LinkageCase(Case):
    frame: Annotated[dict[PointName, Point], about("The fixed points, each with its x and y")] = Field(
        max_length=MOST_LINKS
    )
    joints: Annotated[
        dict[PointName, Point], about("Or where the moving joints are. Each link then just lists its joints")
    ] = Field({}, max_length=MOST_JOINTS)
    links: Annotated[dict[Name, Shape], about("Each link's lengths. A point named on two links is a pin")] = Field(
        {}, max_length=MOST_LINKS - 1
    )
    sliders: Annotated[dict[Name, Slider], about("The blocks that run along guides")] = Field(
        {}, max_length=MOST_LINKS - 1
    )
    discs: Annotated[dict[Name, DiscKeys], about("Wheels, gears, rollers and circular cams")] = Field(
        {}, max_length=MOST_LINKS
    )
    contacts: Annotated[dict[Name, ContactKeys], about("Where a disc rolls or slips on an edge or a disc")] = Field(
        {}, max_length=MOST_CONTACTS
    )
    phase: Annotated[dict[str, Phase], about("The angles or travels, as drawn, that rolling leaves open")] = Field({})
    driver: Annotated[Drivers, about("What moves the chain. Mobility and Grashof's class need none")] = Field([])
    assembly: Annotated[AssemblyName | None, about("Which way the driver's loop goes together", _ASSEMBLIES)] = None
    near: Annotated[dict[PointName, Point], about("Roughly where points lie, to pick the assembly")] = Field({})
    pins: Annotated[dict[PointName, Size], about("Diameters of pins, for their rubbing velocities")] = Field({})
    loads: Annotated[Loads, about("A force at a point or on a slider, or a torque on a link")] = Field({})
    masses: Annotated[Masses, about("The masses of links and sliders, or at points")] = Field({})
    weight: Annotated[bool, about("Whether gravity acts on the masses, down the paper")] = False
    friction: Annotated[FrictionKeys | None, about("Coefficients of friction at the pins and guides")] = None
    sheets: Annotated[Sheets | None, about("The sheets to draw, if not the usual ones", _SHEETS)] = None
    trace: Annotated[list[PointName], BeforeValidator(_as_list), about("Points whose paths are to be drawn")] = Field(
        [], max_length=6
    )
    graphs: Annotated[
        list[Text], BeforeValidator(_as_list), about("Links, sliders or points whose motion is to be graphed")
    ] = Field([], max_length=6)

    @model_validator(mode="before")
    @classmethod
    def _measured_from_joints(cls, raw: Any, info: ValidationInfo) -> Any:
        return with_sizes(raw, context_of(info))

    @model_validator(mode="after")
    def _set_by_joints(self) -> "LinkageCase":
        if self.joints:
            set_as_drawn(self)
        return self

    @model_validator(mode="after")
    def _settings_that_make_no_difference(self) -> "LinkageCase":
        """A plain disc is the same at any angle, and a vehicle the same anywhere along its road."""
        for at, driver in enumerate(self.driver):
            if driver.setting is not None:
                continue
            if driver.link is not None and self.is_own_link(driver.link):
                self.driver[at] = driver.model_copy(update={"angle": 0.0})
            elif driver.slider is not None and self.is_open_road(driver.slider):
                self.driver[at] = driver.model_copy(update={"position": 0.0})
        return self

    def is_own_link(self, disc: str) -> bool:
        """Whether this names a disc that is a new link."""
        is_named_twice = disc in self.links or disc in self.sliders
        return disc in self.discs and self.discs[disc].on in (None, disc) and not is_named_twice

    def is_open_road(self, name: str) -> bool:
        """Whether this names a fixed edge, and only edges and guides parallel to it join the chain to the frame."""
        roads = {key: each for key, each in self.contacts.items() if each.disc and each.on.lower() == "frame"}
        points = {point for shape in self.links.values() for point in shape.forms[0]}
        points |= {part.at for table in (self.discs, self.sliders) for part in table.values()}
        guides = [slider for slider in self.sliders.values() if slider.on.lower() == "frame"]
        ways = {(road.along, road.guide_angle % 180) for road in roads.values()}
        ways |= {(guide.along, guide.guide_angle % 180) for guide in guides}
        return name in roads and len(ways) == 1 and points.isdisjoint(self.frame)

    @property
    def has_position(self) -> bool:
        return bool(self.driver) and all(driver.setting is not None for driver in self.driver)

    @property
    def has_speeds(self) -> bool:
        return bool(self.driver) and all(driver.speed is not None for driver in self.driver)

    @property
    def has_polygon(self) -> bool:
        """Whether the velocities are settled at least in proportion, as they are by one driver at any speed."""
        return self.has_position and (self.has_speeds or len(self.driver) == 1)

    @property
    def has_loading(self) -> bool:
        """Without any, the code for forces is not loaded: it is a seventh of a linkage's."""
        return bool(self.loads or self.masses or self.friction)

    @property
    def has_cycle(self) -> bool:
        return len(self.driver) == 1 or self.has_polygon
