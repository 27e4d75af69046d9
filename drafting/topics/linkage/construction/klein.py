"""Klein's construction: a slider-crank's velocities and accelerations, read off its own space diagram."""

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import unit
from drafting.board.reading import Reading, combine
from drafting.topics.common.construction.klein import ACCELERATION, VELOCITY, KleinFigure
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.names import joined, lettered
from drafting.topics.linkage.model.stages import Dyad


class Klein:
    """In the code O is the crank's pivot, B its pin and A the slider's. `readings` is by result key."""

    def __init__(self, space: Space, dyad: Dyad) -> None:
        self.space, self.board, self.dyad = space, Board("mm", space.chain.extent), dyad
        self._drive, self._show = space.chain.drives[0], space.show
        self._pins = space.chain.known_pivot(self._drive.body), dyad.first.outer.at, dyad.inner.at
        self.readings: dict[str, Reading] = {}
        self.board.step("Draw the mechanism.")
        for name, at in space.points.items():
            self.board.mark(lettered(name), at, dot=False)
        self._o, self._b, self._a = (space.points[name] for name in self._pins)
        names = {letter: f"{letter}′" for letter in "MKLQN" if letter in space.points}
        names |= dict(zip("OBA", map(lettered, self._pins), strict=True))
        figure = KleinFigure(self.board, (self._o, self._b, self._a), space.guide(dyad.second.slide).direction, names)
        self.m, self.q, self.n, self._say = figure.m, figure.q, figure.n, figure.say
        self._measure()

    def _measure(self) -> None:
        board, o, b, a, m = self.board, self._o, self._b, self._a, self.m
        omega, alpha, rod = self._drive.speed, self._drive.acceleration, a - b
        _, pin, end = self._pins
        pair = joined(end, pin)
        sentence = f"With ω = {self._show(abs(omega), 'rad/s')}: v_{{{end}}} = ω·<O><M> and v_{{{pair}}} = ω·<B><M>. "
        if alpha:
            sentence += (
                f"<O><B><Q><N> is the acceleration polygon for a uniform crank, turned through two right angles. With "
                f"α = {self._show(abs(alpha), 'rad/s2')}, each acceleration gains α/ω times its velocity, as a vector: "
                f"a_{{{end}}} = ω²·<O><N> ± α·<O><M>, a^{{r}}_{{{pair}}} = ω²·<B><Q> and "
                f"a^{{t}}_{{{pair}}} = ω²·<Q><N> ± α·<B><M>."
            )
        else:
            sentence += (
                f"<O><B><Q><N> is the acceleration polygon, turned through two right angles: a_{{{end}}} = ω²·<O><N>, "
                f"a^{{r}}_{{{pair}}} = ω²·<B><Q> and a^{{t}}_{{{pair}}} = ω²·<Q><N>."
            )
        self._say(sentence)
        turning = board.measure(b, m, along=rod) / abs(rod)
        spin_up = board.measure(self.n, self.q, along=1j * rod) * omega**2 / abs(rod)
        if alpha:
            spin_up += turning * alpha
        self._point(end, m, self.n)
        self.readings |= {
            f"v_{end}_{pin}": board.measure(b, m) * abs(omega) / 1000,
            f"omega_{self.dyad.first.body}": turning * omega,
            f"radial_{end}_{pin}": board.measure(b, self.q) * omega**2 / 1000,
            f"tangential_{end}_{pin}": abs(spin_up) * abs(rod) / 1000,
            f"alpha_{self.dyad.first.body}": spin_up,
        }
        for name in self.space.chain.bodies[self.dyad.first.body]:
            if name not in self._pins:
                own, figure = lettered(name), (b, a, self.space.points[name])
                gain = f", with α·<O>{own}_{{v}} added along its velocity" if alpha else ""
                self._say(
                    f"Mark {own}_{{v}} on <B><M> and {own}_{{a}} on <B><N>, each placed as {own} is on <B><A>. "
                    f"Then v_{{{name}}} = ω·<O>{own}_{{v}} and a_{{{name}}} = ω²·<O>{own}_{{a}}{gain}."
                )
                board.join(b, self.n, pens.CONSTRUCTION)
                images = [board.similar(f"{own}_{{{kind}}}", figure, (b, to)) for kind, to in (("v", m), ("a", self.n))]
                for image, pen in zip(images, (VELOCITY, ACCELERATION), strict=True):
                    board.join(o, image, pen._replace(width=0.25))
                self._point(name, *images)

    def _point(self, name: str, on_velocity: complex, on_acceleration: complex) -> None:
        board, o, omega, alpha = self.board, self._o, self._drive.speed, self._drive.acceleration
        self.readings[f"v_{name}"] = board.measure(o, on_velocity) * abs(omega) / 1000
        steady = board.measure(o, on_acceleration) * omega**2
        gained = board.measure(o, on_velocity) * alpha if alpha else 0.0
        between = unit(o - on_acceleration) / (1j * unit(on_velocity - o))
        self.readings[f"a_{name}"] = combine(lambda first, second: abs(first * between + second), steady, gained) / 1000
