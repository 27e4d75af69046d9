"""What an examiner would mark down, found with shapely and so independently of the label placer."""

import csv
import pathlib
from functools import cache
from itertools import pairwise

import numpy as np
import shapely

from drafting.board import pens
from drafting.sheet.primitives import Path, Text, taken_apart

MOST_BLANK = 0.3  # of the frame, on any sheet but the last


@cache
def released_on_a4():
    """By example: what the release drew."""
    with (pathlib.Path(__file__).parents[1] / "releases" / "a4_sheets.csv").open(encoding="utf-8") as file:
        return {row["example"]: row for row in csv.DictReader(line for line in file if not line.startswith("#"))}


def _xy(points):
    return np.column_stack([points.real, points.imag])


def _line(item):
    return shapely.linestrings(
        _xy(np.append(item.points, item.points[0]) if getattr(item, "closed", 0) else item.points)
    )


def thin_lines_through_text(items):
    items = taken_apart(items)
    texts = [item for item in items if isinstance(item, Text)]
    thin = [_line(item) for item in items if not isinstance(item, Text) and item.pen.width and not item.pen.heavy]
    letters = shapely.buffer([shapely.polygons(_xy(text.points)) for text in texts], -0.25)
    crossed = sorted(set(shapely.STRtree(thin).query(letters, "intersects")[0]))
    return [f"a thin line runs through {texts[at].text!r} near {texts[at].at:.0f}" for at in crossed]


def sheet_faults(sheet):
    items = taken_apart(sheet.items)
    frame = shapely.box(20, 10, sheet.width - 10, sheet.height - 10)
    texts = [item for item in items if isinstance(item, Text)]
    boxes = [shapely.Polygon(_xy(text.points)).buffer(-0.08) for text in texts]
    faults = []
    for first, second in shapely.STRtree(boxes).query(boxes, "intersects").T:
        if first < second:
            faults.append(f"{texts[first].text!r} touches {texts[second].text!r} near {texts[first].at:.0f}")
    heavy = [_line(item) for item in items if not isinstance(item, Text) and item.pen.heavy]
    for at in sorted(set(shapely.STRtree(heavy).query(boxes, "intersects")[0])):
        faults.append(f"{texts[at].text!r} touches a heavy line near {texts[at].at:.0f}")
    faults += thin_lines_through_text(items)
    for item in items:
        on_border = len(item.text) < 3 and item.height == 2.5 if isinstance(item, Text) else item.pen.layer == "BORDER"
        shape = shapely.MultiPoint(_xy(item.points))
        if not frame.buffer(0.01).contains(shape) and not (on_border and not frame.buffer(-0.01).intersects(shape)):
            faults.append(f"{getattr(item, 'text', 'a line')!r} leaves the frame near {item.points[0]:.0f}")
    return faults


def drawing_faults(drawing):
    return [f"sheet {at}: {fault}" for at, sheet in enumerate(drawing.sheets, 1) for fault in sheet_faults(sheet)]


def all_text(drawing):
    texts = (item.text for sheet in drawing.sheets for item in sheet.plain_items() if isinstance(item, Text))
    return " ".join(texts).replace("\u00a0", " ")


def largest_blank(sheet, cell=2.0):
    """The largest rectangle with no ink in it, as a share of the frame."""
    across, up = int((sheet.width - 32) / cell), int((sheet.height - 22) / cell)
    is_inked = np.zeros((up, across), bool)

    def ink(points):
        columns, rows = np.floor((points.real - 21) / cell).astype(int), np.floor((points.imag - 11) / cell).astype(int)
        inside = (columns >= 0) & (columns < across) & (rows >= 0) & (rows < up)
        is_inked[rows[inside], columns[inside]] = True

    outlines = [
        np.append(item.points, item.points[0]) if isinstance(item, Text) or getattr(item, "closed", 0) else item.points
        for item in sheet.plain_items()
    ]
    starts, ends = np.concatenate([line[:-1] for line in outlines]), np.concatenate([line[1:] for line in outlines])
    counts = (np.abs(ends - starts) / cell).astype(int) + 2
    piece = np.arange(len(counts)).repeat(counts)
    along = (np.arange(len(piece)) - (counts.cumsum() - counts)[piece]) / (counts[piece] - 1)
    ink(starts[piece] + along * (ends - starts)[piece])
    # Row by row: which columns are clear for at least so many rows, and the longest run of them.
    largest, is_clear = 0, ~is_inked
    for height in range(1, up + 1):
        count = is_clear.cumsum(axis=1)
        longest = (count - np.maximum.accumulate(np.where(is_clear, 0, count), axis=1)).max(initial=0)
        largest = max(largest, (longest + 1) * (height + 1) if longest else 0)
        is_clear = is_clear[:-1] & is_clear[1:]
        is_clear = is_clear if is_clear.any() else is_clear[:0]
    return largest * cell**2 / ((sheet.width - 30) * (sheet.height - 20))


def leaders_across_text(sheet):
    """A leader is a thin line that comes straight after its label."""
    texts = [item for item in sheet.plain_items() if isinstance(item, Text)]
    tree = shapely.STRtree(shapely.buffer(shapely.polygons([_xy(text.points) for text in texts]), -0.5))
    return [
        f"the leader of {label.text!r} crosses {texts[at].text!r}"
        for label, line in pairwise(sheet.items)
        if isinstance(label, Text) and isinstance(line, Path) and line.pen == pens.DIMENSION and len(line.points) == 2
        for at in tree.query(shapely.LineString(_xy(line.points)), "intersects")
    ]


def bare_sheets(drawing):
    blanks = enumerate(map(largest_blank, drawing.sheets[:-1]), 1)
    return [f"sheet {at}: {blank:.0%} is one blank rectangle" for at, blank in blanks if blank > MOST_BLANK]


def smaller_than_released(name, drawing):
    """On A4."""
    then, faults = released_on_a4()[name], []
    scale = next(placed.scale for placed in drawing.views if placed.view.name == then["main_view"])
    if scale < float(then["scale"]) * 0.9999:
        faults.append(f"the {then['main_view']} view is at {scale:g}, and was at {then['scale']}")
    least = min(item.height for sheet in drawing.sheets for item in sheet.plain_items() if isinstance(item, Text))
    if least < float(then["lettering"]):
        faults.append(f"the lettering is {least:g} mm, and was {then['lettering']}")
    return faults
