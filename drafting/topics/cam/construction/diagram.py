"""The displacement diagram, with each law's own construction."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Line, unit
from drafting.board.marks import Step
from drafting.board.reading import Reading
from drafting.case.display import Display
from drafting.case.errors import listed
from drafting.topics.cam.construction.ordinates import StrokeRule
from drafting.topics.cam.construction.scrap import NEIGHBOUR, ScrapDiagram, rule_of
from drafting.topics.cam.model.laws import UNIFORM, OwnLaw
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.cam.model.programme import CamStroke

_TANGENT = pens.CONSTRUCTION._replace(colour=pens.BLUE)


class CamStation(NamedTuple):
    number: int
    stroke: CamStroke
    share: float
    point: complex  # on the diagram's curve

    @property
    def angle(self) -> float:
        return self.stroke.angle(self.share)


@dataclass
class DisplacementDiagram:
    per_degree: float  # of the base line, in the unit of the ordinates
    board: Board
    stations: list[CamStation] = field(default_factory=list)
    readings: dict[str, Reading] = field(default_factory=dict)
    dividing: Step | None = None


def draw_diagram(scrap: ScrapDiagram, per_degree: float, show: Display) -> DisplacementDiagram:
    cam, diagram = scrap.cam, DisplacementDiagram(per_degree, Board(scrap.cam.path_unit))
    board, width, top = diagram.board, cam.end * per_degree, 1j * cam.total_lift * cam.path_per_lift
    rules = {stroke: rule_of(cam, stroke, per_degree) for stroke in cam.strokes}
    shares = {stroke: rules[stroke].stations(stroke.stations) for stroke in cam.moving}
    counts = listed(dict.fromkeys(str(len(each) - 1) for each in shares.values()), "or")
    is_uneven = any(not np.allclose(np.diff(each), each[1]) for each in shares.values())
    parts = "parts, with a station where its law changes" if is_uneven else "parts"
    dividing = f"Divide each stroke into {counts} {parts}, and raise the ordinates."
    diagram.dividing = board.step(
        f"{_setting_out(cam, show)} {'Raise an ordinate for each station.' if cam.contour else dividing}"
    )
    board.curve([0, width, width + top, top], pens.THIN, closed=True)
    for angle in dict.fromkeys(round(stroke.angle(share), 9) for stroke in shares for share in shares[stroke]):
        if 0 < angle < cam.end:
            board.join(angle * per_degree, angle * per_degree + top, pens.CONSTRUCTION)
    for strokes in _by_law(cam.moving):
        rule = rules[strokes[0]]
        board.step(rule.method if cam.contour else f"{_named(strokes, cam.moving)}, {rule.law}. {rule.method}")
        for stroke in strokes:
            rules[stroke].set_out(board)
            diagram.stations += [CamStation(0, stroke, at, rules[stroke].point(board, at)) for at in shares[stroke]]
    diagram.stations = _numbered(diagram.stations, wraps=cam.repeats)
    level = ", level along each dwell" if isinstance(cam, Cam) or cam.moving != list(cam.strokes) else ""
    board.step(f"Draw a fair curve through the points{level}.")
    board.curve([complex(angle * per_degree, ordinate) for angle, ordinate in scrap.fair_curve])
    # A contour's velocities are measured on its equivalent mechanism.
    if (cam.omega and not cam.contour) or not isinstance(cam, Cam):
        _measure_slopes(diagram, scrap, rules)
    if cam.shown and not isinstance(cam, Cam):
        _measure_lift(diagram, cam, rules, show)
    return diagram


def _setting_out(cam: FollowerMotion, show: Display) -> str:
    whole = "one turn" if cam.end == 360 else show(cam.end, "deg")
    if cam.shape == "wedge":
        whole = "the whole travel"
    height = "the angle through which the arm swings" if cam.swings else "the lift"
    if cam.swings and isinstance(cam, Cam):
        end = f"a point {show(cam.arm, 'mm')} along the arm" if cam.is_flat else "the arm's end"
        height = f"the arc through which {end} swings, {show(cam.total_lift * cam.path_per_lift, 'mm')}"
    return f"Draw a base line for {whole}, and mark off the motions. Make the diagram's height {height}."


def _measure_slopes(diagram: DisplacementDiagram, scrap: ScrapDiagram, rules: dict[CamStroke, StrokeRule]) -> None:
    cam, board = scrap.cam, diagram.board
    what = "velocity" if cam.omega else "slope"
    board.steps[-1].sentence += f" In each stroke, measure the run of its steepest tangent, for the greatest {what}."
    for stroke in cam.moving:
        degrees = _run(board, rules[stroke], scrap.rules[stroke], scrap.steepest[stroke]) / diagram.per_degree
        lift = abs(math.radians(stroke.change) if cam.swings else stroke.change)
        run = degrees * (cam.along_cycle(1) if cam.shape == "wedge" else math.radians(1))
        diagram.readings[f"slope_max_{stroke.number}"] = (lift / run).map(_to_ten_figures)
        if cam.omega:
            seconds, path = degrees / math.degrees(cam.omega), lift if cam.swings else lift / 1000
            diagram.readings[f"v_max_{stroke.number}"] = (path / seconds).map(_to_ten_figures)


def _measure_lift(
    diagram: DisplacementDiagram, cam: FollowerMotion, rules: dict[CamStroke, StrokeRule], show: Display
) -> None:
    board, (stroke, share) = diagram.board, cam.locate(cam.shown)
    board.step(f"Raise the ordinate at {show(cam.along_cycle(cam.shown), cam.cycle_unit)} to P, and measure the lift.")
    top = board.mark("P", rules[stroke].point(Board(), share), -1 + 1j if stroke.change > 0 else 1 + 1j)
    board.join(top.real, top, pens.RESULT)
    diagram.readings["lift"] = board.measure(top.real, top, along=1j)


def _by_law(strokes: list[CamStroke]) -> list[list[CamStroke]]:
    """Those that one sentence serves."""
    groups: dict[object, list[CamStroke]] = {}
    for stroke in strokes:
        groups.setdefault(stroke.law.name if isinstance(stroke.law, OwnLaw) else stroke.law, []).append(stroke)
    return list(groups.values())


def _named(strokes: list[CamStroke], among: list[CamStroke]) -> str:
    if len({stroke.word for stroke in among}) == len(among):
        return listed(stroke.word for stroke in strokes).capitalize()
    noun = "Motions" if len(strokes) > 1 else "Motion"
    return f"{noun} {listed(str(stroke.number) for stroke in strokes)}"


def _numbered(stations: list[CamStation], wraps: bool) -> list[CamStation]:
    """In order. Where one stroke ends as the next begins, there is one station, which belongs to the next."""
    by_angle = {round(each.angle, 6): each for each in sorted(stations, key=lambda each: each.stroke.start)}
    if wraps and 0 in by_angle:
        by_angle.pop(360, None)
    return [station._replace(number=number) for number, station in enumerate(by_angle.values())]


def _run(board: Board, rule: StrokeRule, on_scrap: StrokeRule, steepest: float) -> Reading:
    """The length of base line in which the steepest tangent climbs the whole stroke."""
    if rule.law.name == UNIFORM:
        return board.measure(rule.start, rule.end, along=1)
    chord = on_scrap.chord(steepest, NEIGHBOUR / 4)
    stretch = (rule.end - rule.start).real / (on_scrap.end - on_scrap.start).real
    tangent = Line(rule.point(Board(), steepest), unit(complex(stretch * chord.real, chord.imag)))
    first, last = (board.meet("", tangent, Line(corner, 1)) for corner in (rule.start, rule.end))
    board.join(first, last, _TANGENT)
    return abs(board.measure(first, last, along=1))


def _to_ten_figures(value: float) -> float:
    """So that a reading is the same whatever the length of the base line."""
    return float(f"{value:.10g}")
