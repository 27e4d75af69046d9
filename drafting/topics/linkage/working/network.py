"""A chain as a network of vectors, and its independent loops in the order in which they can be solved."""

from collections.abc import Mapping

from drafting.board.geometry import Line, bearing, dot, polar, turn
from drafting.board.noise import Magnitude
from drafting.topics.linkage.model.chain import FRAME, Drive
from drafting.topics.linkage.model.pairs import KinematicPair
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.working.pairs import terms_of
from drafting.topics.linkage.working.vectors import Coordinate, Direction, LoopLeg, LoopVector, Path, backwards

_PLACES = 10  # decimals of a degree that are more than rounding
_NEW_VECTOR, _EACH_COORDINATE = 1.5, 0.2  # what a path pays for them


class Network:
    """Bodies are joined in the order of the stages. A vector that joins two places joined already closes a loop.

    No earlier loop has that vector, so the loops are independent.
    """

    def __init__(self, assembly: Assembly) -> None:
        self.assembly, self.chain = assembly, assembly.chain
        self.placers = (assembly.placing or assembly).chain.drives  # with the settings and phases that are given
        self.lengths = Magnitude(self.chain.extent)
        self.places = dict(assembly.points)  # and where a travel starts, if that has no name
        self.carried = {body: list(points) for body, points in self.chain.bodies.items()}
        self._terms = {pair: terms_of(assembly, pair) for pair in self.chain.pairs}
        self._angles = self._shared_angles()
        self.travels = {pair: self._travel(pair, terms.guide) for pair, terms in self._terms.items() if terms.guide}
        self._legs: list[LoopLeg] = []
        self._used: set[LoopVector] = set()
        self._joined: list[str] = []
        self._join(FRAME)
        stages = (assembly.placing or assembly).stages
        by_stage = ([loop for body in stage.bodies for loop in self._join(body)] for stage in stages)
        self.groups = [loops for loops in by_stage if loops]  # the loops of each are solved together

    def axis(self, body: str) -> Direction:
        return self._direction(body, complex(self.assembly.poses[body].axis))

    def driven_by(self, drive: Drive) -> Coordinate:
        if drive.motor:
            guest, host = (self.axis(body) for body in (drive.motor.guest, drive.motor.host))
            turned = (guest.degrees - guest.offset - host.degrees + host.offset) % 360
            return Coordinate(
                drive.body, self.chain.number(drive.body), True, turned, self.chain.number(drive.motor.host)
            )
        coordinate = self.travels[drive.slide].travel if drive.slide else self._angles[drive.body]
        assert coordinate is not None
        return coordinate

    def path_to(self, end: str, starts: Mapping[str, float]) -> Path | None:
        """The shortest, from any of `starts`, each with its handicap."""
        reached: dict[str, tuple[float, Path]] = {place: (handicap, ()) for place, handicap in starts.items()}
        left = set()
        while waiting := [place for place in reached if place not in left]:
            here = min(waiting, key=lambda place: reached[place][0])
            cost, path = reached[here]
            if here == end:
                self._used.update(leg.vector for leg in path)
                return path
            left.add(here)
            for leg in (leg for leg in self._legs if leg.start == here):
                further = cost + self._cost(leg.vector)
                if leg.end not in reached or further < reached[leg.end][0]:
                    reached[leg.end] = further, (*path, leg)
        return None

    def _cost(self, vector: LoopVector) -> float:
        """A path keeps to the vectors in use, and to those with the fewest terms, as far as it can."""
        return (1 if vector in self._used else _NEW_VECTOR) + _EACH_COORDINATE * len(vector.coordinates)

    def _shared_angles(self) -> dict[str, Coordinate | None]:
        """Bodies that turn as one take the angle of the frame, or else of a driver, or else of a link."""
        chain = self.chain
        families = {body: {body} for body in chain.bodies}
        for pair, terms in self._terms.items():
            if terms.turns_as_one:
                family = families[pair.guest] | families[pair.host]
                families |= dict.fromkeys(family, family)

        def rank(body: str) -> tuple[bool, bool, bool, int]:
            is_set = any(drive.body == body and drive.slide is None for drive in self.placers)
            return body != FRAME, not is_set, chain.is_block(body), chain.number(body)

        def angle_of(head: str) -> Coordinate | None:
            degrees = bearing(complex(self.assembly.poses[head].axis))
            return None if head == FRAME else Coordinate(head, chain.number(head), True, degrees)

        return {body: angle_of(min(family, key=rank)) for body, family in families.items()}

    def _direction(self, body: str, way: complex) -> Direction:
        angle = self._angles[body]
        if angle is None:
            return Direction(None, round(bearing(way), _PLACES) % 360)
        offset = round(turn(polar(1, angle.value), way), _PLACES)
        return Direction(angle, 180.0 if offset == -180 else offset)

    def _travel(self, pair: KinematicPair, guide: Line) -> LoopVector:
        start = self._place_on(pair.host, guide.through, f"{pair.at}′")
        length = self.lengths.clean(dot(guide.direction, self.places[pair.at] - guide.through))
        travel = Coordinate(pair.guest, self.chain.number(pair.guest), False, length)
        return LoopVector(pair.guest, start, pair.at, length, self._direction(pair.host, guide.direction), travel)

    def _place_on(self, body: str, at: complex, new_name: str) -> str:
        for name in self.carried[body]:
            if self.lengths.equal(self.places[name], at):
                return name
        while new_name in self.places:
            new_name += "′"
        self.places[new_name] = at
        self.carried[body].append(new_name)
        return new_name

    def _fixed_in(self, body: str, start: str, end: str) -> LoopVector:
        """It points the way of its link's axis, if it lies along that."""
        span = self.places[end] - self.places[start]
        if self.lengths.is_zero(span):
            return LoopVector(body, start, end, 0.0, Direction(None, 0.0))
        direction = self._direction(body, span)
        if direction.angle and direction.offset == 180:
            return LoopVector(body, end, start, abs(span), direction._replace(offset=0.0))
        return LoopVector(body, start, end, abs(span), direction)

    def _join(self, body: str) -> list[Path]:
        """Add a body's vectors, and the travels between it and those before it. Give the loops that this closes."""
        self._joined.append(body)
        loops: list[Path | None] = []
        places = self.carried[body]
        for count, place in enumerate(places[1:], 1):
            loops.append(self._loop_through(body, places[:count], place))
            self._add(*(self._fixed_in(body, other, place) for other in places[:count]))
        for pair, vector in self.travels.items():
            if body in (pair.guest, pair.host) and pair.other(body) in self._joined:
                back = self.path_to(vector.start, {vector.end: 0})
                loops.append(back and (LoopLeg(vector, 1), *back))
                self._add(vector)
        return [self._in_order(loop) for loop in loops if loop]

    def _loop_through(self, body: str, earlier: list[str], place: str) -> Path | None:
        """From one of a body's earlier places to this one, and back across the body."""
        out = self.path_to(place, dict.fromkeys(earlier, 0))
        if not out:
            return None
        vector = self._fixed_in(body, out[0].start, place)
        return (*out, LoopLeg(vector, 1 if vector.start == place else -1))

    def _add(self, *vectors: LoopVector) -> None:
        self._legs += [LoopLeg(vector, sign) for vector in vectors for sign in (1, -1)]

    def _in_order(self, loop: Path) -> Path:
        """As a book would go round it: out along the first moving link, from its earlier end."""
        self._used.update(leg.vector for leg in loop)
        order = [place for body in self._joined for place in self.carried[body]]

        def rank(path: Path) -> tuple[bool, int, int]:
            body = path[0].vector.body
            return body == FRAME, self._joined.index(body), order.index(path[0].start)

        return min((way[at:] + way[:at] for way in (loop, backwards(loop)) for at in range(len(loop))), key=rank)
