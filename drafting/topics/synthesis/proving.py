"""The design put through the linkage solver, which knows nothing of how it was found."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from drafting.board.noise import Magnitude
from drafting.case.errors import CaseError, listed
from drafting.case.validation import validate
from drafting.results.analysis import Analysis
from drafting.results.worksheet import Worksheet
from drafting.topics.linkage.topic import TOPIC as LINKAGE
from drafting.topics.synthesis.analytic.closing import output_of, position_at, warn_if_poor, worst_between
from drafting.topics.synthesis.linkage_case import linkage_document
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition, is_in_order, short_way
from drafting.topics.synthesis.model.keys import SynthesisCase
from drafting.topics.synthesis.model.tasks import Guiding, Pairing, Task

_CLOSE = 1e-5  # of the linkage's size, or of a turn
_NUDGES = (1, -1, 10, -10)  # degrees


@dataclass(frozen=True)
class Proof:
    document: dict[str, Any]  # the linkage case, in the first position that is no dead point
    positions: Sequence[PrecisionPosition]  # as solved; at a dead point, which the solver refuses, as designed
    limits: tuple[float, float] | None  # of a crank that cannot turn, as inputs
    travel: tuple[float, float] | None  # the crank's, from the first position to the last, if it can make that
    family: str  # Grashof's class


def prove(case: SynthesisCase, task: Task, design: LinkageDesign, sheet: Worksheet) -> Proof:
    runs = [_solved(linkage_document(case, design, position)) for position in design.positions]
    positions = [_as_solved(design, run) if run else own for run, own in zip(runs, design.positions, strict=True)]
    _check_met(sheet, design, positions)
    if dead := [number for number, run in enumerate(runs, 1) if run is None]:
        message = f"In {_numbered(dead)} the chain is at a dead point, where the crank cannot drive it."
        sheet.warn("dead-point", f"{message} Change the data a little.")
    document, start, run = _start(case, design, runs)
    _add_positions(sheet, task, design, positions)
    _add_cycle(sheet, task, run)
    limits = _limits(sheet, run, start - document["driver"]["angle"], start)
    travel = None
    if isinstance(task, Guiding | Pairing):
        travel = _check_travel(sheet, task, design, [each for each, run in enumerate(runs) if run], limits)
    elif not design.is_lever:
        warn_if_poor(sheet, sheet["transmission_angle_worst"], "in each turn")
    family = run.results["grashof"].note if "grashof" in run.results else ""
    return Proof(document, positions, limits, travel, family)


def _solved(document: dict[str, Any]) -> Analysis | None:
    with suppress(CaseError):
        return LINKAGE.analyse(validate(LINKAGE.model, document))
    return None


def _start(
    case: SynthesisCase, design: LinkageDesign, runs: Sequence[Analysis | None]
) -> tuple[dict[str, Any], float, Analysis]:
    """The case to be written, with its input and its results."""
    for position, angle, run in zip(design.positions, design.inputs, runs, strict=True):
        if run:
            return linkage_document(case, design, position), angle, run
    for angle in (design.inputs[0] + nudge for nudge in _NUDGES):
        nudged = position_at(design, angle)
        if nudged and (run := _solved(document := linkage_document(case, design, nudged))):
            return document, angle, run
    raise CaseError(
        "the linkage that fits this data is locked, or lies outside the sizes that can be drawn, 1 nm to 10 km. Check "
        "the positions and their units."
    )


def _as_solved(design: LinkageDesign, run: Analysis) -> PrecisionPosition:
    def point(name: str) -> complex:
        return complex(run[f"x_{name}"], run[f"y_{name}"])

    further = next((point(name) for name in "ER" if f"x_{name}" in run.results), None)
    return PrecisionPosition(point("B"), point("C"), further)


def _check_met(sheet: Worksheet, design: LinkageDesign, positions: Sequence[PrecisionPosition]) -> None:
    for number, (wanted, solved) in enumerate(zip(design.positions, positions, strict=True), 1):
        pairs = zip(wanted, solved, strict=True)
        miss = max(abs(one - other) for one, other in pairs if one is not None and other is not None)
        if miss > _CLOSE * design.size:
            message = f"Solved afresh, the linkage misses position {number} by {sheet.show(miss, 'mm')}."
            sheet.warn("disagreement", f"{message} Do not trust it until you have checked it.")


def _add_positions(sheet: Worksheet, task: Task, design: LinkageDesign, positions: Sequence[PrecisionPosition]) -> None:
    """Inputs and outputs that are not on the sheet already."""
    pairs = task.pairs if isinstance(task, Pairing) else ()
    for number, (angle, position) in enumerate(zip(design.inputs, positions, strict=True), 1):
        values = pairs[number - 1] if pairs else (angle % 360, output_of(design, position))
        for name, value, unit in zip(
            ("input", "output"), values, ("deg", "mm" if design.slides else "deg"), strict=True
        ):
            if f"{name}_{number}" not in sheet.results:
                sheet.add(f"{name}_{number}", f"{name.capitalize()} in position {number}", value, unit, listed=False)


def _add_cycle(sheet: Worksheet, task: Task, run: Analysis) -> None:
    """What the task fixed is held against the solver's value. The rest is taken from the solver."""
    if excess := run.results.get("grashof"):
        sheet.add("grashof", excess.label, excess.analytic, "mm", note=excess.note)
    for key, label, unit, sources in (
        ("swing", "Swing", "deg", ("swing_rocker", "swing_lever")),
        ("stroke", "Stroke", "mm", ("stroke_slider", "stroke_ram")),
        ("time_ratio", "Time ratio", "", ("time_ratio_rocker", "time_ratio_slider", "time_ratio_lever")),
    ):
        value = next((run.results[source].analytic for source in sources if source in run.results), None)
        if value is None:
            continue
        if key not in sheet.results:
            sheet.add(key, label, value, unit, listed=False)
        elif not Magnitude.of(value, noise=10 * _CLOSE).equal(value, sheet[key]):
            found, wanted = sheet.show.apart(value, sheet[key], unit)
            message = f"Solved afresh, the linkage has a {label.lower()} of {found}, and not {wanted}."
            sheet.warn("disagreement", f"{message} Do not trust it until you have checked it.")


