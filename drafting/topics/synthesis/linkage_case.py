"""A design as a linkage case: the document that the linkage solver is given, and the file that is written."""

from typing import Any

from drafting.board.geometry import bearing, unit
from drafting.board.noise import Magnitude
from drafting.case.either import AngleOrLength
from drafting.case.part_options import LinkKeys, PartOptions
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition
from drafting.topics.synthesis.model.keys import SynthesisCase

_FIGURES = 11  # so that a position close to a dead point is still met
_PLATE_KEYS = (
    "links", "thickness", "clearance", "kerf", "tolerance", "curves", "cutter_diameter", "dxf_version", "stock", "gap",
    "drawing",
)  # fmt: skip


class _Numbers:
    """As a case types them: in its own units, and with no rounding noise."""

    def __init__(self, case: SynthesisCase, design: LinkageDesign) -> None:
        self._unit, self._size = case.show.unit("mm").size, Magnitude(design.size)

    def length(self, length: float) -> float:
        return _typed(self._size.clean(length) / self._unit)

    def point(self, point: complex) -> list[float]:
        return [self.length(point.real), self.length(point.imag)]


def _typed(value: float) -> float:
    rounded = float(f"{value:.{_FIGURES}g}")
    return int(rounded) if rounded.is_integer() else rounded


def linkage_document(case: SynthesisCase, design: LinkageDesign, position: PrecisionPosition) -> dict[str, Any]:
    numbers = _Numbers(case, design)
    document: dict[str, Any] = {"kind": "linkage", "units": case.units, "frame": {"A": numbers.point(design.pivot)}}
    if not design.slides:
        document["frame"]["D"] = numbers.point(design.output_pivot)
    document["links"] = _links(design, numbers)
    if sliders := _sliders(design, numbers):
        document["sliders"] = sliders
    document["driver"] = {"link": "crank", "angle": _typed(bearing(position.crank_pin - design.pivot))}
    document["near"] = {"C": numbers.point(position.output_pin)}
    if design.is_lever and position.further is not None:
        document["near"]["R"] = numbers.point(position.further)
    return document


def _links(design: LinkageDesign, numbers: _Numbers) -> dict[str, dict[str, Any]]:
    ends = {"crank": "AB", "coupler": "BC", "rocker": "DC", "lever": "DC", "rod": "CR" if design.is_lever else "BC"}
    links: dict[str, dict[str, Any]] = {
        name: {ends[name]: numbers.length(length)} for name, length in design.lengths.items() if name in ends
    }
    pin, output, _ = design.first
    if (guided := design.guided_point) is not None:
        links["rod" if design.slides else "coupler"]["E"] = numbers.point((guided - pin) / unit(output - pin))
    return links


def _sliders(design: LinkageDesign, numbers: _Numbers) -> dict[str, dict[str, Any]]:
    sliders: dict[str, dict[str, Any]] = {"block": {"at": "B", "on": "lever", "along": "DC"}} if design.is_lever else {}
    if design.guide:
        name, pin = ("ram", "R") if design.is_lever else ("slider", "C")
        through, angle = numbers.point(design.guide.foot(design.pivot)), _typed(bearing(design.guide.direction))
        sliders[name] = {"at": pin, "through": through, "angle": angle}
    return sliders


def _is_for_plates(key: str, part: PartOptions) -> bool:
    return key in _PLATE_KEYS and key in part.model_fields_set and getattr(part, key) is not None


def _as_typed(value: Any) -> Any:
    """A value of `[part]` that has been read, in a form that reads the same again."""
    if isinstance(value, LinkKeys):
        return {key: _as_typed(each) for key, each in value if each is not None} or True
    if isinstance(value, AngleOrLength):
        return value.angle
    if isinstance(value, dict):
        return {name: _as_typed(each) for name, each in value.items()}
    if isinstance(value, tuple):
        return [_as_typed(each) for each in value]
    return f"{_typed(value)} mm" if isinstance(value, float) else value


def linkage_text(document: dict[str, Any], design: LinkageDesign, title: str, part: PartOptions) -> str:
    import tomlkit

    text = tomlkit.document()
    angles = ", ".join(str(_typed(bearing(each.crank_pin - design.pivot))) for each in design.positions)
    text.add(
        tomlkit.comment("A synthesised linkage. Copy this file before you change it: each drawing writes it anew.")
    )
    text.add(tomlkit.comment(f"Its design positions are at driver.angle = {angles}."))
    text.add(tomlkit.comment('For velocities and accelerations, add a line such as speed = "60 rpm ccw" to [driver].'))
    if part.links:
        document = document | {"part": {key: _as_typed(value) for key, value in part if _is_for_plates(key, part)}}
    else:
        text.add(tomlkit.comment("For its links as plates to cut, add a table [part] with the line links = true."))
    for key, value in {"kind": "linkage", "title": title, **document}.items():
        if not isinstance(value, dict):
            text.add(key, value)
            continue
        table = tomlkit.table()
        for name, entry in value.items():
            if isinstance(entry, dict):
                table.add(name, inline := tomlkit.inline_table())
                inline.update(entry)
            else:
                table.add(name, entry)
        text.add(key, table)
    return tomlkit.dumps(text)
