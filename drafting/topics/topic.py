"""What a topic gives the rest of the program."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from drafting.board.geometry import Floats
from drafting.case.base import Case
from drafting.results.analysis import Analysis

if TYPE_CHECKING:
    from drafting.part.cutting import Cutting
    from drafting.part.outline import Part
    from drafting.sheet.plate import Plate

C = TypeVar("C", bound=Case)


@dataclass
class Solution:
    """A solved case. Plates, parts and files are made only when they are to be drawn."""

    title: str  # used where the case gives none
    analysis: Analysis  # with the measurements set beside it by `compare`
    plates: Callable[[], Sequence["Plate"]]
    parts: Callable[[], Sequence["Part"]] = tuple
    files: Callable[[], Mapping[str, str]] = (
        dict  # further texts for the case's folder, by name: a case that it leads to
    )
    solids: Callable[[], Sequence["Part"]] = tuple  # not cut flat; each stands in for a flat part of its name
    _cutting: "Cutting | None" = None

    def cutting(self, case: Case) -> "Cutting":
        from drafting.part.cutting import Cutting

        if self._cutting is None:
            self._cutting = Cutting(self.parts(), case)
        return self._cutting


class Slip(NamedTuple):
    """A usual mistake, worked through: the values, by result key, that a student who made it would get."""

    code: str
    message: str
    values: Mapping[str, float]


class Sweep(NamedTuple):
    """A whole cycle: a column for each result key, in that result's unit."""

    columns: Mapping[str, Floats]
    warnings: Sequence[tuple[str, str]] = ()


class Control(NamedTuple):
    """The dotted key that turns the mechanism, for the page's slider, in the units that a bare value has."""

    key: str
    least: float
    most: float
    value: float
    unit: str = ""
    wraps: bool = True  # False: it goes to and fro
    sense: int = 1  # -1 if the value falls as the mechanism runs
    keeping: Callable[[float], Mapping[str, object]] | None = None  # other keys to set, to stay on the same assembly


class Topic(NamedTuple, Generic[C]):
    model: type[C]
    analyse: Callable[[C], Analysis]  # the equations alone: quick, since [find] calls it many times
    solve: Callable[[C], Solution]
    sweep: Callable[[C, int], Sweep] | None = None
    slips: Callable[[C], Iterable[Slip]] | None = None
    control: Callable[[C], Control | None] | None = None
    other_assembly: Callable[[C], Mapping[str, object] | None] | None = None  # dotted keys to set
    # For a case that assembles: what to set in an edited copy of it, so that this stays on the same assembly.
    same_assembly: Callable[[C], Callable[[C], Mapping[str, object]]] | None = None
    analyse_for: Callable[[C, Collection[str]], Analysis] | None = None  # quicker still, where few keys are wanted
