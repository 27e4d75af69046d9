"""Putting a case's loads, masses and friction on its chain, and checking the names in them."""

from collections.abc import Iterator
from dataclasses import replace

from drafting.board.geometry import polar
from drafting.board.noise import Magnitude
from drafting.case import units
from drafting.case.directions import WAYS
from drafting.case.errors import Fault, listed, suggest
from drafting.case.literals import described
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.load_keys import FrictionTable, MassKeys, TypedLoad
from drafting.topics.linkage.model.loading import BodyMass, Load, Loading, PairFriction, PointForce


def loaded(case: LinkageCase, chain: Chain) -> Chain:
    """For a case that has no `loading_faults`."""
    loads, forces = {}, []
    for name, load in case.loads.items():
        if name in chain.bodies and load.angle is None:
            loads[name] = Load(load.size.value, load.size.measure is units.TORQUE)
        else:
            forces.append(_point_force(chain, name, load))
    parts: dict[str, list[BodyMass]] = {}
    for name, keys in case.masses.items():
        body = name if name in chain.bodies else taker(chain, name)
        parts.setdefault(body, []).append(_mass(chain, name, body, keys, case.gravity))
    masses_act = case.has_speeds or case.weight
    masses = {body: _joined(parts[body]) for body in chain.moving if body in parts and masses_act}
    friction = _friction(case, chain, case.friction) if case.friction else {}
    gravity = case.gravity if case.weight else 0
    loading = Loading(tuple(forces), masses, bool(masses) and case.has_speeds, gravity, friction)
    return replace(chain, loads=loads, loading=loading)


def taker(chain: Chain, point: str) -> str:
    """The body that takes what is put at a point: a slider, if one is pinned there, or else the first that moves."""
    return min(chain.carriers(point), key=lambda body: (body == FRAME, body not in chain.slides))


def _point_force(chain: Chain, name: str, load: TypedLoad) -> PointForce:
    angle = WAYS.get(load.size.way, 0.0) if load.angle is None else load.angle
    vector = Magnitude.of(load.size.value).clean_vector(polar(load.size.value, angle))
    if name in chain.owners:
        return PointForce(name, load.on or taker(chain, name), name, vector)
    return PointForce(name, chain.slides[name].bearer, chain.slides[name].at, vector)


def is_uniform_bar(chain: Chain, name: str, keys: MassKeys) -> bool:
    is_mass_alone = (keys.at, keys.gyration, keys.inertia) == (None, None, None)
    return is_mass_alone and len(chain.bodies.get(name, ())) > 1


def uniform_disc_radius(chain: Chain, name: str, keys: MassKeys) -> float:
    """Of a plain disc that is given its mass alone; otherwise zero."""
    is_mass_alone = (keys.at, keys.gyration, keys.inertia) == (None, None, None)
    radii = [disc.radius for disc in chain.discs.values() if disc.body == name]
    return max(radii) if is_mass_alone and radii and chain.is_plain_disc(name) else 0.0


def _mass(chain: Chain, name: str, body: str, keys: MassKeys, gravity: float) -> BodyMass:
    own, mass = chain.bodies[body], keys.mass.mass(gravity)
    ends = list(own.values())[:2] if name == body else [own[name]]
    at = sum(ends) / len(ends) if keys.at is None else keys.at
    centre = own[at] if isinstance(at, str) else at
    if is_uniform_bar(chain, name, keys):
        return BodyMass(mass, centre, mass * (abs(ends[1] - ends[0]) / 1000) ** 2 / 12)
    if radius := uniform_disc_radius(chain, name, keys):
        return BodyMass(mass, centre, mass * (radius / 1000) ** 2 / 2)
    if keys.gyration is not None:
        return BodyMass(mass, centre, mass * (keys.gyration / 1000) ** 2)
    return BodyMass(mass, centre, 0.0 if keys.inertia is None else keys.inertia)


def _joined(parts: list[BodyMass]) -> BodyMass:
    """A link and the masses that it carries, as one body."""
    if len(parts) == 1:
        return parts[0]
    mass = sum(part.mass for part in parts)
    centre = sum(part.mass * part.centre for part in parts) / mass if mass else parts[0].centre
    inertia = sum(part.inertia + part.mass * (abs(part.centre - centre) / 1000) ** 2 for part in parts)
    return BodyMass(mass, centre, inertia)


def _friction(case: LinkageCase, chain: Chain, table: FrictionTable) -> dict[str, PairFriction]:
    def coefficient(name: str, of_its_kind: float | None) -> float:
        return next((each for each in (table.at.get(name), of_its_kind, table.coefficient) if each is not None), 0.0)

    pins = {name: PairFriction(coefficient(name, table.pins), size / 2) for name, size in case.pins.items()}
    guides = {name: PairFriction(coefficient(name, table.guides)) for name in rubbing_names(case, chain)}
    return {name: friction for name, friction in (pins | guides).items() if friction.coefficient}


