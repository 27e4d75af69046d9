"""The data as it was given, and the table of what the linkage solver found."""

from drafting.board.geometry import bearing
from drafting.case.as_typed import AsTyped
from drafting.case.display import Display
from drafting.results.analysis import Analysis
from drafting.sheet.panels import Given, RuledTable
from drafting.topics.synthesis.analytic.closing import output_of, transmission_of
from drafting.topics.synthesis.analytic.function import lettered
from drafting.topics.synthesis.analytic.lengths import LABELS
from drafting.topics.synthesis.model.design import LinkageDesign
from drafting.topics.synthesis.model.function import Function
from drafting.topics.synthesis.model.keys import CouplerPose, SynthesisCase
from drafting.topics.synthesis.model.tasks import LETTERS, Guiding, Pairing, QuickReturn, Task
from drafting.topics.synthesis.proving import Proof

Pairs = list[tuple[str, str]]


def given(case: SynthesisCase, task: Task) -> Given:
    show, pairs = case.as_typed, Pairs()
    if isinstance(task, Guiding):
        pairs += _poses(task, show)
    elif isinstance(task, Pairing) and task.function:
        pairs += _function(task, task.function, show)
    elif isinstance(task, Pairing):
        output = "s" if task.slides else "φ"
        pairs += [
            (f"Position {number}", f"θ = {show(angle, 'deg', 6)}, {output} = {show(place, task.output_unit, 6)}")
            for number, (angle, place) in enumerate(task.pairs, 1)
        ]
    if case.time_ratio is not None:
        pairs.append(("Time ratio Q", show(max(case.time_ratio, 1 / case.time_ratio), "", 6)))
    if case.swing is not None:
        pairs.append(("Swing ψ", show(case.swing, "deg", 6)))
    pairs += [(f"{LABELS[name]} {LETTERS[name]}", task.length_in_words(name, show)) for name in task.lengths]
    if isinstance(task, QuickReturn) and not task.has_equal_times:
        pairs.append(("Slow stroke", _slow_stroke(task)))
        if task.is_free:
            pairs.append(("The other lengths", "for the best transmission angle"))
    if case.angle is not None:
        pairs.append(("Also drawn with the crank at", show(case.angle, "deg", 6)))
    return Given(pairs)


def _slow_stroke(task: QuickReturn) -> str:
    if task.slides:
        return f"{'inward' if task.sense > 0 else 'outward'}, with the crank anticlockwise"
    return f"the rocker turns {'as the crank does' if task.sense > 0 else 'against the crank'}"


def _point(show: AsTyped, point: complex) -> str:
    words = show.point(point)
    return f"{words} {show.units}" if words[-2].isdigit() else words


def _line(show: AsTyped, line: CouplerPose) -> str:
    return f"{_point(show, line.at)} at {show(line.angle, 'deg', 6)}"


def _poses(task: Guiding, show: AsTyped) -> Pairs:
    pairs = [(f"Pose {number}, (x, y) at γ", _line(show, pose)) for number, pose in enumerate(task.poses, 1)]
    for side in (task.crank, task.follower):
        if side.pivot is not None:
            pairs.append((f"Fixed pivot {side.letters[0]}", _point(show, side.pivot)))
        if side.pin is not None:
            pairs.append((f"Pin {side.letters[1]} on the coupler", _point(show, side.pin)))
    if task.frame_line:
        pairs.append(("Frame line", _line(show, task.frame_line)))
    if task.guide_angle is not None:
        pairs.append(("Slope of the guide γ", show(task.guide_angle, "deg", 6) + (" (chosen)" if task.chosen else "")))
    return pairs


def _function(task: Pairing, function: Function, show: Display) -> Pairs:
    def span(ends: tuple[float, float], unit: str) -> str:
        return " to ".join(show(end, unit, 6) for end in ends)

    angles = {"deg": ", with angles in degrees", "rad": ", with angles in radians"}.get(function.angles, "")
    return [
        ("Function", f"y = {lettered(function)}{angles}"),
        ("Range of x", span(function.x, "")),
        ("Input θ", span(function.input, "deg")),
        (f"Output {'s' if task.slides else 'φ'}", span(function.output, task.output_unit)),
        ("Precision points", f"{function.count}, {'as given' if function.own_points else 'by Chebyshev'}"),
    ]


def solved_positions(design: LinkageDesign, proof: Proof, analysis: Analysis, show: Display) -> RuledTable:
    swinging_link = "Lever" if design.is_lever else "Rocker"
    header = ["Position", "Crank", "Slider" if design.slides else swinging_link]
    rows = []
    for number, position in enumerate(proof.positions, 1):
        crank = bearing((position.crank_pin - design.pivot) / design.frame_way)
        unit = "mm" if design.slides else "deg"
        output = analysis.magnitude(unit)._replace(noise=1e-7).clean(output_of(design, position))
        rows.append(
            [str(number), _degrees(show, crank), show(output, unit) if design.slides else _degrees(show, output)]
        )
        if not design.is_lever:
            rows[-1].append(_degrees(show, transmission_of(design, position)))
    if not design.is_lever:
        header.append("Transmission angle")
    notes = [f"Angles run anticlockwise from {'the guide' if design.slides else 'AD'}."]
    if proof.family and "grashof" not in analysis.results:
        notes.append(f"The chain is a {proof.family}.")
    if proof.limits is None:
        notes.append("The crank turns fully.")
    return RuledTable("Check of each position", header, rows, "lrrr", " ".join(notes))


def _degrees(show: Display, angle: float) -> str:
    return show(round(angle, 2) % 360, "deg", 5)
