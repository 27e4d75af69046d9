"""The tools that add sliders, wheels and loads."""

from typing import Any

from drafting.app.web.jobs.sketch.draft import Draft, degrees, plain
from drafting.app.web.jobs.sketch.gesture import BoardPlace, Gesture
from drafting.app.web.jobs.sketch.linking import REACH, distance_to, joint_at
from drafting.board.geometry import dot, polar
from drafting.case.errors import CaseError
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.names import joined

_STEP = 15  # degrees, to which a direction that is dragged is rounded
_WHEEL = 45  # pixels: the radius of a wheel that is only clicked
_LEVEL = 2 * REACH  # pixels: a guide that passes this near a pivot goes through it


def add_slider(draft: Draft, gesture: Gesture) -> None:
    """A drag shows the guide: a link, a pivot or a direction. A click finds the likeliest."""
    if gesture.start.kind == "joint" and draft.is_fixed(gesture.start.name) and not gesture.end:
        raise CaseError(f"{gesture.start.name} is fixed. For a link that slides through it, drag from it to that link.")
    at, end = joint_at(draft, gesture.start), gesture.end
    host = _link_under(draft, at) if end is None else None
    if end and end.kind in ("link", "slider") and end.name not in draft.links_at(at):
        host = end.name
    if end and end.kind == "joint" and not draft.is_fixed(end.name):
        host = next((body for body in draft.links_at(end.name) if body not in draft.links_at(at)), None)
    if host:
        name = draft.new_name("block")
        draft.table("sliders")[name] = {"at": at, "on": host, **_slot(draft, host, draft.places[at])}
    elif draft.is_fixed(at):
        raise CaseError(f"{at} is fixed, so it cannot slide on the frame. Drag from it to a link.")
    else:
        name = draft.new_name("slider")
        draft.table("sliders")[name] = {"at": at, **_guide(draft, at, end)}
        if isinstance(draft.table("sliders")[name]["through"], list):
            draft.asks = [f"sliders.{name}.through"]
    draft.chosen = f"slider:{name}"


def _link_under(draft: Draft, point: str) -> str | None:
    bodies = draft.before.chain.bodies
    others = [link for link in draft.table("links") if point not in bodies[link] and len(bodies[link]) > 1]
    is_new = point not in draft.before.points
    under = (link for link in others if distance_to(draft, link, draft.places[point]) <= _LEVEL * draft.pixel)
    return None if is_new else next(under, None)


def _slot(draft: Draft, host: str, towards: complex) -> dict[str, Any]:
    """Along a link's first length. A block or a wheel has none, so its slot runs from its pin."""
    first, *others = draft.before.chain.bodies[host]
    if others:
        return {"along": joined(first, others[0])}
    axis = complex(draft.before.assembly.poses[host].axis)
    return {"through": first, "angle": degrees((towards - draft.places[first]) / axis, _STEP) % 180}


def _guide(draft: Draft, point: str, end: BoardPlace | None) -> dict[str, Any]:
    at = draft.places[point]
    if end and end.kind == "joint" and draft.is_fixed(end.name):
        return {"through": end.name, "angle": degrees(at - end.at, _STEP) % 180}
    if end:
        return line_through(draft, at, degrees(end.at - at, _STEP) % 180)
    for angle in (0, 90):
        if isinstance((line := line_through(draft, at, angle))["through"], str):
            return line
    ends = [name for link in draft.links_at(point) for name in draft.before.chain.bodies[link] if name != point]
    rod = at - draft.places[ends[0]] if ends else 1 + 0j
    return line_through(draft, at, 0 if abs(rod.real) >= abs(rod.imag) else 90)


def line_through(draft: Draft, at: complex, angle: float) -> dict[str, Any]:
    """A line of the frame: through a pivot if it passes near one, and else stated by where it crosses an axis."""
    across = polar(1, angle + 90)
    misses = {name: abs(dot(across, draft.places[name] - at)) for name in draft.table("frame")}
    nearest = min(misses, key=misses.__getitem__, default=None)
    if nearest and misses[nearest] <= _LEVEL * draft.pixel:
        return {"through": nearest, "angle": plain(angle)}
    return {"through": draft.pair(at if angle % 90 else across * dot(across, at)), "angle": plain(angle)}


