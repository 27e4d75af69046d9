"""Placing the bodies of one stage in closed form, for one position or a NumPy array of them."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.model.stages import Arm, Driven, Dyad, Plain, Rolled, Tie
from drafting.topics.linkage.position.pairs import RollingEquations, lower_equations
from drafting.topics.linkage.position.poses import Pose, Poses, point_at, rail


def place(chain: Chain, poses: Poses, stage: Plain, values: Sequence[Any], side: Any = 1) -> Any:
    """Add a stage's bodies to `poses`, the drivers being at `values`.

    Gives the margin: above zero where the stage closes with room to spare, zero at a limit or change point, and
    below zero, with NaN for the poses, where it cannot close.
    """
    if isinstance(stage, Dyad):
        return _DYADS[stage.kind](chain, poses, stage, values, side)
    if isinstance(stage, Driven):
        _place_driven(chain, poses, stage.arm, values)
    else:
        assert isinstance(stage, Tie)
        _place_tie(chain, poses, stage)
    return 1.0


def place_rolled(chain: Chain, poses: Poses, stage: Rolled, drawn: Poses) -> None:
    """The other bodies' poses must say how far they have turned since they were `drawn`."""
    body, pair = stage.arm.body, lower_equations(chain, stage.arm.outer)
    start, step = pair.setting(drawn, body), chain.size if stage.arm.outer.travels else 360

    def slip(moved: Any) -> Any:
        poses[body] = pair.pose_at(poses, body, start + moved).since(drawn[body], pair.turned(poses, body, moved))
        return RollingEquations(chain, stage.contact).gaps(poses)[0]

    # The slip is in proportion to the setting.
    unmoved = slip(0.0)
    slip(step * unmoved / (unmoved - slip(step)))


def pin_path(chain: Chain, poses: Poses, arm: Arm, pin: str) -> tuple[Any, Any]:
    """The line on which a sliding arm keeps one of its points: a point of it, and the guide's direction."""
    start, way = rail(chain, poses, arm.slide, arm.body)
    return start.point(chain.bodies[arm.body][pin]), arm.slide.sense(arm.body) * way


def _place_driven(chain: Chain, poses: Poses, arm: Arm, values: Sequence[Any]) -> None:
    poses[arm.body] = lower_equations(chain, arm.outer).pose_at(poses, arm.body, arm.setting(chain, values))


def _place_tie(chain: Chain, poses: Poses, tie: Tie) -> None:
    own, at = chain.bodies[tie.body][tie.pin], point_at(chain, poses, tie.pin)
    axis = lower_equations(chain, tie.other).pose_through(poses, tie.body, own, at).axis
    # Never stretched: a tie that does not fit must leave a gap.
    poses[tie.body] = Pose(own, at, axis / np.abs(axis))


def _root(square: Any, margin: Any) -> Any:
    """A margin that is below zero by rounding alone counts as zero."""
    return np.sqrt(square) if np.min(margin) >= 0 else np.sqrt(np.where(margin > -1e-12, np.abs(square), np.nan))


def _crossing(first: Any, first_way: Any, second: Any, second_way: Any) -> tuple[Any, Any]:
    sine = (np.conj(first_way) * second_way).imag
    margin = sine * sine - 1e-10
    return first + first_way * (np.conj(second - first) * second_way).imag / np.where(margin > 0, sine, np.nan), margin


def _place_rrr(chain: Chain, poses: Poses, dyad: Dyad, values: Sequence[Any], side: Any) -> Any:
    """Two circles."""
    start = point_at(chain, poses, dyad.first.outer.at)
    across = point_at(chain, poses, dyad.second.outer.at) - start
    a, b = (np.abs(arm.reach(chain, dyad.inner.at, values)) for arm in (dyad.first, dyad.second))
    square = across.real**2 + across.imag**2
    heron = ((a + b) ** 2 - square) * (square - (a - b) ** 2)
    margin = heron * (1 / (4 * a * b * (a + b) ** 2))
    half, share = 0.5 / square, np.empty(np.shape(heron), complex)
    share.real, share.imag = 0.5 + (a * a - b * b) * half, side * _root(heron, margin) * half
    _meet_at(chain, poses, dyad, values, start + across * share)
    return margin


