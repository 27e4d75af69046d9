"""The sheets of a balancing case: a plate for each part of the working."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from drafting.sheet.charts import Chart
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.balancing.analytic.sheet import BalanceSheet
from drafting.topics.balancing.construction.cranks import DrawnTurn
from drafting.topics.balancing.construction.measuring import DrawnMachine
from drafting.topics.balancing.construction.polygons import DrawnShaft
from drafting.topics.balancing.model.machine import HARMONICS, Machine, Settled
from drafting.topics.balancing.views.diagrams import angular_view, planes_view
from drafting.topics.balancing.views.polygons import polygon_view
from drafting.topics.balancing.views.tables import book_table, given
from drafting.topics.balancing.views.turn import turn_chart
from drafting.topics.common.views.force_polygon import force_polygon_view
from drafting.topics.common.wanted import wanted_results

_SUBJECTS = {
    "balance": "Polygons for balance",
    "unbalance": "Out-of-balance force and couple",
    "unbalance_before": "Out of balance before balancing",
    "bearings": "Loads on the bearings",
    "bearings_before": "Loads on the bearings before balancing",
    "primary": "Primary balance",
    "secondary": "Secondary balance",
    "hammer": "Hammer blow",
    "sway": "Tractive variation and swaying couple",
    "turn": "Forces at one position",
}
_PURPOSES = {  # which tell a later part's polygons from those of the first
    "unbalance": "For what is out of balance",
    "unbalance_before": "Before balancing",
    "bearings": "For the bearings",
    "bearings_before": "For the bearings, before balancing",
    "hammer": "For the hammer blow",
    "sway": "For what is left unbalanced",
}
_LEADS_TO = {"balance": ("unbalance", "bearings", *HARMONICS, "turn"), "primary": ("turn",), "secondary": ("turn",)}
_HELD = "A bearing holds the shaft as a balance mass would, and bears mr·ω² the opposite way. Weight is left out."
_REMARKS = {
    "bearings": _HELD,
    "bearings_before": _HELD,
    "hammer": "m is only the share of the reciprocating mass that these wheels balance. Hammer blow is their mr·ω².",
    "sway": "m is the share of the reciprocating mass that is left unbalanced, 1 − c.",
}
_CRANKS = {
    ("primary", ""): "Only the part of each side along the line of stroke acts.",
    ("secondary", ""): "Each secondary crank is at twice its real crank's angle from the line of stroke.",
    ("primary", "direct"): "The direct cranks are the real ones, with half of each reciprocating mass.",
    ("secondary", "direct"): "Each is at twice its real crank's angle from its line of stroke, with half of the mass.",
}
_REVERSE = (
    "Each is the image of its direct crank in its line of stroke, with half of the mass, and turns the other way."
)


def balancing_plates(drawn: DrawnMachine, sheet: BalanceSheet, settled: Settled) -> list[Plate]:
    """`settled` is as the equations leave it, for the graph alone."""
    machine, keys = settled.machine, _keys_by_plate(drawn, sheet)
    with_planes = [name for name, sets in drawn.parts.items() if any(one.about is not None for one in sets.values())]
    plates: list[Plate] = []
    for name, sets in drawn.parts.items():
        has_planes = name in with_planes[:1] or name.startswith("bearings")
        plate = _plate(machine, name, sets, not plates, has_planes).with_panels(after=[_results(sheet, keys[name])])
        plates.append(replace(plate, gives=keys[name], is_chosen=_leads_on(name, keys, sheet)))
    if drawn.turn:
        plates.append(_turn_plate(drawn.turn, settled).with_panels(after=[_results(sheet, keys["turn"])]))
    plates[0] = plates[0].with_panels(before=[given(machine)])
    working = Plate("Working by resolution", [], _workings(sheet))
    if len(plates) > 1:
        return [*plates, working]
    return [replace(plates[0].with_panels(after=working.panels), divided=[plates[0], working])]


def _keys_by_plate(drawn: DrawnMachine, sheet: BalanceSheet) -> dict[str, list[str]]:
    """Results that have no polygons of their own are measured on those that found the unknowns."""
    keys: dict[str, list[str]] = {}
    for name, part in sheet.parts.items():
        keys.setdefault(name if name in drawn.parts or name == "turn" else "balance", []).extend(part.keys)
    return keys


def _leads_on(name: str, keys: dict[str, list[str]], sheet: BalanceSheet) -> bool:
    """Whether a later plate, on which an asked result is measured, starts from what this one finds."""
    wanted = {result.key for result in wanted_results(sheet)}
    return any(wanted.intersection(keys.get(later, ())) for later in _LEADS_TO.get(name, ()))


def _workings(sheet: BalanceSheet) -> list[Working]:
    if sheet.asked or len(sheet.parts) == 1:
        return [Working(sheet.working)]
    ends = pairwise([0, *(part.end for part in sheet.parts.values())])
    return [
        Working(sheet.working[start:end], f"Working: {_SUBJECTS[name].lower()}")
        for name, (start, end) in zip(sheet.parts, ends, strict=True)
    ]


def _results(sheet: BalanceSheet, keys: list[str]) -> Results:
    return Results([key for key in keys if sheet.results[key].listed])


def _plate(machine: Machine, name: str, sets: dict[str, DrawnShaft], is_first: bool, has_planes: bool) -> Plate:
    diagrams, polygons, tables = [], [], []
    purpose = "" if is_first else _PURPOSES.get(name, "")
    for way, shaft in sets.items():
        title = f"{name} {way}".strip() if name in HARMONICS else ""
        stem = "" if is_first and not way else f"{name}-{way}".strip("-").replace("_", "-") + "-"
        if has_planes and way != "reverse":
            diagrams.append(planes_view(f"{stem}planes", shaft, list(machine.case.bearings)))
        if is_first or name in HARMONICS:
            view = _angular_view(machine, f"{stem}angles", title, shaft, way)
            diagrams.append(replace(view, scale_group=f"{name}-cranks") if way else view)
        for polygon in shaft.polygons:
            word = "couple" if polygon.is_couple else "force"
            caption = f"{title} {word} polygon".strip().capitalize()
            polygons.append(replace(polygon_view(f"{stem}{word}s", caption, polygon), remark=purpose))
        heading = f"{title} cranks".capitalize() if title else f"Table of the masses {purpose.lower()}".strip()
        radius = "r/n" if name == "secondary" else "r"
        tables.append(book_table(heading, shaft, machine, radius, _remark(machine, name, way)))
    boards = [polygon.board for shaft in sets.values() for polygon in shaft.polygons]
    return Plate(_SUBJECTS[name], [*diagrams, *polygons], [*tables, Steps(boards)])


def _angular_view(machine: Machine, name: str, title: str, shaft: DrawnShaft, way: str) -> View:
    caption = f"{title} cranks".capitalize() if title else "Angular positions"
    sense = {"": 0, "direct": 1, "reverse": -1}[way] * machine.case.sense
    has_real_cranks = way != "reverse" and not title.startswith("secondary")
    speed = sense * (2 if title.startswith("secondary") else 1)
    return angular_view(name, caption, shaft, machine, speed, machine.case.angle if has_real_cranks else None)


def _remark(machine: Machine, name: str, way: str) -> str:
    if name == "balance" and machine.cylinders and not machine.balances_cylinders:
        share = machine.case.as_typed(machine.axle_fraction)
        return f"A cylinder's m is its revolving mass, and {share} of its reciprocating mass."
    if (name, way) == ("primary", "direct") and machine.has_revolving:
        return f"{_CRANKS[name, way]} All that revolves goes with them."
    remark = _REVERSE if way == "reverse" else _CRANKS.get((name, way), _REMARKS.get(name, ""))
    if name == "secondary" and way != "reverse":
        remark += " With n the rod over the crank, a radius of r/n at ω pulls as r/(4n) does at 2ω."
    return remark


def _turn_plate(turn: DrawnTurn, settled: Settled) -> Plate:
    angle = settled.machine.case.angle
    assert angle is not None
    caption = f"Forces at α = {settled.machine.show(angle, 'deg')}"
    chart = turn_chart(settled, angle)
    views: Sequence[View | Chart] = [force_polygon_view("shaking", caption, turn.polygon), *filter(None, [chart])]
    return Plate(_SUBJECTS["turn"], views, [Steps([turn.polygon.board])])
