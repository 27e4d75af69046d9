"""An engine's forces through one turn of its shaft."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.lettering import SMALL
from drafting.topics.balancing.analytic.cycle import columns_of
from drafting.topics.balancing.model.machine import HARMONICS, Settled
from drafting.topics.common.views.symbols import DASHED_RESULT

_PENS = {"primary": pens.MEDIUM, "secondary": DASHED_RESULT, "both": pens.RESULT}
_INNER = slice(35, -25)  # of the points: clear of the axis's figures and of the edge


def turn_chart(settled: Settled, angle: float) -> Chart | None:
    """None for an engine that has no force."""
    angles = np.linspace(0, 360, 181)
    columns, lanes = columns_of(settled, angles), []
    for axis, way in (("x", "Horizontal"), ("y", "Vertical")):
        curves = {name: curve for name in HARMONICS if np.any(curve := columns.get(f"{name}_{axis}", np.zeros(1)))}
        if len(curves) == 2:
            curves["both"] = curves["primary"] + curves["secondary"]
        if curves:
            values = np.concatenate(list(curves.values()))
            force = Axis(f"{way} force", "N", values.min(), values.max())
            lanes.append(ChartLane(force, partial(_curves, angles, curves, angle % 360)))
    turn = Axis("Turn of the shaft, α", "deg", 0, 360, 90)
    return Chart("turn", "Forces through one turn, as calculated", turn, lanes, aspect=0.45) if lanes else None


def _curves(angles: Floats, curves: dict[str, Floats], angle: float, plot: Plot) -> None:
    values = np.concatenate(list(curves.values()))
    plot.curve([angle, angle], [values.min(), values.max()], pens.CENTRE)
    plot.canvas.label(plot.at(angle, values.min()), "α", -1j, SMALL)
    for name, curve in curves.items():
        plot.curve(angles, curve, _PENS[name])
        # Its leader points where no other curve, nor the axis, is near.
        others = [np.zeros_like(curve), *(other for other in curves.values() if other is not curve)]
        clearance = np.abs(curve - others).min(axis=0)[_INNER]
        clear = plot.at(angles, curve)[_INNER][clearance >= 0.7 * clearance.max()]
        plot.canvas.note(clear, name, colour=_PENS[name].colour)
