"""The clutch in section. Only the faces' diameters are data; the rest is in usual proportions."""

import numpy as np

from drafting.board import pens
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.lettering import SMALL
from drafting.sheet.panels import Given
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.views import View
from drafting.topics.common.analytic.face import WEAR, face_of
from drafting.topics.common.analytic.traced import TracedSheet
from drafting.topics.common.model.face import RubbingFace
from drafting.topics.common.model.shafts import drawn_sense
from drafting.topics.common.views.face import (
    FACE_DATA,
    ON_THE_FACE,
    face_view,
    pressure_chart,
    theory_notes,
)
from drafting.topics.common.views.given import CALCULATED_ONLY, Datum, missing, stated
from drafting.topics.common.views.question import Question, only_for
from drafting.topics.elements.clutch.model import ClutchCase

_DATA = (
    *FACE_DATA, Datum("faces", "Rubbing faces, n"), Datum("plates", "Plates"), Datum("force", "Axial force, W", "N"),
    Datum("torque", "Torque, M", "N*m"), Datum("power", "Power, P", "W"), Datum("springs.count", "Springs, z"),
    Datum("springs.force", "Force of each, F", "N"), Datum("springs.rate", "Rate of each, s", "N/mm"),
    Datum("springs.compression", "Compression, δ", "mm"), Datum("wear", "Wear in all, x", "mm"),
)  # fmt: skip
_DRIVING, _DRIVEN = 45, 135  # the slopes of their hatching


def plate(case: ClutchCase, sheet: TracedSheet) -> Plate:
    face, question = face_of(sheet), Question(case, sheet)
    section = _section(case, face) if sheet.has("area") else None
    pressures = pressure_chart(face, sheet) if sheet.has("pressure_min") else None
    wear = _wear_chart(sheet) if sheet.has("wear_allowed_each") else None
    ring = face_view(face, drawn_sense(case.speed)) if section and not wear and case.face_count <= 2 else None
    assumed = [] if case.faces or case.plates else [Datum("faces", "Rubbing faces, n", "", 2)]
    data = [*_DATA, Datum("theory", "Sized for")] if "theory" in case.model_fields_set else _DATA
    lacking = missing(sheet)
    panels = (
        Given(stated(case, data)),
        question.constants(assumed),
        question.working(),
        theory_notes(question),
        lacking,
        CALCULATED_ONLY,
    )
    needs = only_for(
        (ring, ON_THE_FACE), (pressures, "pressure_*"), (wear, "wear_allowed* *_after_wear"), (lacking, "")
    )
    return Plate(
        "Section and working", [view for view in (section, ring, pressures, wear) if view], panels, only_for=needs
    )


