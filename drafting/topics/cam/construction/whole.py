"""All that the board does for one cam."""

from dataclasses import dataclass, field

from drafting.board.reading import Reading
from drafting.case.display import Display
from drafting.topics.cam.construction.contour import add_follower, draw_contour
from drafting.topics.cam.construction.diagram import DisplacementDiagram, draw_diagram
from drafting.topics.cam.construction.drawn_contour import DrawnContour
from drafting.topics.cam.construction.equivalent import Instant, draw_instants
from drafting.topics.cam.construction.profile import Profile, draw_profile
from drafting.topics.cam.construction.scrap import ScrapDiagram
from drafting.topics.cam.construction.tracing import Tracing
from drafting.topics.cam.model.building import build_contoured, sense_of_cam
from drafting.topics.cam.model.keys import CamCase
from drafting.topics.cam.model.lobe_data import follower_radius, lobe_data
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion


@dataclass
class DrawnCam:
    scrap: ScrapDiagram
    diagram: DisplacementDiagram
    profile: Profile | None = None
    contour: DrawnContour | None = None
    instants: list[Instant] = field(default_factory=list)
    readings: dict[str, Reading] = field(default_factory=dict)  # all but the diagram's, which is redrawn for the sheet


def construct(cam: FollowerMotion, show: Display) -> DrawnCam:
    scrap = Tracing(cam) if isinstance(cam, Cam) else ScrapDiagram(cam)
    drawn = DrawnCam(scrap, draw_diagram(scrap, scrap.per_degree, show))
    if isinstance(scrap, Tracing):
        drawn.profile = draw_profile(scrap, drawn.diagram, show)
        drawn.readings |= drawn.profile.readings
    return drawn


def construct_contoured(case: CamCase) -> DrawnCam:
    """From the case's own data. The cam that the follower is set on is the one measured off the contour."""
    assert case.follower
    contour = draw_contour(lobe_data(case), sense_of_cam(case), case.show)
    cam = build_contoured(case, add_follower(contour, follower_radius(case.follower)))
    drawn = construct(cam, case.show)
    drawn.contour = contour
    drawn.readings |= contour.readings
    if cam.omega:
        drawn.instants, readings = draw_instants(cam, cam.omega, case.is_turned, case.show)
        drawn.readings |= readings
    return drawn
