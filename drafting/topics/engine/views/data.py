"""The written data of an engine, and its tables."""

from drafting.board.noise import Magnitude
from drafting.case.display import Display, figure, sense_of
from drafting.case.errors import listed
from drafting.results.analysis import Analysis
from drafting.sheet.panels import Given, RuledTable
from drafting.topics.common.model.heaviness import MassOrWeight
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.engine.construction.cycle import CycleFigure
from drafting.topics.engine.model.engine import Engine
from drafting.topics.engine.model.keys import EngineCase, MachineKeys, RodKeys

Pairs = list[tuple[str, str]]

_INSTANT = (
    Datum("angle", "Crank angle θ", "deg"),
    Datum("travel", "Piston's travel x", "mm"),
    Datum("pressure", "Pressure p_{1}", "MPa"),
    Datum("gas_force", "Load of the gas F_{G}", "N"),
    Datum("load", "Resisting torque T_{L}", "N*m"),
    Datum("power", "Power delivered P_{L}", "W"),
    Datum("flywheel.gyration", "Flywheel's gyration k_{F}", "mm"),
    Datum("flywheel.inertia", "Flywheel's inertia I_{F}", "kg*m2"),
)


def given(case: EngineCase, engine: Engine | None) -> Given:
    pairs = machine_pairs(case, engine, case.as_typed)
    if engine and case.speed:
        name = "Speed ω" if engine.is_in_radians else "Speed N"
        pairs.append((name, f"{case.as_typed(case.speed.value, 'rpm', 6)} {sense_of(engine.sense)}"))
    pairs += stated(case, _INSTANT)
    if case.flywheel:
        pairs += _present([("Flywheel m_{F}", heaviness(case.flywheel.mass, case.as_typed))])
    return Given(pairs)


def heaviness(body: MassOrWeight | None, show: Display) -> str:
    if body is None:
        return ""
    return show(*body, 6) if body.unit == "kg" else f"weighing {show(*body, 6)}"


def _present(pairs: Pairs) -> Pairs:
    return [(what, value) for what, value in pairs if value]


def _size(value: float | None, unit: str, show: Display) -> str:
    return show(value, unit, 6) if value else ""


def machine_pairs(keys: MachineKeys, engine: Engine | None, show: Display) -> Pairs:
    pairs = [
        ("Crank r", _size(keys.crank, "mm", show)),
        ("Stroke 2r", _size(keys.stroke, "mm", show)),
        ("Connecting rod l", _size(keys.rod, "mm", show)),
        ("Rod over crank n", _size(keys.rod_ratio, "", show)),
        ("Bore D", _size(keys.bore, "mm", show)),
        ("Piston rod d", _size(keys.piston_rod, "mm", show)),
        ("Reciprocating parts m", heaviness(keys.reciprocating, show)),
        ("Back pressure p_{2}", _size(keys.back_pressure, "MPa", show)),
        ("Friction f", _size(keys.friction, "N", show)),
    ]
    if engine:
        pairs.insert(0, ("Engine", "vertical" if engine.is_vertical else "horizontal"))
        if not engine.has_mass:
            pairs.append(("Inertia", "neglected"))
        elif engine.is_vertical or engine.heavy_rod:
            pairs.append(("Weights", "allowed for" if engine.gravity else "neglected"))
        if engine.lags:
            pairs += [("Cycle Θ", f"{engine.period / 180:g} strokes, {engine.period:g}°"), *lag_pairs(engine.lags)]
    if keys.connecting_rod:
        pairs += _rod_pairs(keys.connecting_rod, show)
    return _present(pairs)


def lag_pairs(lags: tuple[float, ...]) -> Pairs:
    return [(f"Lags of the {len(lags)} cylinders", listed(f"{figure(lag)}°" for lag in lags))] if any(lags) else []


def _rod_pairs(rod: RodKeys, show: Display) -> Pairs:
    pairs = [
        ("Rod's mass m_{r}", heaviness(rod.mass, show)),
        ("G from the small end l_{A}", _size(rod.from_small_end, "mm", show)),
        ("G from the big end l_{B}", _size(rod.from_big_end, "mm", show)),
        ("Rod's gyration k", _size(rod.gyration, "mm", show)),
        ("Rod's inertia I_{G}", _size(rod.inertia, "kg*m2", show)),
        ("Rod's acceleration α_{r}", _size(rod.acceleration, "rad/s2", show)),
    ]
    for name, end, swing in (("small", "A", rod.small_end), ("big", "B", rod.big_end)):
        if swing:
            edge = f"knife edge e_{{{end}}} = {show(swing.overhang, 'mm', 6)} beyond its centre"
            if swing.bore:
                edge += f", in a bore of {show(swing.bore, 'mm', 6)}"
            pairs.append((f"Swung from the {name} end", f"period t_{{{end}}} = {show(swing.period, 's', 6)}, {edge}"))
    return pairs


def series_table(analysis: Analysis) -> RuledTable:
    rows = []
    for key, exact in analysis.results.items():
        if series := analysis.results.get(f"{key}_series"):
            error = "—"
            if exact.analytic:
                percent = round(100 * (analysis[series.key] / exact.analytic - 1), 2)
                error = f"+{figure(percent)}" if percent > 0 else figure(percent)
            values = (each.in_words(each.analytic, analysis.show, brief=True) for each in (exact, series))
            rows.append([f"{exact.label}, {exact.symbol}", *values, error])
    note = (
        "With n = l/r: x = r[1 − cos θ + (sin² θ)/(2n)], v = ωr[sin θ + (sin 2θ)/(2n)] and "
        "a = ω²r[cos θ + (cos 2θ)/n]. The rod has ω_{r} = (ω cos θ)/n and α_{r} = (ω² sin θ)/n. The forces follow "
        "with the true obliquity."
    )
    return RuledTable("By the books' series", ["Quantity", "Exact", "Series", "Error %"], rows, "lrrr", note)


def cycle_table(engine: Engine, cycle: CycleFigure) -> RuledTable:
    show, rows = engine.show, cycle.rows
    columns = [("θ", "deg", [row.angle for row in rows])]
    for name, pressure in (("p_{1}", engine.pressure), ("p_{2}", engine.back_pressure)):
        if pressure:
            columns.append((name, "MPa", [pressure.value_at(row.angle) for row in rows]))
    columns.append(("F_{G}", "N", [row.gas for row in rows]))
    if engine.mass:
        columns.append(("ON", "mm", [row.lengths.inertia_length for row in rows]))
    columns += [("F_{P}", "N", [row.effort for row in rows]), ("OM", "mm", [row.lengths.arm for row in rows])]
    if engine.heavy_rod:
        columns.append(("Rod", "N*m", [row.lengths.rod_torque for row in rows]))
    columns.append(("T", "N*m", [row.torque for row in rows]))
    shown = {unit: show.unit(unit) for _, unit, _ in columns}
    if engine.pressure_unit:
        shown["MPa"] = engine.pressure_unit
    header = [f"{name}, {shown[unit].text}" for name, unit, _ in columns]
    cells = [
        [figure(clean(value) / shown[unit].size) for value in values]
        for _, unit, values in columns
        for clean in [Magnitude.of(*values).clean]
    ]
    return RuledTable("One cylinder, as constructed", header, list(zip(*cells, strict=True)), "r" * len(columns))
