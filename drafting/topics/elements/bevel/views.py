"""The sheets of a bevel pair: the axial section, and Tredgold's virtual gears."""

from dataclasses import replace
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points, cross, dot, unit
from drafting.case.errors import CaseError
from drafting.results.worksheet import Worksheet
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import Given, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.symbols import right_angle
from drafting.sheet.views import View
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.common.views.symbols import cut
from drafting.topics.elements.bevel.construction import AxialSection, PitchCone, Tredgold, Virtual
from drafting.topics.elements.bevel.model import GEARS, BevelCase, BevelPair
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.profile.involute import involute_tooth
from drafting.topics.gears.rating.views.diagrams import mark_angle, measured, speed_given
from drafting.topics.gears.views.stating import module_in_words, size_in_words

_DATA = (Datum("diametral_pitch", "Diametral pitch"),)
_TEETH_TO_A_SIDE = 3
_FINE_MODULE = 2.2  # mm on the paper, below which a medium pen clogs the teeth
_NEEDLE = 8  # degrees of pitch angle, below which a cone has no room for an arc
_LETTERED_CONE = 16  # mm on the paper: a back cone of less height has no room for its name
_SLENDER = 2.5  # a cone distance of more wheel diameters leaves the gears too small to letter beside their apex


def _given(case: BevelCase, pair: BevelPair) -> Given:
    """`case` is as it was typed."""
    show, tooth = case.as_typed, pair.tooth
    given = [("Teeth, z_{1} and z_{2}", f"{pair.teeth[0]} and {pair.teeth[1]}")] if pair.has_teeth else []
    for name, gear in (("Pinion", case.pinion), ("Wheel", case.wheel)):
        if gear.diameter:
            given.append((f"{name}'s pitch diameter", size_in_words(case, gear.diameter)))
    if case.ask or not pair.has_teeth:
        given += stated(case, [Datum("ratio", "Ratio")])
    given.append(("Shaft angle, Σ", show(pair.shaft_angle, "deg")))
    if pair.has_teeth:
        given.append(
            ("Module, large end, m", show(tooth.module, "mm") if case.size else module_in_words(case, tooth.module))
        )
    if pair.has_teeth or case.rating:
        face = show(pair.face_width, "mm")
        given.append(("Face width, b", face if case.face_width else f"{face} (assumed)"))
        given.append(("Pressure angle, φ", show(tooth.pressure_angle, "deg")))
    if pair.has_teeth:
        given += [
            ("Addendum, h_{a}", show(tooth.addendum, "mm")),
            ("Dedendum, h_{f}", show(tooth.dedendum, "mm")),
            *stated(case, _DATA),
        ]
    speeds = speed_given(case, "Pinion's speed", case.pinion.speed) + speed_given(
        case, "Wheel's speed", case.wheel.speed
    )
    return Given(given + speeds)


def cones_plate(case: BevelCase, pair: BevelPair, s: Worksheet, section: AxialSection) -> Plate:
    """For gears whose teeth are not known."""

    def over(canvas: Canvas) -> None:
        pitch = section.pitch_point
        for n, cone in zip("12", section.cones, strict=True):
            mark_angle(canvas, 0, cone.axis * abs(pitch), pitch, f"δ_{{{n}}} <>", 0.45 * abs(pitch) / canvas.mm)
        if pair.has_size:
            canvas.dimension(0, section.cones[0].mirrored(pitch), "R = <>", side=1)

    view = View("section", "The pitch cones", section.board, over=over, least=90, most=190, to_scale=pair.has_size)
    listed = Results([key for key, result in s.results.items() if result.listed])
    panels: list[Panel] = [_given(case, pair), Steps([section.board]), listed, Working(s.working, s.title)]
    return Plate("Pitch cones", [view], panels, gives=list(s.results), only_for=[(view, ["*"])])


