"""The bore: round, keyed, D-shaped or hexagonal. A topic's sheet shows them with `bore_of(case, name)`."""

import math
from dataclasses import dataclass

import numpy as np

from drafting.board.geometry import Floats, Points, polar
from drafting.board.noise import exceeds
from drafting.case.base import Case
from drafting.case.errors import CaseError, listed
from drafting.case.part_options import for_part
from drafting.case.part_readers import Keyway
from drafting.case.units import INCH
from drafting.part.outline import ArcPiece, Contour, LinePiece, Piece, circle

DRIVES = "keyway", "flat", "hexagon"  # the keys by which a bore takes hold of its shaft
# Parallel keys to DIN 6885-1 and ISO/R 773: the largest shaft, the key's width, and the depth t2 in the hub.
_LEAST_METRIC = 6
_METRIC = (
    (8, 2, 1.0), (10, 3, 1.4), (12, 4, 1.8), (17, 5, 2.3), (22, 6, 2.8), (30, 8, 3.3), (38, 10, 3.3), (44, 12, 3.3),
    (50, 14, 3.8), (58, 16, 4.3), (65, 18, 4.4), (75, 20, 4.9), (85, 22, 5.4), (95, 25, 5.4), (110, 28, 6.4),
    (130, 32, 7.4), (150, 36, 8.4), (170, 40, 9.4), (200, 45, 10.4), (230, 50, 11.4), (260, 56, 12.4),
    (290, 63, 12.4), (330, 70, 14.4), (380, 80, 15.4), (440, 90, 17.4), (500, 100, 19.5),
)  # fmt: skip
# Square keys to ASME B17.1, in inches: the largest shaft, and the key's side.
_LEAST_INCH = 5 / 16
_SQUARE = (
    (7 / 16, 3 / 32), (9 / 16, 1 / 8), (7 / 8, 3 / 16), (1.25, 1 / 4), (1.375, 5 / 16), (1.75, 3 / 8), (2.25, 1 / 2),
    (2.75, 5 / 8), (3.25, 3 / 4), (3.75, 7 / 8), (4.5, 1), (5.5, 1.25), (6.5, 1.5),
)  # fmt: skip
_INCH_CLEARANCE = 0.005  # over the top of the key


@dataclass(frozen=True)
class Bore:
    diameter: float  # a hexagon's is across its flats
    width: float = 0.0  # of the keyway; 0 when there is none
    depth: float = 0.0  # beyond the bore, on the keyway's centre line
    flat: float = 0.0  # from the flat of a D to the far side; 0 when there is none
    is_hexagon: bool = False

    @property
    def is_plain(self) -> bool:
        return not (self.width or self.flat or self.is_hexagon)

    @property
    def reach(self) -> float:
        """From the axis to its farthest corner."""
        if self.is_hexagon:
            return self.diameter / math.sqrt(3)
        return math.hypot(self.diameter / 2 + self.depth, self.width / 2)

    def contour(self, keyway_angle: float = 90.0) -> Contour:
        """A flat faces the way that a keyway would.

        For a sheet: `canvas.polyline(bore.contour(angle).points(), closed=True)`.
        """
        if self.is_plain:
            return circle(self.diameter / 2, hole=True)
        return Contour([piece.moved(keyway_angle) for piece in self._pieces()], hole=True)

    def wall_at(self, points: Points) -> Floats:
        """How far points lie outside it, leaving out any keyway. They are given with the keyway's direction as +x."""
        radius = self.diameter / 2
        if self.is_hexagon:
            return np.max([(points * polar(1, 60 * side)).real for side in range(6)], axis=0) - radius
        if self.flat:
            return np.maximum(abs(points) - radius, points.real + radius - self.flat)
        return abs(points) - radius

    def _pieces(self) -> list[Piece]:
        radius = self.diameter / 2
        if self.is_hexagon:
            side = LinePiece(polar(self.reach, -30), polar(self.reach, 30))
            return [side.moved(60 * number) for number in range(6)]
        if self.flat:
            half = math.degrees(math.acos(self.flat / radius - 1))
            return [LinePiece(polar(radius, -half), polar(radius, half)), ArcPiece(0, radius, half, 360 - 2 * half)]
        half = math.degrees(math.asin(self.width / self.diameter))
        mouth, corner = polar(radius, half), complex(radius + self.depth, self.width / 2)
        side = LinePiece(corner, mouth)
        return [side.mirrored(), LinePiece(corner.conjugate(), corner), side, ArcPiece(0, radius, half, 360 - 2 * half)]


def bore_of(case: Case, name: str) -> Bore | None:
    """The bore that `[part]` gives the part of this name."""
    diameter = for_part(case.part.bore, name)
    if not diameter:
        return None
    drives = {key: given for key in DRIVES if (given := for_part(getattr(case.part, key), name))}
    if len(drives) > 1:
        first = next(iter(drives))
        raise CaseError(
            f"the bore of the {name} is given {listed(f'a {key}' for key in drives)}, and can have only one. Name the "
            f"parts that take each, as in {first} = {{ NAME = ... }}.",
            f"part.{first}",
        )
    if "keyway" in drives:
        return _keyed(case, diameter, drives["keyway"])
    if "flat" in drives:
        return _flatted(case, name, diameter, drives["flat"])
    return Bore(diameter, is_hexagon="hexagon" in drives)


def _flatted(case: Case, name: str, diameter: float, flat: float) -> Bore:
    if not (exceeds(flat, diameter / 2) and exceeds(diameter, flat)):
        raise CaseError(
            f"a flat of {case.show(flat, 'mm')} does not suit the {name}'s bore of {case.show(diameter, 'mm')}. It is "
            f"measured to the far side of the shaft, so give more than {case.show(diameter / 2, 'mm')} and less than "
            "the bore.",
            "part.flat",
        )
    return Bore(diameter, flat=flat)


def _keyed(case: Case, diameter: float, keyway: Keyway) -> Bore:
    width, depth = keyway if isinstance(keyway, tuple) else _standard_keyway(case, diameter)
    if not exceeds(diameter, width):
        raise CaseError(
            f"a keyway {case.show(width, 'mm')} wide does not fit a bore of {case.show(diameter, 'mm')}. "
            "Give [width, depth], the width being about a quarter of the bore.",
            "part.keyway",
        )
    return Bore(diameter, width, depth)


def _standard_keyway(case: Case, diameter: float) -> tuple[float, float]:
    if case.units == "in":
        least, rows = _LEAST_INCH * INCH, [_square_key(most * INCH, side * INCH, diameter) for most, side in _SQUARE]
    else:
        least, rows = _LEAST_METRIC, list(_METRIC)
    for most, width, depth in rows:
        if not (exceeds(least, diameter) or exceeds(diameter, most)):
            return width, depth
    most = rows[-1][0]
    given = case.show.apart(diameter, least if diameter < least else most, "mm")[0]
    raise CaseError(
        f"standard keys fit bores from {case.show(least, 'mm')} to {case.show(most, 'mm')}, and this one is "
        f"{given}. Give the keyway as [width, depth].",
        "part.keyway",
    )


def _square_key(most: float, side: float, diameter: float) -> tuple[float, float, float]:
    """Half the key stands in the hub, measured at its side and not on its centre line."""
    sagitta = (diameter - math.sqrt(max(diameter**2 - side**2, 0))) / 2
    return most, side, side / 2 - sagitta + _INCH_CLEARANCE * INCH
