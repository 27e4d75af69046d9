"""The files of each part, and those that hold them all on their stock."""

from collections.abc import Collection

from drafting.case.base import Case
from drafting.case.part_options import for_part
from drafting.case.units import INCH
from drafting.part.cutting import Cutting
from drafting.part.finishing import Finished, as_points
from drafting.part.holes import HOLE_NAMES, hole_circles
from drafting.part.hub import hub_of
from drafting.part.outline import Part
from drafting.part.stock import on_stock
from drafting.results.analysis import Analysis
from drafting.sheet.lettering import verbatim
from drafting.sheet.primitives import Box


def part_files(cutting: Cutting, formats: Collection[str], analysis: Analysis) -> dict[str, bytes]:
    """Contents by path. How closely each part was fitted, and any warnings, are added to `analysis`."""
    files: dict[str, bytes] = {}
    for part, done in zip(cutting.parts, cutting.finished, strict=True):
        files |= _files_of(part, done, cutting.case, formats, analysis)
    return files


def _files_of(part: Part, done: Finished, case: Case, formats: Collection[str], analysis: Analysis) -> dict[str, bytes]:
    stem = f"parts/{part.name}"
    unit, size = _unit(case)
    files = _flat_files(stem, done, case, formats)
    points = done if done.form == "lines" else as_points(part, case)
    files[f"{stem}.csv"] = _part_csv(points.moved(1 / size), unit)
    _report(part, done, analysis)
    _report_chosen_sizes(part, case, analysis)
    if "dxf" in formats:
        _warn_of_r12(case, analysis)
    return files


def stock_files(cutting: Cutting, formats: Collection[str], analysis: Analysis) -> dict[str, bytes]:
    """A file to cut for each piece of stock, if the case gives any."""
    case = cutting.case
    files: dict[str, bytes] = {}
    for number, piece in enumerate(cutting.pieces, 1):
        name = f"cut-{number}"
        files |= _flat_files(name, on_stock(cutting.finished, piece, name), case, formats, case.part.stock)
    if cutting.pieces:
        analysis.add("stock_pieces", "Pieces of stock", len(cutting.pieces))
    return files


def _unit(case: Case) -> tuple[str, float]:
    return ("in", INCH) if case.units == "in" else ("mm", 1.0)


def _flat_files(
    stem: str, done: Finished, case: Case, formats: Collection[str], stock: tuple[float, float] | None = None
) -> dict[str, bytes]:
    unit, size = _unit(case)
    scaled, files = done.moved(1 / size), {}
    page = Box(0, 0, stock[0] / size, stock[1] / size) if stock else None
    if "dxf" in formats:
        from drafting.export.part_dxf import part_dxf

        files[f"{stem}.dxf"] = part_dxf(scaled, unit, case.part.dxf_version, page)
    if "svg" in formats:
        from drafting.export.part_svg import part_svg

        files[f"{stem}.svg"] = part_svg(scaled, unit, page)
    return files


def _part_csv(done: Finished, unit: str) -> bytes:
    """Each contour ends with its first point again."""
    rows = [f"x_{unit},y_{unit},contour\n"]
    for number, cut in enumerate(done.cuts, 1):
        points = (cut.start.round(8) + 0j).tolist()
        rows += [f"{point.real:.8f},{point.imag:.8f},{number}\n" for point in points + points[:1]]
    return "".join(rows).encode("ascii")


def _report(part: Part, done: Finished, analysis: Analysis) -> None:
    key, name = part.key, verbatim(part.name)
    segments = {"lines": "Lines", "spline": "Spline spans"}.get(done.form, "Arcs and lines")
    analysis.add(f"segments_{key}", f"{segments} in the {name} file", done.segments)
    analysis.add(f"deviation_{key}", f"Greatest error in the {name} file", float(f"{done.deviation:.4g}"), "mm")
    for code, message in (*part.notices, *done.notices):
        analysis.warn(code, message)


def _report_chosen_sizes(part: Part, case: Case, analysis: Analysis) -> None:
    for holes in hole_circles(part, case):
        given, these = for_part(getattr(case.part, holes.key), part.name), HOLE_NAMES[holes.key]
        for size in ("diameter", "circle"):
            if getattr(given, size) is None:
                label = f"{size.capitalize()} of the {these} in the {verbatim(part.name)}"
                analysis.add(f"{holes.key}_{size}_{part.key}", label, getattr(holes, size), "mm")
    if hub := hub_of(part, case):
        for size in ("diameter", "length"):
            if getattr(for_part(case.part.hub, part.name), size) is None:
                label = f"{size.capitalize()} of the hub on the {verbatim(part.name)}"
                analysis.add(f"hub_{size}_{part.key}", label, getattr(hub, size), "mm")
        if hub.screw:
            thread = f" ({hub.screw.thread})" if hub.screw.thread else ""
            label = f"Drill for the set screw{thread} of the {verbatim(part.name)}"
            analysis.add(f"hub_drill_{part.key}", label, hub.screw.drill, "mm")


def _warn_of_r12(case: Case, analysis: Analysis) -> None:
    if case.part.form != case.part.curves:
        analysis.warn(
            "r12-splines", "DXF R12 has no splines, so the outlines are written as arcs, to the same tolerance."
        )
    if case.part.dxf_version == "R12" and case.units == "in":
        analysis.warn(
            "r12-inches", "DXF R12 cannot state its unit. The parts are in inches: say so when you open them."
        )
