"""The worksheet that every task starts from, and how a link's length goes onto it."""

from drafting.results.worksheet import Worksheet
from drafting.topics.synthesis.model.tasks import LETTERS, Task

LABELS = {name: name.capitalize() for name in LETTERS} | {"rod": "Connecting rod", "lever": "Slotted lever"}
FROM_ALL_LENGTHS = ("structural_error*", "grashof", "limit_*", "transmission_angle_working")


def length_key(name: str) -> str:
    return name if name in ("offset", "stroke") else f"length_{name}"


def worksheet(task: Task) -> Worksheet:
    sheet = Worksheet(show=task.show, with_units=task.show.units not in ("mm", "in"))
    sheet.judge_by("deg", 360)
    sheet.judge_by("", 1)
    judge_lengths(sheet, *task.lengths.values())
    for name, length in task.lengths.items():
        sheet.given(length_key(name), LABELS[name], length, "mm", LETTERS[name])
        if name in task.chosen:
            sheet.results[length_key(name)].note = "chosen"
    return sheet


def judge_lengths(sheet: Worksheet, *typical: complex) -> None:
    sheet.judge_by("mm2", sheet.judge_by("mm", *typical).typical ** 2)


def leads_to(sheet: Worksheet, symbol: str, *keys: str) -> None:
    """Mark a symbol's line as the working of some results, for when they are asked for."""
    for at, line in enumerate(sheet.working):
        if line.formula.startswith(f"{symbol} = "):
            sheet.working[at] = line._replace(keys=(*line.keys, *keys))


def find_length(sheet: Worksheet, name: str, formula: str, note: str = "") -> float:
    """With its sign, which later formulas need. Only an offset keeps it as a result."""
    length = sheet.derive("", LABELS[name], "mm", LETTERS[name], formula)
    leads_to(sheet, LETTERS[name], *FROM_ALL_LENGTHS)
    sheet.add(
        length_key(name), LABELS[name], length if name == "offset" else abs(length), "mm", LETTERS[name], note=note
    )
    return length


def find_bearing(sheet: Worksheet, key: str, label: str, symbol: str, way: complex, across: str, up: str) -> float:
    """The angle, within half a turn either way, of a vector whose two parts have the formulas `across` and `up`."""
    if abs(way.real) >= abs(way.imag):
        formula = f"atan({up} / {across})"
        if way.real <= 0:
            formula += " + 180°" if way.imag >= 0 else " − 180°"
    else:
        formula = f"{'' if way.imag > 0 else '−'}90° − atan({across} / {up})"
    return sheet.derive(key, label, "deg", symbol, formula)
