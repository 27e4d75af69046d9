"""Input paired with output, by Freudenstein's equation and its like for the slider-crank."""

from collections.abc import Sequence
from itertools import combinations

from drafting.board.geometry import polar
from drafting.case.errors import CaseError, listed
from drafting.results.analysis import Formula
from drafting.results.worksheet import Worksheet
from drafting.topics.synthesis.analytic import circles
from drafting.topics.synthesis.analytic.circles import FARTHEST, Point, distance, find_point
from drafting.topics.synthesis.analytic.lengths import FROM_ALL_LENGTHS, find_bearing, find_length, judge_lengths
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition, pairing_design, short_way
from drafting.topics.synthesis.model.keys import Pair
from drafting.topics.synthesis.model.tasks import Pairing

# For pair j, the two terms that K1 and K2 multiply and the right-hand side. Each has its unit.
_FOUR_BAR_TERMS = (("cos [φ_{j}]", ""), ("cos [θ_{j}]", ""), ("cos([θ_{j}] − [φ_{j}])", ""))
_SLIDER_TERMS = (("[s_{j}]·cos [θ_{j}]", "mm"), ("sin [θ_{j}]", ""), ("[s_{j}]²", "mm2"))
# The pin of the moving link, along and across the line of the link that is held.
_SEEN = {
    "rocker": (
        "[a]·cos([θ_{j}] − [φ_{j}]) − [d]·cos [φ_{j}]",
        "[a]·sin([θ_{j}] − [φ_{j}]) + [d]·sin [φ_{j}]",
    ),
    "crank": (
        "[c]·cos([φ_{j}] − [θ_{j}]) + [d]·cos [θ_{j}]",
        "[c]·sin([φ_{j}] − [θ_{j}]) − [d]·sin [θ_{j}]",
    ),
    "slider": ("[a]·cos [θ_{j}] − [s_{j}]", "[a]·sin [θ_{j}]"),
    "slider's crank": ("[s_{j}]·cos [θ_{j}] + [e]·sin [θ_{j}]", "[e]·cos [θ_{j}] − [s_{j}]·sin [θ_{j}]"),
}


def _at(formula: str, number: int) -> str:
    return formula.replace("{j}", f"{{{number}}}")


def pair_up(sheet: Worksheet, task: Pairing, pairs: Sequence[Pair]) -> LinkageDesign:
    key = "function" if task.function else "positions"
    if task.slides:
        judge_lengths(sheet, *(pair.output for pair in pairs))
    for number, pair in enumerate(pairs, 1):
        sheet.let(f"θ_{{{number}}}", pair.input, "deg")
        sheet.let(f"{'s' if task.slides else 'φ'}_{{{number}}}", pair.output, task.output_unit)
    for (first, one), (second, other) in combinations(enumerate(pairs, 1), 2):
        if sheet.magnitude("deg").is_zero(short_way(one.input - other.input)):
            raise CaseError(
                f"positions {first} and {second} have one crank angle, at which a linkage can be in only one place "
                "without being taken apart. Correct one of them.",
                key,
            )
    if task.frees_start:
        lengths, shift = _with_free_start(sheet, task, key)
    else:
        lengths, shift = (_slider_crank if task.slides else _four_bar)(sheet, task, key), Pair(0, 0)
    return _design(task, pairs, task.lengths | lengths, shift)


def _design(task: Pairing, pairs: Sequence[Pair], lengths: dict[str, float], shift: Pair) -> LinkageDesign:
    """`lengths` have their signs."""
    pins = [polar(lengths["crank"], pair.input + shift.input) for pair in pairs]
    if task.slides:
        outputs = [complex(pair.output + shift.output, lengths["offset"]) for pair in pairs]
    else:
        outputs = [lengths["frame"] + polar(lengths["rocker"], pair.output + shift.output) for pair in pairs]
    backwards = [name for name in ("crank", "rocker") if name in lengths and lengths[name] < 0]
    return pairing_design(pairs, list(map(PrecisionPosition, pins, outputs)), lengths.get("frame"), backwards)


def _differences(sheet: Worksheet, task: Pairing, equation: str, terms: Sequence[tuple[str, str]]) -> list[float]:
    """Taking one pair's equation from the first leaves K3 out. Each difference has the next number."""
    name = "Loop equation" if task.slides else "Freudenstein's equation"
    sheet.working.append(Formula(name, equation, "", "", ("length_*", "k_?", "offset", "ratio_*", *FROM_ALL_LENGTHS)))
    found: list[float] = []
    for number in range(2, task.count + 1):
        for term, unit in terms:
            formula = f"{_at(term, 1)} − {_at(term, number)}"
            found.append(sheet.derive("", f"Pair 1 less pair {number}", unit, f"w_{{{len(found) + 1}}}", formula))
    return found


