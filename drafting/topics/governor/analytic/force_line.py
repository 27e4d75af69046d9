"""The results of a governor whose controlling force is F = a r + b, with their working."""

import math

from drafting.board.noise import equal, exceeds
from drafting.case.errors import CaseError
from drafting.case.units import RPM
from drafting.results.worksheet import Worksheet
from drafting.topics.governor.analytic.verdicts import add_spread, add_verdict
from drafting.topics.governor.model.force_line import LineGovernor, LinePoint
from drafting.topics.governor.model.keys import EXAMPLES

_OF_SPRING = "spring_* sleeve_lift arm_angle_? roller_force_? pivot_force_? effort power *ing_? insensitiveness_?"


def work_out_line(governor: LineGovernor) -> Worksheet:
    sheet = Worksheet(show=governor.case.show, with_units=True)
    sheet.let("f", governor.friction, "N")
    if governor.mass:
        sheet.let("m", governor.mass, "kg")
    fixed = [point for point in governor.points if point.facts == 2]
    for point in fixed:
        _add_point(sheet, governor, point)
    _add_line(sheet, governor, fixed)
    for point in governor.points:
        if point not in fixed:
            _add_point(sheet, governor, point)
        _add_speeds(sheet, governor, point)
    _add_range(sheet, governor)
    _add_isochronism(sheet, governor)
    _say_what_is_lacking(sheet, governor)
    return sheet


def stiffness_for(mass: float, speed: float) -> float:
    """mω², in N/mm: the slope of the centrifugal force at this speed."""
    return mass * (speed * RPM) ** 2 / 1000


def _speed_for(mass: float, stiffness: float) -> float:
    return math.sqrt(1000 * stiffness / mass) / RPM


def _label(what: str, point: LinePoint) -> str:
    return f"{what} at point {point.mark}"


def _add_point(sheet: Worksheet, governor: LineGovernor, point: LinePoint) -> None:
    """Its radius and force, from its own two facts or else from its one and the line."""
    r, force, speed = (f"{letter}_{{{point.mark}}}" for letter in "rFN")
    radius_key, force_key = f"radius_{point.name}", f"controlling_force_{point.name}"
    spin, rate = f"[m]·(π·[{speed}]/30)²", math.nan
    if point.speed and governor.mass:
        rate = stiffness_for(governor.mass, sheet.let(speed, point.speed, "rpm"))
    if point.force:
        sheet.add(force_key, _label("Force", point), sheet.let(force, point.force, "N"), "N", force, listed=False)
    if point.radius:
        radius = sheet.let(r, point.radius, "mm")
        if point.is_extreme:
            sheet.add(radius_key, _label("Radius", point), radius, "mm", r, listed=False)
    else:
        if point.force and point.speed:
            radius, how = point.force / rate, f"[{force}]/({spin})"
        elif point.force:
            radius, how = (point.force - sheet["intercept"]) / sheet["slope"], f"([{force}] − [b])/[a]"
        else:
            gap = rate - sheet["slope"]
            radius, how = 0 if equal(rate, sheet["slope"]) else sheet["intercept"] / gap, f"[b]/({spin} − [a])"
        if radius <= 0:
            raise CaseError("no one radius on this line gives that. Check it against the line.", point.key)
        sheet.find(radius_key, _label("Radius", point), radius, "mm", r, how)
    if point.force:
        return
    if point.facts == 2:
        value, how = rate * radius, f"{spin}·[{r}]"
    else:
        value, how = sheet["slope"] * radius + sheet["intercept"], f"[a]·[{r}] + [b]"
    if sheet.find(force_key, _label("Force", point), value, "N", force, how) <= 0:
        least = sheet.show(-sheet["intercept"] / sheet["slope"], "mm")
        raise CaseError(f"the line gives no inward force here. Give a radius over {least}, or check it.", point.key)


def _add_line(sheet: Worksheet, governor: LineGovernor, fixed: list[LinePoint]) -> None:
    places = [(sheet[f"radius_{point.name}"], sheet[f"controlling_force_{point.name}"]) for point in fixed]
    sheet.judge_by("N", *(force for _, force in places), *filter(None, [governor.intercept]))
    first = f"_{{{fixed[0].mark}}}" if fixed else ""
    label = "Slope of the line"
    if governor.slope is not None:
        slope = sheet.let("a", governor.slope, "N/mm")
        sheet.add("slope", label, slope, "N/mm", "a", listed=False)
    else:
        if governor.intercept is None:
            (start, low), how = places[0], "([F_{2}] − [F_{1}])/([r_{2}] − [r_{1}])"
        else:
            (start, low), how = (0, sheet.let("b", governor.intercept, "N")), f"([F{first}] − [b])/[r{first}]"
        end, high = places[-1]
        if equal(start, end):
            raise CaseError("the two positions are at one radius. Give two different ones.", fixed[-1].key)
        if equal(low, high) or (high - low) / (end - start) < 0:
            raise CaseError(
                "a spring's controlling force grows with the radius, and this does not. Check it.", "forces"
            )
        slope = sheet.find("slope", label, (high - low) / (end - start), "N/mm", "a", how)
    label = "Intercept of the line"
    if governor.intercept is not None:
        sheet.add("intercept", label, sheet.let("b", governor.intercept, "N"), "N", "b", listed=False)
    else:
        sheet.find("intercept", label, places[0][1] - slope * places[0][0], "N", "b", f"[F{first}] − [a]·[r{first}]")


