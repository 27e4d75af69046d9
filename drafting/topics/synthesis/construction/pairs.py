"""Input paired with output, by inversion: one link is held still, and the other's pin is seen from it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from drafting.board import pens
from drafting.board.geometry import NoMeeting, bearing, dot, polar, turn
from drafting.board.noise import Magnitude
from drafting.case.errors import listed
from drafting.topics.synthesis.construction.figure import DimensionedAngle, SynthesisFigure, numbered
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition, pairing_design
from drafting.topics.synthesis.model.keys import Pair
from drafting.topics.synthesis.model.tasks import Pairing


class _Member(NamedTuple):
    """The crank, rocker or slider in each position: a point of it, and the line from there on which its pin lies."""

    name: str
    origins: Sequence[complex]
    ways: Sequence[complex]

    @property
    def letter(self) -> str:
        return "B" if self.name == "crank" else "C"

    @property
    def pivot(self) -> str:
        return "A" if self.name == "crank" else "D"

    @property
    def size_name(self) -> str:
        return "offset" if self.name == "slider" else self.name

    def pins(self, size: complex) -> list[complex]:
        return [origin + size * way for origin, way in zip(self.origins, self.ways, strict=True)]

    def size_for(self, first_pin: complex) -> complex:
        return (first_pin - self.origins[0]) / self.ways[0]

    def inverted(self, points: Sequence[complex]) -> list[complex]:
        """Each position's point, carried with this link back to the first position."""
        places = zip(points, self.origins, self.ways, strict=True)
        return [self.origins[0] + (point - origin) * self.ways[0] / way for point, origin, way in places]


def _members(task: Pairing, pairs: Sequence[Pair], frame: float) -> tuple[_Member, _Member]:
    count = len(pairs)
    crank = _Member("crank", [0j] * count, [polar(1, pair.input) for pair in pairs])
    if task.slides:
        return crank, _Member("slider", [complex(pair.output) for pair in pairs], [1j] * count)
    return crank, _Member("rocker", [complex(frame)] * count, [polar(1, pair.output) for pair in pairs])


def draw_pairing(task: Pairing, pairs: Sequence[Pair]) -> SynthesisFigure:
    if task.slides or "frame" in task.lengths:
        return _draw_inversion(task, pairs, task.lengths.get("frame", 0.0))
    if task.count == 2:
        return _draw_for_frame(task, pairs)
    ((name, length),) = task.lengths.items()
    trial = _draw_inversion(replace(task, lengths={"frame": length}), pairs, length)
    frame = length * length / trial.readings[f"length_{name}"].value
    preface = f"Draw the whole figure roughly, and find by proportion the frame that gives the {name} its length. "
    return _draw_inversion(task, pairs, frame, preface)


def _crank_by_trial(crank: _Member, held: _Member, size: float) -> float:
    """The crank for which both bisectors cut the held link's line at one point.

    The gap between the cuts, cleared of its fractions and taken over the crank, goes in a straight line with the
    crank's length. So two trials and a proportion close it.
    """

    def miss(length: float) -> float:
        first, *others = held.inverted(crank.pins(length))
        (reach, slope), (other_reach, other_slope) = (
            (dot((first + other) / 2 - held.origins[0], other - first), dot(held.ways[0], other - first))
            for other in others
        )
        return (reach * other_slope - other_reach * slope) / length

    if (change := miss(size) - miss(-size)) == 0:
        raise NoMeeting("no crank brings the bisectors together")
    return size - 2 * size * miss(size) / change


