"""The load through the duty, and load against life."""

from itertools import accumulate

import numpy as np

from drafting.board import pens
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.lettering import SMALL
from drafting.topics.common.views.symbols import DASHED_RESULT
from drafting.topics.elements.rolling_bearing.analytic import loads
from drafting.topics.elements.rolling_bearing.analytic.loads import BearingTrial
from drafting.topics.elements.rolling_bearing.model import RollingCase


def duty_chart(case: RollingCase, trial: BearingTrial) -> Chart:
    edges = [0, *accumulate(100 * share for share in loads.revolution_shares(case))]

    def draw(plot: Plot) -> None:
        for number, (start, end, load) in enumerate(zip(edges, edges[1:], trial.loads, strict=False), 1):
            plot.canvas.polyline(
                plot.at(np.array([start, start, end, end]), np.array([0, load, load, 0])), pens.MEDIUM, True, pens.SHADE
            )
            plot.canvas.label(plot.at((start + end) / 2, load), f"P_{{{number}}}", 1j, SMALL)
        plot.curve([0, 100], [trial.load] * 2, DASHED_RESULT)
        plot.canvas.label(plot.at(100, trial.load), "P", 1, SMALL)

    lane = ChartLane(Axis("Load", "N", 0, 1.15 * max(trial.loads)), draw)
    return Chart("duty", "The duty", Axis("Revolutions", "%", 0, 100), [lane], aspect=0.9, least=50, most=150)


def life_chart(case: RollingCase, trial: BearingTrial, rating: float) -> Chart:
    speed, factor = loads.mean_speed(case), loads.life_factor(case)
    per_million, unit = (1e6 / (60 * speed), "h") if speed else (1, "")
    life = per_million * factor * (rating / trial.load) ** case.exponent
    needed = per_million * loads.revolutions_required(case)
    longest, heaviest = 2 * max(life, min(10 * life, needed)), 2 * trial.load

    def draw(plot: Plot) -> None:
        lives = np.geomspace(life / 2**case.exponent, longest, 80)
        curve = trial.load * (life / lives) ** (1 / case.exponent)
        plot.curve(lives, curve)
        plot.canvas.note(plot.at(lives, curve)[[20, 12, 28]], f"C = {case.show(rating, 'N')}", 1 + 1j)
        plot.curve([0, life, life], [trial.load, trial.load, 0], pens.HIDDEN)
        plot.canvas.dot(point := plot.at(life, trial.load))
        plot.canvas.note(point, f"{case.show(trial.load, 'N')}, {case.show(life, unit)}", 1 + 1j)
        if trial.bearing.rating and 0 < needed < longest:
            plot.mark(needed, trial.load, "needed", -1j)

    axis = Axis("Life" if speed else "Life, million rev", unit, 0, longest)
    caption = f"Life at {100 * case.reliability:g}% reliability"
    return Chart(
        "life",
        caption,
        axis,
        [ChartLane(Axis("Load", "N", 0, heaviest), draw)],
        aspect=0.9 if case.duty else 0.55,
        least=50,
        most=190,
    )
