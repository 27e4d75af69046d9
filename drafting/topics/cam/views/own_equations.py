"""The analytic working of a table of lifts, of a given contour, and of the forces."""

import math
import re
from collections.abc import Iterator

from drafting.board.geometry import polar
from drafting.board.noise import Magnitude
from drafting.case.display import Display, figure
from drafting.part.outline import ArcPiece, LinePiece
from drafting.sheet.panels import Notes, Panel, RuledTable
from drafting.topics.cam.analytic.laws import LawPiece, pieces_of
from drafting.topics.cam.analytic.lobe_formulas import formulas_of
from drafting.topics.cam.analytic.lobe_outline import lobe_pieces
from drafting.topics.cam.model.laws import Law
from drafting.topics.cam.model.loading import FollowerLoading
from drafting.topics.cam.model.lobe import ContourLaw
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.cam.views.algebra import FIGURES

_SYMBOL = re.compile(r"\[([^\[\]]+)\]")


def spline_table(title: str, law: Law, data: list[str]) -> RuledTable:
    rows = []
    for piece in pieces_of(law):
        assert isinstance(piece, LawPiece)
        terms = [Magnitude(1).clean(piece.at(piece.start, order) / math.factorial(order)) for order in range(4)]
        rows.append([figure(each, FIGURES) for each in (piece.start, *terms)])
    note = (
        "From each row to the next, s = s_{0} + h (A + B w + C w² + D w³), where w is u less that row's own. "
        f"Here {', '.join(data)}."
    )
    return RuledTable(title, ["u", "A", "B", "C", "D"], rows, "rrrrr", note)


def contour_panels(cam: Cam, law: ContourLaw, show: Display) -> Iterator[Panel]:
    lobe, (unit, size) = law.lobe, show.unit("mm")
    lengths = {"h": lobe.lift, "d": lobe.nose_distance, "p": lobe.flank_radius - lobe.base, "R_{p}": cam.prime}
    numbers = {symbol: length / size for symbol, length in lengths.items()}
    numbers["n"] = (lobe.nose_radius + cam.radius) / lobe.nose_distance
    numbers["m"] = (lobe.flank_radius + cam.radius) / lengths["p"]
    if cam.omega:
        numbers["ω"] = cam.omega
    ascent, action, joint = (show(angle, "deg", FIGURES) for angle in (lobe.ascent, lobe.action, law.flank_angle))
    yield Notes(
        "Notation",
        [
            f"θ is the cam's angle from the start of lift, and ψ = {ascent} − θ what is left of the rise. A prime "
            "marks d/dθ, per radian.",
            "h is the lift and R_{p} the prime radius; d and p run from the axis to the centres of the nose and the "
            "flank. n and m are the distances from those centres to the roller's, over d and over p.",
            f"The fall is the rise run backwards: put {action} − θ for θ, and change the sign of the velocity.",
        ],
    )
    symbols = {"s": unit, "v": f"{unit}/s", "a": f"{unit}/s²"} if cam.omega else {"s": unit, "s′": unit, "s″": unit}
    arcs = [(True, f"On the flank, 0° to {joint}", "θ")] if law.flank_angle else []
    arcs.append((False, f"On the {'disc' if lobe.form == 'eccentric' else 'nose'}, {joint} to {ascent}", "ψ"))
    for is_flank, title, angle in arcs:
        rows = []
        for order, (symbol, own_unit) in enumerate(symbols.items()):
            formula = formulas_of(law, is_flank).written(order, angle, is_timed=bool(cam.omega))
            filled = _SYMBOL.sub(lambda found: figure(numbers[found[1]], FIGURES), formula.replace("·", " × "))
            general = _SYMBOL.sub(r"\1", formula)
            rows.append([f"{symbol} = {general}", f"{symbol} = {filled}", own_unit])
        yield RuledTable(title, ["In general", "For this cam", "Unit"], rows, "lll")
    yield _arcs(cam, law, show)


def _arcs(cam: Cam, law: ContourLaw, show: Display) -> RuledTable:
    def place(point: complex) -> str:
        point = cam.lengths.clean_vector(complex(point))
        return f"({show.number(point.real, 'mm', FIGURES)},\u00a0{show.number(point.imag, 'mm', FIGURES)})"

    lobe, rows = law.lobe, []
    disc = ArcPiece(-1j * lobe.nose_distance, lobe.nose_radius, 90, 360)
    for name, piece in ({"Disc": disc} if lobe.form == "eccentric" else lobe_pieces(lobe, cam.sense)).items():
        if isinstance(piece, LinePiece):
            rows.append([name, place(piece.start), "straight", ""])
        elif isinstance(piece, ArcPiece):
            start = piece.centre + polar(piece.radius, piece.start)
            rows.append([name, place(start), show.number(piece.radius, "mm", FIGURES), place(piece.centre)])
    note = (
        f"In {show.unit('mm').text} from the cam's axis, with x to the right and y up, as the cam lies at θ = 0. "
        "Each runs anticlockwise to the start of the next."
    )
    return RuledTable("Profile", ["Part", "Start", "Radius", "Centre"], rows, "lrrr", note)


def force_equations(cam: FollowerMotion, own: FollowerLoading, show: Display) -> Notes:
    lift, speed, acceleration = ("x", "dx/dt", "d²x/dt²") if cam.swings else "sva"
    terms = {
        "F_{0}": show(own.preload, "N", FIGURES) if own.preload else "",
        f"k {lift}": f"{show(own.rate, 'N/mm', FIGURES)} × {lift}" if own.rate else "",
        "W": show(own.weight, "N", FIGURES) if own.weight else "",
        "F_{L}": show(own.load, "N", FIGURES) if own.load else "",
        f"c {speed}": f"{figure(own.damper, FIGURES)}\u00a0N·s/m × {speed}" if own.damper else "",
        f"m_{{f}} {acceleration}": f"{show(own.mass, 'kg', FIGURES)} × {acceleration}" if own.mass else "",
    }
    letters, numbers = (" + ".join(each) for each in ([t for t in terms if terms[t]], filter(None, terms.values())))
    lines = [f"Along the follower's path the contact force is F = {letters} = {numbers}." if letters else "F = 0."]
    if own.rise_load:
        lines.append(f"In a rise it is greater by {show(own.rise_load, 'N', FIGURES)}.")
    if cam.swings:
        lines.append(
            f"x = {show(math.degrees(own.path_per_lift), 'mm', FIGURES)} × s is the arc that the arm's end travels."
        )
    effort = f"force to slide the cam is F d{lift}/dz" if cam.shape == "wedge" else f"cam's torque is M = F d{lift}/dθ"
    return Notes("Forces", [*lines, f"By virtual work, the {effort}."])
