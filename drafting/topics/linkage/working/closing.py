"""Closing one loop whose two unknowns include an angle. Taking out the other leaves A cos θ + B sin θ = C."""

import math
from collections.abc import Mapping, Sequence

from drafting.board.geometry import bearing, cross, polar, turn
from drafting.board.noise import Magnitude
from drafting.topics.linkage.working.algebra import AXES, EQUALS, number, weighted, written
from drafting.topics.linkage.working.figures import Numerals
from drafting.topics.linkage.working.panel import EquationLine, Line, Remark
from drafting.topics.linkage.working.vectors import POSITION, Coordinate, Direction, LoopLeg, Path, in_degrees

Tied = Mapping[Coordinate, Coordinate]  # each angle that a motor keeps a fixed way ahead of another


def closing_lines(figures: Numerals, loop: Path, unknowns: Sequence[Coordinate], tied: Tied) -> list[Line]:
    angle, other = sorted((each for each in unknowns if each not in tied), key=lambda each: not each.is_angle)
    values = figures.values(unknowns)
    lines: list[Line] = [Remark("Take what is known to the right.")]
    rights = []
    for axis in AXES:
        terms = figures.algebra.terms(loop, axis, POSITION)
        known = [term for term in terms if term.free_symbols <= values.keys()]
        rights.append(-figures.total(known, values))
        left = written([term for term in terms if term not in known], values)
        lines.append(EquationLine(left + EQUALS + number(rights[-1]), f"{axis}:"))
    for led, leader in tied.items():
        ahead = Direction(leader, turn(polar(1, leader.value), polar(1, led.value)))
        lines.append(Remark(f"By the motor, {led.symbol()}{EQUALS}{ahead.text}."))
        loop = tuple(_with_angle(leg, led, ahead) for leg in loop)
    how, factors, constant = _eliminated(figures, loop, angle, other, complex(*rights))
    choice = f"Take the root that is drawn. The components then give {other.symbol()}."
    return [*lines, Remark(how), *_roots(angle, factors, constant), Remark(choice)]


def _with_angle(leg: LoopLeg, old: Coordinate, new: Direction) -> LoopLeg:
    direction = leg.vector.direction
    if direction.angle != old:
        return leg
    return leg._replace(vector=leg.vector._replace(direction=Direction(new.angle, new.offset + direction.offset)))


def _eliminated(
    figures: Numerals, loop: Path, angle: Coordinate, other: Coordinate, right: complex
) -> tuple[str, complex, float]:
    """How the other unknown goes, then A + jB, and C."""

    def arm(turning: Coordinate) -> complex:
        """The known lengths that turn with an angle, added up as they lie when it is zero."""
        legs = (leg for leg in loop if leg.vector.direction.angle == turning and leg.vector.travel != other)
        return sum(polar(sign * each.length, each.direction.offset) for each, sign in legs) / figures.length.size

    first, name = arm(angle), other.symbol()
    if other.is_angle:
        how = f"Put the terms in {name} on one side, then square and add."
        return how, 2 * right * first.conjugate(), abs(right) ** 2 + abs(first) ** 2 - abs(arm(other)) ** 2
    guide = next(vector.direction for vector, _ in loop if vector.travel == other)
    how = f"Resolve square to the guide, so that {name} drops out."
    if guide.angle == angle:
        way = polar(1, guide.offset)
        return how, -1j * right * way.conjugate(), cross(way, first)
    way = polar(1, guide.degrees)
    return how, 1j * way * first.conjugate(), cross(way, right)


def _roots(angle: Coordinate, factors: complex, constant: float) -> list[Line]:
    name, size, noise = angle.symbol(), abs(factors), Magnitude.of(factors)
    factors, constant = noise.clean_vector(factors), noise.clean(constant)
    left = weighted([(factors.real, f"cos\u00a0{name}"), (factors.imag, f"sin\u00a0{name}")])
    middle, half = bearing(factors), math.degrees(math.acos(max(-1, min(1, constant / size))))
    roots = " or\u00a0".join(in_degrees(middle + sign * half) for sign in (1, -1))
    as_one = f"{number(size)}\u00a0cos\u00a0({name}\u00a0−\u00a0{in_degrees(middle)})"
    formula = f"{in_degrees(middle)} ±\u00a0cos^{{−1}}({number(constant)}\u00a0/\u00a0{number(size)})"
    return [
        EquationLine(EQUALS.join([left, as_one, number(constant)])),
        EquationLine(EQUALS.join([name, formula, roots])),
    ]
