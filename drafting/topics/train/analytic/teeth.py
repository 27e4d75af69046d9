"""Tooth counts marked "?": from the centre distances, the usual layouts, and the speeds. The rest stay open."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from drafting.board.noise import equal
from drafting.case.display import Display
from drafting.case.errors import CaseError, listed
from drafting.topics.gears.model.modular import Rough
from drafting.topics.train.analytic.layouts import usual_layouts
from drafting.topics.train.analytic.linear import ONE, Elimination, Expression, total
from drafting.topics.train.analytic.search import searched
from drafting.topics.train.analytic.speeds import TrainMotion, freedoms, impose
from drafting.topics.train.analytic.stand_ins import FittingCentres, with_stand_ins
from drafting.topics.train.analytic.wishes import Wish, wishes_of
from drafting.topics.train.model.graph import Train, exact
from drafting.topics.train.model.keys import MOST_TEETH, Design, TrainCase
from drafting.topics.train.model.sizing import ROUNDING


class Counted(NamedTuple):
    train: Train
    sources: dict[str, str]  # for each "?" that is found: "geometry", "layout", "speeds" or "search"
    assumed: list[str]  # the usual layouts that were called on, in words
    wanting: Sequence[str] = ()  # gears whose counts would fix those that stay open
    most_tried: int | None = None  # the most teeth that a search allowed
    is_scalable: bool = False  # a search had only to choose a multiple of one set of teeth

    @property
    def is_searched(self) -> bool:
        return "search" in self.sources.values()


def count_teeth(case: TrainCase, train: Train, may_assume: bool) -> Counted:
    geometry = _geometry(case, train)
    sources = dict.fromkeys(_solved(geometry), "geometry")
    wishes = [wish for wish in wishes_of(case, train) if not all(train.teeth[gear] for gear in wish.length)]
    train, assumed = _with_layouts(case, train, geometry, wishes) if may_assume else (train, [])
    sources = dict.fromkeys(_solved(geometry), "layout") | sources
    if geometry.free and not _will_search(case, train, geometry, wishes):
        _round_to_teeth(train, geometry, wishes)
        sources |= {gear: "search" for gear in _solved(geometry) if gear not in sources}
    counted = Counted(_with_teeth(case, train, _solved(geometry), "the centre distances", 0), sources, assumed)
    if geometry.free:
        counted = _with_the_rest(case, counted, geometry, wishes)
    _check_rings(counted.train)
    return counted


def _solved(geometry: Elimination) -> dict[str, Fraction]:
    return {gear: count for gear in geometry.solved if (count := geometry.value(gear)) is not None}


def _with_layouts(case: TrainCase, train: Train, geometry: Elimination, wishes: list[Wish]) -> tuple[Train, list[str]]:
    assumed = []
    for layout in usual_layouts(train):
        if not geometry.free or _will_search(case, train, geometry, wishes):
            break
        spare = len(geometry.free) - len(_trial(train, geometry).surplus) - len(wishes)
        is_called_for = spare == 1 if layout.must_close else spare > 0
        if is_called_for and geometry.add(_with_known(train, layout.zero)) is None:
            train = layout.train
            assumed.append(layout.words)
    return train, assumed


def _will_search(case: TrainCase, train: Train, geometry: Elimination, wishes: list[Wish]) -> bool:
    """Not where it would only make up counts that nothing asks for."""
    if train.by_diameter or not (case.design or wishes):
        return False
    return bool(_trial(train, geometry).surplus) or len(wishes) >= len(geometry.free)


def _round_to_teeth(train: Train, geometry: Elimination, wishes: list[Wish]) -> None:
    for wish in wishes:
        nearest = math.floor(exact(wish.mm) / wish.step + Fraction(1, 2)) * wish.step
        geometry.add(total([*_with_known(train, wish.length).items(), (ONE, -nearest)]))


def _with_the_rest(case: TrainCase, counted: Counted, geometry: Elimination, wishes: list[Wish]) -> Counted:
    """The counts that the centre distances leave free."""
    train, trial = counted.train, _trial(counted.train, geometry)
    gears = [gear for gear, count in train.teeth.items() if not count]
    _check_senses(train, trial)
    if _will_search(case, train, geometry, wishes):
        chosen = searched(train, geometry, trial, case.design or Design(), wishes)
        train = replace(train, teeth=chosen.teeth)
        sources = counted.sources | dict.fromkeys(gears, "search")
        has_a_size = len(gears) < len(train.teeth) or _centre_distance(case, train)
        is_scalable = len(geometry.free) == len(trial.surplus) + 1 and not has_a_size
        return counted._replace(train=train, sources=sources, most_tried=chosen.most, is_scalable=is_scalable)
    if not trial.surplus:
        if not (standing := with_stand_ins(train, [FittingCentres(train, geometry)])):
            raise CaseError(
                f"no teeth on {listed(gears)} fit between the centres. Check the others, and which gear is `internal`.",
                f"teeth.{gears[0]}",
            )
        return _left_open(case, counted, gears, *standing)
    # sympy takes longer to import than any other train takes to solve.
    from drafting.topics.train.analytic import synthesis

    may_be_fixed = len(geometry.free) <= len(trial.surplus)
    if may_be_fixed and (found := synthesis.from_speeds(train, geometry, gears)):
        return _left_open(case, counted, gears, replace(train, teeth={**train.teeth, **found}), [])
    if not (standing := with_stand_ins(train, synthesis.SpeedFormulas(train, geometry, trial).families())):
        raise synthesis.unreachable(train, gears)
    return _left_open(case, counted, gears, *standing)


def _left_open(case: TrainCase, counted: Counted, gears: list[str], train: Train, wanting: list[str]) -> Counted:
    """Of the `gears`, those that the speeds have fixed are made whole."""
    found = {gear: Fraction(train.teeth[gear]) for gear in gears if gear not in train.open_gears}
    cause = "the centres and this ratio" if train.aimed else f"these {train.pace.plural}"
    whole = _with_teeth(case, counted.train, found, cause, ROUNDING).teeth
    first, *others = (
        {**whole, **{gear: teeth[gear] for gear in train.open_gears}} for teeth in (train.teeth, *train.other_teeth)
    )
    sources = counted.sources | dict.fromkeys(found, "speeds")
    return counted._replace(train=replace(train, teeth=first, other_teeth=others), sources=sources, wanting=wanting)


def _check_rings(train: Train) -> None:
    for mesh in train.spur_meshes:
        if train.distance(mesh) <= 0:
            ring, pinion = mesh.gears if mesh.a in train.internal else mesh.gears[::-1]
            if train.by_diameter:
                raise CaseError(
                    f"{pinion} does not fit inside the ring {ring}. Check which is `internal`.", "diameters"
                )
            raise CaseError(
                f"the ring {ring} has {train.teeth[ring]} teeth, so {pinion} with {train.teeth[pinion]} does not fit "
                "inside it. Check the teeth, and which gear is `internal`.",
                f"teeth.{ring}",
            )


def _check_senses(train: Train, trial: TrainMotion) -> None:
    """On fixed axes the senses do not hang on the teeth."""
    if train.arms:
        return
    for name in trial.surplus:
        if trial.speeds[name] * train.speeds[name] < 0:
            right = train.pace.turning(-train.speeds[name], 6)
            raise CaseError(
                f"no teeth turn {name} in the sense asked for, since each external mesh reverses it, and a speed "
                f"with no sense is anticlockwise. Give {right}, or add an idler.",
                f"speeds.{name}",
            )


def _with_known(train: Train, shares: Expression) -> Expression:
    return total(
        (ONE, share * train.teeth[gear]) if train.teeth[gear] else (gear, share) for gear, share in shares.items()
    )


def _geometry(case: TrainCase, train: Train) -> Elimination:
    """Meshes between the same two axes have one centre distance. Where the given teeth deny it, `fit` warns."""
    equations = Elimination(gear for gear, count in train.teeth.items() if not count)
    wanted = _centre_distance(case, train)
    groups = list(train.between_axes().values())
    if case.centres_wanted and groups:
        groups = [[mesh for meshes in groups for mesh in meshes]]
    for meshes in groups:
        spans = [_with_known(train, train.span(mesh)) for mesh in meshes]
        datum = {ONE: wanted} if wanted else min(spans, key=lambda span: len(set(span) - {ONE}))
        for mesh, span in zip(meshes, spans, strict=True):
            excess = equations.add(total([*span.items(), *((name, -share) for name, share in datum.items())]))
            if wanted and excess and not equal(float(wanted + excess), float(wanted)):
                raise CaseError(
                    f"the {'diameters' if train.by_diameter else 'teeth'} of {mesh.name} put their centres "
                    f'{case.show(float(wanted + excess), "mm", 6)} apart. Give that distance, or mark one of them "?".',
                    "design.centre_distance",
                )
    return equations


def _centre_distance(case: TrainCase, train: Train) -> Fraction | None:
    """Where it is to be met exactly."""
    typed = case.centres_wanted
    if typed is None or (isinstance(typed, Rough) and train.modules):
        return None
    wanted = exact(typed)
    if train.by_diameter or not train.spur_meshes:
        return wanted
    nearest = max(1, round(wanted / train.centre_step)) * train.centre_step
    if equal(float(nearest), float(wanted)):
        return nearest
    counts = {mesh: 2 * wanted / train.module(mesh.a) for mesh in train.spur_meshes}
    mesh = next(mesh for mesh, count in counts.items() if count.denominator != 1)
    raise CaseError(
        f"{mesh.name} would need {_count(counts[mesh])} teeth between them, and teeth are whole. "
        f"The nearest distance that suits the modules is {case.show(float(nearest), 'mm', 12)}. "
        f'Give that, or "about {case.show(typed, "mm", 6)}".',
        "design.centre_distance",
    )


def _count(teeth: Fraction) -> str:
    """With enough figures to show that it is not whole."""
    return Display().apart(float(teeth), round(teeth), "", 6)[0]


def _trial(train: Train, geometry: Elimination) -> TrainMotion:
    """The motion with teeth that have no special ratio among them, to count the speeds that the train needs."""
    values = {ONE: 1} | {gear: 1009 + 101 * at**2 for at, gear in enumerate(geometry.free)}
    trial = {
        gear: max(1, abs(round(sum(share * values[name] for name, share in expression.items()))))
        for gear, expression in geometry.solved.items()
    }
    return impose(train, freedoms(replace(train, teeth={**train.teeth, **trial})))


def _with_teeth(case: TrainCase, train: Train, found: Mapping[str, Fraction], cause: str, slack: float) -> Train:
    def refusal(gears: list[str], reason: str) -> CaseError:
        needs = listed([f"{_count(found[gear])} teeth on {gear}" for gear in gears])
        return CaseError(f"{cause} need {needs}, {reason}", f"teeth.{gears[0]}")

    if train.by_diameter:
        if impossible := [gear for gear, size in found.items() if size <= 0]:
            raise CaseError(
                f"{cause} leave no room for {listed(impossible)}. Check the other diameters, the senses, and which "
                "gear is `internal`.",
                "diameters",
            )
        return replace(train, teeth={**train.teeth, **found})
    if impossible := [gear for gear, count in found.items() if not 0.5 < count <= MOST_TEETH]:
        raise refusal(impossible, "which no gear has. Check the other teeth, the senses, and which gear is `internal`.")
    if broken := [gear for gear, count in found.items() if abs(count - round(count)) > min(slack * count, 0.05)]:
        mend = ", or add design = { least_teeth = 12 } for the nearest train" if slack else ""
        if case.diameters:
            mend += ', or put "about" before a diameter'
        raise refusal(broken, f"but teeth are whole. Change one of the given counts{mend}.")
    return replace(train, teeth={**train.teeth, **{gear: round(count) for gear, count in found.items()}})
