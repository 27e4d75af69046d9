"""The controlling-force diagram. Each speed is a straight line through the origin, F = mω²r."""

from functools import partial

import numpy as np

from drafting.board import pens
from drafting.case.display import figure
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.scales import round_numbers
from drafting.topics.governor.analytic.locating import GovernorPose, Located, force_for, speed_for

_BEYOND = 9.0  # degrees of the arm for which the curve is carried past each position
_ROOMY = 100  # mm of width


def controlling_chart(located: Located) -> Chart:
    low, high = located.poses[0], located.poses[-1]
    right, top = 1.22 * high.radius, 1.3 * max(located.force(pose, 1) for pose in located.poses)
    angles = np.union1d(np.linspace(low.angle - 2 * _BEYOND, high.angle + _BEYOND, 70), [low.angle, high.angle])
    poses = [pose for angle in angles.tolist() if (pose := located.pose(angle)) and pose.radius <= right]
    lane = ChartLane(Axis("Controlling force F", "N", 0, top), partial(_draw, located, poses, right, top))
    aspect = 1.3 if located.governor.is_sprung else 0.9  # a Hartnell governor is squat, and leaves more height
    return Chart(
        "controlling-force", "Controlling-force diagram", Axis("Radius r", "mm", 0, right), [lane], aspect, 80, 190
    )


def _draw(located: Located, poses: list[GovernorPose], right: float, top: float, plot: Plot) -> None:
    governor, canvas = located.governor, plot.canvas

    def speed_line(speed: float, pen: pens.Pen) -> complex:
        slope = force_for(governor, speed, 1)
        end = plot.at(min(right, top / slope), min(top, right * slope))
        canvas.line(plot.at(0, 0), end, pen)
        return end

    corner = speed_for(governor, top, right)
    step = round_numbers(corner / 5.5, corner / 2.5, (1, 2, 2.5, 5))[0]
    own = [located.speed(pose, station.way) for station, pose in zip(governor.stations, located.poses, strict=True)]
    # On a narrow chart, the room under the curve is needed for naming the governor's own speeds.
    slowest = 0.35 * corner if right * plot.x_scale > _ROOMY else max(own)
    for speed in np.arange(step, 1.5 * corner, step).tolist():
        # Close to one of the governor's own lines, the label would seem to name that.
        if speed > slowest and all(abs(speed - other) > 0.09 * corner for other in own):
            end = speed_line(speed, pens.CONSTRUCTION._replace(colour="#888888"))
            canvas.label_line((plot.origin + end) / 2, end, f"{figure(speed)} rpm", "#555555")
    for station, pose, speed in zip(governor.stations, located.poses, own, strict=True):
        force = located.force(pose, station.way)
        speed_line(speed, pens.THIN)
        canvas.line(plot.at(pose.radius, 0), plot.at(pose.radius, force), pens.HIDDEN)
        canvas.dot(plot.at(pose.radius, force), radius=0.8)
        text = f"{station.number}: {governor.show(speed, 'rpm')}"
        canvas.note(plot.at(pose.radius, force), text, -1 + 1j)
    ways = [0, 1, -1] if governor.friction else [0]
    for way in ways:
        forces = np.array([located.force(pose, way) for pose in poses])
        forces[(forces < 0) | (forces > top)] = np.nan
        if located.spring.rate is not None:
            radii = np.array([pose.radius for pose in poses])
            plot.curve(radii, forces, pens.HIDDEN._replace(colour=pens.BLUE) if way else pens.RESULT)
            if way:
                seen = plot.at(radii, forces)[np.isfinite(forces)]
                # At opposite ends, where each lies outside the speed lines.
                end, name = (seen[-len(seen) // 12 :], "rising") if way > 0 else (seen[2 : len(seen) // 5], "falling")
                canvas.note(end, name, way * (-1 + 0.6j), pens.BLUE)
