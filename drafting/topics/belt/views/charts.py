"""Power against speed."""

import math

import numpy as np

from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.topics.common.analytic.traced import TracedSheet


def power_chart(out: TracedSheet) -> Chart:
    best, greatest = out["belt_speed_best"], out["power_greatest"]
    share = np.linspace(0, math.sqrt(3), 80)

    def draw(plot: Plot) -> None:
        plot.curve(best * share, greatest * share * (3 - share**2) / 2)
        plot.mark(best, greatest, f"greatest, at {out.show(best, 'm/s')}")
        if out.has("belt_speed", "power") and not math.isclose(out["belt_speed"], best, rel_tol=0.01):
            plot.mark(out["belt_speed"], out["power"], "as run", -1j + (1 if out["belt_speed"] < best else -1))

    lane = ChartLane(Axis("Power", "W", 0, 1.12 * greatest), draw)
    return Chart("power", "Power against speed", Axis("Speed", "m/s", 0, best * share[-1]), [lane], least=60, most=175)
