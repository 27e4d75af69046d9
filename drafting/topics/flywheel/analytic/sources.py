"""The fluctuation of energy, from each sort of diagram. Each function gives what it has found, by symbol."""

import math
from itertools import accumulate, chain

import numpy as np

from drafting.board.geometry import Floats, polar
from drafting.board.noise import Magnitude, exceeds
from drafting.case.display import figure
from drafting.case.errors import CaseError
from drafting.results.analysis import Formula
from drafting.results.worksheet import Worksheet
from drafting.topics.common.analytic.working import let_known
from drafting.topics.engine.analytic import turn
from drafting.topics.engine.analytic.energy import EnergyBalance, TorqueCurve, add_fluctuation, excess_symbol
from drafting.topics.engine.analytic.rod import LIGHT, add_rod
from drafting.topics.engine.model.engine import Engine
from drafting.topics.flywheel.model.areas import Areas
from drafting.topics.flywheel.model.duty import MOST_MISFIT, Curve, Duty, Harmonics, Triangles, has_mean, is_steady
from drafting.topics.flywheel.model.keys import PressKeys

Found = dict[str, float]


def add_loops(sheet: Worksheet, areas: Areas) -> Found:
    sizes, misfit = areas.sizes, Magnitude.of(*areas.sizes).clean(sum(areas.sizes))
    if misfit:
        sheet.warn(
            "loops-unbalanced",
            f"The loops sum to {figure(misfit)} and not to zero, so one may be misread. They are used as given.",
        )
    _add_area_scale(sheet, areas)
    levels = [0.0, *accumulate(sizes)]
    for end, label, level in (("max", "Greatest energy", max(levels)), ("min", "Least energy", min(levels))):
        terms = " + ".join(figure(size, 10) for size in sizes[: levels.index(level)]).replace("+ −", "− ") or "0"
        is_plain = " " not in terms and level >= 0
        sheet.derive("", label, "J", f"E_{{{end}}}", f"{terms}·[u]" if is_plain else f"({terms})·[u]")
    return {"ΔE": sheet.derive("energy_fluctuation", "Fluctuation of energy", "J", "ΔE", "[E_{max}] − [E_{min}]")}


def _add_area_scale(sheet: Worksheet, areas: Areas) -> None:
    if areas.torque_scale:
        let_known(sheet, ("s_{T}", areas.torque_scale, "N*m"), ("s_{θ}", areas.angle_scale, "deg"))
        sheet.find("", f"Energy in 1 {areas.side}²", areas.joules_each, "J", "u", "[s_{T}]·[s_{θ}]·π/180°")
    else:
        let_known(sheet, ("u", areas.joules_each, "J"))


def _curve(curve: Curve, lags: tuple[float, ...], sheet: Worksheet) -> TorqueCurve:
    if isinstance(curve, Engine):
        return turn.torque_curve(curve, add_rod(sheet, curve.heavy_rod) if curve.heavy_rod else LIGHT)
    if isinstance(curve, Harmonics):
        return TorqueCurve(lambda angles, _: harmonic_sum(curve, angles), np.zeros(1), curve.period).for_cylinders(lags)
    points = curve.points if isinstance(curve, Triangles) else curve
    return TorqueCurve(points.at, points.corners, points.period).for_cylinders(lags)


def harmonic_sum(curve: Harmonics, angles: Floats) -> Floats:
    total = np.full_like(angles, 0.0 if curve.mean is None else curve.mean)
    for order, (sine, cosine) in curve.terms.items():
        total += sine * np.sin(np.radians(order * angles)) + cosine * np.cos(np.radians(order * angles))
    return total


