"""A plate: the views and writing that belong together. It takes one sheet if it can, and more if it must."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from drafting.sheet.charts import Chart
from drafting.sheet.panels import Panel
from drafting.sheet.views import View


@dataclass
class Plate:
    """The views and the writing of one subject."""

    subject: str  # for the title block: "Velocity and acceleration polygons"
    views: Sequence[View | Chart]  # in reading order
    panels: Sequence[Panel]
    # The same views and writing as smaller plates, each whole in itself, for when one sheet will not do.
    divided: Sequence["Plate"] = ()
    # Where a case asks for some results, only what leads to them is drawn. What is measured on a board needs no more.
    gives: Sequence[str] = ()  # patterns, such as "stroke_*", for other results that need this plate
    only_for: Sequence[tuple[object, Sequence[str]]] = ()  # views and panels, each with the results that need it
    is_chosen: bool = False  # the case names this plate, so it is drawn whole
    other_views: Sequence[str] = ()  # names that a scale may be given for, though they are not drawn
    starts_sheet: bool = False  # it is handed out on its own, so nothing of another plate comes before it

    def with_panels(self, before: Sequence[Panel] = (), after: Sequence[Panel] = ()) -> "Plate":
        """With more writing, which goes to the first of its parts if it is divided."""
        divided = [part if at else part.with_panels(before, after) for at, part in enumerate(self.divided)]
        return replace(self, panels=[*before, *self.panels, *after], divided=divided)

    def ending_with(self, panels: Sequence[Panel]) -> "Plate":
        divided = [*self.divided[:-1], self.divided[-1].ending_with(panels)] if self.divided else []
        return replace(self, panels=[*self.panels, *panels], divided=divided)
