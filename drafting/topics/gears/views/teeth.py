"""The teeth, placed on the board for any turn of the pinion."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, arc_points
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import NORMAL, SMALL
from drafting.sheet.primitives import Box
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.profile.cutting import Cut
from drafting.topics.gears.analytic.profile.tooth import Tooth
from drafting.topics.gears.construction.layout import MeshBoard
from drafting.topics.gears.model.keys import GearsCase

PALE = "#f4f4f4"
_HEIGHTS = {"M": NORMAL, "N": NORMAL, "G": SMALL, "H": SMALL}  # G is close to K, and must stand by its own dot
_NO_LINE = pens.OUTLINE._replace(width=0)


def _pen_for(size: float) -> pens.Pen:
    """For teeth whose module is `size` mm on the paper."""
    if size > 5:
        return pens.OUTLINE
    return pens.MEDIUM if size > 2.2 else pens.THIN


@dataclass
class PlacedGear:
    """One gear of a mesh. `rolled` is the arc of the pitch circle by which the working flanks have passed P."""

    pair: GearPair
    mesh: MeshBoard
    tooth: Tooth

    def on_board(self, points: Points, rolled: float | np.ndarray) -> Points:
        gear, pair = self.tooth.gear, self.pair
        radius = pair.working_radius(gear)
        if gear.is_rack:
            middle = rolled + gear.thickness / 2 - radius * math.tan(gear.obliquity)
            placed = -1j * points + middle
        else:
            half = gear.lobe / (2 * radius) if gear.rolling else gear.half_angle(radius)
            up = self.mesh.outward(gear).imag
            placed = 1j * up * points * np.exp(1j * (half - up * rolled / radius))
        return self.mesh.centre(gear) + (placed if self.mesh.way > 0 else -placed.conj())

    def one(self, rolled: float) -> Points:
        """The tooth that is in contact."""
        return self.on_board(self.tooth.alone(), rolled)

    @cached_property
    def _row(self) -> Points:
        gear = self.tooth.gear
        if gear.is_rack:
            count = math.ceil(self.mesh.rack_reach / gear.pitch)
            return self.tooth.points(-count, count)
        count = round(gear.teeth)
        return self.tooth.points(-(count // 2), count - count // 2 - 1, 12 if count < 150 else 5)

    def row(self, rolled: float) -> Points:
        gear = self.tooth.gear
        return self.on_board(self._row, rolled % gear.pitch - gear.pitch if gear.is_rack else rolled)

    def tint(self, canvas: Canvas, rolled: float, rim: float | None) -> Points:
        """Fill its body, and give the outline of the teeth."""
        gear, centre = self.tooth.gear, self.mesh.centre(self.tooth.gear)
        size = gear.module / canvas.mm
        fill = pens.SHADE if gear is self.pair.pinion else PALE
        back, row = self.tooth.rim_radius(rim), self.row(rolled)
        if gear.is_rack:
            back = min(back, self.tooth.root_radius - 6 * gear.module) if size > 5 else back
            row = np.append(row, row[[-1, 0]].real + centre - 1j * back)
        else:
            row = row[1:-1]
        if gear.is_ring:
            # Close to the mesh, the rim would only run through the dimensions.
            back = back + 6 * gear.module if canvas.window and size > 5 else back
            canvas.polyline(arc_points(centre, back, 0, 360, 361), _NO_LINE, True, fill)
            canvas.circle(centre, back, _pen_for(size))
            fill = pens.WHITE
        canvas.polyline(row, _NO_LINE, True, fill)
        return row


class Meshing:
    """Both gears at the turn that the case asks for. `start`, `end` and `rolled` are arcs from P."""

    def __init__(self, case: GearsCase, pair: GearPair, mesh: MeshBoard, cut: Cut) -> None:
        self.case, self.pair, self.mesh = case, pair, mesh
        self.pinion, self.wheel = PlacedGear(pair, mesh, cut.pinion), PlacedGear(pair, mesh, cut.full_wheel)
        radius = abs(mesh.points["P"])
        self.pitch = math.tau * radius / pair.pinion.teeth
        self.start, self.end = -mesh.readings["arc_approach"].value, mesh.readings["arc_recess"].value
        self.rolled = self.start + math.radians(case.pinion.angle % 360) * radius

    def draw_teeth(self, canvas: Canvas) -> None:
        """The outlines come after both tints, so that the circles of tips and roots pass under them."""
        if canvas.rough and canvas.window:
            return
        with canvas.during(self.mesh.teeth_step):
            outlines = [gear.tint(canvas, self.rolled, self.case.rim) for gear in (self.wheel, self.pinion)]
            for outline in outlines:
                canvas.polyline(outline, _pen_for(self.pair.pinion.module / canvas.mm), closed=True)

    def edges_in(self, window: Box) -> Points:
        """Points close together along the outlines of the teeth, and of the pair that parts at L, about a window."""
        rows = [gear.row(self.rolled) for gear in (self.pinion, self.wheel)]
        rows += [gear.one(self.end) for gear in (self.pinion, self.wheel)]
        starts, steps = np.concatenate([row[:-1] for row in rows]), np.concatenate([np.diff(row) for row in rows])
        near = abs(starts - window.centre) < 0.7 * window.width + self.pitch
        return np.ravel(starts[near, None] + steps[near, None] * np.arange(3) / 3)


def name_points(mesh: MeshBoard, canvas: Canvas, is_wanted: Callable[[complex], bool], height: float = NORMAL) -> None:
    """The points close to P, which only one of the two views has room to letter."""
    wanted = [(step, spot) for step, spot in mesh.close_points if is_wanted(spot.at)]
    for step, spot in wanted:
        with canvas.during(step):
            twins = [other for _, other in wanted if abs(other.at - spot.at) < 0.35 * canvas.mm]
            if twins[0] is spot:
                canvas.dot(spot.at)
                names = ", ".join(twin.name for twin in twins)
                canvas.label(spot.at, names, spot.towards, _HEIGHTS.get(spot.name, height))
