"""Paths, arcs and angles of contact, and the sliding at their ends."""

import math

from drafting.case.display import Display, figure
from drafting.case.units import RPM
from drafting.results.analysis import TURNING, Analysis, Formula
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.profile.cutting import Cut
from drafting.topics.gears.analytic.profile.cycloid import rolled_to
from drafting.topics.gears.model.words import called, sub

PHASES = ("approach", "recess")


def involute_paths(pair: GearPair) -> tuple[float, float]:
    """Of approach and of recess."""
    pinion, wheel = pair.gears
    approach = pair.pitch_place - pair.place(wheel, wheel.tip_radius)
    recess = pair.place(pinion, pinion.tip_radius) - pair.pitch_place
    return pair.magnitude.clean(approach), pair.magnitude.clean(recess)


def add_involute_contact(analysis: Analysis, show: Display, pair: GearPair) -> None:
    (pinion, wheel), (approach, recess) = pair.gears, involute_paths(pair)
    cosine, angle = math.cos(pair.obliquity), show(math.degrees(pair.obliquity), "deg")
    add_paths(analysis, approach, recess)
    add_arcs(analysis, pair, approach / cosine, recess / cosine)
    w = "" if pair.is_standard else "w"
    symbol = "φ_{w}" if pair.obliquity != pinion.obliquity else "φ"
    for gear, phase, name, length in ((wheel, "approach", "KP", approach), (pinion, "recess", "PL", recess)):
        tip, base, pitch = (
            show.number(r, "mm") for r in (gear.tip_radius, gear.base_radius, pair.working_radius(gear))
        )
        if gear.is_rack:
            height = show.number(pair.magnitude.clean(gear.tip_radius - pair.working_radius(gear)), "mm")
            reach = "h_{a2}" if pair.is_standard else "(h_{a2} + r_{1} − a)"
            formula, figures = f"{reach}/sin φ", f"{height}/sin {angle}"
        else:
            tangent = f"√({sub('r', gear, 'a')}² − {sub('r', gear, 'b')}²)"
            formula = " − ".join(gear.by_side(tangent, f"{sub('r', gear, w)} sin {symbol}"))
            tangent = f"√({tip}² − {base}²)" if gear.tip_radius > gear.base_radius else "0"
            figures = " − ".join(gear.by_side(tangent, f"{pitch} sin {angle}"))
        keys = (f"path_{phase}",)
        analysis.working.append(Formula(f"Path of {phase}", f"{name} = {formula}", figures, show(length, "mm"), keys))
    figures = f"{show.number(approach + recess, 'mm')}/cos {angle}"
    arc = show(analysis["arc_of_contact"], "mm")
    analysis.working.append(
        Formula("Arc of contact", f"GH = (KP + PL)/cos {symbol}", figures, arc, ("arc_of_contact",))
    )
    work_ratio(analysis, show, pair)
    add_sliding(analysis, show, pair, abs(approach), abs(recess))


def add_cycloidal_contact(analysis: Analysis, show: Display, pair: GearPair) -> None:
    """The path is an arc of a generating circle, as long as the arc of the pitch circle that it has rolled on."""
    arcs, chords, angles = [], [], []
    for gear, phase in zip(pair.gears[::-1], PHASES, strict=True):
        assert gear.rolling
        circle = gear.rolling[0]
        arc = rolled_to(gear, gear.side * circle, gear.tip_radius)
        arcs.append(arc)
        chords.append(2 * circle * math.sin(arc / circle / 2))
        angles.append(math.degrees(arc / circle / 2))
        analysis.working.append(_rolling_line(show, gear, circle, arc, phase))
    add_paths(analysis, *arcs)
    add_arcs(analysis, pair, *arcs)
    numbers, whole = " + ".join(show.number(arc, "mm") for arc in arcs), show(sum(arcs), "mm")
    analysis.working.append(Formula("Arc of contact", "GH = GP + PH", numbers, whole, ("arc_of_contact",)))
    for phase, angle, point in zip(PHASES, angles, "KL", strict=True):
        analysis.add(f"pressure_angle_{phase}", f"Pressure angle at {point}", angle, "deg")
    work_ratio(analysis, show, pair)
    add_sliding(analysis, show, pair, *chords)


def _rolling_line(show: Display, gear: Gear, circle: float, arc: float, phase: str) -> Formula:
    rho, tip, apart = (show.number(r, "mm") for r in (circle, gear.tip_radius, gear.radius + gear.side * circle))
    if gear.is_rack:
        formula, numbers = "ρ acos(1 − h_{a2}/ρ)", f"{rho} acos(1 − {tip}/{rho})"
    else:
        sign, minus = ("−", "−") if gear.is_ring else ("+", "")
        centres = f"({sub('r', gear)} {sign} ρ)"
        formula = f"ρ acos({minus}({centres}² + ρ² − {sub('r', gear, 'a')}²)/(2 {centres} ρ))"
        numbers = f"{rho} acos({minus}({apart}² + {rho}² − {tip}²)/(2 × {apart} × {rho}))"
    name, keys = "GP" if phase == "approach" else "PH", (f"arc_{phase}", f"path_{phase}")
    return Formula(f"Arc of {phase}", f"{name} = {formula}", numbers, show(arc, "mm"), keys)


def add_paths(analysis: Analysis, approach: float, recess: float) -> None:
    analysis.add("path_approach", "Path of approach", approach, "mm", "KP")
    analysis.add("path_recess", "Path of recess", recess, "mm", "PL")
    analysis.add("path_of_contact", "Path of contact", approach + recess, "mm", "KL")


