"""The relations between a flywheel's quantities, each turned for every one that it can find."""

import re
from collections.abc import Collection, Iterable
from functools import cache
from typing import NamedTuple


class RelationTerm(NamedTuple):
    key: str  # of the result; empty for a mere step
    label: str
    unit: str


class RelationRule(NamedTuple):
    symbol: str
    formula: str

    @property
    def needs(self) -> frozenset[str]:
        return _symbols_in(self.formula)


TERMS = {
    "ΔE": RelationTerm("energy_fluctuation", "Fluctuation of energy", "J"),
    "C_{E}": RelationTerm("energy_coefficient", "Coefficient of fluctuation of energy", ""),
    "W": RelationTerm("work_per_cycle", "Work in a cycle", "J"),
    "T_{m}": RelationTerm("mean_torque", "Mean turning moment", "N*m"),
    "P": RelationTerm("power", "Power", "W"),
    "Θ": RelationTerm("", "Cycle", "rad"),
    "N": RelationTerm("speed_mean", "Mean speed", "rpm"),
    "N_{max}": RelationTerm("speed_max", "Greatest speed", "rpm"),
    "N_{min}": RelationTerm("speed_min", "Least speed", "rpm"),
    "ΔN": RelationTerm("speed_range", "Range of speed", "rpm"),
    "ω": RelationTerm("", "Mean angular velocity", "rad/s"),
    "ω_{max}": RelationTerm("", "Greatest angular velocity", "rad/s"),
    "ω_{min}": RelationTerm("", "Least angular velocity", "rad/s"),
    "v": RelationTerm("velocity_mean", "Mean velocity at the radius of gyration", "m/s"),
    "v_{max}": RelationTerm("velocity_max", "Greatest velocity at that radius", "m/s"),
    "v_{min}": RelationTerm("velocity_min", "Least velocity at that radius", "m/s"),
    "C_{s}": RelationTerm("speed_fluctuation", "Coefficient of fluctuation of speed", ""),
    "I": RelationTerm("inertia", "Moment of inertia", "kg*m2"),
    "m": RelationTerm("mass", "Mass", "kg"),
    "k": RelationTerm("gyration", "Radius of gyration", "mm"),
    "E": RelationTerm("kinetic_energy", "Kinetic energy at mean speed", "J"),
    "ΔT_{max}": RelationTerm("excess_torque_max", "Greatest excess torque", "N*m"),
    "ΔT_{min}": RelationTerm("excess_torque_min", "Least excess torque", "N*m"),
    "ΔT": RelationTerm("excess_torque", "Excess torque at θ", "N*m"),
    "α_{max}": RelationTerm("alpha_max", "Greatest acceleration", "rad/s2"),
    "α_{min}": RelationTerm("alpha_min", "Least acceleration", "rad/s2"),
    "α": RelationTerm("alpha", "Acceleration at θ", "rad/s2"),
    "ρ": RelationTerm("", "Density", "kg/m3"),
    "λ": RelationTerm("", "Width over thickness", ""),
    "q": RelationTerm("", "Rim's share of the inertia", ""),
    "σ": RelationTerm("rim_stress", "Hoop stress in the rim", "MPa"),
    "D": RelationTerm("rim_diameter", "Mean diameter of the rim", "mm"),
    "m_{R}": RelationTerm("rim_mass", "Mass of the rim", "kg"),
    "A": RelationTerm("rim_area", "Cross-section of the rim", "mm2"),
    "t": RelationTerm("rim_thickness", "Thickness of the rim", "mm"),
    "b": RelationTerm("rim_width", "Width of the rim", "mm"),
}

