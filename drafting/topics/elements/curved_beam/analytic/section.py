"""What bending asks of a section: its area, centroid, second moment and ∫dA/r."""

import math

from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.elements.curved_beam.model import CurvedBeamCase, SectionStrip

Names = tuple[str, str, str]  # a line's result key, label and symbol
_WHOLE_SECTION = [("area", "Area", "A"), ("centroid_radius", "Centroid", "R"), ("", "∫dA/r", "J")]


def work_section(case: CurvedBeamCase, sheet: TracedSheet) -> float:
    """Leaves A, R and R_n on the worksheet, and gives the second moment about the centroid."""
    return _round(case, sheet) if case.section.circle else _of_strips(case.strips, sheet)


def _round(case: CurvedBeamCase, sheet: TracedSheet) -> float:
    diameter, bore = case.diameters
    sheet.let("h", diameter, "mm")
    sheet.let("d_{b}", bore, "mm")
    formula = "π·([h]² − [d_{b}]²) / 4" if bore else "π·[h]² / 4"
    sheet.find("area", "Area", math.pi * (diameter**2 - bore**2) / 4, "mm2", "A", formula)
    radius = sheet.find("centroid_radius", "Centroid", case.inner + diameter / 2, "mm", "R", "[R_{i}] + [h]/2")
    neutral = sum(math.sqrt(radius**2 - size**2 / 4) for size in (diameter, bore)) / 2
    formula = "(√([R]² − [h]²/4) + √([R]² − [d_{b}]²/4)) / 2" if bore else "(√[R_{i}] + √[R_{o}])² / 4"
    sheet.find("neutral_radius", "Neutral axis", neutral, "mm", "R_{n}", formula)
    return math.pi * (diameter**4 - bore**4) / 64


def _of_strips(strips: list[SectionStrip], sheet: TracedSheet) -> float:
    if len(strips) == 1:
        parts = [_work_strip(strips[0], _WHOLE_SECTION, sheet)]
        area, centroid, _ = parts[0]
        formula = "[A] / [J]"
    else:
        numbers = range(1, len(strips) + 1)
        parts = [_work_strip(strip, _names_for(at), sheet) for at, strip in zip(numbers, strips, strict=True)]
        area = sum(part_area for part_area, _, _ in parts)
        centroid = sum(part_area * radius for part_area, radius, _ in parts) / area
        sheet.find("area", "Area", area, "mm2", "A", " + ".join(f"[A_{{{at}}}]" for at in numbers))
        moments = " + ".join(f"[A_{{{at}}}]·[r_{{{at}}}]" for at in numbers)
        sheet.find("centroid_radius", "Centroid", centroid, "mm", "R", f"({moments}) / [A]")
        formula = f"[A] / ({' + '.join(f'[J_{{{at}}}]' for at in numbers)})"
    sheet.find(
        "neutral_radius", "Neutral axis", area / sum(integral for _, _, integral in parts), "mm", "R_{n}", formula
    )
    return sum(
        _own_inertia(strip) + part_area * (radius - centroid) ** 2
        for strip, (part_area, radius, _) in zip(strips, parts, strict=True)
    )


def _names_for(number: int) -> list[Names]:
    return [
        ("", f"Strip {number}, {what}", f"{letter}_{{{number}}}")
        for what, letter in (("area", "A"), ("centroid", "r"), ("∫dA/r", "J"))
    ]


def _work_strip(strip: SectionStrip, names: list[Names], sheet: TracedSheet) -> tuple[float, float, float]:
    """Its area, the radius of its centroid, and its ∫dA/r."""
    inner, depth, near, far = strip
    for symbol, size in (
        ("r_{i}", inner),
        ("r_{o}", strip.outer),
        ("t", depth),
        ("b", near),
        ("b_{i}", near),
        ("b_{o}", far),
    ):
        sheet.let(symbol, size, "mm")
    formulas: tuple[str, ...]
    if near == far:
        formulas = "[b]·[t]", "[r_{i}] + [t]/2", "[b]·ln([r_{o}]/[r_{i}])"
    else:
        formulas = (
            "[t]·([b_{i}] + [b_{o}]) / 2",
            "[r_{i}] + [t]·([b_{i}] + 2·[b_{o}]) / (3·([b_{i}] + [b_{o}]))",
            "([b_{i}]·[r_{o}] − [b_{o}]·[r_{i}])·ln([r_{o}]/[r_{i}]) / [t] − ([b_{i}] − [b_{o}])",
        )
    if names is _WHOLE_SECTION:  # whose depth and radii have their symbols already
        formulas = tuple(formula.replace("[t]", "[h]").replace("[r_", "[R_") for formula in formulas)
    centroid = inner + depth * (near + 2 * far) / (3 * (near + far))
    integral = (near + (near - far) * inner / depth) * math.log1p(depth / inner) - (near - far)
    values = depth * (near + far) / 2, centroid, integral
    for (key, label, symbol), value, unit, formula in zip(names, values, ("mm2", "mm", "mm"), formulas, strict=True):
        sheet.find(key, label, value, unit, symbol, formula)
    return values


def _own_inertia(strip: SectionStrip) -> float:
    _, depth, near, far = strip
    return depth**3 * (near**2 + 4 * near * far + far**2) / (36 * (near + far))
