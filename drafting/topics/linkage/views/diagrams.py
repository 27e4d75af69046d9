"""Displacement, velocity and acceleration over the cycle, as graphs and as a table."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from drafting.board.geometry import Floats
from drafting.board.noise import Magnitude
from drafting.case.display import sense_of
from drafting.results.columns import Columns
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.panels import RuledTable
from drafting.topics.linkage.analytic.sweep import Spacing, columns_of, even_spacing
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.inputs import input_rate, ratio_sources
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.position.senses import ways_along

_STATIONS = 12
_FLAT = 1e-6  # a curve that varies by this share is constant but for rounding, which its scale must not magnify
_FINE = 30  # samples of a curve to each station, for each turn


class Graphed(NamedTuple):
    label: str
    unit: str
    values: Floats


class Diagrams:
    """The motion of a link, slider or point, or else of the last link on the frame. `stations` index `progress`."""

    def __init__(self, case: LinkageCase, cycle: Cycle, name: str = "") -> None:
        self.cycle, self._show = cycle, case.show
        self.start = "given" if case.has_position else "drawn"
        fine = _FINE * max(1, cycle.turns)
        count = _STATIONS * fine
        # A full turn ends where it began.
        spacing = Spacing(0.0, cycle.period / count, count + 1) if cycle.turns_fully else even_spacing(cycle, count + 1)
        self.progress = spacing.between(0, spacing.rows)
        self.stations = np.arange(_STATIONS) * fine + (0 if cycle.turns_fully else fine // 2)
        chain, subject = cycle.chain, name or _output(cycle)
        self.columns = columns = columns_of(case, cycle, spacing)
        is_point, self._signs = subject not in chain.bodies, ""
        self._subject = lettered(subject) if is_point else chain.called(subject)
        # Unless it is named, a block on a trunnion is graphed by its swing.
        if subject in chain.slides and (name or chain.slides[subject].host == FRAME):
            self._curves, source = _of_slider(columns, chain, subject), f"slide_v_{subject}"
            self._signs = _slider_signs(chain, subject)
        elif is_point:
            self._curves, source = _of_point(columns, subject), f"v_{subject}"
        else:
            self._curves, source = _of_link(columns, subject), f"omega_{subject}"
            self._signs = "Anticlockwise is positive."
        if not case.has_speeds:
            *self._curves, velocity, _ = self._curves
            if source in ratio_sources(chain).values():
                self._curves.append(Graphed("Velocity ratio", "", velocity.values / input_rate(chain, source)))

    def displacement_chart(self) -> Chart:
        x, axis = self._axis()
        lanes = [self._lane(x, self._curves[0], with_stations=False)]
        return Chart("motion", f"Displacement of {self._subject}", axis, lanes, aspect=0.38, most=190, weight=0.7)

    def charts(self) -> list[Chart]:
        curves = self._curves
        # A point's four lanes, one above another, are too tall for the smallest paper.
        parts = {"Position": curves[:2], "Motion": curves[2:]} if len(curves) > 3 else {"Motion": curves}
        return [self.chart_of(word.lower(), f"{word} of {self._subject}", part) for word, part in parts.items()]

    def chart_of(self, name: str, caption: str, curves: Sequence[Graphed]) -> Chart:
        x, axis = self._axis()
        lanes = [self._lane(x, curve, with_stations=True) for curve in curves]
        return Chart(name, caption, axis, lanes, aspect=0.4, least=100, most=240)

    def table(self, with_driver: bool) -> RuledTable:
        return self.table_of(f"Motion of {self._subject}", self._curves, with_driver, self._signs)

    def table_of(self, title: str, curves: Sequence[Graphed], with_driver: bool, note: str = "") -> RuledTable:
        """The driver's own setting is wanted where no drawing shows the positions, or they are not at round angles."""
        if with_driver or not self.cycle.turns_fully:
            drive, settings = self.cycle.chain.drives[0], self.cycle.values(self.progress)[0]
            if self.cycle.turns_fully:
                settings = np.round(settings, 9) % 360
            curves = [Graphed(drive.body.capitalize(), "mm" if drive.slide else "deg", settings), *curves]
        columns = [self._column(curve) for curve in curves]
        rows = [[str(number), *cells] for number, cells in enumerate(zip(*columns, strict=True))]
        header = ["Position", *(self._heading(curve) for curve in curves)]
        return RuledTable(title, header, rows, "l" + "r" * len(curves), note)

    def _heading(self, curve: Graphed) -> str:
        if curve.unit in ("", "deg"):
            return curve.label
        unit = self._show.unit(curve.unit).text
        # After a point's letter, a comma and N would name a second point.
        return f"{curve.label}, {unit}" if curve.label[-1].islower() else f"{curve.label} ({unit})"

    def _column(self, curve: Graphed) -> list[str]:
        """To one number of decimals, which for a length is enough to show how a path strays from a straight line."""
        values = curve.values[self.stations] / self._show.unit(curve.unit).size
        greatest = float(np.max(np.abs(values), where=np.isfinite(values), initial=0))
        figures = 5 if curve.unit == "mm" else 4
        decimals = max(0, figures - 1 - math.floor(math.log10(greatest))) if greatest else 0
        sign = "°" if curve.unit == "deg" else ""
        return [f"{value:z.{decimals}f}{sign}".replace("-", "−") if math.isfinite(value) else "—" for value in values]

    def _axis(self) -> tuple[Floats, Axis]:
        drive = self.cycle.chain.drives[0]
        driver = self.cycle.chain.called(drive.body)
        if drive.motor:
            driver += f" on {self.cycle.chain.called(drive.motor.host)}"
        if self.cycle.turns_fully:
            words, period = f"Turn of {driver} from the {self.start} position", self.cycle.period
            if self.start == "drawn":
                words = f"Turn of {driver}, {sense_of(drive.sense)} from {self._show(drive.value % 360, 'deg')}"
            return self.progress, Axis(words, "deg", 0, period, period / _STATIONS)
        x, words = self.cycle.values(self.progress)[0], f"{'Position' if drive.slide else 'Angle'} of {driver}"
        return x, Axis(words, "mm" if drive.slide else "deg", float(x.min()), float(x.max()))

    def _lane(self, x: Floats, curve: Graphed, with_stations: bool) -> ChartLane:
        label, unit, y = curve
        if Magnitude(float(np.nanmax(np.abs(y))), _FLAT).is_zero(float(np.nanmax(y) - np.nanmin(y))):
            y = np.full_like(y, np.nanmedian(y))
        # Rates grow without bound at a limit position, and would flatten the rest of the curve.
        is_bounded = self.cycle.turns_fully or unit in ("mm", "deg")
        kept = y if is_bounded else y[self.stations[0] : self.stations[-1] + 1]
        low, high = float(np.nanmin(y if np.nanmin(y) >= 0 else kept)), float(np.nanmax(kept))
        draw = partial(self._plot, x, np.where((y >= low) & (y <= high), y, np.nan), with_stations)
        goes_round = unit == "deg" and high - low > 270
        return ChartLane(Axis(label, unit, low, high, 90 if goes_round else 0), draw)

    def _plot(self, x: Floats, y: Floats, with_stations: bool, plot: Plot) -> None:
        plot.curve(x, y)
        if not with_stations:
            return
        for number, at in enumerate(self.stations):
            if np.isfinite(y[at]):
                plot.mark(x[at], y[at], str(number))


