"""Composing plates into finished sheets, and reading the results off them with a ruler."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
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
from drafting.sheet.pages import pages_of
from drafting.sheet.panels import Answer, Facts, Notes
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Sheet
from drafting.sheet.remarks import remarks
from drafting.sheet.reports import Answers, Results, Steps, ruler_value, sentence_of
from drafting.sheet.views import View

PROTRACTOR = 0.5  # degrees


class Placed(NamedTuple):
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


@dataclass
class Drawing:
    sheets: list[Sheet] = field(default_factory=list)
    subjects: list[str] = field(default_factory=list)  # the first of each sheet
    views: list[Placed] = field(default_factory=list)
    steps: list[Told] = field(default_factory=list)
    ruler: dict[str, float | None] = field(default_factory=dict)

    def showing(self, board: object, points: tuple[complex, ...]) -> Placed | None:
        """The largest view of a board that shows these points; with no points, the board's main view."""
        views = [
            placed
            for placed in self.views
            if placed.view.board is board
            and (placed.view.window is None or (points and all(map(placed.view.window.holds, points))))
        ]
        if views:
            return max(views, key=lambda placed: placed.scale) if points else views[0]
        return next((placed for placed in self.views if placed.view.board is board), None)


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
    pages, drawing = pages_of(matters, plan), Drawing()
    drawing.subjects = [page.subjects[0] for page in pages]
    for number, page in enumerate(pages, 1):
        frame = page.frame
        items = frame.drawn(page.subjects, number, len(pages))
        for view, fitting, choice, cell in page.figures:
            drawn = fitting.draw(choice, cell, facts.numbers)
            items += drawn.items
            if (scale := fitting.scale(choice)) and isinstance(view, View):
                drawing.views.append(Placed(view, number, scale, drawn.origin))
        drawing.sheets.append(Sheet(frame.width, frame.height, title, items + page.items))
    for step, board in steps.items():
        placed = drawing.showing(board, ())
        sentence = sentence_of(step, board, facts)
        drawing.steps.append(Told(facts.numbers[step], sentence, placed.sheet if placed else 1, board))
    drawing.ruler = {key: ruler_value(result, facts) for key, result in analysis.results.items()}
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


def _scaled_views(matters: Sequence[Matter], plan: Plan) -> Iterator[Placed]:
    """With their scales, and as yet no places."""
    for matter, choices in zip(matters, plan.choices, strict=True):
        for view, fitting, choice in zip(matter.plate.views, matter.fittings, choices, strict=True):
            if (scale := fitting.scale(choice)) and isinstance(view, View):
                yield Placed(view, 0, scale, 0)


def _with_ruler(facts: Facts, matters: Sequence[Matter], plan: Plan, division: float) -> Facts:
    drawing = Drawing(views=list(_scaled_views(matters, plan)))
    boards = {view.board for matter in matters for view in matter.plate.views if isinstance(view, View) and view.board}

    def scale_of(board: object, points: tuple[complex, ...]) -> float | None:
        placed = drawing.showing(board, points)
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
