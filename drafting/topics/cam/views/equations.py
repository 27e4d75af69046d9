"""The analytic working, for a report: each stroke's motion and the profile, as equations with their coefficients."""

import math
from collections.abc import Iterator

from sympy import Expr

from drafting.case.display import Display, figure
from drafting.sheet.panels import Notes, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.topics.cam.analytic.equations import LawEquation, law_equations, profile_equations
from drafting.topics.cam.analytic.peaks import time_for
from drafting.topics.cam.model.laws import Law
from drafting.topics.cam.model.loading import FollowerLoading
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.cam.model.programme import CamStroke
from drafting.topics.cam.views.algebra import FIGURES, in_numbers, lettered
from drafting.topics.cam.views.own_equations import contour_panels, force_equations, spline_table
from drafting.topics.cam.views.rates import Rate

_PRIMES = ("", "′", "″", "‴")
_POWERS = ("", "", "²", "³")


def equations_plate(cam: FollowerMotion, loading: FollowerLoading | None, show: Display) -> Plate:
    if isinstance(cam, Cam) and cam.contour:
        panels = list(contour_panels(cam, cam.contour, show))
    else:
        panels = list(_of_motions(cam, show))
    if loading:
        panels.append(force_equations(cam, loading, show))
    subject = "Equations of the motion and the profile" if isinstance(cam, Cam) else "Equations of the motion"
    return Plate(subject, [], panels, is_chosen=True)


def _of_motions(cam: FollowerMotion, show: Display) -> Iterator[Panel]:
    writer = _Writer(cam, show)
    yield Notes("Notation", list(writer.notation()))
    for stroke in cam.strokes:
        yield from writer.stroke(stroke, stroke.law) if stroke.law else [writer.dwell(stroke)]
    if isinstance(cam, Cam):
        yield _profile(cam, show)


class _Writer:
    def __init__(self, cam: FollowerMotion, show: Display) -> None:
        self._cam, self._show, self._slides = cam, show, cam.shape == "wedge"
        self._place, self._span = ("z", "l") if self._slides else ("θ", "β")
        # Each is a unit's name, and what turns a value as it is held into it.
        length = show.unit("mm")
        self._lift = ("rad", math.radians(1)) if cam.swings else (length.text, 1 / length.size)
        self._cycle = (length.text, cam.along_cycle(1) / length.size) if self._slides else ("rad", math.radians(1))

    def notation(self) -> Iterator[str]:
        place, span = self._place, self._span
        yield (
            f"{place} is the cam's {'travel' if self._slides else 'angle'}, in {self._cycle[0]}, and s the "
            f"{'swing of the arm' if self._cam.swings else 'lift'} from its lowest position. A stroke of height h "
            f"begins at {place}_{{0}} and s_{{0}}, and lasts for {span}; h is negative for a fall. The share of it "
            f"that is done is u = ({place} − {place}_{{0}})/{span}."
        )
        if self._cam.omega:
            time = "l/V" if self._slides else "β/ω"
            yield f"The stroke takes a time t = {time}, so each derivative of s brings in a factor 1/t."

    def dwell(self, stroke: CamStroke) -> Notes:
        unit, factor = self._lift
        at_rest = "v = a = j = 0" if self._cam.omega else "s′ = s″ = s‴ = 0"
        return Notes(self._title(stroke), [f"s = {figure(stroke.lift * factor, FIGURES)}\u00a0{unit}, and {at_rest}."])

    def stroke(self, stroke: CamStroke, law: Law) -> Iterator[Panel]:
        place, (unit, factor) = self._place, self._lift
        start, span = (figure(each * self._cycle[1], FIGURES) for each in (stroke.start, stroke.span))
        data = [
            f"u = ({place} − {start})/{span}" if stroke.start else f"u = {place}/{span}",
            f"h = {figure(stroke.change * factor, FIGURES)}\u00a0{unit}",
        ]
        if self._cam.omega:
            data.append(f"t = {figure(time_for(self._cam, stroke.span), FIGURES)}\u00a0s")
        if law.name == "table":
            yield spline_table(f"{self._title(stroke)}, {law}", law, data)
            return
        equations = law_equations(law)
        for equation in equations:
            is_first, name = equation is equations[0], f"{stroke.word.capitalize()} ({stroke.number})"
            title = f"{self._title(stroke)}, {law}" if is_first else f"{name}, next part"
            shares = f"For {figure(equation.start, FIGURES)} ≤ u ≤ {figure(equation.end, FIGURES)}"
            header = [shares, "With " + ", ".join(each.replace(" ", "\u00a0") for each in data), "Unit"]
            yield RuledTable(title, header, list(self._rows(stroke, equation)), "lll")

    def _title(self, stroke: CamStroke) -> str:
        cam, number = self._cam, f" ({stroke.number})" if stroke.number else ""
        start, end = (self._show(cam.along_cycle(each), cam.cycle_unit, 5) for each in (stroke.start, stroke.end))
        return f"{stroke.word.capitalize()}{number}, {start} to {end}"

    def _rows(self, stroke: CamStroke, equation: LawEquation) -> Iterator[list[str]]:
        cam, (unit, factor), (cycle, per_degree) = self._cam, self._lift, self._cycle
        height, law = stroke.change * factor, equation.derivatives

        def row(symbol: str, order: int, divisor: str, scale: float, unit: str) -> list[str]:
            general = _times(f"h/{divisor}{_POWERS[order]}", law[order])
            return [f"{symbol} = {general}", f"{symbol} = {lettered(in_numbers(law[order], scale))}", unit]

        lift = in_numbers(law[0], height, stroke.lift * factor)
        yield [f"s = s_{{0}} + {_times('h', law[0])}", f"s = {lettered(lift)}", unit]
        profile_needs_slope = isinstance(cam, Cam) and cam.follower != "knife"
        for order in (1, 2, 3):
            if not cam.omega or (order == 1 and profile_needs_slope):
                scale = height / (stroke.span * per_degree) ** order
                yield row(f"s{_PRIMES[order]}", order, self._span, scale, f"{unit}/{cycle}{_POWERS[order]}")
        for order, symbol in enumerate("vaj" if cam.omega else "", 1):
            name, per_radian = Rate(cam, order, self._show).unit
            yield row(symbol, order, "t", stroke.change / math.radians(stroke.span) ** order * per_radian, name)


def _times(letters: str, value: Expr) -> str:
    text = lettered(value)
    if text in ("0", "1"):
        return letters if text == "1" else text
    return f"{letters if letters == 'h' else f'({letters})'} [{text}]"


def _profile(cam: Cam, show: Display) -> RuledTable:
    unit = show.unit("mm")
    rows = [[each.meaning, f"{each.symbol} = {lettered(each.value)}"] for each in profile_equations(cam, unit.size)]
    origin = "the cam's axis" if cam.is_disc else "the foot of the first station"
    place = "z" if cam.shape == "wedge" else "θ"
    note = f"In {unit.text} from {origin}, with x to the right and y up, as the cam lies at {place} = 0."
    if cam.follower != "knife":
        note += f" A prime marks d/d{place}."
    return RuledTable("Profile", [], rows, "ll", note)
