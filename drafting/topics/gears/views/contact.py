"""The contact, enlarged."""

import math

import numpy as np

from drafting.board import pens
from drafting.board.geometry import dot, unit
from drafting.case.errors import listed
from drafting.sheet import scales
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import NORMAL, SMALL, width_of
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.gears.model.words import called
from drafting.topics.gears.views import far_limits
from drafting.topics.gears.views.arcs import arc_dimension
from drafting.topics.gears.views.circle_names import name_circles
from drafting.topics.gears.views.teeth import Meshing, name_points

GHOST = pens.Pen("PHANTOM", 0.33, pens.BLUE, (1.8, 0.7))
_WIDTH, _HEIGHT = 174.0, 112.0  # mm that the view may take: across upright A4, and under the pair on A3
_CROWDED, _TALLEST = 13.0, 150.0  # with a module smaller than the first on paper, it may be as tall as the second
_LEAST_FOR_LIMITS = 12.0  # mm: the module on paper down to which the view shrinks to hold both M and N
_ROOMY = 16.0  # mm: the module on paper from which large letters find room between the teeth
_NARROW = 140.0  # mm: a width that leaves room at each side for the names of the circles
_FAR = 8  # modules from P beyond which a point is left to the smaller view
_FARTHEST = 18  # the same for the ends of the path, which the view is there to show


