"""The files to be opened, and what each should turn out to hold."""

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely

from drafting import solving
from drafting.app.rendering import draft, files_of
from drafting.export.parts import part_files
from drafting.part.cutting import Cutting
from drafting.part.outline import Contour
from drafting.part.shape import nominal_contours


class Sample(NamedTuple):
    path: Path
    area: float  # mm², of the exact curves
    perimeter: float  # mm
    tolerance: float  # mm
    unit: float  # mm in one unit of the file


class FileVerdict(NamedTuple):
    path: Path
    fault: str  # empty if there is none


def parts_of(case_file: Path, curves: str, folder: Path, version: str = "R2010") -> list[Sample]:
    settings = {"part.curves": curves, "part.dxf_version": version, "part.kerf": 0, "part.clearance": 0}
    problem, solution = solving.solve(solving.load(case_file, settings))
    case, samples = problem.case, []
    for part in solution.parts():
        path = folder / f"{case_file.stem}-{part.name}-{curves}-{version}.dxf"
        path.write_bytes(part_files(Cutting([part], case), ["dxf"], solution.analysis)[f"parts/{part.name}.dxf"])
        contours = nominal_contours(part, case)
        polygons = [_polygon(contour) for contour in contours]
        area = sum(-each.area if contour.hole else each.area for contour, each in zip(contours, polygons, strict=True))
        perimeter = sum(polygon.length for polygon in polygons)
        samples.append(Sample(path, area, perimeter, case.part.tolerance, 25.4 if case.units == "in" else 1))
    return samples


def sheets_of(case_file: Path, folder: Path, version: str) -> list[Path]:
    paths, settings = [], {"sheet.size": "A3", "part.dxf_version": version}
    for name, content in files_of(draft(solving.load(case_file, settings)), ["dxf"]).items():
        if name.startswith("sheet-"):
            paths.append(folder / f"{case_file.stem}-{version}-{name}")
            paths[-1].write_bytes(content)
    return paths


def wrong_volume(sample: Sample, volume: float, slack: float) -> str:
    """The fault, if a solid 1 mm thick is not what an outline within `slack` mm of the true one would give."""
    if abs(volume - sample.area) <= sample.perimeter * slack:
        return ""
    return f"its volume is {volume:.7g} mm³ in place of {sample.area:.7g}"


def _polygon(contour: Contour) -> Any:
    points = contour.points(max(100, 4000 // contour.repeat))
    return shapely.Polygon(np.column_stack([points.real, points.imag]))
