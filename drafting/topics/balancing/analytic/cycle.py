"""The forces and couples through one turn of the shaft."""

from collections.abc import Sequence

import numpy as np

from drafting.board.geometry import Floats, Points
from drafting.board.noise import Magnitude
from drafting.topics.balancing.model.keys import SIDES
from drafting.topics.balancing.model.machine import HARMONICS, Settled
from drafting.topics.balancing.model.shaft import PlacedRotor


def columns_of(settled: Settled, angles: Floats) -> dict[str, Floats]:
    """`angles` are turns of the shaft from its stated position, in degrees. Needs a speed."""
    turn = _Turn(settled, angles)
    machine, columns = settled.machine, {"angle": angles}
    if machine.case.locomotive:
        return columns | turn.of_locomotive()
    names = [name for name in HARMONICS if name == "primary" or (machine.cylinders and machine.has_rods)]
    forces = {name: turn.shaking(HARMONICS[name]) for name in names}
    for name, force in forces.items():
        stem = name if machine.cylinders else "force"
        columns |= {f"{stem}_x": force.real, f"{stem}_y": force.imag}
        if machine.cylinders:
            columns[f"{name}_at_angle"] = np.abs(force)
        if settled.about is not None:
            couple = turn.shaking(HARMONICS[name], settled.about)
            stem = f"{name}_couple" if machine.cylinders else "couple"
            columns |= {f"{stem}_x": couple.real, f"{stem}_y": couple.imag}
    if len(forces) == 2:
        columns["shaking_force"] = np.abs(forces["primary"] + forces["secondary"])
    return columns


class _Turn:
    def __init__(self, settled: Settled, angles: Floats) -> None:
        assert settled.machine.omega
        self._settled, self._angles, self._omega = settled, np.radians(angles), settled.machine.omega

    def shaking(self, order: int, about: float | None = None) -> Points:
        """The force of one order or, `about` a plane, its couple."""
        settled, terms = self._settled, []
        for piston in settled.pistons:
            size = self._size(piston.crank, about) / (piston.ratio if order == 2 and piston.ratio else 1)
            from_bank = self._angles + np.radians(piston.crank.angle - piston.bank)
            terms.append((size, np.cos(order * from_bank) * np.exp(1j * np.radians(piston.bank))))
        if order == 1:
            revolving = [*(piston.with_revolving(0) for piston in settled.pistons), *settled.masses]
            terms += self._revolving(revolving, about)
        return self._total(terms)

    def of_locomotive(self) -> dict[str, Floats]:
        """Along the line of stroke; and a wheel's hammer blow is positive where it adds to the load on the rail."""
        settled = self._settled
        along = np.exp(-1j * np.radians(settled.pistons[0].bank))
        left = settled.unbalanced_share
        columns = {
            "tractive_variation": (self._total(self._revolving(left, None)) * along).real,
            "swaying_couple": (self._total(self._revolving(left, settled.about)) * along).real,
        }
        shares = [piston.crank.times(settled.machine.axle_fraction) for piston in settled.pistons]
        wheels = settled.masses[-len(SIDES) :]
        for wheel, other in zip(wheels, reversed(wheels), strict=True):
            opposed = self._total(self._revolving(shares, other.plane)) / wheel.arm(other.plane)
            columns[f"hammer_blow_{wheel.name}"] = (opposed * along).imag
        return columns

    def _size(self, row: PlacedRotor, about: float | None) -> float:
        return row.size * self._omega**2 * (1 if about is None else row.arm(about))

    def _revolving(self, rows: Sequence[PlacedRotor], about: float | None) -> list[tuple[float, Points]]:
        turned = np.exp(1j * self._angles)
        return [(self._size(row, about), np.exp(1j * np.radians(row.angle)) * turned) for row in rows]

    @staticmethod
    def _total(terms: list[tuple[float, Points]]) -> Points:
        total = np.asarray(sum(size * direction for size, direction in terms))
        floor = Magnitude.of(*(size for size, _ in terms)).floor
        across, up = (np.where(np.abs(part) <= floor, 0.0, part) for part in (total.real, total.imag))
        return across + 1j * up