def rubbing_names(case: LinkageCase, chain: Chain) -> list[str]:
    """The sliders, and the contacts that slip."""
    return [*case.sliders, *(name for name, each in chain.contacts.items() if not (each.rolls or each.is_held))]


def loading_faults(case: LinkageCase, chain: Chain) -> list[Fault]:
    faults = [
        *(fault for name, load in case.loads.items() for fault in _load_faults(case, chain, name, load)),
        *(fault for name, keys in case.masses.items() for fault in _mass_faults(chain, name, keys)),
    ]
    if case.weight and not case.masses:
        example = f'masses.{chain.links[-1]} = "2 kg"' if chain.moving else "[masses]"
        faults.append(Fault("weight", f"there are no masses to have weight. Add some, as in {example}."))
    for drive in chain.drives if case.loads or case.masses else ():
        if drive.slide is None and chain.is_equivalent(drive.body):
            message = f"the line of centres of '{drive.body}' is no link, and can take no effort. Drive a link."
            faults.append(Fault(drive.key, message))
    if case.friction:
        faults += _friction_faults(case, chain, case.friction)
    return faults


def _key(table: str, name: str) -> str:
    return f"{table}.{described(name)[1:-1]}"


def _unknown(key: str, name: str, known: list[str], what: str) -> Fault:
    return Fault(key, f"{described(name)} is not {what}. {suggest(name, known)}")


def _load_faults(case: LinkageCase, chain: Chain, name: str, load: TypedLoad) -> Iterator[Fault]:
    key, size = _key("loads", name), load.size
    is_force, known = size.value and size.measure is units.FORCE, [*chain.links[1:], *chain.moving_points]
    if is_force and chain.is_equivalent(name) and name in chain.slides:
        return  # along an edge, at the centre of its disc
    if name not in known:
        yield _unknown(key, name, known, "a moving link, slider or point")
    elif name in chain.moving and (load.angle is None or name not in chain.owners):
        if (is_force or load.angle is not None) and name not in case.sliders:
            point = list(chain.bodies[name])[-1]
            mend = f'On a link give a torque: "20 N m cw". Or name the point that it acts at: {point} = "80 N at 150".'
            yield Fault(key, f"a force acts along a slider. {mend}")
        elif load.on not in (None, name):
            yield Fault(f"{key}.on", f"this load is on '{name}' already. Leave `on` out.")
    elif size.value and size.measure is units.TORQUE:
        links = listed((f"'{body}'" for body in chain.carriers(name)), "or")
        yield Fault(key, f"a torque acts on a link, and not at a point. Give it to {links}.")
    elif is_force and load.angle is None and not size.way:
        typed = f"{abs(size.value):g} N"
        yield Fault(key, f'a force at a point needs a direction. Write "{typed} at 150", or "{typed} downwards".')
    elif load.on is not None and load.on not in chain.carriers(name):
        yield _unknown(f"{key}.on", load.on, chain.carriers(name), f"a link that has {name}")


def _mass_faults(chain: Chain, name: str, keys: MassKeys) -> Iterator[Fault]:
    key, known = _key("masses", name), [*chain.links[1:], *chain.moving_points]
    if name not in known:
        yield _unknown(key, name, known, "a moving link, slider or point")
    elif name not in chain.moving and keys.at is not None:
        yield Fault(f"{key}.at", f"this mass is at {name} already. Leave `at` out, or name a link.")
    elif isinstance(keys.at, str) and keys.at not in chain.bodies[name]:
        yield _unknown(f"{key}.at", keys.at, list(chain.bodies[name]), f"a point of '{name}'")


def _friction_faults(case: LinkageCase, chain: Chain, table: FrictionTable) -> Iterator[Fault]:
    pins = list(dict.fromkeys(pin.at for pin in chain.true_pins))
    sliders = rubbing_names(case, chain)
    for name, coefficient in table.at.items():
        if name not in (*pins, *sliders):
            known = [*pins, *sliders, *FrictionTable.model_fields]
            yield _unknown(_key("friction", name), name, known, "a pin, a slider or a key of this table")
        elif coefficient and name not in (*case.pins, *sliders):
            yield Fault(_key("friction", name), f'this pin has no diameter. Add it, as in pins.{name} = "30 mm".')
    has_only_pins = table.pins or (table.coefficient and not sliders)
    if has_only_pins and pins and not case.pins:
        message = f'friction at a pin depends on its diameter. Add those, as in pins.{pins[0]} = "30 mm".'
        yield Fault("friction", message)
