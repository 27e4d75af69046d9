"""The plates of the displacement diagram, the profile and the follower's motion, as the case chooses or asks."""

from typing import NamedTuple

from drafting.board.board import Board
from drafting.results.analysis import Analysis, Formula
from drafting.sheet.charts import Chart
from drafting.sheet.narrowing import lines_for
from drafting.sheet.panels import Notes, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.cam.analytic.results import OF_PROFILE
from drafting.topics.cam.construction.profile import Profile
from drafting.topics.cam.construction.whole import DrawnCam
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.model.mechanism import FollowerMotion
from drafting.topics.cam.views.arrangement import Arranger, fits_one_sheet
from drafting.topics.cam.views.lone_diagram import lone_diagrams
from drafting.topics.cam.views.rates import jolts_in_words, rates_chart
from drafting.topics.cam.views.stations_table import stations_table
from drafting.topics.common.views.chosen import kept_whole
from drafting.topics.common.wanted import is_among, wanted_results

_AMPLE = 110.0  # mm: a cam this large on the paper is not worth parting from its steps to enlarge
_READABLE = 60.0  # for a disc: a straight cam this short has no room for its stations
_PROFILE, _DIAGRAM, _MOTION = "Displacement diagram and profile", "Displacement diagram", "Motion of the follower"
# The results that each lane of the chart shows, by its order of derivative.
_LANES = {1: "v face_* pressure_angle* pitch_*", 2: "a a_max_* acceleration_* retardation_*", 3: "jerk*"}


class Share(NamedTuple):
    """What of a case's writing falls to these plates."""

    data: Notes
    lines: list[Formula]
    keys: list[str]  # of the results that are asked for, or else of those that are listed


def _lanes_for(keys: list[str]) -> list[int]:
    return [order for order, patterns in _LANES.items() if any(is_among(key, patterns) for key in keys)]


