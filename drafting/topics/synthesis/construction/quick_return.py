"""A crank-rocker or slider-crank from its limit positions C1 and C2, which the crank's pivot sees at the angle α."""

from functools import cache

from drafting.board import pens
from drafting.board.geometry import Circle, Line, Locus, meeting, polar, unit
from drafting.board.roots import boundary, summit
from drafting.topics.synthesis.construction.figure import GHOST, SynthesisFigure
from drafting.topics.synthesis.construction.transmission import worst_in_turn
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition
from drafting.topics.synthesis.model.tasks import EQUAL_TIMES_COUPLER, QuickReturn

_FAR_CENTRE = 1.6  # times the figure's size
_LEAST_SHARE = 1e-9


def imbalance_of(time_ratio: float) -> float:
    """The crank's circle is divided in the time ratio. This is the slow stroke's share, less half a turn."""
    return 360 * time_ratio / (time_ratio + 1) - 180


def _seen_at(task: QuickReturn) -> float:
    """From AC1 to AC2, anticlockwise."""
    return task.sense * imbalance_of(task.time_ratio)


def draw_quick_return(task: QuickReturn) -> SynthesisFigure:
    figure, given = SynthesisFigure("synthesis", "Synthesis from the limit positions"), task.lengths
    if given.keys() == {"frame", "crank"}:
        design = _by_relative_pole(figure, task)
    elif task.is_free or given.keys() & {"rocker", "stroke"}:
        design = _by_arc(figure, task)
    else:
        design = _by_triangle(figure, task)
    board, (outer, inner) = figure.board, design.positions
    board.join(design.pivot, inner.crank_pin, GHOST)
    board.join(design.pivot, inner.output_pin, GHOST)
    board.circle(design.pivot, abs(outer.crank_pin - design.pivot), pens.CENTRE)
    figure.pin("B_{1}", outer.crank_pin)
    board.mark("B_{2}", inner.crank_pin)
    figure.line_in(design, list(given))
    figure.open_angle(design.pivot, outer.output_pin, inner.output_pin, "α")
    if not task.slides:
        board.join(design.output_pivot, inner.output_pin, GHOST)
        figure.open_angle(design.output_pivot, outer.output_pin, inner.output_pin, "ψ = <>")
    elif "stroke" not in given:
        figure.readings["stroke"] = board.measure(outer.output_pin, inner.output_pin)
    return figure


def _between(task: QuickReturn, pivot: complex, outer: complex, inner: complex, output_pivot: complex) -> LinkageDesign:
    """The crank is half the difference of the two limits' distances from its pivot."""
    crank = (abs(outer - pivot) - abs(inner - pivot)) / 2
    positions = [
        PrecisionPosition(pivot + crank * unit(outer - pivot), outer),
        PrecisionPosition(pivot - crank * unit(inner - pivot), inner),
    ]
    guide = Line(outer, unit(outer - inner)) if task.slides else None
    return LinkageDesign(task.mechanism, pivot, positions, [0, 180 + _seen_at(task)], output_pivot, guide)


def _rocker_sides(task: QuickReturn, outer: complex, inner: complex) -> tuple[Line, Line]:
    """Of the isosceles triangle on the chord, with the swing at its apex."""
    chord, lean = unit(inner - outer), 90 - task.swing / 2
    return Line(outer, chord * polar(1, lean)), Line(inner, -chord * polar(1, -lean))


def _trial(task: QuickReturn, share: float) -> LinkageDesign:
    """On scrap paper, with a coupler of 1 and a crank that is a `share` of it."""
    outer, inner = complex(1 + share), polar(1 - share, _seen_at(task))
    return _between(task, 0j, outer, inner, 0j if task.slides else meeting(*_rocker_sides(task, outer, inner)))


def _least_share(task: QuickReturn) -> float:
    """Below it, the two limits belong to different assemblies."""

    def is_one_assembly(share: float) -> bool:
        trial = _trial(task, share)
        return all(trial.bend(position) > 0 for position in trial.positions)

    return boundary(is_one_assembly, 1, _LEAST_SHARE, within=1e-12)


def _best_trial(task: QuickReturn) -> LinkageDesign:
    if task.has_equal_times:
        return _trial(task, 1 / EQUAL_TIMES_COUPLER)
    least = _least_share(task)
    return _trial(
        task, summit(cache(lambda share: worst_in_turn(_trial(task, share))), least, (least + 1) / 2, 1, 1e-9)
    )


def _size_of(design: LinkageDesign, name: str) -> float:
    return (
        abs(design.positions[0].output_pin - design.positions[1].output_pin)
        if name == "stroke"
        else design.lengths[name]
    )


