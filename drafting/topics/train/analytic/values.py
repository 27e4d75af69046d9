"""The value of each result, for one set of teeth."""

from fractions import Fraction

from drafting.board.noise import Magnitude, exceeds
from drafting.case.display import figure, sense_of
from drafting.case.units import RPM
from drafting.results.analysis import TURNING, Analysis
from drafting.topics.gears.model.modular import Rough
from drafting.topics.train.analytic import fit, torques
from drafting.topics.train.analytic.speeds import TrainMotion
from drafting.topics.train.analytic.teeth import Counted
from drafting.topics.train.analytic.wishes import wishes_of
from drafting.topics.train.model.graph import FRAME, SPEED, Train
from drafting.topics.train.model.keys import TrainCase, TrainLoad
from drafting.topics.train.model.sizing import found_modules


def values_of(case: TrainCase, counted: Counted, motion: TrainMotion, first: str, last: str) -> Analysis:
    train, analysis = counted.train, Analysis()
    _add_sizes(analysis, case, train)
    _add_speeds(analysis, case, train, motion)
    if first in motion.speeds and last in motion.speeds:
        _add_ratio(analysis, case, motion, first, last)
    if counted.is_searched and (motion.surplus or not wishes_of(case, train)):
        _add_error(analysis, case, train, motion)
    if case.load and not motion.loose:
        _add_torques(analysis, case.load, train, motion)
    for notice in fit.centre_faults(train, case.show):
        analysis.warn(*notice)
    return analysis


def _add_sizes(analysis: Analysis, case: TrainCase, train: Train) -> None:
    """A length is listed where the case has only come near it, or has no teeth."""
    if not train.by_diameter:
        for gear, count in train.teeth.items():
            is_found = case.gears[gear] is None
            analysis.add(f"teeth_{gear}", f"Teeth on {gear}", float(count), "", f"T_{{{gear}}}", listed=is_found)
    if not train.has_sizes:
        return
    for gears, module, _ in found_modules(case, train.meshes):
        analysis.add(f"module_{gears[0]}", f"Module of {gears[0]}", float(module), "mm")
    for gear in train.teeth:
        typed = case.diameters.get(gear)
        is_found = isinstance(typed, Rough) if typed else train.by_diameter or gear in case.diameters
        analysis.add(f"diameter_{gear}", f"Pitch diameter of {gear}", 2 * train.radius(gear), "mm", listed=is_found)
    is_rough = isinstance(case.centres_wanted, Rough)
    for mesh in train.spur_meshes:
        for a, b in (mesh.gears, mesh.gears[::-1]):
            label, is_first = f"Centre distance of {a} and {b}", (a, b) == train.spur_meshes[0].gears
            distance = float(train.distance(mesh))
            analysis.add(f"centre_distance_{a}_{b}", label, distance, "mm", listed=is_rough and is_first)
    for wish in wishes_of(case, train):
        if not wish.allows(train.teeth):
            reached, wanted = case.show.apart(wish.reached(train.teeth), wish.mm, "mm")
            analysis.warn("size-missed", f"The other data make {wish.what} {reached}, far from about {wanted}.")


def _add_speeds(analysis: Analysis, case: TrainCase, train: Train, motion: TrainMotion) -> None:
    pace, speeds = train.pace, motion.speeds
    per_turn = "" if case.is_driven else f" for one of {next(name for name in train.speeds if train.speeds[name])}"
    for name, speed in speeds.items():
        note = f"the spin of {name} on its own axle, seen from {train.carrier[name]}" if name in train.tilted else ""
        is_unit = not case.is_driven and name in motion.driving
        label, symbol = pace.of(name) + per_turn, f"N_{{{name}}}"
        analysis.add(
            pace.key(name), label, float(speed), pace.unit, symbol, note=note, senses=TURNING, listed=not is_unit
        )
    for name, arm in train.carrier.items():
        if name in speeds and arm in speeds:
            spin = speeds[name] - (0 if name in train.tilted else speeds[arm])
            label = f"{pace.of(name)} on its pin{per_turn}"
            analysis.add(pace.spin_key(name), label, float(spin), pace.unit, senses=TURNING, listed=False)
    if pace != SPEED:
        as_angle = any(movement.as_angle for movement in case.speeds.values())
        for name, turns in speeds.items():
            label = f"Rotation of {name}{per_turn.replace('one', 'one turn', 1)}"
            analysis.add(f"rotation_{name}", label, float(360 * turns), "deg", senses=TURNING, listed=as_angle)


