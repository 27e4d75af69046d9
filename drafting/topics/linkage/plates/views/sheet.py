"""The plate of the assembly: its plan, its sections, the parts list and the notes."""

from drafting.part.wording import size_text
from drafting.sheet.lettering import verbatim
from drafting.sheet.panels import Notes
from drafting.sheet.plate import Plate
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.plates.report import strike_words
from drafting.topics.linkage.plates.sizes import usual_thickness
from drafting.topics.linkage.plates.stack import Stack
from drafting.topics.linkage.plates.views.items import Items
from drafting.topics.linkage.plates.views.plan import PlatesPlan
from drafting.topics.linkage.plates.views.sections import section_views


def assembly_plate(stack: Stack) -> Plate:
    items = Items(stack)
    views = [PlatesPlan(stack, items).view(), *section_views(stack, items)]
    return Plate("Assembly of the plates", views, [items.table(), Notes("Notes", _notes(stack))], is_chosen=True)


def _notes(stack: Stack) -> list[str]:
    show, travel = stack.case.show, stack.travel
    width, hole = size_text(show, stack.sizes.width), size_text(show, stack.sizes.hole)
    notes = [
        f"Links are {width} wide, with holes of {hole}.",
        "Layer 1 is at the back. Engraved faces are to the front.",
    ]
    if stack.strikes:
        notes += [f"Collision: {verbatim(strike_words(stack, strike))}." for strike in stack.strikes]
    else:
        others = ", with the other drivers keeping pace" if len(stack.case.driver) > 1 else ""
        notes.append(f"No plate meets another, or a pin or spacer, as {travel.driver} {travel.words}{others}.")
    if stack.layer[stack.members.links[FRAME]] > 1:
        notes.append("Links pass on both sides of the frame, so hold it where they do not reach.")
    notes.append("Pins end flush with their plates: a head or a nut needs room of its own.")
    if any(member.runs_in for member in stack.layer):
        notes.append("A block or shoe lies in its slot, in the layer of the plate that guides it.")
    if stack.members.riders:
        notes.append("A shoe, rail or loose disc is held to its link by two pins, and moves with it.")
    if not stack.has_thickness:
        notes.append(f"Where no thickness is given, {size_text(show, usual_thickness(stack.case))} is taken.")
    return notes
