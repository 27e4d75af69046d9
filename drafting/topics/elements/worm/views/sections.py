"""The worm and wheel in two sections, side by side. The wheel's axis is at the origin, and the worm is on top."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, arc_points
from drafting.case.errors import CaseError
from drafting.sheet.canvas import Canvas
from drafting.sheet.primitives import Box
from drafting.sheet.symbols import centre_lines
from drafting.topics.common.views.symbols import cut, cut_ring
from drafting.topics.elements.worm.model.keys import WormPair
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.profile.involute import involute_tooth

_MOST_TEETH_DRAWN = 150


class WormSections:
    """The rim, arms, hub and shafts are in proportion only."""

    def __init__(self, pair: WormPair) -> None:
        self._pair, tooth = pair, pair.tooth
        self._radius, self._worm = tooth.module * pair.teeth / 2, pair.diameter / 2
        self._centres = self._radius + self._worm
        self._core = self._worm - tooth.dedendum
        self._rim = max(self._radius - tooth.dedendum - 2.2 * tooth.module, 0.65 * (self._radius - tooth.dedendum))
        self._bore = 0.22 * self._rim
        self._hub = 1.8 * self._bore
        # In the middle plane the worm is a rack, whose flanks lean more than in the normal plane.
        secant = math.hypot(1, pair.starts * tooth.module / pair.diameter)
        self._slope = math.tan(math.radians(tooth.pressure_angle)) * secant
        self._teeth = self._wheel_outline()

    def draw(self, canvas: Canvas) -> None:
        pair = self._pair
        reach = max(self._radius + pair.tooth.addendum, 0.75 * pair.length + 12 * canvas.mm)
        self._draw_wheel(canvas)
        self._draw_worm(canvas)
        self._dimension_middle_plane(canvas)
        self._draw_cross_section(canvas, reach + self._worm + pair.tooth.addendum + 4 * canvas.mm)
        canvas.dimension(-self._radius, 1j * self._centres - 0.75 * pair.length, "a <>", along=1j, side=1, offset=6)

    @property
    def mesh_window(self) -> Box:
        module = self._pair.tooth.module
        return Box(-7 * module, self._radius - 4 * module, 7 * module, self._centres + self._worm + 3 * module)

    def draw_mesh(self, canvas: Canvas) -> None:
        pair, tooth = self._pair, self._pair.tooth
        self._draw_wheel(canvas)
        self._draw_worm(canvas)
        pitch, level = math.pi * tooth.module, 1j * (self._centres + self._worm)
        crest = level + 1j * tooth.addendum - pitch / 2 * (pair.starts % 2)
        canvas.dimension(crest - pitch, crest, "p <>", side=1, offset=5)
        root = crest + 1.5 * pitch - 1j * (tooth.addendum + tooth.dedendum)
        last = crest + 2 * pitch
        past_window = (self.mesh_window.right - last.real) / canvas.mm + 6
        canvas.dimension(root, last, along=1j, side=-1, offset=past_window)

    def _wheel_outline(self) -> Points | None:
        """None where the teeth are too many to show, or too few to cut."""
        pair, tooth = self._pair, self._pair.tooth
        if pair.teeth > _MOST_TEETH_DRAWN:
            return None
        gear = Gear(tooth.module, pair.teeth, math.degrees(math.atan(self._slope)), tooth.addendum, tooth.dedendum)
        try:
            shape = involute_tooth(gear)
        except CaseError:
            return None
        return 1j * shape.stepped(shape.points(0, pair.teeth - 1, 3)[1:-1], 0.5)

    def _draw_wheel(self, canvas: Canvas) -> None:
        tooth = self._pair.tooth
        outline = self._teeth
        if outline is None:
            outline = arc_points(0, self._radius - tooth.dedendum, 0, 360, 241)
            canvas.circle(0, self._radius + tooth.addendum)
        canvas.hatch(outline, arc_points(0, self._rim, 0, 360, 121))
        canvas.polyline(outline, pens.MEDIUM, closed=True)
        canvas.circle(0, self._rim, pens.MEDIUM)
        cut_ring(canvas, 0, self._bore, self._hub)
        half = 0.5 * self._bore
        for turn in np.exp(1j * np.radians([45, 135, 225, 315])):
            for side in (1j * half, -1j * half):
                canvas.polyline(turn * (np.sqrt(np.array([self._hub, self._rim]) ** 2 - half**2) + side), pens.MEDIUM)
        canvas.circle(0, self._radius, pens.CENTRE)
        centre_lines(canvas, 0, self._radius + tooth.addendum)

    def _threads(self, start: float) -> Points:
        """One side of the worm's axial section, along +x, with a thread centred at `start`."""
        pair, tooth = self._pair, self._pair.tooth
        pitch, end = math.pi * tooth.module, pair.length / 2
        above, below = (min(depth, 0.245 * pitch / self._slope) for depth in (tooth.addendum, tooth.dedendum))
        crest, foot = pitch / 4 - above * self._slope, pitch / 4 + below * self._slope
        count = math.ceil(end / pitch) + 1
        middles = start + pitch * np.arange(-count, count + 1)
        middles = middles[abs(middles) <= end + pitch / 4]  # a sliver that stops short of the pitch line is cut away
        x = (middles[:, None] + [-foot, -crest, crest, foot]).ravel()
        y = np.tile([self._core, self._worm + above, self._worm + above, self._core], len(middles))
        kept = np.concatenate([[-end], x[abs(x) < end], [end]])
        shaft, stub = 0.8j * self._core, 1.5 * end
        return np.array([shaft - stub, shaft - end, *(kept + 1j * np.interp(kept, x, y)), shaft + end, shaft + stub])

    def _draw_worm(self, canvas: Canvas) -> None:
        pair, axis = self._pair, 1j * self._centres
        pitch, end = math.pi * pair.tooth.module, pair.length / 2
        opposite = pitch / 2 * (pair.starts % 2)
        cut(canvas, axis + np.concatenate([self._threads(opposite), self._threads(0).conj()[::-1]]), -45)
        canvas.line(axis - 1.5 * end - 3 * canvas.mm, axis + 1.5 * end + 3 * canvas.mm, pens.CENTRE)
        for level in (axis + 1j * self._worm, axis - 1j * self._worm):
            canvas.line(level - end - 2 * canvas.mm, level + end + 2 * canvas.mm, pens.CENTRE)

    def _dimension_middle_plane(self, canvas: Canvas) -> None:
        pair, axis, end = self._pair, 1j * self._centres, self._pair.length / 2
        canvas.diameter(0, 2 * self._radius, "d_{2} Ø<>", (305, 235, 315, 225))
        crest = axis + 1j * (self._worm + pair.tooth.addendum)
        shoulder = axis + 1j * self._core
        canvas.dimension(shoulder - end, shoulder + end, side=1, offset=(crest - shoulder).imag / canvas.mm + 7)
        low, high = axis + end - 1j * self._worm, axis + end + 1j * self._worm
        canvas.dimension(low, high, "d_{1} Ø<>", side=-1, offset=0.5 * end / canvas.mm + 10)

    def _draw_cross_section(self, canvas: Canvas, middle: float) -> None:
        """Through the wheel's axis, where the rim is hollowed to wrap the worm."""
        pair, tooth = self._pair, self._pair.tooth
        half, crest = pair.face_width / 2, self._worm + tooth.addendum
        across = np.linspace(-half, half, 33)

        def hollow(radius: float) -> Points:
            depth = np.sqrt(np.maximum(radius**2 - across**2, 0))
            return across + 1j * np.minimum(self._centres - depth, self._radius + tooth.addendum + tooth.module)

        root, throat = hollow(self._worm + tooth.dedendum), hollow(self._worm - tooth.addendum)
        rim = np.array([*root, half + 1j * self._rim, 1j * self._rim - half])
        boss = np.array([-1.15, 1.15, 1.15, -1.15]) * half + 1j * np.array([self._bore] * 2 + [self._hub] * 2)
        for flip in (np.positive, np.conj):
            cut(canvas, middle + flip(rim))
            cut(canvas, middle + flip(boss))
            for side in (0.25 * half, -0.25 * half):
                canvas.polyline(middle + flip(side + 1j * np.array([self._hub, self._rim])), pens.MEDIUM)
            for side in (half, -half):
                canvas.polyline(middle + flip(side + 1j * np.array([self._hub, self._rim])), pens.THIN)
        for side in (1.15 * half, -1.15 * half):
            canvas.line(middle + side - 1j * self._bore, middle + side + 1j * self._bore)
        teeth = np.array([root[0], *throat, root[-1]])
        canvas.polyline(middle + teeth.conj())
        canvas.polyline(middle + teeth, pens.HIDDEN)
        axis = complex(middle, self._centres)
        cut_ring(canvas, axis, 0, self._core, -45)
        canvas.circle(axis, crest)
        canvas.circle(axis, self._worm, pens.CENTRE)
        centre_lines(canvas, axis, crest)
        canvas.line(middle - 1j * (throat[0].imag + 3 * canvas.mm), axis - 1j * crest, pens.CENTRE)
        canvas.line(middle - 1.15 * half - 3 * canvas.mm, middle + 1.15 * half + 3 * canvas.mm, pens.CENTRE)
        canvas.dimension(axis - crest, axis + crest, "Ø<>", side=1, offset=crest / canvas.mm + 7)
        canvas.dimension(middle + throat[0].conjugate(), middle + throat[-1].conjugate(), "b <>", side=-1, offset=8)
        waist = throat[len(throat) // 2]
        canvas.dimension(
            middle - waist, middle + waist, "Ø<> throat", side=-1, offset=max(crest, 1.15 * half) / canvas.mm + 8
        )
