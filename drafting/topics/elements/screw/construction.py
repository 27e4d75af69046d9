"""One turn of the thread, unrolled into an inclined plane, and the triangles of forces on it.

In each triangle ab is the load, bc the level force at the mean radius, and ca the reaction.
"""

import math
from typing import NamedTuple

from drafting.board import pens
from drafting.board.geometry import polar, unit
from drafting.board.reading import Reading
from drafting.case.display import figure as in_figures
from drafting.topics.common.construction.friction import (
    ANY_SIZE,
    LINE_OF_ACTION,
    FrictionFigure,
    set_off_friction,
    set_off_given,
    torque_to_carry,
)
from drafting.topics.common.model.shafts import rpm_of
from drafting.topics.elements.screw.model import Collar, ScrewCase

BLOCK_AT = 0.72  # of the way up the unrolled thread


class Unrolled(NamedTuple):
    figure: FrictionFigure
    normal: complex
    reactions: tuple[complex, complex] | None  # their directions, raising and lowering


def construct(case: ScrewCase) -> list[FrictionFigure]:
    if not (case.helix_angle or (case.diameter and case.known_lead)):
        return []
    unrolled = _unroll(case)
    if not unrolled.reactions:
        return [unrolled.figure]
    normal, (raising, lowering) = unrolled.normal, unrolled.reactions
    load, opening = case.known_load, ""
    if (torque := _torque_given(case)) and case.diameter:
        rough = _loaded(case, normal, raising, lowering, ANY_SIZE)
        load = ANY_SIZE * torque / rough[0].readings["torque_raise"].value
        opening = f"Draw a rough triangle for any load, and enlarge it until the torque is {case.show(torque, 'N*m')}. "
    figures = _loaded(case, normal, raising, lowering, load, opening)
    if opening:
        for key in ("torque_raise", "effort_raise", "power"):
            figures[0].readings.pop(key, None)
    return [unrolled.figure, *figures]


def _rpm(case: ScrewCase) -> float | None:
    if case.velocity and (lead := _lead(case)):
        return 60_000 * case.velocity / (case.threads * lead)
    return rpm_of(case.speed)


def _lead(case: ScrewCase) -> float | None:
    if case.helix_angle and case.diameter:
        return math.pi * case.diameter * math.tan(math.radians(case.helix_angle))
    return case.known_lead


def _torque_given(case: ScrewCase) -> float | None:
    if case.effort and case.lever:
        return case.effort * case.lever / 1000
    return torque_to_carry(case.torque, case.power, _rpm(case))


def _unroll(case: ScrewCase) -> Unrolled:
    figure = FrictionFigure("development", "One turn of the thread, unrolled", "mm", to_scale=bool(case.diameter))
    figure.is_basic, board = True, figure.board
    girth = math.pi * (case.diameter or ANY_SIZE)
    step = board.step(f"Lay off AB = {figure.sized('π·d', girth, case.show)}. ")
    board.mark("A", 0, -1)
    b = board.lay_off("B", 0, girth, along=1, pen=pens.MEDIUM)
    if case.helix_angle:
        step.sentence += f"Draw the thread AC at α = {case.show(case.helix_angle, 'deg')} to it. BC is the lead."
        c = board.meet("C", board.square_to(1, b), board.parallel_to(polar(1, case.helix_angle), 0))
        figure.readings["lead"] = board.measure(b, c)
    else:
        assert case.known_lead
        step.sentence += f"Erect the lead BC = {figure.sized('L', case.known_lead, case.show)}. AC is the thread."
        c = board.lay_off("C", b, case.known_lead, along=1j)
    # So small an angle is read better from its rise than with a protractor.
    helix = (board.measure(b, c) / board.measure(0, b)).map(lambda rise: math.degrees(math.atan(rise)))
    if not case.helix_angle:
        figure.readings["helix_angle"] = helix
    board.join(b, c, pens.MEDIUM)
    board.join(0, c)
    figure.mark_angle(0, b, c, "α", 0.3)
    figure.readings["friction_locking"] = board.measure(b, c) / girth * math.cos(math.radians(case.flank_angle))
    normal = 1j * unit(c)
    if not case.has_friction:
        return Unrolled(figure, normal, None)
    at = BLOCK_AT * c
    ends = _set_off(case, figure, at, normal, 0.5 * abs(c))
    angle = board.measure_angle(at, at + normal * abs(ends[0] - at), ends[0])
    figure.readings["friction_angle_virtual" if case.flank_angle else "friction_angle"] = angle
    figure.readings["locking_margin"] = angle - helix
    return Unrolled(figure, normal, (unit(ends[0] - at), unit(ends[1] - at)))


