"""Warnings about a loaded chain's discs and contacts."""

import math
from collections.abc import Iterator

from drafting.board.geometry import dot, polar
from drafting.results.analysis import Analysis
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.loaded import is_uniform_bar
from drafting.topics.linkage.model.touching import typed_name
from drafting.topics.linkage.position.assembly import Assembly


def parting_warnings(assembly: Assembly, analysis: Analysis) -> Iterator[tuple[str, str]]:
    """Surfaces can only push. A pin of no radius has a side of its slot to each hand."""
    for name, contact in assembly.chain.contacts.items():
        force = analysis.results.get(f"normal_{name}")
        can_part = contact.disc.radius and not contact.is_held
        if not can_part or force is None or force.direction is None:
            continue
        push = contact.normal(assembly).direction * (-1 if contact.inside else 1)  # on the guest
        if dot(polar(1, force.direction), push) < 0:
            message = (
                f"The contact '{typed_name(name)}' would have to pull in this position, so its surfaces would part. "
                "The forces hold only if it is a slot or groove. Otherwise add the load or weight that keeps it closed."
            )
            yield "contact-parts", message


def disc_mass_warnings(case: LinkageCase, chain: Chain) -> Iterator[tuple[str, str]]:
    for name, keys in case.masses.items() if chain.loading.masses else ():
        disc = chain.discs.get(name)
        if disc is None:
            continue
        is_wheel = disc.body == name and disc.radius
        if is_wheel and is_uniform_bar(chain, name, keys):
            gyration = case.show.number(disc.radius / math.sqrt(2), "mm")
            message = (
                f"'{name}' is taken as a uniform bar between its first two points, as any link is. For a solid disc, "
                f'write {name} = {{ mass = …, at = "{disc.at}", gyration = {gyration} }}.'
            )
            yield "mass-as-bar", message
