"""The count as bars: the freedoms of the loose links, what each kind of pair takes, and what is left."""

from functools import partial
from typing import NamedTuple

from drafting.board import pens
from drafting.case.display import figure
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import NORMAL, SMALL
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.mobility.chain import CountedChain

_NARROWEST_CELL = 1.5  # mm: finer divisions would print as a smear
_WIDE = 80  # mm of bar, which takes the larger lettering


class _Bar(NamedTuple):
    name: str
    working: str
    start: int
    end: int
    cell: int  # the freedoms in each of its divisions
    is_taken: bool = False


def tally_view(chain: CountedChain) -> View:
    draw = partial(_draw, _bars(chain))
    return View("count", "The count of freedoms", over=draw, to_scale=False, least=30, most=115, margin=3)


def _bars(chain: CountedChain) -> list[_Bar]:
    left, moving = chain.loose_freedoms, chain.links - 1
    bars = [_Bar("Moving links", f"{moving} × {chain.body_freedoms} = {left}", 0, left, chain.body_freedoms)]
    for kind, count in chain.pairs.items():
        each = chain.constraints(kind)
        working = f"−{count} × {each} = −{count * each}"
        bars.append(_Bar(kind.name, working, left - count * each, left, each, is_taken=True))
        left -= count * each
    return [*bars, _Bar("Remain", f"F = {figure(left)}", min(left, 0), max(left, 0), 1)]


def _draw(bars: list[_Bar], canvas: Canvas) -> None:
    """The longest bar is one unit long."""
    mm, is_wide = canvas.mm, _WIDE * canvas.mm < 1
    pitch, lettering = (11 * mm, NORMAL) if is_wide else (6 * mm, SMALL)
    least, most = min(bar.start for bar in bars), bars[0].end
    scale = 1 / (most - least)
    for row, bar in enumerate(bars):
        level = -row * pitch
        box = Box(bar.start * scale, level - 0.3 * pitch, bar.end * scale, level + 0.3 * pitch)
        if bar.end > bar.start:
            canvas.polyline(box.corners, pens.MEDIUM, closed=True, fill=None if bar.is_taken else pens.SHADE)
        if bar.is_taken:
            canvas.hatch(box.corners)
        if bar.cell * scale >= _NARROWEST_CELL * mm:
            for division in range(bar.start + bar.cell, bar.end, bar.cell):
                canvas.line(complex(division * scale, box.bottom), complex(division * scale, box.top), pens.THIN)
        canvas.text(complex(least * scale - 3 * mm, level), bar.name, lettering, "end")
        canvas.text(complex(most * scale + 3 * mm, level), bar.working, lettering, "start")
    foot = -(len(bars) - 0.4) * pitch
    canvas.line(0.6j * pitch, 1j * foot, pens.THIN)
    canvas.text(1j * (foot - 2.5 * mm), "0")
