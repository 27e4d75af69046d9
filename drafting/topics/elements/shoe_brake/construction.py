"""The line of each shoe's reaction, its arm about the fulcrum, and the triangle of the forces on each lever.

The drum's centre is the origin. A single shoe is on top; of two, one is at each side, with the fulcrums below.
"""

import math
from typing import Literal, NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.geometry import cross, unit
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.case.display import figure as in_figures
from drafting.topics.common.construction.friction import (
    ANY_SIZE,
    LINE_OF_ACTION,
    FrictionFigure,
    set_off_friction,
    torque_to_carry,
)
from drafting.topics.common.model.shafts import rpm_of
from drafting.topics.elements.shoe_brake.model import ShoeBrakeCase

Side = Literal["R", "R_{N}", "F"]


class PlacedShoe(NamedTuple):
    """A shoe and its lever."""

    outward: complex  # from the drum's centre through the shoe
    along: complex  # the lever, from its fulcrum
    contact: complex  # where the shoe's forces act
    fulcrum: complex | None


class ShoeReaction(NamedTuple):
    shoe: PlacedShoe
    direction: complex  # on the shoe
    arm: Reading | None  # about the fulcrum: not above zero if the shoe locks
    prime: str  # on the names of its points


def construct(case: ShoeBrakeCase) -> list[FrictionFigure]:
    brake, reactions = _space(case, "brake", "Brake and lever" if case.shoes == 1 else "Brake and levers", case.sense)
    brake.is_basic = True
    if not reactions:
        return [brake]
    figures = [brake, *_forces(case, reactions)]
    if case.shoes == 1 and reactions[0].arm and offset_of(case):
        figures.append(_reversed(case, reactions[0].arm, figures[-1].readings))
    return figures


def drawn_radius(case: ShoeBrakeCase) -> float:
    if case.drum_diameter:
        return case.drum_diameter / 2
    return 0.6 * case.lever.shoe_arm if case.lever and case.lever.shoe_arm else ANY_SIZE


def _lining_sums(case: ShoeBrakeCase) -> tuple[float, float]:
    """Of the pressure round the lining, and of its part along the centre line; for unit radius and greatest pressure.

    A long shoe wears evenly along its centre line, so its pressure falls off as the cosine.
    """
    assert case.contact_angle
    half = math.radians(case.contact_angle / 2)
    places, weights = np.polynomial.legendre.leggauss(12)
    pressure = np.cos(half * places)
    return float(half * weights @ pressure), float(half * weights @ pressure**2)


def _spread(case: ShoeBrakeCase, form: str) -> float:
    """How much more torque a shoe of this form gives than a short one."""
    if case.form != form:
        return 1.0
    whole, along = _lining_sums(case)
    return whole / along


def _friction_radius(case: ShoeBrakeCase) -> float:
    return drawn_radius(case) * _spread(case, "pivoted")


def offset_of(case: ShoeBrakeCase) -> float | None:
    lever = case.lever
    if not lever or (lever.from_centre is not None and not case.drum_diameter):
        return None
    if lever.from_centre is not None:
        return Magnitude(drawn_radius(case)).clean(lever.from_centre - _friction_radius(case))
    return 0.0 if lever.offset is None else lever.offset


def shoes_of(case: ShoeBrakeCase) -> list[PlacedShoe]:
    radius, offset, arm = _friction_radius(case), offset_of(case), case.lever.shoe_arm if case.lever else None
    ways = [(1j, complex(case.towards_effort))] if case.shoes == 1 else [(-1 + 0j, 1j), (1 + 0j, 1j)]
    return [
        PlacedShoe(
            out, along, out * radius, out * (radius + offset) - along * arm if arm and offset is not None else None
        )
        for out, along in ways
    ]


