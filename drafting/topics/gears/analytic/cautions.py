"""The warnings of a pair that can still be drawn."""

from drafting.case.display import Display
from drafting.results.analysis import Analysis
from drafting.topics.gears.analytic.flaws import flaws_of, own_flaws
from drafting.topics.gears.analytic.limits import remedies
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.profile.cutting import Cut
from drafting.topics.gears.model.composite import obstacle, wants_composite
from drafting.topics.gears.model.keys import GearsCase


def add_cautions(analysis: Analysis, case: GearsCase, pair: GearPair, cut: Cut, is_lone: bool) -> None:
    if wants_composite(case) and not pair.is_composite:
        analysis.warn(
            "taken-as-involute",
            f"The composite system's cycloidal ends do not go with {obstacle(case, pair, pair.is_standard)}, so these "
            "teeth are involute from tip to fillet.",
        )
    if is_lone:
        for flaw in own_flaws(case.show, cut.pinion):
            analysis.warn(flaw.code, f"{flaw.fault} {flaw.mend}".rstrip())
        return
    _typing(analysis, case)
    overlap = analysis["overlap_ratio"] if "overlap_ratio" in analysis.results else 0
    for flaw in flaws_of(pair, cut, case.show, analysis["contact_ratio"], overlap):
        mend = _out_of_interference(analysis, case.show, pair) if flaw.code == "interference" else flaw.mend
        analysis.warn(flaw.code, f"{flaw.fault} {mend}".rstrip())


def _typing(analysis: Analysis, case: GearsCase) -> None:
    if case.lacks_module:
        analysis.warn("module-assumed", "No module is given, so 1 mm is drawn. The least teeth are the same at any.")
    own = [name for name, member in case.members.items() if member.addendum]
    if len(own) == 1 and not case.addendum:
        analysis.warn(
            "one-addendum",
            f"Only the {own[0]} has an addendum; its mate keeps the system's. If it is meant for both, move the line "
            f"above the first [table] heading. If not, give the mate its own too.",
        )


def _out_of_interference(analysis: Analysis, show: Display, pair: GearPair) -> str:
    sentences = []
    if pair.wheel.is_ring and pair.wheel.tip_radius < pair.wheel.base_radius:
        sentences.append("They lie inside the ring's base circle, so the approach is counted from N.")
    if cures := [remedy.advice for remedy in remedies(analysis, show, pair)]:
        sentences.append(f"Any one of these avoids it: {'; '.join(cures)}.")
    return " ".join(sentences)
