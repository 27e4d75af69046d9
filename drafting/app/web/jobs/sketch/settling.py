"""Easing an unfinished chain shut, with the least movement from where it was sketched.

It has more unknowns than equations, so it cannot be assembled. The equations are still the linkage's own.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from drafting.board.geometry import polar
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.shapes import Figure
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.loops import Loops
from drafting.topics.linkage.position.poses import Pose, Poses, frame_pose, travel

_ROUNDS = 40
_CLOSED = 1e-7  # of the chain's size
_DAMPING = 1e-3  # at first


def settled(chain: Chain, hints: Mapping[str, complex]) -> tuple[Assembly, Figure, bool]:
    """The poses, the points, and whether every pair closes. If not, each point stays at its hint."""
    places = {name: at for name, at in hints.items() if name in chain.owners}
    poses = _sketched(chain, places)
    tracks = chain.tracks
    sides = {track.name: 1 if travel(chain, poses, track).imag >= 0 else -1 for track in tracks}
    chain = replace(chain, contacts={}, offsets={each.name: sides[each.name] * each.disc.radius for each in tracks})
    closed = _closed(chain, poses)
    if closed is None:
        return Assembly(chain, [], poses), {name: places[name] for name in chain.owners}, False
    assembly = Assembly(chain, [], closed)
    return assembly, assembly.points, True


def misfit(own: Figure, places: Mapping[str, complex]) -> float:
    """How badly a body lies over those of its points that have places."""
    known = [name for name in own if name in places]
    if not known:
        return 0.0
    pose = _laid_over(own, places, 1)
    return sum(abs(pose.point(own[name]) - places[name]) for name in known)


def _laid_over(own: Figure, places: Mapping[str, complex], axis: complex) -> Pose:
    """`axis` serves where the places do not give one."""
    known = [name for name in own if name in places]
    anchor, at = (sum(points[name] for name in known) / len(known) for points in (own, places))
    turn = sum((places[name] - at) * (own[name] - anchor).conjugate() for name in known)
    return Pose(anchor, np.complex128(at), np.complex128(turn / abs(turn) if turn else axis))


def _sketched(chain: Chain, places: Figure) -> Poses:
    """Each body over its points' places. Points that have none are given one."""
    poses = frame_pose()
    while loose := [body for body in chain.moving if body not in poses]:
        body = max(loose, key=lambda body: min(2, sum(name in places for name in chain.bodies[body])))
        own = chain.bodies[body]
        if places.keys().isdisjoint(own):
            places[next(iter(own))] = polar(chain.size / 2, 50 * len(poses))
        poses[body] = _laid_over(own, places, _likely_axis(chain, body, poses, places))
        for name, at in own.items():
            places.setdefault(name, complex(poses[body].point(at)))
    return poses


def _likely_axis(chain: Chain, body: str, poses: Poses, places: Figure) -> complex:
    """For a body of which one point is known: along its guide, or with its slot aimed at the block."""
    if drive := chain.drive_of(body):
        return polar(1, drive.value)
    for slide in chain.slides.values():
        if body in (slide.guest, slide.host) and (other := slide.other(body)) in poses:
            return complex(poses[other].axis * chain.guide(slide, other)[1] / chain.guide(slide, body)[1])
    start = next(places[name] for name in chain.bodies[body] if name in places)
    for slide in chain.slides.values():
        if slide.host == body and (aim := places.get(slide.at, start) - start):
            return aim / abs(aim) / chain.guide(slide, body)[1]
    return polar(1, 60 - 50 * (len(poses) - 1))


def _closed(chain: Chain, poses: Poses) -> Poses | None:
    """By damped least squares, whose steps are the shortest that close the gaps."""
    if not chain.pairs:
        return poses
    loops, damping = Loops(chain, [FRAME], chain.moving), _DAMPING
    gaps = loops.gaps(poses, chain.settings)
    for _ in range(_ROUNDS):
        if np.abs(gaps).max() < _CLOSED * chain.size:
            return poses
        jacobian = loops.jacobian(poses)
        steps = np.linalg.solve(jacobian.T @ jacobian + damping * np.eye(jacobian.shape[1]), -jacobian.T @ gaps)
        tried = dict(poses)
        for body, (x, y, turn) in zip(chain.moving, steps.reshape(-1, 3), strict=True):
            pose = poses[body]
            tried[body] = Pose(pose.anchor, pose.at + complex(x, y), pose.axis * np.exp(1j * turn / chain.size))
        left = loops.gaps(tried, chain.settings)
        if np.linalg.norm(left) < np.linalg.norm(gaps):
            poses, gaps, damping = tried, left, max(damping / 5, 1e-10)
        else:
            damping *= 10
    return None
