"""The rolling bearing's sheet: the bearing, its load against life, its duty, and the candidates."""

import math

from drafting.sheet.lettering import verbatim
from drafting.sheet.panels import Given, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.views import View
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.views.given import CALCULATED_ONLY, Datum, stated
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.elements.rolling_bearing.analytic import loads
from drafting.topics.elements.rolling_bearing.analytic.choice import Choice, choose
from drafting.topics.elements.rolling_bearing.analytic.loads import BearingTrial
from drafting.topics.elements.rolling_bearing.analytic.results import analyse
from drafting.topics.elements.rolling_bearing.model import Candidate, RollingCase
from drafting.topics.elements.rolling_bearing.views.charts import duty_chart, life_chart
from drafting.topics.elements.rolling_bearing.views.figure import BearingFigure

_MOST_ROWS = 5  # of the built-in table
_FROM_THE_TABLE = "Sizes to ISO 15, with SKF's ratings. Other makers and older books differ."


def plate(case: RollingCase, sheet: TracedSheet) -> Plate:
    choice, question = choose(case), Question(case, sheet)
    trial = choice.trial
    sizes = trial.bearing.sizes or case.sizes
    name = f" {verbatim(trial.bearing.name)}" if isinstance(trial.bearing, Candidate) else ""
    if case.tabled:
        name = f" {case.tabled.name}"
    remark = "Inner parts in usual proportions" if sizes else "No sizes are given"
    caption = f"{case.type.capitalize()} bearing{name}"
    figure = View(
        "bearing",
        caption,
        over=BearingFigure(trial.case, sizes).draw,
        to_scale=bool(sizes),
        remark=remark,
        least=90,
        weight=1.6,
    )
    duty = duty_chart(case, trial) if case.duty and sheet.has("equivalent_load") else None
    rating = sheet["rating" if sheet.has("rating") else "rating_required"]
    life = life_chart(case, trial, rating) if rating > 0 and trial.load > 0 else None
    panels: list[Panel] = [
        _given(case),
        _tabled(choice),
        _constants(case, question),
        _duty(case, trial),
        question.working(sheet.title),
    ]
    if case.is_a_choice:
        panels.append(_candidates(choice))
    elif (case.is_loaded or case.seeks_load) and not sheet.asked:
        panels.append(_odds(case))
    panels.append(CALCULATED_ONLY)
    needs = only_for((duty, "equivalent_load*"), (life, "life rating* million_revolutions load_allowed radial_load"))
    return Plate("Rolling bearing", [view for view in (figure, duty, life) if view], panels, only_for=needs)


def _given(case: RollingCase) -> Given:
    steady = [Datum("radial_load", "Radial load, F_{r}", "N"), Datum("axial_load", "Axial load, F_{a}", "N")]
    data = [
        *(datum for datum in steady if datum.value(case) and not case.duty),
        Datum("life", "Life needed, L_{h}", "h"),
        Datum("million_revolutions", "Life needed, million rev, L"),
        Datum("rating", "Dynamic rating, C", "N"),
        Datum("static_rating", "Static rating, C_{0}", "N"),
        Datum("known.load", "Known life: load, P_{k}", "N"),
        Datum("known.life", "Known life, L_{hk}", "h"),
        Datum("known.million_revolutions", "Known life, million rev, L_{k}"),
        Datum("known.speed", "Known life: speed, n_{k}", "rpm"),
    ]
    if case.series:
        data.append(Datum("series", "Series"))
    data += [
        Datum("bore", "Bore, d", "mm"),
        Datum("outer_diameter", "Outer diameter, D", "mm"),
        Datum("width", "Width, B", "mm"),
    ]
    speed = [("Speed, n", case.as_typed(abs(case.speed), "rpm"))] if case.speed and not case.duty else []
    return Given([*stated(case, data), *speed, ("Reliability, R", f"{100 * case.reliability:g}%")])


