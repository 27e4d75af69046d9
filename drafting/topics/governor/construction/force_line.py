"""The controlling-force diagram on the board. Forces are true; a radius is stretched to suit the paper.

Each speed is a ray from the origin, F = mω²r, and is read where it cuts one upright, the speed scale.
"""

import math
from dataclasses import dataclass, field

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Line, meeting, unit
from drafting.board.reading import Reading
from drafting.case.errors import listed
from drafting.topics.governor.construction.moments import size
from drafting.topics.governor.model.force_line import LineGovernor, LinePoint

_FORCE_AXIS = Line(0, 1j)
_FRICTION = pens.HIDDEN._replace(colour=pens.BLUE)
_ISOCHRONOUS = pens.PHANTOM._replace(width=0.35, colour=pens.RED)
_OF_RANGE = "speed_m* speed_range sensitiveness"


@dataclass
class ForceDiagram:
    stretch: float  # newtons of the drawing to a millimetre of radius
    board: Board = field(default_factory=lambda: Board("N"))
    reach: float = 0  # the radius of the speed scale
    ends: tuple[complex, complex] = 0, 0  # of the line: on the axis of force, and on the speed scale
    points: dict[LinePoint, complex] = field(default_factory=dict)  # those that are drawn
    cuts: dict[str, complex] = field(default_factory=dict)  # on the speed scale, by the key of the speed
    readings: dict[str, Reading] = field(default_factory=dict)


def draw_force_line(governor: LineGovernor, stretch: float) -> ForceDiagram:
    return _Plotter(governor, ForceDiagram(stretch)).draw()


