"""The graphical methods that suit a case."""

from collections.abc import Collection
from functools import cache, partial
from typing import TYPE_CHECKING, NamedTuple

from drafting.topics.linkage.construction.centre_rates import CentreRates
from drafting.topics.linkage.construction.kennedy import Centres
from drafting.topics.linkage.construction.limits import Limits
from drafting.topics.linkage.construction.measuring import Polygons, construct
from drafting.topics.linkage.construction.positions import how_to_measure, measure_positions
from drafting.topics.linkage.construction.setting_out import set_out
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.construction.velocity import VelocityPolygon
from drafting.topics.linkage.model.families import Inversion, crank_and_rod, inversions
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.scheme import Scheme

if TYPE_CHECKING:
    from drafting.topics.linkage.construction.klein import Klein


class Methods(NamedTuple):
    """Those that the data does not allow are None."""

    space: Space
    limits: Limits
    inversions: list[Inversion]  # drawn only for their own sheet
    polygons: Polygons | None = None
    centre_rates: CentreRates | None = None
    klein: "Klein | None" = None


def construct_all(case: LinkageCase, scheme: Scheme, wanted: Collection[str]) -> Methods:
    """Limit positions are drawn for the result keys that are `wanted`."""
    inverted = inversions(scheme.chain)
    polygons = construct(case, scheme) if case.has_polygon else None
    space = polygons.space if polygons else set_out(scheme, case.show, case.links)
    limits = Limits(space, wanted, _told_of_limits(case, wanted, len(space.chain.bodies)))
    if case.has_position and (asked := case.asked_among(measure_positions(space))):
        space.board.step(how_to_measure(space, asked))
    if polygons is None:
        return Methods(space, limits, inverted)
    centres = Centres(space, cache(partial(_moving_polygon, case, polygons)))
    dyad = crank_and_rod(space.chain, scheme.stages, space.chain.drives[0])
    klein = None
    if dyad and case.has_speeds:
        from drafting.topics.linkage.construction.klein import Klein

        klein = Klein(space, dyad)
    return Methods(space, limits, inverted, polygons, CentreRates(centres), klein)


def _told_of_limits(case: LinkageCase, keys: Collection[str], links: int) -> list[str]:
    """What is asked for, unless the sheet is to be drawn whole."""
    asked = case.asked_among(keys)
    if case.ask and "limits" not in (case.sheets or ()):
        return asked
    has_room_for_ends = links == 4 and not case.has_position
    return [key for key in keys if key in asked or has_room_for_ends or not key.startswith("angle_m")]


def _moving_polygon(case: LinkageCase, polygons: Polygons) -> VelocityPolygon:
    """Centres are geometry, so a chain at rest has them too."""
    scheme = polygons.space.scheme
    if any(drive.speed for drive in scheme.chain.drives):
        return polygons.velocity
    return construct(case, scheme._replace(chain=scheme.chain.at_unit_speed())).velocity
