"""The tension in a belt or band, set out round its lap and as a graph."""

import math
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points
from drafting.results.analysis import Analysis
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.lettering import SMALL
from drafting.sheet.views import View

_ORDINATE = pens.FORCE._replace(width=0.18)
_UNSIZED_RADIUS, _UNSIZED_LAP = 100.0, 180.0


class PulleyRim(NamedTuple):
    pitch: float | None  # the diameter at the middle of the belt
    thickness: float
    sense: int
    drives: bool  # it drags the belt, and is not dragged by it

    @property
    def way(self) -> int:
        """Round the lap to the tight side, which runs on to a driver and off a driven pulley."""
        return -self.sense if self.drives else self.sense

    @property
    def middle(self) -> float:
        """The bearing of the middle of the lap, as it lies in the layout."""
        return 180 if self.drives else 0


def tension_view(caption: str, rim: PulleyRim, known_lap: float | None, out: Analysis) -> View:
    """The tension is set out radially from the belt, so that its growth round the lap can be seen."""
    lap = known_lap or _UNSIZED_LAP
    radius = rim.pitch / 2 if rim.pitch else _UNSIZED_RADIUS
    way, middle = rim.way, rim.middle
    share = np.linspace(0, 1, 4 * max(4, round(lap / 10)) + 1)
    outward: Points = np.exp(1j * np.radians(middle + way * lap * (share - 0.5)))
    # More than a turn is drawn as a spiral, or it would hide itself.
    spread = 0.07 * lap / 360 if lap > 340 else 0.0
    belt: Points = outward * radius * (1 + spread * share)
    ratio = out["tension_ratio"] if "tension_ratio" in out.results else math.nan
    shaded = ratio > 1 and lap <= 340
    # Spans that would meet at their arrows are carried past the crossing.
    reach = 0.25 + math.tan(math.radians(180 - lap / 2)) if 238 < lap < 320 else 0.55
    ends = (0, -way, "tension_slack", "T_{2}", 10), (-1, way, "tension_tight", "T_{1}", 16)

    def draw(canvas: Canvas) -> None:
        canvas.circle(0, radius - rim.thickness / 2, pens.MEDIUM)
        symbols.centre_lines(canvas, 0, radius)
        canvas.polyline(belt, pens.RESULT)
        if shaded:
            envelope: Points = belt * (1 + 0.55 * ratio ** (share - 1))
            canvas.polyline(envelope, pens.FORCE._replace(width=0.25))
            for at in range(0, len(share), 4):
                canvas.line(belt[at], envelope[at], _ORDINATE)
        for at, sign, key, symbol, arrow in ends:
            along = 1j * sign * outward[at]
            end = belt[at] + along * radius * reach
            tip = end + along * arrow * canvas.mm
            canvas.line(belt[at], end, pens.RESULT)
            canvas.line(0, belt[at], pens.CONSTRUCTION)
            canvas.arrow(end, tip, pens.FORCE)
            text = f"{symbol} = {canvas.show(out[key], 'N')}" if key in out.results else symbol
            canvas.label(tip, text, along, SMALL, pens.GREEN)
            canvas.reserve(tip + along * 10 * canvas.mm)
        first, last = (belt[0], belt[-1]) if way > 0 else (belt[-1], belt[0])
        if lap < 360:
            canvas.angle(0, first, last, "θ = <>" if known_lap else "θ")
        else:
            canvas.note(belt[len(belt) // 2], f"θ = {canvas.show(lap, 'deg')}", outward[len(belt) // 2])
        if rim.pitch:
            canvas.diameter(0, rim.pitch - rim.thickness, angles=[180 - middle + turn for turn in (14, -14, 25, -25)])
        symbols.turning_arrow(canvas, 0, rim.sense, radius=0.72 * radius / canvas.mm, middle=180 - middle, sweep=36)

    remark = "The tension is set out radially" if shaded else ""
    return View(
        "tensions", caption, under=draw, least=34, gauge=2 * radius, most=130,
        to_scale=bool(rim.pitch), remark=remark if known_lap else "The lap is not given",
    )  # fmt: skip


def tension_chart(out: Analysis, lap: float) -> Chart:
    """From the slack end to the tight. With no tension known it shows their ratio."""
    ratio = out["tension_ratio"]
    slack, unit = (out["tension_slack"], "N") if "tension_slack" in out.results else (1.0, "")
    share = np.linspace(0, 1, 60)

    def draw(plot: Plot) -> None:
        plot.curve(lap * share, slack * ratio**share)
        if unit:
            plot.canvas.note(plot.at(0, slack), f"T_{{2}} = {out.show(slack, unit)}", 1 + 1j)
        plot.mark(lap, slack * ratio, f"{'T_{1}' if unit else 'k'} = {out.show(slack * ratio, unit)}", -1 + 0.5j)

    lane = ChartLane(Axis("Tension" if unit else "T/T_{2}", unit, 0, 1.1 * slack * ratio), draw)
    x = Axis("Angle from the slack end", "deg", 0, lap, 30 if lap >= 90 else 0)
    return Chart("tension", "Tension round the lap", x, [lane], least=55, most=175)
