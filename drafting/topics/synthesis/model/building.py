"""From the keys to the task that they set, refusing data that is missing or has no part in it."""

from collections.abc import Sequence
from itertools import combinations

from drafting.board.noise import Magnitude, equal
from drafting.case.base import Case
from drafting.case.errors import CaseError, Fault, listed
from drafting.topics.synthesis.model.design import short_way
from drafting.topics.synthesis.model.function import function_of
from drafting.topics.synthesis.model.keys import FOUR_BAR, SLIDER_CRANK, SLOTTED_LEVER, CouplerPose, SynthesisCase
from drafting.topics.synthesis.model.tasks import LETTERS, Guiding, Pairing, QuickReturn, Side, Slotting, Task

_USUAL_SIZE = {"mm": 100.0, "cm": 100.0, "m": 100.0, "in": 101.6}  # mm
_SAME_LINE = 0.01  # the share by which a line's length may differ between poses, as read off a figure
_NO_TASK = (
    "say what the linkage is to do. Give poses = [[0, 0, 0], [60, 30, 40]], or positions = [[30, 60], [60, 80], "
    '[90, 105]], or function = { y = "x^2", x = [0, 1], input = [30, 120], output = [60, 120] }, or '
    "time_ratio = 1.25 with a swing or a stroke."
)


def task_of(case: SynthesisCase) -> Task:
    if case.mechanism == SLOTTED_LEVER:
        return _slotting(case)
    if case.coupler and case.rod:
        raise CaseError("coupler and rod are the same link. Keep one of them.", "rod")
    if case.poses:
        return _guiding(case, case.poses)
    if case.positions or case.function:
        return _pairing(case)
    if case.time_ratio is None and case.swing is None and case.stroke is None:
        raise CaseError(_NO_TASK, "positions")
    return _quick_return(case)


def _refuse_others(case: SynthesisCase, keys: str, task: str) -> None:
    """`keys`, with spaces between, are all that the task can use."""
    allowed = {*Case.model_fields, "mechanism", "angle", *keys.split()}
    strays = [key for key in SynthesisCase.model_fields if key in case.model_fields_set and key not in allowed]
    if strays:
        takes = listed(key for key in keys.split() if key != ("coupler" if case.mechanism == SLIDER_CRANK else "rod"))
        message = f"this has no part in a {case.mechanism} {task}, which takes {takes}. Take it out"
        raise CaseError(faults=[Fault(key, f"{message}, or name another `mechanism`.") for key in strays])


def _lengths(case: SynthesisCase) -> dict[str, float]:
    lengths = {name: getattr(case, name) for name in LETTERS if getattr(case, name) is not None}
    usual, other = ("coupler", "rod") if case.mechanism == FOUR_BAR else ("rod", "coupler")
    return {usual if name == other else name: length for name, length in lengths.items()}


def _pairing(case: SynthesisCase) -> Pairing:
    slides, key = case.mechanism == SLIDER_CRANK, "positions" if case.positions else "function"
    sizes = "crank offset" if slides else "frame crank coupler rod rocker"
    _refuse_others(case, f"{key} {sizes}", f"for given {key}" if case.positions else "for a function")
    lengths = _lengths(case)
    is_sizeless = not (slides or lengths)
    task = Pairing(
        mechanism=case.mechanism,
        show=case.show,
        lengths={"frame": _USUAL_SIZE[case.units]} if is_sizeless else lengths,
        assumed=("frame",) if is_sizeless else (),
        pairs=case.positions or (),
        function=function_of(case.function) if case.function else None,
    )
    if "coupler" in lengths and (len(lengths) > 1 or task.count == 2):
        raise CaseError(
            "the coupler's length is what the inversion finds, so it can only set the scale for three positions. Give "
            "the frame and the crank, and let [find] vary the crank until length_coupler is right.",
            "coupler" if case.coupler else "rod",
        )
    has_no_frame_to_hold = task.frees_start and not slides and "frame" not in lengths
    if len(lengths) > (1 if slides else 2) or has_no_frame_to_hold:
        mend = "the crank or the offset" if slides else "the frame with the crank or the rocker, or just one length"
        raise CaseError(f"{listed(lengths)} leave too little free to meet the positions. Give {mend}.", [*lengths][-1])
    return task


