"""The lines of working for the pressure angle, the curvature and the face."""

import math
from collections.abc import Iterator

import numpy as np

from drafting.case.display import figure
from drafting.results.analysis import Analysis, Formula
from drafting.topics.cam.analytic.contact import arm_at_rest, contact
from drafting.topics.cam.analytic.extremes import CamExtremes, Peak, of_stroke
from drafting.topics.cam.analytic.motion import State, phase_at
from drafting.topics.cam.model.mechanism import Cam


def profile_lines(extremes: CamExtremes, analysis: Analysis) -> Iterator[Formula]:
    """Each names the results that it gives. An oscillating face, or an arm over a wedge, has no short formula."""
    cam, show = extremes.cam, analysis.show
    if cam.is_flat and not cam.swings:
        yield from _flat(extremes, analysis)
    elif not cam.swings or (cam.is_disc and not cam.is_flat):
        yield _pressure_angle(cam, extremes.pressure_angle, analysis, "pressure_angle_max", "pitch_*")
        for stroke in cam.moving:
            peak = of_stroke(extremes.pressure_angles, stroke.number)
            yield _pressure_angle(cam, peak, analysis, f"pressure_angle_max_{stroke.number}")
        phase = phase_at(cam, cam.shown)
        angle = float(np.squeeze(contact(cam, phase.state(cam.shown)).pressure_angle))
        yield _pressure_angle(cam, Peak(angle, cam.shown, phase), analysis, "pressure_angle")
    if cam.radius and not extremes.corners:
        numbers = f"{show(1 / extremes.sharpest.value, 'mm')} − {show(cam.radius, 'mm')}"
        name, least = f"Least radius, at {_where(cam, extremes.sharpest.angle, analysis)}", extremes.least_radius
        yield Formula(name, "ρ = ρ_{pitch} − r", numbers, show(least, "mm"), ("curvature_radius_min",))


def _where(cam: Cam, angle: float, analysis: Analysis) -> str:
    return analysis.show(cam.along_cycle(angle), cam.cycle_unit)


def _pressure_angle(cam: Cam, peak: Peak, analysis: Analysis, key: str, *others: str) -> Formula:
    slope, offset, lift, prime, length = (
        analysis.show.number(value, "mm")
        for value in (abs(peak.state.slope), abs(cam.offset), peak.state.lift, cam.prime, cam.length)
    )
    name = f"Pressure angle, at {_where(cam, peak.angle, analysis)}"
    if cam.swings:
        formula, numbers = _tangent_on_arm(cam, peak.state, analysis)
        name += "; the arm L has swung ψ, to δ from AO"
    elif cam.shape == "wedge":
        formula, numbers = "ds/dx", figure(abs(peak.state.slope) * math.tau / cam.length)
    elif not cam.is_disc:
        formula, numbers = "2π(ds/dθ)/L", f"2π × {slope}/{length}"
    elif cam.offset:
        sign = "−" if cam.sense * cam.offset * peak.state.slope > 0 else "+"
        formula = f"|ds/dθ {sign} e|/(√(R_{{p}}² − e²) + s)"
        numbers = f"|{slope} {sign} {offset}|/(√({prime}² − {offset}²) + {lift})"
    else:
        formula, numbers = "(ds/dθ)/(R_{p} + s)", f"{slope}/({prime} + {lift})"
    symbol, angle = analysis.results[key].symbol or "φ_{θ}", analysis.show(analysis[key], "deg")
    return Formula(name, f"tan {symbol} = {formula}", numbers, angle, (key, *others))


def _tangent_on_arm(cam: Cam, state: State, analysis: Analysis) -> tuple[str, str]:
    """Of the pressure angle, for an arm of length L that swings through ψ: the formula, and its numbers."""
    rest, away = arm_at_rest(cam)
    opening = analysis.show(abs(np.angle(rest / -cam.pivot, deg=True)) + state.lift, "deg")
    arm, centres = (analysis.show.number(length, "mm") for length in (cam.arm, abs(cam.pivot)))
    sign, slope = "−" if cam.sense * away * state.slope > 0 else "+", figure(abs(math.radians(state.slope)))
    return (
        f"|L·(1 {sign} dψ/dθ) − AO·cos δ|/(AO·sin δ)",
        f"|{arm} × (1 {sign} {slope}) − {centres} × cos\u00a0{opening}|/({centres} × sin\u00a0{opening})",
    )


def _flat_radius(cam: Cam, state: State, analysis: Analysis, key: str, what: str, symbol: str) -> Formula:
    base, lift, bend = (analysis.show.number(abs(value), "mm") for value in (cam.base, state.lift, state.bend))
    numbers = f"{base} + {lift} {'−' if state.bend < 0 else '+'} {bend}"
    name, radius = f"{what}, at {_where(cam, state.angle, analysis)}", analysis.show(analysis[key], "mm")
    least = "r_{1}" if cam.contour else "R_{b}"
    return Formula(name, f"{symbol} = {least} + s + d²s/dθ²", numbers, radius, (key,))


def _flat(extremes: CamExtremes, analysis: Analysis) -> Iterator[Formula]:
    cam, show = extremes.cam, analysis.show
    if not extremes.corners:
        yield _flat_radius(cam, extremes.sharpest.state, analysis, "curvature_radius_min", "Least radius", "ρ")
    state = phase_at(cam, cam.shown).clean_state(cam.shown)
    yield _flat_radius(cam, state, analysis, "curvature_radius", "Radius", "ρ_{θ}")
    on_rise, on_fall = reversed(extremes.reach) if cam.sense > 0 else extremes.reach
    slopes = [abs(cam.lengths.clean(reach + cam.offset)) for reach in (on_rise, on_fall)]
    numbers = " + ".join(show.number(slope, "mm") for slope in slopes)
    formula = "w = (ds/dθ)_{max} − (ds/dθ)_{min}"
    yield Formula("Width of the face", formula, numbers, show(analysis["face_width"], "mm"), ("face_*",))
