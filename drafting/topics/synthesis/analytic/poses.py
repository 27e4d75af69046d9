"""A coupler guided through its poses. x and y are fixed axes, and u and v run along and across the coupler."""

from collections.abc import Sequence
from itertools import combinations

from drafting.board.geometry import Line, cross, dot, polar, unit
from drafting.board.noise import Magnitude
from drafting.case.errors import CaseError
from drafting.results.analysis import TURNING
from drafting.results.worksheet import Worksheet
from drafting.topics.synthesis.analytic import circles
from drafting.topics.synthesis.analytic.circles import Point, distance, find_point, known_point
from drafting.topics.synthesis.analytic.lengths import find_bearing, find_length, judge_lengths, leads_to
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition, guiding_design, short_way
from drafting.topics.synthesis.model.keys import CouplerPose
from drafting.topics.synthesis.model.tasks import Guiding, Side

_ON_GUIDE = 1e-7  # of the figure's size


def guide_through(sheet: Worksheet, task: Guiding) -> LinkageDesign | None:
    judge_lengths(sheet, task.spread)
    for number, pose in enumerate(task.poses, 1):
        known_point(sheet, "xy", str(number), pose.at)
        sheet.let(f"γ_{{{number}}}", pose.angle, "deg")
    _add_poles(sheet, task)
    if task.has_poles_only:
        sheet.lack("the linkage", "length_* x_? y_? transmission_*", "pins = [[0, 0], [100, 0]]")
        return None
    pivot, crank_pins = _pivoted(sheet, task, task.crank)
    if task.slides:
        output_pins = _slider_pins(sheet, task)
    else:
        output_pivot, output_pins = _pivoted(sheet, task, task.follower)
        _check_apart(sheet, pivot, output_pivot, "fixed")
        find_length(sheet, "frame", distance(output_pivot, pivot))
    _check_apart(sheet, crank_pins[0], output_pins[0], "moving")
    find_length(sheet, task.coupler, distance(output_pins[0], crank_pins[0]))
    positions = [
        PrecisionPosition(b.at, c.at, pose.at) for b, c, pose in zip(crank_pins, output_pins, task.poses, strict=True)
    ]
    return guiding_design(
        pivot.at, positions, _guide(sheet, task, pivot, output_pins) if task.slides else output_pivot.at
    )


def _add_poles(sheet: Worksheet, task: Guiding) -> None:
    is_listed = task.has_poles_only or len(task.poses) == 2
    for (i, first), (j, second) in combinations(enumerate(task.poses, 1), 2):
        name, label = f"P{i}{j}", f"Pole P_{{{i}{j}}}"
        turn = sheet.magnitude("deg").clean(short_way(second.angle - first.angle))
        sheet.add(
            f"rotation_{i}{j}",
            f"Rotation from {i} to {j}",
            turn,
            "deg",
            f"γ_{{{i}{j}}}",
            senses=TURNING,
            listed=is_listed,
        )
        if turn == 0:
            for axis in "xy":
                note = "at infinity, since the coupler does not turn"
                sheet.add(f"{axis}_{name}", f"{axis} of P_{{{i}{j}}}", None, "mm", note=note, listed=is_listed)
            continue
        half = f"cot(([γ_{{{j}}}] − [γ_{{{i}}}]) / 2)"
        across = f"([x_{{{i}}}] + [x_{{{j}}}] − ([y_{{{j}}}] − [y_{{{i}}}])·{half}) / 2"
        up = f"([y_{{{i}}}] + [y_{{{j}}}] + ([x_{{{j}}}] − [x_{{{i}}}])·{half}) / 2"
        _add_place(sheet, name, f"P_{{{i}{j}}}", find_point(sheet, label, "xy", name, across, up), is_listed)


def _add_place(sheet: Worksheet, name: str, shown: str, point: Point, is_listed: bool) -> None:
    for axis, value, symbol in (("x", point.at.real, point.x), ("y", point.at.imag, point.y)):
        sheet.add(f"{axis}_{name}", f"{axis} of {shown}", value, "mm", listed=is_listed)
        leads_to(sheet, symbol, f"{axis}_{name}")


def _placed(sheet: Worksheet, name: str, own: Point, count: int) -> list[Point]:
    """A point of the coupler, in the first `count` poses."""
    places = []
    for j in range(1, count + 1):
        across = f"[x_{{{j}}}] + [{own.x}]·cos [γ_{{{j}}}]"
        up = f"[y_{{{j}}}] + [{own.x}]·sin [γ_{{{j}}}]"
        if own.at.imag:
            across, up = f"{across} − [{own.y}]·sin [γ_{{{j}}}]", f"{up} + [{own.y}]·cos [γ_{{{j}}}]"
        places.append(find_point(sheet, f"Pin {name}_{{{j}}}", "xy", f"{name}{j}", across, up))
    return places


