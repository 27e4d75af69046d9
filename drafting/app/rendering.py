"""From a problem to the bytes of every file, before anything is written."""

from collections.abc import Collection, Iterable
from pathlib import PurePosixPath

from drafting import solving
from drafting.app.drafted import Drafted
from drafting.app.record import RESULTS
from drafting.case.dotted import dotted_values
from drafting.case.errors import CaseError, suggest
from drafting.case.literals import described
from drafting.export.missing_glyphs import missing_glyphs
from drafting.export.own_font import font_face
from drafting.export.results_json import as_json, results_document
from drafting.sheet.drawing import compose
from drafting.sheet.lettering import is_plain
from drafting.solving import Problem

SOLID_FORMATS = ("stl", "step")
FORMATS = ("svg", "dxf", "pdf", "png", "html", "animation", *SOLID_FORMATS)
DEFAULT_FORMATS = ("svg", "dxf", "pdf")


def read_formats(formats: str | Iterable[str]) -> list[str]:
    typed = formats if isinstance(formats, str) else ",".join(map(str, formats))
    names = typed.lower().replace(",", " ").split()
    for name in names or [""]:
        if name not in FORMATS:
            raise CaseError(f"{described(name)} is not a format. {suggest(name, FORMATS)}", "format")
    return names


def draft(problem: Problem, is_lenient: bool = False) -> Drafted:
    drafted = laid_out(problem, is_lenient)
    ink(drafted)
    return drafted


def laid_out(problem: Problem, is_lenient: bool = False) -> Drafted:
    """With no sheet inked yet."""
    drafted = Drafted(*solving.solve(problem), is_lenient)
    case = drafted.problem.case
    with solving.blaming(problem.source):
        answers = drafted.marking.column() if case.answers else {}
        drafted.plates = drafted.solution.plates()
        plates = list(drafted.plates)
        if case.part.drawing:
            from drafting.workshop.plates import workshop_plates

            plates += workshop_plates(drafted.solution.parts(), case)
        drafted.drawing = compose(case, drafted.title, plates, drafted.analysis, answers)
    return drafted


def ink(drafted: Drafted, only: int | None = None) -> None:
    """Every sheet, or `only` that one; and warn of any letters that cannot be printed.

    Such a letter is one that was typed, and might stand on any sheet.
    """
    is_all_plain = all(is_plain(str(value)) for _, value in dotted_values(drafted.problem.document))
    with solving.blaming(drafted.problem.source):
        sheets = [drafted.drawing.sheet(only)] if only and is_all_plain else drafted.drawing.sheets
    if notice := missing_glyphs(sheets):
        drafted.analysis.warn(*notice)


def files_of(drafted: Drafted, formats: Collection[str]) -> dict[str, bytes]:
    """Contents by path within the case's folder. Each writer's library is imported only if it is wanted."""
    sheets, case = drafted.drawing.sheets, drafted.problem.case
    files: dict[str, bytes] = {}
    if "svg" in formats:
        from drafting.export.svg import sheet_svg

        font = font_face(sheets)
        files |= {f"sheet-{number}.svg": sheet_svg(sheet, font) for number, sheet in enumerate(sheets, 1)}
    if "dxf" in formats:
        from drafting.export.dxf import sheet_dxf

        version = case.part.dxf_version
        files |= {f"sheet-{number}.dxf": sheet_dxf(sheet, version) for number, sheet in enumerate(sheets, 1)}
    if "png" in formats:
        from drafting.export.png import sheet_png

        files |= {f"sheet-{number}.png": sheet_png(sheet) for number, sheet in enumerate(sheets, 1)}
    if "pdf" in formats:
        from drafting.export.pdf import sheets_pdf

        files["sheets.pdf"] = sheets_pdf(sheets, drafted.problem.case.sheet.print_on)
    with solving.blaming(drafted.problem.source):
        if parts := drafted.solution.parts():
            from drafting.export.parts import part_files, stock_files

            cutting = drafted.solution.cutting(case)
            files |= part_files(cutting, formats, drafted.analysis) | stock_files(cutting, formats, drafted.analysis)
        if any(name in formats for name in SOLID_FORMATS):
            from drafting.export.solids import solid_files

            files |= solid_files(parts, drafted.solution.solids(), case, formats, drafted.analysis)
        files |= {name: text.encode("utf-8") for name, text in drafted.solution.files().items()}
    if "html" in formats:
        from drafting.app.standalone import standalone_html

        files["steps.html"] = standalone_html(drafted)
    if "animation" in formats:
        from drafting.app.animation import animation_files

        files |= animation_files(drafted)
    document = results_document(case.kind, drafted.title, drafted.analysis, drafted.drawing)
    if stems := sorted({PurePosixPath(name).stem for name in files if name.startswith("parts/")}):
        document["parts"] = stems
    files[RESULTS] = as_json(document).encode("utf-8")
    return files
