"""An eccentric disc, constructed with its centre Q above the axis O."""

from drafting.board import pens
from drafting.board.geometry import Line, arc_points
from drafting.case.display import Display
from drafting.topics.cam.construction.drawn_contour import DrawnContour
from drafting.topics.cam.model.lobe import Lobe
from drafting.topics.cam.model.lobe_data import LobeData


def draw_eccentric(data: LobeData, sense: int, show: Display) -> DrawnContour:
    contour = DrawnContour(sense)
    board, at = contour.board, contour.points
    contour.name("O", 0j, 1 - 1j)
    if data.base and data.nose_radius:
        board.step(
            f"From the axis O set off the base radius, {show(data.base, 'mm')}, to A. From A set off the disc's "
            f"radius, {show(data.nose_radius, 'mm')}, back through O to its centre Q."
        )
        start = board.lay_off("", 0, data.base, along=-1j)
        centre = board.lay_off("", start, data.nose_radius, along=1j)
    else:
        assert data.nose_distance
        centre = board.lay_off("", 0, data.nose_distance, along=1j)
        origin, length, what = ("O", data.base, "base") if data.base else ("Q", data.nose_radius, "disc's")
        assert length
        board.step(
            f"From the axis O set off the eccentricity, {show(data.nose_distance, 'mm')}, to the disc's centre Q. "
            f"From {origin} set off the {what} radius, {show(length, 'mm')}, the other way to A."
        )
        start = board.lay_off("", 0 if data.base else centre, length, along=-1j)
    contour.name("Q", centre, 1)
    contour.name("A", start, -1 - 1j)
    contour.lining_in = board.step(
        "Through A draw the disc about Q, and the base circle about O, to cut the line OQ at N and H. The lift is HN."
    )
    disc = board.circle(centre, abs(start - centre), pens.OUTLINE)
    contour.name("N", board.meet("", Line(0, 1j), disc), 1 + 1j)
    contour.name("H", board.meet("", Line(0, 1j), board.circle(0, abs(start), pens.THIN)), 1 + 1j)
    contour.outline = arc_points(centre, disc.radius, 0, 360, 181)
    contour.readings |= {
        "base_radius": board.measure(0, start),
        "total_lift": board.measure(at["H"], at["N"]),
        "disc_radius": board.measure(centre, start),
        "eccentricity": board.measure(0, centre),
    }
    base, lift, radius, throw = (reading.value for reading in contour.readings.values())
    contour.lobe = Lobe("eccentric", base, lift, radius, throw, 180)
    return contour