def _given_pins(sheet: Worksheet, task: Guiding, name: str, own: complex) -> list[Point]:
    if own == 0:
        pins = [known_point(sheet, "xy", str(number), pose.at) for number, pose in enumerate(task.poses, 1)]
    else:
        pins = _placed(sheet, name, known_point(sheet, "uv", name, own), len(task.poses))
    _add_place(sheet, name, f"{name}_{{1}}", pins[0], False)
    return pins


def _found_pins(sheet: Worksheet, task: Guiding, name: str, own: Point) -> list[Point]:
    """Only the first has its lines of working, and its symbols."""
    (first,) = _placed(sheet, name, own, 1)
    _add_place(sheet, name, f"{name}_{{1}}", first, True)
    for key, words, value, symbol in (("along", "along", own.at.real, own.x), ("left", "left of", own.at.imag, own.y)):
        sheet.add(f"{key}_{name}", f"{name} {words} the coupler's line", value, "mm", listed=False)
        leads_to(sheet, symbol, f"{key}_{name}")
    return [first._replace(at=pose.placed(own.at)) for pose in task.poses]


def _pivoted(sheet: Worksheet, task: Guiding, side: Side) -> tuple[Point, list[Point]]:
    """A link's fixed pivot, and its pin in each pose."""
    pivot_name, pin_name = side.letters
    if side.pin is not None:
        pins = _given_pins(sheet, task, pin_name, side.pin)
        pivot = _centre(sheet, task, side, pins)
    else:
        assert side.pivot is not None
        pivot = known_point(sheet, "xy", pivot_name, side.pivot)
        seen = [_seen_from_coupler(sheet, pivot_name, pivot, j) for j in range(1, len(task.poses) + 1)]
        pins = _found_pins(sheet, task, pin_name, _centre(sheet, task, side, seen))
    _add_place(sheet, pivot_name, pivot_name, pivot, side.pivot is None)
    if side.link not in task.lengths:
        find_length(sheet, side.link, distance(pins[0], pivot))
    return pivot, pins


def _seen_from_coupler(sheet: Worksheet, name: str, pivot: Point, j: int) -> Point:
    across, up, angle = f"([{pivot.x}] − [x_{{{j}}}])", f"([{pivot.y}] − [y_{{{j}}}])", f"[γ_{{{j}}}]"
    along, left = f"{across}·cos {angle} + {up}·sin {angle}", f"{up}·cos {angle} − {across}·sin {angle}"
    return find_point(sheet, f"{name} seen from pose {j}", "uv", f"{name}{j}", along, left)


def _centre(sheet: Worksheet, task: Guiding, side: Side, places: Sequence[Point]) -> Point:
    """The end of a link that is to be found, from the places of its other end."""
    pivot_name, pin_name = side.letters
    if side.pin is not None:
        label, axes, name, given, key = f"Pivot {pivot_name}", "xy", pivot_name, "pin", "pins"
    else:
        label, axes, name, given, key = f"{pin_name} on the coupler", "uv", pin_name, "fixed pivot", "pivots"
    if same := circles.coinciding(places, sheet.magnitude("mm")):
        raise CaseError(
            f"the {side.link}'s {given} lies at the pole of poses {same}, so the coupler only turns about it between "
            f"them, and no bisector places the link's other end. Move that {given}.",
            key,
        )
    if len(places) == 3:
        if circles.are_in_line(places):
            seen = "" if side.pin is not None else ", as seen from the coupler,"
            raise CaseError(
                f"the three positions of the {side.link}'s {given}{seen} lie in one straight line. Collinear points "
                "have "
                f"parallel bisectors, and the link would be infinitely long. Move that {given}, or change a pose"
                f"{', or let a slider carry it' if side.pin is not None else ''}.",
                "poses",
            )
        return circles.centre_of_three(sheet, label, axes, name, places)
    if side.link in task.lengths:
        circles.share_for_length(sheet, name, places, side.link, side.hand)
    else:
        assert task.frame_line
        _share_for_line(sheet, name, places, task.frame_line)
    return circles.on_bisector(sheet, label, axes, name, places)


