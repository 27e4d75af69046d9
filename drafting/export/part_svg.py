"""A part as SVG, for a laser cutter: true size, with each cut once and nothing else but its engraving."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import svgwrite

from drafting.board.geometry import polar
from drafting.case.units import INCH
from drafting.export.svg import FONTS, document_bytes, number
from drafting.part.arcs import Arcs
from drafting.part.finishing import Finished
from drafting.part.outline import Engraving
from drafting.sheet.lettering import CAP_HEIGHT
from drafting.sheet.primitives import Box

_MARGIN, _STROKE = 1.0, 0.025  # mm; cutters' drivers take a line of a thousandth of an inch as a cut
_PLACES = 8


def part_svg(done: Finished, unit: str, page: Box | None = None) -> bytes:
    mm = 1 / INCH if unit == "in" else 1.0
    page = page or Box.around(np.array(Arcs.joined(done.cuts).bounds())).grown(_MARGIN * mm)
    left, top, width, height = number(page.left, 4), number(-page.top, 4), page.width, page.height
    size = number(width, 4), number(height, 4)
    document = svgwrite.Drawing(
        size=(size[0] + unit, size[1] + unit), viewBox=" ".join([left, top, *size]), debug=False
    )
    document.set_desc(title=done.name)
    layer = document.add(document.g(id="CUT", fill="none", stroke="#000000", stroke_width=number(_STROKE * mm, 5)))
    for cut in done.cuts:
        layer.add(document.path(f"M{_pair(cut.start[0])}{''.join(_steps(cut))}Z"))
    if done.engravings:
        _engrave(document, done.engravings)
    return document_bytes(document.get_xml())


def _engrave(document: Any, engravings: Sequence[Engraving]) -> None:
    """In a colour of its own, by which a laser's program tells one operation from another."""
    layer = document.add(document.g(id="ENGRAVE", fill="#0000ff", font_family=FONTS, text_anchor="middle"))
    for words, at, height, angle in engravings:
        placing = f"translate({_pair(at - polar(height / 2, angle + 90))}) rotate({number(-angle)})"
        layer.add(document.text(words, font_size=number(height / CAP_HEIGHT, 5), transform=placing))


def _pair(point: complex) -> str:
    return f"{number(point.real, _PLACES)} {number(-point.imag, _PLACES)}"


def _steps(cut: Arcs) -> list[str]:
    # The centre of a half circle is ill defined by its ends and radius.
    cut = cut.within(2 * math.pi / 3)
    steps = []
    for end, bend, straight in zip(cut.end.tolist(), cut.curvature.tolist(), cut.straight, strict=True):
        radius = "" if straight else number(abs(1 / bend), _PLACES)
        steps.append(f"L{_pair(end)}" if straight else f"A{radius} {radius} 0 0 {bend < 0:d} {_pair(end)}")
    return steps