# Of several for one symbol, the first that can be worked is used.
_WHEEL = """
    N = ([N_{max}] + [N_{min}])/2
    N = [N_{max}]/(1 + [C_{s}]/2)
    N = [N_{min}]/(1 − [C_{s}]/2)
    N = [N_{max}] − [ΔN]/2
    N = [N_{min}] + [ΔN]/2
    v = ([v_{max}] + [v_{min}])/2
    v = [v_{max}]/(1 + [C_{s}]/2)
    v = [v_{min}]/(1 − [C_{s}]/2)
    ω = 2π·[N]/60
    N = 60·[ω]/2π
    C_{s} = [ΔN]/[N]
    C_{s} = ([N_{max}] − [N_{min}])/[N]
    C_{s} = 2·([N_{max}] − [N])/[N]
    C_{s} = 2·([N] − [N_{min}])/[N]
    C_{s} = ([v_{max}] − [v_{min}])/[v]
    C_{s} = 2·([v_{max}] − [v])/[v]
    C_{s} = 2·([v] − [v_{min}])/[v]
    T_{m} = [P]/[ω]
    P = [T_{m}]·[ω]
    W = [T_{m}]·[Θ]
    ΔE = [C_{E}]·[W]
    C_{E} = [ΔE]/[W]
    k = [D]/2
    v = √([σ]/[ρ])
    ω = [v]/[k]
    k = [v]/[ω]
    I = [m]·[k]²
    k = √([I]/[m])
    I = [ΔE]/([ω]²·[C_{s}])
    m = [I]/[k]²
    m = [ΔE]/([v]²·[C_{s}])
    C_{s} = [ΔE]/([I]·[ω]²)
    ΔE = [I]·[ω]²·[C_{s}]
    v = [ω]·[k]
    C_{s} = [ΔE]/([m]·[v]²)
    ΔE = [m]·[v]²·[C_{s}]
    ω = [P]/[T_{m}]
    ω = √([ΔE]/([I]·[C_{s}]))
    v = √([ΔE]/([m]·[C_{s}]))
    N_{max} = [N]·(1 + [C_{s}]/2)
    N_{min} = [N]·(1 − [C_{s}]/2)
    v_{max} = [v]·(1 + [C_{s}]/2)
    v_{min} = [v]·(1 − [C_{s}]/2)
    ω_{max} = 2π·[N_{max}]/60
    ω_{min} = 2π·[N_{min}]/60
    ω_{min} = √([ω_{max}]² − 2·[ΔE]/[I])
    ω_{max} = √([ω_{min}]² + 2·[ΔE]/[I])
    N_{min} = 60·[ω_{min}]/2π
    N_{max} = 60·[ω_{max}]/2π
    v_{min} = √([v_{max}]² − 2·[ΔE]/[m])
    v_{max} = √([v_{min}]² + 2·[ΔE]/[m])
    ΔN = [C_{s}]·[N]
    E = [I]·[ω]²/2
    E = [m]·[v]²/2
    α = [ΔT]/[I]
    α_{max} = [ΔT_{max}]/[I]
    α_{min} = [ΔT_{min}]/[I]
"""
_RIM = """
    D = 2·[k]
    σ = [ρ]·[v]²
    b = [λ]·[t]
    t = [b]/[λ]
    A = [b]·[t]
    m_{R} = π·[D]·[A]·[ρ]
    m = [m_{R}]/[q]
    m_{R} = [q]·[m]
    A = [m_{R}]/(π·[D]·[ρ])
    t = √([A]/[λ])
    t = [A]/[b]
    b = [A]/[t]
"""


@cache
def _symbols_in(formula: str) -> frozenset[str]:
    return frozenset(re.findall(r"\[(.+?)\]", formula))


def _rules(text: str) -> tuple[RelationRule, ...]:
    return tuple(RelationRule(*line.strip().split(" = ")) for line in text.strip().splitlines())


_WHEEL_RULES, _RIM_RULES = _rules(_WHEEL), _rules(_RIM)


@cache
def reachable(known: frozenset[str], has_rim: bool) -> dict[str, RelationRule]:
    """Every symbol that can be found, in order, with the rule that finds it."""
    found: dict[str, RelationRule] = {}
    have = set(known)
    rules = _WHEEL_RULES + _RIM_RULES if has_rim else _WHEEL_RULES
    while rule := next((rule for rule in rules if rule.symbol not in have and rule.needs <= have), None):
        found[rule.symbol] = rule
        have.add(rule.symbol)
    return found


def steps_to(wanted: Iterable[str], known: Collection[str], has_rim: bool) -> list[RelationRule]:
    """The rules that lead to those of `wanted` that can be found."""
    needed, steps = set(wanted), []
    for rule in reversed(reachable(frozenset(known), has_rim).values()):
        if rule.symbol in needed:
            needed |= rule.needs
            steps.append(rule)
    return steps[::-1]
