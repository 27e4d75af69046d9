"""One way through a plan: the couples and the forces are each resolved, and brought to zero."""

from collections.abc import Callable

from drafting.topics.balancing.analytic.closing import Closing, OpenSide, Unbalanced
from drafting.topics.balancing.analytic.sheet import COUPLES, FORCES, BalanceSheet
from drafting.topics.balancing.model.plan import BalancingPlan, Stage, UnsettledSide
from drafting.topics.balancing.model.shaft import METRE, PlacedRotor, Rotor, Shaft, arm_between


def size_symbol(name: str, mark: str = "") -> str:
    return f"(mr){mark}_{{{name}}}"


class Stages:
    """`mark` sets the symbols apart from those of another balance on the same sheet."""

    def __init__(self, sheet: BalanceSheet, shaft: Shaft, plan: BalancingPlan, mark: str = "") -> None:
        self._sheet, self._shaft, self._plan, self._mark = sheet, shaft, plan, mark
        self._rotors = {rotor.name: rotor for rotor in shaft.rotors}  # as far as they are known
        self._couples: dict[str, float] = {}  # of masses whose planes are yet to be found
        sheet.judge_rows(shaft.typical_size, shaft.span)

    def assume(self, value: float) -> None:
        """Begin from a value that the four equations give together. Raises Unbalanced."""
        assert self._plan.trial
        name, field = self._plan.trial
        unit, symbol = ("deg", self._theta(name)) if field == "angle" else (FORCES, size_symbol(name))
        formula = "root of Σ mr cos θ = Σ mr sin θ = Σ mrl cos θ = Σ mrl sin θ = 0, by Newton's method"
        value = self._sheet.let(symbol, self._sheet.work("", "All four together", value, unit, symbol, formula), unit)
        rotor = self._rotors[name].knowing(field, value)
        self._take(name, rotor.size, rotor.angle)

    def work(self, way: tuple[int, ...], keys_of: Callable[[str], list[str]]) -> list[PlacedRotor]:
        """`keys_of` gives the results that hang on a mass. Raises Unbalanced."""
        stages = self._plan.stages
        for at, (stage, sign) in enumerate(zip(stages, way, strict=True)):
            names = [name for later in stages[at:] for name in later.names]
            if at == 0:
                names = [rotor.name for rotor in self._shaft.rotors if rotor.unknowns]
            with self._sheet.leading_to(key for name in names for key in keys_of(name)):
                self._close(stage, sign)
        for name in self._couples:
            self._find_plane(name)
        return [rotor.placed(*self._rotors[rotor.name][1:4]) for rotor in self._shaft.rotors]

    def _close(self, stage: Stage, sign: int) -> None:
        terms = [
            (length, rotor.angle)
            for rotor in self._rotors.values()
            if rotor.name not in stage.names and (length := self._length(stage, rotor)) and rotor.angle is not None
        ]
        unit, letters, tag = (COUPLES, "mrl", "c") if stage.is_couple else (FORCES, "mr", "f")
        known = self._sheet.resolve(tag + self._mark, f"{stage.word.capitalize()}s", terms, unit, letters)
        sides = [self._open_side(stage, opening) for opening in stage.openings]
        self._sheet.judge_by(unit, *(side.length for side in sides if side.length))
        for side in Closing(self._sheet, known, unit, stage.word).close(sides, sign):
            if stage.is_couple:
                self._take_couple(side, sign)
            else:
                self._take(side.name, side.length, side.angle)

    def _length(self, stage: Stage, rotor: Rotor) -> float | None:
        if not stage.is_couple:
            return rotor.size
        return None if rotor.size is None or rotor.plane is None else rotor.size * self._arm(rotor)

    def _open_side(self, stage: Stage, opening: UnsettledSide) -> OpenSide:
        rotor = self._rotors[opening.name]
        length = self._length(stage, rotor)
        angle_symbol = self._theta(rotor.name)
        if stage.is_couple and rotor.angle is None and self._may_lie_behind(rotor):
            angle_symbol = f"φ{self._mark}_{{{rotor.name}}}"  # the couple may point away from its mass
        symbol = f"(mrl){self._mark}_{{{rotor.name}}}" if stage.is_couple else size_symbol(rotor.name, self._mark)
        return OpenSide(rotor.name, None if length is None else abs(length), rotor.angle, symbol, angle_symbol)

    def _take_couple(self, side: OpenSide, sign: int) -> None:
        assert side.length is not None
        sheet, rotor, name = self._sheet, self._rotors[side.name], side.name
        couple, angle, couple_term = side.length, side.angle, f"[{side.length_symbol}]"
        if rotor.angle is None and not couple and rotor.plane is None:
            raise Unbalanced(
                f"the other couples balance by themselves, so {name} lies in the reference plane, and the forces "
                "are left with too many unknowns. Give its plane, and one more value."
            )
        is_behind = sign < 0 if rotor.plane is None else self._arm(rotor) < 0
        if rotor.angle is None and couple and side.angle_symbol != self._theta(name):
            label, phi = f"Angle of {name}", f"[{side.angle_symbol}]"
            angle = sheet.bearing("", label, self._theta(name), phi, 180 if is_behind else 0)
            if is_behind:
                couple, couple_term = -couple, f"−{couple_term}"
        size = rotor.size
        if rotor.plane is None:
            self._couples[name] = sheet.let(side.length_symbol, couple, COUPLES)
        elif size is None:
            sheet.let(f"l_{{{name}}}", METRE * self._arm(rotor), "mm")
            formula = f"{couple_term} / [l_{{{name}}}]"
            size = sheet.derive("", f"mr of {name}", FORCES, size_symbol(name, self._mark), formula)
        self._take(name, size, angle)

    def _take(self, name: str, size: float | None, angle: float | None) -> None:
        if size is not None and self._shaft(name).size is None:
            size = self._sheet.let(size_symbol(name, self._mark), self._plan.sizes(self._shaft).clean(size), FORCES)
        if size is not None and size < 0:
            given = self._shaft(name).angle
            mend = "" if given is None else f" Set it at {self._sheet.show((given + 180) % 360, 'deg')}, or drill it."
            raise Unbalanced(
                f"the polygons close only if {name} has a negative mass: its mr comes to "
                f"{self._sheet.show(size, FORCES)}.{mend}"
            )
        self._rotors[name] = self._rotors[name]._replace(size=size, angle=angle)

    def _find_plane(self, name: str) -> None:
        sheet, rotor = self._sheet, self._rotors[name]
        if not rotor.size:
            raise Unbalanced(f"the forces balance with no mass at {name}, so it has no plane. Choose other unknowns.")
        sheet.let(size_symbol(name), rotor.size, FORCES)
        sheet.let("z_{0}", self._plan.about, "mm")
        sheet.judge_by("mm", METRE * self._shaft.span)
        formula = f"[(mrl)_{{{name}}}] / [{size_symbol(name)}]"
        sheet.derive("", f"{name} from the R.P.", "mm", f"l_{{{name}}}", formula)
        plane = sheet.derive(f"plane_{name}", f"Plane of {name}", "mm", f"z_{{{name}}}", f"[z_{{0}}] + [l_{{{name}}}]")
        self._rotors[name] = rotor._replace(plane=plane)

    def _arm(self, rotor: Rotor) -> float:
        assert rotor.plane is not None
        return arm_between(rotor.plane, self._plan.about)

    def _may_lie_behind(self, rotor: Rotor) -> bool:
        """Behind the reference plane, where its arm is negative."""
        return rotor.plane is None or self._arm(rotor) < 0

    def _theta(self, name: str) -> str:
        return f"θ{self._mark}_{{{name}}}"
