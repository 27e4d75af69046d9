"""Carrying a polygon through a triad or higher group: trial solutions, and a proportion between them."""

from collections.abc import Sequence

import numpy as np

from drafting.board.board import Board
from drafting.board.noise import Magnitude
from drafting.case.errors import listed
from drafting.topics.linkage.construction.nodes import BodyNode
from drafting.topics.linkage.construction.pairs import lower_construction
from drafting.topics.linkage.construction.polygon import Polygon
from drafting.topics.linkage.construction.proportion import closing_values
from drafting.topics.linkage.construction.stages import contact_images, misclosure, slip_at, solve_stage
from drafting.topics.linkage.model.plan import order_of_rates
from drafting.topics.linkage.model.stages import Driven, Group, Tie

_SPREAD = (0.25, 0.8)  # of the rough value, on each side of it: the least that gives a miss plain to see
_PLAIN_MISS = 0.1  # of the polygon's size


def complete(polygon: Polygon) -> None:
    for stage in polygon.space.scheme.stages:
        if not isinstance(stage, Group):
            solve_stage(polygon, stage)
        elif stage.meshes and (order := order_of_rates(polygon.chain, list(polygon.rates), stage)):
            for each in order:
                solve_stage(polygon, each)
        else:
            _solve_group(polygon, stage)
    for slide in polygon.chain.guides.values():
        polygon.image(BodyNode(slide.at, slide.host))
    for contact in polygon.chain.contacts.values():
        contact_images(polygon, contact)


def _solve_group(polygon: Polygon, group: Group) -> None:
    """Each gap is linear in what is assumed, so one more trial than there are assumptions finds where all close."""
    count = len(group.trials)
    steps = np.array([_typical(polygon, trial) for trial in group.trials])
    # A rough pair of trials on scrap paper shows which round values will give figures like the true one.
    rough, (at_rest, *moved), _ = _proportion(polygon, group, [np.zeros(count), *np.diag(steps)])
    sizes = np.where(np.abs(rough) > 1e-3 * steps, rough, steps)
    misses = np.array([np.abs(gap - at_rest).max() for gap in moved]) * np.abs(sizes) / steps
    spread = sizes * np.clip(_PLAIN_MISS * polygon.magnitude.typical / np.maximum(misses, 1e-300), *_SPREAD)
    tried = [_rounded(rough - spread), *(_rounded(rough - spread + 2 * row) for row in np.diag(spread))]
    true, gaps, boards = _proportion(polygon, group, tried)
    true = np.array([Magnitude(step).clean(value) for step, value in zip(steps, true, strict=True)])

    ties = [(BodyNode(stage.pin), stage.body) for stage in group.stages if isinstance(stage, Tie)]
    ties += [(BodyNode(mesh.mark, mesh.guest), mesh.host) for mesh in group.meshes]
    images = listed(polygon.name(node) for node, _ in ties)
    bodies = listed(polygon.chain.called(body) for _, body in ties)
    missing = "miss the lines that {} require" if len(ties) > 1 else "misses the line that {} requires"
    for board, values, gap in zip(boards, tried, gaps, strict=True):
        misses = listed(f"{'−' if miss < 0 else '+'}{polygon.sized(miss)}" for miss in gap)
        polygon.assumed[board] = _assumption(polygon, group, values)
        board.steps[-1].sentence += (
            f" Assume {polygon.assumed[board]}, and draw the steps below in a separate figure: "
            f"{images} {missing.format(bodies)} by {misses}."
        )
    conclusion = polygon.board.step(
        "The miss varies linearly with what is assumed. Interpolate between the trials for no miss: "
        f"{_assumption(polygon, group, true)}."
    )
    polygon.trials[conclusion] = boards
    for stage in group.stages:
        solve_stage(polygon, stage, dict(zip(group.trials, map(float, true), strict=True)))


def _proportion(
    polygon: Polygon, group: Group, tried: Sequence[np.ndarray]
) -> tuple[np.ndarray, list[np.ndarray], list[Board]]:
    gaps, boards = [], [Board(polygon.unit, polygon.typical) for _ in tried]
    for number, (values, board) in enumerate(zip(tried, boards, strict=True), 1):
        board.step(f"Trial {number}.")
        trial, gap = polygon.on_trial(board), []
        for stage in group.stages:
            if isinstance(stage, Tie):
                gap.append(misclosure(trial, stage).value)
            solve_stage(trial, stage, dict(zip(group.trials, map(float, values), strict=True)))
        gaps.append(np.array([*gap, *(slip_at(trial, mesh).value for mesh in group.meshes)]))
    return closing_values(tried, gaps), gaps, boards


def _typical(polygon: Polygon, trial: Driven) -> float:
    """A rate of the size that the trial's arm may have. At rest, any will do."""
    longest = max(map(abs, polygon.images.values()), default=0)
    if longest == 0:
        longest = polygon.typical if polygon.typical > 0 else 1.0
    return longest if trial.arm.outer.travels else longest / (polygon.chain.size / 1000)


def _rounded(values: np.ndarray) -> np.ndarray:
    return np.array([float(f"{value:.2g}") for value in values])


def _assumption(polygon: Polygon, group: Group, values: np.ndarray) -> str:
    return listed(
        lower_construction(trial.arm.outer).assumption(polygon, trial.arm.body, value)
        for trial, value in zip(group.trials, values, strict=True)
    )
