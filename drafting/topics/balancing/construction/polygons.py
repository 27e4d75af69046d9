"""The couple and force polygons that find a shaft's unknowns, drawn one way."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase

from drafting.board.geometry import cross, polar
from drafting.board.marks import Step
from drafting.board.reading import Reading
from drafting.topics.balancing.model.plan import BalancingPlan, Stage
from drafting.topics.balancing.model.shaft import CLOSED, METRE, PlacedRotor, Rotor, Shaft, arm_between
from drafting.topics.common.construction.force_polygon import ForcePolygon, PolygonSide

_CORNERS = ascii_lowercase.replace("o", "")


class LetteredPolygon(ForcePolygon):
    """Of m·r or of m·r·l. It starts at o, and a corner takes the small letter of its mass where it can."""

    def __init__(self, is_couple: bool, names: Sequence[str], typical: float) -> None:
        super().__init__("kg*m2" if is_couple else "kg*m", typical)
        self.is_couple = is_couple
        self.laid: list[PolygonSide] = []  # the known sides
        self.closing: list[PolygonSide] = []
        self._prime = "′" if is_couple else ""
        own = Counter(name.lower() for name in names)
        has_own = all(len(name) == 1 and name in _CORNERS and count == 1 for name, count in own.items())
        self._letters = {name: name.lower() if has_own else _CORNERS[at % 25] for at, name in enumerate(names)}
        self.laying: Step = self.board.step("")
        self.ending: Step | None = None
        self.board.mark(self.start, 0)

    @property
    def start(self) -> str:
        return f"o{self._prime}"

    def corner(self, name: str) -> str:
        return self._letters[name] + self._prime

    def add(self, name: str, length: float, angle: float) -> None:
        """A negative length is laid off against its angle."""
        if not self.board.magnitude.is_zero(length):
            self.laid.append(self.lay_off(name, polar(length, angle), self.corner(name)))

    def end(self) -> Step:
        self.ending = self.board.step("")
        return self.ending

    def gap(self) -> Reading:
        return self.board.measure(self.origin, self.tip)


@dataclass
class DrawnShaft:
    """A set of masses, with its polygons in the order drawn. `readings` are by a mass's name and field."""

    rows: list[PlacedRotor]
    polygons: list[LetteredPolygon]
    about: float | None
    readings: dict[tuple[str, str], Reading] = field(default_factory=dict)

    @property
    def forces(self) -> LetteredPolygon:
        return next(polygon for polygon in self.polygons if not polygon.is_couple)

    @property
    def couples(self) -> LetteredPolygon:
        return next(polygon for polygon in self.polygons if polygon.is_couple)


def angle_of(side: PolygonSide, is_reversed: bool = False) -> Reading:
    """From 0 up to 360, where a hair under 360 is the 0 that two touching arcs have missed."""

    def in_turn(degrees: float) -> float:
        degrees = (degrees + 180) % 360 if is_reversed else degrees
        return 0.0 if degrees > 360 * (1 - CLOSED) else degrees

    return side.direction().map(in_turn)


