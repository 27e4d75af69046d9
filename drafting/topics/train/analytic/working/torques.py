"""The working for torques and powers."""

from collections.abc import Iterator, Mapping

from drafting.board.noise import Magnitude
from drafting.case.display import Display
from drafting.case.units import RPM
from drafting.results.analysis import Analysis, Formula
from drafting.topics.train.analytic.speeds import TrainMotion
from drafting.topics.train.analytic.working.lines import TABLE, WorkingLine
from drafting.topics.train.analytic.working.notation import bracketed, number
from drafting.topics.train.model.graph import FRAME, Train
from drafting.topics.train.model.keys import TrainLoad


def load_lines(
    load: TrainLoad, train: Train, motion: TrainMotion, analysis: Analysis, show: Display
) -> Iterator[WorkingLine]:
    torques = {key.removeprefix("torque_"): analysis[key] for key in analysis.results if key.startswith("torque_")}
    yield from _torque_lines(load, train, motion, torques, show)
    if "power_input" not in analysis.results:
        return
    put_in = show(analysis["power_input"], "W", 5)
    driving = [name for name, torque in torques.items() if torque * motion.speeds.get(name, 0) > 0]
    if load.power is None or len(driving) > 1:
        formula = " + ".join(f"M_{{{name}}} ω_{{{name}}}" for name in driving)
        numbers = " + ".join(
            f"{show(abs(torques[name]), 'N*m', 5)} × {number(abs(motion.speeds[name]) * RPM)}\u00a0rad/s"
            for name in driving
        )
        needs = [key for name in driving for key in (f"torque_{name}", train.pace.key(name))]
        yield WorkingLine(Formula("Power put in", formula, numbers, put_in), ["power_input"], needs, on_request=True)
    if "power_output" in analysis.results:
        given_out = show(analysis["power_output"], "W", 5)
        line = Formula("Power given out", "η P", f"{number(load.efficiency)} × {put_in}", given_out)
        yield WorkingLine(line, ["power_output"], ["power_input"], on_request=True)


def _torque_lines(
    load: TrainLoad, train: Train, motion: TrainMotion, torques: Mapping[str, float], show: Display
) -> Iterator[WorkingLine]:
    first, last, speeds = load.input, load.output, motion.speeds
    shown = {name: show(torque, "N*m", 5) for name, torque in torques.items()}
    size = show.unit("N*m")[1]
    if load.power is not None and first in torques:
        numbers = f"{number(load.power)}\u00a0W/({number(float(speeds[first]) * RPM)}\u00a0rad/s)"
        line = Formula("Input torque", f"M_{{{first}}} = P/ω_{{{first}}}", numbers, shown[first])
        yield WorkingLine(line, [f"torque_{first}"], [train.pace.key(first)])
    given, sought = (first, last) if load.output_torque is None else (last, first)
    others = [name for name in torques if name not in (first, last)]
    both_turn = speeds.get(first) and speeds.get(last)
    others_are_held = not any(speeds.get(name) for name in others)
    if both_turn and others_are_held and sought in torques:
        if load.efficiency == 1:
            eta = share = ""
        elif given == first:
            eta, share = "η ", f"{number(load.efficiency)} × "
        else:
            eta, share = "(1/η) ", f"(1/{number(load.efficiency)}) × "
        line = Formula(
            "Output torque" if given == first else "Input torque",
            f"M_{{{sought}}} = −{eta}M_{{{given}}} N_{{{given}}}/N_{{{sought}}}",
            f"−{share}{bracketed(torques[given] / size)} × {bracketed(speeds[given])}/{bracketed(speeds[sought])}",
            shown[sought],
        )
        yield WorkingLine(line, [f"torque_{sought}"], [f"torque_{given}", train.pace.key(first), train.pace.key(last)])
        if len(others) == 1 and Magnitude.of(*torques.values()).is_zero(sum(torques.values())):
            numbers = f"−({number(torques[first] / size)} + {bracketed(torques[last] / size)})"
            formula = f"M_{{{others[0]}}} = −(M_{{{first}}} + M_{{{last}}})"
            line = Formula("Holding torque", formula, numbers, shown[others[0]])
            yield WorkingLine(line, [f"torque_{others[0]}"], [f"torque_{first}", f"torque_{last}"])
            return
    elif sought in torques:
        others.insert(0, sought)
    for name in others:
        rule = "Σ M = 0" if name == FRAME else "Σ M N = 0 in any motion of the train"
        if load.efficiency < 1:
            rule += ", less the loss"
        numbers = ""
        if name != FRAME and torques.get(given):
            multiple = number(torques[name] / torques[given])
            rule += f", so M_{{{name}}} = {multiple} M_{{{given}}}"
            numbers = f"{multiple} × {bracketed(torques[given] / size)}"
        loaded = torques if name == FRAME else [given]
        needs = [TABLE, *(f"torque_{other}" for other in loaded), *map(train.pace.key, torques)]
        yield WorkingLine(Formula(f"Torque on {name}", rule, numbers, shown[name]), [f"torque_{name}"], needs)
