"""Reading the analytic working back as a student would, with a calculator and the solver's results."""

import math
import re

from drafting import solving
from drafting.sheet.panels import RuledTable
from drafting.topics.linkage.analytic.results import at_instant
from drafting.topics.linkage.position.diagnosis import assemble
from drafting.topics.linkage.working.panel import BoxedValues, EquationGroup, EquationLine, LinearSystem
from drafting.topics.linkage.working.plates import working_plates

_MM = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8}
_TOKEN = re.compile(r"cos\^\{−1\}|sin|cos|\w_\{[^}]*\}|Δ|[\d.]+|\S")
_CODE = {"−": "-", "×": "*", "²": "**2", "°": "", "√": "sqrt", "cos^{−1}": "acos"}
_FUNCTIONS = {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "sqrt": math.sqrt,
}


def worked(document):
    """The case, its assembly, its analysis and the plate of its working."""
    problem = solving.load(document)
    case, assembly = problem.case, assemble(problem.case)[0]
    analysis = solving.solve(problem)[1].analysis if case.ask else at_instant(case, assembly)
    return case, assembly, analysis, working_plates(case, assembly, analysis)[0]


def sections(plate):
    """Those of the loops."""
    panels = [panel for panel in plate.panels if isinstance(panel, EquationGroup)]
    return {panel.title: panel.lines for panel in panels if "series" not in panel.title}


def table(plate, title):
    found = next(panel for panel in plate.panels if isinstance(panel, RuledTable) and panel.title == title)
    return [[cell.replace("\u00a0", " ") for cell in row] for row in found.rows]


def texts(lines):
    for line in lines:
        if isinstance(line, LinearSystem):
            yield from line.equations
            for row, right in zip(line.matrix, line.right, strict=True):
                yield " + ".join(f"({a}) {x}" for a, x in zip(row, line.unknowns, strict=True)) + f" = {right}"
        elif isinstance(line, BoxedValues):
            yield from line.statements
        elif isinstance(line, EquationLine):
            yield line.text


def evaluated(text, values):
    """Factors that stand side by side are multiplied."""
    text = re.sub(r"(sin|cos) ([\d.]+°|θ_\{\d+\})", r"\1(\2)", text)
    code, ends_factor = "", False
    for token in _TOKEN.findall(text):
        is_number = token in values or token[0].isdecimal()
        if ends_factor and (is_number or token in ("(", "sin", "cos")):
            code += "*"
        code += f"({values[token]})" if token in values else _CODE.get(token, token)
        ends_factor = is_number or token in ")²°"
    return eval(code, dict(_FUNCTIONS))


def solver_values(assembly, analysis, plate, millimetres):
    """Every symbol, in a unit of length. Only the constant lengths and the starts of travels are not the solver's."""
    chain, values, results = assembly.chain, {}, analysis.results
    for row in table(plate, "Vectors"):
        if found := re.fullmatch(r"(\S+) = (\S+) (\w+)", row[3]):
            values[found[1]] = float(found[2]) * _MM[found[3]] / millimetres
    places = dict(assembly.points)
    for body in chain.moving:
        for letter, key in zip("θωα", ("angle", "omega", "alpha"), strict=True):
            values[f"{letter}_{{{chain.number(body)}}}"] = analysis[f"{key}_{body}"]
    for body, slide in chain.slides.items():
        for letter, key, size in (("s", "slide", 1), ("v", "slide_v", 1000), ("a", "slide_a", 1000)):
            values[f"{letter}_{{{chain.number(body)}}}"] = analysis[f"{key}_{body}"] * size / millimetres
        for row in table(plate, "Vectors"):
            if row[0] == f"S_{{{chain.number(body)}}}":
                places.setdefault(re.sub(r"[_{}]", "", row[2].split()[0]), assembly.guide(slide).through)
    for name, at in places.items():
        values |= {f"x_{{{name}}}": at.real / millimetres, f"y_{{{name}}}": at.imag / millimetres}
    for name in assembly.points:
        for letter in "va":
            result, comma = results[f"{letter}_{name}"], "," if name.islower() else ""
            size, turn = result.analytic * 1000 / millimetres, math.radians(result.direction or 0)
            values[f"{letter}_{{{name}}}"] = size
            values[f"{letter}_{{{name}{comma}x}}"] = size * math.cos(turn)
            values[f"{letter}_{{{name}{comma}y}}"] = size * math.sin(turn)
    return values


def wrong_equations(document):
    """Those that the solver's values do not satisfy, to the figures printed."""
    _, assembly, analysis, plate = worked(document)
    wrong = []
    for order, (lines, unit) in enumerate(zip(sections(plate).values(), ("mm", "m/s", "m/s2"), strict=True)):
        millimetres = _MM[re.search(r"Lengths are in (\w+)", lines[0].text)[1]]
        values = solver_values(assembly, analysis, plate, millimetres)
        typical = analysis.magnitude(unit).typical * (1000 if order else 1) / millimetres
        for text in texts(lines):
            if not _holds(text.replace("\u00a0", " "), values, millimetres, typical):
                wrong.append(text)
    return wrong


def _holds(text, values, millimetres, typical):
    text, _, direction = text.partition(", at ")
    sides = text.split(" = ")
    if "±" in text:
        return _roots_hold(values[sides[0]], sides[1], sides[2].split(" or "))
    if sides[0] == "Δ":
        values["Δ"] = evaluated(sides[-1], {})
    numbers = [_in_unit(side, values, millimetres) for side in sides]
    if sides[0].startswith("θ") and len(sides[0]) < 8:
        return _same_angle(*numbers, 1e-3)
    if direction:
        x, y = (values[f"{sides[0][:-1]}{',' * sides[0][3].islower()}{axis}}}"] for axis in "xy")
        if not _same_angle(math.degrees(math.atan2(y, x)), evaluated(direction, {}), 1e-3):
            return False
    if "Δ" in text:
        # Cramer's rule is a difference of products, and keeps the figures of the larger.
        products = re.split(r" − ", sides[1].removesuffix(") / Δ").removeprefix("(" if sides[0] != "Δ" else ""))
        typical = sum(abs(evaluated(each, {})) for each in products) / (abs(values["Δ"]) if sides[0] != "Δ" else 1)
    elif len(sides) == 3 and " cos (θ" in sides[1] and "_" not in sides[2] and sides[2][-1].isdigit():
        typical = float(sides[1].split()[0])
    elif sides[0][0] in "ωα" and " " not in sides[0]:
        typical = 0
    return max(numbers) - min(numbers) <= 2e-4 * max(typical, *map(abs, numbers))


def _in_unit(side, values, millimetres):
    if found := re.fullmatch(r"(.*) (mm|cm|m|in|ft|rad)(/s²?)?", side):
        return evaluated(found[1], values) * _MM.get(found[2], millimetres) / millimetres
    return evaluated(side, values)


def _same_angle(first, second, within):
    return abs((first - second + 180) % 360 - 180) <= within


def _roots_hold(angle, formula, roots):
    printed = [evaluated(root, {}) for root in roots]
    keyed_in = [evaluated(formula.replace("±", sign), {}) for sign in "+-"]
    agree = all(_same_angle(*pair, 0.1) for pair in zip(printed, keyed_in, strict=True))
    return agree and any(_same_angle(angle, root, 1e-3) for root in printed)