def _share_for_line(sheet: Worksheet, name: str, places: Sequence[Point], line: CouplerPose) -> None:
    (first, x1, y1), (second, x2, y2) = places
    if abs(dot(unit(second - first), polar(1, line.angle))) < 1 / circles.FARTHEST:
        raise CaseError(f"the bisector on which {name} lies is parallel to this line. Turn the line.", "frame_line")
    known_point(sheet, "xy", "L", line.at)
    sheet.let("γ_{L}", line.angle, "deg")
    height = f"(([{x1}] + [{x2}]) / 2 − [x_{{L}}])·sin [γ_{{L}}] − (([{y1}] + [{y2}]) / 2 − [y_{{L}}])·cos [γ_{{L}}]"
    rate = f"([{x2}] − [{x1}])·cos [γ_{{L}}] + ([{y2}] − [{y1}])·sin [γ_{{L}}]"
    sheet.derive("", "Chords along the bisector", "", f"t_{{{name}}}", f"({height}) / ({rate})")


def _check_apart(sheet: Worksheet, one: Point, other: Point, sort: str) -> None:
    if sheet.magnitude("mm")._replace(noise=1 / circles.FARTHEST).equal(one.at, other.at):
        raise CaseError(
            f"the two {sort} pivots come to one point, so the links make a rigid triangle and no chain. That is so "
            "where the coupler only turns about one pole, and a single pin there will guide it. Else move a pivot.",
            "poses",
        )


def _slider_pins(sheet: Worksheet, task: Guiding) -> list[Point]:
    if task.follower.pin is not None:
        return _given_pins(sheet, task, "C", task.follower.pin)
    assert task.guide_angle is not None
    _check_turning(task)
    sheet.let("γ", task.guide_angle, "deg")
    for j in (2, 3):
        label = f"Across the guide, 1 to {j}"
        sheet.derive("", label, "", f"p_{{{j}}}", f"sin([γ_{{{j}}}] − [γ]) − sin([γ_{{1}}] − [γ])")
        sheet.derive("", label, "", f"q_{{{j}}}", f"cos([γ_{{{j}}}] − [γ]) − cos([γ_{{1}}] − [γ])")
        formula = f"([x_{{{j}}}] − [x_{{1}}])·sin [γ] − ([y_{{{j}}}] − [y_{{1}}])·cos [γ]"
        sheet.derive("", label, "mm", f"r_{{{j}}}", formula)
    determinant = "([p_{2}]·[q_{3}] − [p_{3}]·[q_{2}])"
    along = f"([r_{{2}}]·[q_{{3}}] − [r_{{3}}]·[q_{{2}}]) / {determinant}"
    left = f"([p_{{2}}]·[r_{{3}}] − [p_{{3}}]·[r_{{2}}]) / {determinant}"
    return _found_pins(sheet, task, "C", find_point(sheet, "C on the coupler", "uv", "C", along, left))


def _check_turning(task: Guiding) -> None:
    for (i, first), (j, second) in combinations(enumerate(task.poses, 1), 2):
        if Magnitude(360, 1e-6).is_zero(short_way(second.angle - first.angle)):
            raise CaseError(
                f"the rod does not turn between poses {i} and {j}, so their pole is at infinity and cannot place the "
                "slider's pin. Give a point whose three positions lie in line, under `pins`.",
                "poses",
            )


def _guide(sheet: Worksheet, task: Guiding, pivot: Point, pins: Sequence[Point]) -> Line:
    """It points from the crank's pivot towards the slider's first position."""
    first, last = pins[0], max(pins, key=lambda pin: abs(pin.at - pins[0].at))
    if sheet.magnitude("mm").equal(first.at, last.at):
        raise CaseError("the slider's pin does not move between the poses, so it gives no guide. Move it.", "pins")
    way = unit(last.at - first.at) if task.guide_angle is None else polar(1, task.guide_angle)
    miss = max(abs(cross(way, pin.at - first.at)) for pin in pins)
    if task.follower.pin is not None and miss > _ON_GUIDE * task.spread:
        raise CaseError(
            f"the three positions of the slider's pin are not in one straight line: one is {sheet.show(miss, 'mm')} "
            'out. Write pins = [[0, 0], "?"], with the crank\'s own, and a point that does run straight is found.',
            "pins",
        )
    if sheet.magnitude("mm").clean(dot(way, first.at - pivot.at)) < 0:
        way, first, last = -way, last, first
    if task.guide_angle is None:
        across, up = f"([{last.x}] − [{first.x}])", f"([{last.y}] − [{first.y}])"
        find_bearing(sheet, "guide_angle", "Slope of the guide", "γ_{G}", Magnitude(1).clean_vector(way), across, up)
    else:
        half_turn = 0 if dot(way, polar(1, task.guide_angle)) > 0 else 180
        sheet.given("guide_angle", "Slope of the guide", short_way(task.guide_angle + half_turn), "deg", "γ_{G}")
    pin = pins[0]
    find_length(sheet, "offset", f"([{pin.y}] − [{pivot.y}])·cos [γ_{{G}}] − ([{pin.x}] − [{pivot.x}])·sin [γ_{{G}}]")
    return Line(pin.at, way)
