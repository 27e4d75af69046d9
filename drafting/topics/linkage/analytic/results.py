"""All the analytic results of a case."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from drafting.results.analysis import Analysis
from drafting.topics.common.wanted import is_among
from drafting.topics.linkage.analytic import counts, instant, rates
from drafting.topics.linkage.analytic.centres import add_centres
from drafting.topics.linkage.analytic.extremes import add_extremes
from drafting.topics.linkage.analytic.forces.wanted import add_force_lacks
from drafting.topics.linkage.analytic.lacks import EXTREMES, add_lacks
from drafting.topics.linkage.analytic.ratios import add_ratios
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.choice import choice_warnings
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.position.driving import driven
from drafting.topics.linkage.position.senses import sense_warnings


class Study(NamedTuple):
    analysis: Analysis
    assembly: Assembly
    cycle: Cycle | None


def settled(case: LinkageCase, placed: Assembly) -> Assembly:
    """With its drivers' rates, and the way in which friction takes them to move."""
    assembly = driven(case, placed)
    if not case.friction:
        return assembly
    from drafting.topics.linkage.analytic.forces.impending import impending

    return impending(case, assembly)


def analyse(case: LinkageCase, assemblies: list[Assembly]) -> Study:
    chosen = settled(case, assemblies[0])
    analysis = at_instant(case, chosen)
    cycle = Cycle(chosen) if case.has_cycle else None
    if cycle and len(chosen.chain.drives) == 1:
        add_extremes(analysis, cycle)
        if not case.has_position:
            _list_ends_of_swings(analysis)
    counts.add_inversions(analysis, chosen.chain, listed=not case.driver)
    add_lacks(analysis, case, chosen)
    add_force_lacks(analysis, case, chosen)
    if case.driver:
        for code, message in input_warnings(case, assemblies, chosen):
            analysis.warn(code, message)
    return Study(analysis, chosen, cycle)


def analyse_for(case: LinkageCase, assemblies: list[Assembly], keys: Collection[str]) -> Analysis:
    """The extremes alone, or the instant alone, where that gives every key."""
    chosen = settled(case, assemblies[0])
    if not all(is_among(key, EXTREMES) for key in keys):
        analysis = at_instant(case, chosen)
        return analysis if analysis.results.keys() >= set(keys) else analyse(case, assemblies).analysis
    analysis = Analysis()
    instant.judge_places(analysis, chosen.chain)
    if case.has_cycle and len(chosen.chain.drives) == 1:
        add_extremes(analysis, Cycle(chosen))
    return analysis


def _list_ends_of_swings(analysis: Analysis) -> None:
    for key, result in analysis.results.items():
        if key.startswith(("angle_min_", "angle_max_")):
            result.listed = analysis.results[f"swing_{key.rpartition('_')[2]}"].listed


def at_instant(case: LinkageCase, assembly: Assembly) -> Analysis:
    """Nothing that rests on a chosen position, or on a speed that only stands in for one."""
    chain, analysis = assembly.chain, Analysis()
    if chain.drives:
        rates.check_driven(assembly)
        motions = rates.motions_at(chain, assembly.poses)
        instant.judge_linkage(analysis, chain, motions)
    counts.add_counts(analysis, assembly, is_driven=bool(case.driver))
    if case.has_position:
        instant.add_transmission_angle(analysis, assembly)
        instant.add_positions(analysis, assembly)
        if case.has_speeds:
            instant.add_rates(analysis, case, assembly, motions)
        add_ratios(analysis, assembly, listed=not case.has_speeds)
        if chain.is_loaded:
            _add_forces(analysis, case, assembly)
    elif case.has_speeds:
        anywhere = Analysis(magnitudes=analysis.magnitudes)
        instant.add_rates(anywhere, case, assembly, motions)
        analysis.results |= {key: replace(anywhere.results[key], direction=None) for key in _of_cranks(case, assembly)}
    if chain.drives:
        counts.add_centre_count(analysis, chain)
    if case.has_polygon:
        add_centres(analysis, assembly)
    return analysis


def _add_forces(analysis: Analysis, case: LinkageCase, assembly: Assembly) -> None:
    from drafting.topics.linkage.analytic.forces.contacts import parting_warnings
    from drafting.topics.linkage.analytic.forces.remarks import force_warnings
    from drafting.topics.linkage.analytic.forces.results import add_forces

    forces = add_forces(analysis, case, assembly)
    for code, message in (*force_warnings(case, forces, analysis), *parting_warnings(assembly, analysis)):
        analysis.warn(code, message)


def _of_cranks(case: LinkageCase, assembly: Assembly) -> list[str]:
    """The keys of the rates that are as great in every position."""
    chain, keys = assembly.chain, []
    for drive in chain.drives:
        pivot = chain.pivot(drive.body)
        if pivot and drive.joint is None:
            keys += [f"omega_{drive.body}", f"alpha_{drive.body}"]
            for name in (name for name in chain.bodies[drive.body] if name != pivot):
                keys += [f"v_{name}", f"radial_{name}_{pivot}", f"tangential_{name}_{pivot}", f"a_{name}"]
            if pivot in case.pins and len(chain.owners[pivot]) == 2:
                keys.append(f"rubbing_{pivot}")
    return keys


def input_warnings(case: LinkageCase, assemblies: list[Assembly], chosen: Assembly) -> list[tuple[str, str]]:
    """Where the case can be read in more than one way."""
    warnings = [*choice_warnings(case, assemblies), *sense_warnings(case, chosen)]
    if case.has_loading:
        from drafting.topics.linkage.analytic.forces.contacts import disc_mass_warnings
        from drafting.topics.linkage.analytic.forces.remarks import loading_warnings

        warnings += [*loading_warnings(case, chosen), *disc_mass_warnings(case, chosen.chain)]
    return warnings
