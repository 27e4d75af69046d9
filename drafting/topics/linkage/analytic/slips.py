"""The usual mistakes in a linkage problem, each worked through to the numbers that it gives."""

from collections.abc import Iterator
from contextlib import suppress

from drafting.case.errors import CaseError
from drafting.results.analysis import Analysis
from drafting.topics.linkage.analytic import results
from drafting.topics.linkage.construction.measuring import construct, measure
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.briefing import scheme_of
from drafting.topics.linkage.position.choice import differences, word_for
from drafting.topics.linkage.position.diagnosis import assemble
from drafting.topics.linkage.position.driving import driven
from drafting.topics.topic import Slip

_MOST_ASSEMBLIES = 8
_SPINS = ("omega", "alpha")
_CORIOLIS = (
    ("coriolis-omitted", 0, "was left out. A block that slides on a turning link has 2ωv, square to the guide"),
    ("coriolis-reversed", -2, "points the wrong way. Turn the block's sliding velocity 90° in the guide's sense"),
    ("coriolis-halved", 1, "was taken as ωv. It is 2ωv"),
)


def slips(case: LinkageCase) -> Iterator[Slip]:
    placed, *others = assemble(case)
    chosen = driven(case, placed)
    right = results.at_instant(case, chosen)
    yield Slip(
        "ratio-inverted",
        "This is upside down. A velocity ratio is the output's speed over the input's, and a mechanical advantage is "
        "the input's over the output's.",
        {
            key: 1 / result.analytic
            for key, result in right.results.items()
            if key.startswith(("velocity_ratio_", "mechanical_advantage_")) and result.analytic
        },
    )
    if case.has_position and case.has_speeds:
        yield from _slips_in_rates(case, chosen, right)
    for other in others[:_MOST_ASSEMBLIES]:
        if moved := differences(placed, other):
            with suppress(CaseError):
                values = results.at_instant(case, driven(case, other)).results
                yield Slip(
                    "other-assembly",
                    f"This is right for the other assembly, with {next(iter(moved))} on the other crossing of its "
                    f"arcs. Compare your space diagram with the sheet's, or choose yours {_how(case, placed, other)}.",
                    {key: result.analytic for key, result in values.items() if result.analytic is not None},
                )


def _slips_in_rates(case: LinkageCase, assembly: Assembly, right: Analysis) -> Iterator[Slip]:
    yield Slip(
        "diameter-for-radius",
        "The pin's diameter was used. A rubbing velocity is the pin's radius times the difference of ω.",
        {f"rubbing_{name}": 2 * right[f"rubbing_{name}"] for name in case.pins},
    )
    yield Slip(
        "radial-only",
        "This is the radial component alone. Add the tangential component, square to the link, as a vector.",
        _radial_parts(assembly, right),
    )
    if assembly.chain.contacts:
        yield from _contact_slips(assembly, right)
    slots = [slide for slide in assembly.chain.slides.values() if slide.host != FRAME]
    if slots:
        yield Slip(
            "block-for-link",
            "This is the block's own. The point of the link under it does not share the block's sliding.",
            {f"{rate}_{slot.at}_on_{slot.host}": right[f"{rate}_{slot.at}"] for slot in slots for rate in "va"},
        )
        yield from _coriolis(case, assembly, right)


def _contact_slips(assembly: Assembly, right: Analysis) -> Iterator[Slip]:
    contacts = [(each, each.guest, each.host) for each in assembly.chain.contacts.values()]
    both_ways = [*contacts, *((each, host, guest) for each, guest, host in contacts)]
    yield Slip(
        "contact-points-alike",
        "This is for the other link's point at the contact. Rolling gives the two one velocity, but not one "
        "acceleration; slipping gives them neither.",
        {
            f"{rate}_{contact.name}_on_{body}": right[f"{rate}_{contact.name}_on_{other}"]
            for contact, body, other in both_ways
            for rate in "va"
        },
    )
    spins: dict[str, float] = {}
    for contact, body, _ in both_ways:
        if contact.carrier not in (None, FRAME) and contact.rolls and body != FRAME:
            spins |= {f"{rate}_{body}": right[f"{rate}_{body}"] - right[f"{rate}_{contact.carrier}"] for rate in _SPINS}
    yield Slip(
        "relative-to-arm",
        "This is the rate relative to the line of centres, which turns too. Add that line's own rate to it.",
        spins,
    )


def _how(case: LinkageCase, chosen: Assembly, other: Assembly) -> str:
    is_named = case.assembly and word_for(other) != word_for(chosen)
    return f'with assembly = "{word_for(other)}"' if is_named else "under [near]"


def _radial_parts(assembly: Assembly, right: Analysis) -> dict[str, float]:
    chain, values = assembly.chain, {}
    for body in chain.moving:
        for point in chain.bodies[body]:
            for base in chain.bodies[body].keys() - {point}:
                values[f"a_{point}_{base}"] = right[f"radial_{point}_{base}"]
                if base == chain.pivot(body):
                    values[f"a_{point}"] = right[f"radial_{point}_{base}"]
    return values


def _coriolis(case: LinkageCase, assembly: Assembly, right: Analysis) -> Iterator[Slip]:
    """The polygon drawn again as the student drew it."""
    for code, factor, words in _CORIOLIS:
        readings = measure(case, construct(case, scheme_of(assembly), coriolis=factor))
        yield Slip(
            code,
            f"The Coriolis component {words}.",
            {key: reading.value for key, reading in readings.items() if right.results[key].unit.endswith("s2")},
        )