def _by_triangle(figure: SynthesisFigure, task: QuickReturn) -> LinkageDesign:
    """With the coupler given, and the crank given too or else found by trial."""
    board, coupler = figure.board, task.lengths[task.coupler]
    if "crank" in task.lengths:
        crank = task.lengths["crank"]
    else:
        frame = task.lengths["frame"] / coupler
        crank = coupler * boundary(lambda share: _trial(task, share).lengths["frame"] > frame, 1, _least_share(task))
        board.step(
            f"Try cranks in the steps below, until AD is the given frame. That takes one of {task.in_words(crank)}."
        )
    along = unit(_trial(task, crank / coupler).frame_way).conjugate()
    board.step(
        f"From A draw two lines {task.show(abs(_seen_at(task)), 'deg')} apart. On one lay off the {task.coupler} plus "
        f"the crank, {task.in_words(coupler + crank)}, to C_{{1}}, and on the other their difference, to C_{{2}}."
    )
    pivot = figure.pin("A", 0j)
    outer = figure.pin("C_{1}", board.lay_off("", pivot, coupler + crank, along=along))
    inner = board.lay_off("C_{2}", pivot, coupler - crank, along=along * polar(1, _seen_at(task)))
    board.line(outer, inner)
    if task.slides:
        board.step("C_{1}C_{2} is the stroke, and lies along the guide. Line in the linkage, and measure the offset.")
        return _between(task, pivot, outer, inner, 0j)
    board.step(
        f"From C_{{1}} and C_{{2}} draw lines at {task.show(90 - task.swing / 2, 'deg')} to their chord. They meet at "
        "D, "
        "where they enclose the swing. Line in the linkage, and measure it."
    )
    return _between(task, pivot, outer, inner, figure.pin("D", meeting(*_rocker_sides(task, outer, inner))))


def _by_relative_pole(figure: SynthesisFigure, task: QuickReturn) -> LinkageDesign:
    """Alt's construction."""
    board, frame, crank_turn = figure.board, task.lengths["frame"], 180 + _seen_at(task)
    board.step(
        f"Lay off the frame AD, {task.in_words(frame)}. From the outer limit to the inner the crank turns "
        f"{task.show(crank_turn, 'deg')} and the rocker {task.show(task.swing, 'deg')}. Draw lines from A and D at "
        "half "
        "these angles, clockwise from AD. They meet at the relative pole R."
    )
    pivot, output_pivot = figure.pin("A", 0j), figure.pin("D", complex(frame))
    rays = (
        board.parallel_to(polar(1, -crank_turn / 2), pivot),
        board.parallel_to(polar(1, -task.swing / 2), output_pivot),
    )
    pole = board.meet("R", *rays)
    board.step(
        f"Draw the circle on AR as diameter. Cut it from A with the crank, {task.in_words(task.lengths['crank'])}, at "
        f"B_{{1}}."
    )
    circle = board.circle(board.divide("", pivot, pole, 0.5), abs(pole - pivot) / 2, pens.CONSTRUCTION)
    pin = meeting(Circle(pivot, task.lengths["crank"]), circle, -1 if crank_turn - task.swing < 180 else 1)
    board.step(
        "The pole sees the coupler as it sees the frame. So copy the angle ARD onto RB_{1}, to cut AB_{1} at C_{1}."
    )
    board.line(pole, pin)
    ray = board.parallel_to((pin - pole) * (output_pivot - pole) / (pivot - pole), pole)
    outer = figure.pin("C_{1}", board.meet("", ray, board.line(pivot, pin)))
    board.step("Turn DC_{1} through the swing to the inner limit C_{2}. Line in the linkage, and measure it.")
    inner = board.lay_off(
        "C_{2}", output_pivot, abs(outer - output_pivot), along=(outer - output_pivot) * polar(1, task.swing)
    )
    return _between(task, pivot, outer, inner, output_pivot)


def _by_arc(figure: SynthesisFigure, task: QuickReturn) -> LinkageDesign:
    """From the rocker or the stroke, which is given or else comes from the best trial, to its own scale."""
    board, output = figure.board, "stroke" if task.slides else "rocker"
    trial, preface = _best_trial(task) if task.is_free else None, ""
    if trial and output not in task.lengths:
        ((name, length),) = task.lengths.items()
        size = _size_of(trial, output) * length / _size_of(trial, name)
        preface = (
            f"Draw the whole figure roughly, and find by proportion the {output} that gives the {name} its length. "
        )
    else:
        size = task.lengths[output]
    if task.slides:
        board.step(f"{preface}Lay off the stroke C_{{1}}C_{{2}}, {task.in_words(size)}.")
        outer, inner = complex(size / 2), complex(-size / 2)
    else:
        board.step(
            f"{preface}From D draw the rocker, {task.in_words(size)}, at the two ends of its swing: "
            "C_{1} and C_{2}."
        )
        outer, inner = (
            board.lay_off("", figure.pin("D", 0j), size, along=polar(1, 90 + way * task.swing / 2)) for way in (-1, 1)
        )
    board.line(figure.pin("C_{1}", outer), board.mark("C_{2}", inner))
    locus = _draw_locus(figure, task, outer, inner)
    pivot = _chosen_pivot(figure, task, trial, outer, inner) if trial else _cut_locus(figure, task, locus, outer, inner)
    for point in (outer, inner, figure.pin("A", pivot)):
        board.extend(locus, point)
    board.step(
        f"AC_{{1}} is the {task.coupler} plus the crank, and AC_{{2}} is the {task.coupler} less the crank. So the "
        "crank is half their difference. Line in the linkage, and measure it."
    )
    return _between(task, pivot, outer, inner, 0j)


