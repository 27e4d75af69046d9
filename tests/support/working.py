"""Checks that any topic can be put to: its printed working, and its answer to altered numbers."""

import math
import re

import drafting
from drafting import solving
from drafting.case.dotted import with_values
from tests.support.cases import drafted

_LBF, _INCH = 4.4482216152605, 25.4
# In N, mm and seconds.
_UNITS = {
    "mm": 1, "cm": 10, "m": 1e3, "in": _INCH, "mm²": 1, "cm²": 100, "m²": 1e6, "in²": _INCH**2,
    "N": 1, "kN": 1e3, "lbf": _LBF, "N/mm": 1, "lbf/in": _LBF / _INCH, "N·m": 1e3, "kN·m": 1e6, "lbf·in": _LBF * _INCH,
    "J": 1e3, "MPa": 1, "psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2, "W": 1e3, "kW": 1e6,
    "hp": 6600 * _LBF * _INCH, "m/s": 1e3, "in/s": _INCH, "rev/s": 1, "rpm": 1 / 60, "h": 3600, "min/h": 1 / 60,
    "Pa·s": 1e-6, "cP": 1e-9, "μreyn": 1e-6 * _LBF / _INCH**2, "mm³/s": 1, "in³/s": _INCH**3, "K": 1,
    "kg/m³": 1e-12, "J/(kg·K)": 1e6, "W/(m²·K)": 1e-3, "kg/m": 1e-6, "kg": 1e-3, "Hz": 1, "W/N": 1e3, "rad": 1,
}  # fmt: skip
_UNIT = "|".join(map(re.escape, sorted(_UNITS, key=len, reverse=True)))
_SIGNS = {"×": "*", "−": "-", "π": "pi", "²": "**2", "³": "**3", "⁴": "**4", "⁶": "**6", "^{": "**(", "}": ")"}


def _evaluated(text, bare_inches):
    def quantity(found):
        if bare_inches:
            return found[1] + ("*1000" if found[2] == "ksi" else "")
        return f"({found[1]}*{_UNITS[found[2]]})"

    text = re.sub(r"(.*), rounded up", r"ceil(\1)", text)
    text = re.sub(rf"([\d.]+(?:e-?\d+)?)\s({_UNIT})", quantity, text)
    text = re.sub(r"\|(.*)\|", r"abs(\1)", re.sub(r"√([\d.]+)", r"√(\1)", text)).replace("√", "sqrt")
    text = re.sub(r"([\d.]+)°", r"(\1*pi/180)", re.sub(r"\b(sin|cos) ([\d.]+°?)", r"\1(\2)", text))
    for sign, code in _SIGNS.items():
        text = text.replace(sign, code)
    return eval(text, vars(math) | {"ln": math.log, "nearest": round})


def wrong_lines(document):
    """The lines of working whose numbers, keyed in as printed, do not give the printed result."""
    problem = solving.load(document)
    sheet = problem.topic.analyse(problem.case)
    bare_inches = problem.case.units == "in" and not sheet.with_units
    lines = [line for line in sheet.working if line.numbers]
    assert lines
    return [
        line
        for line in lines
        if not math.isclose(_evaluated(line.numbers, bare_inches), _evaluated(line.outcome, bare_inches), rel_tol=3e-3)
    ]


def _leaves(value, path=()):
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from _leaves(inner, (*path, str(key)))
    elif found := re.fullmatch(r"(-?[\d.]+)(.*)", str(value)):
        yield ".".join(path), float(found[1]), found[2]


def mutants(document, factors=(0, -1, 1000, 0.001)):
    """The case with each number changed in turn, and with each key removed."""
    for key, number, unit in _leaves(document):
        for factor in factors:
            yield with_values(document, {key: f"{number * factor:.12g}{unit}"})
    for gone in document:
        yield {key: value for key, value in document.items() if key != gone}


def outcomes(documents, drawn_every=12):
    """How many are solved and how many refused; anything else raises. Some of the solved are drawn."""
    solved = refused = 0
    for document in documents:
        try:
            results = drafting.solve(document)
            assert "disagreement" not in {code for code, _ in results.warnings}, document
            solved += 1
            if solved % drawn_every == 0:
                drafted(document)
        except drafting.CaseError as error:
            assert not re.search(r"\bnan\b|\binf\b", str(error)), document
            refused += 1
    return solved, refused


def values(document):
    return {key: result.analytic for key, result in drafting.solve(document).items()}


def hint(document, **answers):
    """The code of the hint that the first answer draws."""
    verdict = drafting.check({**document, "answers": answers})[next(iter(answers))]
    assert not verdict.ok
    return verdict.hint and verdict.hint.code
