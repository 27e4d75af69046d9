"""Every result of a pair, in the order in which a student would work them."""

from drafting.results.analysis import Analysis
from drafting.topics.gears.analytic import contact
from drafting.topics.gears.analytic.cautions import add_cautions
from drafting.topics.gears.analytic.completing import Completed
from drafting.topics.gears.analytic.composite import add_composite_contact
from drafting.topics.gears.analytic.inspection import add_inspection
from drafting.topics.gears.analytic.limits import add_limits
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.profile.cutting import Cut
from drafting.topics.gears.analytic.sizes import add_helix, add_sizes
from drafting.topics.gears.analytic.withholding import keep_to_modules, lead_with, withhold
from drafting.topics.gears.model.keys import GearsCase

OF_A_PAIR = (
    "*_wheel ratio centre_distance* working_p* backlash path_* arc_* *contact_ratio* *_angle_pinion sliding_* "
    "pressure_angle_* addendum_max_* teeth_min_pinion"
)
_SLIDING = "sliding_approach sliding_recess sliding_max"


def of_mesh(case: GearsCase, pair: GearPair, cut: Cut) -> Analysis:
    """The sizes and the contact alone."""
    analysis = Analysis(show=case.show)
    analysis.judge_by("mm", pair.magnitude.typical)
    add_sizes(analysis, case, pair, cut)
    if pair.is_cycloidal:
        contact.add_cycloidal_contact(analysis, case.show, pair)
    elif pair.is_composite:
        add_composite_contact(analysis, case, pair)
    else:
        contact.add_involute_contact(analysis, case.show, pair)
        contact.add_true_contact(analysis, pair, cut)
    return analysis


def analyse(completed: Completed, pair: GearPair, cut: Cut) -> Analysis:
    typed, case, deductions = completed
    analysis = of_mesh(case, pair, cut)
    if not (pair.is_cycloidal or pair.is_composite):
        add_limits(analysis, case.show, pair)
    if case.helix_angle:
        add_helix(analysis, case, pair)
    add_cautions(analysis, case, pair, cut, typed.is_lone)
    for tooth in cut.teeth:
        add_inspection(analysis, case, tooth)
    for gear in pair.gears:
        if not gear.is_rack and typed.members[gear.name].teeth != gear.teeth:
            analysis.results[f"teeth_{gear.name}"].listed = True
    lead_with(analysis, deductions)
    if typed.is_lone:
        withhold(analysis, "the mesh and its contact", OF_A_PAIR, "wheel.teeth = 40")
    if case.is_in_modules:
        _keep_to_modules(analysis, case)
    add_lacks(analysis, case, pair)
    return analysis


def _keep_to_modules(analysis: Analysis, case: GearsCase) -> None:
    """A speed along the pitch line and a speed of rotation are joined only by a true radius."""
    unreached = "speed_*" if case.pitch_line_speed else f"pitch_line_speed {_SLIDING}"
    keep_to_modules(analysis, "true lengths, all the speeds, and parts to cut", f"transverse_module {unreached}")
    analysis.working = [line for line in analysis.working if "sliding_max" not in line.keys]
    for phase in contact.PHASES:
        if ratio := analysis.results.get(f"sliding_ratio_{phase}"):
            ratio.listed = True


def add_lacks(analysis: Analysis, case: GearsCase, pair: GearPair) -> None:
    if pair.speed is None:
        analysis.lack("the speeds", f"speed_* pitch_line_speed {_SLIDING}", 'pinion.speed = "300 rpm"')
    if case.helix_angle and not case.face_width:
        analysis.lack("the overlap", "overlap_ratio total_contact_ratio", "face_width = 40")