def plates(case: BevelCase, pair: BevelPair, s: Worksheet, section: AxialSection, virtual: Tredgold) -> list[Plate]:
    tooth = pair.tooth
    first: list[Panel] = [_given(case, pair), Steps([section.board]), measured(section.readings)]
    second: list[Panel] = [Steps([virtual.board]), measured(virtual.readings)]
    split = [line.name for line in s.working].index("Back cone, pinion")
    pitch, module = section.pitch_point, tooth.module

    slender = abs(pitch) > _SLENDER * module * pair.teeth[1]

    under = partial(_draw_blanks, pair, section)
    over = partial(_dimension, pair, section)
    remark = "Hubs and bores are in proportion only"
    blanks = View("section", "Axial section", section.board, under, over, least=120, weight=2, remark=remark)
    cones = Plate(
        "Axial section", [replace(blanks, details=[], least=70)], [*first, Working(s.working[:split], s.title)]
    )
    if slender:
        bodies = np.array([_whole_blank(pair, section, cone) for cone in section.cones])
        blanks.over = partial(_dimension_cones, pair, section)
        mesh = blanks.detail("X", Box.around(bodies).grown(2 * module), "Detail X: the gears", 70, 150)
        mesh.over, mesh.framed = partial(_dimension_blanks, pair, section), False
    else:
        mesh = blanks.detail("X", Box.about(pitch, 7 * module, 6 * module), "Detail X: the large ends", 45, 95)
        mesh.over = partial(_dimension_mesh, section)

    rows = [_row_of_teeth(pair, pitch, gear, at) for at, gear in enumerate(virtual.gears)]
    under, over = partial(_draw_small_teeth, rows, module), partial(_name, section, virtual)
    unrolled = View("tredgold", "Tredgold's construction", virtual.board, under, over, least=120, weight=2)
    details = [unrolled.detail("Y", Box.about(pitch, 7 * module, 7 * module), "Detail Y: the virtual teeth", 55, 165)]
    details[0].under, details[0].over = partial(_draw_mesh, rows, virtual.gears[0].centre), partial(_name_path, virtual)
    if slender:
        ends = np.array([pitch, *(cone.mirrored(pitch) for cone in section.cones)])
        details.append(unrolled.detail("Z", Box.around(ends).grown(9 * module), "Detail Z: the back cones", 70, 165))
        details[1].over = partial(_name_back_cones, section, virtual)
        unrolled.over, unrolled.most = partial(_name_pitch_cones, section), 170
    # Its detail is always kept, since KL is too short to read without it.
    gears = Plate(
        "Virtual spur gears", [replace(unrolled, least=70), *details], [*second, Working(s.working[split:], s.title)]
    )
    # Tredgold's construction starts from the cones, so a question on it keeps them.
    cones.gives, cones.only_for = list(s.results), [(view, ["*"]) for view in (*cones.views, blanks, mesh)]
    gears.gives = ["path_of_contact"]
    gears.only_for = [(view, ["*"]) for view in (*gears.views, unrolled)]
    # The detail of the section is left out where it would cost a sheet.
    return [
        replace(cones, views=[blanks, mesh], divided=[cones]),
        replace(gears, views=[unrolled, *details], divided=[gears]),
    ]


def _whole_blank(pair: BevelPair, section: AxialSection, cone: PitchCone) -> list[complex]:
    half = np.concatenate(_blank(pair, section, cone))
    return [*half, *map(cone.mirrored, half)]


def _blank(pair: BevelPair, section: AxialSection, cone: PitchCone) -> tuple[Points, Points]:
    """The half of a gear's body and the tooth that are in mesh."""
    side = np.sign(cross(cone.axis, section.pitch_point))
    shrink = abs(section.small_end / section.pitch_point)
    # Worked with the axis along +x and the tooth above it.
    root = complex(dot(cone.axis, cone.root), abs(cross(cone.axis, cone.root)))
    pitch = complex(dot(cone.axis, section.pitch_point), abs(cross(cone.axis, section.pitch_point)))
    inward, depth = -1j * unit(pitch), pair.tooth.addendum + pair.tooth.dedendum
    rim = min(depth, 0.25 * root.imag / max(-inward.imag, 1e-9))
    back, front = root + rim * inward, shrink * (root + 0.5 * rim * inward)
    bore = min(0.55 * front.imag, 0.17 * abs(pitch))
    hub, behind = min(1.8 * bore, 0.9 * back.imag), max(back.real, front.real + depth)
    end = behind + 1.2 * bore
    corners = [shrink * root, root, back, complex(behind, back.imag), complex(behind, hub), complex(end, hub)]
    body = np.array([*corners, complex(end, bore), complex(front.real, bore), front])
    tooth = np.array([cone.root, cone.tip, shrink * cone.tip, shrink * cone.root])
    return cone.axis * (body if side > 0 else body.conj()), tooth


