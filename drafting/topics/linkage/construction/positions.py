"""What is measured on the space diagram itself."""

from collections.abc import Collection

from drafting.board.reading import Reading
from drafting.case.errors import listed
from drafting.topics.linkage.construction.pairs import slide_construction
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.families import four_bar
from drafting.topics.linkage.model.names import lettered


def measure_positions(space: Space) -> dict[str, Reading]:
    board, chain, readings = space.board, space.chain, {}
    touches = {name: space.place(contact.mark) for name, contact in chain.contacts.items()}
    for name, at in (space.points | touches).items():
        readings[f"x_{name}"], readings[f"y_{name}"] = board.measure(0, at, along=1), board.measure(0, at, along=1j)
    for body in chain.moving:
        at = space.on(body, 0j)
        readings[f"angle_{body}"] = board.measure_angle(
            at, at + chain.size, space.on(body, chain.size), whole_turn=True
        )
    for name, slide in chain.guides.items():
        guide = space.guide(slide)
        readings[f"slide_{name}"] = board.measure(guide.through, space.points[slide.at], along=guide.direction)
    if bar := four_bar(chain, space.scheme.stages):
        b, c, d = (space.points[pin] for pin in bar.pins[1:])
        readings["transmission_angle"] = abs(board.measure_angle(c, b, d))
    return readings


def how_to_measure(space: Space, keys: Collection[str]) -> str:
    chain = space.chain
    parts = [
        f"the {axis} of {lettered(chain.contacts[name].mark if name in chain.contacts else name)} from the origin"
        for name in (*space.points, *chain.contacts)
        for axis in "xy"
        if f"{axis}_{name}" in keys
    ]
    parts += [f"the angle of {chain.called(body)} from +x" for body in chain.moving if f"angle_{body}" in keys]
    for name, slide in chain.guides.items():
        if f"slide_{name}" in keys:
            parts.append(slide_construction(slide).travel_words(space))
    if "transmission_angle" in keys and (bar := four_bar(chain, space.scheme.stages)):
        parts.append(f"the transmission angle {lettered(*bar.pins[1:])}")
    return f"Measure {listed(parts)}."
