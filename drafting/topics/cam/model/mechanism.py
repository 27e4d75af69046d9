"""The cam and follower as given, for the equations and the board alike."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

from drafting.board.noise import Magnitude
from drafting.topics.cam.model.keys import FollowerType, Shape
from drafting.topics.cam.model.lobe import ContourLaw
from drafting.topics.cam.model.programme import CamStroke, returns

PROPORTION = 2000  # sizes more unlike than this cannot share a sheet


@dataclass(frozen=True, kw_only=True)
class FollowerMotion:
    """How the follower moves, which needs neither a follower nor a base circle."""

    shape: Shape
    strokes: tuple[CamStroke, ...]
    omega: float | None  # radians of the cycle per second
    swings: bool = False
    travel: float = 0  # of a wedge
    shown: float = 0  # degrees of the cycle at which the follower is drawn
    is_timed: bool = False  # the speed is that at which the motions' times fill one cycle
    speed_unit: str = ""  # as typed

    @property
    def moving(self) -> list[CamStroke]:
        return [stroke for stroke in self.strokes if stroke.law]

    @property
    def contour(self) -> ContourLaw | None:
        """The law of the rise, if the motion is that of a given contour."""
        law = self.strokes[0].law
        return law if isinstance(law, ContourLaw) else None

    @cached_property
    def total_lift(self) -> float:
        return max(max(stroke.lift, stroke.lift + stroke.change) for stroke in self.strokes)

    @cached_property
    def repeats(self) -> bool:
        """Whether a next turn follows on from this one."""
        return self.shape != "wedge" and returns([stroke.change for stroke in self.strokes])

    @property
    def end(self) -> float:
        """Degrees of the cycle that the strokes fill: all of it, unless the follower is left away from its start."""
        return round(self.strokes[-1].end, 9)

    @property
    def length(self) -> float:
        return self.travel

    @cached_property
    def lengths(self) -> Magnitude:
        return Magnitude.of(self.total_lift)

    @property
    def lift_unit(self) -> str:
        return "deg" if self.swings else "mm"

    @property
    def path_unit(self) -> str:
        """Of the ordinates of the displacement diagram."""
        return self.lift_unit

    @property
    def path_per_lift(self) -> float:
        """How many of `path_unit` go to one unit of lift."""
        return 1.0

    @property
    def cycle_unit(self) -> str:
        return "mm" if self.shape == "wedge" else "deg"

    def along_cycle(self, degrees: float) -> float:
        """Degrees of the cycle in `cycle_unit`."""
        return degrees * self.length / 360 if self.shape == "wedge" else degrees

    @property
    def lead(self) -> float:
        """Degrees of the cycle for which the follower is at rest, before and after a motion that does not repeat."""
        return 20

    @property
    def with_leads(self) -> tuple[CamStroke, ...]:
        """The strokes, and any such rests: on a wedge, the level lands at its ends."""
        if self.repeats:
            return self.strokes
        lead, first, last = self.lead, self.strokes[0], self.strokes[-1]
        before, after = CamStroke(0, -lead, lead, first.lift), CamStroke(0, self.end, lead, last.lift + last.change)
        return before, *self.strokes, after

    def locate(self, degrees: float) -> tuple[CamStroke, float]:
        """The stroke under way at a point of the cycle, and the share of it that is done."""
        stroke = next((stroke for stroke in self.strokes if degrees < stroke.end - 1e-9), self.strokes[-1])
        return stroke, min(max((degrees - stroke.start) / stroke.span, 0), 1)


@dataclass(frozen=True, kw_only=True)
class Cam(FollowerMotion):
    """The motion, with all that fixes the profile."""

    sense: int  # +1 where the surface under the follower moves to the left, as an anticlockwise disc's does
    base: float  # a disc's least radius; otherwise the least height of the surface over the cam's lower edge
    follower: FollowerType
    radius: float = 0  # of a roller or a spherical face
    offset: float = 0
    pivot: complex = 0  # of an arm; 0 for a follower that slides
    arm: float = 0
    face_offset: float = 0  # from the pivot to an oscillating face, towards the cam
    cylinder_radius: float = 0
    is_grooved: bool = False
    plate_radius: float = 0  # of a grooved disc

    @property
    def is_disc(self) -> bool:
        return self.shape == "disc"

    @property
    def is_cylinder(self) -> bool:
        return self.shape == "cylindrical"

    @property
    def is_flat(self) -> bool:
        return self.follower == "flat"

    @property
    def follower_in_words(self) -> str:
        face = {"knife": "knife-edge", "flat": "flat-faced"}.get(self.follower, self.follower)
        if self.swings:
            return f"an oscillating {face} follower"
        return f"an offset {face} follower" if self.offset else f"a {face} follower"

    @property
    def has_large_roller(self) -> bool:
        """Its circles at the stations would hide one another, so that only the arcs that touch the cam are drawn."""
        return self.is_disc and not self.is_grooved and self.roller_radius > 0.55 * self.base

    @property
    def roller_radius(self) -> float:
        """0 for any other follower."""
        return self.radius if self.follower == "roller" else 0

    @property
    def stroke_offset(self) -> float:
        """Of the trace point's path from the axis. A flat face's offset moves only its stem."""
        return 0 if self.is_flat else self.offset

    @property
    def length(self) -> float:
        """Of a wedge's travel, or round a cylinder."""
        return math.tau * self.cylinder_radius if self.is_cylinder else self.travel

    @property
    def prime(self) -> float:
        return self.base + self.radius

    @cached_property
    def lengths(self) -> Magnitude:
        return Magnitude.of(self.prime, self.total_lift * self.path_per_lift, self.length / math.tau)

    @property
    def path_unit(self) -> str:
        return "mm"

    @property
    def path_per_lift(self) -> float:
        """Millimetres along the trace point's path to one unit of lift."""
        return math.radians(self.arm) if self.swings else 1.0

    @property
    def walls(self) -> tuple[int, ...]:
        """+1 is the surface under the follower, and -1 a groove's other wall."""
        return (1, -1) if self.is_grooved else (1,)

    @property
    def height(self) -> float:
        """Of a cylinder or a sliding plate, which has as much metal over its groove as under it."""
        if not self.swings:
            return 2 * self.prime + self.total_lift
        return self.prime + self.pivot.imag + self.arm * math.sin(math.radians(self._tilt + self.total_lift))

    @property
    def _tilt(self) -> float:
        """Degrees above the level at which the arm of a wedge's follower rests."""
        return math.degrees(math.asin((self.prime - self.pivot.imag) / self.arm))

    @property
    def groove_reach(self) -> float:
        """From a disc's axis to the farthest point of its groove."""
        if not self.swings:
            return math.hypot(self.offset, math.sqrt(self.prime**2 - self.offset**2) + self.total_lift) + self.radius
        apart = abs(self.pivot)
        opening = math.acos((apart**2 + self.arm**2 - self.prime**2) / (2 * apart * self.arm))
        return abs(apart - cmath.rect(self.arm, opening + math.radians(self.total_lift))) + self.radius

    def plate_round(self, left: float, right: float) -> list[complex]:
        """The corners of a sliding plate whose slot runs between these two ends."""
        left, right, top = left - self.base, right + self.base, 1j * self.height
        return [left, right, right + top, left + top]

    def edge_of(self, wall: int) -> float:
        """The height of the cam's own edge that is behind a wall."""
        return 0.0 if wall > 0 else self.height

    @property
    def lead(self) -> float:
        return max(super().lead, 360 * 1.25 * self.radius / self.length)

    def misfit(self) -> tuple[str, float, float] | None:
        """Why the follower cannot work this cam: a word, and the range that would do."""
        if not self.swings:
            misses = self.stroke_offset != 0 and abs(self.stroke_offset) >= self.prime * _NEARLY
            return ("offset", 0, self.prime) if misses else None
        apart, swing = abs(self.pivot), self.total_lift
        if not self.is_disc:
            drop = abs(self.pivot.imag - self.prime)
            if drop >= self.arm * _NEARLY:
                return "drop", drop, math.inf
            most = 90 - self._tilt
        elif self.is_flat:
            reach = self.base + self.face_offset
            if not 0 < reach < apart * _NEARLY:
                return "face", -self.base, apart - self.base
            most = 90 - math.degrees(math.asin(reach / apart))
        else:
            least, longest = abs(apart - self.prime), apart + self.prime
            if not least / _NEARLY < self.arm < longest * _NEARLY:
                return "arm", least, longest
            most = math.degrees(math.acos((self.prime**2 - apart**2 - self.arm**2) / (2 * apart * self.arm)))
        return ("swing", 0, most) if swing >= most * _NEARLY else None


_NEARLY = 1 - 1e-4  # at the limit itself the pressure angle is 90°, and nothing can be measured
