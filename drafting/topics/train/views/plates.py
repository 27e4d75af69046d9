"""The sheets of a train, and their written data."""

from collections.abc import Iterator
from dataclasses import replace

from drafting.case.display import Display, figure
from drafting.case.errors import listed
from drafting.sheet.panels import Given, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.topics.gears.model.modular import Rough
from drafting.topics.train.analytic.motions import letters, stages
from drafting.topics.train.analytic.results import SolvedTrain
from drafting.topics.train.analytic.working.lines import TABLE
from drafting.topics.train.analytic.working.notation import Notation, number, sign_of
from drafting.topics.train.construction.development import develop, sized
from drafting.topics.train.construction.diagram import TangentialDiagram
from drafting.topics.train.model.graph import Mesh, Train, spoken
from drafting.topics.train.model.keys import Movement, TrainCase, TrainLoad
from drafting.topics.train.model.sizing import found_modules
from drafting.topics.train.views.circles import circles_view
from drafting.topics.train.views.section import section_view
from drafting.topics.train.views.velocity import velocity_views

_MOST_COLUMNS = 6
_SIZES = ("teeth_*", "diameter_*", "centre_distance_*", "module_*", "ratio_error")


def train_plates(case: TrainCase, solved: SolvedTrain, diagram: TangentialDiagram | None, shared: bool) -> list[Plate]:
    """`shared` puts it all on one sheet, if the paper allows. With no speed to measure there is no `diagram`."""
    train, motion, analysis = sized(solved.train), solved.motion, solved.analysis
    development, (first, last) = develop(train), solved.ends
    roles = {} if motion.loose and not case.load else {train.body[first]: "Input", train.body[last]: "Output"}
    swings = {name: case.input_angle * float(solved.turns.get(name, 0)) for name in train.body}
    # One turn of an input is only supposed, and means nothing in a train that is still free.
    arrows = {name: speed for name, speed in motion.speeds.items() if case.is_driven or not motion.loose or not speed}
    circles = circles_view(train, development, arrows, swings)
    layout = [circles, section_view(train, development, roles)]
    tables = list(_motion_tables(solved, case.show))
    working = Working([line.formula for line in solved.lines] if case.ask else analysis.working)
    sums: list[Panel] = [_given(case, solved), *tables, working]
    tabled = [key for line in solved.lines if TABLE in line.gives for key in line.formula.keys]
    only_for = [(circles, ("*",) if case.input_angle else _SIZES), *((table, tabled) for table in tables)]
    driving = {train.body[name] for name in motion.driving if name != train.aimed}
    stated = {
        key for name in train.body if train.body[name] in driving for key in (train.pace.key(name), f"rotation_{name}")
    }
    found = [key for key, result in analysis.results.items() if result.listed and key not in stated]
    results = Results([] if case.ask else found)
    subject = "Layout and table of motions" if train.arms else f"Layout and {train.pace.plural}"
    if analysis.asked and not any(result.key in tabled for result in analysis.asked):
        subject = "Layout and working"
    if diagram is None:
        return [Plate(subject, layout, [*sums, results], gives=["*"], only_for=only_for)]
    velocity = velocity_views(diagram, shared)
    measuring: list[Panel] = [Steps([diagram.board]), results]
    parts = [
        Plate(subject, layout, sums, gives=["*"], only_for=only_for),
        Plate("Tangential-velocity diagram", velocity, measuring),
    ]
    subject = f"Layout, {train.pace.plural} and velocity diagram"
    whole = Plate(subject, [*layout, *velocity], [*sums, *measuring], parts, only_for=only_for)
    return [whole] if shared or case.ask else parts


def _given(case: TrainCase, solved: SolvedTrain) -> Given:
    train, show = solved.train, case.as_typed
    pairs = [*_sizes(case, train), ("Meshes", ", ".join(map(_mesh_in_words, train.meshes)))]
    for what, joins in (("Keyed together", case.together), ("In line", case.coaxial)):
        if joins:
            pairs.append((what, ", ".join("-".join(join) for join in joins)))
    for arm, planets in case.arms.items():
        sets = f", {train.arms[arm]} sets" if train.arms[arm] > 1 else ""
        pairs.append((f"Carried by {spoken(arm)}", listed(planets) + sets))
    pairs += _pitches(case, train)
    if train.modules and "pressure_angle" in case.model_fields_set:
        pairs.append(("Pressure angle", show(case.pressure_angle, "deg")))
    if train.modules and case.backlash.value:
        amount, in_modules = case.backlash
        pairs.append(("Backlash cut", f"{number(amount)} module" if in_modules else show(amount, "mm")))
    if case.centres_wanted:
        pairs.append(("Centre distance", _distance_in_words(case.centres_wanted, show)))
    if case.is_driven:
        motions = [f"{name} {_movement_in_words(each, train, show)}" for name, each in case.speeds.items()]
        pairs.append((train.pace.plural.capitalize(), ", ".join(motions)))
    elif case.speeds:
        pairs.append(("Fixed", listed(case.speeds)))
    first, last = solved.ends
    if case.ratio:
        pairs.append(("Ratio", f"{first} to {last}, {_ratio_in_words(case.ratio)}"))
    if not case.is_driven and not solved.motion.loose:
        pairs.append(("No speed", f"the train is followed through one turn of {first}"))
    if not train.arms:  # a table of motions says so itself
        pairs.append(("Signs", "anticlockwise is positive"))
    if case.load:
        pairs.append(("Load", _load_in_words(case.load, show)))
    if case.input_angle:
        pairs.append(("Input turned by", show(case.input_angle, "deg")))
    return Given(pairs)