def _section(case: ClutchCase, face: RubbingFace) -> View:
    outer, inner, count = face.outer, face.inner, case.face_count
    wall, lining, disc = 0.09 * outer, 0.035 * outer, 0.035 * outer
    shaft, hub, drum = 0.3 * inner, 0.52 * inner, 1.09 * outer
    stack = count * (lining + disc) - disc  # from the flywheel's face to the pressure plate
    back = stack + wall + 0.3 * outer  # where the springs bear
    middle = (outer + inner) / 2
    # With an odd count the pressure plate turns with the driven shaft, and its springs bear on that shaft's hub.
    covered = count % 2 == 0

    def draw(canvas: Canvas) -> None:
        body = [-2 * wall + 1j * shaft, -2 * wall + 1j * hub, -wall + 1j * hub, complex(-wall, drum + wall / 2)]
        if covered:
            end, lip = back + wall / 2, (inner + hub) / 2
            body += [complex(end, drum + wall / 2), complex(end, lip), complex(back, lip), complex(back, drum)]
        else:
            body += [complex(stack, drum + wall / 2), complex(stack, drum)]
        _ring(canvas, [*body, 1j * drum, 1j * shaft], _DRIVING)
        sleeve = [complex(lining / 2, shaft), complex(lining / 2, hub)]
        if covered:
            sleeve += [complex(stack + 2 * wall, hub), complex(stack + 2 * wall, shaft)]
        else:
            sleeve += [
                complex(back, hub),
                complex(back, outer),
                complex(back + wall, outer),
                complex(back + wall, shaft),
            ]
        _ring(canvas, sleeve, _DRIVEN)
        for number in range(1, count + 1):
            left = number * (lining + disc) - disc
            _ring(canvas, list(Box(left - lining, inner, left, outer).corners))
            reach = (hub, outer) if number % 2 else (inner, drum)
            plate = Box(left, reach[0], left + (wall if number == count else disc), reach[1])
            _ring(canvas, list(plate.corners), _DRIVEN if number % 2 else _DRIVING, 1.2)
        coils = np.linspace(stack + wall, back, 12) + 1j * (
            middle + min(0.07 * outer, (outer - inner) / 2) * (-1) ** np.arange(12)
        )
        ends = -2 * wall - 0.22 * outer, back + wall + 0.22 * outer
        for spring in (coils, coils.conj()):
            canvas.polyline(spring, pens.MEDIUM)
        for left, right in ((ends[0], -lining / 2), (lining / 2, ends[1])):
            canvas.polyline(Box(left, -shaft, right, shaft).corners, pens.MEDIUM, closed=True)
        canvas.line(ends[0] - 3 * canvas.mm, ends[1] + 3 * canvas.mm, pens.CENTRE)
        for radius, offset in ((inner, 8), (outer, 16)):
            canvas.dimension(-1j * radius, 1j * radius, "Ø<>", side=1, offset=-ends[0] / canvas.mm + offset)
        faces = f"{count} rubbing faces" if count > 1 else "1 rubbing face"
        if covered:
            canvas.note(complex(stack - lining / 2, inner), faces, 1 - 1j)
            canvas.note(complex(stack + wall / 2, -inner), "pressure plate", 1 + 2j)
        else:  # the pressure plate reaches the hub, and shuts the linings in
            canvas.note(complex(lining / 2, middle), faces, -1 + 2j)
            canvas.note(complex(stack + wall / 2, outer), "pressure plate", 1 + 2j)
        canvas.note(coils[5:8].conj(), "springs, W", 1 - 1j)
        canvas.note(complex(ends[1] - 0.08 * outer, -shaft), "driven shaft", 1 - 1j)
        canvas.note(complex(-wall, -1.05 * outer), "driving member", -1 - 1j)
        canvas.reserve(ends[1] + 12 * canvas.mm)

    return View(
        "section",
        "Axial section",
        under=draw,
        least=70,
        weight=2.5,
        margin=11,
        remark="Only the faces' diameters are true sizes",
    )


def _ring(canvas: Canvas, upper: list[complex], slope: float | None = None, spacing: float = 2.0) -> None:
    """A ring cut through the axis: above it, and mirrored below. With no `slope` it is a lining, and is filled."""
    for outline in (np.array(upper), np.conj(upper)):
        if slope is None:
            canvas.polyline(outline, pens.THIN, closed=True, fill=pens.BLUE)
        else:
            canvas.hatch(outline, angle=slope, spacing=spacing)
            canvas.polyline(outline, pens.MEDIUM, closed=True)


def _wear_chart(sheet: TracedSheet) -> Chart:
    slack, new, wanted = sheet[f"force_{WEAR}"] / sheet["stiffness"], sheet[f"torque_{WEAR}"], sheet["torque"]

    def draw(plot: Plot) -> None:
        plot.curve([0, slack], [wanted, wanted], pens.HIDDEN)
        plot.canvas.label(plot.at(0.9 * slack, wanted), "to carry", -1j, SMALL)
        plot.curve([0, slack], [new, 0])
        plot.mark(sheet["wear_allowed"], wanted, f"slips at {sheet.show(sheet['wear_allowed'], 'mm')}", 1 + 1j)

    lane = ChartLane(Axis("Torque, worn", "N*m", 0, 1.05 * new), draw)
    return Chart("wear", "Torque as the faces wear", Axis("Wear in all", "mm", 0, slack), [lane], least=60, most=150)
