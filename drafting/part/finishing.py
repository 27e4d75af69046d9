"""From a topic's part and the `[part]` table to the paths that are written."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from drafting.case.base import Case
from drafting.case.errors import CaseError
from drafting.part.arcs import Arcs
from drafting.part.outline import Engraving, Part
from drafting.part.shape import allowed_error, shape_of
from drafting.part.splines import Spline, as_splines

MOST_SEGMENTS = 1_000_000
# Shares of the tolerance, for the arcs and for the form made from them. The rest covers rounding in the files.
_SHARES = {"arcs": (0.97, 0.0), "pieces": (0.97, 0.0), "spline": (0.25, 0.7), "lines": (0.15, 0.82)}


@dataclass
class Finished:
    """Paths in mm. Closed ones have the material on their left."""

    name: str
    form: str
    cuts: list[Arcs]
    cutter_paths: list[Arcs] = field(default_factory=list)
    centre_lines: list[Arcs] = field(default_factory=list)
    deviation: float = 0.0  # the most by which any cut departs from the true curve
    notices: list[tuple[str, str]] = field(default_factory=list)  # of what the tool cannot reach
    splines: list[list[Spline | Arcs]] = field(default_factory=list)  # each cut again, in the form "spline" alone
    engravings: list[Engraving] = field(default_factory=list)

    @property
    def written(self) -> Sequence[Spline | Arcs]:
        """The cuts as the DXF holds them."""
        return [run for runs in self.splines for run in runs] or self.cuts

    @property
    def segments(self) -> int:
        """How many arcs, lines and spans of a spline the cuts are written as."""
        return sum(map(len, self.written))

    def moved(self, factor: complex, shift: complex = 0) -> "Finished":
        """Turned and scaled about the origin, and then shifted."""
        return replace(
            self,
            cuts=[path.moved(factor, shift) for path in self.cuts],
            cutter_paths=[path.moved(factor, shift) for path in self.cutter_paths],
            centre_lines=[path.moved(factor, shift) for path in self.centre_lines],
            splines=[[_moved_run(run, factor, shift) for run in runs] for runs in self.splines],
            engravings=[words.moved(factor, shift) for words in self.engravings],
        )


def _moved_run(run: Spline | Arcs, factor: complex, shift: complex) -> Spline | Arcs:
    if isinstance(run, Spline):
        return replace(run, control=run.control * factor + shift)
    return run.moved(factor, shift)


def finished(part: Part, case: Case) -> Finished:
    """The part in the form that `[part] curves` asks for."""
    return _finished(part, case, case.part.form, case.part.cutter_diameter)


def as_points(part: Part, case: Case) -> Finished:
    """The cuts alone, as short lines whatever form is asked for."""
    return _finished(part, case, "lines", None)


def _finished(part: Part, case: Case, form: str, cutter: float | None) -> Finished:
    done = _tooled(part, case, form, cutter)
    if change := {"lines": _change_to_lines, "spline": _add_splines}.get(form):
        change(done, allowed_error(part, case.part.tolerance) * _SHARES[form][1])
    return done


def _tooled(part: Part, case: Case, form: str, cutter: float | None) -> Finished:
    contours, centre_lines, deviation = shape_of(
        part, case, allowed_error(part, case.part.tolerance) * _SHARES[form][0]
    )
    done = Finished(part.name, form, contours, [], centre_lines, deviation, engravings=list(part.engravings))
    kerf = case.part.kerf
    if kerf or cutter:
        from drafting.part.tooling import Tooling

        tooling = Tooling(part.name, contours, case, done.notices)
        if kerf:
            done.cuts = tooling.kerfed(kerf)
        if cutter:
            done.cutter_paths = tooling.milled(cutter)
    return done


def _change_to_lines(done: Finished, tolerance: float) -> None:
    count = sum(np.ceil(cut.chords(tolerance)).sum() for cut in done.cuts)
    if count > MOST_SEGMENTS:
        raise CaseError(
            f"the {done.name} would take about {count:,.0f} points at this tolerance, and {MOST_SEGMENTS:,} is "
            "the most that are written. Give a wider tolerance: four times as wide halves the count.",
            "part.tolerance",
        )
    for paths in done.cuts, done.cutter_paths, done.centre_lines:
        short = [path.divided(path.chords(tolerance)) for path in paths]
        if paths is done.cuts:
            done.deviation += max(float(path.sagitta.max()) for path in short)
        paths[:] = [Arcs(path.start, path.end, np.zeros(len(path))) for path in short]


def _add_splines(done: Finished, tolerance: float) -> None:
    fits = [as_splines(cut, tolerance) for cut in done.cuts]
    done.splines = [runs for runs, _ in fits]
    done.deviation += max(error for _, error in fits)
