"""A case's parts, each finished and laid out once for the check, the files and the page."""

from collections.abc import Sequence
from functools import cached_property

from drafting.case.base import Case
from drafting.part.finishing import Finished, finished
from drafting.part.outline import Part
from drafting.part.stock import Placing, laid_out


class Cutting:
    def __init__(self, parts: Sequence[Part], case: Case) -> None:
        self.parts, self.case = parts, case

    @cached_property
    def finished(self) -> list[Finished]:
        return [finished(part, self.case) for part in self.parts]

    @cached_property
    def pieces(self) -> list[list[Placing]]:
        """What lies on each piece of stock, if the case gives any."""
        if not (self.case.part.stock and self.parts):
            return []
        return laid_out(self.finished, [part.count for part in self.parts], self.case.part.stock, self.case)

    def try_out(self) -> None:
        """Raises what writing the files would."""
        _ = self.finished, self.pieces