def _place_rrp(chain: Chain, poses: Poses, dyad: Dyad, values: Sequence[Any], side: Any) -> Any:
    """A circle and a line."""
    through, way = pin_path(chain, poses, dyad.second, dyad.inner.at)
    centre = (point_at(chain, poses, dyad.first.outer.at) - through) * np.conj(way)
    length = np.abs(dyad.first.reach(chain, dyad.inner.at, values))
    margin = 1 - (centre.imag / length) ** 2
    _meet_at(chain, poses, dyad, values, through + way * (centre.real + side * length * _root(margin, margin)))
    return margin


def _place_prp(chain: Chain, poses: Poses, dyad: Dyad, values: Sequence[Any], side: Any) -> Any:
    """Two lines."""
    first, second = (pin_path(chain, poses, arm, dyad.inner.at) for arm in (dyad.first, dyad.second))
    at, margin = _crossing(*first, *second)
    _meet_at(chain, poses, dyad, values, at)
    return margin


def _meet_at(chain: Chain, poses: Poses, dyad: Dyad, values: Sequence[Any], at: Any) -> None:
    """Place both arms, their middle pin being found."""
    pin = dyad.inner.at
    for arm in (dyad.first, dyad.second):
        own = chain.bodies[arm.body]
        if arm.ram:
            base = point_at(chain, poses, arm.outer.at)
            poses[arm.body] = Pose(own[arm.outer.at], base, (at - base) / arm.reach(chain, pin, values))
            _place_driven(chain, poses, Arm(arm.far, arm.ram), values)
        else:
            poses[arm.body] = lower_equations(chain, arm.outer).pose_through(poses, arm.body, own[pin], at)


def _place_rpr(chain: Chain, poses: Poses, dyad: Dyad, values: Sequence[Any], side: Any) -> Any:
    """A slot that passes two pins, each at its own offset."""
    first, second, slot = dyad.first, dyad.second, dyad.slot
    across = point_at(chain, poses, first.outer.at) - point_at(chain, poses, second.outer.at)
    offset = dyad.offset(chain)
    square = across.real**2 + across.imag**2 - offset**2
    margin = square / chain.size**2
    way = across / (side * _root(square, margin) + 1j * offset)
    _hang(chain, poses, first, slot, way)
    _hang(chain, poses, second, slot, way)
    return margin


def _place_rpp(chain: Chain, poses: Poses, dyad: Dyad, values: Sequence[Any], side: Any) -> Any:
    """A yoke: it slides on its guide until its slot comes to the block."""
    block, yoke, slot = dyad.first, dyad.second, dyad.slot
    start, way = rail(chain, poses, yoke.slide, yoke.body)
    _hang(chain, poses, block, slot, start.axis * chain.guide(slot, yoke.body)[1])
    slot_start, slot_way = rail(chain, poses, slot, yoke.body)
    at, margin = _crossing(start.at, way, slot_start.point(start.anchor), slot_way)
    poses[yoke.body] = Pose(start.anchor, at, start.axis)
    return margin


def _hang(chain: Chain, poses: Poses, arm: Arm, slot: Slide, way: Any) -> None:
    """Turn a pinned arm until its slot lies along `way`."""
    pin, axis = arm.outer.at, way / chain.guide(slot, arm.body)[1]
    poses[arm.body] = Pose(chain.bodies[arm.body][pin], point_at(chain, poses, pin), axis)


_DYADS = {"RRR": _place_rrr, "RRP": _place_rrp, "PRP": _place_prp, "RPR": _place_rpr, "RPP": _place_rpp}
