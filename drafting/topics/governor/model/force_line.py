"""A spring-controlled governor that is known only by its controlling force, the straight line F = a r + b."""

from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from drafting.case.errors import CaseError, Fault
from drafting.topics.governor.model.keys import GovernorCase, missing


class LinePoint(NamedTuple):
    """What is given of one position. Any two of the three fix a point of the line, and one a place on it."""

    name: str  # as it ends a result's key: "1", "2" or "at_radius"
    radius: float | None
    force: float | None = None
    speed: float | None = None  # without friction

    @property
    def facts(self) -> int:
        return sum(value is not None for value in (self.radius, self.force, self.speed))

    @property
    def is_extreme(self) -> bool:
        return self.name.isdigit()

    @property
    def mark(self) -> str:
        """Its subscript, and its name on the diagram."""
        return self.name if self.is_extreme else "P"

    @property
    def key(self) -> str:
        if not self.is_extreme:
            return self.name
        lists = {"radii": self.radius, "forces": self.force, "speeds": self.speed}
        return next(f"{key}.{self.name}" for key, value in lists.items() if value)


@dataclass(frozen=True)
class LineGovernor:
    case: GovernorCase
    mass: float | None
    friction: float  # at each ball
    slope: float | None
    intercept: float | None
    points: list[LinePoint]


def line_governor(case: GovernorCase) -> LineGovernor:
    rows = zip_longest(case.radii, case.forces, case.speeds)
    points = [LinePoint(str(number), *row) for number, row in enumerate(rows, 1)]
    for point in points:
        if point.facts in (0, 3):
            cause = "is fixed three times" if point.facts else "has nothing to fix it"
            raise CaseError(f"position {point.name} {cause}. Give one or two of its radius, force and speed.", "radii")
    slope, intercept = case.line.slope, case.line.intercept
    fixed_points = [point for point in points if point.facts == 2]
    constants = [constant for constant in (slope, intercept) if constant is not None]
    facts = len(fixed_points) + len(constants)
    faults = missing(["ball"], ", and the speeds mean nothing without it") if any(case.speeds) and not case.ball else []
    if facts != 2:
        faults.append(
            Fault(
                "forces",
                f"the controlling-force line needs two facts, and this case has {facts}. Give two points, as "
                'radii = [100, 200] and forces = ["450 N", "1200 N"], or else '
                'line = { slope = "3 N/mm", intercept = "-60 N" }.',
            )
        )
    if faults:
        raise CaseError(faults=faults)
    if case.at_radius:
        points.append(LinePoint("at_radius", case.at_radius))
    mass = case.ball.weight(case.gravity) / case.gravity if case.ball else None
    return LineGovernor(case, mass, case.ball_friction.weight(case.gravity), slope, intercept, points)
