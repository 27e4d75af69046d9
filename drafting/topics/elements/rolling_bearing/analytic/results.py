"""The rolling bearing's working: equivalent load, the rating needed, the life given, and the static check."""

import math

from drafting.board.noise import Magnitude, exceeds
from drafting.case.errors import CaseError
from drafting.sheet.lettering import verbatim
from drafting.topics.common.analytic.traced import Need, TracedSheet
from drafting.topics.common.analytic.working import let_known
from drafting.topics.elements.rolling_bearing.analytic import loads
from drafting.topics.elements.rolling_bearing.analytic.choice import Choice, choose, known_revolutions
from drafting.topics.elements.rolling_bearing.analytic.loads import BearingTrial
from drafting.topics.elements.rolling_bearing.model import Candidate, RollingCase

HEAVIEST = 0.5  # of the dynamic rating, up to which the life equation holds
_CERTAINTY = Magnitude(1)
_LOAD = Need("the equivalent load and the life", 'radial_load = "7 kN"')
_FACTOR = Need("the equivalent load under thrust", "Y = 1.8")
_SPEED = Need("a life in hours", 'speed = "1200 rpm"')
_LIFE = Need("the rating needed", 'life = "20000 h"')
_RATING = Need("the life of a bearing in hand", 'rating = "50 kN"')
_STATIC_RATING = Need("the static safety", 'static_rating = "30 kN"')
_SERIES = Need("a bearing from the table", 'series = "any"')
_ON_RATING, _ON_RADIAL = "Thrust on the rating", "Thrust on the radial load"
_SIZES = (("bore", "Bore", "d"), ("outer_diameter", "Outer diameter", "D"), ("width", "Width", "B"))


def analyse(stated: RollingCase) -> TracedSheet:
    choice = choose(stated)
    case, trial, sheet = choice.case, choice.trial, TracedSheet(show=stated.show, with_units=True)
    let_known(
        sheet, ("p", case.exponent, ""), ("b", case.weibull_slope, ""), ("V", case.V, ""), ("R", case.reliability, "")
    )
    sheet.take("n", loads.mean_speed(case) or None, "rpm", _SPEED)
    if not stated.seeks_load:
        _equivalent_load(case, sheet, trial)
    if case.reliability != 0.9:
        sheet.find("life_factor", "Life factor", loads.life_factor(case), "", "a_{1}", "(ln([R]) / ln(0.9))^{1/[b]}")
    else:
        sheet.state("life_factor", "Life factor", 1, "", "a_{1}", using=[], listed=False)
    if stated.seeks_load:
        _load_allowed(case, sheet, trial)
    else:
        formula = f"[P]·{_life_needed(case, sheet)}^{{1/[p]}}"
        sheet.find("rating_required", "Dynamic rating needed", trial.rating_required, "N", "C_{req}", formula)
        _life_given(case, sheet, trial)
    _static(case, sheet, trial)
    _name(sheet, choice)
    sheet.refuse_unless_worked(but=[_RATING, _STATIC_RATING, _SERIES])
    _check_ranges(case, sheet, trial)
    return sheet


def _equivalent_load(case: RollingCase, sheet: TracedSheet, trial: BearingTrial) -> None:
    for number, (stage, found, load) in enumerate(zip(case.stages, trial.factors, trial.loads, strict=True), 1):
        sheet.take("F_{r}", stage.radial if case.is_loaded else None, "N", _LOAD)
        sheet.take("Y", None if math.isnan(found.Y) else found.Y, "", _FACTOR)
        let_known(sheet, ("F_{a}", stage.axial, "N"), ("X", found.X, ""), ("k_{s}", stage.service_factor, ""))
        formula = "[X]·[V]·[F_{r}] + [Y]·[F_{a}]" if stage.axial else "[V]·[F_{r}]"
        formula = formula if stage.service_factor == 1 else f"[k_{{s}}]·({formula})"
        if case.duty:
            sheet.find(f"equivalent_load_{number}", f"Load, stage {number}", load, "N", f"P_{{{number}}}", formula)
        else:
            _factors(sheet, trial)
            sheet.find("equivalent_load", "Equivalent load", load, "N", "P", formula)
    if case.duty:
        _mean_load(case, sheet, trial)


def _factors(sheet: TracedSheet, trial: BearingTrial) -> None:
    found, stage = trial.factors[0], trial.case.stages[0]
    if found.tabled:
        assert trial.bearing.static_rating and found.e
        share = stage.axial / sheet.let("C_{0}", trial.bearing.static_rating, "N")
        sheet.find("", _ON_RATING, share, "", "", "[F_{a}] / [C_{0}]")
        sheet.find("e", "Limit", found.e, "", "e", "from the table for deep-groove bearings", using=[_ON_RATING])
    if found.e is not None and stage.radial:
        sheet.find(
            "",
            _ON_RADIAL,
            stage.axial / (trial.case.V * stage.radial),
            "",
            "",
            "[F_{a}] / ([V]·[F_{r}])",
        )
        reason = "as the thrust is above e" if found.Y else "as the thrust is not above e"
        if found.tabled and found.Y:
            reason = f"from the table, {reason}"
        sheet.find("", "Axial factor", found.Y, "", "Y", reason, using=["e", _ON_RADIAL])
    elif found.tabled:
        sheet.aside("", "Axial factor", found.Y, "", "Y", "from the table for deep-groove bearings", using=[_ON_RATING])
    sheet.state("X", "Radial factor X", found.X, using=["Y"])
    sheet.state("Y", "Axial factor Y", found.Y, using=["Y"])


