"""From a case's keys to its machine."""

from dataclasses import replace

from drafting.board.noise import equal
from drafting.case.errors import CaseError
from drafting.case.units import RPM
from drafting.topics.balancing.model.checks import check_keys, has_radii
from drafting.topics.balancing.model.cranks import cylinders_of, firing_interval, spaced
from drafting.topics.balancing.model.entries import SOUGHT
from drafting.topics.balancing.model.keys import SIDES, BalancingCase, CylinderKeys, MassKeys
from drafting.topics.balancing.model.machine import Cylinder, Machine
from drafting.topics.balancing.model.shaft import METRE, Rotor
from drafting.topics.common.model.heaviness import MassOrWeight

_DIRECT_SHARE = 0.5  # of a reciprocating mass: what its direct crank carries


def machine_of(case: BalancingCase) -> Machine:
    cylinders = cylinders_of(case)
    masses = _masses_of(case, is_alone=not cylinders)
    check_keys(case, masses, cylinders)
    entries: list[MassKeys | CylinderKeys] = [*masses.values(), *cylinders.values()]
    amounts = [value for keys in entries for _, value in keys if isinstance(value, MassOrWeight)]
    is_sized = has_radii(masses, cylinders)
    stand_in = None if is_sized else METRE
    machine = Machine(
        case,
        tuple(_rotor(name, keys, case.gravity, stand_in) for name, keys in masses.items()),
        tuple(_cylinder(name, keys, case.gravity, stand_in) for name, keys in cylinders.items()),
        _DIRECT_SHARE if case.fraction is None else case.fraction,
        _omega(case),
        has_planes=False,
        has_radii=is_sized,
        has_weights=any(amount.unit in ("N", "N*m") for amount in amounts),
    )
    machine = _with_balance_masses(machine)
    planes = [rotor.plane for rotor in machine.rotors]
    is_one_plane = all(_is_same_plane(plane, planes[0]) for plane in planes)
    machine = replace(machine, has_planes=not is_one_plane and all(keys.plane is not None for keys in entries))
    machine = _with_datum(machine)
    _check_sought(machine)
    return replace(machine, readings=tuple(_readings(machine)))


def _is_same_plane(first: float | None, second: float | None) -> bool:
    return first is not None and second is not None and equal(first, second)


def _masses_of(case: BalancingCase, is_alone: bool) -> dict[str, MassKeys]:
    """With the values that are given once for all. In an engine, the spacing is that of the cylinders."""
    planes = spaced(case.spacing if is_alone and case.masses else [], len(case.masses))
    masses = {}
    for (name, keys), plane in zip(case.masses.items(), planes, strict=True):
        if plane is not None and keys.plane is not None:
            raise CaseError("`spacing` sets the planes already. Keep one of them.", f"masses.{name}.plane")
        is_lone = is_alone and len(case.masses) == 1
        radius = None if isinstance(keys.mr, MassOrWeight) else case.radius
        shared = {"radius": radius, "plane": plane, "angle": 0.0 if is_lone else None}
        masses[name] = keys.model_copy(update={key: shared[key] for key in shared if getattr(keys, key) is None})
    return masses


def _known(entry: float | str | None, otherwise: float | None = None) -> float | None:
    if entry is None:
        return otherwise
    return None if isinstance(entry, str) else float(entry)


def _unweighed(entry: MassOrWeight | str | None, gravity: float) -> float | None:
    """A mass, or a mass times a radius, though a weight was given."""
    if not isinstance(entry, MassOrWeight):
        return None
    return entry.value / gravity if entry.unit in ("N", "N*m") else entry.value


def _rotor(name: str, keys: MassKeys, gravity: float, stand_in: float | None) -> Rotor:
    mass, radius, size = _unweighed(keys.mass, gravity), _known(keys.radius, stand_in), _unweighed(keys.mr, gravity)
    if isinstance(keys.mass, MassOrWeight) and keys.mass.unit == "kg*m":
        mass, size = None, mass
    rotor = Rotor.of(name, mass, radius, _known(keys.angle), _known(keys.plane, 0.0))
    return rotor if size is None else rotor._replace(size=size)


def _cylinder(name: str, keys: CylinderKeys, gravity: float, stand_in: float | None) -> Cylinder:
    mass, radius = _unweighed(keys.mass, gravity), _known(keys.crank, stand_in)
    crank = Rotor.of(name, mass, radius, _known(keys.angle), _known(keys.plane, 0.0))
    revolving = _unweighed(keys.revolving, gravity)
    assert keys.bank is not None
    # A rod means nothing beside a crank that only stands in.
    return Cylinder(crank, keys.bank, None if stand_in else keys.rod, 0.0 if revolving is None else revolving)


