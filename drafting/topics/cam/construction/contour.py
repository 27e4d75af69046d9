"""A given contour, and the place where a follower leaves its flank. The letters are those of `lobe`."""

from drafting.board import pens
from drafting.board.geometry import bearing
from drafting.case.display import Display
from drafting.topics.cam.construction.drawn_contour import DrawnContour
from drafting.topics.cam.construction.eccentric import draw_eccentric
from drafting.topics.cam.construction.lobe import draw_lobe
from drafting.topics.cam.model.lobe import ContourLaw
from drafting.topics.cam.model.lobe_data import LobeData


def draw_contour(data: LobeData, sense: int, show: Display) -> DrawnContour:
    if data.form == "eccentric":
        return draw_eccentric(data, sense, show)
    return draw_lobe(data, sense, show)


def add_follower(contour: DrawnContour, radius: float | None) -> ContourLaw:
    """Find where a roller of this radius, or else a flat face, leaves the flank."""
    board, points, angle = contour.board, contour.points, 0.0
    if contour.lobe.form != "eccentric":
        start, joint, normal = points["A"], points["B"], points["B"] - points["Q"]
        if radius is None:
            board.step("A flat face leaves the flank when its stem is parallel to QB. Draw OG so, and measure AOG.")
            leaving = board.lay_off("G", 0, 1.3 * abs(start), along=normal, pen=pens.THIN)
        elif radius:
            board.step(
                "Produce QB by the roller's radius to G, its centre as it leaves the flank. Measure the angle AOG."
            )
            leaving = board.lay_off("G", joint, radius, along=normal, pen=pens.CONSTRUCTION)
            board.circle(leaving, radius, pens.THIN, bearing(-normal) - 80, 160)
            board.join(0, leaving, pens.THIN)
        else:
            board.step("The knife edge leaves the flank at B. Measure the angle AOB.")
            board.join(0, leaving := joint, pens.THIN)
        points["G"] = leaving
        contour.readings["flank_angle"] = abs(board.measure_angle(0, start, leaving))
        contour.readings["nose_angle"] = abs(board.measure_angle(0, leaving, points["N"]))
        angle = contour.readings["flank_angle"].value
    contour.law = ContourLaw("contour", lobe=contour.lobe, radius=radius, flank_angle=angle)
    return contour.law
