"""The lines of working for the motion, in the forms that a textbook gives."""

import math
from collections.abc import Iterator

from drafting.case.display import Display, figure
from drafting.case.units import RPM, SPIN
from drafting.results.analysis import Analysis, Formula
from drafting.topics.cam.analytic.motion import factors, phase_at
from drafting.topics.cam.analytic.peaks import cam_speed, span_key, speed_as_typed, time_for, where_shown
from drafting.topics.cam.model.laws import Law
from drafting.topics.cam.model.mechanism import FollowerMotion
from drafting.topics.cam.model.programme import CamStroke

_EXACT = {"shm": ("(π/2)", "(π²/2)", "(π³/2)"), "cycloidal": ("2", "2π", "4π²")}
_POWERS = ("", "", "²", "³")


def motion_lines(cam: FollowerMotion, analysis: Analysis) -> Iterator[Formula]:
    """For every result of the motion. Each names the results that it gives."""
    if cam.omega:
        yield from _speed(cam, cam.omega, analysis.show)
    for stroke in cam.strokes:
        if stroke.number and cam.omega:
            yield _timing(cam, stroke, cam.omega, analysis.show)
        if stroke.law and not cam.contour:
            yield from _peaks(cam, stroke, stroke.law, analysis)


def _line(analysis: Analysis, key: str, name: str, formula: str, numbers: str) -> Formula:
    result = analysis.results[key]
    return Formula(name, formula, numbers, result.in_words(result.analytic, analysis.show), (key,))


def _name(stroke: CamStroke) -> str:
    return f"{stroke.word.capitalize()} ({stroke.number})"


def _time(cam: FollowerMotion, stroke: CamStroke) -> str:
    return f"{figure(time_for(cam, stroke.span))}\u00a0s"


def _lift(cam: FollowerMotion, lift: float, show: Display) -> str:
    return f"{figure(math.radians(lift))}\u00a0rad" if cam.swings else show(lift, "mm")


def _speed(cam: FollowerMotion, omega: float, show: Display) -> Iterator[Formula]:
    cycle, speed, slides = show(time_for(cam, 360), "s"), show(*cam_speed(cam)), cam.shape == "wedge"
    whole, amount = ("L", show(cam.length, "mm")) if slides else ("60", "60")
    letter = "V" if slides else "N"
    if cam.is_timed:
        times = " + ".join(figure(time_for(cam, stroke.span)) for stroke in cam.strokes)
        yield Formula("One cycle", "T = Σt", times if len(cam.strokes) > 1 else "", cycle, ("cycle_time",))
        yield Formula("Speed of the cam", f"{letter} = {whole}/T", f"{amount}/{cycle}", speed, ("cam_speed",))
        return
    if slides:
        yield Formula("One cycle", "T = L/V", f"{amount}/({speed_as_typed(cam, 4)})", cycle, ("cycle_time",))
        return
    size, name, spin = SPIN.factors[cam.speed_unit], "Cam's speed", show(omega, "rad/s")
    if size == RPM:
        yield Formula(name, "ω = 2πN/60", f"2π × {figure(omega / RPM)}/60", spin)
        yield Formula("One cycle", "T = 60/N", f"60/{speed}", cycle, ("cycle_time",))
        return
    if size == math.tau:
        yield Formula(name, "ω = 2πn", f"2π × {figure(omega / size)}", spin)
    elif size != 1:
        yield Formula(name, f"ω = {speed_as_typed(cam)}", "", spin)
    yield Formula("One cycle", "T = 2π/ω", f"2π/{figure(omega)}", cycle, ("cycle_time",))
    yield Formula("Speed in rpm", "N = 60ω/2π", f"60 × {figure(omega)}/2π", speed, ("cam_speed",))


def _timing(cam: FollowerMotion, stroke: CamStroke, omega: float, show: Display) -> Formula:
    """A stroke's time from its length, or else its length from its time."""
    at, time, slides = f"_{{{stroke.number}}}", _time(cam, stroke), cam.shape == "wedge"
    span = show(cam.along_cycle(stroke.span), cam.cycle_unit)
    if cam.is_timed:
        what, formula = ("travel", f"l{at} = L t{at}/T") if slides else ("angle", f"β{at} = 360° t{at}/T")
        numbers = f"{show(cam.along_cycle(360), cam.cycle_unit)} × {time}/{show(time_for(cam, 360), 's')}"
        return Formula(f"{_name(stroke)}: {what}", formula, numbers, span, (span_key(cam, stroke),))
    if stroke.time_unit:
        what, formula = ("travel", f"l{at} = V t{at}") if slides else ("angle", f"β{at} = ω t{at}")
        speed = speed_as_typed(cam, 4) if slides else show(omega, "rad/s")
        return Formula(f"{_name(stroke)}: {what}", formula, f"{speed} × {time}", span, (span_key(cam, stroke),))
    formula, numbers = "β/ω", f"({span} × π/180°)/{figure(omega)}"
    if slides:
        formula, numbers = "l/V", f"{span}/({speed_as_typed(cam, 4)})"
    return Formula(f"{_name(stroke)}: time", f"t{at} = {formula}", numbers, time, (f"motion_time_{stroke.number}",))


