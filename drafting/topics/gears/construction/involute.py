"""The contact of involute teeth, found with straight-edge and compasses."""

import math

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Circle, Line, Locus, NoMeeting, dot, meeting, polar, touching_point, unit
from drafting.board.reading import Reading
from drafting.topics.gears.construction.layout import BASE, PITCH, MeshBoard
from drafting.topics.gears.model.blank import Blank
from drafting.topics.gears.model.keys import GearsCase
from drafting.topics.gears.model.mounting import Mounting
from drafting.topics.gears.model.words import called

LIMIT = pens.PHANTOM._replace(colour=pens.RED)


def construct_involute(case: GearsCase, pair: Mounting) -> MeshBoard:
    mesh = MeshBoard(pair, case.show)
    is_least = case.pressure_angle == "min"
    action = from_pitch_circles(mesh, is_least) if pair.is_standard or pair.wheel.is_rack else _from_base_circles(mesh)
    read_setting_out(mesh)
    if is_least and not case.helix_angle:
        mesh.readings |= dict.fromkeys(
            ("pressure_angle", "pressure_angle_min"), mesh.readings["working_pressure_angle"]
        )
    _limiting_circles(mesh)
    if case.is_toothless and not case.has_tips:
        return mesh
    _ends_of_contact(mesh, case, action)
    _arc_of_contact(mesh, action)
    mesh.read_sliding(case.pitch_line_speed)
    if not case.is_toothless:
        mesh.teeth_step = mesh.board.step(
            "Draw a pair of teeth at K, and the same pair at L. Beyond an interference point there is no involute to "
            "touch."
            if _tips_pass_a_limit(mesh)
            else "Draw a pair of teeth touching at K, and the same pair as it parts at L."
        )
    return mesh


def from_pitch_circles(mesh: MeshBoard, is_least: bool = False) -> Line:
    board, (pinion, wheel), show = mesh.board, mesh.pair.gears, mesh.show
    if wheel.is_rack:
        offset = mesh.pair.centre_distance - pinion.radius
        where = "its tangent at P" if mesh.pair.is_standard else f"{show(offset, 'mm')} above its top, P"
        board.step(
            f"About O_{{1}} draw the pitch circle, radius {mesh.sizes(pinion.radius)}. The rack's line is {where}."
        )
    else:
        radii = f"radii {mesh.sizes(pinion.radius, wheel.radius)}"
        if pinion.radius == wheel.radius:
            radii = f"each of radius {mesh.sizes(pinion.radius)}"
        board.step(f"About O_{{1}} and O_{{2}} draw the pitch circles, {radii}, touching at the pitch point P.")
    mesh.mark_centres()
    for gear in mesh.pair.gears:
        mesh.round(gear, gear.radius, PITCH)
    pitch_point = mesh.keep("P", 1j * pinion.radius, -1 + 1j)
    if is_least:
        angle = _least_angle(mesh)
    else:
        angle = math.degrees(pinion.obliquity)
        board.step(f"Through P draw the common tangent, and the line of action at {show(angle, 'deg')} to it.")
    if not (wheel.is_rack and mesh.pair.is_standard):
        mesh.common_tangent()
    action = board.parallel_to(polar(1, 90 - mesh.way * (90 - angle)), pitch_point, pens.THIN)
    board.step(
        "Draw O_{1}M ⊥ the line of action, and the base circle through the interference point M."
        if wheel.is_rack
        else "Draw O_{1}M and O_{2}N ⊥ the line of action, and the base circles through the interference points "
        "M and N."
    )
    for gear, name in zip(mesh.pair.gears, "M" if wheel.is_rack else "MN", strict=False):
        foot = mesh.keep(name, board.foot("", mesh.centre(gear), action), -1 - 1j if name == "M" else 1j)
        mesh.round(gear, abs(foot - mesh.centre(gear)), BASE)
    return action


def _least_angle(mesh: MeshBoard) -> float:
    """M always lies on the semicircle on O₁P, and N on that on O₂P. At the least angle, a tip just reaches one."""
    board, pitch_point, (pinion, wheel) = mesh.board, mesh.points["P"], mesh.pair.gears

    def reached(gear: Blank, mate: Blank) -> tuple[float, Blank, Circle]:
        middle = (mesh.centre(mate) + pitch_point) / 2
        semicircle = Circle(middle, abs(pitch_point - middle))
        chord = meeting(_tips(mesh, gear, gear.tip_radius), semicircle) - pitch_point
        return math.degrees(math.atan2(abs(chord.imag), abs(chord.real))), gear, semicircle

    limits = [reached(wheel, pinion)]
    if mesh.pair.is_external:
        limits.append(reached(pinion, wheel))
    angle, gear, semicircle = max(limits, key=lambda limit: limit[0])
    point, centre = ("M", "O_{1}") if gear is wheel else ("N", "O_{2}")
    board.step(
        f"At any pressure angle, {point} lies on the semicircle on {centre}P. At the least, the {called(gear)}'s "
        f"addendum {'line' if gear.is_rack else 'circle'} cuts it there. Draw the line of action through P and "
        f"{point}, and measure φ from the common tangent."
    )
    board.circle(semicircle.centre, semicircle.radius, pens.CONSTRUCTION, 90 if gear is wheel else -90, 180 * mesh.way)
    return angle


