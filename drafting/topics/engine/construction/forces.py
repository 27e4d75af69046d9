"""The forces in one position: a polygon for what slides and swings, and one at the crank pin."""

from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.board import on_paper
from drafting.board.geometry import Line, NoMeeting, cross, unit
from drafting.board.reading import Reading
from drafting.topics.common.construction.force_polygon import ForcePolygon
from drafting.topics.common.construction.klein import ACCELERATION, KleinFigure
from drafting.topics.engine.construction.position import EnginePose, gas_load
from drafting.topics.engine.construction.rod import RodFigure
from drafting.topics.engine.model.engine import Engine


class RodLoad(NamedTuple):
    """A force on the rod, with the arm that it has about the crank pin, anticlockwise."""

    symbol: str
    size: Reading | float
    direction: complex
    through: complex
    arm: Reading

    @property
    def vector(self) -> complex:
        return self.direction * (self.size.value if isinstance(self.size, Reading) else self.size)


class MeasuredPolygon(NamedTuple):
    polygon: ForcePolygon
    readings: dict[str, Reading]
    on_pin: complex  # the rod's force on the crank pin


def rod_loads(engine: Engine, klein: KleinFigure, rod: RodFigure, mass: float) -> list[RodLoad]:
    """The rod's inertia force, placed by its equivalent masses, and its weight if that counts."""
    board, a, b = klein.board, klein.a, klein.b
    board.step(
        "Mark G and D on the rod. Lines through them ∥ the stroke cut BN at g and d, and they accelerate along gO and "
        "dO. A line through D ∥ dO meets the stroke at E. The rod's inertia force F_{Ir} = m_{r}ω²·Og acts through "
        "E, ∥ Og."
    )
    centre = board.lay_off("G", a, rod.centre.real, along=b - a)
    second = board.lay_off("D", a, rod.second.real, along=b - a)
    g, d = (board.similar(name, (b, a, at), (b, klein.n)) for name, at in (("g", centre), ("d", second)))
    board.extend(board.line(b, klein.n), d)
    for start, image in ((centre, g), (second, d)):
        board.join(start, image, pens.CONSTRUCTION)
        board.join(0, image, ACCELERATION._replace(width=0.25))
    try:
        through = board.meet("E", board.parallel_to(d, second), Line(0, unit(a)))
    except NoMeeting:  # at a dead centre everything accelerates along the stroke
        through = board.mark("E", centre)

    def load(symbol: str, size: Reading | float, direction: complex, at: complex) -> RodLoad:
        line = board.parallel_to(direction, at)
        board.foot("", b, line)
        return RodLoad(symbol, size, direction, at, board.measure(b, at, along=-1j * direction))

    weight = " and of the rod's weight W" if engine.gravity else ""
    board.step(
        f"Measure the arms about B of F_{{Ir}}{weight}, and those of the forces along and across the stroke at A."
    )
    loads = [load("F_{Ir}", board.measure(0, g) * mass * engine.omega**2 / 1000, unit(g), through)]
    if engine.gravity:
        loads.append(load("W", mass * engine.gravity, -1j, centre))
    return loads


def side_thrust(klein: KleinFigure, pose: EnginePose, effort: Reading | float, loads: list[RodLoad]) -> Reading:
    """By moments about the crank pin."""

    def arm(direction: complex) -> Reading:
        return klein.board.measure(pose.pin, pose.piston, along=-1j * direction)

    moment = arm(-pose.along) * effort
    for load in loads:
        moment += load.arm * load.size
    return -moment / arm(pose.across)


def inertia_torque(engine: Engine, klein: KleinFigure, pose: EnginePose, inertia: Reading, rod: RodLoad) -> Reading:
    """The moment about O of what the inertia forces alone put on the crank pin."""
    thrust = side_thrust(klein, pose, -inertia, [rod])
    moment = inertia * cross(pose.pin, pose.along) + thrust * cross(pose.pin, pose.across)
    return (moment + rod.size * cross(pose.pin, rod.direction)) * engine.sense / 1000