def _output(cycle: Cycle) -> str:
    chain, driver = cycle.chain, cycle.chain.drives[0].body
    others = [body for body in cycle.assembly.poses if body not in (FRAME, driver) and body in chain.links]
    sliding = [body for body in others if body in chain.slides and chain.slides[body].host == FRAME]
    return [driver, *others, *(body for body in others if body in sliding or chain.pivot(body))][-1]


def _of_point(columns: Columns, name: str) -> list[Graphed]:
    rows = (("x", "mm", "x"), ("y", "mm", "y"), ("Speed", "m/s", "v"), ("Acceleration", "m/s2", "a"))
    return [Graphed(label, unit, columns[f"{key}_{name}"]) for label, unit, key in rows]


def _slider_signs(chain: Chain, name: str) -> str:
    slide = chain.slides[name]
    way = ways_along(chain.guide(slide, FRAME)[1])[0] if slide.host == FRAME else "forwards along its guide"
    return f"Measured {way}, from the end of its travel."


def _of_slider(columns: Columns, chain: Chain, name: str) -> list[Graphed]:
    travel = columns[f"slide_{name}"]
    travel = np.array([Magnitude(chain.extent).clean(each) for each in travel - np.nanmin(travel)])
    return [
        Graphed("Displacement", "mm", travel),
        Graphed("Velocity", "m/s", columns[f"slide_v_{name}"]),
        Graphed("Acceleration", "m/s2", columns[f"slide_a_{name}"]),
    ]


def _of_link(columns: Columns, body: str) -> list[Graphed]:
    angle = np.unwrap(columns[f"angle_{body}"], period=360)
    # A link that rocks about +x reads better from −20° to 20° than from 340° to 380°.
    if np.nanmin(angle) > 180 and np.nanmax(angle) > 360:
        angle = angle - 360
    return [
        Graphed("Angle", "deg", angle),
        Graphed("Angular velocity", "rad/s", columns[f"omega_{body}"]),
        Graphed("Angular acceleration", "rad/s2", columns[f"alpha_{body}"]),
    ]
