"""One gesture, from the case before it to the case after, which picks the assembly that is on the board."""

import math
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import replace

from drafting.app.web.jobs.sketch import fitting, linking, removing, renaming, setting, sizing
from drafting.app.web.jobs.sketch.draft import Draft, plain
from drafting.app.web.jobs.sketch.gesture import BoardPlace, Gesture, PartKind, Tool
from drafting.app.web.jobs.sketch.layout import Document, Layout, bare_chain, geometry_of, laid_out, loosely
from drafting.app.web.jobs.sketch.writing import near_of
from drafting.board.geometry import bearing
from drafting.case.errors import CaseError
from drafting.case.reading import plain_copy
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.position.choice import word_for
from drafting.topics.linkage.position.controls import same_assembly
from drafting.topics.linkage.position.diagnosis import assemble
from drafting.topics.linkage.position.poses import travel

_TOOLS: dict[Tool, Callable[[Draft, Gesture], None]] = {
    "link": linking.add_link,
    "pivot": linking.add_pivot,
    "point": linking.add_point,
    "driver": linking.drive,
    "slider": fitting.add_slider,
    "wheel": fitting.add_wheel,
    "load": fitting.add_load,
    "move": sizing.move,
    "turn": sizing.turn,
    "set": setting.set_value,
    "rename": renaming.rename,
    "remove": removing.remove,
}


def acted(document: Document, before: Layout, gesture: Gesture) -> tuple[Draft, Layout]:
    for spot in filter(None, (gesture.start, gesture.end)):
        _check_there(before, spot)
    draft = Draft(plain_copy(document), before, gesture.pixel)
    _TOOLS[gesture.do](draft, gesture)
    if gesture.do in ("remove", "pivot"):
        removing.prune(draft)
    _drop_empty(draft.document, document)
    if gesture.do == "move":
        _reset_drivers(draft)
    case = _hinted(draft)
    is_retyped = gesture.do in ("set", "turn")
    if is_retyped:
        case = _on_same_assembly(before, case) if before.is_assembled else _as_named(before.case.assembly, case)
    after = _with_phases(draft, laid_out(case))
    draft.document["near"] = near_of(after)
    _name_assembly(draft, after, is_retyped)
    _drop_empty(draft.document, document)
    draft.document.setdefault("frame", {})
    return draft, after


def _check_there(layout: Layout, spot: BoardPlace) -> None:
    case = layout.case
    known: dict[PartKind | None, Collection[str]] = {
        "joint": layout.points,
        "link": case.links,
        "slider": case.sliders,
        "wheel": case.discs,
        "contact": case.contacts,
    }
    if spot.kind in known and spot.name not in known[spot.kind]:
        raise CaseError("that part has gone from the sketch.")


def _drop_empty(document: Document, before: Document) -> None:
    for key in [key for key, value in document.items() if value in ({}, []) and before.get(key) != value]:
        del document[key]


def _hinted(draft: Draft) -> LinkageCase:
    """The draft's geometry, with its places alone to pick the assembly."""
    case = geometry_of(draft.document)
    near = {name: draft.places[name] for name in bare_chain(case).moving_points if name in draft.places}
    return case.model_copy(update={"near": near, "assembly": None})


def _on_same_assembly(before: Layout, case: LinkageCase) -> LinkageCase:
    """New sizes may carry a point far from its hint, but each pair of links still crosses as it did."""
    with suppress(CaseError):
        hints = {"near": {name: before.points[name] for name in case.near}, "assembly": None}
        settings = same_assembly(before.case.model_copy(update=hints))(case.model_copy(update=hints))
        if isinstance(near := settings.get("near"), dict):
            hints["near"] = {name: complex(*at) * before.unit for name, at in near.items()}
        return case.model_copy(update=hints)
    return case


def _as_named(word: str | None, case: LinkageCase) -> LinkageCase:
    """Sizes that did not close have left the hints far behind, so `assembly` has the last word."""
    with suppress(CaseError):
        for assembly in assemble(case) if word else ():
            if word_for(assembly) == word:
                return case.model_copy(update={"near": {name: assembly.points[name] for name in case.near}})
    return case


def _reset_drivers(draft: Draft) -> None:
    """A drag may turn or push a driver, whose setting is then read off the board. So is a phase."""
    case, before = _hinted(draft), draft.before
    chain = bare_chain(case)
    loose = loosely(case, chain.with_drives())
    for driver, drive in zip(draft.drivers, before.chain.drives, strict=False):
        if "position" in driver:
            slide = chain.guides[driver["slider"]]
            was, now = (float(travel(each.chain, each.assembly.poses, slide).real) for each in (before, loose))
            if draft.rounded(now - was):
                driver["position"] = draft.rounded(now)
        elif "angle" in driver:
            base = drive.motor.host if drive.motor else "frame"
            swing = _swing(draft, loose, driver["link"]) - _swing(draft, loose, base)
            typed = before.case.driver[before.chain.drives.index(drive)].angle
            if typed is not None and round(swing):
                driver["angle"] = round(typed + swing * (drive.sense if drive.from_dead_centre else 1)) % 360
    for link in draft.document.get("phase", {}).keys() & case.links.keys():
        if round(_swing(draft, loose, link)):
            draft.table("phase")[link] = round(bearing(complex(loose.assembly.poses[link].axis)))


def _swing(draft: Draft, after: Layout, body: str) -> float:
    """The degrees through which the drag has turned a link's first length."""
    own = list(after.chain.bodies[body])
    if body == "frame" or len(own) < 2:
        return 0.0
    was, now = (places[own[1]] - places[own[0]] for places in (draft.before.points, draft.places))
    return math.remainder(bearing(now) - bearing(was), 360)


def _with_phases(draft: Draft, layout: Layout) -> Layout:
    """Rolling leaves the angles of some links open, and the case is to state those as they are drawn."""
    placing = layout.assembly.placing
    if not (layout.is_assembled and placing):
        return layout
    for drive in placing.chain.drives:
        is_left_open = drive.is_phase and not drive.has_setting
        turns_link = drive.body in layout.case.links and not drive.slide
        if is_left_open and turns_link:
            draft.table("phase")[drive.body] = plain(round(drive.value % 360, 1))
    return replace(layout, case=layout.case.model_copy(update={"phase": geometry_of(draft.document).phase}))


def _name_assembly(draft: Draft, after: Layout, is_retyped: bool) -> None:
    """`assembly` is kept true. It is begun when a typed size first fails to close, to outlast the sizes that follow."""
    if after.is_assembled:
        word = word_for(after.assembly) if "assembly" in draft.document else None
    elif is_retyped:
        word = word_for(draft.before.assembly) if draft.before.is_assembled else draft.before.case.assembly
    else:
        word = None
    if word:
        draft.document["assembly"] = word
    else:
        draft.document.pop("assembly", None)
