"""The working for speeds and ratios."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction

from drafting.results.analysis import Formula
from drafting.topics.train.analytic.motions import letters, stages
from drafting.topics.train.analytic.speeds import TrainMotion
from drafting.topics.train.analytic.working.lines import TABLE, WorkingLine
from drafting.topics.train.analytic.working.notation import Notation, bracketed, fraction, minus, number
from drafting.topics.train.model.graph import FRAME, SPEED, TURNS, Mesh, Route, Train, spoken


def speed_lines(written: Notation, motion: TrainMotion) -> Iterator[WorkingLine]:
    """Fixed-axis meshes as far as the known speeds reach, then the tables of motions, then the remaining meshes."""
    train = written.train
    # Open teeth cannot lead to a surplus speed, since it is all that is known of them.
    known = {train.body[name] for name in (train.speeds if train.open_gears else motion.driving)}
    yield from _fixed_axis_lines(written, motion, known)
    yield from _stage_lines(written, motion, known)
    yield from _fixed_axis_lines(written, motion, known)


def aimed_line(train: Train, first: str, last: str) -> WorkingLine:
    """The speed that the given ratio stands for."""
    given = {train.body[name]: speed for name, speed in train.speeds.items()}
    put_in, given_out = given[train.body[first]], given[train.body[last]]
    ratio = bracketed(put_in / given_out)
    if train.aimed == last:
        formula, numbers = f"N_{{{first}}}/ratio", f"{number(put_in)}/{ratio}"
    else:
        formula, numbers = f"N_{{{last}}} × ratio", f"{number(given_out)} × {ratio}"
    outcome = train.pace.after(number(train.speeds[train.aimed]))
    return WorkingLine(
        Formula(train.pace.of(train.title(train.aimed)), formula, numbers, outcome), _keys(train, train.aimed)
    )


def _keys(train: Train, member: str) -> list[str]:
    return [train.pace.key(name) for name in train.members(member)]


def _teeth_keys(written: Notation, route: Route) -> list[str]:
    return [written.key(gear) for step in route.path for gear in step]


def _fixed_axis_lines(written: Notation, motion: TrainMotion, known: set[str]) -> Iterator[WorkingLine]:
    train = written.train

    def is_usable(route: Route) -> bool:
        return route.end in motion.speeds and written.is_settled(route.path)

    while route := next(filter(is_usable, train.routes(known)), None):
        known.add(train.body[route.end])
        formula = Formula(
            train.pace.of(train.title(route.end)),
            f"{minus(route.sign)}N_{{{route.start}}} {written.symbols(route.path)}",
            f"{minus(route.sign)}{bracketed(motion.speeds[route.start])} × {written.numbers(route.path)}",
            train.pace.after(number(motion.speeds[route.end])),
        )
        yield WorkingLine(formula, _keys(train, route.end), [train.pace.key(route.start), *_teeth_keys(written, route)])


def _stage_lines(written: Notation, motion: TrainMotion, known: set[str]) -> Iterator[WorkingLine]:
    train, speeds = written.train, motion.speeds
    every = list(stages(train))
    totals: dict[str, list[str]] = {}
    values: dict[str, Fraction] = {}
    for stage in every:
        (x, y), first = letters(stage, every), stage.turns[0].gears[0]
        totals.setdefault(train.body[stage.arm], []).append(y)
        for turn in stage.turns:
            totals.setdefault(train.body[turn.gears[0]], []).append(written.total(turn, x, y))
        if stage.arm in speeds and first in speeds:
            values[x] = speeds[first] - speeds[stage.arm]
        if stage.arm in speeds:
            values[y] = speeds[stage.arm]
    if values:
        yield from _conditions(written, motion, known, totals)
        solution = ", ".join(f"{name}\u00a0=\u00a0{number(values[name])}" for name in values)
        teeth = [written.key(gear) for stage in every for mesh in stage.meshes for gear in mesh.gears]
        yield WorkingLine(Formula("Solving", solution, "", ""), [TABLE], teeth)
    for body, sums in totals.items():
        if body in speeds and body not in known:
            known.add(body)
            outcome = train.pace.after(_speed_in_figures(train, speeds[body]))
            formula = Formula(train.pace.of(train.title(body)), sums[0], _put_in(sums[0], values), outcome)
            yield WorkingLine(formula, _keys(train, body), [TABLE])


def _speed_in_figures(train: Train, speed: Fraction) -> str:
    """Turns are exact fractions of the input's one; a speed is clearer as a decimal."""
    return number(speed) if train.pace is SPEED else fraction(speed)


def _subject(train: Train, body: str) -> str:
    name = train.title(body)
    return name if spoken(name) == name else f"The {name}"


