"""The equations that are no loops: what rolls does not slip, and a motor turns one link on another."""

from collections.abc import Iterator

from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Rolling
from drafting.topics.linkage.working.network import Network
from drafting.topics.linkage.working.vectors import POSITION, VELOCITY, Coordinate, Coupling

Term = tuple[int, tuple[str, float] | None, Coordinate | None]


def couplings_of(network: Network) -> list[Coupling]:
    found = [
        _coupling(f"Rolling at {lettered(contact.mark)}, with no slip:", _slip(network, contact), VELOCITY)
        for contact in network.chain.rolling
    ]
    for drive in dict.fromkeys((*network.chain.drives, *network.placers)):
        if motor := drive.motor:
            guest, host = (network.axis(body).angle for body in (motor.guest, motor.host))
            terms: list[Term] = [(1, None, guest), (-1, None, host), (-1, None, network.driven_by(drive))]
            found.append(_coupling(f"The motor at {lettered(motor.at)}:", iter(terms), POSITION))
    return list(dict.fromkeys(found))


def _coupling(heading: str, terms: Iterator[Term], first_order: int) -> Coupling:
    """Less the terms of bodies that never turn."""
    return Coupling(heading, tuple((sign, radius, each) for sign, radius, each in terms if each), first_order)


def _slip(network: Network, contact: Rolling) -> Iterator[Term]:
    chain = network.chain
    guest, host = (network.axis(body).angle for body in (contact.guest, contact.host))
    own = _radius(contact.disc.name, contact.disc.radius)
    if contact.edge:
        offset = chain.offset(contact.edge)
        side, own = 1 if offset > 0 else -1, _radius(contact.disc.name, abs(offset))
        yield from ((sign, None, network.travels[rail].travel) for rail, sign in contact.rails)
        yield from ((side, own, guest), (-side, own, host))
        return
    assert contact.carrier is not None
    _, mate = contact.discs
    other, carrier = _radius(mate.name, mate.radius), network.axis(contact.carrier).angle
    side = -1 if contact.inside else 1
    yield from ((1, other, host), (-1, other, carrier), (side, own, guest), (-side, own, carrier))


def _radius(disc: str, length: float) -> tuple[str, float]:
    return f"r_{{{disc}}}", length
