"""Keys that do not go together, and data that is missing."""

from collections.abc import Iterator

from drafting.board.noise import equal, exceeds
from drafting.case.errors import CaseError, Fault, suggest
from drafting.topics.balancing.model.entries import SOUGHT
from drafting.topics.balancing.model.keys import MOST, SIDES, BalancingCase, CylinderKeys, MassKeys
from drafting.topics.common.model.heaviness import MassOrWeight
from drafting.topics.common.model.rivals import one_of

Masses = dict[str, MassKeys]
Cylinders = dict[str, CylinderKeys]
_ENGINE_KEYS = (
    "crank", "stroke", "rod", "rod_ratio", "revolving", "layout", "vee_angle", "firing_order", "cycle", "fraction",
    "balance_radius", "angle", "locomotive",
)  # fmt: skip
_NOT_FOR_LOCOMOTIVES = ("bearings", "reference", "angle", "layout", "vee_angle", "balance")


def is_sought(keys: MassKeys | CylinderKeys) -> bool:
    return any(value == SOUGHT for _, value in keys)


def check_keys(case: BalancingCase, masses: Masses, cylinders: Cylinders) -> None:
    one_of(case, "crank", "stroke")
    one_of(case, "rod", "rod_ratio")
    for faults in (_strays, _clashes, _conflicts):
        if fault := next(faults(case, masses, cylinders), None):
            raise CaseError(faults=[fault])
    if missing := list(_missing(case, masses, cylinders)):
        raise CaseError(faults=missing)


def has_radii(masses: Masses, cylinders: Cylinders) -> bool:
    return any(keys.crank is not None for keys in cylinders.values()) or any(
        keys.radius is not None or keys.mr is not None or _is_product(keys.mass) for keys in masses.values()
    )


def _is_product(mass: object) -> bool:
    return isinstance(mass, MassOrWeight) and mass.unit == "kg*m"


def _strays(case: BalancingCase, masses: Masses, cylinders: Cylinders) -> Iterator[Fault]:
    typed = [key for key in case.model_fields_set if getattr(case, key) != BalancingCase.model_fields[key].default]
    if not cylinders:
        for key in (key for key in _ENGINE_KEYS if key in typed):
            yield Fault(key, 'this is for an engine. Add [cylinders] or reciprocating = "2 kg", or take it out.')
        if not masses:
            example = 'A = { mass = "12 kg", radius = 40, angle = 0 }'
            yield Fault("masses", f"there is nothing to balance. Add [masses], such as {example}, or [cylinders].")
    if case.locomotive:
        for key in (key for key in _NOT_FOR_LOCOMOTIVES if key in typed):
            yield Fault(key, "a locomotive has no use for this. Take it out.")
    if case.cycle and not case.firing_order:
        yield Fault("cycle", 'this only spaces the cranks of a firing order. Add firing_order = "1-3-4-2".')
    if case.layout == "radial" and case.vee_angle is not None:
        yield Fault("vee_angle", "a radial engine has no V. Take this out.")
    is_along_track = case.speed and case.speed.unit == "m/s"
    has_wheel_size = case.locomotive and case.locomotive.wheel_diameter
    if is_along_track and not has_wheel_size:
        yield Fault("speed", "a speed along the track needs locomotive.wheel_diameter. Add that, or give it in rpm.")


def _clashes(case: BalancingCase, masses: Masses, cylinders: Cylinders) -> Iterator[Fault]:
    if len(masses) + len(cylinders) > MOST:
        yield Fault("masses", f"there are too many masses and cylinders. Give at most {MOST} in all.")
    supports = SIDES if case.locomotive else tuple(case.bearings)
    for table, names, others in (("masses", masses, (*cylinders, *supports)), ("cylinders", cylinders, supports)):
        for name in (name for name in names if name in others):
            yield Fault(f"{table}.{name}", "a cylinder, bearing or wheel has this name too. Choose another.")
    names_known = [*masses, *cylinders, *supports]
    if isinstance(case.reference, str) and case.reference not in names_known:
        mend = f"{suggest(case.reference, names_known)} A distance goes without quotes, or with its unit."
        yield Fault("reference", f"nothing is named '{case.reference}'. {mend}")
    if case.bearings and equal(*case.bearings.values()):
        yield Fault("bearings", "two bearings in one plane can hold no couple. Set them apart.")