class BalancingPolygons:
    def __init__(self, shaft: Shaft, plan: BalancingPlan, assumed: float | None = None) -> None:
        self._shaft, self._plan = shaft, plan
        known = shaft.assuming(*plan.trial, assumed) if plan.trial and assumed is not None else shaft
        self._rotors = {rotor.name: rotor for rotor in known.rotors}
        self._readings: dict[tuple[str, str], Reading] = {}
        self._couples: dict[str, Reading] = {}  # of masses whose planes are yet to be found
        self._polygons: list[LetteredPolygon] = []

    def miss(self, way: tuple[int, ...]) -> float:
        """Draw them. Gives the signed gap that is left, as a share of its polygon. Raises NoMeeting."""
        misses = [self._draw(stage, sign) for stage, sign in zip(self._plan.stages, way, strict=True)]
        return max(misses, key=abs)

    def drawn(self, way: tuple[int, ...]) -> DrawnShaft | None:
        """None if they do not close, or need a negative mass. Raises NoMeeting."""
        if abs(self.miss(way)) > 10 * CLOSED:
            return None
        if self._plan.trial:
            self._measure_assumed(*self._plan.trial)
        for name, couple in self._couples.items():
            rotor = self._rotors[name]
            if not rotor.size:
                return None
            self._learn(
                name, "plane", METRE * couple / self._readings.get((name, "size"), rotor.size) + self._plan.about
            )
        rows = [rotor.placed(*self._rotors[rotor.name][1:4]) for rotor in self._shaft.rotors]
        if any(row.size < 0 for row in rows):
            return None
        return DrawnShaft(rows, self._polygons, self._plan.about if self._shaft.has_couples else None, self._readings)

    def _draw(self, stage: Stage, sign: int) -> float:
        typical = self._shaft.typical_size * (self._shaft.span if stage.is_couple else 1)
        polygon = LetteredPolygon(stage.is_couple, list(self._rotors), typical)
        self._polygons.append(polygon)
        for rotor in self._rotors.values():
            length = self._length(stage, rotor)
            if rotor.name not in stage.names and length is not None and rotor.angle is not None:
                polygon.add(rotor.name, length, rotor.angle)
        polygon.end()
        miss = self._close(polygon, stage, sign)
        for side in polygon.closing:
            if stage.is_couple:
                self._read_couple(side, sign)
            else:
                self._read_force(side)
        size = polygon.board.magnitude.typical
        return miss / size if size else 0.0

    def _close(self, polygon: LetteredPolygon, stage: Stage, sign: int) -> float:
        """Two unknowns close it. With fewer, it may be left with a gap."""
        gap = polygon.origin - polygon.tip
        rotors = [self._rotors[name] for name in stage.names]
        lines = [(rotor.name, polar(1, rotor.angle)) for rotor in rotors if rotor.angle is not None]
        arcs = [(rotor.name, abs(length)) for rotor in rotors if (length := self._length(stage, rotor)) is not None]
        if not rotors:
            return abs(gap)
        if len(rotors) == 1:
            polygon.closing = [polygon.close(rotors[0].name)]
            if lines:
                return cross(lines[0][1], gap)
            return abs(gap) - arcs[0][1] if arcs else 0.0
        corner = polygon.corner(rotors[0].name)
        if len(lines) == 2:
            polygon.closing = list(polygon.close_along(lines[0], lines[1], corner))
        elif lines:
            polygon.closing = list(polygon.close_with_line_and_size(lines[0], arcs[0], sign, corner))
        else:
            polygon.closing = list(polygon.close_with_sizes(arcs[0], arcs[1], sign, corner))
        return 0.0

    def _length(self, stage: Stage, rotor: Rotor) -> float | None:
        if not stage.is_couple:
            return rotor.size
        if rotor.size is None or rotor.plane is None:
            return None
        return rotor.size * arm_between(rotor.plane, self._plan.about)

    def _read_force(self, side: PolygonSide) -> None:
        rotor = self._rotors[side.symbol]
        if rotor.size is None:
            self._learn(rotor.name, "size", side.measured(0 if rotor.angle is None else polar(1, rotor.angle)))
        if rotor.angle is None:
            self._learn(rotor.name, "angle", angle_of(side))

    def _read_couple(self, side: PolygonSide, sign: int) -> None:
        """A mass behind the reference plane lies opposite its side."""
        rotor = self._rotors[side.symbol]
        arm = None if rotor.plane is None else arm_between(rotor.plane, self._plan.about)
        if rotor.angle is None:
            is_behind = sign < 0 if arm is None else arm < 0
            self._learn(rotor.name, "angle", angle_of(side, is_behind))
            couple = -side.measured() if is_behind else side.measured()
        else:
            couple = side.measured(polar(1, rotor.angle))
        if arm is None:
            self._couples[rotor.name] = couple
        elif rotor.size is None:
            self._learn(rotor.name, "size", couple / arm)

    def _measure_assumed(self, name: str, field: str) -> None:
        """The trial that closed both polygons is read off the drawing like any other side."""
        forces = next(polygon for polygon in self._polygons if not polygon.is_couple)
        for side in (*forces.laid, *forces.closing):
            if side.symbol == name:
                self._readings[name, field] = angle_of(side) if field == "angle" else side.measured()

    def _learn(self, name: str, field: str, reading: Reading) -> None:
        if field == "size" and self._plan.sizes(self._shaft).is_zero(reading.value):
            reading = reading * 0.0
        self._readings[name, field] = reading
        self._rotors[name] = self._rotors[name].knowing(field, reading.value + 0.0)