def _space(case: ShoeBrakeCase, name: str, caption: str, sense: int) -> tuple[FrictionFigure, list[ShoeReaction]]:
    """The reactions come with the leading shoe's first."""
    shoes = shoes_of(case)
    figure = FrictionFigure(name, caption, "mm", to_scale=bool(case.drum_diameter or shoes[0].fulcrum))
    board, reactions = figure.board, []
    if not case.friction:
        return figure, []
    friction = case.friction * _spread(case, "long")
    offset = f"{'μ′' if case.form == 'long' else 'μ'}·OC = {in_figures(friction)} OC"
    place = "pivot" if case.form == "pivoted" else "middle"
    if name == "reversed":
        step = board.step("With the drum reversed, A lies on the other side of O. The reaction lies along AC.")
    else:
        step = board.step(
            f"Draw the brake, with C at the shoe's {place}. Square to OC, against the rim's motion at C, lay off OA = "
            f"{offset}. The angle OCA is φ, and the drum's reaction lies along AC."
        )
    board.mark("O", 0)
    for shoe, prime in zip(shoes, ("", "′"), strict=False):
        contact = board.mark(f"C{prime}", shoe.contact, -shoe.outward + 1j * sense * shoe.outward)
        end = set_off_friction(board, f"A{prime}", contact, 0, friction, sense)
        line = board.line(end, contact, LINE_OF_ACTION)
        figure.mark_angle(contact, 0, end, "φ", 0.55)
        figure.readings["friction_angle"] = abs(board.measure_angle(contact, 0, end))
        arm = None
        if shoe.fulcrum is not None:
            foot = board.foot(f"D{prime}", board.mark(f"Q{prime}", shoe.fulcrum, -shoe.along, dot=False), line)
            board.join(shoe.fulcrum, foot, pens.RESULT._replace(width=0.35))
            arm = board.measure(shoe.fulcrum, foot, along=line.direction * shoe.along / shoe.outward)
        reactions.append(ShoeReaction(shoe, line.direction, arm, prime))
    if reactions[0].arm:
        step.sentence += " From the fulcrum Q drop a ⊥ on it: QD is its arm."
        reactions.sort(key=lambda reaction: reaction.arm.value if reaction.arm else 0)
    if case.shoes == 2:
        step.sentence += " Do the same at the other shoe."
    return figure, reactions


def _torque_given(case: ShoeBrakeCase) -> float | None:
    return torque_to_carry(case.torque, case.power, rpm_of(case.speed))


def _bearing_length(case: ShoeBrakeCase, is_peak: bool) -> float | None:
    """The normal force, for a unit width and a unit pressure: the greatest, or the mean on the projected area."""
    if not (case.contact_angle and case.drum_diameter):
        return None
    chord, along = _lining_sums(case)
    return drawn_radius(case) * (along if is_peak and case.form != "short" else chord)


def _locks(case: ShoeBrakeCase, arm: Reading) -> bool:
    return not Magnitude(case.lever.shoe_arm if case.lever and case.lever.shoe_arm else 0).exceeds(arm.value, 0)


def _first_side(case: ShoeBrakeCase, reactions: list[ShoeReaction], share: float) -> tuple[Side, float, str] | None:
    """The side of the first shoe's triangle that the load fixes, its size and the reason. `share` is that shoe's."""
    arm, handle = reactions[0].arm, case.lever.effort_arm if case.lever else None
    length = _bearing_length(case, bool(case.max_pressure))
    if case.normal_force:
        return "R_{N}", case.normal_force, ""
    if (torque := _torque_given(case)) and case.drum_diameter:
        reason = "The shoes share the torque inversely as QD and Q′D′. " if case.shoes == 2 else ""
        return "F", share * 1000 * torque / _friction_radius(case), f"{reason}The friction is the torque over OC. "
    if case.applied and arm and handle and not _locks(case, arm):
        return "R", case.applied * handle / arm.value, "By moments, the reaction is the effort times l over its arm. "
    if not case.is_loaded and case.pressure_allowed and case.width and length:
        return "R_{N}", case.pressure_allowed * case.width * length, "The pressure allowed gives the normal force. "
    return None


def _forces(case: ShoeBrakeCase, reactions: list[ShoeReaction]) -> list[FrictionFigure]:
    first, *others = reactions
    ratio = 1.0  # of the trailing shoe's forces to the leading one's
    if others and offset_of(case) != 0:
        if not (first.arm and others[0].arm) or _locks(case, first.arm):
            return []
        ratio = first.arm.value / others[0].arm.value
    known = _first_side(case, reactions, 1 / (1 + ratio) if others else 1)
    if not known:
        return []
    side, size, reason = known
    if not others:
        figures = [_triangle(case, FrictionFigure("forces", "Forces on the lever"), first, side, size, reason)]
    else:
        again = "" if case.applied or case.torque or case.power else "The shoes' forces go inversely as their arms. "
        figures = [
            _triangle(case, FrictionFigure("leading", "Leading shoe"), first, side, size, reason),
            _triangle(case, FrictionFigure("trailing", "Trailing shoe"), others[0], side, size * ratio, again),
        ]
    _measure_brake(case, figures)
    return figures


