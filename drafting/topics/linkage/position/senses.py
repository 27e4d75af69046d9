"""Which way a driver or a load acts: directions given in words, and signs that could be read in two ways."""

from collections.abc import Iterator
from dataclasses import replace

from drafting.board.geometry import bearing, dot, polar
from drafting.board.noise import Magnitude
from drafting.case.directions import WAYS, nearest_way
from drafting.case.display import Display, sense_of
from drafting.case.errors import CaseError
from drafting.topics.linkage.model.chain import Drive
from drafting.topics.linkage.model.directed import Directed
from drafting.topics.linkage.model.keys import Driver, LinkageCase
from drafting.topics.linkage.position.assembly import Assembly

_COSINE = Magnitude(1)


def directed(case: LinkageCase, assembly: Assembly) -> Assembly:
    """With each "to the left" made a sign along its guide, whose direction only the assembly settles."""

    def sign(typed: Directed, slider: str) -> int:
        return -1 if typed.way and _cosine(assembly, slider, typed.way) < 0 else 1

    chain = assembly.chain
    if not any(_in_words(case, assembly)):
        return assembly
    signed = {
        drive: replace(
            drive,
            speed=drive.speed * sign(driver.rates["speed"], drive.body),
            acceleration=drive.acceleration * sign(driver.acceleration, drive.body),
        )
        for driver, drive in _with_own_rates(case, assembly)
    }
    drives = tuple(signed.get(drive, drive) for drive in chain.drives)
    loads = {
        name: load._replace(size=load.size * sign(case.loads[name].size, name)) for name, load in chain.loads.items()
    }
    return replace(assembly, chain=replace(chain, drives=drives, loads=loads))


def check_ways(case: LinkageCase, assembly: Assembly) -> None:
    for key, slider, typed in _in_words(case, assembly):
        if not _cosine(assembly, slider, typed.way):
            forwards, backwards = guide_words(assembly, slider)
            raise CaseError(
                f'"{typed.way}" is square to the guide of \'{slider}\'. Write "{forwards}" or "{backwards}", or '
                "correct the guide.",
                key,
            )


def guide_words(assembly: Assembly, slider: str) -> tuple[str, str]:
    """Roughly which ways on the paper are forwards and backwards along a guide."""
    return ways_along(_way(assembly, slider))


def along_guide(assembly: Assembly, slider: str, value: float, unit: str, show: Display) -> str:
    if not value:
        return show(0, unit)
    forwards, backwards = guide_words(assembly, slider)
    return f"{show(abs(value), unit)} {forwards if value > 0 else backwards}"


def ways_along(forwards: complex) -> tuple[str, str]:
    return nearest_way(bearing(forwards)), nearest_way(bearing(forwards) + 180)


def sense_warnings(case: LinkageCase, assembly: Assembly) -> Iterator[tuple[str, str]]:
    for driver, placer in zip(case.driver, assembly.placers, strict=True):
        is_past_dead_centre = placer.from_dead_centre and placer.has_setting and placer.turned % 180 != 0
        if is_past_dead_centre and not any(rate.sense for rate in driver.rates.values()) and not placer.has_speed:
            message = (
                f"No sense of rotation is given for '{placer.body}', so its angle from the dead centre is taken "
                f"{sense_of(placer.sense)}. For the mirror image, change the angle's sign."
            )
            yield "sense-assumed", message
        if ends := _ends_towards_pivot(case, assembly, placer):
            pin, pivot = ends
            joined = "" if pin[0].isupper() and pivot[0].isupper() else "-"
            message = (
                f"The angle of '{placer.body}' is that of its first length, from {pin} towards its pivot {pivot}. For "
                f"the angle out from the pivot, name that length {pivot}{joined}{pin}."
            )
            yield "angle-towards-pivot", message
    for drive in assembly.chain.drives:
        if drive.point and drive.point.acceleration:
            size = case.show(abs(drive.point.acceleration) / 1000, "m/s2")
            message = (
                f"The acceleration of {drive.point.name}, {size}, is taken to be the part along its path: the rate at "
                "which its speed changes. The part across the path is added to it."
            )
            yield "acceleration-along-path", message
    for driver, drive in _with_own_rates(case, assembly):
        is_through_contact = driver.speed_of is None and driver.slider not in (None, drive.body)
        if _reads_two_ways(driver, drive) and not is_through_contact:
            yield "sign-assumed" if driver.acceleration.has_sign else "sense-assumed", _reading(case, assembly, drive)
    for name in assembly.chain.loads:
        typed = case.loads[name].size
        if not (typed.way and typed.value):
            continue
        share = abs(_cosine(assembly, name, typed.way))
        if not _COSINE.equal(share, 1):
            message = (
                f"The guide of '{name}' is inclined, and its whole load is taken to act along it. If the force "
                f"itself points {typed.way}, give its part along the guide, {case.show(share * typed.value, 'N')}."
            )
            yield "load-along-guide", message


