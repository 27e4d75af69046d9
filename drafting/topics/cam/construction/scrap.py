"""The displacement diagram on scrap paper, with stations close together for the fair curves."""

from functools import cached_property

import numpy as np

from drafting.board.board import Board
from drafting.topics.cam.construction.ordinates import RULES, Plotted, StrokeRule
from drafting.topics.cam.construction.own_rules import OWN_RULES
from drafting.topics.cam.model.laws import UNIFORM, Law
from drafting.topics.cam.model.mechanism import FollowerMotion
from drafting.topics.cam.model.programme import CamStroke

NEIGHBOUR = 1e-6  # of a stroke: the chord between two stations this close is the tangent


def rule_for(law: Law | None, start: complex, end: complex) -> StrokeRule:
    """A dwell has no law, and is a straight line."""
    law = law or Law(UNIFORM)
    return (RULES | OWN_RULES).get(law.name, Plotted)(law, start, end)


def rule_of(cam: FollowerMotion, stroke: CamStroke, per_degree: float) -> StrokeRule:
    """On a displacement diagram whose base line has the length `per_degree` to a degree."""
    low, high = (cam.path_per_lift * lift for lift in (stroke.lift, stroke.lift + stroke.change))
    return rule_for(stroke.law, complex(stroke.start * per_degree, low), complex(stroke.end * per_degree, high))


class ScrapDiagram:
    def __init__(self, cam: FollowerMotion) -> None:
        self.cam = cam
        self.per_degree = cam.total_lift * cam.path_per_lift / 90
        self.rules = {stroke: rule_of(cam, stroke, self.per_degree) for stroke in cam.with_leads}

    def shares(self, stroke: CamStroke) -> list[float]:
        if stroke.law is None:
            # A straight cam's dwell is straight.
            between_ends = int(stroke.span / 2.5) if self.cam.shape == "disc" else 0
            return list(np.linspace(0, 1, 2 + between_ends).tolist())
        return self.rules[stroke].shares(6 * max(9, round(stroke.span / 12)))

    @cached_property
    def steepest(self) -> dict[CamStroke, float]:
        """The share of each stroke at which its curve is steepest."""
        return {stroke: self.rules[stroke].steepest(NEIGHBOUR / 4) for stroke in self.cam.moving}

    @cached_property
    def fair_curve(self) -> list[tuple[float, float]]:
        """Angles and ordinates."""
        return [
            (stroke.angle(share), self.rules[stroke].point(Board(), share).imag)
            for stroke in self.cam.strokes
            for share in self.shares(stroke)
        ]
