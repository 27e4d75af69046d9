"""A turning-moment diagram, with its mean line and loops, and the energy curve below it by graphical integration.

The board is in N m. Crank angles run along x, at `across` to the degree.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from string import ascii_lowercase
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.board import Board, on_paper
from drafting.board.geometry import Floats, Line, Points, unit
from drafting.board.reading import Reading
from drafting.case.display import Display
from drafting.sheet.scales import round_numbers
from drafting.topics.engine.construction.ordinates import Ordinates
from drafting.topics.engine.model.points import first_highest

LOAD = pens.MEDIUM._replace(colour=pens.RED, dashes=(4, 1.2))
_PROJECTOR = pens.GRID._replace(layer="CONSTRUCTION")
_HEIGHT, _ENERGY_HEIGHT, _GAP = 0.4, 0.17, 0.07  # as shares of the width
_STRIPS = 12
_CLOSE = 0.012  # of the cycle
_MOST_LETTERED = 17
_MOST_DRAWN = 720  # points, in a curve


class Crossing(NamedTuple):
    """An end of the cycle, or a place where the torque passes the load."""

    name: str
    angle: float
    energy: complex  # its point on the energy curve


class EnergyLoop(NamedTuple):
    outline: Points
    is_excess: bool
    peak: complex


class DiagramStrip(NamedTuple):
    end: float
    ray: complex


class TurningDiagram:
    """`opening` is the first step. With no `has_zero`, the torque is known only about its mean."""

    def __init__(self, plotted: Ordinates, show: Display, opening: str, has_zero: bool = True) -> None:
        self.plotted, self.has_zero, self._show = plotted, has_zero, show
        self.excess: complex | None = None  # the middle of the ordinate ΔT, if that is measured
        self.cycle, self.mean = plotted.cycle, plotted.mean
        self.is_load_steady = plotted.is_level(plotted.load)
        self.is_torque_steady = plotted.is_level(plotted.torque) and not self.is_load_steady
        self.low, self.high, self.across = self._frame()
        self.width = self.across * self.cycle
        # Where only the load varies, the rays are its mirror image, and fit the diagram only from a mirrored pole.
        self._pole_level = self.low + self.high - self.mean if self.is_torque_steady else self.mean
        gained = np.radians(plotted.gained())
        self.pole_distance = self._choose_pole(float(np.ptp(gained)))  # radians
        self.energy_range = float(gained.min()), float(gained.max())
        self.datum = self.low - _GAP * self.width - self.energy_range[1] / self.pole_distance

        self.board = Board("N*m", self.width)
        self.board.step(opening)
        self._draw_curves()
        self._turns = plotted.crossings()
        bounds = sorted({0.0, *self._turns, self.cycle})
        self.loops = [loop for span in pairwise(bounds) if (loop := self._loop(plotted.between(*span)))]
        ends = self._draw_chords(self._draw_rays(bounds))
        self.board.curve(self._line(plotted.angles, self.datum + gained / self.pole_distance), pens.RESULT)
        self.crossings = self._letter(bounds, ends)
        self.lowest = ends[first_highest([-end.imag for end in ends])]
        self.highest = ends[first_highest([end.imag for end in ends])]
        self.readings = self._measure(sorted(ends, key=lambda end: end.imag))

    def point(self, angle: float, torque: float) -> complex:
        return complex(self.across * angle, torque)

    def energy_at(self, crossing: Crossing) -> Reading:
        foot = complex(crossing.energy.real, self.datum)
        return self.board.measure(foot, crossing.energy, along=1j) * self.pole_distance

    def angle_at(self, point: complex) -> Reading:
        return self.board.measure(1j * point.imag, point) / self.across

    def excess_at(self, angle: float) -> Reading:
        torque, load = (self.point(angle % self.cycle, curve.value_at(angle)) for curve in self.plotted.curves)
        self.board.step(f"Measure the excess torque ΔT at {self._show(angle, 'deg')}.")
        self.board.join(load, torque, pens.ALERT)
        self.excess = (load + torque) / 2
        return self.board.measure(load, torque, along=1j)

    def _frame(self) -> tuple[float, float, float]:
        """The least and greatest torques shown, and a round scale of angle that suits them."""
        plotted = self.plotted
        rays = [] if self.is_torque_steady else [self.mean + plotted.torque - plotted.load]
        every = np.array([plotted.torque, plotted.load, *plotted.cylinders, *rays])
        low, high = float(every.min()), float(every.max())
        # A ripple on a large mean would be lost if the diagram went down to zero.
        swing, size = plotted.size.clean(high - low), self._show.unit("N*m").size
        if not swing or (low < swing and high > -swing):
            low, high = min(low, 0), max(high, 0)
        else:
            step = size * round_numbers(swing / size / 20, swing / size / 5, (1, 2, 5))[0]
            low, high = step * math.floor(low / step - 0.5), step * math.ceil(high / step + 0.5)
        wanted = (high - low if high > low else size) / _HEIGHT / self.cycle / size
        return low, high, size * _nearest(wanted, round_numbers(wanted / 3, wanted * 3, (1, 2, 5)))

    def _choose_pole(self, energy: float) -> float:
        turn = math.radians(self.cycle)
        wanted = max(energy / (_ENERGY_HEIGHT * self.width), turn / 16)
        return _nearest(wanted, round_numbers(turn / 16, turn / 4))

    def _draw_curves(self) -> None:
        board, plotted = self.board, self.plotted
        if plotted.cylinders:
            count = len(plotted.cylinders)
            board.step(f"Repeat it for each of the {count} cylinders, at its own lag, and add the ordinates.")
        for heights in plotted.cylinders:
            board.curve(self._line(plotted.angles, heights), pens.HIDDEN)
        if not self.is_torque_steady:
            board.curve(self._line(plotted.angles, plotted.torque), pens.RESULT)
        if not self.is_load_steady:
            board.curve(self._line(plotted.angles, plotted.load), LOAD)
        if self.has_zero:
            board.step("Divide the area under the curve by its base, and draw the mean line at that height.")
        if self.is_torque_steady:
            pen = pens.RESULT
        elif self.is_load_steady:
            pen = LOAD
        else:
            pen = pens.CENTRE
        board.join(self.point(0, self.mean), self.point(self.cycle, self.mean), pen)

    def _line(self, angles: Floats, heights: Floats) -> Points:
        """Without the points that no pen could show."""
        points = self.across * angles + 1j * heights
        points = points[np.append(True, np.abs(np.diff(points)) > 1e-9 * self.width)]
        if len(points) < 3:
            return points
        bends = np.abs(np.angle(np.diff(points)[1:] / np.diff(points)[:-1]))
        every = math.ceil(len(self.plotted.edges) / _MOST_DRAWN)
        is_due = np.arange(1, len(points) - 1) % every == 0
        return points[np.concatenate([[True], (bends > 0.05) | (is_due & (bends > 1e-9)), [True]])]

    def _loop(self, part: Ordinates) -> EnergyLoop | None:
        gaps, floor = part.torque - part.load, self.plotted.size.floor
        widest = np.flatnonzero(np.abs(gaps) >= np.abs(gaps).max() - floor)
        if abs(gaps[widest[0]]) <= floor:
            return None
        outline = np.append(self._line(part.angles, part.torque), self._line(part.angles, part.load)[::-1])
        at = widest[len(widest) // 2]
        outer = part.load if self.is_torque_steady else part.torque
        return EnergyLoop(outline, bool(gaps[at] > 0), self.point(part.angles[at], outer[at]))

    def _draw_rays(self, bounds: Sequence[float]) -> list[list[DiagramStrip]]:
        """Gives each loop's strips."""
        board = self.board
        step, levels = board.step(""), []
        for start, end in pairwise(bounds):
            part = self.plotted.between(start, end)
            # An odd number, since the halves of an arch have one level.
            count = 1 + 2 * round(_STRIPS * (end - start) / self.cycle / 2)
            if self.plotted.is_level(part.torque - part.load):
                count = 1
            edges = np.linspace(start, end, count + 1).tolist()
            levels.append([(right, self._level(left, right)) for left, right in pairwise(edges)])
        step.sentence = self._levelling_in_words(is_cut=any(len(own) > 1 for own in levels))
        pole = self.point(-math.degrees(self.pole_distance), self._pole_level)
        place = " on the mean line" if self.is_load_steady else " level with that point"
        board.step(
            f"Mark the pole P{place}, {self._show(self.pole_distance)} rad ({on_paper(pole.real)}) from the "
            "axis. Join it to each of those heights."
        )
        board.join(board.mark("P", pole, -1), 1j * pole.imag, pens.CENTRE)
        for own in levels:
            for _, level in own:
                board.join(pole, 1j * level, pens.CONSTRUCTION)
        return [[DiagramStrip(end, unit(1j * level - pole)) for end, level in own] for own in levels]

    def _levelling_in_words(self, is_cut: bool) -> str:
        strips = " and cut them into strips. Level each strip, keeping its area" if is_cut else ", each as one strip"
        if self.is_load_steady:
            return f"Shade the loops{strips}. Project each strip's mean height on to the axis."
        return f"Shade the loops{strips}. From one point of the axis, set off each strip's mean torque less the load."

    def _level(self, start: float, end: float) -> float:
        level = self._pole_level + float(self.plotted.between(start, end).gained()[-1]) / (end - start)
        if self.is_load_steady:
            self.board.join(self.point(0, level), self.point(start, level), _PROJECTOR)
            corners = (start, self.mean), (start, level), (end, level), (end, self.mean)
            self.board.curve([self.point(*corner) for corner in corners], pens.CONSTRUCTION)
        else:
            for angle in (start, end):
                torque, load = (self.point(angle, curve.value_at(angle)) for curve in self.plotted.curves)
                self.board.join(load, torque, pens.CONSTRUCTION)
        return level

    def _draw_chords(self, loops: Sequence[Sequence[DiagramStrip]]) -> list[complex]:
        """Gives the energy curve's start, and its point at the end of each loop."""
        board, tip = self.board, complex(0, self.datum)
        board.step(
            "Below, draw a chord across each strip in turn, ∥ its ray. The energy curve runs through their ends."
        )
        ends = [tip]
        for strips in loops:
            for end, ray in strips:
                start, tip = tip, board.meet("", Line(tip, ray), Line(self.point(end, 0), 1j))
                board.join(start, tip, pens.THIN)
            ends.append(tip)
        return ends

    def _letter(self, bounds: Sequence[float], ends: Sequence[complex]) -> list[Crossing]:
        crossings, steadier = [], self.plotted.curves[0 if self.is_torque_steady else 1]
        letters = _letters_in_order(bounds)
        for at, (angle, end) in enumerate(zip(bounds, ends, strict=True)):
            name = ascii_lowercase[at] if len(ends) <= _MOST_LETTERED else ""
            above = self.board.mark(letters[at] if name else "", self.point(angle, steadier.value_at(angle)))
            self.board.join(above, end, _PROJECTOR)
            is_crest = end.imag > ends[at - 1 if at else 1].imag
            self.board.mark(name.upper(), end, 1j if is_crest else -1j)
            crossings.append(Crossing(name.upper() or str(at + 1), angle, end))
        return crossings

    def _measure(self, by_height: Sequence[complex]) -> dict[str, Reading]:
        board, plotted = self.board, self.plotted
        board.step(
            "Measure the height from the lowest point of the energy curve to the highest. On the torque scale, times "
            f"{self._show(self.pole_distance)} rad, it is the fluctuation of energy ΔE."
        )
        readings = {"energy_fluctuation": board.measure(by_height[0], by_height[-1], along=1j) * self.pole_distance}
        turns = [crossing.energy for crossing in self.crossings if crossing.angle in self._turns]
        for way, end in ((1, "max"), (-1, "min")):
            at = int((way * (plotted.torque - plotted.load)).argmax())
            load, torque = (self.point(plotted.angles[at], curve[at]) for curve in (plotted.load, plotted.torque))
            readings[f"excess_torque_{end}"] = board.measure(load, torque, along=1j)
            readings[f"torque_{end}"] = self._height_of(way * float((way * plotted.torque).max()))
            if turns:
                point = turns[first_highest([way * each.imag for each in turns])]
                readings[f"angle_speed_{end}"] = self.angle_at(point)
        if self.has_zero:
            readings["mean_torque"] = self._height_of(self.mean)
            readings["work_per_cycle"] = readings["mean_torque"] * math.radians(self.cycle)
        return readings

    def _height_of(self, torque: float) -> Reading:
        """From zero, or from the nearer edge of a diagram that does not reach it."""
        base = min(max(0.0, self.low), self.high)
        return self.board.measure(1j * base, 1j * torque, along=1j) + base


def _nearest(wanted: float, numbers: Sequence[float]) -> float:
    return min(numbers, key=lambda number: abs(math.log(number / wanted)))


def _letters_in_order(angles: Sequence[float]) -> list[str]:
    """Close crossings share the first one's label, "a, b", or their letters might change places."""
    labels: list[list[str]] = [[] for _ in angles]
    first = 0
    for at, (angle, letter) in enumerate(zip(angles, ascii_lowercase, strict=False)):
        if angle - angles[first] > _CLOSE * (angles[-1] - angles[0]):
            first = at
        labels[first].append(letter)
    return [", ".join(letters) for letters in labels]
