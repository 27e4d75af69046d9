"""What two positions leave free, chosen as a draughtsman does: by trying round values on scrap paper.

The choice is then data, for the board and the equations alike.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product
from typing import TypeVar

from drafting.board.geometry import NoMeeting
from drafting.board.noise import Magnitude
from drafting.topics.synthesis.construction.pairs import draw_pairing
from drafting.topics.synthesis.construction.poses import draw_guiding
from drafting.topics.synthesis.construction.spacing import pairs_of
from drafting.topics.synthesis.construction.transmission import worst_in_travel, worst_in_turn
from drafting.topics.synthesis.model.design import POOR_TRANSMISSION, LinkageDesign
from drafting.topics.synthesis.model.tasks import Guiding, Pairing, Side, Task

T = TypeVar("T", bound=Task)
WIDEST_PROPORTION = 5  # the longest link over the shortest
_ROUND = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
_GUIDE_STEP = 5  # degrees


def with_choices(task: Task) -> Task:
    if isinstance(task, Guiding) and not task.has_poles_only:
        return _best(_guiding_options(task), lambda option: draw_guiding(option).design)
    if isinstance(task, Pairing) and task.lengths_to_spare < 0:
        pairs = pairs_of(task)[0]
        size = max(*map(abs, task.lengths.values()), 0, *(abs(pair.output) for pair in pairs if task.slides))
        return _best(_pairing_options(task, size), lambda option: draw_pairing(option, pairs).design)
    return task


def _merit(design: LinkageDesign) -> tuple[float, ...]:
    """Each entry counts before the next."""
    lengths, size = design.lengths.values(), Magnitude(design.size, 1e-6)
    bends = {math.copysign(1, design.bend(position)) for position in design.positions}
    if size.is_zero(min(lengths)) or len(bends) > 1:
        return (-1,)
    working, in_turn = round(worst_in_travel(design), 6), round(worst_in_turn(design), 6)
    proportion = round(max(lengths) / min(lengths), 6)
    turns_well = in_turn >= POOR_TRANSMISSION
    return (
        working > 0,
        working >= POOR_TRANSMISSION,
        -max(proportion, WIDEST_PROPORTION),
        not design.reversed_links,
        turns_well,
        in_turn if turns_well else working,
        -proportion,
    )


def _best(options: Iterable[T], draw: Callable[[T], LinkageDesign | None]) -> T:
    """If none can be drawn it is the first, so that the equations say why."""

    def merit(option: T) -> tuple[float, ...]:
        with suppress(NoMeeting, ZeroDivisionError):
            if design := draw(option):
                return _merit(design)
        return (-2,)

    return max(options, key=merit)


def _round_lengths(task: Task, size: float) -> list[float]:
    """In the case's own units, longest first."""
    unit = task.show.unit("mm").size
    power = math.floor(math.log10(size / unit)) if size else 2
    lengths = [float(f"{digits}e{exponent}") * unit for exponent in range(power - 1, power + 2) for digits in _ROUND]
    return [length for length in reversed(lengths) if not size or 0.2 * size <= length <= 4 * size]


def _pairing_options(task: Pairing, size: float) -> Iterator[Pairing]:
    lengths = _round_lengths(task, size)
    if task.slides:
        name, lengths = "offset", [0.0, *(sign * length / 10 for length in lengths for sign in (1, -1))]
    else:
        name = "crank" if "frame" in task.lengths else "frame"
    return (replace(task, lengths=task.lengths | {name: length}, chosen=(name,)) for length in lengths)


def _guiding_options(task: Guiding) -> Iterator[Guiding]:
    if len(task.poses) == 3:
        if task.slides and task.follower.pin is None and task.guide_angle is None:
            yield from (
                replace(task, guide_angle=angle, chosen=("guide_angle",)) for angle in range(90, -90, -_GUIDE_STEP)
            )
        else:
            yield task
        return
    followers = [(task.follower, {})] if task.slides else _side_options(task, task.follower)
    for (crank, crank_length), (follower, rocker_length) in product(_side_options(task, task.crank), followers):
        picked = crank_length | rocker_length
        yield replace(task, crank=crank, follower=follower, lengths=task.lengths | picked, chosen=tuple(picked))


def _side_options(task: Guiding, side: Side) -> list[tuple[Side, dict[str, float]]]:
    """The side with each hand, and each length that might be chosen for it."""
    hands = [side._replace(hand=hand) for hand in (1, -1)]
    if side.link in task.lengths:
        return [(each, {}) for each in hands]
    if task.frame_line and side.pivot is None:
        return [(side, {})]
    return [(each, {side.link: length}) for length in _round_lengths(task, task.spread) for each in hands]
