"""A shaft, an engine or a locomotive, in plain numbers: before its unknowns are found, and after."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from drafting.board.geometry import PARALLEL, cross, polar
from drafting.board.noise import exceeds
from drafting.case.display import Display
from drafting.case.errors import CaseError
from drafting.topics.balancing.model.keys import SIDES, BalancingCase
from drafting.topics.balancing.model.shaft import METRE, PlacedRotor, Rotor, Shaft, arm_between, held_at

HARMONICS = {"primary": 1, "secondary": 2}


class Cylinder(NamedTuple):
    crank: Rotor  # with the reciprocating mass
    bank: float
    rod: float | None
    revolving: float


class Piston(NamedTuple):
    """A cylinder with nothing left to find."""

    crank: PlacedRotor
    bank: float
    ratio: float | None  # n, rod over crank
    revolving: float

    def with_revolving(self, share: float) -> PlacedRotor:
        """The revolving mass and a share of the reciprocating, at the crank pin."""
        crank = self.crank
        assert crank.mass is not None and crank.radius is not None
        mass = self.revolving + share * crank.mass
        return crank._replace(mass=mass, size=mass * crank.radius / METRE)


@dataclass(frozen=True)
class Machine:
    case: BalancingCase
    masses: tuple[Rotor, ...]
    cylinders: tuple[Cylinder, ...]
    fraction: float  # of the reciprocating masses, for the unknown revolving ones to balance
    omega: float | None
    has_planes: bool
    has_radii: bool  # False where all are equal and none is given: 1 m then stands for them
    has_weights: bool
    readings: tuple[tuple[str, str], ...] = ()  # codes and sentences, for what the case leaves open
    datums: tuple[tuple[str, str], ...] = ()  # the name and field of each "?" that is only a place to measure from

    @property
    def show(self) -> Display:
        return self.case.show

    @property
    def rotors(self) -> list[Rotor]:
        return [*(cylinder.crank for cylinder in self.cylinders), *self.masses]

    @property
    def balances_cylinders(self) -> bool:
        return any(cylinder.crank.unknowns for cylinder in self.cylinders)

    @property
    def is_in_line(self) -> bool:
        """Whether all the lines of stroke are parallel, as they are in an opposed engine too."""
        lines = [polar(1, cylinder.bank) for cylinder in self.cylinders]
        return all(abs(cross(lines[0], line)) < PARALLEL for line in lines)

    @property
    def has_revolving(self) -> bool:
        return bool(self.masses) or any(cylinder.revolving for cylinder in self.cylinders)

    @property
    def has_rods(self) -> bool:
        return all(cylinder.rod or self.case.rod_ratio for cylinder in self.cylinders)

    def has_reverse_cranks(self, order: int) -> bool:
        """Whether the forces of this harmonic leave one line, so that they need direct and reverse cranks."""
        return not self.is_in_line or (order == 1 and self.has_revolving)

    @property
    def axle_fraction(self) -> float:
        return self.fraction / self.case.locomotive.axles if self.case.locomotive else self.fraction

    @property
    def to_balance(self) -> Shaft | None:
        if not any(rotor.unknowns for rotor in self.rotors):
            return None
        if self.balances_cylinders:
            rotors = [cylinder.crank for cylinder in self.cylinders]
        else:
            pistons = [self._piston(cylinder, cylinder.crank.placed()) for cylinder in self.cylinders]
            rotors = [*(Rotor(*piston.with_revolving(self.axle_fraction)) for piston in pistons), *self.masses]
        has_couples = self.has_planes and self.case.balance == "dynamic"
        return Shaft(tuple(rotors), has_couples, self.reference_among(self.rotors))

    def reference_among(self, rows: Sequence[Rotor] | Sequence[PlacedRotor]) -> float | None:
        named = self.case.reference
        if not isinstance(named, str):
            return named
        planes = {row.name: row.plane for row in rows} | self.case.bearings
        return planes[named]

    def settled(self, found: Sequence[PlacedRotor] = ()) -> "Settled":
        """The equations and the construction each settle it with the values that they have found."""
        rows = {row.name: row for row in found}

        def placed(rotor: Rotor) -> PlacedRotor:
            return rows[rotor.name] if rotor.unknowns else rotor.placed()

        pistons = [self._piston(cylinder, placed(cylinder.crank)) for cylinder in self.cylinders]
        return Settled(self, tuple(map(placed, self.masses)), tuple(pistons))

    def _piston(self, cylinder: Cylinder, crank: PlacedRotor) -> Piston:
        if cylinder.crank.radius is None:
            _check_found_crank(crank, cylinder.rod, self.show)
        ratio = cylinder.rod / crank.radius if cylinder.rod and crank.radius else self.case.rod_ratio
        return Piston(crank, cylinder.bank, ratio, cylinder.revolving)


def _check_found_crank(crank: PlacedRotor, rod: float | None, show: Display) -> None:
    key = f"cylinders.{crank.name}.crank"
    if not crank.radius:
        raise CaseError("the others balance by themselves, which leaves this no throw. Take the cylinder out.", key)
    if rod and not exceeds(rod, crank.radius):
        message = f"balance needs a crank of {show(crank.radius, 'mm')}, which its rod of {show(rod, 'mm')} cannot turn"
        raise CaseError(f"{message}. Give it a greater mass, or a longer rod.", key)


class Settled(NamedTuple):
    machine: Machine
    masses: tuple[PlacedRotor, ...]
    pistons: tuple[Piston, ...]

    @property
    def rows(self) -> list[PlacedRotor]:
        return [*(piston.crank for piston in self.pistons), *self.masses]

    @property
    def about(self) -> float | None:
        """The plane for couples that are out of balance: midway between the end cylinders, or the first mass's."""
        if not self.machine.has_planes:
            return None
        if (named := self.machine.reference_among(self.rows)) is not None:
            return named
        planes = [piston.crank.plane for piston in self.pistons]
        return (min(planes) + max(planes)) / 2 if planes else self.masses[0].plane

    @property
    def out_of_balance(self) -> dict[str, list[PlacedRotor]]:
        """The states of a plain shaft that shake it, by the ending of their results' keys."""
        machine, shaft = self.machine, self.machine.to_balance
        if machine.cylinders or not machine.has_radii:
            return {}
        states = {}
        is_only_added_to = all(rotor.is_added or not rotor.unknowns for rotor in machine.masses)
        is_shaking_wanted = machine.omega or machine.case.bearings
        if shaft and is_only_added_to and is_shaking_wanted:
            states["_before"] = [rotor.placed() for rotor in machine.masses if not rotor.unknowns]
        if shaft is None or (machine.has_planes and not shaft.has_couples):
            states[""] = list(self.masses)
        return states

    def on_bearings(self, rows: Sequence[PlacedRotor]) -> Shaft:
        return held_at(rows, (Rotor(name, None, None, plane) for name, plane in self.machine.case.bearings.items()))

    @property
    def hammering(self) -> Shaft:
        """A locomotive's wheels, against only the reciprocating share that they carry."""
        shares = [piston.crank.times(self.machine.axle_fraction) for piston in self.pistons]
        return held_at(shares, (rotor for rotor in self.machine.masses if rotor.name in SIDES))

    @property
    def unbalanced_share(self) -> list[PlacedRotor]:
        return [piston.crank.times(1 - self.machine.fraction) for piston in self.pistons]

    @property
    def bearing_span(self) -> float:
        """In metres."""
        return abs(arm_between(*self.machine.case.bearings.values()))
