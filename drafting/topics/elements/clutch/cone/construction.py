"""The cone's face with its angle of friction, and triangles of the forces on it.

The axis is level and the cone enters its cup to the right. The forces all round the face are gathered at its top.
"""

import math

from drafting.board import pens
from drafting.board.geometry import polar, unit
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
from drafting.topics.elements.clutch.cone.model import (
    FrictionCone,
    given_cone,
    is_to_be_sized,
    least_cone,
    load_source,
    pressure_allowed,
)
from drafting.topics.elements.clutch.model import ClutchCase


def construct(case: ClutchCase) -> tuple[FrictionCone, list[FrictionFigure]]:
    cone = given_cone(case)
    if math.isnan(cone.semi_angle):
        return cone, []
    is_sized = is_to_be_sized(case) and bool(case.force or (case.friction and _duty(case)))
    if is_sized:
        key = "pressure_max" if case.max_pressure else "pressure_mean"
        cone = least_cone(case, lambda trial: _figures(case, trial)[1].readings[key].value)
    figures = _figures(case, cone)
    if is_sized:
        first = figures[0].board.steps[1]
        first.sentence = f"Try sizes until the triangles give the pressure allowed. {first.sentence}"
        figures[1].is_basic = True
    return cone, figures


def as_drawn(cone: FrictionCone) -> FrictionCone:
    """With usual proportions for the sizes that are not known."""
    radius = cone.radius
    if math.isnan(radius):
        radius = ANY_SIZE if math.isnan(cone.width) else 2.5 * cone.width
    return FrictionCone(cone.semi_angle, radius, 0.4 * radius if math.isnan(cone.width) else cone.width)


def _duty(case: ClutchCase) -> float | None:
    return torque_to_carry(case.torque, case.power, rpm_of(case.speed))


def _figures(case: ClutchCase, cone: FrictionCone) -> list[FrictionFigure]:
    section, normal, reactions = _section(case, cone)
    radius = cone.radius if case.theory == "uniform wear" else cone.face.rubbing_radius(case.theory)
    source, duty, allowed = load_source(case), _duty(case), pressure_allowed(case)
    has_radius = not math.isnan(radius)
    if case.force:
        first, pressing = _from_force(case, case.force, normal)
    elif source == "pressure" and allowed and cone.is_whole:
        ring = cone.face.inner if case.max_pressure and case.theory == "uniform wear" else cone.radius
        first, pressing = _holding(case, allowed * math.tau * ring * cone.width, normal)
    elif source == "torque" and duty and reactions and has_radius:
        first, pressing = _from_torque(case, 1000 * duty / radius, normal, reactions[0])
    else:
        return [section]
    first.is_basic = source != "pressure"
    first.readings["normal_force"] = pressing
    figures = [section, first]
    if cone.is_whole:
        mean = first.readings["pressure_mean"] = pressing / (math.tau * cone.radius * cone.width)
        first.readings["pressure_max"] = mean * (cone.radius / cone.face.inner if case.theory == "uniform wear" else 1)
    if source == "torque":
        figures.append(_holding(case, pressing.value, normal)[0])
    elif reactions:
        engaging, rubbing = _sliding(case, "engaging", pressing.value, normal, reactions[0])
        figures.append(engaging)
        if has_radius:
            _measure_torque(case, engaging, rubbing * (radius / 1000))
    if reactions and Magnitude(1).exceeds(reactions[1].real, 0):
        figures.append(_sliding(case, "releasing", pressing.value, normal, reactions[1])[0])
    return figures


def _measure_torque(case: ClutchCase, figure: FrictionFigure, torque: Reading) -> None:
    figure.board.steps[
        -1
    ].sentence += " When it drives, the same friction be acts round the face, and gives the torque."
    ends = [f"_{case.theory.replace(' ', '_')}"]
    if not (case.torque or case.power):
        ends.append("")
    for end in ends:
        figure.readings[f"torque{end}"] = torque
        if case.speed:
            figure.readings[f"power{end}"] = torque * (math.tau * case.speed.value / 60)


