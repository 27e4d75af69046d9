"""A case worked through: its task, the equations' design, and that design put through the linkage solver."""

from dataclasses import dataclass

from drafting.case.errors import CaseError, listed
from drafting.results.worksheet import Worksheet
from drafting.topics.synthesis.analytic.closing import position_at
from drafting.topics.synthesis.analytic.function import Errors
from drafting.topics.synthesis.analytic.results import withhold, work_out
from drafting.topics.synthesis.construction.choosing import with_choices
from drafting.topics.synthesis.model.building import task_of
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition
from drafting.topics.synthesis.model.keys import SynthesisCase
from drafting.topics.synthesis.model.tasks import Guiding, Pairing, Task
from drafting.topics.synthesis.proving import Proof, prove

_ANGLE_UNITS = {"deg": ("degrees", "rad"), "rad": ("radians", "deg")}


@dataclass(frozen=True)
class SynthesisStudy:
    case: SynthesisCase
    task: Task
    sheet: Worksheet
    design: LinkageDesign | None = None  # None where there are poles alone
    proof: Proof | None = None
    errors: Errors | None = None
    turned: PrecisionPosition | None = None  # the linkage at the case's `angle`


def study_of(case: SynthesisCase) -> SynthesisStudy:
    task = with_choices(task_of(case))
    sheet, design, errors = work_out(task)
    _state_readings(case, task, sheet)
    if design is None:
        return SynthesisStudy(case, task, sheet)
    proof = prove(case, task, design, sheet)
    withhold(sheet, task)
    return SynthesisStudy(case, task, sheet, design, proof, errors, _turned(case, design, proof))


def _turned(case: SynthesisCase, design: LinkageDesign, proof: Proof) -> PrecisionPosition | None:
    if case.angle is None:
        return None
    low, high = proof.limits or (0, 360)
    position = position_at(design, case.angle) if (case.angle - low) % 360 <= high - low else None
    if position is None:
        ends = " to ".join(case.show(end, "deg") for end in (low, high))
        raise CaseError(f"the crank of this linkage goes only from {ends}. Give an angle between them.", "angle")
    return position


def _state_readings(case: SynthesisCase, task: Task, sheet: Worksheet) -> None:
    """Where the case was open, say what was taken."""
    if case.time_ratio is not None and case.time_ratio < sheet["time_ratio"] and case.time_ratio < 1:
        message = (
            f"A time ratio under 1 is read as the quick stroke over the slow, so Q is {case.show(sheet['time_ratio'])}."
        )
        sheet.warn("ratio-inverted", message)
    if isinstance(task, Pairing) and task.function and task.function.are_angles_assumed:
        taken, other = _ANGLE_UNITS[task.function.angles]
        sheet.warn(
            "angles-assumed", f'Angles in the function are read in {taken}. If not, add angles = "{other}" to it.'
        )
    if task.chosen:
        names = listed(name.replace("guide_angle", "guide's slope") for name in task.chosen)
        message = (
            f"The positions leave the {names} free. Of the round values tried, the best for transmission is taken."
        )
        sheet.warn("choice-made", f"{message} Give your own to have another linkage.")
    elif isinstance(task, Guiding) and task.lengths:
        message = (
            "A link of given length meets its bisector twice. The crossing that is best for transmission is taken."
        )
        sheet.warn("choice-made", message)
