"""A topic's plates as the shared keys leave them: narrowed to the question, with what was found, summed or derived."""

import re
from collections.abc import Sequence
from dataclasses import replace

from drafting.case.base import Case
from drafting.case.display import capitalised
from drafting.case.dotted import key_in_words
from drafting.results.analysis import Analysis, Formula
from drafting.sheet.lettering import verbatim
from drafting.sheet.narrowing import narrowed
from drafting.sheet.panels import Given, Notes
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Working
from drafting.topics.topic import Solution


def case_plates(case: Case, solution: Solution, found: str, derived: Sequence[Formula]) -> list[Plate]:
    first, *rest = solution.plates()
    analysis = solution.analysis
    plates = [first.with_panels(after=[Working(derived, "Derived")]), *rest]
    if analysis.asked:
        plates = [_as_asked(plate, analysis) for plate in narrowed(plates, analysis.asked, analysis.asked_with_sources)]
    sums = Given([(_label(key), _in_print(text)) for key, text in case.sums], "Data worked out")
    return [_after_given(plates[0], sums).with_panels(before=[Notes("Found", [found] if found else [])]), *plates[1:]]


def _as_asked(plate: Plate, analysis: Analysis) -> Plate:
    panels = [
        panel._replace(lines=[*map(analysis.as_asked, panel.lines)]) if isinstance(panel, Working) else panel
        for panel in plate.panels
    ]
    return replace(plate, panels=panels, divided=[_as_asked(part, analysis) for part in plate.divided])


def _after_given(plate: Plate, sums: Given) -> Plate:
    at = next((at for at, panel in enumerate(plate.panels, 1) if isinstance(panel, Given)), 0)
    divided = [_after_given(plate.divided[0], sums), *plate.divided[1:]] if plate.divided else []
    return replace(plate, panels=[*plate.panels[:at], sums, *plate.panels[at:]], divided=divided)


def _label(key: str) -> str:
    words = key_in_words(key)
    return verbatim(capitalised(words))


def _in_print(sum_typed: str) -> str:
    """With a printer's signs: 2 × (6 mm)² − 1 for 2 * (6 mm)^2 - 1."""
    text = re.sub(r"(?:\^|\*\*)([23])(?![\d.])", lambda power: "²" if power[1] == "2" else "³", sum_typed)
    return verbatim(text.replace(" * ", " × ").replace(" - ", " − "))
