"""The contact of cycloidal teeth, which runs along the two generating circles."""

import math

from drafting.board import pens
from drafting.board.geometry import Circle, Line, bearing, meeting
from drafting.topics.gears.construction.layout import PITCH, MeshBoard
from drafting.topics.gears.model.keys import GearsCase
from drafting.topics.gears.model.mounting import Mounting


def construct_cycloidal(case: GearsCase, pair: Mounting) -> MeshBoard:
    mesh = MeshBoard(pair, case.show)
    board, (pinion, wheel) = mesh.board, pair.gears
    assert pinion.rolling
    if wheel.is_rack:
        board.step(
            f"Draw the pitch circle, radius {mesh.sizes(pinion.radius)}, and the rack's pitch line touching it at P."
        )
    else:
        board.step(f"Draw the pitch circles, radii {mesh.sizes(pinion.radius, wheel.radius)}, touching at P.")
    mesh.mark_centres()
    for gear in pair.gears:
        mesh.round(gear, gear.radius, PITCH)
    pitch_point = mesh.keep("P", 1j * pinion.radius, -1 + 1j)
    if not wheel.is_rack:
        mesh.common_tangent()

    outer, inner = pinion.rolling
    sizes = f"of diameters {mesh.sizes(2 * inner, 2 * outer)}"
    if inner == outer:
        sizes = f"each {mesh.sizes(2 * inner)} across"
    board.step(
        f"Draw the generating circles through P, {sizes}: one about C_{{1}} "
        "inside the pinion's pitch circle, and one about C_{2} outside it."
    )
    lower = board.circle(mesh.keep("C_{1}", pitch_point - 1j * inner, 1), inner)
    upper = board.circle(mesh.keep("C_{2}", pitch_point + 1j * outer, -1), outer)

    board.step(
        "Draw the addendum and root circles. The addendum circles cut the generating circles at K, where contact "
        "begins, and L, where it ends. The path of contact is the two arcs KP and PL."
    )
    arcs = []
    for gear, circle, name, phase, back in ((wheel, lower, "K", "approach", -1), (pinion, upper, "L", "recess", 1)):
        tips = mesh.round(gear, gear.tip_radius, pens.CONSTRUCTION, whole=False)
        mesh.round(gear, gear.root_radius, pens.CONSTRUCTION, whole=False)
        end = max((meeting(tips, circle, side) for side in (1, -1)), key=lambda at: back * mesh.way * at.real)
        mesh.keep(name, end, back * 1j)
        chord = board.measure(pitch_point, end)
        arcs.append((chord / (2 * circle.radius)).map(lambda sine: math.asin(min(1, sine))) * (2 * circle.radius))
        sweep = mesh.way * math.degrees(arcs[-1].value / circle.radius)
        board.circle(circle.centre, circle.radius, pens.RESULT._replace(width=0.7), bearing(-back * 1j), sweep)
        board.join(pitch_point, end, pens.CONSTRUCTION)
        level = Line(pitch_point, 1).foot(end + back * mesh.way * pinion.module)
        mesh.readings[f"pressure_angle_{phase}"] = abs(board.measure_angle(pitch_point, level, end))
    approach, recess = arcs
    mesh.readings |= {"path_approach": approach, "path_recess": recess, "path_of_contact": approach + recess}

    board.step("The circles roll without slip: step the arcs PK and PL along the pinion's pitch circle, to G and H.")
    pitch = Circle(0, pinion.radius)
    start = mesh.keep("G", mesh.stepped(pitch, pitch_point, -approach.value), -1 + 1j)
    end = mesh.keep("H", mesh.stepped(pitch, pitch_point, recess.value), 1 - 1j)
    before, after = mesh.arc_between(pitch, [start, pitch_point]), mesh.arc_between(pitch, [pitch_point, end])
    mesh.read_arcs(before, after, before + after)
    mesh.line_in_arc(pitch, start, (before + after).value)
    mesh.read_sliding(case.pitch_line_speed)
    mesh.teeth_step = board.step(
        "Draw a pair of teeth touching at K, and the same pair as it parts at L. The common normal always passes "
        "through P, so the pressure angle falls to nothing there."
    )
    return mesh