def balance_of(duty: Duty, sheet: Worksheet) -> tuple[EnergyBalance, float | None]:
    """With the mean torque, if it is known."""
    torque, load = _curve(duty.torque, duty.lags, sheet), _curve(duty.load, (0,), sheet)
    balance = EnergyBalance(
        None if is_steady(duty.torque) else torque, None if is_steady(duty.load) else load, duty.cycle
    )
    means = [
        balance.size.clean(curve.mean()) for own, curve in ((duty.torque, torque), (duty.load, load)) if has_mean(own)
    ]
    if len(means) == 2 and not balance.size.equal(*means):
        driving, resisting = sheet.show.apart(means[0], means[1], "N*m")
        cause = f"the mean load is {resisting} and the mean torque {driving}"
        if abs(means[0] - means[1]) > MOST_MISFIT * abs(means[0]):
            mend = "Make them equal, or leave out the load's mean to have it found"
            raise CaseError(f"{cause}, so the speed would not come back in each cycle. {mend}.", "load")
        sheet.warn("load-levelled", f"As typed, {cause}. The load is shifted to balance the torque.")
    if not balance.turnings:
        raise CaseError(
            "the torque equals the load at every angle, so no flywheel is needed. Check the data.", "torque"
        )
    return balance, means[0] if means else None


def add_duty(sheet: Worksheet, duty: Duty, angle: float | None) -> Found:
    balance, mean = balance_of(duty, sheet)
    found: Found = {}
    if isinstance(duty.torque, Triangles):
        _add_triangles(sheet, duty.torque)
    if mean is not None:
        sheet.let("Θ", math.radians(duty.cycle), "rad")
        if isinstance(duty.torque, Harmonics) and isinstance(duty.load, Harmonics):
            sheet.find("mean_torque", "Mean turning moment", mean, "N*m", "T_{m}", "the steady part")
            sheet.derive("work_per_cycle", "Work in a cycle", "J", "W", "[T_{m}]·[Θ]")
        else:
            work = mean * math.radians(duty.cycle)
            sheet.find("work_per_cycle", "Work in a cycle", work, "J", "W", "the area under the diagram")
            sheet.derive("mean_torque", "Mean turning moment", "N*m", "T_{m}", "[W]/[Θ]")
        found = {"T_{m}": sheet["mean_torque"], "W": sheet["work_per_cycle"]}
    if isinstance(duty.torque, Harmonics) and isinstance(duty.load, Harmonics):
        _add_harmonics(sheet, excess_symbol(balance), duty.torque, duty.load, duty.lags)
    found["ΔE"] = add_fluctuation(sheet, balance, mean)
    found |= {f"ΔT_{{{end}}}": sheet[f"excess_torque_{end}"] for end in ("max", "min")}
    if angle is not None:
        excess = float(balance.excess.at(np.array(angle), 1))
        formula = f"the torque less the load, at {sheet.show(angle, 'deg')}"
        found["ΔT"] = sheet.find("excess_torque", "Excess torque at θ", excess, "N*m", "ΔT", formula)
    return found


def _add_harmonics(sheet: Worksheet, excess: str, torque: Harmonics, load: Harmonics, lags: tuple[float, ...]) -> None:
    """The excess torque and its integral, written out."""
    size, rates, sums = Magnitude.of(*(x for each in (torque, load) for x in chain(*each.terms.values()))), [], []
    for order in sorted({*torque.terms, *load.terms}):
        together = sum(polar(1, -order * lag) for lag in lags)
        net = complex(*torque.terms.get(order, (0, 0))) * together - complex(*load.terms.get(order, (0, 0)))
        sine, cosine, angle = size.clean(net.real), size.clean(net.imag), f"{order}θ" if order > 1 else "θ"
        rates += [(sine, f"sin {angle}"), (cosine, f"cos {angle}")]
        sums += [(sine / order, f"(1 − cos {angle})"), (cosine / order, f"sin {angle}")]
    for name, symbol, terms, unit in (
        ("Excess torque", excess, rates, "N*m"),
        ("Energy gained", f"∫({excess}) dθ", sums, "J"),
    ):
        text = " + ".join(f"{sheet.show.number(value, unit, 5)} {wave}" for value, wave in terms if value)
        sheet.working.append(Formula(name, f"{symbol} = {text.replace('+ −', '− ')}", "", sheet.show.unit(unit).text))


def _add_triangles(sheet: Worksheet, triangles: Triangles) -> None:
    areas = triangles.areas
    if areas is None:
        return
    if areas.has_scale:
        _add_area_scale(sheet, areas)
    else:
        each = sum(triangles.peaks) * math.pi / 2 / sum(areas.sizes)
        sheet.find(
            "", "Energy in one unit of area", each, "J", "u", "one cylinder's work in a cycle, over its net area"
        )
    for number, size in enumerate(areas.sizes, 1):
        if size:
            formula = f"{figure(size, 10)}·[u]/(π/2)"
            sheet.derive(
                f"peak_torque_{number}", f"Peak of stroke {number}", "N*m", f"T_{{{number}}}", formula, listed=False
            )