def _omega(case: BalancingCase) -> float | None:
    if case.speed is None:
        return None
    if case.speed.unit == "rpm":
        return case.speed.value * RPM
    assert case.locomotive and case.locomotive.wheel_diameter
    return 2 * METRE * case.speed.value / case.locomotive.wheel_diameter


def _with_balance_masses(machine: Machine) -> Machine:
    """Those in a locomotive's wheels, or the one opposite a crank."""
    case = machine.case
    planes = [plane for cylinder in machine.cylinders if (plane := cylinder.crank.plane) is not None]
    if case.locomotive:
        if not machine.is_in_line:
            raise CaseError("a locomotive's lines of stroke are taken as parallel. Take out each `bank`.", "cylinders")
        middle, half = (min(planes) + max(planes)) / 2, case.locomotive.wheel_spacing / 2
        places = dict(zip(SIDES, (middle - half, middle + half), strict=True))
    elif (case.fraction is not None or case.balance_radius) and machine.to_balance is None:
        if not all(_is_same_plane(rotor.plane, planes[0]) for rotor in machine.rotors):
            example = 'X = { mass = "?", radius = 100, angle = "?", plane = 0 }'
            raise CaseError(f"the balance masses need planes. Add two under [masses], such as {example}.", "masses")
        taken = {rotor.name for rotor in machine.rotors} | set(case.bearings)
        places = {next(name for name in ("B", *(f"B{at}" for at in range(1, 30))) if name not in taken): planes[0]}
    else:
        return machine
    added = [Rotor.of(name, None, case.balance_radius, None, plane) for name, plane in places.items()]
    return replace(machine, masses=(*machine.masses, *added))


def _with_datum(machine: Machine) -> Machine:
    """Where every angle or every plane is unknown, one of them is only the place to measure from."""
    for field in ("angle", "plane"):
        shaft = machine.to_balance
        if shaft is None or any(getattr(rotor, field) is not None for rotor in shaft.rotors):
            continue
        first = min(shaft.rotors, key=lambda rotor: rotor.size is None)
        fixed = first.knowing(field, 0.0)
        machine = replace(
            machine,
            masses=tuple(fixed if rotor == first else rotor for rotor in machine.masses),
            cylinders=tuple(one._replace(crank=fixed) if one.crank == first else one for one in machine.cylinders),
            datums=(*machine.datums, (first.name, field)),
        )
    return machine


def _check_sought(machine: Machine) -> None:
    shaft = machine.to_balance
    if shaft and all(rotor.size is None for rotor in shaft.rotors):
        raise CaseError(f'every mass is "{SOUGHT}", and balance fixes only their ratios. Give one of them.')
    if shaft is None and machine.case.solution > 1:
        raise CaseError(f'nothing is "{SOUGHT}", so there is no choice of solutions. Take this out.', "solution")


def _readings(machine: Machine) -> list[tuple[str, str]]:
    case, readings = machine.case, []
    for name, field in machine.datums:
        readings.append(("datum-chosen", f"No {field} is given, so the {field}s are measured from {name}."))
    if not machine.has_radii:
        readings.append(
            ("radii-equal", "No radius is given, so all are taken as equal. 1 m stands for it, and cancels.")
        )
    if case.firing_order and case.cycle is None:
        interval = case.show(firing_interval(case), "deg")
        sentence = f'The engine is taken as a four-stroke, firing every {interval}. If not, add cycle = "two-stroke".'
        readings.append(("cycle-assumed", sentence))
    has_no_cranks = not (case.firing_order or any(keys.angle is not None for keys in case.cylinders.values()))
    is_in_line_engine = machine.is_in_line and len(machine.cylinders) > 1 and not case.locomotive
    if has_no_cranks and is_in_line_engine:
        sentence = "The opposed cylinders are taken to share one crank. For a boxer, give them angles of 0 and 180."
        readings.append(("crank-assumed", sentence))
    balances_pistons = machine.cylinders and machine.to_balance and not machine.balances_cylinders
    if balances_pistons and case.fraction is None:
        sentence = (
            "The balance masses take all of the revolving masses and half of the reciprocating, which leaves the "
            'least primary force. For another share, add fraction = "2/3".'
        )
        readings.append(("fraction-assumed", sentence))
    if machine.balances_cylinders and not machine.is_in_line:
        sentence = "The banks differ, so the unknowns balance the direct cranks. The reverse cranks may leave a force."
        readings.append(("direct-cranks-only", sentence))
    return readings
