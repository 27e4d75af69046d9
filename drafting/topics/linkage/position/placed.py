"""A chain's points and guides at some poses."""

from collections.abc import Mapping
from typing import Any

from drafting.board.geometry import Line
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.position.poses import Poses, guide_way, point_at


class PlacedChain:
    """Where the points and guides lie."""

    def __init__(self, chain: Chain, poses: Poses) -> None:
        self.chain, self.poses = chain, poses
        self.points: Mapping[str, Any] = {name: point_at(chain, poses, name) for name in chain.owners}

    def guide(self, slide: Slide) -> Line:
        origin = self.poses[slide.host].point(self.chain.guide(slide, slide.host)[0])
        return Line(origin, guide_way(self.chain, self.poses, slide))
