"""The equations of whichever task is set."""

from typing import NamedTuple

from drafting.case.errors import CaseError
from drafting.results.worksheet import Worksheet
from drafting.topics.synthesis.analytic.circles import FARTHEST
from drafting.topics.synthesis.analytic.closing import add_transmission
from drafting.topics.synthesis.analytic.function import Errors, add_errors, precision_pairs
from drafting.topics.synthesis.analytic.lengths import LABELS, judge_lengths, worksheet
from drafting.topics.synthesis.analytic.lever import slot_lever
from drafting.topics.synthesis.analytic.pairs import pair_up
from drafting.topics.synthesis.analytic.poses import guide_through
from drafting.topics.synthesis.analytic.quick_return import return_quickly
from drafting.topics.synthesis.model.design import LinkageDesign
from drafting.topics.synthesis.model.tasks import LETTERS, Guiding, Pairing, QuickReturn, Slotting, Task


class WorkedSynthesis(NamedTuple):
    sheet: Worksheet
    design: LinkageDesign | None  # None where there are poles alone
    errors: Errors | None = None


def work_out(task: Task) -> WorkedSynthesis:
    sheet = worksheet(task)
    design = _design(sheet, task)
    if design is None:
        return WorkedSynthesis(sheet, None)
    _check_proportions(design)
    judge_lengths(sheet, design.size)
    if not design.slides:
        _add_ratios(sheet, task, design)
    if not design.is_lever:
        add_transmission(sheet, design)
    if design.reversed_links:
        sheet.warn(
            "link-reversed",
            f"The length of the {' and of the '.join(design.reversed_links)} comes out negative. Such a link points "
            "the other way, 180° from each of its given angles, and turns just as it should. Its size is reported.",
        )
    if isinstance(task, Pairing) and task.function:
        return WorkedSynthesis(sheet, design, add_errors(sheet, task, task.function, design))
    return WorkedSynthesis(sheet, design)


def _design(sheet: Worksheet, task: Task) -> LinkageDesign | None:
    if isinstance(task, Guiding):
        return guide_through(sheet, task)
    if isinstance(task, Pairing):
        return pair_up(sheet, task, precision_pairs(sheet, task, task.function) if task.function else task.pairs)
    if isinstance(task, QuickReturn):
        return return_quickly(sheet, task)
    assert isinstance(task, Slotting)
    return slot_lever(sheet, task)


def _check_proportions(design: LinkageDesign) -> None:
    lengths = design.lengths
    shortest, longest = min(lengths, key=lengths.__getitem__), max(lengths, key=lengths.__getitem__)
    if lengths[shortest] * FARTHEST < lengths[longest]:
        raise CaseError(
            f"the {longest} comes out over {FARTHEST:g} times as long as the {shortest}, which is no linkage that can "
            "be drawn or made. Check the data and its units."
        )


def _add_ratios(sheet: Worksheet, task: Task, design: LinkageDesign) -> None:
    """They stand in for the lengths where the case gives no size."""
    if "frame" not in task.assumed:
        return
    for name, length in design.lengths.items():
        if name not in ("frame", "lever", "rod"):
            sheet.let(LETTERS[name], length, "mm")
            sheet.derive(
                f"ratio_{name}", f"{LABELS[name]} over frame", "", f"{LETTERS[name]}/d", f"[{LETTERS[name]}] / [d]"
            )


def withhold(sheet: Worksheet, task: Task) -> None:
    """Take back the results that rest on a size which was only assumed."""
    lacks = []
    if "frame" in task.assumed:
        links = ["frame", "crank"] if isinstance(task, Slotting) else ["frame", "crank", "coupler", "rocker"]
        lacks.append(("the lengths", [*(f"length_{link}" for link in links), "grashof"], "frame = 100"))
    if "lever" in task.assumed:
        lacks.append(("the lever's length", ["length_lever", "stroke"], "stroke = 200"))
    for what, keys, line in lacks:
        sheet.lack(what, " ".join(keys), line)
        for key in keys:
            sheet.results.pop(key, None)
