"""A given contour with its follower: where the flank ends, and the motion at the places that the books ask about."""

import math
from dataclasses import replace

from drafting.board.noise import equal
from drafting.results.analysis import Formula, Result
from drafting.results.worksheet import Worksheet
from drafting.topics.cam.analytic.lobe_formulas import formulas_of
from drafting.topics.cam.analytic.lobe_motion import ContourPiece
from drafting.topics.cam.analytic.motion import Phase, greatest, phase_at, phases_of
from drafting.topics.cam.analytic.peaks import NO_SPEED, where_shown
from drafting.topics.cam.model.building import build_contoured
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.model.lobe import ContourLaw, Lobe
from drafting.topics.cam.model.lobe_data import follower_radius
from drafting.topics.cam.model.mechanism import Cam
from drafting.topics.cam.model.programme import CamStroke
from drafting.topics.common.wanted import is_among

# The results that a lobe has with no follower, and then with one.
OF_LOBE = "base_radius total_lift nose_* ascent flank_* eccentricity disc_radius"
AT_LANDMARKS = "a_start *_flank_end a_nose_start a_apex"


def contoured_cam(case: CamCase, lobe: Lobe, sheet: Worksheet) -> Cam:
    assert case.follower
    radius = follower_radius(case.follower)
    if radius is not None:
        sheet.let("r", radius, "mm")
        sheet.derive("", "Prime radius", "mm", "R_{p}", "[r_{1}] + [r]" if radius else "[r_{1}]")
    flank_angle = 0.0 if lobe.form == "eccentric" else _add_flank_angle(sheet, lobe, radius)
    cam = build_contoured(case, ContourLaw("contour", lobe=lobe, radius=radius, flank_angle=flank_angle))
    if radius is not None:
        for symbol, name, arc, crank in (("m", "flank", "[R]", "[p]"), ("n", "nose", "[r_{2}]", "[d]")):
            if lobe.flank_radius or name == "nose":
                rod = f"({arc} + [r])" if radius else arc
                sheet.derive("", f"Rod over crank, on the {name}", "", symbol, f"{rod}/{crank}")
    if cam.omega:
        sheet.let("ω", cam.omega, "rad/s")
    return cam


def _add_flank_angle(sheet: Worksheet, lobe: Lobe, radius: float | None) -> float:
    key, label = "flank_angle", "Cam's turn on the flank"
    if lobe.form == "tangent" and radius is None:
        angle = sheet.find(key, label, 0, "deg", "θ_{f}", "0, since the face meets the whole flank at once")
    elif lobe.form == "tangent":
        angle = sheet.derive(key, label, "deg", "θ_{f}", "atan([d]·sin [α]/[R_{p}])")
    else:
        along = lobe.flank_radius - lobe.base + lobe.nose_distance * math.cos(math.radians(lobe.ascent))
        # The books' sine rule fails as the arc nears a right angle.
        is_short = along > (lobe.flank_radius - lobe.nose_radius) / 2
        arc = "asin([d]·sin [α]/([R] − [r_{2}]))" if is_short else "acos(([p] + [d]·cos [α])/([R] − [r_{2}]))"
        if radius is None:
            angle = sheet.derive(key, label, "deg", "θ_{f}", arc)
        else:
            sheet.derive("", "Angle of the flank's arc", "deg", "ε", arc)
            sheet.derive("", "Flank's centre to the follower", "mm", "L", "[R] + [r]" if radius else "[R]")
            angle = sheet.derive(key, label, "deg", "θ_{f}", "[ε] + atan([p]·sin [ε]/([L] − [p]·cos [ε]))")
    sheet.derive("nose_angle", "Cam's turn on the nose", "deg", "ψ_{n}", "[α] − [θ_{f}]", listed=False)
    return angle


def add_landmarks(sheet: Worksheet, cam: Cam, law: ContourLaw) -> None:
    """The start of lift, each side of the flank's end, and the apex; all in the rise."""
    flank, nose = formulas_of(law, True), formulas_of(law, False)
    if law.flank_angle:
        lift = flank.written(0, "[θ_{f}]")
        sheet.derive("lift_flank_end", "Lift at the flank's end", "mm", "s_{f}", lift, listed=not cam.omega)
        start, speed, leaving = flank.written(2, ""), flank.written(1, "[θ_{f}]"), flank.written(2, "[θ_{f}]")
    elif law.lobe.form == "tangent":
        sheet.find("lift_flank_end", "Lift at the flank's end", 0, "mm", "s_{f}", "0", listed=False)
        start, speed, leaving = "", nose.written(1, "[ψ_{n}]"), ""
    else:
        start, speed, leaving = nose.written(2, "[α]"), "", ""
    landmarks = [
        ("a_start", "Acceleration at the start of lift", "a_{0}", start),
        ("v_flank_end", "Velocity at the flank's end", "v_{f}", speed),
        ("a_flank_end", "Acceleration at the flank's end", "a_{f}", leaving),
        ("a_nose_start", "Acceleration on meeting the nose", "a_{n}", nose.written(2, "[ψ_{n}]")),
        ("a_apex", "Acceleration at the apex", "a_{h}", nose.written(2, "")),
    ]
    if law.lobe.form == "eccentric":
        del landmarks[1:-1]
    if cam.omega:
        sheet.judge_by("m/s2", cam.omega**2 * law.lobe.lift / 1000)
    for key, label, symbol, formula in landmarks:
        unit = "m/s" if key.startswith("v") else "m/s2"
        if not cam.omega:
            sheet.add(key, label, None, unit, symbol, note=NO_SPEED, listed=False)
        elif formula:
            sheet.derive(key, label, unit, symbol, formula)
        else:
            sheet.add(key, label, math.inf, unit, symbol, note="infinite, since the velocity jumps")


