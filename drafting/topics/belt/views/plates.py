"""Which views and writing a drive gets, and how they divide between two sheets."""

from dataclasses import replace

from drafting.results.analysis import Analysis
from drafting.sheet.charts import Chart
from drafting.sheet.panels import Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.belt.analytic.grip import lap_on, slips_first
from drafting.topics.belt.analytic.results import WorkedBelts
from drafting.topics.belt.construction.layouts import BeltLayout
from drafting.topics.belt.model.drive import BeltDrive
from drafting.topics.belt.model.keys import BeltCase
from drafting.topics.belt.views import data
from drafting.topics.belt.views.charts import power_chart
from drafting.topics.belt.views.comparison import bars_view, comparison_table
from drafting.topics.belt.views.layout import layout_view
from drafting.topics.belt.views.load import load_view
from drafting.topics.belt.views.section import section_view
from drafting.topics.belt.views.shafts import cone_view
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.common.views.tension import PulleyRim, tension_chart, tension_view
from drafting.topics.common.views.wanting import wanting

_UNCHECKED = "Calculated only: no independent construction"
# The results that each view helps to show. The layout also shows any lap or length that the working uses.
_NEEDED_FOR = {
    "layout": "speed_* velocity_ratio* diameter_* belt_speed belt_speed_? slip* efficiency* *creep*",
    "pulleys": "diameter_* speed_driven_*",
    "tensions": "tension_* pull_* power power_[del]* power_per_* torque_* *_needed power_ratio_*",
    "section": "width_needed stress belt_mass",
    "load": "shaft_load",
    "power": "*_best power_greatest",
    "tension": "tension_ratio",
    "comparison": "*",
}


def plates(case: BeltCase, worked: WorkedBelts, layout: BeltLayout) -> list[Plate]:
    out, drives = worked.analysis, [drive for drive, _ in worked.belts]
    views: list[View | Chart] = [layout_view(layout, drives, bool(case.steps))] if layout.loops else []
    later: list[View | Chart] = []
    if case.steps:
        views.append(cone_view(layout, drives[0], [speed.value for speed in case.steps]))
    elif not case.stage:
        pulley, later = _force_views(drives[0], out)
        views += pulley
    if out.asked:
        return [_answering(case, worked, layout, views + later)]
    if bars := bars_view(list(case.compare), out):
        later = [bars]
    first: list[Panel] = [data.given(case, drives)]
    if layout.readings:
        first += [Steps([layout.board]), Results(_compared(case, out, layout))]
    second: list[Panel] = [data.steps_table(worked)] if case.steps else []
    working, *others = _workings(case, worked)
    if not layout.readings:
        working = working._replace(title=f"{working.title}. {_UNCHECKED}")
    second += [working, *others, comparison_table(case, out), wanting(out)]
    has_two_halves = bool(layout.readings and later)
    # Small paper would keep to the one-sheet plate below, which leaves out the section and the load.
    if case.sheet.is_small or not has_two_halves:
        return [Plate("Layout and working" if layout.loops else "Tensions and power", views + later, first + second)]
    parts = [Plate("Layout", views, first), Plate("Tensions and power", later, second)]
    # One sheet is taken only if it leaves the layout roomy.
    roomy = [replace(views[0], least=135), *views[1:]]
    return [Plate("Layout and working", roomy + later[-1:], first + second, parts)]


def _answering(case: BeltCase, worked: WorkedBelts, layout: BeltLayout, views: list[View | Chart]) -> Plate:
    """One plate, with what leads to the answers."""
    out, question = worked.analysis, Question(case, worked.analysis)
    compared = [name for name in case.compare if question.rests_on(f"power_ratio_{name}")]
    if bars := bars_view(compared, out):
        views = [*views, bars]
    needs = dict(_NEEDED_FOR)
    is_measured = any(result.key in layout.readings for result in question.results)
    if is_measured or question.rests_on("C"):
        needs["layout"] = "*"
    panels: list[Panel] = [data.given(case, [drive for drive, _ in worked.belts])]
    if is_measured:
        panels.append(Steps([layout.board]))
    panels.append(question.working("Working" if is_measured else f"Working. {_UNCHECKED}"))
    return Plate(
        "Layout and working" if is_measured else "Speeds, tensions and power",
        views,
        panels,
        only_for=only_for(*((view, needs[view.name]) for view in views)),
    )


def _workings(case: BeltCase, worked: WorkedBelts) -> list[Working]:
    """Each belt of a compound drive has its own table. Steps after the first are brief, and share one."""
    lines = worked.analysis.working
    if len(worked.belts) == 1:
        drive, out = worked.belts[0][0], worked.analysis
        needs_several = "belts_needed" in out.results and out["belts_needed"] > 1
        if needs_several and drive.count == 1:
            return [Working(lines, f"Working, for one {drive.keys.noun}")]
        return [Working(lines, "Working")]
    noun, belts = ("step", worked.belts[:1]) if case.steps else ("belt", worked.belts)
    each = [Working(sheet.working, f"Working, {noun} {at}") for at, (_, sheet) in enumerate(belts, 1)]
    rest = lines[sum(len(panel.lines) for panel in each) :]
    return [*each, Working(rest, "The other steps" if case.steps else "The whole drive")]


def _compared(case: BeltCase, out: Analysis, layout: BeltLayout) -> list[str]:
    """The least lap repeats one of the two, and several belts' spans would swamp the table."""
    if case.steps:
        return [key for key in layout.readings if key.startswith("diameter_driver") or key in ("centres", "length")]
    if case.stage:
        return [key for key in layout.readings if key.rpartition("_")[0] in ("centres", "lap", "length")]
    wanted = ("centres", "span", "lap_drive", "length", "tension_ratio")
    return [key for key in out.results if key.startswith(wanted) and (key in layout.readings or key == "length_approx")]


def _force_views(drive: BeltDrive, out: TracedSheet) -> tuple[list[View | Chart], list[View | Chart]]:
    """The pulley with its tensions, and the views that may go to a second sheet, the most telling last."""
    section = section_view(drive, out)
    later: list[View | Chart] = [section] if section else []
    gripped = out.has("tension_ratio")
    has_tensions = out.has("tension_slack") or (gripped and not drive.keys.belt.stress_slack)
    has_lap_to_show = drive.keys.lap or (gripped and drive.spaced)
    if not (has_tensions or has_lap_to_show):
        return later, []
    wheel = slips_first(drive, out)
    laps = lap_on(drive, wheel, out), out["lap_needed"]
    lap = next((lap for lap in laps if lap > 0), None)
    rim = PulleyRim(wheel.pitch, drive.thickness if wheel.pitch else 0, wheel.sense, wheel is drive.driver)
    has_room_for_load = drive.spaced or not section
    if "shaft_load" in out.results and has_room_for_load:
        later.append(load_view(out, drive.count, rim))
    if "power_greatest" in out.results:
        later.append(power_chart(out))
    elif gripped and lap:
        later.append(tension_chart(out, lap))
    return [tension_view(f"Tensions on the {wheel.name} pulley", rim, lap, out)], later
