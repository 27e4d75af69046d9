"""The power that a pair allows, against its module or its speed."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from drafting.board import pens
from drafting.results.worksheet import Worksheet
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.topics.common.views.symbols import DASHED_RESULT
from drafting.topics.gears.rating.analytic import buckingham, lewis
from drafting.topics.gears.rating.analytic.mesh import RatedMesh
from drafting.topics.gears.rating.model import PairRating, Rating

Limits = Mapping[str, Callable[[RatedMesh], float]]  # the power allowed, by what limits it

_PENS = (pens.RESULT, DASHED_RESULT._replace(colour=pens.RED), pens.CENTRE._replace(width=0.35, colour=pens.GREEN))


def pair_chart(rating: PairRating, mesh: RatedMesh, s: Worksheet) -> Chart | None:
    """Against the module where one is being chosen, and else against speed."""
    limits = strength_limit(rating, s)
    if factor := buckingham.load_stress_factor(rating, mesh):
        limits["wear"] = partial(buckingham.wear_power, rating, factor)
    if "module_required" not in s.results or not mesh.omega:
        return speed_chart(rating, mesh, s, limits, "Pinion's speed", mesh.omega)
    needed, power = s["module_required"], rating.power_at(mesh.omega)
    modules = np.linspace(0, 1.3 * max(needed, mesh.module), 41)[1:]
    meshes = [mesh.scaled(module / mesh.module) for module in modules.tolist()]
    curves = {
        name: [limit(one) if one.bevel_factor > 0 else math.nan for one in meshes] for name, limit in limits.items()
    }
    marks = [(needed, power, f"m′ = {s.show(needed, 'mm', 3)}")]
    if abs(needed / mesh.module - 1) > 0.02:
        marks.append((mesh.module, s["power_strength"], f"m = {s.show(mesh.module, 'mm', 3)}"))
    return _chart("Power against module", Axis("Module", "mm", 0, modules[-1]), modules, curves, marks, power)


def strength_limit(rating: Rating, s: Worksheet) -> dict[str, Callable[[RatedMesh], float]]:
    if "power_strength" not in s.results:
        return {}
    return {"strength": lambda mesh: lewis.safe_load(rating, mesh) * mesh.velocity / rating.service_factor}


def speed_chart(
    rating: Rating, mesh: RatedMesh, s: Worksheet, limits: Limits, label: str, omega: float
) -> Chart | None:
    """`omega` is the driver's speed."""
    if not (limits and omega):
        return None
    shares, rpm = np.linspace(0, 1.5, 41), omega * 30 / math.pi
    meshes = [replace(mesh, omega=mesh.omega * share) for share in shares.tolist()]
    curves = {name: list(map(limit, meshes)) for name, limit in limits.items()}
    marks = [(rpm, limit(mesh), s.show(limit(mesh), "W")) for limit in limits.values()]
    power = rating.power_at(omega)
    return _chart("Power against speed", Axis(label, "rpm", 0, 1.5 * rpm), rpm * shares, curves, marks, power)


def _chart(
    caption: str,
    x: Axis,
    places: np.ndarray,
    curves: Mapping[str, Sequence[float]],
    marks: Sequence[tuple[float, float, str]],
    power: float,
) -> Chart:
    highest = max(power, *(value for _, value, _ in marks))
    top = 1.3 * highest if highest else 1

    def draw(plot: Plot) -> None:
        for (name, curve), pen in zip(curves.items(), _PENS, strict=False):
            values = np.where(np.asarray(curve) <= top, curve, math.nan)
            plot.curve(places, values, pen)
            seen = np.flatnonzero(np.isfinite(values))
            seen = seen[len(seen) // 3 :]
            plot.canvas.note(plot.at(places[seen], values[seen]), f"by {name}", colour=pen.colour)
        if power:
            plot.curve([0, x.most], [power, power], pens.THIN)
            plot.canvas.label(plot.at(0.85 * x.most, power), "transmitted", -1j, 2.5)
        for mark in marks:
            plot.mark(*mark, towards=1 - 1j)

    return Chart("power", caption, x, [ChartLane(Axis("Power allowed", "W", 0, top), draw)], 1.4, 60, 200)