def _add_speeds(sheet: Worksheet, governor: LineGovernor, point: LinePoint) -> None:
    at, force, friction = f"_{{{point.mark}}}", sheet[f"controlling_force_{point.name}"], governor.friction
    if not exceeds(force, friction):
        given, limit = sheet.show.apart(friction, force, "N")
        raise CaseError(
            f"friction of {given} holds the balls out, even at rest. It must be under {limit}.", "ball_friction"
        )
    if governor.mass:
        speed = _speed_for(governor.mass, force / (point.radius or sheet[f"radius_{point.name}"]))
        key, label = f"speed_{point.name}", _label("Speed without friction" if friction else "Speed", point)
        if point.speed:
            sheet.add(key, label, speed, "rpm", f"N{at}", listed=False)
        else:
            sheet.find(key, label, speed, "rpm", f"N{at}", f"(30/π)·√([F{at}]/([m]·[r{at}]))")
        if friction:
            for way, sign, primes, name in (1, "+", "′", "rising"), (-1, "−", "″", "falling"):
                value, how = speed * math.sqrt(1 + way * friction / force), f"[N{at}]·√(1 {sign} [f]/[F{at}])"
                key, label = f"speed_{name}_{point.name}", _label(f"Speed, {name},", point)
                sheet.find(key, label, value, "rpm", f"N{primes}{at}", how, listed=False)
    if friction:
        spread = math.sqrt(1 + friction / force) - math.sqrt(1 - friction / force)
        how = f"√(1 + [f]/[F{at}]) − √(1 − [f]/[F{at}])"
        sheet.find(f"insensitiveness_{point.name}", _label("Insensitiveness", point), spread, "", f"i{at}", how)


def _add_range(sheet: Worksheet, governor: LineGovernor) -> None:
    extremes = [point for point in governor.points if point.is_extreme]
    if not (governor.mass and len(extremes) == 2):
        return
    ends = []
    for key, label, pick, way in (("min", "Least", min, "falling_"), ("max", "Greatest", max, "rising_")):
        own = [sheet.results[f"speed_{way if governor.friction else ''}{point.name}"] for point in extremes]
        end = pick(own, key=lambda result: sheet[result.key])
        ends.append(
            sheet.find(
                f"speed_{key}",
                f"{label} speed",
                sheet[end.key],
                "rpm",
                f"N_{{{key}}}",
                f"[{end.symbol}]",
                listed=bool(governor.friction),
            )
        )
    least, most = ends
    add_spread(sheet, least, most)


def _add_isochronism(sheet: Worksheet, governor: LineGovernor) -> None:
    """More initial tension lifts the whole line, and leaves its slope."""
    intercept = sheet["intercept"]
    if intercept < 0:
        add_verdict(sheet, 1, "b < 0")
    elif intercept > 0:
        add_verdict(sheet, -1, "b > 0")
        sheet.warn("unstable", "The governor is unstable: its line meets the axis of force above the origin.")
    else:
        add_verdict(sheet, 0, "b = 0")
    note = "the initial tension to add, as a force at each ball"
    if intercept > 0:
        note += "; negative, since the spring must be eased"
    sheet.find(
        "isochronous_tension", "Isochronous tension", -intercept, "N", "ΔF", "−[b]" if intercept else "−b", note=note
    )
    if governor.mass:
        speed = _speed_for(governor.mass, sheet["slope"])
        sheet.find("isochronous_speed", "Isochronous speed", speed, "rpm", "N_{i}", "(30/π)·√([a] / [m])")


def _say_what_is_lacking(sheet: Worksheet, governor: LineGovernor) -> None:
    if not governor.mass:
        sheet.lack("the speeds", "*speed* sensitiveness", EXAMPLES["ball"])
    if sum(point.is_extreme for point in governor.points) < 2:
        sheet.lack("a range of speed", "*_1 *_2 speed_m* speed_range sensitiveness", "radii = [100, 200]")
    if governor.case.type == "hartnell":
        sheet.lack("the spring", _OF_SPRING, EXAMPLES["ball_arm"], EXAMPLES["sleeve_arm"])
        return
    if not governor.friction:
        sheet.lack("the insensitiveness", "insensitiveness_* speed_rising_* speed_falling_*", 'ball_friction = "5 N"')
    if governor.case.ask and not governor.case.at_radius:
        sheet.lack("a further radius", "*_at_radius", "at_radius = 125")
