"""The follower's state at each station."""

import math
from itertools import zip_longest

import numpy as np

from drafting.board.geometry import Floats
from drafting.board.rounding import cleaned
from drafting.case.display import Display
from drafting.sheet.panels import RuledTable
from drafting.topics.cam.analytic.contact import contact
from drafting.topics.cam.analytic.motion import derivative_at, state_at
from drafting.topics.cam.construction.diagram import DisplacementDiagram
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.cam.views.rates import Rate


def stations_table(cam: FollowerMotion, diagram: DisplacementDiagram, show: Display) -> RuledTable:
    """The lift is as constructed; the rest is from the equations."""
    angles = np.array([station.angle for station in diagram.stations])
    lifts = cleaned([station.point.imag for station in diagram.stations], cam.lengths) / cam.path_per_lift
    unit, factor = Rate(cam, 1, show).unit

    def column(name: str, values: Floats, unit: str) -> list[str]:
        if unit == "deg":
            return [name, *(show(value if abs(value) >= 10 else round(value, 2), unit) for value in values)]
        return [f"{name}, {show.unit(unit)[0]}", *(show.number(value, unit) for value in values)]

    columns = [
        ["No.", *(str(station.number) for station in diagram.stations)],
        column("x" if cam.shape == "wedge" else "θ", cam.along_cycle(1) * angles, cam.cycle_unit),
        column("Swing" if cam.swings else "s", lifts, cam.lift_unit),
        column("ω_{arm}" if cam.swings else "v", derivative_at(cam, angles, 1) * factor, unit),
    ]
    footnote = ""
    if isinstance(cam, Cam):
        touch = contact(cam, state_at(cam, angles))
        reach = cleaned(touch.reach, cam.lengths)
        columns.append(column("c", reach, "mm") if cam.is_flat else column("φ", touch.pressure_angle, "deg"))
        if cam.is_flat:
            footnote = f"c: the contact's place, {'out from the pivot' if cam.swings else 'to the right of the stem'}."
    return _in_halves(columns, footnote)


def _in_halves(columns: list[list[str]], footnote: str) -> RuledTable:
    header, *rows = map(list, zip(*columns, strict=True))
    half = math.ceil(len(rows) / 2)
    paired = [left + right for left, right in zip_longest(rows[:half], rows[half:], fillvalue=[""] * len(header))]
    return RuledTable("Stations", header * 2, paired, "r" * len(header) * 2, footnote)