def _sizes(case: TrainCase, train: Train) -> Iterator[tuple[str, str]]:
    def entry(gear: str, size: object) -> str:
        words = f"{gear}\u00a0{size or '?'}"
        return f"{words} (internal)" if gear in case.internal else words

    diameters = {gear: _distance_in_words(size, case.as_typed) for gear, size in case.diameters.items() if size}
    if train.by_diameter:
        yield "Pitch diameters", ", ".join(entry(gear, diameters.get(gear)) for gear in case.gears)
        return
    yield "Teeth", ", ".join(entry(gear, count) for gear, count in case.gears.items())
    if diameters:
        what = "Pitch diameters" if len(diameters) > 1 else "Pitch diameter"
        yield what, ", ".join(f"{gear}\u00a0{size}" for gear, size in diameters.items())


def _pitches(case: TrainCase, train: Train) -> Iterator[tuple[str, str]]:
    def size(module: float) -> str:
        # A module is in millimetres even in an inch case, unless it was typed otherwise.
        return replace(case.as_typed, usual=Display())(module, "mm", 5)

    if found_modules(case, train.meshes):
        if case.modules:
            yield "Modules", ", ".join(f"{'-'.join(join)} {size(module)}" for join, module in case.modules.items())
    elif case.diametral_pitch and not case.modules:
        yield "Diametral pitch", f"{number(case.diametral_pitch)} per inch"
    elif case.circular_pitch and not case.modules:
        yield "Circular pitch", case.as_typed(case.circular_pitch, "mm", 6)
    elif len(set(train.modules.values())) == 1:
        yield "Module", size(float(train.module(train.meshes[0].a)))
    elif train.modules:
        yield "Modules", ", ".join(f"{mesh.name} {size(float(train.module(mesh.a)))}" for mesh in train.meshes)


def _distance_in_words(distance: float, show: Display) -> str:
    size = show(distance, "mm", 6)
    return f"about {size}" if isinstance(distance, Rough) else size


def _movement_in_words(movement: Movement, train: Train, show: Display) -> str:
    if not movement.value:
        return "fixed"
    if movement.as_angle:
        return show.turning(360 * movement.value, "deg", 6)
    return train.pace.turning(movement.value, 6) if movement.in_turns else show.turning(movement.value, "rpm", 6)


def _ratio_in_words(ratio: float) -> str:
    return f"{figure(ratio, 7)} : 1" if abs(ratio) >= 1 else f"1 : {figure(1 / ratio, 7)}"


def _mesh_in_words(mesh: Mesh) -> str:
    sense = "same" if mesh.sign > 0 else "opposite"
    return f"{mesh.name} (bevel, {sense} sense)" if mesh.bevel else mesh.name


def _load_in_words(load: TrainLoad, show: Display) -> str:
    if load.power:
        size = show(load.power, "W")
    elif load.torque:
        size = show(abs(load.torque.value), "N*m")
    else:
        size = "drive"
    words = f"{size} in at {spoken(load.input)}, out at {spoken(load.output)}"
    if load.output_torque:
        words += f" against {show(abs(load.output_torque), 'N*m')}"
    if load.efficiency < 1:
        words += f", efficiency {number(100 * load.efficiency)}%"
    return words


def _motion_tables(solved: SolvedTrain, show: Display) -> Iterator[RuledTable]:
    train, written = solved.train, Notation(solved.train, show)
    speeds = {name: number(speed) for name, speed in solved.motion.speeds.items()}
    every = list(stages(train))
    for stage in every:
        (x, y), arm, first = letters(stage, every), stage.arm, stage.turns[0].gears[0]
        columns = [[arm, "0", "0", f"+{y}", y, speeds.get(arm, "?")]]
        for turn in stage.turns:
            gear = turn.gears[0]
            columns.append(
                [
                    "-".join(turn.gears),
                    sign_of(turn.ratio) + (written.sizes(turn.path) or "1"),
                    written.term(turn, x),
                    "—" if gear in train.tilted else f"+{y}",
                    written.total(turn, x, y),
                    speeds.get(gear, "?"),
                ]
            )
        steps = ["Turns of", f"Arm fixed, {first}\u00a0+1", f"Times {x}", f"Add {y} to all", "Total"]
        steps.append(f"Here, in {train.pace.unit_in_words}")
        is_unsolved = solved.motion.loose and arm not in speeds
        tilted = [turn.gears[0] for turn in stage.turns if turn.gears[0] in train.tilted]
        note = "Anticlockwise is positive." + (f" {listed(tilted)}: the spin on its own axle." if tilted else "")
        title = f"Table of motions for {arm}" if len(every) > 1 else "Table of motions"
        for start in range(0, len(columns), _MOST_COLUMNS):
            header, *rows = zip(steps, *columns[start : start + _MOST_COLUMNS], strict=True)
            if is_unsolved:
                rows.pop()
            yield RuledTable(f"{title}, continued" if start else title, header, rows, "l" + "r" * len(columns), note)
