"""The crank and slotted lever. At each limit the lever touches the crank's circle."""

from drafting.board.geometry import Line, polar
from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.results.worksheet import Worksheet
from drafting.topics.synthesis.analytic.closing import WORST, warn_if_poor
from drafting.topics.synthesis.analytic.lengths import find_length, judge_lengths
from drafting.topics.synthesis.analytic.quick_return import add_imbalance
from drafting.topics.synthesis.model.design import LinkageDesign, PrecisionPosition
from drafting.topics.synthesis.model.tasks import LEVER_REACH, Slotting


def slot_lever(sheet: Worksheet, task: Slotting) -> LinkageDesign:
    if task.time_ratio:
        add_imbalance(sheet, task.time_ratio)
        swing = sheet.derive("swing", "Swing", "deg", "ψ", "[α]")
    else:
        assert task.swing
        swing = sheet.given("swing", "Swing", task.swing, "deg", "ψ")
        sheet.derive("time_ratio", "Time ratio", "", "Q", "(180° + [ψ]) / (180° − [ψ])")
    _add_lengths(sheet, task)
    crank, frame, lever = (sheet[f"length_{name}"] for name in ("crank", "frame", "lever"))
    judge_lengths(sheet, frame, lever)
    if exceeds(frame + crank, lever):
        have, need = task.show.apart(lever, frame + crank, "mm")
        raise CaseError(
            f"the lever is {have} long, but the crank's pin goes {need} from its pivot, and would leave the slot. "
            "Shorten the frame or the crank, or lengthen this.",
            "stroke" if "stroke" in task.lengths else "lever",
        )
    inputs = [90 - swing / 2, 270 + swing / 2]
    pins = [1j * frame + polar(crank, angle - 90) for angle in inputs]
    ends = [polar(lever, 90 - swing / 2), polar(lever, 90 + swing / 2)]
    if "rod" not in task.lengths:
        sheet.add(*WORST[:2], 90, *WORST[2:], note="the block always presses square to the slot")
        sheet.lack("the ram", "ram_height length_rod", "rod = 150")
        return LinkageDesign(task.mechanism, 1j * frame, list(map(PrecisionPosition, pins, ends)), inputs)
    height, run = _add_ram(sheet, task)
    rams = [complex(end.real + run, height) for end in ends]
    return LinkageDesign(
        task.mechanism, 1j * frame, list(map(PrecisionPosition, pins, ends, rams)), inputs, guide=Line(rams[0], 1)
    )


def _add_lengths(sheet: Worksheet, task: Slotting) -> None:
    if "stroke" in task.lengths:
        find_length(sheet, "lever", "[s] / (2·sin([ψ] / 2))")
    if "crank" in task.lengths:
        find_length(sheet, "frame", "[a] / sin([ψ] / 2)")
    else:
        if "frame" not in task.lengths:
            sheet.derive("length_frame", "Frame, assumed", "mm", "d", f"[c] / ({LEVER_REACH}·(1 + sin([ψ] / 2)))")
        find_length(sheet, "crank", "[d]·sin([ψ] / 2)")
    if "lever" in task.assumed:
        sheet.derive("length_lever", "Lever, assumed", "mm", "c", f"{LEVER_REACH}·([d] + [a])")
    if "stroke" not in task.lengths:
        find_length(sheet, "stroke", "2·[c]·sin([ψ] / 2)")


def _add_ram(sheet: Worksheet, task: Slotting) -> tuple[float, float]:
    """The height of its line, and how far its pin lies ahead of the lever's end at each limit.

    The rod slopes least if that line halves the rise of the lever's end.
    """
    height = sheet.derive("ram_height", "Ram's line above D", "mm", "h", "[c]·(1 + cos([ψ] / 2)) / 2")
    rod, lever = task.lengths["rod"], sheet["length_lever"]
    least = (lever - height) / polar(1, sheet["swing"] / 2).real
    if not exceeds(rod, least):
        have, need = task.show.apart(rod, least, "mm")
        message = f"a rod of {have} would come into line with the lever, and stop the ram before the end of its stroke."
        raise CaseError(f"{message} Give more than {need}.", "rod")
    warn_if_poor(sheet, sheet.derive(*WORST, "acos(([c] − [h]) / [b])"), "at the ram")
    return height, (rod**2 - (lever - height) ** 2) ** 0.5
