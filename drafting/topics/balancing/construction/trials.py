"""Every way in which the polygons close, by trial and error where neither can be drawn first."""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from itertools import pairwise

from drafting.board.geometry import NoMeeting
from drafting.board.noise import NOISE
from drafting.board.roots import boundary, root, summit
from drafting.topics.balancing.construction.polygons import BalancingPolygons, DrawnShaft
from drafting.topics.balancing.model.plan import BalancingPlan
from drafting.topics.balancing.model.shaft import Shaft, in_order_of_choice

_STEPS = (2, 0.05)  # degrees between trials: the second is for arcs that meet over only a narrow range
_FINE = 1e-9  # degrees


def every_drawing(shaft: Shaft, plan: BalancingPlan) -> list[DrawnShaft]:
    coarse, fine = _STEPS
    return _drawings(shaft, plan, coarse) or _drawings(shaft, plan, fine)


def _drawings(shaft: Shaft, plan: BalancingPlan, step: float) -> list[DrawnShaft]:
    drawings = []
    for way in plan.ways(shaft):
        for assumed in _good_trials(shaft, plan, way, step) if plan.trial else [None]:
            with suppress(NoMeeting):
                if drawn := BalancingPolygons(shaft, plan, assumed).drawn(way):
                    drawings.append(drawn)
    return in_order_of_choice(shaft, drawings, lambda drawn: drawn.rows)


def _good_trials(shaft: Shaft, plan: BalancingPlan, way: tuple[int, ...], step: float) -> list[float]:
    assert plan.trial
    is_angle = plan.trial[1] == "angle"

    def assumed(degrees: float) -> float:
        """One turn of trials covers every size too, from nothing upwards."""
        size = shaft.typical_size
        return degrees % 360 if is_angle else plan.sizes(shaft).clean(size * math.tan(math.radians(degrees / 4)))

    @cache
    def miss(degrees: float) -> float:
        try:
            return BalancingPolygons(shaft, plan, assumed(degrees)).miss(way)
        except NoMeeting:
            return math.nan

    last = 360 + step if is_angle else 360 - 1e-3
    trials = _with_edges(miss, [*(step * at for at in range(-1, round(360 / step))), last])
    return [assumed(degrees) for degrees in _zeros(miss, trials)]


def _with_edges(miss: Callable[[float], float], trials: list[float]) -> list[float]:
    """With the last trials at which the arcs of the first polygon still meet."""

    def meets(trial: float) -> bool:
        return not math.isnan(miss(trial))

    edges = [
        boundary(meets, *((first, second) if meets(first) else (second, first)), _FINE)
        for first, second in pairwise(trials)
        if meets(first) != meets(second)
    ]
    return sorted({*trials, *edges})


def _zeros(miss: Callable[[float], float], trials: list[float]) -> list[float]:
    """Where the gap changes sign, and where it dips to nothing and back between two trials."""
    threes = zip(trials, trials[1:], trials[2:], strict=False)
    places = sorted({*trials, *(_dip(miss, *three) for three in threes)})
    crossings = [root(miss, first, second) for first, second in pairwise(places) if miss(first) * miss(second) < 0]
    touches = [place for place in places if abs(miss(place)) < NOISE]
    return [place for place in (*crossings, *touches) if not math.isnan(place)]


def _dip(miss: Callable[[float], float], before: float, trial: float, after: float) -> float:
    """The place of least gap near a trial that is better than both its neighbours; or else that trial."""
    sign = math.copysign(1, miss(trial))
    is_best = all(sign * miss(trial) < sign * miss(other) for other in (before, after))
    return summit(lambda one: -sign * miss(one), before, trial, after, _FINE) if is_best else trial
