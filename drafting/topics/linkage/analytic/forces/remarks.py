"""Warnings: how the loads were read, and what became of the forces."""

from collections.abc import Iterator

from drafting.case.errors import listed
from drafting.results.analysis import Analysis
from drafting.topics.linkage.analytic.forces.applied import MM
from drafting.topics.linkage.analytic.forces.equilibrium import reactions_together
from drafting.topics.linkage.analytic.forces.impending import is_sense_told, way_of_driver
from drafting.topics.linkage.analytic.forces.state import ForceState
from drafting.topics.linkage.analytic.forces.wanted import shows_forces
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.counting import is_redundant, mobility_sum
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.loaded import taker
from drafting.topics.linkage.position.assembly import Assembly

Warnings = Iterator[tuple[str, str]]


def loading_warnings(case: LinkageCase, assembly: Assembly) -> Warnings:
    """Those that hold in every position."""
    chain = assembly.chain
    for force in chain.loading.forces:
        if case.loads[force.name].on is None and _is_shared(chain, force.name):
            other = next(body for body in chain.carriers(force.name) if body != force.body)
            message = (
                f"The load at the pin {force.name} is taken to act on '{force.body}', which matters to the force at "
                f'that pin. For another link, write {force.name} = {{ force = …, angle = …, on = "{other}" }}.'
            )
            yield "load-at-pin", message
    for name, keys in case.masses.items() if chain.loading.masses else ():
        if name not in chain.bodies and _is_shared(chain, name):
            message = f"The mass at the pin {name} is taken as part of '{taker(chain, name)}'"
            yield "load-at-pin", f"{message}, which matters to the force at that pin."
        is_particle = keys.at is not None and keys.gyration is None and keys.inertia is None
        if is_particle and chain.loading.has_inertia and not chain.is_block(name):
            message = f"'{name}' has no `gyration` or `inertia`, so its whole mass is taken to lie at its centre."
            yield "inertia-assumed", message
    if case.masses and not (case.has_speeds or case.weight):
        yield "masses-unused", "The masses have no effect: inertia needs the driver's speed, and weight = true."
    has_open_sense = case.friction and case.friction.moved_by is None and not is_sense_told(case, assembly)
    if has_open_sense and chain.loading.friction and chain.is_loaded:
        words = f"Friction opposes the motion, and '{chain.drives[0].body}' is taken to move {way_of_driver(assembly)}"
        if case.has_position:
            yield "sense-assumed", f'{words}, against the loads. If they move it, write friction.moved_by = "load".'
        else:
            yield "sense-assumed", f"{words}. For the other way, give it a speed."


def _is_shared(chain: Chain, point: str) -> bool:
    """A pin, unless it is a slider's: what is put there is plainly on the slider."""
    return point in chain.owners and len(chain.carriers(point)) > 1 and taker(chain, point) not in chain.slides


def redundancy_warning(chain: Chain) -> tuple[str, str]:
    effort = "The effort with friction rests on them." if chain.loading.friction else "The effort is by virtual work."
    return "forces-indeterminate", (
        f"The chain is redundant, with mobility {mobility_sum(chain)}. How its links share the load depends on their "
        f"stiffness and fit, so the forces at its pairs are not determined. {effort}"
    )


def force_warnings(case: LinkageCase, state: ForceState, analysis: Analysis) -> Warnings:
    """Those of the given position."""
    chain = state.chain
    held = [f"'{contact.name}'" for contact in chain.contacts.values() if contact.is_held]
    if held and not is_redundant(chain) and shows_forces(case, chain, analysis):
        message = (
            f"Other pairs keep the surfaces together at {listed(held)}, so no normal force is taken there. Gear teeth "
            "add a separating force, the tangential one times tan φ, to the forces at their pins."
        )
        yield "no-separating-force", message
    if is_redundant(chain):
        if shows_forces(case, chain, analysis):
            yield redundancy_warning(chain)
    elif not state.is_solved:
        message = (
            "Friction locks the chain in this position: the force that would move it passes within the friction "
            f"circles or angles, so no effort on '{chain.drives[0].body}' is enough. The forces drawn have no friction."
        )
        yield "locked", message
    elif state.statics.has_friction:
        yield from _friction_warnings(state, analysis)


def _friction_warnings(state: ForceState, analysis: Analysis) -> Warnings:
    ideal, actual = state.powers()
    if ideal < 0 <= actual:
        message = (
            "The chain is self-locking in this position: the loads would move it but for friction, and the driver "
            "must help them."
        )
        yield "self-locking", message
    if still := list(dict.fromkeys(joint.name for joint, drag in state.drags.items() if not drag)):
        message = f"Nothing rubs at {listed(still)} for the instant, so the friction there is taken as zero."
        yield "friction-at-rest", message
    smooth = reactions_together(state.placed, state.statics.groups, state.applied, {})
    for joint in state.statics.guides:
        # The small couple that a rough pin brings would not cock a slider.
        if joint in state.drags and not analysis.magnitude("N*m").is_zero(smooth[joint].moment / MM):
            message = (
                f"The guide of '{joint.name}' bears a couple. Its friction is taken as μ times the normal force, "
                "which is too little if the slider is short enough to cock."
            )
            yield "guide-couple", message