def _conditions(
    written: Notation, motion: TrainMotion, known: set[str], totals: Mapping[str, list[str]]
) -> Iterator[WorkingLine]:
    train = written.train
    for body, sums in totals.items():
        if body in known:
            speed = motion.speeds[body]
            name = f"{_subject(train, body)} {'is known' if speed else 'is fixed'}"
            yield WorkingLine(Formula(name, " = ".join(sums), number(speed), ""), [TABLE], _keys(train, body))
        elif len(sums) > 1:
            yield WorkingLine(Formula(f"{train.title(body)} is one body", " = ".join(sums), "", ""), [TABLE])
    for mesh in train.meshes:
        is_unused = mesh.arm == FRAME and known.isdisjoint(train.body[gear] for gear in mesh.gears)
        if is_unused and _closes_loop(train, mesh, totals):
            first, second = (f"N_{{{gear}}} {written.symbol(gear)}" for gear in mesh.gears)
            formula = Formula(f"Mesh {mesh.name}", f"{first} = {minus(mesh.sign)}{second}", "", "")
            yield WorkingLine(formula, [TABLE], [written.key(gear) for gear in mesh.gears])


def _put_in(total: str, values: Mapping[str, Fraction]) -> str:
    """A total motion with the values of its x and y, or nothing where it is one letter."""
    if total in values:
        return ""
    for letter, value in values.items():
        alone = rf"(?<![{{A-Za-z]){re.escape(letter)}(?![A-Za-z0-9]*}})"  # not in the name of an open gear
        total = re.sub(alone, bracketed(value), re.sub(rf"(?<=\d){alone}", f" × {letter}", total))
    return total


def _closes_loop(train: Train, mesh: Mesh, tabled: Mapping[str, object]) -> bool:
    """Whether a fixed-axis mesh leads somewhere other than to a free end, and so is needed to solve the tables."""
    return all(train.body[gear] in tabled or not train.is_end(gear) for gear in mesh.gears)


def ratio_lines(
    written: Notation, motion: TrainMotion, first: str, last: str, from_teeth: bool
) -> Iterator[WorkingLine]:
    """`from_teeth` where a train on fixed axes has no speeds to divide."""
    train = written.train
    for key, label, over, under in (
        ("speed_ratio", "Speed ratio", first, last),
        ("train_value", "Train value", last, first),
    ):
        if over not in motion.speeds or not motion.speeds.get(under):
            continue
        top, bottom, symbol = motion.speeds[over], motion.speeds[under], f"N_{{{over}}}/N_{{{under}}}"
        route = train.route(under, over) if from_teeth else None
        if route:
            symbol += f" = {minus(route.sign)}{written.symbols(route.path)}"
            numbers, needs = minus(route.sign) + written.numbers(route.path), _teeth_keys(written, route)
        else:
            numbers, needs = f"{number(top)}/{bracketed(bottom)}", [train.pace.key(first), train.pace.key(last)]
        yield WorkingLine(Formula(label, symbol, numbers, fraction(top / bottom)), [key], needs)


def further_lines(train: Train, motion: TrainMotion) -> Iterator[WorkingLine]:
    """A planet's motion on its pin, and turns as angles."""
    pace, speeds = train.pace, motion.speeds
    for name, arm in train.carrier.items():
        if name in speeds and arm in speeds:
            formula, numbers = f"N_{{{name}}} − N_{{{arm}}}", f"{number(speeds[name])} − {bracketed(speeds[arm])}"
            spin = speeds[name] - speeds[arm]
            if name in train.tilted:
                formula, numbers, spin = f"N_{{{name}}}", "", speeds[name]
            line = Formula(f"{name} on its pin", formula, numbers, pace.after(number(spin)))
            yield WorkingLine(line, [pace.spin_key(name)], [pace.key(name), pace.key(arm)], on_request=True)
    if pace != TURNS:
        return
    for name, turns in speeds.items():
        line = Formula(
            f"Rotation of {name}", f"360° N_{{{name}}}", f"360° × {bracketed(turns)}", f"{number(360 * turns)}°"
        )
        yield WorkingLine(line, [f"rotation_{name}"], [pace.key(name)], on_request=True)


def error_line(train: Train, motion: TrainMotion, name: str, error: float) -> WorkingLine:
    numbers = f"{number(motion.speeds[name])}/{bracketed(train.speeds[name])} − 1" if train.speeds[name] else ""
    formula = Formula("Error", f"N_{{{name}}} reached / N_{{{name}}} asked − 1", numbers, number(error))
    return WorkingLine(formula, ["ratio_error"], [train.pace.key(name)], on_request=True)
