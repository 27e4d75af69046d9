"""Where friction puts each reaction: tangent to a circle at a pin, and leaning by the friction angle at a guide."""

import math
from collections.abc import Mapping, Sequence

from drafting.board.geometry import dot, polar, unit
from drafting.topics.linkage.construction.forces.group import JointSeat
from drafting.topics.linkage.construction.forces.images import image_on
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.construction.velocity import VelocityPolygon
from drafting.topics.linkage.model.joints import Joint
from drafting.topics.linkage.model.names import lettered


def smooth_seats(space: Space, joints: Sequence[Joint]) -> dict[Joint, JointSeat]:
    return {
        joint: JointSeat(joint.bearing(space), lettered(joint.at), joint.way_words(space.chain)) for joint in joints
    }


def rubbing_senses(velocity: VelocityPolygon, joints: Sequence[Joint]) -> dict[Joint, int]:
    """How the guest moves on the host at each rough joint: +1 anticlockwise or forwards. One at rest is left out."""
    senses = {}
    for joint in (joint for joint in joints if joint.friction(velocity.chain)):
        if joint.is_pin:
            rate = velocity.clean_rate(velocity.rates[joint.guest].value - velocity.rates[joint.host].value)
        else:
            place, (normal, *_), _ = joint.bearing(velocity.space)
            sliding = image_on(velocity, joint.guest, place) - image_on(velocity, joint.host, place)
            rate = velocity.magnitude.clean(dot(sliding, -1j * normal))
        if rate:
            senses[joint] = int(math.copysign(1, rate))
    return senses


def rough_seats(
    space: Space, smooth: Mapping[Joint, JointSeat], senses: Mapping[Joint, int], forces: Mapping[Joint, complex]
) -> dict[Joint, JointSeat]:
    """For forces on the guests that point as these do, each shifted or leant so as to oppose its rubbing."""
    seats = dict(smooth)
    for joint, sense in senses.items():
        (bearing, name, _), friction, force = smooth[joint], joint.friction(space.chain), forces[joint]
        if not (force and friction):
            continue
        if joint.is_pin:
            touching = bearing.place + 1j * unit(force) * sense * friction.circle
            seats[joint] = JointSeat(bearing._replace(place=touching), f"{name}′", "")
        else:
            (normal,) = bearing.ways
            way = normal * polar(1, math.copysign(friction.angle, sense * dot(normal, force)))
            seats[joint] = JointSeat(bearing._replace(ways=(way,)), name, f"at φ to the normal at {name}")
    return seats