def _conflicts(case: BalancingCase, masses: Masses, cylinders: Cylinders) -> Iterator[Fault]:
    for name, mass in masses.items():
        if mass.mr is not None and (_is_product(mass.mass) or None not in (mass.mass, mass.radius)):
            yield Fault(f"masses.{name}.mr", "the mass and radius fix this already. Keep two of the three.")
        elif (isinstance(mass.mr, MassOrWeight) or _is_product(mass.mass)) and SOUGHT in (mass.mass, mass.radius):
            yield Fault(f"masses.{name}", 'its mr is given, so only its angle or plane can be "?".')
    for name, cylinder in cylinders.items():
        if cylinder.mass == cylinder.crank == SOUGHT:
            yield Fault(f"cylinders.{name}", "balance fixes only the product of its mass and crank. Give one of them.")
        if cylinder.rod and isinstance(cylinder.crank, float) and not exceeds(cylinder.rod, cylinder.crank):
            yield Fault(
                "rod", f"a crank of {case.show(cylinder.crank, 'mm')} cannot turn. Give a rod longer than that."
            )
    if case.rod_ratio is not None and case.rod_ratio <= 1:
        yield Fault("rod_ratio", "the rod must be longer than the crank. Give rod over crank, such as 4.")
    if case.reciprocating and not case.reciprocating.value:
        yield Fault("reciprocating", "this must be greater than zero. Give the mass of a piston and its parts.")
    masses_sought, cylinders_sought = (any(map(is_sought, table.values())) for table in (masses, cylinders))
    if case.locomotive and (masses_sought or cylinders_sought):
        yield Fault("locomotive", 'the masses in its wheels are the four unknowns. Give a value for every "?".')
    wants_balance_masses = masses_sought or case.fraction is not None or case.balance_radius
    if cylinders_sought and wants_balance_masses:
        message = "there are unknowns among the cylinders, and balance masses to find too. Solve the two in turn."
        yield Fault("cylinders", message)
    if masses_sought and case.balance_radius:
        yield Fault("balance_radius", "the balance masses are in [masses]. Give each its `radius` there.")
    if case.balance == "static":
        for key in (key for key, keys in _by_key(masses, cylinders) if keys.plane == SOUGHT):
            yield Fault(f"{key}.plane", 'static balance fixes no plane. Give it, or take out balance = "static".')


def _by_key(masses: Masses, cylinders: Cylinders) -> list[tuple[str, MassKeys | CylinderKeys]]:
    return [
        *((f"cylinders.{name}", keys) for name, keys in cylinders.items()),
        *((f"masses.{name}", keys) for name, keys in masses.items()),
    ]


def _missing(case: BalancingCase, masses: Masses, cylinders: Cylinders) -> Iterator[Fault]:
    entries = _by_key(masses, cylinders)
    needs_radii = has_radii(masses, cylinders) or not any(is_sought(keys) for _, keys in entries)
    balances_couples = case.balance == "dynamic" and any(keys.plane is not None for _, keys in entries)
    needs_planes = bool(case.bearings or case.locomotive) or balances_couples
    wanted = {
        "mass": [name for name, keys in cylinders.items() if keys.mass is None],
        "crank": [name for name, keys in cylinders.items() if keys.crank is None and needs_radii],
        "angle": [name for name, keys in cylinders.items() if keys.angle is None],
        "plane": [name for name, keys in cylinders.items() if keys.plane is None and needs_planes],
    }
    examples = {"mass": 'mass = "2 kg"', "crank": "crank = 60", "angle": "angle = 90", "plane": "plane = 300"}
    for_all = {
        "mass": 'reciprocating = "2 kg"', "crank": "crank = 60", "angle": 'firing_order = "1-3-4-2"',
        "plane": "spacing = 150",
    }  # fmt: skip
    for key, names in wanted.items():
        if names and len(names) == len(cylinders):
            yield Fault("cylinders", f"each one's {key} is missing. Give each its own, or add {for_all[key]}.")
        else:
            yield from (Fault(f"cylinders.{name}.{key}", f"this is missing. Add {examples[key]}.") for name in names)
    for name, keys in masses.items():
        is_sized = keys.mr is not None or _is_product(keys.mass)
        if keys.mass is None and not is_sized:
            yield Fault(f"masses.{name}.mass", 'this is missing. Add mass = "12 kg", or mass = "?" to have it found.')
        can_go_by_product = is_sized or keys.mass == SOUGHT  # m·r is given, or is what will be found
        if keys.radius is None and needs_radii and not can_go_by_product:
            yield Fault(f"masses.{name}.radius", 'this is missing. Add radius = 40, or radius = "?".')
        if keys.angle is None:
            yield Fault(f"masses.{name}.angle", 'this is missing. Add angle = 90, or angle = "?".')
        if keys.plane is None and needs_planes:
            yield Fault(f"masses.{name}.plane", 'this is missing. Add plane = 300, or plane = "?".')
    if case.locomotive and case.fraction is None:
        yield Fault(
            "fraction", 'this is missing. Add the share of the reciprocating mass to balance: fraction = "2/3".'
        )
