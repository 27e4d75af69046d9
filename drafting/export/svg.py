"""A sheet as SVG, true to size in millimetres."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, tostring

from drafting.board.geometry import polar
from drafting.board.pens import INK, Pen
from drafting.export.own_font import FAMILY
from drafting.sheet.lettering import CAP_HEIGHT, is_plain_markup, is_right_to_left, runs
from drafting.sheet.primitives import Arc, Path, Sheet, Text

FONTS = f"'{FAMILY}', Verdana, sans-serif"  # Verdana is the nearest in width
_NAMESPACES = {"xmlns": "http://www.w3.org/2000/svg", "xmlns:xlink": "http://www.w3.org/1999/xlink"}
_SHORT = 4  # text heights. Such a label overruns nothing in any font, and stretching it would show
_MIRRORED = {"start": "end", "middle": "middle", "end": "start"}


@lru_cache(maxsize=4096)  # rows and columns of lettering and rules share most of theirs
def number(value: float, places: int = 3) -> str:
    text = f"{value:.{places}f}".rstrip("0").rstrip(".")
    if "n" in text:
        raise ValueError(f"cannot draw at {value}")
    return "0" if text == "-0" else text


def document_bytes(document: Element) -> bytes:
    xml = tostring(document, encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8" ?>\n{xml}\n'.encode()


def sheet_svg(sheet: Sheet, font_face: str = "") -> bytes:
    """Whatever a numbered step draws is in a group with that number as its `data-step`.

    A sheet inside a page needs no `font_face`, since the page carries the font.
    """
    document, _, page = blank_page(sheet, font_face)
    page.extend(drawn_groups(sheet))
    return document_bytes(document)


def blank_page(sheet: Sheet, font_face: str) -> tuple[Element, Element, Element]:
    """The document, its definitions, and the group that takes the drawing."""
    width, height = number(sheet.width, 4), number(sheet.height, 4)
    size = {"height": f"{height}mm", "version": "1.1", "viewBox": f"0 0 {width} {height}", "width": f"{width}mm"}
    document = Element("svg", {"baseProfile": "full"} | size | _NAMESPACES)  # how a folder with no record knows ours
    SubElement(document, "title").text = sheet.title
    definitions = SubElement(document, "defs")
    if font_face:
        SubElement(definitions, "style").text = font_face
    SubElement(document, "rect", fill="#fff", height=height, width=width, x="0", y="0")
    style = {"font-family": FONTS, "stroke-linecap": "round", "stroke-linejoin": "round"}
    page = SubElement(document, "g", style | {"text-rendering": "geometricPrecision", "xml:space": "preserve"})
    return document, definitions, page


def drawn_groups(sheet: Sheet) -> Iterator[Element]:
    writer = _SvgWriter(sheet.height)
    for batch in sheet.batches():
        group = Element("g", _stroke(getattr(batch[0], "pen", None)))
        if batch[0].step:
            group.set("data-step", str(batch[0].step))
        # Hatching and rules are many, and take far less time and room as one element.
        for is_fine, run in groupby(batch, _is_fine_line):
            if is_fine:
                SubElement(group, "path", d="".join(writer.strokes(item) for item in run if isinstance(item, Path)))
            else:
                group.extend([writer.text(item) if isinstance(item, Text) else writer.shape(item) for item in run])
        yield group


def _is_fine_line(item: Path | Arc | Text) -> bool:
    return isinstance(item, Path) and not (item.fill or item.pen.heavy)


def _stroke(pen: Pen | None) -> dict[str, str]:
    if pen is None:
        return {}
    style = {"class": pen.layer, "fill": "none"}
    if pen.width:
        style |= {"stroke": pen.colour, "stroke-width": number(pen.width)}
    if pen.dashes:
        style |= {"stroke-dasharray": " ".join(map(number, pen.dashes)), "stroke-linecap": "butt"}
    return style


class _SvgWriter:
    def __init__(self, height: float) -> None:
        self._height = height

    def strokes(self, item: Path) -> str:
        line = f"M{self._pairs(item.points.tolist())}"
        return f"{line}Z" if item.closed else line

    def shape(self, item: Path | Arc) -> Element:
        fill = {"fill": item.fill} if item.fill else {}
        if isinstance(item, Path):
            return Element("path", fill, d=self.strokes(item))
        radius = number(item.radius)
        if item.sweep >= 360:
            x, y = self._pairs([item.centre]).split()
            return Element("circle", fill, cx=x, cy=y, r=radius)
        # In two halves, since an arc of nearly a whole turn is ill defined by its ends.
        start, *ends = (
            self._pairs([item.centre + polar(item.radius, item.start + item.sweep * t)]) for t in (0, 0.5, 1)
        )
        return Element("path", fill, d=f"M{start}" + "".join(f"A{radius} {radius} 0 0 0 {end}" for end in ends))

    def text(self, item: Text) -> Element:
        x, y = number(item.at.real), number(self._height - item.at.imag)
        element = Element("text", {"font-size": number(item.height / CAP_HEIGHT), "x": x, "y": y})
        if item.colour != INK:
            element.set("fill", item.colour)
        if item.angle:
            element.set("transform", f"rotate({number(-item.angle)} {x} {y})")
        if "  " in f" {item.text} ":
            element.set("xml:space", "preserve")  # Chromium does not take it from a group
        anchor: str = item.anchor
        if is_plain_markup(item.text):
            if item.width > _SHORT * item.height:
                element.attrib |= {"textLength": number(item.width, 2), "lengthAdjust": "spacingAndGlyphs"}
        elif is_right_to_left(item.text):
            element.set("direction", "rtl")
            anchor = _MIRRORED[anchor]
        if anchor != "start":
            element.set("text-anchor", anchor)
        _add_runs(element, item)
        return element

    def _pairs(self, points: Iterable[complex]) -> str:
        return " ".join(f"{number(point.real)} {number(self._height - point.imag)}" for point in points)


def _add_runs(element: Element, item: Text) -> None:
    """Each run is placed from the end of the last, so that a subscript stays with its letter in any font."""
    x = y = 0.0
    for index, run in enumerate(runs(item.text)[0]):
        if index or run.level:
            span = SubElement(element, "tspan")
            span.text = run.text
            for name, shift in (("dx", run.x - x), ("dy", y - run.y)):
                if (distance := number(shift * item.height)) != "0":
                    span.set(name, distance)
            if run.level:
                span.set("font-size", number(item.height * run.height / CAP_HEIGHT))
        else:
            element.text = run.text
        x, y = run.x + run.width, run.y
