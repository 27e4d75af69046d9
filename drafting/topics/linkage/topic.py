"""The linkage topic: equations and constructions brought side by side."""

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING

from drafting.results.analysis import Analysis
from drafting.topics.linkage.analytic import rates, results
from drafting.topics.linkage.analytic.extremes import range_warnings
from drafting.topics.linkage.analytic.forces.wanted import lists_forces
from drafting.topics.linkage.analytic.lacks import lacking, lines_for_cycle
from drafting.topics.linkage.comparison import compare
from drafting.topics.linkage.construction.methods import construct_all
from drafting.topics.linkage.model.counting import is_redundant
from drafting.topics.linkage.model.families import chain_title
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.position.briefing import scheme_of
from drafting.topics.linkage.position.controls import control, other_assembly, same_assembly
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.position.diagnosis import assemble
from drafting.topics.topic import Slip, Solution, Sweep, Topic

if TYPE_CHECKING:
    from drafting.sheet.plate import Plate


def analyse(case: LinkageCase) -> Analysis:
    return results.analyse(case, assemble(case)).analysis


def analyse_for(case: LinkageCase, keys: Collection[str]) -> Analysis:
    return results.analyse_for(case, assemble(case), keys)


def solve(case: LinkageCase) -> Solution:
    study = results.analyse(case, assemble(case))
    scheme = scheme_of(study.assembly)
    # Through a change point the crossings swap sides, which one drawing of two limit positions cannot show.
    has_limits = study.cycle is not None and not study.cycle.change_points
    methods = construct_all(case, scheme, wanted=list(study.analysis.results) if has_limits else [])
    forces = None
    if case.has_position and scheme.chain.is_loaded:
        from drafting.topics.linkage.construction.forces.analysis import DrawnForces

        forces = DrawnForces(methods.space, methods.polygons)
    compare(case, methods, forces, study.analysis)

    def plates() -> list["Plate"]:
        from drafting.topics.linkage.views.plates import linkage_plates

        return linkage_plates(case, methods, forces, study)

    solution = Solution(chain_title(scheme.chain, scheme.stages), study.analysis, plates)
    return with_parts(solution, case, study)


def with_parts(solution: Solution, case: LinkageCase, study: results.Study | None = None) -> Solution:
    """With the plates that the case asks for, if any. The solution may be that of a case which leads to this one."""
    if not case.part.links:
        return solution
    from drafting.topics.linkage.plates.solution import with_plates

    return with_plates(solution, case, case.part.links, study or results.analyse(case, assemble(case)))


def sweep(case: LinkageCase, steps: int) -> Sweep:
    from drafting.topics.linkage.analytic.sweep import columns_of, even_spacing

    assemblies = assemble(case)
    chosen = results.settled(case, assemblies[0])
    if not case.has_cycle:
        raise lacking("a sweep", lines_for_cycle(case, chosen), "driver")
    rates.check_driven(chosen)
    cycle, warnings = Cycle(chosen), results.input_warnings(case, assemblies, chosen)
    warnings += range_warnings(cycle, case.show)
    if is_redundant(chosen.chain) and lists_forces(case, chosen.chain):
        from drafting.topics.linkage.analytic.forces.remarks import redundancy_warning

        warnings.append(redundancy_warning(chosen.chain))
    return Sweep(columns_of(case, cycle, even_spacing(cycle, steps), as_ratios=not case.has_speeds), warnings)


def all_slips(case: LinkageCase) -> Iterator[Slip]:
    from drafting.topics.linkage.analytic.forces.slips import force_slips
    from drafting.topics.linkage.analytic.slips import slips

    yield from slips(case)
    if case.has_position and (case.masses or case.friction):
        chosen = results.settled(case, assemble(case)[0])
        if chosen.chain.is_loaded:
            yield from force_slips(case, chosen, results.at_instant(case, chosen))


TOPIC = Topic(LinkageCase, analyse, solve, sweep, all_slips, control, other_assembly, same_assembly, analyse_for)
