"""The panels that every topic shares: the numbered steps, the working, and measured beside analytic."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from drafting.board.board import PAPER_CLOSE, PAPER_OPEN, Board
from drafting.board.marks import Step
from drafting.board.reading import Reading
from drafting.case.units import INCH
from drafting.results.analysis import Formula, Result
from drafting.sheet.lettering import subscripted, width_of
from drafting.sheet.panels import Block, Facts, Row, RuledTable, paragraph, prose

_NARROW = 150.0  # mm
_SPECK = 0.75  # mm on the paper
_MOST_SPANS = 4  # more are counted, and not listed


def sentence_of(step: Step, board: Board, facts: Facts) -> str:
    """A step's sentence, with its lengths as they are drawn."""
    if PAPER_OPEN not in step.sentence:
        return step.sentence
    scale = facts.scale_of(board, ())
    pattern = f"{PAPER_OPEN}(.*?){PAPER_CLOSE}"
    return re.sub(pattern, lambda found: _on_paper([float(found[1]) * scale if scale else 888.8], facts), step.sentence)


def _on_paper(lengths: Sequence[float], facts: Facts) -> str:
    """In the unit of the scales: an inch case's are to the inch."""
    if facts.show.units == "in":
        return ", ".join(f"{length / INCH:.2f}" for length in lengths) + "\u00a0in"
    return ", ".join(f"{round(length, 6):.1f}" for length in lengths) + "\u00a0mm"


def ruler_value(result: Result, facts: Facts) -> float | None:
    """What a person reads off the print; None where the ruler is too coarse to give a value."""
    if result.reading is None or facts.ruler is None:
        return result.graphical
    try:
        value = result.reading.read_with(facts.ruler)
    except (ArithmeticError, ValueError):
        return None
    return float(value) + 0.0 if isinstance(value, float | int) and abs(value) < 1e300 else None


@dataclass
class Steps:
    """The recorded steps of some boards. They are numbered through the whole drawing, in the order printed."""

    boards: Sequence[Board]
    title: str = "Construction"

    def told(self) -> Iterator[tuple[Step, Board]]:
        return ((step, board) for board in self.boards for step in board.steps if step.sentence)

    def block(self, width: float, facts: Facts) -> Block:
        rows = []
        for step, board in self.told():
            number = facts.numbers[step]
            row = paragraph(sentence_of(step, board, facts), width, f"{number}.", 7.5)
            rows.append(Row(row.height, row.draw, step=(number, board)))
        return prose(self.title, width, rows, pointer="sheet 8")


class Working(NamedTuple):
    """Formula, numbers and result, line by line."""

    lines: Sequence[Formula]
    title: str = "Working"

    def block(self, width: float, facts: Facts) -> Block:
        if not self.lines:
            return Block([], [])
        outcomes = min(width / 4, max(width_of(line.outcome) for line in self.lines) + 3)
        names = min(width / 4, max(width_of(line.name) for line in self.lines) + 3)
        room, rows = width - names - max(outcomes, 14), []
        for name, formula, numbers, outcome, _ in self.lines:
            whole = " = ".join(filter(None, (formula, numbers)))
            too_long = formula and numbers and width_of(whole) > room - 3
            rows.append([name, f"{formula}\n= {numbers}" if too_long else whole, outcome])
        widths = [names, room, width - names - room] if any(width_of(row[1]) > room - 3 for row in rows) else []
        header = ["Step", "Formula and numbers", "Result"]
        return RuledTable(self.title, header, rows, "llr", widths=widths).block(width, facts)


class Results(NamedTuple):
    """Measured beside analytic, for `keys` or else for every listed result."""

    keys: Sequence[str] | None = None
    title: str = "Results"
    plain_symbols: bool = False  # they need no names to be understood, as v_{C} and ω_{3}

    def chosen(self, facts: Facts) -> list[Result]:
        if self.keys is None:
            return [result for result in facts.results.values() if result.listed]
        return [facts.results[key] for key in self.keys]

    def block(self, width: float, facts: Facts) -> Block:
        return _results_table(self.title, self.chosen(facts), width, facts, self.plain_symbols).block(width, facts)


