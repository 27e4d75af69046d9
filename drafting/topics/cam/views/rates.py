"""The diagrams of displacement, velocity, acceleration and jerk, one under another."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from drafting.board import pens
from drafting.case.display import Display, figure
from drafting.case.errors import listed
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.topics.cam.analytic.motion import Phase, greatest, in_time, jumps, phases_of, rate_unit
from drafting.topics.cam.model.mechanism import FollowerMotion

_NAMES = ("Displacement", "Velocity", "Acceleration", "Jerk")
_PENS = (pens.OUTLINE, pens.RESULT, pens.ALERT, pens.RESULT._replace(colour=pens.GREEN))
_POWERS = ("", "", "²", "³")
_MOST_MARKS = 8


@dataclass
class Rate:
    """One derivative of the lift, in the unit that the case shows: against time if it can be, or else the cycle."""

    cam: FollowerMotion
    order: int
    show: Display

    @property
    def unit(self) -> tuple[str, float]:
        """Its name, and what turns a derivative per radian into it."""
        cam, order = self.cam, self.order
        lift, size = self.show.unit(cam.lift_unit)
        if not order:
            return lift, 1 / size
        if cam.omega:
            name, size = self.show.unit(rate_unit(cam, min(order, 2)))
            return name.rstrip("²") + _POWERS[order], in_time(cam, order) / size
        if cam.shape == "wedge":
            run, run_size = self.show.unit("mm")
            return f"{lift}/{run}{_POWERS[order]}", (math.tau * run_size / cam.length) ** order / size
        return f"{'rad' if cam.swings else lift}/rad{_POWERS[order]}", math.radians(1) if cam.swings else 1 / size

    def extreme(self, phases: list[Phase], sign: int) -> tuple[float, float]:
        """The greatest value one way, and its angle: the middle of it, if it is held for a while."""

        def of(phase: Phase) -> tuple[float, float]:
            value, angle = greatest(lambda at: sign * phase.derivative(at, self.order), phase.start, phase.end)
            middle = (phase.start + phase.end) / 2
            return value, middle if math.isclose(sign * phase.derivative(middle, self.order), value) else angle

        value, angle = max(map(of, phases), key=lambda found: float(f"{found[0]:.9g}"))
        return sign * value * self.unit[1], angle

    @property
    def peaks(self) -> list[tuple[float, float]]:
        found = [(sign, self.extreme(phases_of([stroke]), sign)) for stroke in self.cam.moving for sign in (1, -1)]
        largest = max(abs(value) for _, (value, _) in found)
        return [(value, angle) for sign, (value, angle) in found if sign * value > 1e-6 * largest]

    @property
    def spikes(self) -> dict[float, int]:
        """Where it is infinite because a lower derivative jumps, and which way; 0 is both ways."""
        return {
            jump.after.start: int(np.sign(jump.size)) if order == self.order - 1 else 0
            for order in reversed(range(1, self.order))
            for jump in jumps(self.cam, order)
        }

    def lane(self) -> ChartLane:
        values = [0, *(value for value, _ in self.peaks)]
        least, most = (0, max(values)) if not self.order else (min(values), max(values))
        if least == most:
            least, most = -1, 1
        elif self.spikes:
            least, most = min(least, -most / 2), max(most, -least / 2)
        return ChartLane(Axis(_NAMES[self.order], self.unit[0], least, most), self._draw)

    def _draw(self, plot: Plot) -> None:
        cam, pen, phases = self.cam, _PENS[self.order], phases_of(self.cam.strokes)
        x = cam.along_cycle(1)
        for stroke in cam.strokes[1:]:
            plot.curve([x * stroke.start] * 2, [plot.low, plot.high], pens.CONSTRUCTION)
        angles = [phase.angles(49 if phase.stroke.law else 2) for phase in phases]
        values = [phase.derivative(each, self.order) for phase, each in zip(phases, angles, strict=True)]
        plot.curve(x * np.concatenate(angles), self.unit[1] * np.concatenate(values), pen)
        spikes = sorted(self.spikes.items())
        for angle, way in spikes:
            signs = [way] if way else [1, -1]
            for sign in signs:
                tip = plot.at(x * angle, plot.high if sign > 0 else plot.low)
                plot.canvas.arrow(plot.at(x * angle, 0), tip, pen._replace(width=0.35))
                if len(spikes) <= _MOST_MARKS:
                    plot.canvas.label(tip - 1.5j * sign, "∞" if sign > 0 else "−∞", 1, 2.5)
        if self.order:
            self._mark_peaks(plot)

    def _mark_peaks(self, plot: Plot) -> None:
        peaks = sorted(self.peaks, key=lambda peak: -abs(peak[0]))[:_MOST_MARKS]
        for value, angle in dict.fromkeys((figure(value), round(angle, 3)) for value, angle in peaks):
            height = float(value.replace("−", "-"))
            plot.mark(self.cam.along_cycle(1) * angle, height, value, complex(0, math.copysign(1, height)))


def as_charted(cam: FollowerMotion) -> FollowerMotion:
    """A contour's long rest on its base circle is cut short, to leave room for the action."""
    *strokes, rest = cam.strokes
    if not cam.contour or rest.law:
        return cam
    end = min(30 * math.ceil((max(rest.start, cam.shown) + 10) / 30), 360)
    return replace(cam, strokes=(*strokes, replace(rest, span=end - rest.start)))


def cycle_axis(cam: FollowerMotion) -> Axis:
    slides = cam.shape == "wedge"
    tick = 30 if cam.end > 120 and not slides else 0
    return Axis("Cam's travel" if slides else "Cam angle", cam.cycle_unit, 0, cam.along_cycle(cam.end), tick)


def rates_chart(cam: FollowerMotion, show: Display, orders: Sequence[int], aspect: float) -> Chart:
    """With a lane for each of these derivatives. `aspect` is the height of one over its width."""
    cam = as_charted(cam)
    lanes = [Rate(cam, order, show).lane() for order in orders]
    return Chart("motion", "Motion of the follower", cycle_axis(cam), lanes, aspect, least=85, most=400)


def jolts_in_words(cam: FollowerMotion, show: Display) -> list[str]:
    """Where a derivative is infinite."""
    lines = []
    for order, jumping in ((2, "velocity"), (3, "acceleration")):
        if angles := sorted(Rate(cam, order, show).spikes):
            where = listed(show(cam.along_cycle(angle), cam.cycle_unit) for angle in angles)
            lines.append(f"The {_NAMES[order].lower()} is infinite at {where}, where the {jumping} jumps.")
    return lines or ["The acceleration and the jerk are finite throughout."]
