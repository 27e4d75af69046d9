"""The work of a torque through its cycle, and the energy that it leaves over against a load."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drafting.board.array_roots import lowest
from drafting.board.geometry import Floats
from drafting.board.noise import Magnitude
from drafting.board.roots import root
from drafting.results.worksheet import Worksheet
from drafting.topics.engine.model.points import HAIR, first_highest, repeated, stations

# Gauss's three points: over a degree, exact to rounding for any harmonic that a case can have.
_NODES = (1 + np.sqrt(0.6) * np.array([-1, 0, 1])) / 2
_WEIGHTS = np.array([5, 8, 5]) / 18
_STEP = 1.0  # degrees


class TorqueCurve(NamedTuple):
    """`at` takes crank angles and a side, as `Tabulated.at` does. It is smooth between its `corners`."""

    at: Callable[[Floats, int], Floats]
    corners: Floats
    period: float
    typical: float = 0  # the size of one cylinder's torque, where several may cancel

    def size(self) -> float:
        return max(self.typical, float(np.abs(self.at(stations(self.corners, self.period, _STEP), 1)).max()))

    def for_cylinders(self, lags: Sequence[float]) -> "TorqueCurve":
        def at(angles: Floats, side: int) -> Floats:
            return self.at(np.subtract.outer(angles, lags), side).sum(axis=-1)

        return TorqueCurve(at, repeated(self.corners, self.period, self.period, lags), self.period, self.size())

    def work(self, starts: Floats, ends: Floats) -> Floats:
        """In joules, over short spans that hold no corner."""
        spans = ends - starts
        return np.radians(spans) * (self.at(starts[:, None] + spans[:, None] * _NODES, 1) @ _WEIGHTS)

    def mean(self) -> float:
        edges = stations(self.corners, self.period, _STEP)
        return float(self.work(edges[:-1], edges[1:]).sum() / np.radians(self.period))

    def extreme(self, way: int) -> float:
        """The greatest value for +1, and the least for -1."""
        edges = stations(self.corners, self.period, _STEP)
        heights = np.maximum(way * self.at(edges, -1), way * self.at(edges, 1))
        found, at = [float(heights.max())], int(heights.argmax())
        for cell in ((at - 1) % (len(edges) - 1), at % (len(edges) - 1)):
            inside = edges[cell] + 3 * HAIR, edges[cell + 1] - 3 * HAIR
            found.append(-lowest(lambda angles: -way * self.at(angles, 1), *inside)[1])
        return way * max(found)


class Turning(NamedTuple):
    """Where the speed stops rising or falling."""

    angle: float
    energy: float


class EnergyBalance:
    """A torque against a load of the same mean. Either is steady if it is None."""

    def __init__(self, torque: TorqueCurve | None, load: TorqueCurve | None, cycle: float) -> None:
        self.torque, self.load, self.cycle = torque, load, cycle
        parts = [(sign, curve, curve.mean()) for sign, curve in ((1, torque), (-1, load)) if curve]
        self.means = [mean for _, _, mean in parts]

        def excess(angles: Floats, side: int) -> Floats:
            return np.sum([sign * (curve.at(angles, side) - mean) for sign, curve, mean in parts], axis=0)

        corners = np.concatenate([repeated(curve.corners, curve.period, cycle) for _, curve, _ in parts])
        self.excess = TorqueCurve(excess, corners, cycle)
        self._edges = stations(corners, cycle, _STEP)
        self._energies = np.append(0, np.cumsum(self.excess.work(self._edges[:-1], self._edges[1:])))
        self.size = Magnitude.of(*(curve.size() for _, curve, _ in parts))

    def energy_at(self, angles: Floats) -> Floats:
        """Gained since 0°, for angles within the cycle."""
        cells = np.searchsorted(self._edges, angles, "right") - 1
        return self._energies[cells] + self.excess.work(self._edges[cells], angles)

    @cached_property
    def turnings(self) -> list[Turning]:
        places = np.repeat(self._edges, 2)[1:-1]
        values = np.column_stack([self.excess.at(self._edges[:-1], 1), self.excess.at(self._edges[1:], -1)]).ravel()
        clear = np.flatnonzero(np.abs(values) > self.size.floor)
        changes = np.sign(values[clear]) != np.sign(values[np.roll(clear, -1)])
        angles = sorted(self._zero_after(places, values, at) % self.cycle for at in clear[changes])
        return list(map(Turning, angles, self.energy_at(np.array(angles)).tolist()))

    def _zero_after(self, places: Floats, values: Floats, at: int) -> float:
        """`places` has each cell's start and end in turn."""
        if at % 2:
            return float(places[at])
        start, end = float(places[at]), float(places[at + 1])
        if self.size.is_zero(values[at + 1]):
            return end
        return root(
            lambda angle: float(self.excess.at(np.array(angle), -1 if end - angle < 3 * HAIR else 1)), start, end
        )


def excess_symbol(balance: EnergyBalance) -> str:
    return " − ".join(["T" if balance.torque else "T_{m}", "T_{L}" if balance.load else "T_{m}"])


def add_fluctuation(sheet: Worksheet, balance: EnergyBalance, mean: float | None) -> float:
    """The energy's extremes and where they fall, and the torque's if its `mean` is known."""
    sheet.judge_by("N*m", balance.size.typical)
    sheet.judge_by("J", balance.size.typical)
    sheet.judge_by("deg", balance.cycle)
    excess = excess_symbol(balance)
    for way, end, most, verb in ((1, "max", "Greatest", "falls below"), (-1, "min", "Least", "rises above")):
        key, label, symbol = f"angle_speed_{end}", f"Crank angle at {most.lower()} speed", f"θ_{{{end}}}"
        if balance.turnings:
            angle, energy = balance.turnings[first_highest([way * each.energy for each in balance.turnings])]
            sheet.find(key, label, angle, "deg", symbol, f"θ where {excess} {verb} zero")
        else:
            sheet.add(key, label, None, "deg", symbol, note="the speed does not change", listed=False)
            energy = 0.0
        sheet.find("", f"{most} energy", energy, "J", f"E_{{{end}}}", f"∫({excess}) dθ, from 0 to {symbol}")
    for way, end, most in ((1, "max", "Greatest"), (-1, "min", "Least")):
        label, value = f"{most} excess torque", balance.excess.extreme(way)
        sheet.find(f"excess_torque_{end}", label, value, "N*m", f"ΔT_{{{end}}}", f"the {most.lower()} of {excess}")
        if balance.torque and mean is not None:
            extreme = balance.torque.extreme(way) - balance.means[0] + mean
            sheet.add(f"torque_{end}", f"{most} turning moment", extreme, "N*m", f"T_{{{end}}}")
    return sheet.derive("energy_fluctuation", "Fluctuation of energy", "J", "ΔE", "[E_{max}] − [E_{min}]")
