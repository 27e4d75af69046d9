"""The tools that add pivots, links, points and drivers."""

from drafting.app.web.jobs.sketch.draft import Draft, degrees
from drafting.app.web.jobs.sketch.gesture import BoardPlace, Gesture
from drafting.case.errors import CaseError
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.names import joined, split_names
from drafting.topics.linkage.position.poses import travel

REACH = 12  # pixels: a place this near a line is on it


def add_pivot(draft: Draft, gesture: Gesture) -> None:
    """On a joint, it fixes that to the frame, or frees it."""
    spot = gesture.start
    if spot.kind == "joint" and draft.is_fixed(spot.name):
        if not draft.links_at(spot.name):
            raise CaseError(f"no link has {spot.name}, so it cannot move. Draw a link from it first.")
        del draft.table("frame")[spot.name]
        draft.chosen = f"joint:{spot.name}"
        return
    for name, slide in draft.before.chain.slides.items():
        if slide.host == FRAME and spot.name in (slide.at, name):
            raise CaseError(f"{slide.at} runs along a fixed guide. Delete that first.")
    is_first = not draft.places
    name = joint_at(draft, spot, is_fixed=True)
    draft.fix(name, draft.places[name])
    draft.chosen, draft.asks = f"joint:{name}", [] if is_first else [f"frame.{name}"]


def add_link(draft: Draft, gesture: Gesture) -> None:
    """One that begins on the bare board begins at a new pivot."""
    if gesture.end is None:
        raise CaseError("a link has two ends. Drag from one to the other.")
    is_first = not draft.places
    start, end = joint_at(draft, gesture.start, is_fixed=True), joint_at(draft, gesture.end)
    if not (is_first or start in draft.before.points) and draft.is_fixed(start):
        draft.asks.append(f"frame.{start}")
    if draft.is_fixed(start) and draft.is_fixed(end):
        raise CaseError(f"{start} and {end} are both fixed, so the frame joins them already.")
    if start == end:
        raise CaseError(f"both ends are at {start}. Drag to another place.")
    if set(draft.links_at(start)) & set(draft.links_at(end)):
        raise CaseError(f"{start} and {end} are on one link already.")
    if draft.is_fixed(end):
        start, end = end, start
    name = _plated(draft, start, end) or _barred(draft, start, end)
    draft.chosen = f"link:{name}"
    draft.asks.append(f"links.{name}.{joined(start, end)}")


def _barred(draft: Draft, start: str, end: str) -> str:
    """The first link on a pivot is taken for the crank."""
    is_crank = draft.is_fixed(start) and not draft.drivers and not any(map(draft.links_at, draft.table("frame")))
    if is_crank:
        name = draft.new_name("crank")
        draft.set_drivers([{"link": name, "angle": degrees(draft.places[end] - draft.places[start])}])
    elif draft.is_fixed(start):
        name = draft.new_name("rocker", "lever")
    else:
        name = draft.new_name("coupler", "rod")
    draft.table("links")[name] = draft.shape_of([start, end])
    return name


def _plated(draft: Draft, start: str, end: str) -> str | None:
    """A triangle of bars is one rigid link, so its third side makes a plate of the other two."""
    links, chain = draft.table("links"), draft.before.chain
    named = {body for pair in chain.named_pairs for body in (pair.guest, pair.host)}
    named |= {disc.body for disc in chain.discs.values()} | {drive.body for drive in chain.drives}
    named |= {*draft.table("loads"), *draft.table("masses")}
    for first in draft.links_at(start):
        for second in draft.links_at(end):
            if not ({first, second} <= links.keys() and chain.bodies[first].keys() & chain.bodies[second].keys()):
                continue
            for plate, bar in (sorted((first, second), key=chain.number, reverse=late) for late in (False, True)):
                if bar not in named and len(chain.bodies[bar]) == 2:
                    links[plate] |= links.pop(bar) | draft.shape_of([start, end])
                    return plate
    return None


def add_point(draft: Draft, gesture: Gesture) -> None:
    """On the link where the gesture began, or else on the nearest."""
    spot = gesture.end or gesture.start
    if spot.kind == "joint":
        raise CaseError(f"{spot.name} is there already. Put the point on a link, or beside one.")
    is_on_body = gesture.start.kind in ("link", "wheel")
    link = _body_at(draft, gesture.start) if is_on_body else _nearest_link(draft, spot.at)
    name = _point_on(draft, link, spot.at)
    draft.chosen = f"joint:{name}"
    draft.asks = [f"links.{link}.{key}" for key in draft.table("links").get(link, ()) if name in split_names(key)]


