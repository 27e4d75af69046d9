"""The sheet: the pairs, the count, and what it means."""

from drafting.case.errors import listed
from drafting.results.analysis import Analysis
from drafting.sheet.panels import Given, Notes, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Working
from drafting.topics.common.wanted import is_among, wanted_results
from drafting.topics.mobility.analytic import may_spin
from drafting.topics.mobility.chain import CountedChain, chain_of
from drafting.topics.mobility.keys import ByOrder, MobilityCase
from drafting.topics.mobility.pairs import PAIR_KINDS, PairKind
from drafting.topics.mobility.views.sketches import pairs_view
from drafting.topics.mobility.views.tally import tally_view

_ONLY_IF_USED = ("rolling", "higher", "universal", "line", "point")  # in space, where books list the six lower pairs


def mobility_plate(case: MobilityCase, analysis: Analysis) -> Plate:
    chain = chain_of(case)
    lines = [line for line in analysis.working if analysis.asked or _is_usual(line.keys, analysis)]
    given, kinds = _given(case, chain), _kinds_shown(chain)
    if analysis.asked and not any(is_among(each.key, "*mobility") for each in wanted_results(analysis)):
        return Plate("Links and pairs", [], [given, Working(lines)])
    views = [pairs_view(chain, kinds)]
    if chain.pairs:
        views.append(tally_view(chain))
    meaning = Notes("What it means", _meaning(case, chain, analysis))
    return Plate(
        "Degrees of freedom", views, [given, _freedoms_table(chain, kinds), Working(lines), Results(), meaning]
    )


def _is_usual(keys: tuple[str, ...], analysis: Analysis) -> bool:
    """Whether a line is worth its place when nothing in particular is asked."""
    return all(is_among(key, "pairs pairs_?") or analysis.results[key].listed for key in keys)


def _kinds_shown(chain: CountedChain) -> list[PairKind]:
    if not chain.in_space:
        return [kind for kind in PAIR_KINDS.values() if kind.is_planar]
    return [kind for key, kind in PAIR_KINDS.items() if kind in chain.pairs or key not in _ONLY_IF_USED]


def _given(case: MobilityCase, chain: CountedChain) -> Given:
    def by_order(counts: ByOrder, letter: str) -> str:
        named = zip(counts.given, counts.by_order.items(), strict=True)
        return listed(f"{letter}_{{{order}}} = {count} {name}" for name, (order, count) in named)

    links = f"n = {case.links}" if isinstance(case.links, int) else by_order(case.links, "n")
    pairs = [("Chain", "in space" if chain.in_space else "in a plane"), ("Links, with the frame", links)]
    if case.pairs.given:
        pairs.append(("Pairs", listed(f"{count} {name}" for name, count in case.pairs.given.items())))
    if case.joints.given:
        pairs.append(("Pins", by_order(case.joints, "p")))
    if chain.implied:
        pairs.append(("Pairs not stated", "taken as lower pairs, each between two links"))
    if case.passive:
        pairs.append(("Passive freedoms", str(case.passive)))
    if case.redundant:
        pairs.append(("Redundant constraints", str(case.redundant)))
    return Given(pairs)


def _freedoms_table(chain: CountedChain, kinds: list[PairKind]) -> RuledTable:
    rows = [
        [kind.name, kind.allows, str(kind.freedoms), str(chain.constraints(kind)), str(chain.pairs.get(kind, "—"))]
        for kind in sorted(dict.fromkeys([*kinds, *chain.pairs]), key=lambda kind: kind.freedoms)
    ]
    return RuledTable("Freedoms of the pairs", ["Pair", "Allows", "Leaves, f", "Takes", "Here"], rows, "llrrr")


def _meaning(case: MobilityCase, chain: CountedChain, analysis: Analysis) -> list[str]:
    lines = [
        "The mobility is the number of inputs that fix the place of every link. With 1 the motion is constrained. "
        "With 0 the chain is a structure, and with less it is over-constrained."
    ]
    if not chain.pairs:
        return lines
    if may_spin(case) or (chain.in_space and case.passive):
        lines.append(
            "A link between two spherical pairs can spin about the line that joins them, and move nothing else. That "
            "freedom is passive: the RSSR linkage counts 2, and one input drives it."
        )
    elif case.pairs.higher or case.passive:
        lines.append("A roller that only spins on its own pin adds a passive freedom, which moves nothing else.")
    if analysis["mobility"] <= 0:
        examples = "Hooke's joint and Bennett's linkage do" if chain.in_space else "three equal parallel cranks do"
        lines.append(f"The count knows nothing of sizes. Special ones may let such a chain move, as {examples}.")
    return lines
