"""The cones of a bevel pair, Tredgold's virtual gears, and the forces. The apex O is the origin."""

import math
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Circle, Line, Locus, bearing, cross, dot, meeting, polar, unit
from drafting.board.reading import Reading
from drafting.case.display import Display
from drafting.topics.elements.bevel.model import CROWN, GEARS, BevelPair
from drafting.topics.gears.rating.construction import ToothForces, begin_forces

_FARTHEST = 2.6  # cone distances: a back cone's apex beyond this is left off the paper


class PitchCone(NamedTuple):
    """One gear's points at the large end of the teeth that are in mesh."""

    axis: complex
    tip: complex
    root: complex

    def mirrored(self, point: complex) -> complex:
        return self.axis**2 * point.conjugate()


class AxialSection(NamedTuple):
    board: Board
    pitch_point: complex
    small_end: complex
    cones: list[PitchCone]
    readings: dict[str, Reading]


class Virtual(NamedTuple):
    """A virtual spur gear: its centre, or None for a rack, and whether that is on the paper."""

    centre: complex | None
    on_paper: bool


class Tredgold(NamedTuple):
    board: Board
    gears: list[Virtual]
    path: dict[str, complex]  # the ends of the path of contact, which only a detail has room to letter
    readings: dict[str, Reading]


def axial_section(pair: BevelPair, show: Display) -> AxialSection:
    board, tooth = Board(), pair.tooth
    axes, radii = (polar(1, pair.shaft_angle - 90), -1j), [tooth.module * teeth / 2 for teeth in pair.teeth]
    where = f"the pitch radii {show(radii[0], 'mm')} and {show(radii[1], 'mm')}"
    if not pair.has_size:
        where = f"any distances in the ratio of 1 to {show(radii[1] / radii[0])}"
    board.step(
        f"Draw the axes from O at Σ = {show(pair.shaft_angle, 'deg')}. Lines parallel to them, at {where}, meet in P."
    )
    board.mark("O", 0, -axes[0] - axes[1])
    beside = [Line(side * 1j * axis * radius, axis) for side, axis, radius in zip((-1, 1), axes, radii, strict=True)]
    pitch = meeting(beside[0], beside[1])
    board.mark("P", pitch, pitch)
    for line in beside:
        board.extend(board.parallel_to(line.direction, pitch), pitch - 0.3 * radii[0] * line.direction)
    board.step("Join OP, where the pitch cones touch, and mirror it in each axis.")
    for end in (pitch, *(2 * Line(0, axis).foot(pitch) - pitch for axis in axes)):
        board.join(0, end, pens.CENTRE)
    if not pair.has_teeth:
        return _pitch_cones(pair, board, pitch, axes)
    board.step(
        f"On the ⊥ to OP at P, set off the addendum, {show(tooth.addendum, 'mm')}, and the dedendum, "
        f"{show(tooth.dedendum, 'mm')}. Join the ends to O for the face and root cones."
    )
    cones, readings = [], {"cone_distance": board.measure(0, pitch)}
    for gear, axis, side in zip(GEARS, axes, (-1, 1), strict=True):
        tip, root = (board.lay_off("", pitch, side * h, square_to=pitch) for h in (tooth.addendum, -tooth.dedendum))
        cones.append(cone := PitchCone(axis, tip, root))
        for point in (tip, root):
            board.join(0, cone.mirrored(point), pens.CONSTRUCTION)
        for name, point in (("pitch", pitch), ("face", tip), ("root", root)):
            legs = (axis, cone.mirrored(point)) if side < 0 else (cone.mirrored(point), axis)
            readings[f"{name}_angle_{gear}"] = board.measure_angle(0, *legs, whole_turn=True)
        readings[f"tip_diameter_{gear}"] = board.measure(cone.mirrored(tip), tip, along=side * 1j * axis)
    board.step(f"Set off the face, {show(pair.face_width, 'mm')}, from P towards O, and line in the blanks.")
    return AxialSection(board, pitch, board.lay_off("", pitch, -pair.face_width, along=pitch), cones, readings)


def _pitch_cones(pair: BevelPair, board: Board, pitch: complex, axes: tuple[complex, complex]) -> AxialSection:
    """All that can be drawn of gears whose teeth are not known."""
    cones, readings = [PitchCone(axis, pitch, pitch) for axis in axes], {"cone_distance": board.measure(0, pitch)}
    for gear, cone, side in zip(GEARS, cones, (-1, 1), strict=True):
        legs = (cone.axis, cone.mirrored(pitch)) if side < 0 else (cone.mirrored(pitch), cone.axis)
        readings[f"pitch_angle_{gear}"] = board.measure_angle(0, *legs, whole_turn=True)
        board.curve([0, pitch, cone.mirrored(pitch)], closed=True)
        board.join(0, 1.1 * abs(pitch) * cone.axis, pens.CENTRE)
    return AxialSection(board, pitch, pitch - pair.face_width * unit(pitch), cones, readings)