def _draw_blanks(pair: BevelPair, section: AxialSection, canvas: Canvas) -> None:
    """Teeth are not hatched, and in the mesh the pinion's hides the wheel's."""
    for cone, lean in zip(section.cones, (45, -45), strict=True):
        body, tooth = _blank(pair, section, cone)
        far_body, far_tooth = (cone.axis**2 * points.conj() for points in (body, tooth))
        slope = lean + (15 if 30 < pair.shaft_angle % 90 < 60 else 0)
        cut(canvas, body, slope)
        cut(canvas, far_body, slope)
        canvas.polyline(far_tooth)
        for corner in (6, 7):
            canvas.line(body[corner], far_body[corner])
        if dot(cone.axis, tooth[2]) < dot(cone.axis, body[7]):
            _draw_far_teeth(canvas, section, cone, tooth[2])
        canvas.line(-4 * canvas.mm * cone.axis, (dot(cone.axis, body[6]) + 4 * canvas.mm) * cone.axis, pens.CENTRE)
        if cone is section.cones[0]:
            canvas.polyline(tooth)
        else:
            canvas.polyline(tooth, pens.HIDDEN)
            pinion, shrink = section.cones[0], abs(section.small_end / section.pitch_point)
            for share in (1, shrink):
                canvas.line(share * cone.root, share * pinion.tip)


def _draw_far_teeth(canvas: Canvas, section: AxialSection, cone: PitchCone, corner: complex) -> None:
    """The tips of the teeth behind the cutting plane, at their small end."""
    near = corner if cone is section.cones[0] else section.cones[0].tip * abs(section.small_end / section.pitch_point)
    canvas.line(corner + 1j * cone.axis * cross(cone.axis, near - corner), cone.mirrored(corner), pens.THIN)


def _dimension(pair: BevelPair, section: AxialSection, canvas: Canvas) -> None:
    _dimension_blanks(pair, section, canvas)
    _dimension_cones(pair, section, canvas)


def _dimension_blanks(pair: BevelPair, section: AxialSection, canvas: Canvas) -> None:
    pitch, wheel = section.pitch_point, section.cones[1]
    for gear, cone in zip(GEARS, section.cones, strict=True):
        body, _ = _blank(pair, section, cone)
        for point, gap in ((pitch, 10), (cone.tip, 18)):
            offset = dot(cone.axis, body[6] - point) / canvas.mm + gap
            canvas.dimension(point, cone.mirrored(point), "Ø<>", along=1j * cone.axis, side=-1, offset=offset)
        canvas.note([cone.mirrored(point) for point in (body[3], body[4], (body[4] + body[5]) / 2)], gear.capitalize())
    lift = pair.tooth.addendum / canvas.mm + 9
    canvas.dimension(wheel.mirrored(section.small_end), wheel.mirrored(pitch), "b = <>", side=-1, offset=lift)


def _dimension_cones(pair: BevelPair, section: AxialSection, canvas: Canvas) -> None:
    pitch, reach = section.pitch_point, abs(section.small_end) / canvas.mm
    for n, gear, cone, side in zip("12", GEARS, section.cones, (-1, 1), strict=True):
        body, _ = _blank(pair, section, cone)
        legs = (pitch, cone.axis) if side < 0 else (cone.axis, pitch)
        angle = section.readings[f"pitch_angle_{gear}"].value
        narrow, flat = angle < 28, dot(cone.axis, body[7]) < 24 * canvas.mm
        if angle < _NEEDLE:
            far = 0.6 * cone.mirrored(pitch)
            canvas.note(far, f"δ_{{{n}}} {canvas.show(angle, 'deg', 3)}", -side * 1j * cone.axis)
            continue
        value = " <>" if reach > 35 else ""  # where it would not fit beside its arc, the table gives it
        short_of_teeth = min(reach, dot(cone.axis, cone.tip) * abs(section.small_end / pitch) / canvas.mm)
        if flat:  # it lies close to the apex, and leaves room for its pitch angle only
            canvas.angle(0, *legs, f"δ_{{{n}}}{value}", 0.7 * short_of_teeth if short_of_teeth > 12 else None)
            continue
        canvas.angle(0, *legs, f"δ_{{{n}}}{value}", (0.64 if narrow else 0.36) * reach)
        for name, point, share in (("a", cone.tip, 0.45), ("f", cone.root, 0.85)):
            legs = (cone.axis, cone.mirrored(point)) if side < 0 else (cone.mirrored(point), cone.axis)
            canvas.angle(0, *legs, f"δ_{{{name}{n}}}", share * short_of_teeth)
    lift = pair.tooth.addendum / canvas.mm + 9
    canvas.dimension(0, section.cones[0].mirrored(pitch), "R = <>", side=1, offset=lift)