def add_contour_lines(sheet: Worksheet, cam: Cam) -> None:
    """The working for the peaks and for the angle shown, which have their values already."""
    rise, fall = cam.moving
    places = {"v_max": (1, 1), "acceleration": (2, 1), "retardation": (2, -1)} if cam.omega else {}
    for name, (order, sign) in {"slope_max": (1, 1), **places}.items():
        result, (phase, angle) = sheet.results[f"{name}_1"], _peak(rise, order, sign)
        if result.analytic is None:
            line = Formula(result.label, "the velocity changes in no time", "", "∞")
        elif landmark := _landmark_with(sheet, result.unit, sign * result.analytic):
            formula = f"{result.symbol} = {'−' if sign < 0 else ''}{landmark.symbol}"
            line = Formula(result.label, formula, "", result.in_words(result.analytic, sheet.show))
        else:
            label = f"{result.label}, at {sheet.show(round(angle, 3), 'deg')}"
            line = _line(sheet, replace(result, label=label), phase, angle, order, sign)
        # The fall speeds up as the rise slows down.
        mirror = {"acceleration": "retardation", "retardation": "acceleration"}.get(name, name)
        keys = [result.key, f"{mirror}_{fall.number}"]
        if order == 2 and result.analytic == sheet.results["a_max_1"].analytic:
            keys.append("a_max_*")
        sheet.working.append(line._replace(keys=tuple(keys)))
    _add_shown(sheet, cam)


def _landmark_with(sheet: Worksheet, unit: str, value: float) -> Result | None:
    landmarks = (result for key, result in sheet.results.items() if is_among(key, AT_LANDMARKS) and result.unit == unit)
    return next((result for result in landmarks if result.analytic and equal(result.analytic, value)), None)


def _peak(rise: CamStroke, order: int, sign: int) -> tuple[Phase, float]:
    def within(phase: Phase) -> tuple[float, float]:
        return greatest(lambda angle: sign * phase.derivative(angle, order), phase.start, phase.end)

    phase = max(phases_of([rise]), key=lambda phase: within(phase)[0])
    return phase, within(phase)[1]


def _add_shown(sheet: Worksheet, cam: Cam) -> None:
    phase, where = phase_at(cam, cam.shown), where_shown(cam, sheet.show)
    keys = ("lift", "v", "a") if cam.omega else ("lift",)
    if phase.stroke.law is None:
        lift = sheet.show(phase.stroke.lift, "mm")
        sheet.working.append(Formula(f"Lift {where}", "the follower dwells, and so is at rest", "", lift, keys))
        return
    for order, key in enumerate(keys):
        line = motion_line(sheet, replace(sheet.results[key], symbol="sva"[order]), phase, cam.shown, order)
        sheet.working.append(line._replace(keys=(key,)))


def motion_line(sheet: Worksheet, quantity: Result, phase: Phase, angle: float, order: int) -> Formula:
    """For the lift, or a derivative of it, at some angle of a stroke. The line's name says where its θ or ψ is from."""
    line = _line(sheet, quantity, phase, angle, order, -1 if order == 1 and phase.stroke.change < 0 else 1)
    origin = "θ from the base circle" if line.name.endswith("flank") else "ψ from full lift"
    has_angle = origin[0] in line.formula.partition(" = ")[2]
    return line._replace(name=f"{quantity.label}, with {origin}" if has_angle else quantity.label)


def _line(sheet: Worksheet, result: Result, phase: Phase, angle: float, order: int, sign: int) -> Formula:
    """The books' formula for a result at some angle. The outcome is the result's own, which is free of noise."""
    piece = phase.piece
    assert isinstance(piece, ContourPiece)
    rising = piece.rising_angle((angle - phase.stroke.start) / phase.stroke.span)
    letter, own = ("θ", rising) if piece.is_flank else ("ψ", piece.law.lobe.ascent - rising)
    own = sheet.let(letter, round(own, 4) + 0.0, "deg")
    formulas, is_timed = formulas_of(piece.law, piece.is_flank), result.unit != "mm"
    formula = formulas.written(order, f"[{letter}]" if own or order < 2 else "", sign, is_timed)
    label = f"{result.label}, on the {'flank' if piece.is_flank else 'nose'}"
    sheet.derive("", label, result.unit, result.symbol, formula)
    return sheet.working.pop()._replace(outcome=result.in_words(result.analytic, sheet.show))
