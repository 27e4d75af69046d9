"""The cam topic: equations and constructions brought side by side."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache, partial
from typing import TYPE_CHECKING

from drafting.board.reading import Reading
from drafting.case.display import sense_of
from drafting.case.errors import CaseError
from drafting.part.outline import Part
from drafting.part.wording import size_text
from drafting.results.analysis import Analysis
from drafting.topics.cam.analytic import checks
from drafting.topics.cam.analytic.barrel import barrel_part
from drafting.topics.cam.analytic.force_results import forces_of
from drafting.topics.cam.analytic.lobe_outline import lobe_part
from drafting.topics.cam.analytic.outline import parts_of
from drafting.topics.cam.analytic.results import pressure_angles_alone
from drafting.topics.cam.analytic.whole import analysed, subject_of, worked
from drafting.topics.cam.construction.contour import draw_contour
from drafting.topics.cam.construction.redrawing import read_again
from drafting.topics.cam.construction.whole import construct, construct_contoured
from drafting.topics.cam.model.building import sense_of_cam
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.model.lobe import Lobe
from drafting.topics.cam.model.lobe_data import lobe_data
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.topic import Control, Slip, Solution, Sweep, Topic

if TYPE_CHECKING:
    from drafting.sheet.plate import Plate
    from drafting.topics.cam.views.plates import CamPlates

AGREEMENT = 2e-5  # a tangent on the board is a very short chord
PLACING = 2e-3  # a peak is level, so its place is found far less surely than its height


def analyse(case: CamCase) -> Analysis:
    return analysed(case).sheet


def analyse_for(case: CamCase, keys: Collection[str]) -> Analysis:
    """The usual search is for the least cam that keeps within a pressure angle."""
    if all(key.startswith("pressure_angle_max") for key in keys) and isinstance(cam := subject_of(case), Cam):
        return pressure_angles_alone(cam, case.show)
    return analyse(case)


def solve(case: CamCase) -> Solution:
    analysis, cam, _ = worked(case)
    if isinstance(cam, Lobe):
        return _solve_lobe(case, analysis, cam)
    drawn = construct_contoured(case) if cam.contour else construct(cam, case.show)

    @cache
    def laid_out() -> "CamPlates":
        from drafting.topics.cam.views.plates import cam_plates

        return cam_plates(case, cam, drawn, analysis)

    def on_sheet(key: str) -> Reading:
        return laid_out().diagram.readings[key]

    readings = {key: read_again(each, partial(on_sheet, key)) for key, each in drawn.diagram.readings.items()}
    readings |= drawn.readings
    analysis.compare({key: each for key, each in readings.items() if key != "pitch_radius"}, AGREEMENT)
    analysis.compare({key: each for key, each in readings.items() if key == "pitch_radius"}, PLACING)

    def parts() -> list[Part]:
        if not isinstance(cam, Cam):
            return []
        steepest, data = analysis["pressure_angle_max"], _workshop_data(cam, case)
        return [replace(part, pressure_angle=steepest, data=data) for part in parts_of(cam)]

    def solids() -> list[Part]:
        return [barrel_part(cam, case)] if isinstance(cam, Cam) and cam.is_cylinder else []

    return Solution(_title(cam), analysis, lambda: laid_out().plates, parts, solids=solids)


def _solve_lobe(case: CamCase, analysis: Analysis, lobe: Lobe) -> Solution:
    """A contour with no follower has its sizes and its part."""
    sense = sense_of_cam(case)
    contour = draw_contour(lobe_data(case), sense, case.show)
    analysis.compare(contour.readings)

    def plates() -> list["Plate"]:
        from drafting.topics.cam.views.plates import lobe_plates

        return lobe_plates(case, contour, analysis)

    return Solution(f"{lobe.name.capitalize()} cam", analysis, plates, lambda: [lobe_part(lobe, sense)])


def _workshop_data(cam: Cam, case: CamCase) -> list[tuple[str, str]]:
    data = [("Made for", cam.follower_in_words)]
    if cam.radius:
        data.append(("Radius of the follower", size_text(case.show, cam.radius)))
    if cam.is_disc:
        data.append(("Turns, as drawn", sense_of(cam.sense)))
    if cam.is_cylinder:
        data.append(("Drawn unrolled from a cylinder of", f"Ø{size_text(case.show, 2 * cam.cylinder_radius)}"))
    return data


def _title(cam: FollowerMotion) -> str:
    if not isinstance(cam, Cam):
        return "Motion of a follower"
    form = f"grooved {cam.shape}" if cam.is_grooved and not cam.is_cylinder else cam.shape
    return f"{(cam.contour.lobe.name if cam.contour else form).capitalize()} cam with {cam.follower_in_words}"


def sweep(case: CamCase, steps: int) -> Sweep:
    from drafting.topics.cam.analytic.sweep import columns_of

    analysis, cam, extremes = analysed(case)
    if isinstance(cam, Lobe):
        raise CaseError(analysis.lacking[-1].told_for("a sweep"), "follower")
    notices = checks.notices(case, extremes) if extremes else ()
    return Sweep(columns_of(cam, forces_of(case, cam), steps), [*analysis.warnings, *notices])


def slips(case: CamCase) -> Iterator[Slip]:
    from drafting.topics.cam.analytic import case_slips, slips

    right, subject, _ = analysed(case)
    cam = None if isinstance(subject, Lobe) else subject
    if cam is None or cam.contour:
        yield from case_slips.contour_slips(case, right, cam)
    else:
        yield from slips.slips(cam)
    yield from case_slips.force_slips(case, right)


def control(case: CamCase) -> Control | None:
    cam = subject_of(case)
    if isinstance(cam, Lobe):
        return None
    if cam.shape != "wedge":
        return Control("angle", 0, cam.end, cam.shown, "deg", wraps=cam.repeats)
    size = case.show.unit("mm")[1]
    return Control("position", 0, cam.length / size, cam.along_cycle(cam.shown) / size, case.units, wraps=False)


TOPIC = Topic(CamCase, analyse, solve, sweep, slips, control, analyse_for=analyse_for)