def _undetermined(task: Pairing, key: str) -> CaseError:
    return CaseError(
        "the equations of these positions are not independent, so they fit either no linkage or a whole family, as "
        "when two are mirror images or the output only copies the input. Change a position, or start "
        f"the {task.output} elsewhere.",
        key,
    )


def _endless(link: str, key: str) -> CaseError:
    return CaseError(
        f"the {link} would be infinitely long: seen from it, the other link's pin has its positions in one straight "
        "line, so the bisectors do not meet it. Change a position, or start a link at another angle.",
        key,
    )


def _constant(sheet: Worksheet, number: int, formula: str, unit: str = "") -> float:
    return sheet.derive(f"k_{number}", f"Constant {number}", unit, f"K_{{{number}}}", formula, listed=False)


def _four_bar(sheet: Worksheet, task: Pairing, key: str) -> dict[str, float]:
    w = _differences(sheet, task, "K_{1} cos φ − K_{2} cos θ + K_{3} = cos(θ − φ)", _FOUR_BAR_TERMS)
    if task.count == 3:
        if sheet.magnitude("").is_zero(w[1] * w[3] - w[0] * w[4]):
            raise _undetermined(task, key)
        determinant = "([w_{2}]·[w_{4}] − [w_{1}]·[w_{5}])"
        k1 = _constant(sheet, 1, f"([w_{{2}}]·[w_{{6}}] − [w_{{3}}]·[w_{{5}}]) / {determinant}")
        k2 = _constant(sheet, 2, f"([w_{{1}}]·[w_{{6}}] − [w_{{3}}]·[w_{{4}}]) / {determinant}")
    else:
        k1, k2 = _constants_of_two(sheet, task, w, key)
    for link, constant in (("crank", k1), ("rocker", k2)):
        if abs(constant) < 1 / FARTHEST:
            raise _endless(link, key)
    _constant(sheet, 3, "cos([θ_{1}] − [φ_{1}]) − [K_{1}]·cos [φ_{1}] + [K_{2}]·cos [θ_{1}]")
    if "length_frame" not in sheet.results:
        (given,) = task.lengths
        coupler = "[b] / √(1 + 1 / [K_{1}]² + 1 / [K_{2}]² − 2·[K_{3}] / ([K_{1}]·[K_{2}]))"
        find_length(sheet, "frame", {"crank": "abs([K_{1}])·[a]", "rocker": "abs([K_{2}])·[c]"}.get(given, coupler))
    lengths = {"frame": sheet["length_frame"]}
    for link, letter, number, constant in (("crank", "a", 1, k1), ("rocker", "c", 2, k2)):
        if link not in task.lengths:
            find_length(sheet, link, f"[d] / [K_{{{number}}}]")
        lengths[link] = sheet.let(letter, lengths["frame"] / constant, "mm")
    if "coupler" not in task.lengths:
        find_length(sheet, "coupler", "√([a]² + [c]² + [d]² − 2·[a]·[c]·[K_{3}])")
    return lengths


def _constants_of_two(sheet: Worksheet, task: Pairing, w: Sequence[float], key: str) -> tuple[float, float]:
    if "frame" not in task.lengths:
        crank, rocker = task.lengths["crank"], task.lengths["rocker"]
        if w[2] == 0 or abs(w[0] * rocker - w[1] * crank) * FARTHEST < abs(w[2]) * min(crank, rocker):
            raise _undetermined(task, key)
        find_length(sheet, "frame", "[w_{3}] / ([w_{1}] / [a] − [w_{2}] / [c])")
        return _constant(sheet, 1, "[d] / [a]"), _constant(sheet, 2, "[d] / [c]")
    if w[1 if "crank" in task.lengths else 0] == 0:
        raise _undetermined(task, key)
    if "crank" in task.lengths:
        return _constant(sheet, 1, "[d] / [a]"), _constant(sheet, 2, "([K_{1}]·[w_{1}] − [w_{3}]) / [w_{2}]")
    k2 = _constant(sheet, 2, "[d] / [c]")
    return _constant(sheet, 1, "([K_{2}]·[w_{2}] + [w_{3}]) / [w_{1}]"), k2