class Answers(NamedTuple):
    """What the case asks for, in a box, with the direction of each vector."""

    results: Sequence[Result]

    def chosen(self, facts: Facts) -> Sequence[Result]:
        return self.results

    def block(self, width: float, facts: Facts) -> Block:
        table = _results_table("Answers", self.results, width, facts, has_directions=True)
        return replace(table, is_boxed=True).block(width, facts)


def _results_table(
    title: str, results: Sequence[Result], width: float, facts: Facts, plain_symbols: bool = False,
    has_directions: bool = False,
) -> RuledTable:  # fmt: skip
    header = ["Quantity", "On sheet", "Measured", "Analytic", "Diff. %", "Yours"]
    rows = [result_cells(result, facts) for result in results]
    if has_directions:
        header.insert(-1, "At")
        for result, row in zip(results, rows, strict=True):
            row.insert(-1, "" if result.direction is None else f"{result.direction:.1f}°")
    kept = [column for column in range(len(header)) if any(row[column] for row in rows)]
    # Beside the student's column, or in a narrow one, long names would double the table's length.
    is_short_of_room = (plain_symbols and width < _NARROW) or any(row[-1] for row in rows)
    if is_short_of_room and sum(max(width_of(row[at]) for row in (header, *rows)) + 3 for at in kept) > width:
        rows = [[result.symbol or result.label, *row[1:]] for result, row in zip(results, rows, strict=True)]
    notes = [f"{result.symbol or result.label}: {result.note.rstrip('.')}." for result in results if result.note]
    header, rows = [header[at] for at in kept], [[row[at] for at in kept] for row in rows]
    return RuledTable(title, header, rows, "lrrrrrr", " ".join(notes))


def result_cells(result: Result, facts: Facts) -> list[str]:
    """Name, length on the sheet, measured, analytic, difference, and the student's answer."""
    if result.senses:  # they may name points, as "along O4E" does
        forwards, backwards = map(subscripted, result.senses)
        if (forwards, backwards) != result.senses:
            result = replace(result, senses=(forwards, backwards))
    name = f"{result.label}, {result.symbol}" if result.symbol else result.label
    analytic = result.in_words(result.analytic, facts.show, brief=True)
    answer = facts.answers.get(result.key)
    yours = f"{answer.text} {'✓' if answer.ok else '✗'}" if answer else ""
    if result.reading is None:
        return [name, "", "", analytic, "", yours]
    if facts.ruler is None:
        # The widest that these cells can become, so that the layout chosen now still holds then.
        widest = result.in_words(result.analytic and result.analytic * 1.0111, facts.show, brief=True)
        return [name, _on_sheet(result.reading, facts), f"{widest}\u00a0", analytic, "−88.8", yours]
    read = ruler_value(result, facts)
    difference = "—"
    if read is not None and result.analytic and not _is_speck(result.reading, facts):
        gap = read - result.analytic
        gap = (gap + 180) % 360 - 180 if result.unit == "deg" else gap
        percent = round(100 * gap / result.analytic, 1)
        difference = "0.0" if not percent else f"{percent:+.{1 if abs(percent) < 100 else 0}f}".replace("-", "−")
    measured = result.in_words(read, facts.show, brief=True)
    return [name, _on_sheet(result.reading, facts), measured, analytic, difference, yours]


def _is_speck(reading: Reading, facts: Facts) -> bool:
    """Read from lengths so short on the paper that a percentage would tell only of the ruler."""
    scaled = [(span, facts.scale_of(span.board, span.points)) for span in reading.spans]
    is_short = [not span.is_angle and bool(scale and abs(span.value) * scale < _SPECK) for span, scale in scaled]
    return bool(is_short) and all(is_short)


def _on_sheet(reading: Reading, facts: Facts) -> str:
    """The lengths and angles that a value was read from. Before the scales are known, the widest that they can be."""
    spans = list(dict.fromkeys(reading.spans))
    if len(spans) > _MOST_SPANS:
        return f"{len(spans)}\u00a0readings"
    if facts.ruler is None:
        return _on_paper([888.8] * len(spans), facts)
    angles, lengths = [], []
    for span in spans:
        scale, read = facts.scale_of(span.board, span.points), abs(facts.ruler(span))
        if span.is_angle and span.board in facts.boards:
            angles.append(f"{read:.1f}°")
        elif scale:
            lengths.append(read * scale)
    return ", ".join([_on_paper(lengths, facts), *angles] if lengths else angles) or "—"
