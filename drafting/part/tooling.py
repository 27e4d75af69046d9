"""Allowing for the tool: a beam's kerf, or the path of a milling cutter's centre."""

import math
from dataclasses import dataclass

import numpy as np

from drafting.board.geometry import Points
from drafting.board.noise import exceeds
from drafting.case.base import Case
from drafting.case.errors import CaseError
from drafting.part.arcs import Arcs
from drafting.part.nearness import Neighbours
from drafting.part.offsetting import offset


@dataclass
class Tooling:
    name: str
    contours: list[Arcs]
    case: Case
    notices: list[tuple[str, str]]

    def kerfed(self, kerf: float) -> list[Arcs]:
        """Each contour moved half the kerf into the waste."""
        cuts = []
        for contour in self.contours:
            paths = offset(contour, kerf / 2)
            if not paths or self._bite(contour, paths, kerf / 2):
                raise CaseError(
                    f"a kerf of {kerf:g} mm is wider than the opening in the {self.name} at "
                    f"{self._place(contour.start[0])}. A kerf is the width of the cut, commonly 0.1 to 0.3 mm.",
                    "part.kerf",
                )
            # Any beam leaves a fifth of its width in a square inside corner, which is not worth a warning.
            left, where = _left_over(contour, paths, kerf / 2)
            if left > kerf / 4 + self._slack:
                self._warn("kerf", f"A kerf of {kerf:g} mm", left, where, "Use a finer cut or a larger part.")
            cuts += paths
        return cuts

    def milled(self, diameter: float) -> list[Arcs]:
        """The closed paths of the cutter's centre."""
        cutter, routes = f"A cutter of {self.case.show(diameter, 'mm')}", []
        for contour in self.contours:
            paths = offset(contour, diameter / 2)
            if not paths or self._bite(contour, paths, diameter / 2):
                message = (
                    f"{cutter} does not fit the opening in the {self.name} at {self._place(contour.start[0])}, so "
                    "that contour has no cutter path. Use a smaller cutter."
                )
                self.notices.append(("cutter-reach", message))
                continue
            left, where = _left_over(contour, paths, diameter / 2)
            if left > self._slack:
                self._warn("cutter-reach", cutter, left, where, self._remedy(contour, diameter))
            routes += paths
        return routes

    @property
    def _slack(self) -> float:
        return 2 * self.case.part.tolerance

    def _bite(self, contour: Arcs, paths: list[Arcs], radius: float) -> bool:
        """Whether a tool that follows one contour cuts into another, as it may across a groove."""
        others = [other for other in self.contours if other is not contour]
        if not others:
            return False
        gaps = Neighbours(Arcs.joined(others)).distance(probes(Arcs.joined(paths)), radius)
        return bool(gaps.min() < radius - self._slack)

    def _remedy(self, contour: Arcs, diameter: float) -> str:
        if contour.kinks.min() < -0.01:
            return "No round cutter clears an inside corner: file or broach it."
        tightest = -float(contour.curvature.min())
        if exceeds(tightest * diameter, 2):
            most, unit = 2 / tightest, self.case.show.unit("mm")[1]
            step = unit * 10 ** math.floor(math.log10(most / unit) - 1)  # two figures, rounded down
            return f"Its tightest hollow takes a cutter of up to {self.case.show(most // step * step, 'mm')}."
        return "Use a smaller cutter."

    def _warn(self, code: str, tool: str, left: float, where: complex, remedy: str) -> None:
        amount = self.case.show(left, "mm", 2)
        self.notices.append(
            (code, f"{tool} leaves {amount} uncut on the {self.name} at {self._place(where)}. {remedy}")
        )

    def _place(self, point: complex) -> str:
        x, y = (self.case.show.number(round(value, 3), "mm") for value in (point.real, point.imag))
        return f"({x}, {y})"


def probes(arcs: Arcs) -> Points:
    """The ends and middles of the arcs, and more points along the long ones."""
    short = arcs.divided(400 * arcs.length / arcs.length.sum())
    return np.concatenate([short.start, short.middle])


def _left_over(contour: Arcs, paths: list[Arcs], radius: float) -> tuple[float, complex]:
    """The greatest depth of waste that the tool misses, and where."""
    if contour.is_circle:
        return 0.0, complex(contour.start[0])
    points, path, usual = probes(contour), Neighbours(Arcs.joined(paths)), 1.01 * radius
    distances = path.distance(points, usual)
    if (is_far := distances > usual).any():
        distances[is_far] = path.distance(points[is_far])
    depths = distances - radius
    return float(depths.max()), complex(points[depths.argmax()])
