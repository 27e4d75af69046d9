"""The size of each gear as the case gives it: by its teeth, its module, its pitch diameter, or any two of them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from drafting.board.noise import equal
from drafting.case.display import Display
from drafting.case.errors import CaseError, listed
from drafting.case.units import INCH
from drafting.topics.gears.model.modular import Rough
from drafting.topics.train.model.graph import UNKNOWN, Mesh, Teeth, exact, grouped, in_proportion
from drafting.topics.train.model.keys import MOST_TEETH, TrainCase

ROUNDING = 5e-4  # of a value typed to four figures
_MODULES = 0.01, 100  # mm: the least and the greatest


class GearSizes(NamedTuple):
    teeth: Teeth
    modules: dict[str, Fraction]
    by_diameter: bool = False


class FoundModule(NamedTuple):
    """From the pitch diameter of one gear, or the centre distance of two."""

    gears: tuple[str, ...]
    module: Fraction
    key: str


def sizes_of(case: TrainCase, meshes: Sequence[Mesh]) -> GearSizes:
    modules = _modules(case, meshes)
    diameters = {gear: size for gear, size in case.diameters.items() if size}
    if modules:
        return GearSizes({gear: _teeth(case, gear, modules[gear]) for gear in case.gears}, modules)
    unknown, counted = dict.fromkeys(case.gears, UNKNOWN), {gear: count for gear, count in case.teeth.items() if count}
    if not (diameters or case.centres_wanted):
        return GearSizes(unknown | counted, {})
    if counted:
        length, key = ("a diameter", "diameters") if diameters else ("a centre distance", "design")
        raise CaseError(f"{length} fixes teeth only with a module. Add one, such as module = 4.", key)
    return GearSizes({**unknown, **in_proportion(diameters)}, {}, by_diameter=True)


def usual_module(case: TrainCase) -> Fraction | None:
    """That of every mesh which has none of its own."""
    given = {}
    if case.module:
        given["module"] = exact(case.module)
    if case.diametral_pitch:
        given["diametral_pitch"] = exact(INCH) / exact(case.diametral_pitch)
    if case.circular_pitch:
        given["circular_pitch"] = exact(case.circular_pitch / math.pi)
    if len(given) > 1:
        first, second, *_ = given
        raise CaseError(f"this and `{first}` both give the size of the teeth. Keep one.", second)
    return next(iter(given.values()), None)


def found_modules(case: TrainCase, meshes: Sequence[Mesh]) -> list[FoundModule]:
    """One for each family of meshing gears that is given no module, but has the teeth and a length for it."""
    if usual_module(case):
        return []
    family = _families(case, meshes)
    found: dict[str, FoundModule] = {}
    for each in _measured_modules(case, meshes):
        found.setdefault(family[each.gears[0]], each)
    stated = {family[join[0]] for join in case.modules}
    return [each for head, each in found.items() if head not in stated]


def borrowing_module(case: TrainCase, meshes: Sequence[Mesh]) -> list[Mesh]:
    """The meshes that are taken to have the module which was found for another."""
    found, family = found_modules(case, meshes), _families(case, meshes)
    if len(found) != 1 or case.modules:
        return []
    return [mesh for mesh in meshes if family[mesh.a] != family[found[0].gears[0]]]


def _families(case: TrainCase, meshes: Sequence[Mesh]) -> Mapping[str, str]:
    return grouped(case.gears, (mesh.gears for mesh in meshes))


def _measured_modules(case: TrainCase, meshes: Sequence[Mesh]) -> Iterator[FoundModule]:
    for gear, size in case.diameters.items():
        if size and (count := case.gears[gear]):
            yield FoundModule((gear,), exact(size) / count, f"diameters.{gear}")
    if case.centres_wanted is None:
        return
    for mesh in (mesh for mesh in meshes if not mesh.bevel):
        first, second = (case.gears[gear] for gear in mesh.gears)
        if first and second and (span := abs(first - mesh.sign * second)):
            yield FoundModule(mesh.gears, 2 * exact(case.centres_wanted) / span, "design.centre_distance")


def _modules(case: TrainCase, meshes: Sequence[Mesh]) -> dict[str, Fraction]:
    usual, found, family = usual_module(case), found_modules(case, meshes), _families(case, meshes)
    if not (usual or found or case.modules):
        return {}
    if len({gear.lower() for gear in case.gears}) < len(case.gears):
        raise CaseError("two gears differ only in letter case, so their part files would clash. Rename one.", "teeth")
    modules = _stated_modules(case, meshes, family)
    for gears, module, key in found:
        if not _MODULES[0] <= module <= _MODULES[1]:
            cause = f"with the teeth of {listed(gears)} this gives a module of {Display()(float(module), 'mm')}"
            raise CaseError(f"{cause}, which no gear has. Check its unit.", key)
        modules[family[gears[0]]] = module
    if borrowing_module(case, meshes):
        usual = found[0].module
    for mesh in meshes:
        if family[mesh.a] not in modules:
            if usual is None:
                raise CaseError(f"{mesh.name} has no module. Add it here, or give `module` for the rest.", "modules")
            modules[family[mesh.a]] = usual
    return {gear: modules[family[gear]] for gear in case.gears}


def _stated_modules(case: TrainCase, meshes: Sequence[Mesh], family: Mapping[str, str]) -> dict[str, Fraction]:
    chosen: dict[str, float] = {}
    for join, module in case.modules.items():
        if len({family[gear] for gear in join}) > 1:
            raise CaseError(f"{listed(join)} do not mesh. Name a mesh, such as {meshes[0].name}.", "modules")
        if not equal(other := chosen.setdefault(family[join[0]], module), module):
            own, others = Display().apart(module, other, "mm")
            raise CaseError(
                f"{'-'.join(join)} has {own}, but is in mesh with gears of {others}. Gears that mesh need one module.",
                "modules",
            )
    return {head: exact(module) for head, module in chosen.items()}


def _teeth(case: TrainCase, gear: str, module: Fraction) -> int:
    given, size, key = case.gears[gear], case.diameters.get(gear), f"diameters.{gear}"
    if size is None or isinstance(size, Rough):
        return UNKNOWN if given is None else given
    count = size / float(module)
    nearest = round(count) if given is None else given
    at_module = f"at a module of {Display()(float(module), 'mm')}"
    if not 1 <= nearest <= MOST_TEETH:
        raise CaseError(f"{at_module} this needs {count:.6g} teeth, which no gear has. Check its unit.", key)
    if abs(count - nearest) <= min(ROUNDING * count, 0.05):
        return nearest
    typed, fitting = case.show.apart(size, float(module * nearest), "mm", 6)
    if given:
        raise CaseError(f"{at_module}, {given} teeth make {fitting}, not {typed}. Leave out one of the three.", key)
    raise CaseError(
        f"{at_module} this needs {Display().apart(count, nearest, '', 6)[0]} teeth, but teeth are whole. "
        f'Give {fitting}, or "about {typed}".',
        key,
    )