def _add_ratio(analysis: Analysis, case: TrainCase, motion: TrainMotion, first: str, last: str) -> None:
    is_guessed = not case.load and (case.ratio or not case.is_driven)
    for key, label, over, under in (
        ("speed_ratio", "Speed ratio", first, last),
        ("train_value", "Train value", last, first),
    ):
        top, bottom, symbol = motion.speeds[over], motion.speeds[under], f"N_{{{over}}}/N_{{{under}}}"
        if bottom:
            is_told = is_guessed and (key == "speed_ratio" or case.ask)
            note = f"{first} is taken as the input, and {last} as the output" if is_told else ""
            analysis.add(key, label, float(top / bottom), "", symbol, note=note)
        else:
            analysis.add(key, label, None, "", symbol, note=f"{under} is at rest")


def _miss(train: Train, motion: TrainMotion, name: str) -> Fraction:
    return motion.speeds[name] / train.speeds[name] - 1 if train.speeds[name] else motion.speeds[name]


def furthest_out(train: Train, motion: TrainMotion) -> str:
    """The member whose given speed a search has missed by most."""
    return max(motion.surplus, key=lambda name: abs(_miss(train, motion, name)), default=motion.driving[0])


def _add_error(analysis: Analysis, case: TrainCase, train: Train, motion: TrainMotion) -> None:
    name = furthest_out(train, motion)
    error = Magnitude(1).clean(float(_miss(train, motion, name)))
    analysis.add("ratio_error", f"Relative error in the speed of {name}", error)
    if not exceeds(abs(error), case.design.tolerance if case.design else 0):
        return
    if name == train.aimed and case.ratio:
        ratios = case.show.apart(abs(analysis["speed_ratio"]), abs(case.ratio), "", 6)
        aim, nearest = "this ratio", f"gives {ratios[0]} in place of {ratios[1]}"
    else:
        speeds = float(motion.speeds[name]), float(train.speeds[name])
        sizes = map(train.pace.after, case.show.apart(abs(speeds[0]), abs(speeds[1]), "", 6))
        reached, wanted = (f"{size} {sense_of(speed)}".strip() for size, speed in zip(sizes, speeds, strict=True))
        aim, nearest = f"these {train.pace.plural}", f"turns {name} at {reached} in place of {wanted}"
    analysis.warn(
        "inexact-ratio",
        f"No whole teeth within the limits give {aim}. The nearest set {nearest}, "
        f"an error of {figure(100 * error, 3)}%.",
    )


def _add_torques(analysis: Analysis, load: TrainLoad, train: Train, motion: TrainMotion) -> None:
    """Turns give the torques as well as speeds do, but no power."""
    if load.power and train.pace != SPEED:
        _add_powers(analysis, load, load.power, load.efficiency * load.power)
        return
    applied = torques.input_torque(train, motion, load)
    if applied is None:
        return
    found = {name: applied * float(share) for name, share in torques.shares(train, motion, load).items()}
    for name, torque in found.items():
        role = {load.input: "Input", load.output: "Output"}.get(
            name, "Applied" if motion.speeds.get(name) else "Holding"
        )
        label = f"{role} torque on {'the frame' if name == FRAME else name}"
        analysis.add(f"torque_{name}", label, torque, "N*m", f"M_{{{name}}}", senses=TURNING)
    powers = {name: torque * float(motion.speeds.get(name, 0)) * RPM for name, torque in found.items()}
    if train.pace == SPEED:
        put_in = sum(power for power in powers.values() if power > 0)
        _add_powers(analysis, load, put_in, -sum(power for power in powers.values() if power < 0))
    if powers[load.output] > 0:
        analysis.warn(
            "output-drives",
            f"At these speeds {load.output} puts power in, though it is named as the output. Check the senses.",
        )


def _add_powers(analysis: Analysis, load: TrainLoad, put_in: float, given_out: float) -> None:
    analysis.add("power_input", "Power put in", put_in, "W", "P")
    analysis.add("power_output", "Power given out", given_out, "W", listed=load.efficiency < 1)
