"""The forces that are known before any reaction is: loads, weights and inertia. For one position or many."""

from typing import Any, NamedTuple

import numpy as np

from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.joints import shaking_centre
from drafting.topics.linkage.position.motion import Motions
from drafting.topics.linkage.position.poses import Poses, guide_way

MM = 1000  # in a metre. Moments are in N·mm here, since lengths are in mm


class Wrench(NamedTuple):
    """A force, and a moment about some point that goes with it."""

    force: Any = 0j
    moment: Any = 0.0

    def plus(self, force: Any, arm: Any, couple: Any = 0.0) -> "Wrench":
        """With a force at the end of `arm` from that point, and a couple."""
        return Wrench(self.force + force, self.moment + couple + moment_of(force, arm))


Wrenches = dict[str, Wrench]  # on each body, about the anchor of its pose


def moment_of(force: Any, arm: Any) -> Any:
    return (np.conj(arm) * force).imag


def inertia_of(chain: Chain, motions: Motions) -> Wrenches:
    """−ma and −Iα of each body that has mass, about its centre."""
    if not chain.loading.has_inertia:
        return {}
    return {
        body: Wrench(motions[body].acceleration(centre) * (-mass / MM), motions[body].alpha * (-inertia * MM))
        for body, (mass, centre, inertia) in chain.loading.masses.items()
    }


def applied_to(chain: Chain, poses: Poses, inertia: Wrenches) -> Wrenches:
    loading, wrenches = chain.loading, dict.fromkeys(chain.bodies, Wrench())

    def add(body: str, force: Any, own: complex, couple: Any = 0.0) -> None:
        wrenches[body] = wrenches[body].plus(force, poses[body].arm(own), couple)

    for name, (size, is_torque) in chain.loads.items():
        if is_torque:
            wrenches[name] = Wrench(wrenches[name].force, wrenches[name].moment + size * MM)
        else:
            slide = chain.slides[name]
            force = size * guide_way(chain, poses, slide)
            add(slide.bearer, force, chain.bodies[slide.bearer][slide.at])
            add(slide.host, -force, chain.guide(slide, slide.host)[0])
    for _, body, point, vector in loading.forces:
        add(body, vector, chain.bodies[body][point])
    for body, (mass, centre, _) in loading.masses.items():
        force, couple = inertia.get(body, Wrench())
        add(body, force - 1j * mass * loading.gravity if loading.gravity else force, centre, couple)
    return wrenches


def shaking_force(inertia: Wrenches) -> Any:
    return sum(wrench.force for wrench in inertia.values())


def shaking_moment(chain: Chain, poses: Poses, inertia: Wrenches) -> Any:
    """In N·m."""
    name = shaking_centre(chain)
    about = chain.bodies[FRAME][name] if name else 0j
    centres = {body: poses[body].point(mass.centre) for body, mass in chain.loading.masses.items()}
    return sum(couple + moment_of(force, centres[body] - about) for body, (force, couple) in inertia.items()) / MM


def typical_efforts(chain: Chain) -> dict[str, float]:
    """The loads, each as a torque and as a force at the chain's own size."""
    loading, metres = chain.loading, chain.size / MM
    torque = sum(abs(size) * (1 if is_torque else metres) for size, is_torque in chain.loads.values())
    torque += sum(abs(force.vector) for force in loading.forces) * metres
    for mass, _, inertia in loading.masses.values():
        torque += mass * loading.gravity * metres
        if loading.has_inertia:
            torque += (mass * metres**2 + inertia) * chain.given_rates["rad/s2"]
    return {"N*m": torque, "N": torque / metres}
