"""The plate of the space diagram alone."""

from drafting.sheet.panels import Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.topics.common.wanted import is_among
from drafting.topics.linkage.analytic.forces.wanted import FORCES
from drafting.topics.linkage.analytic.lacks import EXTREMES, RATES, RATIOS
from drafting.topics.linkage.analytic.results import Study
from drafting.topics.linkage.construction.space import Space
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.views.data import given
from drafting.topics.linkage.views.equivalent import equivalent_views
from drafting.topics.linkage.views.lines import lines_of_space
from drafting.topics.linkage.views.space import space_view

COUNTS = "links *pairs mobility kutzbach grashof centres"


def space_plate(case: LinkageCase, space: Space, study: Study, has_limits_beside: bool) -> Plate:
    elsewhere = ["inversion_*", FORCES]
    if has_limits_beside:
        elsewhere.append(EXTREMES)
    if case.driver:
        elsewhere.append(COUNTS)  # among the data
    if case.has_polygon:
        elsewhere += [RATES, RATIOS, "effort_*"]
    results = study.analysis.results
    keys = [key for key in results if results[key].listed and not is_among(key, " ".join(elsewhere))]
    lines = Working(lines_of_space(case, study))
    panels: list[Panel] = [given(case, study.assembly), Steps([space.board]), lines, Results(keys)]
    gives = COUNTS if case.has_polygon else f"{COUNTS} {RATES} effort_*"
    return Plate("Space diagram", [space_view(case, space), *equivalent_views(space)], panels, gives=gives.split())
