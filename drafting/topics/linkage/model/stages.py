"""The stages in which a chain is put together: drivers, dyads, rolled bodies, ties and higher groups."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.pairs import KinematicPair, Pin, Rolling, Slide


class Arm(NamedTuple):
    """A body that hangs on what is known by one pair. With a `ram`, a driven slide or pin, it is two bodies."""

    body: str
    outer: KinematicPair
    ram: Pin | Slide | None = None

    @property
    def far(self) -> str:
        return self.ram.other(self.body) if self.ram else self.body

    @property
    def bodies(self) -> tuple[str, ...]:
        return (self.body, self.far) if self.ram else (self.body,)

    @property
    def base(self) -> str:
        """The body that it hangs on."""
        return self.outer.other(self.body)

    @property
    def slide(self) -> Slide:
        """The outer pair, where the kind of its dyad shows that to be a slide."""
        assert isinstance(self.outer, Slide)
        return self.outer

    def setting(self, chain: Chain, values: Sequence[Any]) -> Any:
        """Of a driven arm: its own among the drivers' `values`."""
        return next(
            value for drive, value in zip(chain.drives, values, strict=True) if drive.works(self.outer, self.body)
        )

    def reach(self, chain: Chain, point: str, values: Sequence[Any]) -> Any:
        """From its outer pin to a point, in its first body's axes. A ram's depends on the drivers' `values`."""
        if self.ram:
            tip = self.ram.carry(chain, self.far, point, Arm(self.far, self.ram).setting(chain, values))
        else:
            tip = chain.bodies[self.body][point]
        return tip - chain.bodies[self.body][self.outer.at]

    def offset(self, chain: Chain, slot: Slide) -> float:
        """How far its outer pin lies to the left of a guide that it carries."""
        through, direction = chain.guide(slot, self.body)
        return ((chain.bodies[self.body][self.outer.at] - through) / direction).imag


class Driven(NamedTuple):
    """An arm whose turning or sliding is given, by a driver or by trial."""

    arm: Arm

    @property
    def bodies(self) -> tuple[str, ...]:
        return self.arm.bodies


class Dyad(NamedTuple):
    """Two arms joined by `inner`. Where only one is pinned, it is the first; of a slotted pair, the guest is."""

    first: Arm
    second: Arm
    inner: KinematicPair

    @property
    def bodies(self) -> tuple[str, ...]:
        return self.first.bodies + self.second.bodies

    @property
    def kind(self) -> str:
        """RRR, RRP, PRP, RPR or RPP."""
        return self.first.outer.letter + self.inner.letter + self.second.outer.letter

    @property
    def slot(self) -> Slide:
        """The inner pair of an RPR or RPP dyad."""
        assert isinstance(self.inner, Slide)
        return self.inner

    def offset(self, chain: Chain) -> float:
        """Of an RPR dyad: how far its two pins lie apart across the slot."""
        return self.first.offset(chain, self.slot) - self.second.offset(chain, self.slot)


class Rolled(NamedTuple):
    """An arm that a rolling contact turns or slides."""

    arm: Arm
    contact: Rolling

    @property
    def bodies(self) -> tuple[str, ...]:
        return self.arm.bodies


class Tie(NamedTuple):
    """A body with a known point `pin` and one more pair, more than it needs: it closes a trial, or is redundant."""

    body: str
    pin: str
    other: KinematicPair

    @property
    def arm(self) -> Arm:
        """The body as it would hang if its pin were taken out."""
        return Arm(self.body, self.other)

    @property
    def bodies(self) -> tuple[str, ...]:
        return (self.body,)


class Group(NamedTuple):
    """A triad or higher group: it falls into plain stages once the `trials` among them are assumed."""

    stages: tuple[Driven | Dyad | Rolled | Tie, ...]
    trials: tuple[Driven, ...]
    meshes: tuple[Rolling, ...] = ()  # the contacts that must then not slip, as its ties must fit

    @property
    def bodies(self) -> tuple[str, ...]:
        return tuple(body for stage in self.stages for body in stage.bodies)

    @property
    def dyads(self) -> list[Dyad]:
        return [stage for stage in self.stages if isinstance(stage, Dyad)]


Plain = Driven | Dyad | Rolled | Tie
Stage = Plain | Group
