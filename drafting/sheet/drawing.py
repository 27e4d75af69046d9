"""Composing plates into finished sheets, and reading the results off them with a ruler."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from drafting.board.board import Board
from drafting.board.marks import Step
from drafting.board.reading import Span
from drafting.case.base import Case
from drafting.case.errors import CaseError, suggest
from drafting.results.analysis import Analysis
from drafting.sheet.columns import Writing
from drafting.sheet.dividing import measured
from drafting.sheet.filling import Matter
from drafting.sheet.flow import Flow, Plan
from drafting.sheet.frame import frames_for
from drafting.sheet.lanes import rulings
from drafting.sheet.pages import Page, pages_of
from drafting.sheet.panels import Answer, Facts, Notes
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Sheet
from drafting.sheet.remarks import remarks
from drafting.sheet.reports import Answers, Results, Steps, ruler_value, sentence_of
from drafting.sheet.views import View

PROTRACTOR = 0.5  # degrees


class PlacedView(NamedTuple):
    """A view to scale, on sheet number `sheet`: paper = origin + scale × true."""

    view: View
    sheet: int
    scale: float
    origin: complex


class Told(NamedTuple):
    """A numbered step, and the sheet that shows its marks."""

    number: int
    sentence: str  # in sheet markup
    sheet: int
    board: Board


class Drawing:
    """It is laid out whole, but a sheet is inked only when that is wanted. The page shows one at a time."""

    def __init__(self, title: str, pages: Sequence[Page], facts: Facts) -> None:
        self.pages, self._title, self._numbers = pages, title, facts.numbers
        self._inked: dict[int, Sheet] = {}
        self.views = [
            PlacedView(view, number, scale, fitting.origin(choice, cell))
            for number, page in enumerate(pages, 1)
            for view, fitting, choice, cell in page.figures
            if (scale := fitting.scale(choice)) and isinstance(view, View)
        ]
        self.steps: list[Told] = []
        self.ruler = {key: ruler_value(result, facts) for key, result in facts.results.items()}

    @property
    def subjects(self) -> list[str]:
        """The first of each sheet."""
        return [page.subjects[0] for page in self.pages]

    @property
    def sheets(self) -> list[Sheet]:
        return [self.sheet(number) for number in range(1, len(self.pages) + 1)]

    def sheet(self, number: int) -> Sheet:
        """Counted from 1."""
        if number not in self._inked:
            page = self.pages[number - 1]
            items = page.frame.drawn(page.subjects, number, len(self.pages))
            for _, fitting, choice, cell in page.figures:
                items += fitting.draw(choice, cell, self._numbers)
            self._inked[number] = Sheet(page.frame.width, page.frame.height, self._title, items + page.writing())
        return self._inked[number]

    def showing(self, board: object, points: tuple[complex, ...]) -> PlacedView | None:
        return _showing(self.views, board, points)


def _showing(views: Sequence[PlacedView], board: object, points: tuple[complex, ...]) -> PlacedView | None:
    """The largest view of a board that shows these points; with no points, the board's main view."""
    own = [placed for placed in views if placed.view.board is board]
    holding = [
        placed
        for placed in own
        if placed.view.window is None or (points and all(map(placed.view.window.holds, points)))
    ]
    if holding and points:
        return max(holding, key=lambda placed: placed.scale)
    return next(iter(holding or own), None)


def compose(
    case: Case, title: str, plates: Sequence[Plate], analysis: Analysis, answers: Mapping[str, Answer] | None = None
) -> Drawing:
    steps = steps_in_order(plates)
    facts = Facts(case.show, analysis.results, {step: at + 1 for at, step in enumerate(steps)}, answers or {})
    plates = _with_remarks(plates, analysis, facts)
    frames = frames_for(case.sheet, title, case.units)
    matters, sizes = zip(*measured(plates, frames, facts, _asked_scales(case, plates)), strict=True)
    flow = Flow(matters, rulings(frames))
    plan = flow.best(sizes)
    # The writing quotes lengths as drawn, so it is set again once every scale is known.
    facts = _with_ruler(facts, matters, plan, case.sheet.ruler)
    matters = tuple(replace(matter, writing=Writing(matter.plate.panels, facts)) for matter in matters)
    flow = Flow(matters, rulings(frames))
    plan = flow.tidied(flow.refilled(plan, plan.choices) or flow.planned(plan.choices))
    drawing = Drawing(title, pages_of(matters, plan), facts)
    for step, board in steps.items():
        placed = drawing.showing(board, ())
        sentence = sentence_of(step, board, facts)
        drawing.steps.append(Told(facts.numbers[step], sentence, placed.sheet if placed else 1, board))
    return drawing


def steps_in_order(plates: Sequence[Plate]) -> dict[Step, Board]:
    panels = [panel for plate in plates for panel in plate.panels if isinstance(panel, Steps)]
    return {step: board for panel in panels for step, board in panel.told()}


def _with_remarks(plates: Sequence[Plate], analysis: Analysis, facts: Facts) -> list[Plate]:
    """The first plate gains the warnings, and any answers for which no table has a row."""
    first, *rest = plates
    tables = [panel for plate in plates for panel in plate.panels if isinstance(panel, Results | Answers)]
    tabled = {result.key for table in tables for result in table.chosen(facts)}
    others = Results([key for key in facts.answers if key not in tabled], "Other answers")
    return [first.with_panels(after=[others, Notes("Warnings", remarks(analysis.warnings))]), *rest]


def _asked_scales(case: Case, plates: Sequence[Plate]) -> dict[str, str]:
    names = [view.name for plate in plates for view in plate.views if isinstance(view, View) and view.to_scale]
    names += [name for plate in plates for name in plate.other_views if name not in names]
    for name in case.sheet.scale:
        if name.lower() not in names:
            raise CaseError(f"this drawing has no such view to scale. {suggest(name, names)}", f"sheet.scale.{name}")
    return {name.lower(): text for name, text in case.sheet.scale.items()}


def _scaled_views(matters: Sequence[Matter], plan: Plan) -> Iterator[PlacedView]:
    """With their scales, and as yet no places."""
    for matter, choices in zip(matters, plan.choices, strict=True):
        for view, fitting, choice in zip(matter.plate.views, matter.fittings, choices, strict=True):
            if (scale := fitting.scale(choice)) and isinstance(view, View):
                yield PlacedView(view, 0, scale, 0)


def _with_ruler(facts: Facts, matters: Sequence[Matter], plan: Plan, division: float) -> Facts:
    views = list(_scaled_views(matters, plan))
    boards = {view.board for matter in matters for view in matter.plate.views if isinstance(view, View) and view.board}

    def scale_of(board: object, points: tuple[complex, ...]) -> float | None:
        placed = _showing(views, board, points)
        return placed.scale if placed else None

    def read(span: Span) -> float:
        # A figure that is not to scale still has its true angles.
        if span.is_angle:
            least = PROTRACTOR if division and span.board in boards else 0
        else:
            scale = scale_of(span.board, span.points)
            least = division / scale if scale else 0
        return round(span.value / least) * least if least else span.value

    return replace(facts, scale_of=scale_of, ruler=read, boards=boards)
