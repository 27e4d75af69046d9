"""One scale for the diagram and the profile, since dividers carry lengths from one to the other; unless
that leaves the diagram too low to read.

The layout sizes each view by itself, so the scales are tried against it here. The diagram's base line has a scale of
its own, and the diagram is constructed afresh for each.
"""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from drafting.board.noise import equal, exceeds
from drafting.results.analysis import Analysis
from drafting.sheet import dividing
from drafting.sheet.columns import Writing
from drafting.sheet.filling import Matter
from drafting.sheet.frame import frames_for
from drafting.sheet.panels import Facts, Notes, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.scales import is_iso, ladder, paper_step, read_scale
from drafting.sheet.views import Fitting, View
from drafting.topics.cam.construction.diagram import DisplacementDiagram, draw_diagram
from drafting.topics.cam.construction.profile import Profile
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.views.cylinder import elevation_view
from drafting.topics.cam.views.diagram import diagram_view
from drafting.topics.cam.views.profile import profile_view, undercut_detail

_DEGREES = (120, 90, 60, 45, 40, 36, 30, 25, 24, 20, 15, 10, 5)  # to a centimetre or an inch of base line
_BASE_LINE = 0.29, 0.62  # its least and greatest share of the sheet's width
_SMALL_BASE_LINE = 75, 125  # mm, on small paper
_HEIGHTS = 17.5, 44.0  # mm on the paper: a diagram lower than the first is enlarged, up to the second
_LOWEST = 15.0  # where an enlarged one has no room


class ProfileLayout(NamedTuple):
    scale: float
    diagram: DisplacementDiagram
    views: list[View]


def asked_scales(case: CamCase, unit: str, least: float, most: float) -> list[float]:
    """A scale given for either view serves both. A bad one is reported when the sheet is laid out."""
    scales = []
    for name, text in case.sheet.scale.items():
        with suppress(ValueError):
            scale = read_scale(text, unit, case.show)
            if name.lower() in ("profile", "displacement") and least < scale < most:
                scales.append(scale)
    return scales


def _added_later(case: CamCase, analysis: Analysis) -> list[Panel]:
    """Stand-ins for the writing that the first sheet will gain."""
    added: list[Panel] = [Notes("Warnings", [message for _, message in analysis.warnings])]
    if "found" in analysis.results:
        added.append(Notes("Found", ["…", "…"]))
    if case.answers:
        added.append(Notes("Answers", ["…"] * (2 + len(case.answers))))
    return [*added, Notes("Data worked out", ["…"] * len(case.sums))]


def fits_one_sheet(case: CamCase, plate: Plate, analysis: Analysis) -> bool:
    frames, facts = frames_for(case.sheet, case.title, case.units), Facts(case.show, analysis.results, defaultdict(int))
    writing = Writing([*plate.panels, *_added_later(case, analysis)], facts)
    fittings = [view.fitting(case.show, frames[0].longest, None) for view in plate.views]
    return dividing.fits_one_sheet(Matter(plate, fittings, writing), frames)


