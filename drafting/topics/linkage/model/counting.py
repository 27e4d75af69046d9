"""The links and pairs that a chain truly has, as Kutzbach's criterion counts them."""

from typing import NamedTuple

from drafting.topics.linkage.model.chain import Chain


class PairTally(NamedTuple):
    turning: int
    sliding: int
    rolling: int  # with no slip, and so one freedom
    higher: int  # with two: a cam pair, or the mesh of gears whose centres are held

    @property
    def lower(self) -> int:
        return self.turning + self.sliding


def pair_counts(chain: Chain) -> PairTally:
    """A contact that slips, and that links hold too, takes away no freedom."""
    taken = [contact.constraints + (0 if contact.is_held else 1) for contact in chain.contacts.values()]
    return PairTally(len(chain.true_pins), len(chain.sliders), taken.count(2), taken.count(1))


def mobility_sum(chain: Chain) -> str:
    counts = pair_counts(chain)
    higher = f" − 1 × {counts.higher}" if counts.higher else ""
    return f"3({len(chain.links)} − 1) − 2 × {counts.lower + counts.rolling}{higher} = {chain.kutzbach}".replace(
        "-", "−"
    )


def is_redundant(chain: Chain) -> bool:
    """It has more reactions than its links have equations."""
    return chain.kutzbach < len(chain.drives)
