"""Composite teeth. Their contact runs along the line of action as far as a generating circle, and then round it."""

import math
from typing import Any, NamedTuple

import numpy as np

from drafting.board.geometry import Floats, Points
from drafting.part.outline import CurvePiece, LinePiece, Piece
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.profile.tooth import Tooth


class FlankTouch(NamedTuple):
    """Where a point of the side makes contact."""

    chord: float  # from P
    obliquity: float  # radians


def straight_length(gear: Gear) -> float:
    """Of the path, to each side of P."""
    return 2 * gear.end_circle * math.sin(gear.obliquity)


def involute_radii(gear: Gear) -> tuple[float, float]:
    """The least and the greatest radius of the involute middle."""
    chord = straight_length(gear)
    inner, outer = _on_side(gear, np.array([-chord, chord]), gear.obliquity)
    return (inner.real, outer.real) if gear.is_rack else (abs(inner), abs(outer))


def touch_at(gear: Gear, radius: float) -> FlankTouch:
    inner, outer = involute_radii(gear)
    sine = math.sin(gear.obliquity)
    if inner <= radius <= outer:
        return FlankTouch(
            abs(radius / sine if gear.is_rack else gear.tangent(radius) - gear.radius * sine), gear.obliquity
        )
    circle = math.copysign(gear.end_circle, radius - gear.radius)
    if gear.is_rack:
        square = radius / (2 * circle)
    else:
        square = (radius**2 - gear.radius**2) / (4 * circle * (gear.radius + circle))
    return FlankTouch(2 * gear.end_circle * math.sqrt(square), math.asin(math.sqrt(square)))


def _on_side(gear: Gear, chord: Floats, obliquity: Any) -> Points:
    """The points that make contact at these chords from P, which are negative inside the pitch circle."""
    straight = np.minimum(abs(chord), straight_length(gear))
    rolled = np.sign(chord) * (straight / math.cos(gear.obliquity) + 2 * gear.end_circle * (obliquity - gear.obliquity))
    offset, along = 1j * chord * np.exp(-1j * obliquity), gear.lobe / 2 - rolled
    return np.asarray(
        offset + 1j * along if gear.is_rack else (gear.radius + offset) * np.exp(1j * along / gear.radius)
    )


def composite_tooth(gear: Gear) -> Tooth:
    outer, inner = (touch_at(gear, radius) for radius in gear.by_side(gear.tip_radius, gear.root_radius))
    top, foot = min(outer.chord, straight_length(gear)), -min(inner.chord, straight_length(gear))

    def cycloid(way: int, start: float, end: float) -> CurvePiece:
        return CurvePiece(lambda angle: _on_side(gear, 2 * way * gear.end_circle * np.sin(angle), angle), start, end)

    middle: Piece = CurvePiece(lambda chord: _on_side(gear, chord, gear.obliquity), top, foot)
    if gear.is_rack:
        middle = LinePiece(*map(complex, middle.along(np.array([0.0, 1.0]))))
    side = [middle]
    if outer.obliquity > gear.obliquity:
        side.insert(0, cycloid(1, outer.obliquity, gear.obliquity))
    if inner.obliquity > gear.obliquity:
        side.append(cycloid(-1, gear.obliquity, inner.obliquity))
    return Tooth(gear, side, gear.tip_radius, gear.root_radius, gear.root_radius)
