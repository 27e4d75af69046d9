"""The cone's face, from any two of its sizes; and the range of cones that one size leaves open."""

import math
from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from drafting.board.noise import exceeds
from drafting.board.roots import root, summit
from drafting.case.errors import CaseError, listed
from drafting.topics.common.model.face import RubbingFace
from drafting.topics.elements.clutch.model import ClutchCase

_SIZES = ("outer_diameter", "inner_diameter", "mean_diameter", "face_width", "diameter_ratio", "width_ratio")
_SMALLEST, _LARGEST = 1e-3, 1e5  # mm, of a size that is sought


class FrictionCone(NamedTuple):
    """NaN for what the case does not settle."""

    semi_angle: float
    radius: float  # the mean
    width: float  # along the slant

    @property
    def face(self) -> RubbingFace:
        half = self.width * math.sin(math.radians(self.semi_angle)) / 2
        return RubbingFace(self.radius + half, self.radius - half)

    @property
    def is_whole(self) -> bool:
        return not math.isnan(sum(self))


def sizes_of(case: ClutchCase) -> dict[str, float]:
    return {key: size for key in _SIZES if (size := getattr(case, key)) is not None}


def pressure_key(case: ClutchCase) -> str:
    return "max_pressure" if case.max_pressure else "mean_pressure"


def pressure_allowed(case: ClutchCase) -> float | None:
    return case.max_pressure or case.mean_pressure


def load_source(case: ClutchCase) -> Literal["force", "pressure", "torque"]:
    """The force is the one given, or else what a face of known size is allowed, or else what carries the torque."""
    if case.force:
        return "force"
    has_duty = bool(case.torque or case.power)
    return "pressure" if pressure_allowed(case) and (len(sizes_of(case)) >= 2 or not has_duty) else "torque"


def is_to_be_sized(case: ClutchCase) -> bool:
    return len(sizes_of(case)) == 1 and bool(pressure_allowed(case)) and load_source(case) != "pressure"


def size_sought(case: ClutchCase) -> str:
    has_diameter = any(key.endswith("_diameter") for key in sizes_of(case))
    return "face_width" if has_diameter else "inner_diameter"


def given_cone(case: ClutchCase) -> FrictionCone:
    sizes, angle = sizes_of(case), case.cone_angle / 2 if case.cone_angle else case.semi_angle
    if case.inner_diameter == 0:
        raise CaseError("a cone clutch is cut off short of its point. Give a diameter above zero.", "inner_diameter")
    if angle is None and sizes.keys() == {"outer_diameter", "inner_diameter", "face_width"}:
        angle = _slant(sizes["outer_diameter"] - sizes["inner_diameter"], sizes.pop("face_width"))
    if len(sizes) > 2:
        raise CaseError(f"two sizes settle the cone, and {listed(sizes)} are given. Keep two.", list(sizes)[-1])
    angle = math.nan if angle is None else angle
    if len(sizes) < 2:
        return FrictionCone(angle, sizes.get("mean_diameter", math.nan) / 2, sizes.get("face_width", math.nan))
    # With no angle the diameters must still be in order, which any angle will show.
    checked = _cone(1 if math.isnan(angle) else angle, sizes)
    if checked.width <= 0:
        raise CaseError(f"{listed(sizes)} leave no face. Check that the two are not swapped.", list(sizes)[-1])
    if not exceeds(2 * checked.radius, checked.face.outer):
        raise CaseError(
            f"with {listed(sizes)} as given, the face runs past the point of the cone. Make it narrower.",
            list(sizes)[-1],
        )
    return _cone(angle, sizes)


def _slant(gap: float, width: float) -> float:
    if gap <= 0:
        raise CaseError("this leaves no face. Give less than the outer diameter.", "inner_diameter")
    if not exceeds(width, gap / 2):
        raise CaseError("this does not reach from the inner radius to the outer. Give a wider face.", "face_width")
    return math.degrees(math.asin(gap / 2 / width))


def _cone(angle: float, sizes: Mapping[str, float]) -> FrictionCone:
    """Each size is a straight line x·(mean diameter) + y·(width) = z."""
    sine = math.sin(math.radians(angle))

    def line(key: str, size: float) -> tuple[float, float, float]:
        return {
            "outer_diameter": (1, sine, size), "inner_diameter": (1, -sine, size), "mean_diameter": (1, 0, size),
            "face_width": (0, 1, size), "diameter_ratio": (size - 1, -(size + 1) * sine, 0),
            "width_ratio": (size, -1, 0),
        }[key]  # fmt: skip

    (a, b, c), (d, e, f) = (line(*pair) for pair in sizes.items())
    determinant = a * e - b * d
    if not determinant:
        return FrictionCone(angle, 0, 1)
    return FrictionCone(angle, (c * e - b * f) / determinant / 2, (a * f - c * d) / determinant)


def least_cone(case: ClutchCase, pressure_on: Callable[[FrictionCone], float]) -> FrictionCone:
    """By trial: the smallest that has the one size given, and is at the pressure allowed."""
    angle, sizes, allowed = given_cone(case).semi_angle, sizes_of(case), pressure_allowed(case)
    sine, key = math.sin(math.radians(angle)), next(iter(sizes))
    assert allowed
    if case.width_ratio and not exceeds(1, case.width_ratio * sine):
        raise CaseError("so wide a face runs past the point of the cone. Give less.", "width_ratio")

    def cone_at(log_size: float) -> FrictionCone:
        return _cone(angle, sizes | {size_sought(case): math.exp(log_size)})

    def excess(log_size: float) -> float:
        return math.log(pressure_on(cone_at(log_size)) / allowed)

    low, high = math.log(_SMALLEST), math.log(_LARGEST)
    if key in ("mean_diameter", "outer_diameter"):
        # Widening helps only until the small end grows too small.
        widest = math.log(sizes[key] / sine / (2 if key == "outer_diameter" else 1) * (1 - 1e-6))
        high = summit(lambda size: -excess(size), widest - 3, widest - 1, widest, 1e-3)
    if excess(high) > 0:
        least, _ = case.show.apart(pressure_on(cone_at(high)), allowed, "MPa")
        raise CaseError(f"no cone of this size carries the load at under {least}. Make it larger.", key)
    if excess(low) < 0:
        raise CaseError("even the smallest such cone is under this pressure. Check its unit.", pressure_key(case))
    return cone_at(root(excess, low, high))
