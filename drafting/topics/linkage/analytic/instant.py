"""The results at the given position."""

from collections.abc import Iterable
from itertools import permutations
from typing import Any

from drafting.board.geometry import bearing, turn
from drafting.results.analysis import TURNING, Analysis
from drafting.topics.linkage.analytic.noise import typical_rates
from drafting.topics.linkage.analytic.rates import point_rates
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.families import four_bar
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import joined, lettered
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.motion import Motions, travel_rates
from drafting.topics.linkage.position.poses import guide_way, travel
from drafting.topics.linkage.position.senses import ways_along


def judge_linkage(analysis: Analysis, chain: Chain, motions: Motions) -> None:
    for unit, size in typical_rates(chain, motions).items():
        analysis.judge_by(unit, size)
    judge_places(analysis, chain)


def judge_places(analysis: Analysis, chain: Chain) -> None:
    analysis.judge_by("mm", chain.extent)
    analysis.judge_by("deg", 360)


def add_transmission_angle(analysis: Analysis, assembly: Assembly) -> None:
    if bar := four_bar(assembly.chain, assembly.stages):
        b, c, d = (assembly.points[pin] for pin in bar.pins[1:])
        analysis.add("transmission_angle", "Transmission angle", abs(turn(b - c, d - c)), "deg", "μ")


def add_positions(analysis: Analysis, assembly: Assembly) -> None:
    chain = assembly.chain
    for name, at in assembly.points.items():
        analysis.add(f"x_{name}", f"x coordinate of {lettered(name)}", at.real, "mm", listed=False)
        analysis.add(f"y_{name}", f"y coordinate of {lettered(name)}", at.imag, "mm", listed=False)
    for body in chain.moving:
        angle = bearing(assembly.poses[body].axis)
        analysis.add(f"angle_{body}", f"Angle of {chain.with_axis(body)} from +x", angle, "deg", listed=False)
    for name, slide in chain.guides.items():
        along = travel(chain, assembly.poses, slide).real
        start = f"from {lettered(slide.through_name)}" if slide.through_name else "along its guide"
        analysis.add(f"slide_{name}", f"Position of {slide.traveller} {start}", along, "mm", listed=False)
    for name, contact in chain.contacts.items():
        at, words = contact.normal(assembly).through, f"the contact {lettered(contact.mark)}"
        analysis.add(f"x_{name}", f"x coordinate of {words}", at.real, "mm", listed=False)
        analysis.add(f"y_{name}", f"y coordinate of {words}", at.imag, "mm", listed=False)


def add_rates(analysis: Analysis, case: LinkageCase, assembly: Assembly, motions: Motions) -> None:
    chain = assembly.chain
    order = [name for name in assembly.points if name not in chain.bodies[FRAME]] + list(chain.bodies[FRAME])
    rates = {name: point_rates(chain, motions, name) for name in order}
    _add_velocities(analysis, case, assembly, motions, {name: v for name, (v, _) in rates.items()})
    _add_accelerations(analysis, assembly, motions, {name: a for name, (_, a) in rates.items()})
    _add_points_under_blocks(analysis, assembly, motions)
    _add_contact_points(analysis, assembly, motions)


def _add_contact_points(analysis: Analysis, assembly: Assembly, motions: Motions) -> None:
    for name, contact in assembly.chain.contacts.items():
        point, at, slips = lettered(contact.mark), contact.normal(assembly).through, not contact.rolls
        for body in (contact.guest, contact.host):
            velocity, acceleration = motions[body].rates_at(at)
            key, words, script = f"{name}_on_{body}", f"{point} on {body}", f"_{{{contact.mark} {body}}}"
            # A named point is in the table already, and two points that roll have one velocity.
            listed = body != FRAME and contact.mark not in assembly.chain.bodies[body]
            is_new = listed and (slips or (body == contact.guest and contact.host != FRAME))
            _add_vector(analysis, f"v_{key}", f"Velocity of {words}", velocity, "m/s", f"v{script}", is_new)
            _add_vector(analysis, f"a_{key}", f"Acceleration of {words}", acceleration, "m/s2", f"a{script}", listed)
        sliding = motions[contact.guest].rates_at(at)[0] - motions[contact.host].rates_at(at)[0]
        label, symbol = f"Velocity of sliding at {point}", f"v^{{s}}_{{{contact.mark}}}"
        _add_vector(analysis, f"rubbing_{name}", label, sliding, "m/s", symbol, slips)


def _add_points_under_blocks(analysis: Analysis, assembly: Assembly, motions: Motions) -> None:
    for slide in assembly.chain.guides.values():
        if slide.host == FRAME:
            continue
        motion, name = motions[slide.host], f"{slide.at}_on_{slide.host}"
        own = complex(motion.pose.anchor + (assembly.points[slide.at] - motion.pose.at) / motion.pose.axis)
        words, script = f"{slide.host} under {lettered(slide.at)}", f"_{{{slide.at} {slide.host}}}"
        _add_vector(analysis, f"v_{name}", f"Velocity of {words}", motion.velocity(own), "m/s", f"v{script}", False)
        acceleration = motion.acceleration(own)
        _add_vector(analysis, f"a_{name}", f"Acceleration of {words}", acceleration, "m/s2", f"a{script}", False)


def _add_vector(
    analysis: Analysis, key: str, label: str, vector: complex, unit: str, symbol: str, listed: bool
) -> None:
    """`vector` is in millimetres, and the result in metres."""
    vector = analysis.magnitude(unit).clean_vector(vector / 1000)
    analysis.add(key, label, abs(vector), unit, symbol, direction=bearing(vector) if vector else None, listed=listed)


