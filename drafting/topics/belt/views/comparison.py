"""The arrangements side by side: a bar for the power of each, and a table."""

import math

from drafting.board import pens
from drafting.sheet.canvas import Canvas
from drafting.sheet.panels import RuledTable
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.belt.model.keys import BeltCase
from drafting.topics.common.analytic.traced import TracedSheet

_OWN = "as given"
_LONGEST, _BAR, _ROW = 90.0, 6.0, 13.0  # mm on the paper
_COLUMNS = (
    ("lap", "Lap", "deg"),
    ("tension_ratio", "k", ""),
    ("power_ratio", "Ratio of powers", ""),
    ("power", "Power", "W"),
)


def bars_view(names: list[str], out: TracedSheet) -> View | None:
    ratios = {name: out[f"power_ratio_{name}"] for name in names if out.has(f"power_ratio_{name}")}
    if not ratios:
        return None
    ratios = {_OWN: 1.0} | ratios
    unit = _LONGEST / max(ratios.values())

    def draw(canvas: Canvas) -> None:
        for row, (name, ratio) in enumerate(ratios.items()):
            level = -row * _ROW
            canvas.polyline(Box(0, level - _BAR, ratio * unit, level).corners, pens.MEDIUM, True, pens.SHADE)
            canvas.text(complex(-2, level - _BAR / 2), name, anchor="end")
            canvas.text(complex(max(ratio, 1) * unit + 2, level - _BAR / 2), out.show(ratio), anchor="start")
        foot = -(len(ratios) - 1) * _ROW - _BAR - 3
        canvas.line(3j, foot * 1j, pens.THIN)
        canvas.line(unit + 3j, complex(unit, foot), pens.HIDDEN)

    return View(
        "comparison",
        "Power of each arrangement",
        under=draw,
        fixed=1,
        to_scale=False,
        remark="As a multiple of that of the drive as given",
    )


def comparison_table(case: BeltCase, out: TracedSheet) -> RuledTable:
    values = {_OWN: [1.0 if key == "power_ratio" else out[key] for key, _, _ in _COLUMNS]}
    values |= {name: [out[f"{key}_{name}"] for key, _, _ in _COLUMNS] for name in case.compare}
    kept = [at for at in range(len(_COLUMNS)) if not all(math.isnan(row[at]) for row in values.values())]
    rows = [
        [name, *("—" if math.isnan(row[at]) else out.show(row[at], _COLUMNS[at][2]) for at in kept)]
        for name, row in values.items()
    ]
    notes = [
        f"{name}: {out.results[f'power_ratio_{name}'].note}." for name in case.compare if out.has(f"power_ratio_{name}")
    ]
    header = ["Arrangement", *(_COLUMNS[at][1] for at in kept)]
    return RuledTable("Comparison", header, rows if case.compare else [], "lrrrr", " ".join(notes))