def _slider_crank(sheet: Worksheet, task: Pairing, key: str) -> dict[str, float]:
    w = _differences(sheet, task, "K_{1} s cos θ + K_{2} sin θ − K_{3} = s²", _SLIDER_TERMS)
    size, lengths = sheet.magnitude("mm"), dict(task.lengths)
    if task.count == 3:
        if size.is_zero(w[0] * w[4] - w[1] * w[3]):
            raise _undetermined(task, key)
        determinant = "([w_{1}]·[w_{5}] − [w_{2}]·[w_{4}])"
        _constant(sheet, 1, f"([w_{{3}}]·[w_{{5}}] − [w_{{2}}]·[w_{{6}}]) / {determinant}", "mm")
        _constant(sheet, 2, f"([w_{{1}}]·[w_{{6}}] − [w_{{3}}]·[w_{{4}}]) / {determinant}", "mm2")
    elif "crank" in lengths:
        if w[1] == 0:
            raise _undetermined(task, key)
        _constant(sheet, 1, "2·[a]", "mm")
        _constant(sheet, 2, "([w_{3}] − [K_{1}]·[w_{1}]) / [w_{2}]", "mm2")
    else:
        if size.is_zero(w[0] + lengths["offset"] * w[1]):
            raise _endless("crank", key)
        _constant(sheet, 1, "[w_{3}] / ([w_{1}] + [e]·[w_{2}])", "mm")
        _constant(sheet, 2, "[K_{1}]·[e]", "mm2")
    if abs(sheet["k_1"]) * FARTHEST < size.typical:
        raise CaseError("only a crank of no length fits: the slider is to stay where it is. Change a position.", key)
    _constant(sheet, 3, "[K_{1}]·[s_{1}]·cos [θ_{1}] + [K_{2}]·sin [θ_{1}] − [s_{1}]²", "mm2")
    for name, formula in (("crank", "[K_{1}] / 2"), ("offset", "[K_{2}] / [K_{1}]")):
        if name not in lengths:
            lengths[name] = find_length(sheet, name, formula)
    find_length(sheet, "rod", "√([a]² + [e]² − [K_{3}])")
    return lengths


def _with_free_start(sheet: Worksheet, task: Pairing, key: str) -> tuple[dict[str, float], Pair]:
    """The held link's pin is the centre of the other pin's three places, wherever on that link it falls."""
    held = task.output if "crank" in task.lengths else "crank"
    moving, found = ("C", "B") if held == "crank" else ("B", "C")
    along, left = _SEEN["slider's crank" if task.slides and held == "crank" else held]
    seen = [
        find_point(sheet, f"{moving}_{{{j}}} seen from the {held}", "uv", f"{moving}{j}", _at(along, j), _at(left, j))
        for j in (1, 2, 3)
    ]
    if same := circles.coinciding(seen, sheet.magnitude("mm")):
        message = f"{moving} lies at the relative pole of positions {same}, so no bisector places {found}."
        raise CaseError(f"{message} Change this length.", [*task.lengths][-1])
    if circles.are_in_line(seen):
        raise _endless(task.coupler, key)
    pin = circles.centre_of_three(sheet, f"{found} on the {held}", "uv", found, seen)
    lengths, shift = _held_link(sheet, held, pin, key)
    find_length(sheet, task.coupler, distance(pin, seen[0]))
    moved = sheet.show(abs(sum(shift)), "mm" if held == "slider" else "deg")
    sheet.warn(
        "start-shifted",
        f"With the {listed(task.lengths)} given, the {held} can keep only its movements between the positions. In "
        f"each it stands {moved} {'past' if sum(shift) >= 0 else 'short of'} its given place. To meet those places "
        f"themselves, leave out the {next(name for name in task.lengths if name != 'frame')}.",
    )
    return lengths, shift


def _held_link(sheet: Worksheet, held: str, pin: Point, key: str) -> tuple[dict[str, float], Pair]:
    if held == "slider":
        shift = sheet.derive("shift_output", "Slider's lead on its given places", "mm", "δ", f"[{pin.x}]")
        return {"offset": find_length(sheet, "offset", f"[{pin.y}]")}, Pair(0, shift)
    if abs(pin.at) * FARTHEST < sheet.magnitude("mm").typical:
        raise CaseError(f"only a {held} of no length fits these positions. Change one of them.", key)
    lengths = {held: find_length(sheet, held, f"√([{pin.x}]² + [{pin.y}]²)")}
    result = "shift_input" if held == "crank" else "shift_output"
    label = f"{held.capitalize()}'s lead on its given angles"
    shift = find_bearing(sheet, result, label, "δ", pin.at, f"[{pin.x}]", f"[{pin.y}]")
    return lengths, Pair(shift, 0) if held == "crank" else Pair(0, shift)