def _tips(mesh: MeshBoard, gear: Blank, radius: float) -> Locus:
    return Line(mesh.on_centres(gear, radius), 1) if gear.is_rack else Circle(mesh.centre(gear), radius)


def _from_base_circles(mesh: MeshBoard) -> Line:
    """Off the standard distance, the base circles stay as they were cut and everything else follows from them."""
    board, (pinion, wheel) = mesh.board, mesh.pair.gears
    first, second = (
        abs(Line(1j * gear.radius, polar(1, math.degrees(gear.obliquity))).foot(0)) for gear in (pinion, wheel)
    )
    board.step(
        f"Set O_{{1}} and O_{{2}} {mesh.sizes(mesh.pair.centre_distance)} apart, and draw the base circles, of radii "
        f"r cos φ = {mesh.sizes(first, second)}."
    )
    mesh.mark_centres()
    mesh.round(pinion, first, BASE)
    mesh.round(wheel, second, BASE)
    board.step("Draw the line of action touching them at the interference points M and N. It cuts O_{1}O_{2} at P.")
    centre = mesh.centre(wheel)
    normal = unit(touching_point(Circle(0, second + wheel.side * first), wheel.side * centre, mesh.way))
    m, n = mesh.keep("M", first * normal, -1 - 1j), mesh.keep("N", centre - wheel.side * second * normal, 1j)
    action = board.parallel_to(-1j * mesh.way * normal, m, pens.THIN)
    board.extend(action, n)
    board.join(0, m, pens.CONSTRUCTION)
    board.join(centre, n, pens.CONSTRUCTION)
    pitch_point = mesh.keep("P", board.meet("", action, Line(0, 1j)), -1 + 1j)
    board.step("Through P draw the working pitch circles and their common tangent. Measure φ_{w} from it.")
    for gear in (pinion, wheel):
        mesh.round(gear, abs(pitch_point - mesh.centre(gear)), PITCH)
    mesh.common_tangent()
    return action


def read_setting_out(mesh: MeshBoard) -> None:
    board, points = mesh.board, mesh.points
    level = points["P"] - mesh.way * mesh.pair.pinion.pitch
    mesh.readings["working_pressure_angle"] = abs(board.measure_angle(points["P"], level, points["M"]))
    for gear, name in zip(mesh.pair.gears, "MN", strict=True):
        if name in points:
            mesh.readings[f"base_radius_{gear.name}"] = board.measure(mesh.centre(gear), points[name])
            mesh.readings[f"working_pitch_radius_{gear.name}"] = board.measure(mesh.centre(gear), points["P"])
    if mesh.pair.is_external:
        mesh.readings["path_max"] = board.measure(points["M"], points["N"])


def _radius_through(mesh: MeshBoard, gear: Blank, point: complex) -> float:
    offset = point - mesh.centre(gear)
    return dot(offset, mesh.outward(gear)) if gear.is_rack else abs(offset)


def _height(mesh: MeshBoard, gear: Blank, radius: float) -> Reading:
    """From the pitch circle to another, along the line of centres."""
    ends = mesh.on_centres(gear, gear.radius), mesh.on_centres(gear, radius)
    return mesh.board.measure(*ends, along=gear.side * mesh.outward(gear))


def _limiting_circles(mesh: MeshBoard) -> None:
    pinion, wheel = mesh.pair.gears
    limited = [(wheel, "M")]
    if mesh.pair.is_external:
        limited.append((pinion, "N"))
        mesh.board.step("Draw the limiting addendum circles: the wheel's through M, and the pinion's through N.")
    else:
        mesh.board.step(
            f"Through M draw the {called(wheel)}'s limiting addendum {'line' if wheel.is_rack else 'circle'}."
        )
    for gear, name in limited:
        radius = _radius_through(mesh, gear, mesh.points[name])
        mesh.round(gear, radius, LIMIT, whole=False, to=mesh.points[name])
        mesh.readings[f"addendum_max_{gear.name}"] = _height(mesh, gear, radius)


