"""The Lamé line of a single tube, whose wall is given or sought."""

import math

from drafting.board.board import on_paper
from drafting.board.geometry import Line
from drafting.board.reading import Reading, combine
from drafting.topics.elements.cylinder.construction.lame import LameDiagram, lay_pressures, loaded_spread
from drafting.topics.elements.cylinder.model import CylinderCase


def given_wall(case: CylinderCase, outside: float) -> tuple[LameDiagram, dict[str, Reading]]:
    pressure = case.inside_pressure
    reach = 1.2 * case.signed_allowable if case.seeks_pressure else 0.8 * loaded_spread(case, outside)
    diagram = LameDiagram("lame", "Lamé line", case.bore, reach)
    diagram.set_out(i=case.bore, o=outside)
    readings = {}
    if case.seeks_pressure:
        board, theory, inner = diagram.board, case.theories[case.theory], diagram.stations["i"]
        allowable = case.signed_allowable
        scaled = "" if case.theory == "lame" else f" Reduce it until the stress by {theory.name} is the allowable one."
        board.step(
            f"On the right lay off the allowable stress, {on_paper(allowable)}, at the bore. A line from there through "
            f"the outside's station on the left cuts off the pressure at the bore.{scaled}"
        )
        trial = -diagram.read(
            "", -inner, board.line(board.lay_off("", inner, allowable, along=1j), -diagram.stations["o"])
        )
        readings["pressure_allowed"] = trial.map(lambda read: read * allowable / theory.equivalent(allowable, read))
        pressure = readings["pressure_allowed"].value
    line = lay_pressures(case, diagram, pressure)
    return diagram, readings | _read_hoops(diagram, line) | _read_within(case, diagram, line)


def _read_hoops(diagram: LameDiagram, line: Line) -> dict[str, Reading]:
    diagram.board.step(
        "Measure the hoop stress at c, outside, and at d, the bore. At e the line gives the axial stress."
    )
    return {
        "hoop_outer": diagram.read("c", diagram.stations["o"], line),
        "hoop_bore": diagram.read("d", diagram.stations["i"], line),
        "axial_stress": diagram.read("e", 0, line),
    }


def _read_within(case: CylinderCase, diagram: LameDiagram, line: Line) -> dict[str, Reading]:
    if not case.at_diameter:
        return {}
    at = diagram.stations[""] = diagram.station_of(case.at_diameter)
    diagram.board.step(
        f"For d = {case.show(case.at_diameter, 'mm')}, set off {on_paper(at)} to each side. "
        "Measure the radial stress at f, and the hoop stress at g."
    )
    return {"radial_at": diagram.read("f", -at, line), "hoop_at": diagram.read("g", at, line)}


def wall_sought(case: CylinderCase) -> tuple[LameDiagram, dict[str, Reading]]:
    pressure, outside, show, theory = (
        case.inside_pressure,
        case.external_pressure,
        case.show,
        case.theories[case.theory],
    )
    hoop = theory.hoop_allowed(case.signed_allowable, pressure)
    diagram = LameDiagram("lame", "Lamé line", case.bore, 0.9 * (max(hoop, 0) - min(hoop, -pressure)))
    diagram.set_out(i=case.bore)
    board, inner = diagram.board, diagram.reach
    board.step(
        f"At the bore lay off the pressure, {show(pressure, 'MPa')} ({on_paper(pressure)}), downward on the left to a, "
        f"and the hoop stress allowed by {theory.name}, {show(hoop, 'MPa')} ({on_paper(hoop)}), on the right to d. "
        "Rule the Lamé line ad."
    )
    line = diagram.rule(diagram.erect("a", -inner, -pressure), diagram.erect("d", inner, hoop))
    reached = f"the outside pressure, {show(outside, 'MPa')}" if outside else "the axis"
    board.step(
        f"The outside is at b, where the line reaches {reached}. "
        "Measure its distance x_{b} from the upright axis, and that of a, x_{a}. Then d_{o} = d_{i} √(x_{a}/x_{b})."
    )
    level = board.lay_off("", 0, -outside, along=1j)
    end = board.meet("b", board.parallel_to(1, through=level), line)
    outer = board.measure(level, end)
    diameter = combine(lambda near, far: case.bore * math.sqrt(far / near), outer, board.measure(0, -inner))
    diagram.stations["o"] = outer.value
    board.step(
        "Carry x_{b} to the right, and measure the hoop stress outside at c. At e the line gives the axial stress."
    )
    return diagram, {
        f"wall_{case.theory}": (diameter - case.bore) / 2,
        "outer_diameter": diameter,
        "hoop_outer": diagram.read("c", outer.value, line),
        "axial_stress": diagram.read("e", 0, line),
        **_read_within(case, diagram, line),
    }
