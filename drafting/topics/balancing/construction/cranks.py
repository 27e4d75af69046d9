"""An engine's imaginary cranks, set off about each line of stroke, and its force at one position."""

from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import on_paper
from drafting.board.geometry import bearing, polar
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.case.display import Display
from drafting.topics.balancing.model.machine import Piston, Settled
from drafting.topics.balancing.model.shaft import PlacedRotor
from drafting.topics.common.construction.force_polygon import ForcePolygon


def imaginary_cranks(settled: Settled, order: int) -> dict[str, list[PlacedRotor]]:
    """By the name of each set: "direct" and "reverse", or "" for the one set that an in-line engine needs."""
    if not settled.machine.has_reverse_cranks(order):
        return {"": [_stepped(piston, piston.crank, order) for piston in settled.pistons]}
    direct, reverse = [], []
    for piston in settled.pistons:
        half = _stepped(piston, piston.crank.times(0.5), order)
        direct.append(piston.with_revolving(0.5) if order == 1 else half)
        stroke = polar(1, piston.bank)
        reverse.append(half._replace(angle=bearing(stroke * (polar(1, half.angle) / stroke).conjugate())))
    return {"direct": [*direct, *settled.masses] if order == 1 else direct, "reverse": reverse}


def _stepped(piston: Piston, crank: PlacedRotor, order: int) -> PlacedRotor:
    """The secondary crank lies as far beyond the real one as that does from the line of stroke."""
    if order == 1:
        return crank
    assert piston.ratio and crank.radius
    real = polar(1, crank.angle)
    beyond = real * real / polar(1, piston.bank)
    return crank._replace(size=crank.size / piston.ratio, angle=bearing(beyond), radius=crank.radius / piston.ratio)


class DrawnTurn(NamedTuple):
    polygon: ForcePolygon
    readings: dict[str, Reading]  # by result key, over ω²


def at_angle(resultants: dict[str, dict[str, complex]], bank: float, angle: float, show: Display) -> DrawnTurn:
    """`resultants` are those of the force polygons, by harmonic and set of cranks."""
    typical = max(abs(vector) for sets in resultants.values() for vector in sets.values())
    polygon, readings = ForcePolygon("kg*m", typical), {}
    board = polygon.board
    for order, (name, sets) in enumerate(resultants.items(), 1):
        start, turn, turned = polygon.tip, polar(1, order * angle), show(order * angle, "deg")
        step = board.step("")
        if order == 1:
            board.mark("o", start)
        begin, end = ("o", "p") if order == 1 else ("p", "s")
        if "" in sets:
            step.sentence = (
                f"From {begin} lay off the {name} resultant ({on_paper(abs(sets['']))}), turned on by {turned}, and "
                f"project it on the line of stroke at {end}."
            )
            whole = polygon.side(f"R_{{{order}}}", start, start + sets[""] * turn, pens.THIN).end
            foot = board.foot("", whole, board.parallel_to(polar(1, bank), through=start))
            polygon.lay_off(name, foot - start)
        else:
            sides = [
                f"the {name} {way} resultant ({on_paper(abs(sets[way]))}), turned {sense} by {turned},"
                for way, sense in (("direct", "on"), ("reverse", "back"))
                if not board.magnitude.is_zero(abs(sets[way]))
            ]
            laid = " and then ".join(sides) or f"nothing, since the {name} forces balance,"
            step.sentence = f"From {begin} lay off {laid} to {end}."
            polygon.lay_off(f"{name} direct", sets["direct"] * turn)
            polygon.lay_off(f"{name} reverse", sets["reverse"] / turn)
        board.mark(end, polygon.tip)
        step.sentence += f" Measure {begin}{end}: times ω², it is the {name} force."
        if "" not in sets or not Magnitude(90).is_zero(bank % 90):
            step.sentence += " Its level and upright parts are X and Y."
            board.curve([start, complex(polygon.tip.real, start.imag), polygon.tip], pens.CONSTRUCTION)
        readings[f"{name}_at_angle"] = board.measure(start, polygon.tip)
        readings[f"{name}_x"] = board.measure(start, polygon.tip, along=1)
        readings[f"{name}_y"] = board.measure(start, polygon.tip, along=1j)
    if len(resultants) == 2:
        board.step("Measure os, for the whole shaking force.")
        readings["shaking_force"] = board.measure(polygon.origin, polygon.tip)
    if any(len(sets) == 2 for sets in resultants.values()):
        polygon.resultant("resultant")
    return DrawnTurn(polygon, readings)