def _ends_of_contact(mesh: MeshBoard, case: GearsCase, action: Line) -> None:
    board, points, (pinion, wheel) = mesh.board, mesh.points, mesh.pair.gears
    pitch_point, step, sources = points["P"], board.step(""), []
    for gear, name, limit in ((wheel, "K", "M"), (pinion, "L", "N")):
        if case.is_limited(gear.name):
            end = board.divide("", pitch_point, points[limit], case.path_share)
            radius = _radius_through(mesh, gear, end)
            places = {1: limit, 0.5: f"the middle of P{limit}"}
            place = places.get(case.path_share, f"the point {case.path_share:g} of the way from P to {limit}")
            sources.append(f"through {place}")
            mesh.readings[f"addendum_{gear.name}"] = _height(mesh, gear, radius)
            mesh.round(gear, radius, pens.CONSTRUCTION, whole=False, to=end)
        else:
            radius = gear.tip_radius
            if case.addendum_of(gear.name) == "max":
                # A rack or ring sets the pinion no limit, so it takes the addendum just measured.
                shifts = (gear.shift - wheel.side * wheel.shift) * gear.module
                radius = gear.radius + mesh.readings["addendum_wheel"].value + shifts
            sources.append(f"{mesh.sizes(gear.height(radius))} high")
            try:
                end = meeting(action, _tips(mesh, gear, radius), -1 if gear is wheel and not gear.is_ring else 1)
            except NoMeeting:
                end = points["N"]  # a ring's tips may lie inside its base circle, where there is no involute
            mesh.round(gear, radius, pens.CONSTRUCTION, whole=False, to=end)
            mesh.readings[f"addendum_{gear.name}"] = _height(mesh, gear, radius)
        if not case.is_toothless:
            mesh.round(gear, gear.root_radius, pens.CONSTRUCTION, whole=False)
        board.extend(action, end)
        mesh.keep(name, end, -1j if name == "K" else 1j)
    curves = "line and circle" if wheel.is_rack else "circles"
    step.sentence = (
        f"Draw the addendum {curves}, {_of_each(wheel, *sources)}. They cut the line of action at K, where contact "
        "begins, and L, where it ends."
    )
    if not case.is_toothless:
        depths = (f"{mesh.sizes(-gear.height(gear.root_radius))} deep" for gear in (wheel, pinion))
        step.sentence += f" Draw the root {curves}, {_of_each(wheel, *depths)}."
    if not mesh.pair.is_standard:
        step.sentence += f" Heights and depths are from the standard pitch {curves}."
    start, end = points["K"], points["L"]
    board.join(start, end, pens.RESULT._replace(width=0.7))
    for key, ends in (("approach", (start, pitch_point)), ("recess", (pitch_point, end)), ("of_contact", (start, end))):
        mesh.readings[f"path_{key}"] = board.measure(*ends, along=action.direction)


def _of_each(wheel: Blank, of_wheel: str, of_pinion: str) -> str:
    if of_wheel == of_pinion:
        return f"each {of_wheel}"
    return f"the {called(wheel)}'s {of_wheel} and the pinion's {of_pinion}"


def _arc_of_contact(mesh: MeshBoard, action: Line) -> None:
    """The flank through K meets the pitch circle where the line of action would, if unwound by the length KP."""
    board, points = mesh.board, mesh.points
    base, pitch = Circle(0, abs(points["M"])), Circle(0, abs(points["P"]))
    board.step(
        "From M step the lengths PK and PL round the pinion's base circle. Tangents there cut its pitch circle at G "
        "and H, where the flanks through K and L cross it. GH is the arc of contact."
    )

    def crossing(length: float, sheet: Board) -> complex:
        touch = mesh.stepped(base, points["M"], length)
        return sheet.meet("", sheet.square_to(-mesh.way * touch, touch), pitch)

    def arc(start: float, end: float) -> Reading:
        count = 1 + int(abs(end - start) / base.radius / 1.5)  # a long arc is taken in several chords
        lengths = (start + (end - start) * part / count for part in range(count + 1))
        return mesh.arc_between(pitch, [crossing(length, Board()) for length in lengths])

    first, last = (dot(action.direction, points[name] - points["P"]) for name in "KL")
    mesh.keep("G", crossing(first, board), -1 + 1j)
    mesh.keep("H", crossing(last, board), 1 - 1j)
    mesh.read_arcs(arc(first, 0), arc(0, last), arc(first, last))
    mesh.line_in_arc(pitch, points["G"], mesh.readings["arc_of_contact"].value)


def _tips_pass_a_limit(mesh: MeshBoard) -> bool:
    heights = {key: reading.value for key, reading in mesh.readings.items()}
    limited = [gear.name for gear in mesh.pair.gears if f"addendum_max_{gear.name}" in heights]
    exceeds = mesh.pair.magnitude.exceeds
    return any(exceeds(heights[f"addendum_{name}"], heights[f"addendum_max_{name}"]) for name in limited)
