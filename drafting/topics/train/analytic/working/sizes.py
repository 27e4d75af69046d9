"""The working for modules, teeth, diameters and centre distances."""

import math
from collections.abc import Collection, Iterator

from drafting.case.display import capitalised
from drafting.case.errors import listed
from drafting.results.analysis import Formula
from drafting.topics.gears.model.modular import Rough
from drafting.topics.train.analytic.motions import stages
from drafting.topics.train.analytic.speeds import TrainMotion
from drafting.topics.train.analytic.teeth import Counted
from drafting.topics.train.analytic.wishes import wishes_of
from drafting.topics.train.analytic.working.lines import WorkingLine
from drafting.topics.train.analytic.working.notation import Notation, bracketed, fraction, minus, number
from drafting.topics.train.model.graph import Mesh, Train
from drafting.topics.train.model.keys import MOST_TEETH, Design, TrainCase
from drafting.topics.train.model.sizing import found_modules

_MODULE = "module"
_TO = "\u00a0:\u00a0"


def teeth_lines(case: TrainCase, counted: Counted, written: Notation, motion: TrainMotion) -> Iterator[WorkingLine]:
    train, sources, has_surplus = counted.train, counted.sources, bool(motion.surplus)
    yield from _module_lines(case, train, written)
    yield from _centre_lines(case, counted, written)
    every = [written.key(gear) for gear in train.teeth]

    def line(name: str, words: str, source: str, open_too: bool) -> WorkingLine:
        gears = [gear for gear in sources if sources[gear] == source]
        outcomes = [*map(written.stated, gears), *(_proportions(written) if open_too else ())]
        given = [*gears, *(train.open_gears if open_too else ())]
        return WorkingLine(Formula(name, words, "", ", ".join(outcomes)), [written.key(gear) for gear in given], every)

    by_speeds = has_surplus and not counted.is_searched
    if counted.assumed:
        words = "; ".join(counted.assumed)
        assumption = line("Assumed", capitalised(words), "layout", open_too=not by_speeds)
        # What is found from the speeds rests on it too.
        later = [written.key(gear) for gear in train.teeth if sources.get(gear) != "geometry" and not case.gears[gear]]
        yield assumption._replace(gives=later)
    sought = [
        written.key(gear)
        for gear in train.teeth
        if sources.get(gear) in ("speeds", "search") or gear in train.open_gears
    ]
    if sought and has_surplus:
        is_the_question = case.ratio or case.diameters or train.open_gears
        for formula in _aims(written, motion, counted.is_scalable):
            yield WorkingLine(formula, sought, on_request=not is_the_question)
    if "speeds" in sources.values() or (by_speeds and _proportions(written)):
        aim = (
            "for the given ratio"
            if train.aimed
            else f"so that {listed(train.speeds)} have their given {train.pace.plural}"
        )
        yield line("Diameters" if train.by_diameter else "Teeth", f"Solved {aim}", "speeds", open_too=True)
    if counted.is_searched:
        yield line("Search", _optimised(case, counted, has_surplus), "search", open_too=False)


def _aims(written: Notation, motion: TrainMotion, is_scalable: bool) -> Iterator[Formula]:
    """What the given speeds ask of the teeth, wherever one equation says it."""
    train = written.train
    given = {train.body[name]: speed for name, speed in train.speeds.items()}
    for route in train.routes(motion.driving):
        start, end = given.get(train.body[route.start]), given.get(train.body[route.end])
        if start and end:
            formula = f"{written.symbols(route.path)} = {minus(route.sign)}N_{{{route.end}}}/N_{{{route.start}}}"
            yield Formula("To be met", formula, "", fraction(abs(end / start)))
    for stage in stages(train):
        first = stage.turns[0].gears[0]
        for turn in (turn for turn in stage.turns[1:] if turn.gears[0] not in train.tilted):
            start, end, arm = (given.get(train.body[name]) for name in (first, turn.gears[0], stage.arm))
            if start is None or end is None or arm is None:
                continue
            if start == arm:  # the stage turns as one piece, whatever its teeth
                continue
            over, under = (f"(N_{{{name}}} − N_{{{stage.arm}}})" for name in (turn.gears[0], first))
            numbers = f"({number(end)} − {bracketed(arm)})/({number(start)} − {bracketed(arm)})"
            formula = f"{minus(turn.ratio)}{written.symbols(turn.path)} = {over}/{under}"
            yield Formula("To be met", formula, numbers, fraction((end - arm) / (start - arm)))
    if is_scalable and motion.surplus and all(motion.speeds[name] == train.speeds[name] for name in motion.surplus):
        yield Formula("In lowest terms", _proportion(written, list(train.teeth)), "", "")