def _peaks(cam: FollowerMotion, stroke: CamStroke, law: Law, analysis: Analysis) -> Iterator[Formula]:
    peaks, number, lift = factors(law), stroke.number, _lift(cam, abs(stroke.change), analysis.show)
    usual = figure(peaks.velocity), figure(max(peaks.acceleration, peaks.retardation)), figure(peaks.jerk)
    speed, bend, jerk = _EXACT.get(law.name, usual) if law.is_even else usual

    def peak(what: str, key: str, factor: str, letter: str, divisor: str) -> Formula:
        key, name = f"{key}_{number}", f"{_name(stroke)}: {what}"
        result = analysis.results[key]
        if result.analytic is None:
            jumping = "acceleration" if what == "jerk" else "velocity"
            return Formula(name, f"the {jumping} changes in no time", "", "∞", (key,))
        formula = f"{factor}\u00a0h/{letter}".removeprefix("1\u00a0")
        numbers = f"{factor} × {lift}/{divisor}".removeprefix("1 × ")
        return _line(analysis, key, name, f"{result.symbol} = {formula}", numbers)

    if cam.shape == "wedge":
        yield peak("slope", "slope_max", speed, "l", analysis.show(cam.along_cycle(stroke.span), "mm"))
    else:
        yield peak("slope", "slope_max", speed, "β", figure(math.radians(stroke.span)))
    if not cam.omega:
        return
    letter, time = f"t_{{{number}}}", _time(cam, stroke)
    yield peak("velocity", "v_max", speed, letter, time)
    if law.is_even:
        line = peak("acceleration", "a_max", bend, f"{letter}²", f"({time})²")
        yield line._replace(keys=(*line.keys, f"acceleration_{number}", f"retardation_{number}"))
    else:
        for key in ("acceleration", "retardation"):
            line = peak(key, key, figure(getattr(peaks, key)), f"{letter}²", f"({time})²")
            yield line._replace(keys=(*line.keys, f"a_max_{number}"))
    yield peak("jerk", "jerk_max", jerk, f"{letter}³", f"({time})³")


def state_lines(cam: FollowerMotion, analysis: Analysis) -> Iterator[Formula]:
    """At the angle shown. The law is f, which runs from 0 to 1 as the share u of the stroke does."""
    show, phase = analysis.show, phase_at(cam, cam.shown)
    stroke, where = phase.stroke, where_shown(cam, show)
    rates = {"v": "Velocity", "a": "Acceleration", "jerk": "Jerk"} if cam.omega else {}
    if stroke.law is None:
        lift = show(stroke.lift, cam.lift_unit)
        yield Formula(f"Lift {where}", "the follower dwells, and so is at rest", "", lift, ("lift", *rates))
        return
    share, sign = (cam.shown - stroke.start) / stroke.span, "+" if stroke.change > 0 else "−"
    place, start, span = (
        show.number(cam.along_cycle(each), cam.cycle_unit) for each in (cam.shown, stroke.start, stroke.span)
    )
    formula = "u = (x − x_{0})/l" if cam.shape == "wedge" else "u = (θ − θ_{0})/β"
    yield Formula(
        f"Share of the {stroke.word}", formula, f"({place} − {start})/{span}", figure(share), ("lift", *rates)
    )

    def law_at(order: int) -> str:
        value = phase.magnitude(order).clean(phase.derivative(cam.shown, order))
        factor = value * math.radians(stroke.span) ** order / stroke.change
        return f"({figure(factor)})" if factor < 0 else figure(factor)

    low, height = (show.number(each, cam.lift_unit) for each in (stroke.lift, abs(stroke.change)))
    done = figure(abs(phase.magnitude(0).clean(phase.piece.at(share) * stroke.change) / stroke.change))
    yield _line(analysis, "lift", f"Lift {where}", f"s = s_{{0}} {sign} h f(u)", f"{low} {sign} {height} × {done}")
    lead = sign.strip("+")
    for order, (key, what) in enumerate(rates.items(), 1):
        power = _POWERS[order]
        formula = f"{lead}h f{'′″‴'[order - 1]}(u)/t_{{{stroke.number}}}{power}"
        numbers = f"{lead}{_lift(cam, abs(stroke.change), show)} × {law_at(order)}/({_time(cam, stroke)}){power}"
        yield _line(analysis, key, f"{what} {where}", formula, numbers)
