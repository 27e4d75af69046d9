"""PDF, through fpdf2.

fpdf2's own shaping parts a word at every joiner and Arabic vowel, and its conjuncts cannot be searched for. So text
that needs shaping is drawn as outlines, under the same text in a font that has no ink.
"""

import tempfile
from collections.abc import Collection, Sequence
from contextlib import nullcontext
from dataclasses import replace
from datetime import UTC, datetime

from fontTools.misc.timeTools import timestampSinceEpoch
from fpdf import FPDF
from fpdf.drawing import PaintedPath
from fpdf.enums import PathPaintRule

from drafting.board.geometry import Points, polar
from drafting.export.curves import cubics
from drafting.export.missing_glyphs import can_shape, with_boxes
from drafting.export.own_font import USUAL_FILE, WHOLE_FILE, texts_of, unusual_letters
from drafting.export.tiles import Tile, tiles_of
from drafting.sheet.lettering import CAP_HEIGHT, is_plain, is_plain_markup, runs
from drafting.sheet.primitives import POINTS, Arc, Box, Path, Sheet, Text

_OWN, _BLANK = "own", "blank"
_PAINT_RULES = {"D": PathPaintRule.STROKE, "F": PathPaintRule.FILL_NONZERO, "DF": PathPaintRule.STROKE_FILL_NONZERO}
_SMALL_RADIUS = 20  # mm, under which fpdf2's own circle strays by no more than 0.006 mm
_EM, _BLANK_WIDTH = 1000, 500
_DATE = datetime(2000, 1, 1, tzinfo=UTC)  # the clock's would change the bytes on every run
_FONT_DATE = timestampSinceEpoch(_DATE.timestamp())


def sheets_pdf(sheets: Sequence[Sheet], paper: str | None = None) -> bytes:
    """A sheet that is larger than `paper` is tiled."""
    pages: list[Sheet | Tile] = []
    for number, sheet in enumerate(sheets, 1):
        tiles = tiles_of(sheet, number, paper) if paper else []
        pages.extend(tiles if tiles else [sheet])
    pdf = FPDF(unit="mm")
    pdf.set_title(sheets[0].title)
    pdf.set_creator("drafting")
    pdf.set_producer("fpdf2")
    pdf.set_creation_date(_DATE)
    texts = texts_of([*sheets, *(page.page for page in pages if isinstance(page, Tile))])
    printed = "".join(texts if can_shape() else map(with_boxes, texts))
    pdf.add_font(_OWN, fname=WHOLE_FILE if unusual_letters(printed) else USUAL_FILE)
    if all(map(is_plain, texts)) or not can_shape():
        return _written(pdf, pages)
    # fpdf2 takes a font only as a file.
    with tempfile.TemporaryDirectory() as folder:
        _save_blank_font(set("".join(texts)), f"{folder}/blank.ttf")
        pdf.add_font(_BLANK, fname=f"{folder}/blank.ttf")
        return _written(pdf, pages)


def _written(pdf: FPDF, pages: Sequence[Sheet | Tile]) -> bytes:
    for page in pages:
        whole = page.page if isinstance(page, Tile) else page
        pdf.add_page(format=(whole.width, whole.height))
        if isinstance(page, Tile):
            _print_part(pdf, page)
        _Page(pdf, whole.height).print(whole)
    return bytes(pdf.output())


def _print_part(pdf: FPDF, tile: Tile) -> None:
    page, sheet, window, shift = tile
    seen = [item for item in sheet.plain_items() if Box.around(item.points).meets(window.grown(1))]
    with pdf.rect_clip(window.left + shift.real, page.height - window.top - shift.imag, window.width, window.height):
        _Page(pdf, page.height - shift.imag, shift.real).print(replace(sheet, items=[*seen]))


