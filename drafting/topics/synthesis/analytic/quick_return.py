"""The crank-rocker and the offset slider-crank for a time ratio, from the triangles of their two limit positions.

With β the crank's turn from the outer limit to the inner, m = sin²(β/2) and n = sin²((β − ψ)/2):
(c sin ψ/2)² = m a² + (1 − m) b², and (d sin ψ/2)² = n a² + (1 − n) b². A slider has s/2 in place of c sin ψ/2.
"""

import math

from drafting.board.geometry import Line, polar
from drafting.board.noise import equal, exceeds
from drafting.board.roots import boundary
from drafting.case.errors import CaseError
from drafting.results.analysis import Formula
from drafting.results.worksheet import Worksheet
from drafting.topics.synthesis.analytic.circles import FARTHEST
from drafting.topics.synthesis.analytic.lengths import find_length
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition
from drafting.topics.synthesis.model.tasks import EQUAL_TIMES_COUPLER, QuickReturn

_ROCKER = "([c]·sin([ψ] / 2))²"
_FRAME = "([d]·sin([ψ] / 2))²"
_STROKE = "[s]² / 4"
_BEST = "for the best transmission angle"


def add_imbalance(sheet: Worksheet, time_ratio: float) -> float:
    sheet.given("time_ratio", "Time ratio", time_ratio, "", "Q")
    return sheet.derive("imbalance_angle", "Imbalance angle", "deg", "α", "180°·([Q] − 1) / ([Q] + 1)")


def return_quickly(sheet: Worksheet, task: QuickReturn) -> LinkageDesign:
    if not task.slides:
        sheet.given("swing", "Swing", task.swing, "deg", "ψ")
    _check_ratio(task, add_imbalance(sheet, task.time_ratio))
    sign = "+" if task.sense > 0 or task.slides else "−"
    crank_turn = sheet.derive("", "Crank, outer to inner", "deg", "β", f"180° {sign} [α]")
    sheet.derive("", "Factor", "", "m", "sin²([β] / 2)")
    if not task.slides:
        sheet.derive("", "Factor", "", "n", "sin²(([β] − [ψ]) / 2)")
    _state_triangles(sheet, task)
    if task.is_free:
        _choose(sheet, task, crank_turn)
    else:
        _check_lengths(task, crank_turn)
        _crank_and_coupler(sheet, task)
    return _slider_crank(sheet, task, crank_turn) if task.slides else _crank_rocker(sheet, task, crank_turn)


def _state_triangles(sheet: Worksheet, task: QuickReturn) -> None:
    relations = {"Triangle AC_{1}C_{2}": f"{'s²/4' if task.slides else 'c² sin²(ψ/2)'} = m a² + (1 − m) b²"}
    if not task.slides:
        relations["The same, inverted"] = "d² sin²(ψ/2) = n a² + (1 − n) b²"
    sheet.working += [Formula(name, relation, "", "", ("length_*",)) for name, relation in relations.items()]


def _check_ratio(task: QuickReturn, imbalance: float) -> None:
    most = 90 if task.slides else 90 + task.sense * task.swing / 2
    if exceeds(most, imbalance):
        return
    what = "a slider-crank" if task.slides else f"a crank-rocker that swings {task.show(task.swing, 'deg')}"
    mend = 'Give less, or take out slow = "against".' if task.sense < 0 and not task.slides else "Give less."
    raise CaseError(
        f"{what} has a time ratio under {task.show((180 + most) / (180 - most))}. Beyond that, the crank's pivot lies "
        f"where the coupler would pass a dead point, and the crank could not turn. {mend} A slotted lever gives more.",
        "time_ratio",
    )


def _sizes(task: QuickReturn, crank_turn: float, coupler: float) -> dict[str, float]:
    """Of the linkage whose crank is 1."""

    def mixed(angle: float) -> float:
        return math.hypot(math.sin(math.radians(angle / 2)), coupler * math.cos(math.radians(angle / 2)))

    if task.slides:
        stroke = 2 * mixed(crank_turn)
        offset = (coupler**2 - 1) * abs(math.sin(math.radians(crank_turn))) / stroke
        return {"crank": 1, "rod": coupler, "stroke": stroke, "offset": offset}
    sine = math.sin(math.radians(task.swing / 2))
    rocker, frame = mixed(crank_turn) / sine, mixed(crank_turn - task.swing) / sine
    return {"crank": 1, "coupler": coupler, "rocker": rocker, "frame": frame}


def _tangents(task: QuickReturn, crank_turn: float) -> tuple[float, float]:
    return math.tan(math.radians(crank_turn / 2)), math.tan(math.radians((crank_turn - task.swing) / 2))


def _check_lengths(task: QuickReturn, crank_turn: float) -> None:
    """The coupler is from 1 to |tan(β/2) tan((β − ψ)/2)| cranks long. At either end the chain has a change point."""
    (first, known), (second, length) = sorted(task.lengths.items(), key=lambda item: item[0] in ("crank", "offset"))

    def second_for(coupler: float) -> float:
        sizes = _sizes(task, crank_turn, coupler)
        return known * sizes[second] / sizes[first]

    if equal(second_for(1), second_for(2)):
        raise CaseError(
            f"with this time ratio, the {first} alone makes the {second} {task.show(second_for(1), 'mm', 6)}, and the "
            f"rest is still free. Take this out, or give the {task.coupler} in its place.",
            second,
        )
    longest = min(abs(math.prod(_tangents(task, crank_turn))), FARTHEST**2)
    low, high = sorted((second_for(1), second_for(longest)))
    if not (exceeds(abs(length), low) and exceeds(high, abs(length))):
        bounds = [f"over {task.show(low, 'mm')}"] if low * FARTHEST > known else []
        if high < FARTHEST * known:
            bounds.append(f"under {task.show(high, 'mm')}")
        raise CaseError(
            f"with a {first} of {task.show(known, 'mm')}, this time ratio needs the {second} to be "
            f"{' and '.join(bounds)}. Otherwise the crank's pivot falls off the arc from which the limit positions are "
            "seen at the imbalance angle, or the crank cannot turn. Change it, or leave it out to have it chosen.",
            second,
        )


