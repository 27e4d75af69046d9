"""What is written at the foot of a sheet: an ISO 7200 title block, or on small paper a slim strip."""

from collections.abc import Sequence
from typing import NamedTuple

from drafting.board import pens
from drafting.case.base import SheetOptions
from drafting.sheet.lettering import LARGE, NORMAL, SMALL, verbatim, width_of, wrap
from drafting.sheet.primitives import Box, Path, Primitive, Text, segment

BLOCK_WIDTH = 180.0
_GREY = "#555555"
_INSET = 1.5
_SHEET = "Sheet"


class _Field(NamedTuple):
    """Its caption stands over its text, or before it if it `is_inline`."""

    caption: str
    text: str
    width: float
    heights: tuple[float, ...] = (SMALL,)
    is_inline: bool = False

    @property
    def _indent(self) -> float:
        return width_of(self.caption) + 2 if self.is_inline else 0

    @property
    def _headroom(self) -> float:
        return 0.7 if self.is_inline else 4.2

    def _lines(self) -> tuple[list[str], float]:
        text, room = verbatim(self.text), self.width - 2 * _INSET - self._indent
        height = next((height for height in self.heights if width_of(text, height) <= room), SMALL)
        return wrap(text, room, height), height

    def depth(self) -> float:
        lines, height = self._lines()
        return self._headroom + 0.6 + len(lines) * 1.6 * height

    def drawn(self, corner: complex) -> list[Primitive]:
        lines, height = self._lines()
        first = corner + _INSET + self._indent - 1j * (self._headroom + 1.25 * height)
        texts = [Text(first - 1.6j * height * at, line, height) for at, line in enumerate(filter(None, lines))]
        return [Text(corner + _INSET - 3.6j, self.caption, colour=_GREY), *texts]


class TitleBlock:
    """It stands in the bottom right corner of `inside`, over a check bar."""

    def __init__(self, options: SheetOptions, title: str, units: str, inside: Box) -> None:
        width = inside.width if options.is_small else BLOCK_WIDTH
        self._rows = _strip_rows(options, title, width) if options.is_small else _block_rows(options, title)
        self._bar_row = 4.8 if options.is_small else 7.0
        self._note = f"{options.size}, dimensions in {'inches' if units == 'in' else units}"
        depth = self._bar_row + sum(max(field.depth() for field in row) for row in self._rows)
        self.box = Box(inside.right - width, inside.bottom, inside.right, inside.bottom + depth)

    def drawn(self, subjects: Sequence[str], page: str) -> list[Primitive]:
        box, rule = self.box, pens.THIN._replace(layer="TITLE")
        items: list[Primitive] = [Path(box.corners, pens.BORDER, closed=True)]
        top = box.top
        for row in self._rows:
            left, bottom = box.left, top - max(field.depth() for field in row)
            for field in row:
                if not field.caption:
                    field = field._replace(caption=_listed(subjects, field.width - 2 * _INSET))
                elif field.caption == _SHEET:
                    field = field._replace(text=page)
                items += field.drawn(complex(left, top))
                if left > box.left:
                    items.append(segment(complex(left, top), complex(left, bottom), rule))
                left += field.width
            items.append(segment(complex(box.left, bottom), complex(box.right, bottom), rule))
            top = bottom
        start = complex(box.left + 4, box.bottom + self._bar_row / 2 - 1.4)
        return [*items, *check_bar(start), Text(start + box.width - 5.5, self._note, anchor="end")]


def check_bar(start: complex) -> list[Primitive]:
    """It shows whether a print is true to size."""
    pen = pens.THIN._replace(layer="CHECK-BAR")
    ticks = [segment(start + mm, start + mm + (1.5j if mm % 50 else 3j), pen) for mm in range(0, 101, 10)]
    return [segment(start, start + 100, pen), *ticks, Text(start + 102, "100 mm")]


def _block_rows(given: SheetOptions, title: str) -> list[list[_Field]]:
    return [
        [_Field("", title, BLOCK_WIDTH, (LARGE, NORMAL))],
        [
            _Field("Drawn by", given.name, 66),
            _Field("Roll no.", given.roll_no, 42),
            _Field("Course", given.course, 44),
            _Field("Date", given.date, 28),
        ],
        [
            _Field("Institution", given.institution, 66),
            _Field("Checked by", given.checked_by, 42),
            _Field("Drawing no.", given.number, 44),
            _Field(_SHEET, "", 28),
        ],
    ]


def _strip_rows(given: SheetOptions, title: str, width: float) -> list[list[_Field]]:
    """The name and roll number always have a place, to be filled in by hand. The rest have one if they are given."""
    beside_title = [_Field(_SHEET, "", 22)]
    entries = [("Drawn by", given.name), ("Roll no.", given.roll_no)]
    if width > 1.3 * BLOCK_WIDTH:
        beside_title[:0] = [_Field(*entries[0], 56), _Field(*entries[1], 34)]
        entries = []
    optional = {
        "Course": given.course,
        "Date": given.date,
        "Institution": given.institution,
        "Checked by": given.checked_by,
        "Drawing no.": given.number,
    }
    entries += [(caption, text) for caption, text in optional.items() if text]
    heading = _Field("", title, width - sum(field.width for field in beside_title), (NORMAL,))
    return [[heading, *beside_title], *_inline_rows(entries, width)]


def _inline_rows(entries: Sequence[tuple[str, str]], width: float) -> list[list[_Field]]:
    rows: list[list[_Field]] = []
    for caption, text in entries:
        wanted = width_of(caption) + (width_of(verbatim(text)) if text else 35) + 6
        if not rows or sum(field.width for field in rows[-1]) + wanted > width:
            rows.append([])
        rows[-1].append(_Field(caption, text, wanted, is_inline=True))
    stretches = [width / sum(field.width for field in row) for row in rows]
    return [
        [field._replace(width=field.width * stretch) for field in row]
        for row, stretch in zip(rows, stretches, strict=True)
    ]


def _listed(subjects: Sequence[str], room: float) -> str:
    """As many of a sheet's subjects as there is room for."""
    names = list(dict.fromkeys(subjects))
    while len(names) > 1 and width_of("; ".join(names)) > room:
        names.pop()
    return "; ".join(names)
