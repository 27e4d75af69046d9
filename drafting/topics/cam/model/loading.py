"""What acts on the follower besides the cam. For an arm, all of it is taken at the arm's end, along its arc."""

import math
from dataclasses import dataclass

from drafting.case.errors import CaseError
from drafting.topics.cam.model.keys import CamCase, Follower, FollowerSpring
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion


@dataclass(frozen=True)
class FollowerLoading:
    """In kg, N and mm. Forces are positive towards the cam, and whatever is not given is 0."""

    mass: float
    rate: float
    preload: float
    weight: float
    load: float
    rise_load: float
    damping: float  # as a share of the critical
    coefficient: float  # or the damping as it is given, in N·s/m
    path_per_lift: float  # mm to one unit of lift
    is_positive_drive: bool

    @property
    def is_held(self) -> bool:
        """Whether anything is known of what keeps the follower on the cam."""
        return self.is_positive_drive or any((self.rate, self.preload, self.weight, self.load, self.rise_load))

    @property
    def damper(self) -> float:
        """In N·s/m."""
        return self.coefficient + 2 * self.damping * math.sqrt(1000 * self.rate * self.mass)


def loading_of(case: CamCase, cam: FollowerMotion) -> FollowerLoading | None:
    """None if the case says nothing of forces."""
    follower = case.follower
    has_mass = follower and (follower.mass or follower.inertia)
    if case.weight and not has_mass:
        raise CaseError('a weight needs the follower\'s mass. Add follower.mass = "2 kg".', "weight")
    keys = ("mass", "inertia", "spring", "damping", "damper", "load", "rise_load")
    if follower is None or all(getattr(follower, key) is None for key in keys):
        return None
    arm, spring = _arm(case, follower, cam), follower.spring or FollowerSpring.model_construct()
    mass = follower.inertia / (arm / 1000) ** 2 if follower.inertia else _or_nothing(follower.mass)
    if follower.damping is not None and follower.damper is not None:
        raise CaseError("the share of critical damping is given too. Keep one of them.", "follower.damper")
    if follower.damping and not (mass and spring.rate):
        raise CaseError(
            "a share of critical damping needs the mass and the spring's rate. Add them.", "follower.damping"
        )
    return FollowerLoading(
        mass=mass,
        rate=_or_nothing(spring.rate),
        preload=_preload(spring),
        weight=mass * case.gravity if case.weight else 0,
        load=_or_nothing(follower.load),
        rise_load=_or_nothing(follower.rise_load),
        damping=_or_nothing(follower.damping),
        coefficient=_or_nothing(follower.damper),
        path_per_lift=math.radians(arm) if cam.swings else 1,
        is_positive_drive=case.is_grooved,
    )


def _or_nothing(value: float | None) -> float:
    return 0.0 if value is None else value


def _arm(case: CamCase, follower: Follower, cam: FollowerMotion) -> float:
    if follower.inertia and (follower.mass or not cam.swings):
        cause = "the mass is given too" if cam.swings else "only an oscillating follower has this"
        raise CaseError(f"{cause}. Keep the mass alone.", "follower.inertia")
    if not cam.swings:
        return 0.0
    if case.weight:
        raise CaseError("an arm's weight depends on where its mass lies. Give its effect as follower.load.", "weight")
    if isinstance(cam, Cam) and not cam.is_flat:
        return cam.arm
    if follower.arm is None:
        message = "this is missing. The forces on an arm are taken at its end, so give its length, as in arm = 80."
        raise CaseError(message, "follower.arm")
    return follower.arm


def _preload(spring: FollowerSpring) -> float:
    if spring.compression is None:
        return _or_nothing(spring.preload)
    if spring.preload is not None:
        raise CaseError("the preload is given too, and fixes this. Keep one of them.", "follower.spring.compression")
    if spring.rate is None:
        raise CaseError('this is missing. A compression needs it, as in rate = "2 N/mm".', "follower.spring.rate")
    return spring.rate * spring.compression
