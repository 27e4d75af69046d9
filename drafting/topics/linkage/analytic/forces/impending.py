"""Which way a chain with friction is about to move, where no speed tells."""

from dataclasses import replace

from drafting.board.noise import Magnitude
from drafting.case.display import sense_of
from drafting.case.errors import CaseError
from drafting.topics.linkage.analytic.forces.applied import typical_efforts
from drafting.topics.linkage.analytic.forces.state import state_at
from drafting.topics.linkage.analytic.lacks import lacking, lines_for_rates
from drafting.topics.linkage.analytic.rates import check_driven
from drafting.topics.linkage.model.joints import in_motion
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.senses import guide_words


def is_sense_told(case: LinkageCase, assembly: Assembly) -> bool:
    """By a speed, an acceleration, or an angle that is past a dead centre."""
    drives = assembly.chain.drives
    if case.has_speeds:
        return any(drive.speed or drive.acceleration for drive in drives)
    return drives[0].from_dead_centre


def impending(case: LinkageCase, assembly: Assembly) -> Assembly:
    """With its driver set to overcome the loads, or to give way to them if the case says so."""
    chain = assembly.chain
    if not (case.friction and case.driver):
        return assembly
    rubs_under_load = chain.loading.friction and chain.is_loaded
    if not rubs_under_load:
        return assembly
    if len(chain.drives) > 1 and not case.has_speeds:
        raise lacking("friction", lines_for_rates(case, assembly), "friction")
    if not case.has_position:
        return assembly
    check_driven(assembly)
    ideal, is_told = state_at(assembly).ideal_power(), is_sense_told(case, assembly)
    if Magnitude(typical_efforts(chain)["N*m"] * in_motion(chain).given_rates["rad/s"]).is_zero(ideal):
        return assembly
    mover, asked = "driver" if ideal > 0 else "load", case.friction.moved_by
    if is_told and asked not in (None, mover):
        raise CaseError(
            f"'{chain.drives[0].body}' is moving {way_of_driver(assembly)}, so it is the {mover} that does the work. "
            "Leave this out, or reverse the driver.",
            "friction.moved_by",
        )
    if is_told or mover == (asked or "driver"):
        return assembly
    if case.has_speeds:
        return replace(assembly, chain=replace(chain, loading=replace(chain.loading, starts=-1)))
    return replace(assembly, chain=chain.with_drives(replace(chain.drives[0], speed=-chain.drives[0].speed)))


def way_of_driver(assembly: Assembly) -> str:
    """As it moves, or is about to: "clockwise", or "to the left"."""
    drive = in_motion(assembly.chain).drives[0]
    return guide_words(assembly, drive.body)[drive.sense < 0] if drive.slide else sense_of(drive.sense)