def _mean_load(case: RollingCase, sheet: TracedSheet, trial: BearingTrial) -> None:
    numbers = range(1, len(case.stages) + 1)
    for number, stage, share in zip(numbers, case.stages, loads.revolution_shares(case), strict=True):
        sheet.let(f"t_{{{number}}}", stage.share)
        sheet.let(f"n_{{{number}}}", stage.rpm, "rpm")
        sheet.let(f"u_{{{number}}}", share)
    if speed := loads.mean_speed(case):
        sheet.find(
            "mean_speed", "Mean speed", speed, "rpm", "n", " + ".join(f"[t_{{{at}}}]·[n_{{{at}}}]" for at in numbers)
        )
    else:
        sheet.go_without(_SPEED, "mean_speed")
    terms = " + ".join(f"[u_{{{at}}}]·[P_{{{at}}}]^{{[p]}}" for at in numbers)
    sheet.find("equivalent_load", "Equivalent load", trial.load, "N", "P", f"({terms})^{{1/[p]}}")


def _life_needed(case: RollingCase, sheet: TracedSheet) -> str:
    """Gives the formula of the rating life that goes with it."""
    key, label, millions = "revolutions_required", "Life needed, million rev", loads.revolutions_required(case)
    if case.life:
        sheet.let("L_{h}", case.life, "h")
        sheet.find(key, label, millions, "", "L", "[n]·[L_{h}]·60 min/h / 10⁶")
    elif case.million_revolutions:
        sheet.given(key, label, millions, "", "L")
    else:
        sheet.datum(key, label, None, "", "L", _LIFE)
    return "([L] / [a_{1}])" if case.reliability != 0.9 else "[L]"


def _rating(case: RollingCase, sheet: TracedSheet, trial: BearingTrial) -> float:
    name = "rating", "Dynamic rating"
    if known := case.known:
        sheet.let("P_{k}", known.load, "N")
        let_known(sheet, ("L_{k}", known.million_revolutions, ""), ("L_{hk}", known.life, "h"))
        if known.life:
            speed = known.speed or case.speed
            sheet.take("n_{k}", abs(speed) if speed else None, "rpm", _SPEED)
            sheet.find(
                "", "Known life, million rev", known_revolutions(case), "", "L_{k}", "[n_{k}]·[L_{hk}]·60 min/h / 10⁶"
            )
        return sheet.find(*name, trial.rating, "N", "C", "[P_{k}]·[L_{k}]^{1/[p]}")
    sheet.take("C", trial.bearing.rating, "N", _RATING)
    return sheet.state(*name, trial.rating, "N", "C", using=["C_{req}" if case.is_a_choice else "C"])


def _load_allowed(case: RollingCase, sheet: TracedSheet, trial: BearingTrial) -> None:
    _rating(case, sheet, trial)
    sheet.let("k_{s}", case.service_factor)
    formula = f"[C] / {_life_needed(case, sheet)}^{{1/[p]}}"
    sheet.find("load_allowed", "Equivalent load allowed", trial.load, "N", "P", formula)
    sheet.find("radial_load", "Radial load allowed", case.radial_load, "N", "F_{r}", "[P] / ([k_{s}]·[V])")


def _life_given(case: RollingCase, sheet: TracedSheet, trial: BearingTrial) -> None:
    rating, factor = _rating(case, sheet, trial), loads.life_factor(case)
    millions = sheet.find(
        "rating_life", "Rating life, million rev", trial.rating_life, "", "L_{10}", "([C] / [P])^{[p]}"
    )
    reduced = "[a_{1}]·" if factor != 1 else ""
    sheet.aside(
        "million_revolutions",
        "Life, million rev",
        factor * millions,
        "",
        "",
        f"{reduced}[L_{{10}}]",
        listed=factor != 1,
    )
    life, known = ("life", f"Life at {100 * case.reliability:g}%"), case.known
    symbol = "L′_{h}" if case.life else "L_{h}"  # L_h may stand for the life needed
    has_speed = (known and known.speed) or loads.mean_speed(case)
    if known and known.life and not has_speed:
        hours = factor * known.life * (known.load / trial.load) ** case.exponent
        sheet.find(*life, hours, "h", symbol, reduced + "[L_{hk}]·([P_{k}] / [P])^{[p]}", note="at the same speed")
    else:
        hours = factor * millions * 1e6 / (60 * sheet.value_of("n"))
        sheet.find(*life, hours, "h", symbol, reduced + "[L_{10}]·10⁶ / ([n]·60 min/h)")
    spent = min(sheet["revolutions_required"] / millions, 1e30)
    reached = _CERTAINTY.clean(math.exp(math.log(0.9) * spent**case.weibull_slope))
    sheet.find("reliability", "Reliability reached", reached, "", "R′", "exp(ln(0.9)·([L] / [L_{10}])^{[b]})")
    allowed = trial.load * rating / sheet["rating_required"]
    sheet.aside("load_allowed", "Equivalent load allowed", allowed, "N", "", "[P]·[C] / [C_{req}]")


