"""An engine as its case describes it. Lengths are in mm, pressures in MPa and masses in kg."""

from dataclasses import dataclass, replace

import numpy as np

from drafting.board.geometry import Floats
from drafting.board.noise import exceeds
from drafting.case.base import Case
from drafting.case.display import Display, ShownUnit
from drafting.case.errors import CaseError, Fault, faults_of
from drafting.case.units import RPM
from drafting.topics.common.model.rivals import one_of
from drafting.topics.engine.model.fields import missing
from drafting.topics.engine.model.keys import EngineCase, MachineKeys, RodKeys
from drafting.topics.engine.model.points import Tabulated, lags_of, steady, tabulated

_FOR_ROD_ALONE = {"rod", "connecting_rod"}


@dataclass(frozen=True)
class HeavyRod:
    keys: RodKeys
    length: float | None
    mass: float | None
    gravity: float

    @property
    def has_gyration(self) -> bool:
        """Without one, the rod is taken as two masses at its pins."""
        keys = self.keys
        return any((keys.gyration, keys.inertia, keys.small_end, keys.big_end))


@dataclass(frozen=True)
class Engine:
    show: Display
    crank: float
    rod: float
    bore: float | None
    piston_rod: float
    mass: float  # of the reciprocating parts
    friction: float
    is_vertical: bool
    gravity: float  # 0 where weights are neglected
    heavy_rod: HeavyRod | None
    rpm: float | None
    pressure: Tabulated | None = None
    back_pressure: Tabulated | None = None
    gas_force: float | None = None
    lags: tuple[float, ...] = ()  # one for each cylinder, where the pressures are given through a cycle
    period: float = 360
    sense: int = -1
    angle: float | None = None
    travel: float | None = None
    is_in_radians: bool = False  # its speed was typed in rad/s
    pressure_unit: ShownUnit | None = None  # that of a cycle's table, as it was typed

    @property
    def omega(self) -> float:
        """In rad/s. With no speed, nothing that has mass is worked out."""
        return 0.0 if self.rpm is None else self.rpm * RPM

    @property
    def has_position(self) -> bool:
        return self.angle is not None or self.travel is not None

    @property
    def has_mass(self) -> bool:
        return bool(self.mass or self.heavy_rod)

    @property
    def has_pressure(self) -> bool:
        return bool(self.pressure or self.back_pressure)

    @property
    def has_gas(self) -> bool:
        return self.has_pressure or self.gas_force is not None

    @property
    def is_outstroke(self) -> bool:
        """At a dead centre, the stroke that is about to begin."""
        if self.travel is not None:
            return self.travel >= 0 and exceeds(2 * self.crank, self.travel)
        return self.angle is not None and self.angle % 360 < 180

    @property
    def corners(self) -> Floats:
        """Crank angles at which the turning moment may change its slope."""
        tables = [table.corners for table in (self.pressure, self.back_pressure) if table]
        return np.concatenate([np.arange(0, self.period, 180.0), *tables])

    @property
    def lacking_for_forces(self) -> dict[str, str]:
        """Keys, each with a line to add."""
        lines = {}
        if not (self.has_gas or self.has_mass):
            lines["pressure"] = 'pressure = "0.35 MPa"'
        if self.bore is None and (self.has_pressure or lines):
            lines["bore"] = "bore = 200"
        if self.has_mass and self.rpm is None:
            lines["speed"] = 'speed = "250 rpm"'
        return lines


def heavy_rod_of(keys: RodKeys | None, length: float | None, case: Case) -> HeavyRod | None:
    if keys is None:
        return None
    try:
        _check_rod(keys, length, case.show)
    except CaseError as error:
        raise within_table("connecting_rod", error) from None
    spans_rod = keys.from_big_end or keys.big_end
    has_gyration = keys.gyration or keys.inertia or keys.small_end
    needs_length = spans_rod or not has_gyration or keys.acceleration is not None
    if needs_length and length is None:
        raise missing({"rod": "rod = 900"})
    return HeavyRod(keys, length, keys.mass.mass(case.gravity) if keys.mass else None, case.gravity)


def within_table(table: str, error: CaseError) -> CaseError:
    return CaseError(faults=[Fault(f"{table}.{key}", message) for key, message in faults_of(error)])


