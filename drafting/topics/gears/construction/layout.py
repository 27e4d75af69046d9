"""What both forms of tooth share on the board: centres, circles, and the measuring of arcs and sliding.

The pinion's axis is the origin, and the line of centres is the y axis.
"""

import math
from dataclasses import dataclass, field
from itertools import pairwise

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Circle, Line, Locus, bearing, polar, unit
from drafting.board.marks import Spot, Step
from drafting.board.pens import Pen
from drafting.board.reading import Reading
from drafting.case.display import Display
from drafting.topics.gears.model.blank import Blank
from drafting.topics.gears.model.mounting import Mounting

PITCH = pens.CENTRE
BASE = pens.HIDDEN
ARC = Pen("RESULT", 0.7, pens.GREEN)
_REACH = 2.8  # pitches to each side of P for which tip and root circles are drawn


@dataclass
class MeshBoard:
    pair: Mounting
    show: Display
    board: Board = field(init=False)
    points: dict[str, complex] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    close_points: list[tuple[Step, Spot]] = field(default_factory=list)  # each view letters those it has room for
    teeth_step: Step | None = None

    def __post_init__(self) -> None:
        self.board = Board(typical=self.pair.magnitude.typical)

    @property
    def way(self) -> int:
        """+1 where the teeth pass P from left to right, as they do unless the pinion turns anticlockwise."""
        return -1 if self.pair.is_anticlockwise else 1

    @property
    def rack_reach(self) -> float:
        return max(1.15 * self.pair.pinion.tip_radius, 3.5 * self.pair.pinion.pitch)

    def centre(self, gear: Blank) -> complex:
        """A rack's is the middle of its pitch line."""
        return 0j if gear is self.pair.pinion else 1j * gear.side * self.pair.centre_distance

    def outward(self, gear: Blank) -> complex:
        """From a gear's centre towards the mesh."""
        return 1j if gear is self.pair.pinion or gear.is_ring else -1j

    def on_centres(self, gear: Blank, radius: float) -> complex:
        return self.centre(gear) + radius * self.outward(gear)

    def keep(self, name: str, at: complex, towards: complex = 0) -> complex:
        """Mark a point. `towards` is as seen when the teeth pass from left to right."""
        towards = complex(self.way * towards.real, towards.imag)
        if name.startswith("O"):
            self.board.mark(name, at, towards)
        else:
            self.close_points.append((self.board.steps[-1], Spot(name, at, towards)))
        self.points[name] = at
        return at

    def step_of(self, name: str) -> Step:
        return next(step for step, spot in self.close_points if spot.name == name)

    def mark_centres(self) -> None:
        pinion, wheel = self.pair.gears
        self.keep("O_{1}", 0, 1 - 1j)
        if not wheel.is_rack:
            self.keep("O_{2}", self.centre(wheel), 1 + 1j * wheel.side)
        heights = [-pinion.tip_radius - pinion.module, self.centre(wheel).imag - 2 * pinion.module]
        heights += [self.on_centres(wheel, wheel.root_radius).imag + 4 * pinion.module, self.centre(wheel).imag]
        self.board.join(1j * min(heights), 1j * max(heights), pens.CENTRE)

    def round(self, gear: Blank, radius: float, pen: Pen, whole: bool = True, to: complex | None = None) -> Locus:
        """A circle of a gear, or a line of a rack. Unless `whole`, it is drawn near the mesh and on `to` a point."""
        if gear.is_rack:
            middle = self.on_centres(gear, radius)
            self.board.join(middle - self.rack_reach, middle + self.rack_reach, pen)
            return Line(middle, 1)
        centre, outward = self.centre(gear), self.outward(gear)
        half = 180 if whole else half_arc(gear, radius)
        if to is not None:
            half = max(half, abs((bearing((to - centre) / outward) + 180) % 360 - 180) + 3)
        return self.board.circle(centre, radius, pen, bearing(outward) - half, 2 * half)

    def common_tangent(self) -> None:
        reach = 2.2 * self.pair.pinion.pitch
        self.board.join(self.points["P"] - reach, self.points["P"] + reach, pens.CONSTRUCTION)

    def stepped(self, circle: Circle, start: complex, length: float) -> complex:
        """Step a length round one of the pinion's circles with dividers, the way it turns."""
        return circle.centre + (start - circle.centre) * polar(1, -self.way * math.degrees(length / circle.radius))

    def arc_between(self, circle: Circle, stations: list[complex]) -> Reading:
        """The signed arc through some points, from their chords; positive the way the pinion turns."""
        arcs = []
        for start, end in pairwise(stations):
            sense = math.copysign(1, -self.way * ((end - circle.centre) / (start - circle.centre)).imag)
            chord = self.board.measure(start, end) / (2 * circle.radius)
            arcs.append(chord.map(math.asin) * (2 * sense * circle.radius))
        return sum(arcs[1:], arcs[0])

    def line_in_arc(self, circle: Circle, start: complex, length: float) -> None:
        sweep = -self.way * math.degrees(length / circle.radius)
        self.board.circle(circle.centre, circle.radius, ARC, bearing(unit(start - circle.centre)), sweep)

    def read_arcs(self, approach: Reading, recess: Reading, whole: Reading) -> None:
        readings, pitch_point = self.readings, self.points["P"]
        readings |= {"arc_approach": approach, "arc_recess": recess, "arc_of_contact": whole}
        readings["contact_ratio"] = whole / (math.tau * abs(pitch_point) / self.pair.pinion.teeth)
        for gear in (gear for gear in self.pair.gears if not gear.is_rack):
            degrees = math.degrees(1 / abs(pitch_point - self.centre(gear)))
            for key, arc in (("action", whole), ("approach", approach), ("recess", recess)):
                readings[f"{key}_angle_{gear.name}"] = arc * degrees

    def read_sliding(self, pitch_line_speed: float | None) -> None:
        """P is the instant centre of one gear on the other. A `pitch_line_speed` is the one given, if any."""
        pitch_point, spin = self.points["P"], self.pair.speed
        if pitch_line_speed is None and spin is not None:
            pitch_line_speed = abs(spin * pitch_point) / 1000
        for phase, name in (("approach", "K"), ("recess", "L")):
            ratio = self.board.measure(pitch_point, self.points[name]) * (1 + self.pair.turns) / abs(pitch_point)
            self.readings[f"sliding_ratio_{phase}"] = ratio
            if pitch_line_speed is not None:
                self.readings[f"sliding_{phase}"] = ratio * pitch_line_speed
        if pitch_line_speed is not None:
            ends = (self.readings[f"sliding_{phase}"] for phase in ("approach", "recess"))
            self.readings["sliding_max"] = max(ends, key=lambda reading: reading.value)

    def sizes(self, *lengths: float) -> str:
        return " and ".join(self.show(length, "mm") for length in lengths)


def half_arc(gear: Blank, radius: float) -> float:
    """The degrees to each side of the mesh for which a circle is drawn, unless it is whole."""
    return min(80, math.degrees(_REACH * gear.pitch / max(radius, gear.radius)))
