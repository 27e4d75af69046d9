"""Finding room on a plate for its name, and for the letter of each hole."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from drafting.board.geometry import Points, bearing, polar, unit
from drafting.part.outline import Engraving
from drafting.sheet.lettering import verbatim, width_of
from drafting.sheet.primitives import upright
from drafting.topics.linkage.plates.members import Member
from drafting.topics.linkage.plates.sizes import PlateSizes

_ROOM = 0.85  # heights of a capital, kept clear each side of the middle of the words
_ALONG = np.linspace(-0.5, 0.5, 13)
_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.15, 0.85)

_Place = tuple[complex, float]  # the middle of the words, and their angle


def engravings(member: Member, sizes: PlateSizes) -> list[Engraving]:
    """The name comes first. Whatever finds no room, however small, is left off."""
    done: list[Engraving] = []
    places = _places_for_name(member, sizes)
    for height in sizes.width / 3 * 0.8 ** np.arange(10):
        if done := _fitted(member.title, float(height), places, member, sizes, []):
            break
    for name, at in member.holes.items():
        round_it = [(at + polar((sizes.hole + sizes.wall) / 2, 90 + 45 * step), 0.0) for step in range(8)]
        done += _fitted(name, 0.4 * sizes.wall, round_it, member, sizes, done)
    return done


def _places_for_name(member: Member, sizes: PlateSizes) -> list[_Place]:
    """Between two holes; or else along a side, half a link's width in from it or in the wall beside a slot."""
    outline = member.outline
    if len(outline.arcs) == 1:
        centre, radius = outline.arcs[0].centre, outline.arcs[0].radius
        reaches = (radius + sizes.hole / 2) / 2, radius - sizes.width / 2
        return [(centre + side * reach, 0.0) for reach in reaches for side in (-1j, 1j, 1, -1)]
    lines = [(start, end, 0.0) for start, end in combinations(member.holes.values(), 2)]
    sides = sorted(outline.sides, key=lambda side: -abs(side.end - side.start))
    lines += [(side.start, side.end, inset) for inset in (sizes.width / 2, sizes.wall / 2) for side in sides]
    return [
        (start + (end - start) * share + 1j * unit(end - start) * inset, upright(bearing(end - start)))
        for start, end, inset in lines
        for share in _SHARES
    ]


def _fitted(
    text: str, height: float, places: Sequence[_Place], member: Member, sizes: PlateSizes, others: Sequence[Engraving]
) -> list[Engraving]:
    """At the first place that has room, if any has."""
    trials = [Engraving(text, at, height, angle) for at, angle in places]
    spines = np.array([_spine(trial) for trial in trials])
    room = member.depth(spines, sizes.hole).min(axis=1)
    for other in others:
        room = np.minimum(room, abs(spines[..., None] - _spine(other)).min(axis=(1, 2)) - _ROOM * other.height)
    return [trial for trial, each in zip(trials, room, strict=True) if each >= _ROOM * height][:1]


def _spine(words: Engraving) -> Points:
    length = max(width_of(verbatim(words.text), words.height) - words.height / 2, 0)
    return words.at + polar(length, words.angle) * _ALONG