def _check_rod(keys: RodKeys, length: float | None, show: Display) -> None:
    centre = one_of(keys, "from_small_end", "from_big_end")
    for swing in ("small_end", "big_end"):
        one_of(keys, "gyration", "inertia", swing)
    is_swung_twice = keys.small_end and keys.big_end
    if centre and is_swung_twice:
        raise CaseError("the two timings fix the centre of gravity already. Leave out this, or one timing.", centre)
    lines = {}
    if not (centre or is_swung_twice):
        lines["from_small_end"] = "from_small_end = 600"
    if keys.mass is None and (keys.inertia or keys.acceleration is not None):
        lines["mass"] = 'mass = "50 kg"'
    if lines:
        raise missing(lines)
    if centre and length and not exceeds(length, getattr(keys, centre)):
        raise CaseError(
            f"the centre of gravity must lie between the rod's centres, which are {show(length, 'mm')} apart. "
            "Give a shorter distance.",
            centre,
        )


def machine_of(keys: MachineKeys, case: Case, rpm: float | None) -> Engine:
    crank, rod = _lengths(keys, case.show)
    if keys.bore and not exceeds(keys.bore, keys.piston_rod):
        raise CaseError(f"this fills the bore of {case.show(keys.bore, 'mm')}. Give a thinner rod.", "piston_rod")
    if keys.connecting_rod and keys.connecting_rod.mass is None:
        raise missing({"connecting_rod.mass": 'mass = "50 kg"'})
    if keys.connecting_rod and keys.connecting_rod.acceleration is not None:
        raise CaseError("the crank's motion fixes this. Leave it out.", "connecting_rod.acceleration")
    cycle = keys.cycle
    period = cycle.period if cycle else 360.0
    back = None if keys.back_pressure is None else steady(keys.back_pressure, period)
    if cycle and cycle.back_pressure:
        if back:
            raise CaseError("the cycle gives the back pressure too. Keep one of them.", "back_pressure")
        back = tabulated(cycle.back_pressure, period, "cycle.back_pressure")
    return Engine(
        case.show,
        crank,
        rod,
        keys.bore,
        keys.piston_rod,
        mass=keys.reciprocating.mass(case.gravity) if keys.reciprocating else 0.0,
        friction=keys.friction,
        is_vertical=keys.vertical,
        gravity=case.gravity if keys.weight else 0.0,
        heavy_rod=heavy_rod_of(keys.connecting_rod, rod, case),
        rpm=rpm,
        is_in_radians=rpm is not None and case.as_typed.is_in_radians(rpm),
        pressure=tabulated(cycle.pressure, period, "cycle.pressure") if cycle else None,
        back_pressure=back,
        pressure_unit=case.as_typed.unit_among([value for _, value in cycle.pressure], "MPa") if cycle else None,
        lags=lags_of(cycle.cylinders, cycle.cranks, period) if cycle else (),
        period=period,
    )


def _lengths(keys: MachineKeys, show: Display) -> tuple[float, float]:
    one_of(keys, "crank", "stroke")
    one_of(keys, "rod", "rod_ratio")
    crank = keys.stroke / 2 if keys.stroke else keys.crank
    rod = keys.rod_ratio * crank if keys.rod_ratio and crank else keys.rod
    if crank is None or rod is None:
        lines = {} if crank else {"crank": "crank = 150, or stroke = 300"}
        if not (keys.rod or keys.rod_ratio):
            lines["rod"] = "rod = 600, or rod_ratio = 4"
        raise missing(lines)
    if not exceeds(rod, crank):
        raise CaseError(
            f"a rod of {show(rod, 'mm')} is no longer than its crank of {show(crank, 'mm')}, so it cannot carry the "
            "crank round. Give a longer rod; a crank is half the stroke.",
            "rod" if keys.rod else "rod_ratio",
        )
    return crank, rod


def is_rod_alone(case: EngineCase) -> bool:
    own_keys = case.model_fields_set - set(Case.model_fields)
    return case.connecting_rod is not None and own_keys <= _FOR_ROD_ALONE


def engine_of(case: EngineCase) -> Engine:
    engine = machine_of(case, case, case.speed.value if case.speed else None)
    if case.travel is not None and exceeds(abs(case.travel), 2 * engine.crank):
        travel, stroke = case.show.apart(abs(case.travel), 2 * engine.crank, "mm")
        raise CaseError(f"the piston cannot move {travel} in a stroke of {stroke}. Give a shorter travel.", "travel")
    if case.power and engine.rpm == 0:
        raise CaseError("an engine at rest delivers no power. Give the resisting torque as `load`.", "power")
    return replace(
        engine,
        pressure=engine.pressure if case.pressure is None else steady(case.pressure, engine.period),
        gas_force=case.gas_force,
        sense=case.speed.sense if case.speed and case.speed.sense else -1,
        angle=case.angle,
        travel=case.travel,
    )