def tredgold(pair: BevelPair, section: AxialSection, show: Display) -> Tredgold:
    board, pitch, tooth = Board(), section.pitch_point, pair.tooth
    board.step("Copy the axes and the pitch cones.")
    board.mark("O", 0, -pitch)
    board.mark("P", pitch, pitch)
    for cone in section.cones:
        board.curve([0, pitch, cone.mirrored(pitch)], pens.THIN, closed=True)
    step = board.step("The ⊥ to OP at P cuts the axes in A and B, the apexes of the back cones.")
    gears = [_back_cone(board, name, cone, pitch) for name, cone in zip("AB", section.cones, strict=True)]
    if gears[1].centre is None:
        step.sentence = "The ⊥ to OP at P cuts the pinion's axis in A. It is parallel to the crown wheel's axis."
    elif not gears[1].on_paper:
        step.sentence += f" B lies off the paper, {show(abs(gears[1].centre - pitch), 'mm')} from P."
    board.step(
        "Unroll the back cones: the arcs through P about their apexes are the pitch circles of the virtual spur gears, "
        "each with 2r_{v}/m teeth."
    )
    readings: dict[str, Reading] = {}
    tips: list[Locus] = []
    for gear, cone, (centre, _) in zip(GEARS, section.cones, gears, strict=True):
        if centre is None:
            board.join(0.6 * pitch, 1.4 * pitch, pens.CENTRE)
            tips.append(Line(cone.tip, unit(pitch)))
            continue
        radius = readings[f"back_cone_distance_{gear}"] = board.measure(centre, pitch)
        readings[f"virtual_teeth_{gear}"] = 2 * radius / tooth.module
        half = min(60, math.degrees(4.2 * math.pi * tooth.module / radius.value))
        board.circle(centre, radius.value, pens.CENTRE, bearing(pitch - centre) - half, 2 * half)
        start, sweep = bearing(pitch - centre) - half / 2, half
        tips.append(board.circle(centre, abs(cone.tip - centre), pens.CONSTRUCTION, start, sweep))
    board.step(
        f"The line of action through P, at {show(tooth.pressure_angle, 'deg')} to OP, cuts their tip circles in "
        "K and L (detail Y). The contact ratio is KL over the base pitch."
    )
    action = board.parallel_to(pitch * polar(1, tooth.pressure_angle), pitch)
    ends = [_nearer_crossing(action, locus) for locus in tips]
    board.join(ends[0], ends[1], pens.RESULT)
    base_pitch = math.pi * tooth.module * math.cos(math.radians(tooth.pressure_angle))
    readings["contact_ratio"] = board.measure(*ends) / base_pitch
    return Tredgold(board, gears, {"L": ends[0], "K": ends[1]}, readings)


def _back_cone(board: Board, name: str, cone: PitchCone, pitch: complex) -> Virtual:
    across, reach = Line(pitch, 1j * unit(pitch)), abs(pitch)
    apex = meeting(across, Line(0, cone.axis)) if abs(cross(across.direction, cone.axis)) > CROWN else None
    if apex is not None and abs(apex - pitch) <= _FARTHEST * reach:
        board.join(0, board.mark(name, apex, apex), pens.CENTRE)
        board.curve([pitch, apex, cone.mirrored(pitch)], pens.THIN)
        return Virtual(apex, True)
    way = unit(cone.axis if apex is None else apex - pitch)
    board.join(0, math.copysign(reach, dot(way, cone.axis)) * cone.axis, pens.CENTRE)
    board.join(pitch, pitch + 0.8 * reach * way, pens.THIN, arrow=True)
    return Virtual(apex, False)


def _nearer_crossing(line: Line, locus: Locus) -> complex:
    """Where a ring's tip circle lies inside its base circle, the line ends where it touches that."""
    if isinstance(locus, Circle) and abs(line.foot(locus.centre) - locus.centre) > locus.radius:
        return line.foot(locus.centre)
    return min((meeting(line, locus, side) for side in (1, -1)), key=lambda point: abs(point - line.through))


def bevel_forces(pair: BevelPair, section: AxialSection, torque: float, show: Display) -> ToothForces:
    """`torque` is the pinion's, with the service factor."""
    axis, angle = section.cones[0].axis, section.readings["pitch_angle_pinion"].value
    radius = abs(cross(axis, (section.pitch_point + section.small_end) / 2))
    forces, a = begin_forces("F_{m}", 1000 * torque / radius, show)
    board, phi = forces.board, pair.tooth.pressure_angle
    board.step(f"A line from o at φ = {show(phi, 'deg')} meets the ⊥ at a in b. The force ab parts the cones.")
    b = board.meet("b", board.square_to(1, a), board.parallel_to(polar(1, phi), 0))
    forces.vector("F_{s}", "separating_load", a, b)
    board.step(f"Drop a ⊥ from b to c, on a line at δ_{{1}} = {show(angle, 'deg')} to ab, for the pinion's components.")
    c = board.foot("c", b, board.parallel_to(polar(1, 90 - angle), a))
    forces.vector("F_{r1}", "radial_load_pinion", a, c)
    forces.vector("F_{a1}", "axial_load_pinion", c, b)
    forces.angles.extend([(0, a, b, "φ"), (a, c, b, "δ_{1}")])
    return forces
