"""The table of instant centres: the kind of each, how it was found, and where it lies."""

from typing import NamedTuple

from drafting.board.geometry import bearing
from drafting.board.noise import Magnitude
from drafting.case.display import Display
from drafting.sheet.panels import Block, Facts, RuledTable
from drafting.sheet.primitives import Box
from drafting.topics.linkage.construction.kennedy import Centres, Chord, FoundCentre
from drafting.topics.linkage.construction.pairs import construction_of


class CentreTable(NamedTuple):
    centres: Centres
    window: Box | None

    def block(self, width: float, facts: Facts) -> Block:
        centres = self.centres
        rows = [self._row(chord, found, facts.show) for chord, found in centres.found.items() if found.step]
        rows += [
            [centres.name(*chord), "—", "the two move as one", "—", "—"]
            for chord in centres.chords
            if chord not in centres.found
        ]
        notes = ["† Off the paper."] if any(row[0].endswith("†") for row in rows) else []
        undrawn = [self._row(chord, found, facts.show) for chord, found in centres.found.items() if not found.step]
        if undrawn:
            places = ", ".join(f"{name}\u00a0({x},\u00a0{y})" for name, _, _, x, y in undrawn)
            notes.append(f"Not drawn, since no velocity needs them: {places}.")
        unit_name = facts.show.unit("mm")[0]
        header = ["Centre", "Kind", "Found", f"x, {unit_name}", f"y, {unit_name}"]
        return RuledTable("Centres", header, rows, "lllrr", " ".join(notes)).block(width, facts)

    def _row(self, chord: Chord, found: FoundCentre, show: Display) -> list[str]:
        centres, at = self.centres, found.centre.at
        if found.pair:
            kind = found.pair.centre_kind(centres.chain)
            how = construction_of(found.pair).centre_source()
        else:
            kind = "neither"
            how = " and ".join(centres.line_name(chord, third) for third in found.via) or "from the velocities"
            how = f"({found.order}) {how}" if found.order else how
        name = centres.name(*chord)
        is_off_paper = at is not None and self.window is not None and not self.window.holds(at)
        if found.step and is_off_paper:
            name += " †"
        if at is None:
            return [name, kind, how, "at ∞", f"along {bearing(found.centre.way**2) / 2:.1f}°"]
        at = Magnitude.of(centres.chain.extent, at).clean_vector(at)
        return [name, kind, how, show.number(at.real, "mm"), show.number(at.imag, "mm")]
