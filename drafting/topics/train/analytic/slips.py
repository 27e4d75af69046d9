"""The usual mistakes with trains, each worked through to the answers that it gives."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from drafting.topics.gears.model.modular import Rough
from drafting.topics.topic import Slip
from drafting.topics.train.analytic.results import SolvedTrain, work_out
from drafting.topics.train.analytic.speeds import freedoms, impose
from drafting.topics.train.analytic.torques import shares
from drafting.topics.train.model.graph import FRAME, Mesh, Train
from drafting.topics.train.model.keys import TrainCase, TrainLoad


def slips(case: TrainCase) -> Iterator[Slip]:
    solved = work_out(case)
    train, motion, analysis, (first, last), _ = solved
    driven = replace(train, speeds={name: train.speeds[name] for name in motion.driving})

    def meshed(change: Callable[[Mesh], Mesh]) -> Train:
        return replace(driven, meshes=[change(mesh) for mesh in train.meshes])

    mistaken = {
        "ring-sense": (
            "A pinion inside a ring turns the same way as the ring. Only an external mesh reverses the sense.",
            meshed(lambda mesh: mesh if mesh.bevel else mesh._replace(sign=-1)),
        ),
        "mesh-sense": (
            "Each external mesh reverses the sense, so its ratio takes a minus sign in the table.",
            meshed(lambda mesh: mesh._replace(sign=1)),
        ),
        "teeth-inverted": (
            "The teeth are upside down: a follower's speed is the driver's times driver teeth over follower teeth.",
            replace(driven, teeth={gear: 1 / Fraction(count) for gear, count in train.teeth.items()}),
        ),
        "sense-dropped": (
            "The given speeds are in opposite senses, so one of them goes into the table with a minus sign.",
            replace(driven, speeds={name: abs(speed) for name, speed in driven.speeds.items()}),
        ),
    }
    if min(driven.speeds.values()) * max(driven.speeds.values()) >= 0:
        del mistaken["sense-dropped"]
    told: set[tuple[str, float]] = set()  # two wrong signs may cancel, and then the likelier slip is named
    for code, (message, wrong) in mistaken.items():
        found = _speed_values(train, impose(wrong, freedoms(wrong)).speeds, first, last)
        if values := {key: value for key, value in found.items() if (key, value) not in told}:
            told |= set(values.items())
            yield Slip(code, message, values)
    relative = {
        train.pace.key(gear): float(motion.speeds[gear] - motion.speeds[mesh.arm])
        for mesh in train.meshes
        if mesh.arm != FRAME
        for gear in mesh.gears
        if gear not in train.tilted and gear not in train.speeds and {gear, mesh.arm} <= motion.speeds.keys()
    }
    inverses = {"speed_ratio": "train_value", "train_value": "speed_ratio"}
    exchanged = {key: analysis[other] for key, other in inverses.items() if other in analysis.results}
    yield Slip("arm-not-added", "That is the speed relative to the arm. Add the arm's own speed, y.", relative)
    yield Slip(
        "ratio-inverted", "The speed ratio is input over output, and the train value is output over input.", exchanged
    )
    yield Slip(
        "planet-once", "A ring spans the sun and two planets: T ring = T sun + 2 × T planet.", _one_planet(case, train)
    )
    yield Slip(
        "size-before-ratio",
        "That is the diameter over the module. The ratio must be met with whole teeth on every gear, so take the "
        "nearest count that allows it.",
        {
            f"teeth_{gear}": float(round(size / train.module(gear)))
            for gear, size in case.diameters.items()
            if isinstance(size, Rough) and motion.surplus
        },
    )
    if case.load and {f"torque_{first}", f"torque_{last}"} <= analysis.results.keys() and not train.open_gears:
        yield from _torque_slips(case.load, solved)


def _speed_values(train: Train, speeds: Mapping[str, Fraction], first: str, last: str) -> dict[str, float]:
    values = {train.pace.key(name): float(speed) for name, speed in speeds.items()}
    if speeds.get(first) and speeds.get(last):
        values |= {
            "speed_ratio": float(speeds[first] / speeds[last]),
            "train_value": float(speeds[last] / speeds[first]),
        }
    return values


def _one_planet(case: TrainCase, train: Train) -> dict[str, float]:
    values: dict[str, float] = {}
    for planet in train.carrier:
        mates = sorted(
            (mesh.mate(planet) for mesh in train.meshes if planet in mesh.gears), key=train.internal.__contains__
        )
        if [mate in train.internal for mate in mates] == [False, True]:
            sun, ring = mates
            teeth = train.teeth
            wrong = {
                planet: teeth[ring] - teeth[sun],
                ring: teeth[sun] + teeth[planet],
                sun: teeth[ring] - teeth[planet],
            }
            values |= {f"teeth_{gear}": float(count) for gear, count in wrong.items() if case.gears[gear] is None}
    return values


def _torque_slips(load: TrainLoad, solved: SolvedTrain) -> Iterator[Slip]:
    train, motion, analysis, *_ = solved
    applied, resisting = analysis[f"torque_{load.input}"], analysis[f"torque_{load.output}"]
    ideal = shares(train, motion, load.model_copy(update={"efficiency": 1.0}))
    yield Slip(
        "efficiency-ignored",
        "The output has only the efficiency times the input's power, and the holding torque changes with it.",
        {
            f"torque_{name}": applied * float(share)
            for name, share in ideal.items()
            if f"torque_{name}" in analysis.results
        },
    )
    held = [name for name in shares(train, motion, load) if name not in (load.input, load.output)]
    yield Slip(
        "holding-sign",
        "The three torques sum to zero with their signs, and the load's torque opposes the turning of the output.",
        {f"torque_{name}": resisting - applied for name in held if len(held) == 1},
    )