def _draw_locus(figure: SynthesisFigure, task: QuickReturn, outer: complex, inner: complex) -> Locus:
    board, angle = figure.board, _seen_at(task)
    if task.has_equal_times:
        board.step("With equal times, the crank's pivot A lies in line with C_{1} and C_{2}.")
        return board.line(outer, inner)
    centre = meeting(Line(outer, polar(1, 270 - angle)), Line((outer + inner) / 2, 1j))
    size = max(2 * abs(outer - inner), *task.lengths.values())
    is_near = abs(outer - centre) < _FAR_CENTRE * size
    board.step(
        f"The crank's pivot A must see C_{{1}}C_{{2}} at α = {task.show(abs(angle), 'deg')}. From each end draw a line "
        f"at 90° − α to this chord. They meet at O{'' if is_near else ', off the sheet'}, and A lies on the arc about "
        "O through C_{1} and C_{2}."
    )
    for end in (outer, inner):
        board.join(end, centre if is_near else end + size / 2 * unit(centre - end), pens.CONSTRUCTION)
    board.mark("O" if is_near else "", centre)
    return board.swing(centre, abs(outer - centre), pens.THIN)


def _chosen_pivot(
    figure: SynthesisFigure, task: QuickReturn, trial: LinkageDesign, outer: complex, inner: complex
) -> complex:
    pivot = figure.board.similar("", (trial.positions[0].output_pin, trial.positions[1].output_pin, 0j), (outer, inner))
    if task.has_equal_times:
        figure.board.step(f"Place A {EQUAL_TIMES_COUPLER} half-chords from the middle of C_{{1}}C_{{2}}.")
    else:
        figure.board.step(
            "Try places for A on the arc, and for each draw the worst transmission angle. It is best where "
            f"AC_{{1}} = {task.in_words(abs(pivot - outer))}."
        )
    return pivot


def _cut_locus(figure: SynthesisFigure, task: QuickReturn, locus: Locus, outer: complex, inner: complex) -> complex:
    """Place A by the second length that is given."""
    board, given = figure.board, task.lengths
    if "frame" in given:
        board.step(f"Cut it from D with the frame, {task.in_words(given['frame'])}, at A.")
        return _leftmost(figure, locus, board.swing(0j, given["frame"]))
    if "offset" in given:
        board.step(f"Cut it at A with a line {task.in_words(given['offset'])} from the stroke, and parallel to it.")
        return _leftmost(figure, locus, board.parallel_to(1, -1j * given["offset"]))
    middle = (outer + inner) / 2
    is_arc = isinstance(locus, Circle)
    top = board.mark("M", meeting(Line(middle, 1j), locus, task.sense) if is_arc else middle, 1j * task.sense)
    if "crank" in given:
        board.step(
            "M is the middle of the arc C_{1}C_{2}. Swing an arc about it through C_{2}, and cut that from C_{1} with "
            f"twice the crank, {task.in_words(2 * given['crank'])}, at G. Produce C_{{1}}G to A."
        )
        about_top = board.swing(top, abs(inner - top))
        board.extend(about_top, inner)
        corner = board.meet("G", about_top, board.swing(outer, 2 * given["crank"]), -task.sense)
        return board.meet("", board.line(outer, corner), locus)
    coupler = given[task.coupler]
    board.step(
        f"M lies on the arc midway between C_{{1}} and C_{{2}}. Produce MC_{{2}} to G, which is the {task.coupler}'s "
        f"length, {task.in_words(coupler)}, from M as measured along the chord. An arc about M through G gives A."
    )
    corner = board.meet("G" if is_arc else "", board.line(top, inner), board.square_to(1, through=middle - coupler))
    about_top = board.swing(top, abs(corner - top))
    board.extend(about_top, corner)
    return _leftmost(figure, locus, about_top)


def _leftmost(figure: SynthesisFigure, first: Locus, second: Locus) -> complex:
    """The other crossing gives the mirror image."""
    return figure.board.meet("", first, second, min((1, -1), key=lambda side: meeting(first, second, side).real))
