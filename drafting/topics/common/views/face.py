"""A rubbing face seen along its shaft, and the pressure across it."""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import arc_points
from drafting.results.analysis import Analysis
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.charts import Axis, Chart, ChartLane, Plot
from drafting.sheet.panels import Notes
from drafting.sheet.views import View
from drafting.topics.common.analytic.face import WEAR, friction_radius
from drafting.topics.common.model.face import RubbingFace
from drafting.topics.common.views.given import Datum
from drafting.topics.common.views.question import Question
from drafting.topics.common.views.symbols import DASHED_RESULT

FACE_DATA = (
    Datum("outer_diameter", "Outer diameter, 2R", "mm"), Datum("inner_diameter", "Inner diameter, 2r", "mm"),
    Datum("diameter_ratio", "Ratio of diameters, c"), Datum("friction", "Friction, μ"),
    Datum("max_pressure", "Pressure allowed, p", "MPa"), Datum("speed.value", "Speed, N", "rpm"),
)  # fmt: skip
ON_THE_FACE = "area radius_* *_diameter"  # the results that need the face drawn


def theory_notes(question: Question) -> Notes:
    """Of those that the working uses."""
    new = question.rests_on("r_{p}", "W_{p}", "pressure_uniform")
    worn = question.rests_on("r_{w}", "W_{w}", "pressure_max", "pressure_min")
    sentences = (
        (new, "New: the pressure is uniform (subscript p)."),
        (worn, "Worn: the wear is uniform, so pressure × radius is constant (subscript w)."),
        (new and worn, "Under one load, a new face gives the greater torque."),
    )
    text = " ".join(sentence for is_used, sentence in sentences if is_used)
    return Notes("Theories", [text] if text else [])


def face_view(face: RubbingFace, sense: int) -> View:
    def draw(canvas: Canvas) -> None:
        canvas.circle(0, face.outer, fill=pens.SHADE)
        canvas.circle(0, face.inner, fill=pens.WHITE)
        symbols.centre_lines(canvas, 0, face.outer)
        worn = friction_radius(face, WEAR)
        canvas.circle(0, worn, DASHED_RESULT._replace(width=0.25))
        canvas.note(arc_points(0, worn, -60, 30, 4), f"r_{{w}} = {canvas.show.number(worn, 'mm')}", 1 - 1j, pens.BLUE)
        canvas.radius(0, face.outer, "R = <>", (45, 30, 60))
        if face.inner:
            canvas.radius(0, face.inner, "r = <>", (215, 235, 200))
        symbols.turning_arrow(canvas, 0, sense, radius=face.outer / canvas.mm + 4, middle=135, sweep=35)

    return View("face", "Rubbing face", under=draw, least=45, most=130, margin=12)


def pressure_chart(face: RubbingFace, sheet: Analysis) -> Chart:
    uniform, least = sheet["pressure_uniform"], sheet["pressure_min"]
    # Towards a solid centre the worn pressure grows without limit, so its curve stops short.
    start = max(face.inner, face.outer / 8)
    radii = np.geomspace(start, face.outer, 50)
    worn = least * face.outer / radii

    def draw(plot: Plot) -> None:
        plot.curve([face.inner, face.outer], [uniform, uniform], DASHED_RESULT)
        plot.curve(radii, worn)
        for radius, top in ((face.inner, max(uniform, worn[0])), (face.outer, max(uniform, least))):
            plot.curve([radius, radius], [0, top], pens.THIN)
        inner, outer, new = (sheet.show.number(pressure, "MPa") for pressure in (worn[0], least, uniform))
        plot.mark(start, worn[0], f"worn {inner}" if start == face.inner else "worn, and rising", 1 + 1j)
        plot.mark(face.outer, least, outer, 1 - 0.3j)
        plot.mark(face.outer, uniform, f"new {new}", -0.5 + 1j)

    lane = ChartLane(Axis("Pressure", "MPa", 0, 1.15 * max(uniform, worn[0])), draw)
    margin = 0.15 * (face.outer - face.inner)
    x = Axis("Radius", "mm", max(0, face.inner - margin), face.outer + margin)
    return Chart("pressure", "Pressure across the face", x, [lane], least=60, most=150)
