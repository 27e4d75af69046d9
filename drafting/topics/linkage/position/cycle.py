"""Following one assembly as its driver moves: through change points, and as far as its limits.

The branch is traced once on a fixed fine grid, so that it does not depend on where it is then asked for.
`progress` is the first driver's movement in its own sense from the given position, in degrees or mm.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from drafting.board.array_roots import last_not_negative, lowest
from drafting.board.geometry import Floats
from drafting.topics.linkage.model.chain import Drive
from drafting.topics.linkage.model.stages import Dyad, Group, Rolled, Stage
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.loops import Loops
from drafting.topics.linkage.position.placing import place, place_rolled
from drafting.topics.linkage.position.poses import Poses, frame_pose
from drafting.topics.linkage.position.winding import Winding

if TYPE_CHECKING:
    from drafting.topics.linkage.position.continuation import Branch

_GRID = 1440  # stations in a span
_TURNS = (1, 2, 4, 8, 16)  # as far as a crank is followed, in turn, until its motion repeats
_GEARED_TURNS = (*_TURNS, 64)  # gears may take as many turns as one has teeth, which is quick with no group
_SAME = 1e-6  # of the chain's size: two positions this close are one
_ASIDE = 1e-8  # of the span
_LOW = 1e-3  # a margin that dips under this on the grid may touch zero between two stations
_TOUCH = 1e-11  # a margin that comes this near zero and rises again marks a change point


class Cycle:
    """The branch runs from `low` to `high`. `stops` says whether each is a limit, and not just as far as was traced."""

    def __init__(self, assembly: Assembly) -> None:
        self.assembly, self.chain = assembly, assembly.chain
        drive = self.chain.drives[0]
        self.span = 4 * self.chain.size if drive.slide else 360.0
        if drive.slide and self.chain.rolling:
            self.span *= 2  # more than any wheel's circumference
        self._flips: dict[Stage, list[float]] = {}
        self._tracks: dict[Stage, Branch] = {}
        self._windings = {body: Winding(pose) for body, pose in assembly.poses.items() if self.chain.rolling}
        self.repeats = True  # if not, `turns` is only as far as it was followed
        self.turns = 0  # of the driver before the motion repeats, or 0 if it cannot turn fully
        self.low, self.stops = 0.0, (False, False)
        # Through a change point, or with a triad, one turn of a lone crank may end on another assembly.
        is_lone_crank = len(self.chain.drives) == 1 and not drive.slide
        is_geared = self.chain.rolling and not any(isinstance(stage, Group) for stage in assembly.stages)
        reaches: Sequence[int] = (1,)
        if is_lone_crank:
            reaches = _GEARED_TURNS if is_geared else _TURNS
        with np.errstate(all="ignore"):
            for reach in reaches:
                self._flips = {}
                self.high = self._trace(reach * self.span)
                if self.high < reach * self.span or drive.slide:
                    self._trace_back(reach * self.span, reaches)
                    self._keep_to_one_roll()
                    return
                self.turns = next((turns for turns in range(1, reach + 1) if self._repeats_after(turns)), 0)
                if reach == reaches[-1] and not self.turns:
                    self.turns, self.repeats = min(reach, _TURNS[-1]), False
                if self.turns:
                    self.high = self.period
                    return

    @property
    def turns_fully(self) -> bool:
        return self.turns > 0

    @property
    def period(self) -> float:
        return 360.0 * self.turns

    @property
    def change_points(self) -> list[float]:
        return sorted(flip for flips in self._flips.values() for flip in flips if self.low <= flip <= self.high)

    def values(self, progress: Any) -> list[Any]:
        """Every driver's setting. Further drivers keep pace with the first, at their own speeds."""
        first, *others = self.chain.drives
        values = [first.value + first.sense * progress]
        for drive in others:
            seconds = progress / abs(_setting_rate(first)) if first.speed else 0
            values.append(drive.value + _setting_rate(drive) * seconds)
        return values

    def poses(self, progress: Floats) -> Poses:
        with np.errstate(all="ignore"):
            return self._place(progress, len(self.assembly.stages))[0]

    def _place(self, progress: Any, count: int) -> tuple[Poses, Any]:
        """The poses of the first `count` stages, and the margin of the last."""
        # At a change point itself two pins may coincide, and leave the links on them with no direction.
        aside = _ASIDE * self.span
        for flip in (flip for flips in self._flips.values() for flip in flips):
            progress = np.where(np.abs(progress - flip) < aside, flip + aside, progress)
        poses, values, margin = frame_pose(), self.values(progress), 1.0
        for stage in self.assembly.stages[:count]:
            if isinstance(stage, Group):
                poses = self._tracks[stage].poses(poses, values, progress)
            elif isinstance(stage, Rolled):
                place_rolled(self.chain, poses, stage, self.assembly.poses)
            else:
                side: Any = self.assembly.sides[stage]
                for flip in self._flips.get(stage, ()):
                    is_past = progress > flip if flip > 0 else progress < flip
                    side = np.where(is_past, -side, side)
                margin = place(self.chain, poses, stage, values, side)
                for body in stage.bodies if self._windings else ():
                    self._windings[body].count(poses[body], progress)
        return poses, margin

    def _repeats_after(self, turns: int) -> bool:
        if not (self._flips or self._tracks or self._windings):
            return True
        poses = self.poses(np.array([0, 360.0 * turns]))
        if self._windings:
            # A wheel's motion repeats though it has gone along its road, and a plain disc's at any angle.
            axes = (np.ravel(pose.axis) for body, pose in poses.items() if not self.chain.is_plain_disc(body))
            return all(abs(axis[-1] - axis[0]) < _SAME for axis in axes)
        places = (pose.point(own) for pose in poses.values() for own in (0j, self.chain.size + 0j))
        return all(abs(np.ravel(at)[-1] - np.ravel(at)[0]) < _SAME * self.chain.size for at in places)

    def _trace_back(self, ahead: float, reaches: Sequence[int]) -> None:
        """To the other limit, now that the branch has been followed towards `ahead`."""
        flips = self._flips
        for reach in reaches:
            self._flips = {stage: list(each) for stage, each in flips.items()}
            self.low = self._trace(-reach * self.span)
            self.stops = self.low > -reach * self.span, self.high < ahead
            if self.stops[0]:
                return

    def _keep_to_one_roll(self) -> None:
        """A wheel that is pushed along an endless road is followed through one turn."""
        drive = self.chain.drives[0]
        contact = self.chain.contacts.get(drive.body)
        if drive.slide and contact and contact.rolls and not any(self.stops):
            self.low, self.high = 0.0, math.tau * contact.disc.radius

    def _trace(self, end: float) -> float:
        """Follow the branch from 0 towards `end`, and give how far it goes."""
        for index, stage in enumerate(self.assembly.stages):
            if isinstance(stage, Group):
                end = self._track(index, stage, end)
            elif isinstance(stage, Dyad):
                end = self._scan(partial(self._margin, index), stage, end)
            if self._windings and not isinstance(stage, Group | Rolled):
                grid = self._grid(end)
                poses = self._place(grid, index + 1)[0]
                for body in stage.bodies:
                    self._windings[body].trace(grid, poses[body])
        return end

    def _grid(self, end: float) -> Floats:
        return np.linspace(0, end, _GRID * max(1, math.ceil(abs(end) / self.span)) + 1)

    def _margin(self, index: int, progress: Floats) -> Floats:
        return np.nan_to_num(self._place(progress, index + 1)[1], nan=-1.0) + np.zeros_like(progress)

    def _scan(self, margin_at: Callable[[Floats], Floats], dyad: Dyad, end: float) -> float:
        grid = self._grid(end)
        margin = margin_at(grid)
        padded = np.concatenate([[np.inf], margin, [np.inf]])
        is_dip = (margin < padded[:-2]) & (margin <= padded[2:]) & (margin < _LOW)
        is_level = np.ptp(margin) <= 1e-12
        is_short = margin < -_TOUCH
        for at in map(int, np.flatnonzero(is_short if is_level else is_dip | is_short)):
            before = grid[max(at - 1, 0)]
            bottom, least = grid[at], margin[at]
            if not is_short[at]:
                bottom, least = lowest(margin_at, before, grid[min(at + 1, len(grid) - 1)])
            if least < -_TOUCH:
                return last_not_negative(margin_at, before, bottom)
            is_at_end = abs(bottom - end) <= 1e-7 * self.span
            if least < _TOUCH and not is_at_end:
                self._flips.setdefault(dyad, []).append(bottom)
        return end

    def _track(self, index: int, group: Group, end: float) -> float:
        if group not in self._tracks:
            from drafting.topics.linkage.position.continuation import Branch
            from drafting.topics.linkage.position.tree import SpanningTree

            known = [body for stage in self.assembly.stages[:index] for body in stage.bodies]
            tree = SpanningTree(Loops(self.chain, [*frame_pose(), *known], group.bodies), self.assembly.poses)
            self._tracks[group] = Branch.at_start(tree, self.assembly.poses)

        def surroundings(progress: Any) -> tuple[Poses, list[Any]]:
            return self._place(progress, index)[0], self.values(progress)

        track = self._tracks[group] = self._tracks[group].followed(surroundings, end, self.span)
        return float(np.clip(end, track.stations[0], track.stations[-1]))


def _setting_rate(drive: Drive) -> float:
    """In mm or degrees a second."""
    return drive.speed if drive.slide else math.degrees(drive.speed)