def piston_effort(engine: Engine, angle: float, inertia: float) -> tuple[float, float]:
    """Its value, and the size of the largest force in it."""
    weight = engine.mass * engine.gravity if engine.is_vertical else 0.0
    friction = -engine.friction if engine.is_outstroke else engine.friction
    parts = [float(gas_load(engine, np.array(angle))), -inertia, weight, friction]
    return sum(parts), max(map(abs, parts))


def light_polygon(engine: Engine, pose: EnginePose, effort: float, typical: float) -> MeasuredPolygon:
    polygon, rod = ForcePolygon("N", typical), pose.piston - pose.pin
    polygon.board.step(
        f"{_lay_off_effort(engine, effort)} Close the triangle with the wall's force F_{{N}} ⊥ the stroke, and the "
        "rod's force F_{Q} ∥ AB."
    )
    along = polygon.lay_off("F_{P}", -effort * pose.along)
    across, thrust = polygon.close_along(("F_{N}", pose.across), ("F_{Q}", rod))
    readings = {
        "piston_effort": along.measured(-pose.along),
        "side_thrust": across.measured(pose.across),
        "rod_thrust": thrust.measured(rod),
        "gudgeon_pin_force": thrust.measured(),
        "crank_pin_force": thrust.measured(),
    }
    return MeasuredPolygon(polygon, readings, -thrust.vector)


def heavy_polygon(
    engine: Engine, pose: EnginePose, klein: KleinFigure, loads: list[RodLoad], effort: float, typical: float
) -> MeasuredPolygon:
    polygon, thrust = ForcePolygon("N", typical), side_thrust(klein, pose, effort, loads).value
    for vector in (thrust, *(load.vector for load in loads)):
        polygon.board.expect(abs(vector))
    thrust = polygon.board.magnitude.clean(thrust)
    rest = " and ".join(f"{load.symbol} = {engine.show(abs(load.vector), 'N')}" for load in loads)
    polygon.board.step(
        f"{_lay_off_effort(engine, effort)} Moments about B give the wall's force F_{{N}} = "
        f"{engine.show(thrust, 'N')}: lay it off, then {rest}. The crank pin's force F_{{B}} closes the polygon. "
        "The gudgeon pin's force F_{A} is the sum of the first two."
    )
    along = polygon.lay_off("F_{P}", -effort * pose.along)
    across = polygon.lay_off("F_{N}", thrust * pose.across)
    gudgeon = polygon.resultant("F_{A}")
    for load in loads:
        polygon.lay_off(load.symbol, load.vector)
    closing = polygon.close("F_{B}")
    readings = {
        "piston_effort": along.measured(-pose.along),
        "side_thrust": across.measured(pose.across),
        "rod_thrust": polygon.board.measure(0, across.end, along=pose.pin - pose.piston),
        "gudgeon_pin_force": gudgeon.measured(),
        "crank_pin_force": closing.measured(),
    }
    return MeasuredPolygon(polygon, readings, -closing.vector)


def _lay_off_effort(engine: Engine, effort: float) -> str:
    inertia = ", which allows for the inertia force mω²·NO" if engine.mass else ""
    return f"Lay off the piston effort F_{{P}} = {engine.show(effort, 'N')} ({on_paper(effort)}){inertia}."


def pin_polygon(engine: Engine, pose: EnginePose, force: complex, typical: float) -> MeasuredPolygon:
    polygon, symbol = ForcePolygon("N", typical), "F_{B}" if engine.heavy_rod else "F_{Q}"
    board, ahead = polygon.board, 1j * engine.sense * pose.pin
    board.step(
        f"Reverse {symbol}, to act on the crank pin. Resolve it into F_{{R}} ∥ the crank and F_{{T}} ⊥ the crank. "
        "The turning moment is F_{T}·OB."
    )
    whole = polygon.side(symbol, 0, board.lay_off("", 0, abs(force), along=force))
    corner = board.meet("", board.parallel_to(pose.pin, 0), board.square_to(pose.pin, whole.end))
    radial, tangential = polygon.side("F_{R}", 0, corner), polygon.side("F_{T}", corner, whole.end)
    readings = {
        "tangential_force": tangential.measured(ahead),
        "radial_force": radial.measured(-pose.pin),
        "bearing_force": whole.measured(),
        "turning_moment": tangential.measured(ahead) * engine.crank / 1000,
    }
    return MeasuredPolygon(polygon, readings, force)