def _module_lines(case: TrainCase, train: Train, written: Notation) -> Iterator[WorkingLine]:
    show = case.show
    for gears, module, _ in found_modules(case, train.meshes):
        if len(gears) == 1:
            formula = f"m = d_{{{gears[0]}}}/T_{{{gears[0]}}}"
            numbers = f"{number(2 * train.radius(gears[0]))}/{train.teeth[gears[0]]}"
        else:
            mesh = next(mesh for mesh in train.meshes if mesh.gears == gears)
            formula = f"m = 2a/({_sum(written, mesh)})"
            numbers = f"2 × {number(train.distance(mesh))}/({_sum(written, mesh, in_numbers=True)})"
        outcome = f"{number(module)}\u00a0mm"
        yield WorkingLine(Formula("Module", formula, numbers, outcome), [_MODULE, f"module_{gears[0]}"])
    if case.circular_pitch:
        outcome = f"{number(case.circular_pitch / math.pi)}\u00a0mm"
        yield WorkingLine(Formula("Module", "m = p/π", f"{number(case.circular_pitch)}/π", outcome), [_MODULE])
    for gear, size in case.diameters.items():
        if size and train.modules and not case.gears[gear]:
            numbers = f"{show(size, 'mm', 5)}/{number(train.module(gear))}\u00a0mm"
            outcome = f"about {number(size / train.module(gear))}" if isinstance(size, Rough) else written.stated(gear)
            line = Formula(f"Teeth on {gear}", f"d_{{{gear}}}/m", numbers, outcome)
            yield WorkingLine(line, [written.key(gear)], [_MODULE])


def _centre_lines(case: TrainCase, counted: Counted, written: Notation) -> Iterator[WorkingLine]:
    train, sources, distance = counted.train, counted.sources, case.centres_wanted
    told: list[str] = []
    for meshes in train.between_axes().values():
        gears = list(dict.fromkeys(gear for mesh in meshes for gear in mesh.gears))
        unknown = [gear for gear in gears if gear in sources or gear in train.open_gears]
        fixes_teeth = len(meshes) > 1 or distance
        if unknown and fixes_teeth:
            formula = " = ".join(_span(written, mesh, bool(distance)) for mesh in meshes)
            if isinstance(distance, Rough):
                formula += f" ≈ {case.show(distance, 'mm', 6)}"
            numbers = case.show(distance, "mm", 6) if distance and not isinstance(distance, Rough) else ""
            fresh = [gear for gear in unknown if sources.get(gear) == "geometry" and gear not in told]
            gives = [gear for gear in unknown if gear not in told] or unknown
            if fresh and not distance and len(set(train.modules.values())) < 2:
                formula += ", so " + " = ".join(_sum(written, mesh, True, but=gives) for mesh in meshes)
            yield WorkingLine(
                Formula("Centres", formula, numbers, ", ".join(map(written.stated, fresh))),
                [written.key(gear) for gear in gives],
                [_MODULE, *map(written.key, gears)],
            )
            told += fresh


