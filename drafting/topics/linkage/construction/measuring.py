"""Drawing the space diagram and both polygons, and measuring the answers off them."""

from itertools import permutations
from typing import NamedTuple

from drafting.board.reading import Reading, combine
from drafting.topics.linkage.construction.acceleration import AccelerationPolygon
from drafting.topics.linkage.construction.nodes import POLE, BodyNode
from drafting.topics.linkage.construction.point_rates import rate_by_trial
from drafting.topics.linkage.construction.polygon import Polygon
from drafting.topics.linkage.construction.positions import measure_positions
from drafting.topics.linkage.construction.setting_out import set_out
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.construction.stages import contact_images
from drafting.topics.linkage.construction.trials import complete
from drafting.topics.linkage.construction.velocity import VelocityPolygon
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.inputs import input_rate, ratio_sources
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.ratio_display import ratio_display
from drafting.topics.linkage.model.scheme import Scheme

Readings = dict[str, Reading]
_RATIOS = ("velocity_ratio", "mechanical_advantage")


class Polygons(NamedTuple):
    space: Space
    velocity: VelocityPolygon
    acceleration: AccelerationPolygon


def construct(case: LinkageCase, scheme: Scheme, coriolis: float = 2) -> Polygons:
    """`coriolis` is the factor in 2ωv; any other works a student's slip."""
    space = set_out(scheme, case.show if case.has_speeds else ratio_display(case.show, scheme.chain), case.links)
    point = scheme.chain.drives[0].point
    lessons = rate_by_trial(space, point, coriolis) if point and point.floats and case.has_speeds else ()
    velocity = VelocityPolygon(space)
    acceleration = AccelerationPolygon(space, velocity, coriolis)
    for polygon, lesson in zip((velocity, acceleration), lessons, strict=False):
        polygon.board.step(lesson)
    complete(velocity)
    _draw_sliding(velocity)
    complete(acceleration)
    velocity.board.step(_how_to_read_velocities(case, space.chain))
    acceleration.board.step(
        "Measure each acceleration from the pole. A link's α is its tangential component over its length."
    )
    return Polygons(space, velocity, acceleration)


def _draw_sliding(velocity: VelocityPolygon) -> None:
    for contact in velocity.chain.contacts.values():
        if not contact.rolls and contact.mark in velocity.space.touches:
            ends = "".join(velocity.name(BodyNode(contact.mark, body)) for body in (contact.host, contact.guest))
            velocity.board.step(f"Join {ends}. It lies along the common tangent, and is the velocity of sliding.")
            velocity.draw(*contact_images(velocity, contact), f"v^{{s}}_{{{contact.mark}}}")


def _how_to_read_velocities(case: LinkageCase, chain: Chain) -> str:
    def is_wanted(keys: list[str]) -> bool:
        return bool(case.asked_among(keys) if case.ask else keys)

    sentences = [
        "Measure each velocity from the pole. A link's ω is its relative velocity over its length, in the sense "
        "in which that vector turns it."
    ]
    ratios = [f"{start}_{name}" for name in ratio_sources(chain) for start in _RATIOS]
    if case.asked_among(ratios) or (is_wanted(ratios) and not case.has_speeds):
        sentences.append("A velocity ratio is a speed over the driver's, and the mechanical advantage is its inverse.")
    if case.has_speeds and is_wanted([f"rubbing_{name}" for name in case.pins]):
        sentences.append("At a pin, the rubbing velocity is its radius times the difference of ω.")
    if chain.has_plain_loads and len(chain.drives) == 1 and is_wanted([f"effort_{chain.drives[0].body}"]):
        sentences.append("Power in equals power out, which gives the effort.")
    return " ".join(sentences)


def measure(case: LinkageCase, polygons: Polygons) -> Readings:
    """Only what rests on some length or angle on the board: never a given value under another name."""
    velocity = polygons.velocity
    readings = (
        measure_positions(polygons.space) | _vectors(velocity, "omega") | _vectors(polygons.acceleration, "alpha")
    )
    # The driver's given ω is used where something else is read. At its own pivot nothing is, but its vector.
    as_read = {body: velocity.read_rate(body) for body in velocity.rates}
    for spins in (as_read, velocity.rates):
        readings |= _read_off(_from_spins(case, velocity.chain, spins, readings))
    return _read_off(readings)


def ratio_readings(chain: Chain, measured: Readings) -> Readings:
    """From whichever velocities are measured. A chain at rest has none."""
    return {
        f"velocity_ratio_{name}": abs(measured[source]) / input_rate(chain, source)
        for name, source in ratio_sources(chain).items()
        if source in measured and measured[source].spans and chain.drives[0].speed
    }


def _read_off(readings: Readings) -> Readings:
    return {key: reading for key, reading in readings.items() if reading.spans}


def _from_spins(case: LinkageCase, chain: Chain, spins: Readings, measured: Readings) -> Readings:
    """Rubbing velocities and the effort."""
    readings = {}
    for name, diameter in case.pins.items():
        by_speed = sorted((spins[body] for body in chain.carriers(name)), key=lambda spin: spin.value)
        readings[f"rubbing_{name}"] = abs(by_speed[-1] - by_speed[0]) * (diameter / 2000)
    drive = chain.drives[0]
    one_driver_works = len(chain.drives) == 1 and drive.speed
    if chain.has_plain_loads and one_driver_works:
        powers = [
            size * (spins[name] if is_torque else measured[f"slide_v_{name}"])
            for name, (size, is_torque) in chain.loads.items()
            if size
        ]
        speed = drive.speed / (1000 if drive.slide else 1)
        readings[f"effort_{drive.body}"] = combine(lambda *terms: -sum(terms) / speed, *powers)
    return readings


def _vectors(polygon: Polygon, angular: str) -> Readings:
    board, chain, symbol = polygon.board, polygon.chain, polygon.symbol
    readings = {f"{symbol}_{name}": board.measure(POLE, polygon.images[BodyNode(name)]) for name in chain.owners}
    for body in chain.moving:
        readings[f"{angular}_{body}"] = polygon.read_rate(body)
        for point, base in permutations(chain.bodies[body], 2):
            ends = polygon.images[BodyNode(base)], polygon.images[BodyNode(point)]
            radius = polygon.arm(BodyNode(base), BodyNode(point))
            readings[f"{symbol}_{point}_{base}"] = board.measure(*ends)
            if symbol == "a":
                readings[f"radial_{point}_{base}"] = abs(board.measure(*ends, along=radius))
                readings[f"tangential_{point}_{base}"] = abs(board.measure(*ends, along=1j * radius))
    for name, slide in chain.guides.items():
        under = POLE
        if slide.host != FRAME:
            under = polygon.images[BodyNode(slide.at, slide.host)]
            readings[f"{symbol}_{slide.at}_on_{slide.host}"] = board.measure(POLE, under)
        ends, way = (under, polygon.images[BodyNode(slide.at)]), polygon.space.guide(slide).direction
        readings[f"slide_{symbol}_{name}"] = board.measure(*ends, along=way)
        if symbol == "a":
            readings[f"coriolis_{name}"] = abs(board.measure(*ends, along=1j * way))
    for name, contact in chain.contacts.items():
        host, guest = contact_images(polygon, contact)
        for body, image in ((contact.host, host), (contact.guest, guest)):
            readings[f"{symbol}_{name}_on_{body}"] = board.measure(POLE, image)
        if symbol == "v":
            readings[f"rubbing_{name}"] = board.measure(host, guest)
    return readings
