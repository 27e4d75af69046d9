"""The slider's frames."""

import math
import time
from contextlib import suppress
from functools import lru_cache
from typing import Any

from drafting import solving
from drafting.app.figures import figure_svg
from drafting.app.positions import FIGURE_SIZE, SliderFrame, control_of, position_at, swept_extents
from drafting.app.scene import analytic_words, named_rows
from drafting.case.errors import CaseError
from drafting.case.fields import fold_key
from drafting.solving import Problem
from drafting.solving.asking import settle_question

_SAMPLES = (0, 6, 3, 9, 1, 7, 4, 10, 2, 8, 5, 11)  # twelfths, in an order that is well spread wherever it is cut short
_SAMPLING = 3.0  # seconds
_LEAST_STOPS = 120


def slider_of(typed: Problem, settled: Problem) -> dict[str, Any] | None:
    """None where nothing turns, or where `[find]` chooses the position."""
    control = control_of(settled)
    if control is None:
        return None
    if typed.case.find and fold_key(control.key) in map(fold_key, typed.case.find.vary):
        return None
    power = 10 ** math.floor(math.log10((control.most - control.least) / _LEAST_STOPS))
    step = max(power * digit for digit in (1, 2, 5) if power * digit * _LEAST_STOPS <= control.most - control.least)
    return {
        "key": control.key,
        "least": round(step * math.ceil(control.least / step - 1e-9), 12),
        "most": round(step * math.floor(control.most / step + 1e-9), 12),
        "step": round(step, 12),
        "value": float(control.value),
        "unit": "°" if control.unit == "deg" else control.unit,
        "wraps": control.wraps,
        "sense": control.sense,
    }


def frame(text: str, value: float) -> dict[str, Any]:
    with solving.blaming(""):
        return _motion_of(text).frame(value)


def sampled_frames(text: str) -> dict[str, Any]:
    """Frames through the whole motion. They cost little, since their positions are solved to find the scales."""
    with solving.blaming(""):
        return {"samples": _motion_of(text).samples()}


class _SliderFrames:
    def __init__(self, text: str) -> None:
        self._problem = solving.analyse(solving.load_text(text))[0]
        self._show = self._problem.case.show
        control = control_of(self._problem)
        if control is None:
            raise CaseError("nothing turns in this case.")
        self._control = control
        self._sampled = self._sample()
        self._extents = swept_extents(filter(None, self._sampled.values()), self._show)

    def frame(self, value: float) -> dict[str, Any]:
        return self._pictured(position_at(self._problem, self._control, value))

    def samples(self) -> list[dict[str, Any]]:
        return [{"value": value, "frame": each and self._pictured(each)} for value, each in self._sampled.items()]

    def _pictured(self, position: SliderFrame) -> dict[str, Any]:
        settings, views, analysis = position
        figures = [
            {
                "name": name,
                "caption": view.caption,
                "svg": figure_svg(view, self._show, extent, FIGURE_SIZE, named=True),
            }
            for name, view in views.items()
            if (extent := self._extents.get(name))
        ]
        with suppress(CaseError):  # a result that is asked for may not exist at this position
            settle_question(self._problem.case, analysis)
        values = {name: analytic_words(each, analysis, self._show) for name, each in named_rows(analysis).items()}
        return {"figures": figures, "values": values, "settings": settings}

    def _sample(self) -> dict[float, SliderFrame | None]:
        """By the slider's value; None where the case cannot be solved."""
        least, most = self._control.least, self._control.most
        sampled: dict[float, SliderFrame | None] = {}
        enough = time.process_time() + _SAMPLING
        for sample in _SAMPLES:
            value = least + (most - least) * (sample + 0.45) / len(_SAMPLES)
            sampled[value] = None
            with suppress(CaseError):
                sampled[value] = position_at(self._problem, self._control, value)
            if any(sampled.values()) and time.process_time() > enough:
                break
        return sampled


_motion_of = lru_cache(maxsize=2)(_SliderFrames)