def add_press(sheet: Worksheet, press: PressKeys, power: float | None) -> Found:
    energy = _add_operation(sheet, press)
    every = _add_motor(sheet, press, power)
    lasting, label = press.lasting, "Share of the cycle that it takes"
    if press.stroke:
        sheet.let("S", press.stroke, "mm")
        share = sheet.derive("", label, "", "f", "[h]/(2·[S])")
    elif lasting and not lasting.unit:
        share = sheet.let("f", lasting.value)
    elif lasting and every:
        sheet.let("t_{p}", lasting.value, "s")
        share = sheet.derive("", label, "", "f", "[t_{p}]/[t_{c}]")
    else:
        sheet.warn(
            "motor-neglected",
            "The operation's share of the cycle is not known, so the flywheel is taken to give all of its energy. "
            "Give `lasting` or `stroke`, and the rate of working, to count what the motor gives meanwhile.",
        )
        return {"ΔE": sheet.derive("energy_fluctuation", "Fluctuation of energy", "J", "ΔE", "[E_{p}]")}
    if not exceeds(1, share):
        raise CaseError(
            f"one operation takes {figure(100 * share)}% of the cycle, which leaves the flywheel no time to regain "
            f"its share of {sheet.show(energy, 'J')}. Give a shorter one, or fewer operations.",
            "press.lasting",
        )
    sheet.derive("motor_energy", "Given by the motor meanwhile", "J", "E_{m}", "[f]·[E_{p}]")
    return {"ΔE": sheet.derive("energy_fluctuation", "Fluctuation of energy", "J", "ΔE", "[E_{p}] − [E_{m}]")}


def _add_operation(sheet: Worksheet, press: PressKeys) -> float:
    let_known(
        sheet, ("d", press.hole, "mm"), ("c", press.cut, "mm"), ("h", press.plate, "mm"), ("τ_{u}", press.shear, "MPa"),
    )  # fmt: skip
    key, label = "operation_energy", "Energy of one operation"
    if press.energy:
        return sheet.given(key, label, press.energy, "J", "E_{p}")
    sheet.derive("sheared_area", "Sheared area", "mm2", "A_{s}", "π·[d]·[h]" if press.hole else "[c]·[h]")
    if press.energy_per_area:
        energy = press.energy_per_area * sheet["sheared_area"] / 1000
        numbers = f"{figure(press.energy_per_area / 1000)} J/mm² × {figure(sheet['sheared_area'])} mm²"
        return sheet.let("E_{p}", sheet.work(key, label, energy, "J", "E_{p}", "e·A_{s}", numbers), "J")
    sheet.derive("punch_force", "Greatest force on the punch", "N", "F", "[τ_{u}]·[A_{s}]")
    return sheet.derive(key, label, "J", "E_{p}", "[F]·[h]/2")


def _add_motor(sheet: Worksheet, press: PressKeys, power: float | None) -> float | None:
    """Gives the time from one operation to the next."""
    let_known(
        sheet, ("η", press.efficiency, ""), ("t_{c}", press.every, "s"), ("P", power, "W"), ("n", press.per_minute, "")
    )
    label, every = "Time of one cycle", press.every
    if power and (press.every or press.per_minute):
        raise CaseError("the rate of working fixes the motor's power. Leave out whichever is to be found.", "power")
    if power:
        every = sheet.derive(
            "cycle_time", label, "s", "t_{c}", "[E_{p}]/([η]·[P])" if press.efficiency < 1 else "[E_{p}]/[P]"
        )
        sheet.derive("operations_per_minute", "Operations in a minute", "", "n", "60 s/[t_{c}]")
        return every
    if press.per_minute:
        every = sheet.derive("cycle_time", label, "s", "t_{c}", "60 s/[n]")
    if every:
        sheet.derive(
            "power", "Motor's power", "W", "P", "[E_{p}]/([η]·[t_{c}])" if press.efficiency < 1 else "[E_{p}]/[t_{c}]"
        )
    else:
        sheet.lack("the motor's power", "power", 'press.every = "10 s"')
    return every
