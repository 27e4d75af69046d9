"""The written data of a flywheel."""

from drafting.case.as_typed import AsTyped
from drafting.case.display import Display, figure
from drafting.sheet.panels import Given
from drafting.topics.common.model.fluctuation import Fluctuation
from drafting.topics.common.views.given import Datum, stated
from drafting.topics.engine.model.engine import Engine
from drafting.topics.engine.views.data import Pairs, heaviness, lag_pairs, machine_pairs
from drafting.topics.flywheel.model.areas import Areas
from drafting.topics.flywheel.model.duty import Duty, Triangles, duty_of, is_steady, loops_of
from drafting.topics.flywheel.model.keys import FlywheelCase, PressKeys, TorqueKeys

_MOST_POINTS = 40
_ENERGY = (
    Datum("energy_fluctuation", "Fluctuation of energy ΔE", "J"),
    Datum("energy_coefficient", "Coefficient of energy C_{E}"),
    Datum("power", "Power P", "W"),
)
_PRESS = (
    Datum("press.energy", "One operation E_{p}", "J"),
    Datum("press.hole", "Hole d", "mm"),
    Datum("press.cut", "Length of cut c", "mm"),
    Datum("press.plate", "Plate h", "mm"),
    Datum("press.shear", "Shear strength τ_{u}", "MPa"),
    Datum("press.stroke", "Stroke S", "mm"),
    Datum("press.every", "One every t_{c}", "s"),
    Datum("press.per_minute", "Operations in a minute n"),
)
_WHEEL = (
    Datum("gyration", "Radius of gyration k", "mm"),
    Datum("inertia", "Moment of inertia I", "kg*m2"),
    Datum("angle", "Crank angle θ", "deg"),
    Datum("rim.density", "Density ρ", "kg/m3"),
    Datum("rim.stress", "Allowed stress σ", "MPa"),
    Datum("rim.diameter", "Mean diameter D", "mm"),
    Datum("rim.width_ratio", "Width over thickness λ"),
    Datum("rim.width", "Width b", "mm"),
    Datum("rim.thickness", "Thickness t", "mm"),
    Datum("rim.share", "Rim's share of the inertia q"),
)


def given(case: FlywheelCase) -> Given:
    show, pairs = case.as_typed, Pairs()
    if duty := duty_of(case):
        pairs += _duty_pairs(case, duty)
    elif case.press:
        pairs += stated(case, _PRESS) + _press_pairs(case.press, show)
    else:
        if case.loops:
            pairs += _area_pairs("Loops", loops_of(case, case.loops), show)
        if case.cycle or case.power:
            pairs.append(("Cycle Θ", show(case.cycle, "deg") if case.cycle else "360° (assumed)"))
    pairs += stated(case, _ENERGY)
    for speed, name, mark in (
        (case.speed, "Mean", ""),
        (case.speed_max, "Greatest", "_{max}"),
        (case.speed_min, "Least", "_{min}"),
    ):
        if speed:
            pairs.append((f"{name} speed {'N' if speed.unit == 'rpm' else 'v'}{mark}", show(*speed, 6)))
    if case.fluctuation:
        pairs.append(("Fluctuation of speed", _fluctuation(case.fluctuation, show)))
    if case.mass:
        pairs.append(("Flywheel m", heaviness(case.mass, show)))
    pairs += stated(case, _WHEEL)
    if case.rim and case.rim.share == 1:
        pairs.append(("Arms and hub", "neglected"))
    return Given(pairs)


def _fluctuation(typed: Fluctuation, show: Display) -> str:
    def words(value: float) -> str:
        return show(value, "rpm", 6) if typed.unit else f"{figure(100 * value, 6)}%"

    whole = f"{words(typed.total)} in all"
    return f"±{words(typed.size)}, or {whole}" if typed.is_each_way else whole


def signed(size: float) -> str:
    return f"+{figure(size, 6)}" if size > 0 else figure(size, 6)


def _area_pairs(name: str, areas: Areas, show: Display) -> Pairs:
    unit = f"{areas.side}²" if areas.side else "J"
    if not areas.has_scale:
        return [(f"{name}, in proportion", ", ".join(map(signed, areas.sizes)))]
    pairs = [(name, f"{', '.join(map(signed, areas.sizes))} {unit}")]
    for label, paper, scale, own_unit in (
        ("Torque scale s_{T}", areas.side, areas.torque_scale, "N*m"),
        ("Angle scale s_{θ}", areas.side, areas.angle_scale, "deg"),
        ("Energy scale u", unit, areas.energy_scale, "J"),
    ):
        if scale:
            pairs.append((label, f"1 {paper} = {show(scale, own_unit, 6)}"))
    return pairs


def _duty_pairs(case: FlywheelCase, duty: Duty) -> Pairs:
    show, torque = case.as_typed, duty.torque
    if isinstance(torque, Engine) and case.engine:
        pairs = machine_pairs(case.engine, torque, show)
    elif isinstance(torque, Triangles) and torque.areas:
        pairs = _area_pairs("Strokes", torque.areas, show)
    elif isinstance(torque, Triangles):
        pairs = [("Peak of each stroke", ", ".join(show(peak, "N*m", 6) for peak in torque.peaks))]
    else:
        pairs = [("Turning moment T", _torque_in_words(case.torque, show))]
    pairs.append(("Load" if is_steady(duty.load) else "Load T_{L}", _torque_in_words(case.load, show)))
    if not case.engine:
        pairs += [("Cycle Θ", show(duty.cycle, "deg")), *lag_pairs(duty.lags)]
    return pairs


def _torque_in_words(keys: TorqueKeys | None, show: AsTyped) -> str:
    if keys is None:
        return "steady"
    torques = [torque for _, torque in keys.points or ()] + [size for sizes in keys.terms.values() for size in sizes]
    shown = show.unit_among([keys.mean, *torques], "N*m")
    unit = shown.text

    def size_of(torque: float) -> str:
        return figure(torque / shown.size, 6)

    if keys.points and len(keys.points) > _MOST_POINTS:
        return f"{len(keys.points)} points, as plotted"
    if keys.points:
        points = (f"{size_of(torque)} at {show(angle, 'deg', 6)}" for angle, torque in keys.points)
        return f"{', '.join(points)}, in {unit}"
    text = "T_{m}" if keys.mean is None else size_of(keys.mean)
    for order, sizes in keys.terms.items():
        for size, function in zip(sizes, ("sin", "cos"), strict=True):
            if size:
                angle = f"{order}θ" if order > 1 else "θ"
                text += f" {'+' if size > 0 else '−'} {size_of(abs(size))} {function} {angle}"
    return f"{text} {unit}"


def _press_pairs(press: PressKeys, show: Display) -> Pairs:
    pairs = []
    if press.efficiency < 1:
        pairs.append(("Efficiency η", show(press.efficiency, "", 5)))
    if press.energy_per_area:
        pairs.append(("Energy to shear e", f"{figure(press.energy_per_area / 1000, 6)} J/mm²"))
    if press.lasting and press.lasting.unit:
        pairs.append(("Each lasts t_{p}", show(press.lasting.value, "s", 6)))
    elif press.lasting:
        pairs.append(("Each lasts f", f"{figure(press.lasting.value, 6)} of the cycle"))
    return pairs
