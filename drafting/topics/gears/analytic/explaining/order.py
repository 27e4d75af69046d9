"""Where the further lines go among the usual ones."""

from drafting.results.analysis import Analysis, Formula
from drafting.topics.gears.analytic.explaining.explainer import Explainer
from drafting.topics.gears.analytic.explaining.outcomes import outcome_lines
from drafting.topics.gears.analytic.explaining.sizes import WORKING_PITCH, angle_lines, module_lines, size_lines
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.withholding import any_match
from drafting.topics.gears.model.keys import GearsCase


def full_working(case: GearsCase, pair: GearPair, analysis: Analysis) -> list[Formula]:
    """The usual lines and the further ones, each after those whose symbols it uses."""
    explainer, lines = Explainer(case, pair, analysis), analysis.working
    start = next((at for at, line in enumerate(lines) if any_match(line.keys, "*_radius_* transverse_*")), 0)
    end = _start_of_contact(lines)
    radii = [line for line in lines[start:end] if any_match(line.keys, "pitch_radius_*")]
    bases = [line for line in lines[start:end] if line not in radii]
    return [
        *lines[:start],
        *module_lines(explainer),
        *radii,
        *angle_lines(explainer),
        *bases,
        *size_lines(explainer),
        *lines[end:],
        *outcome_lines(explainer),
    ]


def usual_working(case: GearsCase, pair: GearPair, analysis: Analysis) -> list[Formula]:
    """With the pitches and radii that its lines use. Teeth that are to be the least are found before they are used."""
    lines, end = analysis.working, _start_of_contact(analysis.working)
    used = ["tip_radius_*", "circular_pitch" if pair.is_standard or pair.wheel.is_rack else "working_pitch*"]
    used += [f"addendum_{name}" for name in case.members if case.is_limited(name)]
    sizes = [
        line._replace(name=line.name.partition(" of ")[0])
        for line in size_lines(Explainer(case, pair, analysis))
        if any_match(line.keys, " ".join(used)) or line.name == WORKING_PITCH
    ]
    lines = [*lines[:end], *sizes, *lines[end:]]
    if case.pinion.teeth != "min" or not (case.ratio or pair.wheel.is_rack):
        return lines
    ratio = [line._replace(formula="u, as given", numbers="") for line in lines if "ratio" in line.keys]
    least = [line for line in lines if "teeth_min_pinion" in line.keys]
    return [*ratio, *least, *(line for line in lines if not any_match(line.keys, "ratio teeth_min_pinion"))]


def _start_of_contact(lines: list[Formula]) -> int:
    return next((at for at, line in enumerate(lines) if any_match(line.keys, "path_* arc_* *_max_*")), len(lines))
