"""The whole cycle: twelve positions, point paths and centrodes."""

from dataclasses import dataclass, field
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points
from drafting.board.marks import Step
from drafting.case.errors import listed
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import Notes
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.linkage.analytic.rates import motions_through
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.position.poses import point_at
from drafting.topics.linkage.views.diagrams import Diagrams
from drafting.topics.linkage.views.discs import draw_roads, reach_of
from drafting.topics.linkage.views.mechanism import draw_links, draw_mechanism, shade_plates

_PATH = pens.RESULT._replace(width=0.35)


@dataclass
class _Station:
    """One position, with as much as its links need to be drawn."""

    chain: Chain
    points: dict[str, complex]
    steps: dict[str, Step] = field(default_factory=dict)


def positions_plate(case: LinkageCase, space: Space, motion: Diagrams) -> Plate:
    chain, poses = space.chain, motion.cycle.poses(motion.progress)
    paths = {name: np.broadcast_to(point_at(chain, poses, name), motion.progress.shape) for name in chain.owners}
    traced = _traced(case, chain)
    draw = partial(_positions, space, motion, paths, traced)
    views = [View("positions", "Twelve positions", under=draw, least=135, weight=2)]
    spacing = f"{30 * motion.cycle.turns}° apart in the sense of rotation, position 0 being the {motion.start} one"
    if not motion.cycle.turns_fully:
        is_endless = chain.rolling and not any(motion.cycle.stops)
        spacing = "evenly spaced" if is_endless else "evenly spaced between its limits"
    notes = [
        f"There are twelve positions of {chain.called(chain.drives[0].body)}, {spacing}. They are numbered on the "
        f"{'paths' if len(traced) > 1 else 'path'} of {listed(map(lettered, traced))}."
    ]
    if motion.cycle.turns > 1:
        how = "repeats only" if motion.cycle.repeats else "has not repeated"
        notes.append(f"The motion {how} after {motion.cycle.turns} turns, or {motion.cycle.period:g}°.")
    if centrodes := _centrodes(space, motion, traced):
        views.append(centrodes)
        notes.append("The moving centrode goes with its link, and rolls on the fixed one at the instant centre.")
    notes.append("The curves are computed, and nothing is measured from them.")
    return Plate("Positions and paths over the cycle", views, [Notes("The cycle", notes)])


def graph_plates(case: LinkageCase, cycle: Cycle, has_positions: bool) -> list[Plate]:
    """One for each name in `graphs`, or else for the first traced point, or else for the last link on the frame."""
    plates = []
    for name in dict.fromkeys(case.graphs or case.trace[:1] or [""]):
        motion = Diagrams(case, cycle, name)
        notes = [] if has_positions else ["The curves are computed, and nothing is measured from them."]
        table = motion.table(with_driver=not has_positions)
        plates.append(Plate("Motion over the cycle", motion.charts(), [table, Notes("The cycle", notes)]))
    return plates


def _traced(case: LinkageCase, chain: Chain) -> list[str]:
    free = [name for name in chain.moving_points if len(chain.owners[name]) == 1]
    floating = [name for name in chain.moving_points if not any(map(chain.pivot, chain.carriers(name)))]
    return (
        list(case.trace)
        or [name for name in free if not chain.pivot(chain.owners[name][0])]
        or (floating if chain.rolling and floating else chain.moving_points)[-1:]
    )


def _positions(space: Space, motion: Diagrams, paths: dict[str, Points], traced: list[str], canvas: Canvas) -> None:
    chain = space.chain
    arcs: dict[tuple[str, float], list[Points]] = {}  # the paths on each circle
    for name in chain.moving_points:
        pivot = next(filter(None, map(chain.pivot, chain.carriers(name))), None)
        if name in traced:
            canvas.polyline(paths[name], _PATH)
        elif pivot:
            arcs.setdefault((pivot, round(abs(space.points[name] - space.points[pivot]), 6)), []).append(paths[name])
        else:
            canvas.polyline(paths[name], pens.CENTRE)
    for (pivot, _), on_circle in arcs.items():
        _draw_swept_arcs(canvas, space.points[pivot], on_circle)
    if not canvas.rough:
        for row in motion.stations:
            station = _Station(chain, {name: complex(path[row]) for name, path in paths.items()})
            draw_links(canvas, station, pens.CONSTRUCTION)
    draw_roads(canvas, space, paths)
    draw_mechanism(canvas, space)
    if not canvas.rough:
        driven = [name for name in chain.bodies[chain.drives[0].body] if name in chain.moving_points][:1]
        for name in dict.fromkeys(driven + traced):
            # On a rocking driver's short arc, more numbers than the two ends' get among those of the traced path.
            ends_only = name not in traced and not motion.cycle.turns_fully
            number_stations(canvas, motion, paths[name], ends_only)
    for name, at in space.points.items():
        canvas.label(at, lettered(name), clear=1.7)