def _relative_pairs(assembly: Assembly) -> Iterable[tuple[str, str, str, bool]]:
    """Each link, a point of it, the point that it is referred to, and whether a textbook would table that."""
    chain, order = assembly.chain, list(assembly.points)
    for body in chain.moving:
        first_two = sorted(chain.bodies[body], key=lambda name: (len(chain.owners[name]) == 1, order.index(name)))[:2]
        for point, base in permutations(chain.bodies[body], 2):
            yield body, point, base, [base, point] == first_two and not (chain.pivot(body) or chain.is_equivalent(body))


def guide_senses(assembly: Assembly, slide: Slide) -> tuple[str, str]:
    """The words for forwards and backwards along a guide."""
    if slide.towards:
        return (
            f"along {joined(str(slide.through), slide.towards)}",
            f"along {joined(slide.towards, str(slide.through))}",
        )
    return ways_along(assembly.guide(slide).direction)


def _is_tabled(chain: Chain, body: str) -> bool:
    """A block turns as its guide does, and the driver as it is told."""
    drive = chain.drive_of(body)
    is_own = not (chain.is_block(body) or chain.is_equivalent(body))
    return is_own and (drive is None or drive.point is not None)


def _add_velocities(
    analysis: Analysis, case: LinkageCase, assembly: Assembly, motions: Motions, of: dict[str, Any]
) -> None:
    chain = assembly.chain
    for name, v in of.items():
        moves = name not in chain.bodies[FRAME]
        _add_vector(analysis, f"v_{name}", f"Velocity of {lettered(name)}", v, "m/s", f"v_{{{name}}}", moves)
    for _, point, base, listed in _relative_pairs(assembly):
        label, symbol = f"{lettered(point)} relative to {lettered(base)}", f"v_{{{joined(point, base)}}}"
        label = label if listed else f"Velocity of {label}"
        _add_vector(analysis, f"v_{point}_{base}", label, of[point] - of[base], "m/s", symbol, listed)
    for name, slide in chain.guides.items():
        sliding = travel_rates(chain, motions, slide)[0].real / 1000
        analysis.add(
            f"slide_v_{name}",
            slide.rate_label("velocity"),
            sliding,
            "m/s",
            senses=guide_senses(assembly, slide),
            listed=slide.host != FRAME and slide.has_block,
        )
    for body in chain.moving:
        omega, symbol = motions[body].omega, f"ω_{{{chain.number(body)}}}"
        analysis.add(
            f"omega_{body}",
            f"Ang. velocity of {chain.labelled(body)}",
            omega,
            "rad/s",
            symbol,
            senses=TURNING,
            listed=_is_tabled(chain, body),
        )
    for name, diameter in case.pins.items():
        _add_rubbing(analysis, chain, motions, name, diameter)


def _add_rubbing(analysis: Analysis, chain: Chain, motions: Motions, pin: str, diameter: float) -> None:
    """Where a pin joins more than two links, it is of the pair that rub fastest, and the label names them."""
    spin = analysis.magnitude("rad/s")
    by_speed = sorted(chain.carriers(pin), key=lambda body: spin.clean(motions[body].omega))
    pair = by_speed[0], by_speed[-1]
    rubbing = spin.clean(motions[pair[1]].omega - motions[pair[0]].omega) * diameter / 2000
    label = f"Rubbing velocity at {lettered(pin)}"
    if len(by_speed) > 2:
        first, second = sorted(pair, key=chain.number)
        label += f", {second} on {first}"
    analysis.add(f"rubbing_{pin}", label, rubbing, "m/s")


def _add_accelerations(analysis: Analysis, assembly: Assembly, motions: Motions, of: dict[str, Any]) -> None:
    chain = assembly.chain
    for body, point, base, _ in _relative_pairs(assembly):
        arm, motion, pair = assembly.points[point] - assembly.points[base], motions[body], joined(point, base)
        words = f"{lettered(point)} relative to {lettered(base)}"
        for key, label, factor, mark in (
            ("radial", "Radial acceleration", -(motion.omega**2), "^{r}"),
            ("tangential", "Tangential acceleration", 1j * motion.alpha, "^{t}"),
            ("a", "Acceleration", 1j * motion.alpha - motion.omega**2, ""),
        ):
            symbol = f"a{mark}_{{{pair}}}"
            _add_vector(analysis, f"{key}_{point}_{base}", f"{label} of {words}", factor * arm, "m/s2", symbol, False)
    for name, slide in chain.guides.items():
        first, second = travel_rates(chain, motions, slide)
        coriolis = 2j * motions[slide.host].omega * first.real * guide_way(chain, assembly.poses, slide)
        moving = slide.host != FRAME and name in chain.slides
        _add_vector(analysis, f"coriolis_{name}", f"Coriolis component at {name}", coriolis, "m/s2", "", moving)
        analysis.add(
            f"slide_a_{name}",
            slide.rate_label("accel."),
            second.real / 1000,
            "m/s2",
            senses=guide_senses(assembly, slide),
            listed=moving,
        )
    for name, a in of.items():
        moves = name not in chain.bodies[FRAME]
        _add_vector(analysis, f"a_{name}", f"Acceleration of {lettered(name)}", a, "m/s2", f"a_{{{name}}}", moves)
    for body in chain.moving:
        alpha, symbol = motions[body].alpha, f"α_{{{chain.number(body)}}}"
        analysis.add(
            f"alpha_{body}",
            f"Ang. accel. of {chain.labelled(body)}",
            alpha,
            "rad/s2",
            symbol,
            senses=TURNING,
            listed=_is_tabled(chain, body),
        )
