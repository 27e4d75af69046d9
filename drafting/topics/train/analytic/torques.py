"""The torques applied from outside, by virtual work: together they do none in any motion that the meshes allow."""

from collections.abc import Mapping
from fractions import Fraction

from drafting.case.errors import CaseError, listed
from drafting.case.units import RPM
from drafting.topics.train.analytic.linear import ONE, Elimination, total
from drafting.topics.train.analytic.speeds import TrainMotion, freedoms
from drafting.topics.train.model.graph import FRAME, Train, exact
from drafting.topics.train.model.keys import TrainLoad


def input_torque(train: Train, motion: TrainMotion, load: TrainLoad) -> float | None:
    speed = motion.speeds[load.input]
    if load.output_torque is not None:
        if not (share := shares(train, motion, load)[load.output]):
            raise CaseError(f"{load.output} runs idle, so it can take no torque. Name another output.", "load.output")
        return abs(load.output_torque / share) * (-1 if speed < 0 else 1)
    if load.power is not None:
        if not speed:
            raise CaseError(f"{load.input} is at rest, so it takes no power. Name another input.", "load.input")
        return load.power / (float(speed) * RPM)
    if load.torque is None:
        return None
    torque, sense = load.torque
    if sense is None and torque > 0:
        return -torque if speed < 0 else torque
    if torque * speed < 0:
        raise CaseError(
            f"this torque opposes the turning of {load.input}, which then is no input. "
            "Leave out its sense, or exchange `input` and `output`.",
            "load.torque",
        )
    return torque


def shares(train: Train, motion: TrainMotion, load: TrainLoad) -> dict[str, Fraction]:
    """The torque on each loaded member, and on the frame if it takes any, for a unit torque on the input."""
    ideal = _without_loss(train, motion, load)
    parallel = not any(mesh.bevel and mesh.arm == FRAME for mesh in train.meshes) and not train.tilted & set(ideal)
    torques = _with_loss(ideal, motion.speeds, load, parallel and not sum(ideal.values()))
    reaction = -sum(torques.values(), Fraction(0))
    return torques | {FRAME: reaction} if parallel and reaction else torques


def _without_loss(train: Train, motion: TrainMotion, load: TrainLoad) -> dict[str, Fraction]:
    loaded: dict[str, str] = {}
    for name in (load.input, load.output, *sorted(motion.driving, key=lambda name: motion.speeds[name] != 0)):
        loaded.setdefault(train.body[name], name)
    modes = freedoms(train)
    # A speed may be given for a member that carries no load, so take no more members than the balance needs.
    names = list(loaded.values())[: len(modes.free) + 1]
    equations = Elimination(names)
    equations.add({load.input: Fraction(1), ONE: Fraction(-1)})
    unbalanced = [
        equations.add(total((name, modes.solved[train.body[name]].get(mode, 0)) for name in names))
        for mode in modes.free
    ]
    if any(unbalanced) or equations.free:
        raise CaseError(
            f"torques on {listed(names)} cannot be balanced in just one way. Name as input and output the members "
            "that take the power in and out, and give the speeds of those that are held or driven.",
            "load",
        )
    return {name: equations.value(name) or Fraction(0) for name in names}


def _with_loss(
    ideal: dict[str, Fraction], speeds: Mapping[str, Fraction], load: TrainLoad, in_line: bool
) -> dict[str, Fraction]:
    """What is given out is the efficiency times what is put in. `in_line`: the torques must still sum to zero."""
    efficiency, drive = exact(load.efficiency), speeds[load.input]
    gives_out = {name for name, torque in ideal.items() if torque * speeds[name] * drive < 0}
    others = [name for name in ideal if name not in (load.input, load.output)]
    third_takes_the_rest = in_line and len(others) == 1
    if third_takes_the_rest and efficiency < 1:
        equations = Elimination(ideal)
        equations.add({load.input: Fraction(1), ONE: Fraction(-1)})
        equations.add(dict.fromkeys(ideal, Fraction(1)))
        equations.add({name: speeds[name] * (1 if name in gives_out else efficiency) for name in ideal})
        torques = {name: equations.value(name) or Fraction(0) for name in ideal}
        if not equations.free and all(torques[name] * ideal[name] * abs(speeds[name]) >= 0 for name in ideal):
            return torques
    return {name: torque * efficiency if name in gives_out else torque for name, torque in ideal.items()}