class ContactDetail:
    def __init__(self, meshing: Meshing) -> None:
        self._meshing, self._mesh = meshing, meshing.mesh
        self._pair, self._points = meshing.pair, self._mesh.points
        self._module = self._pair.pinion.module
        self._arc_radius = max(meshing.pinion.tooth.root_radius - 0.5 * self._module, 0.3 * abs(self._points["P"]))
        self.window, self._scale = self._framed()
        self.height = self._scale * self.window.height  # on the paper

    def view(self) -> View:
        dashed = "at K and at L" if self._meshing.case.pinion.angle else "as it parts at L"
        outside = [name for name in "KLGH" if not self.window.holds(self._points[name])]
        remark = f"For {listed(outside)}, see the pair in mesh" if outside else f"Dashed: the pair {dashed}"
        circles = "Circles: 1 of the pinion"
        if not self._pair.wheel.is_rack:
            circles += f", 2 of the {called(self._pair.wheel)}"
        return View(
            "contact",
            "Detail A: the teeth in contact",
            self._mesh.board,
            self._meshing.draw_teeth,
            self._over,
            window=self.window,
            least=0.999 * self._scale * self.window.width,
            gauge=self.window.width,
            weight=1.6,
            margin=2,
            remark=f"{circles}. {remark}",
            framed=False,
        )

    def _near(self, names: str, modules: float = _FAR) -> list[complex]:
        points = (
            (self._points[name], _FARTHEST if name in "KL" else modules) for name in names if name in self._points
        )
        return [point for point, most in points if abs(point - self._points["P"]) < most * self._module]

    def _framed(self) -> tuple[Box, float]:
        """What must be seen, and then as much more as there is room for at the largest round scale."""
        module, pitch_point = self._module, self._points["P"]
        marks = [point + module * complex(side, -0.8) for point in self._near("KLGHP") for side in (1.65, -1.65)]
        marks += self._about(self._near("MN", 5))
        marks += [unit(point) * (self._arc_radius - 0.7 * module) for point in self._near("GPH")]
        marks.append(pitch_point + 2.6j * module)
        if not self._pair.is_involute:
            marks += [
                self._points[name] + side * 0.7j * module
                for name, side in (("C_{1}", -1), ("C_{2}", 1))
                if abs(self._points[name] - pitch_point) < 3.6 * module
            ]
        else:
            marks += [point + self._normal * (self._lift + 0.95 * module) for point in self._near("KL")]
        box = Box.around(np.array(marks))
        scale = self._largest_scale(box, _HEIGHT)
        if scale * module < _CROWDED:
            scale = self._largest_scale(box, _TALLEST)
        whole = Box.around(np.array(marks + self._about(self._near("MN", math.inf))))
        smaller = self._largest_scale(whole, max(_HEIGHT, scale * box.height))
        if smaller == scale or smaller * module >= _LEAST_FOR_LIMITS:
            box, scale = whole, smaller
        width = max(box.width, min(_NARROW / scale, 15 * module))
        height = max(box.height, min(_HEIGHT / scale, box.height + 0.8 * module))
        window = Box.about(box.centre - 0.3j * (height - box.height), width, height)
        return self._narrowed(window, far_limits.REACH / scale), scale

    def _narrowed(self, window: Box, reach: float) -> Box:
        """It gives up what it can spare on the side of each interference point that is drawn beside it."""
        kept = Box.around(np.array(self._about([point for point in self._near("KLGHPMN") if window.holds(point)])))
        for name in far_limits.outside(self._mesh, window):
            if self._points[name].real > 0:
                window = window._replace(right=max(window.right - reach, min(window.right, kept.right)))
            else:
                window = window._replace(left=min(window.left + reach, max(window.left, kept.left)))
        return window

    def _about(self, points: list[complex]) -> list[complex]:
        return [point + side * self._module * (0.6 + 0.6j) for point in points for side in (1, -1)]

    def _largest_scale(self, box: Box, height: float) -> float:
        most = min(_WIDTH / box.width, height / box.height)
        return scales.ladder(most / 3, most, "mm", self._meshing.case.show)[-1]

    @property
    def _normal(self) -> complex:
        """Square to the line of action, towards the wheel."""
        return unit(self._points["M"])

    @property
    def _lift(self) -> float:
        """How far from the line of action its dimensions must stand to clear the wheel's teeth."""
        wheel = self._meshing.wheel.tooth
        start = min(self._near("KP"), key=lambda point: point.imag)
        rise = self._mesh.on_centres(wheel.gear, wheel.root_radius).imag - start.imag + 0.15 * self._module
        if wheel.gear.type == "external":
            rise += min((start.real + rise * self._normal.real) ** 2 / (2 * wheel.root_radius), self._module)
        return rise / self._normal.imag

    def _over(self, canvas: Canvas) -> None:
        meshing, points = self._meshing, self._points
        name_points(self._mesh, canvas, self.window.holds, SMALL if self._module < _ROOMY * canvas.mm else NORMAL)
        # Unless the pinion has been turned, the teeth themselves stand at the start.
        ghosts = [meshing.start, meshing.end] if meshing.case.pinion.angle else [meshing.end]
        with canvas.during(self._mesh.teeth_step):
            for rolled in ghosts:
                for gear in (meshing.pinion, meshing.wheel):
                    canvas.polyline(gear.one(rolled), GHOST)
        if self._pair.is_involute:
            self._along_the_line(canvas)
        for start, end, length in (("G", "P", -meshing.start), ("P", "H", meshing.end)):
            is_in_view = canvas.sees(points[start]) and canvas.sees(points[end])
            if is_in_view and abs(length) < 1.5 * abs(points["P"]):
                text = f"{start}{end} {canvas.show.number(length, 'mm')}"
                arc_dimension(
                    canvas, 0, points[start], points[end], self._arc_radius, text, (points[start] + points[end]).real
                )
        if not canvas.rough:
            name_circles(canvas, meshing, self.window)
        far_limits.draw(canvas, self._mesh, self.window)

    def _along_the_line(self, canvas: Canvas) -> None:
        meshing, points, way = self._meshing, self._points, self._mesh.way
        along, offset = -1j * way * self._normal, self._lift / canvas.mm
        for start, end, step in (("K", "P", 0), ("P", "L", 0), ("K", "L", 6.5)):
            canvas.dimension(
                points[start], points[end], f"{start}{end} <>", along=along, side=way, offset=offset + step
            )
        if not canvas.rough:
            self._pressure_angle(canvas, along)
        for gear in self._pair.interfering:
            first, last = (points[name] for name in ("NL" if gear is self._pair.pinion else "KM"))
            canvas.line(first, last, pens.ALERT._replace(width=1.0))
            canvas.note((first + last) / 2, "Interference", -1j, pens.RED)
        if meshing.case.pinion.angle:
            earliest = meshing.start + (meshing.rolled - meshing.start) % meshing.pitch
            for rolled in np.arange(earliest, meshing.end + 1e-9, meshing.pitch):
                canvas.dot(points["P"] + along * rolled * dot(along, way), pens.RED, 0.9)

    def _pressure_angle(self, canvas: Canvas, along: complex) -> None:
        """Both its sectors are full of teeth, so it takes the first radius at which arc and figure stand clear."""
        pitch_point, way, mm = self._points["P"], self._mesh.way, canvas.mm
        wording = "φ <>" if self._pair.obliquity == self._pair.pinion.obliquity else "φ_{w} <>"
        half = width_of(wording.replace("<>", canvas.show(math.degrees(self._pair.obliquity), "deg"))) / 2
        teeth = self._meshing.edges_in(self.window)
        lines = pitch_point + np.outer([along, 1], np.linspace(-0.6, 0.6, 90) * self.window.width)
        edges, lettered = np.append(teeth[::2], lines), np.array([spot.at for _, spot in self._mesh.close_points])
        radii = np.array(
            [
                side * radius
                for side in (1, -1)  # the side of L has fewer letters
                for radius in np.arange(14, 80, 2.5)
                if radius < 15 or self.window.holds(pitch_point + side * way * (radius + 2 * half) * mm)
            ]
        )
        ways = way * (along / way) ** np.array([0.25, 0.5, 0.75])
        middles = pitch_point + (radii + (half + 1.5) * np.sign(radii))[:, None] * ways * mm
        figure = (middles[..., None] + np.linspace(-half, half, 5) * mm)[..., None]
        room = np.minimum(abs(figure - edges).min(-1), abs(figure - lettered).min(-1) - 6 * mm)
        arcs = pitch_point + radii[:, None] * ways * mm
        figure_clear = np.minimum(room.min(-1).max(-1) / mm, 3)
        arc_clear = np.minimum(abs(arcs[..., None] - teeth).min((1, 2)) / mm, 1.5)
        radius = float(radii[np.argmax(figure_clear + arc_clear)])
        # The legs are lengthened from where the path of contact ends.
        reach = max(self._module, abs(self._points["L" if radius > 0 else "K"] - pitch_point))
        legs = (way, along) if way > 0 else (along, way)
        first, second = (pitch_point + math.copysign(reach, radius) * leg for leg in legs)
        canvas.angle(pitch_point, first, second, wording, abs(radius))