def _guiding(case: SynthesisCase, poses: Sequence[CouplerPose]) -> Guiding:
    slides, has_two = case.mechanism == SLIDER_CRANK, len(poses) == 2
    if has_two:
        further = "frame_line crank" if slides else "frame_line crank rocker"
    else:
        further = "guide_angle" if slides else ""
    _refuse_others(case, f"poses pivots pins coupler rod {further}", f"through {'two' if has_two else 'three'} poses")
    _check_poses(case, poses)
    lengths = _lengths(case)
    coupler = lengths.pop("rod" if slides else "coupler", None)
    if coupler and (case.pins or case.pivots):
        raise CaseError(
            "this puts the moving pivots at the pose's point and along its line, which leaves "
            f"{'pins' if case.pins else 'pivots'} nothing to settle. Keep one of them.",
            "coupler" if case.coupler else "rod",
        )
    crank, follower = _sides(case, coupler or poses[0].length)
    task = Guiding(
        mechanism=case.mechanism, show=case.show, lengths=lengths, poses=poses, crank=crank, follower=follower,
        frame_line=case.frame_line, guide_angle=case.guide_angle,
    )  # fmt: skip
    _check_sides(task)
    return task


def _check_poses(case: SynthesisCase, poses: Sequence[CouplerPose]) -> None:
    size = Magnitude.of(*(pose.at for pose in poses))
    for (first, one), (second, other) in combinations(enumerate(poses, 1), 2):
        if size.equal(one.at, other.at) and Magnitude(360).is_zero(short_way(one.angle - other.angle)):
            raise CaseError(f"this is pose {first} again. Correct it, or leave it out.", f"poses.{second}")
        if one.length and other.length and abs(other.length - one.length) > _SAME_LINE * one.length:
            here, there = case.show.apart(other.length, one.length, "mm")
            message = f"the line is {here} long here and {there} in pose {first}, but the coupler is rigid. Correct it."
            raise CaseError(message, f"poses.{second}")


def _sides(case: SynthesisCase, line: float | None) -> list[Side]:
    """A side of which nothing is said has its pin at an end of the coupler's `line`, if that has a length."""
    links = ("crank", "slider" if case.mechanism == SLIDER_CRANK else "rocker")
    pivots, pins = ([*(places or ()), None, None] for places in (case.pivots, case.pins))
    sides = [Side(link, pivot, pin) for link, pivot, pin in zip(links, pivots, pins, strict=False)]
    if line is None or case.pins:
        return sides
    ends = 0j, complex(line)
    return [side._replace(pin=end) if side.is_open else side for side, end in zip(sides, ends, strict=True)]


def _check_sides(task: Guiding) -> None:
    crank, follower = task.crank, task.follower
    if task.slides and follower.pivot is not None:
        raise CaseError("a slider has no fixed pivot. Give the crank's alone, as in [[0, 0]].", "pivots.2")
    has_no_links = crank.is_open and follower.is_open and not task.lengths
    if has_no_links and task.frame_line is None and task.guide_angle is None:
        return
    finds_slider = task.slides and len(task.poses) == 3
    if open_links := [side.link for side in ([crank] if finds_slider else [crank, follower]) if side.is_open]:
        pivots = '[[0, 0]] with pins = ["?", [100, 0]]' if task.slides else "[[0, 0], [200, 0]]"
        raise CaseError(
            f"nothing places the {listed(open_links, 'or the')}. Give the moving pivots, as pins = [[0, 0], [100, 0]] "
            f"or {task.coupler} = 100, or else the fixed ones, as pivots = {pivots}.",
            "pins",
        )
    for number, side in enumerate((crank, follower), 1):
        if side.pivot is not None and side.pin is not None:
            message = f'the poses fix one end of the {side.link} from the other. Write "?" here, or for its pivot.'
            raise CaseError(message, f"pins.{number}")
    if task.guide_angle is not None and follower.pin is not None:
        raise CaseError("the slider's pin is given, and its positions fix the guide. Take this out.", "guide_angle")
    on_line = [side.link for side in task.pivoted if side.pivot is None and side.link not in task.lengths]
    if task.frame_line and not on_line:
        raise CaseError("the other data places each fixed pivot already. Take this out.", "frame_line")