def _triangle(
    case: ShoeBrakeCase, figure: FrictionFigure, reaction: ShoeReaction, side: Side, size: float, reason: str
) -> FrictionFigure:
    """The reaction ac has the parts ab and bc. With the effort ce and the fulcrum's force ea, it closes."""
    board, outward, direction, prime = figure.board, reaction.shoe.outward, reaction.direction, reaction.prime
    drag = 1j * outward * math.copysign(1, cross(outward, direction))
    letters = {"R": "ac", "R_{N}": "ab", "F": "bc"}[side]
    name = f"{figure.caption}. " if case.shoes == 2 else ""
    step = board.step(
        f"{name}{reason}Lay off {letters} = {figure.sized(side, size, case.show)}. Complete the triangle, with the "
        f"reaction ac ∥ to A{prime}C{prime}, the normal force ab, and the friction bc square to it."
    )
    if side == "F":
        b, c = 0j, size * drag
        a = board.meet("", board.parallel_to(outward, b), board.parallel_to(direction, c))
    elif side == "R":
        a, c = 0j, size * unit(direction)
        b = board.foot("", c, board.parallel_to(outward, a))
    else:
        a, b = 0j, size * outward
        c = board.meet("", board.square_to(outward, b), board.parallel_to(direction, a))
    for letter, point in zip("abc", (a, b, c), strict=True):
        board.mark(letter, point)
    figure.readings["normal_force"] = figure.side("R_{N}", a, b, LINE_OF_ACTION).measured()
    figure.readings["friction_force"] = figure.side("F", b, c, LINE_OF_ACTION).measured()
    whole = figure.side("R", a, c).measured()
    figure.mark_angle(a, b, c, "φ", 0.7)
    if reaction.arm and case.lever and case.lever.effort_arm:
        symbol, arm = "S" if case.shoes == 2 else "P", f"Q{prime}D{prime}"
        effort = figure.readings["effort"] = whole * reaction.arm / case.lever.effort_arm
        value = symbol if case.applied else f"{symbol} = R·{arm}/l"
        step.sentence += f" Add ce = {value}. Then ea is the force at the fulcrum."
        e = board.lay_off("e", c, effort.value, along=-outward)
        figure.side(symbol, c, e)
        figure.readings["fulcrum_force"] = figure.side(f"Q{prime}", e, a).measured()
    return figure


def _measure_brake(case: ShoeBrakeCase, figures: list[FrictionFigure]) -> None:
    """What follows from the triangles is kept with the first, and each of two shoes' own under its name."""
    first, radius = figures[0].readings, _friction_radius(case) / 1000
    found = {"normal_force": first["normal_force"]}
    if "effort" in first and not case.applied:
        found["effort"] = found["spring_force"] = first["effort"]
    if not (case.torque or case.power):
        rubbing, *other = (figure.readings["friction_force"] for figure in figures)
        found["torque"] = sum(other, rubbing) * radius
        if case.speed:
            found["power"] = found["torque"] * (math.tau * case.speed.value / 60)
    for key, is_peak in (("pressure_mean", False), ("pressure_max", True)):
        if case.width and (length := _bearing_length(case, is_peak)):
            found[key] = first["normal_force"] / (case.width * length)
    if case.pressure_allowed and (length := _bearing_length(case, bool(case.max_pressure))):
        found["width_needed"] = first["normal_force"] / (case.pressure_allowed * length)
    for figure in figures:
        figure.readings.pop("effort", None)
        if case.shoes == 2:
            figure.readings["torque"] = figure.readings["friction_force"] * radius
            figure.readings = {f"{key}_{figure.name}": reading for key, reading in figure.readings.items()}
    figures[0].readings |= found


def _reversed(case: ShoeBrakeCase, forwards: Reading, measured: dict[str, Reading]) -> FrictionFigure:
    """The same reaction gives the same torque, so efforts and torques go as its two arms."""
    figure, (reaction,) = _space(case, "reversed", "Drum reversed", -case.sense)
    figure.readings.clear()
    figure.board.steps[-1].sentence += " For one torque, the effort goes as this arm."
    backwards, effort = reaction.arm, case.applied or measured.get("effort")
    if not backwards or _locks(case, forwards):
        return figure
    if effort:
        figure.readings["effort_reversed"] = backwards / forwards * effort
    torque = _torque_given(case) or measured.get("torque")
    if torque and not _locks(case, backwards):
        figure.readings["torque_reversed"] = forwards / backwards * torque
    return figure
