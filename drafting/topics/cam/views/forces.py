"""The forces on the follower through the cycle, and the cam's torque."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Floats
from drafting.board.pens import Pen
from drafting.case.display import Display
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.topics.cam.analytic.force_results import effort_of, has_contact_force
from drafting.topics.cam.analytic.forces import FollowerForces, OfPhase
from drafting.topics.cam.analytic.motion import phase_at
from drafting.topics.cam.analytic.peaks import cam_speed
from drafting.topics.cam.views.rates import as_charted, cycle_axis

_NEEDED = pens.ALERT._replace(dashes=(3, 1.2))


class _Trace(NamedTuple):
    function: OfPhase
    pen: Pen
    name: str = ""  # without one, its peaks are marked


def forces_chart(forces: FollowerForces, show: Display, is_turned: bool) -> Chart | None:
    """With a mass and no speed, it is drawn at the speed of jump."""
    own, caption = forces.loading, "Forces on the follower"
    forces = FollowerForces(as_charted(forces.cam), own)
    if own.mass and not forces.omega:
        if own.is_positive_drive or not own.is_held or not 0 < forces.jump.value < math.inf:
            return None
        forces = FollowerForces(replace(forces.cam, omega=forces.jump.value), own)
        caption += f", at the speed of jump, {show(*cam_speed(forces.cam))}"
    lanes: list[tuple[str, str, list[_Trace]]] = []
    if own.mass:
        name = "Inertia and damping" if own.damper else "Inertia"
        traces = [_Trace(lambda phase, angle: -forces.moving(phase, angle), _NEEDED, name)]
        if any((own.rate, own.preload, own.weight, own.load, own.rise_load)):
            parts = {"spring": own.rate or own.preload, "weight": own.weight, "load": own.load or own.rise_load}
            holding = " + ".join(part for part, size in parts.items() if size).capitalize()
            traces.append(_Trace(forces.holding, pens.OUTLINE, holding))
            lanes.append(("Forces that hold down and lift", "N", traces))
        else:
            lanes.append((f"{name} force, lifting off", "N", [traces[0]._replace(name="")]))
    if has_contact_force(forces):
        _, name, unit, _ = effort_of(forces.cam)
        lanes.append(("Contact force", "N", [_Trace(forces.contact, pens.FORCE)]))
        lanes.append((name.capitalize(), unit, [_Trace(forces.effort, pens.RESULT)]))
    if not lanes:
        return None
    drawn = [_lane(forces, show, is_turned, *lane) for lane in lanes]
    return Chart("forces", caption, cycle_axis(forces.cam), drawn, 0.75 / max(len(lanes), 1.5), least=85, most=400)


def _lane(
    forces: FollowerForces, show: Display, is_turned: bool, label: str, unit: str, traces: Sequence[_Trace]
) -> ChartLane:
    cam, x = forces.cam, forces.cam.along_cycle(1)
    runs = [(phase, phase.angles(49)) for phase in forces.phases]
    angles = np.concatenate([each for _, each in runs])

    def values(trace: _Trace) -> Floats:
        return np.concatenate([np.broadcast_to(trace.function(phase, each), each.shape) for phase, each in runs])

    curves = [values(trace) for trace in traces]
    least, most = min(0, *(curve.min() for curve in curves)), max(0, *(curve.max() for curve in curves))

    def draw(plot: Plot) -> None:
        for stroke in cam.strokes[1:]:
            plot.curve([x * stroke.start] * 2, [plot.low, plot.high], pens.CONSTRUCTION)
        for trace, curve in zip(traces, curves, strict=True):
            plot.curve(x * angles, curve, trace.pen)
            if trace.name:
                places = np.linspace(0.1, 0.9, 9) * cam.end
                plot.canvas.note(
                    plot.at(x * places, np.interp(places, angles, curve)), trace.name, colour=trace.pen.colour
                )
                continue
            for sign in (1, -1):
                value, angle, _ = forces.greatest(trace.function, sign)
                if value:
                    plot.mark(x * angle, value, show.number(value, unit), 1j * sign)
            if is_turned:
                here = trace.function(phase_at(cam, cam.shown), cam.shown)
                plot.canvas.circle(plot.at(x * cam.shown, float(here)), 1.1, pens.THIN)

    return ChartLane(Axis(label, unit, float(least), float(most)), draw)