def _slow_over_quick(ratio: float) -> float:
    return 1.0 if equal(ratio, 1) else max(ratio, 1 / ratio)


def _check_swing(swing: float) -> None:
    if not 0 < swing < 180:
        raise CaseError(
            "a crank can swing a link through more than 0° and less than 180°. Give such an angle.", "swing"
        )


def _quick_return(case: SynthesisCase) -> QuickReturn:
    slides, lengths = case.mechanism == SLIDER_CRANK, _lengths(case)
    keys = "stroke crank coupler rod offset" if slides else "swing slow frame crank coupler rod rocker"
    _refuse_others(case, f"time_ratio {keys}", "for a time ratio")
    missing = []
    if case.time_ratio is None:
        missing.append(Fault("time_ratio", "this is missing. Add time_ratio = 1.25, or 1 for strokes of equal time."))
    if not slides and case.swing is None:
        missing.append(Fault("swing", "this is missing. Add the rocker's swing, as in swing = 45."))
    needs_stroke = slides and (not lengths or "offset" in lengths)
    if needs_stroke and case.stroke is None:
        missing.append(Fault("stroke", "this is missing. Add the slider's stroke, as in stroke = 100."))
    if missing or case.time_ratio is None:
        raise CaseError(faults=missing)
    if case.swing is not None:
        _check_swing(case.swing)
    ratio, is_below = _slow_over_quick(case.time_ratio), lengths.get("offset", 0) < 0
    if "offset" in lengths and (lengths["offset"] == 0) != (ratio == 1):
        raise CaseError(
            "the strokes take equal times with no offset, and only then. Correct this, or omit it.", "offset"
        )
    if ratio == 1:
        lengths.pop("offset", None)
    if len(lengths) > 2:
        raise CaseError(f"any two of {listed(lengths)} fix the others. Keep two, or one.", [*lengths][-1])
    return QuickReturn(
        mechanism=case.mechanism,
        show=case.show,
        lengths=lengths or {"frame": _USUAL_SIZE[case.units]},
        assumed=() if lengths else ("frame",),
        time_ratio=ratio,
        swing=0.0 if case.swing is None else case.swing,
        sense=-1 if case.slow == "against" or is_below else 1,
    )


def _slotting(case: SynthesisCase) -> Slotting:
    _refuse_others(case, "time_ratio swing frame crank stroke lever rod", "mechanism")
    if case.time_ratio is None and case.swing is None:
        raise CaseError("this is missing. Add time_ratio = 2, or else the lever's swing.", "time_ratio")
    for first, second in (("time_ratio", "swing"), ("frame", "crank"), ("stroke", "lever")):
        if getattr(case, first) is not None and getattr(case, second) is not None:
            raise CaseError(f"in a slotted lever, {first} settles this too. Keep one of them.", second)
    if case.swing is not None:
        _check_swing(case.swing)
    ratio = None if case.time_ratio is None else _slow_over_quick(case.time_ratio)
    if ratio == 1:
        raise CaseError("a slotted lever returns quickly if it swings at all. Give more than 1.", "time_ratio")
    lengths = _lengths(case)
    has_drive, has_reach = bool({"frame", "crank"} & {*lengths}), bool({"stroke", "lever"} & {*lengths})
    if "rod" in lengths and not has_reach:
        raise CaseError("this is missing, and the ram's place hangs on it. Add stroke = 200, or the lever.", "stroke")
    if not (has_drive or has_reach):
        lengths["frame"] = _USUAL_SIZE[case.units]
    assumed = [name for name, is_fixed in (("frame", has_drive), ("lever", has_reach)) if not is_fixed]
    return Slotting(
        mechanism=case.mechanism, show=case.show, lengths=lengths, assumed=tuple(assumed), time_ratio=ratio,
        swing=case.swing,
    )  # fmt: skip
