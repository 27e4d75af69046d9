"""The table that sets another method's measurements beside the polygons' and the equations'."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from drafting.board.reading import Reading, Span
from drafting.sheet.panels import Block, Facts, RuledTable
from drafting.sheet.primitives import Box
from drafting.sheet.reports import result_cells


class Opinions(NamedTuple):
    """The other method's results have the `keys` with `prefix` before them. Its figure is cut off at `window`.

    Where a result is worked from others, the one of the `radii` that is measured for it stands for all its lengths.
    """

    prefix: str
    method: str
    keys: Sequence[str]
    window: Box | None = None
    radii: Mapping[Span, str] | None = None

    def block(self, width: float, facts: Facts) -> Block:
        rows = []
        measured_keys = [key for key in self.keys if facts.results[f"{self.prefix}_{key}"].reading]
        for key in measured_keys or self.keys:
            result, twin = facts.results[key], facts.results[f"{self.prefix}_{key}"]
            _, on_sheet, measured, analytic, difference, _ = result_cells(twin, facts)
            if twin.reading and self._is_cut_off(twin.reading):
                on_sheet = "off sheet"
            elif (
                twin.reading and self.radii and (own := [span for span in twin.reading.spans[:1] if span in self.radii])
            ):
                length = result_cells(replace(twin, reading=replace(twin.reading, spans=tuple(own))), facts)[1]
                on_sheet = f"{self.radii[own[0]]}\u00a0= " + length.replace(" ", "\u00a0")
            values, symbol = [measured, result_cells(result, facts)[2], analytic], result.symbol
            # Said once in a row, the unit leaves room for three values side by side in half a small sheet.
            unit = f"\u00a0{facts.show.unit(result.unit).text}"
            if result.unit and unit in analytic:
                values, symbol = [value.replace(unit, "") for value in values], f"{symbol},{unit}"
            rows.append([cell or "—" for cell in (symbol, on_sheet, *values, difference)])
        header = ["Quantity", "On sheet", self.method, "Polygon", "Analytic", "Diff. %"]
        return RuledTable("Results, three ways", header, rows, "lrrrrr").block(width, facts)

    def _is_cut_off(self, reading: Reading) -> bool:
        if self.window is None or not reading.spans:
            return False
        return not all(map(self.window.holds, reading.spans[0].points))
