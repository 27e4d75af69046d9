"""A given contour as it stands on the board, with what is measured from it."""

from dataclasses import dataclass, field

import numpy as np

from drafting.board.board import Board
from drafting.board.geometry import Points
from drafting.board.marks import Step
from drafting.board.reading import Reading
from drafting.topics.cam.model.lobe import ContourLaw, Lobe


@dataclass
class DrawnContour:
    sense: int
    board: Board = field(default_factory=Board)
    points: dict[str, complex] = field(default_factory=dict)  # by their letters
    readings: dict[str, Reading] = field(default_factory=dict)
    outline: Points = field(default_factory=lambda: np.zeros(0, complex))
    lining_in: Step | None = None
    lobe: Lobe = field(init=False)  # as measured
    law: ContourLaw | None = None  # with a follower

    def name(self, letter: str, point: complex, towards: complex = 0) -> complex:
        """Mark a point and keep it. Its letter stands away from the axis, unless told which way."""
        self.points[letter] = self.board.mark(letter, point, towards or point)
        return point