def _tabled(choice: Choice) -> RuledTable:
    row, show = choice.case.tabled, choice.case.show
    rows = []
    if row:
        sizes, ratings = (row.bore, row.outer_diameter, row.width), (row.rating, row.static_rating)
        rows.append([row.name, *(show(size, "mm") for size in sizes), *(show(rating, "N") for rating in ratings)])
    return RuledTable("From the table", ["Bearing", "d", "D", "B", "C", "C_{0}"], rows, "lrrrrr", _FROM_THE_TABLE)


def _constants(case: RollingCase, question: Question) -> RuledTable:
    radial, axial = case.static_factors
    data = [
        Datum("X", "Radial factor, X"),
        Datum("Y", "Axial factor, Y"),
        Datum("e", "Limit of light thrust, e"),
        Datum("V", "Rotation factor, V"),
        Datum("service_factor", "Service factor, k_{s}"),
        Datum("life_exponent", "Life exponent, p", default=case.exponent),
        Datum("weibull_slope", "Weibull slope, b"),
        Datum("X0", "Static radial factor, X_{0}", default=radial),
        Datum("Y0", "Static axial factor, Y_{0}", default=axial),
    ]
    return question.constants(data)


def _duty(case: RollingCase, trial: BearingTrial) -> RuledTable:
    show, stages = case.as_typed, zip(case.stages, loads.revolution_shares(case), trial.factors, strict=True)
    rows = [
        [
            str(number), show(stage.share), "—" if stage.speed is None else show(stage.speed, "rpm"), show(share),
            show(stage.radial, "N"), show(stage.axial, "N"), show(found.X),
            "—" if math.isnan(found.Y) else show(found.Y),
        ]
        for number, (stage, share, found) in enumerate(stages, 1)
    ]  # fmt: skip
    header = ["Stage", "Time, t", "Speed", "Revolutions, u", "F_{r}", "F_{a}", "X", "Y"]
    return RuledTable("Duty", header, rows if case.duty else [], "lrrrrrrr")


def _candidates(choice: Choice) -> RuledTable:
    """Of the built-in table, those next to the pick."""
    (tried, chosen), show, rows = choice, choice.case.as_typed, []
    if choice.case.series:
        after = next(at for at, trial in enumerate(tried) if trial is chosen) + 2
        tried = tried[: max(after, _MOST_ROWS)][-_MOST_ROWS:]
    for trial in tried:
        if isinstance(bearing := trial.bearing, Candidate):
            verdict = _verdict(trial, chosen)
            forces = (bearing.rating, bearing.static_rating, trial.load, trial.rating_required)
            rows.append([verbatim(bearing.name), *(show(force, "N") if force else "—" for force in forces), verdict])
    header = ["Bearing", "C", "C_{0}", "P", "C_{req}", "Verdict"]
    return RuledTable("Candidates", header, rows, "lrrrrl", _FROM_THE_TABLE if choice.case.series else "")


def _verdict(trial: BearingTrial, chosen: BearingTrial) -> str:
    if not trial.lasts:
        return "too short a life"
    if not trial.stands:
        return "dents at rest"
    return "picked" if trial is chosen else "will do"


def _odds(case: RollingCase) -> RuledTable:
    """The same answers at other reliabilities."""
    columns = {
        "life_factor": "Life factor, a_{1}",
        "rating_required": "Rating needed",
        "radial_load": "Radial load allowed",
        "million_revolutions": "Million rev",
        "life": "Life",
    }
    sheets = {odds: analyse(case.model_copy(update={"reliability": odds})) for odds in (0.5, 0.9, 0.95, 0.98, 0.99)}
    keys = [key for key in columns if key in sheets[0.9].results]
    rows = [
        [f"{odds:.0%}", *(case.show(sheet[key], sheet.results[key].unit) for key in keys)]
        for odds, sheet in sheets.items()
    ]
    return RuledTable("At other reliabilities", ["Reliability", *(columns[key] for key in keys)], rows, "lrrrr")
