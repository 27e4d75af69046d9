"""The tangential-velocity diagram.

Velocities are drawn square to the line of centres, so every body has a straight line: it passes
through the velocity of the body's own axle, and through that of each pitch point, which two gears share. Its slope is
the body's speed, read where a parallel from the pole cuts a scale.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

from drafting.board import pens
from drafting.board.board import Board, on_paper
from drafting.board.geometry import Line, dot
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.case.errors import listed
from drafting.topics.train.construction.development import PitchContact, TrainDevelopment
from drafting.topics.train.model.graph import FRAME, Train, spoken

GEAR_LINE = pens.MEDIUM._replace(layer="CONSTRUCTION")
_OFFSETS = Magnitude(1, noise=5e-7)  # in pole distances. A line found by trial closes less exactly than the others


@dataclass
class TangentialDiagram:
    """`up` is the direction of the line of centres, and `per_rpm` the length of 1 rpm, or 1 turn, on the scale."""

    train: Train
    development: TrainDevelopment
    up: complex
    pole_distance: float
    per_rpm: float
    unread: Collection[str] = ()  # bodies whose speeds hang on sizes that were chosen only to draw with
    board: Board = field(default_factory=Board)
    speeds: dict[str, Reading] = field(default_factory=dict)  # by body
    marks: dict[str, complex] = field(default_factory=dict)  # on the speed scale, by body
    strokes: dict[str, tuple[complex, complex]] = field(default_factory=dict)  # each body's line
    guessed: list[str] = field(default_factory=list)
    tips: list[complex] = field(default_factory=list)  # the ends of the velocities

    def __post_init__(self) -> None:
        self.low, self.high = self.development.limits
        self.pole = self.low * self.up
        self.zero = self.pole - self.pole_distance * self.up
        self.across = -1j * self.up
        self._slopes: dict[str, complex] = {}
        self._lines: dict[tuple[str, float], Line] = {}
        self._tips: dict[tuple[float, float], str] = {}
        self._folds: dict[str, float] = {}  # the centre that a body's line was found at: a bevel planet has two
        self._names: dict[float, str] = {}
        # Points are lettered so that none can be taken for a gear.
        initials = {name[0].upper() for name in self.train.body}
        self._pitch, self._centre = sorted("PQKJMHUVWZ", key=lambda letter: letter in initials)[:2]

    @property
    def velocities(self) -> list[float]:
        """As drawn, and signed."""
        return [dot(self.across, tip) for tip in self.tips]

    def draw(self, given: Mapping[str, float], guesses: Mapping[str, float]) -> None:
        """`given` are speeds by body. Where no line can be drawn from them, one is taken from `guesses`."""
        self._set_out()
        for body, speed in given.items():
            if body not in self.train.carrier:
                self._lay_off(body, speed, "")
        while unknown := [body for body in self.train.bodies if body not in self._slopes]:
            if not (self._follow_mesh() or self._span_planet()):
                arms = [self.train.body[arm] for arm in self.train.arms]
                body = next((body for body in arms if body in unknown), unknown[0])
                self.guessed.append(body)
                words = "No line follows directly, so find by trial and proportion the one that closes the diagram. "
                self._lay_off(body, guesses.get(body, 0.0), words)
        self._read_scale()

    def misfits(self, given: Mapping[str, float]) -> list[float]:
        """By how much the diagram fails to close: at each pitch point, and at each given speed."""
        gaps = [
            dot(self.across, self._tip(contact.mesh.a, contact) - self._tip(contact.mesh.b, contact))
            for contact in self.development.contacts
        ]
        return gaps + [(self.speeds[body].value - speed) * self.per_rpm for body, speed in given.items()]

    def _set_out(self) -> None:
        board, contacts = self.board, self.development.contacts
        step = board.step("")
        board.line(self.zero, self.high * self.up, pens.CENTRE)
        board.mark("O", self.pole, -self.across)
        self._names[_level(self.low)] = "O"
        pitches = _grouped((self._name(each.pitch, self._pitch), each.mesh.name) for each in contacts)
        axles = _grouped(
            (self._name(height, self._centre), self._title(gear))
            for each in contacts
            for gear, height in each.centres.items()
            if _level(height) != _level(self.low)
        )
        points = _named("the pitch point", pitches)
        if axles:
            points += f", and {_named('the centre', axles)}"
        step.sentence = f"On a line of centres from O, set off {points}."
        if self.train.open_gears:
            step.sentence += f" For {listed(self.train.open_gears)}, take any size that fits the data."
        if any(each.mesh.bevel for each in contacts):
            step.sentence += " Each bevel pair is folded flat about its pitch point."
        board.step(f"Square to it, {on_paper(self.pole_distance)} from O, draw the scale of {self.train.pace.plural}.")
        self._scale = board.square_to(self.up, through=self.zero, pen=pens.THIN)

    def _title(self, member: str) -> str:
        return spoken(self.train.title(member))

    def _name(self, height: float, letter: str = "") -> str:
        """The name of a point on the line of centres. A new one is marked, and takes this `letter`."""
        if _level(height) not in self._names:
            count = sum(name[0] == letter for name in self._names.values())
            self._names[_level(height)] = f"{letter}_{{{count + 1}}}"
            self.board.mark(self._names[_level(height)], height * self.up, -self.across)
        return self._names[_level(height)]

    def _lay_off(self, body: str, speed: float, lead: str) -> None:
        title, length = self._title(body), speed * self.per_rpm
        height = self.development.heights[self.train.axis[body]]
        through = "" if _level(height) == _level(self.low) else f"the parallel through {self._name(height)} is "
        self.board.step(
            f"{lead}Lay off {self.train.pace.turning(speed)} for {title} on the scale, {on_paper(length)}, "
            f"and join it to O: {through or 'produced, this is '}the line of {title}."
            if speed
            else f"{title[0].upper()}{title[1:]} is at rest, so its line is the line of centres."
        )
        self.marks[body] = self.board.lay_off("", self.zero, length, along=self.across)
        self._slopes[body] = self.board.line(self.marks[body], self.pole).direction

    def _follow_mesh(self) -> bool:
        """From a gear and the arm that it is seen from, to its mate."""
        train = self.train
        for contact in self.development.contacts:
            arm = contact.mesh.arm
            arm_is_known = arm == FRAME or train.body[arm] in self._slopes
            if not arm_is_known:
                continue
            for gear in contact.mesh.gears:
                mate = contact.mesh.mate(gear)
                if train.body[gear] in self._slopes and train.body[mate] not in self._slopes:
                    step, source = self.board.step(""), f"The line of {self._title(gear)}"
                    if gear in train.tilted and self._folds.get(train.body[gear]) != _level(contact.centres[gear]):
                        through = self._tip_name(self._axle(gear, contact.centres[gear]))
                        source = f"A parallel to the line of {self._title(gear)} through {through}"
                    self._folds[train.body[mate]] = _level(contact.centres[mate])
                    tip, axle = self._tip(gear, contact), self._axle(mate, contact.centres[mate])
                    self._slopes[train.body[mate]] = self.board.line(axle, tip).direction
                    pitch, centre = self._name(contact.pitch), self._name(contact.centres[mate])
                    moving = f"{self._tip_name(axle)}, where the line of {spoken(arm)} gives the velocity of {centre}"
                    step.sentence = (
                        f"{source} gives the velocity of {pitch}. Join its end "
                        f"{self._tip_name(tip)} to {moving if mate in train.carrier else centre}: "
                        f"the line of {self._title(mate)}."
                    )
                    return True
        return False

    def _span_planet(self) -> bool:
        """From two wheels to the planet between them, and so to its arm."""
        train = self.train
        touching = [
            (contact, planet, contact.mesh.mate(planet))
            for contact in self.development.contacts
            for planet in contact.mesh.gears
            if planet in train.carrier and train.body[planet] not in self._slopes
        ]
        known = [entry for entry in touching if train.body[entry[2]] in self._slopes and entry[2] not in train.carrier]
        for first, planet, wheel in known:
            height, arm = first.centres[planet], train.carrier[planet]
            for second, other, other_wheel in known:
                one_planet = train.body[other] == train.body[planet] and _level(second.centres[other]) == _level(height)
                gives_two_lines = _level(first.pitch) != _level(second.pitch) and height != first.centres[wheel]
                if one_planet and gives_two_lines:
                    step = self.board.step("")
                    ends = self._tip(wheel, first), self._tip(other_wheel, second)
                    line = self.board.line(*ends)
                    axle = self._velocity(line, height)
                    self._slopes[train.body[planet]] = line.direction
                    self._folds[train.body[planet]] = _level(height)
                    self._slopes[train.body[arm]] = self.board.line(first.centres[wheel] * self.up, axle).direction
                    step.sentence = (
                        f"The lines of {self._title(wheel)} and {self._title(other_wheel)} give the velocities of "
                        f"{self._name(first.pitch)} and {self._name(second.pitch)}. Join their ends "
                        f"{' and '.join(map(self._tip_name, ends))}: the line of {self._title(planet)}. It gives the "
                        f"velocity of {self._name(height)}; join its end {self._tip_name(axle)} to "
                        f"{self._name(first.centres[wheel])}: the line of {self._title(arm)}."
                    )
                    return True
        return False

    def _axle(self, member: str, height: float) -> complex:
        """The end of the velocity of a member's axle."""
        if member not in self.train.carrier:
            return height * self.up
        arm = self.train.carrier[member]
        return self._velocity(self._line(arm, self.development.heights[self.train.axis[arm]]), height)

    def _line(self, member: str, height: float) -> Line:
        key = self.train.body[member], _level(height)
        if key not in self._lines:
            self._lines[key] = Line(self._axle(member, height), self._slopes[key[0]])
        return self._lines[key]

    def _tip(self, gear: str, contact: PitchContact) -> complex:
        return self._velocity(self._line(gear, contact.centres[gear]), contact.pitch)

    def _velocity(self, line: Line, height: float) -> complex:
        """Where a body's line cuts the perpendicular at a height. The vector is drawn the first time."""
        foot = height * self.up
        tip = self.board.meet("", Line(foot, self.across), line)
        key = _level(height), self._offset(tip)
        if key not in self._tips:
            primes = [level for level, _ in self._tips].count(key[0])
            self._tips[key] = self._name(height).lower() + "′" * primes
            self.board.mark(self._tips[key], tip, tip - foot)
            self.tips.append(tip)
            if key[1]:
                self.board.join(foot, tip, pens.VELOCITY, arrow=True)
        return tip

    def _offset(self, tip: complex) -> float:
        """That of a velocity drawn already, or zero, where it differs only by rounding."""
        offset = dot(self.across, tip) / self.pole_distance
        known = (0.0, *(other for _, other in self._tips))
        return next((other for other in known if _OFFSETS.equal(offset, other)), offset)

    def _tip_name(self, tip: complex) -> str:
        return self._tips.get((_level(dot(self.up, tip)), self._offset(tip)), "it")

    def _read_scale(self) -> None:
        board, train = self.board, self.train
        reads_a_spin = any(train.body[gear] not in self.unread for gear in train.tilted)
        spin = "; for a bevel planet, from the mark of its arm" if reads_a_spin else ""
        board.step(
            f"From O draw a parallel to each line to cut the scale, and measure the {train.pace.noun} from zero{spin}."
        )
        reaches: dict[tuple[str, float], list[complex]] = {}
        for contact in self.development.contacts:
            for gear, height in contact.centres.items():
                axle = self._axle(gear, height)
                reaches.setdefault((train.body[gear], _level(height)), [axle]).append(self._tip(gear, contact))
                if arm := train.carrier.get(gear):
                    pivot = self.development.heights[train.axis[arm]]
                    reaches.setdefault((train.body[arm], _level(pivot)), [pivot * self.up]).append(axle)
        for (body, _), points in reaches.items():
            low, *_, high = sorted(points, key=lambda point: dot(self.up, point))
            if not train.is_fixed(body):
                board.join(low, high, GEAR_LINE)
                self.strokes.setdefault(body, (low, high))
        wanted = [body for body in train.bodies if body not in self.unread]
        for body in wanted:
            if body not in self.marks:
                self.marks[body] = board.meet("", board.parallel_to(self._slopes[body], self.pole), self._scale)
            board.extend(self._scale, self.marks[body])
        for body in wanted:
            start = self.marks.get(train.body[train.carrier[body]]) if body in train.tilted else self.zero
            if start is not None:
                self.speeds[body] = board.measure(start, self.marks[body], along=self.across) / self.per_rpm


def _grouped(owners: Iterable[tuple[str, str]]) -> list[str]:
    """Each point once, with all that it belongs to."""
    points: dict[str, list[str]] = {}
    for point, owner in dict.fromkeys(owners):
        points.setdefault(point, []).append(owner)
    return [f"{point} of {' and '.join(names)}" for point, names in points.items()]


def _named(noun: str, points: list[str]) -> str:
    plural = "s" if len(points) > 1 else ""
    return f"{noun}{plural} {', '.join(points)}"


def _level(height: float) -> float:
    return round(height, 8) + 0.0
