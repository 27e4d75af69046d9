"""What the data of a train do not reach, and the lines that would unlock it."""

from collections.abc import Collection

from drafting.case.errors import CaseError, Fault, listed
from drafting.results.analysis import Analysis
from drafting.topics.train.analytic.speeds import TrainMotion
from drafting.topics.train.analytic.teeth import Counted
from drafting.topics.train.model.graph import SPEED, Train
from drafting.topics.train.model.keys import TrainCase

_SEARCH = "design = { least_teeth = 12 }"


def check_worth_solving(case: TrainCase, counted: Counted, motion: TrainMotion, analysis: Analysis) -> None:
    """Refuse a train that is short of data and tells nothing new, with all that it lacks."""
    train = counted.train
    if not (motion.loose or train.open_gears):
        return
    stated = {train.body[name] for name in train.speeds}
    finds_by_ratio = train.aimed and case.is_driven
    finds_motion = finds_by_ratio or any(train.body[name] not in stated for name in motion.speeds)
    finds_torque = sum(key.startswith("torque_") for key in analysis.results) > 1
    finds_size = any(
        key.startswith(("teeth_", "module_")) and result.listed for key, result in analysis.results.items()
    )
    # Whoever gives one speed of two, and asks for nothing else, has forgotten the other.
    wants_motion = case.is_driven and motion.loose and not case.ask
    tells_of_size = finds_size or counted.sources or (train.has_sizes and case.ask)
    is_size_enough = tells_of_size and not wants_motion
    if finds_motion or finds_torque or is_size_enough:
        return
    faults = []
    if motion.loose:
        faults.append(Fault("speeds", _too_few_speeds(case, train, motion)))
    if train.open_gears:
        faults.append(Fault(f"{_size_key(train)}.{train.open_gears[0]}", _too_few_teeth(counted, motion)))
    raise CaseError(faults=faults)


def _too_few_speeds(case: TrainCase, train: Train, motion: TrainMotion) -> str:
    free = [name for name in train.body if name not in motion.speeds]
    needed, given = len(motion.driving) + len(motion.loose), sum(name in case.speeds for name in motion.driving)
    example = motion.loose[0]
    told = f"too few speeds: this train needs {needed} independent speeds and has {given}"
    if not case.is_driven:
        return f'{told}. For its ratio alone, hold {len(motion.loose)} more, such as speeds.{example} = "fixed".'
    return (
        f"{told}, which leaves {listed(free)} free. "
        f'Add {len(motion.loose)} more, such as {example} = "{_some_motion(train)}" or {example} = "fixed".'
    )


def _too_few_teeth(counted: Counted, motion: TrainMotion) -> str:
    train = counted.train
    wanted = ["module = 2" if train.by_diameter else _SEARCH]
    if not motion.surplus:
        wanted.insert(0, "ratio = 5")
    return (
        f"the centre distances and the speeds do not fix the {_size_key(train)} of {listed(train.open_gears)}. "
        f"Give {len(counted.wanting)} more, such as {listed(_size_lines(counted))}; "
        f'or name shafts that are in line, as in coaxial = ["A-D"]; or, to search, add {listed(wanted)}.'
    )


def _size_key(train: Train) -> str:
    return "diameters" if train.by_diameter else "teeth"


def _size_lines(counted: Counted) -> list[str]:
    train = counted.train
    return [f"{_size_key(train)}.{gear} = {90 if gear in train.internal else 30}" for gear in counted.wanting]


def _some_motion(train: Train) -> str:
    return "100 rpm" if train.pace == SPEED else "1 turn"


def add_lacks(
    case: TrainCase,
    counted: Counted,
    motion: TrainMotion,
    analysis: Analysis,
    unsettled: Collection[str],
    first: str,
    last: str,
) -> None:
    """`unsettled` are the keys of the results that hang on open teeth."""
    train = counted.train
    if train.open_gears:
        lines = [_SEARCH] if motion.surplus and not train.by_diameter else _size_lines(counted)
        analysis.lack(
            f"what depends on the {_size_key(train)} of {listed(train.open_gears)}", " ".join(unsettled), *lines
        )
    if motion.loose:
        free = [name for name in train.body if name not in motion.speeds]
        keys = [key for name in free for key in (train.pace.key(name), train.pace.spin_key(name), f"rotation_{name}")]
        lines = [f'speeds.{name} = "fixed"' for name in motion.loose]
        if train.pace != SPEED:
            keys += [key for name in free for key in (SPEED.key(name), SPEED.spin_key(name))]
        analysis.lack(
            f"the motion of {listed(free)}", " ".join([*keys, "speed_ratio train_value torque_* power_*"]), *lines
        )
    if train.pace != SPEED:
        keys = [key for name in train.body for key in (SPEED.key(name), SPEED.spin_key(name))]
        needs_speed = case.load and case.load.power
        keys.append("torque_*" if needs_speed else "power_*")
        instead = ", in place of the turns" if case.is_driven else ""
        analysis.lack(
            f"speeds{' and torques' if needs_speed else ''}", " ".join(keys), f'speeds.{first} = "100 rpm"{instead}'
        )
    if not (case.load and case.load.is_sized):
        line = 'load.torque = "100 N m"'
        whole = f'load = {{ input = "{first}", output = "{last}", torque = "100 N m" }}'
        analysis.lack("torques", "torque_* power_*", line if case.load else whole)
    if train.by_diameter:
        analysis.lack("teeth", "teeth_*", "module = 2")
    elif not train.modules:
        analysis.lack("diameters, centre distances and parts", "diameter_* centre_distance_*", "module = 2")
