"""Recognising the chains that have names."""

from collections.abc import Sequence
from typing import NamedTuple

from drafting.topics.linkage.model.chain import FRAME, Chain, Drive
from drafting.topics.linkage.model.classics import classic_name
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.stages import Driven, Dyad, Group, Stage


class FourBar(NamedTuple):
    """Its pins in order: the driver's pivot, the crank pin, the follower's pin and the follower's pivot."""

    pins: tuple[str, str, str, str]
    links: tuple[str, str, str]  # driver, coupler, follower
    lengths: tuple[float, ...]  # driver, coupler, follower, frame

    @property
    def excess(self) -> float:
        """Shortest plus longest, less the other two."""
        s, p, q, longest = sorted(self.lengths)
        excess = s + longest - p - q
        return 0 if abs(excess) < 1e-9 * longest else excess

    @property
    def grashof_class(self) -> str:
        if self.excess > 0:
            return "non-Grashof triple rocker"
        driver, coupler, follower, frame = self.lengths
        if self.excess == 0:
            parallel = abs(driver - follower) + abs(coupler - frame) < 1e-9 * frame
            return "change-point chain (a parallelogram)" if parallel else "change-point chain"
        names = ("crank-rocker", "double rocker", "rocker-crank", "double crank (drag link)")
        return f"Grashof {names[self.lengths.index(min(self.lengths))]}"


class Inversion(NamedTuple):
    """A chain of four pinned links with one of them fixed. `pins` and `lengths` are as a `FourBar`'s."""

    fixed: str
    name: str  # that link's pins, lettered in the order typed
    pins: tuple[str, ...]
    lengths: tuple[float, ...]


def inversions(chain: Chain) -> list[Inversion]:
    """Beginning with the chain as it is given. None, unless it is four links in one loop of pins."""
    joints = {body: [name for name in own if len(chain.owners[name]) == 2] for body, own in chain.bodies.items()}
    are_four_binary_links = len(joints) == 4 and all(len(pins) == 2 for pins in joints.values())
    if not are_four_binary_links or len(chain.pairs) != 4 or chain.contacts:
        return []
    # From the frame's last pin to its first, and so on round.
    bodies, pins = [FRAME], [joints[FRAME][0]]
    while body := next((each for each in chain.owners[pins[-1]] if each not in bodies), None):
        bodies.append(body)
        pins.append(next(name for name in joints[body] if name != pins[-1]))
    if len(bodies) != 4:
        return []
    lengths = [abs(chain.bodies[body][pins[at]] - chain.bodies[body][pins[at - 1]]) for at, body in enumerate(bodies)]
    return [
        Inversion(body, lettered(*joints[body]), (*pins[at:], *pins[:at]), (*lengths[at + 1 :], *lengths[: at + 1]))
        for at, body in enumerate(bodies)
    ]


def _dyads_of(stages: Sequence[Stage], kind: str) -> list[Dyad]:
    return [stage for stage in stages if isinstance(stage, Dyad) and stage.kind == kind]


def four_bar(chain: Chain, stages: Sequence[Stage]) -> FourBar | None:
    """The four-bar that the driver works first, if there is one."""
    is_one_crank = len(chain.drives) == 1 and chain.drives[0].slide is None
    if not is_one_crank or not isinstance(stages[0], Driven):
        return None
    crank = stages[0].arm
    for dyad in _dyads_of(stages, "RRR"):
        coupler, follower = sorted((dyad.first, dyad.second), key=lambda arm: arm.base == FRAME)
        is_true = not any(map(chain.is_equivalent, (crank.body, *dyad.bodies)))
        if is_true and coupler.base == crank.body and follower.base == FRAME:
            pins = crank.outer.at, coupler.outer.at, dyad.inner.at, follower.outer.at
            links = crank.body, coupler.body, follower.body
            sides = zip((*links, FRAME), pins, (*pins[1:], pins[0]), strict=True)
            lengths = tuple(abs(chain.bodies[body][end] - chain.bodies[body][start]) for body, start, end in sides)
            return FourBar(pins, links, lengths)
    return None


def crank_and_rod(chain: Chain, stages: Sequence[Stage], drive: Drive) -> Dyad | None:
    """The rod and slider that a crank works directly, if it is part of a slider-crank."""
    pivot = chain.pivot(drive.body)
    if pivot is None or drive.motor:
        return None
    for dyad in _dyads_of(stages, "RRP"):
        rod, slider = dyad.first, dyad.second
        on_crank = rod.outer.at in chain.bodies[drive.body] and rod.outer.at != pivot
        is_plain_rod = rod.ram is None
        if on_crank and is_plain_rod and slider.base == FRAME:
            return dyad
    return None


def chain_title(chain: Chain, stages: Sequence[Stage]) -> str:
    if name := classic_name(chain):
        return name
    closings = [stage for stage in stages if isinstance(stage, Dyad | Group)]
    if chain.contacts and chain.drives:
        kind = "rolling" if chain.rolling else "slipping"
        return f"Mechanism of {len(chain.links)} links, with {kind} contact"
    if len(chain.bodies) == 4 and len(closings) == 1 and not chain.contacts:
        if not chain.slides:
            return "Four-bar chain"
        if len(chain.slides) == 2:
            return "Double slider-crank chain"
        return "Inversion of the slider-crank chain"
    if not chain.drives:
        return f"Structure of {len(chain.links)} links"
    return f"Mechanism of {len(chain.bodies)} links"