def _section(case: ClutchCase, cone: FrictionCone) -> tuple[FrictionFigure, complex, list[complex]]:
    """With the directions of the normal force on the cone, and of the reactions as it goes in and comes out."""
    figure, drawn = (
        FrictionFigure("section", "Cone in its cup", "mm", to_scale=not math.isnan(cone.radius)),
        as_drawn(cone),
    )
    figure.is_basic, board = True, figure.board
    step = board.step(
        f"From the axis to O lay off {figure.sized('D_{m}/2', drawn.radius, case.show)}. Through O draw the "
        f"face at α = {case.show(cone.semi_angle, 'deg')} to the axis"
    )
    middle, slant = board.mark("O", 1j * drawn.radius, -1 - 1j), polar(1, -cone.semi_angle)
    large, small = (board.lay_off("", middle, way * drawn.width / 2, along=slant) for way in (-1, 1))
    board.join(large, small, pens.RESULT)
    step.sentence += f", with {figure.sized('b', cone.width, case.show)}." if cone.is_whole else "."
    # Sizes that were only worked out from two others would merely be read back.
    is_set_out_from_middle = is_to_be_sized(case) or (case.mean_diameter and case.face_width)
    if cone.is_whole and is_set_out_from_middle:
        figure.readings["face_width"] = board.measure(large, small)
        for key, point in (("outer_diameter", large), ("inner_diameter", small), ("mean_diameter", middle)):
            figure.readings[key] = board.measure(point.conjugate(), point)
    normal = -1j * slant
    if not case.friction:
        return figure, normal, []
    board.step(
        f"Draw the normal ON. Square to it, lay off NA and NB = μ·ON = {in_figures(case.friction)} ON. The reaction "
        "lies along OA as the cone goes in, and OB as it comes out."
    )
    foot = board.lay_off("N", middle, 0.7 * drawn.radius, along=-normal, pen=pens.CENTRE)
    ends = [set_off_friction(board, name, middle, foot, case.friction, way) for name, way in (("A", -1), ("B", 1))]
    for end in ends:
        board.join(middle, end, LINE_OF_ACTION)
        figure.mark_angle(middle, foot, end, "φ", 0.75)
    figure.readings["friction_angle"] = board.measure_angle(middle, ends[0], foot)
    return figure, normal, [unit(middle - end) for end in ends]


def _from_force(case: ClutchCase, force: float, normal: complex) -> tuple[FrictionFigure, Reading]:
    figure = FrictionFigure("holding", "Holding")
    figure.board.step(
        f"Holding: lay off bc = {figure.sized('W', force, case.show)}, along the axis. Draw ca radial, and ba ∥ to "
        "the normal. Then ab is the normal force."
    )
    figure.board.mark("b", 0, -1)
    c = figure.lay_off("W", force, "c").end
    _, pressing = figure.close_along(("radial", 1j), ("W_{n}", normal), "a")
    figure.mark_angle(pressing.start, 0, c, "α")
    return figure, pressing.measured()


def _from_torque(
    case: ClutchCase, rubbing: float, normal: complex, reaction: complex
) -> tuple[FrictionFigure, Reading]:
    figure = FrictionFigure("engaging", "Engaging")
    board = figure.board
    board.step(
        f"The friction is the torque over its radius: lay off be = {figure.sized('F', rubbing, case.show)}, ∥ to the "
        "face. Draw ba ∥ to ON, and ea ∥ to OA: ab is the normal force. Draw ec along the axis, and ca radial: ec is "
        "W_{e}, the force to engage."
    )
    e = board.lay_off("e", board.mark("b", 0, 1), rubbing, along=-1j * normal, pen=pens.THIN)
    a = board.meet("a", board.parallel_to(reaction, e), board.parallel_to(normal, 0, pens.CENTRE))
    figure.origin = figure.tip = a
    figure.lay_off("R", e - a)
    axial, _ = figure.close_along(("W_{e}", 1), ("radial", 1j), "c")
    figure.mark_angle(a, 0, e, "φ", 0.7)
    figure.readings["force_engage"] = axial.measured()
    return figure, board.measure(a, 0)


def _holding(case: ClutchCase, pressing: float, normal: complex) -> tuple[FrictionFigure, Reading]:
    figure = FrictionFigure("holding", "Holding")
    figure.board.step(
        f"Holding: lay off the normal force ab = {figure.sized('W_{n}', pressing, case.show)}. Draw bc along the "
        "axis, and ca radial: bc is W. The radial forces balance round the face."
    )
    figure.board.mark("a", 0, 1j)
    side = figure.lay_off("W_{n}", pressing * normal, "b")
    axial, _ = figure.close_along(("W", 1), ("radial", 1j), "c")
    figure.mark_angle(0, side.end, axial.end, "α")
    figure.readings["force"] = figure.readings[f"force_{case.theory.replace(' ', '_')}"] = axial.measured()
    return figure, side.measured()


def _sliding(
    case: ClutchCase, name: str, pressing: float, normal: complex, reaction: complex
) -> tuple[FrictionFigure, Reading]:
    """With the force of friction."""
    figure = FrictionFigure(name, name.capitalize())
    key, symbol, line = ("force_engage", "W_{e}", "OA") if name == "engaging" else ("force_release", "W_{r}", "OB")
    board = figure.board
    board.step(
        f"{figure.caption}: lay off ab = {figure.sized('W_{n}', pressing, case.show)}. The ⊥ at b cuts ae, ∥ to "
        f"{line}, in e. Draw ec along the axis, and ca radial: ec is {symbol}."
    )
    b = board.lay_off("b", board.mark("a", 0, 1j), pressing, along=normal, pen=pens.CENTRE)
    e = board.meet("e", board.square_to(normal, b), board.parallel_to(reaction, 0))
    figure.lay_off("R", e)
    axial, _ = figure.close_along((symbol, 1), ("radial", 1j), "c")
    figure.mark_angle(0, b, e, "φ", 0.7)
    figure.readings[key] = axial.measured()
    return figure, board.measure(b, e)