def joint_at(draft: Draft, spot: BoardPlace, is_fixed: bool = False) -> str:
    """The joint that is there, or else a new one: on the link or wheel that is there, if there is one."""
    if spot.kind == "joint":
        return spot.name
    if spot.kind == "slider":
        return draft.before.chain.slides[spot.name].at
    if spot.kind in ("link", "wheel") and (body := _body_at(draft, spot)) != FRAME:
        return _point_on(draft, body, spot.at)
    return draft.new_point(spot.at, is_fixed)


def _body_at(draft: Draft, spot: BoardPlace) -> str:
    return draft.before.chain.discs[spot.name].body if spot.kind == "wheel" else spot.name


def _point_on(draft: Draft, body: str, at: complex) -> str:
    if body == FRAME:
        return draft.new_point(at, is_fixed=True)
    own, name = list(draft.before.chain.bodies[body]), draft.new_point(at)
    if len(own) == 1:
        _check_has_no_axis(draft, body)
        draft.table("links")[body] = draft.shape_of([*own, name])
        for driver in draft.drivers:
            if driver.get("link") == body:
                driver["angle"] = degrees(at - draft.places[own[0]])
        return name
    place = draft.in_axes(own[0], own[1], at)
    is_on_axis = abs(place.imag) <= REACH * draft.pixel
    draft.table("links")[body][name] = draft.rounded(place.real) if is_on_axis else draft.pair(place)
    return name


def _check_has_no_axis(draft: Draft, body: str) -> None:
    if body in draft.before.chain.slides:
        raise CaseError(f"'{body}' is a block, with only its pin. Draw a link from that.")


def _nearest_link(draft: Draft, at: complex) -> str:
    links = [link for link in draft.table("links") if len(draft.before.chain.bodies[link]) > 1]
    if not links:
        raise CaseError("a point belongs to a link. Draw one first.")

    def remoteness(link: str) -> float:
        """Beyond a pin, a place is as near to one link as to the other, so it goes to that with which it is in line."""
        first, second = list(draft.before.chain.bodies[link])[:2]
        return distance_to(draft, link, at) + abs(draft.in_axes(first, second, at).imag)

    return min(links, key=remoteness)


def distance_to(draft: Draft, link: str, at: complex) -> float:
    """From the bar that runs through a link's points along its axis."""
    first, second = list(draft.before.chain.bodies[link])[:2]
    spread = [draft.in_axes(first, second, draft.places[name]).real for name in draft.before.chain.bodies[link]]
    place = draft.in_axes(first, second, at)
    return abs(place - min(max(place.real, min(spread)), max(spread)))


def drive(draft: Draft, gesture: Gesture) -> None:
    """It is one more driver if the chain has a freedom to spare, and otherwise takes the last one's place."""
    spot, layout, drivers = gesture.start, draft.before, draft.drivers
    chain, poses = layout.chain, layout.assembly.poses
    body = _body_at(draft, spot)
    if spot.kind == "joint":
        blocks = [name for name, slide in chain.slides.items() if slide.at == spot.name]
        body = next(iter([*blocks, *draft.links_at(spot.name)]), "")
    if body in chain.guides:
        driver = {"slider": body, "position": draft.rounded(float(travel(chain, poses, chain.guides[body]).real))}
    elif body in chain.moving:
        driver = {"link": body, "angle": degrees(complex(poses[body].axis))}
    else:
        raise CaseError("a driver is a link or a slider. Pick one of those.")
    number = next((at for at, each in enumerate(drivers) if body in (each.get("link"), each.get("slider"))), None)
    if number is None:
        if drivers and chain.kutzbach <= len(drivers):
            old = drivers.pop()
            if old.keys() & driver.keys() and "speed_of" not in old:
                driver |= {key: old[key] for key in ("speed", "acceleration") if key in old}
        draft.set_drivers([*drivers, driver])
        number = len(drivers)
    draft.chosen = f"driver:{number}"
    draft.asks = [f"{draft.driver_key(number)}.{key}" for key in ("speed", "acceleration")]