class _Plotter:
    """What the question does not need is constructed on scrap paper."""

    def __init__(self, governor: LineGovernor, diagram: ForceDiagram) -> None:
        self._governor, self._diagram, self._show = governor, diagram, governor.case.show
        self._places: dict[LinePoint, complex] = {}
        self._heights: dict[str, Reading] = {}

    def draw(self) -> ForceDiagram:
        governor, diagram = self._governor, self._diagram
        line = self._line()
        for point in governor.points:
            if point.facts == 1:
                self._places[point] = meeting(self._loci(point)[0], line)
        radii = [place.real / diagram.stretch for place in self._places.values()]
        # With no radius at all, the diagram is sized by where the line cuts the axis.
        cut = abs(meeting(line, Line(0, 1)).real) / diagram.stretch
        length = self._show.unit("mm").size
        diagram.reach = length * float(f"{1.25 * max(radii, default=3 * cut or 80) / length:.2g}")
        self._line_in(line)
        for point in governor.points:
            self._position(point)
        if governor.friction:
            for point in governor.points:
                self._friction(point)
        self._range()
        self._isochronism()
        return diagram

    def _paper(self, patterns: str) -> Board:
        return self._diagram.board if self._governor.case.leads_to(patterns) else Board("N")

    def _loci(self, point: LinePoint) -> list[Line]:
        """An upright for a radius, a level for a force, and a ray for a speed."""
        stretch, mass, loci = self._diagram.stretch, self._governor.mass, []
        if point.radius:
            loci.append(Line(point.radius * stretch, 1j))
        if point.force:
            loci.append(Line(1j * point.force, 1))
        if point.speed and mass:
            loci.append(Line(0, unit(complex(1000 * stretch, mass * (math.pi * point.speed / 30) ** 2))))
        return loci

    def _line(self) -> Line:
        governor, diagram = self._governor, self._diagram
        fixed = [point for point in governor.points if point.facts == 2]
        self._places = {point: meeting(self._loci(point)[0], self._loci(point)[1]) for point in fixed}
        through, names = list(self._places.values()), [point.mark for point in fixed]
        words = "Draw axes of radius and force from O."
        if fixed:
            spun = ", with F = mω²r" if any(point.speed for point in fixed) else ""
            words += f" Plot {'points' if len(fixed) > 1 else 'point'} {listed(names)}{spun}."
        if governor.intercept is not None:
            through.append(1j * governor.intercept)
            names.append("B")
            words += f" Set off OB = b = {self._show(governor.intercept, 'N')} on the axis of force."
        words += f" Draw the controlling-force line through {listed(names)}"
        if governor.slope is not None:
            through.append(through[0] + complex(diagram.stretch, governor.slope))
            words += f" at the slope a = {self._show(governor.slope, 'N/mm')}"
        if governor.intercept is None:
            words += ", and produce it to cut the axis of force at B"
        diagram.board.step(f"{words}.")
        return Line(through[0], unit(through[1] - through[0]))

    def _line_in(self, line: Line) -> None:
        governor, diagram, board = self._governor, self._diagram, self._diagram.board
        foot = complex(diagram.reach * diagram.stretch)
        start, end = diagram.ends = meeting(line, _FORCE_AXIS), meeting(line, Line(foot, 1j))
        board.join(start, end, pens.RESULT)
        board.mark("B", start, 1 - 1j)
        for point in (point for point in governor.points if point.facts == 2):
            self._mark(board, point)
        if governor.intercept is None:
            diagram.readings["intercept"] = board.measure(0, start, along=1j)
        if governor.slope is None:
            rise = board.measure(foot, end, along=1j) - board.measure(0, start, along=1j)
            diagram.readings["slope"] = rise / diagram.reach
        if governor.mass and governor.case.leads_to("*speed* *sensitiveness* stability"):
            board.step(
                f"Raise a speed scale at R = {self._show(diagram.reach, 'mm')}. A ray from O that cuts it at a height "
                "H is the centrifugal force at one speed, for which mω²R = H."
            )

    def _mark(self, board: Board, point: LinePoint) -> None:
        place = board.mark(point.mark, self._places[point], 1 - 1j)
        board.join(place.real, place, pens.HIDDEN)
        if board is self._diagram.board:
            self._diagram.points[point] = place

    def _position(self, point: LinePoint) -> None:
        readings, place = self._diagram.readings, self._places[point]
        others = f"stability {_OF_RANGE}" if point.is_extreme else ""
        board, sentences = self._paper(f"*_{point.name} {others}"), []
        step = board.step("")
        if point.facts == 1:
            given = next(what for what in ("radius", "force", "speed") if getattr(point, what))
            sentences.append(f"Mark {point.mark} on the line, at its {given}.")
            self._mark(board, point)
        if point.radius is None:
            readings[f"radius_{point.name}"] = board.measure(0, place.real) / self._diagram.stretch
        if point.force is None:
            readings[f"controlling_force_{point.name}"] = board.measure(place.real, place)
        if self._governor.mass:
            board = self._paper(f"speed*_{point.name} insensitiveness_{point.name} {others}")
            self._ray(board, f"speed_{point.name}", place, pens.THIN, is_given=bool(point.speed))
            if board is self._diagram.board:
                sentences.append(f"Draw the ray through {point.mark}{'' if point.speed else ', and read its speed'}.")
        step.sentence = " ".join(sentences)

    def _ray(self, board: Board, key: str, through: complex, pen: pens.Pen, is_given: bool = False) -> None:
        diagram, mass = self._diagram, self._governor.mass
        foot = complex(diagram.reach * diagram.stretch)
        cut = meeting(Line(0, unit(through)), Line(foot, 1j))
        board.join(0, cut, pen)
        if board is diagram.board:
            diagram.cuts[key] = cut
        self._heights[key] = board.measure(foot, cut)
        if mass and not is_given:
            diagram.readings[key] = self._speed(key, mass)

    def _speed(self, key: str, mass: float) -> Reading:
        return (self._heights[key] / (mass * self._diagram.reach / 1000)).map(math.sqrt) * (30 / math.pi)

    def _friction(self, point: LinePoint) -> None:
        governor, name, place = self._governor, point.name, self._places[point]
        if not governor.mass:
            return
        board = self._paper(f"speed_*ing_{name} insensitiveness_{name} {_OF_RANGE if point.is_extreme else ''}")
        board.step(f"Set off f above and below {point.mark}. Rays through these give its rising and falling speeds.")
        for way, key in ((1, f"speed_rising_{name}"), (-1, f"speed_falling_{name}")):
            self._ray(board, key, board.lay_off("", place, way * governor.friction, along=1j, pen=pens.THIN), _FRICTION)
        rising, free, falling = (
            self._speed(f"speed_{way}{name}", governor.mass) for way in ("rising_", "", "falling_")
        )
        self._diagram.readings[f"insensitiveness_{name}"] = (rising - falling) / free

    def _range(self) -> None:
        governor, readings = self._governor, self._diagram.readings
        names = [point.name for point in governor.points if point.is_extreme]
        would_be_read_back = any(governor.case.speeds) and not governor.friction
        if not governor.mass or len(names) < 2 or would_be_read_back:
            return
        falling, rising = ("falling_", "rising_") if governor.friction else ("", "")
        least = min((readings[f"speed_{falling}{name}"] for name in names), key=size)
        most = max((readings[f"speed_{rising}{name}"] for name in names), key=size)
        readings |= {"speed_min": least, "speed_max": most, "speed_range": most - least}
        readings["sensitiveness"] = (most - least) / ((most + least) / 2)

    def _isochronism(self) -> None:
        diagram, board = self._diagram, self._paper("isochronous_*")
        speed = " Read its speed on the scale." if self._governor.mass else ""
        board.step(
            f"For isochronism the line must pass through O: draw a parallel to it there. It is raised by BO.{speed}"
        )
        self._ray(board, "isochronous_speed", diagram.ends[1] - diagram.ends[0], _ISOCHRONOUS)
        if self._governor.intercept is None:
            diagram.readings["isochronous_tension"] = board.measure(diagram.ends[0], 0, along=1j)
