"""Holding each method's measurements against the equations."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from drafting.board.reading import Reading
from drafting.results.analysis import Analysis
from drafting.topics.linkage.analytic.forces.wanted import shows_forces
from drafting.topics.linkage.construction.centre_rates import centre_readings
from drafting.topics.linkage.construction.measuring import measure, ratio_readings
from drafting.topics.linkage.construction.methods import Methods
from drafting.topics.linkage.construction.positions import measure_positions
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.stages import Group

if TYPE_CHECKING:
    from drafting.topics.linkage.construction.forces.analysis import DrawnForces

_AGREEMENT = 1e-9
_GROUP_AGREEMENT = 1e-7  # a rate that is taken for zero in a trial is magnified in the rest of its group
_FAR_AGREEMENT = 1e-6  # lines that meet far off, and limit positions, magnify rounding
_RATIO, _ADVANTAGE = "velocity_ratio_", "mechanical_advantage_"


def compare(case: LinkageCase, methods: Methods, forces: "DrawnForces | None", analysis: Analysis) -> None:
    if methods.polygons:
        readings = measure(case, methods.polygons)
        has_group = any(isinstance(stage, Group) for stage in methods.space.scheme.stages)
        analysis.compare(_with_values(analysis, readings), _GROUP_AGREEMENT if has_group else _AGREEMENT)
        analysis.compare(ratio_readings(methods.space.chain, readings), _FAR_AGREEMENT, floor=_FAR_AGREEMENT)
    elif case.has_position:
        analysis.compare(measure_positions(methods.space), _AGREEMENT)
    if rates := methods.centre_rates:
        _compare_centres(analysis, centre_readings(rates.centres))
        readings = rates.readings if case.has_speeds else ratio_readings(methods.space.chain, rates.readings)
        _add_opinion(analysis, "centres", "by instant centres", readings)
    if methods.klein:
        _add_opinion(analysis, "klein", "by Klein's construction", methods.klein.readings)
    analysis.compare(_with_values(analysis, methods.limits.readings), _FAR_AGREEMENT)
    if forces:
        _compare_forces(case, forces, analysis)
    if case.sheets and "polygons" not in case.sheets:
        asked = [key.replace(_ADVANTAGE, _RATIO) for key in case.asked_among(analysis.results)]
        _answer_by(case.sheets, asked, analysis)
    _invert_ratios(analysis)


def _compare_forces(case: LinkageCase, forces: "DrawnForces", analysis: Analysis) -> None:
    """With plain loads the effort is read on the velocity polygon, unless the forces are drawn."""
    readings = _with_values(analysis, forces.readings)
    by_polygons = {
        lever.effort.key: readings.pop(lever.effort.key) for lever in forces.levers if lever.effort.key in readings
    }
    by_lever = _with_values(analysis, {lever.effort.key: lever.actual for lever in forces.levers})
    if shows_forces(case, forces.chain, analysis):
        readings |= by_polygons or by_lever
    analysis.compare(readings, _FAR_AGREEMENT)
    _add_opinion(analysis, "forces", "by force polygons", by_polygons)
    _add_opinion(analysis, "zhukovsky", "by Zhukovsky's lever", by_lever)


def _invert_ratios(analysis: Analysis) -> None:
    """It is the ratio that is compared, since near a toggle its inverse magnifies rounding without bound."""
    for key, advantage in analysis.results.items():
        if key.startswith(_ADVANTAGE) and advantage.analytic is not None:
            ratio = analysis.results[key.replace(_ADVANTAGE, _RATIO)].reading
            advantage.reading = 1 / ratio if ratio and ratio.value else None


def _with_values(analysis: Analysis, readings: Mapping[str, Reading]) -> dict[str, Reading]:
    """The readings of those results that the case has, and that are defined."""
    defined = [key for key, result in analysis.results.items() if result.analytic is not None]
    return {key: readings[key] for key in defined if key in readings}


def _answer_by(methods: Sequence[str], keys: Sequence[str], analysis: Analysis) -> None:
    """A question that names its method is answered from that one's drawing."""
    for key in keys:
        twins = (analysis.results.get(f"{method}_{key}") for method in methods)
        if reading := next((twin.reading for twin in twins if twin and twin.reading), None):
            analysis.results[key].reading = reading


def _compare_centres(analysis: Analysis, readings: Mapping[str, Reading]) -> None:
    for x in (key for key in readings if key.startswith("centre_x_")):
        result = analysis.results[x]
        at_infinity_but_drawn = result.direction is not None and math.isfinite(readings[x].value)
        if result.analytic is not None or at_infinity_but_drawn:
            keys = x, x.replace("_x_", "_y_", 1)
            analysis.compare({key: readings[key] for key in keys}, _FAR_AGREEMENT)


def _add_opinion(analysis: Analysis, prefix: str, words: str, readings: Mapping[str, Reading]) -> None:
    """Each result again, under a key of its own, with another method's measurement."""
    results = analysis.results
    keys = [key for key in results if key in readings]
    for key in keys:
        twin, label = f"{prefix}_{key}", f"{results[key].label}, {words}"
        results[twin] = replace(results[key], key=twin, label=label, listed=False, reading=None)
    analysis.compare({f"{prefix}_{key}": readings[key] for key in keys if readings[key].spans}, _FAR_AGREEMENT)
