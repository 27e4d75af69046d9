"""The disc as the envelope of the pins, and the parts to cut. Each disc has a root on +x."""

import numpy as np

from drafting.board.geometry import Floats, Points, polar
from drafting.part.outline import Contour, CurvePiece, Part, circle
from drafting.topics.cycloidal.fittings import ReducerFittings
from drafting.topics.cycloidal.model import CycloidalCase, Reducer

RIM = 2.6  # pin radii of metal to each side of a circle of pins' centres


def pin_path(reducer: Reducer, turn: Floats) -> Points:
    """A pin's centre, seen from the disc, when the ring has turned so many radians on it."""
    return np.asarray(reducer.radius * np.exp(1j * turn) - reducer.eccentricity * np.exp(1j * reducer.pins * turn))


def envelope(reducer: Reducer, turn: Floats) -> Points:
    normal = reducer.radius * np.exp(1j * turn) - reducer.pins * reducer.eccentricity * np.exp(1j * reducer.pins * turn)
    return np.asarray(pin_path(reducer, turn) - reducer.pin * normal / abs(normal))


def disc_outline(reducer: Reducer) -> Points:
    """For a sheet, without whatever an undercut takes away."""
    turns = np.linspace(0, 2 * np.pi / reducer.lobes, 160 if reducer.lobes < 30 else 50, endpoint=False)
    lobe = envelope(reducer, turns)
    nearest = abs(lobe[:, None] - pin_path(reducer, turns)).min(axis=1)
    kept = lobe[nearest > reducer.pin * (1 - 1e-9)]
    return np.outer(np.exp(2j * np.pi * np.arange(reducer.lobes) / reducer.lobes), kept).ravel()


def spaced(count: int, radius: float, start: float = 0) -> list[complex]:
    return [polar(radius, start + 360 * number / count) for number in range(count)]


def parts_of(case: CycloidalCase, reducer: Reducer, fittings: ReducerFittings) -> list[Part]:
    def holes(count: int, radius: float, diameter: float) -> list[Contour]:
        return [circle(diameter / 2, centre, hole=True) for centre in spaced(count, radius)]

    rim, throw = RIM * reducer.pin, ("Eccentricity", case.show(reducer.eccentricity, "mm", 6))
    ring = [circle(reducer.radius + rim), *holes(reducer.pins, reducer.radius, 2 * reducer.pin)]
    if reducer.radius > 2 * rim:
        ring.append(circle(reducer.radius - rim, hole=True))
    flange = [circle(fittings.radius + fittings.pin), *holes(fittings.pins, fittings.radius, fittings.pin)]
    eccentric = [circle(fittings.bearing / 2, reducer.eccentricity)]
    return [
        *(_disc(case, reducer, fittings, number) for number in range(case.discs)),
        Part("ring", ring, bored=False, pitch_diameter=2 * reducer.radius),
        Part("flange", flange, pitch_diameter=2 * fittings.radius),
        Part("eccentric", eccentric, keyway_angle=0, count=case.discs, data=[throw]),
    ]


def _disc(case: CycloidalCase, reducer: Reducer, fittings: ReducerFittings, number: int) -> Part:
    """The second disc runs half a turn of the input behind, and so has its holes half a lobe round."""
    flank = CurvePiece(lambda turn: envelope(reducer, turn), 0, np.pi / reducer.lobes)
    centres = spaced(fittings.pins, fittings.radius, number * 180 / reducer.lobes)
    contours = [
        Contour([flank.mirrored(), flank], reducer.lobes),
        circle(fittings.bearing / 2, hole=True),
        *(circle(fittings.hole / 2, centre, hole=True) for centre in centres),
    ]
    lengths = {
        "Pin circle": 2 * reducer.radius,
        "Pin's diameter": 2 * reducer.pin,
        "Eccentricity": reducer.eccentricity,
    }
    data = [("Lobes", str(reducer.lobes)), *((name, case.show(size, "mm", 6)) for name, size in lengths.items())]
    return Part("disc-2" if number else "disc", contours, bored=False, data=data, is_toothed=True)
