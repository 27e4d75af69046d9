"""Whether a case is about forces, and what it lacks for them. Every linkage asks, so nothing is solved here."""

from drafting.results.analysis import Analysis
from drafting.topics.common.wanted import is_among
from drafting.topics.linkage.analytic.lacks import lines_for_position, lines_for_rates
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.position.assembly import Assembly

REACTIONS = "force_* normal_* traction_* couple_* forces_*"
INERTIA = "inertia_* shaking_*"
FRICTION = "friction_* efficiency ideal_effort_*"
FORCES = f"{REACTIONS} {INERTIA} {FRICTION} zhukovsky_*"


def lists_forces(case: LinkageCase, chain: Chain) -> bool:
    """A case with plain loads is about its effort, unless it says otherwise."""
    return chain.is_loaded and (not chain.has_plain_loads or "forces" in (case.sheets or ()))


def shows_forces(case: LinkageCase, chain: Chain, analysis: Analysis) -> bool:
    """Whether the free bodies are wanted, by the case or by its question."""
    return lists_forces(case, chain) or any(is_among(key, REACTIONS) for key in case.asked_among(analysis.results))


def add_force_lacks(analysis: Analysis, case: LinkageCase, assembly: Assembly) -> None:
    """Few problems are about forces, so most of these are told only to one who asks."""
    chain = assembly.chain
    if not chain.drives:
        return
    last = chain.links[-1]
    if (case.ask or lists_forces(case, chain)) and (lines := lines_for_position(case, assembly)):
        analysis.lack("the forces in one position", FORCES, *lines)
    if (case.ask or case.masses) and not chain.loading.has_inertia:
        lines = [] if case.masses else [f'masses.{last} = "2 kg"']
        analysis.lack("inertia forces", INERTIA, *lines, *lines_for_rates(case, assembly))
    if (case.ask or case.friction) and not chain.is_loaded:
        analysis.lack("the forces", f"{REACTIONS} {FRICTION} zhukovsky_*", line_for_load(chain))
    if not case.ask:
        return
    for body in (body for body in chain.links[1:] if body not in chain.loading.masses):
        analysis.lack("its inertia", f"inertia_force_{body} inertia_torque_{body}", f'masses.{body} = "2 kg"')
    if not case.friction:
        lines = [] if case.pins or not chain.true_pins else [f'pins.{chain.true_pins[0].at} = "30 mm"']
        analysis.lack("friction", FRICTION, "friction = 0.1", *lines)
    if lines := lines_for_rates(case, assembly):
        analysis.lack("the power lost", "friction_power", *lines)


def line_for_load(chain: Chain) -> str:
    last = chain.links[-1]
    return f'loads.{last} = "{"500 N" if last in chain.slides else "20 N m cw"}"'
