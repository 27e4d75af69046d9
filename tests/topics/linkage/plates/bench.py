"""A linkage's exported plates, read back with ezdxf and put together again with NumPy and shapely."""

from functools import cached_property
from itertools import combinations

import numpy as np
import shapely

from drafting import solving
from drafting.export.parts import part_files
from drafting.part.cutting import Cutting
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.position.diagnosis import assemble
from tests.support.parts import ReadPart, xy

_SAG = 0.01  # mm by which outlines are coarsened, to be quick
_TOUCH = 0.05  # mm by which they are shrunk, so that edges which only touch do not count


class Plate(ReadPart):
    @cached_property
    def words(self):
        texts = self.document.modelspace().query('TEXT[layer=="ENGRAVE"]')
        return {text.dxf.text: complex(*text.dxf.align_point.vec2) * self._unit for text in texts}

    @cached_property
    def circles(self):
        """The centre and diameter of each round hole."""
        rounds = [cut.vertices for cut in self.cuts[1:] if len(cut.bulges) == 2]
        return [((first + second) / 2, abs(second - first)) for first, second, _ in rounds]

    @cached_property
    def holes(self):
        """By the letter that is engraved beside each."""
        centres = [centre for centre, _ in self.circles]
        letters = {text: at for text, at in self.words.items() if text[0].isupper()}
        return {text: min(centres, key=lambda centre: abs(centre - at)) for text, at in letters.items()}

    @cached_property
    def slots(self):
        """The middle, direction and length of each."""
        found = []
        for cut in (cut for cut in self.cuts[1:] if len(cut.bulges) > 2):
            side = max(np.diff(cut.vertices), key=abs)
            way = side / abs(side)
            found.append((cut.vertices[:-1].mean(), way, np.ptp((cut.points / way).real)))
        return found

    @cached_property
    def coarse(self):
        return self.shape.simplify(_SAG).buffer(-_TOUCH, quad_segs=2)


class Bench:
    def __init__(self, document):
        self.problem, solution = solving.solve(solving.load(document))
        self.case, self.analysis = self.problem.case, solution.analysis
        self.parts = {part.name: part for part in solution.parts()}
        self.plates = {
            name: Plate(part_files(Cutting([part], self.case), ["dxf"], self.analysis)[f"parts/{name}.dxf"])
            for name, part in self.parts.items()
        }
        self.spacer = self.plates.pop("spacer", None)
        self.warnings = {code: message.replace("\u00a0", " ") for code, message in self.analysis.warnings}

    def layer(self, name):
        return int(self.analysis["layer_" + name.removeprefix("link-").replace("-", "_")])

    @cached_property
    def pins(self):
        """The plates on each."""
        letters = {letter for plate in self.plates.values() for letter in plate.holes}
        joined = {letter: [name for name, plate in self.plates.items() if letter in plate.holes] for letter in letters}
        return {letter: names for letter, names in joined.items() if len(names) > 1}

    def assembled(self, start, driver, angles):
        """Each plate's turn and shift at each angle of the driver, by Newton's method on the holes and slots alone.

        `start` has rough places of the points, which pick the assembly.
        """
        names = [name for name in self.plates if name != "link-frame"]

        def placings(state):
            moving = {name: (np.exp(1j * turn), complex(x, y)) for name, (x, y, turn) in zip(names, state, strict=True)}
            return {"link-frame": (1, 0), **moving}

        def gaps(flat, angle):
            placed = placings(flat.reshape(-1, 3))

            def at(name, letter):
                return self.plates[name].holes[letter] * placed[name][0] + placed[name][1]

            pins = [
                at(first, letter) - at(other, letter) for letter, (first, *rest) in self.pins.items() for other in rest
            ]
            found = [part for gap in pins for part in (gap.real, gap.imag)]
            for name, slider in self.case.sliders.items():
                turn, shift = placed[f"link-{slider.on}"]
                ((middle, way, _),) = self.plates[f"link-{slider.on}"].slots
                found.append(((at(f"link-{name}", slider.at) - middle * turn - shift) / (way * turn)).imag)
                found.append((placed[f"link-{name}"][0] / (way * turn)).imag)
            return np.array([*found, np.angle(placed[f"link-{driver}"][0] * np.exp(-1j * np.radians(angle)))])

        state = np.ravel([self._rough(name, start) for name in names])
        for angle in angles:
            for _ in range(20):
                miss = gaps(state, angle)
                if abs(miss).max() < 1e-9:
                    break
                slopes = np.array([(gaps(state + step, angle) - miss) / 1e-6 for step in 1e-6 * np.eye(len(state))])
                state = state - np.linalg.solve(slopes.T, miss)
            yield placings(state.reshape(-1, 3))

    def _rough(self, name, start):
        (first, own), *others = self.plates[name].holes.items()
        turn = (start[others[0][0]] - start[first]) / (others[0][1] - own) if others else np.exp(0.3j)
        shift = start[first] - own * turn / abs(turn)
        return shift.real, shift.imag, np.angle(turn)

    def placings(self, count, low=None, high=None):
        """Each plate's turns and shifts as the case itself moves, and the driver's progress at each."""
        cycle = Cycle(assemble(self.case)[0])
        low, high = (cycle.low, cycle.high) if low is None else (low, high)
        progress = np.linspace(low, high, count + 2)[1:-1]
        poses, placed = cycle.poses(progress), {}
        for name in self.plates:
            kind, label = name.split("-")
            body = label
            if kind == "rail":
                body = self.case.contacts[label].on
            elif kind == "disc":
                body = cycle.chain.discs[label].body
            placed[name] = [value + 0j * progress for value in (poses[body].axis, poses[body].point(0j))]
        return progress, placed

    def collisions(self, placed):
        """For each two things that overlap in a layer, whether they do so in each position."""
        things = [(name, {self.layer(name)}, plate.coarse, placed[name]) for name, plate in self.plates.items()]
        for letter, names in self.pins.items():
            taken = {self.layer(name) for name in names}
            empty = set(range(min(taken), max(taken))) - taken
            if empty:
                centre = shapely.Point(xy(self.plates[names[0]].holes[letter])[0])
                ring = centre.buffer(abs(self.spacer.outline).max() - _TOUCH)
                things.append((f"pin {letter}", empty, ring, placed[names[0]]))
        shapes = {name: _moved(shape, *placing) for name, _, shape, placing in things}
        found = {}
        for (first, layers, *_), (second, others, *_) in combinations(things, 2):
            if layers & others and (hits := shapely.intersects(shapes[first], shapes[second])).any():
                found[first, second] = hits
        return found


def _moved(shape, turns, shifts):
    own = shapely.get_coordinates(shape) @ [1, 1j]
    points = (own * turns[:, None] + shifts[:, None]).ravel()
    return shapely.set_coordinates(np.full(len(turns), shape, object), xy(points))
