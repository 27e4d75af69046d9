"""A follower set down on a given contour. The cam is turned, and the follower stands upright over its axis."""

from typing import NamedTuple

from drafting.board.geometry import Circle, Line, meeting, polar, unit
from drafting.topics.cam.model.lobe import ContourLaw


class FollowerSeat(NamedTuple):
    start: complex  # the way from the axis to the point of the base circle where this stroke's flank begins
    centre: complex | None  # of the arc under the follower; a straight flank has none
    at: complex  # the roller's centre, the knife's edge, or the point of a face that is over the axis
    point: complex  # of contact
    normal: complex
    lift: float


def seat_on(law: ContourLaw, sense: int, share: float, is_flank: bool | None = None) -> FollowerSeat:
    """At a share of a stroke. Where the flank meets the nose, `is_flank` says which of them is meant."""
    lobe, stroke = law.lobe, Line(0, 1j)
    # The fall's side of the cam is the mirror image of the rise's.
    way, turned = (-sense, lobe.ascent * (1 - share)) if law.is_fall else (sense, lobe.ascent * share)
    start = polar(1, 90 + way * turned)
    if is_flank is None:
        is_flank = turned < law.flank_angle
    if not is_flank:
        centre, radius = start * polar(lobe.nose_distance, -way * lobe.ascent), lobe.nose_radius
    elif lobe.flank_radius:
        centre, radius = start * (lobe.base - lobe.flank_radius), lobe.flank_radius
    else:
        assert law.radius is not None
        at = meeting(stroke, Line(start * (lobe.base + law.radius), 1j * start))
        return FollowerSeat(start, None, at, at - law.radius * start, start, at.imag - law.radius - lobe.base)
    if law.radius is None:
        point = centre + 1j * radius
        return FollowerSeat(start, centre, stroke.foot(point), point, 1j, point.imag - lobe.base)
    at = meeting(stroke, Circle(centre, radius + law.radius))
    normal = unit(at - centre)
    return FollowerSeat(start, centre, at, at - law.radius * normal, normal, at.imag - law.radius - lobe.base)