def _ends_towards_pivot(case: LinkageCase, assembly: Assembly, placer: Drive) -> list[str]:
    """Those of a crank that is typed from its pin to its pivot, where the angle that is given follows that order."""
    is_angle_given = placer.has_setting and placer.is_from_fixed_line
    if case.joints or not is_angle_given:
        return []
    ends = list(assembly.chain.bodies[placer.body])[:2]
    return ends if [end in case.frame for end in ends] == [False, True] else []


def _way(assembly: Assembly, slider: str) -> complex:
    return assembly.guide(assembly.chain.guides[slider]).direction


def _cosine(assembly: Assembly, slider: str, way: str) -> float:
    return _COSINE.clean(dot(_way(assembly, slider), polar(1, WAYS[way])))


def _with_own_rates(case: LinkageCase, assembly: Assembly) -> list[tuple[Driver, Drive]]:
    """The drives that have the rates that were typed, and not those of one of their points."""
    pairs = zip(case.driver, assembly.chain.drives, strict=False)
    return [(driver, drive) for driver, drive in pairs if drive.has_speed and not drive.point]


def _in_words(case: LinkageCase, assembly: Assembly) -> list[tuple[str, str, Directed]]:
    """Each quantity that has a direction in words, after its key and its slider."""
    typed = [(f"loads.{name}", name, case.loads[name].size) for name in assembly.chain.loads]
    for driver, drive in _with_own_rates(case, assembly):
        typed += [(f"{drive.key}.{key}", drive.body, rate) for key, rate in driver.rates.items()]
    return [(key, slider, quantity) for key, slider, quantity in typed if quantity.way and quantity.value]


def _reads_two_ways(driver: Driver, drive: Drive) -> bool:
    """Whether the acceleration might be meant along the axes, or along the motion, and the two differ."""
    speed, acceleration = driver.rates["speed"], driver.acceleration
    is_bare_number = acceleration.value and not acceleration.has_words
    if drive.speed >= 0 or not is_bare_number:
        return False
    if drive.slide:
        return speed.has_words or not acceleration.has_sign
    return not speed.has_words


def _reading(case: LinkageCase, assembly: Assembly, drive: Drive) -> str:
    if drive.slide:
        size = case.show(abs(drive.acceleration) / 1000, "m/s2", 6)
        forwards, backwards = guide_words(assembly, drive.body)
        taken, other = (forwards, backwards) if drive.acceleration > 0 else (backwards, forwards)
    else:
        size = case.show(abs(drive.acceleration), "rad/s2", 6)
        taken, other = sense_of(drive.acceleration), sense_of(-drive.acceleration)
    size = size.replace("\u00a0", " ")
    effect = "speeding up" if drive.acceleration * drive.speed > 0 else "slowing down"
    return (
        f"The acceleration of '{drive.body}' can be read in two ways. It is taken as {size} {taken}, so that it is "
        f'{effect}. For the other, write acceleration = "{size} {other}".'
    )