def add_wheel(draft: Draft, gesture: Gesture) -> None:
    """From its centre to what it touches. Begun on a wheel's rim, it only adds the contact."""
    start, end, discs = gesture.start, gesture.end, draft.table("discs")
    if start.kind == "wheel":
        _touch(draft, start.name, end or start, needs_road=True)
        return
    centre = joint_at(draft, start, is_fixed=True)
    if centre not in draft.before.points and draft.before.points and draft.is_fixed(centre):
        draft.asks = [f"frame.{centre}"]
    # A gear on a crank's pivot turns with the crank.
    cranks = [link for link in draft.links_at(centre) if draft.is_fixed(centre) and link not in discs]
    name = cranks[0] if cranks else draft.new_name("gear" if draft.is_fixed(centre) else "wheel")
    radius = abs(end.at - draft.places[centre]) if end else _WHEEL * draft.pixel
    discs[name] = {"at": centre, "radius": draft.size(radius)}
    draft.chosen = f"wheel:{name}"
    draft.asks.append(f"discs.{name}.radius")
    if not (draft.drivers or draft.before.chain.moving):
        draft.set_drivers([{"link": name}])
    is_free_end = not draft.is_fixed(centre) and len(draft.links_at(centre)) == 1
    _touch(draft, name, end or BoardPlace(x=start.x, y=start.y - radius), needs_road=is_free_end)


def _touch(draft: Draft, name: str, spot: BoardPlace, needs_road: bool) -> None:
    disc, contacts, known = draft.table("discs")[name], draft.table("contacts"), draft.before.chain.discs
    centre = draft.places[disc["at"]]
    radius = known[name].radius if name in known else disc["radius"] * draft.before.unit
    if spot.kind == "wheel" and spot.name != name:
        mate = known[spot.name]
        apart = abs(draft.places[mate.at] - centre)
        contacts[draft.new_name("mesh")] = {"between": [mate.name, name]}
        if apart < mate.radius:
            contacts[list(contacts)[-1]]["inside"] = True
        disc.pop("diameter", None)
        disc["radius"] = plain(round(abs(apart - mate.radius) / draft.before.unit, 6))
    elif spot.kind == "link" and spot.name not in draft.links_at(disc["at"]):
        edge = _slot(draft, spot.name, centre)
        contacts[draft.new_name("face")] = {"disc": name, "on": spot.name, **edge, "slips": True}
    elif needs_road:
        if draft.is_fixed(disc["at"]):
            raise CaseError(f"'{name}' turns on a pivot, so it cannot roll away. Drag from it to a wheel or a link.")
        towards = degrees(spot.at - centre, _STEP)
        road = line_through(draft, centre + polar(radius, towards), (towards + 90) % 180)
        contacts[draft.new_name("road")] = {"disc": name, **road}


def add_load(draft: Draft, gesture: Gesture) -> None:
    """A force at a joint, the way that it is dragged; a force along a slider's guide; or a torque on a link."""
    spot, end, chain = gesture.start, gesture.end, draft.before.chain
    name = chain.discs[spot.name].body if spot.kind == "wheel" else spot.name
    force, torque = ("20 lbf", "100 lbf in") if draft.before.case.units == "in" else ("100 N", "10 N m")
    if spot.kind == "joint" and end is None:
        name = next((block for block in draft.table("sliders") if chain.slides[block].at == name), name)
    if name in chain.slides:
        way = draft.before.assembly.guide(chain.slides[name]).direction
        load = f"-{force}" if end and dot(way, end.at - spot.at) < 0 else force
    elif name in chain.moving_points:
        load = f"{force} at {degrees(end.at - spot.at, _STEP) if end else 270}"
    elif name in chain.links and name != FRAME:
        load = f"{torque} cw"
    else:
        raise CaseError("a load acts on a moving joint, a slider or a link. Pick one of those.")
    draft.table("loads")[name] = load
    draft.chosen, draft.asks = f"load:{name}", [f"loads.{name}"]