def _draw_inversion(task: Pairing, pairs: Sequence[Pair], frame: float, preface: str = "") -> SynthesisFigure:
    crank, output = _members(task, pairs, frame)
    is_by_trial = task.count == 3 and not task.frees_start
    moving, held = (crank, output) if is_by_trial or "crank" in task.lengths else (output, crank)
    figure = SynthesisFigure("synthesis", f"Inversion on the {held.name}")
    board, typical = figure.board, max(abs(origin) for origin in output.origins)
    board.expect(typical)
    size = _crank_by_trial(crank, held, typical) if is_by_trial else task.lengths[moving.size_name]
    _draw_frame(figure, task, output, preface)
    pins = _draw_moving(figure, task, moving, size, is_by_trial)
    found = _draw_held(figure, task, held, moving.letter, pins)
    places = {moving.name: pins, held.name: held.pins(held.size_for(found))}
    sizes = {moving.name: complex(size), held.name: held.size_for(found)}
    backwards = [name for name in ("crank", "rocker") if name in sizes and sizes[name].real < 0]
    positions = list(map(PrecisionPosition, places["crank"], places[output.name]))
    design = pairing_design(pairs, positions, None if task.slides else frame, [] if task.frees_start else backwards)
    _finish(figure, task, design)
    for member in [moving] if task.frees_start else [moving, held]:
        _show_first_angle(figure, member, design.size / 4)
    if task.frees_start:
        _measure_shift(figure, held, found)
    return figure


def _draw_frame(figure: SynthesisFigure, task: Pairing, output: _Member, preface: str) -> None:
    board = figure.board
    if task.slides:
        board.step("Mark the crank's pivot A. On a datum through it, lay off each of the slider's distances s.")
        for number, origin in enumerate(output.origins, 1):
            board.mark(numbered("s", number), origin, -1j)
    else:
        board.step(f"{preface}Lay off the frame AD, {task.in_words(output.origins[0].real)}.")
        figure.pin("D", output.origins[0])
    figure.pin("A", 0j)
    datum, figure.has_frame_line = board.parallel_to(1, 0j, pens.CENTRE), True
    for origin in output.origins:
        board.extend(datum, origin)


def _draw_moving(
    figure: SynthesisFigure, task: Pairing, moving: _Member, size: float, is_by_trial: bool
) -> list[complex]:
    board, pins = figure.board, moving.pins(size)
    names = listed(numbered(moving.letter, number) for number in range(1, len(pins) + 1))
    if moving.name == "slider":
        board.step(f"Draw the guide at its offset, {task.length_in_words('offset')}, and mark {names} along it.")
    elif is_by_trial:
        backwards = ", laid off the opposite way" if size < 0 else ""
        board.step(
            f"Draw the crank's line at each input angle, and lay off {names}. Their radius is found by trial, "
            f"repeating the steps below until C_{{1}} falls on the {task.output}'s given line: "
            f"{task.in_words(size)}{backwards}."
        )
    else:
        board.step(f"Draw the {moving.name}, {task.length_in_words(moving.name)}, at each of its angles: {names}.")
    for number, (origin, pin) in enumerate(zip(moving.origins, pins, strict=True), 1):
        board.join(origin, pin, pens.CONSTRUCTION if moving.name == "slider" else pens.THIN)
        board.mark(numbered(moving.letter, number), pin, pin - origin, dot=number > 1)
    if moving.name != "slider":
        arc = board.swing(moving.origins[0], abs(size), pens.CENTRE)
        for pin in pins:
            board.extend(arc, pin)
    return pins


def _draw_held(figure: SynthesisFigure, task: Pairing, held: _Member, letter: str, pins: Sequence[complex]) -> complex:
    """Gives the held link's pin, in the first position."""
    board, origin, places = figure.board, held.origins[0], held.inverted(pins)
    names = [numbered(letter, number, primed=number > 1) for number in range(1, len(pins) + 1)]
    board.step(_inverting_sentence(task, held, letter))
    for name, pin, place in list(zip(names, pins, places, strict=True))[1:]:
        board.mark(name, place)
        if held.name == "slider":
            board.join(pin, place, pens.CONSTRUCTION)
        else:
            board.curve([pin, origin, place], pens.CONSTRUCTION)
            board.circle(
                origin, abs(pin - origin), pens.CONSTRUCTION, bearing(pin - origin), turn(pin - origin, place - origin)
            )
    size = Magnitude.of(*places, origin, noise=1e-7)
    apart = [at for at, place in enumerate(places) if not any(size.equal(place, other) for other in places[:at])]
    steps = list(pairwise(apart))
    if len(steps) < (2 if task.frees_start else 1):
        raise NoMeeting("the pin lies at the relative pole")
    chords, found = listed(names[one] + names[other] for one, other in steps), numbered(held.letter, 1)
    line = "the normal to the datum at s_{1}" if held.name == "slider" else f"the {held.name}'s line at its first angle"
    ending = f"The bisectors meet at {found}." if len(steps) == 2 else f"The bisector cuts {line} at {found}."
    board.step(f"Bisect {chords} at right angles. {ending}")
    loci = [figure.bisect(places[one], places[other]) for one, other in steps]
    if not task.frees_start:
        loci.append(board.parallel_to(held.ways[0], origin))
    pin = board.meet("", loci[0], loci[1])
    board.extend(loci[-1], pin)
    return figure.pin(found, pin)


