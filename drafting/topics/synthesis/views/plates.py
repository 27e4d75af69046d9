"""The sheets: the construction, the linkage that comes of it, and the working."""

from dataclasses import replace

from drafting.results.analysis import Formula
from drafting.sheet.panels import Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.common.views.chosen import with_undrawn
from drafting.topics.common.wanted import is_among
from drafting.topics.synthesis.analytic.lengths import length_key
from drafting.topics.synthesis.construction.figure import SynthesisFigure
from drafting.topics.synthesis.construction.figures import SynthesisFigures
from drafting.topics.synthesis.study import SynthesisStudy
from drafting.topics.synthesis.views import writing
from drafting.topics.synthesis.views.drawings import figure_view, linkage_view, turned_view
from drafting.topics.synthesis.views.errors import error_chart

_OF_THE_RUN = "transmission_angle_* limit_* grashof"
_OF_THE_POLES = "rotation_* ?_P??"
_OF_THE_ERROR = "structural_error*"
_SHORT_WORKING = 1100  # characters, which the construction's own sheet has room for
_VIEWS = ("synthesis", "spacing", "poles", "linkage", "transmission", "turned")


def synthesis_plates(study: SynthesisStudy, figures: SynthesisFigures) -> list[Plate]:
    case, sheet = study.case, study.sheet
    title = {"mm": "Working, in mm", "in": "Working, in inches"}.get(case.units, "Working")
    if study.design is None:
        panels: list[Panel] = [
            writing.given(case, study.task),
            _steps(figures.poles),
            Working(sheet.working, title),
            Results(),
        ]
        return with_undrawn([Plate("Poles", _views(figures.poles), panels)], _VIEWS)
    # The three poles of three poses take no part in finding the links, so they wait to be asked for.
    shows_poles = any(is_among(result.key, _OF_THE_POLES) for result in [*sheet.shown, *sheet.asked_with_sources])
    lines = [line for line in sheet.working if shows_poles or not _gives(line, _OF_THE_POLES)]
    first = _construction_plate(study, figures if shows_poles else figures._replace(poles=None))
    second = _linkage_plate(study, figures)
    cut = next(
        (at for at, line in enumerate(lines) if _gives(line, "transmission_angle_m?? transmission_angle_worst")),
        len(lines),
    )
    if sum(len(line.formula + line.numbers) for line in lines[:cut]) > _SHORT_WORKING:
        plates = [first, second, Plate("Working", [], [Working(lines, title)])]
    else:
        plates = [first.ending_with([Working(lines[:cut], title)]), second.ending_with([Working(lines[cut:], title)])]
    return with_undrawn(plates, _VIEWS)


def _gives(line: Formula, patterns: str) -> bool:
    return any(is_among(key, patterns) for key in line.keys)


def _construction_plate(study: SynthesisStudy, figures: SynthesisFigures) -> Plate:
    case, synthesis = study.case, _views(figures.main, figures.spacing)
    views = [*synthesis, *_views(figures.poles)]
    if study.design and study.proof and study.turned and case.angle is not None:
        views.insert(1, turned_view(study.design, study.proof, study.turned, case.show(case.angle, "deg")))
    later = f"{_OF_THE_RUN} {_OF_THE_ERROR}"
    found = Results([key for key in _tabled_keys(study) if not is_among(key, later)])
    steps = _steps(figures.spacing, figures.main), replace(_steps(figures.poles), title="Poles")
    plate = Plate("Construction", views, [writing.given(case, study.task), *steps, found])
    # What is asked of the finished linkage rests on the whole of its synthesis.
    if any(is_among(result.key, later) for result in study.sheet.asked_with_sources):
        return replace(plate, gives=["*"], only_for=[(view, ["*"]) for view in synthesis])
    return plate


def _linkage_plate(study: SynthesisStudy, figures: SynthesisFigures) -> Plate:
    assert study.design and study.proof
    sheet = study.sheet
    keys = [key for key in _tabled_keys(study) if is_among(key, f"{_OF_THE_RUN} {_OF_THE_ERROR}")]
    charts = [error_chart(study.errors, sheet)] if study.errors else []
    solved = writing.solved_positions(study.design, study.proof, sheet, study.case.show)
    return Plate(
        "The linkage",
        [linkage_view(study.design, study.proof), *charts, *_views(figures.worst)],
        [replace(_steps(figures.worst), title="Transmission angle"), solved, Results(keys)],
        gives=[*_OF_THE_RUN.split(), _OF_THE_ERROR, *_from_the_solver(study)],
        only_for=[(chart, [_OF_THE_ERROR]) for chart in charts],
    )


def _tabled_keys(study: SynthesisStudy) -> list[str]:
    """The data has its own panel."""
    data = [length_key(name) for name in study.task.lengths]
    data += [key for key in ("time_ratio", "swing") if getattr(study.case, key) is not None]
    return [key for key, result in study.sheet.results.items() if result.listed and key not in data]


def _from_the_solver(study: SynthesisStudy) -> list[str]:
    results = study.sheet.results
    return [key for key in ("swing", "stroke", "time_ratio") if key in results and not results[key].listed]


def _views(*figures: SynthesisFigure | None) -> list[View]:
    return [figure_view(figure) for figure in figures if figure]


def _steps(*figures: SynthesisFigure | None) -> Steps:
    return Steps([figure.board for figure in figures if figure])
