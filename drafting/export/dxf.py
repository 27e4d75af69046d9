"""A sheet as DXF: model space, one unit to a paper millimetre."""

import cmath
from collections import Counter
from typing import Any

from ezdxf.math.triangulation import mapbox_earcut_2d

from drafting.board import pens
from drafting.board.geometry import bearing, cross, polar, unit
from drafting.board.pens import Pen
from drafting.export.dxf_document import add_polyline, document_bytes, is_r12, new_document
from drafting.export.dxf_lettering import LETTERS, add_styles, dimension_text, stretches
from drafting.sheet.dimensions import ARROW
from drafting.sheet.lettering import SMALL, flat, is_plain_markup
from drafting.sheet.primitives import Arc, Box, Dimension, Path, Primitive, Sheet, Text

DIMENSION_STYLE = "DRAFTING"
_COLOURS = {pens.BLUE: 5, pens.RED: 1, pens.GREEN: 94, pens.INK: 7}
_GREY, _PALE = 8, 254
# By the count of dashes and gaps. LibreCAD knows a line type by its name alone, and draws any other as a full line.
_LINETYPES = {2: ("DASHEDTINY", "DASHED2", "DASHED"), 4: ("CENTER2", "DASHDOT2", "CENTER"), 6: ("DIVIDE2", "DIVIDE")}
_WEIGHTS = (0, 13, 18, 25, 35, 50, 70, 100)
_DECIMALS = 2
_SLIGHT = 1e-7  # radians
_LEFT, _CENTRED, _FIT = 0, 1, 5


def sheet_dxf(sheet: Sheet, version: str = "R2010") -> bytes:
    writer = _DxfWriter(sheet, version)
    for item in sheet.items:
        if not _is_finite(item):
            raise ValueError(f"cannot draw {item}")
        if isinstance(item, Dimension):
            writer.dimension(item)
        else:
            writer.draw(item, writer.space)
    return document_bytes(writer.document)


def _is_finite(item: Primitive) -> bool:
    if isinstance(item, Dimension):
        return all(map(_is_finite, item.parts))
    if isinstance(item, Path):
        return cmath.isfinite(sum(item.points.tolist()))
    if isinstance(item, Arc):
        return cmath.isfinite(item.centre + item.radius + item.start + item.sweep)
    return cmath.isfinite(item.at + item.height + item.angle)


def _is_pale(colour: str) -> bool:
    return min(bytes.fromhex(colour[1:])) >= 0xC0


def _xy(point: complex) -> tuple[float, float]:
    """To nine places, and several times sooner than `round` gives them."""
    return round(point.real * 1e9) / 1e9, round(point.imag * 1e9) / 1e9


