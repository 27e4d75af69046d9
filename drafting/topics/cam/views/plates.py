"""A cam's plates, as the case chooses or asks: a given contour, the profile and the motion, and the forces."""

from collections.abc import Sequence
from typing import NamedTuple

from drafting.results.analysis import Analysis, Formula
from drafting.sheet.panels import Notes, Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.topics.cam.analytic.force_results import OF_FORCES, forces_of
from drafting.topics.cam.analytic.lobe_results import OF_LOBE
from drafting.topics.cam.construction.diagram import DisplacementDiagram
from drafting.topics.cam.construction.drawn_contour import DrawnContour
from drafting.topics.cam.construction.equivalent import Instant
from drafting.topics.cam.construction.whole import DrawnCam
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.cam.views.contour import contour_view, instant_view
from drafting.topics.cam.views.data import given, given_contour, motions_found
from drafting.topics.cam.views.forces import forces_chart
from drafting.topics.cam.views.motion_plates import MotionPlates, Share
from drafting.topics.common.views.chosen import kept_whole, with_undrawn
from drafting.topics.common.wanted import is_among, wanted_results

_OF_MOTION = ("displacement", "profile", "motion")
_METHOD = (
    "These are calculated, and not measured. The cam's speed is steady, and the follower is rigid and has no friction. "
    "Forces are along the follower's path, and positive where they press it on the cam; a lifting force is "
    "plotted with its sign reversed."
)


class CamPlates(NamedTuple):
    plates: list[Plate]
    diagram: DisplacementDiagram  # as it is redrawn to suit the paper


def lobe_plates(case: CamCase, contour: DrawnContour, analysis: Analysis) -> list[Plate]:
    return [_contour_plate(contour, [given_contour(case)], analysis.working, Results())]


def cam_plates(case: CamCase, cam: FollowerMotion, drawn: DrawnCam, analysis: Analysis) -> CamPlates:
    """`cam` is that of the equations."""
    of_lobe, of_motion, of_forces = _lines_by_subject(analysis.working)
    keys = _keys_by_subject(drawn, analysis)
    data = given(case, cam)
    results_choose_sheets = analysis.asked or not case.sheets

    def is_drawn(subject: str, *names: str) -> bool:
        is_named = any(name in case.sheets for name in names or (subject,))
        return is_named or bool(keys[subject] and results_choose_sheets)

    def first(plates: Sequence[Plate]) -> list[Panel]:
        return [] if plates else [data]

    plates: list[Plate] = []
    mechanism_results = Results(keys["mechanism"])
    if drawn.contour and ("contour" in case.sheets or results_choose_sheets):
        # The first sheet has all the answers, which leaves the figures of the mechanism their room.
        answers = Results([*keys["contour"], *(keys["mechanism"] if is_drawn("mechanism") else ())])
        plates.append(_contour_plate(drawn.contour, [data], of_lobe, answers))
        mechanism_results = Results([])
    else:
        of_motion = [*of_lobe, *of_motion]
    diagram, has_motion = drawn.diagram, is_drawn("motion", *_OF_MOTION)
    # A result that no plate leads to, such as one that is found by trial, still needs a sheet.
    if has_motion or (analysis.asked and not any(keys.values())):
        share = Share(motions_found(cam, case.show) if plates else data, of_motion, keys["motion"])
        maker = MotionPlates(case, cam, drawn, analysis, share)
        plates += maker.for_question() if analysis.asked else maker.in_full()
        diagram, of_motion = maker.diagram, []
    if drawn.instants and is_drawn("mechanism"):
        instants = _measured_on(drawn.instants, analysis, keys["mechanism"]) if analysis.asked else []
        plate = _mechanism_plate(drawn, instants or drawn.instants, [Working(of_motion), mechanism_results])
        plates.append(plate.with_panels(before=first(plates)))
        of_motion = []
    if (forces := forces_of(case, cam)) and is_drawn("forces"):
        charts = list(filter(None, [forces_chart(forces, case.show, case.is_turned)]))
        of_speed = [line for line in of_motion if line.formula.startswith("ω = ")]
        panels = [*first(plates), Working([*of_speed, *of_forces]), Results(keys["forces"]), Notes("Method", [_METHOD])]
        plates.append(kept_whole(Plate("Forces on the follower", charts, panels)))
    if "working" in case.sheets:
        from drafting.topics.cam.views.equations import equations_plate

        plates.append(
            equations_plate(cam, forces.loading if forces else None, case.show).with_panels(before=first(plates))
        )
    return CamPlates(
        with_undrawn(plates, ["displacement", "profile", *(["contour"] if drawn.contour else [])]), diagram
    )


def _lines_by_subject(lines: list[Formula]) -> tuple[list[Formula], list[Formula], list[Formula]]:
    """Those of a contour's sizes come first, and those of the forces last."""

    def places(patterns: str) -> list[int]:
        return [at for at, line in enumerate(lines) if line.keys and is_among(line.keys[0], patterns)]

    start, end = max(places(OF_LOBE), default=-1) + 1, min(places(OF_FORCES), default=len(lines))
    return lines[:start], lines[start:end], lines[end:]


def _keys_by_subject(drawn: DrawnCam, analysis: Analysis) -> dict[str, list[str]]:
    """The results that are asked for, or else those that are listed."""
    keys: dict[str, list[str]] = {"contour": [], "mechanism": [], "forces": [], "motion": []}
    for result in wanted_results(analysis) if analysis.asked else analysis.shown:
        subject = "motion"
        if is_among(result.key, OF_FORCES):
            subject = "forces"
        elif is_among(result.key, OF_LOBE):
            subject = "contour"
        elif _measured_on(drawn.instants, analysis, [result.key]):
            subject = "mechanism"
        keys[subject].append(result.key)
    return keys


def _measured_on(instants: list[Instant], analysis: Analysis, keys: list[str]) -> list[Instant]:
    readings = [analysis.results[key].reading for key in keys] if instants else []
    boards = [span.board for reading in readings if reading for span in reading.spans]
    return [instant for instant in instants if instant.board in boards]


def _contour_plate(contour: DrawnContour, data: list[Panel], lines: list[Formula], results: Results) -> Plate:
    panels = [*data, Steps([contour.board]), Working(lines), results]
    return kept_whole(Plate("Construction of the contour", [contour_view(contour)], panels))


def _mechanism_plate(drawn: DrawnCam, instants: list[Instant], panels: list[Panel]) -> Plate:
    cam = drawn.scrap.cam
    assert isinstance(cam, Cam) and drawn.contour
    reach = max(abs(instant.seat.point.real) for instant in drawn.instants)
    views = [instant_view(cam, drawn.contour, instant, reach) for instant in instants]
    steps = Steps([instant.board for instant in instants], "Equivalent mechanism")
    return kept_whole(Plate("Velocity and acceleration", views, [steps, *panels]))