class _Page:
    def __init__(self, pdf: FPDF, height: float, left: float = 0) -> None:
        """The sheet's own origin is `left` from the page's left edge, and `height` below its top."""
        self._pdf, self._height, self._left = pdf, height, left

    def print(self, sheet: Sheet) -> None:
        with self._pdf.local_context(stroke_cap_style="round", stroke_join_style="round"):
            for batch in sheet.batches():
                if shapes := [item for item in batch if not isinstance(item, Text)]:
                    self.draw(shapes)
                else:
                    self.letter([item for item in batch if isinstance(item, Text)])

    def draw(self, shapes: list[Path | Arc]) -> None:
        """They share a pen and a fill."""
        pen, fill = shapes[0].pen, shapes[0].fill
        style = ("D" if pen.width else "") + ("F" if fill else "")
        if not style:
            return
        self._pdf.set_draw_color(pen.colour)
        self._pdf.set_line_width(pen.width)
        if fill:
            self._pdf.set_fill_color(fill)
        for shape in shapes:
            if pen.dashes:
                self._draw_as_path(shape, style)
            elif isinstance(shape, Path):
                self._pdf.polyline(self._pairs(shape.points), polygon=shape.closed, style=style)
            elif shape.sweep >= 360 and shape.radius < _SMALL_RADIUS:
                self._pdf.circle(*self._pair(shape.centre), shape.radius, style)
            else:
                self._draw_as_path(shape, style)

    def _draw_as_path(self, shape: Path | Arc, style: str) -> None:
        """This is many times slower than a polyline, but has exact curves and chain lines."""
        path = _new_path(style)
        if shape.pen.dashes:
            path.style.stroke_dash_pattern, path.style.stroke_cap_style = shape.pen.dashes, "butt"
        self._trace(path, shape)
        self._paint(path)

    def letter(self, texts: list[Text]) -> None:
        """They share a colour."""
        self._pdf.set_fill_color(texts[0].colour)
        self._pdf.set_text_color(texts[0].colour)
        for text in texts:
            if is_plain_markup(text.text) or not can_shape():
                self._letter_plainly(text)
            else:
                self._letter_shaped(text)

    def _letter_plainly(self, item: Text) -> None:
        start, along = item.start, polar(item.height, item.angle)
        for run in runs(item.text)[0]:
            points = item.height * run.height / CAP_HEIGHT * POINTS
            if (self._pdf.font_family, self._pdf.font_size_pt) != (_OWN, points):
                self._pdf.set_font(_OWN, size=points)
            words = run.text if is_plain(run.text) else with_boxes(run.text)
            self._write(words, start + complex(run.x, run.y) * along, item.angle)

    def _letter_shaped(self, item: Text) -> None:
        from drafting.export.shaping import placed

        for run in placed(item):
            if run.contours:
                path = _new_path("F")
                for contour in run.contours:
                    self._curve(path, contour)
                self._paint(path)
            if run.width:
                with self._pdf.local_context(font_family=_BLANK, font_size_pt=run.em * POINTS):
                    self._pdf.set_stretching(100 * run.width / self._pdf.get_string_width(run.left_to_right))
                    self._write(run.left_to_right, run.start, item.angle)

    def _write(self, words: str, at: complex, angle: float) -> None:
        x, y = self._pair(at)
        with self._pdf.rotation(angle, x, y) if angle else nullcontext():
            self._pdf.text(x, y, words)

    def _paint(self, path: PaintedPath) -> None:
        with self._pdf.drawing_context() as drawing:
            drawing.add_item(path, clone=False)

    def _trace(self, path: PaintedPath, shape: Path | Arc) -> None:
        if isinstance(shape, Arc):
            self._curve(path, cubics(shape))
            return
        start, *rest = self._pairs(shape.points)
        path.move_to(*start)
        for point in rest:
            path.line_to(*point)
        if shape.closed:
            path.close()

    def _curve(self, path: PaintedPath, chain: Points) -> None:
        start, *rest = self._pairs(chain)
        path.move_to(*start)
        for first, second, end in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
            path.curve_to(*first, *second, *end)

    def _pairs(self, points: Points) -> list[tuple[float, float]]:
        return [self._pair(point) for point in points.tolist()]

    def _pair(self, point: complex) -> tuple[float, float]:
        return self._left + point.real, self._height - point.imag


def _new_path(style: str) -> PaintedPath:
    """It takes the page's colours and line width."""
    path = PaintedPath()
    path.style.auto_close = False
    path.style.paint_rule = _PAINT_RULES[style]
    return path


def _save_blank_font(letters: Collection[str], path: str) -> None:
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    names = {ord(letter): f"u{ord(letter):04X}" for letter in sorted({" ", *letters})}
    glyphs = [".notdef", *names.values()]
    font = FontBuilder(_EM)
    font.updateHead(created=_FONT_DATE, modified=_FONT_DATE)
    font.setupGlyphOrder(glyphs)
    font.setupCharacterMap(names)
    font.setupGlyf({name: TTGlyphPen(None).glyph() for name in glyphs})
    font.setupHorizontalMetrics(dict.fromkeys(glyphs, (_BLANK_WIDTH, 0)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Blank", "styleName": "Regular"})
    font.setupOS2(fsType=0)
    font.setupPost()
    font.save(path)