def _set_off(case: ScrewCase, figure: FrictionFigure, at: complex, normal: complex, length: float) -> list[complex]:
    """A point on each reaction, raising and then lowering."""
    board = figure.board
    step = board.step("At any point O of it draw the normal ON. ")
    board.mark("O", at, -1j)
    foot = board.lay_off("N", at, length, along=normal, pen=pens.CENTRE)
    ways = (("", 1),) if case.flank_angle else (("D", 1), ("E", -1))
    ends = [set_off_given(board, name, at, foot, case, way) for name, way in ways]
    offset = "μ·ON" if case.friction is None else f"μ·ON = {in_figures(case.friction)} ON"
    if case.flank_angle:
        step.sentence += (
            f"Square to it, lay off {offset}. The flank wedges: a line from N at β = "
            f"{case.show(case.flank_angle, 'deg')} to this cuts the ⊥ from its end in F. Swing NF down to D and E."
        )
        flank = board.parallel_to(1j * normal * polar(1, -case.flank_angle), foot)
        corner = board.meet("F", flank, board.parallel_to(normal, ends[0]))
        across, arc = board.square_to(normal, foot, pens.THIN), board.swing(foot, abs(corner - foot))
        board.extend(arc, corner)
        ends = [board.meet("D", across, arc), board.lay_off("E", foot, abs(corner - foot), along=-1j * normal)]
        board.extend(across, ends[1])
        figure.readings["friction_virtual"] = board.measure(foot, ends[0]) / board.measure(at, foot)
    else:
        step.sentence += f"Square to it, lay off ND and NE = {offset}."
    step.sentence += " The angle NOD is φ. The reaction lies along OD in raising, and OE in lowering."
    for end in ends:
        board.join(at, end, LINE_OF_ACTION)
        figure.mark_angle(at, foot, end, "φ", 0.72)
    return ends


def _triangle(
    figure: FrictionFigure, load: float, symbol: str, normal: complex, reaction: complex
) -> tuple[Reading, Reading, Reading]:
    """The load, and the level force with friction and without, each positive to the right."""
    board = figure.board
    board.mark("a", 0, 1j)
    weight = figure.lay_off("W", -1j * load, "b")
    force, _ = figure.close_along((symbol, 1), ("R", reaction), "c")
    d = board.meet("d", board.parallel_to(normal, 0, pens.CENTRE), board.parallel_to(1, weight.end))
    figure.mark_angle(0, weight.end, d, "α", 0.55)
    figure.mark_angle(0, d, force.end, "φ", 0.8)
    return weight.measured(), force.measured(along=1), board.measure(weight.end, d)


def _loaded(
    case: ScrewCase, normal: complex, raising: complex, lowering: complex, load: float | None, opening: str = ""
) -> list[FrictionFigure]:
    up, down = (
        FrictionFigure("raising", "Raising", to_scale=bool(load)),
        FrictionFigure("lowering", "Lowering", to_scale=bool(load)),
    )
    up.is_basic, size = bool(opening), load or ANY_SIZE
    up.board.step(
        f"{opening}Raising: lay off ab = {up.sized('W', size, case.show)}. Draw ac ∥ to OD, and bc level: bc is P, "
        "the force at the mean radius. The normal cuts it in d: bd is the force with no friction."
    )
    weight, force, ideal = _triangle(up, size, "P", normal, raising)
    down.board.step(
        f"Lowering: lay off ab = {down.sized('W', size, case.show)}. Draw ac ∥ to OE, and bc level: bc is P′. "
        "If c falls to the left of b, the thread is self-locking."
    )
    _, back, back_ideal = _triangle(down, size, "P′", normal, lowering)
    up.readings = {"load": weight, "force_raise": force, "efficiency_thread": ideal / force}
    down.readings = {"force_lower": -back}
    if back.value > 0:
        down.readings["efficiency_reversed"] = back / back_ideal
    if not case.collar:
        up.readings["efficiency"] = ideal / force
    if not case.diameter:
        return [up, down]
    arm, figures = case.threads * case.diameter / 2000, [up, down]
    up.readings["torque_thread"] = torque = force * arm
    lowering_torque = -back * arm
    if case.collar:
        figures.append(collar := _collar(case, case.collar, load))
        torque, lowering_torque = (each + collar.readings["torque_collar"] for each in (torque, lowering_torque))
        up.readings["efficiency"] = ideal * arm / torque
    up.readings |= {"torque_raise": torque} | _from_torque(case, weight, torque)
    down.readings["torque_lower"] = lowering_torque
    if case.lever:
        down.readings["effort_lower"] = lowering_torque / (case.lever / 1000)
    return figures


def _from_torque(case: ScrewCase, load: Reading, torque: Reading) -> dict[str, Reading]:
    readings = {}
    if case.lever:
        readings["effort_raise"] = torque / (case.lever / 1000)
        readings["mechanical_advantage"] = load / readings["effort_raise"]
    elif case.effort and case.known_load:
        readings["lever"] = 1000 * torque / case.effort
    if rpm := _rpm(case):
        readings["power"] = torque * (math.tau * rpm / 60)
    if case.travel and (lead := _lead(case)):
        readings["work"] = torque * (math.tau * case.travel / (case.threads * lead))
    return readings


def _collar(case: ScrewCase, collar: Collar, load: float | None) -> FrictionFigure:
    """A level plane."""
    figure = FrictionFigure("collar", "At the collar", to_scale=bool(load))
    board, size = figure.board, load or ANY_SIZE
    board.step(
        f"Collar: lay off ab = {figure.sized('W', size, case.show)}, and bc = μ_{{c}}·ab square to it. This is the "
        f"friction F_{{c}}, which acts at r = {case.show(collar.rubbing_radius, 'mm')}."
    )
    board.mark("a", 0, 1j)
    b = figure.lay_off("W", -1j * size, "b").end
    if collar.friction is None:
        c = set_off_given(board, "c", 0, b, case, 1)
    else:
        c = set_off_friction(board, "c", 0, b, collar.friction, 1)
    rubbing = figure.side("F_{c}", b, c)
    figure.side("R", c, 0)
    figure.mark_angle(0, b, c, "φ_{c}", 0.7)
    figure.readings["torque_collar"] = rubbing.measured() * (collar.rubbing_radius / 1000)
    return figure
