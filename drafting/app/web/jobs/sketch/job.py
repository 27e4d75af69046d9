"""The job that the board asks for."""

from functools import lru_cache
from typing import Any

from pydantic import ValidationError

from drafting import solving
from drafting.app.web.jobs.sketch.acting import acted
from drafting.app.web.jobs.sketch.entries import Entries
from drafting.app.web.jobs.sketch.figure import SketchFigure
from drafting.app.web.jobs.sketch.gesture import Gesture
from drafting.app.web.jobs.sketch.layout import Document, Layout, geometry_of, laid_out
from drafting.app.web.jobs.sketch.needs import Progress, has_loop
from drafting.app.web.jobs.sketch.writing import by_lengths, document_of, written
from drafting.case.errors import CaseError
from drafting.topics.linkage.model.building import build_chain


def sketched(text: str, gesture: dict[str, Any] | None = None, is_preview: bool = False) -> dict[str, Any]:
    """The figure of a case, after any gesture. A preview is for a drag that is under way, and has no text."""
    with solving.blaming(""):
        document, layout = _read(text)
        if gesture is None:
            return {"text": text, **_shown(document, layout, studied=True)}
        try:
            checked = Gesture.model_validate(gesture)
        except ValidationError:
            raise CaseError("that is beyond the board. Zoom to the sketch, and try again.") from None
        draft, after = acted(document, layout, checked)
        if is_preview:
            return _shown(draft.document, after, studied=False)
        if checked.key.startswith(("loads.", "masses.", "pins.")):
            build_chain(geometry_of(draft.document, checked.key.partition(".")[0]))
        text = written(text, draft.document)
        # Read afresh, so that the board shows what the text says.
        document, after = _read(text)
        asks = draft.asks
        is_newly_whole = after.is_assembled and has_loop(after.chain) and after.chain.pairs != layout.chain.pairs
        lacks_speed = len(after.case.driver) == 1 and not after.case.has_speeds
        if is_newly_whole and lacks_speed and checked.do != "remove":
            asks = list(dict.fromkeys([*asks, "driver.speed", "driver.acceleration"]))
        told = {"text": text, "chosen": draft.chosen, "asks": asks, "scaled": draft.scaled}
        return told | _shown(document, after, studied=True)


@lru_cache(maxsize=4)
def _read(text: str) -> tuple[Document, Layout]:
    document = document_of(text)
    if "joints" in document:
        document = by_lengths(document, laid_out(geometry_of(document)))
    return document, laid_out(geometry_of(document))


def _shown(document: Document, layout: Layout, studied: bool) -> dict[str, Any]:
    progress, entries = Progress(document, layout, studied), Entries(document, layout)
    figure = SketchFigure(layout, is_moving=progress.moves).data(document)
    for part in figure["parts"]:
        part["entries"] = entries.of(part)
        part["readings"] = progress.readings(part["kind"], part["name"])
    return figure | {"progress": progress.data()}
