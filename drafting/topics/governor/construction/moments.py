"""Forces and speeds from the arms measured in one position, by moments about its instant centre."""

import math
from typing import NamedTuple

from drafting.board.reading import Reading
from drafting.topics.governor.construction.figures import PositionFigure
from drafting.topics.governor.model.mechanism import Governor, GovernorStation

Value = Reading | float  # measured, or given


def size(value: Value) -> float:
    return value.value if isinstance(value, Reading) else value


class SpringLine(NamedTuple):
    """A spring's force against the sleeve's lift, as a point and a slope. The default is no spring."""

    lift: Value = 0.0
    force: Value = 0.0
    rate: Value | None = None

    def force_at(self, lift: Value) -> Value:
        if self.rate is None or lift == self.lift:
            return self.force
        return self.force + self.rate * (lift - self.lift)


def spring_line(governor: Governor, measured: list[tuple[Value, Reading]]) -> SpringLine:
    """Through what is given of the spring, and the lifts and forces `measured` where a speed is given."""
    case = governor.case
    points: list[tuple[Value, Value]] = []
    if case.spring_force is not None:
        points.append((0.0, case.spring_force))
    if case.spring_compression is not None:
        points.append((-case.spring_compression, 0.0))  # its free length
    points += measured
    if len(points) == 2:
        (lift, force), (other_lift, other_force) = points
        return SpringLine(lift, force, (other_force - force) / (other_lift - lift))
    return SpringLine(*points[0], case.spring_rate) if points else SpringLine()


def radius_of(station: GovernorStation, figure: PositionFigure) -> Value:
    return station.radius or figure.radius


def controlling_force(governor: Governor, figure: PositionFigure, spring: Value, way: int) -> Reading:
    """With the sleeve about to rise (`way` +1), about to fall (-1) or free (0)."""
    at_hinge = (spring + governor.load + way * governor.friction) / 2
    moment = figure.ball_arm * governor.weight
    if governor.is_sprung or size(at_hinge):  # the arm of an idle sleeve is not read
        moment = figure.sleeve_arm * at_hinge + moment
    return moment / figure.force_arm


def centrifugal_force(governor: Governor, rpm: float, radius: Value) -> Value:
    return radius * governor.weight / _pendulum_height(governor, rpm)


def balancing_speed(governor: Governor, force: Reading, radius: Value) -> Reading:
    """The force and the ball's weight are the sides of a triangle like that of a free pendulum's radius and height."""
    height = radius * governor.weight / force
    return (_pendulum_height(governor, 1) / height).map(math.sqrt)  # heights go as 1/N²


def balancing_spring(governor: Governor, station: GovernorStation, figure: PositionFigure) -> Reading:
    """The spring's force that holds a position at its given speed."""
    assert station.speed
    outwards = centrifugal_force(governor, station.speed, radius_of(station, figure))
    at_hinge = (figure.force_arm * outwards - figure.ball_arm * governor.weight) / figure.sleeve_arm
    return 2 * at_hinge - governor.load - station.way * governor.friction


def _pendulum_height(governor: Governor, rpm: float) -> float:
    """In mm, of a free conical pendulum at this speed."""
    return 1000 * governor.case.gravity * (30 / (math.pi * rpm)) ** 2
