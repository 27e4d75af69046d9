"""Stations made on scrap paper: close together for the fair curves, and by trial to find a greatest value."""

import math
from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from drafting.board.board import Board
from drafting.board.geometry import Points, arc_points, bearing, dot, meeting, turn, unit
from drafting.board.loops import between, distinct, short_cuts
from drafting.topics.cam.construction.inversion import FollowerPlace, carrier_of, face_of
from drafting.topics.cam.construction.riding import seat_on
from drafting.topics.cam.construction.scrap import NEIGHBOUR, ScrapDiagram
from drafting.topics.cam.model.lobe import ContourLaw
from drafting.topics.cam.model.mechanism import Cam
from drafting.topics.cam.model.programme import CamStroke

_GOLDEN = (math.sqrt(5) - 1) / 2


class FollowerTouch(NamedTuple):
    """The follower at one station, with the point and the normal at which the envelope touches it."""

    stroke: CamStroke
    share: float
    ordinate: float
    place: FollowerPlace
    point: complex
    normal: complex
    way: complex  # in which the follower moves at that point

    @property
    def pressure_angle(self) -> float:
        return abs(turn(self.way, self.normal))


class Envelope(NamedTuple):
    surface: Points
    loops: list[Points]  # what the follower's own track cuts away


class Tracing(ScrapDiagram):
    cam: Cam

    def __init__(self, cam: Cam) -> None:
        super().__init__(cam)
        self.carrier = carrier_of(cam)
        self.touches = {stroke: [self.touch(stroke, at) for at in self.shares(stroke)] for stroke in cam.with_leads}

    def touch(self, stroke: CamStroke, share: float) -> FollowerTouch:
        cam, scrap, rule = self.cam, Board(), self.rules[stroke]
        if isinstance(stroke.law, ContourLaw):
            # The normal passes through the centre of an arc, so no chord is needed.
            seat = seat_on(stroke.law, cam.sense, share)
            place = self.carrier.place(scrap, stroke.angle(share), seat.lift)
            held = place.way / 1j
            return FollowerTouch(stroke, share, seat.lift, place, held * seat.point, held * seat.normal, place.way)
        if stroke.law:
            step = min(NEIGHBOUR * max(1, 10 / stroke.span), 1e-4)
            shares = max(share - step, 0), share, min(share + step, 1)
        else:
            step = 0.01 / stroke.span
            shares = share - step, share, share + step
        ordinates = [rule.point(scrap, each).imag for each in shares]
        before, place, after = (
            self.carrier.place(scrap, stroke.angle(each), ordinate)
            for each, ordinate in zip(shares, ordinates, strict=True)
        )
        if cam.is_flat:
            point = face_of(cam, place).foot(meeting(face_of(cam, before), face_of(cam, after)))
            way = 1j * unit(point - place.root) if cam.swings else place.way
            return FollowerTouch(
                stroke, share, ordinates[1], place, point, place.way, way * np.sign(dot(way, place.way))
            )
        normal = 1j * cam.sense * unit(after.at - before.at)
        return FollowerTouch(stroke, share, ordinates[1], place, place.at - cam.radius * normal, normal, place.way)

    def greatest(self, measure: Callable[[FollowerTouch], float], strokes: Iterable[CamStroke]) -> FollowerTouch:
        """The station at which something is greatest; of equals, the first."""
        best = [self._closing_in(stroke, at, measure) for stroke in strokes for at in self._summits(stroke, measure)]
        most = max(map(measure, best))
        return next(touch for touch in best if math.isclose(measure(touch), most, rel_tol=1e-7, abs_tol=1e-9))

    @cached_property
    def all_touches(self) -> list[FollowerTouch]:
        return [touch for touches in self.touches.values() for touch in touches]

    @cached_property
    def pitch_curve(self) -> Points:
        return np.array([touch.place.at for touch in self.all_touches])

    @cached_property
    def envelopes(self) -> list[Envelope]:
        """One for each wall."""
        return [self._envelope(wall) for wall in self.cam.walls]

    @cached_property
    def outlines(self) -> list[tuple[Points, bool]]:
        """The edges of the cam, outermost first, each with whether there is metal just inside it."""
        cam, surfaces = self.cam, [envelope.surface for envelope in self.envelopes]
        if cam.is_disc and cam.is_grooved:
            return [(arc_points(0, cam.plate_radius, 0, 360, 241), True), (surfaces[1], False), (surfaces[0], True)]
        if cam.is_disc:
            return [(surfaces[0], True)]
        if cam.is_grooved and not cam.is_cylinder:
            first, last = (
                arc_points(self.pitch_curve[end], cam.radius, start, 180 * cam.sense, 25)
                for end, start in ((0, 90), (-1, -90))
            )
            slot = np.concatenate([surfaces[0], last, surfaces[1][::-1], first])
            left, right = sorted(self.pitch_curve[[0, -1]].real)
            return [(np.array(cam.plate_round(left - cam.radius, right + cam.radius)), True), (slot, False)]
        return [
            (np.append(surface, surface[[-1, 0]].real + 1j * cam.edge_of(wall)), True)
            for wall, surface in zip(cam.walls, surfaces, strict=True)
        ]

    def _summits(self, stroke: CamStroke, measure: Callable[[FollowerTouch], float]) -> list[int]:
        """The fair curve's stations that are next to a peak which might be the greatest."""
        values = np.array([measure(touch) for touch in self.touches[stroke]])
        sides = np.pad(values, 1, constant_values=-np.inf)
        high = (values > sides[:-2]) & (values >= sides[2:]) & (values >= values.max() - 0.05 * np.ptp(values))
        return sorted(np.flatnonzero(high)[np.argsort(-values[high])[:2]].tolist())

    def _closing_in(self, stroke: CamStroke, index: int, measure: Callable[[FollowerTouch], float]) -> FollowerTouch:
        touches = self.touches[stroke]
        low, high = touches[max(index - 1, 0)].share, touches[min(index + 1, len(touches) - 1)].share
        first, second = (self.touch(stroke, low + (high - low) * part) for part in (1 - _GOLDEN, _GOLDEN))
        while stroke.law and high - low > NEIGHBOUR:
            if measure(first) >= measure(second):
                high, second = second.share, first
                first = self.touch(stroke, high - _GOLDEN * (high - low))
            else:
                low, first = first.share, second
                second = self.touch(stroke, low + _GOLDEN * (high - low))
        return max(touches[index], first, second, key=measure)

    def _envelope(self, wall: int) -> Envelope:
        cam, length, points = self.cam, self.carrier.length, self._envelope_points(wall)
        if cam.is_disc:
            points = np.roll(points, -int((wall * np.abs(points)).argmin()))
            points = np.append(points, points[0])
        elif cam.is_cylinder:
            turns = np.concatenate([points + turn * cam.sense * length for turn in (-1, 0, 1)])
            points = turns[int((wall * points.imag).argmin()) :]
        points = points[distinct(points, 1e-6)]
        cuts = short_cuts(points, cam.is_disc) if cam.follower != "knife" else []
        ends = [0, *(place for cut in cuts for place in cut), len(points) - 1]
        surface = np.concatenate([between(points, *run) for run in zip(ends[::2], ends[1::2], strict=True)])
        loops = [between(points, *cut) for cut in cuts]
        if not cam.is_cylinder:
            return Envelope(surface, loops)
        run = np.maximum.accumulate(cam.sense * surface.real)
        seams = np.interp([0, length], run, np.arange(len(run)))
        return Envelope(between(surface, *seams), [loop for loop in loops if 0 <= cam.sense * loop[0].real < length])

    def _envelope_points(self, wall: int) -> Points:
        """Where the pitch curve has a corner, the roller's own arc bridges the gap."""
        cam, runs = self.cam, list(self.touches.values())
        points: list[complex] = []
        for touches, following in pairwise([*runs, runs[0]]):
            points += [touch.point if wall > 0 else 2 * touch.place.at - touch.point for touch in touches]
            last, corner = touches[-1], turn(touches[-1].normal, following[0].normal)
            if cam.radius and abs(corner) > 0.01:
                points += list(arc_points(last.place.at, cam.radius, bearing(-wall * last.normal), corner, 16))
        return np.array(points)
