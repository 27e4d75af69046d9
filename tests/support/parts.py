"""Exported parts read back with ezdxf and shapely, and so independently of the fitter.

part = exported(example("spur_pair"))["pinion"]
part.shape  # the material, as a shapely geometry in mm
part.outline  # dense complex points, anticlockwise
part.distance(points)  # from each point to the nearest cut, in mm
"""

import io
from dataclasses import dataclass
from functools import cached_property, reduce
from pathlib import Path

import ezdxf
import numpy as np
import shapely
from ezdxf.math import arc_to_bulge

from drafting import solving
from drafting.export.parts import part_files

SAG = 2e-5  # mm between the dense points' chords and the arcs


def xy(points):
    return np.column_stack([np.real(points), np.imag(points)])


@dataclass
class Cut:
    """One polyline: its vertices in mm, the first repeated last if it is closed, and each edge's bulge."""

    vertices: np.ndarray
    bulges: np.ndarray

    @cached_property
    def points(self):
        """Dense points, the first repeated last if it is closed."""
        chords, half = np.diff(self.vertices), 2 * np.arctan(self.bulges)
        counts = np.ceil(np.sqrt(abs(chords * half**2 / np.sinc(half / np.pi) / np.where(half, half, 1)) / 4 / SAG))
        counts = np.maximum(counts, 1).astype(int)
        edge = np.repeat(np.arange(len(chords)), counts)
        share = np.concatenate([np.arange(count) / count for count in counts])
        turn = half[edge]
        reach = share * np.sinc(share * turn / np.pi) / np.sinc(turn / np.pi) * np.exp(1j * turn * (share - 1))
        return np.append(self.vertices[edge] + chords[edge] * reach, self.vertices[-1])

    @property
    def polygon(self):
        return shapely.Polygon(xy(self.points[:-1]))

    @property
    def kinks(self):
        """The change of direction in degrees at each vertex of a closed cut: about 0 between tangent arcs."""
        chords, half = np.diff(self.vertices), 2 * np.arctan(self.bulges)
        return np.degrees(np.angle(chords * np.exp(-1j * half) / np.roll(chords * np.exp(1j * half), 1)))


class ReadPart:
    """A part's DXF, from its bytes or its path, in any of the `curves` forms. Lengths are in mm, even from inches."""

    def __init__(self, source):
        content = source if isinstance(source, bytes) else Path(source).read_bytes()
        self.document = ezdxf.read(io.StringIO(content.decode("cp1252" if b"AC1009" in content[:200] else "utf-8")))
        self._unit = {0: 1.0, 4: 1.0, 1: 25.4}[self.document.units]  # R12 has none
        self.cuts = sorted(self.layer("CUT"), key=lambda cut: -cut.polygon.area)

    def layer(self, name):
        cuts, loose = [], []
        for entity in self.document.modelspace().query(f'*[layer=="{name}"]'):
            vertices, bulges = _edges(entity)
            cut = Cut(np.array(vertices, complex) * self._unit, np.array(bulges, float))
            (loose if entity.dxftype() in ("LINE", "ARC", "SPLINE") else cuts).append(cut)
        return cuts + _joined(loose)

    @property
    def outline(self):
        """The largest contour. A ring gear's teeth are `cuts[1].points`."""
        return self.cuts[0].points[:-1]

    @property
    def arcs(self):
        """The count of arcs and lines in the largest contour."""
        return len(self.cuts[0].bulges)

    @cached_property
    def shape(self):
        polygons = [cut.polygon for cut in self.cuts]
        for cut, polygon in zip(self.cuts, polygons, strict=True):
            assert abs(cut.vertices[0] - cut.vertices[-1]) < 1e-6, "a contour is open"
            assert polygon.is_valid, shapely.is_valid_reason(polygon)
        return reduce(shapely.symmetric_difference, polygons)

    @cached_property
    def _tree(self):
        pairs = np.concatenate([np.stack([xy(cut.points[:-1]), xy(cut.points[1:])], 1) for cut in self.cuts])
        return shapely.STRtree(shapely.linestrings(pairs))

    def distance(self, points):
        """From each point to the nearest cut, good to `SAG`."""
        return self._tree.query_nearest(shapely.points(xy(points)), return_distance=True, all_matches=False)[1]


def _edges(entity):
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "LWPOLYLINE":
        rows = list(entity.get_points("xyb"))
        rows += rows[:1] if entity.closed else []
        return [complex(x, y) for x, y, _ in rows], [bulge for _, _, bulge in rows[:-1]]
    if kind == "POLYLINE":
        rows = [(complex(*vertex.dxf.location.vec2), vertex.dxf.bulge) for vertex in entity.vertices]
        rows += rows[:1] if entity.is_closed else []
        return [point for point, _ in rows], [bulge for _, bulge in rows[:-1]]
    if kind == "CIRCLE":
        return [complex(*dxf.center.vec2) + side * dxf.radius for side in (1, -1, 1)], [1, 1]
    if kind == "ARC":
        start, end, bulge = arc_to_bulge(dxf.center, np.radians(dxf.start_angle), np.radians(dxf.end_angle), dxf.radius)
        return [complex(*start), complex(*end)], [bulge]
    points = [dxf.start, dxf.end] if kind == "LINE" else list(entity.flattening(SAG / 25.4))
    return [complex(*point.vec2) for point in points], [0] * (len(points) - 1)


def _joined(edges):
    """Separate lines, arcs and splines, chained in the order written. An ARC always runs anticlockwise."""
    chains = []
    for edge in edges:
        ways = [edge, Cut(edge.vertices[::-1], -edge.bulges[::-1])]
        last = chains[-1] if chains and abs(chains[-1].vertices[0] - chains[-1].vertices[-1]) > 1e-6 else None
        if last and len(last.bulges) == 1 and min(abs(edge.vertices[[0, -1]] - last.vertices[-1])) > 1e-6:
            last = Cut(last.vertices[::-1], -last.bulges)
        way = next((way for way in ways if last and abs(way.vertices[0] - last.vertices[-1]) <= 1e-6), None)
        if way:
            chains[-1] = Cut(np.append(last.vertices, way.vertices[1:]), np.append(last.bulges, way.bulges))
        else:
            chains.append(edge)
    return chains


def exported(document):
    """Every part of a case, by name, as read back from its DXF. No sheet is laid out, so this is quick."""
    problem, solution = solving.solve(solving.load(document))
    files = part_files(solution.cutting(problem.case), ["dxf"], solution.analysis)
    return {part.name: ReadPart(files[f"parts/{part.name}.dxf"]) for part in solution.parts()}
