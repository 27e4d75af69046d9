"""The keys of a curved-beam case, and its section as sized."""

from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from drafting.case.base import Case
from drafting.case.errors import CaseError
from drafting.case.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Force,
    Length,
    Number,
    Size,
    Stress,
    Table,
    Torque,
    about,
    within,
)
from drafting.topics.common.model.rivals import one_of

Sizes = Annotated[list[Annotated[Length, NOT_NEGATIVE]], Field(min_length=2, max_length=3)]


class SectionStrip(NamedTuple):
    """A trapezium between two radii; a rectangle if its widths are equal."""

    inner: float
    depth: float
    inner_width: float
    outer_width: float

    @property
    def outer(self) -> float:
        return self.inner + self.depth


class BeamSection(Table):
    strips: Annotated[
        Annotated[list[Sizes], Field(min_length=1, max_length=12)] | None,
        about("Width and depth of each strip, outward from the inner fibre"),
    ] = None
    rectangle: Annotated[Annotated[Sizes, Field(max_length=2)] | None, about("Width and depth")] = None
    trapezium: Annotated[Annotated[Sizes, Field(min_length=3)] | None, about("Inner width, outer width and depth")] = (
        None
    )
    circle: Annotated[Size | None, about("Diameter of a round bar or tube")] = None
    bore: Annotated[Size | None, about("Inside diameter of a tube")] = None
    scale: Annotated[Number, POSITIVE, within(1e-6, 1e6), about("Multiplies every size of the section")] = 1
    scale_radius: Annotated[bool, about("Whether the scale multiplies the inner radius too")] = False

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        shape = one_of(self, "strips", "rectangle", "trapezium", "circle")
        if not shape:
            raise CaseError(
                "the shape is missing. Give strips, rectangle, trapezium or circle, as in: rectangle = [20, 60]",
                "strips",
            )
        widest_bore = 0.9999 * self.circle if self.circle else 0.0
        if self.bore and self.bore > widest_bore:
            raise CaseError("a bore must lie inside a circle. Give circle, a diameter greater than this.", "bore")
        for number, (*widths, depth) in enumerate(self.typed_strips, 1):
            if not (depth and any(widths)):
                raise CaseError(
                    "this has no area. Give [width, depth], or [inner width, outer width, depth].",
                    f"strips.{number}" if self.strips else shape,
                )
        return self

    @property
    def typed_strips(self) -> list[list[float]]:
        return self.strips or [sizes for sizes in (self.rectangle, self.trapezium) if sizes]


class CurvedBeamCase(Case):
    inner_radius: Annotated[Size, about("From the centre of curvature to the inner fibre")]
    section: Annotated[BeamSection, about("Shape and size of the cross-section")]
    load: Annotated[Force | None, about("Load square to the section; positive opens the curve")] = None
    load_offset: Annotated[Length, about("From the centre of curvature to the load's line, away from the section")] = 0
    moment: Annotated[Torque, about("A couple; positive opens the curve")] = 0
    allowable_stress: Annotated[
        Annotated[Stress, POSITIVE] | None, about("Stress allowed, in tension and compression alike")
    ] = None

    @property
    def seeks_load(self) -> bool:
        return self.load is None and not self.moment and self.allowable_stress is not None

    @property
    def load_given(self) -> float | None:
        """Zero where there is only a moment."""
        return self.load or (0.0 if self.moment else None)

    @property
    def inner(self) -> float:
        """The radius of the inner fibre, as scaled."""
        return self.inner_radius * (self.section.scale if self.section.scale_radius else 1)

    @property
    def diameters(self) -> tuple[float, float]:
        """Of a round section and its bore, as scaled. Each is zero where there is none."""
        circle, bore, scale = self.section.circle, self.section.bore, self.section.scale
        return (circle * scale if circle else 0.0), (bore * scale if bore else 0.0)

    @property
    def strips(self) -> list[SectionStrip]:
        """As scaled, outward from the inner fibre; none for a round section."""
        strips: list[SectionStrip] = []
        for typed in self.section.typed_strips:
            *widths, depth = (size * self.section.scale for size in typed)
            strips.append(SectionStrip(strips[-1].outer if strips else self.inner, depth, widths[0], widths[-1]))
        return strips

    @property
    def depth(self) -> float:
        return self.diameters[0] or sum(strip.depth for strip in self.strips)
