"""The effort and the pins' forces through the cycle: graphs, a table, and polar load diagrams."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats, Points
from drafting.board.noise import Magnitude
from drafting.case.errors import listed
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import Notes, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.views import View
from drafting.topics.linkage.analytic.forces.state import ForceState
from drafting.topics.linkage.analytic.sweep import forces_over
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.views.cycle import number_stations
from drafting.topics.linkage.views.diagrams import Diagrams, Graphed

_MOST_PINS = 4
_SPIKE = 3  # times a curve's upper decile: near a limit or a lock, anything beyond would flatten the rest
_CURVE = pens.FORCE._replace(layer="RESULT", width=0.35)


def force_cycle_plates(case: LinkageCase, cycle: Cycle, has_positions: bool) -> list[Plate]:
    diagrams = Diagrams(case, cycle)
    with np.errstate(all="ignore"):
        state = forces_over(cycle, diagrams.progress)
        return _CyclePlates(case, diagrams, state, has_positions).all()


class _CyclePlates:
    def __init__(self, case: LinkageCase, diagrams: Diagrams, state: ForceState, has_positions: bool) -> None:
        self._show, self._diagrams, self._state, self._has_positions = case.show, diagrams, state, has_positions
        cycle, self._columns = diagrams.cycle, diagrams.columns
        self._has_loads = bool(case.loads)
        self._is_bounded = cycle.turns_fully and not cycle.change_points and not state.statics.has_friction

    def all(self) -> list[Plate]:
        statics = self._state.statics
        labels = {
            effort.key: (f"{'Force' if effort.slide else 'Torque'} on {effort.name}", effort.unit)
            for effort in statics.efforts
        }
        labels |= {"shaking_force": ("Shaking force", "N"), "efficiency": ("Efficiency", "")}
        efforts = self._curves(labels)
        guides = self._curves(
            {f"normal_{joint.name}": (f"Normal force on {joint.name}", "N") for joint in statics.guides}
        )
        guides |= self._curves(
            {f"traction_{each.name}": (f"Tangential force at {each.name}", "N") for each in statics.guides}
        )
        pins = self._curves({f"force_{pin}": (f"Force at {lettered(pin)}", "N") for pin in statics.pins})
        alike = self._alike([pin for pin in statics.pins if f"force_{pin}" in pins])
        peaks = {pin: np.nanmax(pins[f"force_{pin}"].values) for pin in alike}
        greatest = sorted(peaks, key=lambda pin: -peaks[pin])[:_MOST_PINS]
        shown = {pin: others for pin, others in alike.items() if pin in greatest and peaks[pin]}
        plates = [self._effort_plate(list(efforts.values()), [*efforts.values(), *pins.values(), *guides.values()])]
        if shown:
            plates.append(self._pin_plate(shown, pins, is_every_pin=len(shown) == len(alike)))
        return plates

    def _alike(self, pins: list[str]) -> dict[str, list[str]]:
        """Each pin that needs a diagram, and the others that bear the same force, as a bare link's two ends do."""
        tips = {pin: np.nan_to_num(self._borne(pin)[1]) for pin in pins}
        alike: dict[str, list[str]] = {}
        for pin, own in tips.items():
            floor = Magnitude(float(np.abs(own).max()), 1e-6).floor
            same = (first for first in alike for sign in (1, -1) if np.abs(own - sign * tips[first]).max() <= floor)
            if first := next(same, None):
                alike[first].append(pin)
            else:
                alike[pin] = []
        return alike

    def _curves(self, labels: dict[str, tuple[str, str]]) -> dict[str, Graphed]:
        """Those that have a value somewhere."""
        known = (key for key in labels if key in self._columns and np.isfinite(self._columns[key]).any())
        return {key: Graphed(*labels[key], self._columns[key]) for key in known}

    def _clipped(self, values: Floats) -> Floats:
        if self._is_bounded:
            return values
        return np.where(np.abs(values) <= _SPIKE * np.nanpercentile(np.abs(values), 90), values, np.nan)

    def _effort_plate(self, efforts: list[Graphed], every: list[Graphed]) -> Plate:
        diagrams, curves = self._diagrams, [each._replace(values=self._clipped(each.values)) for each in efforts]
        charts = [diagrams.chart_of("effort", "Effort over the cycle", curves[:3])] if curves else []
        notes = [self._conventions()]
        if any(np.isnan(each.values).any() for each in curves):
            notes.append("A curve is broken where friction locks the chain, or where it grows without bound.")
        table = diagrams.table_of("Effort", efforts[:3], with_driver=not self._has_positions)
        return Plate("Effort over the cycle", charts, [table, self._peaks(every), Notes("The cycle", notes)])

    def _conventions(self) -> str:
        sentences, efforts = (
            ["The curves are computed, and nothing is measured from them."],
            self._state.statics.efforts,
        )
        if self._has_loads:
            sentences.append("Each load keeps its size and direction all through.")
        if any(not effort.slide for effort in efforts):
            sentences.append("A torque is positive anticlockwise.")
        if any(effort.slide for effort in efforts):
            sentences.append("A driving force is positive forwards along its guide.")
        return " ".join(sentences)

    def _peaks(self, curves: list[Graphed]) -> RuledTable:
        """None is given where the forces have no bound."""
        cycle, show, rows = self._diagrams.cycle, self._show, []
        has_peaks = cycle.turns_fully and not cycle.change_points
        for label, unit, values in (curve for curve in curves if has_peaks and np.isfinite(curve.values).all()):
            mean = Magnitude(float(np.abs(values).max()), 1e-6).clean(float(values[:-1].mean()))
            rows.append([label, *(show(float(value), unit) for value in (values.min(), mean, values.max()))])
        header = ["Quantity", "Least", "Mean", "Greatest"]
        return RuledTable("Through the turn", header, rows, "lrrr", "Found from positions one degree apart.")

    def _pin_plate(self, shown: dict[str, list[str]], curves: dict[str, Graphed], is_every_pin: bool) -> Plate:
        views = [self._polar_view(pin, others) for pin, others in shown.items()]
        notes = [
            "Each curve is traced by the tip of the force on one link, drawn from the pin in the frame's axes. "
            "The numbers are the positions in the table."
        ]
        if not is_every_pin:
            notes.append("These are the most heavily loaded pins. A sweep gives them all.")
        columns = [curves[f"force_{pin}"] for pin in shown]
        table = self._diagrams.table_of("Forces at the pins", columns, not self._has_positions)
        return Plate("Polar load diagrams", views, [table, Notes("Polar load diagrams", notes)])

    def _borne(self, pin: str) -> tuple[str, Points]:
        """A link at the pin, and the force on it there through the cycle."""
        chain, forces = self._state.chain, self._state.forces_at(pin)
        # Of two links the later is taken, and of more, the one that bears most.
        bodies = sorted(forces, key=chain.number, reverse=True)
        body = max(bodies, key=lambda body: np.nanmax(np.abs(forces[body]))) if len(bodies) > 2 else bodies[0]
        return body, forces[body] + np.zeros(len(self._diagrams.progress))

    def _polar_view(self, pin: str, others: list[str]) -> View:
        body, tips = self._borne(pin)
        tips = np.where(np.isfinite(self._clipped(np.abs(tips))), tips, np.nan)
        return View(
            f"polar-{pin.lower()}",
            f"Force at {lettered(pin)} on {self._state.chain.called(body)}",
            over=partial(_draw_polar, self._diagrams, tips, lettered(pin)),
            unit="N",
            least=55,
            most=170,
            margin=7,
            remark=f"The same force acts at {listed(map(lettered, others))}" if others else "",
        )


def _draw_polar(diagrams: Diagrams, tips: Points, name: str, canvas: Canvas) -> None:
    kept = np.flatnonzero(np.isfinite(tips))
    xs, ys, past = np.append(tips[kept].real, 0), np.append(tips[kept].imag, 0), 4 * canvas.mm
    canvas.line(xs.min() - past, xs.max() + past, pens.CENTRE)
    canvas.line(1j * (ys.min() - past), 1j * (ys.max() + past), pens.CENTRE)
    for run in np.split(kept, np.flatnonzero(np.diff(kept) > 1) + 1):
        canvas.polyline(tips[run], _CURVE)
    symbols.pin(canvas, 0j)
    if canvas.rough:
        return
    for tip in tips[diagrams.stations]:
        if np.isfinite(tip):
            canvas.line(0j, tip, pens.CONSTRUCTION)
    canvas.label(0j, name, clear=1.7)
    number_stations(canvas, diagrams, tips, ends_only=False)