def _dimension_mesh(section: AxialSection, canvas: Canvas) -> None:
    pitch, pinion = section.pitch_point, section.cones[0]
    canvas.dimension(pinion.tip, pitch, "h_{a} <>", side=-1, offset=10)
    canvas.dimension(pitch, pinion.root, "h_{f} <>", side=-1, offset=10)


def _row_of_teeth(pair: BevelPair, pitch: complex, virtual: Virtual, at: int) -> Points:
    """A few teeth of a virtual gear, with a flank through P; none if so few teeth cannot be cut."""
    tooth, facing = pair.tooth, (1j if at else -1j) * unit(pitch)
    centre = pitch if virtual.centre is None else virtual.centre
    teeth = 2 * abs(pitch - centre) / tooth.module
    gear = Gear(tooth.module, teeth, tooth.pressure_angle, tooth.addendum, tooth.dedendum)
    if virtual.centre is None:
        gear = Gear(tooth.module, 1, *tooth[1:], type="rack")
    elif dot(pitch - centre, facing) < 0:
        gear, facing = Gear(tooth.module, teeth, *tooth[1:], type="internal"), -facing
    try:
        shape = involute_tooth(gear)
    except CaseError:
        return np.array([], complex)
    count = _TEETH_TO_A_SIDE if gear.is_rack else min(_TEETH_TO_A_SIDE, int(teeth / 7))
    return centre + facing * shape.stepped(shape.points(-count, count, 6), 0.25)


def _draw_teeth(rows: list[Points], pen: pens.Pen, canvas: Canvas) -> None:
    for row in rows:
        canvas.polyline(row, pen)


def _draw_small_teeth(rows: list[Points], module: float, canvas: Canvas) -> None:
    _draw_teeth(rows, pens.MEDIUM if module > _FINE_MODULE * canvas.mm else pens.THIN, canvas)


def _draw_mesh(rows: list[Points], pinion_centre: complex | None, canvas: Canvas) -> None:
    """The pinion is shaded, to tell its teeth from the wheel's."""
    if pinion_centre is not None:
        canvas.polyline([*rows[0], pinion_centre], pens.GRID, True, pens.SHADE)
    _draw_teeth(rows, pens.OUTLINE, canvas)


def _name_path(virtual: Tredgold, canvas: Canvas) -> None:
    middle = sum(virtual.path.values()) / 2
    for name, end in virtual.path.items():
        canvas.dot(end)
        canvas.label(end, name, end - middle)


def _name(section: AxialSection, virtual: Tredgold, canvas: Canvas) -> None:
    _name_pitch_cones(section, canvas)
    _name_back_cones(section, virtual, canvas)


def _name_pitch_cones(section: AxialSection, canvas: Canvas) -> None:
    for gear, cone in zip(GEARS, section.cones, strict=True):
        canvas.label_line(0, cone.mirrored(section.pitch_point), f"Pitch cone, {gear}")


def _name_back_cones(section: AxialSection, virtual: Tredgold, canvas: Canvas) -> None:
    pitch = section.pitch_point
    for n, cone, (centre, on_paper) in zip("12", section.cones, virtual.gears, strict=True):
        far = cone.mirrored(pitch)
        if centre is not None and on_paper:
            canvas.dimension(far, centre, f"r_{{v{n}}} <>", side=-1 if cross(centre - far, -far) > 0 else 1)
            if abs(dot(cone.axis, centre - far)) > _LETTERED_CONE * canvas.mm:
                canvas.label_line(far, centre, "Back cone")
            right_angle(canvas, far, -far, centre - far)
        elif centre is not None:
            end = pitch + 0.8 * abs(pitch) * unit(centre - pitch)
            canvas.label(
                end, f"to {'AB'[int(n) - 1]}, r_{{v{n}}} = {canvas.show(abs(centre - pitch), 'mm')}", height=2.5
            )