def _choose(sheet: Worksheet, task: QuickReturn, crank_turn: float) -> None:
    if task.has_equal_times:
        sheet.let("λ", EQUAL_TIMES_COUPLER)
        sheet.warn(
            "choice-made",
            f"With equal times the transmission angle improves without end as the {task.coupler} lengthens, so that is "
            f"taken as {EQUAL_TIMES_COUPLER} cranks long. Give its length to have another.",
        )
    else:
        _add_best_proportion(sheet, task, crank_turn)
    (given,) = task.lengths
    crank = {
        task.coupler: "[b] / [λ]",
        "stroke": "[s] / (2·√([m] + (1 − [m])·[λ]²))",
        "rocker": "[c]·sin([ψ] / 2) / √([m] + (1 − [m])·[λ]²)",
        "frame": "[d]·sin([ψ] / 2) / √([n] + (1 − [n])·[λ]²)",
    }
    if given != "crank":
        find_length(sheet, "crank", crank[given])
    if given != task.coupler:
        find_length(sheet, task.coupler, "[λ]·[a]")


def _add_best_proportion(sheet: Worksheet, task: QuickReturn, crank_turn: float) -> None:
    """The worst transmission angle is stationary at a root of a cubic, which for a slider has a factor q + 1."""
    t = sheet.derive("", "Factor", "", "t", "abs(tan([β] / 2))")
    if task.slides:
        sheet.derive("", f"Root, {_BEST}", "", "q", "(√(5 + 4·[t]²) − 1) / 2")
    else:
        cotangent = 1 / _tangents(task, crank_turn)[1]
        q = boundary(lambda q: q**3 + 2 * q**2 - t**2 * q < t**2 * (1 + t**2) * cotangent**2, cotangent**2, t**2)
        cubic = "q = the root of q³ + 2q² − t²q − t²(1 + t²)(1 − n) / n"
        sheet.working.append(Formula(f"Root, {_BEST}", cubic, "", sheet.show(sheet.let("q", q))))
    sheet.derive("", f"{task.coupler.capitalize()} over crank", "", "λ", "[t] / √([q])")


def _crank_and_coupler(sheet: Worksheet, task: QuickReturn) -> None:
    given = task.lengths
    square, share = (_FRAME, "[n]") if "frame" in given else (_STROKE if task.slides else _ROCKER, "[m]")
    if "offset" in given:
        find_length(sheet, "crank", f"√({_STROKE} − (1 − [m])·[s]·abs([e]) / sin [α])")
    elif {"frame", "rocker"} <= given.keys():
        find_length(sheet, "crank", "sin([ψ] / 2)·√(((1 − [n])·[c]² − (1 − [m])·[d]²) / ([m] − [n]))")
        find_length(sheet, "coupler", "sin([ψ] / 2)·√(([m]·[d]² − [n]·[c]²) / ([m] − [n]))")
    elif "crank" not in given:
        find_length(sheet, "crank", f"√(({square} − (1 − {share})·[b]²) / {share})")
    if f"length_{task.coupler}" not in sheet.results:
        find_length(sheet, task.coupler, f"√(({square} − {share}·[a]²) / (1 − {share}))")


def _crank_rocker(sheet: Worksheet, task: QuickReturn, crank_turn: float) -> LinkageDesign:
    for name, share in (("rocker", "[m]"), ("frame", "[n]")):
        if name not in task.lengths:
            find_length(sheet, name, f"√({share}·[a]² + (1 − {share})·[b]²) / sin([ψ] / 2)")
    formula = "acos((([a] + [b])² + [d]² − [c]²) / (2·([a] + [b])·[d]))"
    start = sheet.derive("input_1", "Crank at the outer limit", "deg", "θ_{1}", formula)
    inputs = [start, start + crank_turn]
    return LinkageDesign(task.mechanism, 0j, _limits(sheet, task, inputs), inputs, complex(sheet["length_frame"]))


def _slider_crank(sheet: Worksheet, task: QuickReturn, crank_turn: float) -> LinkageDesign:
    if "stroke" not in task.lengths:
        find_length(sheet, "stroke", "2·√([m]·[a]² + (1 − [m])·[b]²)")
    if "offset" not in task.lengths:
        find_length(sheet, "offset", "([b]² − [a]²)·sin [α] / [s]")
    start = sheet.derive("input_1", "Crank at the outer limit", "deg", "θ_{1}", "asin([e] / ([a] + [b]))")
    inputs = [start, start + 180 + task.sense * (crank_turn - 180)]
    positions = _limits(sheet, task, inputs)
    return LinkageDesign(task.mechanism, 0j, positions, inputs, guide=Line(positions[0].output_pin, 1))


def _limits(sheet: Worksheet, task: QuickReturn, inputs: list[float]) -> list[PrecisionPosition]:
    """With the crank and the coupler in line: stretched out, and then folded."""
    crank, coupler = sheet["length_crank"], sheet[f"length_{task.coupler}"]
    reaches = crank + coupler, crank - coupler
    return [
        PrecisionPosition(polar(crank, angle), polar(reach, angle))
        for angle, reach in zip(inputs, reaches, strict=True)
    ]
