"""The loads, masses and friction, among the given data."""

from drafting.board.geometry import bearing
from drafting.case.display import Display, figure
from drafting.case.errors import listed
from drafting.topics.linkage.analytic.forces.impending import way_of_driver
from drafting.topics.linkage.analytic.forces.wanted import lists_forces
from drafting.topics.linkage.construction.forces.loads import load_symbol
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.load_keys import MassKeys
from drafting.topics.linkage.model.loaded import is_uniform_bar, rubbing_names, uniform_disc_radius
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.senses import along_guide


def given_loads(case: LinkageCase, assembly: Assembly) -> list[tuple[str, str]]:
    chain, show, pairs = assembly.chain, case.as_typed, []
    has_symbols = lists_forces(case, chain) or bool(case.ask)

    def load(name: str) -> str:
        return f"Load {load_symbol(chain, name)}" if has_symbols else "Load"

    for name, (size, is_torque) in chain.loads.items():
        words = f"{along_guide(assembly, name, size, 'N', show)} along its guide" if not is_torque else ""
        pairs.append((f"{load(name)} on {name}", show.turning(size, "N*m") if is_torque else words))
    for name, body, point, vector in chain.loading.forces:
        words = f"{show(abs(vector), 'N', 6)} at {show.direction(bearing(vector))}"
        pairs.append((f"{load(name)} on {body} at {lettered(point)}", words))
    for name, keys in case.masses.items():
        what = f"Mass of {name}" if name in chain.bodies else f"Mass at {lettered(name)}"
        pairs.append((what, _mass(chain, name, keys, show)))
    if case.masses:
        pairs.append(("Weight", f"acts, with g = {show(case.gravity, 'm/s2')}" if case.weight else "neglected"))
    if case.friction:
        pairs.append(("Friction", _friction(case, assembly)))
    return pairs


def _mass(chain: Chain, name: str, keys: MassKeys, show: Display) -> str:
    value, unit = keys.mass
    parts = (
        [f"weighs {show(value, 'N', 6)}" if unit == "N" else show(value, unit, 6)] if value or not keys.inertia else []
    )
    ends = list(chain.bodies.get(name, ()))[:2]
    if is_uniform_bar(chain, name, keys):
        parts.append(f"a uniform bar {lettered(*ends)}")
    elif uniform_disc_radius(chain, name, keys):
        parts.append("a uniform disc")
    elif isinstance(keys.at, str):
        parts.append(f"centre at {lettered(keys.at)}")
    elif keys.at is not None:
        aside = f" and {show(abs(keys.at.imag), 'mm', 6)} to the {'left' if keys.at.imag > 0 else 'right'}"
        along = f"{show(abs(keys.at.real), 'mm', 6)} {'beyond' if keys.at.real < 0 else 'from'} {lettered(ends[0])}"
        parts.append(f"centre {along}{aside if keys.at.imag else ''}")
    elif value and len(ends) > 1:
        parts.append(f"centre midway along {lettered(*ends)}")
    if keys.gyration is not None:
        parts.append(f"k = {show(keys.gyration, 'mm', 6)}")
    if keys.inertia is not None:
        parts.append(f"I = {show(keys.inertia, 'kg*m2', 6)}")
    return ", ".join(parts)


def _friction(case: LinkageCase, assembly: Assembly) -> str:
    chain, places = assembly.chain, dict[float, list[str]]()
    for name, friction in chain.loading.friction.items():
        place = f"the guide of {name}" if name in chain.slides else lettered(name)
        if name in chain.contacts:
            place = f"the contact {lettered(chain.contacts[name].mark)}"
        places.setdefault(friction.coefficient, []).append(place)
    parts = [f"μ = {figure(coefficient, 6)} at {listed(names)}" for coefficient, names in places.items()]
    if len(chain.loading.friction) < len({pin.at for pin in chain.true_pins}) + len(rubbing_names(case, chain)):
        parts.append("none elsewhere" if parts else "none")
    if chain.loading.friction and case.driver:
        parts.append(f"{chain.called(chain.drives[0].body)} moves {way_of_driver(assembly)}")
    return "; ".join(parts)
