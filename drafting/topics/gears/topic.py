"""The gears topic: equations and constructions brought side by side. A rating's work is imported only for one."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from drafting.part.outline import Part
from drafting.results.analysis import Analysis
from drafting.topics.gears.analytic import results, toothless
from drafting.topics.gears.analytic.completing import Completed, completed
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.profile.cutting import cut_pair
from drafting.topics.gears.analytic.settling import pair_of
from drafting.topics.gears.analytic.slips import slips as usual_slips
from drafting.topics.gears.analytic.specification import pair_part
from drafting.topics.gears.analytic.withholding import compare_given
from drafting.topics.gears.construction.composite import construct_composite
from drafting.topics.gears.construction.cycloidal import construct_cycloidal
from drafting.topics.gears.construction.helix import develop
from drafting.topics.gears.construction.involute import construct_involute
from drafting.topics.gears.construction.layout import MeshBoard
from drafting.topics.gears.model.keys import GearsCase
from drafting.topics.gears.model.mounting import Mounting
from drafting.topics.gears.model.words import title_of
from drafting.topics.gears.rating.analytic.sizing import lack_rating, sized, sized_by_trial
from drafting.topics.topic import Control, Slip, Solution, Topic

AGREEMENT = 1e-7


class _Geometry(NamedTuple):
    case: GearsCase  # completed
    pair: GearPair
    analysis: Analysis
    plates: Callable[[set[str]], list]  # for the keys that a question wants
    parts: Callable[[], Sequence[Part]] = tuple


def _completed(typed: GearsCase) -> Completed:
    if not typed.is_sized_by_rating:
        return completed(typed)
    choose = sized_by_trial if typed.sizes_wanted else sized
    return completed(choose(typed, analyse))._replace(typed=typed)


def _rated(typed: GearsCase, case: GearsCase, pair: GearPair, shape: Analysis) -> Analysis:
    if case.rating is None:
        lack_rating(shape)
        return shape
    from drafting.topics.gears.rating.adding import rated_analysis

    return rated_analysis(typed, case, case.rating, pair, shape)


def analyse(typed: GearsCase) -> Analysis:
    if typed.is_toothless:
        pair, deductions = toothless.circles_of(typed)
        return _rated(typed, typed, pair, toothless.analyse(typed, pair, deductions))
    whole = _completed(typed)
    pair = pair_of(whole.case)
    return _rated(typed, whole.case, pair, results.analyse(whole, pair, cut_pair(pair)))


def analyse_for(typed: GearsCase, keys: Collection[str]) -> Analysis:
    """Without the limits of interference, which are found by trial, if the mesh gives every key."""
    if not (typed.is_toothless or typed.is_lone or typed.rating):
        case = _completed(typed).case
        pair = pair_of(case)
        analysis = results.of_mesh(case, pair, cut_pair(pair))
        if analysis.results.keys() >= set(keys) and not case.is_in_modules:
            return analysis
    return analyse(typed)


def solve(typed: GearsCase) -> Solution:
    shape = _circles(typed) if typed.is_toothless else _teeth(typed)
    analysis, makers = shape.analysis, [shape.plates]
    if typed.rating:
        from drafting.topics.gears.rating.adding import rated_solution

        analysis, of_rating = rated_solution(typed, shape.case, typed.rating, shape.pair, shape.analysis)
        makers = [shape.plates, of_rating] if typed.is_toothless else [of_rating, shape.plates]
    else:
        lack_rating(analysis)

    def plates() -> list:
        from drafting.topics.gears.views.asked import keys_wanted

        return [plate for make in makers for plate in make(keys_wanted(analysis))]

    title = "Involute gears" if typed.is_toothless else title_of(shape.pair, typed.is_lone)
    return Solution(title, analysis, plates, shape.parts)


def _constructed(case: GearsCase, pair: Mounting) -> MeshBoard:
    if pair.is_cycloidal:
        return construct_cycloidal(case, pair)
    return construct_composite(case, pair) if pair.is_composite else construct_involute(case, pair)


def _teeth(typed: GearsCase) -> _Geometry:
    whole = _completed(typed)
    case, pair = whole.case, pair_of(whole.case)
    cut = cut_pair(pair)
    analysis = results.analyse(whole, pair, cut)
    mesh = _constructed(case, pair.mounting())
    development = develop(case) if case.helix_angle else None
    readings = {} if typed.is_lone else mesh.readings
    compare_given(analysis, readings | (development.readings if development else {}), AGREEMENT)

    def plates(wanted: set[str]) -> list:
        from drafting.topics.gears.views.plates import plates
        from drafting.topics.gears.views.teeth import Meshing

        return plates(typed, Meshing(case, pair, mesh, cut), cut, development, analysis, wanted)

    def parts() -> list[Part]:
        teeth = [cut.pinion] if typed.is_lone else cut.teeth
        return (
            [] if case.is_in_modules else [pair_part(tooth, case, None if typed.is_lone else pair) for tooth in teeth]
        )

    return _Geometry(case, pair, analysis, plates, parts)


def _circles(case: GearsCase) -> _Geometry:
    pair, deductions = toothless.circles_of(case)
    analysis = toothless.analyse(case, pair, deductions)
    mesh = None if case.is_lone else construct_involute(case, pair.mounting())
    compare_given(analysis, mesh.readings if mesh else {}, AGREEMENT)

    def plates(wanted: set[str]) -> list:
        from drafting.topics.gears.views.circles import circles_plate

        return [circles_plate(case, pair, mesh, analysis)]

    return _Geometry(case, pair, analysis, plates)


def slips(typed: GearsCase) -> Iterator[Slip]:
    if typed.is_toothless:
        return
    whole = _completed(typed)
    case, pair = whole.case, pair_of(whole.case)
    # Slips are worked on the whole pair, with its stand-ins, and offered for the results that the case has.
    paired = case.model_copy(update={"module": case.normal_module}) if case.is_in_modules else case
    given = analyse(typed).results
    for slip in usual_slips(
        case, pair, results.analyse(Completed(paired, paired, whole.deductions), pair, cut_pair(pair))
    ):
        yield slip._replace(values={key: value for key, value in slip.values.items() if key in given})
    if case.rating:
        from drafting.topics.gears.rating.adding import strength_slips

        yield from strength_slips(typed, case, case.rating, pair)


def control(case: GearsCase) -> Control | None:
    """Two pitches, after which the picture repeats."""
    if case.is_toothless or case.is_lone:
        return None
    most = 720 / pair_of(_completed(case).case).pinion.teeth
    return Control("pinion.angle", 0, most, case.pinion.angle % most, "deg")


TOPIC = Topic(GearsCase, analyse, solve, slips=slips, control=control, analyse_for=analyse_for)
