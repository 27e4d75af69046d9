"""The keys of a Hooke's joint, and the joint that they describe."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from drafting.board.noise import equal
from drafting.case import units
from drafting.case.base import Case
from drafting.case.errors import CaseError
from drafting.case.fields import POSITIVE, Angle, Inertia, Mass, Power, Size, Torque, about, read_value, reader, words
from drafting.case.quantities import Context
from drafting.topics.common.model.fluctuation import SpeedRange
from drafting.topics.common.model.rivals import one_of
from drafting.topics.common.model.shafts import ShaftSpeed, rpm_of

IN_ONE_PLANE, AT_RIGHT_ANGLES = "in one plane", "at right angles"
STEEPEST = 80  # degrees
_WIDEST_FLUCTUATION = 5  # times the mean speed, which a joint reaches just short of its steepest


def _between_shafts(raw: Any, context: Context) -> float:
    angle = read_value(raw, units.ANGLE, context)
    if not 0 <= angle <= 180:
        raise ValueError(f"{angle:g}° is not an angle between two shafts. Give its size, such as 20.")
    if STEEPEST < angle < 180 - STEEPEST:
        raise ValueError(
            f"at {angle:g}° the shafts are all but square to each other, where the cross locks. "
            f"Give up to {STEEPEST}°, or an included angle of {180 - STEEPEST}° or more."
        )
    return angle


ShaftAngle = Annotated[float, reader(_between_shafts)]
Forks = Annotated[
    Literal["in one plane", "at right angles"],
    words(
        **dict.fromkeys(("one_plane", "in_one_plane", "same_plane", "in_the_same_plane", "in_phase"), IN_ONE_PLANE),
        **dict.fromkeys(("right_angles", "at_right_angles", "perpendicular", "crossed"), AT_RIGHT_ANGLES),
    ),
]


class HookeCase(Case):
    type: Annotated[
        Annotated[Literal["single", "double"], words()] | None, about("One joint, or two with a shaft between them")
    ] = None
    shaft_angle: Annotated[ShaftAngle | None, about("By which the shafts are out of line, at the first joint")] = None
    second_angle: Annotated[ShaftAngle | None, about("The same at the second joint, if it differs")] = None
    forks: Annotated[Forks | None, about("How the two forks of the intermediate shaft lie")] = None
    fluctuation: Annotated[
        SpeedRange | None,
        about("Greatest less least speed allowed, to find the shaft angle: 12%, ±6% or 100 rpm"),
    ] = None
    speed: Annotated[ShaftSpeed | None, about("Steady speed of the driving shaft")] = None
    angle: Annotated[Angle | None, about("Turn of the driving fork from the plane of the shafts")] = None
    inertia: Annotated[Annotated[Inertia, POSITIVE] | None, about("Moment of inertia on the driven shaft")] = None
    mass: Annotated[Annotated[Mass, POSITIVE] | None, about("Of a flywheel on the driven shaft")] = None
    gyration: Annotated[Size | None, about("That flywheel's radius of gyration")] = None
    intermediate_inertia: Annotated[
        Annotated[Inertia, POSITIVE] | None, about("Moment of inertia of the intermediate shaft")
    ] = None
    load: Annotated[Annotated[Torque, POSITIVE] | None, about("Steady torque that resists the driven shaft")] = None
    torque: Annotated[Annotated[Torque, POSITIVE] | None, about("Steady torque on the driving shaft")] = None
    power: Annotated[Annotated[Power, POSITIVE] | None, about("Steady power into the driving shaft")] = None


@dataclass(frozen=True)
class HookesJoint:
    """Angles are those by which the shafts are out of line."""

    first: float | None  # None where the fluctuation is to fix it
    second: float | None  # None for a single joint
    is_crossed: bool  # the intermediate shaft's forks are at right angles
    fluctuation: float | None  # (greatest − least) / mean
    rpm: float | None
    angle: float | None  # from 0 up to 360

    @property
    def is_double(self) -> bool:
        return self.second is not None

    @property
    def is_uniform(self) -> bool:
        """The driven shaft keeps pace with the driver all the way round."""
        if self.first is None:
            return False
        if self.second is None:
            return self.first == 0
        return self.first == self.second == 0 if self.is_crossed else equal(self.first, self.second)


def joint_of(case: HookeCase) -> HookesJoint:
    one_of(case, "inertia", "mass")
    one_of(case, "load", "torque", "power")
    one_of(case, "shaft_angle", "fluctuation")
    if case.shaft_angle is None and case.fluctuation is None:
        raise CaseError(
            'this is missing. Add shaft_angle = 20, or the limit that fixes it, as in fluctuation = "12%".',
            "shaft_angle",
        )
    if (case.mass is None) != (case.gyration is None):
        raise CaseError(
            'a flywheel needs both, as in mass = "12 kg" and gyration = "100 mm". Or give its inertia alone.',
            "gyration" if case.mass else "mass",
        )
    first = None if case.shaft_angle is None else out_of_line(case.shaft_angle)
    second = None
    if _is_double(case):
        second = first if case.second_angle is None else out_of_line(case.second_angle)
    angle = None if case.angle is None else case.angle % 360
    return HookesJoint(first, second, case.forks == AT_RIGHT_ANGLES, _share(case), rpm_of(case.speed), angle)


def out_of_line(typed: float) -> float:
    """Books give an obtuse angle as the one included between the shafts."""
    return min(typed, 180 - typed)


def _is_double(case: HookeCase) -> bool:
    signs = [key for key in ("second_angle", "forks", "intermediate_inertia") if getattr(case, key) is not None]
    if signs and case.type == "single":
        raise CaseError('a single joint has no intermediate shaft. Take this out, or write type = "double".', signs[0])
    is_double = bool(signs) or case.type == "double"
    if is_double and case.fluctuation:
        raise CaseError(
            "this fixes the angle of a single joint only. For a double one, let [find] vary shaft_angle until "
            "speed_fluctuation has its value.",
            "fluctuation",
        )
    return is_double


def _share(case: HookeCase) -> float | None:
    if case.fluctuation is None:
        return None
    share = case.fluctuation.total
    if case.fluctuation.unit:
        if case.speed is None:
            raise CaseError('a fluctuation in rpm needs the mean speed. Add it, as in speed = "1200 rpm".', "speed")
        share /= case.speed.value
    if not 1e-6 <= share <= _WIDEST_FLUCTUATION:
        raise CaseError(
            f"this is {100 * share:g}% of the mean speed. Give from 0.0001%, with the shafts all but in line, to "
            f"{100 * _WIDEST_FLUCTUATION}%, with the cross all but locked.",
            "fluctuation",
        )
    return share