def _draw_swept_arcs(canvas: Canvas, centre: complex, paths: list[Points]) -> None:
    """Each stretch of one circle once only, since a chain line drawn twice over would lose its gaps."""
    arms = [path[np.isfinite(path)] - centre for path in paths]
    angles = [np.degrees(np.unwrap(np.angle(each))) for each in arms]
    (start, end), *others = sorted((float(each.min()), float(each.max())) for each in angles)
    for low, high in others:
        if low > end:
            canvas.circle(centre, abs(arms[0][0]), pens.CENTRE, start, end - start)
            start = low
        end = max(end, high)
    canvas.circle(centre, abs(arms[0][0]), pens.CENTRE, start, min(end - start, 360))


def number_stations(canvas: Canvas, motion: Diagrams, path: Points, ends_only: bool) -> None:
    spots: dict[complex, list[str]] = {}
    for number, at in enumerate(path[motion.stations]):
        is_between_ends = number not in (0, len(motion.stations) - 1)
        if (ends_only and is_between_ends) or np.isnan(at):
            continue
        near = next((spot for spot in spots if abs(spot - at) < 1.2 * canvas.mm), at)
        spots.setdefault(near, []).append(str(number))
    for at, numbers in spots.items():
        canvas.dot(at, pens.BLUE)
        canvas.label(at, ", ".join(numbers), complex(at - np.nanmean(path)), 2.5, pens.BLUE)


def _centrodes(space: Space, motion: Diagrams, traced: list[str]) -> View | None:
    """Of the first link that floats and turns, by preference one whose point is traced."""
    chain, cycle = space.chain, motion.cycle
    progress = np.interp(
        np.arange(0.013, len(motion.progress) - 1, 0.25), np.arange(len(motion.progress)), motion.progress
    )
    poses = cycle.poses(progress)
    floating = [body for body in chain.links[1:] if not chain.pivot(body) and not chain.is_block(body)]
    with np.errstate(all="ignore"):
        motions = motions_through(chain.at_unit_speed(), cycle.assembly.stages, poses)
        for body in sorted(floating, key=lambda body: not set(traced) & set(chain.bodies[body])):
            pose = poses[body]
            arm = 1j * motions[body].velocity(pose.anchor) / motions[body].omega
            arm = np.where(np.abs(arm) < 12 * chain.size, arm, np.nan) + np.zeros(len(progress))
            if np.isfinite(arm).sum() > 20:
                fixed = pose.at + arm
                moving = space.on(body, 0j) + space.axes[body] * (pose.anchor + arm / pose.axis)
                points = np.array(reach_of(space))
                box = Box.around(points)
                side = 1.9 * max(box.width, box.height, chain.size / 2)
                return View(
                    "centrodes",
                    f"Centrodes of {chain.called(body)}, {lettered(*chain.bodies[body])}",
                    under=partial(_draw_centrodes, space, body, fixed, moving),
                    window=Box.about(box.centre, side, side),
                    framed=False,
                    least=80,
                )
    return None


def _draw_centrodes(space: Space, body: str, fixed: Points, moving: Points, canvas: Canvas) -> None:
    shade_plates(canvas, space)
    for curve, other, pen, name in (
        (fixed, moving, _PATH, "fixed"),
        (moving, fixed, pens.ALERT._replace(width=0.35, dashes=(3, 1.2)), "moving"),
    ):
        # A centrode that goes to infinity comes back from the other side.
        kept = np.flatnonzero(np.isfinite(curve))
        gaps = (np.diff(kept) > 1) | (np.abs(np.diff(curve[kept])) > space.chain.size)
        runs = [curve[run] for run in np.split(kept, np.flatnonzero(gaps) + 1)]
        for run in runs:
            canvas.polyline(run, pen)
        if not canvas.rough:
            # On its main branch, where the leader cannot be taken to point at the other centrode or a pin.
            seen = max(([point for point in run if canvas.sees(point)] for run in runs), key=len)
            others = np.append(other[np.isfinite(other)], list(space.points.values()))
            apart = [point for point in seen if abs(others - point).min() > 6 * canvas.mm]
            canvas.note(apart or seen, f"{name} centrode", colour=pen.colour)
    draw_mechanism(canvas, space)
    touching = np.nanargmin(np.abs(fixed - moving))
    if abs(fixed[touching] - moving[touching]) < 0.5 * canvas.mm:
        canvas.dot(fixed[touching])
        canvas.circle(fixed[touching], 1.3 * canvas.mm, pens.THIN._replace(colour=pens.BLUE))
        canvas.label(fixed[touching], space.chain.centre_name(FRAME, body), clear=1.7)
    for name, at in space.points.items():
        canvas.label(at, lettered(name), clear=1.7)