class MotionPlates:
    def __init__(self, case: CamCase, cam: FollowerMotion, drawn: DrawnCam, analysis: Analysis, share: Share) -> None:
        """`cam` is that of the equations."""
        self._case, self._cam, self._analysis, self._share = case, cam, analysis, share
        self._scrap, self._profile = drawn.scrap, drawn.profile
        self._is_small = case.sheet.is_small
        self.diagram, self.data = drawn.diagram, share.data

    def in_full(self) -> list[Plate]:
        names = self._case.sheets or ["profile" if self._profile else "displacement", "motion"]
        working, results = Working(self._share.lines), Results(self._share.keys)
        # A contour's diagram is taken from its profile, and so is not drawn without it.
        diagram_needs_profile = self._cam.contour and "displacement" in names
        if self._profile and ("profile" in names or diagram_needs_profile):
            return self._profile_in_full(self._profile, working, "motion" in names)
        if "displacement" in names:
            return self._diagram_in_full(working, "motion" in names)
        if "motion" in names:
            return [Plate(_MOTION, [self._whole_chart()], [self.data, working, results, *self._tables()])]
        return []

    def for_question(self) -> list[Plate]:
        """The views that lead to the answers, and any that the case names."""
        names, keys = self._case.sheets, self._share.keys
        needed = lines_for(self._analysis.working, wanted_results(self._analysis))
        working = Working([line for line in self._share.lines if line in needed])
        off_profile = [key for key in keys if not is_among(key, f"{OF_PROFILE} lift")]
        is_named = "profile" in names or bool(self._cam.contour and "displacement" in names)
        if not self._profile or (off_profile == keys and not is_named):
            return [kept_whole(self._motion_for_question(keys, working))]
        orders = _lanes_for(off_profile)
        if not (orders or "motion" in names):
            views, steps, _ = self._arranged(self._profile, [working, self._room_for_answers])
            return [kept_whole(Plate(_PROFILE, views, [self.data, steps, working]))]
        views, steps, beside = self._arranged(self._profile, [])
        chart, tables = (self._whole_chart(), self._tables()) if "motion" in names else (self._chart(orders), [])
        left: list[Panel] = [panel for panel in (self.data, steps) if panel not in beside]
        return [
            kept_whole(Plate(_PROFILE, views, beside)),
            kept_whole(Plate(_MOTION, [chart], [*left, working, *tables])),
        ]

    def _motion_for_question(self, keys: list[str], working: Working) -> Plate:
        names, orders = self._case.sheets, _lanes_for(keys)
        has_diagram = "displacement" in names or any(key in self.diagram.readings for key in keys)
        if orders and any(key.startswith("v_max") for key in keys):
            orders = sorted({1, *orders})
        if "motion" in names:
            orders = [1, 2, 3]
        panels: list[Panel] = [working, *self._tables()] if "motion" in names else [working]
        if not has_diagram:
            return Plate(_MOTION, [self._chart(orders or [0])], [self.data, *panels])
        return self._with_diagram([self._chart(orders)] if orders else [], [*panels, self._room_for_answers])[0]

    def _with_diagram(self, charts: list[Chart], panels: list[Panel]) -> tuple[Plate, bool]:
        """With the largest diagram that leaves it one sheet, and whether any does."""
        plates = []
        for diagram, view in lone_diagrams(self._case, self._scrap):
            plate = Plate(
                _MOTION if charts else _DIAGRAM, [view, *charts], [self.data, Steps([diagram.board]), *panels]
            )
            if fits_one_sheet(self._case, plate, self._analysis):
                self.diagram = diagram
                return plate, True
            plates.append((diagram, plate))
        self.diagram, plate = plates[1]
        return plate, False

    @property
    def _room_for_answers(self) -> Results:
        """Narrowing takes this table out, and puts in their box."""
        return Results([result.key for result in self._analysis.asked])

    def _profile_in_full(self, profile: Profile, working: Working, has_motion: bool) -> list[Plate]:
        results = Results(self._share.keys)
        views, steps, beside = self._arranged(profile, [results])
        plates = [Plate(_PROFILE, views, beside)]
        left: list[Panel] = [*(panel for panel in (self.data, steps, results) if panel not in beside), working]
        if not has_motion:
            return [Plate(_PROFILE, views, [*beside, *left])]
        if results in left:
            plates.append(Plate("Construction and results", [], left))
            left = []
        return [*plates, Plate(_MOTION, [self._whole_chart()], [*left, *self._tables()])]

    def _diagram_in_full(self, working: Working, has_motion: bool) -> list[Plate]:
        if not has_motion:
            return [self._with_diagram([], [Results(self._share.keys), working])[0]]
        whole, fits = self._with_diagram(
            [self._chart([1, 2, 3])], [Results(self._share.keys), working, *self._tables()]
        )
        if fits or self._is_small:
            return [whole]
        first, _ = self._with_diagram([], [Results(self._share.keys)])
        return [first, Plate(_MOTION, [self._whole_chart()], [working, *self._tables()])]

    def _arranged(self, profile: Profile, answers: list[Panel]) -> tuple[list[View], Steps, list[Panel]]:
        """The diagram and the profile at one scale, their steps, and the writing that has room beside them."""
        cam, arranger = profile.tracing.cam, Arranger(self._case, profile, self._analysis)
        steps = Steps(self._in_order(profile))
        writing: list[Panel] = [self.data, steps, *answers]
        shares: list[list[Panel]] = [writing, [self.data, *answers], [self.data], []]
        tries = [(panels, _AMPLE, True) for panels in shares[:2]]
        sizes = (_AMPLE, _READABLE) if cam.is_disc else (_AMPLE,)
        tries += [(panels, least, False) for least in sizes for panels in shares]
        if cam.is_disc:
            tries.append(([], 0.85 * _READABLE, False))  # a little smaller, rather than part the cam from its diagram
        if self._is_small:
            tries = []  # the writing flows on after the views, so that they can be as large as a sheet
        if self._analysis.asked:
            tries.insert(1, (writing, 1.4 * _READABLE if cam.is_disc else _AMPLE, False))  # one sheet, if it can be
        for beside, least, detailed in tries:
            if arrangement := arranger.largest_beside(beside, least, detailed):
                break
        else:
            beside, arrangement = writing, arranger.apart()
        if not cam.is_disc and not self._analysis.asked:
            beside = writing  # a straight cam is low, and leaves two columns under it
        _, self.diagram, views = arrangement
        steps.boards = self._in_order(profile)
        return views, steps, beside

    def _in_order(self, profile: Profile) -> list[Board]:
        boards = [self.diagram.board, profile.board]
        return boards[::-1] if self._cam.contour else boards

    def _whole_chart(self) -> Chart:
        """On small paper the displacement, which has a diagram of its own, is left out."""
        cam = self._cam
        if cam.contour:  # its jerk is little but spikes
            return self._chart([1, 2]) if self._is_small else rates_chart(cam, self._case.show, [0, 1, 2], 0.36)
        if self._is_small:
            return rates_chart(cam, self._case.show, [1, 2, 3], 0.16)
        return rates_chart(cam, self._case.show, [0, 1, 2, 3], 0.27 if cam.shape == "wedge" else 0.21)

    def _chart(self, orders: list[int]) -> Chart:
        aspect = (0.4 if self._is_small else 0.55) / max(len(orders), 1.4)
        return rates_chart(self._cam, self._case.show, orders, aspect)

    def _tables(self) -> list[Panel]:
        cam, show = self._cam, self._case.show
        return [Notes("Smoothness", jolts_in_words(cam, show)), stations_table(cam, self.diagram, show)]
