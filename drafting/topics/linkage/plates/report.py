"""A stack's results and warnings."""

import numpy as np

from drafting.case.errors import listed
from drafting.results.analysis import Analysis
from drafting.sheet.lettering import verbatim
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.plates.meetings import Encounter
from drafting.topics.linkage.plates.stack import Stack

_MOST_TOLD = 6


def add_stack(analysis: Analysis, stack: Stack) -> None:
    analysis.add("link_width", "Width of the links", stack.sizes.width, "mm")
    analysis.add("link_hole", "Diameter of the pins", stack.sizes.hole, "mm")
    analysis.add("layers", "Layers of plates", len(stack.layers))
    note = "" if stack.has_thickness else "taking a usual thickness where [part] gives none"
    analysis.add("stack_height", "Height of the stack", stack.height(stack.layers), "mm", note=note)
    for member, layer in stack.layer.items():
        key = member.label if member.kind == "link" else f"{member.kind}_{member.label}"
        analysis.add(f"layer_{key}", f"Layer of {verbatim(member.title)}", layer, listed=False)
    for name, length in stack.members.slot_lengths.items():
        analysis.add(f"slot_length_{name}", f"Length of the slot for {verbatim(name)}", length, "mm", listed=False)
    for pin in stack.pins:
        analysis.add(f"pin_length_{pin.name}", f"Length of pin {lettered(pin.name)}", pin.length, "mm", listed=False)
    for code, message in _warnings(stack):
        analysis.warn(code, message)


def _warnings(stack: Stack) -> list[tuple[str, str]]:
    warnings = list(stack.thin_walls)
    if stack.strikes:
        told = [strike_words(stack, strike) for strike in stack.strikes[:_MOST_TOLD]]
        if untold := len(stack.strikes) - len(told):
            told.append(f"and {untold} more")
        message = (
            f"No order of layers was found that lets the plates pass. In the best, {'; '.join(told)}. Narrower links "
            "or a shorter `travel` may clear them."
        )
        warnings.append(("links-collide", message))
    if rolling := [f"'{name}'" for name, keys in stack.case.contacts.items() if not keys.slips]:
        message = (
            f"The plates have plain edges at {listed(rolling)}, so only friction makes them roll: no teeth are cut."
        )
        warnings.append(("plain-discs", message))
    return warnings


def strike_words(stack: Stack, strike: Encounter) -> str:
    """Over the stretch of the travel in which it is worst."""
    travel, overlaps = stack.travel, strike.gaps < 0
    what = f"{strike.first.called} {'strikes' if overlaps.any() else 'all but touches'} {strike.second.called}"
    is_met = overlaps if overlaps.any() else strike.is_close
    if is_met.all():
        return f"{what} in every position"
    clear, worst, count = np.flatnonzero(~is_met), int(strike.gaps.argmin()), len(is_met)
    before, after = clear[clear < worst], clear[clear > worst]
    start, end = (clear[-1] + 1, clear[0] - 1) if travel.is_endless else (0, -1)
    start, end = before[-1] + 1 if len(before) else start, after[0] - 1 if len(after) else end
    return f"{what} as {travel.driver} {travel.stretch(start % count, end % count)}"