def add_arcs(analysis: Analysis, pair: GearPair, approach: float, recess: float) -> None:
    add, arc, radius = analysis.add, approach + recess, pair.working_radius(pair.pinion)
    add("arc_approach", "Arc of approach", approach, "mm", "GP")
    add("arc_recess", "Arc of recess", recess, "mm", "PH")
    add("arc_of_contact", "Arc of contact", arc, "mm", "GH")
    add("contact_ratio", "Contact ratio", arc / (math.tau * radius / pair.pinion.teeth), "", "ε")
    for gear in (gear for gear in pair.gears if not gear.is_rack):
        name, degrees = gear.name, math.degrees(1 / pair.working_radius(gear))
        add(f"action_angle_{name}", f"Angle of action of {called(gear)}", arc * degrees, "deg")
        add(f"approach_angle_{name}", f"Angle of approach of {name}", approach * degrees, "deg", listed=False)
        add(f"recess_angle_{name}", f"Angle of recess of {name}", recess * degrees, "deg", listed=False)


def work_ratio(analysis: Analysis, show: Display, pair: GearPair) -> None:
    arc, radius = show.number(analysis["arc_of_contact"], "mm"), pair.working_radius(pair.pinion)
    pitch, r = ("p", "r_{1}") if pair.obliquity == pair.pinion.obliquity else ("p_{w}", "r_{w1}")
    numbers = f"{arc}/{show.number(math.tau * radius / pair.pinion.teeth, 'mm')}"
    ratio = figure(analysis["contact_ratio"])
    analysis.working.append(Formula("Contact ratio", f"ε = GH/{pitch}", numbers, ratio, ("contact_ratio",)))
    numbers, angle = f"{arc}/{show.number(radius, 'mm')} rad", show(analysis["action_angle_pinion"], "deg")
    analysis.working.append(Formula("Pinion turns", f"GH/{r}", numbers, angle, ("action_angle_pinion",)))


def add_sliding(analysis: Analysis, show: Display, pair: GearPair, *distances: float) -> None:
    """P is the instant centre of the relative motion, and `distances` are those of K and L from it."""
    add, radius, speed = analysis.add, pair.working_radius(pair.pinion), pair.speed
    for phase, point, distance in zip(PHASES, "KL", distances, strict=True):
        ratio = (1 + pair.turns) * distance / radius
        add(f"sliding_ratio_{phase}", f"Sliding over rolling at {point}", ratio, listed=speed is None)
    if speed is None:
        return
    add_speeds(analysis, pair, speed)
    spins, numbers = "ω_{1}", f"{figure(abs(speed))}"
    if pair.turns:
        sign = "+" if pair.turns > 0 else "−"
        spins, numbers = f"(ω_{{1}} {sign} ω_{{2}})", f"({numbers} {sign} {figure(abs(speed * pair.turns))})"
    for phase, point, distance in zip(PHASES, "KL", distances, strict=True):
        sliding = abs(speed) * (1 + pair.turns) * distance / 1000
        add(f"sliding_{phase}", f"Sliding speed at {point}", sliding, "m/s")
        figures = f"{numbers} rad/s × {show(distance, 'mm')}"
        # A cycloidal path is an arc, and the distance from P its chord.
        length = "KP" if point == "K" else "PL"
        if not pair.is_involute:
            length = f"chord P{point}"
        keys = (f"sliding_{phase}", "sliding_max")
        analysis.working.append(
            Formula(f"Sliding at {point}", f"{spins} {length}", figures, show(sliding, "m/s"), keys)
        )
    greatest = max(analysis["sliding_approach"], analysis["sliding_recess"])
    add("sliding_max", "Greatest sliding speed", greatest, "m/s", listed=False)


def add_speeds(analysis: Analysis, pair: GearPair, speed: float) -> None:
    analysis.add("speed_pinion", "Speed of pinion", speed / RPM, "rpm", senses=TURNING, listed=False)
    if not pair.wheel.is_rack:
        analysis.add("speed_wheel", "Speed of wheel", -speed * pair.turns / RPM, "rpm", senses=TURNING)
    analysis.add(
        "pitch_line_speed", "Pitch-line speed", abs(speed) * pair.working_radius(pair.pinion) / 1000, "m/s", "v"
    )


def add_longest_path(analysis: Analysis, pair: GearPair) -> None:
    if pair.is_external:
        longest = pair.centre_distance * math.sin(pair.obliquity)
        analysis.add("path_max", "Longest path", longest, "mm", "MN", listed=False)
        analysis.add("arc_max", "Longest arc of contact", longest / math.cos(pair.obliquity), "mm", listed=False)


def ratio_as_cut(pair: GearPair, cut: Cut) -> float:
    """What is left of the contact once undercut, points and relief have taken their share."""
    pinion, wheel = pair.gears
    start = max(pair.place(wheel, cut.wheel.tip_radius), pair.place(pinion, cut.pinion.form_radius))
    end = min(pair.place(pinion, cut.pinion.tip_radius), pair.place(wheel, cut.wheel.form_radius))
    return max(0, pair.magnitude.clean(end - start)) / pinion.base_pitch


def add_true_contact(analysis: Analysis, pair: GearPair, cut: Cut) -> None:
    ratio = ratio_as_cut(pair, cut)
    lessened = ratio < analysis["contact_ratio"] - 5e-4
    analysis.add("contact_ratio_as_cut", "Contact ratio of the teeth as cut", ratio, listed=lessened)
