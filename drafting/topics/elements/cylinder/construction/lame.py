"""The Lamé line.

Both of Lamé's stresses are linear in 1/d². With radial stress set off to the left of the axis and hoop stress to
the right, each tube is one straight line, which two known stresses fix.
"""

from dataclasses import dataclass, field

from drafting.board import pens
from drafting.board.board import Board, on_paper
from drafting.board.geometry import Line
from drafting.board.reading import Reading
from drafting.topics.elements.cylinder.model import CylinderCase


@dataclass
class LameDiagram:
    """A board in MPa, on which 1/d² of the `least` diameter is the length `reach`."""

    name: str
    caption: str
    least: float
    reach: float
    board: Board = field(default_factory=lambda: Board("MPa"))
    stations: dict[str, float] = field(default_factory=dict)  # by the diameter's subscript: the distance from O
    ordinates: list[complex] = field(default_factory=list)  # the stresses to be figured

    def __post_init__(self) -> None:
        self.reach = float(f"{self.reach:.1g}")

    def station_of(self, diameter: float) -> float:
        return self.reach * (self.least / diameter) ** 2

    def set_out(self, **diameters: float) -> None:
        """Draw the axes, and a station each side of O for each diameter."""
        self.stations = {name: self.station_of(size) for name, size in diameters.items() if size}
        distances = ", ".join(f"{on_paper(at)} for 1/d_{{{name}}}²" for name, at in self.stations.items())
        self.board.step(
            f"Draw the axes through O, tension upward. Set off {distances}: to the left for radial stress and to "
            "the right for hoop stress."
        )
        self.board.line(-self.reach, self.reach, pens.THIN)
        self.board.mark("O", 0, 1 - 1j)

    def erect(self, name: str, at: float, stress: float) -> complex:
        point = self.board.lay_off(name, at, stress, along=1j, pen=pens.MEDIUM if stress else None)
        self.ordinates.append(point)
        return point

    def read(self, name: str, at: float, line: Line) -> Reading:
        """The stress where a line crosses the ordinate at a station. Unnamed, it is only a trial."""
        point = self.board.meet(name, self.board.square_to(1, through=at), line)
        stress = self.board.measure(at, point, along=1j)
        if name and stress.value:
            self.board.join(at, point, pens.MEDIUM)
            self.ordinates.append(point)
        return stress

    def rule(self, first: complex, second: complex) -> Line:
        return self.board.line(first, second, pens.RESULT)


def rough_spread(difference: float, inner: float, outer: float) -> float:
    """About how tall the diagram will be, from the thin-wall stress, so that it can be given a width to match."""
    return abs(difference) * (1.5 + inner / (outer - inner))


def loaded_spread(case: CylinderCase, outside: float) -> float:
    """The same, for the whole wall under its working pressures."""
    pressures = case.inside_pressure, case.external_pressure
    return rough_spread(pressures[0] - pressures[1], case.bore, outside) + min(pressures)


def lay_pressures(
    case: CylinderCase, diagram: LameDiagram, pressure: float, first: str = "a", second: str = "b"
) -> Line:
    inner, outer, show = diagram.stations["i"], diagram.stations["o"], case.show
    outside = f"{show(case.external_pressure, 'MPa')} below" if case.external_pressure else "on"
    diagram.board.step(
        f"On the left mark {first}, {show(pressure, 'MPa')} ({on_paper(pressure)}) below the axis at the bore, and "
        f"{second}, {outside} the axis at the outside. Rule the Lamé line through them."
    )
    return diagram.rule(diagram.erect(first, -inner, -pressure), diagram.erect(second, -outer, -case.external_pressure))
