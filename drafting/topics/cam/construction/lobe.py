"""A lobe of flanks and a nose, constructed from its data with the middle of its nose upright.

O is the axis and Q the centre of the nose. The flank runs from A on the base circle to B on the nose, about a centre F
if it is an arc. The line OQ cuts the base circle at H and the nose at N.
"""

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Circle, Line, arc_points, bearing, polar, touching_point, turn, unit
from drafting.board.noise import Magnitude
from drafting.case.display import Display
from drafting.topics.cam.construction.drawn_contour import DrawnContour
from drafting.topics.cam.model.lobe import Lobe
from drafting.topics.cam.model.lobe_data import LobeData


def draw_lobe(data: LobeData, sense: int, show: Display) -> DrawnContour:
    """How far the nose leans depends on the dwell, which a first trial finds."""
    trial = _Draughtsman(data, sense, show, 0).drawn()
    return _Draughtsman(data, sense, show, trial.lobe.dwell).drawn() if trial.lobe.dwell else trial


class _Draughtsman:
    def __init__(self, data: LobeData, sense: int, show: Display, dwell: float) -> None:
        self._data, self._sense, self._show = data, sense, show
        self._contour = DrawnContour(sense)
        self._board, self._at = self._contour.board, self._contour.points
        self._out = polar(1, 90 + sense * dwell / 2)  # along OQ
        # Along OA. The rise comes first to the follower, so it leads the nose.
        self._up = self._out * polar(1, sense * data.ascent) if data.ascent else 0j

    def drawn(self) -> DrawnContour:
        data = self._data
        self._step_off()
        if data.ascent:
            self._set_off_ascent()
        if not data.ascent:
            self._find_ascent()
        elif len(data.lengths) == 3:
            self._find_flank()
        elif data.base:
            self._find_nose()
        else:
            self._find_base()
        self._find_joint()
        self._measure()
        self._line_in()
        return self._contour

    def _mm(self, length: float) -> str:
        return self._show(length, "mm")

    def _along_axis(self, name: str, start: complex, length: float) -> None:
        self._contour.name(name, self._board.lay_off("", start, length, along=self._out), -1j * self._sense * self._out)

    def _bisector(self, first: complex, second: complex) -> Line:
        self._board.join(first, second, pens.CONSTRUCTION)
        return self._board.square_to(second - first, through=self._board.divide("", first, second, 0.5))

    def _step_off(self) -> None:
        """Whichever of H, N and Q the lengths give, each from O or from one that is known."""
        data, at, told = self._data, self._at, []
        step = self._board.step("")
        self._contour.name("O", 0j, -self._out)
        for name, start, length, what in (
            ("H", "O", data.base, "base radius"),
            ("Q", "O", data.nose_distance, "nose's distance"),
            ("N", "H", data.lift, "lift"),
            ("N", "Q", data.nose_radius, "nose radius"),
            ("Q", "N", data.nose_radius and -data.nose_radius, "nose radius"),
            ("H", "N", data.lift and -data.lift, "lift"),
        ):
            if length and start in at and name not in at:
                self._along_axis(name, at[start], length)
                told.append(f"{start}{name}\u00a0=\u00a0{self._mm(abs(length))}, the {what}")
        step.sentence = "From the axis O draw a line for the nose" + (
            f", and set off {'; '.join(told)}." if told else "."
        )
        if "H" in at:
            self._board.circle(0, abs(at["H"]), pens.THIN)
            step.sentence += " Draw the base circle through H."

    def _set_off_ascent(self) -> None:
        data, board, at = self._data, self._board, self._at
        assert data.ascent
        step = board.step(f"Set off the ascent, {self._show(data.ascent, 'deg')}, from this line")
        if "H" not in at:
            step.sentence += ", for the line OA."
            return
        start = self._contour.name("A", board.meet("", Line(0, self._up), Circle(0, abs(at["H"]))))
        step.sentence += " to A on the base circle."
        if data.form == "tangent":
            step.sentence += " The flank is the tangent there."
        elif data.flank_radius:
            step.sentence += f" Along AO set off the flank radius, {self._mm(data.flank_radius)}, to its centre F."
            self._contour.name("F", board.lay_off("", start, -data.flank_radius, along=self._up))

    def _find_ascent(self) -> None:
        data, board, at = self._data, self._board, self._at
        base, nose, centre = abs(at["H"]), abs(at["N"] - at["Q"]), at["Q"]
        if data.flank_radius:
            board.step(
                f"Take each radius from the flank's, {self._mm(data.flank_radius)}, and with what is left swing arcs "
                "about O and Q, to cross at F. Produce FO to A on the base circle."
            )
            arcs = board.swing(0, data.flank_radius - base), board.swing(centre, data.flank_radius - nose)
            self._up = -unit(self._contour.name("F", board.meet("", *arcs, side=-self._sense)))
        elif Magnitude(base).equal(base, nose):
            board.step("The nose is as large as the base circle, so draw OA square to OQ.")
            self._up = 1j * self._sense * self._out
        else:
            board.step(
                "About O draw a circle whose radius is the difference of the two, and a tangent to it from Q. The "
                "flank is parallel to that tangent, so draw OA square to it."
            )
            inner = board.circle(0, abs(base - nose), pens.CONSTRUCTION)
            touch = touching_point(inner, centre, self._sense if base > nose else -self._sense)
            board.line(centre, touch)
            self._up = 1j * self._sense * unit(centre - touch)
        self._contour.name("A", board.lay_off("", 0, base, along=self._up))

    def _find_flank(self) -> None:
        board, at = self._board, self._at
        board.step(
            "Along AO step off the nose radius to K. The flank's centre is as far from K as from Q, so bisect KQ at "
            "right angles, to meet AO produced at F."
        )
        inner = self._contour.name("K", board.lay_off("", at["A"], -abs(at["N"] - at["Q"]), along=self._up), -self._out)
        self._contour.name("F", board.meet("", self._bisector(inner, at["Q"]), Line(0, self._up)))

    def _find_nose(self) -> None:
        data, board, at, axis = self._data, self._board, self._at, Line(0, self._out)
        if data.nose_distance:
            return
        if data.nose_radius and data.flank_radius:
            board.step("About F swing an arc of the flank radius less the nose radius, to cut the nose's line at Q.")
            centre = board.meet("", axis, board.swing(at["F"], data.flank_radius - data.nose_radius))
        elif data.nose_radius:
            board.step(
                f"Draw a parallel to the flank, {self._mm(data.nose_radius)} inside it, to cut the nose's line at Q."
            )
            inside = board.lay_off("", at["A"], -data.nose_radius, along=self._up)
            centre = board.meet("", axis, board.square_to(self._up, through=inside))
        elif data.flank_radius:
            board.step("Along NO step off the flank radius to K. Bisect KF at right angles, to cut ON at Q.")
            far = self._contour.name(
                "K", board.lay_off("", at["N"], -data.flank_radius, along=self._out, pen=pens.CONSTRUCTION)
            )
            centre = board.meet("", axis, self._bisector(far, at["F"]))
        else:
            board.step("Draw the tangent at N, to meet the flank at X. Bisect the angle AXN, to cut ON at Q.")
            centre = self._centre_in_corner(at["A"], at["N"])
        self._contour.name("Q", centre, -1j * self._sense * self._out)

    def _centre_in_corner(self, on_side: complex, tip: complex) -> complex:
        """Of the circle that touches a line square to OA and, at the `tip`, one square to ON."""
        board = self._board
        corner = board.meet("", board.square_to(self._up, through=on_side), board.square_to(self._out, through=tip))
        self._contour.name("X", corner)
        return board.meet("", Line(0, self._out), board.parallel_to(self._up + self._out, through=corner))

    def _find_base(self) -> None:
        data, board, at, up = self._data, self._board, self._at, self._up
        if not data.nose_distance:
            assert data.lift
            board.step(
                f"On the nose's line set off the lift, {self._mm(data.lift)}, from O to E. Draw perpendiculars to OE "
                "at E and to OA at O, to meet at X. Bisect the angle between them, to cut the nose's line at Q."
            )
            self._along_axis("E", 0, data.lift)
            self._contour.name("Q", self._centre_in_corner(0, at["E"]), -1j * self._sense * self._out)
        if not data.flank_radius:
            assert data.nose_radius
            board.step(f"Draw the nose, R{self._mm(data.nose_radius)}, and its tangent square to OA, to give A.")
            joint = board.lay_off("", at["Q"], data.nose_radius, along=up)
            start = board.meet("", Line(0, up), board.square_to(up, through=joint))
        else:
            centre = self._contour.name("F", self._flank_centre_from_nose(data.flank_radius))
            step = board.steps[-1]
            step.sentence += f" From F set off the flank radius, {self._mm(data.flank_radius)}, through O to A."
            start = board.lay_off("", centre, data.flank_radius, along=up)
        board.circle(0, abs(self._contour.name("A", start)), pens.THIN)
        self._along_axis("H", 0, abs(start))
        board.steps[-1].sentence += " Draw the base circle through A, to cut the nose's line at H."

    def _flank_centre_from_nose(self, flank_radius: float) -> complex:
        data, board, centre, line = self._data, self._board, self._at["Q"], Line(0, self._up)
        if data.nose_radius:
            board.step("About Q swing an arc of the flank radius less the nose radius, to cut AO produced at F.")
            return board.meet("", line, board.swing(centre, flank_radius - data.nose_radius), side=-1)
        assert data.lift
        board.step("Along OA set off OQ less the lift, to K. Bisect KQ at right angles, to meet AO produced at F.")
        inner = self._contour.name("K", board.lay_off("", 0, abs(centre) - data.lift, along=self._up), -self._out)
        return board.meet("", self._bisector(inner, centre), line)

    def _find_joint(self) -> None:
        board, at = self._board, self._at
        if "F" in at:
            step = board.step("Produce FQ to meet the flank at B, where the nose begins.")
            joint = board.lay_off("", at["F"], abs(at["A"] - at["F"]), along=at["Q"] - at["F"], pen=pens.CONSTRUCTION)
            board.join(at["F"], at["A"], pens.CONSTRUCTION)
        else:
            step = board.step("From Q drop a perpendicular to the flank at B, where the nose begins.")
            joint = Line(at["A"], 1j * self._up).foot(at["Q"])
            board.join(at["Q"], joint, pens.CONSTRUCTION)
        board.join(0, at["A"], pens.THIN)
        nose = board.circle(at["Q"], abs(self._contour.name("B", joint, joint - at["Q"]) - at["Q"]), pens.THIN)
        if "N" not in at:
            self._along_axis("N", at["Q"], nose.radius)
            step.sentence += " The nose cuts OQ produced at N."

    def _measure(self) -> None:
        board, at, readings = self._board, self._at, self._contour.readings
        readings |= {
            "base_radius": board.measure(0, at["A"]),
            "total_lift": board.measure(at["H"], at["N"]),
            "nose_radius": board.measure(at["Q"], at["B"]),
            "nose_distance": board.measure(0, at["Q"]),
            "ascent": abs(board.measure_angle(0, at["A"], at["N"])),
        }
        base, lift, nose, distance, ascent = (reading.value for reading in readings.values())
        flank = 0.0
        if "F" in at:
            readings["flank_radius"] = board.measure(at["F"], at["A"])
            flank = readings["flank_radius"].value
        dwell = self._data.dwell_after(ascent)
        self._contour.lobe = Lobe(self._data.form, base, lift, nose, distance, ascent, flank, dwell)

    def _line_in(self) -> None:
        board, at, contour, lobe = self._board, self._at, self._contour, self._contour.lobe
        between = f", with {self._show(lobe.dwell, 'deg')} of dwell about O between the noses" if lobe.dwell else ""
        contour.lining_in = board.step(f"Repeat this on the other side{between}, and line in the contour.")
        # One side, from the bottom of the base circle up to the top: each arc is a centre and its two ends.
        side = [(0j, -1j * lobe.base, at["A"]), (at.get("F"), at["A"], at["B"]), (at["Q"], at["B"], at["N"])]
        side.append((0j, at["N"], 1j * abs(at["N"])))
        runs = []
        for centre, start, end in side:
            if centre is None:
                board.join(start, end)
                board.join(-start.conjugate(), -end.conjugate())
                runs.append(np.array([start, end]))
                continue
            radius, first, sweep = abs(start - centre), bearing(start - centre), turn(start - centre, end - centre)
            if abs(sweep) > 1e-9:
                board.circle(centre, radius, pens.OUTLINE, first, sweep)
                board.circle(-centre.conjugate(), radius, pens.OUTLINE, 180 - first, -sweep)
                runs.append(arc_points(centre, radius, first, sweep, 49))
        half = np.concatenate(runs)
        contour.outline = np.concatenate([half, -half[::-1].conj()])
        if lobe.dwell:
            board.join(0, at["N"], pens.THIN)
            board.join(0, -at["N"].conjugate(), pens.THIN)
            board.circle(-at["Q"].conjugate(), lobe.nose_radius, pens.THIN)
            tip, mirrored = at["N"], -at["N"].conjugate()
            right, left = (mirrored, tip) if self._sense > 0 else (tip, mirrored)
            contour.readings["nose_dwell"] = board.measure_angle(0, right, left, whole_turn=True)
