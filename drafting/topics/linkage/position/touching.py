"""Which side of its edge a disc lies on, and whether the discs that links hold do touch."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from drafting.board.noise import Magnitude
from drafting.case.errors import CaseError
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import joined
from drafting.topics.linkage.model.pairs import Contact, Track
from drafting.topics.linkage.model.touching import FIT, typed_name
from drafting.topics.linkage.position.poses import Poses, guide_way, point_at, travel

_SIDES = {"left": (1,), "right": (-1,), None: (1, -1)}


def disc_sides(case: LinkageCase, chain: Chain, bodies: Sequence[str]) -> Iterator[Chain]:
    """The chain with each choice of side, for the equivalent blocks among some bodies that have none yet."""
    tracks = [
        track for track in chain.tracks if track.name not in chain.offsets and {track.guest, track.host} <= set(bodies)
    ]
    choices = [dict.fromkeys(side * track.disc.radius for side in _sides(case, track)) for track in tracks]
    for offsets in product(*choices):
        yield replace(
            chain, offsets=chain.offsets | {track.name: at for track, at in zip(tracks, offsets, strict=True)}
        )


def _sides(case: LinkageCase, track: Track) -> tuple[int, ...]:
    return _SIDES[case.contacts[typed_name(track.name)].side]


def count_usual_sides(chain: Chain, poses: Poses) -> int:
    """A wheel is usually above its road, and a cam below its follower. At an upright edge, right stands for above."""
    count = 0
    for name, offset in chain.offsets.items():
        track = chain.slides[name]
        if offset and track.host in poses:
            to_disc = Magnitude(abs(offset)).clean_vector(complex(1j * offset * guide_way(chain, poses, track)))
            is_above = (to_disc.imag, to_disc.real) > (0, 0)
            count += is_above == (track.host == FRAME)
    return count


def touching(case: LinkageCase, found: Sequence[tuple[Chain, Poses]]) -> list[Chain | None]:
    """Each chain with the sides of its held discs, or None if one does not touch. Raises CaseError if none does."""
    chains: list[Chain | None] = []
    refusals = []
    for chain, poses in found:
        try:
            for contact in (each for each in chain.contacts.values() if each.is_held):
                chain = _held(case, chain, poses, contact)
            chains.append(chain)
        except CaseError as refusal:
            chains.append(None)
            refusals.append(refusal)
    if len(refusals) == len(found):
        raise refusals[0]
    return chains


def _held(case: LinkageCase, chain: Chain, poses: Poses, contact: Contact) -> Chain:
    edge = contact.edge
    if edge is None:
        _check_discs(case, chain, poses, contact)
        return chain
    disc, key = contact.disc, f"contacts.{typed_name(contact.name)}"
    offset = Magnitude(chain.extent).clean(float(travel(chain, poses, edge).imag))
    if abs(abs(offset) - disc.radius) > FIT * disc.radius:
        distance, radius = case.show.apart(abs(offset), disc.radius, "mm")
        raise CaseError(
            f"'{disc.name}' cannot touch the edge of '{contact.host}': its centre {disc.at} is kept {distance} from "
            f"that, and its radius is {radius}. Correct the radius, or move the edge.",
            key,
        )
    if offset and (1 if offset > 0 else -1) not in _sides(case, edge):
        raise CaseError(f"the links keep '{disc.name}' on the other side of this edge. Leave this out.", f"{key}.side")
    return replace(chain, offsets=chain.offsets | {contact.name: offset})


def _check_discs(case: LinkageCase, chain: Chain, poses: Poses, contact: Contact) -> None:
    disc, mate = contact.discs
    apart = float(abs(point_at(chain, poses, disc.at) - point_at(chain, poses, mate.at)))
    if Magnitude(chain.extent).equal(apart, sum(contact.radii)):
        return
    distance, needed = case.show.apart(apart, sum(contact.radii), "mm")
    other_way = mate.radius + disc.radius if contact.inside else abs(mate.radius - disc.radius)
    mend = f"Correct a radius, or {joined(mate.at, disc.at)}."
    if abs(apart - other_way) <= FIT * other_way:
        mend = (
            "They would touch outside: leave `inside` out."
            if contact.inside
            else "For one inside the other, add inside = true."
        )
    raise CaseError(
        f"'{mate.name}' and '{disc.name}' cannot touch: '{contact.carrier}' keeps their centres {distance} apart, and "
        f"their radii {'differ by' if contact.inside else 'add up to'} {needed}. {mend}",
        f"contacts.{typed_name(contact.name)}",
    )
