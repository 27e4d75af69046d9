"""From bands to places on the paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board
from drafting.sheet.bands import LaneBand
from drafting.sheet.charts import Chart
from drafting.sheet.columns import PAD, drawn
from drafting.sheet.filling import BANNER, GAP, Choices, Matter, Place, Section, column_top, room_round
from drafting.sheet.flow import Plan
from drafting.sheet.frame import Frame
from drafting.sheet.lanes import EDGE, Lane
from drafting.sheet.lettering import wrap
from drafting.sheet.packing import cells_in, cells_round
from drafting.sheet.panels import Row
from drafting.sheet.pointers import Shown, with_pointers
from drafting.sheet.primitives import Box, Path, Primitive, Text, segment
from drafting.sheet.views import Fitting, View

_RULE = pens.THIN._replace(layer="TABLES")
_AIR = 24.0  # mm of spare height that a band of figures takes in any case
_FOOT = 0.12  # of a sheet's height, which may be left spare at the foot of one that is not the last


class PlacedFigure(NamedTuple):
    view: View | Chart
    fitting: Fitting
    choice: int
    cell: Box


@dataclass
class Page:
    """A sheet with its writing, and a place for each figure."""

    frame: Frame
    subjects: list[str] = field(default_factory=list)
    figures: list[PlacedFigure] = field(default_factory=list)
    items: list[Primitive] = field(default_factory=list)
    columns: list[tuple[list[Row], complex]] = field(default_factory=list)  # in reading order, with their corners

    def writing(self) -> list[Primitive]:
        """With its rules and banners."""
        return [*self.items, *(item for rows, corner in self.columns for item in drawn(rows, corner))]


def pages_of(matters: Sequence[Matter], plan: Plan) -> list[Page]:
    pages = []
    for leaf, start in zip(plan.leaves, (Place(), *(leaf.end for leaf in plan.leaves)), strict=False):
        frame = leaf.ruling.frame
        page = Page(frame, [matters[section.plate].plate.subject for section in leaf.sections])
        if not leaf.ruling.lanes:
            (section,) = leaf.sections
            _set_out_board(page, section.bands[0], matters[section.plate], plan.choices[section.plate])
        for lane in leaf.ruling.lanes:
            if sections := [section for section in leaf.sections if section.lane == lane]:
                if sections[0] is leaf.sections[0] and any(section.banner for section in leaf.sections):
                    sections = _with_first_banner(sections, page.subjects[0], start != Place(start.plate))
                _set_out(page, sections, matters, plan.choices, leaf is plan.leaves[-1])
                if lane.left > frame.inside.left:
                    ends = complex(lane.left, frame.inside.top), complex(lane.left, lane.floor)
                    page.items.append(segment(*ends, _RULE))
        pages.append(page)
    _point_to_figures(pages)
    return pages


def _point_to_figures(pages: Sequence[Page]) -> None:
    shown: dict[Board, Shown] = {}
    figures = [(figure.view, number) for number, page in enumerate(pages, 1) for figure in page.figures]
    boarded = [(view.board, view, number) for view, number in figures if isinstance(view, View) and view.board]
    for board, view, number in sorted(boarded, key=lambda each: each[1].window is not None):
        shown.setdefault(board, Shown(view.caption, number))
    for number, page in enumerate(pages, 1):
        pointed = with_pointers([rows for rows, _ in page.columns], shown, number)
        page.columns = [(rows, corner) for rows, (_, corner) in zip(pointed, page.columns, strict=True)]


def _with_first_banner(sections: list[Section], subject: str, is_continued: bool) -> list[Section]:
    """The first plate on a shared sheet is named too, if its lane has the height to spare."""
    lowered = [section._replace(bottom=section.bottom - BANNER) for section in sections]
    if lowered[-1].bottom < lowered[-1].lane.floor + GAP:
        return sections
    return [lowered[0]._replace(banner=f"{subject} (continued)" if is_continued else subject), *lowered[1:]]


def _banner(subject: str, lane: Lane, top: float) -> list[Primitive]:
    strip = Box(lane.left + EDGE, top - BANNER, lane.right - EDGE, top - EDGE / 2)
    words = wrap(subject, lane.width - 2 * PAD)[0]
    return [Path(strip.corners, _RULE, True, pens.SHADE), Text(complex(lane.left + PAD, strip.bottom + 0.9), words)]


def _set_out_board(page: Page, band: LaneBand, matter: Matter, choices: Choices) -> None:
    frame, ((left, _, passage),) = page.frame, band.columns
    sizes = tuple(matter.sizes(choices)[band.views.start : band.views.stop])
    cells = cells_round(sizes, room_round(frame, passage.height))
    page.figures += _figures(matter, choices, band.views, cells)
    if passage.rows:
        panel = frame.block._replace(bottom=frame.block.top, top=column_top(frame, passage.height))
        if all(cell.right < panel.left for cell in cells):
            panel = panel._replace(top=frame.inside.top)
        page.columns.append((passage.rows, complex(left, panel.top)))
        page.items.append(Path(panel.corners[[0, 3, 2]], _RULE))


def _set_out(
    page: Page, sections: Sequence[Section], matters: Sequence[Matter], choices: Sequence[Choices], is_last: bool
) -> None:
    """One lane, with its spare height shared among its figures."""
    lane, inside = sections[0].lane, page.frame.inside
    bands = [band for section in sections for band in section.bands]
    spare = max(0, sections[-1].bottom - lane.floor - 2)
    with_figures = max(1, sum(bool(band.views) for band in bands))
    air = spare / with_figures
    if any(band.columns for band in bands):
        air = min(air, _AIR if is_last else max(_AIR, (spare - _FOOT * inside.height) / with_figures))
    top = inside.top
    for section in sections:
        if section is not sections[0]:
            top -= GAP
        if section.banner:
            page.items += _banner(section.banner, lane, top)
            top -= BANNER
        for band in section.bands:
            height = band.height + (air if band.views else 0)
            if band.views:
                matter, sized = matters[section.plate], choices[section.plate]
                room = Box(lane.left + EDGE, top - height, band.right - (0 if band.columns else EDGE), top - EDGE)
                cells = cells_in(tuple(matter.sizes(sized)[band.views.start : band.views.stop]), room)
                page.figures += _figures(matter, sized, band.views, cells)
            for left, _, passage in band.columns:
                # Writing that runs on under a figure keeps close to what follows it.
                drop = height - passage.height if band.views and passage.end.row and band is not bands[-1] else 0
                page.columns.append((passage.rows, complex(left, top - drop)))
            top -= height


def _figures(matter: Matter, choices: Choices, views: range, cells: Sequence[Box]) -> Iterator[PlacedFigure]:
    for at, cell in zip(views, cells, strict=True):
        yield PlacedFigure(matter.plate.views[at], matter.fittings[at], choices[at], cell)