class Arranger:
    def __init__(self, case: CamCase, profile: Profile, analysis: Analysis) -> None:
        self._case, self._profile, self._cam = case, profile, profile.tracing.cam
        self._frames = frames_for(case.sheet, case.title, case.units)
        self._facts = Facts(case.show, analysis.results, defaultdict(int))
        self._added = _added_later(case, analysis)
        self._others: list[View] = []
        if self._cam.is_cylinder:
            self._others.append(elevation_view(profile.tracing))
        roots = [place.root for _, place in profile.places if self._cam.is_disc or not self._cam.swings]
        points = np.concatenate([profile.tracing.pitch_curve, roots])
        self.size = float(max(np.ptp(points.real), np.ptp(points.imag), 2 * self._cam.base, 2 * self._cam.plate_radius))
        # The plate round a groove adds nothing to the room that its stations have.
        self._worked = 2 * self._cam.groove_reach if self._cam.plate_radius else self.size
        self._diagram, self._profile_view = cache(self._new_diagram), cache(self._new_profile_view)
        self._fitting = cache(self._new_fitting)

    def largest_beside(self, panels: Sequence[Panel], least: float, detailed: bool) -> ProfileLayout | None:
        """The largest views that share one sheet with this writing, the cam being `least` mm across or more.

        If `detailed`, there must be room for any detail too.
        """
        writing = Writing([*panels, *self._added], self._facts)
        for scale in (scale for scale in self._scales() if scale * self._worked >= least or self._asked()):
            options = (self._longest(scale, own, writing) for own in self._diagram_scales(scale))
            best = next(filter(None, options), None)
            if best is None:
                continue
            if with_detail := self._with_detail(best, writing):
                return with_detail
            if not detailed:
                return best
        return None

    def _longest(self, scale: float, diagram_scale: float, writing: Writing) -> ProfileLayout | None:
        """With the longest base line that fits."""
        best = None
        for per_degree in self._base_lines(scale, diagram_scale):
            diagram, view = self._diagram(scale, diagram_scale, per_degree)
            orders = ([*pair, *self._others] for pair in self._orders(view, scale))
            views = next((views for views in orders if self._fits(views, writing)), None)
            if views is None:
                break
            best = ProfileLayout(scale, diagram, views)
        return best

    def apart(self) -> ProfileLayout:
        """For views that cannot share a sheet: the largest scale at which each has one to itself."""
        scales, nothing = self._scales(), Writing([], self._facts)
        for scale in scales:
            own = self._diagram_scales(scale)[0]
            options = [self._diagram(scale, own, per_degree) for per_degree in self._base_lines(scale, own)]
            fitting = [option for option in options if self._fits([option[1]], nothing)]
            if fitting and self._fits([self._profile_view(scale)], nothing):
                break
        diagram, view = (fitting or options[:1])[-1]
        profile = self._profile_view(scale)
        detail = undercut_detail(self._profile, profile)
        return ProfileLayout(scale, diagram, [view, profile, *self._others, *filter(None, [detail])])

    def _with_detail(self, found: ProfileLayout, writing: Writing) -> ProfileLayout | None:
        view = self._profile_view(found.scale)
        if detail := undercut_detail(self._profile, view):
            for views in ([*found.views, detail], [detail, *found.views], [found.views[0], detail, *found.views[1:]]):
                if self._fits(views, writing):
                    return found._replace(views=views)
            view.details.clear()
            return None
        return found

    def _orders(self, diagram: View, scale: float) -> list[tuple[View, View]]:
        pair = diagram, self._profile_view(scale)
        return [pair, pair[::-1]] if self._cam.is_disc else [pair]

    def _fits(self, views: list[View], writing: Writing) -> bool:
        matter = Matter(Plate("", views, []), [self._fitting(view) for view in views], writing)
        return dividing.fits_one_sheet(matter, self._frames)

    def _scales(self) -> list[float]:
        frame = self._frames[0]
        room = max(each.inside.width for each in self._frames) - 25
        if self._cam.is_disc:
            room = min(frame.inside.width, frame.inside.height) - (20 if frame.is_small else 40)
        scales = ladder(15 / self.size, room / self.size, "mm", self._case.show)

        def gives_way(scale: float, below: float) -> bool:
            """To the scale below it, if that is a standard ratio and leaves the cam large."""
            return not is_iso(scale) and is_iso(below) and below * self.size >= 140

        kept = scales[:1] + [scale for below, scale in pairwise(scales) if not gives_way(scale, below)]
        return self._asked() or kept[::-1]

    def _asked(self) -> list[float]:
        return asked_scales(self._case, "mm", 5 / self.size, self._frames[0].longest / self.size)[:1]

    def _diagram_scales(self, scale: float) -> list[float]:
        """Those to try beside a profile of this scale, best first. An enlargement is by a whole number if it can be."""
        height, (least, most) = scale * self._cam.total_lift * self._cam.path_per_lift, _HEIGHTS
        if self._asked() or not exceeds(least, height):
            return [scale]
        scales = ladder(scale * least / height, scale * most / height, "mm", self._case.show)[::-1]
        whole = [each for each in scales if equal(each / scale, round(each / scale))] or scales
        return whole if exceeds(_LOWEST, height) else [*whole, scale]

    def _base_lines(self, scale: float, diagram_scale: float) -> list[float]:
        """True millimetres to a degree, shortest first. Over a straight cam, the diagram is as long as the cam."""
        if not self._cam.is_disc:
            return [self._cam.length / 360 * scale / diagram_scale]
        frame = self._frames[0]
        least, most = _SMALL_BASE_LINE if frame.is_small else (share * frame.inside.width for share in _BASE_LINE)
        step = paper_step(self._case.show)
        return [step / each / diagram_scale for each in _DEGREES if least <= 360 * step / each <= most]

    def _new_diagram(self, scale: float, diagram_scale: float, per_degree: float) -> tuple[DisplacementDiagram, View]:
        diagram = draw_diagram(self._profile.tracing, per_degree, self._case.show)
        # On small paper each has the whole width anyway, and the narrower may fit an upright sheet.
        is_in_line = not (self._cam.is_disc or self._cam.swings or self._frames[0].is_small)
        width = self._fitting(self._profile_view(scale)).size(0)[0] if is_in_line else 0
        return diagram, diagram_view(self._cam, diagram, diagram_scale, self._case.show, diagram_scale / scale, width)

    def _new_profile_view(self, scale: float) -> View:
        return profile_view(self._case, self._profile, scale)

    def _new_fitting(self, view: View) -> Fitting:
        return view.fitting(self._case.show, self._frames[0].longest, None)
