"""The motion and the profile as equations, differentiated by sympy. Lengths are in the case's own unit."""

import cmath
import math
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

import numpy as np
import sympy
from sympy import Expr, Symbol

from drafting.board.noise import Magnitude
from drafting.topics.cam.analytic.contact import arm_at_rest
from drafting.topics.cam.analytic.laws import LawPiece, pieces_of
from drafting.topics.cam.model.laws import Law
from drafting.topics.cam.model.mechanism import Cam

SHARE, REMAINING = Symbol("u"), Symbol("(1 − u)")
ANGLE, TRAVEL, LIFT, SLOPE = Symbol("θ"), Symbol("z"), Symbol("s"), Symbol("s′")
_UNIT = Magnitude(1)


class LawEquation(NamedTuple):
    """A law's lift and its first three derivatives, for the shares of a unit stroke from `start` to `end`."""

    start: float
    end: float
    derivatives: list[Expr]


def law_equations(law: Law) -> list[LawEquation]:
    """Pieces that lie on one curve, as the halves of a cycloid do, are one equation."""
    equations: list[LawEquation] = []
    pieces = [piece for piece in pieces_of(law) if isinstance(piece, LawPiece)]
    begun = pieces[0]
    for piece in pieces:
        shares = np.linspace(piece.start, piece.end, 9)
        if equations and _UNIT.is_zero(np.abs(begun.at(shares) - piece.at(shares)).max()):
            equations[-1] = equations[-1]._replace(end=piece.end)
            continue
        begun, derivatives = piece, [_lift_of(piece)]
        for _ in range(3):
            derivatives.append(sympy.diff(derivatives[-1], SHARE) - sympy.diff(derivatives[-1], REMAINING))
        equations.append(LawEquation(piece.start, piece.end, derivatives))
    return equations


def _lift_of(piece: LawPiece) -> Expr:
    """A piece that is turned end for end is measured from the end of the stroke, as books write it."""
    along, stretch = SHARE if piece.size > 0 else REMAINING, abs(piece.size)
    terms = [_exact(piece.size * each / stretch**power) * along**power for power, each in enumerate(piece.polynomial)]
    wave = _exact(piece.size * piece.wave) * sympy.sin(_exact(piece.rate / stretch) * along + _exact(piece.phase))
    return sympy.Add(_exact(piece.corner), *terms, wave)


def _exact(value: float) -> Expr:
    """A short fraction, or one of π or over π, where the value is one."""
    for power in (0, 1, -1):
        fraction = Fraction(value / math.pi**power).limit_denominator(200)
        if abs(fraction) < 1000 and math.isclose(fraction * math.pi**power, value, rel_tol=1e-13, abs_tol=1e-14):
            return sympy.Rational(fraction) * sympy.pi**power
    return sympy.Float(value)


class MotionEquation(NamedTuple):
    meaning: str
    symbol: Symbol
    value: Expr


def profile_equations(cam: Cam, unit: float) -> Iterator[MotionEquation]:
    """In the lift s, its slope s′, and the symbols defined before. `unit` is the millimetres in one of the case's."""
    if cam.is_flat:
        yield from _face_envelope(cam, unit)
        return
    pitch = _pitch_point(cam, unit)
    if not cam.radius:
        yield MotionEquation("Profile", Symbol("x"), pitch[0])
        yield MotionEquation("", Symbol("y"), pitch[1])
        return
    x, y, dx, dy, speed = map(Symbol, ("x_{p}", "y_{p}", "x′_{p}", "y′_{p}", "q"))
    yield MotionEquation("Pitch curve", x, pitch[0])
    yield MotionEquation("", y, pitch[1])
    yield MotionEquation("Its tangent", dx, _rate(cam, pitch[0]))
    yield MotionEquation("", dy, _rate(cam, pitch[1]))
    yield MotionEquation("", speed, sympy.sqrt(dx**2 + dy**2))
    inwards = cam.sense * cam.radius / unit
    near, far = ("Inner wall", "Outer wall") if cam.is_disc else ("Lower wall", "Upper wall")
    yield MotionEquation(near if cam.is_grooved else "Profile", Symbol("x"), x + inwards * dy / speed)
    yield MotionEquation("", Symbol("y"), y - inwards * dx / speed)
    if cam.is_grooved:
        yield MotionEquation(far, Symbol("X"), x - inwards * dy / speed)
        yield MotionEquation("", Symbol("Y"), y + inwards * dx / speed)


def _rate(cam: Cam, value: Expr) -> Expr:
    """Along the cycle, with which the lift changes too."""
    return sympy.diff(value, TRAVEL if cam.shape == "wedge" else ANGLE) + sympy.diff(value, LIFT) * SLOPE


def _held(cam: Cam, x: Expr | float, y: Expr | float) -> tuple[Expr, Expr]:
    """A point of the fixed frame, as it is carried round a disc that is held still."""
    cos, sin = sympy.cos(ANGLE), cam.sense * sympy.sin(ANGLE)
    return x * cos + y * sin, y * cos - x * sin


def _arm_bearing(cam: Cam) -> Expr:
    """In the fixed frame. An arm's lift is in radians."""
    rest, away = arm_at_rest(cam)
    return _UNIT.clean(cmath.phase(rest)) + away * LIFT


def _pitch_point(cam: Cam, unit: float) -> tuple[Expr, Expr]:
    if cam.shape == "wedge" and cam.swings:
        pivot, arm, bearing = cam.pivot / unit, cam.arm / unit, _arm_bearing(cam)
        return cam.sense * TRAVEL + pivot.real + arm * sympy.cos(bearing), pivot.imag + arm * sympy.sin(bearing)
    if cam.shape == "wedge":
        return cam.sense * TRAVEL, cam.prime / unit + LIFT
    if cam.is_cylinder:
        return cam.sense * cam.cylinder_radius / unit * ANGLE, cam.prime / unit + LIFT
    if not cam.swings:
        return _held(cam, cam.offset / unit, math.sqrt(cam.prime**2 - cam.offset**2) / unit + LIFT)
    x, y = _held(cam, cam.pivot.real / unit, cam.pivot.imag / unit)
    bearing = _arm_bearing(cam) - cam.sense * ANGLE
    return x + cam.arm / unit * sympy.cos(bearing), y + cam.arm / unit * sympy.sin(bearing)


def _face_envelope(cam: Cam, unit: float) -> Iterator[MotionEquation]:
    """A line that stands p from the axis, with its normal at ψ, touches its envelope dp/dψ along itself."""
    x, y = Symbol("x"), Symbol("y")
    if not cam.swings:
        point = _held(cam, cam.sense * SLOPE, cam.base / unit + LIFT)
        yield MotionEquation("Profile", x, point[0])
        yield MotionEquation("", y, point[1])
        return
    normal = _arm_bearing(cam) + arm_at_rest(cam)[1] * math.pi / 2
    pivot = cam.pivot / unit
    distance = pivot.real * sympy.cos(normal) + pivot.imag * sympy.sin(normal) - cam.face_offset / unit
    bearing, (psi, p, q) = normal - cam.sense * ANGLE, sympy.symbols("ψ p q")
    yield MotionEquation("Normal to the face", psi, bearing)
    yield MotionEquation("Face from the axis", p, distance)
    yield MotionEquation("Contact along it, dp/dψ", q, _rate(cam, distance) / _rate(cam, bearing))
    yield MotionEquation("Profile", x, p * sympy.cos(psi) - q * sympy.sin(psi))
    yield MotionEquation("", y, p * sympy.sin(psi) + q * sympy.cos(psi))