def _limits(sheet: Worksheet, run: Analysis, datum: float, start: float) -> tuple[float, float] | None:
    """`datum` turns the solver's angles into inputs. The limits lie on each side of `start`."""
    if "limit_min_crank" not in run.results:
        return None
    low = start - (start - run["limit_min_crank"] - datum) % 360
    high = low + run["limit_max_crank"] - run["limit_min_crank"]
    sheet.add("limit_min_crank", "Lower limit of the crank", low, "deg")
    sheet.add("limit_max_crank", "Upper limit of the crank", high, "deg")
    sheet.warn(
        "crank-cannot-turn",
        f"The crank cannot turn fully: it swings from {sheet.show(sheet['limit_min_crank'], 'deg')} to "
        f"{sheet.show(sheet['limit_max_crank'], 'deg')}, measured from the frame's line. It can be worked to and fro, "
        "but not by a motor.",
    )
    return low, high


def _numbered(numbers: Sequence[int]) -> str:
    return f"position{'s' if len(numbers) > 1 else ''} {listed(map(str, numbers))}"


def _check_travel(
    sheet: Worksheet, task: Task, design: LinkageDesign, live: Sequence[int], limits: tuple[float, float] | None
) -> tuple[float, float] | None:
    """Warn of a branch or order defect. `live` indexes the positions that are no dead points."""
    angles = list(design.inputs)
    if limits:
        middle = sum(limits) / 2
        angles = [middle + short_way(angle - middle) for angle in angles]
    bends = [design.bend(position) > 0 for position in design.positions]
    strays = [at + 1 for at in live if bends[at] != bends[live[0]] or (limits and not _is_within(angles[at], limits))]
    if strays:
        sheet.warn(
            "branch-defect",
            f"Branch defect: the linkage fits {_numbered(strays)} only on another assembly than position "
            f"{live[0] + 1}. "
            "To get there it must be taken apart, or pushed through a dead point. Change a pivot, a length or a "
            "starting angle.",
        )
        return None
    is_as_typed = all(
        Magnitude(360).equal(one - angles[0], other - design.inputs[0])
        for one, other in zip(angles, design.inputs, strict=True)
    )
    if not is_in_order(angles):
        ending = "so it must turn back between them" if limits else "unless it goes the long way round"
        met = listed(str(at + 1) for at in sorted(range(len(angles)), key=angles.__getitem__))
        sheet.warn("order-defect", f"Order defect: the crank meets the positions in the order {met}, {ending}.")
    elif isinstance(task, Pairing) and not is_as_typed:
        message = "Order defect: a dead point lies between the given crank angles"
        sheet.warn("order-defect", f"{message}, so the crank meets the positions only by turning the other way.")
    travel = min(angles), max(angles)
    if isinstance(task, Pairing) and task.function:
        travel = task.function.input
    working = worst_between(design, *travel)
    sheet.add("transmission_angle_working", "Worst angle in the working travel", working, "deg", "μ_{w}")
    if working > 0:  # else a dead point has its own warning
        warn_if_poor(sheet, working, "within the working travel")
    return travel


def _is_within(angle: float, limits: tuple[float, float]) -> bool:
    return limits[0] - 360 * _CLOSE <= angle <= limits[1] + 360 * _CLOSE