def _inverting_sentence(task: Pairing, held: _Member, letter: str) -> str:
    moves = []
    for at in range(1, len(held.origins)):
        if held.name == "slider":
            travel = (held.origins[0] - held.origins[at]).real
            amount = f"{task.in_words(travel)} to the {'right' if travel > 0 else 'left'}"
        else:
            amount = task.show.turning(Magnitude(360).clean(turn(held.ways[at], held.ways[0])), "deg")
        moves.append(f"{numbered(letter, at + 1)} by {amount} to {numbered(letter, at + 1, primed=True)}")
    verb = "Slide" if held.name == "slider" else f"About {held.pivot}, swing"
    return f"Hold the {held.name} in its first position, so undoing its movement. {verb} {listed(moves)}."


def _draw_for_frame(task: Pairing, pairs: Sequence[Pair]) -> SynthesisFigure:
    """With the crank and the rocker given. D is as far from each point G as C is from B."""
    figure = SynthesisFigure("synthesis", "The frame, by a bisector", has_frame_line=True)
    board, (crank, rocker) = figure.board, _members(task, pairs, 0)
    board.step("Mark the crank's pivot A, and draw the frame line through it.")
    line = board.parallel_to(1, figure.pin("A", 0j), pens.CENTRE)
    pins = _draw_moving(figure, task, crank, task.lengths["crank"], is_by_trial=False)
    board.step("From each B lay off the rocker backwards, parallel to its given line, to G_{1} and G_{2}.")
    ends = [
        board.lay_off(numbered("G", number), pin, -task.lengths["rocker"], along=way, pen=pens.CONSTRUCTION)
        for number, (pin, way) in enumerate(zip(pins, rocker.ways, strict=True), 1)
    ]
    board.step("Each GD is equal to the coupler. So bisect G_{1}G_{2} at right angles, to cut the frame line at D.")
    pivot = figure.pin("D", board.meet("", figure.bisect(*ends), line))
    outputs = [pivot + pin for pin in rocker.pins(task.lengths["rocker"])]
    figure.pin("C_{1}", outputs[0])
    backwards = ["crank", "rocker"] if pivot.real < 0 else []
    _finish(figure, task, pairing_design(pairs, list(map(PrecisionPosition, pins, outputs)), pivot.real, backwards))
    return figure


def _finish(figure: SynthesisFigure, task: Pairing, design: LinkageDesign) -> None:
    figure.board.step(f"Line in the linkage AB_{{1}}C_{{1}}{'' if task.slides else 'D'}, and measure its links.")
    figure.line_in(design, list(task.lengths))


def _show_first_angle(figure: SynthesisFigure, member: _Member, reach: float) -> None:
    """To the given line, which a reversed link points away from."""
    if member.name != "slider":
        origin, letter = member.origins[0], "θ" if member.name == "crank" else "φ"
        leg = figure.board.lay_off("", origin, reach, along=member.ways[0], pen=pens.CONSTRUCTION)
        figure.openings.append(DimensionedAngle(origin, origin + reach / 100, leg, f"{letter}_{{1}} = <>"))


def _measure_shift(figure: SynthesisFigure, held: _Member, pin: complex) -> None:
    origin = held.origins[0]
    if held.name == "slider":
        figure.readings["shift_output"] = figure.board.measure(origin, pin, along=1)
        return
    given = figure.board.lay_off("", origin, abs(pin - origin), along=held.ways[0], pen=pens.PHANTOM)
    key = "shift_input" if held.name == "crank" else "shift_output"
    figure.readings[key] = figure.board.measure_angle(origin, given, pin)
    figure.open_angle(origin, given, pin, "δ = <>")