def _sum(written: Notation, mesh: Mesh, in_numbers: bool = False, but: Collection[str] = ()) -> str:
    gears = sorted(mesh.gears, key=lambda gear: gear not in written.train.internal)
    terms = (written.size(gear) if in_numbers and gear not in but else written.symbol(gear) for gear in gears)
    return f" {'−' if mesh.sign > 0 else '+'} ".join(terms)


def _span(written: Notation, mesh: Mesh, in_full: bool) -> str:
    train = written.train
    if not (in_full or len(set(train.modules.values())) > 1):
        return _sum(written, mesh)
    return f"{number(train.module(mesh.a)) if train.modules else ''}({_sum(written, mesh)})/2"


def _proportions(written: Notation) -> list[str]:
    """'T_S : T_R = 2 : 3', for each group of open gears that can only grow together."""
    train = written.train
    groups: list[list[str]] = []
    for gear in train.open_gears:
        group = next((group for group in groups if written.is_settled([(gear, group[0])])), None)
        if group is None:
            groups.append([gear])
        else:
            group.append(gear)
    return [_proportion(written, group) for group in groups if len(group) > 1]


def _proportion(written: Notation, gears: list[str]) -> str:
    shares = [written.train.gain([(gear, gears[0])]) for gear in gears]
    whole = math.lcm(*(share.denominator for share in shares))
    numbers = (number(share * whole if whole <= MOST_TEETH else share) for share in shares)
    return f"{_TO.join(map(written.symbol, gears))} = {_TO.join(numbers)}"


def _optimised(case: TrainCase, counted: Counted, has_surplus: bool) -> str:
    train, design = counted.train, case.design or Design()
    aims = [f"nearest to {case.show(wish.mm, 'mm', 6)} for {wish.what}" for wish in wishes_of(case, train)]
    if has_surplus:
        nearness = f"within {number(100 * design.tolerance)}% of" if design.tolerance else "nearest to"
        aims.insert(0, f"{nearness} the given {'ratio' if train.aimed else train.pace.plural}")
    if any(count > 1 for count in train.arms.values()):
        aims.append("with planets that fit")
    least, most = design.least_teeth, counted.most_tried
    limits = f"{least} to {most} teeth" if most else f"{least} teeth or more"
    return f"Of all sets with {limits}: {', then '.join(aims)}, then with the fewest teeth in all"


def length_lines(case: TrainCase, written: Notation) -> Iterator[WorkingLine]:
    """Pitch diameters and centre distances. One that was given as "about" is worked out unasked."""
    train, show = written.train, case.show
    rough = [gear for gear, size in case.diameters.items() if isinstance(size, Rough)]
    for gear in (gear for gear in train.modules if gear not in train.open_gears):
        numbers = f"{number(train.module(gear))}\u00a0mm × {train.teeth[gear]}"
        formula = Formula(f"Diameter of {gear}", f"m T_{{{gear}}}", numbers, show(2 * train.radius(gear), "mm", 5))
        if gear in rough or not case.diameters.get(gear):
            yield WorkingLine(formula, [f"diameter_{gear}"], [_MODULE, written.key(gear)], on_request=gear not in rough)
    is_rough = isinstance(case.centres_wanted, Rough)
    for at, mesh in enumerate(train.spur_meshes if train.has_sizes else ()):
        if set(mesh.gears).isdisjoint(train.open_gears):
            formula_text, numbers = f"({_sum(written, mesh)})/2", f"({_sum(written, mesh, in_numbers=True)})/2"
            if train.modules:
                formula_text, numbers = f"m{formula_text}", f"{number(train.module(mesh.a))}\u00a0mm × {numbers}"
            yield WorkingLine(
                Formula(f"Centres of {mesh.name}", formula_text, numbers, show(float(train.distance(mesh)), "mm", 5)),
                [f"centre_distance_{mesh.a}_{mesh.b}", f"centre_distance_{mesh.b}_{mesh.a}"],
                [_MODULE, *map(written.key, mesh.gears)],
                on_request=at > 0 or not is_rough,
            )