def _static(case: RollingCase, sheet: TracedSheet, trial: BearingTrial) -> None:
    worst = max(case.stages, key=lambda stage: loads.static_load(case, stage))
    for symbol, factor in zip(("X_{0}", "Y_{0}"), case.static_factors, strict=True):
        sheet.let(symbol, factor)
    sheet.let("F_{r}", worst.radial, "N")
    sheet.let("F_{a}", worst.axial, "N")
    formula = "max([F_{r}], [X_{0}]·[F_{r}] + [Y_{0}]·[F_{a}])"
    load = sheet.find("static_load", "Static equivalent load", trial.static_load, "N", "P_{0}", formula)
    static = sheet.datum("static_rating", "Static rating", trial.bearing.static_rating, "N", "C_{0}", _STATIC_RATING)
    if load:
        sheet.find("static_safety", "Static safety", static / load, "", "s_{0}", "[C_{0}] / [P_{0}]")


def _name(sheet: TracedSheet, choice: Choice) -> None:
    case, bearing = choice.case, choice.trial.bearing
    if case.tabled:
        sheet.add("designation", "Bearing", int(case.tabled.name))
    elif isinstance(bearing, Candidate):
        _pick(sheet, choice, bearing.name)
    if case.series or case.designation:
        for key, label, symbol in _SIZES:
            size = getattr(bearing, key) if sheet.has("designation") else None
            sheet.state(key, label, size, "mm", symbol, using=["designation"], note="" if size else "none will do")
    elif not case.candidates:
        sheet.go_without(_SERIES, "designation", *(key for key, _, _ in _SIZES if not getattr(case, key)))


def _pick(sheet: TracedSheet, choice: Choice, name: str) -> None:
    trial, grounds = choice.trial, ["rating_required", "static_load"]
    if needs := sheet.needs_for("rating_required"):
        raise CaseError(faults=[need.fault for need in needs])
    if any(math.isnan(other.load) for other in choice.tried):
        raise CaseError("an axial load needs each bearing's factors. Give X and Y, or its static_rating.", "Y")
    result = ("pick", "Pick, by its place in the list") if choice.case.candidates else ("designation", "Bearing")
    if not (trial.lasts and trial.stands):
        sheet.state(*result, None, using=grounds, note="none will do")
        sheet.warn("no-candidate", f"No listed bearing will do. The working is for the longest-lived, {name}.")
    elif choice.case.candidates:
        place = next(number for number, other in enumerate(choice.tried, 1) if other is trial)
        sheet.state(*result, place, using=grounds, note=f"bearing {verbatim(name)}")
    else:
        sheet.state(*result, int(name), using=grounds, note="the smallest outside that lasts, by SKF's ratings")


def _check_ranges(case: RollingCase, sheet: TracedSheet, trial: BearingTrial) -> None:
    show, rating, static = case.show, trial.bearing.rating, trial.bearing.static_rating
    if rating and not trial.lasts:
        needed, rated = show.apart(trial.rating_required, rating, "N")
        sheet.warn("short-life", f"The life needs a rating of {needed}, and this bearing has {rated}.")
    if static and not trial.stands:
        load, rated = show.apart(trial.static_load, static, "N")
        sheet.warn(
            "static-overload",
            f"The static load, {load}, is over the static rating, {rated}, so the raceways will dent.",
        )
    dynamic = rating or sheet["rating_required"]
    if dynamic and exceeds(max(trial.loads), HEAVIEST * dynamic):
        sheet.warn("heavy-load", "The load is over half the dynamic rating, where the life equation no longer holds.")
    last_in_table = loads.THRUST_SHARES[-1] * static if static else math.inf
    for stage, found in zip(case.stages, trial.factors, strict=True):
        if found.tabled and exceeds(stage.axial, last_in_table):
            sheet.warn("thrust-range", "The axial load is beyond the table of factors, whose last row is used.")
        if exceeds(0.98 * case.V * stage.radial, found.X * case.V * stage.radial + found.Y * stage.axial):
            sheet.warn(
                "light-thrust",
                "These X and Y give less than the radial load alone. For so light a thrust X = 1 and Y = 0: give the "
                "catalogue's e, and they are chosen for you.",
            )