class _DxfWriter:
    def __init__(self, sheet: Sheet, version: str) -> None:
        paper = Box(0, 0, sheet.width, sheet.height)
        self.document = new_document(paper, paper, version=version)
        self.space = self.document.modelspace()
        add_styles(self.document)
        factors = Counter(item.factor for item in sheet.items if isinstance(item, Dimension) and item.kind != "angle")
        self._factor = max(factors, key=factors.__getitem__, default=1)
        self._title = flat(sheet.title)
        self._linetypes: dict[tuple[float, ...], str] = {}
        self._layers: dict[str, dict[str, Any]] = {}
        self._styles: dict[Pen, dict[str, Any]] = {}
        style = self.document.dimstyles.new(DIMENSION_STYLE)
        settings = {
            "dimtxsty": LETTERS,
            "dimtxt": SMALL,
            "dimasz": ARROW,
            "dimtsz": 0,
            "dimexo": 1.2,
            "dimexe": 1.5,
            "dimgap": 1.0,
            "dimtad": 1,
            "dimtih": 0,
            "dimtoh": 0,
            "dimlfac": self._factor,
            "dimscale": 1,
            "dimdec": _DECIMALS,
            "dimadec": _DECIMALS,
            "dimzin": 8,
            "dimazin": 2,
            "dimdsep": ord("."),
        }
        style.dxf.update(settings)
        style.copy_to_header(self.document)

    def draw(self, item: Path | Arc | Text, layout: Any) -> None:
        if isinstance(item, Text):
            self._text(item, layout)
            return
        if item.fill and item.fill != pens.WHITE:
            self._fill(item, item.fill, layout)
        if not item.pen.width:
            return
        style = self._style(item.pen)
        if isinstance(item, Arc) and item.sweep >= 360:
            layout.add_circle(_xy(item.centre), item.radius, style)
        elif isinstance(item, Arc):
            layout.add_arc(
                _xy(item.centre), item.radius, item.start % 360, (item.start + item.sweep) % 360, True, style
            )
        elif len(item.points) == 2:
            start, end = item.points.tolist()
            layout.add_line(_xy(start), _xy(end), style)
        else:
            rows = [(*_xy(point), 0.0) for point in item.points.tolist()]
            add_polyline(layout, rows, item.closed, style | {"flags": 128})  # dashes run on

    def dimension(self, item: Dimension) -> None:
        """A true DIMENSION, whose picture is the one that the other formats show."""
        text = next(part for part in item.parts if isinstance(part, Text))
        block = self.document.blocks.new_anonymous_block("D")
        for part in item.parts:
            self.draw(part, block)
        kind, points = _definition(item)
        decimals = len(item.number.rstrip("°").partition(".")[2])
        # Some programs measure afresh: LibreCAD by the style alone and with no R or Ø, and others never beyond 180°.
        # A number that they would get wrong is typed in.
        if item.kind == "angle":
            live = decimals <= _DECIMALS and float(item.number.rstrip("°")) < 180
        else:
            live = decimals <= _DECIMALS and item.kind == "linear" and item.factor == self._factor
        wording = item.wording if live else item.wording.replace("<>", item.number)
        attributes = (
            self._style(pens.DIMENSION)
            | points
            | {
                "dimstyle": DIMENSION_STYLE,
                "geometry": block.name,
                "dimtype": kind | 32 | 128,
                "text": dimension_text(wording, is_r12(self.document)),
                "text_midpoint": _xy(text.at + polar(text.height / 2, text.angle + 90)),
                "attachment_point": 5,
            }
        )
        entity: Any = self.space.new_entity("DIMENSION", attributes)
        override = entity.override()
        override.update({"dimadec": decimals} if item.kind == "angle" else {"dimlfac": item.factor, "dimdec": decimals})
        override.commit()

    def _text(self, item: Text, layout: Any) -> None:
        """Fitted between two points, so that a wider font cannot run out of its box. A letter or two is centred."""
        style = self._style(Pen("TEXT", 0.25, item.colour))
        words, is_width_known = flat(item.text), is_plain_markup(item.text)
        for text, font, height, start, end in stretches(item, len(words) > 3 and words in self._title):
            if not is_width_known:
                align, point = _LEFT, start
            elif len(text) > 2:
                align, point = _FIT, end
            else:
                align, point = _CENTRED, (start + end) / 2
            placing = {"style": font, "insert": _xy(start), "halign": align, "align_point": _xy(point)}
            layout.add_text(text, height=height, rotation=item.angle or None, dxfattribs=style | placing)

    def _fill(self, item: Path | Arc, colour: str, layout: Any) -> None:
        style = self._style(Pen("SHADING" if _is_pale(colour) else item.pen.layer, item.pen.width, colour))
        points = [_xy(point) for point in item.points.tolist()]
        if len(points) == 3:
            layout.add_solid(points, style)
            return
        if is_r12(self.document):
            # It has no hatches, and nothing transparent: a pale fill would hide what lies under it.
            for corners in () if _is_pale(colour) else mapbox_earcut_2d(points):
                layout.add_solid(corners, style)
            return
        hatch = layout.add_hatch(style.get("color", 256), style)
        if _is_pale(colour):
            hatch.transparency = 0.6  # or white lines on it are lost, on a dark screen
        if isinstance(item, Arc) and item.sweep >= 360:
            hatch.paths.add_polyline_path([(*_xy(item.centre + side * item.radius), 1) for side in (1, -1)])
        else:
            hatch.paths.add_polyline_path(points)

    def _style(self, pen: Pen) -> dict[str, Any]:
        if pen not in self._styles:
            self._styles[pen] = self._new_style(pen)
        return self._styles[pen]

    def _new_style(self, pen: Pen) -> dict[str, Any]:
        """The layer, made on first use, and whatever of this pen differs from it."""
        wanted: dict[str, Any] = {
            "color": _COLOURS.get(pen.colour, _PALE if _is_pale(pen.colour) else _GREY),
            "lineweight": min(_WEIGHTS, key=lambda weight: abs(weight - 100 * pen.width)),
            "linetype": self._linetype(pen.dashes),
        }
        if pen.layer not in self._layers:
            self.document.layers.add(pen.layer, **wanted)
            self._layers[pen.layer] = wanted
        return {"layer": pen.layer} | {
            key: value for key, value in wanted.items() if value != self._layers[pen.layer][key]
        }

    def _linetype(self, dashes: tuple[float, ...]) -> str:
        if not dashes:
            return "Continuous"
        if dashes not in self._linetypes:
            free = (name for name in _LINETYPES.get(len(dashes), ()) if name not in self.document.linetypes)
            self._linetypes[dashes] = next(free, f"DASHES-{len(self._linetypes)}")
            pattern = [length * (-1) ** index for index, length in enumerate(dashes)]
            self.document.linetypes.add(self._linetypes[dashes], [sum(dashes), *pattern])
        return self._linetypes[dashes]


def _definition(item: Dimension) -> tuple[int, dict[str, Any]]:
    """The DXF dimension type, and its definition points."""
    if item.kind == "linear":
        first, second, on_line, along = item.defined_by
        foot = on_line + along * ((second - on_line) / along).real
        return 0, {"defpoint": _xy(foot), "defpoint2": _xy(first), "defpoint3": _xy(second), "angle": bearing(along)}
    if item.kind == "angle":
        vertex, first, second, on_arc = item.defined_by
        # LibreCAD drops the three-point form. The two-line form needs lines that cross, however slightly.
        if abs(cross(unit(first - vertex), unit(second - vertex))) < _SLIGHT:
            second = vertex + (second - vertex) * cmath.rect(1, -2 * _SLIGHT)
        legs = {"defpoint2": vertex, "defpoint3": first, "defpoint4": vertex, "defpoint": second, "defpoint5": on_arc}
        return 2, {name: _xy(point) for name, point in legs.items()}
    centre, tip = item.defined_by
    if item.kind == "radius":
        return 4, {"defpoint": _xy(centre), "defpoint4": _xy(tip)}
    return 3, {"defpoint": _xy(2 * centre - tip), "defpoint4": _xy(tip)}
